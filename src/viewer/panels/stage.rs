//! The place where the box is drawn. It takes the mouse: drag, scroll and click.

use bevy_egui::egui::{CursorIcon, Sense, Ui, WidgetInfo, WidgetType};

use crate::live::Command;
use crate::viewer::desk::Desk;
use crate::viewer::scene::Scene;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    desk.stage = ui.available_rect_before_wrap();
    let response = ui.interact(
        desk.stage,
        ui.id().with("stage"),
        Sense::CLICK | Sense::DRAG,
    );
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Image, true, "The box"));
    desk.orbit.turn(response.drag_delta());
    if response.hovered() {
        desk.orbit.zoom(
            ui.input(|input| input.zoom_delta() * (0.003 * input.smooth_scroll_delta.y).exp()),
        );
        ui.ctx().set_cursor_icon(if response.dragged() {
            CursorIcon::Grabbing
        } else {
            CursorIcon::Default
        });
    }
    if let Some(point) = response
        .interact_pointer_pos()
        .filter(|_| response.clicked())
    {
        desk.send(Command::Follow(Scene::new(desk, 1.0).pick(point)));
    }
}
