//! Whether the spectra of a file are rather those of a classical gas, or those of a quantum one.
//!
//! Each is given the measured numbers and energies. The wrong one then finds that the spectra bend, and that
//! their slopes differ. The numbers themselves say nothing, since a gas need not be in chemical equilibrium.

use std::sync::Arc;

use hadronbox_engine::reactions::{Physics, Statistics};
use serde::Serialize;

use crate::observables::{Sample, Tally};

/// One fits better if its χ² is lower by this much, and at most this share of the other.
const CLEAR_GAP: f64 = 9.0;
const CLEAR_SHARE: f64 = 0.5;

/// The χ² of both.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct StatisticsFit {
    pub classical_chi_squared: f64,
    pub quantum_chi_squared: f64,
    /// None if the file cannot tell them apart.
    pub better: Option<Statistics>,
}

impl StatisticsFit {
    /// Of these independent `blocks`, whose volume must be known.
    pub fn new(physics: &Arc<Physics>, blocks: &[Tally]) -> Self {
        let [classical, quantum] = [Statistics::Classical, Statistics::Quantum].map(|statistics| {
            let blocks: Vec<Tally> = blocks
                .iter()
                .map(|it| it.clone().judged_by(statistics))
                .collect();
            chi_squared(&Sample::new(physics, &blocks))
        });
        let beats = |low: f64, high: f64| low < (high - CLEAR_GAP).min(CLEAR_SHARE * high);

        let winners = [
            beats(classical, quantum).then_some(Statistics::Classical),
            beats(quantum, classical).then_some(Statistics::Quantum),
        ];
        Self {
            classical_chi_squared: classical,
            quantum_chi_squared: quantum,
            better: winners.into_iter().flatten().next(),
        }
    }

    /// What to tell a user who has judged the file by the `used` statistics.
    pub fn note(&self, used: Statistics) -> Option<String> {
        let better = self.better.filter(|it| *it != used)?.name();
        let (classical, quantum) = (self.classical_chi_squared, self.quantum_chi_squared);

        Some(format!(
            "The {better} gas fits these spectra better than the {} one: χ² is {:.0} against {:.0}. Give \
             --statistics {better} to judge them by it.",
            used.name(),
            classical.min(quantum),
            classical.max(quantum),
        ))
    }
}

fn chi_squared(sample: &Sample) -> f64 {
    let Some(temperature) = sample.temperature() else {
        return 0.0;
    };

    let of_thermometer = |&family| {
        let (slope, bend) = (sample.cautious_slope(family)?, sample.bend(family)?);
        Some(
            ((slope.value - temperature.value) / slope.error).powi(2)
                + (bend.value / bend.error).powi(2),
        )
    };
    sample
        .physics()
        .families()
        .thermometers()
        .iter()
        .filter_map(of_thermometer)
        .sum()
}
