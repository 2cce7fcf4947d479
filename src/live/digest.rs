//! What the latest stretch of time says: the verdict, the spectra and the rates.

use std::collections::VecDeque;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::history::{History, Row};
use crate::hadrons::Family;
use crate::observables::{Estimate, Evidence, Histograms, Look, Rapidities, Relaxation, Sample, Verdict};

/// Looks are summed into blocks of this length, in fm/c.
const BLOCK: f64 = 2.0;
/// The stretch is the later half of the time since the last intervention, up to this many blocks.
const MOST_BLOCKS: usize = 24;
/// Relaxation times are fitted over at most this time, in fm/c.
const RELAXATION_SPAN: f64 = 200.0;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Digest {
    /// From when to when.
    pub span: [f64; 2],
    pub verdict: Verdict,
    pub histograms: Histograms,
    /// The volumes of all looks together, in fm³.
    pub volume: f64,
    pub slopes: [Option<Estimate>; 4],
    pub temperature: Option<Estimate>,
    pub fugacity: Option<Estimate>,
    /// Reactions per fm/c in one box, by channel and direction.
    pub rates: Vec<[f64; 2]>,
    /// Of the densities of [`Family::THERMOMETERS`], since the last intervention.
    pub relaxations: [Option<Relaxation>; 4],
    /// Of a nuclear collision, at the latest look.
    pub rapidities: Option<Rapidities>,
}

impl Digest {
    pub fn new(span: [f64; 2], blocks: &[&Look], before: &Verdict) -> Self {
        let sum = |blocks: &[&Look]| blocks.iter().copied().sum::<Look>();
        let (earlier, later) = blocks.split_at(blocks.len() / 2);
        let (earlier, later) = (sum(earlier), sum(later));
        let whole = sum(&[&earlier, &later]);
        let sample = Sample::new(&whole.groups);
        let halves = (blocks.len() >= 2).then(|| [&earlier, &later].map(|half| Sample::new(&half.groups)));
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
            slopes: Family::THERMOMETERS.map(|family| sample.slope(family)),
            temperature: sample.temperature(),
            fugacity: sample.pion_fugacity(),
            rates: whole.channels.iter().map(|counts| counts.map(|count| count as f64 / box_time)).collect(),
            histograms: whole.histograms,
            ..Self::default()
        }
    }
}

/// The latest blocks, and the digest of them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Gauges {
    pub digest: Arc<Digest>,
    blocks: VecDeque<Arc<Look>>,
    filling: Look,
    /// When the present block began, and when the last intervention was.
    block_start: f64,
    change: f64,
}

impl Gauges {
    /// `change` is the time of the last intervention before `time`, or zero.
    pub fn add(&mut self, time: f64, look: &Look, change: f64, history: &History) {
        if time == 0.0 {
            self.digest =
                Arc::new(Digest { verdict: Verdict::default(), ..Digest::new([0.0; 2], &[look], &Verdict::default()) });
        } else if change != self.change {
            // This look has reactions from before the change, so it is left out.
            let digest =
                Arc::new(Digest { verdict: Verdict::default(), relaxations: [None; 4], ..(*self.digest).clone() });
            *self = Self { digest, block_start: time, change, ..Self::default() };
        } else {
            self.filling += look;
            if time >= self.block_start + BLOCK {
                self.close_block(time, history);
            }
        }
    }

    fn close_block(&mut self, time: f64, history: &History) {
        self.blocks.push_back(Arc::new(std::mem::take(&mut self.filling)));
        self.block_start = time;
        let wanted = ((0.5 * (time - self.change) / BLOCK).ceil() as usize).clamp(1, MOST_BLOCKS);
        self.blocks.drain(..self.blocks.len().saturating_sub(wanted));
        let blocks: Vec<&Look> = self.blocks.iter().map(Arc::as_ref).collect();
        let digest = Digest::new([time - BLOCK * blocks.len() as f64, time], &blocks, &self.digest.verdict);
        let relaxations = match time - self.change <= RELAXATION_SPAN {
            true => {
                relaxations(history.0.iter().map(Arc::as_ref).filter(|row| row.time >= self.change && row.time <= time))
            }
            false => self.digest.relaxations,
        };
        self.digest = Arc::new(Digest { relaxations, ..digest });
    }
}

/// In the order of [`Family::THERMOMETERS`].
pub fn relaxations<'a>(rows: impl Iterator<Item = &'a Row>) -> [Option<Relaxation>; 4] {
    let rows: Vec<&Row> = rows.collect();
    let times: Vec<f64> = rows.iter().map(|row| row.time).collect();
    let groups = rows.iter().map(|row| row.replicas.len()).min().unwrap_or(0);
    Family::THERMOMETERS.map(|family| {
        let curve: Vec<f64> = rows.iter().map(|row| row.densities[family as usize].value).collect();
        let replica = |group: usize| rows.iter().map(|row| f64::from(row.replicas[group][family as usize])).collect();
        Relaxation::fit(&times, &curve, &(0..groups).map(replica).collect::<Vec<_>>())
    })
}
