//! Finds a display and a graphics driver. Bevy would panic without them; this gives a message.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use bevy::app::PluginGroupBuilder;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::renderer::{
    RenderAdapter, RenderAdapterInfo, RenderInstance, RenderQueue, WgpuWrapper,
};
use bevy::render::settings::{RenderCreation, WgpuSettings};
use bevy::tasks::block_on;
use bevy::window::ExitCondition;
use bevy::winit::DisplayHandleWrapper;
use hadronbox_engine::error::{Error, Result};
use wgpu::{Adapter, Backends, DeviceType, Features, Instance, InstanceDescriptor, InstanceFlags};

const WITHOUT_EITHER: &str = "`hadronbox run` needs neither a display nor a driver.";
/// On Linux, one of these names the display.
const DISPLAY_VARIABLES: [&str; 3] = ["WAYLAND_DISPLAY", "WAYLAND_SOCKET", "DISPLAY"];

/// Takes the place of Bevy's `RenderPlugin`, and adds that with a driver of our choice.
///
/// Bevy's own choice does not tell wgpu of the display, and OpenGL cannot then draw in a window.
pub struct DriverPlugin {
    /// Whether a frame waits for its shaders, in place of leaving out what they draw.
    pub waits_for_shaders: bool,
}

/// Why the app has no renderer.
#[derive(Resource)]
struct DriverFailure(Error);

struct Driver {
    instance: Instance,
    adapter: Adapter,
}

impl Plugin for DriverPlugin {
    fn build(&self, app: &mut App) {
        let display = app.world().get_resource::<DisplayHandleWrapper>();
        let opened = Driver::best(display).and_then(Driver::open);

        // A plugin cannot fail, so the later ones are built without a renderer.
        let render_creation = opened.unwrap_or_else(|error| {
            app.insert_resource(DriverFailure(error));
            WgpuSettings {
                backends: None,
                ..default()
            }
            .into()
        });
        app.add_plugins(RenderPlugin {
            render_creation,
            synchronous_pipeline_compilation: self.waits_for_shaders,
            ..default()
        });
    }
}

impl Driver {
    /// Vulkan, Metal or DirectX 12, unless only OpenGL is there or only it uses a graphics card.
    fn best(display: Option<&DisplayHandleWrapper>) -> Result<Self> {
        let modern = match Self::find(Backends::PRIMARY, display) {
            Some(driver) if driver.uses_card() => return Ok(driver),
            software_or_none => software_or_none,
        };

        let best = match Self::find(Backends::GL, display) {
            Some(opengl) if opengl.uses_card() => Some(opengl),
            software_or_none => modern.or(software_or_none),
        };
        best.ok_or_else(|| no_driver("there is no graphics driver"))
    }

    /// The variables `WGPU_BACKEND` and `WGPU_POWER_PREF` narrow the choice.
    fn find(backends: Backends, display: Option<&DisplayHandleWrapper>) -> Option<Self> {
        let mut descriptor = InstanceDescriptor::new_without_display_handle_from_env();
        descriptor.backends &= backends;
        // We make no indirect call, and checking them costs a shader at every start.
        descriptor
            .flags
            .remove(InstanceFlags::VALIDATION_INDIRECT_CALL);
        if let Some(display) = display {
            descriptor = descriptor.with_display_handle(Box::new(display.0.clone()));
        }

        let power_preference = wgpu::PowerPreference::from_env();
        let options = wgpu::RequestAdapterOptions {
            power_preference: power_preference.unwrap_or(wgpu::PowerPreference::HighPerformance),
            ..default()
        };

        let instance = Instance::new(descriptor);
        let adapter = block_on(instance.request_adapter(&options)).ok()?;
        Some(Self { instance, adapter })
    }

    fn uses_card(&self) -> bool {
        self.adapter.get_info().device_type != DeviceType::Cpu
    }

    fn open(self) -> Result<RenderCreation> {
        let info = self.adapter.get_info();
        let descriptor = wgpu::DeviceDescriptor {
            required_features: self.adapter.features()
                & Features::TEXTURE_ADAPTER_SPECIFIC_FORMAT_FEATURES,
            required_limits: self.adapter.limits(),
            ..default()
        };

        let (device, queue) =
            block_on(self.adapter.request_device(&descriptor)).map_err(|cause| {
                no_driver(&format!(
                    "the driver of {} does not start: {cause}",
                    info.name
                ))
            })?;

        Ok(RenderCreation::manual(
            device.into(),
            RenderQueue(Arc::new(WgpuWrapper::new(queue))),
            RenderAdapterInfo(WgpuWrapper::new(info)),
            RenderAdapter(Arc::new(WgpuWrapper::new(self.adapter))),
            RenderInstance(Arc::new(WgpuWrapper::new(self.instance))),
        ))
    }
}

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
            // Bevy calls it an error when the window closes before a clip's next frame is read.
            filter: "bevy_render::view::window::screenshot=off".into(),
            ..default()
        })
        .add_before::<RenderPlugin>(driver)
        .disable::<RenderPlugin>()
}

/// Hands back an app to which [`DriverPlugin`] has given a renderer.
pub fn require_driver(mut app: App) -> Result<App> {
    match app.world_mut().remove_resource::<DriverFailure>() {
        Some(DriverFailure(error)) => Err(error),
        None => Ok(app),
    }
}

/// Runs `connect`, which connects to the display, and turns its panic into a message.
pub fn with_display<T>(connect: impl FnOnce() -> T) -> Result<T> {
    let is_set = |name: &&str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let variable = DISPLAY_VARIABLES.into_iter().find(is_set);
    if cfg!(target_os = "linux") && variable.is_none() {
        return Err(no_window("there is no display"));
    }

    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let connected = panic::catch_unwind(AssertUnwindSafe(connect));
    panic::set_hook(usual_hook);

    let display = variable.map_or("the display".into(), |name| {
        format!("the display in {name}")
    });
    connected.map_err(|_| {
        no_window(&format!(
            "{display} does not answer, or a library is missing"
        ))
    })
}

fn no_driver(cause: &str) -> Error {
    Error::Failure(format!(
        "{cause}. Install one for Vulkan, Metal, DirectX 12 or OpenGL 3.3. On Debian and Ubuntu, \
         `apt install mesa-vulkan-drivers libvulkan1` gives one that needs no graphics card. \
         {WITHOUT_EITHER}"
    ))
}

fn no_window(cause: &str) -> Error {
    Error::Failure(format!(
        "cannot open a window: {cause}. On Linux it needs a Wayland or X11 desktop, or `ssh -X` \
         from another computer. X11 needs `apt install libxkbcommon-x11-0 libxcursor1 libxi6 \
         libxrandr2`, and Wayland `apt install libwayland-client0 libxkbcommon0`. `hadronbox \
         render` makes pictures without a display, and {WITHOUT_EITHER}"
    ))
}
