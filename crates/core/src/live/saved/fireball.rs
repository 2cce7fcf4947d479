//! The record of a collision of nuclei in one row, with its writing and reading. Units are GeV and fm.
//!
//! The rules of `common.rs` hold for it too.

use serde::{Deserialize, Serialize};

use super::common::SavedEstimate;
use super::{reading, writing};
use crate::live::{Cell, Fireball};

/// The whole fireball, and then its central cell.
#[derive(Serialize, Deserialize)]
pub struct SavedFireball {
    /// These two are for each event.
    particles: SavedEstimate,
    spectators: SavedEstimate,
    /// Of the places and of the momenta across the beam.
    eccentricity: Option<SavedEstimate>,
    anisotropy: Option<SavedEstimate>,

    energy_density: SavedEstimate,
    baryon_density: SavedEstimate,
    charge_density: f64,
    density: SavedEstimate,
    pressure: SavedEstimate,
    temperature: Option<SavedEstimate>,
    /// The pressure along the beam over that across it, and the pions over those of the free gas.
    pressure_ratio: Option<SavedEstimate>,
    pion_ratio: Option<SavedEstimate>,
    /// T and μ_B.
    free_gas: Option<[f64; 2]>,
}

impl SavedFireball {
    /// Of one row.
    pub fn of(fireball: &Fireball) -> Self {
        let cell = &fireball.cell;

        Self {
            particles: writing::estimate(fireball.particles),
            spectators: writing::estimate(fireball.spectators),
            eccentricity: fireball.eccentricity.map(writing::estimate),
            anisotropy: fireball.anisotropy.map(writing::estimate),
            energy_density: writing::estimate(cell.energy_density),
            baryon_density: writing::estimate(cell.baryon_density),
            charge_density: cell.charge_density,
            density: writing::estimate(cell.density),
            pressure: writing::estimate(cell.pressure),
            temperature: cell.temperature.map(writing::estimate),
            pressure_ratio: cell.pressure_ratio.map(writing::estimate),
            pion_ratio: cell.pion_ratio.map(writing::estimate),
            free_gas: cell.free_gas,
        }
    }

    /// Whether a run can have written it.
    pub fn is_sound(&self) -> bool {
        let numbers = self.free_gas.iter().flatten().chain([&self.charge_density]);
        super::checks::are_sizes(numbers.map(|it| it.abs()))
    }

    /// As a row holds it.
    pub fn read(&self) -> Box<Fireball> {
        let optional = |saved: &Option<SavedEstimate>| saved.as_ref().map(reading::estimate);

        Box::new(Fireball {
            particles: reading::estimate(&self.particles),
            spectators: reading::estimate(&self.spectators),
            eccentricity: optional(&self.eccentricity),
            anisotropy: optional(&self.anisotropy),
            cell: Cell {
                energy_density: reading::estimate(&self.energy_density),
                baryon_density: reading::estimate(&self.baryon_density),
                charge_density: self.charge_density,
                density: reading::estimate(&self.density),
                pressure: reading::estimate(&self.pressure),
                temperature: optional(&self.temperature),
                pressure_ratio: optional(&self.pressure_ratio),
                pion_ratio: optional(&self.pion_ratio),
                free_gas: self.free_gas,
            },
        })
    }
}
