//! What can be done to a gas from outside. Times are in fm/c, and momenta in GeV.

use super::gas::Slot;
use super::{Gas, Ledger, Particle, Totals};
use crate::kinematics::{DVec3, FourVector};
use crate::reactions::Physics;

/// A change that is no reaction, and so need not conserve anything.
#[derive(Clone, Debug)]
pub enum Kick {
    /// One step of an expansion. The box gets these `edges`. Along each axis, every coordinate grows by
    /// the same factor s as the edge, and the momenta shrink by it, as a wavelength does:
    ///
    /// ```text
    /// x → s x          p → p / s
    /// ```
    ///
    /// Two products that are just parting still do not meet again.
    Rescale { edges: DVec3 },
    /// Every track begins anew, with these `momenta` in the order of [`Gas::particles`], and with no
    /// memory of its last reaction. All edges and coordinates grow by the factor `stretch`.
    Restart { stretch: f64, momenta: Vec<DVec3> },
    /// This particle enters, and gets a new id. Its track must have begun by then.
    Birth(Box<Particle>),
}

/// A kick that acts just after its `time`. An advance up to that very time leaves it for the next.
#[derive(Clone, Debug)]
pub struct TimedKick {
    pub time: f64,
    pub kick: Kick,
}

impl Kick {
    /// Books what it means to change. That is worked out apart from the change itself, so that a
    /// fault there shows as a drift.
    pub(super) fn book(&self, gas: &Gas, physics: &Physics, ledger: &mut Ledger) {
        match self {
            Self::Rescale { edges } => {
                let stretch = *edges / gas.space.edges();

                // Each particle's loss is small, so their sum keeps more digits than two totals would.
                let loss = |it: &Particle| {
                    it.momentum - FourVector::on_shell(it.hadron.mass, it.momentum.p / stretch)
                };
                ledger.book_step(gas.particles().map(loss).sum());
            }
            Self::Restart { momenta, .. } => {
                let momenta = momenta.iter().copied();
                ledger.book(gas.totals(physics), totals_with(gas, physics, momenta));
            }
            Self::Birth(particle) => {
                let brought = Totals {
                    momentum: particle.momentum,
                    charges: physics.hadrons.charges_of(particle.hadron.state),
                };
                ledger.book(Totals::default(), brought);
            }
        }
    }

    /// Changes the gas. After a birth, which leaves all other tracks alone, it returns the new slot.
    pub(super) fn apply(self, gas: &mut Gas, physics: &Physics) -> Option<Slot> {
        let (space, now) = (gas.space, gas.time);

        match self {
            Self::Rescale { edges } => {
                gas.rescale(edges);
                None
            }
            Self::Restart { stretch, momenta } => {
                let mut momenta = momenta.into_iter();

                gas.change_tracks(physics, |old| {
                    let momentum = momenta.next().expect("there is one for each particle");
                    old.restarted(momentum, old.position_in(space, now) * stretch, now)
                });
                gas.space = space.stretched(DVec3::splat(stretch));
                None
            }
            Self::Birth(particle) => Some(gas.add(physics, *particle)),
        }
    }
}

/// The totals that the gas would have with these `momenta`.
fn totals_with(gas: &Gas, physics: &Physics, momenta: impl Iterator<Item = DVec3>) -> Totals {
    let masses = gas.particles().map(|particle| particle.hadron.mass);

    Totals {
        momentum: masses
            .zip(momenta)
            .map(|(mass, p)| FourVector::on_shell(mass, p))
            .sum(),
        charges: gas.totals(physics).charges,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::{Cascade, test_boxes};

    /// The long edge of a cube of 300 fm³ grows by 1% after each half of a fm/c.
    fn steps_along_z(count: u32) -> impl Iterator<Item = TimedKick> {
        (0..count).map(|step| TimedKick {
            time: 0.5 * f64::from(step),
            kick: Kick::Rescale {
                edges: 300f64.cbrt() * DVec3::new(1.0, 1.0, 1.01f64.powi(step as i32 + 1)),
            },
        })
    }

    /// |ΔE| + |Δp| between the gas and its ledger, over E.
    fn unbooked(cascade: &Cascade) -> f64 {
        let found = cascade.gas().totals(&cascade.rules().physics);
        let booked = cascade.ledger().balance();
        assert_eq!(found.charges, booked.charges);

        let gap = found.momentum - booked.momentum;
        (gap.e.abs() + gap.p.length()) / booked.momentum.e
    }

    #[test]
    fn kicks_are_booked_and_act_alike_however_the_time_is_cut() {
        let mut at_once = test_boxes::of_nucleons(300.0, 0.8);
        let first_energy = at_once.ledger().balance().momentum.e;

        let newcomer = *at_once.gas().particles().next().unwrap();
        at_once.schedule(steps_along_z(40));
        at_once.schedule([3.3, 7.0].map(|time| TimedKick {
            time,
            kick: Kick::Birth(Box::new(newcomer)),
        }));

        let mut in_steps = at_once.clone();
        at_once.advance_to(25.0, &mut ());
        for step in 1..=100 {
            in_steps.advance_to(0.25 * f64::from(step), &mut ());
            assert!(unbooked(&in_steps) < 1e-12);
        }

        assert!(at_once.gas() == in_steps.gas());
        assert!(at_once.gas().reactions > 500);
        assert!(at_once.ledger().balance().momentum.e < 0.97 * first_energy);
        assert_eq!(at_once.ledger().balance().charges.baryon, 47 + 2);
    }

    /// The ledger must not start afresh at a kick.
    #[test]
    fn a_loss_before_a_kick_still_shows_after_it() {
        let start = test_boxes::of_nucleons(300.0, 0.8);
        let mut gas = start.gas().clone();
        gas.slots[0] = gas.slots[0].restarted(DVec3::ZERO, DVec3::ZERO, 0.0);

        let mut cascade = Cascade::resume(gas, start.rules().clone(), *start.ledger());
        cascade.schedule(steps_along_z(4));
        cascade.advance_to(3.0, &mut ());

        assert!(unbooked(&cascade) > 1e-3);
    }
}
