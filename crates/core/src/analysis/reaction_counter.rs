//! Counts the reactions of a collision history by their particles and their time.
//!
//! The window of the rates is known only when the file has ended. So the counts are kept in bins
//! of time, whose width doubles whenever there would be too many.

use std::collections::HashMap;

use hadronbox_engine::hadrons::{Charges, PdgCode};

use crate::formats::lists::{Interaction, Notes, Row};

/// In fm/c. Widths are powers of two, so that round times are borders.
const NARROWEST_BIN: f64 = 1.0 / 1024.0;
/// On each side of the origin.
const MOST_BINS: f64 = 4096.0;
const MOST_COUNTS: usize = 2_000_000;
/// Any further channels, and those with more particles, are told apart only by their sizes.
const MOST_CHANNELS: usize = 100_000;
const MOST_NAMED_PARTICLES: usize = 8;
/// A side with more particles counts as having this many.
const LARGEST_SIDE: usize = 100;

/// What goes into a reaction, and what comes out.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Channel {
    pub sizes: [usize; 2],
    /// The sorted PDG codes of each side, if they are kept.
    pub codes: Option<[Vec<i32>; 2]>,
}

/// The counts so far.
pub struct ReactionCounter {
    /// Each with its place in `counts`.
    channels: HashMap<Channel, usize>,
    /// By channel and bin.
    counts: HashMap<(usize, i64), u64>,
    /// In fm/c: where bin 0 begins, and the width of a bin.
    origin: f64,
    width: f64,
    /// The channels of the latest decays, which have one time. They may be forced ones.
    latest_decays: Vec<usize>,
    latest_time: f64,
    /// All reactions that were counted.
    pub total: u64,
    /// The times of the earliest and the latest of them, in fm/c.
    pub span: Option<[f64; 2]>,
    pub notes: Notes,
}

impl ReactionCounter {
    /// A window that begins at `origin`, in fm/c, will be exact.
    pub fn new(origin: f64) -> Self {
        Self {
            channels: HashMap::new(),
            counts: HashMap::new(),
            origin,
            width: NARROWEST_BIN,
            latest_decays: Vec::new(),
            latest_time: 0.0,
            total: 0,
            span: None,
            notes: Notes::default(),
        }
    }

    /// Counts an interaction, if it is a reaction. `standard_codes` says whether its charges can be
    /// checked.
    pub fn add(&mut self, interaction: &Interaction, standard_codes: bool) {
        let Interaction {
            incoming, outgoing, ..
        } = interaction;

        if interaction.is_intervention {
            let text = "Interventions that replace the particles are not counted as reactions.";
            return self.notes.remark("intervention", || text.into());
        }
        if matches!((&incoming[..], &outgoing[..]), ([a], [b]) if a.pdg == b.pdg) {
            let text = "Crossings of the walls are not counted as reactions.";
            return self.notes.remark("wall", || text.into());
        }
        if standard_codes {
            self.check_charges(interaction);
        }

        let time = interaction.time();
        let is_decay = incoming.len() == 1;
        if !is_decay || time != self.latest_time || self.latest_decays.len() == MOST_COUNTS {
            self.count_latest_decays();
        }

        let channel = self.place_of([incoming, outgoing]);
        self.latest_time = time;
        if is_decay {
            self.latest_decays.push(channel);
        } else {
            self.count(channel, time);
        }
    }

    /// A box ends. Several decays at its very last moment have not come by chance.
    pub fn end_box(&mut self) {
        if self.latest_decays.len() > 1 {
            self.latest_decays.clear();
            self.notes.remark("forced reactions", || {
                "The decays that were forced at the end are not counted as reactions.".into()
            });
        }
        self.count_latest_decays();
    }

    /// The first border of a bin that is not before `from`, in fm/c, and the counts since then.
    pub fn since(&self, from: f64) -> (f64, Vec<(&Channel, u64)>) {
        let first_bin = ((from - self.origin) / self.width).ceil();

        let mut sums = vec![0; self.channels.len()];
        for (&(channel, bin), count) in &self.counts {
            if bin as f64 >= first_bin {
                sums[channel] += count;
            }
        }

        let counts = self
            .channels
            .iter()
            .map(|(channel, place)| (channel, sums[*place]));
        let counts = counts.filter(|(_, count)| *count > 0).collect();
        (self.origin + first_bin * self.width, counts)
    }

    fn check_charges(&mut self, interaction: &Interaction) {
        // K⁰ may turn into K⁰ short, so strangeness need not be the same.
        let total = |rows: &[Row]| {
            let charges = rows.iter().map(|row| PdgCode(row.pdg).charges());
            let sum: Charges = charges.sum::<Option<_>>()?;
            Some([sum.baryon, sum.electric])
        };

        if let (Some(before), Some(after)) =
            (total(&interaction.incoming), total(&interaction.outgoing))
            && before != after
        {
            self.notes.warn("reaction's charges", || {
                format!(
                    "The reaction at {} fm/c does not conserve baryon number or charge.",
                    interaction.time()
                )
            });
        }
    }

    fn place_of(&mut self, sides: [&Vec<Row>; 2]) -> usize {
        let sizes = sides.map(|rows| rows.len().min(LARGEST_SIDE));
        let sorted_codes = |rows: &Vec<Row>| {
            let mut codes: Vec<i32> = rows.iter().map(|row| row.pdg).collect();
            codes.sort_unstable();
            codes
        };

        let is_small = sizes[0] + sizes[1] <= MOST_NAMED_PARTICLES;
        let mut channel = Channel {
            sizes,
            codes: is_small.then(|| sides.map(sorted_codes)),
        };

        let next = self.channels.len();
        if next >= MOST_CHANNELS && !self.channels.contains_key(&channel) {
            channel.codes = None;
        }
        *self.channels.entry(channel).or_insert(next)
    }

    fn count_latest_decays(&mut self) {
        while let Some(channel) = self.latest_decays.pop() {
            self.count(channel, self.latest_time);
        }
    }

    fn count(&mut self, channel: usize, time: f64) {
        let offset = time - self.origin;
        while offset.abs() > MOST_BINS * self.width || self.counts.len() >= MOST_COUNTS {
            self.widen_bins();
        }

        let bin = (offset / self.width).floor() as i64;
        *self.counts.entry((channel, bin)).or_default() += 1;

        let [first, last] = self.span.unwrap_or([time; 2]);
        self.span = Some([first.min(time), last.max(time)]);
        self.total += 1;
    }

    fn widen_bins(&mut self) {
        self.width *= 2.0;

        for ((channel, bin), count) in std::mem::take(&mut self.counts) {
            *self.counts.entry((channel, bin.div_euclid(2))).or_default() += count;
        }
    }
}
