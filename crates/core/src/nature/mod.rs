//! What the full model is held against: lattice QCD, and the yields of heavy-ion collisions.
//!
//! The reference values stand in `assets/nature.toml`, with their sources. The report and the window
//! draw the same charts of them. Energies and temperatures are in GeV.

pub mod freeze_out;
pub mod lattice;
pub mod yields;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use hadronbox_engine::hadrons::Detected;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::observables::{Estimate, Sample};

/// Charts give temperatures and potentials in MeV.
pub const MEV_PER_GEV: f64 = 1e3;

/// The contents of `assets/nature.toml`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct References {
    /// T, and then P/T⁴, ε/T⁴ and s/T³, each with its error.
    lattice: Vec<(f64, [[f64; 2]; 3])>,
    collisions: Vec<Collision>,
}

/// What one experiment counted at one energy.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Collision {
    pub experiment: String,
    /// √s of one pair of nucleons.
    pub energy: f64,
    /// The built-in scenario of its freeze-out point, if it has one.
    pub preset: Option<String>,
    /// Each with its error.
    yields: BTreeMap<Detected, [f64; 2]>,
}

static REFERENCES: LazyLock<References> = LazyLock::new(|| {
    toml::from_str(include_str!("../../../../assets/nature.toml"))
        .expect("the tests read assets/nature.toml")
});

/// What a running box gives of the same quantities.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparable {
    pub temperature: Estimate,
    /// P, ε and ε + P, each over T⁴.
    pub over_fourth_power: [Estimate; 3],
    /// Of each [`Detected`] particle after all decays, over that of π⁺.
    pub yield_ratios: Vec<Estimate>,
}

impl Comparable {
    /// None if the model counts no yields, or if there are too few particles for a temperature.
    pub fn of(sample: &Sample) -> Option<Self> {
        let ratios = Detected::VARIANTS
            .iter()
            .map(|particle| sample.yield_ratio(*particle));

        Some(Self {
            yield_ratios: ratios.collect::<Option<_>>()?,
            temperature: sample.temperature()?,
            over_fourth_power: sample.over_fourth_power()?,
        })
    }

    /// The yield of one particle over that of π⁺.
    pub fn yield_ratio(&self, particle: Detected) -> Option<Estimate> {
        self.yield_ratios.get(particle as usize).copied()
    }
}
