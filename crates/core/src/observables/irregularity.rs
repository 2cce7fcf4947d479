//! How far a gas is from looking the same in every direction and at every place.
//!
//! In equilibrium the particles of an ideal gas are independent. So each measure here is a mean
//! over pairs of different particles, which is then zero. The box is cut into 3 × 3 × 3 cells.
//!
//! ```text
//! direction     ⟨P₂(cos θ)⟩ over all pairs, with θ between their momenta          = a²
//! density       pairs that share a cell, over the number by chance, less one      = ⟨δn²⟩ / n²
//! temperature   ⟨δw δw′⟩ / ⟨w⟩² over pairs in a cell, with w = p²/E                = ⟨δT²⟩ / T²
//! flow          ⟨u · u′⟩ / ⟨w⟩ over pairs in a cell, with u = p/√E
//! ```
//!
//! P₂ is Legendre's polynomial. The anisotropy a is 1 if all particles fly along one line. At any
//! mass ⟨w⟩ = 3T, and the last measure is the share of the pressure that is collective motion.
//! Pairs are taken within one snapshot, so it does not matter if each box has its lump elsewhere.

use derive_more::{Add, AddAssign, Mul};
use hadronbox_engine::kinematics::{DVec3, FourVector};
use serde::{Deserialize, Serialize};

use super::Estimate;

/// Along each edge. Two would not notice a lump in the middle.
const SLICES: usize = 3;
const CELLS: usize = SLICES * SLICES * SLICES;

/// A sum over ordered pairs of particles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, AddAssign, Mul)]
pub struct PairSum {
    pub sum: f64,
    pub pairs: f64,
    /// Of the sum, if the particles are independent.
    pub variance: f64,
}

/// The four measures, summed over snapshots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, Add, AddAssign, Mul)]
pub struct Irregularity {
    pub direction: PairSum,
    pub density: PairSum,
    pub temperature: PairSum,
    pub flow: PairSum,
}

/// Takes the particles of one snapshot. Squares of sums give the sums over pairs without a
/// double loop: Σ_{i≠j} xᵢ xⱼ = (Σ x)² − Σ x².
#[derive(Default)]
pub struct Survey {
    moving: f64,
    /// Of the unit vectors n of the momenta: Σ (n_x², n_y², n_z²) and Σ (n_x n_y, n_y n_z, n_z n_x).
    squares: DVec3,
    products: DVec3,
    cells: [Cell; CELLS],
}

#[derive(Clone, Copy, Default)]
struct Cell {
    count: f64,
    /// Σ w, Σ w² and Σ u.
    w: f64,
    w_squared: f64,
    u: DVec3,
}

impl PairSum {
    /// Of `pairs` terms that each have this variance. Every pair is counted in both orders.
    fn new(sum: f64, pairs: f64, variance_of_one: f64) -> Self {
        Self {
            sum,
            pairs,
            variance: 2.0 * pairs * variance_of_one,
        }
    }

    /// The mean of a pair. `independence` is the share of the snapshots that are independent.
    pub fn mean(&self, independence: f64) -> Option<Estimate> {
        let sum = Estimate::new(self.sum, (self.variance / independence).sqrt());
        (self.pairs > 0.0).then(|| sum.scaled(1.0 / self.pairs))
    }
}

impl Survey {
    /// `place` runs from 0 to 1 along each edge of the box. It is None if it is not known.
    #[inline]
    pub fn add(&mut self, momentum: FourVector, place: Option<DVec3>) {
        let p = momentum.p;
        let p_squared = p.length_squared();

        if p_squared > f64::MIN_POSITIVE {
            let scaled = p * (1.0 / p_squared);
            self.moving += 1.0;
            self.squares += scaled * p;
            self.products += scaled * DVec3::new(p.y, p.z, p.x);
        }

        if let Some(place) = place {
            let slice = |along: f64| ((along * SLICES as f64) as usize).min(SLICES - 1);
            let [x, y, z] = place.to_array().map(slice);
            let cell = &mut self.cells[(x * SLICES + y) * SLICES + z];

            let inverse_energy = 1.0 / momentum.e;
            let w = p_squared * inverse_energy;
            cell.count += 1.0;
            cell.w += w;
            cell.w_squared += w * w;
            cell.u += p * inverse_energy.sqrt();
        }
    }

    /// What the snapshot adds to the four measures.
    pub fn finish(&self) -> Irregularity {
        let count = self.total(|cell| cell.count);
        let all_pairs = count * (count - 1.0);
        let close_pairs = self.total(|cell| cell.count * (cell.count - 1.0));

        // By chance, one pair in CELLS shares a cell.
        let cells = CELLS as f64;
        let excess = cells * close_pairs - all_pairs;

        let mut irregularity = Irregularity {
            direction: self.direction(),
            density: PairSum::new(excess, all_pairs, cells - 1.0),
            ..Irregularity::default()
        };

        let mean = self.total(|cell| cell.w) / count;
        if mean > 1e-12 {
            let spread = self.total(|cell| cell.w_squared) / (count * mean * mean) - 1.0;
            let heat = self.total(|cell| {
                let deviation = cell.w / mean - cell.count;
                let own = cell.w_squared / (mean * mean) - 2.0 * cell.w / mean + cell.count;
                deviation * deviation - own
            });
            let flow = self.total(|cell| cell.u.length_squared() - cell.w) / mean;

            irregularity.temperature = PairSum::new(heat, close_pairs, spread * spread);
            irregularity.flow = PairSum::new(flow, close_pairs, 1.0 / 3.0);
        }
        irregularity
    }

    /// P₂ = (3 (n · n′)² − 1) / 2, whose variance is 1/5.
    fn direction(&self) -> PairSum {
        let pairs = self.moving * (self.moving - 1.0);
        let with_itself = self.moving;
        let cosines_squared =
            self.squares.length_squared() + 2.0 * self.products.length_squared() - with_itself;

        PairSum::new(1.5 * cosines_squared - 0.5 * pairs, pairs, 0.2)
    }

    fn total(&self, term: impl Fn(&Cell) -> f64) -> f64 {
        self.cells.iter().map(term).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::kinematics::{Random, boltzmann};

    const MASS: f64 = 0.138;

    /// One snapshot of pions at 150 MeV, each of whose places and momenta may be changed.
    fn survey(
        count: usize,
        random: &mut Random,
        change: fn(&mut DVec3, &mut DVec3),
    ) -> [Estimate; 4] {
        let mut survey = Survey::default();
        for _ in 0..count {
            let mut place = random.in_cube();
            let mut momentum = boltzmann::sample(MASS, 0.15, random);

            change(&mut place, &mut momentum);
            survey.add(FourVector::on_shell(MASS, momentum), Some(place));
        }

        let sums = survey.finish();
        [sums.direction, sums.density, sums.temperature, sums.flow].map(|it| it.mean(1.0).unwrap())
    }

    #[test]
    fn an_ideal_gas_gives_zero_with_the_stated_errors() {
        const SNAPSHOTS: usize = 3000;
        let mut random = Random::new(21, 0);
        let snapshots: Vec<_> = (0..SNAPSHOTS)
            .map(|_| survey(400, &mut random, |_, _| {}))
            .collect();

        for measure in 0..4 {
            let pulls = snapshots
                .iter()
                .map(|it| it[measure].value / it[measure].error);
            let mean = pulls.clone().sum::<f64>() / SNAPSHOTS as f64;
            let square = pulls.map(|pull| pull * pull).sum::<f64>() / SNAPSHOTS as f64;

            // Fixing ⟨w⟩ by the sample itself lowers one measure by 1/√(2 CELLS) of its error.
            let noise = 1.0 / (SNAPSHOTS as f64).sqrt();
            assert!(mean.abs() < 0.14 + 4.0 * noise, "{measure}: {mean}");
            assert!((square - 1.0).abs() < 10.0 * noise, "{measure}: {square}");
        }
    }

    #[test]
    fn beams_and_lumps_give_their_closed_forms() {
        let mut random = Random::new(22, 0);

        let [direction, ..] = survey(1000, &mut random, |_, momentum| {
            *momentum = DVec3::new(1.0, 2.0, -2.0) * momentum.x;
        });
        assert!((direction.value - 1.0).abs() < 1e-9);

        // All in a third of the box: n is three times its mean there, so ⟨δn²⟩/n² = 2.
        let [_, density, ..] = survey(20_000, &mut random, |place, _| place.y /= 3.0);
        assert!((density.value - 2.0).abs() < 9.0 * density.error);
    }
}
