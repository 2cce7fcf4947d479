//! Elastic scattering that does not go through a resonance.

use super::Parameters;
use super::energy_table::EnergyTable;
use crate::hadrons::{Family, HadronTable, StateId};
use crate::kinematics::{Random, cm_momentum_sq};

#[derive(Clone, Debug)]
pub enum Elastic {
    Constant(f64),
    Curve(EnergyTable),
}

impl Elastic {
    pub fn new(hadrons: &HadronTable, parameters: &Parameters, pair: [StateId; 2]) -> Self {
        let [a, b] = pair.map(|state| &hadrons.states[state]);
        let threshold = pair.iter().map(|state| hadrons.species_of(*state).pole_mass).sum();
        let curves = &parameters.curves;
        let alignment = a.twice_isospin_z * b.twice_isospin_z;
        match (a.family.min(b.family), a.family.max(b.family)) {
            (Family::Nucleon, Family::Nucleon) => {
                let curve = if alignment > 0 { &curves.pp_elastic } else { &curves.np_elastic };
                Self::Curve(EnergyTable::new(threshold, |sqrt_s| curve.at(sqrt_s, threshold)))
            }
            (Family::Nucleon, Family::Pion) => {
                // By isospin symmetry π⁻n is like π⁺p, and π⁰N is the mean of π⁺p and π⁻p.
                let like_plus = 0.5 + 0.25 * f64::from(alignment);
                Self::Curve(EnergyTable::new(threshold, |sqrt_s| {
                    like_plus * curves.pi_plus_p_background.at(sqrt_s, threshold)
                        + (1.0 - like_plus) * curves.pi_minus_p_background.at(sqrt_s, threshold)
                }))
            }
            _ => Self::Constant(parameters.elastic_background[baryons_in(hadrons, pair)]),
        }
    }

    #[inline]
    pub fn at(&self, sqrt_s: f64) -> f64 {
        match self {
            Self::Constant(cross_section) => *cross_section,
            Self::Curve(table) => table.at(sqrt_s),
        }
    }
}

pub fn baryons_in(hadrons: &HadronTable, pair: [StateId; 2]) -> usize {
    pair.iter().filter(|state| hadrons.states[**state].charges.baryon != 0).count()
}

/// The cosine of the angle between two baryons before and after, from dσ/dt ∝ exp(B t).
///
/// B rises from 0 at threshold to 6 GeV⁻² within some 0.4 GeV, and then with the logarithm of s:
/// the diffraction peak narrows with energy.
pub fn forward_cosine(sqrt_s: f64, masses: [f64; 2], random: &mut Random) -> f64 {
    let threshold = masses[0] + masses[1];
    let excess = (sqrt_s - threshold) / 0.27;
    let onset = (excess * excess * excess) * (excess * excess * excess);
    let slope = (6.0 + libm::log(sqrt_s / threshold) * 2.0) * onset / (1.0 + onset);
    let sharpness = 2.0 * slope * cm_momentum_sq(sqrt_s, masses[0], masses[1]);
    if sharpness < 1e-9 {
        return 2.0 * random.uniform() - 1.0;
    }
    1.0 + libm::log1p(random.uniform() * libm::expm1(-2.0 * sharpness)) / sharpness
}
