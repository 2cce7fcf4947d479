//! The open reactions of one pair of charge states, and their cross sections.

use super::elastic::{Elastic, baryons_in};
use super::energy_table::EnergyTable;
use super::excitation::{Transition, pair_states};
use super::formation::{FormationTable, Fusion, Waves};
use super::{ChannelId, Model, Physics, Process, Settings};
use crate::hadrons::{Family, StateId};
use crate::kinematics::cm_momentum_sq;

/// Multi-particle production grows to its full size over this stretch of √s above its threshold,
/// in GeV, so that no total jumps.
const ONSET: f64 = 0.1;

#[derive(Debug)]
pub struct PairRule {
    pub elastic_channel: ChannelId,
    pub elastic: Elastic,
    pub fusions: Vec<Fusion>,
    formation: Option<FormationTable>,
    pub excitations: Vec<Transition>,
    excitation: Option<EnergyTable>,
    /// NR → NN or ΔΔ → NN. The pair's charge leaves only one outcome.
    pub absorption: Option<Transition>,
    multi_particle: Option<EnergyTable>,
}

/// A pair's cross sections by kind, in mb, before any limit.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    pub elastic: f64,
    pub formation: f64,
    pub excitation: f64,
    pub absorption: f64,
    pub multi_particle: f64,
}

impl Parts {
    #[inline]
    pub fn sum(&self) -> f64 {
        self.elastic + self.formation + self.excitation + self.absorption + self.multi_particle
    }
}

impl PairRule {
    pub fn new(physics: &Physics, settings: &Settings, pair: [StateId; 2]) -> Self {
        let hadrons = &physics.hadrons;
        let open = |process| settings.allows(physics, process);
        let elastic_channel = physics.elastic_channels[baryons_in(hadrons, pair)];
        let mut elastic = match settings.elastic_cross_section {
            _ if !open(Process::forward(elastic_channel)) => Elastic::Constant(0.0),
            Some(constant) => Elastic::Constant(constant),
            None => Elastic::new(hadrons, &physics.parameters, pair),
        };
        let mut fusions = fusions(physics, pair);
        fusions.retain(|fusion| open(Process::backward(fusion.channel)));
        let channel_of = |transition: &Transition| physics.excitations[transition.excitation].channel;
        let mut excitations = excitations(physics, pair);
        let nucleons = !excitations.is_empty();
        let multi_particle = ((nucleons || settings.all_pairs_produce)
            && open(Process::forward(physics.multi_particle)))
        .then(|| multi_particle(physics, settings.model, pair, &excitations));
        // The πN background stands for all that the resonances leave, production included.
        if let (Elastic::Curve(background), Some(produced), false) = (&elastic, &multi_particle, nucleons) {
            let threshold = pair.iter().map(|state| hadrons.species_of(*state).pole_mass).sum();
            elastic = Elastic::Curve(EnergyTable::new(threshold, |sqrt_s| {
                (background.at(sqrt_s) - produced.at(sqrt_s)).max(0.0)
            }));
        }
        excitations.retain(|transition| open(Process::forward(channel_of(transition))));
        Self {
            elastic_channel,
            elastic,
            formation: FormationTable::new(hadrons, &fusions),
            fusions,
            excitation: (!excitations.is_empty())
                .then(|| EnergyTable::new(nn_threshold(physics), |sqrt_s| summed(physics, &excitations, sqrt_s))),
            excitations,
            absorption: absorption(physics, pair).filter(|transition| open(Process::backward(channel_of(transition)))),
            multi_particle,
        }
    }

    #[inline]
    pub fn parts(&self, physics: &Physics, masses: [f64; 2], sqrt_s: f64) -> Parts {
        let tabulated = |table: &Option<EnergyTable>| table.as_ref().map_or(0.0, |table| table.at(sqrt_s));
        Parts {
            elastic: self.elastic.at(sqrt_s),
            formation: self.formation.as_ref().map_or(0.0, |table| {
                table.cross_section(sqrt_s, &Waves::new(cm_momentum_sq(sqrt_s, masses[0], masses[1])))
            }),
            excitation: tabulated(&self.excitation),
            absorption: self.absorption.map_or(0.0, |transition| {
                transition.weight * physics.excitations[transition.excitation].backward(sqrt_s, masses)
            }),
            multi_particle: tabulated(&self.multi_particle),
        }
    }

    pub fn produces_directly(&self) -> bool {
        self.multi_particle.is_some()
    }

    /// The cross section if it is the same at every energy.
    pub fn constant(&self) -> Option<f64> {
        let only_elastic = self.fusions.is_empty()
            && self.excitations.is_empty()
            && self.absorption.is_none()
            && self.multi_particle.is_none();
        match self.elastic {
            Elastic::Constant(constant) if only_elastic => Some(constant),
            _ => None,
        }
    }
}

fn same_pair<T: PartialEq + Copy>(pair: [T; 2], other: [T; 2]) -> bool {
    pair == other || pair == [other[1], other[0]]
}

fn nn_threshold(physics: &Physics) -> f64 {
    2.0 * physics.hadrons.species[physics.hadrons.nucleon].pole_mass
}

fn summed(physics: &Physics, transitions: &[Transition], sqrt_s: f64) -> f64 {
    transitions.iter().map(|each| each.weight * physics.excitations[each.excitation].forward(sqrt_s)).sum()
}

/// Every decay that ends in this pair, reversed.
fn fusions(physics: &Physics, pair: [StateId; 2]) -> Vec<Fusion> {
    let hadrons = &physics.hadrons;
    let pair_species = pair.map(|state| hadrons.states[state].species);
    let mut fusions = Vec::new();
    for (species, channels) in hadrons.species.iter().zip(&physics.decay_channels) {
        for (index, mode) in
            species.modes.iter().enumerate().filter(|(_, mode)| same_pair(mode.daughters, pair_species))
        {
            for (resonance, splits) in species.states.clone().zip(&mode.splits) {
                let matching = splits.iter().filter(|(daughters, _)| same_pair(*daughters, pair));
                fusions.extend(matching.map(|split| Fusion::new(hadrons, channels[index], (resonance, index), *split)));
            }
        }
    }
    fusions
}

fn excitations(physics: &Physics, pair: [StateId; 2]) -> Vec<Transition> {
    if pair.iter().any(|state| physics.hadrons.states[*state].family != Family::Nucleon) {
        return Vec::new();
    }
    let outlets = physics.excitations.iter().map(|excitation| excitation.outlets(&physics.hadrons, pair));
    outlets
        .enumerate()
        .flat_map(|(excitation, outlets)| {
            outlets.into_iter().map(move |(to, weight)| Transition { excitation, to, weight })
        })
        .collect()
}

/// The excitation that ends in this pair, reversed.
fn absorption(physics: &Physics, pair: [StateId; 2]) -> Option<Transition> {
    let hadrons = &physics.hadrons;
    let species = pair.map(|state| hadrons.states[state].species);
    let excitation = physics.excitations.iter().position(|each| same_pair(each.products, species))?;
    let charge: i32 = pair.iter().map(|state| hadrons.states[*state].charges.electric).sum();
    let nucleon = |charge| hadrons.state_with_charge(hadrons.nucleon, charge);
    let to = [nucleon(charge / 2)?, nucleon(charge - charge / 2)?];
    let outlets = physics.excitations[excitation].outlets(hadrons, to);
    let (_, weight) = outlets.into_iter().find(|(products, _)| same_pair(*products, pair))?;
    Some(Transition { excitation, to, weight: weight * pair_states(hadrons, to) / pair_states(hadrons, pair) })
}

/// What the model's resonances leave of the measured inelastic NN cross section. No other switch
/// changes it. Another pair gets the whole of it, scaled by its number of quarks.
fn multi_particle(physics: &Physics, model: Model, pair: [StateId; 2], excitations: &[Transition]) -> EnergyTable {
    let (curves, threshold) = (&physics.parameters.curves, nn_threshold(physics));
    let (total, elastic) = if pair[0] == pair[1] {
        (&curves.pp_total, &curves.pp_elastic)
    } else {
        (&curves.np_total, &curves.np_elastic)
    };
    // URASiMA-A produces directly what the resonances that it lacks would produce.
    let mut lacking = excitations.to_vec();
    lacking.retain(|each| !model.has_channel(physics, physics.excitations[each.excitation].channel));
    let quarks = [4.0 / 9.0, 2.0 / 3.0, 1.0][baryons_in(&physics.hadrons, pair)];
    EnergyTable::new(threshold, |sqrt_s| {
        let inelastic = || quarks * (total.at(sqrt_s, threshold) - elastic.at(sqrt_s, threshold));
        // The grid point just above the threshold is left at zero, so nothing leaks below it.
        let onset = ((sqrt_s - physics.parameters.multi_chain.threshold - 0.005) / ONSET).clamp(0.0, 1.0);
        let left = if onset > 0.0 { (inelastic() - summed(physics, excitations, sqrt_s)).max(0.0) } else { 0.0 };
        onset * left + summed(physics, &lacking, sqrt_s)
    })
}
