//! The window on a desktop.

use std::sync::Arc;

use bevy::prelude::*;
use bevy::window::{Monitor, PrimaryWindow, WindowResizeConstraints};
use bevy_egui::EguiClipboard;
use hadronbox_core::live::{Command, Link, Source, Start};
use hadronbox_engine::error::{Error, Result};

use super::app::{SharedState, camera};
use super::graphics::{self, DriverPlugin, bevy_plugins};
use super::preferences;
use super::window::add_window_systems;
use crate::platform::data_folder;
use crate::state::{WindowState, Wishes};

/// The first size of the window, in points. At 150% scaling a point is 1.5 pixels.
const USUAL_SIZE: UVec2 = UVec2::new(1280, 720);
/// The first size of the window on a small screen, such as one of 1920 × 1080 pixels at 150%.
const SMALL_SIZE: UVec2 = UVec2::new(1200, 620);
/// What a title bar, a task bar and a dock take of the screen, in points.
const DESKTOP_MARGIN: UVec2 = UVec2::new(80, 100);
/// The status with which Bevy exits at Ctrl-C.
const INTERRUPTED: u8 = 130;

/// Returns when the window is closed.
pub fn open_window(source: Source, start: Start) -> Result<()> {
    let app = graphics::with_display(|| {
        let mut app = App::new();
        app.add_plugins(bevy_plugins(DriverPlugin {
            waits_for_shaders: false,
        }));
        app
    })?;
    let mut app = graphics::require_driver(app)?;

    let snapshot = source.snapshot();
    let mut state = WindowState::new(snapshot, Some(Link::spawn(source, data_folder())?));
    state.keeping.folder = data_folder();
    state.list_kept_runs();

    let wishes = Wishes {
        languages: sys_locale::get_locales().collect(),
        ..default()
    };
    preferences::restore(&mut state, wishes);

    match &start {
        Start::Playing => {}
        Start::Lesson(lesson) => state.begin_lesson(Arc::clone(lesson)),
        Start::Link(address) => state.open_link(address),
        Start::Files(paths) => paths.iter().for_each(|path| state.open_file(path)),
        Start::At(time, desk) => {
            state.send(Command::Seek(*time));
            let restored = state.restore_desk(desk, true);
            state.report_failure(restored);
        }
    }

    add_window_systems(&mut app, state, matches!(start, Start::Playing));
    app.add_plugins(super::reader::plugin)
        .add_systems(Startup, spawn_window)
        .add_systems(Update, copy_link);

    match app.run() {
        AppExit::Error(status) if status.get() != INTERRUPTED => Err(Error::Failure(
            "the graphics driver failed. The next start offers this run again. To try another \
             driver, set the variable WGPU_BACKEND to vulkan, dx12 or gl."
                .into(),
        )),
        _ => Ok(()),
    }
}

/// The clipboard does not say when it refuses, so the link is read back.
fn copy_link(mut state: ResMut<SharedState>, mut clipboard: ResMut<EguiClipboard>) {
    let Some(link) = state.link_to_copy.take() else {
        return;
    };
    clipboard.set_text(&link);

    let outcome = if clipboard.get_text().as_ref() == Some(&link) {
        let news = "The link is copied. Paste it into a hadronbox window, or put the address of \
                    the page in place of its first word.";
        Ok(if link.starts_with("hadronbox.html") {
            news
        } else {
            "The link is copied."
        }
        .into())
    } else {
        let saved = state.exports.write("link", "txt", link.as_bytes());
        saved
            .map(|saved| format!("The clipboard has refused the link, so it is in a file. {saved}"))
    };
    state.report(outcome);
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
