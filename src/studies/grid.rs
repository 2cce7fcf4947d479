//! The settled boxes on the paper's grid, which the equation of state and the entropy share.

use super::job::{Job, Task};
use super::lab::Lab;
use super::paper::{self, DENSITIES};
use crate::charts::Colour;
use crate::observables::{Estimate, FreeGas, Sample, Statistics};
use crate::reactions::Model;
use crate::scenario::Scenario;

/// By baryon density.
pub const INKS: [Colour; 3] = [Colour(0), Colour(1), Colour(5)];
/// In mb.
pub const ABSORPTION_LIMIT: f64 = 30.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Variant {
    Balanced,
    Earlier,
    Limited,
}

pub struct Point {
    pub jobs: Vec<Job>,
    pub sample: Sample,
    /// In MeV.
    pub temperature: Estimate,
    pub free: FreeGas,
}

impl Point {
    /// The free gas of its model and baryon density at another `temperature`, in GeV.
    fn free_at(&self, statistics: Statistics, temperature: f64) -> Option<FreeGas> {
        let (physics, density) = (
            self.jobs[0].scenario.model.physics(),
            self.sample.total().baryon_density(),
        );
        FreeGas::with_density(physics, statistics, temperature, density)
    }
}

fn point_jobs(lab: &Lab, variant: Variant, baryon_density: f64, energy_density: f64) -> Vec<Job> {
    let (volume, from, length) = lab.effort(
        (216.0, 170.0, 100.0),
        (
            1000.0,
            250.0,
            if variant == Variant::Balanced {
                800.0
            } else {
                300.0
            },
        ),
    );
    let scenario = Scenario {
        volume,
        baryon_density,
        energy_density,
        model: if variant == Variant::Earlier {
            Model::UrasimaA
        } else {
            Model::UrasimaB
        },
        absorption_limit: (variant == Variant::Limited).then_some(ABSORPTION_LIMIT),
        events: Some(lab.effort(4, 6)),
        until: from + length,
        average_from: Some(from),
        every: 1.0,
        ..Scenario::default()
    };
    Job::split(&scenario, scenario.boxes(), Task::Average)
}

pub fn row_jobs(lab: &Lab, variant: Variant, row: usize) -> Vec<Vec<Job>> {
    paper::energy_densities(1000.0, row)
        .into_iter()
        .map(|energy| point_jobs(lab, variant, DENSITIES[row], energy))
        .collect()
}

/// All but URASiMA-A.
pub fn jobs(lab: &Lab) -> Vec<Job> {
    (0..3)
        .map(|row| (Variant::Balanced, row))
        .chain([(Variant::Limited, 0)])
        .flat_map(|(variant, row)| row_jobs(lab, variant, row))
        .flatten()
        .collect()
}

/// The points of one baryon density, by rising ε.
pub fn points(lab: &Lab, variant: Variant, row: usize) -> Vec<Point> {
    let point = |jobs: Vec<Job>| {
        let sample = lab.sample(&jobs);
        let (energy, baryons) = (
            sample.total().energy_density(),
            sample.total().baryon_density(),
        );
        let free = FreeGas::matching(
            jobs[0].scenario.model.physics(),
            Statistics::Boltzmann,
            energy,
            baryons,
        )?;
        Some(Point {
            temperature: sample.temperature()?.scaled(1e3),
            jobs,
            sample,
            free,
        })
    };
    row_jobs(lab, variant, row)
        .into_iter()
        .filter_map(point)
        .collect()
}

/// The free gas over the temperatures of `points`.
pub fn free_curve(points: &[Point], statistics: Statistics) -> Vec<FreeGas> {
    let (low, high) = (
        0.95 * points[0].free.temperature,
        1.02 * points[points.len() - 1].free.temperature,
    );
    (0..=14)
        .filter_map(|step| {
            points[0].free_at(statistics, low + (high - low) * f64::from(step) / 14.0)
        })
        .collect()
}

/// A value at `temperature` in MeV, between the two points nearest to it. The free gas's `shape`
/// gives the curve between them: it is the ratio to that which is taken as a straight line.
pub fn interpolate(
    points: &[Point],
    temperature: f64,
    read: impl Fn(&Point) -> Estimate,
    shape: impl Fn(&FreeGas) -> f64,
) -> Estimate {
    let above = points
        .partition_point(|point| point.temperature.value < temperature)
        .clamp(1, points.len() - 1);
    let [low, high] = [&points[above - 1], &points[above]];
    let shape_at = |temperature: f64| {
        low.free_at(Statistics::Boltzmann, 1e-3 * temperature)
            .map_or(f64::NAN, |free| shape(&free))
    };
    let gap = high.temperature.value - low.temperature.value;
    let part = (temperature - low.temperature.value) / gap;
    let (a, b, wanted) = (read(low), read(high), shape_at(temperature));
    let moved = (b.value - a.value) * low.temperature.error.max(high.temperature.error) / gap;
    let a = a.scaled(wanted / shape_at(low.temperature.value));
    let b = b.scaled(wanted / shape_at(high.temperature.value));
    a.scaled(1.0 - part)
        .minus(b.scaled(-part))
        .minus(Estimate::new(0.0, moved))
}
