//! What the latest stretch of time says: the verdict, the spectra and the rates.

use std::collections::VecDeque;
use std::mem;
use std::sync::Arc;

use hadronbox_engine::cascade::Crowding;
use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::{BothWays, ChannelId, Physics};
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use super::history::{History, Row};
use crate::nature::Comparable;
use crate::observables::quantum::{Counts, Occupations, Watched};
use crate::observables::{
    Bulk, Estimate, Evidence, Fugacities, Histograms, Measurement, Profile, Rapidities, Relaxation,
    Sample, Status, Verdict,
};

/// Measurements are summed into blocks of this length, in fm/c.
const BLOCK: f64 = 2.0;
/// The stretch is the later half of the time since the last change, up to this many blocks.
pub const MOST_BLOCKS: usize = 24;
/// Relaxation times are fitted over at most this time, in fm/c.
const RELAXATION_SPAN: f64 = 200.0;

/// Averages over all boxes and over one stretch of time, in GeV and fm.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Averages {
    /// From when to when.
    pub span: [f64; 2],
    pub verdict: Verdict,
    pub histograms: Histograms,
    /// The volumes of all the snapshots in the histograms together.
    pub volume: f64,
    /// The particles of those snapshots, by charge.
    pub counts: Counts,
    /// Per fm/c in one box.
    pub crowding: Crowding,
    /// The inverse slopes, in the order of the thermometers.
    pub slopes: Vec<Option<Estimate>>,
    pub temperature: Option<Estimate>,
    pub fugacity: Option<Estimate>,
    /// None, and no densities, in a saved run that did not record them.
    pub bulk: Option<Bulk>,
    pub densities: IndexVec<FamilyId, Estimate>,
    /// What can be held against nature. None for a model without antiparticles.
    pub comparable: Option<Comparable>,
    /// Reactions per fm/c in one box, by channel and direction.
    pub rates: IndexVec<ChannelId, BothWays<f64>>,
    /// Of the densities of the thermometers, since the last intervention.
    pub relaxations: Vec<Option<Relaxation>>,
    /// Of a nuclear collision, at the latest tick.
    pub rapidities: Option<Rapidities>,
}

impl Averages {
    /// Of `blocks`, which cover `span` and should have these `fugacities`. The verdict leans to the one
    /// `before`, or it would flicker.
    pub fn new(
        physics: &Arc<Physics>,
        span: [f64; 2],
        blocks: &[&Measurement],
        profile: Option<&Profile>,
        fugacities: Fugacities,
        before: &Verdict,
    ) -> Self {
        let (earlier, later) = blocks.split_at(blocks.len() / 2);
        let earlier: Measurement = earlier.iter().copied().sum();
        let later: Measurement = later.iter().copied().sum();
        let whole: Measurement = [&earlier, &later].into_iter().sum();

        // The two halves show whether anything is still changing.
        let sample_of = |measurement: &Measurement| Sample::new(physics, &measurement.groups);
        let halves = (blocks.len() >= 2).then(|| [&earlier, &later].map(sample_of));
        let sample = sample_of(&whole);
        let evidence = Evidence {
            length: span[1] - span[0],
            sample: &sample,
            histograms: &whole.histograms,
            channels: &whole.channels,
            profile,
            fugacities,
            halves: halves.as_ref().map(|both| both.each_ref()),
        };

        // The exposure is Σ V Δt, so dividing by the mean volume leaves Σ Δt over the boxes.
        let total = sample.total();
        let box_time = (total.exposure * total.snapshots / total.volume).max(1e-9);
        let rates = |counts: &BothWays<u64>| counts.map(|count| count as f64 / box_time);

        let verdict = Verdict::new(&evidence, before);
        let families = physics.families().ids();

        Self {
            span,
            bulk: Some(Bulk::of(&sample, verdict.thermal.status == Status::Yes)),
            densities: families.map(|family| sample.density(family)).collect(),
            verdict,
            volume: total.volume,
            counts: total.census.counts,
            crowding: total.census.crowding * box_time.recip(),
            slopes: sample.slopes(),
            temperature: sample.temperature(),
            fugacity: sample.pion_fugacity(),
            comparable: Comparable::of(&sample),
            rates: whole.channels.iter().map(rates).collect(),
            histograms: whole.histograms,
            ..Self::default()
        }
    }
}

impl Averages {
    /// Those of the nucleons and of the pions, if there are enough of them.
    pub fn occupations(&self, physics: &Physics) -> Vec<(Watched, Occupations<'_>)> {
        let of = |watched| {
            let found = Occupations::new(
                &physics.hadrons,
                watched,
                &self.histograms,
                &self.counts,
                self.volume,
            );
            Some((watched, found?))
        };
        Watched::BOTH.into_iter().filter_map(of).collect()
    }

    /// Of one instant, which has spectra to show but allows no verdict. Nor has it any rates, so
    /// it keeps those from `before`.
    pub fn of_instant(
        physics: &Arc<Physics>,
        time: f64,
        measurement: &Measurement,
        before: &Self,
    ) -> Self {
        let mut instant = Self::new(
            physics,
            [time; 2],
            &[measurement],
            None,
            Fugacities::ONE,
            &Verdict::default(),
        );
        instant.verdict = Verdict::default();
        instant.crowding = Crowding::default();

        if time > 0.0 {
            instant.rates.clone_from(&before.rates);
        }
        instant
    }
}

/// The latest blocks of measurements, and their averages. Times are in fm/c.
#[derive(Clone, Debug, Default)]
pub struct RunningAverages {
    pub averages: Arc<Averages>,
    /// The finished blocks, the oldest first.
    pub blocks: VecDeque<Arc<Measurement>>,
    /// The block that is being filled, and when it began.
    pub filling: Measurement,
    pub block_start: f64,
    /// When the gas was last disturbed. No average reaches back beyond it.
    pub change: f64,
}

impl RunningAverages {
    /// Takes the measurement of one tick, and its `row`. `change` is the time of the last intervention
    /// before it, or zero.
    pub fn add(
        &mut self,
        physics: &Arc<Physics>,
        row: &Row,
        measurement: &Measurement,
        change: f64,
        history: &History,
    ) {
        let time = row.time;
        if time == 0.0 {
            self.averages = Arc::new(Averages::of_instant(
                physics,
                time,
                measurement,
                &self.averages,
            ));
        } else if change > self.change {
            // This measurement has reactions from before the change, so it is left out.
            self.start_over(change);
            self.block_start = time;

            self.averages = Arc::new(Averages::of_instant(
                physics,
                time,
                measurement,
                &self.averages,
            ));
        } else {
            self.filling += measurement;
            if time >= self.block_start + BLOCK {
                self.close_block(physics, row, history);
            }
        }
    }

    /// Drops the blocks. The averages stay as they are until the next block is full.
    pub fn start_over(&mut self, change: f64) {
        self.blocks.clear();
        self.filling = Measurement::default();
        self.block_start = change;
        self.change = change;
    }

    fn close_block(&mut self, physics: &Arc<Physics>, latest: &Row, history: &History) {
        let time = latest.time;
        self.blocks
            .push_back(Arc::new(mem::take(&mut self.filling)));
        self.block_start = time;

        let undisturbed = time - self.change;

        // An expanding gas is another one from block to block.
        let most = if latest.is_expanding() {
            1
        } else {
            MOST_BLOCKS
        };
        let wanted = ((0.5 * undisturbed / BLOCK).ceil() as usize).clamp(1, most);
        self.blocks
            .drain(..self.blocks.len().saturating_sub(wanted));

        let blocks: Vec<&Measurement> = self.blocks.iter().map(Arc::as_ref).collect();
        let span = [time - BLOCK * blocks.len() as f64, time];
        let rows = history.between(span[0].next_up(), time);
        let profile = Profile::mean(rows.iter().filter_map(|row| row.profile.as_deref()));
        let mut averages = Averages::new(
            physics,
            span,
            &blocks,
            profile.as_ref(),
            latest.reachable.fugacities(),
            &self.averages.verdict,
        );

        averages.relaxations = if latest.is_expanding() {
            vec![None; physics.families().thermometers().len()]
        } else if undisturbed <= RELAXATION_SPAN {
            relaxations(physics, &history.between(self.change, time))
        } else {
            self.averages.relaxations.clone()
        };
        self.averages = Arc::new(averages);
    }
}

/// How the density of each thermometer settles over these rows, in the thermometers' order.
pub fn relaxations(physics: &Physics, rows: &[&Row]) -> Vec<Option<Relaxation>> {
    let thermometers = physics.families().thermometers();
    thermometers
        .iter()
        .map(|family| relaxation(*family, rows))
        .collect()
}

fn relaxation(family: FamilyId, rows: &[&Row]) -> Option<Relaxation> {
    let times: Vec<f64> = rows.iter().map(|row| row.time).collect();
    let curve: Vec<f64> = rows.iter().map(|row| row.density(family).value).collect();

    // The same curve without each group of boxes in turn gives the error of the fit.
    let groups = rows.iter().map(|row| row.replicas.len()).min().unwrap_or(0);
    let replica = |group: usize| -> Vec<f64> {
        let densities = rows
            .iter()
            .map(|row| row.replicas[group].get(family).copied());
        densities
            .map(|density| f64::from(density.unwrap_or(0.0)))
            .collect()
    };
    let replicas: Vec<Vec<f64>> = (0..groups).map(replica).collect();

    Relaxation::fit(&times, &curve, &replicas)
}
