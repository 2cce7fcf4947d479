//! Where each panel goes. Lengths are in points.

use bevy_egui::egui::{CentralPanel, Frame, Margin, Panel, ScrollArea, Ui};

use super::{
    box_controls, caveat, experiments, followed, legend, lesson, menus, overlays, playback,
    reactions, readings, scene_input, timeline, verdict,
};
use crate::viewer::state::WindowState;
use crate::viewer::{keys, plots, theme};

/// In a narrower window the controls fold away, unless the user asks for them.
const WIDTH_FOR_CONTROLS: f32 = 1100.0;
/// In a narrower window the plots go too.
const WIDTH_FOR_PLOTS: f32 = 550.0;
const CONTROLS_WIDTH: f32 = 272.0;

/// Draws the whole window but for the particles, and acts on this frame's input.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    theme::apply(ui.ctx(), state.view.light, state.view.large_text);
    keys::handle(ui.ctx(), state);

    let width = ui.available_width();
    state.view.shows_controls = state
        .view
        .wants_controls
        .unwrap_or(width >= WIDTH_FOR_CONTROLS);

    // egui gives each panel what those before it have left.
    top_bar(ui, state);
    caveat::show(ui, &state.snapshot);
    Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, state));
    if state.view.shows_controls && state.snapshot.scenario.is_some() {
        controls(ui, state);
    }
    if width >= WIDTH_FOR_PLOTS {
        let plots_width = (0.33 * width).max(390.0).min(0.45 * width);
        plot_panel(ui, plots_width, |ui| plots::show(ui, state));
    }
    if state.lesson.is_some() {
        Panel::bottom("lesson")
            .resizable(false)
            .show(ui, |ui| lesson::show(ui, state));
    }

    centre(ui, |ui| {
        verdict::show(ui, &state.snapshot);
        legend_below(ui, state);
        scene_input::show(ui, state);
        followed::show(ui, state);
    });
    overlays::show(ui, state);
}

/// What `hadronbox render` draws: no controls, and the plots only if asked.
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
            ui.separator();
            playback::show(ui, state);
            ui.separator();
            readings::show(ui, &state.snapshot);
            playback::end_clip_button(ui, state);
        });
    });
}

fn controls(ui: &mut Ui, state: &mut WindowState) {
    let panel = Panel::left("controls")
        .resizable(false)
        .exact_size(CONTROLS_WIDTH);

    panel.show(ui, |ui| {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            reactions::show(ui, state);
            experiments::show(ui, state);
            box_controls::show(ui, state);
        });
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
