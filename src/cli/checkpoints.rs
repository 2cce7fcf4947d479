//! The folder in which a run keeps each box, finished or not.
//!
//! A run that goes on after a kill, and a merge of shards, read these same files as an unbroken
//! run does at its end. That is why their results are the same to the last bit.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use serde::{Deserialize, Serialize};

use super::recording::{Extra, Recorder};
use crate::error::{Error, Result};
use crate::formats::container::Format;
use crate::formats::{PendingFile, write_whole};

use crate::scenario::{BoxRun, FrozenRun, Reached, Results, Scenario, Timetable};

pub const FOLDER: &str = "checkpoints";
const MANIFEST: &str = "manifest.json";
const UNFINISHED: Format = Format {
    name: "checkpoint",
    version: 1,
    lasting: false,
};
const FINISHED: Format = Format {
    name: "box",
    version: 1,
    lasting: false,
};
/// At least this long passes between two checkpoints of a box, and fifty times as long as one takes.
const INTERVAL: Duration = Duration::from_secs(1);
/// The progress bar counts this many steps per fm/c and box.
pub const PROGRESS_UNITS: f64 = 1000.0;

/// Part `index` of `count` holds every box whose number leaves that remainder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl FromStr for Shard {
    type Err = &'static str;
    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let parts = text.split_once('/').and_then(|(index, count)| {
            Some(Self {
                index: index.trim().parse().ok()?,
                count: count.trim().parse().ok()?,
            })
        });
        parts
            .filter(|shard| shard.index < shard.count)
            .ok_or("write I/N with I from 0 to N − 1, such as 0/4")
    }
}

/// What the folder is for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Manifest {
    pub version: u32,
    /// See [`Scenario::program_identity`].
    pub program: String,
    pub scenario: String,
    pub write: Vec<Extra>,
    pub shard: Option<Shard>,
}

impl Manifest {
    pub fn new(scenario: &Scenario, write: Vec<Extra>, shard: Option<Shard>) -> Result<Self> {
        Ok(Self {
            version: 1,
            program: scenario.program_identity()?,
            scenario: scenario.to_toml()?,
            write,
            shard,
        })
    }

    /// None if the run's folder `out` has no checkpoints.
    pub fn read(out: &Path) -> Result<Option<Self>> {
        let path = out.join(FOLDER).join(MANIFEST);
        let text = match fs::read(&path) {
            Err(cause)
                if matches!(
                    cause.kind(),
                    io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
                ) =>
            {
                return Ok(None);
            }
            text => text.map_err(Error::reading(&path))?,
        };
        let fault = |cause: String| Error::Input(format!("{} {cause}", path.display()));
        match serde_json::from_slice::<serde_json::Value>(&text)
            .ok()
            .and_then(|fields| fields["version"].as_u64())
        {
            Some(version @ 2..) => Err(fault(format!(
                "has format version {version}, from a newer hadronbox. Update hadronbox."
            ))),
            _ => serde_json::from_slice(&text)
                .map_err(|cause| fault(format!("is damaged: {cause}. Run it anew with --force."))),
        }
    }

    pub fn boxes(&self, scenario: &Scenario) -> impl Iterator<Item = u32> + use<> {
        let Shard { index, count } = self.shard.unwrap_or(Shard { index: 0, count: 1 });
        (index..scenario.boxes()).step_by(count as usize)
    }
}

pub struct Checkpoints {
    folder: PathBuf,
    pub manifest: Manifest,
    /// Keeps a second run out of the folder.
    _lock: Option<File>,
}

impl Checkpoints {
    pub fn for_reading(out: &Path, manifest: Manifest) -> Self {
        Self {
            folder: out.join(FOLDER),
            manifest,
            _lock: None,
        }
    }

    /// Keeps what is there for the same manifest, and clears anything else.
    pub fn for_writing(out: &Path, manifest: Manifest) -> Result<Self> {
        let folder = out.join(FOLDER);
        fs::create_dir_all(&folder).map_err(Error::writing(&folder))?;
        let lock = File::create(folder.join("lock")).map_err(Error::writing(&folder))?;
        // Some network file systems have no locks, and the run goes on without one.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            return Err(Error::Input(format!(
                "another run is writing to {}. Give each run and each shard its own --out.",
                out.display()
            )));
        }
        let this = Self {
            folder,
            manifest,
            _lock: Some(lock),
        };
        if Manifest::read(out).ok().flatten().as_ref() != Some(&this.manifest) {
            this.clear()?;
            let text = serde_json::to_vec_pretty(&this.manifest)
                .map_err(|cause| Error::Failure(cause.to_string()))?;
            write_whole(&this.folder.join(MANIFEST), &text)?;
        }
        Ok(this)
    }

    /// Removes our own files and no others. The manifest goes first, so that none outlives it unnoticed.
    fn clear(&self) -> Result<()> {
        let _ = fs::remove_file(self.folder.join(MANIFEST));
        let entries = fs::read_dir(&self.folder)
            .map_err(Error::writing(&self.folder))?
            .flatten();
        let mut ours = entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with("box-"))
            .map(|entry| entry.path());
        ours.try_for_each(|path| fs::remove_file(&path).map_err(Error::writing(&path)))
    }

    pub fn remove(self) -> Result<()> {
        self.clear()?;
        // If someone has put a file here, the folder stays.
        let _ =
            fs::remove_file(self.folder.join("lock")).and_then(|()| fs::remove_dir(&self.folder));
        Ok(())
    }

    fn path(&self, index: u32, ending: &str) -> PathBuf {
        self.folder.join(format!("box-{index}.{ending}"))
    }

    /// The parts of a box, with the lengths that they should have.
    fn parts(&self, index: u32, lengths: Vec<u64>) -> impl Iterator<Item = (Extra, PathBuf, u64)> {
        let lengths = lengths.into_iter().chain(std::iter::repeat(0));
        self.manifest
            .write
            .iter()
            .zip(lengths)
            .map(move |(extra, length)| {
                (
                    *extra,
                    self.path(index, &format!("{}.part", extra.file_name())),
                    length,
                )
            })
    }

    fn read<T: serde::de::DeserializeOwned>(
        &self,
        kind: Format,
        index: u32,
    ) -> Result<(T, Vec<u64>)> {
        let (contents, lengths): (T, Vec<u64>) = kind.read(&self.path(index, kind.name))?;
        match self
            .parts(index, lengths.clone())
            .find(|(_, path, length)| path.metadata().map_or(true, |file| file.len() < *length))
        {
            Some((_, path, _)) => Err(Error::Input(format!(
                "{} is missing or cut off",
                path.display()
            ))),
            None => Ok((contents, lengths)),
        }
    }

    /// Takes box `index` to its end, from wherever it stands. What is damaged is computed again.
    pub fn run_box(
        &self,
        scenario: &Scenario,
        timetable: &Timetable,
        index: u32,
        bar: &ProgressBar,
    ) -> Result<()> {
        let mut shown = 0;
        let mut show = |time: f64| {
            bar.inc(
                ((time * PROGRESS_UNITS) as u64).saturating_sub(std::mem::replace(
                    &mut shown,
                    (time * PROGRESS_UNITS) as u64,
                )),
            )
        };
        if self.read::<Results>(FINISHED, index).is_ok() {
            show(scenario.until);
            return Ok(());
        }
        let (mut run, lengths) = match self.read::<FrozenRun>(UNFINISHED, index) {
            Ok((frozen, lengths)) => (
                BoxRun::thaw(&scenario.physics()?, scenario, frozen),
                lengths,
            ),
            Err(_) => (BoxRun::new(scenario, timetable, index)?, Vec::new()),
        };
        let (mut recorder, mut due) = (
            Recorder::open(index, self.parts(index, lengths))?,
            Instant::now() + INTERVAL,
        );
        loop {
            match run.step(timetable, &mut recorder) {
                Reached::Output(done) => recorder.output(
                    run.simulation.physics(),
                    run.simulation.gas(),
                    done,
                    timetable.outputs.len(),
                )?,
                Reached::Other => {}
                Reached::End => break,
            }
            show(run.simulation.time());
            let start = Instant::now();
            if start >= due {
                UNFINISHED.write(
                    &self.path(index, UNFINISHED.name),
                    &(run.freeze(), recorder.flush()?),
                )?;
                due = start + INTERVAL.max(50 * start.elapsed());
            }
        }
        FINISHED.write(
            &self.path(index, FINISHED.name),
            &(run.results(), recorder.flush()?),
        )?;
        // A short box has had no checkpoint.
        let _ = fs::remove_file(self.path(index, UNFINISHED.name));
        Ok(())
    }

    /// The results of a finished box. Its parts are appended to `files`.
    pub fn collect(&self, index: u32, files: &mut [PendingFile]) -> Result<Results> {
        let (results, lengths) = self.read(FINISHED, index).map_err(|cause| {
            let out = self.folder.parent().unwrap_or(&self.folder).display();
            Error::Input(format!(
                "box {index} is not finished ({cause}). Finish it with `hadronbox run --resume --out {out}`."
            ))
        })?;
        for ((_, path, length), file) in self.parts(index, lengths).zip(files) {
            let mut part =
                io::Read::take(File::open(&path).map_err(Error::reading(&path))?, length);
            file.write(|out| io::copy(&mut part, out).map(drop))?;
        }
        Ok(results)
    }
}
