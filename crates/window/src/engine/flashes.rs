//! Counts the flashes in real frames of the whole window, as WCAG 2.1 defines them in its criterion
//! 2.3.1. The frames lie 1/60 s apart in the window's own time, however long each takes to draw.

use bevy::prelude::Image;
use bevy_egui::egui::{Color32, Rgba};
use hadronbox_core::live::{Plan, Session, Source, Stage};
use hadronbox_core::scenario::Scenario;

use super::film::{Film, OffscreenApp};
use crate::panels;
use crate::scene::{Orbit, Steadiness};
use crate::state::{USUAL_SPEED, WindowState};

/// The screen and the field of the criterion, in pixels.
const SCREEN: [usize; 2] = [1024, 768];
const FIELD: [usize; 2] = [341, 256];
const FRAMES_PER_SECOND: u32 = 60;
/// The share of a field that may flash more than three times a second.
const ALLOWED: f64 = 0.25;

/// Follows one quantity of one pixel, and counts its turns.
#[derive(Clone, Copy)]
struct Swings {
    /// The extremes since the last change that counted.
    lowest: f32,
    highest: f32,
    /// Whether that was a rise.
    rose: Option<bool>,
    changes: u32,
}

impl Swings {
    const NONE: Self = Self {
        lowest: f32::MAX,
        highest: f32::MIN,
        rose: None,
        changes: 0,
    };

    /// A change counts if it is at least `least`, and opposes the one before.
    fn add(&mut self, value: f32, least: f32) {
        self.lowest = self.lowest.min(value);
        self.highest = self.highest.max(value);

        let rises = self.rose != Some(true) && value >= self.lowest + least;
        let falls = self.rose != Some(false) && value <= self.highest - least;
        if rises || falls {
            *self = Self {
                lowest: value,
                highest: value,
                rose: Some(rises),
                changes: self.changes + 1,
            };
        }
    }
}

/// The largest share of a field that has more than three general flashes, or red ones, in these frames.
/// A flash is a pair of opposing changes. Those among bright colours count too, which is stricter.
fn flashing_share(frames: impl Iterator<Item = Image>) -> f64 {
    let mut pixels = vec![[Swings::NONE; 2]; SCREEN[0] * SCREEN[1]];
    let linear: Vec<f32> = (0..=255)
        .map(|byte| Rgba::from(Color32::from_gray(byte)).r())
        .collect();

    for frame in frames {
        for ([general, red], bytes) in pixels.iter_mut().zip(frame.data.unwrap().chunks(4)) {
            let [r, g, b] = [0, 1, 2].map(|channel| linear[usize::from(bytes[channel])]);
            general.add(0.2126 * r + 0.7152 * g + 0.0722 * b, 0.1);

            let is_saturated = r >= 0.8 * (r + g + b);
            red.add(
                if is_saturated {
                    320.0 * (r - g - b)
                } else {
                    0.0
                },
                20.0,
            );
        }
    }

    // Each entry sums all pixels above it and to its left.
    let width = SCREEN[0] + 1;
    let mut sums = vec![0; width * (SCREEN[1] + 1)];
    for (place, swings) in pixels.iter().enumerate() {
        let at = (place / SCREEN[0] + 1) * width + place % SCREEN[0] + 1;
        let flashes = i32::from(swings.iter().any(|it| it.changes > 6));
        sums[at] = flashes + sums[at - 1] + sums[at - width] - sums[at - width - 1];
    }

    let corners = (0..=SCREEN[1] - FIELD[1])
        .flat_map(|y| (0..=SCREEN[0] - FIELD[0]).map(move |x| y * width + x));
    let [across, down] = [FIELD[0], FIELD[1] * width];
    let most = corners
        .map(|at| sums[at + down + across] - sums[at + down] - sums[at + across] + sums[at])
        .max();
    f64::from(most.unwrap()) / (FIELD[0] * FIELD[1]) as f64
}

fn source(keys: &str) -> Source {
    let scenario = Scenario::from_toml(&format!("events = 1\n{keys}")).unwrap();
    let mut session = Session::new(&Plan {
        scenario,
        what_if: None,
    })
    .unwrap();

    // A collision is densest just after the nuclei have met.
    let is_collision = session.snapshot().is_collision();
    session.advance_to(if is_collision { 4.0 } else { 15.0 });
    session.into()
}

/// Plays for a second, and then counts for another. `prepare` changes the state before each frame.
fn play(app: &mut OffscreenApp, speed: f64, prepare: impl Fn(&mut WindowState)) -> f64 {
    let seconds = 1.0 / f64::from(FRAMES_PER_SECOND);
    let advance = |app: &mut OffscreenApp| {
        app.source
            .advance_to(app.source.time() + speed * seconds, speed);
        let mut snapshot = app.source.snapshot();
        (snapshot.playing, snapshot.speed) = (true, speed);

        let mut state = app.state();
        state.speed = speed;
        state.take(snapshot);
        state.poll(seconds);
        state.clock = state.snapshot.time;
        prepare(&mut state);
    };

    app.state().steadiness = Steadiness::default();
    (0..FRAMES_PER_SECOND).for_each(|_| advance(app));
    app.picture(8).unwrap();

    flashing_share((0..=FRAMES_PER_SECOND).map(|_| {
        advance(app);
        app.picture(0).unwrap()
    }))
}

#[test]
#[ignore = "needs a graphics driver"]
fn the_window_flashes_no_more_than_allowed_at_any_speed() {
    let size = SCREEN.map(|pixels| pixels as u32);
    let film = Film {
        path: "".into(),
        times: Vec::new(),
        speed: 1.0,
        size,
        plots: false,
        light: false,
    };
    let mut app = OffscreenApp::new(source(""), &film, panels::show).unwrap();

    let unguarded = play(&mut app, 10.0, |state| {
        state.steadiness = Steadiness::default()
    });
    println!("without the guard, at 10: {unguarded:.3}");
    assert!(unguarded > 2.0 * ALLOWED);

    let whole_gas = "model = 'full'\ntemperature = 0.16\nstart = 'thermal'";
    let billiards = "energy_density = 0.2\noff = ['all']\non = ['elastic']";
    let sea = include_str!("../../../../assets/scenarios/fermi-sea.toml");
    let pions = include_str!("../../../../assets/scenarios/bose-pions.toml");
    let fireball = include_str!("../../../../assets/scenarios/fireball.toml");
    let tube = include_str!("../../../../assets/scenarios/shock-tube.toml");
    let lead = include_str!("../../../../assets/scenarios/pb-pb.toml");
    let mut worst = 0.0_f64;

    for (keys, stage, light, speed) in [
        ("", Stage::Box, false, USUAL_SPEED),
        ("", Stage::Box, true, USUAL_SPEED),
        ("", Stage::Box, true, 1.2),
        ("", Stage::Box, false, 4.0),
        ("", Stage::Box, true, 10.0),
        ("", Stage::Box, false, 1000.0),
        (whole_gas, Stage::Box, true, USUAL_SPEED),
        (billiards, Stage::Box, true, 8.0),
        (fireball, Stage::Box, true, 4.0),
        (tube, Stage::Box, true, 2.1),
        (lead, Stage::Box, false, 0.6),
        (lead, Stage::Box, true, USUAL_SPEED),
        (lead, Stage::Box, true, 4.0),
        ("", Stage::Momenta, true, USUAL_SPEED),
        (sea, Stage::Momenta, true, 5.0),
        (pions, Stage::Momenta, true, 8.0),
    ] {
        app.source = source(keys);
        let share = play(&mut app, speed, |state| {
            (state.view.stage, state.view.light) = (stage, light);

            // Seen so, a fireball covers most of the screen.
            if keys == lead {
                state.orbit = Orbit::ALONG_BEAM;
            }
        });

        let Steadiness { size, stills } = &app.state().steadiness;
        println!(
            "{:.30} in {stage:?} at {speed}, light {light}: {share:.3}, size {size:.2}, stills {}",
            keys.lines().next().unwrap_or("The default box"),
            stills.is_some()
        );
        assert!(speed > USUAL_SPEED || keys == lead || stills.is_none());
        worst = worst.max(share);
    }
    assert!(worst <= ALLOWED, "{worst}");
}
