//! Freeze-out: where a rate Γ for each particle falls below the rate of expansion θ.
//!
//! Γ is noisy, and may cross θ many times. But the reactions' lead,
//!
//! ```text
//! F(t) = ∫ (Γ − θ) dt
//! ```
//!
//! is smooth, and is greatest at the crossing. A line through ln(Γ/θ) against ln V around that maximum
//! then gives the crossing and its error. Times are in fm/c, and temperatures in GeV.

use hadronbox_engine::hadrons::FamilyId;

use super::{Age, Epoch};
use crate::observables::Estimate;

/// Neighbouring intervals are joined until they hold so many events, or ln V has grown by so much.
const ENOUGH_EVENTS: f64 = 200.0;
const WIDEST: f64 = 0.3;

/// The line is fitted this far to either side, in ln V.
const FIT_REACH: f64 = 0.4;

/// F must have fallen by this much, and by so many of its errors, before a crossing is believed.
const LEAST_FALL: f64 = 0.005;
const ERRORS: f64 = 3.0;

/// Finding no event means something once Γ = θ would have given this many.
const SURELY_SOME: f64 = 20.0;

/// The two kinds of freeze-out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freezing {
    /// Γ counts the changes of the final yield.
    Chemical,
    /// Γ counts collisions.
    Kinetic,
}

/// The reactions in one interval of an expansion.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pace {
    /// At its middle.
    pub time: f64,
    growth: f64,
    /// Its length, in time and in ln V.
    duration: f64,
    width: f64,
    events: f64,
    /// ∫ N θ dt: the events that there would be at Γ = θ.
    par: f64,
}

/// Where Γ has fallen below θ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crossing {
    pub time: Estimate,
    pub temperature: Option<Estimate>,
    /// Whether Γ was below θ all along. The time is then that of the start.
    pub is_at_start: bool,
}

/// How a race stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    /// Too little has been counted.
    Unknown,
    /// No such reaction happens at all.
    Idle,
    KeepsUp,
    Frozen(Crossing),
}

/// One kind of reaction against the expansion.
pub struct Race<'a> {
    epochs: &'a [&'a Epoch],
    /// In the order of time.
    pub paces: Vec<Pace>,
}

impl Pace {
    /// Γ/θ. Most events come in pairs, which doubles the variance of their number.
    pub fn ratio(&self) -> Estimate {
        Estimate::new(self.events, (2.0 * self.events).sqrt()).scaled(1.0 / self.par)
    }

    /// Γ in c/fm.
    pub fn rate(&self) -> Estimate {
        self.ratio().scaled(self.width / self.duration)
    }

    /// The mean θ in c/fm.
    pub fn rate_of_expansion(&self) -> f64 {
        self.width / self.duration
    }

    fn is_full(&self) -> bool {
        self.events >= ENOUGH_EVENTS || self.width >= WIDEST
    }

    fn join(&mut self, next: Self) {
        let share = next.width / (self.width + next.width);

        self.time += share * (next.time - self.time);
        self.growth += share * (next.growth - self.growth);
        self.duration += next.duration;
        self.width += next.width;
        self.events += next.events;
        self.par += next.par;
    }
}

impl<'a> Race<'a> {
    /// Of one `family`, or of all together. The `epochs` are in the order of time.
    pub fn new(epochs: &'a [&'a Epoch], kind: Freezing, family: Option<FamilyId>) -> Self {
        let mut readings = epochs.iter().map(|epoch| {
            let sums = epoch.family(family);

            match kind {
                Freezing::Chemical => (epoch.age, sums.final_yield, sums.turnover.changes),
                Freezing::Kinetic => (epoch.age, sums.count, sums.turnover.collisions),
            }
        });

        let mut paces: Vec<Pace> = Vec::new();
        let Some(mut before) = readings.next() else {
            return Self { epochs, paces };
        };

        for now in readings {
            let ((earlier, were, counted), (later, are, events)) = (before, now);
            let width = later.growth - earlier.growth;
            before = now;

            let pace = Pace {
                time: 0.5 * (earlier.time + later.time),
                growth: earlier.growth + 0.5 * width,
                duration: later.duration - earlier.duration,
                width,
                events: events - counted,
                par: 0.5 * (were + are) * width,
            };
            match paces.last_mut() {
                _ if pace.par <= 0.0 => {}
                Some(last) if !last.is_full() => last.join(pace),
                _ => paces.push(pace),
            }
        }

        // A short rest at the end would be all noise.
        if let [.., last, rest] = &mut paces[..]
            && !rest.is_full()
        {
            last.join(*rest);
            paces.pop();
        }
        Self { epochs, paces }
    }

    /// Γ/θ in the latest interval.
    pub fn latest_ratio(&self) -> Option<Estimate> {
        self.paces.last().map(Pace::ratio)
    }

    /// Whether the reactions have fallen behind, and where.
    pub fn fate(&self) -> Fate {
        let sum = |paces: &[Pace], term: fn(&Pace) -> f64| paces.iter().map(term).sum::<f64>();

        if sum(&self.paces, |it| it.par) < SURELY_SOME {
            return Fate::Unknown;
        }
        if sum(&self.paces, |it| it.events) == 0.0 {
            return Fate::Idle;
        }

        // F is greatest after so many paces.
        let (mut lead, mut greatest, mut peak) = (0.0, 0.0, 0);
        for (index, pace) in self.paces.iter().enumerate() {
            lead += (pace.ratio().value - 1.0) * pace.width;
            if lead > greatest {
                (greatest, peak) = (lead, index + 1);
            }
        }

        let noise = sum(&self.paces[peak..], |it| 2.0 * it.width * it.width / it.par).sqrt();
        let has_fallen = greatest - lead > LEAST_FALL.max(ERRORS * noise);

        match (has_fallen, peak) {
            (false, 0) => Fate::Unknown,
            (false, _) => Fate::KeepsUp,
            (true, 0) => Fate::Frozen(self.at_start()),
            (true, _) => Fate::Frozen(self.crossing_at(self.growth_of_crossing(peak))),
        }
    }

    fn at_start(&self) -> Crossing {
        let Age { time, duration, .. } = self.epochs[0].age;

        Crossing {
            time: Estimate::new(time - duration, 0.0),
            temperature: self.epochs[0].temperature,
            is_at_start: true,
        }
    }

    /// ln V where the line is zero, near the start of the pace at `peak`.
    fn growth_of_crossing(&self, peak: usize) -> Estimate {
        let middle = self.paces[peak].growth - 0.5 * self.paces[peak].width;

        // Each point is x, ln(Γ/θ), and the weight 1/σ².
        let near = self.paces.iter().enumerate().filter(|(index, pace)| {
            let is_next = *index == peak || index + 1 == peak;
            pace.events > 0.0 && (is_next || (pace.growth - middle).abs() < FIT_REACH)
        });
        let points: Vec<[f64; 3]> = near
            .map(|(_, it)| [it.growth - middle, it.ratio().value.ln(), 0.5 * it.events])
            .collect();

        let sum = |term: &dyn Fn(f64, f64) -> f64| -> f64 {
            points
                .iter()
                .map(|&[x, y, weight]| weight * term(x, y))
                .sum()
        };
        let weight = sum(&|_, _| 1.0);
        let (mean_x, mean_y) = (sum(&|x, _| x) / weight, sum(&|_, y| y) / weight);
        let spread = sum(&|x, _| (x - mean_x).powi(2));
        let slope = sum(&|x, y| (x - mean_x) * y) / spread;

        let zero = mean_x - mean_y / slope;
        let error = (1.0 / weight + (zero - mean_x).powi(2) / spread).sqrt() / slope.abs();

        if slope < 0.0 && zero.abs() < FIT_REACH {
            Estimate::new(middle + zero, error)
        } else {
            Estimate::new(middle, FIT_REACH)
        }
    }

    /// The time and the temperature at this ln V, between the two epochs around it.
    fn crossing_at(&self, growth: Estimate) -> Crossing {
        let at = |growth: f64, read: fn(&Epoch) -> Option<f64>| {
            let after = self.epochs.partition_point(|it| it.age.growth < growth);
            let after = after.clamp(1, self.epochs.len() - 1);
            let [earlier, later] = [self.epochs[after - 1], self.epochs[after]];

            let width = (later.age.growth - earlier.age.growth).max(f64::MIN_POSITIVE);
            let share = ((growth - earlier.age.growth) / width).clamp(0.0, 1.0);
            Some(read(earlier)? * (1.0 - share) + read(later)? * share)
        };

        // A slope from two near epochs would be mostly their noise.
        let reach = growth.error.max(0.5 * FIT_REACH);
        let estimate = |read| {
            let rise = at(growth.value + reach, read)? - at(growth.value - reach, read)?;
            let error = 0.5 * rise.abs() * growth.error / reach;
            Some(Estimate::new(at(growth.value, read)?, error))
        };

        let own_error = at(growth.value, |it| Some(it.temperature?.error)).unwrap_or(0.0);
        let temperature = estimate(|it| Some(it.temperature?.value));

        Crossing {
            time: estimate(|it| Some(it.age.time)).unwrap_or_default(),
            temperature: temperature.map(|it| Estimate::new(it.value, it.error.hypot(own_error))),
            is_at_start: false,
        }
    }
}

impl Fate {
    /// None unless it has frozen.
    pub fn crossing(self) -> Option<Crossing> {
        match self {
            Self::Frozen(crossing) => Some(crossing),
            _ => None,
        }
    }
}
