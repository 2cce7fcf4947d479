//! The multi-chain model against the distributions in the paper's appendix A.3.

use super::report::Report;
use crate::kinematics::{DVec3, FourVector, Random};
use crate::observables::Estimate;
use crate::reactions::kind::Entrance;
use crate::reactions::multi_chain::{self, leading_momenta, secondary_momentum};
use crate::studies::paper::physics;

fn mean(values: &[f64]) -> Estimate {
    let (count, mean) = (
        values.len() as f64,
        values.iter().sum::<f64>() / values.len() as f64,
    );
    Estimate::new(
        mean,
        values
            .iter()
            .map(|value| (value - mean).powi(2))
            .sum::<f64>()
            .sqrt()
            / count,
    )
}

/// `levels` are values put through their own cumulative distribution, so they must be uniform.
fn is_uniform(report: &mut Report, name: &str, levels: &[f64]) {
    for power in 1..=3 {
        let moments: Vec<f64> = levels
            .iter()
            .map(|level| f64::from(power + 1) * level.powi(power))
            .collect();
        report.is_one(&format!("{name}, moment {power}"), mean(&moments), 0.0);
    }
}

fn transverse_level(momentum: DVec3, slope: f64) -> f64 {
    let scaled = slope * momentum.truncate().length();
    1.0 - (1.0 + scaled) * (-scaled).exp()
}

fn distributions(report: &mut Report) {
    let (physics, mut random, count) = (
        physics(),
        Random::new(10, 0),
        report.effort(20_000, 400_000),
    );
    let parameters = &physics.parameters.multi_chain;
    let light_cone = |sqrt_s: f64| 0.5 * sqrt_s + (0.25 * sqrt_s * sqrt_s - 0.938 * 0.938).sqrt();
    let leaders: Vec<FourVector> = (0..count)
        .map(|_| leading_momenta(parameters, [0.938; 2], 10.0, &mut random)[0])
        .collect();
    is_uniform(
        report,
        "x",
        &leaders
            .iter()
            .map(|each| (each.e + each.p.z) / light_cone(10.0))
            .collect::<Vec<_>>(),
    );
    let levels: Vec<f64> = leaders
        .iter()
        .map(|each| transverse_level(each.p, parameters.nucleon_slope))
        .collect();
    is_uniform(report, "nucleon pT", &levels);

    let pions: Vec<FourVector> = (0..count)
        .map(|_| secondary_momentum(parameters, 0.138, 12.0, &mut random))
        .collect();
    let levels: Vec<f64> = pions
        .iter()
        .map(|each| transverse_level(each.p, parameters.pion_slope))
        .collect();
    is_uniform(report, "pion pT", &levels);
    let rapidity_level = |pion: &FourVector| {
        // The integral of 1 − a cosh y, which is the paper's distribution at β = 1.
        let share = 2.0 * pion.p.truncate().length().hypot(0.138) / 12.0;
        let (integral, limit) = (|y: f64| y - share * y.sinh(), (1.0 / share).acosh());
        0.5 + 0.5 * integral((pion.p.z / pion.e).atanh()) / integral(limit)
    };
    is_uniform(
        report,
        "y",
        &pions.iter().map(rapidity_level).collect::<Vec<_>>(),
    );

    // Whole events conserve four-momentum as well, which bends the distributions a little.
    let proton = physics
        .hadrons
        .at_pole(physics.hadrons.find_state("p").unwrap());
    let entrance = Entrance {
        physics,
        hadrons: [proton; 2],
        sqrt_s: 17.0,
    };
    let (mut fractions, mut transverse) = (Vec::new(), Vec::new());
    for _ in 0..count / 4 {
        let products = multi_chain::draw(&entrance, 3, &mut random).unwrap();
        let momenta: Vec<DVec3> = products.iter().map(|product| product.momentum).collect();
        assert!(momenta.len() >= 5);
        fractions.push(
            2.0 * (FourVector::on_shell(0.938, momenta[0]).e + momenta[0].z) / light_cone(17.0),
        );
        transverse.extend(
            momenta[2..]
                .iter()
                .map(|p| 0.5 * parameters.pion_slope * p.truncate().length()),
        );
    }
    report.is_one("events at 17 GeV, ⟨x⟩ over 1/2", mean(&fractions), 0.1);
    report.is_one(
        "events at 17 GeV, pion ⟨pT⟩ over 2/B",
        mean(&transverse),
        0.1,
    );
}

quick_and_full!(distributions);
