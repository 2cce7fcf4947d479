//! What the gas around a reaction has to say to it.
//!
//! Every reaction is put to the medium once its products are drawn and placed, while the gas is
//! still unchanged. Partners that it refuses keep their tracks, and a resonance lives on.
//!
//! A classical gas accepts all. In a quantum gas, the products bring the factors F_Fermi and F_Bose of
//! `shells.rs`, which are those of Uehling and Uhlenbeck (Phys. Rev. 43, 552, 1933). The incoming particles
//! would bring F′ to the reverse reaction. A reaction that is tried B times as often as in a classical gas, and
//! whose reverse is tried B′ times as often, is accepted with the chance
//!
//! ```text
//! F_Fermi · F_Bose · min(1, B/F_Bose, B′/F′_Bose) / B
//! ```
//!
//! The minimum is the same in both directions. So their rates stand as F to F′, and the equilibrium is exactly
//! that of the shells. No temperature enters.

use derive_more::{Add, AddAssign, Mul, Sub};
use serde::{Deserialize, Serialize};

use super::shells::{Shell, Shells};
use super::{Gas, Particle};
use crate::reactions::Rules;

/// What quantum statistics have done to the reactions of a gas. Each is a number of reactions.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, AddAssign, Sub, Mul,
)]
pub struct Crowding {
    /// Σ 1/B: those that the same particles would have had without any factor.
    pub tried: f64,
    pub accepted: f64,
    /// Those that only Pauli's principle has forbidden.
    pub blocked: f64,
    /// Those that the minimum has cost, on average.
    pub cut: f64,
}

/// A reaction that is about to happen.
pub struct Proposal<'a> {
    pub incoming: &'a [Particle],
    pub products: &'a [Particle],
    /// B and B′.
    pub enlargements: [f64; 2],
}

/// What comes of it.
pub enum Answer {
    Accepted,
    Blocked,
    /// It was one of the further attempts that an enlargement brings.
    Passed,
}

/// All of it follows from the gas, so a saved box needs none of it.
#[derive(Clone, Debug, Default)]
pub struct Medium {
    /// They are counted when they are first needed.
    shells: Option<Shells>,
    /// Working space.
    leaving: Vec<Shell>,
    entering: Vec<Shell>,
    /// Accepts each reaction with this probability.
    #[cfg(test)]
    pub fickleness: Option<f64>,
}

impl Medium {
    /// Must follow any change of the gas that has not been put to it.
    pub fn forget(&mut self) {
        self.shells = None;
    }

    /// A reaction that it accepts must then be carried out. A classical gas draws no random number.
    #[inline(always)]
    pub fn answer(&mut self, gas: &mut Gas, rules: &Rules, proposal: &Proposal) -> Answer {
        #[cfg(test)]
        if self.fickleness.is_some_and(|it| !gas.random.bernoulli(it)) {
            return Answer::Passed;
        }

        if rules.is_quantum() {
            self.quantum_answer(gas, rules, proposal)
        } else {
            Answer::Accepted
        }
    }

    #[inline(never)]
    fn quantum_answer(&mut self, gas: &mut Gas, rules: &Rules, proposal: &Proposal) -> Answer {
        let hadrons = &rules.physics.hadrons;
        let count = || Shells::new(hadrons, gas.volume(), gas.particles());
        let shells = self.shells.get_or_insert_with(count);

        for (list, particles) in [
            (&mut self.leaving, proposal.incoming),
            (&mut self.entering, proposal.products),
        ] {
            list.clear();
            list.extend(particles.iter().filter_map(|it| shells.of(hadrons, it)));
        }

        let mut factors = shells.factors(&self.leaving, &self.entering);
        if rules.settings().options.without_factor == Some(proposal.incoming.len()) {
            (factors.fermi, factors.bose) = (1.0, 1.0);
        }

        // Most of the further attempts fail before the reverse need be looked at.
        let [enlargement, of_reverse] = proposal.enlargements;
        let draw = gas.random.uniform() * enlargement;
        gas.crowding.tried += 1.0 / enlargement;
        if draw >= factors.bose {
            return Answer::Passed;
        }

        let reverse = shells.factors(&self.leaving, &self.leaving);
        let minimum = (enlargement / factors.bose)
            .min(of_reverse / reverse.bose)
            .min(1.0);
        let allowed = factors.bose * minimum;
        gas.crowding.cut +=
            factors.fermi * (factors.bose - allowed) / factors.bose.min(enlargement);

        if draw >= allowed {
            Answer::Passed
        } else if draw >= allowed * factors.fermi {
            gas.crowding.blocked += 1.0;
            Answer::Blocked
        } else {
            gas.crowding.accepted += 1.0;
            shells.exchange(&self.leaving, &self.entering);
            Answer::Accepted
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::{Cascade, Space, test_boxes};
    use crate::kinematics::{DVec3, HBAR_C, Random};
    use crate::reactions::{Model, Statistics};

    /// This gas has decays, collisions, productions and absorptions.
    #[test]
    fn no_kind_of_reaction_gets_past_a_medium_that_refuses_all() {
        let mut cascade = test_boxes::absorbing(1000.0);
        cascade.advance_to(5.0, &mut ());
        let before = cascade.gas().clone();
        assert!(before.counts[cascade.rules().physics.absorption.channel].forward > 10);

        cascade.medium().fickleness = Some(0.0);
        cascade.advance_to(15.0, &mut ());

        assert_eq!(cascade.gas().reactions, before.reactions);
        assert!(cascade.gas().particles().eq(before.particles()));
    }

    /// If one decay in four is accepted, the share exp(−1) is left after four lifetimes.
    #[test]
    fn a_refused_decay_is_tried_again() {
        const COUNT: u32 = 5000;

        let physics = Model::UrasimaB.physics();
        let state = physics.hadrons.find_state("Delta++").unwrap();
        let delta = physics.hadrons.at_pole(state);
        let lifetime = HBAR_C / physics.hadrons.species_of(state).width(delta.mass);

        // They are too far apart for their products to meet.
        let mut gas = Gas::empty(physics, Space::cube(1000.0), Random::new(41, 0));
        for _ in 0..COUNT {
            let position = 1000.0 * gas.random.in_cube();
            gas.add(physics, Particle::new(delta, DVec3::ZERO, position, 0.0));
        }

        let mut cascade = Cascade::new(gas, Rules::all_on(physics));
        cascade.medium().fickleness = Some(0.25);
        cascade.advance_to(4.0 * lifetime, &mut ());

        let left = cascade
            .gas()
            .particles()
            .filter(|it| it.hadron.state == state);
        let share = left.count() as f64 / f64::from(COUNT);
        let expected = (-1f64).exp();
        let error = (expected * (1.0 - expected) / f64::from(COUNT)).sqrt();
        assert!((share - expected).abs() < 4.0 * error, "{share}");
    }

    /// The counts are kept from reaction to reaction, and a box that is thawed counts anew.
    #[test]
    fn a_quantum_box_goes_on_alike_whether_its_shells_are_kept_or_counted_anew() {
        let mut kept = test_boxes::absorbing(512.0);
        let mut settings = kept.rules().settings().clone();
        settings.options.statistics = Statistics::Quantum;
        kept.set_rules(Rules::new(&kept.rules().physics.clone(), &settings));

        let mut counted = kept.clone();
        kept.advance_to(10.0, &mut ());
        for step in 1..=100 {
            counted = Cascade::resume(counted.gas().clone(), kept.rules().clone(), *kept.ledger());
            counted.advance_to(f64::from(step) / 10.0, &mut ());
        }

        assert!(kept.gas() == counted.gas());
        let crowding = kept.gas().crowding;
        assert!(crowding.blocked > 0.0 && crowding.accepted == kept.gas().reactions as f64);
    }
}
