//! Energy, momentum and the charges (B, Q, S), reaction by reaction and over whole runs.

use std::collections::BTreeSet;

use hadronbox_engine::cascade::{Particle, Reaction};
use hadronbox_engine::hadrons::{Charges, StateId};
use hadronbox_engine::kinematics::FourVector;
use hadronbox_engine::reactions::{Direction, GroupId, Model, Physics, Selection};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::scenario::{Action, Scenario, Simulation, Start};

fn assert_conserves(reaction: &Reaction) {
    let hadrons = &reaction.physics.hadrons;
    let charges = |particles: &[Particle]| -> Charges {
        particles
            .iter()
            .map(|particle| hadrons.charges_of(particle.hadron.state))
            .sum()
    };
    assert_eq!(
        charges(reaction.incoming),
        charges(reaction.outgoing),
        "{reaction:?}"
    );

    let momentum = |particles: &[Particle]| -> FourVector {
        particles.iter().map(|particle| particle.momentum).sum()
    };
    let before = momentum(reaction.incoming);
    let change = momentum(reaction.outgoing) - before;
    assert!(change.e.abs() < 1e-10 * before.e, "{reaction:?}");
    assert!(change.p.length() < 1e-10 * before.e, "{reaction:?}");
}

/// Energy and momentum may have moved by `rounding`, relative to the energy. The charges may not.
fn assert_no_drift(simulation: &Simulation, rounding: f64) {
    let drift = simulation.drift();

    assert!(
        drift.energy < rounding && drift.momentum < rounding,
        "{drift:?}"
    );
    assert_eq!(
        [drift.baryon_number, drift.charge, drift.strangeness],
        [0; 3]
    );
}

/// Each group of reactions, with each direction in which it can run.
fn groups_with_directions(physics: &Physics) -> BTreeSet<(GroupId, Direction)> {
    let mut all = BTreeSet::new();
    let is_on_by_default =
        |id: &GroupId| !physics.channels_in(*id).any(|it| physics.is_optional(it));

    for (id, group) in physics
        .groups
        .iter_enumerated()
        .filter(|(id, _)| is_on_by_default(id))
    {
        all.insert((id, Direction::Forward));
        if group.has_two_directions() {
            all.insert((id, Direction::Backward));
        }
    }
    all
}

/// Conservation shows little unless every sort of reaction has had its turn.
#[test]
fn the_default_box_conserves_and_makes_every_state_by_every_process() {
    assert_conserves_and_makes_everything(&Scenario::default());
}

#[test]
fn so_does_the_whole_hadron_gas() {
    let scenario = "model = 'full'\ntemperature = 0.18\nstart = 'pions'\nvolume = 2000";
    assert_conserves_and_makes_everything(&Scenario::from_toml(scenario).unwrap());
}

fn assert_conserves_and_makes_everything(scenario: &Scenario) {
    let mut simulation = Simulation::new(scenario, 0).unwrap();
    let mut made_states = BTreeSet::new();
    let mut used_groups = BTreeSet::new();
    let mut latest = 0.0;

    simulation.advance_observed(300.0, &mut |reaction: &Reaction| {
        assert_conserves(reaction);
        assert!(
            reaction
                .incoming
                .iter()
                .all(|particle| particle.formed_at <= reaction.time)
        );
        assert!(reaction.time >= latest);
        latest = reaction.time;

        let group = reaction.physics.channels[reaction.process.channel].group;
        used_groups.insert((group, reaction.process.direction));
        made_states.extend(
            reaction
                .outgoing
                .iter()
                .map(|particle| particle.hadron.state),
        );
    });

    let physics = simulation.physics();
    let all_states: BTreeSet<StateId> = physics.hadrons.states.indices().collect();
    assert_eq!(made_states, all_states);
    assert_eq!(used_groups, groups_with_directions(physics));
    assert_no_drift(&simulation, 1e-12);
}

fn any_action() -> impl Strategy<Value = Action> {
    let groups = &Model::UrasimaB.physics().groups;
    let any_group =
        || prop::sample::select(groups.iter().map(Selection::group).collect::<Vec<_>>());

    prop_oneof![
        any_group().prop_map(Action::Off),
        any_group().prop_map(Action::On),
        (0.01..4.0).prop_map(Action::Heat),
        (0.2..20.0).prop_map(Action::Expand),
        (0..60u32).prop_map(Action::InjectPions),
        (0.0..100.0).prop_map(Action::InjectNucleon),
    ]
}

prop_compose! {
    /// A small box with up to four interventions. It may lie outside the allowed range.
    fn any_scenario()(
        seed in 0..1000u64,
        volume in 8.0..200.0,
        baryon_density in 0.0..0.6,
        log_kinetic_density in -4.0..0.3f64,
        start in prop::sample::select(vec![Start::Nucleons, Start::Thermal]),
        model in prop::sample::select(Model::ALL.to_vec()),
        interventions in prop::collection::vec((0.0..10.0, any_action()), 0..5),
    ) -> Scenario {
        // From 0.1 MeV/fm³ to 2 GeV/fm³ above the nucleons' rest energy.
        let hadrons = &model.physics().hadrons;
        let nucleons = f64::round(baryon_density * volume);
        let rest_energy = nucleons * hadrons.species[hadrons.nucleon].pole_mass;
        let energy_density = rest_energy / volume + 10f64.powf(log_kinetic_density);

        let mut scenario = Scenario {
            seed,
            volume,
            baryon_density,
            energy_density,
            start,
            model,
            ..Scenario::default()
        };
        for (at, action) in interventions {
            scenario.schedule(at, action);
        }
        scenario
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_allowed_scenario_runs_and_conserves(scenario in any_scenario()) {
        // A scenario that is refused does not count among the cases.
        let simulation = Simulation::new(&scenario, 0);
        prop_assume!(simulation.is_ok());

        let mut simulation = simulation.unwrap();
        simulation.advance_observed(12.0, &mut assert_conserves);
        assert_no_drift(&simulation, 1e-10);

        // What has run can also be saved, and read again unchanged.
        let text = scenario.to_toml().unwrap();
        prop_assert_eq!(Scenario::from_toml(&text).unwrap(), scenario);
    }
}
