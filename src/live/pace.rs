//! Paces a run against the wall clock, in pieces short enough to keep answering commands.

use std::time::Instant;

/// A piece should take this long to compute, in seconds.
const PIECE: f64 = 0.015;
/// Times are whole multiples of this, in fm/c, so that saved interventions read well.
const GRAIN: f64 = 1e-3;

pub struct Pace {
    /// What the user asked for, in fm/c per second.
    pub wanted: f64,
    /// What is achieved.
    pub achieved: f64,
    /// The length of a piece, in fm/c.
    piece: f64,
    /// How far the run is behind the wall clock, in fm/c.
    owed: f64,
    since: Instant,
}

impl Pace {
    pub fn new(wanted: f64) -> Self {
        Self {
            wanted,
            achieved: wanted,
            piece: 0.01,
            owed: 0.0,
            since: Instant::now(),
        }
    }

    /// Call this after a pause or a change of speed.
    pub fn restart(&mut self) {
        (self.owed, self.since, self.achieved) = (0.0, Instant::now(), self.wanted);
    }

    pub fn is_behind(&self) -> bool {
        self.owed > GRAIN
    }

    /// Has `advance` compute the next piece, from `now` to `goal` at most. A `hurried` run does
    /// not wait for the clock.
    pub fn step(&mut self, now: f64, goal: f64, hurried: bool, advance: impl FnOnce(f64)) {
        let start = Instant::now();
        let passed = (start - std::mem::replace(&mut self.since, start)).as_secs_f64();
        // A slow run does not pile up a debt; it shows its true speed.
        let due = self.owed + self.wanted * passed;
        self.owed = due.min(0.25 * self.wanted);
        let length = if hurried {
            self.piece
        } else {
            self.piece.min(self.owed)
        };
        let next =
            (((now + length) / GRAIN + 1e-6).floor() / GRAIN.recip()).clamp(now, goal.max(now));
        advance(next);
        let cost = start.elapsed().as_secs_f64();
        if cost > PIECE || length == self.piece {
            self.piece = ((next - now) * (PIECE / cost).clamp(0.2, 2.0)).clamp(GRAIN, 5.0);
        }
        let lost = (due - self.owed) / passed.max(1e-9);
        self.achieved += (self.wanted - lost - self.achieved) * -(-passed / 0.7).exp_m1();
        self.owed = (self.owed - (next - now)).max(0.0);
    }
}
