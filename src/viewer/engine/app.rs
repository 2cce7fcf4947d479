//! What the window and `hadronbox render` share.

use bevy::app::PluginGroupBuilder;
use bevy::asset::AssetEventSystems;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::window::ExitCondition;
use bevy_egui::egui::{Context, LayerId, Ui, UiBuilder};
use bevy_egui::{EguiPlugin, EguiPostUpdateSet};

use super::graphics::DriverPlugin;
use crate::viewer::state::WindowState;

/// The state, as Bevy's systems get it.
#[derive(Resource, Deref, DerefMut)]
pub struct SharedState(pub WindowState);

/// The systems that take the snapshots, early in each frame.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct Poll;

/// Bevy's own plugins, with our choice of driver. They open no window and never end the app.
pub fn bevy_plugins(driver: DriverPlugin) -> PluginGroupBuilder {
    let windows = WindowPlugin {
        primary_window: None,
        exit_condition: ExitCondition::DontExit,
        close_when_requested: false,
        ..default()
    };

    DefaultPlugins
        .set(windows)
        .set(LogPlugin {
            level: Level::ERROR,
            ..default()
        })
        .add_before::<RenderPlugin>(driver)
        .disable::<RenderPlugin>()
}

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
