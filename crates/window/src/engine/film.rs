//! `hadronbox render`: the same scene and plots, drawn into an image with no display.
//!
//! Ctrl-C is left to the system, which ends the program at once, even deep in the cascade. No file
//! has a name until all of it is encoded, so nothing is left behind.

use std::path::PathBuf;

use bevy::app::{TerminalCtrlCHandlerPlugin, ctrlc};
use bevy::asset::RenderAssetUsages;
use bevy::camera::RenderTarget;
use bevy::prelude::*;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::render::renderer::RenderDevice;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::winit::WinitPlugin;
use bevy_egui::egui::Ui;
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};
use hadronbox_core::formats::write_whole;
use hadronbox_core::live::Source;
use hadronbox_engine::error::{Error, Result};
use wgpu::{Extent3d, PollType, TextureDimension, TextureFormat, TextureUsages};

use super::app::{SharedState, camera, egui_plugin, root_ui};
use super::encode::{GifWriter, png_bytes};
use super::graphics::{self, DriverPlugin, bevy_plugins};
use super::{sprite_pass, sprites};
use crate::panels;
use crate::state::{TimeSpan, WindowState};

/// The layout and the shaders need this many updates to settle before the first frame.
const WARM_UP: usize = 8;
/// A screenshot that has not come after this many updates never will.
const LONGEST_WAIT: usize = 200;

/// What is to be drawn.
pub struct Film {
    /// Its ending chooses between PNG and GIF.
    pub path: PathBuf,
    /// Of each frame, in fm/c. A PNG file shows the last.
    pub times: Vec<f64>,
    /// In fm/c per second of the clip.
    pub speed: f64,
    /// The width and the height in pixels.
    pub size: [u32; 2],
    /// Whether two plots stand beside the box.
    pub plots: bool,
    /// Whether it has the light theme.
    pub light: bool,
}

/// An app that draws into an image, one frame at a time.
pub(super) struct OffscreenApp {
    app: App,
    target: Handle<Image>,
    pub source: Source,
    /// In fm/c per second.
    speed: f64,
}

/// Runs `source` through the film's times, and calls `progress` after each frame.
pub fn render(source: Source, film: &Film, progress: &dyn Fn()) -> Result<()> {
    let (Some(&first_time), Some(&last_time)) = (film.times.first(), film.times.last()) else {
        return Err(Error::Input(
            "there is no time to draw. Give one with --until.".into(),
        ));
    };

    let with_plots = film.plots;
    let panels =
        move |ui: &mut Ui, state: &mut WindowState| panels::show_film(ui, state, with_plots);
    let mut app = OffscreenApp::new(source, film, panels)?;
    let mut draw = |time: f64, warm_up: usize| app.draw(time, warm_up).inspect(|_| progress());

    if film
        .path
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("png"))
    {
        let bytes = png_bytes(&film.path, draw(last_time, WARM_UP)?)?;
        ignore_ctrl_c();
        return write_whole(&film.path, &bytes);
    }

    let [width, _] = film.size;
    let first = draw(first_time, WARM_UP)?;
    let mut writer = GifWriter::new(&film.path, first, first_time / film.speed, width)?;
    for &time in &film.times[1..] {
        writer.add(draw(time, 1)?, time / film.speed)?;
    }

    ignore_ctrl_c();
    writer.finish()
}

/// Only the copy to the file's name is left, and stopping that would leave half a file.
fn ignore_ctrl_c() {
    // It fails only if Ctrl-C is already handled or ignored.
    let _ = ctrlc::try_set_handler(|| {});
}

impl OffscreenApp {
    pub fn new(
        source: Source,
        film: &Film,
        panels: impl Fn(&mut Ui, &mut WindowState) + Send + Sync + 'static,
    ) -> Result<Self> {
        let plugins = bevy_plugins(DriverPlugin {
            waits_for_shaders: true,
        })
        .disable::<WinitPlugin>()
        .disable::<PipelinedRenderingPlugin>()
        .disable::<TerminalCtrlCHandlerPlugin>();
        let mut app = App::new();
        app.add_plugins(plugins);
        let mut app = graphics::require_driver(app)?;

        let mut state = WindowState::new(source.snapshot(), None);
        state.view.light = film.light;
        state.speed = film.speed;
        state.style.shows_twin = false;
        state.view.time_span = TimeSpan::Whole;

        let draw_panels = move |mut contexts: EguiContexts, mut state: ResMut<SharedState>| {
            if let Ok(context) = contexts.ctx_mut() {
                panels(&mut root_ui(context), &mut state);
            }
        };
        app.add_plugins((egui_plugin, sprites::plugin, sprite_pass::plugin))
            .insert_resource(SharedState(state))
            .add_systems(EguiPrimaryContextPass, draw_panels);
        app.finish();
        app.cleanup();

        let world = app.world_mut();
        let target = world
            .resource_mut::<Assets<Image>>()
            .add(target_image(film.size));
        world.spawn((camera(), RenderTarget::from(target.clone())));
        Ok(Self {
            app,
            target,
            source,
            speed: film.speed,
        })
    }

    /// The frame at `time`, in fm/c, after `warm_up` updates that let the layout settle.
    fn draw(&mut self, time: f64, warm_up: usize) -> Result<Image> {
        self.source.jump_towards(time);
        self.source.advance_to(time, self.speed);
        let mut snapshot = self.source.snapshot();
        snapshot.speed = self.speed;

        self.state().take(snapshot);
        self.picture(warm_up)
    }

    pub fn state(&mut self) -> Mut<'_, SharedState> {
        self.app.world_mut().resource_mut::<SharedState>()
    }

    /// Of the state as it is.
    pub fn picture(&mut self, warm_up: usize) -> Result<Image> {
        for _ in 0..warm_up {
            self.update();
        }

        let (sender, receiver) = crossbeam_channel::bounded(1);
        let deliver = move |screenshot: On<ScreenshotCaptured>| {
            let _ = sender.try_send(screenshot.image.clone());
        };
        self.app
            .world_mut()
            .spawn(Screenshot::image(self.target.clone()))
            .observe(deliver);

        for _ in 0..LONGEST_WAIT {
            self.update();
            if let Ok(image) = receiver.try_recv() {
                return Ok(image);
            }
        }
        Err(Error::Failure(
            "the graphics driver gave no picture. Try a smaller --size.".into(),
        ))
    }

    fn update(&mut self) {
        self.app.update();

        // A failure shows as a picture that never comes.
        let device = self.app.world().resource::<RenderDevice>();
        let _ = device.poll(PollType::wait_indefinitely());
    }
}

fn target_image([width, height]: [u32; 2]) -> Image {
    let mut image = Image::new_uninit(
        Extent3d {
            width,
            height,
            depth_or_array_layers: 1,
        },
        TextureDimension::D2,
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::default(),
    );
    image.texture_descriptor.usage |= TextureUsages::RENDER_ATTACHMENT;
    image
}
