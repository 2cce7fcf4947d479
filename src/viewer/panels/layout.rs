//! Where each panel goes. Lengths are in points.

use bevy_egui::egui::{Button, CentralPanel, Frame, Margin, Panel, Rect, ScrollArea, Ui};
use strum::VariantArray;

use super::{
    box_controls, caveat, experiments, files, followed, legend, lesson, menus, overlays, playback,
    reactions, readings, scene_input, timeline, verdict,
};
use crate::viewer::state::{Pane, WindowState};
use crate::viewer::{keys, plots, theme};

/// In a narrower window the controls fold away, unless the user asks for them.
const WIDTH_FOR_CONTROLS: f32 = 1000.0;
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
    keys::handle(ui.ctx(), state);

    let width = ui.available_width();
    state.view.shows_controls = state
        .view
        .wants_controls
        .unwrap_or(width >= WIDTH_FOR_CONTROLS);

    let has_tabs = width < WIDTH_FOR_PLOTS || ui.available_height() < HEIGHT_FOR_PLOTS;

    // egui gives each panel what those before it have left.
    top_bar(ui, state);
    caveat::show(ui, &state.snapshot);
    if has_tabs {
        one_pane(ui, state);
    } else {
        all_panes(ui, state);
    }
    overlays::show(ui, state);
}

fn all_panes(ui: &mut Ui, state: &mut WindowState) {
    let width = ui.available_width();
    Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, state));

    if state.view.shows_controls {
        Panel::left("controls")
            .resizable(false)
            .exact_size(CONTROLS_WIDTH)
            .show(ui, |ui| controls(ui, state));
    }

    let plots_width = (0.33 * width).max(390.0).min(0.45 * ui.available_width());
    plot_panel(ui, plots_width, |ui| plots::show(ui, state));

    lesson_below(ui, state);
    centre(ui, |ui| box_pane(ui, state));
}

fn one_pane(ui: &mut Ui, state: &mut WindowState) {
    Panel::bottom("tabs")
        .resizable(false)
        .show(ui, |ui| tabs(ui, state));
    Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, state));
    lesson_below(ui, state);

    // No particle is drawn unless the box's pane says where.
    state.scene_area = Rect::ZERO;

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
            }
        }
    });
    ui.add_space(2.0);
}

fn box_pane(ui: &mut Ui, state: &mut WindowState) {
    verdict::show(ui, &state.snapshot);
    legend_below(ui, state);
    scene_input::show(ui, state);
    followed::show(ui, state);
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
        legend_below(ui, state);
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
            playback::end_clip_button(ui, state);
        });
    });
}

fn controls(ui: &mut Ui, state: &mut WindowState) {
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

fn legend_below(ui: &mut Ui, state: &mut WindowState) {
    Panel::bottom("legend")
        .frame(Frame::NONE)
        .resizable(false)
        .show_separator_line(false)
        .show(ui, |ui| legend::show(ui, state));
}
