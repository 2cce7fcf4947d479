//! A box that expands with its gas. Lengths are in fm, and times in fm/c.
//!
//! From the time t₀ on, the edges that grow do so by the factor
//!
//! ```text
//! a(t) = 1 + (t − t₀) / T
//! ```
//!
//! The cell moves with the gas, so no flow appears in it. Each coordinate grows with its edge, and that
//! component of each momentum shrinks by the same factor, as a wavelength would.
//!
//! The cascade needs straight tracks, so the box grows in steps. Between two of them it has the size
//! of the middle of that interval, which leaves an error of second order. The times of the steps follow
//! from a(t) alone, and so no output changes them.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use crate::input::choose;
use crate::kinematics::DVec3;

/// An expansion with a longer T has smaller steps, so that they still come more often than collisions.
const SLOW: f64 = 25.0;

/// Which edges of the box grow.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray,
)]
#[serde(try_from = "String", into = "&'static str")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Expansion {
    /// The box keeps its size.
    #[default]
    None,
    /// All three, as in the universe.
    Hubble,
    /// That along z, as between two nuclei that fly apart.
    Bjorken,
}

/// One expansion at one rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Growth {
    pub kind: Expansion,
    /// t₀ and T.
    pub start: f64,
    pub time: f64,
    /// Those at a = 1.
    pub edges: DVec3,
    /// No edge grows by more than this share in one step.
    pub step: f64,
}

/// The time between two steps.
pub(super) struct Interval {
    pub until: f64,
    /// Those of its middle.
    pub edges: DVec3,
}

impl Expansion {
    /// How many edges grow.
    #[doc(hidden)]
    pub fn dimensions(self) -> i32 {
        match self {
            Self::None => 0,
            Self::Hubble => 3,
            Self::Bjorken => 1,
        }
    }

    /// As it stands in a file.
    #[doc(hidden)]
    pub fn name(self) -> &'static str {
        self.into()
    }

    #[doc(hidden)]
    pub fn is_none(&self) -> bool {
        *self == Self::None
    }
}

/// From `hubble`, `bjorken` or `none`, in any letter case.
impl std::str::FromStr for Expansion {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let kinds: Vec<_> = Self::VARIANTS.iter().map(|it| (it.name(), *it)).collect();
        choose("expansion", text, &kinds)
    }
}

impl TryFrom<String> for Expansion {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl Growth {
    /// a(t).
    pub fn scale_at(&self, time: f64) -> f64 {
        1.0 + (time - self.start) / self.time
    }

    /// The time at which a(t) has this value.
    pub fn time_of(&self, scale: f64) -> f64 {
        self.start + self.time * (scale - 1.0)
    }

    /// The exact ones, with no regard to the steps.
    pub fn edges_at(&self, time: f64) -> DVec3 {
        let scale = self.scale_at(time);

        match self.kind {
            Expansion::None => self.edges,
            Expansion::Hubble => self.edges * scale,
            Expansion::Bjorken => self.edges * DVec3::new(1.0, 1.0, scale),
        }
    }

    /// θ = V̇/V in c/fm. It is 3ȧ/a for Hubble's expansion, and 1/τ for Bjorken's.
    pub fn rate_at(&self, time: f64) -> f64 {
        f64::from(self.kind.dimensions()) / (self.time * self.scale_at(time))
    }

    /// The one that goes on from `time`. The steps are evenly spaced in ln a.
    pub(super) fn interval_after(&self, time: f64) -> Interval {
        let stride = libm::log1p(self.step * (SLOW / self.time).min(1.0));
        let time_of_step = |number: f64| self.start + self.time * libm::expm1(number * stride);

        // The logarithm may round either way, so the count starts below its result.
        let mut number = (libm::log1p((time - self.start) / self.time) / stride).floor() - 1.0;
        while time_of_step(number + 1.0) <= time {
            number += 1.0;
        }

        let until = time_of_step(number + 1.0);
        Interval {
            until,
            edges: self.edges_at(0.5 * (time_of_step(number) + until)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::{Cascade, Particle, Reaction, test_boxes};
    use crate::kinematics::Random;
    use crate::reactions::{Rules, Settings};

    fn let_go(cascade: &mut Cascade, kind: Expansion, time: f64, step: f64) {
        cascade.set_growth(Some(Growth {
            kind,
            start: 0.0,
            time,
            edges: cascade.gas().space.edges(),
            step,
        }));
    }

    #[test]
    fn each_time_lies_in_one_interval_whose_edges_are_near_the_exact_ones() {
        let mut random = Random::new(26, 0);

        for _ in 0..10_000 {
            let growth = Growth {
                kind: Expansion::Hubble,
                start: 1e6 * random.uniform().powi(9),
                time: 1e6f64.powf(random.uniform()),
                edges: DVec3::ONE,
                step: 0.001 + 0.02 * random.uniform(),
            };
            let time = growth.time_of(1.0 + 9.0 * random.uniform());
            let Interval { until, edges } = growth.interval_after(time);

            assert!(
                until > time && (edges.x / growth.scale_at(time) - 1.0).abs() < 0.51 * growth.step
            );
            assert_eq!(growth.interval_after(until.next_down()).edges, edges);
            assert!(growth.interval_after(until).edges.x > edges.x);
        }
    }

    /// L_z p_z is then constant, and the other components stay as they are.
    #[test]
    fn a_gas_without_reactions_cools_only_along_the_edge_that_grows() {
        let mut cascade = test_boxes::of_nucleons(1000.0, 0.5);
        let physics = cascade.rules().physics.clone();
        let mut settings = Settings::all_on(&physics);
        settings.switch(&physics, &"all".parse().unwrap(), false);
        cascade.set_rules(Rules::new(&physics, &settings));

        let before = cascade.gas().clone();
        let_go(&mut cascade, Expansion::Bjorken, 20.0, 0.02);
        cascade.advance_to(50.0, &mut ());
        let after = cascade.exact_gas().unwrap();

        let growth = DVec3::new(1.0, 1.0, 3.5);
        assert!(after.space.edges().distance(10.0 * growth) < 1e-10);

        for (old, new) in before.particles().zip(after.particles()) {
            assert!((new.momentum.p * growth).distance(old.momentum.p) < 1e-12);

            // z/a = z₀ + ∫ v_z dt/a, which has a closed form in the rapidity y = asinh(p_z/m_T).
            let transverse_mass = old.momentum.p.with_z(old.hadron.mass).length();
            let rapidity = |it: &Particle| (it.momentum.p.z / transverse_mass).asinh();
            let expected = old.origin.z + 20.0 * (rapidity(old) - rapidity(new));
            assert!((new.position(50.0).z / 3.5 - expected).abs() < 5e-3);
        }
    }

    #[test]
    fn the_work_is_booked_and_the_steps_act_alike_however_the_time_is_cut() {
        let mut at_once = test_boxes::of_nucleons(300.0, 0.8);
        let first_energy = at_once.ledger().balance().momentum.e;
        let_go(&mut at_once, Expansion::Hubble, 30.0, 0.02);

        let mut in_steps = at_once.clone();
        at_once.advance_to(25.0, &mut ());
        for step in 1..=250 {
            in_steps.advance_to(f64::from(step) / 10.0, &mut ());
        }
        assert!(at_once.gas() == in_steps.gas() && at_once.gas().reactions > 300);

        let energy = at_once.gas().totals(&at_once.rules().physics).momentum.e;
        let work = at_once.ledger().work();
        assert!(work > 0.2 * first_energy && ((energy + work) / first_energy - 1.0).abs() < 1e-13);
    }

    /// Two products start at their closest approach, so half of all steps would bring them back to it.
    #[test]
    fn a_step_does_not_make_two_products_meet_again() {
        let mut cascade = test_boxes::in_cuboid(DVec3::splat(15.0), 0.3);
        let_go(&mut cascade, Expansion::Bjorken, 5.0, 0.001);

        let ids = |side: &[Particle]| {
            let mut ids: Vec<u64> = side.iter().map(|particle| particle.id).collect();
            ids.sort_unstable();
            ids
        };
        // The products of each reaction, until one of them reacts again.
        let mut parting: Vec<Vec<u64>> = Vec::new();

        // That is too short a time to meet again around the box.
        cascade.advance_to(5.0, &mut |reaction: &Reaction| {
            let incoming = ids(reaction.incoming);
            assert!(
                incoming.len() == 1 || !parting.contains(&incoming),
                "{incoming:?}"
            );

            parting.retain(|products| !products.iter().any(|id| incoming.contains(id)));
            parting.push(ids(reaction.outgoing));
        });

        assert!(cascade.gas().reactions > 300);
    }
}
