//! The place where the box is drawn. It takes the mouse: drag, scroll and click.

use bevy_egui::egui::{CursorIcon, InputState, Sense, Ui, WidgetInfo, WidgetType};

use crate::live::Command;
use crate::viewer::state::WindowState;

/// Gives the scene all that is left of `ui`. The engine draws it, behind the panels.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    state.scene_area = ui.available_rect_before_wrap();
    let response = ui.interact(
        state.scene_area,
        ui.id().with("scene"),
        Sense::CLICK | Sense::DRAG,
    );
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Image, true, "The box"));

    state.orbit.turn(response.drag_delta());
    if response.dragged() {
        ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
    }
    if response.hovered() {
        state.orbit.zoom(ui.input(zoom_factor));
    }

    // A click on empty space lets go of the particle.
    if let Some(point) = response
        .interact_pointer_pos()
        .filter(|_| response.clicked())
    {
        state.send(Command::Follow(state.scene(1.0).pick(point)));
    }
}

/// From a pinch and from the wheel.
fn zoom_factor(input: &InputState) -> f32 {
    input.zoom_delta() * (0.003 * input.smooth_scroll_delta.y).exp()
}
