//! Bjorken's expansion against the Boltzmann equation of a uniform gas.
//!
//! The density falls as 1/τ, so a particle has n σ v dτ = n₀στ₀ v d ln τ collisions, and only the
//! *opacity* n₀στ₀ matters. That equation is solved by colliding random pairs. They have no places, and
//! the expansion has no steps, so it shares only its kinematics with the cascade.

use hadronbox_engine::kinematics::{DVec3, FourVector, MILLIBARN, Random, boltzmann, split};
use nalgebra::{SMatrix, Vector3};
use rayon::prelude::*;

use super::{Findings, Part, TEMPERATURE, blocks, elastic_gas};
use crate::charts::{Chart, Colour, Style};
use crate::observables::Estimate;
use crate::scenario::{EpochSample, Expansion, Scenario, USUAL_STEP};
use crate::studies::Effort;
use crate::studies::job::{Job, Task, Watched};
use crate::studies::paper::physics;
use crate::studies::results::Results;

const DENSITY: f64 = 0.2;
/// In mb.
const CROSS_SECTION: f64 = 10.0;
const PIONS: u32 = 2000;

const OPACITIES: [(f64, Colour); 4] = [
    (0.0, Colour::PLAIN),
    (1.0, Colour::BLUE),
    (4.0, Colour::GREEN),
    (16.0, Colour::ORANGE),
];

/// The gas is measured at τ/τ₀ = 1, 2, … up to this.
const LAST: usize = 8;

pub const PART: Part = Part {
    heading: "Bjorken's expansion against the Boltzmann equation",
    text: "The long edge grows as τ/τ₀, so the gas cools along it, and collisions pass that on to the other \
           directions. The opacity n₀στ₀ says how many there are. The gas starts at 155 MeV and 0.2 fm⁻³, with \
           10 mb. It is compared with a Monte Carlo solution of the Boltzmann equation, which has no places \
           and no steps. The last rows compare the usual step with half of it.",
    jobs: |effort| {
        let usual = OPACITIES
            .iter()
            .flat_map(|(opacity, _)| jobs_at(effort, *opacity, USUAL_STEP));
        usual
            .chain(jobs_at(effort, 4.0, 0.5 * USUAL_STEP))
            .collect()
    },
    findings,
};

fn jobs_at(effort: Effort, opacity: f64, step: f64) -> Vec<Job> {
    let first_time = opacity.max(1.0) / (DENSITY * CROSS_SECTION * MILLIBARN);
    let cross_section = if opacity > 0.0 { CROSS_SECTION } else { 0.0 };

    let scenario = Scenario {
        expansion: Expansion::Bjorken,
        expansion_time: Some(first_time),
        expansion_step: Some(step),
        until: (LAST - 1) as f64 * first_time,
        every: first_time,
        events: Some(effort.choose(8, 100)),
        ..elastic_gas(
            &[("pi0", PIONS)],
            f64::from(PIONS) / DENSITY,
            TEMPERATURE,
            cross_section,
        )
    };
    Job::split(&scenario, effort.choose(8, 20), Task::Watch)
}

/// Σ E, P_L V and P_T V, with a column for each time.
type Sums = SMatrix<f64, 3, LAST>;

/// Reads one quantity at the time with this number.
type Reading = fn(&Sums, usize) -> f64;

const QUANTITIES: [(&str, &str, Reading); 2] = [
    ("bjorken-energy", "⟨E⟩/⟨E⟩₀", |sums, place| {
        sums[(0, place)] / sums[(0, 0)]
    }),
    ("bjorken-pressures", "P_L/P_T", |sums, place| {
        sums[(1, place)] / sums[(2, place)]
    }),
];

/// One for each job.
fn of_cascade(results: &Results, opacity: f64, step: f64) -> Vec<Sums> {
    let of_job = |watched: &Watched| {
        Sums::from_fn(|row, place| {
            let EpochSample { tally, sums } = &watched.moments[place].sample;
            [
                tally.energy_density() * tally.volume,
                sums.longitudinal,
                sums.transverse,
            ][row]
        })
    };
    let jobs = jobs_at(results.effort, opacity, step);
    blocks(results, &jobs).into_iter().map(of_job).collect()
}

fn findings(results: &Results) -> Findings {
    let effort = results.effort;
    let solutions = OPACITIES.map(|(opacity, _)| -> Vec<Sums> {
        let streams = (0..effort.choose(8, 20)).into_par_iter();
        streams
            .map(|stream| solve(opacity, effort.choose(4000, 25_000), stream))
            .collect()
    });

    let mut findings = Findings::default();
    for (file, name, read) in QUANTITIES {
        let mut chart = Chart::new(name, "τ/τ₀", name);
        let curve = |blocks: &[Sums]| -> Vec<(f64, Estimate)> {
            let point = |place: usize| {
                (
                    1.0 + place as f64,
                    Estimate::pooled(&Vec::from_iter(blocks), |it| read(it, place)),
                )
            };
            (0..LAST).map(point).collect()
        };

        for ((opacity, colour), solution) in OPACITIES.into_iter().zip(&solutions) {
            let ours = curve(&of_cascade(results, opacity, USUAL_STEP));
            let solved = curve(solution);

            for place in [1, 3, 7] {
                let name = format!("{name} at opacity {opacity} and τ = {} τ₀", place + 1);
                findings.compare(name, ours[place].1, Some(solved[place].1));
            }
            chart.add(
                format!("{opacity}, Boltzmann"),
                colour,
                Style::Dashed,
                solved,
            );
            chart.add(format!("opacity {opacity}"), colour, Style::Dots, ours);
        }
        findings.charts.push((file, chart));
    }

    for (_, name, read) in QUANTITIES {
        let [usual, fine] = [USUAL_STEP, 0.5 * USUAL_STEP].map(|step| {
            Estimate::pooled(&Vec::from_iter(&of_cascade(results, 4.0, step)), |it| {
                read(it, LAST - 1)
            })
        });
        findings.compare(
            format!("Half the step: {name} at opacity 4 and 8 τ₀"),
            fine,
            Some(usual),
        );
    }
    findings
}

/// The Boltzmann equation, with so many test particles.
fn solve(opacity: f64, count: usize, stream: u64) -> Sums {
    let hadrons = &physics().hadrons;
    let mass = hadrons.species[hadrons.pion].pole_mass;
    let mut random = Random::new(26, stream);

    // Each holds p_z τ/τ₀, which only a collision changes.
    let mut momenta: Vec<DVec3> = (0..count)
        .map(|_| boltzmann::sample(mass, TEMPERATURE, &mut random))
        .collect();
    let seen = |momentum: DVec3, stretch: f64| {
        FourVector::on_shell(mass, momentum.with_z(momentum.z / stretch))
    };

    let mut sums = Sums::zeros();
    let mut attempts = 0.0;

    for (goal, mut column) in (1..).map(f64::from).zip(sums.column_iter_mut()) {
        // No Møller velocity exceeds 2. So N pairs are tried for each unit of opacity times ln τ.
        while attempts < count as f64 * opacity * goal.ln() {
            let stretch = (attempts / (count as f64 * opacity)).exp();
            attempts += 1.0;

            let pair = [random.index(count), random.index(count)];
            let [a, b] = pair.map(|it| seen(momenta[it], stretch));
            let velocity = (a.dot(b).powi(2) - mass.powi(4)).max(0.0).sqrt() / (a.e * b.e);

            if pair[0] != pair[1] && random.bernoulli(0.5 * velocity) {
                let products = split(a + b, (a + b).mass(), [mass; 2], random.direction());
                for (place, product) in pair.into_iter().zip(products) {
                    momenta[place] = product.p.with_z(product.p.z * stretch);
                }
            }
        }

        for momentum in momenta.iter().map(|it| seen(*it, goal)) {
            let pressures = momentum.p * momentum.velocity();
            column += Vector3::new(momentum.e, pressures.z, 0.5 * (pressures.x + pressures.y));
        }
    }
    sums
}
