//! The cross-section parameters as they are written in a model's `cross_sections.toml`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::measured_pair::MeasuredPair;

/// All numbers of the reactions that do not belong to one species. `docs/fit.md` gives their
/// origin.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Parameters {
    /// |M|²/16π of NN → ΔΔ in mb GeV², for total isospin 0 and 1.
    pub delta_delta: [f64; 2],
    /// The elastic cross section in mb of pairs that have no curve, for 0, 1 and 2 baryons.
    pub elastic_background: [f64; 3],
    pub pion_exchange: ExchangeParameters,
    pub multi_chain: ChainParameters,
    pub reversible: ReversibleParameters,
    pub curves: Curves,
    /// The pairs other than NN that have curves of their own. The paper's models have none.
    #[serde(default)]
    pub measured: Vec<MeasuredPair>,
    /// The classes of `kinds/rearrangement.rs`. The paper's models have none.
    #[serde(default)]
    pub classes: Vec<ClassParameters>,
    /// Where it is given, this generator takes the place of the first reversible one.
    pub generator: Option<GeneratorParameters>,
    /// Those of `pairs/wide_disc.rs`.
    #[serde(default)]
    pub wide_discs: Vec<WideParameters>,
}

/// A higher cap for one pair of species, on the peak of one narrow resonance.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WideParameters {
    pub resonance: String,
    /// The rarer one first. A pair has one such peak at most.
    pub pair: [String; 2],
    /// In mb.
    pub cap: f64,
}

/// Two lists of species' names. It stands for each of the first with each of the second.
pub type PairList = [Vec<String>; 2];

/// Of one class of reactions ab ↔ cd.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ClassParameters {
    pub group: ClassGroup,
    /// It ends the keys of its channels.
    pub name: String,
    /// Its right side, as shown.
    pub label: String,
    pub left: Vec<PairList>,
    /// Without it, the right side and the weights are those of the class that it is `like`.
    #[serde(default)]
    pub right: Vec<PairList>,
    /// w by the name of a species; by default 1.
    #[serde(default)]
    pub weights: BTreeMap<String, f64>,
    /// C(√s) in mb GeV², for isospin 0 or 1/2, and then for those above. The last serves the rest.
    #[serde(default)]
    pub strengths: Vec<Curve>,
    /// For a class that was never measured: the name of the one whose strengths it takes, and by
    /// how many GeV they are moved up in √s.
    pub like: Option<(String, f64)>,
}

/// The switch that a class belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ClassGroup {
    Annihilation,
    Strangeness,
    StrangenessExchange,
    Inelastic,
}

/// [P∞, k] of the two probabilities in `strange_secondaries.rs`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StrangeParameters {
    pub hyperon: [f64; 2],
    pub kaon_pair: [f64; 2],
}

/// Of NN → NΔ(1232).
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExchangeParameters {
    /// A factor on the whole matrix element, without a unit.
    pub strength: f64,
    /// Λ of the pion's form factor, in GeV. A lower one makes the forward peak narrower.
    pub cutoff: f64,
}

/// Of multi-particle production (Sasaki 2001, appendix A.3).
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ChainParameters {
    /// The √s in GeV above which it sets in.
    pub threshold: f64,
    /// α in P(x) = α x^(α − 1). With a larger one, the leading particles keep more of their energy.
    pub alpha: f64,
    /// β in the pions' distribution of rapidity. With a larger one, they are slower.
    pub beta: f64,
    /// τ₀, the proper time in fm/c before which a new pion cannot react.
    pub formation_time: f64,
    /// B of the leading particles, in 1/GeV. Their mean transverse momentum is 2/B.
    pub nucleon_slope: f64,
    /// B of the pions, in 1/GeV. A larger one gives softer pions, and so more of them.
    pub pion_slope: f64,
    /// The probability that a leading proton becomes a neutron, or the reverse.
    pub charge_exchange: f64,
    /// None if only pions are made.
    pub strangeness: Option<StrangeParameters>,
}

/// Of the production that has a reverse. Its slopes and its τ₀ are those of [`ChainParameters`].
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ReversibleParameters {
    /// [A, B] in the mean number of secondaries, A Q^B, with Q in GeV.
    pub mean_number: [f64; 2],
    /// The probability that a leading proton becomes a neutron, or the reverse.
    pub charge_exchange: f64,
    /// None if only pions are made.
    pub strangeness: Option<StrangeParameters>,
    /// The √s in GeV above which the secondaries have a formation time. Nothing is the reverse of
    /// that wait, so it is kept from the energies that a hot gas reaches by itself.
    pub formation_above: f64,
    /// The area of the ring on which two leaders try to absorb, in mb.
    pub trial_cross_section: f64,
    /// The volume around them from which they pick, in fm³.
    pub neighbourhood: f64,
    /// A wrong factor for an event with these secondaries, which the checks must notice.
    #[serde(skip)]
    pub miscount: Option<fn(&[crate::hadrons::Hadron]) -> f64>,
}

/// Of the generator of whole events. Its ring and its sphere are those of [`ReversibleParameters`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GeneratorParameters {
    /// [A, B] in the mean number of secondaries, A Q^B, with Q in GeV.
    pub mean_number: [f64; 2],
    /// d in the variance of that number, μ + d μ².
    pub dispersion: f64,
    /// The probability that a leading proton becomes a neutron, or the reverse.
    pub charge_exchange: f64,
    /// The share of Σ among the leading hyperons.
    pub sigma_share: f64,
    pub strangeness: StrangeParameters,
    /// [T∞, q₀] of the inverse slope in the transverse mass, in GeV.
    pub temperature: [f64; 2],
    /// [a, β, γ, δ] of the energy that a secondary gets along the axis, for energies in GeV.
    pub energy_share: [f64; 4],
    /// The factor on the largest rapidity that a secondary can have. A smaller one flattens dn/dy.
    pub plateau: f64,
    /// The factor on the mean of an event's rapidities. A larger one slows the two leaders more unequally.
    pub drift: f64,
    /// [k₀, k₁] of the leaders' mean kick, in GeV.
    pub kick: [f64; 2],
}

/// Cross sections that follow the data.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Curves {
    /// It also serves nn.
    pub pp_elastic: Curve,
    pub np_elastic: Curve,
    /// Used only above the threshold of multi-particle production.
    pub pp_total: Curve,
    pub np_total: Curve,
    /// What the resonances leave of the measured total, unless πN is among the measured pairs.
    #[serde(default)]
    pub pi_plus_p_background: Curve,
    #[serde(default)]
    pub pi_minus_p_background: Curve,
}

/// Knots [√s in GeV, σ in mb], by rising √s.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Curve(pub Vec<[f64; 2]>);

impl Curve {
    /// A power law in Q = √s − `threshold` between two knots, and constant beyond the ends:
    ///
    /// ```text
    /// σ = σ₁ (σ₂/σ₁)^(ln(Q/Q₁) / ln(Q₂/Q₁))
    /// ```
    pub fn at(&self, sqrt_s: f64, threshold: f64) -> f64 {
        // A user's heavier nucleon can put the threshold above the first knots.
        let unreachable = self.0.partition_point(|[energy, _]| *energy <= threshold);
        let knots = &self.0[unreachable.min(self.0.len() - 1)..];

        let above = knots.partition_point(|[energy, _]| *energy <= sqrt_s);
        if above == 0 || above == knots.len() {
            return knots[above.saturating_sub(1)][1];
        }

        let [low_energy, low] = knots[above - 1];
        let [high_energy, high] = knots[above];
        let logarithm = |energy: f64| libm::log((energy - threshold) / (low_energy - threshold));

        low * libm::pow(high / low, logarithm(sqrt_s) / logarithm(high_energy))
    }
}

impl Parameters {
    /// The class that gives a `class` its strength, and by how many GeV that is moved up in √s.
    pub fn original_of<'a>(&'a self, class: &'a ClassParameters) -> (&'a ClassParameters, f64) {
        let Some((name, shift)) = &class.like else {
            return (class, 0.0);
        };

        let original = self.classes.iter().find(|other| other.name == *name);
        (original.expect("the tests build every model"), *shift)
    }
}
