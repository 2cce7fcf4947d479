//! The cross section of direct pion production, which has no reverse. No other switch changes it.
//!
//! For NN it is what the resonances leave of the measured inelastic cross section. In a nuclear
//! collision other pairs get all of that, scaled by their number of quarks. URASiMA-A also
//! produces directly whatever the resonances that it lacks would produce, from NN and from πN.

use super::elastic::baryons_in;
use super::energy_table::EnergyTable;
use super::excitation::Transition;
use super::formation::{Fusion, Waves};
use super::pair_rule::{nn_threshold, summed};
use super::{ChannelId, Physics, Settings};
use crate::hadrons::StateId;
use crate::kinematics::cm_momentum_sq;

/// Multi-particle production grows to its full size over this stretch of √s above its threshold,
/// in GeV, so that no total jumps.
const ONSET: f64 = 0.1;

pub struct Direct<'a> {
    physics: &'a Physics,
    pair: [StateId; 2],
    masses: [f64; 2],
    /// The pair's share of the NN cross section above the threshold.
    share: f64,
    excitations: &'a [Transition],
    /// What the model lacks.
    lacking: (Vec<Transition>, Vec<Fusion>),
}

impl<'a> Direct<'a> {
    /// None for a pair that produces nothing directly. The lists hold all that it has in URASiMA-B.
    pub fn new(
        physics: &'a Physics,
        settings: &Settings,
        pair: [StateId; 2],
        excitations: &'a [Transition],
        fusions: &[Fusion],
    ) -> Option<Self> {
        let (hadrons, lacks) = (&physics.hadrons, |channel: ChannelId| !settings.model.has_channel(physics, channel));
        let pion_nucleon =
            baryons_in(hadrons, pair) == 1 && pair.iter().all(|state| hadrons.species_of(*state).is_stable());
        let lacking: (Vec<_>, Vec<_>) = (
            excitations.iter().copied().filter(|each| lacks(physics.excitations[each.excitation].channel)).collect(),
            fusions.iter().copied().filter(|each| pion_nucleon && lacks(each.channel)).collect(),
        );
        let produces = !excitations.is_empty() || settings.all_pairs_produce;
        let share = if produces { [4.0 / 9.0, 2.0 / 3.0, 1.0][baryons_in(hadrons, pair)] } else { 0.0 };
        let masses = pair.map(|state| hadrons.at_pole(state).mass);
        (produces || !lacking.1.is_empty()).then_some(Self { physics, pair, masses, share, excitations, lacking })
    }

    pub fn cross_section(&self) -> EnergyTable {
        let threshold = nn_threshold(self.physics).min(self.masses[0] + self.masses[1]);
        EnergyTable::new(threshold, |sqrt_s| {
            self.multi_chain(sqrt_s) + summed(self.physics, &self.lacking.0, sqrt_s) + self.lacking_formation(sqrt_s)[1]
        })
    }

    /// The πN `background` stands for all that the resonances leave, production included.
    pub fn pion_nucleon_elastic(&self, background: &EnergyTable) -> EnergyTable {
        EnergyTable::new(self.masses[0] + self.masses[1], |sqrt_s| {
            (background.at(sqrt_s) - self.multi_chain(sqrt_s)).max(0.0) + self.lacking_formation(sqrt_s)[0]
        })
    }

    fn multi_chain(&self, sqrt_s: f64) -> f64 {
        let (parameters, threshold) = (&self.physics.parameters, nn_threshold(self.physics));
        // The grid points just above the threshold are left at zero, so nothing leaks below it.
        let onset = ((sqrt_s - parameters.multi_chain.threshold - 0.01) / ONSET).min(1.0);
        if onset <= 0.0 {
            return 0.0;
        }
        let curves = &parameters.curves;
        let (total, elastic) = match self.pair[0] == self.pair[1] {
            true => (&curves.pp_total, &curves.pp_elastic),
            false => (&curves.np_total, &curves.np_elastic),
        };
        let inelastic = self.share * (total.at(sqrt_s, threshold) - elastic.at(sqrt_s, threshold));
        onset * (inelastic - summed(self.physics, self.excitations, sqrt_s)).max(0.0)
    }

    /// The lacking resonances' cross section into Nπ, and into more pions.
    fn lacking_formation(&self, sqrt_s: f64) -> [f64; 2] {
        let (hadrons, waves) =
            (&self.physics.hadrons, Waves::new(cm_momentum_sq(sqrt_s, self.masses[0], self.masses[1])));
        self.lacking.1.iter().fold([0.0; 2], |[back, more], fusion| {
            let (size, share) = (fusion.cross_section(hadrons, sqrt_s, &waves), fusion.branching(hadrons, sqrt_s));
            [back + size * share, more + size * (1.0 - share)]
        })
    }
}
