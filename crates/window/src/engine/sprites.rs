//! Makes the sprites of each frame, and hands them to the render world.

use bevy::prelude::*;
use bevy::render::{MainWorld, RenderApp};
use bevy_egui::egui::{Color32, Pos2, vec2};
use bevy_egui::{EguiOutput, EguiPostUpdateSet};

use super::app::SharedState;
use crate::scene::Sprite;
use crate::theme;

/// The sprites may use this much of the empty margin on each side of the scene, in points.
const SIDE_MARGIN: f32 = 9.0;

/// All that the render pass needs for one frame.
#[derive(Resource, Default)]
pub struct SpriteBatch {
    pub sprites: Vec<Sprite>,
    /// So many of them are the scene. Any others are a still that lies over it, with this opacity.
    pub present: usize,
    pub fading_share: f32,
    /// Where sprites show, in pixels.
    pub area: URect,
    pub background: Color32,
    /// Whether all outside that area stays as the last frame left it.
    pub scene_only: bool,
}

/// The system that fills the batch, once the panels have said where the scene is.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct FillSprites;

/// Gives the main world and the render world a batch each.
pub fn plugin(app: &mut App) {
    app.init_resource::<SpriteBatch>();
    app.add_systems(
        PostUpdate,
        fill.in_set(FillSprites)
            .after(EguiPostUpdateSet::ProcessOutput),
    );

    let renderer = app.sub_app_mut(RenderApp);
    renderer.init_resource::<SpriteBatch>();
    renderer.add_systems(ExtractSchedule, hand_over);
}

fn fill(state: Res<SharedState>, panels: Single<&EguiOutput>, mut batch: ResMut<SpriteBatch>) {
    let area = state.scene_area.expand2(vec2(SIDE_MARGIN, 0.0)) * panels.pixels_per_point;
    let pixel = |corner: Pos2| Vec2::new(corner.x, corner.y).round().as_uvec2();

    // In a tiny window the panels overlap, and leave the scene less than nothing.
    let min = pixel(area.min);
    batch.area = URect {
        min,
        max: pixel(area.max).max(min),
    };
    batch.background = theme::background(state.view.light);

    batch.sprites.clear();
    state.draw_boxes(panels.pixels_per_point, &mut batch.sprites);
    batch.present = batch.sprites.len();
    batch.fading_share = state.draw_fading(panels.pixels_per_point, &mut batch.sprites);
}

/// The two worlds swap their batches, so that nothing is copied or allocated.
fn hand_over(mut main: ResMut<MainWorld>, mut batch: ResMut<SpriteBatch>) {
    std::mem::swap(&mut *batch, &mut *main.resource_mut::<SpriteBatch>());
}
