//! The pressure against the energy density (Sasaki 2001, figure 13 and table IV), in GeV/fm³.

use hadronbox_engine::error::Result;

use super::densities::BulkQuantity;
use crate::charts::{Chart, Style};
use crate::observables::{Estimate, FreeGas, Statistics};
use crate::studies::grid::{ABSORPTION_LIMIT, GridPoint, GridRow, MeasuredRow};
use crate::studies::paper::{PRESSURE_LINES, PaperFamily, PressureLine};
use crate::studies::report::Section;
use crate::studies::table_cells::{agreement, quotation};

/// The plots of the whole and the partial pressures, and a table of the straight lines.
pub fn write(section: &mut Section, rows: &[MeasuredRow], limited: &MeasuredRow) -> Result<()> {
    section.heading("Pressure against energy density");
    section.chart("pressure", &whole_pressure(rows))?;
    section.chart("partial-pressures", &partial_pressures(rows))?;

    let mut table = Vec::new();
    for measured in rows {
        table.extend(table_rows(measured, ""));
    }
    table.extend(table_rows(
        limited,
        &format!(", absorption ≤ {ABSORPTION_LIMIT} mb"),
    ));

    section.text(
        "The straight line P = b (ε − ε₀) is fitted to the points of each baryon density. Its \
         slope is b, and ε₀ is the energy density at which it reaches zero pressure. A gas with \
         too many pions keeps more of its energy as mass, and so has a smaller b.",
    );
    section.table(
        [
            "n_B (fm⁻³)",
            "Parameter",
            "Ours",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        table,
    );
    Ok(())
}

fn our_pressures(measured: &MeasuredRow) -> Vec<(f64, Estimate)> {
    measured
        .points
        .iter()
        .map(|point| (point.energy_density(), point.sample.pressure()))
        .collect()
}

fn free_pressures(measured: &MeasuredRow) -> Vec<(f64, Estimate)> {
    let free = |point: &GridPoint| Estimate::new(point.free.total().pressure, 0.0);
    measured
        .points
        .iter()
        .map(|point| (point.energy_density(), free(point)))
        .collect()
}

fn whole_pressure(rows: &[MeasuredRow]) -> Chart {
    let mut chart = Chart::new("Pressure", "ε (GeV/fm³)", "P (GeV/fm³)");

    for measured in rows {
        let density = measured.row.density();
        let colour = measured.row.colour;
        chart.add(
            density.to_string(),
            colour,
            Style::Dots,
            our_pressures(measured),
        );
        chart.add(
            format!("{density}, free"),
            colour,
            Style::Dashed,
            free_pressures(measured),
        );

        let PressureLine { slope, offset } = PRESSURE_LINES[measured.row.index];
        let energies = measured.points.iter().map(GridPoint::energy_density);
        let line = energies.map(|energy| (energy, slope.value * (energy - offset.value)));
        chart.add_exact(format!("{density}, paper"), colour, Style::Dotted, line);
    }
    chart
}

fn partial_pressures(rows: &[MeasuredRow]) -> Chart {
    use BulkQuantity::{Energy, Pressure};
    let mut chart = Chart::new(
        "Partial pressures of the mesons",
        "partial ε (GeV/fm³)",
        "partial P (GeV/fm³)",
    );

    // Free mesons do not feel the baryon density, so one curve serves all rows.
    let curve = rows[GridRow::LOWEST.index].free_curve(Statistics::Classical);

    for family in PaperFamily::MESONS {
        let ours = |point| {
            (
                Energy.measured(point, &[family]).value,
                Pressure.measured(point, &[family]),
            )
        };
        let points = rows.iter().flat_map(|row| &row.points);
        chart.add(family.symbol(), family, Style::Dots, points.map(ours));

        let free = |gas: &FreeGas| {
            (
                Energy.expected(gas, &[family]),
                Pressure.expected(gas, &[family]),
            )
        };
        chart.add_exact(
            format!("{}, free", family.symbol()),
            family,
            Style::Dashed,
            curve.iter().map(free),
        );
    }
    chart
}

fn table_rows(measured: &MeasuredRow, remark: &str) -> [[String; 6]; 2] {
    let ours = fit_line(&our_pressures(measured));
    let free = fit_line(&free_pressures(measured));
    let papers = PRESSURE_LINES[measured.row.index];

    let row = |name: &str, read: fn(PressureLine) -> Estimate| {
        [
            format!("{}{remark}", measured.row.density()),
            name.into(),
            read(ours).to_string(),
            format!("{:.4}", read(free).value),
            quotation(Some(read(papers))),
            agreement(Some(read(ours)), Some(read(papers))),
        ]
    };
    [
        row("b", |line| line.slope),
        row("ε₀ (GeV/fm³)", |line| line.offset),
    ]
}

/// P = b (ε − ε₀) through N points (ε_i, P_i), by unweighted least squares:
///
/// ```text
///  b = Σ w_i P_i,   w_i = (ε_i − ⟨ε⟩) / Σ (ε_j − ⟨ε⟩)²
/// ε₀ = ⟨ε⟩ − ⟨P⟩ / b
///
/// ∂b/∂P_i = w_i,   ∂ε₀/∂P_i = (⟨P⟩ w_i / b − 1/N) / b
/// ```
///
/// Those derivatives carry the points' independent errors into b and ε₀. The errors do not weigh
/// the points, since the true curve is not quite straight and the free gas has none.
fn fit_line(points: &[(f64, Estimate)]) -> PressureLine {
    let count = points.len() as f64;
    let mean_energy = points.iter().map(|(energy, _)| energy).sum::<f64>() / count;
    let mean_pressure = points
        .iter()
        .map(|(_, pressure)| pressure.value)
        .sum::<f64>()
        / count;

    let spread: f64 = points
        .iter()
        .map(|(energy, _)| (energy - mean_energy).powi(2))
        .sum();
    let weight = |energy: f64| (energy - mean_energy) / spread;
    let slope: f64 = points
        .iter()
        .map(|(energy, pressure)| weight(*energy) * pressure.value)
        .sum();

    let mut slope_variance = 0.0;
    let mut offset_variance = 0.0;
    for &(energy, pressure) in points {
        let offset_derivative = (mean_pressure * weight(energy) / slope - 1.0 / count) / slope;
        slope_variance += (weight(energy) * pressure.error).powi(2);
        offset_variance += (offset_derivative * pressure.error).powi(2);
    }

    PressureLine {
        slope: Estimate::new(slope, slope_variance.sqrt()),
        offset: Estimate::new(mean_energy - mean_pressure / slope, offset_variance.sqrt()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_comes_back_with_the_error_that_moving_a_point_gives() {
        const ERROR: f64 = 1e-6;
        let mut points =
            [0.25, 0.4, 0.8].map(|energy| (energy, Estimate::new(0.2 * (energy - 0.1), 0.0)));

        let [(_, first), ..] = &mut points;
        first.error = ERROR;
        let line = fit_line(&points);
        assert!((line.slope.value - 0.2).abs() < 1e-12);
        assert!((line.offset.value - 0.1).abs() < 1e-12);

        let [(_, first), ..] = &mut points;
        first.value += ERROR;
        let moved = fit_line(&points);
        for (before, after) in [(line.slope, moved.slope), (line.offset, moved.offset)] {
            let change = (after.value - before.value).abs();
            assert!((change / before.error - 1.0).abs() < 1e-3);
        }
    }
}
