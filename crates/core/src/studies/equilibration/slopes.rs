//! Whether all species come to one temperature (Sasaki 2001, figures 6 and 7).

use hadronbox_engine::error::Result;

use super::time_series::{Stretch, TimeSeries, curve};
use super::{HOT, SETTLED, against_time, free_gas};
use crate::charts::{Chart, Colour, Style};
use crate::observables::{Estimate, Sample};
use crate::studies::grid::MEV_PER_GEV;
use crate::studies::job::SPECTRUM_TIMES;
use crate::studies::paper::{PaperFamily, physics};
use crate::studies::report::Section;
use crate::studies::table_cells::{agreement_with_zero, cell};

/// The spectra of the hottest ensemble, and their inverse slopes against time.
pub fn write(section: &mut Section, hot: &TimeSeries) -> Result<()> {
    section.heading(&format!("Spectra and inverse slopes at ε = {HOT} GeV/fm³"));
    section.text(
        "A thermal spectrum falls as exp(−(E − m)/T). The T that fits one species is its inverse \
         slope, and in thermal equilibrium all species have the same.",
    );

    for (place, time) in SPECTRUM_TIMES.into_iter().enumerate() {
        let sample = hot.between(time as usize, time as usize);
        let chart = Chart::spectra(
            &format!("Spectra at {time} fm/c"),
            physics().families(),
            &hot.spectra(place),
            &sample.slopes(),
            sample.total().volume,
        );
        section.chart(&format!("spectra-{time}"), &chart)?;
    }

    let stretches = hot.stretches(4);
    let late = hot.since(SETTLED);
    section.chart("slopes", &slopes(&stretches, &late))?;
    write_differences(section, &stretches, &late)
}

fn slopes(stretches: &[Stretch], late: &Sample) -> Chart {
    let mut chart = against_time("Inverse slopes", "T (MeV)");
    chart.y_range = Some([150.0, 350.0]);

    for family in PaperFamily::THERMOMETERS {
        let slope = |sample: &Sample| Some(sample.slope(family.id())?.scaled(MEV_PER_GEV));
        chart.add(
            family.symbol(),
            family,
            Style::Line,
            curve(stretches, slope),
        );
    }

    if let Some(free) = free_gas(late) {
        chart.add_level(
            "free gas",
            Colour::PLAIN,
            Style::Dashed,
            MEV_PER_GEV * free.temperature,
        );
    }
    chart
}

/// A family's inverse slope minus that of the pions, in MeV.
fn above_the_pions(sample: &Sample, family: PaperFamily) -> Option<Estimate> {
    Some(sample.slope_gap(family.id())?.scaled(MEV_PER_GEV))
}

fn write_differences(section: &mut Section, stretches: &[Stretch], late: &Sample) -> Result<()> {
    let mut chart = against_time("Inverse slopes minus the pion's", "ΔT (MeV)");
    chart.y_range = Some([-60.0, 60.0]);

    let mut rows = Vec::new();
    for family in PaperFamily::THERMOMETERS {
        if family == PaperFamily::Pion {
            continue;
        }

        let points = curve(stretches, |sample| above_the_pions(sample, family));
        chart.add(family.symbol(), family, Style::Line, points);

        let difference = above_the_pions(late, family);
        rows.push([
            format!("{} − π", family.symbol()),
            cell(difference),
            "0".into(),
            "0 within errors".into(),
            agreement_with_zero(difference),
        ]);
    }

    chart.add_level("equal", Colour::PLAIN, Style::Dashed, 0.0);
    section.chart("slope-differences", &chart)?;

    section.text(&format!(
        "The table has the differences after {SETTLED} fm/c. In a box of about 50 particles whose \
         total momentum is zero, heavy particles move a little less than light ones; enough \
         statistics resolve that."
    ));
    section.table(
        [
            "Slopes",
            "ΔT (MeV)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        rows,
    );
    Ok(())
}
