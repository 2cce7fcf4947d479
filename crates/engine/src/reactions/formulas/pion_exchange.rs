//! The matrix element of pp → nΔ⁺⁺ by one-pion exchange (Dmitriev, Sushkov and Gaarde, 1986).
//!
//! Either proton can emit the pion, so there are two diagrams, with the momentum transfers t and u.
//! With m the nucleon's mass and M that of the Δ, the square averaged over spins is
//!
//! ```text
//! |M|² = (2m f f* / m_π²)² · (D(t)² X(t) + D(u)² X(u) + D(t) D(u) Y(t, u))
//! ```
//!
//! The functions below give D, X and Y. Masses are in GeV, and t and u in GeV².

use std::f64::consts::PI;

use super::energy_table::EnergyGrid;
use crate::hadrons::{HadronTable, MAX_MASS, SpeciesId};
use crate::kinematics::{HBAR_C_SQ, Random, cm_momentum};

/// The πNN coupling f.
const F_NUCLEON: f64 = 1.008;
/// The πNΔ coupling f*.
const F_DELTA: f64 = 2.202;
/// κ, the scale of the correction for a Δ off its pole, in GeV.
const KAPPA: f64 = 0.2;
/// The steps of the table in angle, in the Δ's mass and in √s.
const ANGLES: usize = 16;
const MASSES: usize = 48;
const ENERGIES: usize = 128;

/// The matrix element, and a table of its mean over angles. Both directions read that table.
pub struct PionExchange {
    amplitude: Amplitude,
    grid: EnergyGrid,
    /// By √s, then by the Δ's mass.
    means: Vec<[f64; MASSES + 1]>,
    /// The highest of each row.
    highest: Vec<f64>,
}

/// The pole masses and the cutoff Λ, in GeV.
struct Amplitude {
    nucleon: f64,
    pion: f64,
    delta: f64,
    cutoff: f64,
}

/// The forward hemisphere, cut into slices that narrow towards the peak. With w uniform in [0, 1],
///
/// ```text
/// 1 − cos θ = w / (1 + steepness · (1 − w))
/// ```
struct Slices {
    /// What each slice adds to the mean of |M|²/16π, in mb GeV².
    weights: [f64; ANGLES],
    steepness: f64,
}

impl PionExchange {
    /// `cutoff` is Λ, in GeV.
    pub fn new(hadrons: &HadronTable, delta: SpeciesId, cutoff: f64) -> Self {
        let amplitude = Amplitude {
            nucleon: hadrons.species[hadrons.nucleon].pole_mass,
            pion: hadrons.species[hadrons.pion].pole_mass,
            delta: hadrons.species[delta].pole_mass,
            cutoff,
        };
        let Amplitude { nucleon, pion, .. } = amplitude;

        let row = |sqrt_s: f64| {
            std::array::from_fn(|column| {
                let mass = nucleon + pion + column as f64 * amplitude.mass_step();
                amplitude
                    .slices(sqrt_s, mass.min(sqrt_s - nucleon))
                    .weights
                    .iter()
                    .sum()
            })
        };
        let grid = EnergyGrid {
            threshold: 2.0 * nucleon + pion,
            points: ENERGIES,
        };
        let means: Vec<[f64; MASSES + 1]> = grid.energies().map(row).collect();
        let highest = means
            .iter()
            .map(|row| row.iter().copied().fold(0.0, f64::max))
            .collect();

        Self {
            amplitude,
            grid,
            means,
            highest,
        }
    }

    /// |M|²/16π averaged over angles, in mb GeV², for a Δ of this mass.
    #[inline]
    pub fn mean(&self, sqrt_s: f64, mass: f64) -> f64 {
        let Amplitude { nucleon, pion, .. } = self.amplitude;
        let (row, upwards) = self.grid.locate(sqrt_s);

        let place = ((mass - nucleon - pion) / self.amplitude.mass_step()).max(0.0);
        let column = (place as usize).min(MASSES - 1);
        let along = |row: &[f64; MASSES + 1]| {
            row[column] + (place - column as f64) * (row[column + 1] - row[column])
        };

        (1.0 - upwards) * along(&self.means[row]) + upwards * along(&self.means[row + 1])
    }

    /// A bound on [`Self::mean`] over all masses.
    pub fn highest_mean(&self, sqrt_s: f64) -> f64 {
        let (row, _) = self.grid.locate(sqrt_s);
        self.highest[row].max(self.highest[row + 1])
    }

    /// The cosine of the angle by which each baryon is turned, from 0 to 1.
    pub fn sample_cosine(&self, sqrt_s: f64, mass: f64, random: &mut Random) -> f64 {
        let Slices { weights, steepness } = self.amplitude.slices(sqrt_s, mass);
        let slice = random
            .pick(weights.iter().sum(), weights.into_iter().enumerate())
            .unwrap_or(0);

        let w = (slice as f64 + random.uniform()) / ANGLES as f64;
        1.0 - w / (1.0 + steepness * (1.0 - w))
    }
}

impl Amplitude {
    fn mass_step(&self) -> f64 {
        (MAX_MASS - self.nucleon - self.pion) / MASSES as f64
    }

    /// The backward hemisphere is the mirror image, since the two protons are alike.
    fn slices(&self, sqrt_s: f64, mass: f64) -> Slices {
        let m = self.nucleon;
        let before = cm_momentum(sqrt_s, m, m);
        let after = cm_momentum(sqrt_s, m, mass);

        // t = t_forward − t_span (1 − cos θ)
        let t_span = 2.0 * before * after;
        let t_forward = (2.0 * m * m - sqrt_s * (m * m + after * after).sqrt() + t_span).min(0.0);
        let steepness = t_span / (self.cutoff * self.cutoff - t_forward);

        let weights = std::array::from_fn(|slice| {
            let w = (slice as f64 + 0.5) / ANGLES as f64;
            let squeeze = 1.0 + steepness * (1.0 - w);
            let width = (1.0 + steepness) / (squeeze * squeeze * ANGLES as f64);

            // s + t + u is the sum of the four squared masses.
            let t = t_forward - t_span * w / squeeze;
            let u = 3.0 * m * m + mass * mass - sqrt_s * sqrt_s - t;

            self.squared(t, u, mass).max(0.0) * width * HBAR_C_SQ / (16.0 * PI)
        });

        Slices { weights, steepness }
    }

    /// |M|², which has no unit.
    fn squared(&self, t: f64, u: f64, mass: f64) -> f64 {
        let coupling = 2.0 * self.nucleon * F_NUCLEON * F_DELTA / square(self.pion);
        let d_t = self.propagator(t, mass);
        let d_u = self.propagator(u, mass);

        let diagrams = d_t * d_t * self.direct(t, mass) + d_u * d_u * self.direct(u, mass);
        square(coupling) * (diagrams + d_t * d_u * self.interference(t, u, mass))
    }

    /// The pion's propagator, with a form factor F at each of its two ends:
    ///
    /// ```text
    /// D(t) = F(t)² √Z / (t − m_π²),      F(t) = (Λ² − m_π²) / (Λ² − t)
    ///    Z = (q²(M_pole) + κ²) / (q²(M) + κ²)
    /// ```
    ///
    /// q(M) is the pion's momentum in the rest frame of a Δ of mass M.
    fn propagator(&self, t: f64, mass: f64) -> f64 {
        let m = self.nucleon;
        let q_sq = |delta: f64| square((delta * delta + m * m - t) / (2.0 * delta)) - m * m;

        let off_pole = (q_sq(self.delta) + square(KAPPA)) / (q_sq(mass) + square(KAPPA));
        let form_factor = (square(self.cutoff) - square(self.pion)) / (square(self.cutoff) - t);

        square(form_factor) * off_pole.sqrt() / (t - square(self.pion))
    }

    /// The spin sum of one diagram: X(t) = t (t − (M − m)²) ((M + m)² − t)² / 3M².
    fn direct(&self, t: f64, mass: f64) -> f64 {
        let sum = mass + self.nucleon;
        let gap = mass - self.nucleon;

        t * (t - square(gap)) * square(square(sum) - t) / (3.0 * square(mass))
    }

    /// The spin sum of the interference of the two diagrams:
    ///
    /// ```text
    /// 2M² Y = (tu + (M² − m²)(t + u) − M⁴ + m⁴) (tu + m (M + m)(M² − m²))
    ///       − (tu − (M + m)² (t + u) + (M + m)⁴) (tu − m (M − m)(M² − m²)) / 3
    /// ```
    fn interference(&self, t: f64, u: f64, mass: f64) -> f64 {
        let m = self.nucleon;
        let sum = mass + m;
        let gap = mass - m;
        let squares = sum * gap;

        let first = (t * u + squares * (t + u) - square(square(mass)) + square(square(m)))
            * (t * u + m * sum * squares);
        let second =
            (t * u - square(sum) * (t + u) + square(square(sum))) * (t * u - m * gap * squares);

        (first - second / 3.0) / (2.0 * square(mass))
    }
}

fn square(x: f64) -> f64 {
    x * x
}
