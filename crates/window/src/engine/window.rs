//! The window, and what happens in each of its frames.

use bevy::diagnostic::FrameCount;
use bevy::input::keyboard::Key;
use bevy::prelude::*;
use bevy::window::WindowEvent;
use bevy_egui::input::ModifierKeysState;
use bevy_egui::{EguiContexts, EguiInput, EguiInputSet, EguiPrimaryContextPass, egui};

use super::app::{Poll, SharedState, egui_plugin, root_ui};
use super::clock::{self, Clock};
use super::{capture, pace, preferences, probe, sprite_pass, sprites};
use crate::state::WindowState;
use crate::{panels, platform, sound};

/// The frames before this one build the shaders, and the start of the run must not be lost in them.
const STARTING_FRAME: u32 = 12;

/// Gives an app that has Bevy's own plugins all of ours. The run starts by itself if it is to
/// `play`.
pub fn add_window_systems(app: &mut App, mut state: WindowState, play: bool) {
    // The simulation starts at the speed of a film, which is higher.
    state.set_speed(state.speed);
    app.insert_resource(SharedState(state))
        .add_plugins((egui_plugin, sprites::plugin, sprite_pass::plugin))
        .add_plugins(preferences::plugin)
        .add_plugins((clock::plugin, pace::plugin, capture::plugin, probe::plugin))
        .add_systems(
            Update,
            (poll, tick, follow_full_screen, forget_pointer)
                .chain()
                .in_set(Poll),
        )
        .add_systems(
            PreUpdate,
            hold_control
                .after(EguiInputSet::InitReading)
                .before(EguiInputSet::FocusContext),
        )
        .add_systems(EguiPrimaryContextPass, draw_panels);

    if play {
        app.add_systems(Update, start_playing.before(Poll));
    }
}

/// Unless the user has been quicker, and has played it or opened something else.
fn start_playing(
    mut state: ResMut<SharedState>,
    frames: Res<FrameCount>,
    mut has_decided: Local<bool>,
) {
    if *has_decided || frames.0 < STARTING_FRAME || !state.is_answered() {
        return;
    }
    *has_decided = true;

    let snapshot = &state.snapshot;
    let [first_time, _] = snapshot.span;
    let is_untouched = snapshot.run == 0 && !snapshot.playing && snapshot.time == first_time;

    if is_untouched && state.lesson.is_none() && !state.reduces_motion() {
        state.play_or_pause();
    }
}

/// Takes what the simulation has sent.
pub fn poll(mut state: ResMut<SharedState>, clock: Res<Clock>) {
    state.poll(clock.passed);
}

/// Sets how fast the counter ticks, in steps of a tenth per second.
fn tick(state: Res<SharedState>, mut told: Local<f64>) {
    let rate = if state.preferences.sound {
        sound::ticks_per_second(&state.snapshot)
    } else {
        0.0
    };
    let rate = (10.0 * rate).round() / 10.0;

    if std::mem::replace(&mut *told, rate) != rate {
        platform::set_ticks(rate);
    }
}

/// winit would take the canvas alone, and leave the elements of its controls behind.
#[cfg(target_family = "wasm")]
fn follow_full_screen(state: Res<SharedState>, mut told: Local<bool>) {
    if std::mem::replace(&mut *told, state.view.full_screen) != state.view.full_screen {
        platform::host::set_full_screen(state.view.full_screen);
    }
}

#[cfg(not(target_family = "wasm"))]
fn follow_full_screen(state: Res<SharedState>, mut window: Single<&mut Window>) {
    use bevy::window::{MonitorSelection, WindowMode};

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

/// bevy_egui gives each key the modifiers of the frame's end. A Ctrl-V that falls within one slow
/// frame would then be a plain V, and start a clip. So Ctrl and ⌘ stay down for that frame.
fn hold_control(
    keys: Res<ButtonInput<Key>>,
    mut modifiers: ResMut<ModifierKeysState>,
    mut is_holding: Local<bool>,
) {
    let is_let_go = keys.any_just_released([Key::Control, Key::Super]);
    let is_down = |key: Key| keys.pressed(key.clone()) || keys.just_released(key);

    if is_let_go || *is_holding {
        modifiers.ctrl = is_down(Key::Control);
        modifiers.win = is_down(Key::Super);
    }
    *is_holding = is_let_go;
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

/// The whole window, but for the particles.
pub fn draw_panels(mut contexts: EguiContexts, mut state: ResMut<SharedState>) {
    if let Ok(context) = contexts.ctx_mut() {
        // See `pace::stay_asleep`.
        context.set_request_repaint_callback(|_| {});
        panels::show(&mut root_ui(context), &mut state);
    }
}
