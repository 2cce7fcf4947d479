//! Where each panel goes. Lengths are in points.

use bevy_egui::egui::{Button, CentralPanel, Frame, Margin, Panel, Rect, ScrollArea, Ui};
use strum::VariantArray;

use super::verdict::Detail;
use super::{
    box_controls, caveat, close_up, experiments, files, followed, hadron_card, legend, lesson,
    menus, overlays, playback, reactions, readings, scene_input, stage_bar, timeline, verdict,
    welcome,
};
use crate::live::Stage;
use crate::viewer::state::{Pane, WindowState};
use crate::viewer::{explain, keys, map, plots, theme};

/// A window of this width shows unasked what it has read from a file.
const WIDTH_FOR_FILES: f32 = 1000.0;
/// With less height, the lines around the box say less, and leave it the room.
const AMPLE_HEIGHT: f32 = 480.0;
/// In a narrower or a lower window, such as a phone's, the box, the plots and the controls are tabs.
const WIDTH_FOR_PLOTS: f32 = 700.0;
const HEIGHT_FOR_PLOTS: f32 = 420.0;
/// A narrower bar has the player in a row below the menus.
const WIDTH_FOR_PLAYER: f32 = 540.0;
const CONTROLS_WIDTH: f32 = 272.0;
/// The three plots scroll if they have less.
const LEAST_PLOTS_HEIGHT: f32 = 520.0;
/// Of a tab, which a finger must hit.
const TAB_HEIGHT: f32 = 34.0;

/// Draws the whole window but for the particles, and acts on this frame's input.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    theme::apply(ui.ctx(), state.view.light, state.view.large_text);
    explain::time_presses(ui.ctx());
    keys::handle(ui.ctx(), state);

    let width = ui.available_width();
    let is_file = state.snapshot.files.is_some();
    state.view.shows_controls = match &state.lesson {
        Some(open) => open.shows_controls,
        None => state
            .view
            .wants_controls
            .unwrap_or(is_file && width >= WIDTH_FOR_FILES),
    };
    state.view.has_tabs = width < WIDTH_FOR_PLOTS || ui.available_height() < HEIGHT_FOR_PLOTS;

    // No particle is drawn unless the box's pane says where.
    state.scene_area = Rect::ZERO;
    state.is_pointer_on_box = false;

    // egui gives each panel what those before it have left.
    top_bar(ui, state);
    caveat::show(ui, &state.snapshot);
    if let Some(place) = state.view.enlarged {
        Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, state));
        lesson_below(ui, state);
        centre(ui, |ui| {
            plots::show_one(ui, state, place, ui.available_height())
        });
    } else if state.view.has_tabs {
        one_pane(ui, state);
    } else {
        all_panes(ui, state);
    }
    overlays::show(ui, state);

    // A drag counts as one change.
    if !ui.input(|input| input.pointer.any_down()) {
        state.keep_desk();
    }
}

fn all_panes(ui: &mut Ui, state: &mut WindowState) {
    let width = ui.available_width();
    Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, state));

    lesson_below(ui, state);
    welcome_below(ui, state);

    if state.view.shows_controls {
        Panel::left("controls")
            .resizable(false)
            .exact_size(CONTROLS_WIDTH)
            .show(ui, |ui| controls(ui, state));
    }

    let plots_width = (0.33 * width).max(390.0).min(0.45 * ui.available_width());
    plot_panel(ui, plots_width, |ui| plots::show(ui, state));

    centre(ui, |ui| box_pane(ui, state));
}

fn one_pane(ui: &mut Ui, state: &mut WindowState) {
    Panel::bottom("tabs")
        .resizable(false)
        .show(ui, |ui| tabs(ui, state));
    Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, state));
    lesson_below(ui, state);

    if state.view.pane == Pane::Box {
        welcome_below(ui, state);
    }

    centre(ui, |ui| match state.view.pane {
        Pane::Box => box_pane(ui, state),
        Pane::Plots => {
            let height = ui.available_height().max(LEAST_PLOTS_HEIGHT);
            ScrollArea::vertical().show(ui, |ui| {
                ui.set_height(height);
                plots::show(ui, state);
            });
        }
        Pane::Controls => controls(ui, state),
    });
}

fn tabs(ui: &mut Ui, state: &mut WindowState) {
    ui.add_space(3.0);
    ui.columns(Pane::VARIANTS.len(), |columns| {
        for (ui, &pane) in columns.iter_mut().zip(Pane::VARIANTS) {
            let button = Button::new(<&str>::from(pane)).selected(state.view.pane == pane);

            if ui
                .add_sized([ui.available_width(), TAB_HEIGHT], button)
                .clicked()
            {
                state.view.pane = pane;

                // Whoever has found the controls needs no welcome any more.
                if pane == Pane::Controls {
                    state.view.wants_controls = Some(true);
                }
            }
        }
    });
    ui.add_space(2.0);
}

fn box_pane(ui: &mut Ui, state: &mut WindowState) {
    let is_low = ui.available_height() < AMPLE_HEIGHT;
    let detail = if is_low && state.lesson.is_some() {
        Detail::OneLine
    } else if is_low
        || state.view.has_tabs
        || !state.view.shows_controls
        || state.shown_stage() != Stage::Box
    {
        Detail::Answers
    } else {
        Detail::Reasons
    };

    stage_bar::show(ui, state);
    verdict::show(ui, &state.snapshot, detail);

    match state.shown_stage() {
        Stage::Box => gas(ui, state, is_low),
        Stage::Map => map::show(ui, state),
        Stage::Hadrons => hadron_card::show(ui, state),
    }
}

/// The box, above whatever says most about it at the moment. Nothing lies over it.
fn gas(ui: &mut Ui, state: &mut WindowState, is_low: bool) {
    if state.close_up.is_some() {
        below_the_box(ui, "close-up", |ui| close_up::show(ui, state));
    } else {
        below_the_box(ui, "legend", |ui| legend::show(ui, state, is_low));
        if followed::is_wanted(&state.snapshot) {
            below_the_box(ui, "followed", |ui| followed::show(ui, state));
        }
    }

    scene_input::show(ui, state);
    close_up::annotate(ui, state);
}

fn welcome_below(ui: &mut Ui, state: &mut WindowState) {
    if !state.view.shows_controls && state.lesson.is_none() && state.snapshot.files.is_none() {
        Panel::bottom("welcome")
            .resizable(false)
            .show(ui, |ui| welcome::show(ui, state, reactions::main_switch));
    }
}

fn lesson_below(ui: &mut Ui, state: &mut WindowState) {
    if state.lesson.is_some() {
        Panel::bottom("lesson")
            .resizable(false)
            .show(ui, |ui| lesson::show(ui, state));
    }
}

/// What `hadronbox render` draws: no controls, and the plots only if asked.
#[cfg(not(target_family = "wasm"))]
pub fn show_film(ui: &mut Ui, state: &mut WindowState, with_plots: bool) {
    theme::apply(ui.ctx(), state.view.light, state.view.large_text);

    caveat::show(ui, &state.snapshot);
    if with_plots {
        plot_panel(ui, 0.45 * ui.available_width(), |ui| {
            plots::show_film(ui, state)
        });
    }

    centre(ui, |ui| {
        ui.horizontal(|ui| readings::show(ui, &state.snapshot));
        below_the_box(ui, "legend", |ui| legend::show(ui, state, false));
        state.scene_area = ui.available_rect_before_wrap();
    });
}

fn top_bar(ui: &mut Ui, state: &mut WindowState) {
    let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 5));

    Panel::top("bar").frame(frame).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            menus::show(ui, state);

            // On a phone the row would otherwise break between two of the player's buttons.
            if ui.max_rect().width() < WIDTH_FOR_PLAYER {
                ui.end_row();
            } else {
                ui.separator();
            }
            playback::show(ui, state);
            ui.separator();
            readings::show(ui, &state.snapshot);
            playback::undo_buttons(ui, state);
        });
    });
}

fn controls(ui: &mut Ui, state: &mut WindowState) {
    below_the_box(ui, "restart", |ui| box_controls::footer(ui, state));
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        if state.snapshot.scenario.is_some() {
            reactions::show(ui, state);
            experiments::show(ui, state);
            box_controls::show(ui, state);
        } else {
            files::show(ui, state);
        }
    });
}

fn plot_panel(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui)) {
    Panel::right("plots")
        .resizable(false)
        .exact_size(width)
        .show(ui, contents);
}

fn centre(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::NONE.inner_margin(Margin::symmetric(10, 6));
    CentralPanel::no_frame().frame(frame).show(ui, contents);
}

fn below_the_box(ui: &mut Ui, name: &'static str, contents: impl FnOnce(&mut Ui)) {
    Panel::bottom(name)
        .frame(Frame::NONE)
        .resizable(false)
        .show_separator_line(false)
        .show(ui, contents);
}
