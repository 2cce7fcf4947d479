//! The paper's ensembles of small boxes on their way to equilibrium (Sasaki 2001, sections 3.2
//! and 3.3). Units are GeV and fm.

mod densities;
mod ergodicity;
mod rates;
pub mod reverse;
mod slopes;
mod time_series;

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::Selection;

use self::time_series::TimeSeries;
use super::Effort;
use super::job::{Job, Task};
use super::paper::{
    ENSEMBLE_DENSITY, ENSEMBLE_VOLUME, ENSEMBLES, PaperEnsemble, multi_particle, physics,
};
use super::report::Section;
use super::results::Results;
use crate::charts::Chart;
use crate::observables::{FreeGas, Sample, Statistics};
use crate::scenario::{Action, Scenario};

/// The boxes count as settled from this time on, in fm/c. It is also when the paper switches
/// multi-particle production off.
const SETTLED: usize = 150;
/// ε of the hottest ensemble, for which the paper shows rates and spectra.
const HOT: f64 = ENSEMBLES[ENSEMBLES.len() - 1].energy_density;

/// One of the paper's ensembles, and what our boxes did in its place.
struct MeasuredEnsemble<'a> {
    paper: PaperEnsemble,
    series: TimeSeries<'a>,
}

/// The three ensembles, a lone box for each, and the hottest without multi-particle production.
pub fn jobs(effort: Effort) -> Vec<Job> {
    let mut jobs = switched_off_jobs(effort);

    for ensemble in ENSEMBLES {
        jobs.extend(ensemble_jobs(effort, ensemble.energy_density));
        jobs.extend(ergodicity::lone_box(effort, ensemble.energy_density));
    }
    jobs
}

/// Figures 2 to 7 and table III of the paper.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let effort = results.effort;
    let ensembles = ENSEMBLES.map(|paper| MeasuredEnsemble {
        paper,
        series: TimeSeries::new(results, &ensemble_jobs(effort, paper.energy_density)),
    });
    let [.., hot] = &ensembles;
    let switched_off = TimeSeries::new(results, &switched_off_jobs(effort));

    section.text(&format!(
        "{} boxes of {ENSEMBLE_VOLUME} fm³ with 10 baryons start from nucleons alone. Dashed lines \
         are the free gas. Boxes this small differ from it by several parts in their number of \
         particles, because their energy and charge are fixed exactly.",
        ensemble_scenario(effort, HOT).boxes()
    ));

    densities::write(section, &ensembles)?;
    rates::write_frequencies(section, &hot.series)?;
    rates::write_balance(section, &ensembles)?;
    rates::write_switched_off(section, &hot.series, &switched_off)?;
    slopes::write(section, &hot.series)?;
    ergodicity::write(results, section, &ensembles);
    Ok(())
}

fn small_box(energy_density: f64) -> Scenario {
    Scenario {
        volume: ENSEMBLE_VOLUME,
        baryon_density: ENSEMBLE_DENSITY,
        energy_density,
        ..Scenario::default()
    }
}

fn ensemble_scenario(effort: Effort, energy_density: f64) -> Scenario {
    Scenario {
        events: Some(effort.choose(60, 200)),
        until: effort.choose(220.0, 300.0),
        // `TimeSeries` counts on this step.
        every: 1.0,
        ..small_box(energy_density)
    }
}

fn in_groups(effort: Effort, scenario: &Scenario) -> Vec<Job> {
    Job::split(scenario, effort.choose(10, 20), Task::Follow)
}

fn ensemble_jobs(effort: Effort, energy_density: f64) -> Vec<Job> {
    in_groups(effort, &ensemble_scenario(effort, energy_density))
}

/// The seed is the same, so these are the very boxes of the hottest ensemble up to the switch.
fn switched_off_jobs(effort: Effort) -> Vec<Job> {
    let production = Selection::group(&physics().groups[multi_particle()]);

    let mut scenario = ensemble_scenario(effort, HOT);
    scenario.schedule(SETTLED as f64, Action::Off(production));
    in_groups(effort, &scenario)
}

fn against_time(title: &str, y_label: &str) -> Chart {
    Chart::new(title, "t (fm/c)", y_label)
}

/// The free gas of the same ε and n_B. With as many protons as neutrons it needs no μ_Q.
fn free_gas(sample: &Sample) -> Option<FreeGas> {
    let total = sample.total();
    FreeGas::matching(
        physics(),
        Statistics::Classical,
        total.energy_density(),
        total.baryon_density(),
    )
}
