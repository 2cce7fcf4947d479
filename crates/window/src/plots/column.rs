//! Lays out the plots, and gives each the controls in its title.

use bevy_egui::egui::{ComboBox, Id, Label, RichText, ScrollArea, Ui};
use hadronbox_core::live::{Look, Tab};
use hadronbox_core::studies::whole_gas::Series;

use super::framed::FramedPlot;
use super::kinds::{PlotKind, kind_in, kind_of};
use super::{detector, equation_of_state, nature, phase_diagram, profile, waves};
use crate::access::region;
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::state::{OpenLesson, PlotPlace, WindowState};
use crate::widgets;

/// A plot with its title and its key needs this height, in points.
const LEAST_HEIGHT: f32 = 160.0;
/// A narrower one has its own controls in a line below its title.
const WIDTH_FOR_CONTROLS: f32 = 390.0;

/// The column of plots, filling the height of `ui`. The simple view has only the first two. If not
/// all have room, the column scrolls.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    region(ui, say!("layout-plots"));
    ui.add_space(3.0);

    let is_named = state
        .lesson
        .as_ref()
        .is_some_and(|open| open.plotted_step().is_some());
    let is_chosen =
        is_named || (state.view.tab != Tab::default() && state.view.tab == state.shown_plot());
    let is_usual = state.snapshot.is_collision() && state.lesson.is_none();
    let has_third = is_chosen || is_usual || state.view.shows_controls || state.view.has_tabs;

    // The central cell would only distract from a lesson's step on the whole collision.
    let look = state.lesson.as_ref().map(OpenLesson::look);
    if state.snapshot.is_collision() && look == Some(Look::ThirdPlot) {
        state.view.plots_scroll = false;
        return show_one(ui, state, PlotPlace::Third, ui.available_height() - 1.0);
    }

    let places =
        &[PlotPlace::First, PlotPlace::Second, PlotPlace::Third][..2 + usize::from(has_third)];

    let room = ui.available_height();
    let in_view = ((room / LEAST_HEIGHT) as usize).clamp(1, places.len());
    let height = room / in_view as f32;

    let each_plot = |ui: &mut Ui, state: &mut WindowState| {
        for place in places {
            show_one(ui, state, *place, height - 1.0);
        }
    };

    state.view.plots_scroll = in_view < places.len();
    if !state.view.plots_scroll {
        return each_plot(ui, state);
    }

    // The column goes by itself to the plot that a lesson speaks of, or that has just been chosen.
    let wanted: usize = match look {
        Some(Look::FirstPlot) => 0,
        Some(Look::SecondPlot) => 1,
        Some(Look::ThirdPlot) => 2,
        Some(Look::Box) => 0,
        None => {
            if is_chosen {
                2
            } else {
                0
            }
        }
    };
    let first = (wanted + 1).min(places.len()).saturating_sub(in_view);

    let step = state.lesson.as_ref().map(|open| open.progress.step);
    let occasion = Id::new((first, step, <&str>::from(state.view.tab), height as u32));
    let last =
        ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(ui.id(), Id::NULL), occasion));

    let mut column = ScrollArea::vertical().auto_shrink(false);
    if last != occasion {
        column = column.vertical_scroll_offset(first as f32 * height);
    }
    column.show(ui, |ui| each_plot(ui, state));
}

/// The plot of one `place`. Its `height` is in points, and includes its title and key.
pub fn show_one(ui: &mut Ui, state: &mut WindowState, place: PlotPlace, height: f32) {
    let plot = FramedPlot {
        place,
        height,
        has_buttons: true,
    };
    let clicked = ui.push_id(place, |ui| {
        if ui.available_width() < WIDTH_FOR_CONTROLS {
            plot.show(ui, state, title, note_after_controls)
        } else {
            plot.show(ui, state, title_and_controls, note)
        }
    });

    if let (PlotPlace::Third, Some(click)) = (place, clicked.inner) {
        match (state.shown_plot(), click.dot) {
            _ if click.is_repeated => state.clicked_box = None,
            (Tab::State, Some(point)) => equation_of_state::open_point(state, point),
            (Tab::PhaseDiagram, _) => phase_diagram::open_clicked(state, click),
            _ => {}
        }
    }
}

/// The first two plots, with nothing to click.
#[cfg(not(target_family = "wasm"))]
pub fn show_film(ui: &mut Ui, state: &mut WindowState) {
    ui.add_space(3.0);
    let height = ui.available_height() / 2.0 - 2.0;

    for place in [PlotPlace::First, PlotPlace::Second] {
        let plot = FramedPlot {
            place,
            height,
            has_buttons: false,
        };
        ui.push_id(place, |ui| plot.show(ui, state, title, |_, _, _| {}));
    }
}

fn title_and_controls(ui: &mut Ui, state: &mut WindowState, place: PlotPlace) {
    title(ui, state, place);

    if let Some(controls) = controls_in(place, state) {
        controls(ui, state);
    }
}

fn note_after_controls(ui: &mut Ui, state: &mut WindowState, place: PlotPlace) {
    if let Some(controls) = controls_in(place, state) {
        ui.horizontal(|ui| controls(ui, state));
    }
    note(ui, state, place);
}

/// What has been measured from the plot in this `place`, if anything has.
fn note(ui: &mut Ui, state: &mut WindowState, place: PlotPlace) {
    profile::diffusion_constants(ui, state, place);
    waves::measured_sound(ui, state, place);
    detector::note(ui, state, place);
}

fn title(ui: &mut Ui, state: &mut WindowState, place: PlotPlace) {
    if place == PlotPlace::Third {
        chooser(ui, state, state.shown_plot());
    } else {
        let PlotKind { name, about, .. } = kind_in(place, state);
        ui.add(Label::new(RichText::new(retell(name)).strong()).truncate())
            .explain(about.text());
    }
}

/// The menu of the third plot.
fn chooser(ui: &mut Ui, state: &mut WindowState, shown: Tab) {
    let PlotKind { name, about, .. } = kind_of(shown);

    let name = retell(name);
    let menu = ComboBox::from_id_salt("tab")
        .selected_text(&name)
        .width(ui.available_width().min(ui.spacing().combo_width))
        .truncate()
        .height((ui.ctx().viewport_rect().height() - 60.0).min(480.0));
    let menu = widgets::chooser(ui, menu, &say!("plot-chooser", plot = name), |ui| {
        for tab in state.offered_plots() {
            ui.selectable_value(&mut state.view.tab, tab, retell(kind_of(tab).name));
        }
    });
    menu.explain(about.text());
}

/// Those of the plot in this `place`, if it has any of its own.
fn controls_in(place: PlotPlace, state: &WindowState) -> Option<fn(&mut Ui, &mut WindowState)> {
    Some(match state.shown_plot() {
        _ if place != PlotPlace::Third => return None,
        tab if tab.needs_whole_events() => detector::button,
        Tab::Masses => resonance_chooser,
        Tab::State => equation_of_state::scan_controls,
        Tab::PhaseDiagram | Tab::Yields | Tab::KaonRatio => nature::preset_menu,
        Tab::Lattice => |ui, state| nature::scan_button(ui, state, Series::Equation),
        Tab::Settling => |ui, state| nature::scan_button(ui, state, Series::Settling),
        Tab::Transport => |ui, state| nature::scan_button(ui, state, Series::Transport),
        _ => return None,
    })
}

fn resonance_chooser(ui: &mut Ui, state: &mut WindowState) {
    let Some(shown) = state.shown_resonance() else {
        return;
    };
    let physics = state.snapshot.physics.clone();
    let species = &physics.hadrons.species;

    let menu = ComboBox::from_id_salt("species").width(70.0).height(400.0);
    let symbol = &species[shown].symbol;

    let name = say!("plot-resonance", species = symbol);
    widgets::chooser(ui, menu.selected_text(symbol), &name, |ui| {
        let resonances: Vec<_> = state.resonances().collect();
        for id in resonances {
            if ui
                .selectable_label(id == shown, &species[id].symbol)
                .clicked()
            {
                state.view.resonance = Some(id);
            }
        }
    });
}
