//! The results of many events, as `summary.json` has them.

use std::collections::BTreeMap;

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::Model;
use serde::Serialize;
use strum::VariantArray;

use super::{Counted, InputNotes, Measured, Replacements, Spectra, Yields};
use crate::observables::Estimate;
use crate::scenario::{Nuclei, Scenario};

/// Of `summary.json`.
const VERSION: u32 = 1;
/// Below this kinetic energy per nucleon, in GeV, a mean field would matter.
const LOWEST_TRUSTED_ENERGY: f64 = 10.0;

/// What `collide` or `afterburn` has found. Every error is statistical, and NaN with only one event.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CollisionSummary {
    version: u32,
    /// The scenario's, or else one that names the collision.
    pub title: String,
    /// Which species and reactions there were.
    pub model: Model,
    /// Of the random numbers.
    pub seed: u64,
    /// How many there were.
    pub events: u64,
    /// None for an afterburner.
    pub beam: Option<Beam>,
    /// The mean over the events, in fm.
    #[serde(rename = "impact_parameter_fm")]
    pub impact_parameter: Option<Estimate>,
    /// Their mean number by Glauber's model. None for an afterburner.
    pub participants: Option<Estimate>,
    /// The mean number of nucleons that nothing has struck.
    pub spectators: Estimate,
    /// The comparison with an experiment, if we have one for these nuclei, this energy and this centrality.
    pub measured: Option<Experiment>,
    /// What an afterburner has changed in its input.
    pub replacements: Option<Replacements>,
    /// What may make the results wrong.
    pub warnings: Vec<String>,
    /// What was skipped or assumed.
    pub remarks: Vec<String>,
    physics_identity: String,
    parameters_identity: String,
    /// By the keys `charged`, `pi-plus`, `k-minus`, `proton`, `anti-lambda` and so on.
    pub species: BTreeMap<&'static str, Yields>,
}

/// What has collided. Energies are per nucleon, in GeV.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Beam {
    /// Such as `Pb`.
    pub projectile: String,
    /// Likewise.
    pub target: String,
    /// On a target at rest.
    #[serde(rename = "beam_momentum_GeV")]
    pub beam_momentum: f64,
    /// The kinetic one, on a target at rest.
    #[serde(rename = "beam_energy_GeV")]
    pub beam_energy: f64,
    /// Of two nucleons in their own frame.
    #[serde(rename = "sqrt_snn_GeV")]
    pub sqrt_snn: f64,
    /// The smallest and the largest impact parameter, in fm.
    #[serde(rename = "impact_fm")]
    pub impact: [f64; 2],
    /// The same in percent.
    #[serde(rename = "centrality_percent")]
    pub centrality: [f64; 2],
}

/// Our values beside those of an experiment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Experiment {
    /// Such as `NA49, 8.77 GeV`.
    pub name: String,
    /// The publications.
    pub source: String,
    /// What a reader must know to compare.
    pub remark: String,
    /// By the experiment's own Glauber model.
    pub participants: Option<Estimate>,
    /// One for each measured value.
    pub comparisons: Vec<Comparison>,
}

/// One of our values beside the measured one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// A key of [`CollisionSummary::species`].
    pub species: &'static str,
    /// The name of a field of [`Yields`].
    pub quantity: &'static str,
    /// As shown, such as `π⁺, dN/dy`.
    pub label: String,
    /// From the events.
    pub ours: Estimate,
    /// With the experiment's error.
    pub measured: Estimate,
    /// Ours over that, with both errors.
    pub ratio: Estimate,
}

impl CollisionSummary {
    /// Of the events of a `scenario`, or of those of a file that has these `notes`.
    #[doc(hidden)]
    pub fn new(scenario: &Scenario, spectra: &Spectra, notes: Option<InputNotes>) -> Result<Self> {
        let nuclei = scenario.nuclei();
        let mut warnings = scenario.table_warnings(&*scenario.physics()?);
        let mut remarks = Vec::new();

        if spectra.events() == 1 {
            remarks.push("One event gives no errors.".into());
        }
        warnings.extend(nuclei.and_then(warning_of));
        remarks.extend(nuclei.and_then(remark_on));

        let replacements = notes.map(|notes| {
            warnings.extend(notes.warnings);
            remarks.extend(notes.remarks);
            notes.replacements
        });

        Ok(Self {
            version: VERSION,
            title: title_of(scenario),
            model: scenario.model,
            seed: scenario.seed,
            events: spectra.events(),
            beam: nuclei.map(Beam::of),
            impact_parameter: spectra.impact_parameter(),
            participants: spectra.participants(),
            spectators: spectra.spectators(),
            measured: nuclei
                .and_then(Measured::of)
                .map(|it| Experiment::of(it, spectra)),
            replacements,
            warnings,
            remarks,
            physics_identity: scenario.physics_identity()?,
            parameters_identity: scenario.parameters_identity()?,
            species: Counted::VARIANTS
                .iter()
                .map(|kind| (kind.key(), spectra.of(*kind)))
                .collect(),
        })
    }

    /// The contents of `summary.json`. A number that is not known is null there.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("writing to memory cannot fail") + "\n"
    }
}

fn title_of(scenario: &Scenario) -> String {
    match scenario.nuclei() {
        _ if !scenario.title.is_empty() => scenario.title.clone(),
        Some(nuclei) => format!("{} at √s_NN = {:.2} GeV", nuclei.label(), nuclei.sqrt_snn()),
        None => "Afterburner".into(),
    }
}

fn warning_of(nuclei: &Nuclei) -> Option<String> {
    if nuclei.are_two_nucleons() {
        return None;
    }
    if !nuclei.frozen_fermi_motion {
        return Some(
            "These nuclei drift apart. Set `frozen_fermi_motion` to hold them together.".into(),
        );
    }

    (nuclei.beam_energy() < LOWEST_TRUSTED_ENERGY).then(|| {
        format!(
            "Below {LOWEST_TRUSTED_ENERGY} GeV per nucleon a mean field matters, and the cascade has none. \
             Expect too many pions and too little directed flow."
        )
    })
}

fn remark_on(nuclei: &Nuclei) -> Option<String> {
    let measured = Measured::of_system(nuclei).filter(|_| Measured::of(nuclei).is_none())?;

    Some(format!(
        "{} has measured this system at impact parameters of 0 to {} fm. Choose those to compare with it.",
        measured.experiment, measured.impact_parameter?
    ))
}

impl Beam {
    fn of(nuclei: &Nuclei) -> Self {
        Self {
            projectile: Nuclei::name_of(nuclei.projectile),
            target: Nuclei::name_of(nuclei.target),
            beam_momentum: nuclei.beam_momentum,
            beam_energy: nuclei.beam_energy(),
            sqrt_snn: nuclei.sqrt_snn(),
            impact: [nuclei.least_impact_parameter, nuclei.impact_parameter],
            centrality: nuclei.centrality(),
        }
    }
}

impl Experiment {
    fn of(measured: &Measured, spectra: &Spectra) -> Self {
        let comparisons = measured.values().filter_map(|(quantity, kind, theirs)| {
            let ours = quantity.of(&spectra.of(kind))?;
            let ratio = ours.value / theirs.value;

            Some(Comparison {
                species: kind.key(),
                quantity: quantity.key(),
                label: format!("{}, {}", kind.symbol(), quantity.label()),
                ours,
                measured: theirs,
                ratio: Estimate::new(
                    ratio,
                    libm::hypot(ours.error, ratio * theirs.error) / theirs.value,
                ),
            })
        });

        Self {
            name: measured.label(),
            source: measured.source.clone(),
            remark: measured.remark.clone(),
            participants: measured.participants(),
            comparisons: comparisons.collect(),
        }
    }
}
