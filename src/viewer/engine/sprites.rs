//! Makes the sprites of each frame, and hands them to the render world.

use bevy::prelude::*;
use bevy::render::{MainWorld, RenderApp};
use bevy_egui::egui::{Color32, Rect};
use bevy_egui::{EguiOutput, EguiPostUpdateSet};

use super::{TheDesk, sprite_pass};
use crate::viewer::scene::{Scene, Sprite};
use crate::viewer::theme;

#[derive(Resource, Default)]
pub struct Batch {
    pub sprites: Vec<Sprite>,
    /// Where sprites show, in pixels.
    pub stage: URect,
    pub background: Color32,
    /// Whether all outside the stage stays as the last frame left it.
    pub stage_only: bool,
}

#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct FillSprites;

pub fn plugin(app: &mut App) {
    app.init_resource::<Batch>().add_systems(
        PostUpdate,
        fill.in_set(FillSprites)
            .after(EguiPostUpdateSet::ProcessOutput),
    );
    if let Some(renderer) = app.get_sub_app_mut(RenderApp) {
        renderer
            .init_resource::<Batch>()
            .add_systems(ExtractSchedule, hand_over)
            .add_plugins(sprite_pass::plugin);
    }
}

fn fill(desk: Res<TheDesk>, panels: Single<&EguiOutput>, mut batch: ResMut<Batch>) {
    // The sprites may use the margin beside the stage.
    let Rect { min, max } = desk.stage.expand2([9.0, 0.0].into()) * panels.pixels_per_point;
    let [min, max] = [min, max].map(|corner| Vec2::new(corner.x, corner.y).round().as_uvec2());
    (batch.stage, batch.background) = (
        URect {
            min,
            max: max.max(min),
        },
        theme::background(desk.view.light),
    );
    batch.sprites.clear();
    Scene::new(&desk, panels.pixels_per_point).draw(&mut batch.sprites);
}

/// The two worlds swap their batches, so that nothing is copied or allocated.
fn hand_over(mut main: ResMut<MainWorld>, mut batch: ResMut<Batch>) {
    std::mem::swap(&mut *batch, &mut *main.resource_mut::<Batch>());
}
