//! A collision of nuclei as the window shows it.

use hadronbox_engine::cascade::Particle;
use hadronbox_engine::kinematics::{DVec3, FourVector};

use super::{assert_same, go, session_of};
use crate::live::run::cell_box::CellBox;
use crate::live::{Cell, Fireball, Session, Source, cell_box_scenario};
use crate::observables::{Estimate, Status};
use crate::scenario::Action;

/// Sixty collisions of two calcium nuclei at this impact parameter, in fm.
fn calcium(impact: f64) -> Session {
    session_of(&format!(
        "events = 60\nstart.nuclei = {{ projectile = [40, 20], target = [40, 20], beam_momentum = 10, \
         least_impact_parameter = {impact}, impact_parameter = {impact}, frozen_fermi_motion = true }}"
    ))
}

fn fireball_at(session: &mut Session, time: f64) -> Fireball {
    session.advance_to(time);
    *session.snapshot().main.latest.fireball.clone().unwrap()
}

fn agrees(measured: Option<Estimate>, expected: f64) -> bool {
    measured.is_some_and(|it| {
        (it.value - expected).abs() < 4.0 * it.error && it.error < 0.05 * expected
    })
}

/// Thermal boxes of the cell's size stand in for the cells, each momentum after this `change`.
fn cell_of_thermal_gas(change: impl Fn(FourVector) -> DVec3) -> Cell {
    let session = session_of(
        "volume = 125\nevents = 60\nstart = 'thermal'\ntemperature = 0.15\nbaryon_potential = 0.5",
    );
    let changed = |it: &Particle| Particle::new(it.hadron, change(it.momentum), it.origin, 0.0);

    let boxes = session.main.boxes.iter();
    let events: Vec<Vec<Particle>> = boxes
        .map(|it| it.gas().particles().map(changed).collect())
        .collect();
    Cell::measure(
        session.main.physics(),
        &Vec::from_iter(events.iter().map(Vec::as_slice)),
    )
}

#[test]
fn a_cell_of_thermal_gas_has_its_temperature_in_any_frame() {
    let at_rest = cell_of_thermal_gas(|momentum| momentum.p);
    let [temperature, potential] = at_rest.free_gas.unwrap();

    assert_eq!(at_rest.status(), Status::Yes);
    assert!(agrees(Some(at_rest.pressure), 0.15 * at_rest.density.value));
    assert!(
        agrees(at_rest.temperature, 0.15) && agrees(at_rest.pressure_ratio, 1.0),
        "{at_rest:?}"
    );
    assert!(
        (temperature - 0.15).abs() < 0.002 && (potential - 0.5).abs() < 0.02,
        "{at_rest:?}"
    );

    // At 0.6 c, the particles of the cell fill γ = 1.25 times its volume in their own frame.
    let moving = cell_of_thermal_gas(|it| it.out_of(FourVector::new(1.25, 0.75 * DVec3::Z), 1.0).p);
    assert!(agrees(moving.thermal_temperature(), 0.15), "{moving:?}");
    assert!((1.25 * moving.energy_density.value / at_rest.energy_density.value - 1.0).abs() < 1e-6);

    let stretched = cell_of_thermal_gas(|it| it.p * DVec3::new(1.0, 1.0, 1.5));
    assert_eq!(stretched.thermal().status, Status::No);
    assert_eq!(stretched.thermal_temperature(), None);
}

#[test]
fn the_overlap_decides_the_spectators_and_the_shape() {
    let [central, almond, missed] =
        [0.0, 4.5, 20.0].map(|impact| fireball_at(&mut calcium(impact), 6.0));

    assert_eq!(
        (missed.spectators.value, missed.particles.value),
        (80.0, 0.0)
    );
    assert_eq!(
        (missed.cell.status(), missed.eccentricity),
        (Status::TooFew, None)
    );
    assert!(central.spectators.value < 0.5 * almond.spectators.value);

    let errors = |it: &Fireball| it.eccentricity.map(|it| it.value / it.error).unwrap();
    assert!(
        errors(&central).abs() < 4.0 && errors(&almond) > 4.0,
        "{central:?} {almond:?}"
    );
}

#[test]
fn the_cells_of_two_protons_never_count_as_thermal() {
    let mut session = session_of(
        "model = 'full-2'\nstart.nuclei = { projectile = [1, 1], target = [1, 1], beam_momentum = 158, impact_parameter = 0.5 }",
    );

    for tick in 1..20 {
        let cell = fireball_at(&mut session, 0.5 * f64::from(tick)).cell;
        assert_eq!(cell.thermal_temperature(), None, "{tick}");
    }
}

#[test]
fn the_cell_outlasts_a_rewind_and_a_saved_run() {
    let [mut straight, mut rewound] = [2.0; 2].map(calcium);
    for session in [&mut straight, &mut rewound] {
        session.advance_to(5.0);
        session
            .fork(Some(Action::Off("all".parse().unwrap())))
            .unwrap();
        session.advance_to(8.0);
    }
    assert!(straight.snapshot().cell().unwrap().free_gas.is_some());

    go(&mut rewound, 6.2);
    let bytes = rewound.save().unwrap().to_bytes().unwrap();
    let mut reopened = Source::from_saved("run", bytes)
        .unwrap()
        .into_session()
        .unwrap();

    for session in [&mut straight, &mut reopened] {
        session.advance_to(10.0);
    }
    assert_same(&straight, &reopened);
}

#[test]
fn the_box_of_the_cell_keeps_its_state_and_follows_the_run() {
    let mut session = calcium(0.0);
    let cell = fireball_at(&mut session, 6.0).cell;
    session.advance_to(7.0);
    session
        .intervene(Action::Off("elastic".parse().unwrap()))
        .unwrap();

    let scenario = |at| cell_box_scenario(&session.main.scenario, &session.main.history.rows, at);
    assert!(
        scenario(0.0)
            .unwrap_err()
            .to_string()
            .contains("too little")
    );
    assert_eq!(scenario(6.0).unwrap().interventions[0].at, 1.0);

    let mut cell_box = CellBox::new(6.0);
    let mut picture_at = |time| {
        go(&mut session, time);
        cell_box.follow(&session);
        cell_box.picture()
    };
    let places =
        |picture: &crate::live::Picture| Vec::from_iter(picture.dots.iter().map(|it| it.position));

    let first = picture_at(9.0).unwrap();
    assert_eq!(first.time, 9.0);
    assert_ne!(places(&picture_at(12.0).unwrap()), places(&first));
    assert!(picture_at(5.0).is_none());
    assert_eq!(places(&picture_at(9.0).unwrap()), places(&first));

    // The energy of a particle is p/v.
    let energies = first
        .dots
        .iter()
        .map(|it| it.momentum().length() / it.velocity.length());
    let energy_density = f64::from(energies.sum::<f32>()) / first.side.powi(3);
    assert!((energy_density / cell.energy_density.value - 1.0).abs() < 0.01);
}

/// It was saved at 4 fm/c, with frozen spectators, forming leaders and a central cell.
#[test]
fn a_collision_that_was_saved_in_its_midst_goes_on_as_one_that_was_not() {
    let mut straight = session_of(
        "model = 'full-2'\nevents = 1\n[start.nuclei]\nprojectile = 'Ca'\ntarget = 'Ca'
         beam_momentum = 40\nimpact = [2, 2]\nfrozen_fermi_motion = true",
    );
    straight.advance_to(4.0);

    let fixture = include_bytes!("../../../../../tests/fixtures/saved-run-v2-collision.hadronbox");
    let saved_now = straight.save().unwrap().to_bytes().unwrap();
    straight.advance_to(20.0);

    for bytes in [saved_now, fixture.to_vec()] {
        let mut opened = Source::from_saved("run", bytes)
            .unwrap()
            .into_session()
            .unwrap();
        opened.advance_to(20.0);
        assert_same(&straight, &opened);
    }
}
