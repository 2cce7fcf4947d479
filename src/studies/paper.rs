//! The inputs and results in N. Sasaki, "A Study of the Thermodynamic Properties of a Hot, Dense
//! Hadron Gas Using an Event Generator" (2001). Units are GeV and fm.

use std::sync::Arc;

use crate::hadrons::{Family, FamilyId};
use crate::reactions::{GroupId, Model, Physics};

/// The paper's model, URASiMA-B.
pub fn physics() -> &'static Arc<Physics> {
    Model::UrasimaB.physics()
}

/// One of the paper's six families, by its key.
pub fn family_named(key: &str) -> FamilyId {
    physics()
        .families()
        .named(key)
        .expect("the studies name only the paper's families")
}

/// The symbol and the colour of a family.
pub fn described(family: FamilyId) -> &'static Family {
    &physics().families()[family]
}

/// The paper's six families.
pub fn families() -> Vec<FamilyId> {
    physics().families().in_table().collect()
}

/// N, Δ(1232), π and ρ.
pub fn thermometers() -> Vec<FamilyId> {
    physics().families().thermometers().to_vec()
}

/// The group of multi-particle production.
pub fn multi_particle() -> GroupId {
    let found = physics().groups.position(|group| group.is_irreversible());
    found.expect("the paper's model has multi-particle production")
}

/// n_B in the boxes of 1000 fm³.
pub const DENSITIES: [f64; 3] = [0.157, 0.231, 0.315];
/// Each volume with its three baryon densities.
pub const VOLUMES: [(f64, [f64; 3]); 4] = [
    (64.0, [0.156, 0.234, 0.313]),
    (128.0, [0.156, 0.234, 0.313]),
    (216.0, DENSITIES),
    (1000.0, DENSITIES),
];
/// ε of the three ensembles of 64 fm³.
pub const ENSEMBLES: [f64; 3] = [0.313, 0.625, 0.938];

/// By ensemble, then for N, Δ(1232), π and ρ: τ and its error. What the paper calls Δ there is the
/// sum of all baryon resonances, which mirrors N.
pub const RELAXATION_TIMES: [[Option<(f64, f64)>; 4]; 3] = [
    [Some((7.1, 0.4)), None, Some((9.2, 0.3)), Some((21.2, 0.7))],
    [Some((9.8, 0.5)), None, Some((13.3, 0.3)), Some((44.9, 1.0))],
    [
        Some((10.6, 0.6)),
        None,
        Some((18.6, 0.4)),
        Some((68.5, 1.3)),
    ],
];
/// By density: b and ε₀ of P = b (ε − ε₀), with their errors.
pub const PRESSURE_FITS: [[(f64, f64); 2]; 3] = [
    [(0.2171, 0.0009), (0.1163, 0.0026)],
    [(0.2122, 0.0008), (0.1633, 0.0023)],
    [(0.2083, 0.0007), (0.2188, 0.0021)],
];
/// T, and S/N_B with its error, at the lowest density.
pub const ENTROPIES: [(f64, (f64, f64)); 2] = [(0.150, (18.6, 0.2)), (0.170, (29.2, 0.1))];
/// The highest temperature that the paper reaches.
pub const HOTTEST: f64 = 0.170;
/// The temperatures at which it gives the baryon ratios, at the middle density.
pub const RATIO_TEMPERATURES: [f64; 3] = [0.125, 0.153, 0.169];

/// The ε that the paper runs in this volume, at the first, second or third of its densities.
pub fn energy_densities(volume: f64, row: usize) -> Vec<f64> {
    let mut all = [0.25, 0.3, 0.37, 0.463, 0.556, 0.648, 0.741, 0.833]
        [if volume == 216.0 { 2 } else { row }..]
        .to_vec();
    if volume == 64.0 && row == 0 {
        all.extend(ENSEMBLES);
        all.sort_by(f64::total_cmp);
    }
    all
}

/// n_B and ε of the equation of state.
pub fn grid() -> impl Iterator<Item = (f64, f64)> {
    (0..3).flat_map(|row| {
        energy_densities(1000.0, row)
            .into_iter()
            .map(move |energy| (DENSITIES[row], energy))
    })
}
