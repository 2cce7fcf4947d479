//! The size of a box against time, which follows from its scenario alone. Times are in fm/c.

use hadronbox_engine::cascade::{Expansion, Growth, Space};
use hadronbox_engine::kinematics::DVec3;

use super::limits::{LONGEST_EDGE, MAX_TIME};
use super::{Action, Intervention, Scenario};
use crate::observables::expansion::Age;

/// T of an expansion, unless it is given.
pub const USUAL_EXPANSION_TIME: f64 = 20.0;

/// The share by which an edge grows in one step, unless it is given.
pub const USUAL_STEP: f64 = 0.02;

/// A run is measured whenever ln V has grown by this, or so many times if that is less often.
const EPOCH_GROWTH: f64 = 0.1;
const MOST_EPOCHS: f64 = 300.0;

/// The box from one change of its size or its expansion to the next.
#[derive(Clone, Copy, Debug)]
pub struct Leg {
    /// That of its beginning, but for the rate.
    age: Age,
    /// At its beginning.
    space: Space,
    /// None if the box keeps that size.
    pub growth: Option<Growth>,
}

/// The legs of a run in their order. There is at least one.
#[derive(Clone, Debug)]
pub struct Course(Vec<Leg>);

impl Leg {
    fn space_at(&self, time: f64) -> Space {
        self.growth.map_or(self.space, |growth| Space::Periodic {
            edges: growth.edges_at(time),
        })
    }

    fn age_at(&self, time: f64) -> Age {
        let Some(growth) = self.growth else {
            return Age { time, ..self.age };
        };
        let factor = growth.scale_at(time) / growth.scale_at(self.age.time);

        Age {
            time,
            duration: self.age.duration + (time - self.age.time),
            growth: self.age.growth + f64::from(growth.kind.dimensions()) * libm::log(factor),
            rate: growth.rate_at(time),
        }
    }

    /// ∫ V dt in fm⁴, from its beginning. With d growing edges, V ∝ aᵈ has the integral V a T / (d + 1).
    fn exposure_at(&self, time: f64) -> f64 {
        let Some(growth) = self.growth else {
            return self.space.volume() * (time - self.age.time);
        };
        let integral = |time| self.space_at(time).volume() * growth.scale_at(time) * growth.time;

        (integral(time) - integral(self.age.time)) / f64::from(growth.kind.dimensions() + 1)
    }

    /// The one that an intervention begins, if it begins one. `step` is that of the scenario.
    fn after(&self, Intervention { at, action }: &Intervention, step: f64) -> Option<Self> {
        let mut next = Self {
            age: Age {
                rate: 0.0,
                ..self.age_at(*at)
            },
            space: self.space_at(*at),
            growth: self.growth,
        };

        match *action {
            Action::Expand(factor) => {
                let stretch = DVec3::splat(libm::cbrt(factor));
                next.space = next.space.stretched(stretch);
                next.growth.iter_mut().for_each(|it| it.edges *= stretch);
            }
            Action::Expansion(kind, time) => next.let_go(kind, time, step),
            _ => return None,
        }
        Some(next)
    }

    fn let_go(&mut self, kind: Expansion, time: f64, step: f64) {
        self.growth = (!kind.is_none()).then_some(Growth {
            kind,
            start: self.age.time,
            time,
            edges: self.space.edges(),
            step,
        });
    }
}

impl Course {
    /// Of a scenario with this `agenda`.
    pub fn new(scenario: &Scenario, agenda: &[Intervention]) -> Self {
        let step = scenario.expansion_step.unwrap_or(USUAL_STEP);
        let time = scenario.expansion_time.unwrap_or(USUAL_EXPANSION_TIME);

        let mut first = Leg {
            age: Age::default(),
            space: scenario.space(),
            growth: None,
        };
        first.let_go(scenario.expansion, time, step);

        let mut legs = vec![first];
        for intervention in agenda {
            legs.extend(legs[legs.len() - 1].after(intervention, step));
        }
        Self(legs)
    }

    /// The leg that holds once these first interventions of its agenda are `done`.
    pub fn leg_after(&self, done: &[Intervention]) -> &Leg {
        &self.0[done.iter().filter(|it| it.action.resizes()).count()]
    }

    /// The leg that holds at `time`, before the interventions of that very time.
    pub fn leg_at(&self, time: f64) -> &Leg {
        let begun = self.0.partition_point(|leg| leg.age.time < time);
        &self.0[begun.saturating_sub(1)]
    }

    /// With its exact edges.
    pub fn space_at(&self, time: f64) -> Space {
        self.leg_at(time).space_at(time)
    }

    /// None unless the box is expanding at that time, or has been.
    pub fn age_at(&self, time: f64) -> Option<Age> {
        Some(self.leg_at(time).age_at(time)).filter(|age| age.rate > 0.0 || age.duration > 0.0)
    }

    /// The first expansion, if there is any.
    pub fn first_growth(&self) -> Option<Growth> {
        self.growing_legs(f64::INFINITY)
            .find_map(|(leg, _)| leg.growth)
    }

    /// ∫ V dt between two times, in fm⁴.
    pub fn exposure(&self, from: f64, to: f64) -> f64 {
        let part = |(leg, end): (&Leg, f64)| {
            let [from, to] = [from, to].map(|time| time.clamp(leg.age.time, end));
            leg.exposure_at(to) - leg.exposure_at(from)
        };
        self.legs_with_ends().map(part).sum()
    }

    /// The edges at the beginning of each leg.
    pub fn first_edges(&self) -> impl Iterator<Item = DVec3> {
        self.0.iter().map(|leg| leg.space.edges())
    }

    /// The first whole fm/c at which a growing edge has the most that we allow, if that ever comes.
    pub fn limit(&self) -> Option<f64> {
        self.legs_with_ends().find_map(|(leg, end)| {
            let growth = leg.growth?;
            let time = growth
                .time_of(LONGEST_EDGE / growth.edges.z)
                .max(leg.age.time)
                .ceil();
            (time < end.min(MAX_TIME)).then_some(time)
        })
    }

    /// When a run that ends at `until` measures its expansion: at both ends of each, and evenly in ln V.
    pub fn epochs(&self, until: f64) -> Vec<f64> {
        let whole = self.leg_at(until).age_at(until).growth;
        let spacing = EPOCH_GROWTH.max(whole / MOST_EPOCHS);
        let mut times = Vec::new();

        for (leg, end) in self.growing_legs(until) {
            let Some(growth) = leg.growth else {
                continue;
            };
            let gain = leg.age_at(end).growth - leg.age.growth;
            let count = (gain / spacing).ceil();
            let stride = gain / count / f64::from(growth.kind.dimensions());

            let first = growth.scale_at(leg.age.time);
            let between = |place| growth.time_of(first * libm::exp(f64::from(place) * stride));

            times.push(leg.age.time);
            times.extend((1..count as u32).map(between));
            times.push(end);
        }
        times.dedup();
        times
    }

    /// Those in which the box expands for some time before `until`, each with its end.
    fn growing_legs(&self, until: f64) -> impl Iterator<Item = (&Leg, f64)> {
        let legs = self
            .legs_with_ends()
            .map(move |(leg, end)| (leg, end.min(until)));
        legs.filter(|(leg, end)| leg.growth.is_some() && leg.age.time < *end)
    }

    fn legs_with_ends(&self) -> impl Iterator<Item = (&Leg, f64)> {
        let ends = self.0.iter().skip(1).map(|next| next.age.time);
        self.0.iter().zip(ends.chain([f64::INFINITY]))
    }
}

impl Scenario {
    /// The size of its box against time.
    #[doc(hidden)]
    pub fn course(&self) -> Course {
        Course::new(self, &self.agenda())
    }

    /// Whether its box is let go at any time.
    #[doc(hidden)]
    pub fn ever_expands(&self) -> bool {
        let lets_go =
            |it: &Intervention| matches!(it.action, Action::Expansion(kind, _) if !kind.is_none());
        !self.expansion.is_none() || self.interventions.iter().any(lets_go)
    }
}
