//! The window, and what happens in each of its frames.

use std::sync::Arc;

use bevy::diagnostic::FrameCount;
use bevy::prelude::*;
use bevy::window::{
    Monitor, MonitorSelection, PrimaryWindow, WindowEvent, WindowMode, WindowResizeConstraints,
};
use bevy_egui::{EguiContexts, EguiInput, EguiPrimaryContextPass, egui};

use super::app::{Poll, SharedState, bevy_plugins, camera, egui_plugin, root_ui};
use super::graphics::{self, DriverPlugin};
use super::{capture, pace, probe, sprite_pass, sprites};
use crate::error::{Error, Result};
use crate::live::{Lesson, Link, Source};
use crate::viewer::kept_runs::{AutosaveFolder, KeptRun};
use crate::viewer::panels;
use crate::viewer::state::WindowState;

/// The first size of the window, in points. At 150% scaling a point is 1.5 pixels.
const USUAL_SIZE: UVec2 = UVec2::new(1280, 720);
/// The same on a screen that is too small for that, such as one of 1920 × 1080 pixels at 150%.
const SMALL_SIZE: UVec2 = UVec2::new(1200, 620);
/// What a title bar, a task bar and a dock take of the screen, in points.
const DESKTOP_MARGIN: UVec2 = UVec2::new(80, 100);
/// The frames before this one build the shaders, and the start of the run must not be lost in them.
const STARTING_FRAME: u32 = 12;
/// The status with which Bevy exits at Ctrl-C.
const INTERRUPTED: u8 = 130;

/// Returns when the window is closed. The run starts by itself if it is to `play`.
pub fn open_window(source: Source, lesson: Option<Lesson>, play: bool) -> Result<()> {
    let app = graphics::with_display(|| {
        let mut app = App::new();
        app.add_plugins(bevy_plugins(DriverPlugin {
            waits_for_shaders: false,
        }));
        app
    })?;
    let mut app = graphics::require_driver(app)?;

    // The folder stays locked to the end of this function, which is after the last autosave.
    let data_folder = dirs::data_local_dir().map(|folder| folder.join("hadronbox"));
    let kept_runs = data_folder
        .as_deref()
        .map(KeptRun::collect)
        .unwrap_or_default();
    let autosave = data_folder.as_deref().map(AutosaveFolder::create);
    let autosave_file = autosave
        .iter()
        .flatten()
        .next()
        .map(AutosaveFolder::run_file);

    let snapshot = source.snapshot();
    let mut state = WindowState::new(snapshot, Some(Link::spawn(source, autosave_file)?));
    state.kept_runs = kept_runs;
    if let Some(lesson) = lesson {
        state.begin_lesson(Arc::new(lesson));
    } else if play {
        app.add_systems(Update, start_playing.before(Poll));
    }
    if let Some(Err(error)) = &autosave {
        let message = format!("The run is not being kept for the next start: {error}");
        state.report(Err(Error::Failure(message)));
    }

    app.insert_resource(SharedState(state))
        .add_plugins((egui_plugin, sprites::plugin, sprite_pass::plugin))
        .add_plugins((pace::plugin, capture::plugin, probe::plugin))
        .add_systems(Startup, spawn_window)
        .add_systems(
            Update,
            (poll, follow_full_screen, forget_pointer)
                .chain()
                .in_set(Poll),
        )
        .add_systems(EguiPrimaryContextPass, draw_panels);

    match app.run() {
        AppExit::Error(status) if status.get() != INTERRUPTED => Err(Error::Failure(
            "the graphics driver failed. The next start offers this run again.".into(),
        )),
        _ => Ok(()),
    }
}

/// The screens are known only once the app runs, so the window is made here and not by Bevy.
fn spawn_window(mut commands: Commands, screens: Query<&Monitor>) {
    // The desktop chooses the screen, so the window has to fit on each.
    let has_room = |screen: &Monitor| {
        let points = screen.physical_size().as_dvec2() / screen.scale_factor;
        points.as_uvec2().cmpge(USUAL_SIZE + DESKTOP_MARGIN).all()
    };
    let size = if screens.iter().all(has_room) {
        USUAL_SIZE
    } else {
        SMALL_SIZE
    };

    let window = Window {
        title: "hadronbox".into(),
        resolution: size.into(),
        resize_constraints: WindowResizeConstraints {
            min_width: 64.0,
            min_height: 64.0,
            ..default()
        },
        ..default()
    };
    commands.spawn((window, PrimaryWindow));
    commands.spawn(camera());
}

/// Unless the user has been quicker.
fn start_playing(mut state: ResMut<SharedState>, frames: Res<FrameCount>) {
    let [first_time, _] = state.snapshot.span;
    let is_untouched =
        !state.snapshot.playing && state.snapshot.time == first_time && state.lesson.is_none();

    if frames.0 == STARTING_FRAME && is_untouched {
        state.play_or_pause();
    }
}

fn poll(mut state: ResMut<SharedState>, time: Res<Time<Real>>) {
    state.poll(time.delta_secs_f64());
}

fn follow_full_screen(state: Res<SharedState>, mut window: Single<&mut Window>) {
    let wanted = if state.view.full_screen {
        WindowMode::BorderlessFullscreen(MonitorSelection::Current)
    } else {
        WindowMode::Windowed
    };

    // Any assignment would make Bevy look the whole window over.
    if window.mode != wanted {
        window.mode = wanted;
    }
}

/// bevy_egui leaves the pointer where it was last seen, and a tooltip there would stay for ever.
fn forget_pointer(mut events: MessageReader<WindowEvent>, mut input: Single<&mut EguiInput>) {
    let is_move = |event: &&WindowEvent| {
        matches!(
            event,
            WindowEvent::CursorLeft(_) | WindowEvent::CursorMoved(_)
        )
    };

    if let Some(WindowEvent::CursorLeft(_)) = events.read().filter(is_move).last() {
        input.events.push(egui::Event::PointerGone);
    }
}

fn draw_panels(mut contexts: EguiContexts, mut state: ResMut<SharedState>) {
    if let Ok(context) = contexts.ctx_mut() {
        // See `pace::stay_asleep`.
        context.set_request_repaint_callback(|_| {});
        panels::show(&mut root_ui(context), &mut state);
    }
}
