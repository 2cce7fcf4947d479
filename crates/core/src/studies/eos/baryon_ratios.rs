//! How the baryons divide into nucleons and resonances (Sasaki 2001, figure 11).

use hadronbox_engine::error::Result;

use crate::charts::{Chart, Style};
use crate::observables::{Estimate, Statistics};
use crate::studies::grid::{GridPoint, MEV_PER_GEV, MeasuredRow, along};
use crate::studies::paper::{PaperFamily, RATIO_TEMPERATURES};
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::DASH;

/// A plot of one row of the grid, and a table of boxes at the paper's three temperatures.
pub fn write(results: &Results, section: &mut Section, measured: &MeasuredRow) -> Result<()> {
    section.heading(&format!(
        "Baryon ratios at {} baryons per fm³",
        measured.row.density()
    ));
    section.chart("baryon-ratios", &plot(measured))?;

    let mut points = Vec::new();
    for temperature in RATIO_TEMPERATURES {
        points.push(measured.row.measure_at_temperature(results, temperature)?);
    }

    let mut rows = Vec::new();
    for family in PaperFamily::BARYONS {
        for (temperature, point) in RATIO_TEMPERATURES.into_iter().zip(&points) {
            let free = point.free.family(family.id()).density / point.baryon_density();

            rows.push([
                family.symbol().into(),
                format!("{:.0}", MEV_PER_GEV * temperature),
                point.temperature_mev.to_string(),
                share(point, family).to_string(),
                format!("{free:.3}"),
                in_the_paper(family, temperature).into(),
            ]);
        }
    }

    section.text(
        "For the table, further boxes are given the energy that the free gas has at the paper's \
         temperatures, and their own temperature is measured. The three shares sum to 1 in any \
         gas. A surplus of pions would raise that of the heavy resonances.",
    );
    section.table(
        [
            "Species",
            "T (MeV)",
            "Our T (MeV)",
            "Share",
            "Free gas",
            "Paper",
        ],
        rows,
    );
    Ok(())
}

fn share(point: &GridPoint, family: PaperFamily) -> Estimate {
    point
        .sample
        .density(family.id())
        .scaled(1.0 / point.baryon_density())
}

/// The paper's text gives a number only for the heavy resonances at the highest temperature.
fn in_the_paper(family: PaperFamily, temperature: f64) -> &'static str {
    let [.., highest] = RATIO_TEMPERATURES;
    if family == PaperFamily::HeavyBaryons && temperature == highest {
        "12 to 15% above the free gas"
    } else {
        DASH
    }
}

fn plot(measured: &MeasuredRow) -> Chart {
    let mut chart = Chart::new("Shares of the baryons", "T (MeV)", "share");
    let baryons = measured.coolest().baryon_density();
    let curve = measured.free_curve(Statistics::Classical);

    for family in PaperFamily::BARYONS {
        let ours = measured.against_temperature(|point| share(point, family));
        chart.add(family.symbol(), family, Style::Dots, ours);

        let free = along(&curve, |free| free.family(family.id()).density / baryons);
        chart.add_exact(
            format!("{}, free", family.symbol()),
            family,
            Style::Dashed,
            free,
        );
    }
    chart
}
