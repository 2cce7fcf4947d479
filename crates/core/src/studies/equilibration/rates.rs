//! How often reactions happen, and whether multi-particle production matters (Sasaki 2001,
//! figures 3 to 5).

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::{Direction, GroupId};

use super::time_series::{TimeSeries, curve};
use super::{HOT, MeasuredEnsemble, SETTLED, against_time};
use crate::charts::{Colour, Style};
use crate::observables::{Estimate, Sample};
use crate::studies::paper::{ENSEMBLE_VOLUME, PaperFamily, multi_particle, physics};
use crate::studies::report::Section;
use crate::studies::table_cells::{DASH, agreement_with_zero, cell, is_clearly_above};

const PER_BOX: &str = "per fm/c in one box";
/// The paper's limit on multi-particle production in the hottest ensemble, per fm/c in one box.
const PAPERS_PRODUCTION: f64 = 1e-3;
/// The gas has had time to answer the switch by then, in fm/c.
const AFTER_THE_SWITCH: usize = SETTLED + 20;

fn forward_rate(sample: &Sample, group: GroupId) -> Option<Estimate> {
    Some(
        sample
            .rate(group, Direction::Forward)?
            .scaled(ENSEMBLE_VOLUME),
    )
}

fn net_production(sample: &Sample) -> Option<Estimate> {
    Some(sample.net_production()?.scaled(ENSEMBLE_VOLUME))
}

/// The rate of each group of reactions in the hottest ensemble.
pub fn write_frequencies(section: &mut Section, hot: &TimeSeries) -> Result<()> {
    section.heading("Collision frequencies");

    let mut chart = against_time(&format!("Forward reactions at ε = {HOT} GeV/fm³"), PER_BOX);
    chart.logarithmic = true;

    let stretches = hot.stretches(10);
    let groups = physics().groups.iter_enumerated();
    for (id, group) in groups.filter(|(_, group)| !group.is_absorption()) {
        chart.add(
            group.label,
            group,
            Style::Line,
            curve(&stretches, |sample| forward_rate(sample, id)),
        );
    }
    section.chart("frequencies", &chart)
}

/// Production minus absorption in each ensemble.
pub fn write_balance(section: &mut Section, ensembles: &[MeasuredEnsemble; 3]) -> Result<()> {
    let mut chart = against_time("Production minus absorption", PER_BOX);
    let mut rows = Vec::new();

    for (ensemble, colour) in ensembles
        .iter()
        .zip([Colour::BLUE, Colour::GREEN, Colour::ORANGE])
    {
        let energy = ensemble.paper.energy_density;
        let points = curve(&ensemble.series.stretches(5), net_production);
        chart.add(format!("ε = {energy}"), colour, Style::Line, points);

        // A tally holds the reactions of the step that ends at its time.
        let late = ensemble.series.since(SETTLED + 1);
        let net = net_production(&late);
        rows.push([
            format!("Production − absorption, ε = {energy}"),
            cell(net),
            "0".into(),
            "0".into(),
            agreement_with_zero(net),
        ]);

        if energy == HOT {
            rows.push(multi_particle_row(&late));
        }
    }

    chart.add_level("balance", Colour::PLAIN, Style::Dashed, 0.0);
    section.chart("balance", &chart)?;

    section.text(&format!(
        "The table has the rates after {SETTLED} fm/c, {PER_BOX}. Production minus absorption \
         counts the reactions that make a resonance or a meson, less their reverses. Its zero is \
         nearly an identity: each decay adds a particle and each formation removes one, so these \
         cancel in any steady state, with or without detailed balance."
    ));
    section.text(
        "Multi-particle production needs 3 GeV, so its rate rises steeply with the temperature, \
         and our gas is not at the paper's temperature (see the equation of state).",
    );
    section.table(
        ["Rate", "Ours", "Free gas", "Paper", "Ours and the paper's"],
        rows,
    );
    Ok(())
}

fn multi_particle_row(late: &Sample) -> [String; 5] {
    let rate = forward_rate(late, multi_particle());
    let comparison = match rate {
        None => DASH,
        Some(rate) if is_clearly_above(rate, PAPERS_PRODUCTION) => "differs: higher",
        Some(_) => "agrees",
    };

    [
        format!("Multi-particle production, ε = {HOT}"),
        cell(rate),
        DASH.into(),
        format!("below {PAPERS_PRODUCTION}"),
        comparison.into(),
    ]
}

/// How the densities change when multi-particle production is switched `off`.
pub fn write_switched_off(section: &mut Section, on: &TimeSeries, off: &TimeSeries) -> Result<()> {
    section.heading("With and without multi-particle production");

    let stretches_on = on.stretches(5);
    let stretches_off = off.stretches(5);
    let late_on = on.since(AFTER_THE_SWITCH);
    let late_off = off.since(AFTER_THE_SWITCH);

    let mut chart = against_time("Densities: switched off minus left on", "Δn (fm⁻³)");
    let mut rows = Vec::new();
    for family in PaperFamily::THERMOMETERS {
        let change =
            |on: &Sample, off: &Sample| off.density(family.id()).minus(on.density(family.id()));

        let after_switch = stretches_on
            .iter()
            .zip(&stretches_off)
            .filter(|(on, _)| on.time > SETTLED as f64);
        let points = after_switch.map(|(on, off)| (on.time, change(&on.sample, &off.sample)));
        chart.add(family.symbol(), family, Style::Line, points);

        let late = change(&late_on, &late_off);
        rows.push([
            family.symbol().into(),
            late.to_string(),
            "0".into(),
            "none seen".into(),
            agreement_with_zero(Some(late)),
        ]);
    }

    chart.add_level("no difference", Colour::PLAIN, Style::Dashed, 0.0);
    let reach = chart
        .points()
        .map(|(_, y)| y.value.abs() + y.error)
        .fold(0.0, f64::max);
    chart.y_range = Some([-1.5 * reach, 1.5 * reach]);
    section.chart("switched-off", &chart)?;

    section.text(&format!(
        "The same boxes at ε = {HOT} GeV/fm³, with multi-particle production switched off at \
         {SETTLED} fm/c. The table has the mean difference after {AFTER_THE_SWITCH} fm/c."
    ));
    section.table(
        [
            "Species",
            "Δn (fm⁻³)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        rows,
    );
    Ok(())
}
