//! A seeded random walk over all controls, with rewinds, twins, lessons, files and restarts of the
//! window mixed in. After each step, `checks` and `legibility` say what must hold.
//!
//! The seed decides every move. How far a playing gas gets before it is paused depends on the
//! machine, so a long walk may not repeat exactly. A failure therefore prints the last moves.

mod checks;
pub mod legibility;
mod moves;
pub mod widgets;

use std::collections::{BTreeMap, VecDeque};
use std::time::{Duration, Instant};

use bevy_egui::egui::Popup;
use hadronbox_core::live::{Command, Snapshot};
use hadronbox_engine::kinematics::Random;

use super::harness::TestWindow;

/// A failure prints so many of the moves before it.
const REMEMBERED_MOVES: usize = 25;

/// A run with more particles than this in all its boxes is heavy. The walk stays in one for a few
/// steps, and does not wait for it to compute more than this many particles times fm/c.
const HEAVY: f64 = 2500.0;
const STEPS_IN_HEAVY_RUN: u32 = 5;
const MOST_EFFORT: f64 = 1e5;

struct Walk {
    /// None only while it is opened again.
    window: Option<TestWindow>,
    random: Random,
    screen: [f32; 2],
    /// The latest last.
    moves: VecDeque<String>,
    steps_in_heavy_run: u32,
}

impl Walk {
    fn window(&mut self) -> &mut TestWindow {
        self.window.as_mut().unwrap()
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[(self.random.uniform() * choices.len() as f64) as usize].clone()
    }

    fn note(&mut self, what: String) {
        self.moves.push_back(what);
        if self.moves.len() > REMEMBERED_MOVES {
            self.moves.pop_front();
        }
    }

    /// One move, and all that is wrong after it.
    fn step(&mut self) -> Vec<String> {
        let before = checks::Before::of(self.window());

        let mut faults = self.make_a_move(&before);
        let mut has_given_up = self.come_to_rest();

        // A lesson plays on by itself a frame after its task is done.
        while self.window().state().snapshot.playing {
            has_given_up |= self.come_to_rest();
        }

        let window = self.window();
        faults.extend(checks::failure(window));
        faults.extend(checks::verdict(window));
        // egui places a menu by the size that it had a frame earlier, and the last answer may have just
        // changed that size.
        if Popup::is_any_open(&window.harness.ctx) {
            window.harness.run_steps(2);
        }
        faults.extend(legibility::faults(window));
        faults.extend(checks::untranslated(window));

        if !has_given_up && faults.is_empty() {
            faults.extend(checks::loss(window, &before));
            faults.extend(checks::saving(window, &before));
        }
        faults
    }

    /// Lets a playing gas get a little further, and pauses it. Returns whether a run that would take
    /// too long has been replaced.
    fn come_to_rest(&mut self) -> bool {
        let mut has_given_up = self.await_answer();
        let stretch = self.pick(&[0.2, 0.5, 3.0, 8.0]);
        let state = self.window().state();

        if state.snapshot.playing {
            let step = state.lesson.as_ref().and_then(|open| open.present_step());
            let end = step.map_or(f64::INFINITY, |step| step.until);
            let goal = (state.snapshot.time.floor() + 1.0 + stretch).min(end);

            let is_heavy = weight(&state.snapshot) > HEAVY;
            state.send(Command::Pause);
            if !is_heavy {
                state.send(Command::Seek(goal));
            }
            has_given_up |= self.await_answer();
        }

        // Nothing draws the frames of a clip here, and a scan would only take the cores.
        let state = self.window().state();
        state.exports.requests.clear();
        state.exports.is_recording = false;
        state.scan.stop();
        state.series_scan.stop();
        state.detector.stop();
        state.lab.checking = Default::default();
        state.poll(0.2);

        let is_heavy = weight(&state.snapshot) > HEAVY;
        self.steps_in_heavy_run = if is_heavy {
            self.steps_in_heavy_run + 1
        } else {
            0
        };

        // Panels take their size from the frame before.
        self.window().harness.run_steps(2);
        has_given_up | self.await_answer()
    }

    fn await_answer(&mut self) -> bool {
        let deadline = Instant::now() + Duration::from_secs(120);
        let mut has_given_up = false;

        self.window().harness.step();
        if self.window().state().is_answered() {
            return false;
        }

        loop {
            // Drawing all the while would take the core from the simulation.
            self.window().state().poll(0.0);
            if self.window().state().is_answered() {
                return self.await_answer() || has_given_up;
            }

            let snapshot = self.window().state().snapshot.clone();

            let effort = weight(&snapshot) * (snapshot.standing.goal - snapshot.time).abs();
            if !has_given_up && snapshot.busy.is_some() && effort > MOST_EFFORT {
                self.start_small_box();
                has_given_up = true;
            }

            assert!(
                Instant::now() < deadline,
                "no answer after {:#?}",
                self.moves
            );
            std::thread::sleep(Duration::from_micros(500));
        }
    }
}

/// About how many particles all its boxes have.
fn weight(snapshot: &Snapshot) -> f64 {
    snapshot.picture.dots.len() as f64 * f64::from(snapshot.boxes)
}

/// Fails with the first case of each kind of fault that it has met.
fn walk(seed: u64, steps: u64) {
    let mut walk = Walk {
        window: Some(TestWindow::new()),
        random: Random::new(seed, 0),
        screen: [1280.0, 1000.0],
        moves: VecDeque::new(),
        steps_in_heavy_run: 0,
    };
    let mut found = BTreeMap::new();

    for step in 0..steps {
        for fault in walk.step() {
            let kind: String = fault
                .chars()
                .filter(|it| it.is_alphabetic())
                .take(40)
                .collect();

            found.entry(kind).or_insert_with(|| {
                println!(
                    "Step {step} on {:?}: {fault}\n  after {:?}\n",
                    walk.screen, walk.moves
                );
                fault
            });
        }
    }
    assert!(found.is_empty(), "seed {seed}: {:#?}", found.values());
}

#[test]
fn a_short_random_walk() {
    walk(1, 1000);
}

#[test]
#[ignore = "takes most of an hour"]
fn a_long_random_walk() {
    let setting =
        |name, usual| std::env::var(name).map_or(usual, |text: String| text.parse().unwrap());
    walk(setting("WALK_SEED", 2), setting("WALK_STEPS", 100_000));
}
