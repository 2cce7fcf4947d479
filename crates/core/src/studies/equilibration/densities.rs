//! The densities against time, and how fast they settle (Sasaki 2001, figure 2 and table III).

use hadronbox_engine::error::Result;

use super::time_series::{Stretch, curve};
use super::{MeasuredEnsemble, SETTLED, against_time, free_gas};
use crate::charts::{Chart, Style};
use crate::observables::{Estimate, Relaxation, Tally};
use crate::studies::paper::PaperFamily;
use crate::studies::report::Section;
use crate::studies::table_cells::{DASH, agreement, cell, quotation};

/// An overshoot of the pions is sought in the first so many fm/c.
const EARLY: usize = 20;

/// A plot for each ensemble, and one table of relaxation times.
pub fn write(section: &mut Section, ensembles: &[MeasuredEnsemble]) -> Result<()> {
    section.heading("Densities and relaxation times");

    let mut rows = Vec::new();
    let mut remarks = vec![String::from(
        "The relaxation time τ is that of one exponential, exp(−t/τ), fitted to the whole curve. \
         It is withheld where none fits clearly. A free gas has no relaxation time. The times \
         depend on cross sections and on details of multi-particle production that the paper does \
         not give; beyond that, the reason for a difference is not known.",
    )];

    for ensemble in ensembles {
        let energy = ensemble.paper.energy_density;
        let steps = ensemble.series.stretches(1);
        section.chart(&format!("densities-{energy}"), &plot(energy, &steps))?;

        for family in PaperFamily::THERMOMETERS {
            let ours = relaxation_time(&steps, family, ensemble.series.group_count());
            let papers = ensemble.paper.relaxation_time(family);

            rows.push([
                energy.to_string(),
                row_name(family).into(),
                cell(ours),
                DASH.into(),
                quotation(papers),
                agreement(ours, papers),
            ]);
        }
        remarks.extend(overshoot(ensemble, &steps));
    }

    section.text(&remarks.join(" "));
    section.table(
        [
            "ε (GeV/fm³)",
            "Species",
            "τ (fm/c)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        rows,
    );
    Ok(())
}

fn plot(energy: f64, steps: &[Stretch]) -> Chart {
    let mut chart = against_time(&format!("Densities at ε = {energy} GeV/fm³"), "n (fm⁻³)");

    for family in PaperFamily::ALL {
        let densities = curve(steps, |sample| Some(sample.density(family.id())));
        chart.add(family.symbol(), family, Style::Line, densities);
    }

    if let Some(free) = free_gas(&steps[0].sample) {
        for family in PaperFamily::ALL {
            let density = free.family(family.id()).density;
            chart.add_level(
                format!("{}, free", family.symbol()),
                family,
                Style::Dashed,
                density,
            );
        }
    }
    chart
}

fn row_name(family: PaperFamily) -> &'static str {
    match family {
        // The number of baryons is fixed, so the resonances gain what the nucleons lose.
        PaperFamily::Nucleon => "N, and the sum of all baryon resonances",
        PaperFamily::Delta => "Δ(1232)",
        _ => family.symbol(),
    }
}

/// τ in fm/c, with its error from leaving out each of the `groups` of boxes in turn:
///
/// ```text
/// n(t) = n(∞) + A exp(−t/τ)
/// ```
pub(super) fn relaxation_time(
    steps: &[Stretch],
    family: PaperFamily,
    groups: usize,
) -> Option<Estimate> {
    let id = family.id();
    let density = |tally: &Tally| tally.family(id).count / tally.volume;

    let mut times = Vec::new();
    let mut densities = Vec::new();
    let mut replicas = vec![Vec::new(); groups];
    for Stretch { time, sample } in steps {
        times.push(*time);
        densities.push(density(sample.total()));

        for (replica, tally) in replicas.iter_mut().zip(sample.replicas()) {
            replica.push(density(tally));
        }
    }

    Some(Relaxation::fit(&times, &densities, &replicas)?.time)
}

/// A sentence, if the pions clearly pass their final density, which one exponential cannot do.
fn overshoot(ensemble: &MeasuredEnsemble, steps: &[Stretch]) -> Option<String> {
    let pions = PaperFamily::Pion.id();
    let settled = ensemble.series.since(SETTLED).density(pions);

    let early = curve(&steps[..EARLY], |sample| Some(sample.density(pions)));
    let (time, peak) = early
        .into_iter()
        .max_by(|(_, a), (_, b)| a.value.total_cmp(&b.value))?;

    // The highest of many values is often three errors up by chance, so this asks for four.
    let excess = peak.minus(settled);
    (excess.value > 4.0 * excess.error).then(|| {
        format!(
            "At ε = {} the pions overshoot their final density by {:.0}% at {time} fm/c, so their \
             τ describes only that first rise.",
            ensemble.paper.energy_density,
            100.0 * excess.value / settled.value
        )
    })
}
