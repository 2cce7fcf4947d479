//! The measurements of all boxes, time by time.

use std::collections::BTreeMap;

use crate::observables::{FamilySums, Measurement, Tally};

/// As many as a run of ours may have: the start, and 100,000 more.
const MOST_TIMES: usize = 100_001;
/// The frames may take about this many bytes. A page must make do with less.
const MOST_BYTES: usize = if cfg!(target_family = "wasm") {
    1 << 29
} else {
    1 << 31
};
/// Boxes that are listed once each are pooled as soon as they have this many different times.
const MOST_UNPOOLED: usize = 1000;
/// With fewer boxes than this, times are cut into stretches that stand in for boxes.
const WANTED_BLOCKS: usize = 4;

/// A time in units of 10⁻⁶ fm/c. Lists that agree this closely are at the same time.
type Tick = i64;

/// All boxes at one time.
#[derive(Default)]
pub struct Frame {
    /// In fm/c.
    pub time: f64,
    pub measurement: Measurement,
}

/// The frames of a file that is being read.
#[derive(Default)]
pub struct Frames {
    timed: BTreeMap<Tick, Frame>,
    /// An empty list has no time. It joins the lists that have its place in their own boxes.
    empty: BTreeMap<usize, Measurement>,
    tick_of_ordinal: Vec<Tick>,
    /// Whether any box has more than one list.
    has_series: bool,
    /// The earliest and the latest time of lists that have been pooled, in fm/c.
    pooled_span: Option<[f64; 2]>,
    bytes: usize,
}

impl Frames {
    /// Lets `measure` add a list to its frame. It has this `time`, and this `ordinal` in its box.
    pub fn add(
        &mut self,
        time: Option<f64>,
        ordinal: usize,
        measure: impl FnOnce(&mut Measurement),
    ) -> Result<(), String> {
        self.has_series |= ordinal > 0;
        if !self.has_series && self.timed.len() > MOST_UNPOOLED {
            self.pool();
        }

        let measurement = match time {
            Some(time) => {
                let tick = (time * 1e6).round() as Tick;
                if ordinal == self.tick_of_ordinal.len() && ordinal < MOST_TIMES {
                    self.tick_of_ordinal.push(tick);
                }
                let frame = self.timed.entry(tick).or_insert_with(|| Frame {
                    time,
                    ..Frame::default()
                });
                &mut frame.measurement
            }
            None => self.empty.entry(ordinal).or_default(),
        };

        self.bytes -= size_of_measurement(measurement);
        measure(measurement);
        self.bytes += size_of_measurement(measurement);

        if self.timed.len().max(self.empty.len()) > MOST_TIMES || self.bytes > MOST_BYTES {
            return Err(format!(
                "a file may have at most {MOST_TIMES} different output times, and fewer if it has \
                 many boxes. Have the program write less often."
            ));
        }
        Ok(())
    }

    /// The frames in the order of time, and the span of times that were pooled into one, if any.
    pub fn finish(mut self) -> (Vec<Frame>, Option<[f64; 2]>) {
        if !self.has_series && self.timed.len() > 1 {
            self.pool();
        }

        for (ordinal, measurement) in &self.empty {
            let tick = self.tick_of_ordinal.get(*ordinal).copied();
            let tick = tick.filter(|tick| self.timed.contains_key(tick));
            let last = self.timed.keys().next_back().copied();

            if let Some(frame) = tick.or(last).and_then(|tick| self.timed.get_mut(&tick)) {
                frame.measurement += measurement;
            }
        }

        let mut frames: Vec<Frame> = self.timed.into_values().collect();
        for frame in &mut frames {
            frame
                .measurement
                .groups
                .retain(|group| group.snapshots != 0.0);
        }
        (frames, self.pooled_span)
    }

    /// Boxes that are listed once each make one ensemble, whatever times they ended at.
    fn pool(&mut self) {
        let frames = std::mem::take(&mut self.timed);
        let (Some((_, first)), Some((&tick, last))) =
            (frames.first_key_value(), frames.last_key_value())
        else {
            return;
        };

        let earliest = self
            .pooled_span
            .map_or(first.time, |[it, _]| it.min(first.time));
        self.pooled_span = Some([earliest, last.time]);

        let measurement = frames.values().map(|frame| &frame.measurement).sum();
        self.bytes = self
            .empty
            .values()
            .chain([&measurement])
            .map(size_of_measurement)
            .sum();
        self.timed.insert(
            tick,
            Frame {
                time: last.time,
                measurement,
            },
        );
    }
}

/// Whether no momentum changes from the first frame to the last. Stretches of time would then all
/// be the same, and their scatter would claim an error of zero.
fn is_frozen(frames: &[Frame]) -> bool {
    let squares = |frame: &Frame| -> f64 {
        let families = frame.measurement.groups.iter().flat_map(|it| &it.families);
        families.map(|sums| sums.kinetic_squares).sum()
    };

    match frames {
        [first, .., last] => (squares(first) - squares(last)).abs() < 1e-9 * squares(last),
        _ => false,
    }
}

/// Roughly, in bytes.
fn size_of_measurement(measurement: &Measurement) -> usize {
    let histograms = &measurement.histograms;
    let spectra = histograms.kinetic.iter().map(|bins| size_of_val(&bins[..]));
    let masses = histograms
        .masses
        .iter()
        .chain(&histograms.momenta)
        .map(|bins| size_of_val(&bins[..]));

    let tally = |it: &Tally| size_of::<Tally>() + it.families.len() * size_of::<FamilySums>();
    spectra
        .chain(masses)
        .chain(measurement.groups.iter().map(tally))
        .sum()
}

/// The sum of some frames, whose groups are blocks that count as independent. If there are too few
/// boxes for their scatter to give errors, the times are cut into stretches as well.
pub fn pooled(frames: &[Frame]) -> Measurement {
    let sum = |frames: &[Frame]| -> Measurement { frames.iter().map(|it| &it.measurement).sum() };

    let mut whole = sum(frames);
    if whole.groups.len() < WANTED_BLOCKS && !is_frozen(frames) {
        let stretches = WANTED_BLOCKS.min(frames.len());
        let border = |stretch: usize| stretch * frames.len() / stretches;

        let blocks = (0..stretches).map(|it| sum(&frames[border(it)..border(it + 1)]));
        whole.groups = blocks.flat_map(|stretch| stretch.groups).collect();
    }
    whole
}
