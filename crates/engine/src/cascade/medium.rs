//! What the gas around a reaction has to say to it.

use super::{Gas, Particle};

/// Every reaction is put to the medium once its products are drawn and placed, while the gas is
/// still unchanged. Partners that it refuses keep their tracks, and a resonance lives on.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Medium {
    /// Boltzmann's statistics: a particle does not care how full its final state is.
    #[default]
    Classical,
    /// Accepts each reaction with this probability.
    #[cfg(test)]
    Fickle(f64),
}

impl Medium {
    /// Whether the `incoming` particles of the `gas` may turn into these `products`.
    ///
    /// The classical medium draws no random number.
    #[inline(always)]
    pub(super) fn accepts(
        self,
        _gas: &mut Gas,
        _incoming: &[Particle],
        _products: &[Particle],
    ) -> bool {
        match self {
            Self::Classical => true,
            #[cfg(test)]
            Self::Fickle(probability) => _gas.random.bernoulli(probability),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::{Cascade, Space, test_boxes};
    use crate::kinematics::{DVec3, HBAR_C, Random};
    use crate::reactions::{Model, Rules};

    /// This gas has decays, collisions, productions and absorptions.
    #[test]
    fn no_kind_of_reaction_gets_past_a_medium_that_refuses_all() {
        let mut cascade = test_boxes::absorbing(1000.0);
        cascade.advance_to(5.0, &mut ());
        let before = cascade.gas().clone();
        assert!(before.counts[cascade.rules().physics.absorption.channel].forward > 10);

        cascade.set_medium(Medium::Fickle(0.0));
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
        cascade.set_medium(Medium::Fickle(0.25));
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
}
