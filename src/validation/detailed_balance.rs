//! Every channel against its reverse, by integration and without any random number.
//!
//! In a Boltzmann gas at the temperature T, with all fugacities 1, a process happens at the rate
//!
//! ```text
//! R = T / (2π² (ħc)⁴) ∫ d√s  s K₁(√s/T) F(√s)
//! ```
//!
//! per volume and time. The flux F, which has no unit, is
//!
//! ```text
//! F(R → ab) = g_R A_R(√s) Γ(√s)
//! F(ab → X) = g_a g_b / S_ab ∫ dm_a A_a ∫ dm_b A_b  q² σ / (2π² (ħc)²)
//! ```
//!
//! Here g counts spin states, S_ab is 2 for two particles in the same charge state and otherwise 1,
//! A is a spectral function, and q is the pair's momentum in its own frame. Detailed balance says
//! that each process and its reverse have the same F.
//!
//! The checks ask only for cross sections and widths, so they cover a new kind of reaction without
//! a change here. They count the states and integrate the masses with code of their own.

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::sync::Arc;

use rayon::prelude::*;

use crate::hadrons::{Hadron, HadronTable, MAX_MASS, StateId};
use crate::kinematics::{HBAR_C_SQ, cm_momentum_sq};
use crate::reactions::kinds::resonances::Resonances;
use crate::reactions::{
    BothWays, Breakdown, ChannelId, Direction, Model, Physics, Process, Rules, Settings,
};
use crate::scenario::Scenario;

/// How far the rates of the two directions may differ.
pub const TOLERANCE: f64 = 1e-3;
/// A cool gas weighs the thresholds, and a hot one the tails. In GeV.
const TEMPERATURES: [f64; 2] = [0.09, 0.25];
/// Of the sum over √s, in GeV. It is no multiple of the 2 MeV on which the model's tables lie, so
/// the sum also sees how they are interpolated.
const ENERGY_STEP: f64 = 0.0313;
/// In GeV.
const HIGHEST_ENERGY: f64 = 5.0;
/// Of the integral over one mass.
const NODES: usize = 200;

/// One channel with given charge states, written in its forward direction.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Equation {
    channel: ChannelId,
    left: Vec<StateId>,
    right: Vec<StateId>,
}

type Fluxes = BTreeMap<Equation, BothWays<f64>>;

impl Equation {
    fn new(process: Process, incoming: &[StateId], outgoing: &[StateId]) -> Self {
        let mut sides = [incoming.to_vec(), outgoing.to_vec()];
        for side in &mut sides {
            side.sort();
        }
        if process.direction == Direction::Backward {
            sides.reverse();
        }

        let [left, right] = sides;
        Self {
            channel: process.channel,
            left,
            right,
        }
    }

    fn label(&self, physics: &Physics) -> String {
        let names = |side: &[StateId]| {
            let names: Vec<&str> = side
                .iter()
                .map(|state| physics.hadrons.states[*state].name)
                .collect();
            names.join(" ")
        };

        let key = &physics.channels[self.channel].key;
        format!("{key}, {} ↔ {}", names(&self.left), names(&self.right))
    }
}

/// Hadrons and weights w such that Σ w f stands for ∫ dm A(m) f(m), up to the mass `limit`.
fn masses(hadrons: &HadronTable, state: StateId, limit: f64, nodes: usize) -> Vec<(Hadron, f64)> {
    let species = hadrons.species_of(state);
    let span = limit.min(MAX_MASS) - species.min_mass();
    if span <= 0.0 {
        return Vec::new();
    }
    let Some(spectral) = &species.spectral else {
        return vec![(hadrons.at_pole(state), 1.0)];
    };

    // With m = m₀ + span · sin²θ, the square roots at both thresholds become smooth.
    let step = 0.5 * PI / nodes as f64;
    let node = |index: usize| {
        let angle = (index as f64 + 0.5) * step;
        let mass = species.min_mass() + span * angle.sin().powi(2);
        let weight = spectral.density(mass) * span * (2.0 * angle).sin() * step;
        (Hadron { state, mass }, weight)
    };
    (0..nodes).map(node).collect()
}

/// g_a g_b / S_ab · q² / (2π² (ħc)²), which turns a cross section in mb into a flux.
pub fn flux_per_millibarn(hadrons: &HadronTable, [a, b]: [Hadron; 2], sqrt_s: f64) -> f64 {
    let spins = hadrons.species_of(a.state).degeneracy * hadrons.species_of(b.state).degeneracy;
    let symmetry = if a.state == b.state { 2.0 } else { 1.0 };

    spins / symmetry * cm_momentum_sq(sqrt_s, a.mass, b.mass) / (2.0 * PI * PI * HBAR_C_SQ)
}

/// Visits each process of a pair with its products, the pair's masses and the flux before the cap.
pub fn for_each_flux(
    rules: &Rules,
    [first, second]: [StateId; 2],
    sqrt_s: f64,
    mut visit: impl FnMut(Process, &[StateId], [Hadron; 2], f64),
) {
    let hadrons = &rules.physics.hadrons;

    // Two broad partners would take the square of the time.
    let are_both_broad = [first, second]
        .iter()
        .all(|state| !hadrons.species_of(*state).is_stable());
    let nodes = if are_both_broad { NODES / 3 } else { NODES };

    for (a, weight_a) in masses(
        hadrons,
        first,
        sqrt_s - hadrons.species_of(second).min_mass(),
        nodes,
    ) {
        for (b, weight_b) in masses(hadrons, second, sqrt_s - a.mass, nodes) {
            let cap_factor = rules.cross_section([a, b], sqrt_s).cap_factor;
            let weight =
                weight_a * weight_b * flux_per_millibarn(hadrons, [a, b], sqrt_s) / cap_factor;

            for partial in Breakdown::at_masses(rules, [a, b], sqrt_s).partials() {
                visit(
                    partial.process,
                    &partial.products,
                    [a, b],
                    weight * partial.cross_section,
                );
            }
        }
    }
}

/// The pairs of the model's charge states that can do more than scatter or produce pions.
pub fn reacting_pairs(rules: &Rules) -> Vec<[StateId; 2]> {
    let physics = &rules.physics;
    let states = physics.hadrons.states.indices();
    let pairs = states
        .clone()
        .flat_map(|a| states.clone().filter(move |b| a <= *b).map(move |b| [a, b]));

    let reacts = |pair: &[StateId; 2]| {
        let reactions = Breakdown::new(rules, *pair, HIGHEST_ENERGY).reactions();
        reactions
            .iter()
            .any(|(process, _)| physics.group_of(process.channel).has_two_directions())
    };
    pairs.filter(reacts).collect()
}

/// The flux of every equation at one √s.
fn fluxes(rules: &Rules, pairs: &[[StateId; 2]], sqrt_s: f64) -> Fluxes {
    let physics = &rules.physics;
    let mut fluxes = Fluxes::new();
    let mut add = |process: Process, incoming: &[StateId], outgoing: &[StateId], flux: f64| {
        if flux > 0.0
            && physics.group_of(process.channel).has_two_directions()
            && rules.settings().allows(process)
        {
            fluxes
                .entry(Equation::new(process, incoming, outgoing))
                .or_default()[process.direction] += flux;
        }
    };

    for pair in pairs {
        for_each_flux(rules, *pair, sqrt_s, |process, products, _, flux| {
            add(process, pair, products, flux)
        });
    }

    let resonances = physics.kind::<Resonances>().unwrap();
    for (parent, state) in physics.hadrons.states.iter_enumerated() {
        let species = &physics.hadrons.species[state.species];
        let spectral_density = species
            .spectral
            .as_ref()
            .map_or(0.0, |spectral| spectral.density(sqrt_s));

        for (mode, channel) in species
            .modes
            .iter()
            .zip(&resonances.channels[state.species])
        {
            for (daughters, probability) in &mode.splits[state.member] {
                let width = probability * mode.width.at(sqrt_s);
                add(
                    Process::forward(*channel),
                    &[parent],
                    daughters,
                    species.degeneracy * spectral_density * width,
                );
            }
        }
    }

    fluxes
}

/// s K₁(√s/T), up to a constant, from K₁(x) = ∫ exp(−x cosh t) cosh t dt.
fn thermal_weight(sqrt_s: f64, temperature: f64) -> f64 {
    let coshes = (0..200).map(|step| ((f64::from(step) + 0.5) * 0.02).cosh());
    let bessel: f64 = coshes
        .map(|cosh| cosh * (-sqrt_s / temperature * cosh).exp())
        .sum();

    sqrt_s * sqrt_s * bessel
}

/// How far one equation is from balance.
#[derive(Debug)]
pub struct Imbalance {
    pub channel: ChannelId,
    pub equation: String,
    /// The logarithm of the forward over the backward rate, at the worse of the temperatures.
    pub logarithm: f64,
}

/// One for each equation that has two directions, the worst first.
pub fn imbalances(rules: &Rules) -> Vec<Imbalance> {
    let pairs = reacting_pairs(rules);
    let energies: Vec<f64> = (1..(HIGHEST_ENERGY / ENERGY_STEP) as u32)
        .map(|step| f64::from(step) * ENERGY_STEP)
        .collect();
    let by_energy: Vec<Fluxes> = energies
        .par_iter()
        .map(|sqrt_s| fluxes(rules, &pairs, *sqrt_s))
        .collect();

    let mut rates: BTreeMap<Equation, [BothWays<f64>; TEMPERATURES.len()]> = BTreeMap::new();
    for (sqrt_s, fluxes) in energies.iter().zip(by_energy) {
        let weights = TEMPERATURES.map(|temperature| thermal_weight(*sqrt_s, temperature));

        for (equation, flux) in fluxes {
            for (rate, weight) in rates.entry(equation).or_default().iter_mut().zip(weights) {
                *rate += flux.map(|flux| flux * weight);
            }
        }
    }

    let by_size = |a: &f64, b: &f64| a.abs().total_cmp(&b.abs());
    let mut imbalances = Vec::new();
    for (equation, rates) in rates {
        let logarithms = rates.map(|rate| (rate.forward / rate.backward).ln());
        imbalances.push(Imbalance {
            channel: equation.channel,
            equation: equation.label(&rules.physics),
            logarithm: logarithms.into_iter().max_by(by_size).unwrap(),
        });
    }

    imbalances.sort_by(|a, b| by_size(&b.logarithm, &a.logarithm));
    imbalances
}

/// Fails unless every channel with two directions is seen, and is in balance.
pub fn assert_balanced(physics: &Arc<Physics>) {
    let imbalances = imbalances(&Rules::all_on(physics));
    println!(
        "{physics:?}: the worst of {} equations is {:?}",
        imbalances.len(),
        imbalances[0]
    );

    // Written so that a NaN fails too.
    let (_, failures): (Vec<_>, Vec<_>) = imbalances
        .iter()
        .partition(|each| each.logarithm.abs() < TOLERANCE);
    let lines: Vec<String> = failures
        .iter()
        .map(|each| {
            format!(
                "{}: forward over backward is {:.4}",
                each.equation,
                each.logarithm.exp()
            )
        })
        .collect();
    assert!(lines.is_empty(), "out of balance:\n{}", lines.join("\n"));

    for (id, channel) in physics.channels.iter_enumerated() {
        let must_be_seen = channel.is_in_model && physics.group_of(id).has_two_directions();
        let is_seen = imbalances.iter().any(|each| each.channel == id);
        assert_eq!(is_seen, must_be_seen, "{}", channel.key);
    }
}

#[test]
fn every_channel_of_both_models_balances_its_reverse() {
    for model in Model::ALL {
        assert_balanced(model.physics());
    }
}

#[test]
fn so_does_every_channel_of_a_table_with_strange_hadrons() {
    let table = include_str!("../../examples/strange-hadrons.toml");
    let scenario =
        Scenario::from_toml(&table.replace("[[species]]", "[[hadrons.species]]")).unwrap();

    assert_balanced(&scenario.physics().unwrap());
}

/// A limit of 190 mb shaves only the very top off the Δ peak of π⁺p and π⁻n.
#[test]
fn a_slight_limit_on_one_direction_is_noticed() {
    let physics = Model::UrasimaA.physics();
    let mut settings = Settings::all_on(physics);
    settings.options.absorption_limit = Some(190.0);

    let imbalances = imbalances(&Rules::new(physics, &settings));
    let noticed: Vec<&Imbalance> = imbalances
        .iter()
        .filter(|each| each.logarithm.abs() > TOLERANCE)
        .collect();

    assert_eq!(noticed.len(), 2, "{noticed:?}");
    assert!(
        noticed
            .iter()
            .all(|each| each.equation.starts_with("r-npi:Delta") && each.logarithm < 0.02),
        "{noticed:?}"
    );
}
