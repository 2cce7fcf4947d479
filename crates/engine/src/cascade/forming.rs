//! How large a hadron is while it forms.
//!
//! In a box, and in all models but `full-2`, a secondary does not react at all until its formation time has
//! passed. In open space `full-2` lets it grow. A new quark and antiquark part as by diffusion, so the area between
//! them grows in proportion to the time (Farrar, Liu, Frankfurt and Strikman, Phys. Rev. Lett. 61, 686, 1988):
//!
//! ```text
//! f = (t − t_birth) / (t_formed − t_birth)
//! ```
//!
//! Its cross sections are scaled by f, as those of a leader are in `leaders.rs`. It still does not decay, and is
//! not absorbed with others, before it has formed. Times are those of the box, in fm/c.

use super::gas::Slot;
use super::{Gas, Particle};
use crate::reactions::Physics;

/// The time before which a `particle` collides with nothing.
#[inline]
pub(super) fn collides_from(gas: &Gas, physics: &Physics, particle: &Particle) -> f64 {
    if physics.has_forming_leaders() && gas.space.is_open() {
        particle.since
    } else {
        particle.formed_at
    }
}

/// f of the particle in this `slot` at this `time`, whether it is a leader or a secondary.
#[inline]
pub(super) fn share(gas: &Gas, slot: Slot, time: f64) -> f64 {
    let particle = &gas.slots[slot as usize];
    let wounded = gas.wounds.open(slot, time).map(|wound| wound.share);

    if time >= particle.formed_at {
        return wounded.unwrap_or(1.0);
    }

    // One that has reacted goes on from the size that it had reached.
    let first = wounded.unwrap_or(0.0);
    let progress = (time - particle.since) / (particle.formed_at - particle.since);
    first + (1.0 - first) * progress
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::cascade::{Cascade, Space};
    use crate::kinematics::{DVec3, MILLIBARN, Random};
    use crate::reactions::{Model, Rules, Settings};

    /// In mb.
    const DISC: f64 = 20.0;

    /// A kaon that forms from 0 to 8 fm/c, and passes a Σ at 2 fm/c with πb² at this `level` of their disc.
    fn passing(model: Model, space: Space, level: f64) -> Cascade {
        let physics = model.physics();
        let named = |name| physics.hadrons.at_pole(physics.find_state(name).unwrap());

        let kaon = Particle {
            formed_at: 8.0,
            ..Particle::new(named("K+"), 0.3 * DVec3::Z, DVec3::ZERO, 0.0)
        };
        let impact = (level * DISC * MILLIBARN / PI).sqrt();
        let place = kaon.position(2.0) + impact * DVec3::X;

        let mut gas = Gas::empty(physics, space, Random::new(1, 0));
        gas.add(physics, kaon);
        gas.add(
            physics,
            Particle::new(named("Sigma+"), DVec3::ZERO, place, 0.0),
        );

        let mut settings = Settings::all_on(physics);
        settings.switch(physics, &"all".parse().unwrap(), false);
        settings.switch(physics, &"elastic".parse().unwrap(), true);
        settings.options.elastic_cross_section = Some(DISC);

        let mut cascade = Cascade::new(gas, Rules::new(physics, &settings));
        cascade.advance_to(3.0, &mut ());
        cascade
    }

    #[test]
    fn a_secondary_grows_only_in_open_space_and_in_the_second_model() {
        let cube = Space::Periodic {
            edges: DVec3::splat(50.0),
        };

        for (model, space, level, collisions) in [
            (Model::Full2, Space::Open, 0.24, 1),
            (Model::Full2, Space::Open, 0.26, 0),
            (Model::Full2, cube, 0.01, 0),
            (Model::Full, Space::Open, 0.01, 0),
        ] {
            let reactions = passing(model, space, level).gas().reactions;
            assert_eq!(reactions, collisions, "{model:?} in {space:?} at {level}");
        }
    }

    #[test]
    fn a_collision_neither_hastens_nor_delays_the_growth() {
        let cascade = passing(Model::Full2, Space::Open, 0.1);
        let gas = cascade.gas();
        assert_eq!(gas.reactions, 1);

        for (time, expected) in [(3.0, 0.375), (6.0, 0.75), (9.0, 1.0)] {
            assert!((share(gas, 0, time) - expected).abs() < 1e-9, "at {time}");
            assert_eq!(share(gas, 1, time), 1.0);
        }
    }
}
