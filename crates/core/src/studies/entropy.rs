//! Entropy per baryon from phase-space cells (Sasaki 2001, section 3.5), against thermodynamics.

use hadronbox_engine::error::Result;

use super::Effort;
use super::grid::{
    self, ABSORPTION_LIMIT, GridPoint, GridRow, MEV_PER_GEV, MeasuredRow, Variant, along,
};
use super::job::Job;
use super::paper::{ENTROPIES, PaperFamily, physics};
use super::report::Section;
use super::results::Results;
use super::table_cells::{agreement, quotation};
use crate::charts::{Chart, Colour, Style};
use crate::observables::{Cells, Estimate, FreeGas, Statistics, Tally};

/// The two sums over cells, where ⟨ρ⟩ is a cell's mean occupation.
#[derive(Clone, Copy)]
enum Formula {
    /// S = Σ ⟨ρ⟩ (1 − ln⟨ρ⟩).
    Boltzmann,
    /// S = −Σ ⟨ρ⟩ ln⟨ρ⟩, which is smaller by the number of particles.
    Paper,
}

impl Formula {
    /// S/N_B of a point's boxes.
    fn measured(self, results: &Results, point: &GridPoint) -> Estimate {
        let blocks: Vec<&Cells> = results
            .of(&point.jobs)
            .into_iter()
            .map(|result| &result.cells)
            .collect();
        let density = Estimate::pooled(&blocks, |cells| match self {
            Self::Boltzmann => cells.entropy(physics()),
            Self::Paper => cells.papers_entropy(physics()),
        });

        density.scaled(1.0 / point.baryon_density())
    }

    /// The entropy density of a free gas, in fm⁻³.
    fn of_free_gas(self, free: &FreeGas) -> f64 {
        let total = free.total();
        match self {
            Self::Boltzmann => total.entropy_density,
            Self::Paper => total.entropy_density - total.density,
        }
    }
}

/// The grid, and boxes at the two temperatures for which the paper gives a value.
pub fn jobs(effort: Effort) -> Vec<Job> {
    let mut jobs = grid::shared_jobs(effort);
    for quoted in ENTROPIES {
        jobs.extend(GridRow::LOWEST.jobs_for_temperature(effort, quoted.temperature));
    }
    jobs
}

/// Figure 12 of the paper.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let rows = grid::measure_all_rows(results)?;
    let limited = GridRow::LOWEST.measure(results, Variant::Limited)?;

    section.text(
        "S/N_B is the entropy per baryon, in the boxes of the equation of state. It comes from \
         the mean occupation ⟨ρ⟩ of cells in phase space. A cell has the volume (2πħ)³ for each \
         internal state, and cells of equal species, mass and momentum are pooled. The paper's \
         −Σ⟨ρ⟩ ln⟨ρ⟩ lacks the 1 per particle of Boltzmann's entropy, so both are given.",
    );

    let full = plot(results, "Entropy per baryon", &rows, Formula::Boltzmann);
    section.chart("full", &full)?;

    let mut papers = plot(
        results,
        "The paper's −Σ⟨ρ⟩ ln⟨ρ⟩ per baryon",
        &rows,
        Formula::Paper,
    );
    let density = GridRow::LOWEST.density();
    let with_limit = limited.against_temperature(|point| Formula::Paper.measured(results, point));
    let quoted = ENTROPIES.map(|quoted| (MEV_PER_GEV * quoted.temperature, quoted.per_baryon));
    papers.add(
        format!("{density}, absorption ≤ {ABSORPTION_LIMIT} mb"),
        Colour::PINK,
        Style::Dots,
        with_limit,
    );
    papers.add(
        format!("{density}, paper"),
        Colour::CONTRAST,
        Style::Rings,
        quoted,
    );
    section.chart("as-in-the-paper", &papers)?;

    against_thermodynamics(results, section, &rows);
    against_the_paper(results, section, &limited)
}

fn plot(results: &Results, title: &str, rows: &[MeasuredRow], formula: Formula) -> Chart {
    let mut chart = Chart::new(title, "T (MeV)", "S / N_B");

    for measured in rows {
        let row = measured.row;
        let ours = measured.against_temperature(|point| formula.measured(results, point));
        chart.add(row.density().to_string(), row.colour, Style::Dots, ours);

        let baryons = measured.coolest().baryon_density();
        let curve = measured.free_curve(Statistics::Classical);
        let free = along(&curve, |free| formula.of_free_gas(free) / baryons);
        chart.add_exact(
            format!("{}, free", row.density()),
            row.colour,
            Style::Dashed,
            free,
        );
    }
    chart
}

/// S/N_B by the thermodynamic identity:
///
/// ```text
/// S/N_B = (ε + P) / (T n_B) − μ_B/T
///     T = P/n
/// μ_B/T = ln(n_N / n_N of the free gas at T and μ_B = 0)
/// ```
fn from_the_identity(tally: &Tally) -> f64 {
    let temperature = tally.pressure() * tally.volume / tally.particles();

    let nucleons = PaperFamily::Nucleon.id();
    let density = tally.family(nucleons).count / tally.volume;
    let without_potential = FreeGas::at(physics(), Statistics::Classical, temperature, 0.0);
    let potential_over_temperature = (density / without_potential.family(nucleons).density).ln();

    let enthalpy = tally.energy_density() + tally.pressure();
    enthalpy / (temperature * tally.baryon_density()) - potential_over_temperature
}

fn against_thermodynamics(results: &Results, section: &mut Section, rows: &[MeasuredRow]) {
    let mut table = Vec::new();
    let mut largest_gap: f64 = 0.0;

    for MeasuredRow { row, points } in rows {
        for point in points {
            let cells = Formula::Boltzmann.measured(results, point);
            let identity = point.sample.mean(from_the_identity, 0.0);
            largest_gap = largest_gap.max((cells.value / identity.value - 1.0).abs());

            table.push([
                row.density().to_string(),
                point.temperature_mev.to_string(),
                cells.to_string(),
                identity.to_string(),
                format!(
                    "{:.3}",
                    point.free.total().entropy_density / point.baryon_density()
                ),
                Formula::Paper.measured(results, point).to_string(),
            ]);
        }
    }

    section.text(&format!(
        "In equilibrium Boltzmann's entropy density must equal (ε + P − μ_B n_B)/T, which is the \
         thermodynamic identity. Here T is P/n, and the baryons' chemical potential μ_B is the \
         one that gives free nucleons the measured density. The cells and the identity differ by \
         at most {:.2}%. Both come from the same particles, so this checks the counting of cells \
         and the shape of the spectra, and is no second measurement of the gas.",
        100.0 * largest_gap
    ));
    section.table(
        [
            "n_B (fm⁻³)",
            "T (MeV)",
            "S/N_B from cells",
            "From the identity",
            "Free gas",
            "−Σ⟨ρ⟩ ln⟨ρ⟩ / N_B",
        ],
        table,
    );
}

fn against_the_paper(
    results: &Results,
    section: &mut Section,
    limited: &MeasuredRow,
) -> Result<()> {
    let with_limit: Vec<Knot> = limited
        .points
        .iter()
        .map(|point| Knot {
            x: point.temperature_mev,
            y: Formula::Boltzmann.measured(results, point),
        })
        .collect();

    let mut table = Vec::new();
    for quoted in ENTROPIES {
        let point = GridRow::LOWEST.measure_at_temperature(results, quoted.temperature)?;
        let by_the_papers_formula = Formula::Paper.measured(results, &point);
        let temperature_mev = MEV_PER_GEV * quoted.temperature;

        table.push([
            format!("{temperature_mev:.0}"),
            point.temperature_mev.to_string(),
            Formula::Boltzmann.measured(results, &point).to_string(),
            by_the_papers_formula.to_string(),
            format!(
                "{:.2}",
                point.free.total().entropy_density / point.baryon_density()
            ),
            quotation(Some(quoted.per_baryon)),
            agreement(Some(by_the_papers_formula), Some(quoted.per_baryon)),
            interpolate(&with_limit, temperature_mev).to_string(),
        ]);
    }

    section.text(&format!(
        "Further boxes at {} baryons per fm³ are given the energy that the free gas has at the \
         paper's two temperatures, and their own temperature is measured. A gas with a surplus of \
         pions holds more energy and more entropy at a given temperature. The last column shows \
         by how much for one such gas, on the straight line through its two nearest points. The \
         paper's cell size is also not quite stated.",
        GridRow::LOWEST.density()
    ));
    section.table(
        [
            "T (MeV)",
            "Our T (MeV)",
            "S/N_B",
            "−Σ⟨ρ⟩ ln⟨ρ⟩ / N_B",
            "Free gas",
            "Paper",
            "Ours and the paper's",
            &format!("S/N_B, absorption ≤ {ABSORPTION_LIMIT} mb"),
        ],
        table,
    );
    Ok(())
}

/// A measured point of a curve, with errors along both axes.
struct Knot {
    x: Estimate,
    y: Estimate,
}

/// The straight line through the two knots nearest to `x`, which stand by rising x:
///
/// ```text
///  y = (1 − f) y₁ + f y₂,   f = (x − x₁) / (x₂ − x₁)
/// δy² = (1 − f)² (δy₁² + k² δx₁²) + f² (δy₂² + k² δx₂²)
/// ```
///
/// Here k is the line's slope. The error leaves out the curvature between the knots.
fn interpolate(knots: &[Knot], x: f64) -> Estimate {
    let above = knots
        .partition_point(|knot| knot.x.value < x)
        .clamp(1, knots.len() - 1);
    let low = &knots[above - 1];
    let high = &knots[above];

    let gap = high.x.value - low.x.value;
    let fraction = (x - low.x.value) / gap;
    let slope = (high.y.value - low.y.value) / gap;

    let error_of = |knot: &Knot| knot.y.error.hypot(slope * knot.x.error);
    let error = ((1.0 - fraction) * error_of(low)).hypot(fraction * error_of(high));

    Estimate::new(low.y.value + slope * (x - low.x.value), error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interpolation_takes_the_nearest_knots_and_both_their_errors() {
        let knots = [[0.0, 7.0], [1.0, 2.0], [3.0, 6.0]].map(|[x, y]| Knot {
            x: Estimate::new(x, 0.2),
            y: Estimate::new(y, 0.3),
        });

        // With a slope of 2 each knot is uncertain by 0.5, and the mean of two by 1/√2 of that.
        let midway = interpolate(&knots, 2.0);
        assert_eq!(midway.value, 4.0);
        assert!((midway.error - 0.5 / 2f64.sqrt()).abs() < 1e-12);

        assert_eq!(interpolate(&knots, 4.0).value, 8.0);
    }
}
