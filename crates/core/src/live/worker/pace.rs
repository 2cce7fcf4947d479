//! Paces a run against a clock, in pieces short enough to keep answering commands.

/// A piece should take this long to compute, in seconds.
const PIECE_SECONDS: f64 = 0.015;
/// The length of the first piece and of the longest, in fm/c.
const FIRST_PIECE: f64 = 0.01;
const LONGEST_PIECE: f64 = 5.0;
/// Times are whole multiples of this, in fm/c, so that saved interventions read well.
const GRAIN: f64 = 1e-3;
/// A run that falls further behind than this, in seconds, does not try to catch up.
const MOST_LAG: f64 = 0.25;
/// The achieved speed is a running mean over about this many seconds.
const SMOOTHING_SECONDS: f64 = 0.7;

/// How far a run should be by now. Speeds are in fm/c per second, and the clock is in seconds.
pub struct Pace {
    /// The speed that the user asked for.
    pub wanted: f64,
    /// The speed that the processor allows.
    pub achieved: f64,
    /// The length of a piece, in fm/c.
    piece: f64,
    /// How far the run is behind the clock, in fm/c.
    owed: f64,
    /// The clock's reading when the last piece began.
    since: f64,
}

impl Pace {
    /// For a new run, of which we do not know how fast it computes.
    pub fn new(wanted: f64, clock: f64) -> Self {
        Self {
            wanted,
            achieved: wanted,
            piece: FIRST_PIECE,
            owed: 0.0,
            since: clock,
        }
    }

    /// A window that starts anew repeats its speed. That must not change the achieved one, by which the
    /// flashes of a paused picture are drawn.
    pub fn want(&mut self, speed: f64, clock: f64) {
        if speed != self.wanted {
            self.wanted = speed;
            self.restart(clock);
        }
    }

    /// Call this after a pause.
    pub fn restart(&mut self, clock: f64) {
        self.owed = 0.0;
        self.since = clock;
        self.achieved = self.wanted;
    }

    /// Whether the next piece is due at once.
    pub fn is_behind(&self) -> bool {
        self.owed > GRAIN
    }

    /// Has `advance` compute the next piece, from `now` to `goal` at most, in fm/c. A `hurried`
    /// run does not wait for the clock.
    pub fn step(
        &mut self,
        now: f64,
        goal: f64,
        hurried: bool,
        clock: impl Fn() -> f64,
        advance: impl FnOnce(f64),
    ) {
        let start = clock();
        self.catch_up_with(start);

        let length = if hurried {
            self.piece
        } else {
            self.piece.min(self.owed)
        };
        let grains = ((now + length) / GRAIN + 1e-6).floor();
        let next = (grains / GRAIN.recip()).clamp(now, goal.max(now));

        advance(next);
        self.owed = (self.owed - (next - now)).max(0.0);

        // A piece that the clock cut short says nothing about the longest that we can afford.
        let cost = clock() - start;
        if cost > PIECE_SECONDS || length == self.piece {
            let stretch = (PIECE_SECONDS / cost).clamp(0.2, 2.0);
            self.piece = ((next - now) * stretch).clamp(GRAIN, LONGEST_PIECE);
        }
    }

    /// Adds what has come due since the last piece. A slow run piles up no debt: what it cannot
    /// do is written off, and shows as a lower achieved speed.
    fn catch_up_with(&mut self, clock: f64) {
        let passed = clock - self.since;
        self.since = clock;

        let due = self.owed + self.wanted * passed;
        self.owed = due.min(MOST_LAG * self.wanted);

        let lost_speed = (due - self.owed) / passed.max(1e-9);
        let weight = -(-passed / SMOOTHING_SECONDS).exp_m1();
        self.achieved += (self.wanted - lost_speed - self.achieved) * weight;
    }
}
