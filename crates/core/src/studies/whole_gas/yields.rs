//! The running box's yields after all decays, against ALICE, STAR and NA49.

use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::Detected;

use super::{sample_of, settled_boxes};
use crate::nature::MEV_PER_GEV;
use crate::nature::freeze_out::ThermalPoint;
use crate::nature::yields::{free_ratios, kaon_ratio_chart, presets};
use crate::observables::Estimate;
use crate::scenario::builtin;
use crate::studies::Effort;
use crate::studies::job::Job;
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::cell;

/// The √s in GeV of the boxes along the freeze-out curve.
fn energies(effort: Effort) -> &'static [f64] {
    effort.choose(
        &[4.9, 7.6, 17.3, 200.0],
        &[4.0, 4.9, 6.3, 7.6, 8.8, 12.3, 17.3, 39.0, 200.0, 2760.0],
    )
}

/// The boxes of the presets, and those along the curve.
pub fn jobs(effort: Effort) -> Vec<Job> {
    let published = presets().filter_map(|(_, name)| builtin::thermal_point(name));
    let along_the_curve = energies(effort)
        .iter()
        .copied()
        .map(ThermalPoint::of_collision);

    published
        .chain(along_the_curve)
        .flat_map(|point| settled_boxes(point, effort))
        .collect()
}

/// A plot and a table for each experiment, and then K⁺/π⁺.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let sample_at = |point| sample_of(&results.of(&settled_boxes(point, results.effort)));

    section.text(
        "A collision of two heavy nuclei makes hadrons in the proportions of a hot gas. The boxes run \
         the full model at the published freeze-out points, and each hadron is counted with what it \
         decays to. Yields are divided by that of π⁺. The boxes have as many protons as neutrons, \
         where gold and lead have two for every three. STAR's protons and antiprotons include those \
         from weak decays, and so do ours beside them.",
    );

    for (collision, name) in presets() {
        let Some(point) = builtin::thermal_point(name) else {
            continue;
        };
        let sample = sample_at(point);
        let free = free_ratios(point);

        section.heading(&format!(
            "{}: T = {:.1} MeV, μ_B = {:.0} MeV",
            collision.label(),
            MEV_PER_GEV * point.temperature,
            MEV_PER_GEV * point.baryon_potential
        ));
        section.chart(
            name,
            &collision.chart(|particle| sample.yield_ratio(particle)),
        )?;

        let row = |(particle, measured): (Detected, Estimate)| {
            let ours = sample.yield_ratio(particle);
            [
                format!("{}/π⁺", particle.symbol()),
                cell(ours),
                format!("{:.5}", free(particle)),
                measured.to_string(),
                cell(ours.map(|ours| quotient(ours, measured))),
            ]
        };
        section.table(
            ["Ratio", "Ours", "Free gas", "Measured", "Ours ÷ measured"],
            collision.ratios().map(row),
        );
    }

    section.heading("K⁺/π⁺ along the freeze-out curve");
    section.text(
        "The ratio peaks near √s = 8 GeV, where the gas turns from one of baryons into one of mesons. \
         The curve is that of Andronic et al. (2018). The measurements are those of the AGS, NA49, \
         STAR and ALICE.",
    );

    let at_energy = |&energy: &f64| {
        Some((
            energy,
            sample_at(ThermalPoint::of_collision(energy)).yield_ratio(Detected::KPlus)?,
        ))
    };
    let boxes: Vec<(f64, Estimate)> = energies(results.effort)
        .iter()
        .filter_map(at_energy)
        .collect();

    section.chart("kaon-ratio", &kaon_ratio_chart(&boxes))?;
    section.table(
        ["√s (GeV)", "K⁺/π⁺"],
        boxes
            .iter()
            .map(|(energy, ratio)| [energy.to_string(), ratio.to_string()]),
    );
    Ok(())
}

/// Of two independent measurements.
fn quotient(ours: Estimate, measured: Estimate) -> Estimate {
    let value = ours.value / measured.value;
    Estimate::new(
        value,
        ours.error.hypot(value * measured.error) / measured.value,
    )
}
