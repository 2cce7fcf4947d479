//! Feeds the recorder with screenshots, and keeps the window open until it has what it needs.

use bevy::diagnostic::FrameCount;
use bevy::prelude::*;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::window::WindowCloseRequested;

use super::app::{Poll, SharedState};
use super::recorder::{FrameTime, Recorder};

/// A closing window waits at most this many seconds for a frame. A hidden one may never get it.
const LONGEST_WAIT: f64 = 5.0;

/// A wish to end the app, by the close button or by Ctrl-C.
struct Closing {
    exit: AppExit,
    /// In seconds since the start.
    since: f64,
}

/// It also answers the window's close button.
pub fn plugin(app: &mut App) {
    app.init_resource::<Recorder>()
        .add_systems(Update, record.in_set(Poll))
        .add_systems(Last, close_once_recorded);
}

fn record(
    mut commands: Commands,
    mut state: ResMut<SharedState>,
    mut recorder: ResMut<Recorder>,
    time: Res<Time<Real>>,
    frames: Res<FrameCount>,
) {
    let now = FrameTime {
        number: frames.0,
        seconds: time.elapsed_secs_f64(),
    };
    for request in state.exports.requests.drain(..) {
        recorder.request(request, now);
    }

    if recorder.wants_frame(now) {
        let deliver = move |screenshot: On<ScreenshotCaptured>, mut recorder: ResMut<Recorder>| {
            recorder.take_frame(&screenshot.image, now);
        };
        commands
            .spawn(Screenshot::primary_window())
            .observe(deliver);
    }

    if let Some(outcome) = recorder.poll() {
        state.report(outcome);
    }
    state.exports.is_recording = recorder.is_recording();
    state.exports.is_capturing = recorder.is_busy();
}

/// Holds back every wish to exit while a picture or a clip has no frame yet.
fn close_once_recorded(
    mut close_requests: MessageReader<WindowCloseRequested>,
    mut exits: ResMut<Messages<AppExit>>,
    state: Res<SharedState>,
    recorder: Res<Recorder>,
    time: Res<Time<Real>>,
    mut closing: Local<Option<Closing>>,
) {
    let now = time.elapsed_secs_f64();
    let clicked = close_requests.read().last().map(|_| AppExit::Success);
    if let Some(exit) = exits.drain().last().or(clicked) {
        closing.get_or_insert(Closing { exit, since: now });
    }

    let is_waiting = recorder.lacks_frames() || !state.exports.requests.is_empty();
    if let Some(closing) = &*closing
        && (!is_waiting || now > closing.since + LONGEST_WAIT)
    {
        exits.write(closing.exit.clone());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::encode::tests::frame;
    use crate::state::WindowState;
    use hadronbox_core::live::Snapshot;
    use hadronbox_engine::reactions::Model;

    #[test]
    fn the_close_button_ends_the_app_once_the_last_picture_has_its_frame() {
        let folder = tempfile::tempdir().unwrap();
        let mut state = WindowState::new(Snapshot::empty(Model::default().physics()), None);
        state.exports.folder = folder.path().into();
        state.save_picture();

        let mut app = App::new();
        app.insert_resource(SharedState(state))
            .init_resource::<Time<Real>>()
            .init_resource::<FrameCount>()
            .add_message::<WindowCloseRequested>()
            .add_plugins(plugin);

        app.world_mut().write_message(WindowCloseRequested {
            window: Entity::PLACEHOLDER,
        });
        app.update();
        assert_eq!(app.should_exit(), None);

        let later = FrameTime {
            number: 10,
            seconds: 0.2,
        };
        app.world_mut()
            .resource_mut::<Recorder>()
            .take_frame(&frame(8), later);
        app.update();
        assert_eq!(app.should_exit(), Some(AppExit::Success));

        drop(app);
        assert!(folder.path().join("picture-1.png").exists());
    }
}
