//! The Bevy app: a window or an image, with the scene behind the panels.

mod capture;
mod film;
mod graphics;
mod probe;
mod sprites;
mod window;

use bevy::app::PluginGroupBuilder;
use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::light::cluster::ClusterConfig;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy_egui::egui::{Context, LayerId, Ui, UiBuilder};

pub use self::film::{Film, render};
pub use self::window::open_window;
use super::desk::Desk;

#[derive(Resource, Deref, DerefMut)]
struct TheDesk(Desk);

fn default_plugins(window: WindowPlugin) -> PluginGroupBuilder {
    // One mesh needs neither a depth prepass nor culling on the graphics card.
    let pbr = bevy::pbr::PbrPlugin {
        prepass_enabled: false,
        add_default_deferred_lighting_plugin: false,
        use_gpu_instance_buffer_builder: false,
        ..default()
    };
    DefaultPlugins.set(window).set(pbr).set(LogPlugin { level: Level::ERROR, ..default() })
}

/// One camera serves the scene and the panels. The sprites come projected, so it does not move.
fn camera() -> impl Bundle {
    (Camera3d::default(), Msaa::Off, Tonemapping::None, DebandDither::Disabled, ClusterConfig::Single)
}

fn root(context: &Context) -> Ui {
    let builder = UiBuilder::new().layer_id(LayerId::background()).max_rect(context.viewport_rect());
    Ui::new(context.clone(), "root".into(), builder)
}
