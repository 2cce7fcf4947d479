//! The transport coefficients against the temperature. Units are GeV and fm.

use hadronbox_engine::error::Result;
use hadronbox_engine::kinematics::HBAR_C;

use super::{MEMORY, ROWS};
use crate::charts::{Chart, Style};
use crate::observables::{Correlations, Estimate, FreeGas, Statistics};
use crate::studies::grid::{GridRow, MEV_PER_GEV};
use crate::studies::paper::physics;
use crate::studies::report::Section;
use crate::studies::results::Results;

const DIFFUSION: &str = "D (fm)";
const VISCOSITY: &str = "η (GeV/fm²)";
const VISCOSITY_PER_ENTROPY: &str = "η/s (ħ)";
const HEAT_CONDUCTIVITY: &str = "κ (fm⁻²)";

/// All that is measured at one n_B and ε.
struct Coefficients {
    temperature_mev: Estimate,
    /// τ_B.
    relaxation_time: Estimate,
    /// D from the velocity correlation.
    diffusion: Estimate,
    /// D from the displacement in flight.
    diffusion_in_flight: Estimate,
    /// What the shifts of the baryons in reactions add to that.
    diffusion_by_shifts: Estimate,
    viscosity: Estimate,
    viscosity_per_entropy: Estimate,
    heat_conductivity: Estimate,
    /// Whether a correlation outlasts the recorded lags, so that its tail had to be assumed.
    is_extrapolated: bool,
}

/// The points of one baryon density.
struct CoefficientRow {
    row: GridRow,
    points: Vec<Coefficients>,
}

impl Coefficients {
    fn measure(boxes: &[&Correlations]) -> Self {
        let in_flight = |sums: &Correlations| sums.diffusion_by_displacement(false);
        let with_shifts = |sums: &Correlations| sums.diffusion_by_displacement(true);

        let mut all = Correlations::default();
        for sums in boxes {
            all += sums;
        }

        Self {
            temperature_mev: Estimate::pooled(boxes, |sums| MEV_PER_GEV * sums.temperature()),
            relaxation_time: Estimate::pooled(boxes, Correlations::relaxation_time),
            diffusion: Estimate::pooled(boxes, Correlations::diffusion),
            diffusion_in_flight: Estimate::pooled(boxes, in_flight),
            diffusion_by_shifts: Estimate::pooled(boxes, |sums| {
                with_shifts(sums) - in_flight(sums)
            }),
            viscosity: Estimate::pooled(boxes, Correlations::viscosity),
            viscosity_per_entropy: Estimate::pooled(boxes, viscosity_per_entropy),
            heat_conductivity: Estimate::pooled(boxes, Correlations::heat_conductivity),
            is_extrapolated: all.is_extrapolated(),
        }
    }

    fn table_row(&self, baryon_density: f64) -> [String; 9] {
        [
            baryon_density.to_string(),
            self.temperature_mev.to_string(),
            self.relaxation_time.to_string(),
            self.diffusion.to_string(),
            self.diffusion_in_flight.to_string(),
            self.diffusion_by_shifts.to_string(),
            self.viscosity.to_string(),
            self.viscosity_per_entropy.to_string(),
            self.heat_conductivity.to_string(),
        ]
    }
}

/// η/s in units of ħ. The entropy density s is the free gas's, at the measured T and n_B.
fn viscosity_per_entropy(sums: &Correlations) -> f64 {
    let free = FreeGas::with_density(
        physics(),
        Statistics::Classical,
        sums.temperature(),
        sums.tally.baryon_density(),
    );
    free.map_or(f64::NAN, |free| {
        sums.viscosity() / (HBAR_C * free.total().entropy_density)
    })
}

/// A plot of each coefficient, and a table of all.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.heading("Coefficients");

    let rows = ROWS.map(|planned| {
        let measure = |&energy: &f64| {
            let jobs = planned.jobs_at(results.effort, energy);
            Coefficients::measure(&results.correlations(&jobs))
        };
        CoefficientRow {
            row: planned.row,
            points: planned.energy_densities.iter().map(measure).collect(),
        }
    });

    let chart = plot(&rows, "Baryon diffusion constant", DIFFUSION, |point| {
        point.diffusion
    });
    section.chart("diffusion", &chart)?;
    let chart = plot(&rows, "Shear viscosity", VISCOSITY, |point| point.viscosity);
    section.chart("viscosity", &chart)?;
    let chart = plot(
        &rows,
        "Viscosity over entropy density",
        VISCOSITY_PER_ENTROPY,
        |point| point.viscosity_per_entropy,
    );
    section.chart("eta-over-s", &chart)?;
    let chart = plot(&rows, "Heat conductivity", HEAT_CONDUCTIVITY, |point| {
        point.heat_conductivity
    });
    section.chart("heat", &chart)?;

    let points = || rows.iter().flat_map(|row| &row.points);
    let extrapolated = points().filter(|point| point.is_extrapolated).count();
    let all = points().count();

    section.text(&format!(
        "τ_B is the time in which a baryon forgets its velocity v, such that D = ⟨v²⟩ τ_B / 3. \
         Each integral ends at five times its own correlation time. Lags are recorded up to \
         {MEMORY} fm/c, and past that an exponential tail is assumed, which {extrapolated} of the \
         {all} points need. η and κ count only what particles carry in flight. The entropy \
         density s is the free gas's, and is not measured here. A free gas has no finite \
         coefficients, and the paper gives no numbers for them."
    ));
    section.text(&describe_diffusion(&rows));

    let header = [
        "n_B (fm⁻³)",
        "T (MeV)",
        "τ_B (fm/c)",
        DIFFUSION,
        "D from flight (fm)",
        "Added by shifts (fm)",
        VISCOSITY,
        VISCOSITY_PER_ENTROPY,
        HEAT_CONDUCTIVITY,
    ];
    let mut table = Vec::new();
    for CoefficientRow { row, points } in &rows {
        table.extend(points.iter().map(|point| point.table_row(row.density())));
    }
    section.table(header, table);
    Ok(())
}

fn plot(
    rows: &[CoefficientRow],
    title: &str,
    y_label: &str,
    read: fn(&Coefficients) -> Estimate,
) -> Chart {
    let mut chart = Chart::new(title, "T (MeV)", y_label);

    for CoefficientRow { row, points } in rows {
        let points = points
            .iter()
            .map(|point| (point.temperature_mev.value, read(point)));
        chart.add(
            format!("n_B = {} fm⁻³", row.density()),
            row.colour,
            Style::Dots,
            points,
        );
    }

    chart.start_at_zero(1.25);
    chart
}

/// What the second value of D does and does not check, and what both leave out.
fn describe_diffusion(rows: &[CoefficientRow]) -> String {
    let mut largest_gap: f64 = 0.0;
    let mut least_added = f64::INFINITY;
    let mut most_added = f64::NEG_INFINITY;

    for point in rows.iter().flat_map(|row| &row.points) {
        let gap = point.diffusion_in_flight.value / point.diffusion.value - 1.0;
        largest_gap = largest_gap.max(gap.abs());

        let added = point.diffusion_by_shifts.value / point.diffusion.value;
        least_added = least_added.min(added);
        most_added = most_added.max(added);
    }

    format!(
        "D from the velocity correlation and D from the displacement in flight differ by at most \
         {:.1}%. That is nearly an identity, since the displacement is the time integral of the \
         same velocities; it checks only the numerical integration. Particles react at a \
         distance, so a reaction also shifts a baryon. Neither value holds those shifts, which \
         would add {:.0} to {:.0}% to D.",
        100.0 * largest_gap,
        100.0 * least_added,
        100.0 * most_added
    )
}
