//! The settled boxes on the paper's grid, which the equation of state and the entropy share.
//!
//! They start from nucleons alone, so nothing of the free gas is put into them. Units are GeV and
//! fm, unless a name says MeV.

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Model;

use super::Effort;
use super::job::{Job, Task};
use super::paper::{self, DENSITIES, LARGEST_VOLUME};
use super::results::Results;
use crate::charts::Colour;
use crate::observables::{Estimate, FreeGas, Sample, Statistics};
use crate::scenario::Scenario;

/// Of [`Variant::Limited`], in mb.
pub const ABSORPTION_LIMIT: f64 = 30.0;
/// The report gives temperatures in MeV, as the paper does.
pub const MEV_PER_GEV: f64 = 1e3;

/// The cascade that runs in a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    /// URASiMA-B.
    Balanced,
    /// URASiMA-A.
    Earlier,
    /// URASiMA-B with a cap on the formation of resonances, which breaks detailed balance.
    Limited,
}

/// One of the paper's three baryon densities, each of which is a row of the grid.
#[derive(Clone, Copy, Debug)]
pub struct GridRow {
    /// Its place in the paper's tables.
    pub index: usize,
    pub colour: Colour,
}

/// The boxes of one n_B and ε, and what was measured in them.
pub struct GridPoint {
    pub jobs: Vec<Job>,
    pub sample: Sample,
    pub temperature_mev: Estimate,
    /// The free gas of the same model, n_B and ε.
    pub free: FreeGas,
}

/// A row with its points by rising ε.
pub struct MeasuredRow {
    pub row: GridRow,
    pub points: Vec<GridPoint>,
}

impl GridRow {
    /// The density of nuclear matter.
    pub const LOWEST: Self = Self {
        index: 0,
        colour: Colour::BLUE,
    };
    pub const MIDDLE: Self = Self {
        index: 1,
        colour: Colour::ORANGE,
    };
    pub const HIGHEST: Self = Self {
        index: 2,
        colour: Colour::GREEN,
    };
    pub const ALL: [Self; 3] = [Self::LOWEST, Self::MIDDLE, Self::HIGHEST];

    /// n_B as the paper gives it. A box holds the nearest whole number of baryons.
    pub fn density(self) -> f64 {
        DENSITIES[self.index]
    }

    /// The jobs of all its points.
    pub fn jobs(self, effort: Effort, variant: Variant) -> Vec<Job> {
        let energies = self.energy_densities().into_iter();
        energies
            .flat_map(|energy| self.jobs_at(effort, variant, energy))
            .collect()
    }

    /// Reads the results of [`Self::jobs`].
    pub fn measure(self, results: &Results, variant: Variant) -> Result<MeasuredRow> {
        let mut points = Vec::new();
        for energy in self.energy_densities() {
            points.push(GridPoint::measure(
                results,
                self.jobs_at(results.effort, variant, energy),
            )?);
        }
        Ok(MeasuredRow { row: self, points })
    }

    /// URASiMA-B at the ε that the free gas has at this temperature, to four decimals. That is the
    /// only use of the free gas: the boxes find their own temperature, which is measured.
    pub fn jobs_for_temperature(self, effort: Effort, temperature: f64) -> Vec<Job> {
        let free = FreeGas::with_density(
            paper::physics(),
            Statistics::Classical,
            temperature,
            self.density(),
        );
        let free = free.expect("a Boltzmann gas exists at every temperature and density");
        let energy_density = (1e4 * free.total().energy_density).round() / 1e4;

        self.jobs_at(effort, Variant::Balanced, energy_density)
    }

    /// Reads the results of [`Self::jobs_for_temperature`].
    pub fn measure_at_temperature(self, results: &Results, temperature: f64) -> Result<GridPoint> {
        GridPoint::measure(
            results,
            self.jobs_for_temperature(results.effort, temperature),
        )
    }

    fn energy_densities(self) -> Vec<f64> {
        paper::energy_densities(LARGEST_VOLUME, self.index)
    }

    /// A job for each box, so that their scatter gives the errors.
    fn jobs_at(self, effort: Effort, variant: Variant, energy_density: f64) -> Vec<Job> {
        // The variants that are broken on purpose differ by far more than their errors.
        let full_length = if variant == Variant::Balanced {
            800.0
        } else {
            300.0
        };
        let settling_time = effort.choose(170.0, 250.0);

        let scenario = Scenario {
            volume: effort.choose(216.0, LARGEST_VOLUME),
            baryon_density: self.density(),
            energy_density,
            model: if variant == Variant::Earlier {
                Model::UrasimaA
            } else {
                Model::UrasimaB
            },
            absorption_limit: (variant == Variant::Limited).then_some(ABSORPTION_LIMIT),
            events: Some(effort.choose(4, 6)),
            until: settling_time + effort.choose(100.0, full_length),
            average_from: Some(settling_time),
            every: 1.0,
            ..Scenario::default()
        };
        Job::split(&scenario, scenario.boxes(), Task::Average)
    }
}

/// URASiMA-B at all three densities, and with the absorption limit at the lowest.
pub fn shared_jobs(effort: Effort) -> Vec<Job> {
    let mut jobs = GridRow::LOWEST.jobs(effort, Variant::Limited);
    for row in GridRow::ALL {
        jobs.extend(row.jobs(effort, Variant::Balanced));
    }
    jobs
}

/// URASiMA-B at all three densities.
pub fn measure_all_rows(results: &Results) -> Result<Vec<MeasuredRow>> {
    GridRow::ALL
        .iter()
        .map(|row| row.measure(results, Variant::Balanced))
        .collect()
}

impl GridPoint {
    fn measure(results: &Results, jobs: Vec<Job>) -> Result<Self> {
        let sample = results.sample(&jobs);
        let physics = jobs[0].scenario.physics()?;

        // These boxes have as many protons as neutrons, so the free gas needs no μ_Q.
        let energy = sample.total().energy_density();
        let baryons = sample.total().baryon_density();
        let free = FreeGas::matching(&physics, Statistics::Classical, energy, baryons);

        let Some((temperature, free)) = sample.temperature().zip(free) else {
            return Err(Error::Failure(format!(
                "the boxes at n_B = {baryons:.3} fm⁻³ and ε = {energy:.3} GeV/fm³ have no \
                 temperature. Check any change that you made to the model."
            )));
        };
        Ok(Self {
            temperature_mev: temperature.scaled(MEV_PER_GEV),
            jobs,
            sample,
            free,
        })
    }

    /// ε as measured.
    pub fn energy_density(&self) -> f64 {
        self.sample.total().energy_density()
    }

    /// n_B as measured.
    pub fn baryon_density(&self) -> f64 {
        self.sample.total().baryon_density()
    }

    /// The temperature that its free gas has.
    pub fn free_temperature_mev(&self) -> f64 {
        MEV_PER_GEV * self.free.temperature
    }
}

impl MeasuredRow {
    /// The point of the lowest ε.
    pub fn coolest(&self) -> &GridPoint {
        &self.points[0]
    }

    /// The point of the highest ε.
    pub fn hottest(&self) -> &GridPoint {
        &self.points[self.points.len() - 1]
    }

    /// A quantity against the measured temperature in MeV, for a plot.
    pub fn against_temperature(
        &self,
        read: impl Fn(&GridPoint) -> Estimate,
    ) -> Vec<(f64, Estimate)> {
        self.points
            .iter()
            .map(|point| (point.temperature_mev.value, read(point)))
            .collect()
    }

    /// URASiMA-B's free gas at this n_B, over a little more than the points' temperatures.
    pub fn free_curve(&self, statistics: Statistics) -> Vec<FreeGas> {
        const STEPS: u32 = 14;
        let low = 0.95 * self.coolest().free.temperature;
        let high = 1.02 * self.hottest().free.temperature;
        let density = self.coolest().baryon_density();

        let at_step = |step: u32| {
            let temperature = low + (high - low) * f64::from(step) / f64::from(STEPS);
            FreeGas::with_density(paper::physics(), statistics, temperature, density)
        };
        (0..=STEPS).filter_map(at_step).collect()
    }
}

/// A quantity of the free gas against its temperature in MeV, for a plot.
pub fn along(curve: &[FreeGas], read: impl Fn(&FreeGas) -> f64) -> Vec<(f64, f64)> {
    curve
        .iter()
        .map(|free| (MEV_PER_GEV * free.temperature, read(free)))
        .collect()
}
