//! `hadronbox render`: the same scene and plots, drawn into an image with no display.

use std::path::PathBuf;

use bevy::asset::RenderAssetUsages;
use bevy::camera::RenderTarget;
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::render::render_resource::{
    Extent3d, PollType, TextureDimension, TextureFormat, TextureUsages,
};
use bevy::render::renderer::RenderDevice;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::window::ExitCondition;
use bevy::winit::WinitPlugin;
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};

use super::{TheDesk, camera, capture, default_plugins, egui_plugin, graphics, root, sprites};
use crate::error::{Error, Result};
use crate::live::{Snapshot, Source};
use crate::viewer::desk::Desk;
use crate::viewer::panels;
use crate::viewer::scene::Orbit;

pub struct Film {
    pub path: PathBuf,
    /// Of each frame, in fm/c. A single one makes a PNG file.
    pub times: Vec<f64>,
    /// In fm/c per second of the clip.
    pub speed: f64,
    pub size: [u32; 2],
    pub plots: bool,
    pub light: bool,
}

struct Studio {
    app: App,
    target: Handle<Image>,
}

pub fn render(mut source: Source, film: &Film, progress: &dyn Fn()) -> Result<()> {
    graphics::check_driver()?;
    let mut studio = Studio::new(film);
    let mut frames = film.times.iter().enumerate().map(|(index, time)| {
        source.jump_towards(*time);
        source.advance_to(*time, film.speed);
        let image = studio.shoot(
            Snapshot {
                speed: film.speed,
                ..source.snapshot()
            },
            if index == 0 { 8 } else { 1 },
        );
        progress();
        image.map(|image| (image, time / film.speed))
    });
    let lost =
        || Error::Failure("the graphics driver gave no picture. Try a smaller --size.".into());
    if film
        .path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("png"))
    {
        return capture::write_png(&film.path, frames.next_back().flatten().ok_or_else(lost)?.0);
    }
    capture::write_gif(
        &film.path,
        frames
            .collect::<Option<Vec<_>>>()
            .ok_or_else(lost)?
            .into_iter(),
        film.size[0],
    )
}

impl Studio {
    fn new(film: &Film) -> Self {
        let mut desk = Desk::new(None);
        (desk.view.light, desk.speed) = (film.light, film.speed);
        let plugins = default_plugins(WindowPlugin {
            primary_window: None,
            exit_condition: ExitCondition::DontExit,
            ..default()
        })
        .set(RenderPlugin {
            synchronous_pipeline_compilation: true,
            ..default()
        })
        .disable::<WinitPlugin>()
        .disable::<PipelinedRenderingPlugin>();
        let with_plots = film.plots;
        let draw = move |mut contexts: EguiContexts, mut desk: ResMut<TheDesk>| {
            if let Ok(context) = contexts.ctx_mut() {
                panels::show_film(&mut root(context), &mut desk, with_plots);
            }
        };
        let mut app = App::new();
        app.add_plugins((plugins, egui_plugin, sprites::plugin))
            .insert_resource(TheDesk(desk))
            .add_systems(EguiPrimaryContextPass, draw);
        app.finish();
        app.cleanup();
        let extent = Extent3d {
            width: film.size[0],
            height: film.size[1],
            depth_or_array_layers: 1,
        };
        let mut image = Image::new_uninit(
            extent,
            TextureDimension::D2,
            TextureFormat::Rgba8UnormSrgb,
            RenderAssetUsages::default(),
        );
        image.texture_descriptor.usage |= TextureUsages::RENDER_ATTACHMENT;
        let target = app.world_mut().resource_mut::<Assets<Image>>().add(image);
        app.world_mut()
            .spawn((camera(), RenderTarget::from(target.clone())));
        Self { app, target }
    }

    fn update(&mut self) {
        self.app.update();
        // A failure shows as a picture that never comes.
        let _ = self
            .app
            .world()
            .resource::<RenderDevice>()
            .poll(PollType::wait_indefinitely());
    }

    /// The layout and the shaders need `warm_up` frames to settle.
    fn shoot(&mut self, snapshot: Snapshot, warm_up: usize) -> Option<Image> {
        let mut desk = self.app.world_mut().resource_mut::<TheDesk>();
        desk.orbit = Orbit::facing(snapshot.is_collision());
        desk.take(snapshot);
        (0..warm_up).for_each(|_| self.update());
        let (sender, receiver) = crossbeam_channel::bounded(1);
        let keep = move |shot: On<ScreenshotCaptured>| drop(sender.try_send(shot.image.clone()));
        self.app
            .world_mut()
            .spawn(Screenshot::image(self.target.clone()))
            .observe(keep);
        (0..200).find_map(|_| {
            self.update();
            receiver.try_recv().ok()
        })
    }
}
