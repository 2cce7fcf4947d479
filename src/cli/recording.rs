//! The extra files of a run. Each box writes its own part, and the parts are joined in order.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::Path;

use clap::ValueEnum;
use indicatif::ProgressBar;

use crate::cascade::{Observer, Reaction};
use crate::error::{Error, Result};
use crate::formats::{PendingFile, oscar, xyz};
use crate::scenario::{Recorder, Simulation};

/// The progress bar counts this many steps per fm/c and box.
pub const PROGRESS_UNITS: f64 = 1000.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub enum Extra {
    /// particles.oscar, OSCAR2013 particle lists
    Particles,
    /// reactions.oscar, the OSCAR2013 collision history
    Reactions,
    /// particles.xyz, extended XYZ
    Xyz,
}

impl Extra {
    pub fn file_name(self) -> &'static str {
        ["particles.oscar", "reactions.oscar", "particles.xyz"][self as usize]
    }

    pub fn header(self, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Particles => oscar::header(out, oscar::PARTICLE_LISTS),
            Self::Reactions => oscar::header(out, oscar::HISTORY),
            Self::Xyz => Ok(()),
        }
    }
}

pub struct BoxRecorder<'a> {
    folder: &'a Path,
    bar: &'a ProgressBar,
    index: u32,
    /// How many output times there are, and how many have passed.
    outputs: (u64, u64),
    parts: Vec<(Extra, BufWriter<File>)>,
    /// An observer cannot fail, so its error waits here for the next output.
    failure: Option<io::Error>,
}

impl<'a> BoxRecorder<'a> {
    pub fn new(folder: &'a Path, bar: &'a ProgressBar, extras: &[Extra], index: u32, outputs: usize) -> Result<Self> {
        let parts = extras.iter().map(|extra| Ok((*extra, BufWriter::new(tempfile::tempfile_in(folder)?))));
        let parts = parts.collect::<io::Result<_>>().map_err(Error::writing(folder))?;
        Ok(Self { folder, bar, index, outputs: (outputs as u64, 0), parts, failure: None })
    }

    /// Appends each part to its file.
    pub fn join(self, files: &mut [PendingFile]) -> Result<()> {
        self.parts.into_iter().zip(files).try_for_each(|((_, part), file)| {
            file.write(|out| {
                let mut part = part.into_inner()?;
                part.rewind()?;
                io::copy(&mut part, out).map(drop)
            })
        })
    }
}

impl Observer for BoxRecorder<'_> {
    fn observe(&mut self, reaction: &Reaction) {
        if let Some((_, out)) = self.parts.iter_mut().find(|(extra, _)| *extra == Extra::Reactions)
            && self.failure.is_none()
        {
            self.failure = oscar::interaction(out, reaction).err();
        }
    }
}

impl Recorder for BoxRecorder<'_> {
    fn output(&mut self, simulation: &Simulation) -> Result<()> {
        let (gas, index, (count, done)) = (simulation.gas(), u64::from(self.index), self.outputs);
        self.outputs.1 += 1;
        for (extra, out) in &mut self.parts {
            let mut write = || match extra {
                Extra::Particles => {
                    oscar::block(out, index * count + done, "out", gas)?;
                    oscar::end(out, index * count + done)
                }
                Extra::Reactions => {
                    self.failure.take().map_or(Ok(()), Err)?;
                    if done == 0 {
                        oscar::block(out, index, "in", gas)?;
                    }
                    if done + 1 == count {
                        oscar::block(out, index, "out", gas)?;
                        oscar::end(out, index)?;
                    }
                    Ok(())
                }
                Extra::Xyz => xyz::frame(out, gas, self.index),
            };
            write().map_err(|cause| Error::writing(&self.folder.join(extra.file_name()))(cause))?;
        }
        Ok(())
    }

    fn progress(&mut self, step: f64) {
        self.bar.inc((step * PROGRESS_UNITS).round() as u64);
    }
}
