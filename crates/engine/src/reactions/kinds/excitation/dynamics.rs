//! The matrix element 𝓜 of one excitation, and the masses and angles that follow from it.
//!
//! Energies, masses and momenta are in GeV, and cross sections in mb.

use std::sync::OnceLock;

use crate::hadrons::{Hadron, HadronTable, Numerics, SpeciesId, StateId, phase_space};
use crate::kinematics::{Random, cm_momentum};
use crate::reactions::formulas::diffraction::forward_cosine;
use crate::reactions::formulas::energy_table::EnergyTable;
use crate::reactions::formulas::pion_exchange::PionExchange;

/// Of the integral over a product's mass.
const NODES: usize = 96;
/// The products' masses are given up after this many draws, and the pair passes untouched.
const TRIES: usize = 10_000;

/// How 𝓜 depends on √s and on the masses.
pub struct Dynamics {
    nucleon_mass: f64,
    exchange: Option<PionExchange>,
    /// A factor near the pion threshold. It stands for the attraction of slow nucleons, and for the
    /// production that has no resonance in nature.
    enhancement: Option<EnergyTable>,
    forward: OnceLock<EnergyTable>,
}

impl Dynamics {
    /// With `peak` = [A, w], 𝓜 is multiplied by 1 + A exp(−Q²/w²). Q is the energy above the
    /// threshold of NN → NNπ, and w is in GeV.
    pub fn new(
        hadrons: &HadronTable,
        exchange: Option<PionExchange>,
        peak: Option<[f64; 2]>,
    ) -> Self {
        let nucleon_mass = hadrons.species[hadrons.nucleon].pole_mass;
        let threshold = 2.0 * nucleon_mass + hadrons.species[hadrons.pion].pole_mass;

        let enhancement = peak.map(|[height, range]| {
            EnergyTable::new(threshold, |sqrt_s| {
                let excess = sqrt_s - threshold;
                1.0 + height * libm::exp(-excess * excess / (range * range))
            })
        });

        Self {
            nucleon_mass,
            exchange,
            enhancement,
            forward: OnceLock::new(),
        }
    }

    /// σ(NN → cd) at unit strength, summed over the masses of these `products`.
    #[inline]
    pub fn forward(&self, hadrons: &HadronTable, products: [SpeciesId; 2], sqrt_s: f64) -> f64 {
        self.forward
            .get_or_init(|| self.tabulate(hadrons, products))
            .at(sqrt_s)
    }

    #[cold]
    fn tabulate(&self, hadrons: &HadronTable, products: [SpeciesId; 2]) -> EnergyTable {
        let is_plain = hadrons.numerics == Numerics::Adaptive && self.exchange.is_none();
        let plain = phase_space::curve(products.map(|id| &hadrons.species[id]), f64::sqrt);

        EnergyTable::new(2.0 * self.nucleon_mass, |sqrt_s| {
            let mut phase_space = 0.0;
            if is_plain {
                phase_space = plain(sqrt_s);
            } else {
                self.for_each_mass(hadrons, products, sqrt_s, NODES, |_, weight| {
                    phase_space += weight
                });
            }
            if phase_space <= 0.0 {
                return 0.0;
            }

            let flux = self.nucleon_momentum(sqrt_s) * sqrt_s * sqrt_s;
            self.enhancement(sqrt_s) * phase_space / flux
        })
    }

    /// p_NN in GeV.
    #[inline]
    pub fn nucleon_momentum(&self, sqrt_s: f64) -> f64 {
        cm_momentum(sqrt_s, self.nucleon_mass, self.nucleon_mass)
    }

    #[inline]
    pub fn enhancement(&self, sqrt_s: f64) -> f64 {
        self.enhancement
            .as_ref()
            .map_or(1.0, |table| table.at(sqrt_s))
    }

    /// The factor of 𝓜 that depends on the excited pair's masses. The heavier one is the Δ.
    #[inline]
    pub fn shape(&self, sqrt_s: f64, [c, d]: [f64; 2]) -> f64 {
        self.exchange
            .as_ref()
            .map_or(1.0, |exchange| exchange.mean(sqrt_s, c.max(d)))
    }

    /// The most that [`Self::shape`] can be, at any masses.
    fn highest_shape(&self, sqrt_s: f64) -> f64 {
        self.exchange
            .as_ref()
            .map_or(1.0, |exchange| exchange.highest_mean(sqrt_s))
    }

    /// The most that σ(cd → NN) · p_cd can be at unit weight.
    pub fn backward_bound(&self, sqrt_s: f64) -> f64 {
        let p_nn = self.nucleon_momentum(sqrt_s);
        if p_nn <= 0.0 {
            return 0.0;
        }

        self.enhancement(sqrt_s) * self.highest_shape(sqrt_s) * p_nn / (sqrt_s * sqrt_s)
    }

    /// Visits a quadrature of the products' masses, each with its weight A_c A_d p_cd · shape.
    pub fn for_each_mass(
        &self,
        hadrons: &HadronTable,
        products: [SpeciesId; 2],
        sqrt_s: f64,
        nodes: usize,
        mut visit: impl FnMut([f64; 2], f64),
    ) {
        let [c, d] = products.map(|id| &hadrons.species[id]);

        for (mass_c, weight_c) in c.quadrature(sqrt_s - d.min_mass(), nodes / 2) {
            for (mass_d, weight_d) in d.quadrature(sqrt_s - mass_c, nodes) {
                let masses = [mass_c, mass_d];
                let p_cd = cm_momentum(sqrt_s, mass_c, mass_d);
                visit(
                    masses,
                    weight_c * weight_d * p_cd * self.shape(sqrt_s, masses),
                );
            }
        }
    }

    /// The products in the states `to`, with masses drawn from that same weight. None if there is
    /// no room for them.
    pub fn sample_masses(
        &self,
        hadrons: &HadronTable,
        sqrt_s: f64,
        to: [StateId; 2],
        random: &mut Random,
    ) -> Option<[Hadron; 2]> {
        let species = to.map(|state| hadrons.species_of(state));
        let lightest = species.map(|species| species.min_mass());

        let greatest = cm_momentum(sqrt_s, lightest[0], lightest[1]) * self.highest_shape(sqrt_s);
        if greatest <= 0.0 {
            return None;
        }

        // The spectral functions propose, and phase space accepts or rejects.
        let masses = (0..TRIES).find_map(|_| {
            let masses =
                [0, 1].map(|side| species[side].sample_mass(sqrt_s - lightest[1 - side], random));
            let weight = cm_momentum(sqrt_s, masses[0], masses[1]) * self.shape(sqrt_s, masses);
            (random.uniform() * greatest < weight).then_some(masses)
        })?;

        Some([0, 1].map(|side| Hadron {
            state: to[side],
            mass: masses[side],
        }))
    }

    /// The cosine of the scattering angle. It is never negative: either product may go forward
    /// instead, so that each baryon keeps its hemisphere.
    pub fn sample_cosine(&self, sqrt_s: f64, [c, d]: [f64; 2], random: &mut Random) -> f64 {
        match &self.exchange {
            Some(exchange) => exchange.sample_cosine(sqrt_s, c.max(d), random),
            // The peak of elastic scattering. Isotropy would give fast nucleons far too much pT.
            None => forward_cosine(sqrt_s, [c, d], random).abs(),
        }
    }
}
