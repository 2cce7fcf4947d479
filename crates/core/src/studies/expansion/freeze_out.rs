//! The whole hadron gas as it freezes out, with the usual step and with half of it.

use hadronbox_engine::hadrons::Detected;
use hadronbox_engine::reactions::Model;

use super::{Findings, Part, blocks, epochs, or_nothing};
use crate::charts::{Chart, Colour, Style};
use crate::nature::freeze_out::ThermalPoint;
use crate::observables::Estimate;
use crate::observables::expansion::{Freezing, Race};
use crate::scenario::{Expansion, Scenario, USUAL_STEP};
use crate::studies::Effort;
use crate::studies::grid::MEV_PER_GEV;
use crate::studies::job::{Job, Task, Watched};
use crate::studies::results::Results;

const STEPS: [f64; 2] = [USUAL_STEP, 0.5 * USUAL_STEP];

const KINDS: [(&str, Freezing, Colour); 2] = [
    ("Chemical", Freezing::Chemical, Colour::ORANGE),
    ("Kinetic", Freezing::Kinetic, Colour::BLUE),
];

pub const PART: Part = Part {
    heading: "The whole hadron gas freezes out",
    text: "The full model starts at 170 MeV without net baryons, with a = 1 + t/(50 fm/c). A rate freezes out \
           where it falls below that of the expansion, θ. The kinetic one counts collisions, and the chemical \
           one the changes of the yields after all decays. Each figure is compared with the same boxes at half \
           the step.",
    jobs: |effort| STEPS.iter().flat_map(|step| jobs(effort, *step)).collect(),
    findings,
};

fn jobs(effort: Effort, step: f64) -> Vec<Job> {
    let point = ThermalPoint {
        temperature: 0.17,
        baryon_potential: 0.0,
    };
    let scenario = Scenario {
        expansion: Expansion::Hubble,
        expansion_time: Some(50.0),
        expansion_step: Some(step),
        until: 300.0,
        every: 2.5,
        events: Some(effort.choose(8, 160)),
        ..Scenario::thermal(point, 1000.0).expect("the tests run this box")
    };
    Job::split(&scenario, effort.choose(8, 16), Task::Watch)
}

fn findings(results: &Results) -> Findings {
    let jobs = STEPS.map(|step| jobs(results.effort, step));
    let epochs = jobs.each_ref().map(|jobs| epochs(results, jobs));
    let epochs = epochs.each_ref().map(Vec::from_iter);

    let mut findings = Findings::default();
    let mut chart = Chart::new("The race against the expansion", "t (fm/c)", "rate (c/fm)");
    chart.logarithmic = true;

    for (name, kind, colour) in KINDS {
        let races = epochs
            .each_ref()
            .map(|epochs| Race::new(epochs, kind, None));
        chart.add(
            name,
            colour,
            Style::Line,
            races[0].paces.iter().map(|it| (it.time, it.rate())),
        );

        let [usual, fine] =
            races.map(|race| or_nothing(race.fate().crossing().and_then(|it| it.temperature)));
        let [usual, fine] = [usual, fine].map(|it| it.scaled(MEV_PER_GEV));
        findings.compare(format!("{name} freeze-out (MeV)"), usual, Some(fine));
    }
    chart.add_exact(
        "θ",
        Colour::PLAIN,
        Style::Dashed,
        epochs[0].iter().map(|it| (it.age.time, it.age.rate)),
    );

    for particle in [Detected::PiPlus, Detected::KPlus, Detected::AntiProton] {
        let left = |sums: &Watched| {
            let yields = sums
                .moments
                .iter()
                .map(|it| it.sample.tally.detected(particle));
            yields.clone().next_back().unwrap_or(0.0) / yields.clone().next().unwrap_or(0.0)
        };
        let [usual, fine] = jobs
            .each_ref()
            .map(|jobs| Estimate::pooled(&blocks(results, jobs), left));
        findings.compare(
            format!("Yield of {} at a = 7, over its first", particle.symbol()),
            usual,
            Some(fine),
        );
    }

    let mut by_family = Chart::new("Collisions of each family, over θ", "t (fm/c)", "Γ/θ");
    by_family.logarithmic = true;

    let families = Model::Full.physics().families();
    for &id in families.thermometers() {
        let race = Race::new(&epochs[0], Freezing::Kinetic, Some(id));
        let points = race.paces.iter().map(|it| (it.time, it.ratio()));
        by_family.add(&families[id].symbol, &families[id], Style::Line, points);
    }
    by_family.add_level("freeze-out", Colour::PLAIN, Style::Dashed, 1.0);

    findings.charts = vec![("race", chart), ("families", by_family)];
    findings
}
