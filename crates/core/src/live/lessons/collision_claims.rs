//! The numbers that a lesson can ask of a collision of nuclei.

use strum::{IntoStaticStr, VariantArray};

use crate::live::{Curves, Snapshot};
use crate::observables::Estimate;

/// Each goes by its own name in a lesson's file.
#[derive(Clone, Copy, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum OfCollision {
    Spectators,
    FireballParticles,
    CellEnergyDensity,
    CellTemperature,
    CellPressureRatio,
    Eccentricity,
    Anisotropy,
    TwinAnisotropy,
}

impl OfCollision {
    /// With its unit.
    pub fn label(self) -> &'static str {
        match self {
            Self::Spectators => "spectators",
            Self::FireballParticles => "particles in the fireball",
            Self::CellEnergyDensity => "energy density of the cell in GeV/fm³",
            Self::CellTemperature => "temperature of the cell in MeV",
            Self::CellPressureRatio => "pressure along the beam over that across it",
            Self::Eccentricity => "eccentricity in %",
            Self::Anisotropy => "anisotropy of the momenta in %",
            Self::TwinAnisotropy => "anisotropy in the twin in %",
        }
    }

    /// In the unit that its label names.
    pub fn measure(self, snapshot: &Snapshot) -> Option<Estimate> {
        let curves: &Curves = match self {
            Self::TwinAnisotropy => snapshot.twin.as_ref()?,
            _ => &snapshot.main,
        };
        let fireball = curves.latest.fireball.as_ref()?;

        Some(match self {
            Self::Spectators => fireball.spectators,
            Self::FireballParticles => fireball.particles,
            Self::CellEnergyDensity => fireball.cell.energy_density,
            Self::CellTemperature => fireball.cell.temperature?.scaled(1e3),
            Self::CellPressureRatio => fireball.cell.pressure_ratio?,
            Self::Eccentricity => fireball.eccentricity?.scaled(100.0),
            Self::Anisotropy | Self::TwinAnisotropy => fireball.anisotropy?.scaled(100.0),
        })
    }
}
