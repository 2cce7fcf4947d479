//! What the studies share whose parts each hold some boxes against answers that are known without the cascade.

use hadronbox_engine::error::Result;
use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Selection;
use hadronbox_engine::reactions::kinds::elastic::ELASTIC;

use super::Effort;
use super::job::Job;
use super::paper::physics;
use super::report::Section;
use super::results::Results;
use crate::charts::Chart;
use crate::observables::Estimate;
use crate::scenario::{Scenario, Start};

/// One set of boxes with its comparisons.
pub struct Part {
    pub heading: &'static str,
    pub text: &'static str,
    pub jobs: fn(Effort) -> Vec<Job>,
    pub findings: fn(&Results) -> Findings,
}

/// What a part has found. Each chart stands after the end of its files' names.
#[derive(Default)]
pub struct Findings {
    pub charts: Vec<(&'static str, Chart)>,
    pub comparisons: Vec<Comparison>,
}

/// One figure of the cascade beside an independent one.
pub struct Comparison {
    pub name: String,
    pub ours: Estimate,
    /// None if there is nothing to compare with.
    pub other: Option<Estimate>,
}

impl Findings {
    pub fn compare(&mut self, name: impl Into<String>, ours: Estimate, other: Option<Estimate>) {
        let name = name.into();
        self.comparisons.push(Comparison { name, ours, other });
    }

    pub fn compare_with_exact(&mut self, name: impl Into<String>, ours: Estimate, exact: f64) {
        self.compare(name, ours, Some(Estimate::new(exact, 0.0)));
    }
}

/// Each part with its plots and its table.
pub fn write(parts: &[Part], results: &Results, section: &mut Section) -> Result<()> {
    for part in parts {
        let findings = (part.findings)(results);
        section.heading(part.heading);
        section.text(part.text);

        for (name, chart) in &findings.charts {
            section.chart(name, chart)?;
        }
        let row = |Comparison { name, ours, other }| {
            let difference = other.map(|other| ours.minus(other));
            let [ours, other, difference] =
                [Some(ours), other, difference].map(super::table_cells::cell);
            [name, ours, other, difference]
        };
        let rows = findings.comparisons.into_iter().map(row);
        section.table(["Quantity", "Ours", "Compared with", "Difference"], rows);
    }

    Ok(())
}

/// A box with so many of each of these particles, which only scatter. The cross section is in mb.
pub fn elastic_gas(
    counts: &[(&str, u32)],
    volume: f64,
    temperature: f64,
    cross_section: f64,
) -> Scenario {
    let hadrons = &physics().hadrons;
    let energy = |&(name, count): &(&str, u32)| {
        let state = hadrons.state_named(name).expect("the paper's model has it");
        let mass = hadrons.at_pole(state).mass;
        f64::from(count) * (mass + moments(mass, temperature).kinetic_energy)
    };

    Scenario {
        volume,
        energy_density: counts.iter().map(energy).sum::<f64>() / volume,
        start: Start::Counts(
            counts
                .iter()
                .map(|&(name, count)| (name.into(), count))
                .collect(),
        ),
        elastic_cross_section: Some(cross_section),
        off: vec![Selection::all()],
        on: vec![Selection::group(&ELASTIC)],
        ..Scenario::default()
    }
}

/// What stands for a figure that could not be measured.
pub fn or_nothing(estimate: Option<Estimate>) -> Estimate {
    estimate.unwrap_or(Estimate::new(f64::NAN, f64::NAN))
}

#[cfg(test)]
pub mod checks {
    use rayon::prelude::*;

    use super::*;

    /// Runs a part, and returns its comparisons, which it also prints.
    pub fn comparisons(part: &Part, effort: Effort) -> Vec<Comparison> {
        let run = |job: Job| {
            let result = job.run().unwrap();
            let drift = result.watched.drift;

            assert!(drift.energy.max(drift.momentum) < 1e-12, "{drift:?}");
            (job.description(), result)
        };
        let results = Results::new(
            effort,
            None,
            (part.jobs)(effort).into_par_iter().map(run).collect(),
        );

        let comparisons = (part.findings)(&results).comparisons;
        for Comparison { name, ours, other } in &comparisons {
            println!("{name}: {ours}, against {}", or_nothing(*other));
        }
        comparisons
    }

    /// Each comparison whose name has these `words` must agree within four errors and an `allowance` for what is
    /// not statistical. No error may be the `largest` or more, or noise alone would let it pass.
    pub fn require(comparisons: &[Comparison], words: &str, allowance: f64, largest: f64) {
        let named: Vec<_> = comparisons
            .iter()
            .filter(|it| it.name.contains(words))
            .collect();
        assert!(!named.is_empty(), "{words}");

        for Comparison { name, ours, other } in named {
            let gap = ours.minus(other.unwrap());
            assert!(
                gap.error < largest && gap.value.abs() < allowance + 4.0 * gap.error,
                "{name}: {gap}"
            );
        }
    }

    macro_rules! quick_and_full {
    ($($check:ident),*) => {$(
        mod $check {
            #[test]
            fn quick() {
                super::$check(super::Effort::Quick);
            }

            #[test]
            #[ignore = "takes up to a minute"]
            fn full() {
                super::$check(super::Effort::Full);
            }
        }
    )*};
}
    pub(crate) use quick_and_full;
}
