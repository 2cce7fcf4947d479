//! The exact solution of the Boltzmann equation by Bazow, Denicol, Heinz, Martinez and Noronha (Phys. Rev.
//! Lett. 116, 022301, 2016). After τ collisions for each particle, a massless gas has the moments
//!
//! ```text
//! M_n = 2⟨pⁿ⟩ / ((n + 2)! Tⁿ) = Kⁿ⁻¹ [n − (n − 1) K]        K = 1 − exp(−τ/6)/4        τ = n₀σ ∫ dt/a³
//! ```

use hadronbox_engine::kinematics::MILLIBARN;

use super::{Findings, Part, blocks, elastic_gas, epochs, or_nothing, sum_of};
use crate::charts::{Chart, Colour, Style};
use crate::observables::Estimate;
use crate::observables::expansion::{Freezing, Race};
use crate::scenario::{Expansion, Scenario};
use crate::studies::Effort;
use crate::studies::job::{Job, Moment, Task};
use crate::studies::results::Results;

const DENSITY: f64 = 0.2;
/// In mb.
const CROSS_SECTION: f64 = 10.0;
const EXPANSION_TIME: f64 = 90.0;
const END: f64 = 180.0;

/// The pion's mass enters as (m/T)², which then stays below 1%.
const TEMPERATURE: f64 = 5.0;

const PIONS: u32 = 2500;

pub const PART: Part = Part {
    heading: "Hubble's expansion against an exact solution",
    text: "Bazow, Denicol, Heinz, Martinez and Noronha (2016) solved the Boltzmann equation of massless \
           particles in an expanding universe. The moments M₃ and M₄ of the momenta reach 1 as the gas becomes \
           thermal. Ours starts at 5 GeV and 0.2 fm⁻³, with 10 mb and a = 1 + t/(90 fm/c). Its rate of \
           collisions is known too, and gives the freeze-out and the times of the last collisions.",
    jobs,
    findings,
};

fn jobs(effort: Effort) -> Vec<Job> {
    let volume = f64::from(PIONS) / DENSITY;
    let scenario = Scenario {
        expansion: Expansion::Hubble,
        expansion_time: Some(EXPANSION_TIME),
        until: END,
        every: 6.0,
        events: Some(effort.choose(16, 200)),
        ..elastic_gas(&[("pi0", PIONS)], volume, TEMPERATURE, CROSS_SECTION)
    };
    Job::split(&scenario, effort.choose(8, 20), Task::WatchBazow)
}

/// n₀σ ∫ dt/a³ from `time` on for ever: the collisions that a particle has ahead of it.
fn collisions_ahead(time: f64) -> f64 {
    0.5 * DENSITY * CROSS_SECTION * MILLIBARN * EXPANSION_TIME
        / (1.0 + time / EXPANSION_TIME).powi(2)
}

/// When so many are left.
fn time_with_ahead(collisions: f64) -> f64 {
    EXPANSION_TIME * ((collisions_ahead(0.0) / collisions).sqrt() - 1.0)
}

fn exact_moment(order: i32, time: f64) -> f64 {
    let k = 1.0 - 0.25 * (-(collisions_ahead(0.0) - collisions_ahead(time)) / 6.0).exp();
    k.powi(order - 1) * (f64::from(order) - f64::from(order - 1) * k)
}

/// With T = ⟨p⟩/3.
fn measured_moment(order: i32, Moment { powers, .. }: &Moment) -> f64 {
    let temperature = powers[1] / powers[0] / 3.0;
    let factorial: i32 = (1..=order + 2).product();

    2.0 * powers[order as usize] / powers[0] / (f64::from(factorial) * temperature.powi(order))
}

fn findings(results: &Results) -> Findings {
    let jobs = jobs(results.effort);
    let blocks = blocks(results, &jobs);
    let whole = sum_of(&blocks);

    let mut findings = Findings::default();
    let mut moments = Chart::new("The moments of the momenta", "t (fm/c)", "Mₙ");

    for (order, name, colour) in [(3, "M₃", Colour::BLUE), (4, "M₄", Colour::ORANGE)] {
        let mut points = Vec::new();

        for (place, &Moment { time, .. }) in whole.moments.iter().enumerate() {
            let ours = Estimate::pooled(&blocks, |it| measured_moment(order, &it.moments[place]));
            points.push((time, ours));

            if [12.0, 30.0, END].contains(&time) {
                findings.compare_with_exact(
                    format!("{name} at {time} fm/c"),
                    ours,
                    exact_moment(order, time),
                );
            }
        }
        let exact = points
            .iter()
            .map(|(time, _)| (*time, exact_moment(order, *time)));
        moments.add_exact(format!("{name}, exact"), colour, Style::Dashed, exact);
        moments.add(name, colour, Style::Dots, points);
    }

    // Γ = n₀σ/a³ and θ = 3/(aT) are equal once 3/2 collisions are left.
    let epochs = epochs(results, &jobs);
    let fate = Race::new(&Vec::from_iter(&epochs), Freezing::Kinetic, None).fate();
    let time = or_nothing(fate.crossing().map(|it| it.time));
    findings.compare_with_exact("Kinetic freeze-out (fm/c)", time, time_with_ahead(1.5));

    // The share that has had its last collision is exp(−x), if x more would have come before the end.
    let median = or_nothing(whole.last_reactions.median(None));
    let exact = time_with_ahead(collisions_ahead(END) + 2f64.ln());
    findings.compare_with_exact("Median last collision (fm/c)", median, exact);

    let mut last = Chart::new("The last collisions", "t (fm/c)", "share per fm/c");
    let points = whole.last_reactions.distribution(None);
    let density = |time: f64| {
        let rate = 2.0 * collisions_ahead(time) / (EXPANSION_TIME + time);
        (
            time,
            rate * (collisions_ahead(END) - collisions_ahead(time)).exp(),
        )
    };
    last.add_exact(
        "exact",
        Colour::PLAIN,
        Style::Dashed,
        points.iter().map(|it| density(it.0)),
    );
    last.add("ours", Colour::BLUE, Style::Dots, points);

    findings.charts = vec![("moments", moments), ("last-collisions", last)];
    findings
}
