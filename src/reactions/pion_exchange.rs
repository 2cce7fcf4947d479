//! The matrix element of pp → nΔ⁺⁺ by one-pion exchange (Dmitriev, Sushkov and Gaarde, 1986).

use std::f64::consts::PI;

use super::energy_table::EnergyGrid;
use crate::hadrons::{HadronTable, MAX_MASS};
use crate::kinematics::{HBAR_C_SQ, Random, cm_momentum};

/// The πNN and πNΔ couplings.
const F_NUCLEON: f64 = 1.008;
const F_DELTA: f64 = 2.202;
/// The scale of the off-shell correction, in GeV.
const KAPPA: f64 = 0.2;
const ANGLES: usize = 16;
const MASSES: usize = 48;

#[derive(Debug)]
pub struct PionExchange {
    nucleon: f64,
    pion: f64,
    delta: f64,
    cutoff: f64,
    grid: EnergyGrid,
    /// The angular mean by √s and Δ mass. Both directions read this table.
    means: Vec<[f64; MASSES + 1]>,
    /// The highest of each row.
    highest: Vec<f64>,
}

/// The forward hemisphere, cut into slices that narrow towards the peak.
struct Slices {
    weights: [f64; ANGLES],
    steepness: f64,
}

impl PionExchange {
    pub fn new(hadrons: &HadronTable, cutoff: f64) -> Self {
        let [nucleon, pion, delta] =
            [hadrons.nucleon, hadrons.pion, hadrons.delta].map(|id| hadrons.species[id].pole_mass);
        let grid = EnergyGrid { threshold: 2.0 * nucleon + pion, points: 128 };
        let mut exchange = Self { nucleon, pion, delta, cutoff, grid, means: Vec::new(), highest: Vec::new() };
        let row = |sqrt_s: f64| {
            std::array::from_fn(|index| {
                let mass = nucleon + pion + index as f64 * exchange.mass_step();
                exchange.slices(sqrt_s, mass.min(sqrt_s - nucleon)).weights.iter().sum::<f64>()
            })
        };
        exchange.means = grid.energies().map(row).collect();
        exchange.highest = exchange.means.iter().map(|row| row.iter().copied().fold(0.0, f64::max)).collect();
        exchange
    }

    /// |M|²/16π averaged over angles, in mb GeV², for a Δ of this mass.
    #[inline]
    pub fn mean(&self, sqrt_s: f64, mass: f64) -> f64 {
        let (row, up) = self.grid.locate(sqrt_s);
        let place = ((mass - self.nucleon - self.pion) / self.mass_step()).max(0.0);
        let column = (place as usize).min(MASSES - 1);
        let along = |row: &[f64; MASSES + 1]| row[column] + (place - column as f64) * (row[column + 1] - row[column]);
        (1.0 - up) * along(&self.means[row]) + up * along(&self.means[row + 1])
    }

    /// A bound on [`Self::mean`] over all masses.
    pub fn ceiling(&self, sqrt_s: f64) -> f64 {
        let (row, _) = self.grid.locate(sqrt_s);
        self.highest[row].max(self.highest[row + 1])
    }

    /// The cosine of the angle by which each baryon is turned, from 0 to 1.
    pub fn sample_cosine(&self, sqrt_s: f64, mass: f64, random: &mut Random) -> f64 {
        let Slices { weights, steepness } = self.slices(sqrt_s, mass);
        let slice = random.pick(weights.iter().sum(), weights.into_iter().enumerate()).unwrap_or(0);
        let w = (slice as f64 + random.uniform()) / ANGLES as f64;
        1.0 - w / (1.0 + steepness * (1.0 - w))
    }

    fn mass_step(&self) -> f64 {
        (MAX_MASS - self.nucleon - self.pion) / MASSES as f64
    }

    fn slices(&self, sqrt_s: f64, mass: f64) -> Slices {
        let m = self.nucleon;
        let (before, after) = (cm_momentum(sqrt_s, m, m), cm_momentum(sqrt_s, m, mass));
        let t_span = 2.0 * before * after;
        let t_forward = (2.0 * m * m - sqrt_s * (m * m + after * after).sqrt() + t_span).min(0.0);
        let steepness = t_span / (self.cutoff * self.cutoff - t_forward);
        let weights = std::array::from_fn(|slice| {
            let w = (slice as f64 + 0.5) / ANGLES as f64;
            let squeeze = 1.0 + steepness * (1.0 - w);
            let t = t_forward - t_span * w / squeeze;
            let u = 3.0 * m * m + mass * mass - sqrt_s * sqrt_s - t;
            let width = (1.0 + steepness) / (squeeze * squeeze * ANGLES as f64);
            self.matrix_element_sq(t, u, mass).max(0.0) * width * HBAR_C_SQ / (16.0 * PI)
        });
        Slices { weights, steepness }
    }

    fn matrix_element_sq(&self, t: f64, u: f64, mass: f64) -> f64 {
        let square = |x: f64| x * x;
        let m = self.nucleon;
        let (sum, gap) = (mass + m, mass - m);
        let propagator = |t: f64| {
            let q_sq = |delta: f64| square((delta * delta + m * m - t) / (2.0 * delta)) - m * m;
            let off_shell = (q_sq(self.delta) + square(KAPPA)) / (q_sq(mass) + square(KAPPA));
            let form_factor = (square(self.cutoff) - square(self.pion)) / (square(self.cutoff) - t);
            square(form_factor) * off_shell.sqrt() / (t - square(self.pion))
        };
        let direct = |t: f64| t * (t - square(gap)) * square(square(sum) - t) / (3.0 * square(mass));
        let split = sum * gap;
        let interference = ((t * u + split * (t + u) - square(square(mass)) + square(square(m)))
            * (t * u + m * sum * split)
            - (t * u - square(sum) * (t + u) + square(square(sum))) * (t * u - m * gap * split) / 3.0)
            / (2.0 * square(mass));
        let (d_t, d_u) = (propagator(t), propagator(u));
        square(2.0 * m * F_NUCLEON * F_DELTA / square(self.pion))
            * (d_t * d_t * direct(t) + d_u * d_u * direct(u) + d_t * d_u * interference)
    }
}
