//! Entropy per baryon from phase-space cells, against the thermodynamic identity.

use super::grid::{INKS, Point, Variant, free_curve, interpolate, points};
use super::lab::Lab;
use super::paper::{DENSITIES, ENTROPIES};
use super::paper::{family_named, physics};
use super::report::{Section, verdict};
use crate::charts::{Chart, Colour, Style};
use crate::error::Result;
use crate::observables::{Cells, Estimate, FreeGas, Statistics, Tally};
use crate::reactions::Physics;

fn per_baryon(lab: &Lab, point: &Point, entropy: fn(&Cells, &Physics) -> f64) -> Estimate {
    let cells: Vec<&Cells> = lab
        .outcomes(&point.jobs)
        .into_iter()
        .map(|outcome| &outcome.cells)
        .collect();
    Estimate::pooled(&cells, |cells| entropy(cells, physics()))
        .scaled(1.0 / point.sample.total().baryon_density())
}

/// (ε + P − μ_B n_B) / (T n_B), with T = P/n and with μ_B from the density of nucleons.
fn identity(tally: &Tally) -> f64 {
    let temperature = tally.pressure() * tally.volume / tally.particles();
    let unit = FreeGas::at(physics(), Statistics::Boltzmann, temperature, 0.0);
    let potential = (tally.family(family_named("N")).count
        / tally.volume
        / unit.family(family_named("N")).density)
        .ln();
    (tally.energy_density() + tally.pressure()) / (temperature * tally.baryon_density()) - potential
}

pub fn write(lab: &Lab, section: &mut Section) -> Result<()> {
    section.text(
        "The boxes are those of the equation of state. Cells have the volume (2πħ)³ for each internal state, and cells of equal species, \
         mass and momentum are pooled. The paper's −Σ⟨ρ⟩ ln⟨ρ⟩ lacks the 1 per particle of Boltzmann's entropy, so both are given. \
         Only the full one must equal (ε + P − μ_B n_B)/T.",
    );
    let mut charts = ["Entropy per baryon", "The paper's −Σ⟨ρ⟩ ln⟨ρ⟩ per baryon"]
        .map(|title| Chart::new(title, "T (MeV)", "S / N_B"));
    let (mut rows, mut worst) = (Vec::new(), 0.0f64);
    for (row, density) in DENSITIES.into_iter().enumerate() {
        let points = points(lab, Variant::Balanced, row);
        let values: Vec<[Estimate; 2]> = points
            .iter()
            .map(|point| {
                [Cells::entropy, Cells::papers_entropy].map(|kind| per_baryon(lab, point, kind))
            })
            .collect();
        let (curve, baryons) = (
            free_curve(&points, Statistics::Boltzmann),
            points[0].sample.total().baryon_density(),
        );
        for (kind, chart) in charts.iter_mut().enumerate() {
            chart.add(
                density.to_string(),
                INKS[row],
                Style::Dots,
                points
                    .iter()
                    .zip(&values)
                    .map(|(point, both)| (point.temperature.value, both[kind])),
            );
            let free = curve.iter().map(|free| {
                (
                    1e3 * free.temperature,
                    (free.total().entropy_density - kind as f64 * free.total().density) / baryons,
                )
            });
            chart.add_exact(format!("{density}, free"), INKS[row], Style::Dashed, free);
        }
        for (point, [full, papers]) in points.iter().zip(values) {
            let identity = point.sample.mean(identity, 0.0);
            worst = worst.max((full.value / identity.value - 1.0).abs());
            let free = format!("{:.3}", point.free.total().entropy_density / baryons);
            rows.push(vec![
                density.to_string(),
                point.temperature.to_string(),
                full.to_string(),
                identity.to_string(),
                free,
                papers.to_string(),
            ]);
        }
    }
    let limited = points(lab, Variant::Limited, 0);
    charts[1].add(
        "0.157, absorption ≤ 30 mb",
        Colour(2),
        Style::Dots,
        limited.iter().map(|point| {
            (
                point.temperature.value,
                per_baryon(lab, point, Cells::papers_entropy),
            )
        }),
    );
    charts[1].add(
        "0.157, paper",
        Colour(4),
        Style::Rings,
        ENTROPIES
            .map(|(temperature, (value, error))| (1e3 * temperature, Estimate::new(value, error))),
    );
    section.chart("full", &charts[0])?;
    section.chart("as-in-the-paper", &charts[1])?;
    section.text(&format!(
        "The cells and the identity differ by at most {:.2}%.",
        100.0 * worst
    ));
    section.table(
        &[
            "n_B (fm⁻³)",
            "T (MeV)",
            "S/N_B from cells",
            "From the identity",
            "Free gas",
            "−Σ⟨ρ⟩ ln⟨ρ⟩ / N_B",
        ],
        rows,
    );

    let balanced = points(lab, Variant::Balanced, 0);
    let row = |(temperature, paper): (f64, (f64, f64))| {
        let at = |points: &[Point], kind| {
            interpolate(
                points,
                1e3 * temperature,
                |point| per_baryon(lab, point, kind),
                |free| free.total().entropy_density,
            )
        };
        let free =
            FreeGas::with_density(physics(), Statistics::Boltzmann, temperature, DENSITIES[0]);
        let free = free.map_or("–".into(), |free| {
            format!("{:.2}", free.total().entropy_density / DENSITIES[0])
        });
        let (full, papers) = (
            at(&balanced, Cells::entropy),
            at(&balanced, Cells::papers_entropy),
        );
        let theirs = [
            format!("{} ± {}", paper.0, paper.1),
            verdict(Some(papers), paper),
            at(&limited, Cells::entropy).to_string(),
        ];
        [
            vec![
                format!("{:.0}", 1e3 * temperature),
                full.to_string(),
                papers.to_string(),
                free,
            ],
            theirs.to_vec(),
        ]
        .concat()
    };
    section.text(
        "At 0.157 baryons per fm³, interpolated to the paper's two temperatures. At a given temperature, a gas with a surplus of pions holds \
         more energy and more entropy; the last column shows by how much for one such gas. The paper's cell size is also not quite stated.",
    );
    section.table(
        &[
            "T (MeV)",
            "S/N_B",
            "−Σ⟨ρ⟩ ln⟨ρ⟩ / N_B",
            "Free gas",
            "Paper",
            "Ours and the paper's",
            "S/N_B, absorption ≤ 30 mb",
        ],
        ENTROPIES.map(row),
    );
    Ok(())
}
