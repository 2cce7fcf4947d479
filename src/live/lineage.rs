//! The reactions that led to each particle of the drawn box, and the one that is being followed.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::cascade::{Gas, Particle, Reaction};
use crate::hadrons::{HadronTable, StateId};

/// How many reactions are remembered for each particle.
const DEPTH: usize = 6;

/// One reaction, with the charge states of at most two particles on each side.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub time: f64,
    states: [[StateId; 2]; 2],
    counts: [u8; 2],
}

impl Step {
    pub fn new(reaction: &Reaction) -> Self {
        let sides = [reaction.incoming, reaction.outgoing];
        let states =
            sides.map(|side| [0, side.len().min(2) - 1].map(|index| side[index].hadron.state));
        Self {
            time: reaction.time,
            states,
            counts: sides.map(|side| side.len().min(255) as u8),
        }
    }

    /// As shown, such as `Δ⁺⁺ → p + π⁺`.
    pub fn label(&self, hadrons: &HadronTable) -> String {
        let symbol = |state: &StateId| {
            hadrons
                .states
                .get(*state)
                .map_or("?", |state| &state.symbol)
        };
        let [before, after] = [0, 1].map(|side| {
            self.states[side]
                .iter()
                .take(self.counts[side].into())
                .map(symbol)
                .collect::<Vec<_>>()
                .join(" + ")
        });
        match self.counts[1] {
            0..=2 => format!("{before} → {after}"),
            count => format!("{before} → {after} + {} π", count - 2),
        }
    }
}

/// The latest first. Elastic scattering leaves a particle what it was, and is not listed.
type Chain = [Option<Step>; DEPTH];

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Lineage(HashMap<u64, Chain>);

#[derive(Clone, Debug)]
pub struct Followed {
    pub id: u64,
    pub symbol: String,
    pub mass: f64,
    pub momentum: f64,
    /// When it came to be; None if that is not known.
    pub born: Option<f64>,
    pub chain: Vec<Step>,
}

/// The particle on the `other` side of a reaction that stands for `particle`: a baryon for a
/// baryon, and of several the nearest in velocity.
pub fn counterpart<'a>(
    hadrons: &HadronTable,
    particle: &Particle,
    other: &'a [Particle],
) -> &'a Particle {
    let baryons = |each: &Particle| hadrons.states[each.hadron.state].charges.baryon;
    let distance = |each: &Particle| match each.id == particle.id {
        true => -1.0,
        false => {
            each.velocity.distance(particle.velocity)
                + if baryons(each) == baryons(particle) {
                    0.0
                } else {
                    3.0
                }
        }
    };
    other
        .iter()
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
        .unwrap_or(&other[0])
}

impl Lineage {
    pub fn record(&mut self, reaction: &Reaction) {
        if reaction
            .physics
            .group_of(reaction.process.channel)
            .is_elastic()
        {
            return;
        }
        let mut chains = [Chain::default(); 2];
        for (chain, parent) in chains.iter_mut().zip(reaction.incoming) {
            *chain = self.0.remove(&parent.id).unwrap_or_default();
            chain.rotate_right(1);
            chain[0] = Some(Step::new(reaction));
        }
        for product in reaction.outgoing {
            let second = counterpart(&reaction.physics.hadrons, product, reaction.incoming).id
                != reaction.incoming[0].id;
            self.0.insert(product.id, chains[usize::from(second)]);
        }
    }

    pub fn describe(&self, hadrons: &HadronTable, gas: &Gas, id: u64) -> Option<Followed> {
        let particle = gas.particles().find(|particle| particle.id == id)?;
        let chain: Vec<Step> = self
            .0
            .get(&id)
            .into_iter()
            .flatten()
            .flatten()
            .copied()
            .collect();
        Some(Followed {
            id,
            symbol: hadrons.states[particle.hadron.state].symbol.clone(),
            mass: particle.hadron.mass,
            momentum: particle.momentum.p.length(),
            born: chain.first().map(|step| step.time),
            chain,
        })
    }
}
