//! Time correlations of a settled box, and the transport coefficients of Green and Kubo.
//!
//! Each coefficient is the integral of a correlation over the lag t. The first is the paper's
//! (Sasaki 2001, section 3.7):
//!
//! ```text
//! D = (1/3) ∫ ⟨v(0)·v(t)⟩ dt                      v    the velocity of one baryon
//! η = (V/T) ∫ ⟨π^xy(0) π^xy(t)⟩ dt                π^xy = Σ p_x v_y / V
//! κ = (h/T)² (V/3) ∫ ⟨J(0)·J(t)⟩ dt               J    = Σ B v / V
//! ```
//!
//! Here h = (ε + P)/n_B is the enthalpy per baryon. Only what particles carry in flight is counted.
//! Times are in fm/c, lengths in fm, and energies in GeV.

mod correlator;
mod dilute_gas;

use std::ops::AddAssign;

use roots::find_root_brent;
use serde::{Deserialize, Serialize};

pub use self::correlator::Correlator;
pub use self::dilute_gas::chapman_enskog;
use super::Tally;

/// Correlations are recorded for so many lags, from zero up.
const LAGS: usize = 160;
/// An integral ends at this many times its own correlation time. Beyond, it would gather only noise.
const WINDOW: f64 = 5.0;

/// Sums of products at one lag.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, derive_more::AddAssign)]
struct Products {
    /// v(0)·v(t), as the mean of the baryons.
    velocity: f64,
    /// V π^xy(0) π^xy(t), as the mean of the five shear components.
    stress: f64,
    /// V J(0)·J(t) / 3.
    current: f64,
    /// The baryons' mean squared displacement in flight.
    flown_sq: f64,
    /// The baryons' mean squared displacement with the shifts that reactions give them.
    moved_sq: f64,
}

/// Sums over time origins. Those of boxes with the same step add up.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Correlations {
    /// The time between lags.
    step: f64,
    /// How many time origins were summed.
    origins: f64,
    /// The baryons' mean speed at each origin, summed.
    speeds: f64,
    lags: Vec<Products>,
    /// A snapshot of the box at each origin.
    pub tally: Tally,
}

/// The integral of a correlation C over its window.
struct Integral {
    value: f64,
    /// The lag at which the recorded part of it ends.
    last_lag: usize,
    /// Whether the window reaches past the recorded lags.
    is_extrapolated: bool,
}

impl Correlations {
    /// How many are recorded.
    pub const LAGS: usize = LAGS;

    /// The time within which the stress forgets itself, in fm/c.
    pub fn stress_time(&self) -> f64 {
        self.integral(|sums| sums.stress).value * self.origins / self.lags[0].stress
    }

    /// ⟨v(0)·v(t)⟩, each value after its lag t.
    pub fn velocity(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.curve(|sums| sums.velocity)
    }

    /// V ⟨π^xy(0) π^xy(t)⟩ in GeV²/fm³, each value after its lag t.
    pub fn stress(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.curve(|sums| sums.stress)
    }

    /// The baryons' mean squared displacement in flight, in fm², each value after its lag t.
    pub fn displacement(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.curve(|sums| sums.flown_sq)
    }

    /// D in fm, from the velocity correlation.
    pub fn diffusion(&self) -> f64 {
        self.integral(|sums| sums.velocity).value / 3.0
    }

    /// D in fm of the net baryon number, in a gas without any. Unlike the velocity correlation, the
    /// current's outlives each baryon:
    ///
    /// ```text
    /// D = ∫ V ⟨J^x(0) J^x(t)⟩ dt / (n_baryons + n_antibaryons)
    /// ```
    pub fn baryon_number_diffusion(&self) -> f64 {
        let families = self.tally.families.iter();
        let carriers: f64 = families.map(|sums| sums.charges.baryon.abs()).sum();

        self.integral(|sums| sums.current).value * self.tally.volume / carriers
    }

    /// τ_B in fm/c, such that D = ⟨v²⟩ τ_B / 3.
    pub fn relaxation_time(&self) -> f64 {
        3.0 * self.diffusion() * self.origins / self.lags[0].velocity
    }

    /// ⟨|v|⟩ of the baryons, in units of c.
    pub fn mean_speed(&self) -> f64 {
        self.speeds / self.origins
    }

    /// D = (1/6) d⟨Δx²⟩/dt in fm, where the recorded integral of the velocity correlation ends.
    pub fn diffusion_by_displacement(&self, with_shifts: bool) -> f64 {
        let displacement = |lag: usize| {
            let sums = &self.lags[lag];
            (if with_shifts {
                sums.moved_sq
            } else {
                sums.flown_sq
            }) / self.origins
        };

        // A central difference over half the window has little noise, and the curve is straight.
        let end = self
            .integral(|sums| sums.velocity)
            .last_lag
            .clamp(1, LAGS - 2);
        let reach = (end / 4).clamp(1, LAGS - 1 - end);

        let growth = displacement(end + reach) - displacement(end - reach);
        growth / (2.0 * reach as f64 * self.step) / 6.0
    }

    /// P/n, which for a Boltzmann gas is the temperature, in GeV.
    pub fn temperature(&self) -> f64 {
        self.tally.pressure() * self.tally.volume / self.tally.particles()
    }

    /// η in GeV/fm².
    pub fn viscosity(&self) -> f64 {
        self.integral(|sums| sums.stress).value / self.temperature()
    }

    /// κ in fm⁻². The total momentum is zero, so the heat current is −h times the baryon current.
    pub fn heat_conductivity(&self) -> f64 {
        let tally = &self.tally;
        let enthalpy = (tally.energy_density() + tally.pressure()) / tally.baryon_density();

        (enthalpy / self.temperature()).powi(2) * self.integral(|sums| sums.current).value
    }

    /// Whether D, η or κ rests in part on an exponential tail, because its correlation outlasts the
    /// recorded lags. A longer step between samples cures that.
    pub fn is_extrapolated(&self) -> bool {
        self.integral(|sums| sums.velocity).is_extrapolated
            || self.integral(|sums| sums.stress).is_extrapolated
            || self.integral(|sums| sums.current).is_extrapolated
    }

    fn curve(&self, read: fn(&Products) -> f64) -> impl Iterator<Item = (f64, f64)> + '_ {
        let lags = self.lags.iter().enumerate();
        lags.map(move |(lag, sums)| (lag as f64 * self.step, read(sums) / self.origins))
    }

    /// The trapezoid rule, up to the first lag t with t ≥ [`WINDOW`] · τ(t), where
    /// τ(t) = ∫₀ᵗ C dt / C(0) is the correlation time so far.
    fn integral(&self, read: fn(&Products) -> f64) -> Integral {
        let at_zero = read(&self.lags[0]);
        let scale = self.step / self.origins;

        let mut area = 0.0;
        for lag in 1..LAGS {
            area += 0.5 * (read(&self.lags[lag - 1]) + read(&self.lags[lag]));

            if lag as f64 * at_zero >= WINDOW * area {
                return Integral {
                    value: area * scale,
                    last_lag: lag,
                    is_extrapolated: false,
                };
            }
        }

        let last_lag = LAGS - 1;
        let value = area * scale * tail_factor(area / (last_lag as f64 * at_zero));
        Integral {
            value,
            last_lag,
            is_extrapolated: true,
        }
    }
}

/// The integral of an exponential over its whole window, divided by that over the recorded lags.
/// The `mean` of C/C(0) over those lags says how many correlation times x they span:
///
/// ```text
/// mean = (1 − e⁻ˣ) / x      factor = (1 − exp(−WINDOW)) / (1 − e⁻ˣ)
/// ```
///
/// It is not a number if they span less than one, since most of the integral would be a guess.
fn tail_factor(mean: f64) -> f64 {
    let covered = |x: f64| -(-x).exp_m1();

    match find_root_brent(1.0, WINDOW, |x| covered(x) / x - mean, &mut 1e-9) {
        Ok(x) => covered(WINDOW) / covered(x),
        Err(_) => f64::NAN,
    }
}

impl AddAssign<&Self> for Correlations {
    fn add_assign(&mut self, other: &Self) {
        self.step = other.step;
        self.origins += other.origins;
        self.speeds += other.speeds;
        self.tally += &other.tally;

        self.lags.resize(other.lags.len(), Products::default());
        for (sum, term) in self.lags.iter_mut().zip(&other.lags) {
            *sum += *term;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The velocity correlation exp(−t/τ), recorded up to 39.75 fm/c.
    fn exponential(time: f64) -> Correlations {
        let step = 0.25;
        let products = |lag| Products {
            velocity: (-(lag as f64) * step / time).exp(),
            ..Products::default()
        };

        let lags = (0..LAGS).map(products).collect();
        Correlations {
            step,
            origins: 1.0,
            lags,
            ..Correlations::default()
        }
    }

    #[test]
    fn a_correlation_that_outlasts_the_lags_is_completed_and_says_so() {
        for (time, outlasts) in [(3.0, false), (7.5, false), (8.5, true), (30.0, true)] {
            let correlations = exponential(time);
            let in_window = time * (1.0 - (-WINDOW).exp());

            assert!(
                (correlations.relaxation_time() / in_window - 1.0).abs() < 2e-3,
                "{time}"
            );
            assert_eq!(correlations.is_extrapolated(), outlasts);
        }
    }

    #[test]
    fn a_correlation_that_has_hardly_fallen_gives_no_coefficient() {
        assert!(exponential(100.0).diffusion().is_nan());
    }
}
