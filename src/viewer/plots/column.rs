//! Lays out the plots, and gives each the controls in its title.

use bevy_egui::egui::{ComboBox, Label, RichText, Ui, WidgetInfo, WidgetType};

use super::framed::FramedPlot;
use super::kinds::{PlotKind, kind_in, kind_of};
use super::{equation_of_state, nature, phase_diagram, profile};
use crate::live::Tab;
use crate::studies::whole_gas::Series;
use crate::viewer::explain::Explain;
use crate::viewer::state::{PlotPlace, WindowState};

/// The column of plots, filling the height of `ui`. The simple view has only the first two.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.add_space(3.0);

    let view = &state.view;
    let has_third = view.shows_controls
        || view.has_tabs
        || state.shown_plot() != Tab::default()
        || state
            .lesson
            .as_ref()
            .is_some_and(|open| open.lesson.steps.iter().any(|it| it.show.is_some()));

    if has_third {
        // A little under a third each, since the last plot has a menu and often a longer key.
        let height = 0.32 * ui.available_height();
        show_one(ui, state, PlotPlace::First, height);
        show_one(ui, state, PlotPlace::Second, height);
        show_one(ui, state, PlotPlace::Third, ui.available_height());
    } else {
        show_one(ui, state, PlotPlace::First, 0.5 * ui.available_height());
        show_one(ui, state, PlotPlace::Second, ui.available_height());
    }
}

/// The plot of one `place`. Its `height` is in points, and includes its title and key.
pub fn show_one(ui: &mut Ui, state: &mut WindowState, place: PlotPlace, height: f32) {
    let plot = FramedPlot {
        place,
        height,
        has_buttons: true,
    };
    let clicked = ui.push_id(place, |ui| {
        plot.show(ui, state, title, profile::diffusion_constants)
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

fn title(ui: &mut Ui, state: &mut WindowState, place: PlotPlace) {
    if place == PlotPlace::Third {
        chooser(ui, state, state.shown_plot());
    } else {
        let PlotKind { name, about, .. } = kind_in(place, state);
        ui.add(Label::new(RichText::new(name).strong()).truncate())
            .explain(about);
    }
}

/// The menu of the third plot, and the controls of the one that is `shown`.
fn chooser(ui: &mut Ui, state: &mut WindowState, shown: Tab) {
    let PlotKind { name, about, .. } = kind_of(shown);

    let menu = ComboBox::from_id_salt("tab")
        .selected_text(name)
        .height(480.0);
    let menu = menu.show_ui(ui, |ui| {
        for tab in state.offered_plots() {
            ui.selectable_value(&mut state.view.tab, tab, kind_of(tab).name);
        }
    });
    let spoken_name = || WidgetInfo::labeled(WidgetType::ComboBox, true, format!("Plot: {name}"));
    menu.response.widget_info(spoken_name);
    menu.response.explain(about);

    match shown {
        Tab::Masses => resonance_chooser(ui, state),
        Tab::State => equation_of_state::scan_controls(ui, state),
        Tab::PhaseDiagram | Tab::Yields | Tab::KaonRatio => nature::preset_menu(ui, state),
        Tab::Lattice => nature::scan_button(ui, state, Series::Equation),
        Tab::Settling => nature::scan_button(ui, state, Series::Settling),
        Tab::Transport => nature::scan_button(ui, state, Series::Transport),
        _ => {}
    }
}

fn resonance_chooser(ui: &mut Ui, state: &mut WindowState) {
    let Some(shown) = state.shown_resonance() else {
        return;
    };
    let physics = state.snapshot.physics.clone();
    let species = &physics.hadrons.species;

    let menu = ComboBox::from_id_salt("species").width(70.0).height(400.0);
    menu.selected_text(&species[shown].symbol)
        .show_ui(ui, |ui| {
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
