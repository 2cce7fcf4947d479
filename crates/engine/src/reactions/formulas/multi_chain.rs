//! The products of one multi-particle event, by the multi-chain model (Sasaki 2001, appendix A.3).
//!
//! Each of the two *leading particles* keeps a fraction x of its light-cone momentum. What they
//! leave is the *blob*, which emits pions until its mass is used up. So the multiplicity needs no
//! parameter of its own. All is in GeV, in the pair's frame, with z along the first partner.

use crate::hadrons::{Hadron, HadronTable};
use crate::kinematics::{DVec3, FourVector, Random, cm_momentum, remove_drift, scale_to_energy};
use crate::reactions::kind::{Entrance, Product};
use crate::reactions::model::parameters::ChainParameters;

/// Close to threshold hardly any draw of x and pT fits. After this many, the energy is shared
/// isotropically.
const TRIES: usize = 500;

/// The two leading particles, then at least `fewest` pions. None if the energy is too low for that.
pub fn draw(entrance: &Entrance, fewest: usize, random: &mut Random) -> Option<Vec<Product>> {
    let table = &entrance.physics.hadrons;
    let parameters = &entrance.physics.parameters.multi_chain;
    let pion_mass = table.species[table.pion].pole_mass;

    let momenta = momenta(parameters, entrance, pion_mass, fewest, random)?;
    let hadrons = share_charge(
        table,
        parameters,
        entrance.hadrons,
        momenta.len() - 2,
        random,
    );

    // Only the pions are new, and need time to form.
    let products =
        hadrons
            .into_iter()
            .zip(momenta)
            .enumerate()
            .map(|(index, (hadron, momentum))| Product {
                hadron,
                momentum,
                formation_time: if index < 2 {
                    0.0
                } else {
                    parameters.formation_time
                },
            });
    Some(products.collect())
}

/// Momenta that add up to (√s, 0).
fn momenta(
    parameters: &ChainParameters,
    entrance: &Entrance,
    pion_mass: f64,
    fewest: usize,
    random: &mut Random,
) -> Option<Vec<DVec3>> {
    let sqrt_s = entrance.sqrt_s;
    let leading_masses = entrance.masses();
    let lightest_blob = fewest as f64 * pion_mass;
    if sqrt_s <= leading_masses[0] + leading_masses[1] + lightest_blob {
        return None;
    }

    let fitting = (0..TRIES).find_map(|_| {
        let leaders = leading_momenta(parameters, leading_masses, sqrt_s, random);
        let blob = FourVector::new(sqrt_s, DVec3::ZERO) - leaders[0] - leaders[1];
        (blob.e > 0.0 && blob.mass() > lightest_blob * 1.000_001).then_some((leaders, blob))
    });

    let mut momenta: Vec<DVec3> = match fitting {
        Some((leaders, blob)) => {
            let pions = emit_pions(parameters, pion_mass, fewest, blob, random);
            leaders.iter().map(|leader| leader.p).chain(pions).collect()
        }
        None => (0..2 + fewest)
            .map(|_| random.direction() * random.gamma(2))
            .collect(),
    };

    let mut masses = leading_masses.to_vec();
    masses.resize(momenta.len(), pion_mass);

    // After a draw that fitted, this only removes rounding, unless the blob gave a single pion.
    remove_drift(&mut momenta);
    scale_to_energy(&mut momenta, &masses, sqrt_s).then_some(momenta)
}

/// The momenta of the pions into which a blob turns.
fn emit_pions(
    parameters: &ChainParameters,
    pion_mass: f64,
    fewest: usize,
    blob: FourVector,
    random: &mut Random,
) -> Vec<DVec3> {
    let blob_mass = blob.mass();
    let mut momenta: Vec<DVec3> = Vec::new();
    let mut sum = FourVector::default();

    while (momenta.len() + 1) as f64 * pion_mass < blob_mass {
        let next = secondary_momentum(parameters, pion_mass, blob_mass, random);

        // Stop at the number of pions whose joint mass is nearest to the blob's.
        let overshoots = (sum + next).mass() - blob_mass > blob_mass - sum.mass();
        if overshoots && momenta.len() >= fewest {
            break;
        }

        sum = sum + next;
        momenta.push(next.p);
    }

    // In their own frame, scale them to the blob's mass exactly. Then give them the blob's motion.
    let on_shell = |momentum: DVec3| FourVector::on_shell(pion_mass, momentum);
    for momentum in &mut momenta {
        *momentum = on_shell(*momentum).into_frame(sum, sum.mass()).p;
    }

    let count = momenta.len();
    if count > 1 && scale_to_energy(&mut momenta, &vec![pion_mass; count], blob_mass) {
        momenta
            .into_iter()
            .map(|momentum| on_shell(momentum).out_of(blob, blob_mass).p)
            .collect()
    } else {
        vec![blob.p / count as f64; count]
    }
}

/// The leading particles and `pions` pions with random charges, on condition that the total charge
/// is conserved.
fn share_charge(
    table: &HadronTable,
    parameters: &ChainParameters,
    incoming: [Hadron; 2],
    pions: usize,
    random: &mut Random,
) -> Vec<Hadron> {
    let charge = |hadrons: &[Hadron]| -> i32 {
        hadrons
            .iter()
            .map(|each| table.charges_of(each.state).electric)
            .sum()
    };

    let pion_states = &table.species[table.pion].states;

    loop {
        let mut hadrons = incoming.to_vec();

        for leader in &mut hadrons {
            let state = &table.states[leader.state];
            let is_nucleon = table.listed_species(state.species) == table.nucleon;

            if is_nucleon && random.bernoulli(parameters.charge_exchange) {
                leader.state = table.species[state.species].states[1 - state.member];
            }
        }
        for _ in 0..pions {
            hadrons.push(table.at_pole(pion_states[random.index(pion_states.len())]));
        }

        if charge(&hadrons) == charge(&incoming) {
            return hadrons;
        }
    }
}

/// A momentum in the xy plane, from dN/dpT ∝ pT exp(−B pT). `slope` is B, in 1/GeV.
fn transverse_momentum(slope: f64, random: &mut Random) -> DVec3 {
    let (x, y) = random.in_disc();
    DVec3::new(x, y, 0.0).normalize() * (random.gamma(2) / slope)
}

/// The two leading particles, the first along +z. Each keeps the fraction x of its light-cone
/// momentum p⁺ = E + |p_z|, with
///
/// ```text
/// P(x) = α x^(α − 1)
/// ```
pub fn leading_momenta(
    parameters: &ChainParameters,
    masses: [f64; 2],
    sqrt_s: f64,
    random: &mut Random,
) -> [FourVector; 2] {
    let incoming = cm_momentum(sqrt_s, masses[0], masses[1]);

    [(masses[0], 1.0), (masses[1], -1.0)].map(|(mass, sign)| {
        let fraction = libm::pow(1.0 - random.uniform(), 1.0 / parameters.alpha);
        let transverse = transverse_momentum(parameters.nucleon_slope, random);

        // On the mass shell, p⁺ p⁻ = m² + pT².
        let plus = fraction * (incoming + (mass * mass + incoming * incoming).sqrt());
        let minus = (mass * mass + transverse.length_squared()) / plus;

        FourVector::new(
            0.5 * (plus + minus),
            transverse.with_z(0.5 * sign * (plus - minus)),
        )
    })
}

/// One pion in the frame of a blob of mass √ŝ, with the transverse mass mT and the rapidity y:
///
/// ```text
/// dN/dy ∝ (1 − 2 mT cosh y / √ŝ)^β
/// ```
pub fn secondary_momentum(
    parameters: &ChainParameters,
    mass: f64,
    blob_mass: f64,
    random: &mut Random,
) -> FourVector {
    let transverse = transverse_momentum(parameters.pion_slope, random);
    let transverse_mass = (mass * mass + transverse.length_squared()).sqrt();
    let share = 2.0 * transverse_mass / blob_mass;

    // A pion that takes half of the blob has no room for rapidity.
    let mut cosh_y = 1.0;
    if share < 0.999 {
        let largest_y = libm::acosh(1.0 / share);
        cosh_y = loop {
            let cosh_y = libm::cosh(largest_y * random.uniform());
            if random.bernoulli(libm::pow(
                (1.0 - share * cosh_y) / (1.0 - share),
                parameters.beta,
            )) {
                break cosh_y;
            }
        };
    }

    let sign = if random.bernoulli(0.5) { 1.0 } else { -1.0 };
    let along = sign * transverse_mass * (cosh_y * cosh_y - 1.0).sqrt();
    FourVector::new(transverse_mass * cosh_y, transverse.with_z(along))
}
