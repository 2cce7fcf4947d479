//! Collisions of nuclei.

use hadronbox_engine::cascade::{Gas, Particle, Space};
use hadronbox_engine::kinematics::{DVec3, Random};
use hadronbox_engine::reactions::Model;

use super::{pull, totals};
use crate::collisions::sums::Count;
use crate::collisions::{Clock, Collider, Counted, Event, Spectra, Watcher, has_ended};
use crate::scenario::{Nuclei, Scenario, Simulation};

/// With these `keys` for nuclei that hold together.
fn scenario(keys: &str) -> Scenario {
    let text = format!(
        "model = 'full-2'\nuntil = 100\nstart.nuclei = {{ frozen_fermi_motion = true, {keys} }}"
    );
    Scenario::from_toml(&text).unwrap()
}

fn spectra(keys: &str, events: u32) -> Spectra {
    let collider = Collider::new(&scenario(keys)).unwrap();
    let mut spectra = Spectra::default();

    for index in 0..events {
        spectra.add(&collider.event(index, &mut ()).unwrap());
    }
    spectra
}

/// Keeps the first particles of an event, and its last list.
#[derive(Default)]
struct Ends {
    first: Vec<Particle>,
    last: Option<Gas>,
}

impl Watcher for Ends {
    fn start(&mut self, particles: &[Particle], clock: Clock) {
        self.first = particles.iter().map(|it| clock.shifted(it)).collect();
    }

    fn wants_lists(&self) -> bool {
        true
    }

    fn list(&mut self, gas: &Gas) {
        self.last = Some(gas.clone());
    }
}

#[test]
fn nuclei_that_miss_each_other_stay_whole() {
    let scenario =
        scenario("projectile = 'Pb', target = 'Au', beam_momentum = 4, impact = [25, 25]");
    let mut ends = Ends::default();
    let event = Collider::new(&scenario)
        .unwrap()
        .event(0, &mut ends)
        .unwrap();

    assert_eq!(
        (event.reactions, event.participants, event.spectators()),
        (0, Some(0), 405)
    );
    assert_eq!(event.impact_parameter, Some(25.0));
    assert!(has_ended(&Simulation::new(&scenario, 0).unwrap()));

    // In the frame of two nucleons, each has the energy √s/2.
    let gamma = scenario.nuclei().unwrap().sqrt_snn() / (2.0 * 0.938);
    let way = event.time * (1.0 - 1.0 / (gamma * gamma)).sqrt();

    for (place, (first, last)) in ends.first.iter().zip(&event.particles).enumerate() {
        let direction = if place < 208 { 1.0 } else { -1.0 };

        assert!(
            DVec3::from(last.position).distance(first.origin + DVec3::Z * direction * way) < 1e-9
        );
        assert!(last.position[0] * direction > 0.0 && last.momentum[0] != 0.0);
    }
}

/// Slow collisions that Pauli's principle forbids would pass from neighbour to neighbour, and free them all.
#[test]
fn a_proton_leaves_most_of_a_nucleus_whole() {
    let spectra = spectra(
        "projectile = 'p', target = 'Pb', beam_momentum = 2, impact = [0, 5]",
        30,
    );
    let spectators = spectra.spectators();

    assert!((150.0..207.0).contains(&spectators.value), "{spectators}");
}

#[test]
fn an_event_conserves_all_and_is_the_one_that_the_window_shows() {
    let scenario = scenario("projectile = 'S', target = 'Cu', beam_momentum = 80, impact = [1, 4]");
    let physics = scenario.physics().unwrap();
    let collider = Collider::new(&scenario).unwrap();

    for index in 0..4 {
        let mut ends = Ends::default();
        let event = collider.event(index, &mut ends).unwrap();

        let mut simulation = Simulation::new(&scenario, index).unwrap();
        let before = simulation.gas().totals(&physics);
        let (momentum, charges) = totals(&event);
        let gap = momentum - before.momentum;

        assert!(charges == before.charges && gap.e.abs() + gap.p.length() < 1e-9);
        assert!(event.particles.iter().any(|it| it.pdg == 22) && event.spectators() > 0);
        assert!(!has_ended(&simulation));

        simulation.advance_to(scenario.until);
        assert!(*simulation.gas() == ends.last.unwrap());

        let seen = Event::of(&simulation, index);
        assert_eq!(
            (seen.impact_parameter, seen.participants),
            (event.impact_parameter, event.participants)
        );
        assert!(totals(&seen).1 == charges && simulation.freeze().is_sound(&physics));
    }
}

#[test]
fn the_flow_vanishes_in_a_central_collision_and_not_beside_it() {
    let central = spectra(
        "projectile = 'Cu', target = 'Cu', beam_momentum = 12, impact = [0, 0]",
        60,
    );
    for kind in [Counted::Charged, Counted::Proton] {
        let it = central.of(kind);

        for flow in [it.v1, it.v1_slope, it.v2].map(Option::unwrap) {
            assert!(pull(flow, 0.0).abs() < 3.5, "{kind:?}: {flow}");
        }
    }

    // The nucleons bounce off each other, so the projectile's go to its own side.
    let beside = spectra(
        "projectile = 'Au', target = 'Au', beam_momentum = 3, impact = [7, 7]",
        40,
    );
    let flow = beside.of(Counted::Proton).v1.unwrap();
    println!("v1: {flow}");
    assert!(pull(flow, 0.0) > 3.0, "{flow}");
}

/// Glauber's count in so many collisions of the `nuclei`.
fn participants(nuclei: Nuclei, collisions: u64) -> Vec<u32> {
    let physics = Model::Full2.physics();
    let cross_section = nuclei.inelastic_cross_section(physics);

    let count = |index| {
        let mut gas = Gas::empty(physics, Space::Open, Random::new(6, index));
        nuclei.place(&mut gas, physics);
        nuclei.participants(&gas, cross_section)
    };
    (0..collisions).map(count).collect()
}

/// Each is the experiment's own, from another Glauber model, with its error.
#[test]
fn the_participants_are_those_of_na49_and_star() {
    for (name, sqrt_snn, percent, expected, error) in
        [("Pb", 8.77, 7.2, 349.0, 5.1), ("Au", 11.5, 5.0, 338.0, 2.0)]
    {
        let nucleus = Nuclei::named(name).unwrap();
        let mut nuclei = Nuclei::between(nucleus, nucleus);
        nuclei.set_sqrt_snn(sqrt_snn);
        nuclei.set_centrality([0.0, percent]).unwrap();

        let mut sum = Count::default();
        for count in participants(nuclei, 300) {
            sum += Count::of(count.into());
        }

        // Their profiles and their classes are not quite ours, for which we allow 2%.
        let found = sum.mean(300);
        let allowed = 2.0 * found.error.hypot(error) + 0.02 * expected;
        println!("{name}: {found}");
        assert!((found.value - expected).abs() < allowed, "{name}: {found}");
    }
}

/// 1500 collisions know the area to 3%.
#[test]
fn the_disc_of_the_centralities_has_glaubers_area() {
    for (projectile, target) in [
        ("Pb", "Pb"),
        ("p", "Pb"),
        ("C", "C"),
        ("O", "Cu"),
        ("p", "C"),
    ] {
        let mut nuclei = Nuclei::between(
            Nuclei::named(projectile).unwrap(),
            Nuclei::named(target).unwrap(),
        );
        nuclei.beam_momentum = 40.0;
        nuclei.impact_parameter *= 1.5;

        let hits = participants(nuclei, 1500)
            .into_iter()
            .filter(|count| *count > 0)
            .count();
        let ratio = 1.5 * 1.5 * hits as f64 / 1500.0;
        println!("{}: {ratio}", nuclei.label());
        assert!((ratio - 1.0).abs() < 0.15, "{}: {ratio}", nuclei.label());
    }
}

#[test]
fn the_impact_parameter_is_uniform_on_its_ring() {
    let scenario = scenario("impact = [3, 5]");
    let mut sum = Count::default();

    for index in 0..4000 {
        let impact_parameter = scenario.impact_parameter(index).unwrap();
        assert!((3.0..5.0).contains(&impact_parameter));
        sum += Count::of(impact_parameter);
    }
    assert!(pull(sum.mean(4000), 2.0 / 3.0 * (125.0 - 27.0) / (25.0 - 9.0)).abs() < 3.0);
}

/// At 2 GeV/c half of all collisions are elastic.
#[test]
fn each_event_of_two_protons_is_inelastic() {
    let keys = "projectile = 'p', target = 'p', centrality = [0, 100], beam_momentum";
    let collider = Collider::new(&scenario(&format!("{keys} = 2"))).unwrap();

    for index in 0..200 {
        let event = collider.event(index, &mut ()).unwrap();
        assert!(
            event.particles.len() > 2 && totals(&event).1.electric == 2 && event.spectators() == 0
        );
    }

    let too_slow = Collider::new(&scenario(&format!("{keys} = 0.6"))).unwrap();
    assert!(
        too_slow
            .event(0, &mut ())
            .unwrap_err()
            .to_string()
            .contains("Raise the energy")
    );
}

/// The beams of NA49, HADES and STAR.
#[test]
fn the_three_measures_of_the_energy_agree() {
    let of = |key| *scenario(key).nuclei().unwrap();

    assert!((of("beam_momentum = 158").sqrt_snn() - 17.27).abs() < 0.005);
    assert!((of("beam_energy = 1.23").beam_momentum - 1.956).abs() < 0.002);
    assert!((of("sqrt_snn = 19.6").sqrt_snn() - 19.6).abs() < 1e-12);

    for key in [
        "sqrt_snn = 1",
        "sqrt_snn = -8",
        "beam_energy = -9",
        "beam_energy = nan",
        "impact = [4, 3]",
        "sqrt_snn = 8, beam_energy = 3",
    ] {
        assert!(
            Scenario::from_toml(&format!("start.nuclei = {{ {key} }}")).is_err(),
            "{key}"
        );
    }
}

#[test]
fn new_keys_are_written_only_if_they_are_used() {
    let old = Scenario::from_toml("start.nuclei = {}")
        .unwrap()
        .to_toml()
        .unwrap();
    assert!(
        ["least", "frozen", "pi0"]
            .iter()
            .all(|word| !old.contains(word)),
        "{old}"
    );

    let new = scenario("projectile = 'Xe129', centrality = [20, 30], sqrt_snn = 7.7");
    assert_eq!(Scenario::from_toml(&new.to_toml().unwrap()).unwrap(), new);
}
