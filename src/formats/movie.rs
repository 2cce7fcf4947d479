//! Measures an OSCAR file in one pass, and keeps pictures of its first box within a budget.
//!
//! A block whose time does not follow the last one's begins a new box. That fits both SMASH's
//! files, with many blocks to an event, and ours, with one.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::sync::Arc;

use super::oscar_reader::{Reader, Row};
use crate::cascade::{Particle, Totals};
use crate::error::Result;
use crate::hadrons::{Category, Charges, FamilyId, Hadron, HadronTable, StateId};
use crate::kinematics::{DVec3, FourVector};
use crate::observables::{Drift, Measurement, Tally};
use crate::reactions::Physics;
use crate::scenario::ListedParticle;

/// As many as a run of ours may have: the start, and 100,000 more.
const MOST_TIMES: usize = 100_001;
/// Pictures are thinned to hold this many particles in all.
const PICTURE_BUDGET: usize = 2_000_000;
/// In GeV. A massless particle is given this trace of mass, because the tallies sum 1/m.
const LEAST_MASS: f64 = 1e-6;

/// A time in units of 10⁻⁶ fm/c. Blocks that agree this closely are at the same time.
type Tick = i64;

/// All that is kept of a file of particle lists.
pub struct Movie {
    /// The model in whose families the particles are counted.
    pub physics: Arc<Physics>,
    /// In the order of time. There is at least one.
    pub frames: Vec<Frame>,
    /// How many boxes were found.
    pub boxes: u32,
    /// Of one box, in fm³.
    pub volume: f64,
    /// The corner of the cube that is drawn, and its edge, in fm.
    pub cube: (DVec3, f64),
    /// Whether the file has species that the hadron table lacks.
    pub has_foreign: bool,
    /// The worst of any box, against its own first block.
    pub drift: Drift,
}

/// All boxes at one time.
#[derive(Default)]
pub struct Frame {
    /// In fm/c.
    pub time: f64,
    pub measurement: Measurement,
    /// Of the first box; empty if thinned away or not wanted.
    pub rows: Vec<Row>,
}

impl Row {
    /// For measuring and drawing. Its `state` means nothing, since the model may lack its species.
    pub fn particle(&self) -> Particle {
        let ListedParticle(_, mass, position, momentum) = self.listed;
        let hadron = Hadron {
            state: StateId::new(0),
            mass: mass.max(LEAST_MASS),
        };

        Particle::new(hadron, momentum, position, self.time)
    }
}

impl Movie {
    /// Without a `volume`, the box is the smallest cube of a round size around the first block.
    /// `progress` hears how far the reading is, from 0 to 1.
    pub fn read(
        physics: &Arc<Physics>,
        path: &Path,
        volume: Option<f64>,
        pictures: bool,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self> {
        let mut reader = Reader::open(path)?;
        let mut rows = reader.first_block()?;

        let (corner, side) = cube_around(&rows, volume);
        let volume = volume.unwrap_or(side.powi(3));
        let mut measurer = Measurer::new(physics, volume);
        let mut thinning = Thinning::new();

        while !rows.is_empty() {
            let tick = measurer.add_block(&rows);
            if pictures && measurer.boxes == 1 {
                thinning.offer(tick, rows, &mut measurer.frames);
            }

            if measurer.frames.len() > MOST_TIMES {
                let cause = format!("a file may have at most {MOST_TIMES} different output times");
                return Err(reader.lines.fault(&cause));
            }

            progress(reader.lines.progress());
            rows = reader.next_block()?;
        }

        Ok(Self {
            physics: physics.clone(),
            has_foreign: measurer.species.values().any(|each| each.state.is_none()),
            frames: measurer.frames.into_values().collect(),
            boxes: measurer.boxes,
            volume,
            cube: (corner, side),
            drift: measurer.drift,
        })
    }
}

/// Sums the blocks into frames, and follows the conserved quantities of each box.
struct Measurer<'a> {
    physics: &'a Physics,
    volume: f64,
    /// By PDG code. Looking one up in the hadron table takes a search.
    species: HashMap<i32, ListedSpecies>,
    frames: BTreeMap<Tick, Frame>,
    boxes: u32,
    last_tick: Tick,
    /// Of the first block of the present box.
    starting_totals: Totals,
    drift: Drift,
}

impl<'a> Measurer<'a> {
    fn new(physics: &'a Physics, volume: f64) -> Self {
        Self {
            physics,
            volume,
            species: HashMap::new(),
            frames: BTreeMap::new(),
            boxes: 0,
            // No time follows this one, so the first block begins a box.
            last_tick: Tick::MAX,
            starting_totals: Totals::default(),
            drift: Drift::default(),
        }
    }

    /// Returns the time of the frame that the block went into.
    fn add_block(&mut self, rows: &[Row]) -> Tick {
        let time = rows.iter().map(|row| row.time).fold(f64::MIN, f64::max);
        let tick = (time * 1e6).round() as Tick;
        let totals = self.measure(rows, tick, time);

        if tick <= self.last_tick {
            self.boxes += 1;
            self.starting_totals = totals;
        }
        self.last_tick = tick;
        self.drift = self
            .drift
            .worst(Drift::between(&self.starting_totals, &totals));

        tick
    }

    fn measure(&mut self, rows: &[Row], tick: Tick, time: f64) -> Totals {
        let frame = self.frames.entry(tick).or_insert_with(|| Frame {
            time,
            ..Frame::default()
        });
        let measurement = &mut frame.measurement;

        let mut totals = Totals::default();
        let mut tally = Tally {
            snapshots: 1.0,
            volume: self.volume,
            ..Tally::default()
        };

        for row in rows {
            let identify = || ListedSpecies::new(&self.physics.hadrons, row.pdg());
            let species = *self.species.entry(row.pdg()).or_insert_with(identify);
            let particle = row.particle();
            let charges = Charges {
                baryon: species.baryon_number,
                electric: row.charge,
                strangeness: species.strangeness,
            };

            tally.count_in(species.family, &particle, charges);
            measurement.histogram(self.physics, species.family, species.state, &particle);

            let energy = row.energy.unwrap_or(particle.momentum.e);
            totals.momentum = totals.momentum + FourVector::new(energy, particle.momentum.p);
            totals.charges += charges;
        }

        // Boxes are counted anew at each time. One that the earlier boxes lack gets no empty groups.
        let boxes_here: f64 = measurement.groups.iter().map(|group| group.snapshots).sum();
        *measurement.group(boxes_here as usize) += &tally;

        totals
    }
}

/// What a PDG code in a file stands for.
#[derive(Clone, Copy)]
struct ListedSpecies {
    family: FamilyId,
    /// None if the hadron table lacks it.
    state: Option<StateId>,
    baryon_number: i32,
    strangeness: i32,
}

impl ListedSpecies {
    fn new(hadrons: &HadronTable, pdg: i32) -> Self {
        let state = hadrons.state_with_pdg(pdg);
        let known = state.map(|state| hadrons.charges_of(state));

        Self {
            family: hadrons.family_of_pdg(pdg),
            state,
            baryon_number: known.map_or(Category::of_pdg(pdg).baryon_number(), |it| it.baryon),
            strangeness: known.map_or(strangeness_of(pdg), |it| it.strangeness),
        }
    }
}

/// The strangeness of a hadron from its PDG code, whose thousands, hundreds and tens are quarks.
///
/// ```text
/// S = (strange antiquarks) − (strange quarks)
/// ```
///
/// A positive code means three quarks, or a meson whose heavier quark is an antiquark if its
/// number is odd (d, s, b) and a quark if it is even (u, c). The lighter one is the opposite.
fn strangeness_of(pdg: i32) -> i32 {
    const STRANGE: u32 = 3;
    // K⁰ long and short are mixtures of S = 1 and S = −1.
    const MIXED_KAONS: [i32; 2] = [130, 310];

    if Category::of_pdg(pdg) == Category::NotAHadron || MIXED_KAONS.contains(&pdg) {
        return 0;
    }

    let quarks = [1000, 100, 10].map(|place| pdg.unsigned_abs() / place % 10);
    let count = |quark| i32::from(quark == STRANGE);

    let strangeness = match quarks {
        [0, heavier, lighter] if heavier % 2 == 1 => count(heavier) - count(lighter),
        [0, _, lighter] => count(lighter),
        _ => -quarks.map(count).iter().sum::<i32>(),
    };
    strangeness * pdg.signum()
}

/// Keeps every picture, then every second, every fourth and so on, as the budget demands.
struct Thinning {
    offered: usize,
    stride: usize,
    kept: Vec<Tick>,
    particles: usize,
}

impl Thinning {
    fn new() -> Self {
        Self {
            offered: 0,
            stride: 1,
            kept: Vec::new(),
            particles: 0,
        }
    }

    fn offer(&mut self, tick: Tick, rows: Vec<Row>, frames: &mut BTreeMap<Tick, Frame>) {
        if self.offered.is_multiple_of(self.stride) {
            self.kept.push(tick);
            self.particles += rows.len();
            frames.entry(tick).or_default().rows = rows;
        }
        self.offered += 1;

        // The first picture stays, however large it is.
        if self.kept.len() > 1 && self.particles > PICTURE_BUDGET {
            for tick in self.kept.iter().skip(1).step_by(2) {
                let dropped = std::mem::take(&mut frames.entry(*tick).or_default().rows);
                self.particles -= dropped.len();
            }

            self.kept = self.kept.iter().copied().step_by(2).collect();
            self.stride *= 2;
        }
    }
}

/// The corner and the edge of the box, in fm. Programs put either its corner or its centre at the
/// origin, so a box with a negative coordinate is centred on its particles.
fn cube_around(rows: &[Row], volume: Option<f64>) -> (DVec3, f64) {
    let low = rows.iter().map(Row::position).fold(DVec3::MAX, DVec3::min);
    let high = rows.iter().map(Row::position).fold(DVec3::MIN, DVec3::max);
    let side_for = |reach: f64| volume.map_or(reach.ceil().max(1.0), f64::cbrt);

    if low.min_element() >= 0.0 {
        (DVec3::ZERO, side_for(high.max_element()))
    } else {
        let side = side_for((high - low).max_element());
        (0.5 * (low + high - side), side)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_give_the_strangeness_of_their_quarks() {
        let cases = [
            ("K+", 321, 1),
            ("anti-K0", -311, -1),
            ("K*+", 323, 1),
            ("K0 short", 310, 0),
            ("phi", 333, 0),
            ("pi+", 211, 0),
            ("Ds+", 431, 1),
            ("Bs0", 531, -1),
            ("Lambda", 3122, -1),
            ("anti-Xi+", -3312, 2),
            ("Omega-", 3334, -3),
            ("muon", 13, 0),
        ];

        for (name, pdg, strangeness) in cases {
            assert_eq!(strangeness_of(pdg), strangeness, "{name}");
        }
    }
}
