//! Seeded runs of the released models keep their particles, bit for bit and on every platform.
//!
//! If one of these fails, saved scenarios no longer give the particles that they gave. New physics
//! needs a new model or a switch, and never a new number here.

use hadronbox::{Scenario, Simulation};

const EVERY_INTERVENTION: &str = "
    volume = 300
    interventions = [
        { at = 3, off = 'multi-particle' },
        { at = 5, heat = 1.4 },
        { at = 8, off = 'r-npi:Delta/backward' },
        { at = 11, expand = 1.7 },
        { at = 14, inject_pions = 31 },
        { at = 17, on = 'all' },
        { at = 20, inject_nucleon = 25 },
    ]";

const LISTED: &str = "
    volume = 27
    start.particles = [
        [2212, 0.938, [0.5, 1.0, 1.0], [2.5, 0.0, 0.1]],
        [2112, 0.9396, [2.5, 1.2, 1.0], [-2.5, 0.1, 0.0]],
        [2224, 1.25, [1.0, 2.0, 2.0], [0.0, 0.3, 0.0]],
        [113, 0.7, [2.0, 0.5, 2.5], [0.1, 0.0, -0.4]],
    ]";

/// FNV-1a over all that a user can read of the particles of box 1 at `time`.
fn fingerprint(model: &str, keys: &str, time: f64) -> u64 {
    let scenario = Scenario::from_toml(&format!("model = '{model}'\nseed = 5\n{keys}")).unwrap();
    let mut simulation = Simulation::new(&scenario, 1).unwrap();
    simulation.advance_to(time);

    let mut words = vec![simulation.reactions()];
    for particle in simulation.particles() {
        words.extend([particle.id, particle.pdg as u64]);
        words.extend([particle.mass, particle.energy].map(f64::to_bits));
        words.extend(particle.momentum.map(f64::to_bits));
        words.extend(particle.position.map(f64::to_bits));
    }

    let bytes = words.into_iter().flat_map(u64::to_le_bytes);
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

macro_rules! pinned {
    ($($name:ident: $model:literal, $keys:expr, $time:literal => $expected:literal;)*) => {$(
        #[test]
        fn $name() {
            let found = fingerprint($model, $keys, $time);
            assert_eq!(found, $expected, "{} is {found:#018x}", stringify!($name));
        }
    )*};
}

pinned! {
    b_default_box: "urasima-b", "", 100.0 => 0x2682_d88d_2dda_0ac1;
    b_small_hot_box: "urasima-b", "volume = 64\nenergy_density = 4", 60.0 => 0xc80a_3ac3_7b3f_7d53;
    b_large_box: "urasima-b",
        "volume = 12000\nenergy_density = 0.463",
        8.0 => 0x62ef_01b6_2ae8_0727;
    b_interventions: "urasima-b", EVERY_INTERVENTION, 30.0 => 0xca0c_264a_b1c7_6898;
    b_thermal_start: "urasima-b",
        "start = 'thermal'\nenergy_density = 0.463",
        30.0 => 0x8e9e_d364_5863_b053;
    b_thermal_mesons: "urasima-b",
        "start = 'thermal'\nbaryon_density = 0\nenergy_density = 0.2",
        30.0 => 0x4173_2829_0b15_68c3;
    b_thermal_small_and_cold: "urasima-b",
        "start = 'thermal'\nvolume = 20\nenergy_density = 0.16",
        30.0 => 0xc71c_9a47_8567_52f0;
    b_counted_start: "urasima-b",
        "volume = 216\nstart.counts = { p = 30, 'pi-' = 40, rho0 = 5 }",
        30.0 => 0xc31f_4ea9_48ab_35eb;
    b_listed_start: "urasima-b", LISTED, 60.0 => 0xd307_171e_c5f8_1bf3;
    b_absorption_limit: "urasima-b",
        "volume = 300\nabsorption_limit = 30",
        40.0 => 0xc8e9_9b43_0c21_0c89;
    b_constant_elastic: "urasima-b",
        "volume = 300\nelastic_cross_section = 25",
        30.0 => 0x5ee6_b5ab_6efa_9399;
    b_without_elastic: "urasima-b",
        "volume = 300\noff = ['elastic', 'nn-nr:Delta/forward']",
        30.0 => 0xe719_62ac_3f3d_acaa;
    b_nuclei: "urasima-b", "start.nuclei = {}", 40.0 => 0xdf1c_441b_71ff_4cb6;
    b_fast_heavy_nuclei: "urasima-b",
        "start.nuclei = { target = [197, 79], beam_momentum = 158 }",
        30.0 => 0x2bbb_4621_e7b2_0e2b;
    a_default_box: "urasima-a", "", 40.0 => 0x541d_a492_f91e_3bdf;
    a_interventions: "urasima-a", EVERY_INTERVENTION, 30.0 => 0x57d8_6117_d7ba_f3bd;
    a_thermal_start: "urasima-a",
        "start = 'thermal'\nenergy_density = 0.463",
        30.0 => 0xb1bd_f015_5d94_595f;
    a_nuclei: "urasima-a", "start.nuclei = {}", 40.0 => 0x9a33_7537_fb0d_cf5f;
    a_with_absorption: "urasima-a", "on = ['multi-absorption']", 20.0 => 0x63d7_a0b8_d7ce_2901;
    b_nuclei_with_absorption: "urasima-b",
        "start.nuclei = {}\non = ['multi-absorption']",
        40.0 => 0xf3f2_252e_fc5c_d027;
    full_interventions: "full", EVERY_INTERVENTION, 30.0 => 0x043b_1167_b40a_8e38;
    full_from_pions: "full", "temperature = 0.16\nstart = 'pions'", 30.0 => 0xf8c5_4877_6716_2c6e;
    full_from_antimatter: "full",
        "start.counts = { p = 100, anti-p = 80, anti-K0 = 5, 'K+' = 5 }",
        20.0 => 0x833e_0213_5aa9_0894;
    b_hubble: "urasima-b", "start = 'thermal'\nexpansion = 'hubble'", 30.0 => 0x2298_ae8c_c034_2511;
    full_bjorken: "full",
        "temperature = 0.16\ninterventions = [{ at = 5, expansion = 'bjorken', expansion_time = 4 }]",
        30.0 => 0x9d23_cabe_3dda_038e;
    b_quantum: "urasima-b", "statistics = 'quantum'\nstart = 'thermal'\non = ['multi-absorption']", 20.0 => 0x22db_9033_80e0_a754;
    full_quantum: "full", "statistics = 'quantum'\ntemperature = 0.16", 20.0 => 0x0747_d0aa_ecaf_9a36;
    b_sound_wave: "urasima-b", "sound_wave = 0.2", 10.0 => 0xde75_1231_0fde_b4d1;
    b_shock_tube: "urasima-b", "shock_tube = { density_ratio = 4, energy_ratio = 6 }", 10.0 => 0x7e52_adeb_b11a_7986;
    second_interventions: "full-2", EVERY_INTERVENTION, 30.0 => 0xf21d_1096_b914_3f68;
    second_quantum: "full-2", "statistics = 'quantum'\ntemperature = 0.16", 20.0 => 0x3a70_14f4_c850_a99f;
    second_nuclei: "full-2",
        "start.nuclei = { projectile = 'Cu', target = 'Au', beam_momentum = 80, frozen_fermi_motion = true }",
        200.0 => 0x5f1f_e72b_4466_cbc7;
}
