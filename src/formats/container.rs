//! The container of saved runs and checkpoints. It shows when a file is cut off or damaged.
//!
//! A line `hadronbox KIND VERSION LENGTH CRC32`, then LENGTH bytes of MessagePack.

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::PendingFile;
use crate::error::{Error, Result};

/// In bytes.
const MAX_SIZE: u64 = 4 << 30;

#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub name: &'static str,
    pub version: u32,
    /// A file that users keep names its fields, so that later versions can add some, and is
    /// forced onto the disk. One that can be computed again does neither.
    pub lasting: bool,
}

impl Format {
    pub fn write(self, path: &Path, contents: &impl Serialize) -> Result<()> {
        let body = if self.lasting {
            rmp_serde::to_vec_named(contents)
        } else {
            rmp_serde::to_vec(contents)
        };
        let body = body.map_err(|cause| {
            Error::Failure(format!("cannot encode {}: {cause}", path.display()))
        })?;
        let mut file = PendingFile::create(path)?;
        file.write(|out| {
            writeln!(
                out,
                "hadronbox {} {} {} {}",
                self.name,
                self.version,
                body.len(),
                crc32fast::hash(&body)
            )?;
            out.write_all(&body)
        })?;
        if self.lasting {
            file.finish()
        } else {
            file.finish_unsynced()
        }
    }

    pub fn read<T: DeserializeOwned>(self, path: &Path) -> Result<T> {
        let fault = |cause: &str| Error::Input(format!("{} {cause}", path.display()));
        let mut file = BufReader::new(File::open(path).map_err(Error::reading(path))?);
        let mut line = Vec::new();
        (&mut file)
            .take(100)
            .read_until(b'\n', &mut line)
            .map_err(Error::reading(path))?;
        let line = String::from_utf8_lossy(&line);
        let Some(numbers) = line.strip_prefix(&format!("hadronbox {} ", self.name)) else {
            return Err(fault(&format!(
                "is not a hadronbox {}, or its start is damaged",
                self.name.replace('-', " ")
            )));
        };
        let numbers: Vec<u64> = numbers
            .split_whitespace()
            .map_while(|number| number.parse().ok())
            .collect();
        let (length, checksum) = match numbers[..] {
            [version, ..] if version > self.version.into() => {
                return Err(fault(&format!(
                    "has format version {version}, from a newer hadronbox; this one reads up to version {}. Update hadronbox.",
                    self.version
                )));
            }
            [(1..), length, checksum] if length <= MAX_SIZE => (length, checksum),
            _ => {
                return Err(fault(
                    "is cut off or damaged in its first line. Use another copy.",
                ));
            }
        };
        let mut body = Vec::new();
        file.take(length + 1)
            .read_to_end(&mut body)
            .map_err(Error::reading(path))?;
        if (body.len() as u64) < length {
            return Err(fault(&format!(
                "is cut off after {} of its {length} bytes. Copy it again.",
                body.len()
            )));
        }
        if u64::from(crc32fast::hash(&body)) != checksum {
            return Err(fault(
                "is damaged: its checksum does not match. Use another copy.",
            ));
        }
        rmp_serde::from_slice(&body)
            .map_err(|cause| fault(&format!("is damaged: {cause}. Use another copy.")))
    }
}
