//! A nucleus as free nucleons: a Woods-Saxon density with local Fermi motion.

use std::f64::consts::PI;

use super::Particle;
use crate::hadrons::HadronTable;
use crate::kinematics::{DVec3, FourVector, HBAR_C, Random, remove_drift};

/// The surface thickness, in fm.
const DIFFUSENESS: f64 = 0.54;
/// The two nuclei's nucleons count as the products of these reactions, so that those of one
/// nucleus pass through each other until they are struck.
pub const TAGS: [u64; 2] = [u64::MAX, u64::MAX - 1];

/// The half-density radius in fm (Bohr and Mottelson); zero for a single nucleon.
pub fn radius(nucleons: u32) -> f64 {
    let root = libm::cbrt(f64::from(nucleons));
    if nucleons > 1 {
        1.12 * root - 0.86 / root
    } else {
        0.0
    }
}

/// Nucleons around the origin, moving along z with `rapidity`.
pub fn build(
    hadrons: &HadronTable,
    [nucleons, protons]: [u32; 2],
    rapidity: f64,
    random: &mut Random,
) -> Vec<Particle> {
    let radius = radius(nucleons);
    let shape = |r: f64| 1.0 / (1.0 + libm::exp((r - radius) / DIFFUSENESS));
    let central = 0.75 * f64::from(nucleons)
        / (PI * radius * (radius * radius + PI * PI * DIFFUSENESS * DIFFUSENESS).max(1.0));
    let draw = |_| loop {
        let r = (radius + 6.0 * DIFFUSENESS) * libm::cbrt(random.uniform());
        if nucleons == 1 {
            break (DVec3::ZERO, DVec3::ZERO);
        } else if random.chance(shape(r)) {
            let fermi_momentum = HBAR_C * libm::cbrt(1.5 * PI * PI * central * shape(r));
            break (
                random.direction() * r,
                random.direction() * fermi_momentum * libm::cbrt(random.uniform()),
            );
        }
    };
    let (mut positions, mut momenta): (Vec<DVec3>, Vec<DVec3>) = (0..nucleons).map(draw).unzip();
    remove_drift(&mut positions);
    remove_drift(&mut momenta);
    let frame = FourVector::new(libm::cosh(rapidity), DVec3::Z * libm::sinh(rapidity));
    let nucleon = |((index, position), momentum): ((u32, DVec3), DVec3)| {
        let hadron =
            hadrons.at_pole(hadrons.species[hadrons.nucleon].states[usize::from(index < protons)]);
        let boosted = FourVector::on_shell(hadron.mass, momentum).out_of(frame, 1.0);
        Particle::new(
            hadron,
            boosted.p,
            position.with_z(position.z / frame.e),
            0.0,
        )
    };
    (0..).zip(positions).zip(momenta).map(nucleon).collect()
}

impl Particle {
    /// A nucleon of a nucleus that nothing has struck.
    pub fn is_spectator(&self) -> bool {
        TAGS.contains(&self.reaction)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hadrons::TableFile;

    #[test]
    fn copper_has_its_measured_size_and_fermi_motion() {
        let (table, mut random) = (
            HadronTable::new(&TableFile::builtin()).unwrap(),
            Random::new(13, 0),
        );
        let nucleons: Vec<Particle> = (0..200)
            .flat_map(|_| build(&table, [63, 29], 0.0, &mut random))
            .collect();
        let rms = |square: fn(&Particle) -> f64| {
            (nucleons.iter().map(square).sum::<f64>() / nucleons.len() as f64).sqrt()
        };
        // The charge radius of 3.88 fm (Angeli and Marinova, 2013), less the proton's own 0.84 fm.
        assert!((rms(|each| each.origin.length_squared()) / 3.79 - 1.0).abs() < 0.03);
        assert!((0.16..0.19).contains(&rms(|each| each.momentum.p.length_squared())));
    }
}
