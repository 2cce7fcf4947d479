//! What a reaction draws, against the flux that comes back from those products.
//!
//! `detailed_balance.rs` holds the formulas of the two directions against each other. This checks
//! that the sampling follows them: the charges, the masses, and the cap on the outgoing pair.

use std::collections::BTreeMap;

use hadronbox_engine::hadrons::{Charges, Hadron, StateId};
use hadronbox_engine::kinematics::{DVec3, Random};
use hadronbox_engine::reactions::pairs::outcome::Outcome;
use hadronbox_engine::reactions::{ChannelId, Exit, Model, Rules};

use super::detailed_balance::{flux_per_millibarn, for_each_flux, reacting_pairs};

const DRAWS: u32 = 400_000;
/// About a hundred figures are compared, so each may stray this many errors.
const SIGMAS: f64 = 4.0;

/// Sums over two-body products, with M the sum of their two masses in GeV.
#[derive(Clone, Copy, Debug, Default)]
struct MassSums {
    count: f64,
    mass: f64,
    mass_sq: f64,
}

/// By channel and by the products' charge states.
#[derive(Default)]
struct Yields(BTreeMap<(ChannelId, [StateId; 2]), MassSums>);

impl Yields {
    fn add(&mut self, channel: ChannelId, [a, b]: [Hadron; 2], weight: f64) {
        let states = [a.state.min(b.state), a.state.max(b.state)];
        let mass = a.mass + b.mass;

        let sums = self.0.entry((channel, states)).or_default();
        sums.count += weight;
        sums.mass += weight * mass;
        sums.mass_sq += weight * mass * mass;
    }
}

/// The incoming side of a reaction.
struct Source {
    states: Vec<StateId>,
    sqrt_s: f64,
    /// Of all its attempts to react, before the cap.
    flux: f64,
    cap_factor: f64,
}

fn drawn(rules: &Rules, mut draw: impl FnMut() -> Option<Outcome>) -> Yields {
    let mut yields = Yields::default();

    for Outcome { process, exit } in (0..DRAWS).filter_map(|_| draw()) {
        if let Exit::Two(pair) = exit
            && rules.physics.group_of(process.channel).has_two_directions()
        {
            yields.add(process.channel, pair.hadrons, 1.0);
        }
    }
    yields
}

/// What detailed balance demands of the draws, from the reverse cross sections alone.
fn demanded(rules: &Rules, source: &Source) -> Yields {
    let mut yields = Yields::default();

    let physics = &rules.physics;
    let charges = |states: &[StateId]| -> Charges {
        states
            .iter()
            .map(|state| physics.hadrons.charges_of(*state))
            .sum()
    };
    let pairs = reacting_pairs(rules)
        .into_iter()
        .filter(|pair| charges(pair) == charges(&source.states));

    for pair in pairs {
        for_each_flux(rules, pair, source.sqrt_s, |hadrons, partials, weight| {
            // Both directions run with the smaller of the two sides' cap factors.
            let cap_factor = rules.cross_section(hadrons, source.sqrt_s).cap_factor;
            let kept = (cap_factor / source.cap_factor).min(1.0);

            for reverse in partials {
                let products = &reverse.products;
                let is_source =
                    products.iter().eq(&source.states) || products.iter().rev().eq(&source.states);
                let flux = weight * reverse.cross_section;
                let channel = reverse.process.channel;

                if is_source && physics.group_of(channel).has_two_directions() && flux > 0.0 {
                    yields.add(
                        channel,
                        hadrons,
                        f64::from(DRAWS) * kept * flux / source.flux,
                    );
                }
            }
        });
    }
    yields
}

/// Returns the share of the attempts that gave two products.
fn assert_drawn_as_demanded(
    rules: &Rules,
    source: &Source,
    draw: impl FnMut() -> Option<Outcome>,
) -> f64 {
    let Yields(drawn) = drawn(rules, draw);
    let Yields(demanded) = demanded(rules, source);
    assert!(drawn.keys().all(|key| demanded.contains_key(key)));

    for (key, theory) in &demanded {
        let sample = drawn.get(key).copied().unwrap_or_default();
        let context = format!(
            "{} {:?}: {sample:?}, not {theory:?}",
            rules.physics.channels[key.0].key, key.1
        );
        assert!(
            (sample.count - theory.count).abs() < SIGMAS * theory.count.sqrt() + 2.0,
            "{context}"
        );

        if sample.count >= 100.0 {
            let mean = theory.mass / theory.count;
            let variance = (theory.mass_sq / theory.count - mean * mean).max(0.0);
            let error = (variance / sample.count).sqrt();
            assert!(
                (sample.mass / sample.count - mean).abs() < SIGMAS * error + 1e-9,
                "{context}"
            );
        }
    }

    drawn.values().map(|sums| sums.count).sum::<f64>() / f64::from(DRAWS)
}

#[test]
fn decays_are_drawn_as_their_formation_demands() {
    // Some daughters of the N(1440) are so slow that the cap acts on them.
    let parents = [
        ("rho+", 0.7),
        ("N(1440)+", 1.6),
        ("N(1720)0", 1.9),
        ("Delta(1620)++", 1.5),
        ("N(1535)+", 1.08),
    ];
    check_decays(Model::UrasimaB, &parents);
}

/// Two unstable daughters, a narrow one, a mode that is closed at the pole, and an antibaryon.
#[test]
fn so_are_those_of_the_full_model() {
    let parents = [
        ("f2(1270)", 1.45),
        ("a2(1320)+", 1.5),
        ("f0(980)", 1.02),
        ("anti-Lambda(1520)", 1.53),
        ("phi", 1.02),
    ];
    check_decays(Model::Full, &parents);
}

/// Each parent has its mass in GeV.
fn check_decays(model: Model, parents: &[(&str, f64)]) {
    let physics = model.physics();
    let rules = Rules::all_on(physics);
    let mut random = Random::new(21, 0);
    let mut least_share: f64 = 1.0;

    for &(name, mass) in parents {
        let state = physics.hadrons.find_state(name).unwrap();
        let species = physics.hadrons.species_of(state);
        let spectral_density = species.spectral.as_ref().unwrap().density(mass);

        let flux = species.degeneracy * spectral_density * species.width(mass);
        let source = Source {
            states: vec![state],
            sqrt_s: mass,
            flux,
            cap_factor: 1.0,
        };
        let share = assert_drawn_as_demanded(&rules, &source, || {
            rules.decay(Hadron { state, mass }, &mut random)
        });
        least_share = least_share.min(share);
    }

    assert!(least_share < 0.995, "the cap acted on none of these decays");
}

#[test]
fn excitations_are_drawn_as_their_absorption_demands() {
    check_collisions(Model::UrasimaB, &[(["p", "p"], 2.17), (["n", "p"], 2.8)]);
}

#[test]
fn rearrangements_are_drawn_as_their_reverses_demand() {
    let pairs = [
        (["anti-p", "p"], 2.3),
        (["K-", "p"], 2.2),
        (["pi+", "p"], 2.4),
        (["anti-p", "anti-p"], 2.5),
    ];
    check_collisions(Model::Full, &pairs);
}

/// Each pair has its √s in GeV.
fn check_collisions(model: Model, pairs: &[([&str; 2], f64)]) {
    let physics = model.physics();
    let rules = Rules::all_on(physics);
    let mut random = Random::new(22, 0);

    for &(names, sqrt_s) in pairs {
        let states = names.map(|name| physics.hadrons.find_state(name).unwrap());
        let pair = states.map(|state| physics.hadrons.at_pole(state));
        let cross_section = rules.cross_section(pair, sqrt_s);
        let cap_factor = cross_section.cap_factor;

        let flux =
            flux_per_millibarn(&physics.hadrons, pair, sqrt_s) * cross_section.total / cap_factor;
        let source = Source {
            states: states.to_vec(),
            sqrt_s,
            flux,
            cap_factor,
        };
        let draw = || rules.collide(pair, sqrt_s, &cross_section, || DVec3::Z, &mut random);

        assert!(assert_drawn_as_demanded(&rules, &source, draw) > 0.1);
    }
}
