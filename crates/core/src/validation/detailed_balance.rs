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

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::PI;
use std::sync::Arc;

use hadronbox_engine::hadrons::{
    DecayMode, Hadron, HadronTable, MAX_MASS, Numerics, Species, StateId,
};
use hadronbox_engine::kinematics::{HBAR_C_SQ, cm_momentum_sq};
use hadronbox_engine::reactions::kind::Partial;
use hadronbox_engine::reactions::kinds::resonances::Resonances;
use hadronbox_engine::reactions::{
    BothWays, Breakdown, ChannelId, Direction, Model, Physics, Process, Rules, Settings,
};
use rayon::prelude::*;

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
/// Two partners that both have a smaller width need more nodes. In GeV.
const NARROW: f64 = 0.02;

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

    if hadrons.numerics == Numerics::Adaptive {
        return masses_around_the_peak(hadrons, state, limit, nodes);
    }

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

/// Hadrons and weights that stand for the integral over a peak of any width Γ. With m = M + Γ/2 ·
/// sinh u, the peak is a smooth function of u.
fn masses_around_the_peak(
    hadrons: &HadronTable,
    state: StateId,
    limit: f64,
    nodes: usize,
) -> Vec<(Hadron, f64)> {
    let species = hadrons.species_of(state);
    let spectral = species.spectral.as_ref().unwrap();
    let half_width = 0.5 * species.pole_width;

    let ends = [species.min_mass(), limit.min(species.max_mass())];
    let [low, high] = ends.map(|mass| ((mass - species.pole_mass) / half_width).asinh());

    let nodes = if has_cusp(hadrons, species) {
        4 * nodes
    } else {
        nodes / 2
    };
    let step = 0.5 * PI / nodes as f64;
    let node = |index: usize| {
        let angle = (index as f64 + 0.5) * step;
        let u = low + (high - low) * angle.sin().powi(2);
        let mass = species.pole_mass + half_width * u.sinh();
        let measure = half_width * u.cosh() * (high - low) * (2.0 * angle).sin() * step;
        (Hadron { state, mass }, spectral.density(mass) * measure)
    };
    (0..nodes).map(node).collect()
}

/// Whether an s-wave decay opens on top of a broad peak, as Ση does on the Σ(1750). Its width rises as a
/// square root there, which puts a sharp corner into the spectral function.
fn has_cusp(hadrons: &HadronTable, species: &Species) -> bool {
    let opens_at_the_pole = |mode: &DecayMode| {
        let [a, b] = mode.daughters.map(|id| hadrons.species[id].min_mass());
        mode.orbital == 0 && (species.pole_mass - a - b).abs() < 0.1 * species.pole_width
    };
    species.modes.iter().any(opens_at_the_pole)
}

/// g_a g_b / S_ab · q² / (2π² (ħc)²), which turns a cross section in mb into a flux.
pub fn flux_per_millibarn(hadrons: &HadronTable, [a, b]: [Hadron; 2], sqrt_s: f64) -> f64 {
    let spins = hadrons.species_of(a.state).degeneracy * hadrons.species_of(b.state).degeneracy;
    let symmetry = if a.state == b.state { 2.0 } else { 1.0 };

    spins / symmetry * cm_momentum_sq(sqrt_s, a.mass, b.mass) / (2.0 * PI * PI * HBAR_C_SQ)
}

/// Visits the masses of a pair, each with its partial cross sections, and with the factor that turns
/// those into fluxes before the cap.
pub fn for_each_flux(
    rules: &Rules,
    [first, second]: [StateId; 2],
    sqrt_s: f64,
    mut visit: impl FnMut([Hadron; 2], Vec<Partial>, f64),
) {
    let hadrons = &rules.physics.hadrons;

    // Two broad partners would take the square of the time.
    let [width_a, width_b] = [first, second].map(|state| hadrons.species_of(state).pole_width);
    let are_both_broad = [first, second]
        .iter()
        .all(|state| !hadrons.species_of(*state).is_stable());
    let nodes = if are_both_broad { NODES / 3 } else { NODES };

    // A narrow peak in the inner integral would be a sharp step in the outer one.
    let is_swapped = hadrons.numerics == Numerics::Adaptive && width_b < width_a;
    let [outer, inner] = if is_swapped {
        [second, first]
    } else {
        [first, second]
    };
    let outer_limit = sqrt_s - hadrons.species_of(inner).min_mass();

    let is_inner_narrow = are_both_broad && width_a.max(width_b) < NARROW;
    let outer_nodes = if is_inner_narrow { 2 * NODES } else { nodes };

    for (a, weight_a) in masses(hadrons, outer, outer_limit, outer_nodes) {
        for (b, weight_b) in masses(hadrons, inner, sqrt_s - a.mass, nodes) {
            let pair = if is_swapped { [b, a] } else { [a, b] };
            let cap_factor = rules.cross_section(pair, sqrt_s).cap_factor;
            let weight =
                weight_a * weight_b * flux_per_millibarn(hadrons, pair, sqrt_s) / cap_factor;

            visit(
                pair,
                Breakdown::at_masses(rules, pair, sqrt_s).partials(),
                weight,
            );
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
        let partials = Breakdown::new(rules, *pair, HIGHEST_ENERGY).partials();
        partials.iter().any(|partial| {
            physics
                .group_of(partial.process.channel)
                .has_two_directions()
        })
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
        // A pair lists the same processes in the same order at every mass.
        let mut listed = Vec::new();
        let mut sums = Vec::new();

        for_each_flux(rules, *pair, sqrt_s, |_, partials, weight| {
            sums.resize(partials.len(), 0.0);
            for (sum, partial) in sums.iter_mut().zip(&partials) {
                *sum += weight * partial.cross_section;
            }
            listed = partials;
        });

        for (partial, flux) in listed.iter().zip(sums) {
            add(partial.process, pair, &partial.products, flux);
        }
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
                let width = probability * mode.width(sqrt_s);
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
    imbalances_at(rules, &usual_energies())
}

fn usual_energies() -> Vec<f64> {
    let steps = 1..(HIGHEST_ENERGY / ENERGY_STEP) as u32;
    steps.map(|step| f64::from(step) * ENERGY_STEP).collect()
}

/// The imbalance of each equation, with the sum over √s taken at these `energies`.
fn imbalances_at(rules: &Rules, energies: &[f64]) -> Vec<Imbalance> {
    let pairs = reacting_pairs(rules);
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
    assert_balanced_at(physics, &usual_energies(), TOLERANCE);
}

/// Fails unless every channel with two directions is in balance at these `energies`, within `tolerance`.
pub fn assert_balanced_at(physics: &Arc<Physics>, energies: &[f64], tolerance: f64) {
    let imbalances = imbalances_at(&Rules::all_on(physics), energies);
    println!(
        "{physics:?}: the worst of {} equations is {:?}",
        imbalances.len(),
        imbalances[0]
    );

    // Written so that a NaN fails too.
    let (_, failures): (Vec<_>, Vec<_>) = imbalances
        .iter()
        .partition(|each| each.logarithm.abs() < tolerance);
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

    let seen: BTreeSet<ChannelId> = imbalances.iter().map(|each| each.channel).collect();
    for (id, channel) in physics.channels.iter_enumerated() {
        let must_be_seen = channel.is_in_model && physics.group_of(id).has_two_directions();
        assert_eq!(seen.contains(&id), must_be_seen, "{}", channel.key);
    }
}

#[test]
fn every_channel_of_both_models_balances_its_reverse() {
    for model in Model::OF_THE_PAPER {
        assert_balanced(model.physics());
    }
}

#[test]
fn so_does_every_channel_of_a_table_with_strange_hadrons() {
    let table = include_str!("../../../../examples/strange-hadrons.toml");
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
