//! The place where the box is drawn. It takes the mouse and the fingers: drag, zoom and click.

use bevy_egui::egui::{
    CursorIcon, InputState, Label, Response, RichText, Sense, Ui, WidgetInfo, WidgetType,
};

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

    let files = state.snapshot.files.as_ref();
    if files.is_some_and(|files| !files.description.has_places) {
        let text = RichText::new("This file does not say where its particles are.").weak();
        ui.put(state.scene_area, Label::new(text).selectable(false));
    }

    if response.dragged() || is_under_finger(&response) {
        state.orbit.turn(ui.input(|input| input.pointer.delta()));
        ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
    }
    if response.contains_pointer() {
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

/// egui ends the drag of a finger that has rested for a second, but it should still turn the box.
fn is_under_finger(scene: &Response) -> bool {
    let began_here = scene.ctx.input(|input| {
        let origin = input.pointer.press_origin();
        input.any_touches() && origin.is_some_and(|origin| scene.rect.contains(origin))
    });

    began_here && scene.contains_pointer()
}

/// From a pinch and from the wheel.
fn zoom_factor(input: &InputState) -> f32 {
    input.zoom_delta() * (0.003 * input.smooth_scroll_delta.y).exp()
}
