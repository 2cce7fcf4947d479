//! The inputs and results in N. Sasaki, "A Study of the Thermodynamic Properties of a Hot, Dense
//! Hadron Gas Using an Event Generator" (2001). Units are GeV and fm.
//!
//! The studies repeat that paper, so they run its models and no user's table. This is the one
//! place where they name a model or a family.

use std::sync::Arc;

use hadronbox_engine::hadrons::{Family, FamilyId};
use hadronbox_engine::reactions::{GroupId, Model, Physics};

use crate::charts::Colour;
use crate::observables::Estimate;

/// The paper's model, URASiMA-B.
pub fn physics() -> &'static Arc<Physics> {
    Model::UrasimaB.physics()
}

/// The families in which the paper counts its particles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaperFamily {
    Nucleon,
    /// The Δ(1232) alone.
    Delta,
    /// All baryon resonances above it.
    HeavyBaryons,
    Pion,
    Sigma,
    Rho,
}

impl PaperFamily {
    pub const ALL: [Self; 6] = [
        Self::Nucleon,
        Self::Delta,
        Self::HeavyBaryons,
        Self::Pion,
        Self::Sigma,
        Self::Rho,
    ];
    pub const BARYONS: [Self; 3] = [Self::Nucleon, Self::Delta, Self::HeavyBaryons];
    pub const MESONS: [Self; 3] = [Self::Pion, Self::Sigma, Self::Rho];
    /// Those whose inverse slopes make the temperature (section 3.3).
    pub const THERMOMETERS: [Self; 4] = [Self::Nucleon, Self::Delta, Self::Pion, Self::Rho];

    /// Its place in tallies and in the free gas.
    pub fn id(self) -> FamilyId {
        let key = match self {
            Self::Nucleon => "N",
            Self::Delta => "Delta",
            Self::HeavyBaryons => "heavy",
            Self::Pion => "pi",
            Self::Sigma => "sigma",
            Self::Rho => "rho",
        };
        physics()
            .families()
            .named(key)
            .expect("the tests find these in assets/families.toml")
    }

    /// As shown, such as `Δ`.
    pub fn symbol(self) -> &'static str {
        &self.family().symbol
    }

    fn family(self) -> &'static Family {
        &physics().families()[self.id()]
    }
}

impl From<PaperFamily> for Colour {
    fn from(family: PaperFamily) -> Self {
        family.family().into()
    }
}

/// The group of multi-particle production.
pub fn multi_particle() -> GroupId {
    let found = physics().groups.position(|group| group.is_irreversible());
    found.expect("the paper's model has multi-particle production")
}

/// The volume in which the paper measures its equation of state.
pub const LARGEST_VOLUME: f64 = 1000.0;
/// n_B in the boxes of that volume. The first is the density of nuclear matter.
pub const DENSITIES: [f64; 3] = [0.157, 0.231, 0.315];
/// Each volume with its three baryon densities (table II).
pub const VOLUMES: [(f64, [f64; 3]); 4] = [
    (64.0, [0.156, 0.234, 0.313]),
    (128.0, [0.156, 0.234, 0.313]),
    (216.0, DENSITIES),
    (LARGEST_VOLUME, DENSITIES),
];

/// The ε that the paper runs in this volume, at the first, second or third of its densities.
pub fn energy_densities(volume: f64, row: usize) -> Vec<f64> {
    const COMMON: [f64; 8] = [0.25, 0.3, 0.37, 0.463, 0.556, 0.648, 0.741, 0.833];

    // Each higher density starts one step later, since its nucleons' masses need more energy.
    let first = if volume == 216.0 { 2 } else { row };
    let mut all = COMMON[first..].to_vec();

    if volume == ENSEMBLE_VOLUME && row == 0 {
        all.extend(ENSEMBLES.map(|ensemble| ensemble.energy_density));
        all.sort_by(f64::total_cmp);
    }
    all
}

/// n_B and ε of each point of the equation of state.
pub fn grid() -> impl Iterator<Item = (f64, f64)> {
    DENSITIES
        .into_iter()
        .enumerate()
        .flat_map(|(row, baryon_density)| {
            let energies = energy_densities(LARGEST_VOLUME, row);
            energies
                .into_iter()
                .map(move |energy_density| (baryon_density, energy_density))
        })
}

/// The volume of the boxes in which the paper follows the way to equilibrium.
pub const ENSEMBLE_VOLUME: f64 = 64.0;
/// Their n_B, which is 10 baryons a box.
pub const ENSEMBLE_DENSITY: f64 = 0.156;

/// One ensemble of such boxes, with the relaxation times τ of its densities in fm/c (table III).
#[derive(Clone, Copy, Debug)]
pub struct PaperEnsemble {
    pub energy_density: f64,
    nucleon: Estimate,
    pion: Estimate,
    rho: Estimate,
}

/// By rising ε.
pub const ENSEMBLES: [PaperEnsemble; 3] = [
    PaperEnsemble {
        energy_density: 0.313,
        nucleon: quoted(7.1, 0.4),
        pion: quoted(9.2, 0.3),
        rho: quoted(21.2, 0.7),
    },
    PaperEnsemble {
        energy_density: 0.625,
        nucleon: quoted(9.8, 0.5),
        pion: quoted(13.3, 0.3),
        rho: quoted(44.9, 1.0),
    },
    PaperEnsemble {
        energy_density: 0.938,
        nucleon: quoted(10.6, 0.6),
        pion: quoted(18.6, 0.4),
        rho: quoted(68.5, 1.3),
    },
];

impl PaperEnsemble {
    /// The paper has none for the Δ(1232). What it calls Δ there is the sum of all baryon
    /// resonances, which mirrors N.
    pub fn relaxation_time(&self, family: PaperFamily) -> Option<Estimate> {
        match family {
            PaperFamily::Nucleon => Some(self.nucleon),
            PaperFamily::Pion => Some(self.pion),
            PaperFamily::Rho => Some(self.rho),
            _ => None,
        }
    }
}

/// The straight line P = b (ε − ε₀) (section 3.6).
#[derive(Clone, Copy, Debug)]
pub struct PressureLine {
    /// b, without a unit.
    pub slope: Estimate,
    /// ε₀, in GeV/fm³.
    pub offset: Estimate,
}

/// At each of the [`DENSITIES`] (table IV).
pub const PRESSURE_LINES: [PressureLine; 3] = [
    PressureLine {
        slope: quoted(0.2171, 0.0009),
        offset: quoted(0.1163, 0.0026),
    },
    PressureLine {
        slope: quoted(0.2122, 0.0008),
        offset: quoted(0.1633, 0.0023),
    },
    PressureLine {
        slope: quoted(0.2083, 0.0007),
        offset: quoted(0.2188, 0.0021),
    },
];

/// The entropy per baryon, S/N_B, at one temperature.
#[derive(Clone, Copy, Debug)]
pub struct QuotedEntropy {
    pub temperature: f64,
    pub per_baryon: Estimate,
}

/// At the density of nuclear matter (section 3.5).
pub const ENTROPIES: [QuotedEntropy; 2] = [
    QuotedEntropy {
        temperature: 0.150,
        per_baryon: quoted(18.6, 0.2),
    },
    QuotedEntropy {
        temperature: 0.170,
        per_baryon: quoted(29.2, 0.1),
    },
];

/// The highest temperature that the paper reaches.
pub const HOTTEST: f64 = 0.170;
/// The temperatures at which it gives the baryon ratios, at the middle density (figure 11).
pub const RATIO_TEMPERATURES: [f64; 3] = [0.125, 0.153, 0.169];

const fn quoted(value: f64, error: f64) -> Estimate {
    Estimate { value, error }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_papers_families_are_those_of_its_model() {
        let families = physics().families();

        assert!(
            families
                .in_table()
                .eq(PaperFamily::ALL.map(PaperFamily::id))
        );
        assert_eq!(
            families.thermometers(),
            PaperFamily::THERMOMETERS.map(PaperFamily::id)
        );
    }
}
