//! What the latest stretch of time says: the verdict, the spectra and the rates.

use std::collections::VecDeque;
use std::sync::Arc;

use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use super::history::{History, Row};
use crate::observables::{
    Estimate, Evidence, Histograms, Measurement, Rapidities, Relaxation, Sample, Verdict,
};
use crate::reactions::{BothWays, ChannelId, Physics};

/// Measurements are summed into blocks of this length, in fm/c.
const BLOCK: f64 = 2.0;
/// The stretch is the later half of the time since the last intervention, up to this many blocks.
const MOST_BLOCKS: usize = 24;
/// Relaxation times are fitted over at most this time, in fm/c.
const RELAXATION_SPAN: f64 = 200.0;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Averages {
    /// From when to when.
    pub span: [f64; 2],
    pub verdict: Verdict,
    pub histograms: Histograms,
    /// The volumes of all measurements together, in fm³.
    pub volume: f64,
    pub slopes: Vec<Option<Estimate>>,
    pub temperature: Option<Estimate>,
    pub fugacity: Option<Estimate>,
    /// Reactions per fm/c in one box, by channel and direction.
    pub rates: IndexVec<ChannelId, BothWays<f64>>,
    /// Of the densities of the thermometers, since the last intervention.
    pub relaxations: Vec<Option<Relaxation>>,
    /// Of a nuclear collision, at the latest measurement.
    pub rapidities: Option<Rapidities>,
}

impl Averages {
    pub fn new(
        physics: &Arc<Physics>,
        span: [f64; 2],
        blocks: &[&Measurement],
        before: &Verdict,
    ) -> Self {
        let sum = |blocks: &[&Measurement]| blocks.iter().copied().sum::<Measurement>();
        let (earlier, later) = blocks.split_at(blocks.len() / 2);
        let (earlier, later) = (sum(earlier), sum(later));
        let whole = sum(&[&earlier, &later]);
        let sample = Sample::new(physics, &whole.groups);
        let halves = (blocks.len() >= 2)
            .then(|| [&earlier, &later].map(|half| Sample::new(physics, &half.groups)));
        let evidence = Evidence {
            length: span[1] - span[0],
            sample: &sample,
            histograms: &whole.histograms,
            halves: halves.as_ref().map(|both| both.each_ref()),
        };
        let total = sample.total();
        let box_time = (total.exposure * total.snapshots / total.volume).max(1e-9);
        Self {
            span,
            verdict: Verdict::new(&evidence, before),
            volume: total.volume,
            slopes: sample.slopes(),
            temperature: sample.temperature(),
            fugacity: sample.pion_fugacity(),
            rates: whole
                .channels
                .iter()
                .map(|counts| counts.map(|count| count as f64 / box_time))
                .collect(),
            histograms: whole.histograms,
            ..Self::default()
        }
    }
}

/// The latest blocks, and the averages of them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Gauges {
    #[serde(rename = "digest")]
    pub averages: Arc<Averages>,
    blocks: VecDeque<Arc<Measurement>>,
    filling: Measurement,
    /// When the present block began, and when the last intervention was.
    block_start: f64,
    change: f64,
}

impl Gauges {
    /// `change` is the time of the last intervention before `time`, or zero.
    pub fn add(
        &mut self,
        physics: &Arc<Physics>,
        time: f64,
        measurement: &Measurement,
        change: f64,
        history: &History,
    ) {
        if time == 0.0 {
            self.averages = Arc::new(Averages {
                verdict: Verdict::default(),
                ..Averages::new(physics, [0.0; 2], &[measurement], &Verdict::default())
            });
        } else if change != self.change {
            // This measurement has reactions from before the change, so it is left out.
            let averages = Arc::new(Averages {
                verdict: Verdict::default(),
                relaxations: Vec::new(),
                ..(*self.averages).clone()
            });
            *self = Self {
                averages,
                block_start: time,
                change,
                ..Self::default()
            };
        } else {
            self.filling += measurement;
            if time >= self.block_start + BLOCK {
                self.close_block(physics, time, history);
            }
        }
    }

    fn close_block(&mut self, physics: &Arc<Physics>, time: f64, history: &History) {
        self.blocks
            .push_back(Arc::new(std::mem::take(&mut self.filling)));
        self.block_start = time;
        let wanted = ((0.5 * (time - self.change) / BLOCK).ceil() as usize).clamp(1, MOST_BLOCKS);
        self.blocks
            .drain(..self.blocks.len().saturating_sub(wanted));
        let blocks: Vec<&Measurement> = self.blocks.iter().map(Arc::as_ref).collect();
        let averages = Averages::new(
            physics,
            [time - BLOCK * blocks.len() as f64, time],
            &blocks,
            &self.averages.verdict,
        );
        let relaxations = match time - self.change <= RELAXATION_SPAN {
            true => relaxations(
                physics,
                history
                    .0
                    .iter()
                    .map(Arc::as_ref)
                    .filter(|row| row.time >= self.change && row.time <= time),
            ),
            false => self.averages.relaxations.clone(),
        };
        self.averages = Arc::new(Averages {
            relaxations,
            ..averages
        });
    }
}

/// In the order of the thermometers.
pub fn relaxations<'a>(
    physics: &Physics,
    rows: impl Iterator<Item = &'a Row>,
) -> Vec<Option<Relaxation>> {
    let rows: Vec<&Row> = rows.collect();
    let times: Vec<f64> = rows.iter().map(|row| row.time).collect();
    let groups = rows.iter().map(|row| row.replicas.len()).min().unwrap_or(0);
    physics
        .families()
        .thermometers()
        .iter()
        .map(|&family| {
            let curve: Vec<f64> = rows.iter().map(|row| row.density(family).value).collect();
            let replica = |group: usize| {
                rows.iter()
                    .map(|row| f64::from(row.replicas[group].get(family).copied().unwrap_or(0.0)))
                    .collect()
            };
            Relaxation::fit(
                &times,
                &curve,
                &(0..groups).map(replica).collect::<Vec<_>>(),
            )
        })
        .collect()
}
