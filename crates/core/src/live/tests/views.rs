//! What the session measures for the close-up, the hadron's card and the two halves.

use hadronbox_engine::cascade::Reaction;
use hadronbox_engine::hadrons::Charges;

use crate::live::{
    EnergyBin, Participant, Plan, Session, Source, diffusion_from_velocities, mixed_gas,
};
use crate::observables::{Profile, Status};
use crate::scenario::{Scenario, Simulation};

fn session_of(scenario: Scenario) -> Session {
    Session::new(&Plan {
        scenario,
        what_if: None,
    })
    .unwrap()
}

fn session(text: &str) -> Session {
    session_of(Scenario::from_toml(text).unwrap())
}

#[test]
fn a_sought_reaction_is_of_its_kind_and_its_record_conserves_everything() {
    let mut session = session("volume = 216\nevents = 1");
    let physics = session.snapshot().physics;

    for (kind, counts) in [
        ("multi-particle", 2..=2),
        ("r-npi/backward", 2..=2),
        ("r-npi/forward", 1..=1),
    ] {
        let time = session.next_reaction_of(&kind.parse().unwrap()).unwrap();
        session.advance_to(time);
        let flash = session.snapshot().picture.flashes.last().unwrap().clone();
        let reaction = &flash.reaction;

        assert_eq!(flash.time, time);
        assert!(kind.starts_with(physics.group_of(reaction.process().channel).key));
        assert!(counts.contains(&reaction.incoming.len()));

        let totals = |side: &[Participant]| -> (f64, glam::Vec3, Charges) {
            (
                side.iter().map(|it| it.energy).sum(),
                side.iter().map(|it| it.momentum).sum(),
                side.iter()
                    .map(|it| physics.hadrons.charges_of(it.state))
                    .sum(),
            )
        };
        let (before, after) = (totals(&reaction.incoming), totals(&reaction.outgoing));
        assert!((before.0 - after.0).abs() < 1e-12 && before.1.distance(after.1) < 1e-5);
        assert_eq!(before.2, after.2);
        assert!(reaction.participants().all(|it| it.offset.length() < 6.0));
    }
}

#[test]
fn the_card_has_the_energies_at_which_the_cascade_lets_the_pair_collide() {
    let text = "volume = 1000\nenergy_density = 0.3\nstart = 'thermal'\nevents = 24";
    let mut session = session(text);
    let physics = session.snapshot().physics;
    let states = ["pi+", "p"].map(|name| physics.hadrons.state_named(name).unwrap());

    // One picture has too few particles for a sharp mean, so those of many times are summed.
    let mut bins = Vec::new();
    for step in 1..=20 {
        session.advance_to(3.0 * f64::from(step));
        bins.extend(session.pair_energies(states).unwrap().bins);
    }
    let mean = |weight: fn(&EnergyBin) -> f64| {
        bins.iter().map(|bin| bin.sqrt_s * weight(bin)).sum::<f64>()
            / bins.iter().map(weight).sum::<f64>()
    };

    let mut energies = Vec::new();
    for index in 0..24 {
        let mut simulation = Simulation::new(&Scenario::from_toml(text).unwrap(), index).unwrap();
        simulation.advance_observed(60.0, &mut |reaction: &Reaction| {
            if let [a, b] = reaction.incoming
                && ([a, b].map(|it| it.hadron.state) == states
                    || [b, a].map(|it| it.hadron.state) == states)
            {
                energies.push((a.momentum + b.momentum).mass());
            }
        });
    }
    let count = energies.len() as f64;
    let counted = energies.iter().sum::<f64>() / count;
    let variance = energies
        .iter()
        .map(|it| (it - counted).powi(2))
        .sum::<f64>()
        / count;
    let allowed = 4.0 * (variance / count).sqrt();

    assert!(
        (mean(|bin| bin.collisions) - counted).abs() < allowed,
        "{} against {counted} ± {allowed}",
        mean(|bin| bin.collisions)
    );
    assert!((mean(|bin| bin.meetings) - counted).abs() > 2.0 * allowed);
}

#[test]
fn each_start_with_halves_is_uneven_and_has_the_energy_and_baryons_that_were_asked_for() {
    let profile = |start: &str| {
        let text = format!(
            "volume = 2000\nbaryon_density = 0.05\nenergy_density = 0.4\nstart = '{start}'"
        );
        let scenario = Scenario::from_toml(&text).unwrap();
        assert_eq!(
            Scenario::from_toml(&scenario.to_toml().unwrap()).unwrap(),
            scenario
        );

        let row = session_of(scenario).snapshot().main.latest;
        assert!(
            (row.energy_density - 0.4).abs() < 1e-10 && (row.baryon_density - 0.05).abs() < 1e-12
        );
        *row.profile.clone().unwrap()
    };
    let halves = |profile: &Profile, read: fn(&crate::observables::Slab) -> f64| {
        let (left, right) = profile.slabs.split_at(profile.slabs.len() / 2);
        [left, right].map(|half| half.iter().map(read).sum::<f64>())
    };

    let one_sided = profile("baryons-left");
    let [left, right] = halves(&one_sided, |slab| slab.particles);
    assert_eq!(halves(&one_sided, |slab| slab.baryons)[1], 0.0);
    assert!((left - right).abs() < 4.0 * (left + right).sqrt());
    assert!((one_sided.wave_share().value - 1.0).abs() < 4.0 * one_sided.wave_share().error);

    let hot_and_cold = profile("Hot-and-Cold");
    let [left, right] = halves(&hot_and_cold, |slab| slab.baryons);
    let difference = hot_and_cold.temperature_difference();
    assert_eq!(left, right);
    assert!(difference.value > 10.0 * difference.error);
}

#[test]
fn the_profile_and_the_velocity_correlation_give_one_diffusion_constant() {
    let scenario = Scenario::builtin("baryons-left").unwrap();
    let from_velocities = diffusion_from_velocities(&mixed_gas(&scenario)).unwrap();

    let mut session = session_of(scenario);
    assert_eq!(session.snapshot().diffusion_from_profile(), None);
    session.advance_to(40.0);
    let from_profile = session.snapshot().diffusion_from_profile().unwrap();

    let gap = from_profile.minus(from_velocities);
    assert!(gap.error < 0.12 * from_velocities.value);
    assert!(
        gap.value.abs() < 3.0 * gap.error,
        "{from_profile} against {from_velocities}"
    );
}

#[test]
fn halves_are_not_in_equilibrium_until_they_have_mixed() {
    let text = "start = 'baryons-left'\nvolume = 4096\nbaryon_density = 0.03\nenergy_density = 0.3
                off = ['multi-particle']\nevents = 8";
    let mut session = session(text);

    // The wave dies away in 1/(D k²) = 13 fm/c.
    session.advance_to(10.0);
    let chemical = session.snapshot().main.averages.verdict.chemical.clone();
    assert_eq!(chemical.status, Status::No);
    assert!(chemical.reason.contains("not yet spread evenly"));

    session.advance_to(80.0);
    assert_eq!(session.snapshot().status(), Status::Yes);
}

#[test]
fn a_saved_run_keeps_its_profiles() {
    let mut session = session("volume = 216\nevents = 3\nstart = 'baryons-left'");
    session.advance_to(5.0);
    let bytes = session.save().unwrap().to_bytes().unwrap();

    let [before, after] = [
        session.snapshot(),
        Source::from_saved("run", bytes).unwrap().snapshot(),
    ];
    assert_eq!(after.profiles().count(), 11);
    assert!(before.profiles().eq(after.profiles()));
}

#[test]
fn unmixed_halves_are_judged_only_once_something_is_measured() {
    use crate::observables::Status;

    let mut session = super::session_of("start = 'baryons-left'\nevents = 8");
    let chemical = |session: &crate::live::Session| session.snapshot().verdict().chemical;
    assert_eq!(chemical(&session).status, Status::Measuring);

    session.advance_to(10.0);
    assert_eq!(chemical(&session).status, Status::No);
    assert!(chemical(&session).reason.contains("spread evenly"));

    session
        .intervene(crate::scenario::Action::Heat(1.1))
        .unwrap();
    session.advance_to(10.5);
    assert_eq!(chemical(&session).status, Status::Measuring);
}
