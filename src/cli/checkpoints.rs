//! The folder in which a run keeps each box, finished or not.
//!
//! A run that goes on after a kill, and a merge of shards, read these same files as an unbroken
//! run does at its end. That is why their results are the same to the last bit.
//!
//! ```text
//! manifest.json       the run that they belong to
//! box-K.checkpoint    box K on its way, with the checksums of its parts at that time
//! box-K.box           the results of box K, with the checksums of its whole parts
//! box-K.NAME.part     its share of the output file NAME
//! ```

use std::fs::{self, OpenOptions};
use std::path::{Path, PathBuf};

use hadronbox_core::formats::container::Format;
use hadronbox_core::formats::sync_folder;
use hadronbox_core::scenario::{FrozenRun, Results};
use hadronbox_engine::error::{Error, Result};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::lock::FolderLock;
use super::manifest::{CHECKPOINTS, MANIFEST, Manifest};
use super::part::{Checksum, Part, PartWriter};
use super::recording::{ByPart, Recorder};

/// It is forced onto the disk, so that a power cut does not cost a long box all of its time.
const UNFINISHED: Format = Format {
    name: "checkpoint",
    version: 2,
    lasting: true,
};
/// It is not, since a run may finish a thousand boxes a second. See [`Checkpoints::sync_box`].
const FINISHED: Format = Format {
    name: "box",
    version: 2,
    lasting: false,
};
/// Stands for NAME in the part that holds a box's rows of the timeline.
const ROWS: &str = "timeline";

/// The checkpoints of one run or shard.
pub struct Checkpoints {
    /// The folder of the run.
    out: PathBuf,
    pub manifest: Manifest,
}

/// The contents of a `.checkpoint` or `.box` file, whose container has a checksum of its own.
#[derive(Serialize, Deserialize)]
struct BoxFile<State> {
    /// See [`Manifest::label`].
    label: String,
    checksums: ByPart<Checksum>,
    state: State,
}

/// A box as it was read back. Its parts have not been looked at yet.
pub struct StoredBox<State> {
    pub state: State,
    pub parts: ByPart<Part>,
}

impl<State> StoredBox<State> {
    /// Reads all of its parts, and fails if one is not as it was written.
    pub fn verified(self) -> Result<Self> {
        self.parts.rows.verify()?;
        for (_, part) in &self.parts.extras {
            part.verify()?;
        }
        Ok(self)
    }
}

impl Checkpoints {
    /// Those that are in the run's folder `out`, where `manifest` was read.
    pub fn existing(out: &Path, manifest: Manifest) -> Self {
        Self {
            out: out.into(),
            manifest,
        }
    }

    /// Throws away any that the folder holds, and starts anew.
    pub fn create(lock: &FolderLock, manifest: Manifest) -> Result<Self> {
        Self::remove_all(lock)?;

        let folder = lock.folder().join(CHECKPOINTS);
        fs::create_dir_all(&folder).map_err(Error::writing(&folder))?;
        manifest.save(lock.folder())?;

        Ok(Self::existing(lock.folder(), manifest))
    }

    /// Removes our own files and no others. None of them is open by then, since an open file
    /// would keep the folder alive on Windows and NFS.
    pub fn remove_all(lock: &FolderLock) -> Result<()> {
        let folder = lock.folder().join(CHECKPOINTS);
        if !folder.is_dir() {
            return Ok(());
        }

        // The manifest goes first, so that a kill leaves nothing that looks like a run.
        let manifest = folder.join(MANIFEST);
        if manifest.exists() {
            fs::remove_file(&manifest).map_err(Error::writing(&manifest))?;
        }

        for entry in fs::read_dir(&folder).map_err(Error::writing(&folder))? {
            let path = entry.map_err(Error::writing(&folder))?.path();
            if is_ours(&path) {
                fs::remove_file(&path).map_err(Error::writing(&path))?;
            }
        }

        // If someone has put a file here, the folder stays.
        let _ = fs::remove_dir(&folder);
        Ok(())
    }

    /// Box `index` at its end, or None if it has not got there.
    pub fn finished(&self, index: u32) -> Result<Option<StoredBox<Results>>> {
        self.read(FINISHED, index)
    }

    /// Box `index` at its last checkpoint, or None if it has none.
    pub fn unfinished(&self, index: u32) -> Result<Option<StoredBox<FrozenRun>>> {
        self.read(UNFINISHED, index)
    }

    /// Opens the parts of box `index`, to go on from `parts` or else from their start.
    pub fn recorder(&self, index: u32, parts: Option<ByPart<Part>>) -> Result<Recorder> {
        let parts = parts.unwrap_or_else(|| self.parts(index, self.empty_checksums()));
        let open = |part: Part| PartWriter::open(part.path, part.checksum);

        let rows = open(parts.rows)?;
        let mut extras = Vec::new();
        for (extra, part) in parts.extras {
            extras.push((extra, open(part)?));
        }
        Ok(Recorder::new(ByPart { rows, extras }))
    }

    /// Writes a checkpoint of box `index`.
    pub fn save_unfinished(
        &self,
        index: u32,
        run: FrozenRun,
        recorder: &mut Recorder,
    ) -> Result<()> {
        let checksums = recorder.flush()?;

        // The parts must reach the disk before the checkpoint that vouches for them.
        recorder.sync()?;
        self.write(UNFINISHED, index, checksums, run)
    }

    /// Marks box `index` as finished.
    pub fn save_finished(
        &self,
        index: u32,
        results: Results,
        mut recorder: Recorder,
    ) -> Result<()> {
        let checksums = recorder.flush()?;
        drop(recorder);
        self.write(FINISHED, index, checksums, results)?;

        // A short box has had no checkpoint. A long one keeps it until its successor is safe.
        let checkpoint = self.path(index, UNFINISHED.name);
        if checkpoint.exists() {
            self.sync_box(index)?;
            self.sync_names();
            fs::remove_file(&checkpoint).map_err(Error::writing(&checkpoint))?;
        }
        Ok(())
    }

    /// Waits until the contents of a finished box's files are on the disk. A network file system
    /// may report a full disk only here.
    pub fn sync_box(&self, index: u32) -> Result<()> {
        let parts = self.parts(index, self.empty_checksums());
        let extras = parts.extras.into_iter().map(|(_, part)| part.path);

        for path in extras.chain([parts.rows.path, self.path(index, FINISHED.name)]) {
            // Windows syncs only a file that is open for writing.
            let file = OpenOptions::new().write(true).open(&path);
            file.and_then(|file| file.sync_data())
                .map_err(Error::writing(&path))?;
        }
        Ok(())
    }

    /// Waits until the names of all files are on the disk.
    pub fn sync_names(&self) {
        sync_folder(&self.out.join(CHECKPOINTS));
    }

    /// Adds to a fault in the files of box `index` how to repair it.
    pub fn with_repair(&self, index: u32, fault: Error) -> Error {
        let Error::Input(cause) = fault else {
            return fault;
        };

        Error::Input(format!(
            "box {index} is not finished or is damaged ({cause}). Compute it with \
             `hadronbox run --resume --out {}`, which keeps the other boxes.",
            self.out.display()
        ))
    }

    fn read<State: DeserializeOwned>(
        &self,
        format: Format,
        index: u32,
    ) -> Result<Option<StoredBox<State>>> {
        let path = self.path(index, format.name);
        if !path.exists() {
            return Ok(None);
        }

        let file: BoxFile<State> = format.read(&path)?;
        if file.label != self.manifest.label(index) {
            let message = format!("{} belongs to another box or run", path.display());
            return Err(Error::Input(message));
        }

        Ok(Some(StoredBox {
            state: file.state,
            parts: self.parts(index, file.checksums),
        }))
    }

    fn write(
        &self,
        format: Format,
        index: u32,
        checksums: ByPart<Checksum>,
        state: impl Serialize,
    ) -> Result<()> {
        let file = BoxFile {
            label: self.manifest.label(index),
            checksums,
            state,
        };
        format.write(&self.path(index, format.name), &file)
    }

    fn empty_checksums(&self) -> ByPart<Checksum> {
        let extras = self.manifest.write.iter();

        ByPart {
            rows: Checksum::default(),
            extras: extras.map(|extra| (*extra, Checksum::default())).collect(),
        }
    }

    fn parts(&self, index: u32, checksums: ByPart<Checksum>) -> ByPart<Part> {
        let part = |name: &str, checksum| Part {
            path: self.path(index, &format!("{name}.part")),
            checksum,
        };
        let extras = checksums.extras.into_iter();

        ByPart {
            rows: part(ROWS, checksums.rows),
            extras: extras
                .map(|(extra, sum)| (extra, part(extra.file_name(), sum)))
                .collect(),
        }
    }

    fn path(&self, index: u32, ending: &str) -> PathBuf {
        self.out
            .join(CHECKPOINTS)
            .join(format!("box-{index}.{ending}"))
    }
}

fn is_ours(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();

    // The first release kept its lock here.
    name.starts_with("box-") || name.starts_with(MANIFEST) || name == "lock"
}
