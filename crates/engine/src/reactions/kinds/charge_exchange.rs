//! π⁻p ↔ π⁰n, K⁻p ↔ K̄⁰n and their like: two hadrons swap one unit of electric charge.
//!
//! It serves the pairs for which the parameters have a curve, and stands for what the resonances
//! leave of the measured cross section. One partner is a nucleon, so a pair has at most one other
//! way to share its charge. Both ways have the same masses and spins, so detailed balance asks only
//! that they have the same cross section, in mb, and the same forward peak.

use std::collections::BTreeMap;

use crate::hadrons::{HadronTable, SpeciesId, StateId};
use crate::kinematics::Random;
use crate::reactions::formulas::diffraction::forward_cosine;
use crate::reactions::formulas::energy_table::EnergyTable;
use crate::reactions::kind::{Angle, Bound, Draw, Entrance, Partial, Products, ReactionKind};
use crate::reactions::{Blueprint, Direction, Group, Physics, Process, Reverse, Switches};

const CHARGE_EXCHANGE: Group = Group {
    key: "charge-exchange",
    label: "Charge exchange",
    about: "Two hadrons swap one unit of electric charge, as in π⁻p ↔ π⁰n.",
    colour: 12,
    reverse: Reverse::Backward,
};

/// The charge exchange of all measured pairs.
pub struct ChargeExchange {
    /// By the two incoming states, the lower one first.
    swaps: BTreeMap<[StateId; 2], Swap>,
}

/// What one pair turns into.
#[derive(Clone)]
pub struct Swap {
    process: Process,
    products: [StateId; 2],
    cross_section: EnergyTable,
}

impl ReactionKind for ChargeExchange {
    type Pair = Swap;

    const RANK: u8 = 9;

    fn new(model: &mut Blueprint) -> Self {
        let hadrons = model.hadrons;
        let mut swaps = BTreeMap::new();

        for measured in &model.parameters.measured {
            let Some(curve) = &measured.charge_exchange else {
                continue;
            };

            for species in measured.species(hadrons) {
                let [a, b] = species.map(|id| &hadrons.species[id]);
                let label = format!("{} {} swap a charge", a.symbol, b.symbol);
                let channel =
                    model.declare_channel(CHARGE_EXCHANGE, &[&a.name, &b.name], &label, [&[], &[]]);

                let threshold = a.pole_mass + b.pole_mass;
                let cross_section =
                    EnergyTable::new(threshold, |sqrt_s| curve.at(sqrt_s, threshold));

                for sides in exchanges(hadrons, species) {
                    for (from, direction) in Direction::BOTH.into_iter().enumerate() {
                        let swap = Swap {
                            process: Process { channel, direction },
                            products: sides[1 - from],
                            cross_section: cross_section.clone(),
                        };
                        swaps.insert(sorted(sides[from]), swap);
                    }
                }
            }
        }
        Self { swaps }
    }

    fn prepare(&self, _: &Physics, states: [StateId; 2], switches: &mut Switches) -> Option<Swap> {
        let swap = self.swaps.get(&sorted(states))?;
        switches.allows(swap.process).then(|| swap.clone())
    }

    #[inline]
    fn cross_section(&self, swap: &Swap, entrance: &Entrance) -> f64 {
        swap.cross_section.at(entrance.sqrt_s)
    }

    fn partial_cross_sections(&self, swap: &Swap, entrance: &Entrance) -> Vec<Partial> {
        vec![Partial {
            process: swap.process,
            products: swap.products.to_vec(),
            cross_section: self.cross_section(swap, entrance),
        }]
    }

    fn sample(
        &self,
        swap: &Swap,
        entrance: &Entrance,
        _: f64,
        random: &mut Random,
    ) -> Option<Draw> {
        let hadrons = &entrance.physics.hadrons;
        let species = |state: StateId| hadrons.states[state].species;

        // Each partner keeps its species, and nearly its direction.
        let mut products = swap.products.map(|state| hadrons.at_pole(state));
        if species(products[0].state) != species(entrance.hadrons[0].state) {
            products.reverse();
        }

        let cosine = forward_cosine(entrance.sqrt_s, entrance.masses(), random);
        Some(Draw {
            process: swap.process,
            products: Products::Two(products, Angle::Cosine(cosine)),
        })
    }

    fn bound(&self, swap: &Swap, _: &Physics, sqrt_s: f64) -> Bound {
        Bound {
            flat: swap.cross_section.at(sqrt_s),
            steep: 0.0,
        }
    }
}

/// Each exchange between two species, as its left and its right side. Forward, the first species
/// gains a unit of charge.
fn exchanges(hadrons: &HadronTable, species: [SpeciesId; 2]) -> Vec<[[StateId; 2]; 2]> {
    let [first, second] = species.map(|id| &hadrons.species[id].states);
    let mut exchanges = Vec::new();

    for &[lower_a, higher_a] in first.array_windows() {
        for &[lower_b, higher_b] in second.array_windows() {
            exchanges.push([[lower_a, higher_b], [higher_a, lower_b]]);
        }
    }
    exchanges
}

fn sorted([a, b]: [StateId; 2]) -> [StateId; 2] {
    [a.min(b), a.max(b)]
}
