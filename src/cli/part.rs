//! A *part* is one box's share of an output file. It only grows, and has a running checksum.
//!
//! A checkpoint records the checksum of each part. Bytes past the recorded length were written
//! after that checkpoint, and are ignored.

use std::fs::{File, OpenOptions};
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// In bytes.
const BUFFER_SIZE: usize = 1 << 16;

/// The length and the CRC-32 of the bytes from the start of a part up to some place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Checksum {
    length: u64,
    crc32: u32,
}

impl Checksum {
    fn extend(&mut self, bytes: &[u8]) {
        let mut hasher = crc32fast::Hasher::new_with_initial(self.crc32);
        hasher.update(bytes);

        self.crc32 = hasher.finalize();
        self.length += bytes.len() as u64;
    }
}

/// Appends to a part.
pub struct PartWriter {
    path: PathBuf,
    writer: BufWriter<SummedFile>,
}

/// It stands behind the buffer, so that the checksum is taken of large pieces.
pub struct SummedFile {
    file: File,
    checksum: Checksum,
}

impl Write for SummedFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.file.write(bytes)?;
        self.checksum.extend(&bytes[..written]);
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl PartWriter {
    /// Cuts the part back to where it had this `checksum`, which for a new box is its start.
    pub fn open(path: PathBuf, checksum: Checksum) -> Result<Self> {
        let open = || -> io::Result<File> {
            let mut file = OpenOptions::new()
                .write(true)
                .create(true)
                .truncate(false)
                .open(&path)?;
            file.set_len(checksum.length)?;
            file.seek(SeekFrom::End(0))?;
            Ok(file)
        };
        let file = open().map_err(Error::writing(&path))?;

        let writer = BufWriter::with_capacity(BUFFER_SIZE, SummedFile { file, checksum });
        Ok(Self { path, writer })
    }

    /// Lets `write` append, and gives its error the name of the file.
    pub fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<SummedFile>) -> io::Result<()>,
    ) -> Result<()> {
        write(&mut self.writer).map_err(Error::writing(&self.path))
    }

    /// Appends a *record*: a length in four bytes, and then that many bytes of MessagePack.
    pub fn write_record(&mut self, record: &impl Serialize) -> Result<()> {
        self.write(|out| {
            let bytes = rmp_serde::to_vec(record).map_err(io::Error::other)?;
            out.write_all(&(bytes.len() as u32).to_le_bytes())?;
            out.write_all(&bytes)
        })
    }

    /// Hands everything to the system, and returns the checksum of it all.
    pub fn flush(&mut self) -> Result<Checksum> {
        self.write(Write::flush)?;
        Ok(self.writer.get_ref().checksum)
    }

    /// Waits until what has been flushed is on the disk.
    pub fn sync(&mut self) -> Result<()> {
        self.write(|out| out.get_ref().file.sync_data())
    }
}

/// A part as a checkpoint has recorded it. A fault in it is an [`Error::Input`].
pub struct Part {
    pub path: PathBuf,
    /// Of all that belongs to it.
    pub checksum: Checksum,
}

impl Part {
    /// Fails if it is missing, cut off or damaged.
    pub fn verify(&self) -> Result<()> {
        self.copy(|_| Ok(()))
    }

    /// Hands it to `take` piece by piece. Damage shows only at the end, so after an error the
    /// caller must throw away what it was given.
    pub fn copy(&self, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let mut found = Checksum::default();
        let mut reader = self.open_at(found)?;

        loop {
            let piece = reader.fill_buf().map_err(Error::reading(&self.path))?;
            if piece.is_empty() {
                return self.compare(found);
            }

            found.extend(piece);
            take(piece)?;

            let length = piece.len();
            reader.consume(length);
        }
    }

    /// The next `count` records after the place `read`, which is moved past them. The file is not
    /// kept open, since a run may have a million parts.
    pub fn records<T: DeserializeOwned>(
        &self,
        read: &mut Checksum,
        count: usize,
    ) -> Result<Vec<T>> {
        let mut reader = self.open_at(*read)?;
        let mut records = Vec::with_capacity(count);

        for _ in 0..count {
            let record = next_record(&mut reader, read);
            records.push(record.map_err(|_| fault(&self.path, "is damaged"))?);
        }
        Ok(records)
    }

    /// Fails unless `found` is the checksum of the whole part.
    pub fn compare(&self, found: Checksum) -> Result<()> {
        if found.length < self.checksum.length {
            Err(fault(&self.path, "is cut off"))
        } else if found != self.checksum {
            Err(fault(&self.path, "is damaged: its checksum does not match"))
        } else {
            Ok(())
        }
    }

    fn open_at(&self, place: Checksum) -> Result<impl BufRead + use<>> {
        let mut file = File::open(&self.path).map_err(Error::reading(&self.path))?;
        file.seek(SeekFrom::Start(place.length))
            .map_err(Error::reading(&self.path))?;

        let rest = file.take(self.checksum.length - place.length);
        Ok(BufReader::with_capacity(BUFFER_SIZE, rest))
    }
}

fn next_record<T: DeserializeOwned>(reader: &mut impl Read, read: &mut Checksum) -> io::Result<T> {
    let mut length = [0; 4];
    reader.read_exact(&mut length)?;

    // The length may be damaged, so it does not size the buffer.
    let mut bytes = Vec::with_capacity(1024);
    reader
        .take(u32::from_le_bytes(length).into())
        .read_to_end(&mut bytes)?;

    read.extend(&length);
    read.extend(&bytes);
    rmp_serde::from_slice(&bytes).map_err(io::Error::other)
}

fn fault(path: &Path, finding: &str) -> Error {
    Error::Input(format!("{} {finding}", path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_goes_on_from_its_checkpoint_and_is_read_in_pieces() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("part");

        let mut writer = PartWriter::open(path.clone(), Checksum::default()).unwrap();
        writer.write_record(&"first").unwrap();
        let checkpoint = writer.flush().unwrap();
        writer
            .write_record(&"written between the checkpoint and a kill")
            .unwrap();
        drop(writer);

        let mut writer = PartWriter::open(path.clone(), checkpoint).unwrap();
        writer.write_record(&"second").unwrap();
        writer.write_record(&"third").unwrap();
        let checksum = writer.flush().unwrap();

        let part = Part { path, checksum };
        let mut read = Checksum::default();
        assert_eq!(
            part.records::<String>(&mut read, 2).unwrap(),
            ["first", "second"]
        );
        assert!(part.compare(read).is_err());
        assert_eq!(part.records::<String>(&mut read, 1).unwrap(), ["third"]);
        assert!(part.compare(read).is_ok() && part.verify().is_ok());
    }
}
