//! The window, and what happens in each of its frames.

use std::path::PathBuf;

use bevy::prelude::*;
use bevy::window::{
    MonitorSelection, PrimaryWindow, WindowEvent, WindowMode, WindowResizeConstraints,
};
use bevy_egui::{EguiContexts, EguiInput, EguiPrimaryContextPass, egui};

use super::{
    TheDesk, camera, capture, default_plugins, egui_plugin, graphics, pace, probe, root, sprites,
};
use crate::error::{Error, Result};
use crate::live::{Lesson, Link, Source};
use crate::viewer::desk::Desk;
use crate::viewer::panels;

#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct Poll;

/// Where the run is kept for the next start, and the run that the last start left there.
fn autosave() -> (Option<PathBuf>, Option<PathBuf>) {
    let folder = dirs::data_local_dir()
        .map(|folder| folder.join("hadronbox"))
        .filter(|folder| std::fs::create_dir_all(folder).is_ok());
    let Some([current, last]) =
        folder.map(|folder| ["current.hadronbox", "last.hadronbox"].map(|name| folder.join(name)))
    else {
        return (None, None);
    };
    // If the last start kept nothing, the one before it is still offered.
    let _ = std::fs::rename(&current, &last);
    (Some(current), last.is_file().then_some(last))
}

/// Returns when the window is closed. The run starts by itself if it is to `play`.
pub fn open_window(source: Source, lesson: Option<Lesson>, play: bool) -> Result<()> {
    let window = Window {
        title: "hadronbox".into(),
        resolution: (1280, 720).into(),
        resize_constraints: WindowResizeConstraints {
            min_width: 64.0,
            min_height: 64.0,
            ..default()
        },
        ..default()
    };
    let mut app = graphics::with_display(|| {
        let mut app = App::new();
        app.add_plugins(default_plugins(WindowPlugin {
            primary_window: Some(window),
            ..default()
        }));
        app
    })?;
    let ((current, last_run), snapshot) = (autosave(), source.snapshot());
    let mut desk = Desk::new(Some(Link::spawn(source, current)?));
    desk.take(snapshot);
    desk.last_run = last_run;
    let play = play && lesson.is_none();
    lesson
        .into_iter()
        .for_each(|lesson| desk.begin_lesson(lesson));
    // The first frames build the shaders, and the start of the run must not be lost in them.
    let start = move |mut desk: ResMut<TheDesk>, frames: Res<bevy::diagnostic::FrameCount>| {
        if play
            && frames.0 == 12
            && !desk.now.playing
            && desk.now.time == desk.now.span[0]
            && desk.lesson.is_none()
        {
            desk.play_or_pause();
        }
    };
    app.add_plugins((
        egui_plugin,
        sprites::plugin,
        pace::plugin,
        capture::plugin,
        probe::plugin,
    ))
    .insert_resource(TheDesk(desk))
    .add_systems(Startup, |mut commands: Commands| {
        commands.spawn(camera());
    })
    .add_systems(
        Update,
        (start, poll, fit_screen, forget_pointer)
            .chain()
            .in_set(Poll),
    )
    .add_systems(EguiPrimaryContextPass, draw);
    match app.run() {
        AppExit::Success => Ok(()),
        AppExit::Error(code) if code.get() == 130 => Ok(()),
        AppExit::Error(_) => Err(Error::Failure(
            "the graphics driver failed. The next start offers this run again.".into(),
        )),
    }
}

fn poll(mut desk: ResMut<TheDesk>, time: Res<Time<Real>>) {
    desk.poll(time.delta_secs_f64());
}

/// bevy_egui leaves the pointer where it was last seen, and a tooltip there would stay for ever.
fn forget_pointer(mut events: MessageReader<WindowEvent>, mut input: Single<&mut EguiInput>) {
    let moves = events.read().filter(|event| {
        matches!(
            event,
            WindowEvent::CursorLeft(_) | WindowEvent::CursorMoved(_)
        )
    });
    if let Some(WindowEvent::CursorLeft(_)) = moves.last() {
        input.events.push(egui::Event::PointerGone);
    }
}

fn draw(mut contexts: EguiContexts, mut desk: ResMut<TheDesk>) {
    if let Ok(context) = contexts.ctx_mut() {
        // See `pace::stay_asleep`.
        context.set_request_repaint_callback(|_| {});
        panels::show(&mut root(context), &mut desk);
    }
}

fn fit_screen(desk: Res<TheDesk>, mut window: Single<&mut Window, With<PrimaryWindow>>) {
    let wanted = if desk.view.full_screen {
        WindowMode::BorderlessFullscreen(MonitorSelection::Current)
    } else {
        WindowMode::Windowed
    };
    if window.mode != wanted {
        window.mode = wanted;
    }
}
