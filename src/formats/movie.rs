//! Measures an OSCAR file in one pass, and keeps pictures of its first box within a budget.
//!
//! A block whose time does not follow the last one's begins a new box. That fits both SMASH's
//! events of many blocks and our events of one.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::sync::Arc;

use super::oscar_reader::{Reader, Row};
use crate::cascade::{Particle, Totals};
use crate::error::Result;
use crate::hadrons::{Category, Charges, Hadron, StateId};
use crate::kinematics::{DVec3, FourVector};
use crate::observables::{Drift, Measurement, Tally};
use crate::reactions::Physics;

const MOST_TIMES: usize = 100_001;
/// Pictures are thinned to hold this many particles in all.
const PICTURE_BUDGET: usize = 2_000_000;

pub struct Movie {
    /// The model in whose families the particles are counted.
    pub physics: Arc<Physics>,
    /// In the order of time.
    pub frames: Vec<Frame>,
    pub boxes: u32,
    pub volume: f64,
    /// The corner of the cube that is drawn, and its edge.
    pub cube: (DVec3, f64),
    /// Whether the file has species that we do not simulate.
    pub has_foreign: bool,
    pub drift: Drift,
}

#[derive(Default)]
pub struct Frame {
    pub time: f64,
    pub measurement: Measurement,
    /// Of the first box; empty if thinned away or not wanted.
    pub rows: Vec<Row>,
}

impl Row {
    /// Its state means nothing. A massless particle gets a trace of mass, which the sums need.
    pub fn particle(&self) -> Particle {
        Particle::new(
            Hadron {
                state: StateId::new(0),
                mass: self.listed.1.max(1e-6),
            },
            self.listed.3,
            self.listed.2,
            self.time,
        )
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
        let (hadrons, mut reader) = (&physics.hadrons, Reader::open(path)?);
        let mut rows = reader.first_block()?;
        let cube = cube_around(&rows, volume);
        let volume = volume.unwrap_or(cube.1.powi(3));
        let mut movie = Self {
            physics: physics.clone(),
            frames: Vec::new(),
            boxes: 0,
            volume,
            cube,
            has_foreign: false,
            drift: Drift::default(),
        };
        let (mut frames, mut kinds) = (BTreeMap::<i64, Frame>::new(), HashMap::new());
        let (mut last_key, mut first_totals) = (i64::MAX, Totals::default());
        let (mut seen, mut stride, mut kept) = (0, 1, Vec::<(i64, usize)>::new());
        while !rows.is_empty() {
            let time = rows.iter().map(|row| row.time).fold(f64::MIN, f64::max);
            let key = (time * 1e6).round() as i64;
            let frame = frames.entry(key).or_insert_with(|| Frame {
                time,
                ..Frame::default()
            });
            let (mut tally, mut totals) = (
                Tally {
                    snapshots: 1.0,
                    volume,
                    ..Tally::default()
                },
                Totals::default(),
            );
            for row in &rows {
                let pdg = row.listed.0;
                let (family, state) = *kinds
                    .entry(pdg)
                    .or_insert_with(|| (hadrons.family_of_pdg(pdg), hadrons.state_with_pdg(pdg)));
                let particle = row.particle();
                movie.has_foreign |= state.is_none();
                let baryon = state.map_or_else(
                    || Category::of_pdg(pdg).baryon_number(),
                    |state| hadrons.charges_of(state).baryon,
                );
                let charges = Charges {
                    baryon,
                    electric: row.charge,
                    strangeness: 0,
                };
                tally.count_in(family, &particle, charges);
                frame
                    .measurement
                    .histogram(physics, family, state, &particle);
                totals.momentum = totals.momentum
                    + FourVector::new(
                        row.energy.unwrap_or(particle.momentum.e),
                        particle.momentum.p,
                    );

                totals.charges += charges;
            }
            if key <= last_key {
                (movie.boxes, first_totals) = (movie.boxes + 1, totals);
            }
            (last_key, movie.drift) = (
                key,
                movie.drift.worst(Drift::between(&first_totals, &totals)),
            );
            // A time that the earlier boxes lack must not get empty groups.
            let boxes_here = frame
                .measurement
                .groups
                .iter()
                .map(|group| group.snapshots)
                .sum::<f64>();
            *frame.measurement.group(boxes_here as usize) += &tally;
            if pictures && movie.boxes == 1 {
                if seen % stride == 0 {
                    kept.push((key, rows.len()));
                    frame.rows = rows;
                }
                seen += 1;
                if kept.len() > 1
                    && kept.iter().map(|(_, count)| count).sum::<usize>() > PICTURE_BUDGET
                {
                    kept.iter()
                        .skip(1)
                        .step_by(2)
                        .for_each(|(key, _)| frames.entry(*key).or_default().rows = Vec::new());
                    (kept, stride) = (kept.into_iter().step_by(2).collect(), 2 * stride);
                }
            }
            if frames.len() > MOST_TIMES {
                return Err(reader.fault(&format!(
                    "a file may have at most {MOST_TIMES} different output times"
                )));
            }
            progress(reader.progress());
            rows = reader.next_block()?;
        }
        movie.frames = frames.into_values().collect();
        Ok(movie)
    }
}

fn cube_around(rows: &[Row], volume: Option<f64>) -> (DVec3, f64) {
    let positions = || rows.iter().map(|row| row.listed.2);
    let (low, high) = (
        positions().fold(DVec3::MAX, DVec3::min),
        positions().fold(DVec3::MIN, DVec3::max),
    );
    let from_origin = low.min_element() >= 0.0;
    let reach = if from_origin {
        high.max_element()
    } else {
        (high - low).max_element()
    };
    let side = volume.map_or(reach.ceil().max(1.0), f64::cbrt);
    (
        if from_origin {
            DVec3::ZERO
        } else {
            0.5 * (low + high - side)
        },
        side,
    )
}
