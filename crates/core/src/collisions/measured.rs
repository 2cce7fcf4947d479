//! What experiments have measured, from `assets/collisions.toml`.

use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::{Counted, Yields};
use crate::observables::Estimate;
use crate::scenario::Nuclei;

/// √s may differ from an experiment's by this share.
const ENERGY_TOLERANCE: f64 = 0.02;
/// Both limits of the impact parameter may differ from those of its class by this much, in fm. That changes
/// the participants of central Pb + Pb by up to 5%.
const IMPACT_TOLERANCE: f64 = 0.65;

/// One number for each kind of particle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Quantity {
    Total,
    MidRapidity,
    MeanPt,
    MidMeanPt,
    ForwardMeanPt,
    MeanMtMinusM,
}

impl Quantity {
    /// Its name in `summary.json`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Total => "total",
            Self::MidRapidity => "mid_rapidity",
            Self::MeanPt => "mean_pt",
            Self::MidMeanPt => "mid_mean_pt",
            Self::ForwardMeanPt => "forward_mean_pt",
            Self::MeanMtMinusM => "mean_mt_minus_m",
        }
    }

    /// As shown.
    pub fn label(self) -> &'static str {
        match self {
            Self::Total => "N in 4π",
            Self::MidRapidity => "dN/dy",
            Self::MeanPt => "⟨pT⟩ in 4π (GeV)",
            Self::MidMeanPt => "⟨pT⟩ (GeV)",
            Self::ForwardMeanPt => "⟨pT⟩ at y = 1.1 (GeV)",
            Self::MeanMtMinusM => "⟨mT⟩ − m (GeV)",
        }
    }

    /// Our value of it.
    pub fn of(self, yields: &Yields) -> Option<Estimate> {
        match self {
            Self::Total => Some(yields.total),
            Self::MidRapidity => Some(yields.mid_rapidity),
            Self::MeanPt => yields.mean_pt,
            Self::MidMeanPt => yields.mid_mean_pt,
            Self::ForwardMeanPt => yields.forward_mean_pt,
            Self::MeanMtMinusM => yields.mean_mt_minus_m,
        }
    }
}

/// What is known of one system at one energy, in GeV and fm.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Measured {
    pub experiment: String,
    /// The publications.
    pub source: String,
    /// What a reader must know to compare.
    #[serde(default)]
    pub remark: String,
    /// Both nuclei are this one.
    pub nucleus: [u32; 2],
    pub sqrt_snn: f64,
    /// The largest of its central class. None for two protons.
    pub impact_parameter: Option<f64>,
    participants: Option<[f64; 2]>,
    /// Each with its error.
    values: BTreeMap<Quantity, BTreeMap<Counted, [f64; 2]>>,
    /// y, dN/dy and its error, for y ≥ 0.
    #[serde(default)]
    rapidity: BTreeMap<Counted, Vec<[f64; 3]>>,
    /// y₀ and σ of a fit of dN/dy by two Gaussians at ±y₀.
    #[serde(default)]
    gaussians: BTreeMap<Counted, [f64; 2]>,
    /// The mass, and T of a fit of dN/(mT dmT) by exp(−mT/T).
    #[serde(default)]
    inverse_slopes: BTreeMap<Counted, [f64; 2]>,
}

#[derive(Deserialize)]
struct File {
    systems: Vec<Measured>,
}

static FILE: LazyLock<File> = LazyLock::new(|| {
    toml::from_str(include_str!("../../../../assets/collisions.toml"))
        .expect("the tests read assets/collisions.toml")
});

impl Measured {
    /// All that we have.
    pub fn all() -> &'static [Self] {
        &FILE.systems
    }

    /// Of these nuclei, at their energy and their centrality.
    pub fn of(nuclei: &Nuclei) -> Option<&'static Self> {
        Self::of_system(nuclei).filter(|it| {
            it.impact_parameter.is_none_or(|largest| {
                nuclei.least_impact_parameter <= IMPACT_TOLERANCE
                    && (nuclei.impact_parameter - largest).abs() <= IMPACT_TOLERANCE
            })
        })
    }

    /// Of these nuclei at their energy, whatever their centrality is.
    pub fn of_system(nuclei: &Nuclei) -> Option<&'static Self> {
        Self::all().iter().find(|it| {
            [it.nucleus; 2] == [nuclei.projectile, nuclei.target]
                && (nuclei.sqrt_snn() / it.sqrt_snn - 1.0).abs() <= ENERGY_TOLERANCE
        })
    }

    /// The collisions that match the experiment's.
    pub fn nuclei(&self) -> Nuclei {
        let mut nuclei = Nuclei::between(self.nucleus, self.nucleus);

        nuclei.set_sqrt_snn(self.sqrt_snn);
        nuclei.impact_parameter = self.impact_parameter.unwrap_or(nuclei.impact_parameter);
        nuclei
    }

    /// Such as `NA49, 8.77 GeV`.
    pub fn label(&self) -> String {
        format!("{}, {} GeV", self.experiment, self.sqrt_snn)
    }

    /// Their mean number, by the experiment's own Glauber model.
    pub fn participants(&self) -> Option<Estimate> {
        self.participants
            .map(|[value, error]| Estimate::new(value, error))
    }

    /// Every single value.
    pub fn values(&self) -> impl Iterator<Item = (Quantity, Counted, Estimate)> {
        self.values.iter().flat_map(|(quantity, of_kinds)| {
            let with_names = |(kind, [value, error]): (&Counted, &[f64; 2])| {
                (*quantity, *kind, Estimate::new(*value, *error))
            };
            of_kinds.iter().map(with_names)
        })
    }

    /// One of them.
    pub fn value(&self, quantity: Quantity, kind: Counted) -> Option<Estimate> {
        let [value, error] = *self.values.get(&quantity)?.get(&kind)?;
        Some(Estimate::new(value, error))
    }

    /// The points of dN/dy, mirrored to y < 0. Without any, the value at mid-rapidity.
    pub fn rapidity_points(&self, kind: Counted) -> Vec<(f64, Estimate)> {
        let Some(points) = self.rapidity.get(&kind) else {
            let at_zero = self.value(Quantity::MidRapidity, kind);
            return at_zero.map(|value| (0.0, value)).into_iter().collect();
        };

        let forward = points
            .iter()
            .map(|&[y, value, error]| (y, Estimate::new(value, error)));
        let backward = forward.clone().rev().map(|(y, value)| (-y, value));
        backward.filter(|(y, _)| *y < 0.0).chain(forward).collect()
    }

    /// The experiment's fit of dN/dy at `y`, with its yield in all directions.
    pub fn fitted_rapidity(&self, kind: Counted, y: f64) -> Option<f64> {
        let [centre, width] = *self.gaussians.get(&kind)?;
        let total = self.value(Quantity::Total, kind)?.value;

        let gaussian = |centre: f64| libm::exp(-0.5 * ((y - centre) / width).powi(2));
        Some(0.5 * total * (gaussian(centre) + gaussian(-centre)) / (width * TAU.sqrt()))
    }

    /// Its fit of d²N/(mT dmT dy) at this mT − m, with its yield at mid-rapidity:
    ///
    /// ```text
    /// dN/dy · exp(−(mT − m)/T) / (T (m + T))
    /// ```
    pub fn fitted_mt(&self, kind: Counted, excess: f64) -> Option<f64> {
        let [mass, slope] = *self.inverse_slopes.get(&kind)?;
        let at_zero = self.value(Quantity::MidRapidity, kind)?.value;

        Some(at_zero * libm::exp(-excess / slope) / (slope * (mass + slope)))
    }
}
