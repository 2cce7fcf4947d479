//! The container of saved runs, checkpoints and study points. It shows when a file is cut off or
//! damaged.
//!
//! A file is the line `hadronbox KIND VERSION LENGTH CRC32`, and then LENGTH bytes of MessagePack.

use std::fmt::Display;
use std::io::{Read, Write};
use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::PendingFile;

/// The most that the first line and the body may hold, in bytes.
const LONGEST_HEADER: usize = 100;
const LONGEST_BODY: u64 = 4 << 30;

/// One kind of file in this container.
#[derive(Clone, Copy, Debug)]
pub struct Format {
    /// The word in the first line, such as `saved-run`.
    pub name: &'static str,
    /// The version that is written, and the newest that is read.
    pub version: u32,
    /// A file that users keep names its fields, so that later versions can add some, and is
    /// forced onto the disk. One that can be computed again does neither.
    pub lasting: bool,
}

/// What the first line of a file says.
struct Header {
    version: u32,
    /// Where the body starts, and its length, in bytes.
    start: usize,
    length: u64,
    checksum: u64,
}

/// The body of a file that is whole.
pub struct Contents<'a> {
    /// Of the file, which may be older than the format's.
    pub version: u32,
    name: &'a str,
    body: &'a [u8],
}

/// The message for the file called `name`, whose contents cannot be right.
pub fn damaged(name: &str, cause: impl Display) -> Error {
    Error::Input(format!("{name} is damaged: {cause}. Use another copy."))
}

impl Format {
    /// The bytes of a file that holds `contents`.
    pub fn pack(self, contents: &impl Serialize) -> Result<Vec<u8>> {
        let mut bytes = self.encode(contents)?;
        let header = self.header_line(&bytes);

        bytes.splice(..0, header.into_bytes());
        Ok(bytes)
    }

    /// Checks that the bytes of a file are all there. `name` is what messages call it.
    pub fn unpack<'a>(self, name: &'a str, bytes: &'a [u8]) -> Result<Contents<'a>> {
        let header = self.header(name, bytes)?;
        let body = &bytes[header.start..];

        if (body.len() as u64) < header.length {
            return Err(Error::Input(format!(
                "{name} is cut off after {} of its {} bytes. Copy it again.",
                body.len(),
                header.length
            )));
        }
        if u64::from(crc32fast::hash(body)) != header.checksum {
            return Err(damaged(name, "its checksum does not match"));
        }

        Ok(Contents {
            version: header.version,
            name,
            body,
        })
    }

    /// Writes a file. An older one at `path` stays until this one is complete.
    pub fn write(self, path: &Path, contents: &impl Serialize) -> Result<()> {
        let body = self.encode(contents)?;

        let mut file = PendingFile::create(path)?;
        file.write(|out| {
            out.write_all(self.header_line(&body).as_bytes())?;
            out.write_all(&body)
        })?;

        if self.lasting {
            file.finish()
        } else {
            file.finish_unsynced()
        }
    }

    /// Reads a file whose versions all have the same layout.
    pub fn read<T: DeserializeOwned>(self, path: &Path) -> Result<T> {
        let name = path.display().to_string();
        let bytes = self.read_bytes(path)?;

        self.unpack(&name, &bytes)?.decode()
    }

    /// The bytes for [`Self::unpack`]. A file of another kind is refused by its first line, and
    /// the length that it states never sizes an allocation.
    pub fn read_bytes(self, path: &Path) -> Result<Vec<u8>> {
        let mut file = hadronbox_engine::input::file::open(path).map_err(Error::reading(path))?;
        let mut bytes = Vec::new();

        let mut start = file.by_ref().take(LONGEST_HEADER as u64);
        start
            .read_to_end(&mut bytes)
            .map_err(Error::reading(path))?;
        let header = self.header(&path.display().to_string(), &bytes)?;

        // This reaches past the body, so that anything after it spoils the checksum.
        let mut rest = file.take(header.length + 1);
        rest.read_to_end(&mut bytes).map_err(Error::reading(path))?;
        Ok(bytes)
    }

    fn encode(self, contents: &impl Serialize) -> Result<Vec<u8>> {
        let body = if self.lasting {
            rmp_serde::to_vec_named(contents)
        } else {
            rmp_serde::to_vec(contents)
        };

        body.map_err(|cause| Error::Failure(format!("cannot encode a {}: {cause}", self.noun())))
    }

    fn header_line(self, body: &[u8]) -> String {
        let checksum = crc32fast::hash(body);
        format!(
            "hadronbox {} {} {} {checksum}\n",
            self.name,
            self.version,
            body.len()
        )
    }

    fn header(self, name: &str, bytes: &[u8]) -> Result<Header> {
        let start = &bytes[..bytes.len().min(LONGEST_HEADER)];
        let line = start
            .split_inclusive(|byte| *byte == b'\n')
            .next()
            .unwrap_or_default();
        let text = String::from_utf8_lossy(line);

        let Some(words) = text.strip_prefix(&format!("hadronbox {} ", self.name)) else {
            return Err(Error::Input(format!(
                "{name} is not a hadronbox {}, or its start is damaged",
                self.noun()
            )));
        };
        let numbers = words.split_whitespace().map_while(|word| word.parse().ok());
        let numbers: Vec<u64> = numbers.collect();

        match numbers[..] {
            // A newer version may have laid out the rest of the line differently.
            [version, ..] if version > self.version.into() => Err(Error::Input(format!(
                "{name} has format version {version}, from a newer hadronbox; \
                 this one reads up to version {}. Update hadronbox.",
                self.version
            ))),
            [version @ (1..), length, checksum] if length <= LONGEST_BODY => Ok(Header {
                version: version as u32,
                start: line.len(),
                length,
                checksum,
            }),
            _ => Err(Error::Input(format!(
                "{name} is cut off or damaged in its first line. Use another copy."
            ))),
        }
    }

    /// What messages call this kind of file.
    fn noun(self) -> String {
        self.name.replace('-', " ")
    }
}

impl Contents<'_> {
    /// The records in it. The caller chooses their type by the version.
    pub fn decode<T: DeserializeOwned>(&self) -> Result<T> {
        rmp_serde::from_slice(self.body).map_err(|cause| damaged(self.name, cause))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const OLD: Format = Format {
        name: "test-file",
        version: 1,
        lasting: true,
    };
    const NEW: Format = Format { version: 2, ..OLD };

    #[test]
    fn a_file_and_its_bytes_agree_and_tell_their_version() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        let numbers: Vec<u32> = (0..500).collect();

        OLD.write(&path, &numbers).unwrap();
        let bytes = OLD.pack(&numbers).unwrap();

        assert_eq!(NEW.read_bytes(&path).unwrap(), bytes);
        assert_eq!(NEW.unpack("file", &bytes).unwrap().version, 1);
        assert_eq!(NEW.read::<Vec<u32>>(&path).unwrap(), numbers);
    }

    #[test]
    fn each_kind_of_harm_is_named() {
        let whole = OLD.pack(&vec![7_u8; 500]).unwrap();
        let mut altered = whole.clone();
        altered[300] ^= 1;

        let cases = [
            (whole[..200].to_vec(), "is cut off after"),
            (whole[..22].to_vec(), "in its first line"),
            (altered, "checksum"),
            ([&whole[..], b"more"].concat(), "checksum"),
            (NEW.pack(&1).unwrap(), "newer hadronbox"),
            (Vec::new(), "is not a hadronbox test file"),
        ];
        for (bytes, expected) in cases {
            let message = OLD.unpack("file", &bytes).err().unwrap().to_string();
            assert!(message.contains(expected), "{message}");
        }
    }
}
