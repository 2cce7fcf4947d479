//! A sound wave and a shock tube against the ideal fluid.

use super::{Findings, Part, TEMPERATURE, blocks, elastic_gas, or_nothing, sum_of};
use crate::charts::{Chart, Colour, Style};
use crate::observables::Estimate;
use crate::observables::flow::{Flow, FlowSlab, FluidState, IdealFluid, Sound};
use crate::scenario::{Scenario, ShockTube};
use crate::studies::Effort;
use crate::studies::job::{Job, Task};
use crate::studies::results::Results;

/// The plateau is measured between these x/t, away from the edges that viscosity rounds.
const PLATEAU: std::ops::Range<f64> = 0.1..0.4;

pub const SOUND: Part = Part {
    heading: "Sound",
    text: "The gas starts at 155 MeV and 0.3 fm⁻³, with 30 mb and the flow 0.1 c · sin(2πx/L). The edge L is \
           60 fm, or 40 fm in the quick form. A damped cosine is fitted to the amplitude of that flow. The ideal \
           fluid has the speed √(dP/dε) at constant entropy, and no damping.",
    jobs: sound_jobs,
    findings: sound_findings,
};

pub const SHOCK: Part = Part {
    heading: "A shock tube",
    text: "The left half starts at 200 MeV and 0.4 fm⁻³, and the right one at 100 MeV and 0.1 fm⁻³, with 40 mb. \
           The box is periodic, so it holds two mirrored tubes. Its edge L is 100 fm, or 50 fm in the quick form, \
           and it is shown at t = 0.3 L. The plateau is the mean from x/t = 0.1 to 0.4 in both tubes.",
    jobs: shock_jobs,
    findings: shock_findings,
};

fn sound_jobs(effort: Effort) -> Vec<Job> {
    let side: f64 = effort.choose(40.0, 60.0);
    let volume = side.powi(3);

    let scenario = Scenario {
        sound_wave: Some(0.1),
        until: 2.0 * side,
        every: 2.0,
        events: Some(effort.choose(1, 4)),
        ..elastic_gas(&[("pi0", (0.3 * volume) as u32)], volume, TEMPERATURE, 30.0)
    };
    Job::split(&scenario, scenario.boxes(), Task::Watch)
}

fn sound_findings(results: &Results) -> Findings {
    let jobs = sound_jobs(results.effort);
    let moments = sum_of(&blocks(results, &jobs)).moments;

    let series: Vec<_> = moments
        .iter()
        .map(|it| (it.time, it.flow.amplitudes()))
        .collect();
    let sound = Sound::fit(moments[0].flow.side, &series);

    let mut chart = Chart::new("The sound wave", "t (fm/c)", "amplitude of v/c");
    chart.add_exact(
        "ours",
        Colour::BLUE,
        Style::Dots,
        series.iter().map(|it| (it.0, it.1[0])),
    );
    let fitted = series
        .iter()
        .filter_map(|(time, _)| Some((*time, sound?.at(*time))));
    chart.add_exact("fit", Colour::BLUE, Style::Dashed, fitted);

    let ideal = match jobs[0].scenario.ideal_fluid() {
        Some(IdealFluid::Sound { speed, .. }) => speed,
        _ => f64::NAN,
    };
    let mut findings = Findings::default();
    findings.compare_with_exact(
        "Speed of sound (c)",
        or_nothing(sound.map(|it| it.speed)),
        ideal,
    );
    findings.compare(
        "Rate of damping (c/fm)",
        or_nothing(sound.map(|it| it.damping)),
        None,
    );

    findings.charts.push(("sound", chart));
    findings
}

pub(super) fn shock_jobs(effort: Effort) -> Vec<Job> {
    let side: f64 = effort.choose(50.0, 100.0);
    let volume = side.powi(3);

    let half = |density: f64, temperature| {
        elastic_gas(
            &[("pi0", (density * volume) as u32)],
            volume,
            temperature,
            40.0,
        )
    };
    let [left, right] = [half(0.4, 0.2), half(0.1, 0.1)].map(|it| it.energy_density);

    let scenario = Scenario {
        shock_tube: Some(ShockTube::new(4.0, left / right)),
        energy_density: 0.5 * (left + right),
        until: 0.3 * side,
        every: 0.3 * side,
        events: Some(2),
        ..half(0.25, TEMPERATURE)
    };
    Job::split(&scenario, scenario.boxes(), Task::Watch)
}

/// One quantity of a slab, and of the ideal fluid.
type Reading = (fn(&Flow, &FlowSlab) -> Estimate, fn(&FluidState) -> f64);

const DENSITY: Reading = (Flow::density, |it| it.density);
const VELOCITY: Reading = (|_, slab| slab.velocity(), |it| it.velocity);
const PRESSURE: Reading = (Flow::pressure, |it| it.pressure);

fn shock_findings(results: &Results) -> Findings {
    let jobs = shock_jobs(results.effort);
    let (scenario, moments) = (&jobs[0].scenario, sum_of(&blocks(results, &jobs)).moments);
    let (flow, time) = (&moments[1].flow, scenario.until);

    let ideal = scenario.ideal_fluid().map(|it| it.profile(flow.side, time));
    let ideal = ideal.unwrap_or_default();
    let mut findings = Findings::default();

    for (file, label, (ours, theirs)) in [
        ("shock-density", "n (fm⁻³)", DENSITY),
        ("shock-velocity", "v/c", VELOCITY),
        ("shock-pressure", "P (GeV/fm³)", PRESSURE),
    ] {
        let mut chart = Chart::new("The shock tube", "x (fm)", label);
        chart.add_exact(
            "ideal fluid",
            Colour::PLAIN,
            Style::Dashed,
            ideal.iter().map(|(x, it)| (*x, theirs(it))),
        );
        chart.add(
            "ours",
            Colour::BLUE,
            Style::Dots,
            flow.along_x().map(|(x, it)| (x, ours(flow, it))),
        );
        findings.charts.push((file, chart));
    }

    // One tube runs to the right from the middle, and its mirror image to the left from the wall.
    let is_on_plateau = |x: &f64| {
        [x - 0.5 * flow.side, flow.side - x]
            .iter()
            .any(|it| PLATEAU.contains(&(it / time)))
    };
    let slabs: Vec<_> = flow.along_x().filter(|(x, _)| is_on_plateau(x)).collect();
    let plateau = ideal
        .iter()
        .find(|(x, _)| *x > 0.5 * flow.side + PLATEAU.start * time);

    for (name, (ours, theirs)) in [
        ("v/c on the plateau", VELOCITY),
        ("P on the plateau (GeV/fm³)", PRESSURE),
    ] {
        let values = slabs.iter().map(|(_, slab)| ours(flow, slab));
        let sum = values.fold(Estimate::default(), |sum, it| {
            Estimate::new(sum.value + it.value.abs(), sum.error.hypot(it.error))
        });
        let exact = plateau.map_or(f64::NAN, |(_, state)| theirs(state));
        findings.compare_with_exact(name, sum.scaled(1.0 / slabs.len() as f64), exact);
    }
    findings
}
