//! The forward peak with which two baryons scatter.

use crate::kinematics::{Random, cm_momentum_sq};

/// The slope B just above the onset, and its rise with ln √s, both in GeV⁻².
const SLOPE: f64 = 6.0;
const SHRINKAGE: f64 = 2.0;
/// At this energy above threshold, in GeV, B has half its size.
const ONSET: f64 = 0.27;

/// The cosine of the angle between a baryon's directions before and after, in the pair's frame:
///
/// ```text
/// dσ/dt ∝ exp(B t),      t = −2 q² (1 − cos θ)
/// B = (6 + 2 ln(√s / √s₀)) GeV⁻² · x⁶ / (1 + x⁶),      x = (√s − √s₀) / 0.27 GeV
/// ```
///
/// √s₀ is the threshold. Slow baryons scatter isotropically, and the peak narrows with energy. The
/// onset has the form that Cugnon, Mizutani and Vandermeulen (1981) gave for NN.
pub fn forward_cosine(sqrt_s: f64, masses: [f64; 2], random: &mut Random) -> f64 {
    let threshold = masses[0] + masses[1];
    let x = (sqrt_s - threshold) / ONSET;
    let x_6 = (x * x * x) * (x * x * x);
    let slope = (SLOPE + libm::log(sqrt_s / threshold) * SHRINKAGE) * x_6 / (1.0 + x_6);

    // The density of cos θ is exp(sharpness · cos θ), and its integral can be inverted.
    let sharpness = 2.0 * slope * cm_momentum_sq(sqrt_s, masses[0], masses[1]);
    if sharpness < 1e-9 {
        return 2.0 * random.uniform() - 1.0;
    }

    1.0 + libm::log1p(random.uniform() * libm::expm1(-2.0 * sharpness)) / sharpness
}
