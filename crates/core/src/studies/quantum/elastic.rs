//! Quantum gases that only scatter. The exact values are integrals over Fermi's and Bose's distributions, and the
//! exact rates are those of the collision term of Uehling and Uhlenbeck.

use std::ops::AddAssign;

use hadronbox_engine::kinematics::MILLIBARN;

use super::sample_of;
use crate::charts::{Chart, Colour, Style};
use crate::observables::quantum::{Kind, Occupations, Watched};
use crate::observables::{Estimate, Histograms, Tally};
use crate::scenario::{EpochSample, Expansion, Scenario, Start, Statistics};
use crate::studies::Effort;
use crate::studies::job::{Job, Task};
use crate::studies::paper::physics;
use crate::studies::parts::{Findings, Part, elastic_gas, or_nothing};
use crate::studies::results::Results;

const VOLUME: f64 = 8000.0;

const NUCLEONS: [(&str, u32); 2] = [("p", 640), ("n", 640)];
const PIONS: [(&str, u32); 3] = [("pi+", 367), ("pi0", 367), ("pi-", 367)];

/// The limits of a range of momenta, and the exact mean occupation between them.
type Range = ([f64; 2], f64);

const FERMI_RANGES: [Range; 5] = [
    ([0.0, 0.2], 0.9835),
    ([0.2, 0.24], 0.8643),
    ([0.24, 0.28], 0.4924),
    ([0.28, 0.32], 0.1062),
    ([0.32, 0.36], 0.0098),
];
const BOSE_RANGES: [Range; 2] = [([0.0, 0.15], 0.4654), ([0.15, 0.3], 0.2079)];

/// The collisions in one fm/c that the Fermi gas tries, and those that an infinite one would accept.
const TRIED: f64 = 117.7;
const ACCEPTED: f64 = 3.558;

/// The pions' cross section in mb, their mean relative velocity, and by how much they collide more often.
const PION_CROSS_SECTION: f64 = 20.0;
const PION_VELOCITY: f64 = 0.9819;
const ENHANCEMENT: f64 = 1.24;

pub const FERMI: Part = Part {
    heading: "A Fermi sea",
    text: "This is the box in which Zhang et al. (2018) compared fifteen codes: 640 protons and 640 neutrons in \
        (20 fm)³ at 5 MeV, with an isotropic cross section of 40 mb. In most of those codes the sea decays towards \
        Boltzmann's distribution. Ours starts once in Fermi's, and once as an evenly filled ball of the same energy. \
        The occupations are those of the last 100 fm/c. A finite box accepts a few percent more collisions than an \
        infinite one, since a product can take the state that its partner has just left.",
    jobs: |effort| fermi_jobs(effort).concat(),
    findings: fermi_findings,
};

pub const BOSE: Part = Part {
    heading: "A Bose gas",
    text: "These are 1101 pions in (20 fm)³ at 155 MeV, which is their number at μ = 0. They have a constant \
        isotropic cross section σ. A classical gas of the same momenta would have N (N − 1) σ ⟨v⟩ / 2V collisions \
        in a unit of time.",
    jobs: bose_jobs,
    findings: bose_findings,
};

pub const HUBBLE: Part = Part {
    heading: "Both together, in Hubble's expansion",
    text: "The nucleons of the first part and 300 pions start at 60 MeV, and the edges grow by half in 200 fm/c. \
        Left alone, the pions would cool more slowly than the nucleons. Their collisions keep them at one \
        temperature, and the expansion is slow enough to keep the entropy.",
    jobs: hubble_jobs,
    findings: hubble_findings,
};

/// A quantum gas with so many of each of these particles. The cross section is in mb.
fn quantum_gas(counts: &[(&str, u32)], temperature: f64, cross_section: f64) -> Scenario {
    let hadrons = &physics().hadrons;
    let energy_density = |&(name, count): &(&str, u32)| {
        let state = hadrons.state_named(name).expect("the paper's model has it");
        let (mass, density) = (hadrons.at_pole(state).mass, f64::from(count) / VOLUME);

        mass * density
            + Kind::of_code(hadrons.states[state].pdg, mass, density)
                .heat(temperature)
                .kinetic_energy
    };

    Scenario {
        statistics: Statistics::Quantum,
        energy_density: counts.iter().map(energy_density).sum(),
        every: 2.0,
        ..elastic_gas(counts, VOLUME, temperature, cross_section)
    }
}

/// From Fermi's distribution, and from a ball.
fn fermi_jobs(effort: Effort) -> [Vec<Job>; 2] {
    let until = effort.choose(300.0, 1000.0);
    let thermal = Scenario {
        until,
        average_from: Some(until - 100.0),
        events: Some(effort.choose(8, 48)),
        ..quantum_gas(&NUCLEONS, 0.005, 40.0)
    };
    let ball = Scenario {
        start: Start::Nucleons,
        baryon_density: 0.16,
        ..thermal.clone()
    };

    [thermal, ball].map(|it| Job::split(&it, effort.choose(8, 16), Task::Count))
}

fn bose_jobs(effort: Effort) -> Vec<Job> {
    let scenario = Scenario {
        until: effort.choose(140.0, 1000.0),
        average_from: Some(40.0),
        events: Some(effort.choose(8, 16)),
        ..quantum_gas(&PIONS, 0.155, PION_CROSS_SECTION)
    };
    Job::split(&scenario, scenario.boxes(), Task::Count)
}

fn hubble_jobs(effort: Effort) -> Vec<Job> {
    let counts = [&NUCLEONS[..], &PIONS.map(|(name, _)| (name, 100))].concat();
    let scenario = Scenario {
        expansion: Expansion::Hubble,
        expansion_time: Some(400.0),
        until: 200.0,
        every: 20.0,
        events: Some(effort.choose(8, 64)),
        ..quantum_gas(&counts, 0.06, 40.0)
    };
    Job::split(&scenario, 8, Task::Watch)
}

/// What some jobs have counted together.
#[derive(Default)]
struct Counted {
    tally: Tally,
    histograms: Histograms,
}

impl AddAssign<&Self> for Counted {
    fn add_assign(&mut self, other: &Self) {
        self.tally += &other.tally;
        self.histograms += &other.histograms;
    }
}

impl Counted {
    fn occupations(&self, watched: Watched) -> Occupations<'_> {
        let (counts, volume) = (&self.tally.census.counts, self.tally.volume);
        Occupations::new(
            &physics().hadrons,
            watched,
            &self.histograms,
            counts,
            volume,
        )
        .expect("each box has a thousand of them")
    }
}

/// Compares the occupations in these `ranges`, under names that begin with `start`, and returns their chart.
fn compare_occupations(
    findings: &mut Findings,
    (results, jobs): (&Results, &[Job]),
    watched: Watched,
    (start, ranges): (&str, &[Range]),
) -> Chart {
    let counted = results.of(jobs).into_iter().map(|it| Counted {
        tally: it.tallies[0].clone(),
        histograms: it.spectra[0].clone(),
    });
    let counted: Vec<Counted> = counted.collect();
    let blocks = Vec::from_iter(&counted);

    for &([low, high], exact) in ranges {
        let ours = Estimate::pooled(&blocks, |it| {
            it.occupations(watched).between(low, high).value
        });
        findings.compare_with_exact(format!("{start} from {low} to {high} GeV"), ours, exact);
    }

    let mut whole = Counted::default();
    blocks.iter().for_each(|block| whole += block);
    Chart::occupations(
        physics().families(),
        &[(watched, whole.occupations(watched))],
    )
}

/// So many in one box and one fm/c.
fn rate(results: &Results, jobs: &[Job], count: fn(&Tally) -> f64) -> Estimate {
    sample_of(results, jobs).mean(|it| VOLUME * count(it) / it.exposure, 0.0)
}

fn collisions(tally: &Tally) -> f64 {
    tally
        .reactions
        .iter()
        .map(|it| it.forward + it.backward)
        .sum()
}

fn fermi_findings(results: &Results) -> Findings {
    let mut findings = Findings::default();
    let [thermal, ball] = fermi_jobs(results.effort);

    for (file, title, start, jobs) in [
        (
            "fermi-kept",
            "After a start in Fermi's distribution",
            "Kept: f",
            &thermal,
        ),
        (
            "fermi-reached",
            "After a start as a ball",
            "Reached: f",
            &ball,
        ),
    ] {
        let mut chart = compare_occupations(
            &mut findings,
            (results, jobs),
            Watched::Nucleons,
            (start, &FERMI_RANGES),
        );
        chart.title = title.into();
        findings.charts.push((file, chart));
    }

    let tried = rate(results, &thermal, |it| it.census.crowding.tried);
    findings.compare_with_exact("Collisions tried in a fm/c", tried, TRIED);
    findings.compare_with_exact(
        "Collisions accepted in a fm/c",
        rate(results, &thermal, collisions),
        ACCEPTED,
    );
    findings
}

fn bose_findings(results: &Results) -> Findings {
    let mut findings = Findings::default();
    let jobs = bose_jobs(results.effort);

    let chart = compare_occupations(
        &mut findings,
        (results, &jobs),
        Watched::Pions,
        ("Mean f", &BOSE_RANGES),
    );
    findings.charts.push(("bose", chart));

    let count = f64::from(PIONS.iter().map(|(_, count)| count).sum::<u32>());
    let classical =
        count * (count - 1.0) * PION_CROSS_SECTION * MILLIBARN * PION_VELOCITY / (2.0 * VOLUME);
    let ours = rate(results, &jobs, collisions).scaled(1.0 / classical);

    findings.compare_with_exact("Collisions over the classical ones", ours, ENHANCEMENT);
    findings
}

fn hubble_findings(results: &Results) -> Findings {
    let jobs = hubble_jobs(results.effort);
    let (blocks, course) = (results.of(&jobs), jobs[0].scenario.course());
    let times: Vec<f64> = blocks[0].watched.moments.iter().map(|it| it.time).collect();

    let samples_at = |place: usize| {
        blocks
            .iter()
            .map(move |it| &it.watched.moments[place].sample)
    };
    let entropy_at = |place: usize| {
        let age = course.age_at(times[place]).unwrap_or_default();
        or_nothing(EpochSample::epoch(physics(), age, samples_at(place)).entropy)
    };
    let sample_at = |place: usize| {
        let tallies: Vec<Tally> = samples_at(place).map(|it| it.tally.clone()).collect();
        crate::observables::Sample::new(physics(), &tallies)
    };

    let hadrons = &physics().hadrons;
    let nucleons = hadrons.species[hadrons.nucleon].family;
    let mut chart = Chart::new("The two temperatures", "t (fm/c)", "T (MeV)");

    for (name, family, colour) in [
        ("N", nucleons, Colour::BLUE),
        ("π", hadrons.pion_family(), Colour::ORANGE),
    ] {
        let point = |(place, time): (usize, &f64)| {
            (
                *time,
                or_nothing(sample_at(place).slope(family)).scaled(1e3),
            )
        };
        chart.add(
            name,
            colour,
            Style::Dots,
            times.iter().enumerate().map(point),
        );
    }

    let last = times.len() - 1;
    let gap = or_nothing(sample_at(last).slope_gap(nucleons)).scaled(1e3);
    let gain = entropy_at(last)
        .minus(entropy_at(0))
        .scaled(100.0 / entropy_at(0).value);

    let mut findings = Findings::default();
    findings.charts.push(("hubble", chart));
    findings.compare_with_exact("T of N minus T of π at the end (MeV)", gap, 0.0);
    findings.compare_with_exact("Gain of entropy (%)", gain, 0.0);
    findings
}
