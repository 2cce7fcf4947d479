//! The extra files of a run. Each box writes its own part, and the parts are joined in order.

use std::fs::{File, OpenOptions};
use std::io::{self, BufWriter, Seek, SeekFrom, Write};
use std::path::PathBuf;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};

use crate::cascade::{Gas, Observer, Reaction};
use crate::error::{Error, Result};
use crate::formats::{oscar, xyz};
use crate::reactions::Physics;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum, Serialize, Deserialize)]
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

pub struct Recorder {
    index: u32,
    parts: Vec<(Extra, PathBuf, BufWriter<File>)>,
    /// An observer cannot fail, so its error waits here.
    failure: Option<Error>,
}

impl Recorder {
    /// Each part is cut back to its length at the checkpoint, which for a new box is zero.
    pub fn open(index: u32, parts: impl Iterator<Item = (Extra, PathBuf, u64)>) -> Result<Self> {
        let open = |(extra, path, length): (Extra, PathBuf, u64)| {
            let file = OpenOptions::new()
                .create(true)
                .write(true)
                .truncate(false)
                .open(&path)
                .and_then(|mut file| {
                    file.set_len(length)?;
                    file.seek(SeekFrom::End(0)).map(|_| file)
                });
            let file = file.map_err(Error::writing(&path))?;
            Ok((extra, path, BufWriter::with_capacity(1 << 16, file)))
        };
        Ok(Self {
            index,
            parts: parts.map(open).collect::<Result<_>>()?,
            failure: None,
        })
    }

    /// Writes output number `done` of `count`.
    pub fn output(
        &mut self,
        physics: &Physics,
        gas: &Gas,
        done: usize,
        count: usize,
    ) -> Result<()> {
        let (index, event) = (
            u64::from(self.index),
            u64::from(self.index) * count as u64 + done as u64,
        );
        for (extra, path, out) in &mut self.parts {
            let mut write = || match extra {
                Extra::Particles => oscar::block(out, event, "out", physics, gas)
                    .and_then(|()| oscar::end(out, event)),
                Extra::Reactions => {
                    if done == 0 {
                        oscar::block(out, index, "in", physics, gas)?;
                    }
                    if done + 1 == count {
                        oscar::block(out, index, "out", physics, gas)?;
                        oscar::end(out, index)?;
                    }
                    Ok(())
                }
                Extra::Xyz => xyz::frame(out, physics, gas, self.index),
            };
            write().map_err(Error::writing(path))?;
        }
        self.failure.take().map_or(Ok(()), Err)
    }

    /// Hands everything to the system, and returns the length of each part.
    pub fn flush(&mut self) -> Result<Vec<u64>> {
        self.failure.take().map_or(Ok(()), Err)?;
        let length = |(_, path, out): &mut (Extra, PathBuf, BufWriter<File>)| {
            out.flush()
                .and_then(|()| out.stream_position())
                .map_err(Error::writing(path))
        };
        self.parts.iter_mut().map(length).collect()
    }
}

impl Observer for Recorder {
    #[inline]
    fn observe(&mut self, reaction: &Reaction) {
        if let Some((_, path, out)) = self
            .parts
            .iter_mut()
            .find(|(extra, ..)| *extra == Extra::Reactions)
            && self.failure.is_none()
        {
            self.failure = oscar::interaction(out, reaction)
                .map_err(Error::writing(path))
                .err();
        }
    }
}
