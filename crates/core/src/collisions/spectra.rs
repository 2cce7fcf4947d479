//! Yields, spectra and flow, summed over events.
//!
//! The projectile passes at x > 0 and flies along +z. With φ the angle of pT against x, the flow is
//!
//! ```text
//! v₁ = ⟨cos φ⟩ = ⟨pₓ / pT⟩          v₂ = ⟨cos 2φ⟩ = ⟨(pₓ² − p_y²) / pT²⟩
//! ```
//!
//! The slope dv₁/dy is that of the straight line through the origin, by least squares: Σ y cos φ / Σ y².

use std::collections::BTreeMap;
use std::ops::AddAssign;

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::sums::{Count, Ratio, Share};
use super::{Counted, Event, FinalParticle};
use crate::observables::Estimate;

/// Mid-rapidity is |y| below this.
const MID_RAPIDITY: f64 = 0.5;
/// v₂ needs more particles, and takes |y| below this.
const FLOW_RAPIDITY: f64 = 1.0;
/// NA61 gives the ⟨pT⟩ of pions for these |y|.
const FORWARD_RAPIDITY: std::ops::Range<f64> = 1.0..1.2;

/// Equal bins, and where they stand in a list of sums.
#[derive(Clone, Copy)]
struct Axis {
    first_place: usize,
    start: f64,
    width: f64,
    bins: usize,
}

impl Axis {
    const fn new(first_place: usize, start: f64, width: f64, bins: usize) -> Self {
        Self {
            first_place,
            start,
            width,
            bins,
        }
    }

    /// The place after its last bin.
    const fn end(self) -> usize {
        self.first_place + self.bins
    }

    fn place_of(self, x: f64) -> Option<usize> {
        let bin = (x - self.start) / self.width;
        (0.0..self.bins as f64)
            .contains(&bin)
            .then(|| self.first_place + bin as usize)
    }

    /// The bins that have a `value`, which is given their place and their width.
    fn bins(self, value: impl Fn(usize, f64) -> Option<Estimate>) -> Vec<Bin> {
        let bin = |bin: usize| {
            let Estimate { value, error } = value(self.first_place + bin, self.width)?;

            // Rounded, so that a file reads 0.15 and not 0.15000000000000002.
            let centre = (1e3 * (self.start + (bin as f64 + 0.5) * self.width)).round() / 1e3;
            Some(Bin {
                centre,
                value,
                error,
            })
        };
        (0..self.bins).filter_map(bin).collect()
    }
}

// The places among the counts of one kind of particle.
const TOTAL: usize = 0;
const AT_MID_RAPIDITY: usize = 1;
const RAPIDITY: Axis = Axis::new(2, -5.0, 0.25, 40);
const PT: Axis = Axis::new(RAPIDITY.end(), 0.0, 0.1, 30);
const MT: Axis = Axis::new(PT.end(), 0.0, 0.1, 20);

// The places among its ratios.
const MEAN_PT: usize = 0;
const MID_PT: usize = 1;
const FORWARD_PT: usize = 2;
const MID_MT: usize = 3;
const V1: usize = 4;
const V1_SLOPE: usize = 5;
const V2: usize = 6;
const V1_OF_Y: Axis = Axis::new(7, -4.0, 0.5, 16);
const V2_OF_Y: Axis = Axis::new(V1_OF_Y.end(), -4.0, 0.5, 16);
const V2_OF_PT: Axis = Axis::new(V2_OF_Y.end(), 0.0, 0.25, 10);

/// The sums over any number of events. Those of two sets of events add up.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spectra {
    events: u64,
    impact_parameter: Ratio,
    participants: Ratio,
    spectators: Count,
    /// Of the kinds that have been seen.
    kinds: BTreeMap<Counted, Sums>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Sums {
    counts: Vec<Count>,
    ratios: Vec<Ratio>,
}

/// One bin of a spectrum.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bin {
    /// The middle of the bin.
    pub centre: f64,
    /// The mean over it.
    pub value: f64,
    /// The statistical error of that.
    pub error: f64,
}

/// What is known of one kind of particle, per event and without spectators, in GeV.
///
/// Mid-rapidity is |y| < 0.5. A mean is None without particles, and its error is NaN with only one event.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Yields {
    /// In all directions.
    pub total: Estimate,
    /// dN/dy at mid-rapidity.
    pub mid_rapidity: Estimate,
    /// ⟨pT⟩ in all directions.
    pub mean_pt: Option<Estimate>,
    /// ⟨pT⟩ at mid-rapidity.
    pub mid_mean_pt: Option<Estimate>,
    /// ⟨pT⟩ for 1 < |y| < 1.2.
    pub forward_mean_pt: Option<Estimate>,
    /// ⟨mT⟩ − m at mid-rapidity.
    pub mean_mt_minus_m: Option<Estimate>,
    /// ⟨v1 sign(y)⟩ in all directions.
    pub v1: Option<Estimate>,
    /// dv1/dy at mid-rapidity.
    pub v1_slope: Option<Estimate>,
    /// For |y| < 1.
    pub v2: Option<Estimate>,
    /// dN/dy against y.
    pub rapidity: Vec<Bin>,
    /// d²N/(dpT dy) at mid-rapidity, against pT.
    pub pt: Vec<Bin>,
    /// d²N/(mT dmT dy) at mid-rapidity, against mT − m.
    pub mt: Vec<Bin>,
    /// Bins without particles are left out of these three.
    pub v1_of_y: Vec<Bin>,
    /// For all pT.
    pub v2_of_y: Vec<Bin>,
    /// For |y| < 1.
    pub v2_of_pt: Vec<Bin>,
}

impl Spectra {
    /// Adds one event.
    pub fn add(&mut self, event: &Event) {
        let once = |value: Option<f64>| {
            let mut share = Share::default();
            value.inspect(|value| share.add(*value, 1.0));
            Ratio::of(share)
        };

        self.events += 1;
        self.impact_parameter += once(event.impact_parameter);
        self.participants += once(event.participants.map(f64::from));
        self.spectators += Count::of(event.spectators() as f64);

        for kind in Counted::VARIANTS {
            let mut tally = None;

            for particle in &event.particles {
                let weight = kind.weight(particle);
                if weight > 0.0 {
                    tally
                        .get_or_insert_with(Tally::new)
                        .add(*kind, particle, weight);
                }
            }
            if let Some(Tally { counts, shares }) = tally {
                self.add_sums(
                    *kind,
                    counts.into_iter().map(Count::of),
                    shares.into_iter().map(Ratio::of),
                );
            }
        }
    }

    /// How many have been added.
    pub fn events(&self) -> u64 {
        self.events
    }

    /// The mean over the events, in fm.
    pub fn impact_parameter(&self) -> Option<Estimate> {
        self.impact_parameter.mean()
    }

    /// The mean over the events.
    pub fn participants(&self) -> Option<Estimate> {
        self.participants.mean()
    }

    /// The mean number of nucleons that nothing has struck.
    pub fn spectators(&self) -> Estimate {
        self.spectators.mean(self.events)
    }

    /// The results for one kind of particle.
    pub fn of(&self, kind: Counted) -> Yields {
        let sums = self.kinds.get(&kind);
        let count = |place: usize| {
            let count = sums.and_then(|it| it.counts.get(place));
            count.copied().unwrap_or_default().mean(self.events)
        };
        let ratio = |place: usize| sums?.ratios.get(place)?.mean();

        let window = 2.0 * MID_RAPIDITY;
        let transverse = |axis: Axis| {
            axis.bins(|place, width| {
                kind.has_momenta()
                    .then(|| count(place).scaled(1.0 / (width * window)))
            })
        };

        Yields {
            total: count(TOTAL),
            mid_rapidity: count(AT_MID_RAPIDITY).scaled(1.0 / window),
            mean_pt: ratio(MEAN_PT),
            mid_mean_pt: ratio(MID_PT),
            forward_mean_pt: ratio(FORWARD_PT),
            mean_mt_minus_m: ratio(MID_MT),
            v1: ratio(V1),
            v1_slope: ratio(V1_SLOPE),
            v2: ratio(V2),
            rapidity: RAPIDITY.bins(|place, width| Some(count(place).scaled(1.0 / width))),
            pt: transverse(PT),
            mt: transverse(MT),
            v1_of_y: V1_OF_Y.bins(|place, _| ratio(place)),
            v2_of_y: V2_OF_Y.bins(|place, _| ratio(place)),
            v2_of_pt: V2_OF_PT.bins(|place, _| ratio(place)),
        }
    }

    fn add_sums(
        &mut self,
        kind: Counted,
        counts: impl Iterator<Item = Count>,
        ratios: impl Iterator<Item = Ratio>,
    ) {
        let sums = self.kinds.entry(kind).or_insert_with(|| Sums {
            counts: vec![Count::default(); MT.end()],
            ratios: vec![Ratio::default(); V2_OF_PT.end()],
        });

        for (sum, count) in sums.counts.iter_mut().zip(counts) {
            *sum += count;
        }
        for (sum, ratio) in sums.ratios.iter_mut().zip(ratios) {
            *sum += ratio;
        }
    }
}

impl AddAssign<&Self> for Spectra {
    fn add_assign(&mut self, other: &Self) {
        self.events += other.events;
        self.impact_parameter += other.impact_parameter;
        self.participants += other.participants;
        self.spectators += other.spectators;

        for (kind, sums) in &other.kinds {
            self.add_sums(
                *kind,
                sums.counts.iter().copied(),
                sums.ratios.iter().copied(),
            );
        }
    }
}

/// One kind of particle in one event.
struct Tally {
    counts: Vec<f64>,
    shares: Vec<Share>,
}

impl Tally {
    fn new() -> Self {
        Self {
            counts: vec![0.0; MT.end()],
            shares: vec![Share::default(); V2_OF_PT.end()],
        }
    }

    fn add(&mut self, kind: Counted, particle: &FinalParticle, weight: f64) {
        let y = particle.rapidity();
        let is_mid = y.abs() < MID_RAPIDITY;

        self.count(Some(TOTAL), weight);
        self.count(is_mid.then_some(AT_MID_RAPIDITY), weight);
        self.count(RAPIDITY.place_of(y), weight);
        if !kind.has_momenta() {
            return;
        }

        let (pt, mt) = (particle.transverse_momentum(), particle.transverse_mass());
        self.share(Some(MEAN_PT), pt, weight);
        self.share(
            FORWARD_RAPIDITY.contains(&y.abs()).then_some(FORWARD_PT),
            pt,
            weight,
        );

        if is_mid {
            self.count(PT.place_of(pt), weight);
            self.count(MT.place_of(mt - particle.mass), weight / mt);
            self.share(Some(MID_PT), pt, weight);
            self.share(Some(MID_MT), mt - particle.mass, weight);
        }

        // A particle along the beam has no angle.
        if pt > 0.0 {
            self.add_flow(y, pt, particle.momentum[0] / pt, weight);
        }
    }

    fn add_flow(&mut self, y: f64, pt: f64, cosine: f64, weight: f64) {
        let of_double_angle = 2.0 * cosine * cosine - 1.0;

        self.share(Some(V1), cosine * y.signum(), weight);
        self.share(V1_OF_Y.place_of(y), cosine, weight);
        self.share(V2_OF_Y.place_of(y), of_double_angle, weight);

        if y != 0.0 && y.abs() < MID_RAPIDITY {
            self.share(Some(V1_SLOPE), cosine / y, weight * y * y);
        }
        if y.abs() < FLOW_RAPIDITY {
            self.share(Some(V2), of_double_angle, weight);
            self.share(V2_OF_PT.place_of(pt), of_double_angle, weight);
        }
    }

    fn count(&mut self, place: Option<usize>, weight: f64) {
        if let Some(place) = place {
            self.counts[place] += weight;
        }
    }

    fn share(&mut self, place: Option<usize>, value: f64, weight: f64) {
        if let Some(place) = place {
            self.shares[place].add(value, weight);
        }
    }
}
