//! Energy, momentum, baryon number and charge, reaction by reaction.

use crate::studies::paper::physics;
use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::cascade::{Particle, Reaction};
use crate::hadrons::Charges;
use crate::kinematics::FourVector;
use crate::reactions::{Model, Selection};
use crate::scenario::{Action, Scenario, Simulation, Start};

fn assert_conserves(reaction: &Reaction) {
    let hadrons = &physics().hadrons;
    let sums = |particles: &[Particle]| -> (FourVector, Charges) {
        let charges = particles
            .iter()
            .map(|particle| hadrons.states[particle.hadron.state].charges)
            .sum();
        (
            particles.iter().map(|particle| particle.momentum).sum(),
            charges,
        )
    };
    let (before, after) = (sums(reaction.incoming), sums(reaction.outgoing));
    let change = after.0 - before.0;
    assert!(
        change.e.abs().max(change.p.length()) < 1e-10 * before.0.e && before.1 == after.1,
        "{reaction:?}"
    );
}

#[test]
fn the_default_box_conserves_and_makes_every_state_by_every_process() {
    let physics = physics();
    let mut simulation = Simulation::new(&Scenario::default(), 0).unwrap();
    let (mut states, mut processes, mut latest) = (BTreeSet::new(), BTreeSet::new(), 0.0);
    simulation.advance_observed(300.0, &mut |reaction: &Reaction| {
        assert_conserves(reaction);
        assert!(
            reaction.time >= latest
                && reaction
                    .incoming
                    .iter()
                    .all(|each| each.formed_at <= reaction.time)
        );
        latest = reaction.time;
        states.extend(
            reaction
                .outgoing
                .iter()
                .map(|particle| particle.hadron.state),
        );
        processes.insert((
            physics.group_of(reaction.process.channel).key,
            reaction.process.direction.key(),
        ));
    });
    let drift = simulation.drift();
    assert_eq!((states.len(), processes.len()), (51, 14));
    assert!(
        drift.energy < 1e-12 && drift.momentum < 1e-12 && drift.baryon_number + drift.charge == 0,
        "{drift:?}"
    );
}

fn any_action() -> impl Strategy<Value = Action> {
    let group = || {
        prop::sample::select(physics().groups.raw.clone())
            .prop_map(|group| Selection::group(&group))
    };
    prop_oneof![
        group().prop_map(Action::Off),
        group().prop_map(Action::On),
        (0.01..4.0).prop_map(Action::Heat),
        (0.2..20.0).prop_map(Action::Expand),
        (0..60u32).prop_map(Action::InjectPions),
        (0.0..100.0).prop_map(Action::InjectNucleon),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_allowed_scenario_runs_and_conserves(
        (seed, volume, baryon_density, excess) in (0..1000u64, 8.0..200.0, 0.0..0.6, -4.0..0.3f64),
        (thermal, old_model) in any::<(bool, bool)>(),
        interventions in prop::collection::vec((0.0..10.0, any_action()), 0..5),
    ) {
        let mut scenario = Scenario {
            seed,
            volume,
            baryon_density,
            energy_density: 0.938 * f64::round(baryon_density * volume) / volume + 10f64.powf(excess),
            start: if thermal { Start::Thermal } else { Start::Nucleons },
            model: if old_model { Model::UrasimaA } else { Model::UrasimaB },
            ..Scenario::default()
        };
        interventions.into_iter().for_each(|(at, action)| scenario.schedule(at, action));
        let simulation = Simulation::new(&scenario, 0);
        prop_assume!(simulation.is_ok());
        let mut simulation = simulation.unwrap();
        simulation.advance_observed(12.0, &mut assert_conserves);
        let drift = simulation.drift();
        prop_assert!(drift.energy < 1e-10 && drift.momentum < 1e-10 && drift.baryon_number + drift.charge == 0);
        prop_assert_eq!(Scenario::from_toml(&scenario.to_toml().unwrap()).unwrap(), scenario);
    }
}
