//! The window in a browser. `web/page.js` calls the functions that are exported here.

use std::cell::RefCell;
use std::path::Path;

use bevy::diagnostic::FrameCount;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::window::WindowResizeConstraints;
use bevy::winit::{EventLoopProxy, EventLoopProxyWrapper, WinitUserEvent};
use hadronbox_core::live::{Command, KeptRun, Link, Permalink, Snapshot};
use hadronbox_engine::browser;
use hadronbox_engine::error::Error;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use super::app::{Poll, SharedState, camera};
use super::preferences;
use super::window::{add_window_systems, poll};
use crate::platform::host;
use crate::state::{SharedLink, WindowState, Wishes};

/// The shaders and the layout need this many frames, which the page's cover hides.
const HIDDEN_FRAMES: u32 = 4;

/// Something that the page wants done to the window.
type Errand = Box<dyn FnOnce(&mut WindowState)>;

thread_local! {
    /// They wait for the next frame.
    static ERRANDS: RefCell<Vec<Errand>> = RefCell::default();
    /// Brings that frame about, if the window sleeps.
    static ALARM: RefCell<Option<EventLoopProxy<WinitUserEvent>>> = RefCell::default();
    /// The state of a window that has ended, for the next one to go on with.
    static BEQUEST: RefCell<Option<WindowState>> = RefCell::default();
}

/// Opens the window on the page's canvas, once the simulation has sent its first snapshot.
///
/// `fragment` is that of the page's address, with its `#`, or empty. `own_run` is the JSON of the
/// run that this tab has shown before a reload, which goes before that. A window that follows
/// another goes on where that one ended.
#[wasm_bindgen(js_name = openWindow)]
pub fn open_window(fragment: &str, own_run: Option<String>) -> Result<(), JsError> {
    let (state, play) = match BEQUEST.take() {
        Some(state) => (state, false),
        None => first_state(fragment, own_run.as_deref())?,
    };

    let window = Window {
        title: "hadronbox".into(),
        canvas: Some("canvas".into()),
        fit_canvas_to_parent: true,
        // The browser keeps its own keys, such as those that reload and paste.
        prevent_default_event_handling: false,
        resize_constraints: WindowResizeConstraints {
            min_width: 64.0,
            min_height: 64.0,
            ..default()
        },
        ..default()
    };
    let plugins = DefaultPlugins
        .set(WindowPlugin {
            primary_window: Some(window),
            ..default()
        })
        .set(LogPlugin {
            level: Level::ERROR,
            ..default()
        });

    let mut app = App::new();
    app.add_plugins(plugins);
    add_window_systems(&mut app, state, play);
    app.add_plugins(super::mirror::plugin)
        .add_systems(Startup, start)
        .add_systems(Update, (run_errands.in_set(Poll).after(poll), uncover));

    // This returns at once, and the browser calls the app for each frame.
    app.run();
    Ok(())
}

/// With whether the run is to start by itself.
fn first_state(fragment: &str, own_run: Option<&str>) -> Result<(WindowState, bool), JsError> {
    let mut link = Link::default();
    let snapshot = link
        .take_snapshot()
        .ok_or_else(|| JsError::new("no snapshot has come"))?;
    let mut state = WindowState::new(snapshot, Some(link));

    preferences::restore(&mut state, wishes());

    let (language, subject) = Permalink::split_language(fragment);
    if !resume(&mut state, own_run) && subject != "#" {
        state.open_link(&subject);
    }
    if let Some(tag) = language {
        state.speak_for_link(&tag);
    }
    if state.reduces_motion() && !state.is_answered() {
        state.send(Command::Pause);
    }

    // A link that is refused leaves the default gas, under its message.
    let play = state.is_answered();
    Ok((state, play))
}

fn wishes() -> Wishes {
    serde_json::from_str(&host::wishes()).unwrap_or_default()
}

/// Goes on with the kept run of this `json`, and plays it if it was playing. Returns whether there
/// is such a run.
fn resume(state: &mut WindowState, json: Option<&str>) -> bool {
    let Some(run) = json.and_then(|json| serde_json::from_str::<KeptRun>(json).ok()) else {
        return false;
    };
    let plays = run.mark.as_ref().is_some_and(|mark| mark.plays);

    state.continue_run(run);
    if plays {
        state.send(Command::Play(None));
    }
    true
}

fn start(mut commands: Commands, alarm: Res<EventLoopProxyWrapper>) {
    commands.spawn(camera());
    ALARM.set(Some((**alarm).clone()));
}

fn run_errands(mut state: ResMut<SharedState>, mut exits: MessageWriter<AppExit>) {
    for errand in ERRANDS.take() {
        errand(&mut state);
    }

    if let Some(address) = state.link_to_copy.take() {
        host::copy_link(&address);
    }

    // All that Bevy has put on the graphics card is gone, so only a new app can draw again.
    if host::is_context_lost() {
        exits.write(AppExit::Success);
    }
}

fn uncover(frames: Res<FrameCount>) {
    if frames.0 == HIDDEN_FRAMES {
        host::window_shown();
    }
}

/// Bevy drops its resources when the app ends, for whatever reason.
impl Drop for SharedState {
    fn drop(&mut self) {
        let empty = WindowState::new(Snapshot::empty(&self.snapshot.physics), None);

        BEQUEST.set(Some(std::mem::replace(&mut self.0, empty)));
        host::window_closed();
    }
}

fn order(errand: impl FnOnce(&mut WindowState) + 'static) {
    ERRANDS.with_borrow_mut(|errands| errands.push(Box::new(errand)));
    wake();
}

/// Has a sleeping window look at what has come for it.
#[wasm_bindgen]
pub fn wake() {
    if let Some(alarm) = ALARM.with_borrow(Option::clone) {
        // A window that has ended needs no waking.
        let _ = alarm.send_event(WinitUserEvent::WakeUp);
    }
}

/// Opens a file that the user has picked or dropped.
#[wasm_bindgen(js_name = openFile)]
pub fn open_file(name: String) {
    order(move |state| state.open_file(Path::new(&name)));
}

/// Lays a file that the user has picked or dropped over the plots.
#[wasm_bindgen(js_name = layOver)]
pub fn lay_over(name: String) {
    order(move |state| state.lay_over(Path::new(&name)));
}

/// Opens the link that the user has put into the address bar.
#[wasm_bindgen(js_name = openLink)]
pub fn open_link(fragment: String) {
    order(move |state| state.open_link(&fragment));
}

/// Goes back to a run of this tab's history, which is given as JSON.
#[wasm_bindgen(js_name = resumeRun)]
pub fn resume_run(json: String) {
    order(move |state| _ = resume(state, Some(&json)));
}

/// Starts another simulation in place of one that has failed, with the run of this `json` if any.
#[wasm_bindgen(js_name = recoverRun)]
pub fn recover_run(json: Option<String>, message: String) {
    order(move |state| {
        browser::restart_simulation();
        state.relink(Link::default());

        resume(state, json.as_deref());
        state.send(Command::Pause);
        state.report(Err(Error::Failure(message)));
    });
}

/// Offers the runs that no tab shows. They are a JSON list, the latest first.
#[wasm_bindgen(js_name = offerRuns)]
pub fn offer_runs(json: String) {
    let entries: Vec<serde_json::Value> = serde_json::from_str(&json).unwrap_or_default();

    // One that cannot be read must not hide the others.
    let runs = entries
        .into_iter()
        .filter_map(|entry| serde_json::from_value(entry).ok());
    let runs = runs.collect();
    order(|state| state.keeping.runs = runs);
}

/// Follows a change of the browser's theme, or of its wish for less motion.
#[wasm_bindgen(js_name = followWishes)]
pub fn follow_wishes() {
    order(|state| {
        state.wishes = wishes();
        if !state.view.projector {
            state.follow_screen();
        }
    });
}

/// Says whether the page has the full screen, which the browser's own keys change too.
#[wasm_bindgen(js_name = noteFullScreen)]
pub fn note_full_screen(is_full: bool) {
    order(move |state| state.view.full_screen = is_full);
}

/// Shows a link to be copied by hand, and the `cause` of that.
#[wasm_bindgen(js_name = showLink)]
pub fn show_link(address: String, cause: String) {
    order(|state| {
        state.shared_link = Some(SharedLink {
            address,
            cause: Some(cause),
            ..default()
        })
    });
}

/// Tells the user of something that the page has done.
#[wasm_bindgen(js_name = showNews)]
pub fn show_news(message: String) {
    order(|state| state.report(Ok(message)));
}

/// Shows the user a problem that the page has met.
#[wasm_bindgen(js_name = showProblem)]
pub fn show_problem(message: String) {
    order(|state| state.report(Err(Error::Failure(message))));
}
