//! Measurements with errors, from tallies that are independent of one another.

use std::sync::Arc;

use index_vec::IndexVec;

use super::slope::{self, FEWEST_PARTICLES, Slope};
use super::{Estimate, Tally};
use crate::hadrons::FamilyId;
use crate::kinematics::boltzmann::moments;
use crate::reactions::{Direction, GroupId, Physics};

/// With fewer blocks than this, their scatter says too little, and errors come from counting.
const FEWEST_BLOCKS: usize = 4;

/// Blocks are separate boxes, or stretches of time that are much longer than any relaxation.
#[derive(Clone, Debug)]
pub struct Sample {
    physics: Arc<Physics>,
    whole: Fitted,
    /// The whole without each block in turn. Empty if there are too few blocks.
    replicas: Vec<Fitted>,
    /// The share of the counted particles that are surely independent: one snapshot a block.
    independence: f64,
}

#[derive(Clone, Debug)]
struct Fitted {
    tally: Tally,
    /// None for a family that is no thermometer, or has too few particles.
    slopes: IndexVec<FamilyId, Option<Slope>>,
}

impl Fitted {
    fn new(tally: Tally, wanted: &IndexVec<FamilyId, bool>) -> Self {
        let fit = |(family, wanted): (FamilyId, &bool)| {
            wanted.then(|| slope::fit(&tally.family(family)))?
        };
        let slopes = wanted.iter_enumerated().map(fit).collect();

        Self { tally, slopes }
    }

    fn slope(&self, family: FamilyId) -> Option<Slope> {
        self.slopes[family]
    }

    /// The paper's mean of the inverse slopes, weighted by 1/σ².
    fn temperature(&self) -> Option<Slope> {
        let weight: f64 = self.slopes.iter().flatten().map(|slope| slope.weight).sum();
        let sum: f64 = self
            .slopes
            .iter()
            .flatten()
            .map(|slope| slope.weight * slope.inverse)
            .sum();
        (weight > 0.0).then(|| Slope {
            inverse: sum / weight,
            weight,
        })
    }

    fn fugacity(&self, pions: FamilyId) -> Option<f64> {
        let (pions, temperature) = (self.tally.family(pions), self.temperature()?.inverse);
        let mass = pions.mass / pions.count;
        let free = (pions.count > 0.5).then(|| free_pion_density(mass, temperature))?;
        Some(pions.count / self.tally.volume / free).filter(|fugacity| fugacity.is_finite())
    }
}

fn free_pion_density(mass: f64, temperature: f64) -> f64 {
    3.0 * moments(mass, temperature).states * libm::exp(-mass / temperature)
}

impl Sample {
    pub fn new(physics: &Arc<Physics>, blocks: &[Tally]) -> Self {
        let total: Tally = blocks.iter().sum();
        let families = physics.families();
        let has_slope = |id: FamilyId| {
            families.thermometers().contains(&id) && total.family(id).count >= FEWEST_PARTICLES
        };
        let wanted = families.ids().map(has_slope).collect();

        let left_out = if blocks.len() < FEWEST_BLOCKS {
            &[]
        } else {
            blocks
        };
        Self {
            physics: physics.clone(),
            replicas: left_out
                .iter()
                .map(|block| Fitted::new(total.clone() - block, &wanted))
                .collect(),
            independence: blocks.len() as f64 / total.snapshots,
            whole: Fitted::new(total, &wanted),
        }
    }

    /// The model whose families and groups it counts.
    pub fn physics(&self) -> &Arc<Physics> {
        &self.physics
    }

    /// The inverse slope of each thermometer, in their order, in GeV.
    pub fn slopes(&self) -> Vec<Option<Estimate>> {
        self.physics
            .families()
            .thermometers()
            .iter()
            .map(|family| self.slope(*family))
            .collect()
    }

    fn pions(&self) -> FamilyId {
        self.physics.hadrons.pion_family()
    }

    pub fn total(&self) -> &Tally {
        &self.whole.tally
    }

    /// In fm⁻³.
    pub fn density(&self, family: FamilyId) -> Estimate {
        let count = self.total().family(family).count;
        self.mean(
            |tally| tally.family(family).count / tally.volume,
            (count / self.independence).sqrt() / self.total().volume,
        )
    }

    /// The whole without each block in turn; nothing if there are too few blocks.
    pub fn replicas(&self) -> impl Iterator<Item = &Tally> {
        self.replicas.iter().map(|fitted| &fitted.tally)
    }

    /// How many of a family's counted particles are surely independent.
    pub fn independent(&self, family: FamilyId) -> f64 {
        self.total().family(family).count * self.independence
    }

    /// How many independent pions a free gas at the measured temperature would have given.
    pub fn free_pions(&self) -> f64 {
        let density = self.whole.temperature().map_or(0.0, |temperature| {
            free_pion_density(
                self.physics.hadrons.species[self.physics.hadrons.pion].pole_mass,
                temperature.inverse,
            )
        });
        density * self.total().volume * self.independence
    }

    /// A family's inverse slope minus that of the pions, in GeV.
    pub fn slope_gap(&self, family: FamilyId) -> Option<Estimate> {
        let error = self
            .slope(family)?
            .error
            .hypot(self.slope(self.pions())?.error);
        self.estimate(
            |fitted| Some(fitted.slope(family)?.inverse - fitted.slope(self.pions())?.inverse),
            error,
        )
    }

    /// Reactions that make a resonance or a meson, less their reverses, per fm³ and fm/c.
    pub fn net_production(&self) -> Option<Estimate> {
        let counts = |tally: &Tally, sign: f64| -> f64 {
            let inelastic = self
                .physics
                .groups
                .iter_enumerated()
                .filter(|(_, group)| !group.is_elastic());
            inelastic
                .map(|(id, _)| tally.reactions_in(id))
                .map(|counts| counts.forward + sign * counts.backward)
                .sum()
        };
        let error = counts(self.total(), 1.0).sqrt() / self.total().exposure;
        (self.total().exposure > 0.0)
            .then(|| self.mean(|tally| counts(tally, -1.0) / tally.exposure, error))
    }

    /// In GeV/fm³.
    pub fn pressure(&self) -> Estimate {
        self.mean(
            Tally::pressure,
            self.total().pressure()
                / (self.total().particles().max(1.0) * self.independence).sqrt(),
        )
    }

    /// Reactions per fm³ and fm/c; None if no time has passed.
    pub fn rate(&self, group: GroupId, direction: Direction) -> Option<Estimate> {
        let count = |tally: &Tally| tally.reactions_in(group)[direction];
        let counting_error = count(self.total()).sqrt() / self.total().exposure;
        (self.total().exposure > 0.0)
            .then(|| self.mean(|tally| count(tally) / tally.exposure, counting_error))
    }

    /// The inverse slope of a thermometer, in GeV.
    pub fn slope(&self, family: FamilyId) -> Option<Estimate> {
        self.estimate(
            |fitted| Some(fitted.slope(family)?.inverse),
            self.curvature_error(self.whole.slope(family)?),
        )
    }

    /// In GeV.
    pub fn temperature(&self) -> Option<Estimate> {
        self.estimate(
            |fitted| Some(fitted.temperature()?.inverse),
            self.curvature_error(self.whole.temperature()?),
        )
    }

    /// The pion density over that of free pions at the measured temperature.
    pub fn pion_fugacity(&self) -> Option<Estimate> {
        self.whole.slope(self.pions())?;
        let (pions, temperature) = (self.total().family(self.pions()), self.whole.temperature()?);
        let log_slope =
            (pions.mass + pions.kinetic_energy) / pions.count / temperature.inverse.powi(2);
        let relative = 1.0 / (pions.count * self.independence)
            + (log_slope * self.curvature_error(temperature)).powi(2);
        self.estimate(
            |fitted| fitted.fugacity(self.pions()),
            self.whole.fugacity(self.pions())? * relative.sqrt(),
        )
    }

    /// Any function of the tally. `counting_error` serves if there are too few blocks.
    pub fn mean(&self, quantity: impl Fn(&Tally) -> f64, counting_error: f64) -> Estimate {
        self.estimate(|fitted| Some(quantity(&fitted.tally)), counting_error)
            .unwrap_or_default()
    }

    fn curvature_error(&self, slope: Slope) -> f64 {
        1.0 / (slope.weight * self.independence).sqrt()
    }

    fn estimate(
        &self,
        quantity: impl Fn(&Fitted) -> Option<f64>,
        counting_error: f64,
    ) -> Option<Estimate> {
        let value = quantity(&self.whole)?;
        Some(
            match self
                .replicas
                .iter()
                .map(quantity)
                .collect::<Option<Vec<f64>>>()
            {
                Some(replicas) if !replicas.is_empty() => Estimate::jackknife(value, &replicas),
                _ => Estimate::new(value, counting_error),
            },
        )
    }
}
