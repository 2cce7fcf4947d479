//! The correlations against the lag, before they are integrated (Sasaki 2001, figure 15).

use hadronbox_engine::error::Result;

use super::{NUCLEAR_MATTER, VOLUME, describe_thermal_start};
use crate::charts::{Chart, Colour, Style};
use crate::observables::{Correlations, Estimate};
use crate::studies::report::Section;
use crate::studies::results::Results;

/// The plots show this many lags, which reach to 15 fm/c.
const LAGS_SHOWN: usize = 61;
/// A correlation is drawn until it falls to this share of its start. Noise takes over below.
const FAINTEST: f64 = 0.01;
/// By rising energy density.
const COLOURS: [Colour; 4] = [Colour::BLUE, Colour::GREEN, Colour::YELLOW, Colour::ORANGE];

/// Reads a function of the lag, as points of the lag in fm/c and the value.
type ReadCurve = fn(&Correlations) -> Vec<(f64, f64)>;

/// Three plots at the density of nuclear matter.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.heading(&format!(
        "Correlations at {} baryons per fm³",
        NUCLEAR_MATTER.row.density()
    ));
    section.text(&format!(
        "{} Each has {VOLUME} fm³, and each baryon in it is followed through every change of \
         species.",
        describe_thermal_start(results.effort)
    ));

    let mut velocity = correlation_chart("Velocity correlation of the baryons");
    let mut stress = correlation_chart("Shear stress correlation");
    let mut displacement = Chart::new("Displacement in flight", "t (fm/c)", "⟨Δx²⟩ (fm²)");

    for (&energy, colour) in NUCLEAR_MATTER.energy_densities.iter().zip(COLOURS) {
        let boxes = results.correlations(&NUCLEAR_MATTER.jobs_at(results.effort, energy));
        let name = format!("ε = {energy}");

        velocity.add(
            &name,
            colour,
            Style::Line,
            decay(&boxes, |sums| relative(sums.velocity())),
        );
        stress.add(
            &name,
            colour,
            Style::Line,
            decay(&boxes, |sums| relative(sums.stress())),
        );
        displacement.add(
            &name,
            colour,
            Style::Line,
            pooled(&boxes, |sums| sums.displacement().collect()),
        );
    }

    section.chart("velocity-correlation", &velocity)?;
    section.chart("stress-correlation", &stress)?;
    section.chart("displacement", &displacement)
}

/// An exponential is a straight line in it.
fn correlation_chart(title: &str) -> Chart {
    Chart {
        logarithmic: true,
        ..Chart::new(title, "t (fm/c)", "C(t) / C(0)")
    }
}

/// C(t) / C(0).
fn relative(correlation: impl Iterator<Item = (f64, f64)>) -> Vec<(f64, f64)> {
    let points: Vec<(f64, f64)> = correlation.collect();
    let (_, start) = points[0];

    points
        .into_iter()
        .map(|(lag, value)| (lag, value / start))
        .collect()
}

/// The curve of all boxes together, with errors from their scatter.
fn pooled(boxes: &[&Correlations], read: ReadCurve) -> Vec<(f64, Estimate)> {
    let mut points = Vec::new();

    for (index, (lag, _)) in read(boxes[0]).into_iter().enumerate().take(LAGS_SHOWN) {
        let at_this_lag = |sums: &Correlations| {
            let (_, value) = read(sums)[index];
            value
        };
        points.push((lag, Estimate::pooled(boxes, at_this_lag)));
    }
    points
}

/// A falling correlation of all boxes together, as far as it stands out of the noise.
fn decay(boxes: &[&Correlations], read: ReadCurve) -> impl Iterator<Item = (f64, Estimate)> {
    pooled(boxes, read)
        .into_iter()
        .take_while(|(_, share)| share.value > FAINTEST)
}
