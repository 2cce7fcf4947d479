//! The Bevy app: a window or an image, with the scene behind the panels.

mod capture;
mod film;
mod graphics;
mod pace;
mod probe;
mod sprite_pass;
mod sprites;
mod window;

use bevy::app::PluginGroupBuilder;
use bevy::asset::AssetEventSystems;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy_egui::egui::{Context, LayerId, Ui, UiBuilder};
use bevy_egui::{EguiPlugin, EguiPostUpdateSet};

pub use self::film::{Film, render};
pub use self::window::open_window;
use super::desk::Desk;

#[derive(Resource, Deref, DerefMut)]
struct TheDesk(Desk);

fn default_plugins(window: WindowPlugin) -> PluginGroupBuilder {
    DefaultPlugins.set(window).set(LogPlugin {
        level: Level::ERROR,
        ..default()
    })
}

fn egui_plugin(app: &mut App) {
    app.add_plugins(EguiPlugin::default());
    // Otherwise a new glyph reaches its texture a frame late, and leaves a gap until the panels are next drawn.
    app.configure_sets(
        PostUpdate,
        EguiPostUpdateSet::PostProcessOutput.before(AssetEventSystems),
    );
}

/// One camera serves the scene and the panels. The sprites come projected, so it does not move.
fn camera() -> impl Bundle {
    // `sprite_pass` clears what is to be drawn anew.
    (
        Camera2d,
        Camera {
            clear_color: ClearColorConfig::None,
            ..default()
        },
        Msaa::Off,
    )
}

fn root(context: &Context) -> Ui {
    let builder = UiBuilder::new()
        .layer_id(LayerId::background())
        .max_rect(context.viewport_rect());
    Ui::new(context.clone(), "root".into(), builder)
}
