//! What the window, the page and `hadronbox render` share.

use bevy::asset::AssetEventSystems;
use bevy::prelude::*;
use bevy_egui::egui::{Context, LayerId, Ui, UiBuilder};
use bevy_egui::{EguiPlugin, EguiPostUpdateSet};

use crate::state::WindowState;

/// The state, as Bevy's systems get it.
#[derive(Resource, Deref, DerefMut)]
pub struct SharedState(pub WindowState);

/// The systems that take the snapshots, early in each frame.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct Poll;

/// egui, which draws the panels.
pub fn egui_plugin(app: &mut App) {
    app.add_plugins(EguiPlugin::default());

    // Otherwise a new glyph reaches its texture a frame late, and leaves a gap until the panels
    // are next drawn.
    app.configure_sets(
        PostUpdate,
        EguiPostUpdateSet::PostProcessOutput.before(AssetEventSystems),
    );
}

/// One camera serves the scene and the panels. The sprites come projected, so it does not move.
pub fn camera() -> impl Bundle {
    // `sprite_pass` clears what is to be drawn anew.
    let camera = Camera {
        clear_color: ClearColorConfig::None,
        ..default()
    };
    (Camera2d, camera, Msaa::Off)
}

/// A `Ui` over the whole window, for the panels to divide.
pub fn root_ui(context: &Context) -> Ui {
    let builder = UiBuilder::new()
        .layer_id(LayerId::background())
        .max_rect(context.viewport_rect());
    Ui::new(context.clone(), "root".into(), builder)
}
