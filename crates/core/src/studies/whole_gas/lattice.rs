//! The running box's equation of state against lattice QCD.

use hadronbox_engine::error::Result;

use super::Series;
use crate::nature::MEV_PER_GEV;
use crate::nature::lattice::{self, QUANTITIES};
use crate::observables::Estimate;
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::cell;

/// The plot, a table for each quantity, and where the two part.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.text(
        "Lattice QCD computes hot matter from quarks and gluons (HotQCD: Bazavov et al., 2014). The \
         boxes run the full model at μ_B = 0, each with the energy density of one temperature. T is \
         then measured from the slopes, P from the momenta, and the entropy density is \
         s = (ε + P)/T. The cascade has Boltzmann's statistics, which lower P by about 2%.",
    );

    let points = Series::Equation.points(results);
    section.chart("equation-of-state", &Series::Equation.chart(&points))?;

    for (quantity, name) in QUANTITIES.into_iter().enumerate() {
        let compared: Vec<Compared> = points
            .iter()
            .map(|(_, values)| Compared {
                temperature: values[0],
                ours: values[1 + quantity],
                lattice: lattice::at(values[0].value)[quantity],
            })
            .collect();

        section.heading(name);
        section.table(
            [
                "T (MeV)",
                "Ours",
                "Free gas",
                "Lattice",
                "Ours − lattice, in its errors",
            ],
            compared.iter().map(|each| each.row(quantity)),
        );
        section.text(&parting(&compared));
    }
    Ok(())
}

/// One quantity at one temperature, in GeV.
struct Compared {
    temperature: Estimate,
    ours: Estimate,
    lattice: Estimate,
}

impl Compared {
    /// Ours minus the lattice's, in units of the lattice's error.
    fn gap(&self) -> f64 {
        (self.ours.value - self.lattice.value) / self.lattice.error
    }

    fn row(&self, quantity: usize) -> [String; 5] {
        [
            cell(Some(self.temperature.scaled(MEV_PER_GEV))),
            cell(Some(self.ours)),
            format!("{:.3}", lattice::free_gas(self.temperature.value)[quantity]),
            self.lattice.to_string(),
            format!("{:+.1}", self.gap()),
        ]
    }
}

/// Where the box first leaves the lattice's error band, on a straight line between two points.
fn parting(compared: &[Compared]) -> String {
    let Some(outside) = compared.iter().position(|each| each.gap().abs() > 1.0) else {
        return "The box stays within the lattice's error at all these temperatures.".into();
    };
    let Some(inside) = outside.checked_sub(1) else {
        return "The box lies outside the lattice's error at the lowest temperature already."
            .into();
    };

    let [before, after] = [&compared[inside], &compared[outside]];
    let fraction = (after.gap().signum() - before.gap()) / (after.gap() - before.gap());
    let temperature =
        before.temperature.value + fraction * (after.temperature.value - before.temperature.value);

    format!(
        "The box leaves the lattice's error band at about {:.0} MeV.",
        MEV_PER_GEV * temperature
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_part_where_the_gap_reaches_one_error() {
        let point = |(temperature, ours)| Compared {
            temperature: Estimate::new(temperature, 0.0),
            ours: Estimate::new(ours, 0.0),
            lattice: Estimate::new(5.0, 0.5),
        };

        let falling = [(0.14, 5.1), (0.15, 4.75), (0.16, 4.25)].map(point);
        assert!(parting(&falling).contains("155 MeV"));
        assert!(parting(&falling[..2]).contains("stays within"));
    }
}
