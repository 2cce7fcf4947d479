//! Saved runs of version 1 open whole, go on and rewind exactly as they did when they were saved.

use crate::live::{Curves, Session};
use crate::scenario::Simulation;

/// FNV-1a.
fn hash(words: impl Iterator<Item = u64>) -> u64 {
    let bytes = words.flat_map(u64::to_le_bytes);
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// The particles of every box, the twin's included.
fn particles(session: &Session) -> u64 {
    let branches = [&session.main].into_iter().chain(&session.twin);
    let views = branches
        .flat_map(|branch| &branch.boxes)
        .flat_map(Simulation::particles);
    hash(views.flat_map(|particle| {
        let numbers = particle
            .position
            .into_iter()
            .chain(particle.momentum)
            .chain([particle.mass]);
        numbers
            .map(f64::to_bits)
            .chain([particle.id, particle.pdg as u64])
    }))
}

/// The times, the six families' densities and the temperatures of the run and of its twin.
fn curves(session: &Session) -> u64 {
    let snapshot = session.snapshot();
    let both: Vec<&Curves> = [&snapshot.main].into_iter().chain(&snapshot.twin).collect();
    let numbers = both
        .iter()
        .flat_map(|curves| curves.rows.iter())
        .flat_map(|row| {
            let densities = row.densities.iter().take(6).map(|density| density.value);
            let temperature = row.temperature.map(|temperature| temperature.value);
            densities.chain([row.time]).chain(temperature)
        });
    hash(numbers.map(f64::to_bits))
}

/// Both hashes as the file opens, after going on by 7 fm/c, and after a rewind to `earlier`.
fn course(name: &str, earlier: f64) -> [[u64; 2]; 3] {
    let mut session =
        Session::open(format!("../../tests/fixtures/{name}.hadronbox").as_ref()).unwrap();
    let saved_at = session.time();

    [saved_at, saved_at + 7.0, earlier].map(|time| {
        session.jump_towards(time);
        session.advance_to(time);
        [particles(&session), curves(&session)]
    })
}

#[test]
fn a_short_run_with_a_twin() {
    let found = course("saved-run-v1", 4.5);
    let released = [
        [0xd2d8_f8b9_9ad9_5433, 0x1a53_e1ce_80b4_edf4],
        [0x67bb_4cde_09f9_ff0c, 0xdee0_3f54_3f35_bfa0],
        [0xc979_be86_88c5_c95d, 0xdee0_3f54_3f35_bfa0],
    ];

    assert_eq!(found, released, "{found:#x?}");
}

#[test]
fn a_rewound_run_with_interventions_a_twin_and_a_followed_particle() {
    let found = course("saved-run-v1-eventful", 16.0);
    let released = [
        [0x2c42_6581_40cf_1b13, 0x7977_9779_a4f5_26c4],
        [0x27f6_1ee4_1b70_88d7, 0xf879_90bc_a91e_75cb],
        [0x3066_9e91_0ed4_4471, 0xf879_90bc_a91e_75cb],
    ];

    assert_eq!(found, released, "{found:#x?}");
}

#[test]
fn a_run_of_urasima_a() {
    let found = course("saved-run-v1-urasima-a", 2.0);
    let released = [
        [0x1121_0441_ef00_cf2c, 0x644a_54d3_85a1_afa9],
        [0x511b_ab19_a95f_f32a, 0xc175_cfdd_fc12_61f0],
        [0x0fd6_6f09_561e_02e1, 0xc175_cfdd_fc12_61f0],
    ];

    assert_eq!(found, released, "{found:#x?}");
}

#[test]
fn a_nuclear_collision() {
    let found = course("saved-run-v1-nuclei", 3.0);
    let released = [
        [0x15d9_2670_2c33_27b4, 0x8f72_c62c_deca_69a7],
        [0x7d4a_613c_eb6d_ad58, 0x56b3_ebec_2f8b_cb1a],
        [0x56d7_14a3_0ac7_0073, 0x56b3_ebec_2f8b_cb1a],
    ];

    assert_eq!(found, released, "{found:#x?}");
}
