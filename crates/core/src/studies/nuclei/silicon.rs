//! Central Si + Al collisions (Sasaki 2001, figures 19 and 20).

use hadronbox_engine::error::Result;

use super::{Collisions, Detected, RAPIDITY, in_bin};
use crate::charts::{Chart, Style};
use crate::scenario::Nuclei;
use crate::studies::Effort;
use crate::studies::grid::MEV_PER_GEV;
use crate::studies::job::Job;
use crate::studies::paper::physics;
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::{DASH, cell};

/// The centre of the bin that lies midway between the target and the beam.
pub(super) const MID_RAPIDITY: f64 = 1.7;

pub(super) fn collisions(effort: Effort) -> Collisions {
    Collisions {
        nuclei: Nuclei::default(),
        count: effort.choose(300, 5000),
        threshold: 0.0,
    }
}

/// The paper's collisions, which are the default of [`Nuclei`].
pub fn jobs(effort: Effort) -> Vec<Job> {
    collisions(effort).jobs()
}

/// The yields and the inverse slopes of protons and π⁺ against rapidity.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let collisions = collisions(results.effort);
    let sums = collisions.measure(results);
    let nuclei = collisions.nuclei;

    section.heading(&format!(
        "Central Si + Al at {} GeV/c per nucleon",
        nuclei.beam_momentum
    ));
    section.text(&format!(
        "{} collisions at impact parameters below {} fm, of Woods-Saxon nuclei with Fermi motion. \
         There is no binding and no Pauli blocking, and nucleons that nothing struck are left \
         out. We have no Si + Al data, and the paper shows its comparison only as figures, so \
         these curves are compared with nothing.",
        collisions.count, nuclei.impact_parameter
    ));

    let mut yield_chart = Chart::new("Rapidity distributions", RAPIDITY, "dN/dy");
    let mut slope_chart = Chart::new("Inverse slopes", RAPIDITY, "T (MeV)");
    let mut rows = Vec::new();

    for particle in [Detected::PROTON, Detected::PI_PLUS] {
        let yields: Vec<_> = sums.yields(particle.place()).collect();
        let fits = sums.slopes(physics(), particle.place());
        let slopes: Vec<_> = fits
            .map(|(rapidity, slope, _)| (rapidity, slope.scaled(MEV_PER_GEV)))
            .collect();

        rows.push([
            particle.symbol.into(),
            MID_RAPIDITY.to_string(),
            cell(in_bin(&yields, MID_RAPIDITY)),
            cell(in_bin(&slopes, MID_RAPIDITY)),
            DASH.into(),
            "figure only".into(),
        ]);

        yield_chart.add(particle.symbol, particle.colour, Style::Dots, yields);
        slope_chart.add(particle.symbol, particle.colour, Style::Dots, slopes);
    }

    section.chart("si-al-rapidity", &yield_chart)?;
    section.chart("si-al-slopes", &slope_chart)?;
    section.table(
        ["Particle", "y", "dN/dy", "T (MeV)", "Free gas", "Paper"],
        rows,
    );
    Ok(())
}
