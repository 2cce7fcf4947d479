//! The free gas that an expanding box would be if its reactions kept up: the one with its first entropy.

use std::collections::BTreeMap;

use hadronbox_engine::reactions::Physics;

use super::history::FreeGasValues;
use crate::observables::{Fugacities, Given, Matter};

/// Solving for that gas is slow. So it is done at these steps of ln V, and interpolated between them.
const STEP: f64 = 0.1;

/// What the plots show of such a gas.
type Values = (FreeGasValues, Fugacities);

/// The gases of one entropy.
#[derive(Clone, Debug)]
pub struct Adiabat {
    matter: Matter,
    /// That of a box with the densities of the `matter`, in fm³.
    volume: f64,
    /// Of one box.
    pub entropy: f64,
    /// The two steps around the present.
    known: BTreeMap<i32, Option<Values>>,
}

impl Adiabat {
    /// Of boxes that now have this `volume` each.
    pub fn new(matter: Matter, volume: f64, entropy: f64) -> Self {
        Self {
            matter,
            volume,
            entropy,
            known: BTreeMap::new(),
        }
    }

    /// The gas in a box of this `volume`, in fm³. None if it is too cold to compute.
    pub fn at(&mut self, physics: &Physics, volume: f64) -> Option<Values> {
        let place = libm::log(volume) / STEP;
        let (below, share) = (place.floor() as i32, place - place.floor());
        self.known
            .retain(|step, _| (below..=below + 1).contains(step));

        for step in [below, below + 1] {
            self.known.entry(step).or_insert_with(|| {
                let volume = libm::exp(STEP * f64::from(step));
                let given = Given::EntropyDensity(self.entropy / volume);

                let (gas, fugacities) = self.matter.gas(volume / self.volume, given)?;
                Some((FreeGasValues::of(physics, &gas), fugacities))
            });
        }
        let ((small, dense), (large, thin)) = (
            self.known[&below].as_ref()?,
            self.known[&(below + 1)].as_ref()?,
        );

        // All but the potential are nearly powers of the volume.
        let between =
            |first: f64, second: f64| libm::pow(first, 1.0 - share) * libm::pow(second, share);
        let potentials = small.baryon_potential.zip(large.baryon_potential);
        let densities = small.densities.iter().zip(&large.densities);

        let gas = FreeGasValues {
            temperature: between(small.temperature, large.temperature),
            pressure: small
                .pressure
                .zip(large.pressure)
                .map(|(first, second)| between(first, second)),
            baryon_potential: potentials.map(|(first, second)| first + share * (second - first)),
            densities: densities
                .map(|(first, second)| between(*first, *second))
                .collect(),
        };
        let fugacities = Fugacities {
            pion: between(dense.pion, thin.pion),
            pairs: std::array::from_fn(|place| between(dense.pairs[place], thin.pairs[place])),
        };
        Some((gas, fugacities))
    }
}
