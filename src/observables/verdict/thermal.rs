//! Thermal equilibrium: the inverse slopes of all species agree (Sasaki 2001, section 3.3).

use super::{Estimate, Evidence, Finding, Gap, VAGUE, judge_worst, relative_difference};
use crate::hadrons::FamilyId;

/// Two inverse slopes may differ by this fraction in a large box.
const ALLOWED: f64 = 0.02;
/// In a box of N particles, they may differ by this over N besides.
const ALLOWED_TIMES_N: f64 = 1.5;
/// A family is alone if it has more than this share of all particles.
const ALONE: f64 = 0.9;

/// A thermometer whose inverse slope is sharp enough to judge by.
#[derive(Clone, Copy)]
struct Reading {
    family: FamilyId,
    /// In GeV.
    inverse_slope: Estimate,
}

/// `was_met` says whether the last answer was yes.
pub fn judge(evidence: &Evidence, was_met: bool) -> Finding {
    let mut readings = Vec::new();
    for &family in evidence.sample.physics().families().thermometers() {
        let sharp = evidence
            .sample
            .slope(family)
            .filter(|slope| slope.error < VAGUE * slope.value);
        readings.extend(sharp.map(|inverse_slope| Reading {
            family,
            inverse_slope,
        }));
    }

    let mut gaps = Vec::new();
    for (index, later) in readings.iter().enumerate() {
        gaps.extend(
            readings[..index]
                .iter()
                .map(|earlier| disagreement(evidence, earlier, later)),
        );
    }
    if let [only] = &readings[..] {
        gaps.extend(bend(evidence, only));
    }

    judge_worst(gaps, was_met).unwrap_or_else(Finding::too_few_particles)
}

fn allowed(evidence: &Evidence) -> f64 {
    ALLOWED + ALLOWED_TIMES_N * evidence.finite_size()
}

fn disagreement(evidence: &Evidence, a: &Reading, b: &Reading) -> Gap {
    let families = evidence.sample.physics().families();
    let fraction = relative_difference(a.inverse_slope, b.inverse_slope);
    let percent = Estimate::new(fraction.value.abs(), fraction.error).scaled(100.0);

    let reason = format!(
        "slopes of {} and {} differ by {percent:.1}%",
        families[a.family].symbol, families[b.family].symbol
    );
    Gap {
        fraction,
        allowed: allowed(evidence),
        reason,
    }
}

/// A lone species has no other to agree with, but its spectrum must be an exponential. Only then
/// does the mean kinetic energy over the spectrum equal the inverse slope.
fn bend(evidence: &Evidence, reading: &Reading) -> Option<Gap> {
    let sample = evidence.sample;
    let families = sample.physics().families();

    let is_alone = sample.total().family(reading.family).count > ALONE * sample.total().particles();
    let error = 1.0 / sample.independent(reading.family).sqrt();
    if !is_alone || error >= VAGUE {
        return None;
    }

    let mean = evidence
        .histograms
        .spectrum_mean(families.thermometer_index(reading.family)?)?;
    let fraction = Estimate::new(mean / reading.inverse_slope.value - 1.0, error);

    let symbol = &families[reading.family].symbol;
    let reason = format!(
        "the {symbol} spectrum bends by {:.1}%",
        fraction.scaled(100.0)
    );
    Some(Gap {
        fraction,
        allowed: allowed(evidence),
        reason,
    })
}
