//! The two ways to break detailed balance on purpose. Each must leave the gas with too many pions,
//! and so too cool for its energy.

use hadronbox_engine::reactions::{Model, Physics};

use super::report::{CheckReport, Tolerance};
use super::summary_of;
use crate::observables::{Estimate, FreeGas, Statistics};
use crate::scenario::Summary;

/// A difference counts as real if it exceeds this many errors.
const SIGNIFICANT: f64 = 3.0;
/// No pair's cross section comes near this, in mb.
const NO_LIMIT: f64 = 1000.0;

/// Four boxes in their steady state, with one more `line` in their scenario.
fn settled(report: &CheckReport, line: &str, energy_density: f64) -> Summary {
    let volume = report.effort(400, 1000);
    let until = report.effort(250, 600);

    summary_of(&format!(
        "{line}
         energy_density = {energy_density}
         volume = {volume}
         events = 4
         until = {until}"
    ))
}

fn exceeds(larger: Estimate, smaller: Estimate) -> bool {
    let difference = larger.minus(smaller);
    difference.value > SIGNIFICANT * difference.error
}

/// In MeV.
fn temperature(summary: &Summary) -> Estimate {
    summary.temperature.unwrap().scaled(1e3)
}

/// In MeV.
fn free_temperature(summary: &Summary) -> f64 {
    1e3 * summary.free_gas_temperature().unwrap()
}

/// More energy makes more pions, and no more heat: the paper's false limiting temperature.
fn urasima_a_saturates(report: &mut CheckReport) {
    let energy_densities: &[f64] =
        report.effort(&[0.25, 0.463], &[0.17, 0.2, 0.25, 0.37, 0.556, 0.833]);
    let mut points = Vec::new();

    // The first fugacity must exceed that of equilibrium, and each later one the one before.
    let mut fugacity_before = Estimate::new(1.0, 0.0);
    for energy_density in energy_densities {
        let point = settled(report, "model = 'urasima-a'", *energy_density);
        let name = format!("URASiMA-A, ε {energy_density}");

        let ours = temperature(&point);
        let free = free_temperature(&point);
        let is_cooler = exceeds(Estimate::new(free, 0.0), ours);
        report.require(
            is_cooler,
            format!("{name}: T = {ours} MeV, below the free gas's {free:.1}"),
        );

        let fugacity = point.pion_fugacity.unwrap();
        let has_risen = exceeds(fugacity, fugacity_before);
        report.require(
            has_risen,
            format!("{name}: the fugacity rises to {fugacity}"),
        );

        fugacity_before = fugacity;
        points.push(point);
    }

    let [before, last] = points.last_chunk().unwrap();
    let free_rise = free_temperature(last) - free_temperature(before);
    let share = temperature(last)
        .minus(temperature(before))
        .scaled(1.0 / free_rise);
    let is_flat = exceeds(Estimate::new(0.15, 0.0), share);
    report.require(
        is_flat,
        format!("URASiMA-A warms at {share} of the free gas's rate"),
    );
}

/// The entropy per baryon of Boltzmann gases with the measured temperature and densities:
///
/// ```text
/// s = ε/T + Σ nᵢ (1 − ln zᵢ)
/// ```
///
/// The sum runs over the families. A fugacity zᵢ is the density nᵢ over that of the free gas with
/// no chemical potential.
fn entropy_per_baryon(physics: &Physics, summary: &Summary) -> f64 {
    let temperature = summary.temperature.unwrap().value;
    let free = FreeGas::at(physics, Statistics::Classical, temperature, 0.0);

    let mut entropy_density = summary.energy_density / temperature;
    for family in physics.families().in_table() {
        let density = summary.densities[&physics.families()[family].key].value;
        let fugacity = density / free.family(family).density;
        entropy_density += density * (1.0 - fugacity.ln());
    }

    entropy_density / summary.baryon_density
}

/// The line P = b (ε − ε₀) of Sasaki (2001, section 3.6).
struct PressureLine {
    /// b.
    slope: Estimate,
    /// ε₀, in GeV/fm³.
    offset: Estimate,
}

impl PressureLine {
    /// By least squares with equal weights, through the `pressure` of each point:
    ///
    /// ```text
    /// b = Σ (εᵢ − ⟨ε⟩) Pᵢ / Σ (εᵢ − ⟨ε⟩)²          ε₀ = ⟨ε⟩ − ⟨P⟩/b
    /// ```
    fn fit(points: &[Summary], pressure: impl Fn(&Summary) -> Estimate) -> Self {
        let count = points.len() as f64;
        let sum = |term: &dyn Fn(&Summary) -> f64| points.iter().map(term).sum::<f64>();

        let mean_energy = sum(&|point| point.energy_density) / count;
        let mean_pressure = sum(&|point| pressure(point).value) / count;
        let spread = sum(&|point| (point.energy_density - mean_energy).powi(2));

        // The derivatives of b and of ε₀ by one point's pressure carry its error over.
        let slope_derivative = |point: &Summary| (point.energy_density - mean_energy) / spread;
        let slope = sum(&|point| slope_derivative(point) * pressure(point).value);
        let offset_derivative = |point: &Summary| {
            (mean_pressure * slope_derivative(point) / slope - 1.0 / count) / slope
        };
        let error = |derivative: &dyn Fn(&Summary) -> f64| {
            sum(&|point| (derivative(point) * pressure(point).error).powi(2)).sqrt()
        };

        Self {
            slope: Estimate::new(slope, error(&slope_derivative)),
            offset: Estimate::new(
                mean_energy - mean_pressure / slope,
                error(&offset_derivative),
            ),
        }
    }
}

/// With no limit the gas is the free one. Each lower limit takes it further from that.
fn absorption_limit(report: &mut CheckReport) {
    let physics = Model::UrasimaB.physics();
    let limits: &[f64] = report.effort(&[30.0], &[60.0, 40.0, 30.0, 20.0, 15.0]);
    let energy_densities: &[f64] = report.effort(&[0.463, 0.833], &[0.3, 0.463, 0.648, 0.833]);

    let points_with = |report: &CheckReport, limit: f64| -> Vec<Summary> {
        let line = format!("absorption_limit = {limit}");
        energy_densities
            .iter()
            .map(|energy| settled(report, &line, *energy))
            .collect()
    };

    let mut points = points_with(report, NO_LIMIT);
    check_pressure_line(report, "no limit", &points, false);
    let mut before = points.pop().unwrap();
    check_is_free_gas(report, physics, &before);

    for limit in limits {
        let name = format!("limit {limit} mb");
        let mut points = points_with(report, *limit);
        check_pressure_line(report, &name, &points, true);

        let hottest = points.pop().unwrap();
        check_is_further_off(report, physics, &name, &hottest, &before);
        before = hottest;
    }
}

fn check_is_free_gas(report: &mut CheckReport, physics: &Physics, point: &Summary) {
    let ours = temperature(point);
    let name = format!("no limit: T = {ours} MeV, over the free gas's");
    let tolerance = Tolerance {
        allowance: 0.005,
        largest_error: 0.02,
    };
    report.is_one(&name, ours.scaled(1.0 / free_temperature(point)), tolerance);

    // Multi-particle production is on, and adds about 1%.
    let tolerance = Tolerance {
        allowance: 0.015,
        largest_error: 0.07,
    };
    report.is_one(
        "no limit: fugacity",
        point.pion_fugacity.unwrap(),
        tolerance,
    );

    // The entropy is at its maximum, so errors of T and of the densities act only in second order.
    let ours = entropy_per_baryon(physics, point);
    let free = point.free_gas.as_ref().unwrap().total.entropy_density / point.baryon_density;
    let line = format!("no limit: S/N_B = {ours:.2}, as the free gas's {free:.2}");
    report.require((ours / free - 1.0).abs() < 0.002, line);
}

/// Compares a `point` with the same one under the limit `before`, which was higher.
fn check_is_further_off(
    report: &mut CheckReport,
    physics: &Physics,
    name: &str,
    point: &Summary,
    before: &Summary,
) {
    let is_cooler = exceeds(temperature(before), temperature(point));
    report.require(
        is_cooler,
        format!("{name}: T falls to {} MeV", temperature(point)),
    );

    let fugacity = point.pion_fugacity.unwrap();
    let has_risen = exceeds(fugacity, before.pion_fugacity.unwrap());
    report.require(
        has_risen,
        format!("{name}: the fugacity rises to {fugacity}"),
    );

    let entropy = entropy_per_baryon(physics, point);
    let has_fallen = entropy < entropy_per_baryon(physics, before);
    report.require(has_fallen, format!("{name}: S/N_B falls to {entropy:.2}"));
}

/// The pressure hardly notices a limit: what the gas loses in temperature, it gains in particles.
fn check_pressure_line(report: &mut CheckReport, name: &str, points: &[Summary], is_limited: bool) {
    let ours = PressureLine::fit(points, |point| point.pressure);
    let free = PressureLine::fit(points, |point| {
        Estimate::new(point.free_gas.as_ref().unwrap().total.pressure, 0.0)
    });

    // The lowest limit takes 7% from b, and 11% from ε₀.
    let tolerance = Tolerance {
        allowance: if is_limited { 0.07 } else { 0.01 },
        largest_error: 0.015,
    };
    let ratio = ours.slope.scaled(1.0 / free.slope.value);
    report.is_one(
        &format!("{name}: b = {}, over the free gas's", ours.slope),
        ratio,
        tolerance,
    );

    let tolerance = Tolerance {
        allowance: if is_limited { 0.12 } else { 0.02 },
        largest_error: 0.06,
    };
    let ratio = ours.offset.scaled(1.0 / free.offset.value);
    report.is_one(
        &format!("{name}: ε₀ = {}, over the free gas's", ours.offset),
        ratio,
        tolerance,
    );
}

quick_and_full!(urasima_a_saturates);
quick_and_full!(absorption_limit);
