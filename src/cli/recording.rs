//! What a running box writes: its rows of the timeline, and its parts of the extra files.

use std::io::{self, Write};

use clap::ValueEnum;
use hadronbox_core::charts::RunFigures;
use hadronbox_core::formats::lists::Marks;
use hadronbox_core::formats::{oscar, xyz};
use hadronbox_core::scenario::{BoxRun, Scenario, Simulation};
use hadronbox_engine::cascade::{Gas, Observer, Reaction};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::part::{Checksum, PartWriter};

/// A file that a run writes only if `--write` asks for it.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    ValueEnum,
    Serialize,
    Deserialize,
    strum::VariantArray,
)]
pub enum Extra {
    /// particles.oscar, OSCAR2013 particle lists
    Particles,
    /// reactions.oscar, the OSCAR2013 collision history
    Reactions,
    /// particles.xyz, extended XYZ
    Xyz,
    /// densities.svg, slopes.svg, fugacities.svg and rates.svg
    Figures,
}

impl Extra {
    /// Its name in the folder of results, or that of the first of its files.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Particles => "particles.oscar",
            Self::Reactions => "reactions.oscar",
            Self::Xyz => "particles.xyz",
            Self::Figures => RunFigures::FILE_NAMES[0],
        }
    }

    /// Writes what stands before the first box's part.
    pub fn header(self, out: &mut impl Write, scenario: &Scenario) -> io::Result<()> {
        let marks = Marks::of(scenario);

        match self {
            Self::Particles => oscar::header(out, oscar::PARTICLE_LISTS, &marks),
            Self::Reactions => oscar::header(out, oscar::HISTORY, &marks),
            Self::Xyz | Self::Figures => Ok(()),
        }
    }

    fn write_output(
        self,
        out: &mut impl Write,
        simulation: &Simulation,
        output: Output,
    ) -> io::Result<()> {
        let physics = simulation.physics();
        let gas = simulation.gas();
        let impact = simulation.impact_parameter(output.box_index);

        match self {
            Self::Particles => {
                // sparkx reads one list for each event, so every list is an event of its own.
                let event =
                    u64::from(output.box_index) * output.count as u64 + output.number as u64;
                oscar::block(out, event, "out", physics, gas)?;
                oscar::end(out, event, impact)
            }
            Self::Reactions => {
                let event = u64::from(output.box_index);
                if output.number == 0 {
                    oscar::block(out, event, "in", physics, gas)?;
                }
                if output.number + 1 == output.count {
                    oscar::block(out, event, "out", physics, gas)?;
                    oscar::end(out, event, impact)?;
                }
                Ok(())
            }
            Self::Xyz => xyz::frame(out, physics, gas, output.box_index),
            // They are drawn from the rows of the timeline.
            Self::Figures => Ok(()),
        }
    }
}

/// One output time of one box.
#[derive(Clone, Copy)]
pub struct Output {
    pub box_index: u32,
    /// From 0.
    pub number: usize,
    /// How many output times each box has.
    pub count: usize,
}

/// One value for each part of a box.
#[derive(Clone, Serialize, Deserialize)]
pub struct ByPart<T> {
    /// For the part with a tally for each output time.
    pub rows: T,
    /// For the extra files, in the order of the manifest.
    pub extras: Vec<(Extra, T)>,
}

/// Writes the parts of one box.
pub struct Recorder {
    parts: ByPart<PartWriter>,
    /// An observer cannot fail, so its error waits here.
    failure: Option<Error>,
}

impl Recorder {
    /// It appends to these parts.
    pub fn new(parts: ByPart<PartWriter>) -> Self {
        Self {
            parts,
            failure: None,
        }
    }

    /// Records the box at one of its output times.
    pub fn output(&mut self, run: &mut BoxRun, output: Output) -> Result<()> {
        self.report_failure()?;
        self.parts.rows.write_record(&run.take_row())?;

        for (extra, part) in &mut self.parts.extras {
            part.write(|out| extra.write_output(out, &run.simulation, output))?;
        }
        Ok(())
    }

    /// Hands everything to the system, and returns the checksum of each part.
    pub fn flush(&mut self) -> Result<ByPart<Checksum>> {
        self.report_failure()?;

        let rows = self.parts.rows.flush()?;
        let mut extras = Vec::new();
        for (extra, part) in &mut self.parts.extras {
            extras.push((*extra, part.flush()?));
        }
        Ok(ByPart { rows, extras })
    }

    /// Waits until what has been flushed is on the disk.
    pub fn sync(&mut self) -> Result<()> {
        for (_, part) in &mut self.parts.extras {
            part.sync()?;
        }
        self.parts.rows.sync()
    }

    /// The part of the collision history, if it is wanted and nothing has failed.
    #[inline]
    fn history(&mut self) -> Option<&mut PartWriter> {
        let mut parts = self.parts.extras.iter_mut();
        let (_, part) = parts.find(|(extra, _)| *extra == Extra::Reactions)?;

        self.failure.is_none().then_some(part)
    }

    fn report_failure(&mut self) -> Result<()> {
        self.failure.take().map_or(Ok(()), Err)
    }
}

impl Observer for Recorder {
    #[inline]
    fn observe(&mut self, reaction: &Reaction) {
        if let Some(part) = self.history() {
            self.failure = part.write(|out| oscar::interaction(out, reaction)).err();
        }
    }

    fn observe_intervention(&mut self, physics: &Physics, before: &Gas, after: &Gas) {
        if let Some(part) = self.history() {
            let outcome = part.write(|out| oscar::intervention(out, physics, before, after));
            self.failure = outcome.err();
        }
    }
}
