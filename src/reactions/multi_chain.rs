//! Multi-particle production by the multi-chain model (Sasaki 2001, appendix A.3).
//!
//! Each leading particle keeps a fraction x of its light-cone momentum. What they leave is the
//! blob, which emits pions until its mass is used up, so the multiplicity needs no parameter of
//! its own.

use super::parameters::ChainParameters;
use super::{Model, Physics};
use crate::hadrons::{Family, Hadron, HadronTable};
use crate::kinematics::{DVec3, FourVector, Random, remove_drift, scale_to_energy};

/// Close to threshold hardly any draw of x and pT fits. After this many, the energy is shared
/// isotropically.
const TRIES: usize = 500;

/// The products of one event in the pair's frame: the two leading particles, then the pions.
/// The lists are reused from event to event.
#[derive(Clone, Debug, Default)]
pub struct Chain {
    pub hadrons: Vec<Hadron>,
    pub momenta: Vec<DVec3>,
    masses: Vec<f64>,
}

impl Chain {
    /// Draws an event for `pair`, whose first member moves along the unit vector `axis`.
    /// Returns false if the energy is too low for the fewest pions that the model allows.
    #[must_use]
    pub fn draw(
        &mut self,
        physics: &Physics,
        model: Model,
        pair: [Hadron; 2],
        sqrt_s: f64,
        axis: DVec3,
        random: &mut Random,
    ) -> bool {
        let (hadrons, parameters) = (&physics.hadrons, &physics.parameters.multi_chain);
        let pion = hadrons.species[hadrons.pion].pole_mass;
        let fewest = if model == Model::UrasimaA { 1 } else { 3 };
        let leading = pair.map(|hadron| hadron.mass);
        let least_blob = fewest as f64 * pion;
        if sqrt_s <= leading[0] + leading[1] + least_blob {
            return false;
        }
        self.momenta.clear();
        let drawn = (0..TRIES).find_map(|_| {
            let leaders = leading_momenta(parameters, leading, sqrt_s, random);
            let blob = FourVector::new(sqrt_s, DVec3::ZERO) - leaders[0] - leaders[1];
            (blob.e > 0.0 && blob.mass() > least_blob * 1.000_001).then_some((leaders, blob))
        });
        match drawn {
            Some((leaders, blob)) => {
                self.emit(parameters, pion, fewest, blob, random);
                self.momenta.splice(0..0, leaders.map(|leader| leader.p));
            }
            None => self.momenta.extend((0..2 + fewest).map(|_| random.direction() * random.gamma(2))),
        }
        self.masses.clear();
        self.masses.extend(leading);
        self.masses.resize(self.momenta.len(), pion);
        // This only removes rounding, unless the blob gave a single pion.
        remove_drift(&mut self.momenta);
        if !scale_to_energy(&mut self.momenta, &self.masses, sqrt_s) {
            return false;
        }
        let (x, y) = axis.any_orthonormal_pair();
        self.momenta.iter_mut().for_each(|p| *p = x * p.x + y * p.y + axis * p.z);
        self.share_charge(hadrons, parameters, pair, random);
        true
    }

    /// Fills `momenta` with the blob's pions.
    fn emit(&mut self, parameters: &ChainParameters, pion: f64, fewest: usize, blob: FourVector, random: &mut Random) {
        let blob_mass = blob.mass();
        let mut sum = FourVector::default();
        while (self.momenta.len() + 1) as f64 * pion < blob_mass {
            let next = secondary_momentum(parameters, pion, blob_mass, random);
            // Stop at the count whose mass is nearest to the blob's.
            if self.momenta.len() >= fewest && (sum + next).mass() - blob_mass > blob_mass - sum.mass() {
                break;
            }
            sum = sum + next;
            self.momenta.push(next.p);
        }
        self.masses.clear();
        self.masses.resize(self.momenta.len(), pion);
        self.momenta.iter_mut().for_each(|p| *p = FourVector::on_shell(pion, *p).into_frame(sum, sum.mass()).p);
        if self.momenta.len() > 1 && scale_to_energy(&mut self.momenta, &self.masses, blob_mass) {
            self.momenta.iter_mut().for_each(|p| *p = FourVector::on_shell(pion, *p).out_of(blob, blob_mass).p);
        } else {
            let share = blob.p / self.momenta.len() as f64;
            self.momenta.fill(share);
        }
    }

    /// Gives the pions random charges, on condition that the total is conserved.
    fn share_charge(
        &mut self,
        hadrons: &HadronTable,
        parameters: &ChainParameters,
        pair: [Hadron; 2],
        random: &mut Random,
    ) {
        let charge =
            |all: &[Hadron]| all.iter().map(|hadron| hadrons.states[hadron.state].charges.electric).sum::<i32>();
        let nucleons = &hadrons.species[hadrons.nucleon].states;
        let pions = &hadrons.species[hadrons.pion].states;
        loop {
            self.hadrons.clear();
            self.hadrons.extend(pair);
            for leader in &mut self.hadrons {
                if hadrons.states[leader.state].family == Family::Nucleon && random.chance(parameters.charge_exchange) {
                    leader.state = nucleons.start + nucleons.end - 1 - leader.state;
                }
            }
            let count = self.momenta.len() - 2;
            self.hadrons.extend((0..count).map(|_| hadrons.at_pole(pions.start + random.index(pions.len()))));
            if charge(&self.hadrons) == charge(&pair) {
                return;
            }
        }
    }
}

/// A transverse momentum from pT exp(−B pT), in the xy plane.
fn transverse_momentum(slope: f64, random: &mut Random) -> DVec3 {
    let (x, y) = random.in_disc();
    DVec3::new(x, y, 0.0).normalize() * (random.gamma(2) / slope)
}

/// The two leading particles, the first along +z, each with P(x) = α x^(α − 1).
pub fn leading_momenta(
    parameters: &ChainParameters,
    masses: [f64; 2],
    sqrt_s: f64,
    random: &mut Random,
) -> [FourVector; 2] {
    let incoming = crate::kinematics::cm_momentum(sqrt_s, masses[0], masses[1]);
    [(masses[0], 1.0), (masses[1], -1.0)].map(|(mass, sign)| {
        let fraction = libm::pow(1.0 - random.uniform(), 1.0 / parameters.alpha);
        let along = fraction * (incoming + (mass * mass + incoming * incoming).sqrt());
        let across = transverse_momentum(parameters.nucleon_slope, random);
        let against = (mass * mass + across.length_squared()) / along;
        FourVector::new(0.5 * (along + against), across.with_z(0.5 * sign * (along - against)))
    })
}

/// One pion in the blob's frame, with dN/dy ∝ (1 − 2 mT cosh y / √ŝ)^β.
pub fn secondary_momentum(parameters: &ChainParameters, mass: f64, blob_mass: f64, random: &mut Random) -> FourVector {
    let across = transverse_momentum(parameters.pion_slope, random);
    let transverse_mass = (mass * mass + across.length_squared()).sqrt();
    let share = 2.0 * transverse_mass / blob_mass;
    let mut cosh = 1.0;
    if share < 0.999 {
        let limit = libm::acosh(1.0 / share);
        cosh = loop {
            let cosh = libm::cosh(limit * random.uniform());
            if random.chance(libm::pow((1.0 - share * cosh) / (1.0 - share), parameters.beta)) {
                break cosh;
            }
        };
    }
    let sign = if random.chance(0.5) { 1.0 } else { -1.0 };
    FourVector::new(transverse_mass * cosh, across.with_z(sign * transverse_mass * (cosh * cosh - 1.0).sqrt()))
}
