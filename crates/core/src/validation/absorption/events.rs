//! Single events of the reversible generator, in empty space. Energies are in GeV.

use std::collections::BTreeMap;

use hadronbox_engine::hadrons::{Charges, Hadron};
use hadronbox_engine::kinematics::{DVec3, FourVector, Random, cm_momentum, split};
use hadronbox_engine::reactions::formulas::multi_chain;
use hadronbox_engine::reactions::kind::Entrance;
use hadronbox_engine::reactions::kinds::multi_particle::DirectProduction;
use hadronbox_engine::reactions::reversible::content::Content;
use hadronbox_engine::reactions::reversible::{
    Body, Event, MULTI_ABSORPTION, Meeting, Neighbourhood,
};
use hadronbox_engine::reactions::{Model, Precision, Rules, Selection, Settings, Switches};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::fit::prediction;

fn rules(model: Model) -> Rules {
    let physics = model.physics();
    let mut settings = Settings::all_on(physics);
    settings.switch(physics, &Selection::group(&MULTI_ABSORPTION), true);

    Rules::new(physics, &settings)
}

fn entrance<'a>(rules: &'a Rules, names: [&str; 2], sqrt_s: f64) -> Entrance<'a> {
    let hadrons = &rules.physics.hadrons;

    Entrance {
        physics: &rules.physics,
        hadrons: prediction::states(hadrons, names).map(|state| hadrons.at_pole(state)),
        sqrt_s,
    }
}

/// By a pair that has this `momentum` in the box, and meets along z.
fn produce(
    rules: &Rules,
    entrance: &Entrance,
    momentum: DVec3,
    random: &mut Random,
) -> Option<Event> {
    let empty = Neighbourhood {
        volume: rules.physics.parameters.reversible.neighbourhood,
        mesons: Vec::new(),
    };
    let total = FourVector::on_shell(entrance.sqrt_s, momentum);

    let momenta = split(total, entrance.sqrt_s, entrance.masses(), DVec3::Z);

    let meeting = Meeting {
        rules,
        bodies: [0, 1].map(|index| Body {
            hadron: entrance.hadrons[index],
            momentum: momenta[index],
        }),
        neighbourhood: &empty,
    };
    meeting.produce(random)
}

/// How often each ordered list is drawn, against the formula that the reverse uses for it.
#[test]
fn the_hadrons_of_an_event_have_the_stated_probabilities() {
    const DRAWS: u32 = 200_000;
    let mut random = Random::new(31, 0);

    for (model, names, sqrt_s) in [
        (Model::Full, ["p", "p"], 4.0),
        (Model::Full, ["anti-p", "n"], 4.0),
        (Model::Full, ["K-", "p"], 3.4),
        (Model::Full2, ["p", "n"], 3.1),
    ] {
        let rules = rules(model);
        let entrance = entrance(&rules, names, sqrt_s);
        let states = entrance.hadrons.map(|hadron| hadron.state);
        let mut switches = Switches::new(rules.settings());
        let production = DirectProduction::under(&rules.physics, states, &mut switches).unwrap();
        let content = Content::new(entrance, production.strange_species);

        let mut counts = BTreeMap::new();
        for products in (0..DRAWS).filter_map(|_| content.draw(&mut random)) {
            let key: Vec<_> = products.iter().map(|hadron| hadron.state).collect();
            counts.entry(key).or_insert((products, 0.0)).1 += 1.0;
        }

        let mut pulls = Vec::new();
        let mut strange_lists = 0;
        for (products, count) in counts.into_values() {
            let expected = f64::from(DRAWS) * content.probability(&products);
            assert!(expected > 0.0, "{products:?}");

            if expected > 15.0 {
                pulls.push((count - expected) / expected.sqrt());
                let is_kaon =
                    |it: &Hadron| rules.physics.hadrons.charges_of(it.state).strangeness != 0;
                strange_lists += usize::from(products[2..].iter().any(is_kaon));
            }
        }

        let lists = pulls.len() as f64;
        let mean_square = pulls.iter().map(|pull| pull * pull).sum::<f64>() / lists;
        assert!(strange_lists > 30, "{names:?}: {strange_lists}");
        assert!(
            mean_square < 1.0 + 4.0 * (2.0 / lists).sqrt(),
            "{names:?}: {mean_square}"
        );
    }
}

#[test]
fn a_fast_proton_makes_the_measured_numbers_of_pions() {
    for model in [Model::UrasimaB, Model::Full] {
        let rules = rules(model);
        let final_states =
            prediction::breakdown(&rules, ["p", "p"], 17.3).final_states(Precision::FINE);

        // NA49's values per inelastic collision (Alt et al., 2006).
        for (name, measured) in [("pi+", 3.018), ("pi-", 2.36)] {
            let ours = prediction::multiplicity(&rules, &final_states, name);
            assert!(
                (ours / measured - 1.0).abs() < 0.2,
                "{model:?}, {name}: {ours}"
            );
        }
    }
}

/// The means of n, of a pion's p_T and y², and of a leader's p_T and light-cone fraction x.
fn means(events: &[Vec<FourVector>], entrance: &Entrance) -> [f64; 5] {
    let [a, b] = entrance.masses();
    let beam = 0.5 * entrance.sqrt_s + cm_momentum(entrance.sqrt_s, a, b);

    let pions: Vec<&FourVector> = events.iter().flat_map(|event| &event[2..]).collect();
    let leaders: Vec<&FourVector> = events.iter().map(|event| &event[0]).collect();
    let mean = |list: &[&FourVector], of: &dyn Fn(&FourVector) -> f64| {
        list.iter().map(|momentum| of(momentum)).sum::<f64>() / list.len() as f64
    };

    [
        pions.len() as f64 / events.len() as f64,
        mean(&pions, &|it| it.p.truncate().length()),
        mean(&pions, &|it| (it.p.z / it.e).atanh().powi(2)).sqrt(),
        mean(&leaders, &|it| it.p.truncate().length()),
        mean(&leaders, &|it| (it.e + it.p.z) / beam),
    ]
}

/// Uniform phase space would give a pion about 1.5 GeV of p_T at 17 GeV, and no leading particle.
#[test]
fn its_spectra_are_like_those_of_the_multi_chain_model() {
    const DRAWS: usize = 20_000;
    let rules = rules(Model::UrasimaB);
    let mut random = Random::new(32, 0);

    for sqrt_s in [3.3, 5.4, 17.3] {
        let entrance = entrance(&rules, ["p", "p"], sqrt_s);

        let events =
            (0..DRAWS).filter_map(|_| produce(&rules, &entrance, DVec3::ZERO, &mut random));
        let ours: Vec<Vec<_>> = events
            .map(|it| it.products().map(|body| body.momentum).collect())
            .collect();

        let events = (0..DRAWS).filter_map(|_| multi_chain::draw(&entrance, 3, &mut random));
        let momenta = |products: Vec<hadronbox_engine::reactions::kind::Product>| {
            products
                .iter()
                .map(|it| FourVector::on_shell(it.hadron.mass, it.momentum))
                .collect()
        };
        let theirs: Vec<Vec<_>> = events.map(momenta).collect();

        let accepted = ours.len() as f64 / DRAWS as f64;
        let [ours, theirs] = [ours, theirs].map(|events| means(&events, &entrance));
        println!("√s = {sqrt_s}: {accepted:.3} accepted, {ours:.3?}; multi-chain {theirs:.3?}");

        assert!(accepted > 0.9);
        for (ours, theirs) in ours.into_iter().zip(theirs) {
            assert!(
                (ours / theirs - 1.0).abs() < 0.4,
                "{sqrt_s}: {ours} and {theirs}"
            );
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(33),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn both_directions_conserve(seed: u64, sqrt_s in 3.1..40.0, boost in 0.0..30.0, pair in 0..4usize, is_second: bool) {
        let rules = rules(if is_second { Model::Full2 } else { Model::Full });
        let hadrons = &rules.physics.hadrons;
        let names = [["p", "n"], ["pi-", "p"], ["K+", "n"], ["anti-p", "p"]][pair];
        let entrance = entrance(&rules, names, sqrt_s);

        let mut random = Random::new(seed, 0);
        let momentum = random.direction() * boost;
        let total = FourVector::on_shell(sqrt_s, momentum);
        let Some(made) = produce(&rules, &entrance, momentum, &mut random) else {
            return Ok(());
        };

        // In so small a volume, nearly any group that has a way back is absorbed.
        let crowd = Neighbourhood { volume: 1e-3, mesons: made.secondaries.clone() };
        let meeting = Meeting { rules: &rules, bodies: made.leaders, neighbourhood: &crowd };
        let taken = (0..20).filter_map(|_| meeting.absorb(&mut random));

        let change = made.total() - total;
        prop_assert!(change.e.abs() + change.p.length() < 1e-10 * total.e);

        for event in taken.map(|it| it.event).chain([made.clone()]) {
            let before: Charges = event.pair.iter().map(|it| hadrons.charges_of(it.state)).sum();
            let after: Charges = event.products().map(|it| hadrons.charges_of(it.hadron.state)).sum();
            prop_assert_eq!(before, after);

            for body in event.products() {
                prop_assert!((body.momentum.mass() - body.hadron.mass).abs() < 1e-8);
            }
        }
    }
}
