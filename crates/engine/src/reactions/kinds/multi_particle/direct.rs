//! The cross section of direct production, for one pair.
//!
//! Above √s = 3 GeV, it is what the resonances leave of the measured inelastic cross section:
//!
//! ```text
//! σ = share · (σ_total − σ_elastic)_NN − Σ σ(NN → NR, ΔΔ)
//! ```
//!
//! The share is 1 for NN. In a nuclear collision other pairs produce too, as `quark_counting.rs` says.
//! No other switch changes this cross section.
//!
//! In the full model, πN, KN, K̄N and N̄N produce too, each by a curve that is fitted to its total
//! cross section, and `strange_secondaries.rs` turns some of the pions into kaons.
//!
//! A model that lacks resonances, as URASiMA-A does, also makes directly whatever they would have
//! made, from NN and from πN. Cross sections are in mb.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use index_vec::IndexVec;

use super::MultiParticle;
use crate::hadrons::{Hadron, HadronTable, SpeciesId, StateId};
use crate::kinematics::cm_momentum_sq;
use crate::reactions::formulas::energy_table::EnergyTable;
use crate::reactions::formulas::quark_counting;
use crate::reactions::formulas::strange_secondaries::StrangeSpecies;
use crate::reactions::kinds::excitation::{Excitation, Transition};
use crate::reactions::kinds::rearrangement::STRANGENESS;
use crate::reactions::kinds::resonances::{Formation, Resonances};
use crate::reactions::{ChannelId, Options, Physics, Rules, Switches};

/// It grows to its full size over this stretch of √s above its threshold, in GeV, so that no total
/// cross section jumps.
const ONSET: f64 = 0.1;

/// What one pair produces directly.
pub struct DirectProduction {
    states: [StateId; 2],
    /// The pair's share of the inelastic NN cross section.
    share: f64,
    /// If it takes that share of NN's production alone: the excitation energy of both partners, in GeV.
    kept_energy: Option<f64>,
    /// All that the pair could be excited to, and those of them that the model lacks.
    excitations: Vec<Transition>,
    lacking_excitations: Vec<Transition>,
    /// The resonances that a pion and a nucleon would form, and that the model lacks.
    lacking_formations: Vec<Formation>,
    /// The pair's own curve, if it has one. It then takes no share of NN's.
    measured: Option<EnergyTable>,
    /// None if its events have pions alone.
    pub strange_species: Option<StrangeSpecies>,
    /// Whether its events are drawn so that they have a reverse.
    pub(super) is_reversible: bool,
    table: OnceLock<Arc<EnergyTable>>,
}

/// The cross section of the resonances that a model lacks, by how they would have decayed.
#[derive(Default)]
pub struct LackingFormations {
    /// Back to a pion and a nucleon.
    pub elastic: f64,
    /// To more pions.
    pub inelastic: f64,
}

/// What all pairs of one model have in common.
pub(super) struct Common {
    /// In GeV.
    excitation_energies: IndexVec<SpeciesId, f64>,
    /// Thousands of pairs have only a share of NN's cross section, and so one of a few tables. These stand by
    /// the bits of that share and of the table's first √s, and by whether the partners are alike.
    shared_tables: Mutex<BTreeMap<(u64, u64, bool), Arc<EnergyTable>>>,
    of_nucleons: OnceLock<NucleonProduction>,
}

/// σ of np → many, in mb.
struct NucleonProduction {
    table: Arc<EnergyTable>,
    highest: f64,
}

impl Common {
    pub fn new(hadrons: &HadronTable) -> Self {
        Self {
            excitation_energies: quark_counting::excitation_energies(hadrons),
            shared_tables: Mutex::default(),
            of_nucleons: OnceLock::new(),
        }
    }

    fn of(physics: &Physics) -> Option<&Self> {
        physics.kind::<MultiParticle>().map(|kind| &kind.common)
    }

    fn of_nucleons(&self, physics: &Physics) -> &NucleonProduction {
        self.of_nucleons.get_or_init(|| {
            let states = &physics.hadrons.species[physics.hadrons.nucleon].states;
            let pair = DirectProduction::of(physics, [states[0], states[1]], Options::default());

            let table = EnergyTable::new(nucleon_threshold(physics), |sqrt_s| {
                pair.as_ref()
                    .map_or(0.0, |it| it.multi_chain(physics, sqrt_s))
            });
            NucleonProduction {
                highest: table.highest(),
                table: Arc::new(table),
            }
        })
    }
}

impl DirectProduction {
    /// None for a pair that produces nothing directly.
    pub fn of(physics: &Physics, states: [StateId; 2], options: Options) -> Option<Self> {
        let hadrons = &physics.hadrons;
        let lacks = |channel: ChannelId| !physics.channels[channel].is_in_model;

        let mut lacking_formations = Vec::new();
        if hadrons.is_pair_of(states, [hadrons.pion, hadrons.nucleon]) {
            let formations = physics.kind::<Resonances>()?.formations(states);
            lacking_formations.extend(
                formations
                    .iter()
                    .filter(|formation| lacks(formation.channel)),
            );
        }

        let curves = physics
            .measured(states)
            .and_then(|pair| pair.multi_particle.as_ref());
        let produces =
            hadrons.is_nucleon_pair(states) || curves.is_some() || options.all_pairs_produce;
        if !produces && lacking_formations.is_empty() {
            return None;
        }

        let share = if produces {
            quark_counting::share(hadrons, states)
        } else {
            0.0
        };

        let energies = &Common::of(physics)?.excitation_energies;
        let [a, b] = states.map(|state| energies[hadrons.states[state].species]);
        let is_unmeasured = produces && curves.is_none() && !hadrons.is_nucleon_pair(states);
        let kept_energy =
            (is_unmeasured && physics.parameters.generator.is_some()).then_some(a + b);

        let excitations = physics.kind::<Excitation>()?.excitations(hadrons, states);
        let lacking_excitations = excitations
            .iter()
            .copied()
            .filter(|each| lacks(each.process.channel))
            .collect();

        Some(Self {
            states,
            share,
            kept_energy,
            excitations,
            lacking_excitations,
            lacking_formations,
            measured: curves.map(|curves| curves.table(hadrons, states)),
            strange_species: None,
            is_reversible: false,
            table: OnceLock::new(),
        })
    }

    /// What a `pair` produces under `rules` that let it run backwards.
    pub fn reversible(rules: &Rules, pair: [Hadron; 2]) -> Option<&Self> {
        let prepared = rules.prepared::<MultiParticle>(pair)?;
        prepared.production.as_ref().filter(|_| prepared.ring > 0.0)
    }

    /// What a pair produces directly, with the products that these `switches` allow.
    pub fn under(physics: &Physics, states: [StateId; 2], switches: &mut Switches) -> Option<Self> {
        let pair = Self::of(physics, states, switches.options())?;

        Some(Self {
            strange_species: physics
                .strange_species
                .filter(|_| switches.allows_any(physics, &STRANGENESS)),
            is_reversible: switches.allows(physics.absorption),
            ..pair
        })
    }

    /// All that it produces directly at this energy.
    #[inline]
    pub fn cross_section(&self, physics: &Physics, sqrt_s: f64) -> f64 {
        let table = self.table(physics);

        match self.kept_energy {
            Some(kept) => self.share * table.at(sqrt_s - kept),
            None => table.at(sqrt_s),
        }
    }

    /// The most that it can be, if it is a share of what the nucleons produce.
    pub(super) fn ceiling(&self, physics: &Physics) -> Option<f64> {
        self.kept_energy?;
        Some(self.share * Common::of(physics)?.of_nucleons(physics).highest)
    }

    /// The formula at the top of this file.
    pub fn multi_chain(&self, physics: &Physics, sqrt_s: f64) -> f64 {
        // The table's points just above the threshold stay at zero, so that nothing leaks below it.
        let onset = ((sqrt_s - physics.parameters.multi_chain.threshold - 0.01) / ONSET).min(1.0);
        if onset <= 0.0 {
            return 0.0;
        }
        if let Some(measured) = &self.measured {
            return onset * measured.at(sqrt_s);
        }

        let curves = &physics.parameters.curves;
        let (total, elastic) = if self.states[0] == self.states[1] {
            (&curves.pp_total, &curves.pp_elastic)
        } else {
            (&curves.np_total, &curves.np_elastic)
        };

        let threshold = nucleon_threshold(physics);
        let inelastic = self.share * (total.at(sqrt_s, threshold) - elastic.at(sqrt_s, threshold));
        onset * (inelastic - summed(physics, &self.excitations, sqrt_s)).max(0.0)
    }

    /// What πN would do through the resonances that the model lacks.
    pub fn lacking_formations(&self, physics: &Physics, sqrt_s: f64) -> LackingFormations {
        let hadrons = &physics.hadrons;
        let [a, b] = self.states.map(|state| hadrons.at_pole(state).mass);
        let q_sq = cm_momentum_sq(sqrt_s, a, b);

        let mut sums = LackingFormations::default();
        for formation in &self.lacking_formations {
            let cross_section = formation.cross_section(hadrons, sqrt_s, q_sq);
            let branching = formation.branching(hadrons, sqrt_s);

            sums.elastic += cross_section * branching;
            sums.inelastic += cross_section * (1.0 - branching);
        }
        sums
    }

    /// The whole cross section of direct production, or that of np for a pair with a kept energy.
    #[inline]
    fn table(&self, physics: &Physics) -> &EnergyTable {
        self.table.get_or_init(|| self.tabulate(physics))
    }

    #[cold]
    fn tabulate(&self, physics: &Physics) -> Arc<EnergyTable> {
        if let (Some(_), Some(common)) = (self.kept_energy, Common::of(physics)) {
            return common.of_nucleons(physics).table.clone();
        }

        let [a, b] = self.states.map(|state| physics.hadrons.at_pole(state).mass);
        let start = nucleon_threshold(physics).min(a + b);

        let new_table = || {
            Arc::new(EnergyTable::new(start, |sqrt_s| {
                let from_excitations = summed(physics, &self.lacking_excitations, sqrt_s);
                let from_formations = self.lacking_formations(physics, sqrt_s).inelastic;
                self.multi_chain(physics, sqrt_s) + from_excitations + from_formations
            }))
        };

        let is_plain = self.measured.is_none()
            && self.excitations.is_empty()
            && self.lacking_formations.is_empty();
        let Some(common) = Common::of(physics).filter(|_| is_plain) else {
            return new_table();
        };

        let key = (
            self.share.to_bits(),
            start.to_bits(),
            self.states[0] == self.states[1],
        );
        let mut tables = common
            .shared_tables
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        tables.entry(key).or_insert_with(new_table).clone()
    }
}

/// The least √s of two nucleons, in GeV.
fn nucleon_threshold(physics: &Physics) -> f64 {
    2.0 * physics.hadrons.species[physics.hadrons.nucleon].pole_mass
}

fn summed(physics: &Physics, excitations: &[Transition], sqrt_s: f64) -> f64 {
    physics.kind::<Excitation>().map_or(0.0, |kind| {
        kind.summed(&physics.hadrons, excitations, sqrt_s)
    })
}
