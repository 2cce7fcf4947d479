//! The time of each frame.
//!
//! Bevy's own clock may give a frame the time at which the one before it was drawn. After a sleep
//! that is seconds ago, and the tap that has ended the sleep would seem to last that long.

use bevy::platform::time::Instant;
use bevy::prelude::*;
use bevy_egui::{EguiContext, EguiInput, EguiPreUpdateSet};

/// While a button or a finger is down, one frame counts for at most this many seconds. A device
/// that stutters then cannot turn a tap into a hold.
const LONGEST_PRESSED_FRAME: f64 = 0.2;

/// In seconds.
#[derive(Resource)]
pub struct Clock {
    started: Instant,
    /// Since the start.
    pub now: f64,
    /// Since the last frame.
    pub passed: f64,
    /// What egui is told.
    of_panels: f64,
}

/// It also sets egui's time.
pub fn plugin(app: &mut App) {
    let clock = Clock {
        started: Instant::now(),
        now: 0.0,
        passed: 0.0,
        of_panels: 0.0,
    };
    let tell_panels = tell_panels
        .after(EguiPreUpdateSet::ProcessInput)
        .before(EguiPreUpdateSet::BeginPass);

    app.insert_resource(clock)
        .add_systems(First, tick)
        .add_systems(PreUpdate, tell_panels);
}

fn tick(mut clock: ResMut<Clock>) {
    let now = clock.started.elapsed().as_secs_f64();
    clock.passed = now - clock.now;
    clock.now = now;
}

fn tell_panels(mut clock: ResMut<Clock>, panels: Single<(&mut EguiContext, &mut EguiInput)>) {
    let (mut context, mut input) = panels.into_inner();
    let is_pressed = context.get_mut().input(|input| input.pointer.any_down());

    clock.of_panels += if is_pressed {
        clock.passed.min(LONGEST_PRESSED_FRAME)
    } else {
        clock.passed
    };
    input.time = Some(clock.of_panels);
}
