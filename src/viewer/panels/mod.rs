//! The layout. Each panel is a plain function of a `Ui` and the desk, so tests need no Bevy.

mod box_controls;
mod experiments;
mod followed;
mod legend;
pub mod lesson;
mod menus;
mod overlays;
mod reactions;
mod stage;
mod timeline;
mod transport;
mod verdict;

use bevy_egui::egui::{CentralPanel, Frame, Margin, Panel, ScrollArea, Ui};

use super::desk::Desk;
use super::{keys, plots, theme};

/// Below this width in points, the controls fold away; below half of it, the plots too.
const ROOMY: f32 = 1100.0;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    theme::apply(ui.ctx(), &desk.view);
    keys::handle(ui.ctx(), desk);
    let width = ui.available_width();
    Panel::top("bar")
        .frame(Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 5)))
        .show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                menus::show(ui, desk, width >= ROOMY);
                ui.separator();
                transport::show(ui, desk);
            });
        });
    Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, desk));
    if desk.view.controls.unwrap_or(width >= ROOMY) && desk.now.scenario.is_some() {
        Panel::left("controls")
            .resizable(false)
            .exact_size(272.0)
            .show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    reactions::show(ui, desk);
                    experiments::show(ui, desk);
                    box_controls::show(ui, desk);
                });
            });
    }
    if width >= 0.5 * ROOMY {
        plot_panel(ui, (0.33 * width).max(390.0).min(0.45 * width), |ui| {
            plots::show(ui, desk)
        });
    }
    if desk.lesson.is_some() {
        Panel::bottom("lesson")
            .resizable(false)
            .show(ui, |ui| lesson::show(ui, desk));
    }
    scene_area(ui, |ui| {
        verdict::show(ui, desk);
        legend_below(ui, desk);
        stage::show(ui, desk);
        followed::show(ui, desk);
    });
    overlays::show(ui, desk);
}

/// What `hadronbox render` draws: no controls, and the plots only if asked.
pub fn show_film(ui: &mut Ui, desk: &mut Desk, with_plots: bool) {
    theme::apply(ui.ctx(), &desk.view);
    if with_plots {
        plot_panel(ui, 0.45 * ui.available_width(), |ui| {
            plots::show_film(ui, desk)
        });
    }
    scene_area(ui, |ui| {
        ui.horizontal(|ui| transport::readings(ui, desk));
        legend_below(ui, desk);
        desk.stage = ui.available_rect_before_wrap();
    });
}

fn plot_panel(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui)) {
    Panel::right("plots")
        .resizable(false)
        .exact_size(width)
        .show(ui, contents);
}

fn scene_area(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    CentralPanel::no_frame()
        .frame(Frame::NONE.inner_margin(Margin::symmetric(10, 6)))
        .show(ui, contents);
}

fn legend_below(ui: &mut Ui, desk: &mut Desk) {
    Panel::bottom("legend")
        .frame(Frame::NONE)
        .resizable(false)
        .show_separator_line(false)
        .show(ui, |ui| legend::show(ui, desk));
}
