//! Whether the size of the box matters.

use super::job::Job;
use super::lab::Lab;
use super::paper::VOLUMES;
use super::paper::physics;
use super::report::{Section, verdict};
use super::transport::settled_boxes;
use crate::charts::{Chart, Colour, Style};
use crate::error::Result;
use crate::observables::{Correlations, Estimate, FreeGas, Statistics};

const ENERGIES: [f64; 2] = [0.37, 0.648];

fn point(lab: &Lab, (volume, densities): (f64, [f64; 3]), energy: f64) -> Vec<Job> {
    settled_boxes(
        lab,
        volume,
        densities[0],
        energy,
        lab.effort(3e4, 1.2e6) / volume,
    )
}

pub fn jobs(lab: &Lab) -> Vec<Job> {
    VOLUMES
        .into_iter()
        .flat_map(|volume| ENERGIES.map(|energy| point(lab, volume, energy)))
        .flatten()
        .collect()
}

pub fn write(lab: &Lab, section: &mut Section) -> Result<()> {
    section.text("Boxes at the density of nuclear matter. τ_B is the relaxation time of a baryon's velocity, and τ_B⟨v⟩ the length over which it keeps its direction.");
    let mut charts = [
        ("Total particle density", "n (fm⁻³)"),
        ("Relaxation length of the baryons", "τ_B⟨v⟩ (fm)"),
    ]
    .map(|(title, unit)| Chart::new(title, "V (fm³)", unit));
    let quantities: [fn(&Correlations) -> f64; 2] = [
        |sums| sums.tally.particles() / sums.tally.volume,
        |sums| sums.relaxation_time() * sums.mean_speed(),
    ];
    let mut rows = Vec::new();
    for (index, energy) in ENERGIES.into_iter().enumerate() {
        let free = FreeGas::matching(physics(), Statistics::Boltzmann, energy, 0.157)
            .map(|free| free.total().density);
        for (kind, (chart, quantity)) in charts.iter_mut().zip(quantities).enumerate() {
            let values = VOLUMES.map(|volume| {
                (
                    volume.0,
                    Estimate::pooled(&lab.correlations(&point(lab, volume, energy)), quantity),
                )
            });
            let (largest, free) = (values[3].1, free.filter(|_| kind == 0));
            chart.add(format!("ε = {energy}"), Colour(index), Style::Dots, values);
            chart.add_exact(
                format!("ε = {energy}, free"),
                Colour(index),
                Style::Dashed,
                free.into_iter()
                    .flat_map(|free| [(64.0, free), (1000.0, free)]),
            );
            rows.extend(values.map(|(volume, value)| {
                let paper = if kind == 1 && index == 0 && volume < 216.0 {
                    "depends on V"
                } else {
                    "as at 1000 fm³"
                };
                let against = if volume < 1000.0 {
                    verdict(Some(value), (largest.value, largest.error))
                } else {
                    "–".into()
                };
                let free = free.map_or("–".into(), |free| format!("{free:.4}"));
                vec![
                    chart.y_label.clone(),
                    energy.to_string(),
                    volume.to_string(),
                    value.to_string(),
                    against,
                    free,
                    paper.into(),
                ]
            }));
        }
    }
    charts
        .iter_mut()
        .for_each(|chart| chart.y_range = Some([0.0, 1.2 * chart.extent()[1][1]]));
    section.chart("density", &charts[0])?;
    section.chart("relaxation-length", &charts[1])?;
    section.text("A box with fixed energy, momentum and charge differs from an infinite gas by a few parts in its number of particles. Enough statistics always resolve that.");
    section.table(
        &[
            "Quantity",
            "ε (GeV/fm³)",
            "V (fm³)",
            "Ours",
            "Against 1000 fm³",
            "Free gas",
            "Paper",
        ],
        rows,
    );
    Ok(())
}
