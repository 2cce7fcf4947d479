//! The curves of a pair whose cross sections were measured, such as K⁺p. They are in mb.

use serde::{Deserialize, Serialize};

use crate::hadrons::{HadronTable, SpeciesId, StateId};
use crate::reactions::Curve;
use crate::reactions::formulas::energy_table::EnergyTable;

/// What two stable species do apart from forming resonances and rearranging. Their antiparticles
/// do the same.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MeasuredPair {
    /// The names of the two species.
    pub pair: [String; 2],
    pub elastic: ByAlignment,
    pub charge_exchange: Option<Curve>,
    pub multi_particle: Option<ByAlignment>,
}

/// A cross section that depends on whether the two isospins point the same way.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ByAlignment {
    /// Of π⁻p, K⁺n, K⁻p or p̄p.
    pub opposed: Curve,
    /// Of π⁺p or K⁺p. Without data of its own, it is the same as the other.
    pub aligned: Option<Curve>,
}

impl MeasuredPair {
    /// Each curve that it has, with its key.
    pub fn curves_mut(&mut self) -> Vec<(&'static str, &mut Curve)> {
        let mut curves = vec![("elastic.opposed", &mut self.elastic.opposed)];
        curves.extend(
            self.elastic
                .aligned
                .as_mut()
                .map(|curve| ("elastic.aligned", curve)),
        );
        curves.extend(
            self.charge_exchange
                .as_mut()
                .map(|curve| ("charge_exchange", curve)),
        );

        if let Some(ByAlignment { opposed, aligned }) = &mut self.multi_particle {
            curves.push(("multi_particle.opposed", opposed));
            curves.extend(
                aligned
                    .as_mut()
                    .map(|curve| ("multi_particle.aligned", curve)),
            );
        }
        curves
    }

    /// The two species, and then their antiparticles if those are another pair. It is empty if the
    /// table lacks one.
    pub fn species(&self, hadrons: &HadronTable) -> Vec<[SpeciesId; 2]> {
        let [Some(a), Some(b)] = self.pair.each_ref().map(|name| hadrons.species_named(name))
        else {
            return Vec::new();
        };

        let anti = hadrons
            .anti_pair([a, b])
            .filter(|anti| ![[a, b], [b, a]].contains(anti));
        [[a, b]].into_iter().chain(anti).collect()
    }
}

impl ByAlignment {
    /// The cross section of two charge states. By isospin symmetry, π⁻n is like π⁺p and π⁺n like
    /// π⁻p, and π⁰N is the mean of the two.
    pub(crate) fn table(&self, hadrons: &HadronTable, states: [StateId; 2]) -> EnergyTable {
        let [a, b] = states.map(|state| hadrons.species_of(state));
        let threshold = a.pole_mass + b.pole_mass;

        // 1 for π⁺p, ½ for π⁰p and 0 for π⁻p.
        let [z_a, z_b] = states.map(|state| hadrons.states[state].twice_isospin_z);
        let most = (a.twice_isospin * b.twice_isospin).max(1);
        let alignment = 0.5 + 0.5 * f64::from(z_a * z_b) / f64::from(most);

        let aligned = self.aligned.as_ref().unwrap_or(&self.opposed);
        EnergyTable::new(threshold, |sqrt_s| {
            alignment * aligned.at(sqrt_s, threshold)
                + (1.0 - alignment) * self.opposed.at(sqrt_s, threshold)
        })
    }
}
