//! Baryon diffusion, shear viscosity and heat conductivity.

use super::grid::INKS;
use super::job::{Job, Task};
use super::lab::Lab;
use super::paper::physics;
use super::report::Section;
use crate::charts::{Chart, Colour, Style};
use crate::error::Result;
use crate::kinematics::{HBAR_C, boltzmann};
use crate::observables::{Correlations, Estimate, FreeGas, Statistics, chapman_enskog};
use crate::reactions::Selection;
use crate::scenario::{Scenario, Start};

/// By baryon density: the energy densities.
const POINTS: [(f64, &[f64]); 2] = [
    (0.157, &[0.25, 0.37, 0.556, 0.833]),
    (0.315, &[0.37, 0.556, 0.833]),
];
/// Of the elastic gas, in mb.
pub const CROSS_SECTION: f64 = 10.0;

type Coefficient = fn(&Correlations) -> f64;

/// Boxes that start in equilibrium, each followed for `length` fm/c.
pub fn settled_boxes(
    lab: &Lab,
    volume: f64,
    baryon_density: f64,
    energy_density: f64,
    length: f64,
) -> Vec<Job> {
    let (start, events, from) = (
        Start::Thermal,
        Some(lab.effort(4, 8)),
        lab.effort(20.0, 100.0),
    );
    // The first 40 fm/c only fill the correlator.
    let times = Scenario {
        until: from + 40.0 + length,
        average_from: Some(from),
        every: 0.25,
        ..Scenario::default()
    };
    let scenario = Scenario {
        volume,
        baryon_density,
        energy_density,
        start,
        events,
        ..times
    };
    Job::split(&scenario, scenario.boxes(), Task::Correlate)
}

/// A dilute gas of 64 protons that only scatter, for `length` times their mean free time.
pub fn elastic_boxes(temperature: f64, length: f64) -> Vec<Job> {
    let (count, volume, mass) = (64, 2000.0, 0.938);
    let free_time =
        volume / f64::from(count) / (4.0 * (temperature / (std::f64::consts::PI * mass)).sqrt());
    let scenario = Scenario {
        volume,
        energy_density: f64::from(count)
            * (mass + boltzmann::moments(mass, temperature).kinetic_energy)
            / volume,
        start: Start::Counts([("p".into(), count)].into()),
        elastic_cross_section: Some(CROSS_SECTION),
        off: physics()
            .groups
            .iter()
            .filter(|group| !group.is_elastic())
            .map(Selection::group)
            .collect(),
        until: length * free_time,
        average_from: Some(0.0),
        every: 0.15 * free_time,
        events: Some(16),
        ..Scenario::default()
    };
    Job::split(&scenario, 16, Task::Correlate)
}

fn elastic(lab: &Lab) -> Vec<Job> {
    elastic_boxes(0.15, lab.effort(800.0, 12_000.0))
}

fn point(lab: &Lab, baryon_density: f64, energy_density: f64) -> Vec<Job> {
    settled_boxes(
        lab,
        216.0,
        baryon_density,
        energy_density,
        lab.effort(300.0, 6000.0),
    )
}

pub fn jobs(lab: &Lab) -> Vec<Job> {
    let points = POINTS.into_iter().flat_map(|(density, energies)| {
        energies
            .iter()
            .flat_map(move |energy| point(lab, density, *energy))
    });
    points.chain(elastic(lab)).collect()
}

/// η/s in units of ħ, with the free gas's entropy.
fn viscosity_per_entropy(sums: &Correlations) -> f64 {
    let free = FreeGas::with_density(
        physics(),
        Statistics::Boltzmann,
        sums.temperature(),
        sums.tally.baryon_density(),
    );
    free.map_or(f64::NAN, |free| {
        sums.viscosity() / (HBAR_C * free.total().entropy_density)
    })
}

pub fn write(lab: &Lab, section: &mut Section) -> Result<()> {
    section.heading("A check on an elastic gas");
    let boxes = lab.correlations(&elastic(lab));
    let theory = |sums: &Correlations| chapman_enskog(0.938, sums.temperature(), CROSS_SECTION);
    let ratio = Estimate::pooled(&boxes, |sums| sums.viscosity() / theory(sums));
    let outcome = match (ratio.value - 1.0).abs() {
        gap if gap < 0.05 && ratio.error < 0.05 => "within 5%",
        gap if gap < 0.05 + 2.0 * ratio.error => "compatible with 5%",
        _ => "not within 5%",
    };
    section.text("Protons at 150 MeV and 0.032 fm⁻³ that scatter isotropically with 10 mb. The first Chapman-Enskog approximation is itself about 2% low.");
    let row = [
        Estimate::pooled(&boxes, Correlations::viscosity).to_string(),
        format!("{:.4}", Estimate::pooled(&boxes, theory).value),
        ratio.to_string(),
        outcome.into(),
    ];
    section.table(
        &[
            "η by Green-Kubo (GeV/fm²)",
            "Chapman-Enskog",
            "Ratio",
            "Outcome",
        ],
        [row.to_vec()],
    );
    correlations(lab, section)?;
    coefficients(lab, section)
}

fn correlations(lab: &Lab, section: &mut Section) -> Result<()> {
    section.heading("Correlations at 0.157 baryons per fm³");
    section
        .text("Boxes of 216 fm³ that start in equilibrium. Each baryon is followed through every change of species.");
    let labels = [
        ("Velocity correlation of the baryons", "C(t) / C(0)"),
        ("Shear stress correlation", "C(t) / C(0)"),
        ("Displacement in flight", "⟨Δx²⟩ (fm²)"),
    ];
    let mut charts = labels.map(|(title, unit)| Chart {
        logarithmic: !unit.contains("fm"),
        ..Chart::new(title, "t (fm/c)", unit)
    });
    for (energy, ink) in POINTS[0].1.iter().zip([0, 5, 3, 1]) {
        let boxes = lab.correlations(&point(lab, POINTS[0].0, *energy));
        for (kind, chart) in charts.iter_mut().enumerate() {
            let curve = |sums: &Correlations| -> Vec<(f64, f64)> {
                match kind {
                    0 => sums.velocity().collect(),
                    1 => sums.stress().collect(),
                    _ => sums.displacement().collect(),
                }
            };
            let value = |lag: usize| {
                Estimate::pooled(&boxes, |sums| {
                    curve(sums)[lag].1 / if kind < 2 { curve(sums)[0].1 } else { 1.0 }
                })
            };
            let points = curve(boxes[0])
                .into_iter()
                .enumerate()
                .take(61)
                .map(|(lag, (time, _))| (time, value(lag)));
            chart.add(
                format!("ε = {energy}"),
                Colour(ink),
                Style::Line,
                points.take_while(|(_, value)| kind == 2 || value.value > 0.01),
            );
        }
    }
    ["velocity-correlation", "stress-correlation", "displacement"]
        .into_iter()
        .zip(&charts)
        .try_for_each(|(name, chart)| section.chart(name, chart))
}

fn coefficients(lab: &Lab, section: &mut Section) -> Result<()> {
    section.heading("Coefficients");
    let quantities: [(&str, Coefficient); 8] = [
        ("T (MeV)", |sums| 1e3 * sums.temperature()),
        ("τ_B (fm/c)", Correlations::relaxation_time),
        ("D (fm)", Correlations::diffusion),
        ("D from flight (fm)", |sums| {
            sums.diffusion_by_displacement(false)
        }),
        ("Added by shifts (fm)", |sums| {
            sums.diffusion_by_displacement(true) - sums.diffusion_by_displacement(false)
        }),
        ("η (GeV/fm²)", Correlations::viscosity),
        ("η/s (ħ)", viscosity_per_entropy),
        ("κ (fm⁻²)", Correlations::heat_conductivity),
    ];
    let plotted = [
        ("diffusion", "Baryon diffusion constant", 2),
        ("viscosity", "Shear viscosity", 5),
        ("eta-over-s", "Viscosity over entropy density", 6),
        ("heat", "Heat conductivity", 7),
    ];
    let (mut charts, mut rows, mut worst) = (
        plotted.map(|(_, title, index)| Chart::new(title, "T (MeV)", quantities[index].0)),
        Vec::new(),
        0.0f64,
    );
    for ((density, energies), ink) in POINTS.into_iter().zip([INKS[0], INKS[2]]) {
        let measure = |energy: &f64| {
            quantities.map(|(_, quantity)| {
                Estimate::pooled(&lab.correlations(&point(lab, density, *energy)), quantity)
            })
        };
        let values: Vec<[Estimate; 8]> = energies.iter().map(measure).collect();
        for (chart, (.., index)) in charts.iter_mut().zip(plotted) {
            chart.add(
                format!("n_B = {density} fm⁻³"),
                ink,
                Style::Dots,
                values.iter().map(|each| (each[0].value, each[index])),
            );
            chart.y_range = None;
            chart.y_range = Some([0.0, 1.25 * chart.extent()[1][1]]);
        }
        worst = values.iter().fold(worst, |worst, each| {
            worst.max((each[3].value / each[2].value - 1.0).abs())
        });
        rows.extend(values.iter().map(|each| {
            [density.to_string()]
                .into_iter()
                .chain(each.iter().map(Estimate::to_string))
                .collect()
        }));
    }
    plotted
        .iter()
        .zip(&charts)
        .try_for_each(|((name, ..), chart)| section.chart(name, chart))?;
    section.text(&format!(
        "Each integral ends at five times its own correlation time. D from the velocity correlation and D from the displacement in flight differ by at \
         most {:.1}%. A reaction at a distance also shifts a baryon, which neither sees; that share stands apart. η and κ count only what particles \
         carry in flight, and s is the free gas's. A free gas has no finite coefficients, and the paper gives no numbers for them.",
        100.0 * worst
    ));
    section.table(
        &[&["n_B (fm⁻³)"], &quantities.map(|(name, _)| name)[..]].concat(),
        rows,
    );
    Ok(())
}
