//! The cross-section parameters as they are written in `assets/cross_sections.toml`.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Parameters {
    pub delta_delta: [f64; 2],
    pub elastic_background: [f64; 3],
    pub pion_exchange: ExchangeParameters,
    pub multi_chain: ChainParameters,
    pub curves: Curves,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExchangeParameters {
    pub strength: f64,
    pub cutoff: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ChainParameters {
    pub threshold: f64,
    pub alpha: f64,
    pub beta: f64,
    pub formation_time: f64,
    pub nucleon_slope: f64,
    pub pion_slope: f64,
    pub charge_exchange: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Curves {
    pub pp_elastic: Curve,
    pub np_elastic: Curve,
    pub pp_total: Curve,
    pub np_total: Curve,
    pub pi_plus_p_background: Curve,
    pub pi_minus_p_background: Curve,
}

/// Knots [√s, σ].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Curve(pub Vec<[f64; 2]>);

impl Curve {
    /// A power law in √s − `threshold` between the knots, and constant beyond them.
    pub fn at(&self, sqrt_s: f64, threshold: f64) -> f64 {
        let above = self.0.partition_point(|knot| knot[0] <= sqrt_s);
        if above == 0 || above == self.0.len() {
            return self.0[above.saturating_sub(1)][1];
        }
        let (low, high) = (self.0[above - 1], self.0[above]);
        let stretch = |energy: f64| libm::log((energy - threshold) / (low[0] - threshold));
        low[1] * libm::pow(high[1] / low[1], stretch(sqrt_s) / stretch(high[0]))
    }
}

impl Parameters {
    pub const TEXT: &str = include_str!("../../assets/cross_sections.toml");

    pub fn builtin() -> Self {
        toml::from_str(Self::TEXT).expect("assets/cross_sections.toml is checked by the tests")
    }
}
