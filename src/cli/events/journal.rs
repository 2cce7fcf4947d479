//! The file in which a run or a shard keeps its finished events, in their order.
//!
//! An unbroken run, one that goes on after a kill, and a merge all write their results from journals. That is
//! why those are the same to the last bit. Each entry is a length in eight bytes, a CRC-32 in four, and that
//! many bytes of MessagePack. A kill leaves at most the last one broken.

use std::fs::{File, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use hadronbox_core::collisions::{Event, InputNotes};
use hadronbox_core::formats::sync_folder;
use hadronbox_engine::error::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::cli::manifest::{CHECKPOINTS, Manifest};

/// It begins as the files of a box do, and so is removed with the other checkpoints.
const NAME: &str = "box-events.journal";
/// The length and the checksum, in bytes.
const HEAD: usize = 12;

/// One thing that a journal holds.
#[derive(Serialize, Deserialize)]
pub enum Entry {
    Event {
        index: u32,
        /// Of the particles that it began with.
        digest: u64,
        event: Event,
        /// Its share of each extra file.
        shares: Vec<String>,
    },
    /// It stands last.
    End(Ending),
}

/// What all shards of one run agree on.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Ending {
    /// Of all shards together.
    pub events: u32,
    pub notes: Option<InputNotes>,
}

/// A place in a journal. The file is not kept open, since a merge may have thousands.
#[derive(Clone)]
pub struct Journal {
    path: PathBuf,
    /// Each checksum begins with it, so that no entry is taken for another run's.
    label: String,
    place: u64,
}

/// Adds to a journal.
pub struct Writer {
    journal: Journal,
    file: File,
}

impl Journal {
    /// At the start of that of the run whose folder is `out`.
    pub fn of(out: &Path, manifest: &Manifest) -> Self {
        Self {
            path: out.join(CHECKPOINTS).join(NAME),
            label: manifest.label(0),
            place: 0,
        }
    }

    /// The next entry, which it then passes. None if that is missing, cut off or damaged.
    pub fn read(&mut self) -> Option<Entry> {
        let mut file = File::open(&self.path).ok()?;
        file.seek(SeekFrom::Start(self.place)).ok()?;

        let mut head = [0; HEAD];
        file.read_exact(&mut head).ok()?;
        let length = u64::from_le_bytes(*head.first_chunk()?);

        // The length may be damaged, so it does not size the buffer.
        let mut body = Vec::new();
        file.take(length).read_to_end(&mut body).ok()?;
        if self.head_of(&body) != head {
            return None;
        }

        self.place += HEAD as u64 + length;
        rmp_serde::from_slice(&body).ok()
    }

    /// Whether the file goes on beyond this place.
    pub fn has_more(&self) -> bool {
        self.path.metadata().is_ok_and(|it| it.len() > self.place)
    }

    /// The bytes of an entry, for [`Writer::append`].
    pub fn encode(&self, entry: &Entry) -> Result<Vec<u8>> {
        let body = rmp_serde::to_vec(entry).map_err(|cause| Error::Failure(cause.to_string()))?;
        Ok([self.head_of(&body), body].concat())
    }

    /// Throws away all that follows this place, in order to write there.
    pub fn writer(self) -> Result<Writer> {
        let open = || -> io::Result<File> {
            let mut file = OpenOptions::new()
                .write(true)
                .create(true)
                .truncate(false)
                .open(&self.path)?;

            file.set_len(self.place)?;
            file.seek(SeekFrom::End(0))?;
            Ok(file)
        };

        Ok(Writer {
            file: open().map_err(Error::writing(&self.path))?,
            journal: self,
        })
    }

    fn head_of(&self, body: &[u8]) -> Vec<u8> {
        let mut hasher = crc32fast::Hasher::new();
        hasher.update(self.label.as_bytes());
        hasher.update(body);

        [
            &(body.len() as u64).to_le_bytes()[..],
            &hasher.finalize().to_le_bytes(),
        ]
        .concat()
    }
}

impl Writer {
    /// Once this returns, the entry outlasts a kill.
    pub fn append(&mut self, bytes: &[u8]) -> Result<()> {
        self.file
            .write_all(bytes)
            .map_err(Error::writing(&self.journal.path))
    }

    /// Waits until all is on the disk.
    pub fn sync(self) -> Result<()> {
        let path = &self.journal.path;

        self.file.sync_all().map_err(Error::writing(path))?;
        sync_folder(&path.with_file_name("."));
        Ok(())
    }
}
