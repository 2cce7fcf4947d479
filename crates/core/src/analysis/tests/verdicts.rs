//! Gases that are thermal, and gases that only seem so.

use hadronbox_engine::kinematics::{DVec3, FourVector};

use super::*;
use crate::formats::lists::samples::{HEADER, list, oscar2013};
use crate::observables::{Finding, Status};

fn finding(text: &str) -> Finding {
    report(text).thermal.unwrap().finding
}

/// Four boxes of pions, kaons and neutrons, each of whose particles is changed. `change` is told
/// the number of the box.
fn changed(change: impl Fn(&mut Row, usize, &mut Random)) -> String {
    let mut random = Random::new(43, 0);
    let mut boxes = Vec::new();

    for number in 0..4 {
        let mut rows = gas(&[(PION, 1500), (KAON, 500), (NEUTRON, 500)], &mut random);
        rows.iter_mut()
            .for_each(|row| change(row, number, &mut random));
        boxes.push(rows);
    }
    oscar2013(&boxes)
}

fn boost(row: &mut Row, velocity: DVec3) {
    let gamma = (1.0 - velocity.length_squared()).sqrt().recip();
    let frame = FourVector::new(gamma, gamma * velocity);

    row.momentum = FourVector::on_shell(row.mass, row.momentum)
        .out_of(frame, 1.0)
        .p;
}

fn reheat(row: &mut Row, temperature: f64, random: &mut Random) {
    row.momentum = thermal_row(row.pdg, row.mass, temperature, random).momentum;
}

#[test]
fn each_way_of_not_being_thermal_is_named() {
    type Change = fn(&mut Row, usize, &mut Random);

    let cases: [(&str, Change); 8] = [
        ("not isotropic", |row, _, _| {
            row.momentum = DVec3::Z * row.momentum.length().copysign(row.momentum.z);
        }),
        // Each box along another axis, so that all together are nearly isotropic.
        ("not isotropic", |row, number, _| {
            row.momentum[number % 3] *= 1.4
        }),
        ("the density varies", |row, _, _| row.position.x *= 0.5),
        ("the temperature varies", |row, _, random| {
            reheat(row, if row.position.y < 5.0 { 0.11 } else { 0.19 }, random);
        }),
        ("it flows", |row, _, _| {
            boost(row, 0.06 * (row.position - 5.0))
        }),
        ("slopes of π and K, K* are", |row, _, random| {
            if row.pdg == KAON.0 {
                reheat(row, 0.19, random);
            }
        }),
        // One pion in a hundred is very fast, and the rest are cooler so that the slopes agree.
        ("π spectrum bends up", |row, _, random| {
            if row.pdg == PION.0 {
                let temperature = if random.bernoulli(0.01) { 0.7 } else { 0.143 };
                reheat(row, temperature, random);
            }
        }),
        // All neutrons have the mean kinetic energy.
        ("N spectrum bends down", |row, _, _| {
            if row.pdg == NEUTRON.0 {
                row.momentum = 0.75 * row.momentum.normalize();
            }
        }),
    ];

    assert_eq!(finding(&changed(|_, _, _| {})).status, Status::Yes);
    for (words, change) in cases {
        let finding = finding(&changed(change));

        assert_eq!(finding.status, Status::No, "{words}: {finding:?}");
        assert!(finding.reason.contains(words), "{words}: {finding:?}");
    }
}

#[test]
fn a_moving_gas_is_measured_in_its_rest_frame() {
    let at_rest = report(&changed(|_, _, _| {}));
    assert_eq!(at_rest.measured_file.description.motion, None);

    let together = changed(|row, _, _| boost(row, DVec3::NEG_Y * 0.6));
    let apart = changed(|row, number, _| boost(row, DVec3::AXES[number % 3] * 0.6));

    for (text, motion) in [
        (together, "0.60 c along −y"),
        (apart, "in its own direction"),
    ] {
        let report = report(&text);
        let temperature = report.summary.temperature.unwrap().value;
        let density = report.summary.densities["pi"].value;

        // The same particles: they differ only in that their own random drift is taken out too.
        assert!((temperature / at_rest.summary.temperature.unwrap().value - 1.0).abs() < 0.002);
        assert!((density * 1.25 / 1.5 - 1.0).abs() < 0.01, "{density}");

        let finding = report.thermal.unwrap().finding;
        assert_eq!(finding.status, Status::Yes);
        assert!(finding.reason.contains(motion), "{finding:?}");
    }
}

#[test]
fn a_motion_that_no_box_shows_alone_is_found_in_all_together() {
    let mut random = Random::new(44, 0);
    let mut boxes: Vec<_> = (0..500)
        .map(|_| gas(&[(NEUTRON, 8)], &mut random))
        .collect();
    boxes
        .iter_mut()
        .flatten()
        .for_each(|row| boost(row, DVec3::X * 0.4));

    let temperature = report(&oscar2013(&boxes)).summary.temperature.unwrap();
    assert!(
        (temperature.value - TEMPERATURE).abs() < 4.0 * temperature.error,
        "{temperature}"
    );
}

/// A snapshot of a flowing gas, exp(−u·p/T) d³p, holds more of the particles that run with the
/// flow than a boosted list does. The docs state what that costs.
#[test]
fn a_snapshot_of_a_flowing_gas_comes_out_within_two_percent() {
    const SPEED: f64 = 0.5;
    let mut random = Random::new(45, 0);

    let mut rows = gas(&[(PION, 60_000), (NEUTRON, 20_000)], &mut random);
    rows.retain(|row| {
        let along = row.momentum.z / row.mass.hypot(row.momentum.length());
        random.bernoulli((1.0 + SPEED * along) / (1.0 + SPEED))
    });
    rows.iter_mut().for_each(|row| boost(row, DVec3::Z * SPEED));

    let report = report(&oscar2013(&[rows]));
    let temperature = report.summary.temperature.unwrap();
    assert!(
        (temperature.value / TEMPERATURE - 1.0).abs() < 0.02,
        "{temperature}"
    );
    assert_eq!(report.thermal.unwrap().finding.status, Status::Yes);
}

/// A box like SMASH's own example: 300 particles of many kinds, at 21 times.
#[test]
fn a_small_thermal_box_is_judged_thermal_nearly_always() {
    const FILES: usize = 200;
    let contents = [
        (PION, 120),
        (KAON, 60),
        (RHO, 25),
        ((221, 0.548), 50),
        (NEUTRON, 10),
        ((3122, 1.116), 15),
        ((-2112, 0.938), 20),
    ];
    let mut random = Random::new(46, 0);

    let mut file = || {
        let list_at = |step: u8| {
            list(
                "event 0 out",
                &at(5.0 * f64::from(step), gas(&contents, &mut random)),
            )
        };
        format!(
            "{HEADER}{}# event 0 end\n",
            (0..21).map(list_at).collect::<String>()
        )
    };
    let others = (0..FILES)
        .filter(|_| finding(&file()).status != Status::Yes)
        .count();

    // The limit on false alarms is 5%. More than twice that would come by chance once in 1000.
    println!("{others} of {FILES} were not judged thermal");
    assert!(others <= FILES / 10, "{others}");
}
