//! Each reversible channel in a box of its own, with only elastic scattering beside it.

use crate::reactions::kinds::resonances::Resonances;
use crate::studies::paper::physics;
use std::collections::BTreeMap;

use rayon::prelude::*;

use super::report::{Report, pooled};
use crate::cascade::start::{Momenta, fill};
use crate::cascade::{Cascade, Gas, Particle, Reaction};
use crate::hadrons::{Hadron, SpeciesId, StateId};
use crate::kinematics::{Random, boltzmann};
use crate::observables::{Estimate, FreeGas, Statistics, Tally, thermal_mass};
use crate::reactions::{BothWays, ChannelId, Direction, Rules, Settings};

/// Hot, so that the heavy resonances are common. In GeV.
const TEMPERATURE: f64 = 0.35;
const SIDE: f64 = 9.0;
/// Of each species on the lighter side, in fm⁻³.
const DENSITY: f64 = 0.35;
const BOXES: u64 = 16;
/// A few hundred particles with a fixed energy are this far from the canonical gas.
const FINITE_SIZE: f64 = 0.01;

/// The charge states on the left and on the right.
type Equation = [Vec<StateId>; 2];

#[derive(Default)]
struct Record {
    counts: BTreeMap<Equation, [f64; 2]>,
    /// By time, then by charge state.
    populations: Vec<Vec<f64>>,
    tally: Tally,
}

fn free_gas(temperature: f64) -> FreeGas {
    FreeGas::at(physics(), Statistics::Boltzmann, temperature, 0.0)
}

/// Densities that obey the channel's law of mass action.
fn densities(channel: ChannelId) -> Vec<(SpeciesId, f64)> {
    let (physics, free) = (physics(), free_gas(TEMPERATURE));
    let fugacity = |species: SpeciesId| DENSITY / free.species[species].density;
    let resonances = physics.kind::<Resonances>().unwrap();
    let decay = physics
        .hadrons
        .species
        .iter_enumerated()
        .find_map(|(parent, species)| {
            let place = resonances.channels[parent]
                .iter()
                .position(|id| *id == channel)?;
            Some((parent, species.modes[place].daughters))
        });
    let mut densities = match decay {
        Some((parent, [a, b])) => {
            vec![
                (a, DENSITY),
                (b, DENSITY),
                (
                    parent,
                    fugacity(a) * fugacity(b) * free.species[parent].density,
                ),
            ]
        }
        None => {
            let name = physics.channels[channel]
                .key
                .split_once(':')
                .map_or("Delta", |(_, name)| name);
            let (nucleon, excited) = (
                physics.hadrons.nucleon,
                physics.hadrons.species_named(name).unwrap(),
            );
            vec![
                (nucleon, 2.0 * DENSITY),
                (
                    excited,
                    2.0 * fugacity(nucleon) * free.species[excited].density,
                ),
            ]
        }
    };
    densities.dedup();
    densities
}

fn start(rules: &Rules, densities: &[(SpeciesId, f64)], mut random: Random) -> Cascade {
    let physics = physics();
    let mut members = Vec::new();
    for (id, density) in densities {
        let species = &physics.hadrons.species[*id];
        for state in species.states.clone() {
            let count = density * SIDE.powi(3) / species.states.len() as f64 + random.uniform();
            members.extend((0..count as usize).map(|_| Hadron {
                state,
                mass: thermal_mass(species, TEMPERATURE, &mut random),
            }));
        }
    }
    let energy = members
        .iter()
        .map(|each| each.mass + boltzmann::moments(each.mass, TEMPERATURE).kinetic_energy)
        .sum();
    let mut gas = Gas::empty(physics, SIDE, random);
    assert!(fill(
        &mut gas,
        physics,
        &members,
        Momenta::Thermal(TEMPERATURE),
        energy
    ));
    Cascade::new(gas, rules.clone())
}

fn follow(mut cascade: Cascade, channel: ChannelId, duration: f64) -> Record {
    let (physics, mut record) = (physics(), Record::default());
    let states = |particles: &[Particle]| {
        let mut states: Vec<StateId> = particles
            .iter()
            .map(|particle| particle.hadron.state)
            .collect();
        states.sort_unstable();
        states
    };
    let looks = (duration.ceil() as usize).max(20);
    for look in 1..=looks {
        cascade.advance_to(
            duration * look as f64 / looks as f64,
            &mut |reaction: &Reaction| {
                if reaction.process.channel == channel {
                    let mut equation = [states(reaction.incoming), states(reaction.outgoing)];
                    if reaction.process.direction == Direction::Backward {
                        equation.reverse();
                    }
                    record.counts.entry(equation).or_default()
                        [reaction.process.direction as usize] += 1.0;
                }
            },
        );
        let mut population = vec![0.0; physics.hadrons.states.len()];
        cascade
            .gas()
            .particles()
            .for_each(|particle| population[particle.hadron.state.index()] += 1.0);
        record.populations.push(population);
        record.tally += &Tally::of(cascade.gas(), physics);
    }
    record
}

/// Forward and backward counts; the products of the fugacities on the left and on the right.
fn terms(record: &Record, equation: &Equation, free: &FreeGas) -> Vec<f64> {
    let hadrons = &physics().hadrons;
    let unit = |state: StateId| {
        free.species[hadrons.states[state].species].density * SIDE.powi(3)
            / hadrons.species_of(state).states.len() as f64
    };
    let product = |side: &[StateId], population: &[f64]| -> f64 {
        // Two particles of one state can be chosen in N(N − 1) ways.
        let taken = |index: usize| f64::from(index == 1 && side[0] == side[1]);
        side.iter()
            .enumerate()
            .map(|(index, state)| (population[state.index()] - taken(index)) / unit(*state))
            .product()
    };
    let sums = equation.iter().map(|side| {
        record
            .populations
            .iter()
            .map(|population| product(side, population))
            .sum()
    });
    record
        .counts
        .get(equation)
        .copied()
        .unwrap_or_default()
        .into_iter()
        .chain(sums)
        .collect()
}

/// The ratio of the two rate constants over its value in the free gas. It is 1 whether or not
/// the populations have had time to settle.
fn rate_constants(boxes: &[Vec<f64>]) -> Estimate {
    let ratio = pooled(boxes, |sums| {
        (sums[0] + 0.5) / (sums[1] + 0.5) * sums[3] / sums[2]
    });
    let counting = (0..2)
        .map(|way| 1.0 / (boxes.iter().map(|terms| terms[way]).sum::<f64>() + 0.5))
        .sum::<f64>();
    Estimate::new(ratio.value, ratio.error.max(ratio.value * counting.sqrt()))
}

fn channels(report: &mut Report) {
    let physics = physics();
    let reactions = report.effort(600.0, 20_000.0);
    let mut pulls = Vec::new();
    for (id, channel) in physics
        .channels
        .iter_enumerated()
        .filter(|(id, _)| physics.group_of(*id).has_two_directions())
    {
        let mut settings = Settings::all_on(physics);
        for (name, on) in [("all", false), ("elastic", true), (&channel.key, true)] {
            settings.switch(physics, &name.parse().unwrap(), on);
        }
        settings.options.elastic_cross_section = Some(0.3);
        let (rules, densities) = (Rules::new(physics, &settings), densities(id));
        let start = |index| start(&rules, &densities, Random::new(id.index() as u64, index));
        let both = |counts: BothWays<u64>| counts.forward + counts.backward;
        let mut pilot = start(BOXES);
        while both(pilot.gas().counts[id]) < 30 && pilot.gas().time < 500.0 {
            pilot.advance_to(pilot.gas().time + 0.25, &mut ());
        }
        let rate = both(pilot.gas().counts[id]) as f64 / pilot.gas().time;
        let duration = (reactions / rate / BOXES as f64).min(report.effort(150.0, 300.0));
        let records: Vec<Record> = (0..BOXES)
            .into_par_iter()
            .map(|index| follow(start(index), id, duration))
            .collect();

        // Each box has its own temperature, P/n, so that the scatter of the boxes includes its error.
        let temperature =
            |Record { tally, .. }: &Record| tally.pressure() * tally.volume / tally.particles();
        let free: Vec<FreeGas> = records.iter().map(temperature).map(free_gas).collect();
        let equations: std::collections::BTreeSet<&Equation> =
            records.iter().flat_map(|each| each.counts.keys()).collect();
        let mut whole = vec![vec![0.0; 4]; records.len()];
        for equation in equations {
            let boxes: Vec<Vec<f64>> = records
                .iter()
                .zip(&free)
                .map(|(record, free)| terms(record, equation, free))
                .collect();
            whole
                .iter_mut()
                .flatten()
                .zip(boxes.iter().flatten())
                .for_each(|(sum, term)| *sum += term);
            let ratio = rate_constants(&boxes);
            let pull = (ratio.value.ln().abs() - FINITE_SIZE).max(0.0) * ratio.value / ratio.error;
            if pull > 4.5 {
                report.require(
                    false,
                    format!("{}, states {equation:?}: {ratio}", channel.key),
                );
            }
            pulls.push(ratio.value.ln() * ratio.value / ratio.error);
        }
        let constants = rate_constants(&whole);
        // On a log scale, a factor of two stands out equally in either direction.
        let logarithm = Estimate::new(
            1.0 + constants.value.ln(),
            constants.error / constants.value,
        );
        report.is_one(
            &format!("{} rate constants", channel.key),
            logarithm,
            FINITE_SIZE,
        );
        report.require(
            logarithm.error < 0.14,
            format!("{} would show a factor of two", channel.key),
        );
        if report.full {
            report.is_one(
                &format!("{} mass action", channel.key),
                pooled(&whole, |sums| sums[2] / sums[3]),
                FINITE_SIZE,
            );
            report.is_one(
                &format!("{} forward / backward", channel.key),
                pooled(&whole, |sums| sums[0] / sums[1]),
                0.0,
            );
        }
    }
    let mean_square = pulls.iter().map(|pull| pull * pull).sum::<f64>() / pulls.len() as f64;
    let limit = 1.0 + 4.0 * (2.0 / pulls.len() as f64).sqrt();
    report.require(
        mean_square < limit,
        format!("χ² per charge state, of {}: {mean_square:.2}", pulls.len()),
    );
}

quick_and_full!(channels);
