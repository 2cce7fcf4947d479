//! NN ↔ NR and NN ↔ ΔΔ.
//!
//! A channel is one matrix element |M|² and its phase space. For given charges and masses,
//!
//! ```text
//! dσ(NN → cd) = |M|² p_cd / (p_NN s) · A_c(m_c) A_d(m_d) dm_c dm_d
//!  σ(cd → NN) = |M|² p_NN / (p_cd s) · (g_N g_N / S_NN) / (g_c g_d / S_cd)
//! ```
//!
//! where g counts spins and S is 2 for two particles in the same state, and otherwise 1.

use super::ChannelId;
use super::elastic::forward_cosine;
use super::energy_table::EnergyTable;
use super::pion_exchange::PionExchange;
use crate::hadrons::{Hadron, HadronTable, SpeciesId, StateId};
use crate::kinematics::{Random, cm_momentum};

#[derive(Debug)]
pub struct Excitation {
    pub channel: ChannelId,
    pub products: [SpeciesId; 2],
    /// For total isospin 0 and 1: |M|²/16π in mb GeV², or a factor on the pion exchange.
    strengths: [f64; 2],
    exchange: Option<PionExchange>,
    nucleon_mass: f64,
    /// A factor on |M|² near the pion threshold. It stands for the attraction of slow nucleons,
    /// and for the production that has no resonance in nature.
    enhancement: Option<EnergyTable>,
    /// The forward cross section at unit strength.
    size: Option<EnergyTable>,
}

/// One charge state of an excitation.
#[derive(Clone, Copy, Debug)]
pub struct Transition {
    /// An index into [`super::Physics::excitations`].
    pub excitation: usize,
    pub to: [StateId; 2],
    /// The strength times the isospin weight and, for an absorption, the counting factors.
    pub weight: f64,
}

impl Excitation {
    pub fn new(
        hadrons: &HadronTable,
        channel: ChannelId,
        products: [SpeciesId; 2],
        strengths: [f64; 2],
        exchange: Option<PionExchange>,
    ) -> Self {
        let nucleon_mass = hadrons.species[hadrons.nucleon].pole_mass;
        let threshold = 2.0 * nucleon_mass + hadrons.species[hadrons.pion].pole_mass;
        let peak = |[size, range]: [f64; 2]| {
            EnergyTable::new(threshold, |sqrt_s| {
                1.0 + size * libm::exp(-(sqrt_s - threshold) * (sqrt_s - threshold) / (range * range))
            })
        };
        let enhancement = hadrons.species[products[1]].enhancement.filter(|_| products[0] == hadrons.nucleon).map(peak);
        let mut excitation = Self { channel, products, strengths, exchange, nucleon_mass, enhancement, size: None };
        let size = |sqrt_s: f64| {
            let mut sum = 0.0;
            excitation.for_each_mass(hadrons, sqrt_s, 96, |_, weight| sum += weight);
            let flux = cm_momentum(sqrt_s, nucleon_mass, nucleon_mass) * sqrt_s * sqrt_s;
            if sum > 0.0 { excitation.enhancement(sqrt_s) * sum / flux } else { 0.0 }
        };
        excitation.size = Some(EnergyTable::new(2.0 * nucleon_mass, size));
        excitation
    }

    /// The charge states that two nucleons can turn into, with their weights.
    pub fn outlets(&self, hadrons: &HadronTable, nucleons: [StateId; 2]) -> Vec<([StateId; 2], f64)> {
        let twice_z = nucleons.iter().map(|state| hadrons.states[*state].twice_isospin_z).sum();
        let mut outlets: Vec<([StateId; 2], f64)> = Vec::new();
        for (twice_isospin, strength) in [0, 2].into_iter().zip(self.strengths) {
            let entrance = strength * hadrons.overlap(nucleons, twice_isospin);
            for (to, exit) in hadrons.splits(self.products, twice_isospin, twice_z) {
                match outlets.iter_mut().find(|(known, _)| *known == to) {
                    Some((_, weight)) => *weight += entrance * exit,
                    None => outlets.push((to, entrance * exit)),
                }
            }
        }
        outlets.retain(|(_, weight)| *weight > 0.0);
        outlets
    }

    /// σ(NN → cd) per unit weight.
    #[inline]
    pub fn forward(&self, sqrt_s: f64) -> f64 {
        self.size.as_ref().map_or(0.0, |size| size.at(sqrt_s))
    }

    /// σ(cd → NN) per unit weight, at the partners' actual masses.
    #[inline]
    pub fn backward(&self, sqrt_s: f64, masses: [f64; 2]) -> f64 {
        let before = cm_momentum(sqrt_s, masses[0], masses[1]).max(1e-12);
        let after = cm_momentum(sqrt_s, self.nucleon_mass, self.nucleon_mass);
        self.enhancement(sqrt_s) * self.shape(sqrt_s, masses) * after / (before * sqrt_s * sqrt_s)
    }

    /// The most that [`Self::backward`] times the pair's momentum can be, at any masses.
    pub fn backward_bound(&self, sqrt_s: f64) -> f64 {
        let after = cm_momentum(sqrt_s, self.nucleon_mass, self.nucleon_mass);
        let shape = self.exchange.as_ref().map_or(1.0, |exchange| exchange.ceiling(sqrt_s));
        if after > 0.0 { self.enhancement(sqrt_s) * shape * after / (sqrt_s * sqrt_s) } else { 0.0 }
    }

    /// Visits a quadrature of the products' masses, each weighted by A A p |M|².
    pub fn for_each_mass(
        &self,
        hadrons: &HadronTable,
        sqrt_s: f64,
        nodes: usize,
        mut visit: impl FnMut([f64; 2], f64),
    ) {
        let [first, second] = self.products.map(|id| &hadrons.species[id]);
        for (mass_c, weight_c) in first.quadrature(sqrt_s - second.min_mass(), nodes / 2) {
            for (mass_d, weight_d) in second.quadrature(sqrt_s - mass_c, nodes) {
                let masses = [mass_c, mass_d];
                visit(masses, weight_c * weight_d * cm_momentum(sqrt_s, mass_c, mass_d) * self.shape(sqrt_s, masses));
            }
        }
    }

    /// The products in the states `to`, with masses; None if there is no room for them.
    pub fn sample(
        &self,
        hadrons: &HadronTable,
        sqrt_s: f64,
        to: [StateId; 2],
        random: &mut Random,
    ) -> Option<[Hadron; 2]> {
        let species = to.map(|state| hadrons.species_of(state));
        let lightest = species.map(|species| species.min_mass());
        let ceiling = cm_momentum(sqrt_s, lightest[0], lightest[1])
            * self.exchange.as_ref().map_or(1.0, |exchange| exchange.ceiling(sqrt_s));
        if ceiling <= 0.0 {
            return None;
        }
        (0..10_000).find_map(|_| {
            let masses = [0, 1].map(|side| species[side].sample_mass(sqrt_s - lightest[1 - side], random));
            let weight = cm_momentum(sqrt_s, masses[0], masses[1]) * self.shape(sqrt_s, masses);
            (random.uniform() * ceiling < weight)
                .then(|| [0, 1].map(|side| Hadron { state: to[side], mass: masses[side] }))
        })
    }

    /// The cosine of the scattering angle, in either direction of the reaction. It is never
    /// negative: the caller shuffles the products instead, so each baryon keeps its hemisphere.
    pub fn sample_cosine(&self, sqrt_s: f64, excited_masses: [f64; 2], random: &mut Random) -> f64 {
        match &self.exchange {
            Some(exchange) => exchange.sample_cosine(sqrt_s, excited_masses[0].max(excited_masses[1]), random),
            // The peak of elastic scattering. Isotropy would give fast nucleons far too much pT.
            None => forward_cosine(sqrt_s, excited_masses, random).abs(),
        }
    }

    #[inline]
    fn enhancement(&self, sqrt_s: f64) -> f64 {
        self.enhancement.as_ref().map_or(1.0, |table| table.at(sqrt_s))
    }

    fn shape(&self, sqrt_s: f64, masses: [f64; 2]) -> f64 {
        self.exchange.as_ref().map_or(1.0, |exchange| exchange.mean(sqrt_s, masses[0].max(masses[1])))
    }
}

/// g g / S: the number of spin states of a pair.
pub fn pair_states(hadrons: &HadronTable, [a, b]: [StateId; 2]) -> f64 {
    hadrons.species_of(a).degeneracy * hadrons.species_of(b).degeneracy * if a == b { 0.5 } else { 1.0 }
}
