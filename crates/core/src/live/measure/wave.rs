//! What the window shows of a box that started with a sound wave or as a shock tube.

use serde::{Deserialize, Serialize};

use crate::live::Snapshot;
use crate::observables::flow::{Flow, IdealFluid, MODES, Sound};

/// The part of a row that only such a box has.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Wave {
    /// See [`Flow::amplitudes`].
    pub amplitudes: [f64; MODES],
    /// Only the latest row has these two.
    pub flow: Option<Flow>,
    pub ideal: Option<IdealFluid>,
}

impl Wave {
    /// From the flow of each box, in their order. None if there is none.
    pub fn measure(flows: &[Flow], ideal: impl FnOnce() -> Option<IdealFluid>) -> Option<Self> {
        let mut sum = flows.first()?.clone();
        flows[1..].iter().for_each(|flow| sum += flow);

        Some(Self {
            amplitudes: sum.amplitudes(),
            flow: Some(sum),
            ideal: ideal(),
        })
    }
}

impl Snapshot {
    /// The time up to which its wave has been left alone, in fm/c. The gas is another one afterwards.
    pub fn undisturbed_until(&self) -> f64 {
        let Some(scenario) = self.scenario.as_ref().filter(|it| it.expansion.is_none()) else {
            return f64::NEG_INFINITY;
        };
        let times = scenario.interventions.iter().map(|it| it.at);
        times.fold(f64::INFINITY, f64::min)
    }

    /// None without a wave, or once something has been done to it.
    pub fn ideal_fluid(&self) -> Option<&IdealFluid> {
        let wave = self.main.latest.wave.as_ref();
        wave.filter(|_| self.time <= self.undisturbed_until())?
            .ideal
            .as_ref()
    }

    /// The fit to its sound wave so far.
    pub fn sound(&self) -> Option<Sound> {
        let scenario = self
            .scenario
            .as_ref()
            .filter(|it| it.sound_wave.is_some())?;
        let end = self.time.min(self.undisturbed_until());

        let past = self.main.rows.iter().take_while(|row| row.time <= end);
        let series = past.filter_map(|row| Some((row.time, row.wave.as_ref()?.amplitudes)));
        Sound::fit(scenario.space().edges().x, &Vec::from_iter(series))
    }
}
