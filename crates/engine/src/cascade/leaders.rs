//! The leaders of a hard collision, while they form. Only the model `full-2` has this rule.
//!
//! In the additive quark model (Levin and Frankfurt, JETP Lett. 2, 65, 1965) a hadron's cross section is the
//! sum of those of its valence quarks. A production *wounds* one quark of each partner (Białas, Czyż and
//! Furmański, Acta Phys. Pol. B 8, 585, 1977), and its place stays empty for the formation time γτ₀. Until
//! then the leader's cross sections are scaled by
//!
//! ```text
//! f = quarks that are left / valence quarks
//! ```
//!
//! So a baryon goes on with 2/3, then with 1/3 and then with nothing, and a meson with 1/2. The factor only
//! shrinks a disc, so the search's bounds still hold. Nothing is its reverse, and so it acts only where the
//! secondaries have a formation time too, and in the excitations that are as hard as those productions.

use serde::{Deserialize, Serialize};

use super::gas::Slot;
use super::placement::Vertex;
use super::{Gas, Particle, forming};
use crate::reactions::pairs::outcome::Outcome;
use crate::reactions::{Exit, Physics};

/// What a hadron lacks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wound {
    /// f. For a secondary that is still growing, it is that at the start of its track.
    pub share: f64,
    /// The box time at which it is whole, in fm/c.
    pub until: f64,
}

/// The wounds of a gas, by slot. One that has healed stays until its particle reacts.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Wounds(Vec<Option<Wound>>);

/// Whether a collision wounds its partners, unless it is a reversible production.
pub(super) fn wounds(physics: &Physics, vertex: &Vertex, outcome: &Outcome) -> bool {
    let baryon_number = |state| physics.hadrons.charges_of(state).baryon;

    match outcome.exit {
        Exit::Many(_) => true,
        // After an annihilation, nothing leads.
        Exit::Two(pair) => {
            physics.is_hard(vertex.sqrt_s)
                && !physics.group_of(outcome.process.channel).is_elastic()
                && baryon_number(pair.hadrons[0].state)
                    == baryon_number(vertex.incoming[0].hadron.state)
        }
        Exit::One(_) | Exit::Reversible => false,
    }
}

/// The wounds that one reaction leaves, each with the place of its bearer among the products.
pub(super) type Heirs = [Option<(usize, Wound)>; 2];

/// The wounds of the `products` that come of the `incoming` particles in these `slots`. If the reaction
/// `is_wounding`, the first two products are its leaders.
///
/// In any other reaction a wound passes to a product of the same baryon number. So does what a secondary
/// has yet to grow.
#[inline]
pub(super) fn heirs(
    gas: &Gas,
    physics: &Physics,
    (slots, incoming): (&[Slot], &[Particle]),
    products: &mut [Particle],
    is_wounding: bool,
) -> Heirs {
    let now = gas.time;
    let baryon_number = |it: &Particle| physics.hadrons.charges_of(it.hadron.state).baryon;
    let mut heirs: Heirs = [None; 2];

    // Only the first two can be leaders. Any others are the mesons of an absorption.
    for (place, (slot, parent)) in slots.iter().zip(incoming).take(2).enumerate() {
        let share = forming::share(gas, *slot, now);

        if is_wounding {
            let leader = &products[place];
            let quarks = if baryon_number(parent) == 0 { 2.0 } else { 3.0 };
            let left = (share * quarks).round() - 1.0;

            let gamma = leader.momentum.e / leader.hadron.mass;
            let wound = Wound {
                share: left.max(0.0) / quarks,
                until: now + gamma * physics.parameters.multi_chain.formation_time,
            };
            heirs[place] = Some((place, wound));
        } else if share < 1.0 {
            let mut places = (place..products.len()).chain(0..place.min(products.len()));
            let is_heir = |heir: &usize| {
                baryon_number(&products[*heir]) == baryon_number(parent)
                    && heirs[0].is_none_or(|(taken, _)| taken != *heir)
            };
            let Some(heir) = places.find(is_heir) else {
                continue;
            };

            let wound = gas.wounds.open(*slot, now);
            let until = wound.map_or(parent.formed_at, |it| it.until);

            products[heir].formed_at = products[heir].formed_at.max(parent.formed_at);
            heirs[place] = Some((heir, Wound { share, until }));
        }
    }
    heirs
}

impl PartialEq for Wounds {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Wounds {
    /// Each wound with its slot, from the lowest slot up.
    pub fn iter(&self) -> impl Iterator<Item = (Slot, Wound)> {
        (0..)
            .zip(&self.0)
            .filter_map(|(slot, wound)| Some((slot, (*wound)?)))
    }

    /// Gives the particle in this `slot` a `wound`.
    pub fn insert(&mut self, slot: Slot, wound: Wound) {
        let place = slot as usize;

        self.0.resize(self.0.len().max(place + 1), None);
        self.0[place] = Some(wound);
    }

    /// That of the particle in this `slot`, unless it has healed by this `time`.
    #[inline]
    pub(super) fn open(&self, slot: Slot, time: f64) -> Option<Wound> {
        self.0.get(slot as usize)?.filter(|it| time < it.until)
    }

    /// Takes note of a reaction that has `emptied` some slots, and `filled` others with its products.
    pub(super) fn follow(&mut self, emptied: &[Slot], filled: &[Slot], heirs: Heirs) {
        for slot in emptied {
            if let Some(wound) = self.0.get_mut(*slot as usize) {
                *wound = None;
            }
        }
        for (place, wound) in heirs.into_iter().flatten() {
            self.insert(filled[place], wound);
        }
    }

    /// Whether a run can have left them, in a gas that `holds` a particle in some slots.
    pub(super) fn are_sound(&self, holds: impl Fn(Slot) -> bool) -> bool {
        self.iter().all(|(slot, wound)| {
            holds(slot) && (0.0..1.0).contains(&wound.share) && wound.until.is_finite()
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::f64::consts::PI;

    use super::*;
    use crate::cascade::attempt::Partners;
    use crate::cascade::{Cascade, Gas, Reaction, Space};
    use crate::kinematics::{DVec3, FourVector, MILLIBARN, Random};
    use crate::reactions::{Model, Rules};

    /// A proton of 100 GeV/c, and one at rest at each of these places, in fm.
    fn fast_proton_among(targets: &[DVec3], seed: u64) -> Gas {
        let physics = Model::Full2.physics();
        let proton = physics.hadrons.at_pole(physics.find_state("p").unwrap());

        let mut gas = Gas::empty(physics, Space::Open, Random::new(seed, 0));
        gas.add(
            physics,
            Particle::new(proton, 100.0 * DVec3::Z, DVec3::ZERO, 0.0),
        );
        for place in targets {
            gas.add(physics, Particle::new(proton, DVec3::ZERO, *place, 0.0));
        }
        gas
    }

    #[test]
    fn a_wound_shrinks_the_disc_until_it_has_healed() {
        let rules = Rules::all_on(Model::Full2.physics());

        for (level, until, collides) in [(0.6, 9.0, true), (0.7, 9.0, false), (0.7, 4.0, true)] {
            let pair = fast_proton_among(&[DVec3::ZERO], 1).slots;
            let sqrt_s = (pair[0].momentum + pair[1].momentum).mass();
            let disc = rules.cross_section([pair[0].hadron; 2], sqrt_s).total * MILLIBARN;

            let impact = (level * disc / PI).sqrt();
            let mut gas = fast_proton_among(&[DVec3::new(impact, 0.0, 5.0)], 1);
            let share = 2.0 / 3.0;
            gas.wounds.insert(0, Wound { share, until });

            let mut cascade = Cascade::new(gas, rules.clone());
            cascade.advance_to(6.0, &mut ());
            assert_eq!(cascade.gas().reactions > 0, collides, "{level} {until}");
        }
    }

    /// The targets stand in a row, closer than the leader's formation length.
    #[test]
    fn each_hard_collision_costs_a_baryon_one_of_its_three_quarks() {
        let place = |index| DVec3::new(0.01, 0.0, 0.2 * f64::from(index));
        let row: Vec<DVec3> = (1..=8).map(place).collect();
        let rules = Rules::all_on(Model::Full2.physics());
        let mut seen = BTreeSet::new();

        for seed in 0..100 {
            let mut cascade = Cascade::new(fast_proton_among(&row, seed), rules.clone());
            let mut before = cascade.gas().clone();

            // The first product takes the first partner's slot, so the fast proton stays in slot 0.
            loop {
                let (mut is_inelastic, mut is_hard) = (false, false);
                let mut note = |it: &Reaction| {
                    is_inelastic = !it.physics.group_of(it.process.channel).is_elastic();
                    is_hard = (it
                        .incoming
                        .iter()
                        .map(|each| each.momentum)
                        .sum::<FourVector>())
                    .mass()
                        > 5.0;
                };
                let Some(attempt) = cascade.step(1.7, &mut note) else {
                    break;
                };

                let quarks = |gas: &Gas| {
                    let wound = gas.wounds.open(0, attempt.time);
                    wound.map_or(3, |it| (3.0 * it.share).round() as u32)
                };

                let gas = cascade.gas();
                if is_hard && matches!(attempt.partners, Partners::Collision { slots: [0, _], .. })
                {
                    seen.insert((quarks(&before), quarks(gas), is_inelastic));
                }
                before = gas.clone();
            }
        }

        let productions = [(3, 2, true), (2, 1, true), (1, 0, true)];
        let scatterings = [(3, 3, false), (2, 2, false), (1, 1, false)];
        assert_eq!(seen, productions.into_iter().chain(scatterings).collect());
    }
}
