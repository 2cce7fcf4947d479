//! The public library gives what the commands give.

use std::fs;
use std::ops::ControlFlow;
use std::sync::Mutex;

use hadronbox::{Action, Error, Model, Scenario, Simulation, Start};

fn particles(simulation: &Simulation) -> Vec<hadronbox::ParticleView> {
    simulation.particles().collect()
}

#[test]
fn a_measurement_has_the_bits_of_the_commands_files() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().to_str().unwrap();
    let line = "hadronbox run --volume 64 --events 35 --until 20 --off elastic@10 --out";
    assert_eq!(hadronbox::run_command(line.split(' ').chain([out])), 0);

    let scenario = Scenario::open(folder.path().join("scenario.toml")).unwrap();
    let shares = Mutex::new(Vec::new());
    let measured = hadronbox::measure(&scenario, |share| {
        shares.lock().unwrap().push(share);
        ControlFlow::Continue(())
    })
    .unwrap();

    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&measured.summary_json()), json(&read("summary.json")));

    let timeline = read("timeline.csv");
    for (place, (name, values)) in measured.timeline.columns().enumerate() {
        let text = |value: &f64| {
            if value.is_nan() {
                String::new()
            } else {
                value.to_string()
            }
        };
        let ours: Vec<String> = [name.into()]
            .into_iter()
            .chain(values.iter().map(text))
            .collect();
        let theirs: Vec<&str> = timeline
            .lines()
            .map(|row| row.split(',').nth(place).unwrap())
            .collect();
        assert_eq!(ours, theirs);
    }

    let shares = shares.into_inner().unwrap();
    assert!(shares.is_sorted() && *shares.last().unwrap() > 0.999);
}

#[test]
fn interventions_on_a_running_box_are_those_of_its_scenario() {
    let scenario =
        Scenario::from_toml("volume = 216\ninterventions = [{ at = 3, expand = 1.2 }]").unwrap();
    let mut simulation = Simulation::new(&scenario, 2).unwrap();

    simulation.advance_to(3.0);
    let before = simulation.particle_count();
    simulation.intervene(Action::InjectPions(30)).unwrap();
    assert_eq!(simulation.particle_count(), before + 30);
    assert!((simulation.volume() - 259.2).abs() < 1e-9);

    simulation.advance_to(5.0);
    simulation
        .intervene(Action::On("Multi-Absorption".parse().unwrap()))
        .unwrap();
    simulation.intervene(Action::Heat(1.3)).unwrap();
    simulation.advance_to(15.0);

    let mut again = Simulation::new(&simulation.scenario(), 2).unwrap();
    again.advance_to(15.0);
    assert_eq!(particles(&again), particles(&simulation));
}

#[test]
fn a_refused_intervention_changes_nothing() {
    let mut simulation = Simulation::new(&Scenario::default(), 0).unwrap();
    let before = particles(&simulation);

    let unknown = Action::Off("no-such-group".parse().unwrap());
    for action in [
        Action::Heat(f64::NAN),
        Action::Expand(1e9),
        Action::InjectPions(u32::MAX),
        unknown,
    ] {
        assert!(matches!(simulation.intervene(action), Err(Error::Input(_))));
    }
    assert_eq!(simulation.scenario(), Scenario::default());
    assert_eq!(particles(&simulation), before);
}

#[test]
fn the_observer_sees_every_reaction_and_changes_none() {
    let scenario = Scenario::from_toml("volume = 216").unwrap();
    let channels = scenario.channels().unwrap();
    let mut watched = Simulation::new(&scenario, 0).unwrap();
    let mut unwatched = watched.clone();

    let mut seen = 0;
    watched.advance_with(10.0, |reaction| {
        let before: f64 = reaction.incoming().map(|particle| particle.energy).sum();
        let after: f64 = reaction.outgoing().map(|particle| particle.energy).sum();

        assert!((before - after).abs() < 1e-9 && reaction.sqrt_s() <= before);
        assert_eq!(channels[reaction.channel()], reaction.channel_key());
        seen += 1;
    });
    unwatched.advance_to(10.0);

    assert!(seen > 100 && seen == watched.reactions());
    assert_eq!(particles(&watched), particles(&unwatched));
}

#[test]
fn keys_change_a_scenario_as_flags_do() {
    let star = Scenario::builtin("star-39").unwrap();
    let [_, potential] = star.thermal_point().unwrap();

    let cooler = star.with_keys("temperature = 0.14").unwrap();
    assert_eq!(cooler.thermal_point(), Some([0.14, potential]));

    let denser = star.with_keys("energy_density = 0.6").unwrap();
    assert_eq!(
        (denser.thermal_point(), denser.baryon_density),
        (None, star.baryon_density)
    );

    let mut typed = Scenario::default();
    typed.model = Model::Full;
    typed.set_thermal_point(0.155, 0.0).unwrap();
    assert_eq!(
        typed,
        Scenario::default()
            .with_keys("model = 'full'\ntemperature = 0.155")
            .unwrap()
    );

    let mut counted = Scenario::default();
    counted.set_start(Start::Counts([("p".into(), 200)].into()));
    let keyed = Scenario::default()
        .with_keys("start.counts.p = 200")
        .unwrap();
    assert_eq!(keyed.with_keys("").unwrap(), counted);

    // A link shows one moment of a run, with as many boxes as the window takes.
    let linked = Scenario::open(star.link("hadronbox.html").unwrap()).unwrap();
    assert_eq!(
        (linked.until, linked.model, linked.energy_density),
        (0.0, Model::Full, star.energy_density)
    );
}

#[test]
fn a_link_keeps_the_interventions_after_its_time() {
    let scenario = Scenario::builtin("multi-particle-off")
        .unwrap()
        .with_keys("events = 2")
        .unwrap();
    let linked = Scenario::open(scenario.link("hadronbox.html").unwrap()).unwrap();

    let [ours, theirs] =
        [scenario, linked].map(|it| it.with_keys("until = 600\naverage_from = 400").unwrap());
    assert!(theirs.to_toml().unwrap().contains("at = 150"));
    assert_eq!(ours, theirs);
}

#[test]
fn a_written_volume_holds_against_a_files_even_if_it_is_the_default_one() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out");
    let line = "hadronbox run --volume 216 --until 0 --write particles --out";
    assert_eq!(
        hadronbox::run_command(line.split(' ').chain(out.to_str())),
        0
    );

    let volume_of = |mut scenario: Scenario| {
        scenario
            .start_from_file(out.join("particles.oscar"))
            .unwrap();
        scenario.volume
    };
    let keyed = |keys| Scenario::default().with_keys(keys).unwrap();

    assert_eq!(volume_of(keyed("seed = 2")), 216.0);
    assert_eq!(volume_of(Scenario::builtin("default").unwrap()), 216.0);
    assert_eq!(
        volume_of(keyed("volume = 1000").with_keys("seed = 2").unwrap()),
        1000.0
    );
    assert_eq!(
        volume_of(Scenario::from_toml("volume = 1000").unwrap()),
        1000.0
    );
}
