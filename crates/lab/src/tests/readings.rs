//! Readings against closed forms, and against their own links.

use std::f64::consts::PI;

use hadronbox_core::observables::{Estimate, FreeGas, Statistics, Status};
use hadronbox_core::scenario::Action;
use hadronbox_engine::kinematics::HBAR_C;

use super::{read_at, session};
use crate::{Mark, Reading};

/// Boxes of N particles with a fixed energy differ from an endless gas by a few 1/N, the `allowance`.
fn assert_near(measured: Estimate, expected: f64, allowance: f64) {
    let gap = (measured.value - expected).abs();
    assert!(
        gap < 4.0 * measured.error + allowance * expected.abs(),
        "{measured} against {expected}"
    );
    assert!(measured.error < 0.01 * expected.abs());
}

#[test]
fn slow_nucleons_have_the_pressure_of_bernoulli_and_the_entropy_of_sackur_and_tetrode() {
    // Neutrons alone have half as many states.
    for (charge_fraction, states) in [(0.5, 4.0), (0.0, 2.0)] {
        let mut boxes = session(&format!(
            "volume = 4000\nbaryon_density = 0.05\nenergy_density = 0.0484\nevents = 8\noff = ['all']
             on = ['elastic']\nelastic_cross_section = 80\ncharge_fraction = {charge_fraction}"
        ));
        let values = read_at(&mut boxes, 200.0).values;
        assert!(
            values.is_settled() && values.status == Status::Yes,
            "{values:?}"
        );

        // The kinetic energy is 3/2 T (1 + 5/4 T/m), and relativity adds 15/4 T/m to the entropy.
        let (mass, density) = (0.938, 0.05);
        let temperature = (0.0484 / density - mass) / 1.5 / (1.0 + 1.25 * 0.0195 / mass);
        let quantum_density =
            states * (mass * temperature / (2.0 * PI * HBAR_C * HBAR_C)).powf(1.5);
        let entropy = (quantum_density / density).ln() + 2.5 + 3.75 * temperature / mass;

        assert_near(values.measured["P"], density * temperature, 0.005);
        assert_near(values.measured["s"], density * entropy, 0.005);
    }
}

#[test]
fn a_balanced_gas_has_the_entropy_and_the_pressure_of_the_free_gas() {
    let mut boxes =
        session("energy_density = 0.4\nevents = 8\nstart = 'thermal'\noff = ['multi-particle']");
    let values = read_at(&mut boxes, 80.0).values;

    let temperature = 1e-3 * values.free["T"].value;
    let free = FreeGas::with_density(
        &boxes.snapshot().physics,
        Statistics::Classical,
        temperature,
        0.157,
    );
    let free = free.unwrap().total();

    assert_near(values.measured["s"], free.entropy_density, 0.003);
    assert_near(values.measured["P"], free.pressure, 0.003);
    assert_near(values.free["P"], free.pressure, 0.001);
}

#[test]
fn a_gas_that_still_changes_is_marked_and_has_no_temperature() {
    let values = read_at(&mut session("volume = 216\nevents = 16"), 4.2).values;

    assert!(!values.is_settled() && values.status != Status::Yes);
    assert_eq!(values.measured["t"].value, 4.0);
    assert!(!values.measured.contains_key("T") && !values.measured.contains_key("s"));
}

#[test]
fn a_reading_is_confirmed_after_changes_a_twin_and_a_rewind() {
    let mut boxes = session("volume = 125\nevents = 4");
    let mut readings = vec![read_at(&mut boxes, 0.0), read_at(&mut boxes, 9.3)];

    boxes
        .intervene_together(vec![Action::Expand(1.25)])
        .unwrap();
    readings.push(Reading::take(&boxes.snapshot()).unwrap());
    assert_eq!(readings[2].values.measured["V"].value, 156.25);

    boxes.advance_to(14.0);
    boxes.fork(Some(Action::Heat(1.5))).unwrap();
    readings.extend([90.0, 31.7, 9.4, 9.0].map(|time| read_at(&mut boxes, time)));

    boxes
        .intervene_together(vec![Action::Off("r-npi".parse().unwrap())])
        .unwrap();
    readings.extend([9.2, 60.0].map(|time| read_at(&mut boxes, time)));

    for (place, reading) in readings.iter().enumerate() {
        assert_eq!(reading.check(), Mark::Confirmed, "{place}");
    }
}

#[test]
fn each_kind_of_edit_is_found_and_other_physics_is_told_apart() {
    let honest = read_at(&mut session("volume = 125\nevents = 4"), 8.0);
    let edited = |edit: fn(&mut Reading)| {
        let mut reading = honest.clone();
        edit(&mut reading);
        reading
    };

    for edit in [
        |it: &mut Reading| it.values.measured.get_mut("P").unwrap().value *= 1.00001,
        |it: &mut Reading| it.values.measured.get_mut("P").unwrap().error *= 0.5,
        |it: &mut Reading| it.values.free.get_mut("P").unwrap().value *= 1.01,
        |it: &mut Reading| _ = it.values.measured.insert("s".into(), Estimate::default()),
        |it: &mut Reading| it.values.status = Status::Yes,
        |it: &mut Reading| it.link.truncate(40),
    ] {
        assert_eq!(edited(edit).check(), Mark::Different);
    }

    let mut other = edited(|it| it.identity.push('0'));
    assert_eq!(other.check(), Mark::Confirmed);
    other.values.measured.remove("P");
    assert_eq!(other.check(), Mark::OtherVersion);
}

#[test]
fn a_reading_of_a_collision_has_its_cell_and_can_be_checked() {
    let mut collision =
        session("start.nuclei = { projectile = [12, 6], target = [12, 6] }\nevents = 9");
    let before = Reading::take(&collision.snapshot()).unwrap();
    assert_eq!(before.values.measured["N_spec"].value, 24.0);

    collision.advance_to(4.2);
    let mut reading = Reading::take(&collision.snapshot()).unwrap();
    assert!(reading.values.measured["N_spec"].value < 20.0);
    assert!(reading.values.measured["eps"].value > 0.2);
    assert_eq!(reading.check(), Mark::Confirmed);

    reading.values.measured.get_mut("N_fire").unwrap().value += 1.0;
    assert_eq!(reading.check(), Mark::Different);
}
