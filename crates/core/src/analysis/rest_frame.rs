//! Whether a gas moves, and the frame in which it does not.
//!
//! The rest frame is the one in which the total momentum P vanishes. Particles of a gas at rest
//! have random directions, so along each axis P is a sum of random terms, and
//!
//! ```text
//! χ² = Σ_axes P² / Σ p²
//! ```
//!
//! has three degrees of freedom. The gas moves if that is far too large for chance.

use hadronbox_engine::kinematics::{DVec3, FourVector};

use crate::formats::lists::Row;

/// A gas at rest has a larger χ² once in 700,000 times.
const SIGNIFICANT: f64 = 30.0;
/// As a fraction of the speed of light. A slower motion changes no temperature by 0.2%.
const SLOWEST: f64 = 0.02;
/// A faster gas has too little mass to have a rest frame that can be computed.
const FASTEST: f64 = 0.999_999;

/// The frame of a gas that moves.
#[derive(Clone, Copy, Debug)]
pub struct RestFrame {
    /// The four-velocity u = γ (1, v).
    four_velocity: FourVector,
}

/// Sums over particles, from which their motion follows.
#[derive(Default)]
pub struct MomentumSums {
    total: FourVector,
    squares: DVec3,
}

impl RestFrame {
    /// In the file's frame, as a fraction of the speed of light.
    pub fn velocity(self) -> DVec3 {
        self.four_velocity.velocity()
    }

    /// γ. The particles of a volume V in the file's frame fill γV in this one.
    pub fn lorentz_factor(self) -> f64 {
        self.four_velocity.e
    }

    /// A four-momentum of the file, as it is seen here.
    pub fn boost(self, momentum: FourVector) -> FourVector {
        momentum.into_frame(self.four_velocity, 1.0)
    }

    /// The frame of one box: its own if it moves even in the `common` frame of the file's boxes.
    pub fn of_box(rows: &[Row], common: Option<Self>) -> Option<Self> {
        let mut in_file = MomentumSums::default();
        let mut in_common = MomentumSums::default();

        for row in rows {
            let momentum = FourVector::on_shell(row.mass, row.momentum);
            in_file.add(momentum, row.weight);
            in_common.add(common.map_or(momentum, |it| it.boost(momentum)), row.weight);
        }

        if in_common.is_moving() {
            in_file.frame()
        } else {
            common
        }
    }
}

impl MomentumSums {
    /// Counts a particle of this weight.
    pub fn add(&mut self, momentum: FourVector, weight: f64) {
        let weighted = momentum.p * weight;

        self.total = self.total + FourVector::new(momentum.e * weight, weighted);
        self.squares += weighted * weighted;
    }

    /// None unless they move significantly.
    pub fn significant_frame(&self) -> Option<RestFrame> {
        self.frame().filter(|_| self.is_moving())
    }

    fn is_moving(&self) -> bool {
        let squares = self.squares.max(DVec3::splat(f64::MIN_POSITIVE));
        let chi_squared = (self.total.p * self.total.p / squares).element_sum();

        chi_squared > SIGNIFICANT && self.total.velocity().length() > SLOWEST
    }

    fn frame(&self) -> Option<RestFrame> {
        let velocity = self.total.velocity();
        let gamma = (1.0 - velocity.length_squared()).sqrt().recip();

        (SLOWEST..FASTEST)
            .contains(&velocity.length())
            .then(|| RestFrame {
                four_velocity: FourVector::new(gamma, gamma * velocity),
            })
    }
}

/// Such as `0.51 c along z`.
pub fn name_motion(velocity: DVec3) -> String {
    const ALONG_AN_AXIS: f64 = 0.98;

    let speed = velocity.length();
    let direction = velocity / speed;
    let axis = direction.abs().max_position();

    if direction[axis].abs() < ALONG_AN_AXIS {
        let DVec3 { x, y, z } = direction;
        return format!("{speed:.2} c along ({x:.2}, {y:.2}, {z:.2})");
    }

    let sign = if direction[axis] < 0.0 { "−" } else { "" };
    format!("{speed:.2} c along {sign}{}", ["x", "y", "z"][axis])
}
