//! The multi-chain model against the distributions of Sasaki (2001, appendix A.3).
//!
//! With the paper's α = β = 1, they are
//!
//! ```text
//! dN/dx   = 1                            the light-cone fraction that a leading particle keeps
//! dN/dp_T ∝ p_T exp(−B p_T)              the transverse momentum of any particle
//! dN/dy   ∝ 1 − 2 m_T cosh y / √ŝ        the rapidity of a pion in a blob of mass √ŝ
//! ```
//!
//! Each draw is put through its own cumulative distribution. That gives its *level*, which must be
//! uniform between 0 and 1.

use hadronbox_engine::hadrons::Hadron;
use hadronbox_engine::kinematics::{DVec3, FourVector, Random, cm_momentum};
use hadronbox_engine::reactions::formulas::multi_chain::{
    self, leading_momenta, secondary_momentum,
};
use hadronbox_engine::reactions::kind::Entrance;
use hadronbox_engine::reactions::{Model, Physics};

use super::report::{CheckReport, Tolerance};
use super::statistics::mean_of_draws;

/// Conserving four-momentum lowers ⟨x⟩ and the pions' ⟨p_T⟩ by 1.3% at 17 GeV.
const AFTER_CONSERVATION: Tolerance = Tolerance {
    allowance: 0.015,
    largest_error: 0.005,
};

/// The moments of a uniform level are ⟨levelⁿ⟩ = 1/(n + 1).
fn check_is_uniform(
    report: &mut CheckReport,
    name: &str,
    levels: impl Iterator<Item = f64> + Clone,
) {
    for power in 1..=3 {
        let scaled = |level: f64| f64::from(power + 1) * level.powi(power);
        let moments: Vec<f64> = levels.clone().map(scaled).collect();

        let tolerance = Tolerance {
            allowance: 0.0,
            largest_error: 0.005,
        };
        report.is_one(
            &format!("{name}, moment {power}"),
            mean_of_draws(&moments),
            tolerance,
        );
    }
}

fn transverse(momentum: DVec3) -> f64 {
    momentum.truncate().length()
}

/// ```text
/// 1 − (1 + B p_T) exp(−B p_T)
/// ```
fn transverse_level(momentum: DVec3, slope: f64) -> f64 {
    let scaled = slope * transverse(momentum);
    1.0 - (1.0 + scaled) * (-scaled).exp()
}

/// With a = 2 m_T/√ŝ, the integral of dN/dy is y − a sinh y, and y ends where a cosh y = 1.
fn rapidity_level(pion: FourVector, pion_mass: f64, blob_mass: f64) -> f64 {
    let a = 2.0 * transverse(pion.p).hypot(pion_mass) / blob_mass;
    let integral = |rapidity: f64| rapidity - a * rapidity.sinh();

    let rapidity = (pion.p.z / pion.e).atanh();
    let highest = (1.0 / a).acosh();
    0.5 + 0.5 * integral(rapidity) / integral(highest)
}

/// x: the E + p_z of a leading particle, over what it had before it met one of the same `mass`.
fn light_cone_fraction(leader: FourVector, mass: f64, sqrt_s: f64) -> f64 {
    let before = 0.5 * sqrt_s + cm_momentum(sqrt_s, mass, mass);
    (leader.e + leader.p.z) / before
}

fn proton(physics: &Physics) -> Hadron {
    let hadrons = &physics.hadrons;
    hadrons.at_pole(hadrons.state_with_charge(hadrons.nucleon, 1).unwrap())
}

fn check_leaders(report: &mut CheckReport, physics: &Physics, draws: usize, random: &mut Random) {
    const SQRT_S: f64 = 10.0;
    let parameters = &physics.parameters.multi_chain;
    let mass = proton(physics).mass;

    let draw = |_| leading_momenta(parameters, [mass; 2], SQRT_S, random)[0];
    let leaders: Vec<FourVector> = (0..draws).map(draw).collect();

    let levels = leaders
        .iter()
        .map(|leader| light_cone_fraction(*leader, mass, SQRT_S));
    check_is_uniform(report, "x", levels);

    let levels = leaders
        .iter()
        .map(|leader| transverse_level(leader.p, parameters.nucleon_slope));
    check_is_uniform(report, "nucleon pT", levels);
}

fn check_pions(report: &mut CheckReport, physics: &Physics, draws: usize, random: &mut Random) {
    const BLOB_MASS: f64 = 12.0;
    let parameters = &physics.parameters.multi_chain;
    let mass = physics.hadrons.species[physics.hadrons.pion].pole_mass;

    let draw = |_| secondary_momentum(parameters, mass, BLOB_MASS, random);
    let pions: Vec<FourVector> = (0..draws).map(draw).collect();

    let levels = pions
        .iter()
        .map(|pion| transverse_level(pion.p, parameters.pion_slope));
    check_is_uniform(report, "pion pT", levels);

    let levels = pions
        .iter()
        .map(|pion| rapidity_level(*pion, mass, BLOB_MASS));
    check_is_uniform(report, "y", levels);
}

/// Whole reactions also conserve four-momentum, which bends the distributions a little.
fn check_whole_reactions(
    report: &mut CheckReport,
    physics: &Physics,
    draws: usize,
    random: &mut Random,
) {
    const SQRT_S: f64 = 17.0;
    const FEWEST_PIONS: usize = 3;

    let proton = proton(physics);
    let entrance = Entrance {
        physics,
        hadrons: [proton; 2],
        sqrt_s: SQRT_S,
    };
    let mean_transverse = 2.0 / physics.parameters.multi_chain.pion_slope;

    let mut fractions = Vec::new();
    let mut transverse_momenta = Vec::new();
    for _ in 0..draws {
        let products = multi_chain::draw(&entrance, FEWEST_PIONS, random).unwrap();
        let (leaders, pions) = products.split_at(2);
        assert!(pions.len() >= FEWEST_PIONS);

        let leader = FourVector::on_shell(proton.mass, leaders[0].momentum);
        fractions.push(light_cone_fraction(leader, proton.mass, SQRT_S));
        transverse_momenta.extend(pions.iter().map(|pion| transverse(pion.momentum)));
    }

    let ratio = mean_of_draws(&fractions).scaled(2.0);
    report.is_one("pp at 17 GeV, ⟨x⟩ over 1/2", ratio, AFTER_CONSERVATION);

    let ratio = mean_of_draws(&transverse_momenta).scaled(1.0 / mean_transverse);
    report.is_one(
        "pp at 17 GeV, pion ⟨pT⟩ over 2/B",
        ratio,
        AFTER_CONSERVATION,
    );
}

fn distributions(report: &mut CheckReport) {
    let physics = Model::UrasimaB.physics();
    let mut random = Random::new(10, 0);
    let draws = report.effort(100_000, 400_000);

    check_leaders(report, physics, draws, &mut random);
    check_pions(report, physics, draws, &mut random);
    check_whole_reactions(report, physics, draws / 4, &mut random);
}

quick_and_full!(distributions);
