//! The open reactions of one pair of charge states, and their cross sections.

use super::direct::Direct;
use super::elastic::{Elastic, baryons_in};
use super::energy_table::EnergyTable;
use super::envelope::Envelope;
use super::excitation::{Transition, pair_states};
use super::formation::{FormationTable, Fusion, Waves};
use super::{ChannelId, Physics, Process, Settings};
use crate::hadrons::{Family, StateId};
use crate::kinematics::cm_momentum_sq;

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
        let channel_of = |transition: &Transition| physics.excitations[transition.excitation].channel;
        let mut excitations = excitations(physics, pair);
        let direct = Direct::new(physics, settings, pair, &excitations, &fusions);
        if let (Elastic::Curve(background), Some(direct)) = (&elastic, &direct)
            && excitations.is_empty()
        {
            elastic = Elastic::Curve(direct.pion_nucleon_elastic(background));
        }
        let multi_particle =
            direct.filter(|_| open(Process::forward(physics.multi_particle))).map(|direct| direct.cross_section());
        fusions.retain(|fusion| open(Process::backward(fusion.channel)));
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

    pub fn envelope(&self, physics: &Physics) -> Envelope {
        Envelope::new(|sqrt_s| {
            let tabulated =
                [&self.excitation, &self.multi_particle].into_iter().flatten().map(|table| table.at(sqrt_s));
            let absorption = self
                .absorption
                .map_or(0.0, |each| each.weight * physics.excitations[each.excitation].backward_bound(sqrt_s));
            [
                self.elastic.at(sqrt_s) + tabulated.sum::<f64>(),
                absorption + self.formation.as_ref().map_or(0.0, |table| table.bound(sqrt_s)),
            ]
        })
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

pub fn nn_threshold(physics: &Physics) -> f64 {
    2.0 * physics.hadrons.species[physics.hadrons.nucleon].pole_mass
}

pub fn summed(physics: &Physics, transitions: &[Transition], sqrt_s: f64) -> f64 {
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
