//! The place where the box is drawn. It takes the mouse and the fingers: drag, zoom and click.

use bevy_egui::egui::{
    Align2, CursorIcon, FontId, InputState, Label, Pos2, Response, RichText, Sense, Stroke, Ui,
    WidgetInfo, WidgetType, vec2,
};
use hadronbox_core::live::Command;

use crate::access::Accessible;
use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::state::WindowState;
use crate::theme;

/// Gives the scene all that is left of `ui`. The engine draws it, behind the panels.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    state.scene_area = ui.available_rect_before_wrap();
    let response = ui.interact(
        state.scene_area,
        ui.id().with("scene"),
        Sense::CLICK | Sense::DRAG,
    );
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Image, true, say!("scene")));
    let response = response
        .described(|| say!("scene-keys").into())
        .with_node(|node| node.set_keyboard_shortcut("ArrowLeft ArrowRight ArrowUp ArrowDown"));
    state.is_pointer_on_box = response.hovered();

    let files = state.snapshot.files.as_ref();
    if files.is_some_and(|files| !files.description.has_places) {
        let text = RichText::new(say!("scene-no-places")).weak();
        ui.put(state.scene_area, Label::new(text).selectable(false));
    }

    if response.dragged() || is_under_finger(&response) {
        state.camera().turn(ui.input(|input| input.pointer.delta()));
        ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
    }
    if response.contains_pointer() {
        state.camera().zoom(ui.input(zoom_factor));
    }

    if let Some(point) = response
        .interact_pointer_pos()
        .filter(|_| response.clicked() && state.close_up.is_none())
    {
        click(state, point);
    }
    name_the_twins(ui, state);
    label_the_floors(ui, state);
    response.explain_if_held(say!("scene-about"));
}

/// A flash lies over the particles, and so comes first. A click on empty space lets go.
fn click(state: &mut WindowState, point: Pos2) {
    let scene = state.scene(1.0);

    match scene.pick_flash(point) {
        Some(flash) => state.open_close_up(flash),
        None => state.send(Command::Follow(scene.pick(point))),
    }
}

/// Marks one square of each floor with its length, where there is room for that.
pub fn label_the_floors(ui: &Ui, state: &WindowState) {
    let (ours, twin) = state.box_areas();
    let scenes = [
        Some((state.scene(1.0), ours)),
        state.twin_scene(1.0).zip(twin),
    ];
    let colour = ui.visuals().strong_text_color();

    for (scene, area) in scenes.into_iter().flatten() {
        let Some(bar) = scene.scale_bar() else {
            continue;
        };

        let text = ui
            .painter()
            .layout_no_wrap(bar.label, FontId::proportional(12.0), colour);
        let foot = bar.ends[0].lerp(bar.ends[1], 0.5) + vec2(0.0, 6.0);
        let place = Align2::CENTER_TOP.anchor_size(foot, text.size());

        // The name of a twin may stand at the top.
        let room = area.with_min_y(area.center().y);
        if room.contains_rect(place) && bar.ends.iter().all(|end| area.contains(*end)) {
            ui.painter()
                .line_segment(bar.ends, Stroke::new(4.0, colour));
            ui.painter().galley(place.min, text, colour);
        }
    }
}

fn name_the_twins(ui: &mut Ui, state: &WindowState) {
    let (ours, Some(beside)) = state.box_areas() else {
        return;
    };
    let other = match (state.style.cell_box, &state.snapshot.what_if) {
        (Some(time), _) if state.shows_cell_box() => {
            say!("scene-cell-box", time = digits!("{time}"))
        }
        (_, Some(fork)) => say!(
            "scene-what-if",
            action = retell(&fork.action.label(&state.snapshot.physics))
        ),
        _ => return,
    };

    // A fireball may reach behind its name.
    let ground = theme::background(state.view.light);

    for (area, name) in [(ours, say!("scene-this-run")), (beside, &other)] {
        // Just above the square that the box fills.
        let top = area.center().y - 0.5 * area.size().min_elem();
        let line = area.with_min_y((top - 18.0).max(area.top()));
        ui.place(
            line.with_max_y(line.top() + 18.0),
            Label::new(RichText::new(name).strong().background_color(ground)).truncate(),
        );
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
