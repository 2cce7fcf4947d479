//! Opens by path what the rest of `live` knows only as bytes or text.

use std::ffi::OsStr;
use std::io::Read;
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::text;

use crate::analysis::{MeasuredFile, Options};
use crate::formats::lists::{ListReader, is_particle_list, is_standard_input};
use crate::live::saved::SAVED_RUN;
use crate::live::{Lesson, Source};
use crate::scenario::Scenario;

/// So many bytes are enough to tell the kind of a file.
const START_LENGTH: u64 = 256;

/// A file that the window was given, by its kind.
#[derive(Clone, Debug)]
pub enum Opened {
    Scenario(Box<Scenario>),
    Lesson(Box<Lesson>),
    /// These two can be large, so the simulation thread reads them.
    SavedRun(PathBuf),
    ParticleLists(PathBuf),
}

impl Opened {
    /// Tells the kind by the contents, or by the extension if the start is damaged.
    pub fn from_file(path: &Path) -> Result<Self> {
        // What is read from a pipe is gone, so it cannot be looked at first.
        let is_pipe = path
            .metadata()
            .is_ok_and(|it| !it.is_file() && !it.is_dir());
        if is_pipe || is_standard_input(path) {
            return Ok(Self::ParticleLists(path.into()));
        }

        let start = start_of(path)?;
        let extension = path.extension().unwrap_or_default();

        if start.starts_with("hadronbox ") || extension.eq_ignore_ascii_case("hadronbox") {
            return Ok(Self::SavedRun(path.into()));
        }
        if extension.eq_ignore_ascii_case("oscar") || is_particle_list(path) {
            return Ok(Self::ParticleLists(path.into()));
        }

        // A scenario may name a hadron table that lies beside it.
        let folder = path.parent();
        let origin = path.display().to_string();
        refuse_other_kinds(&origin, &start, extension)?;

        let text = text::read(path)?;
        refuse_other_texts(&origin, &text)?;

        if Lesson::is_one(&origin, &text) {
            let lesson = Lesson::parse_with(&origin, &text, |scenario, document, key| {
                scenario.complete_in(document, Some(key), folder)
            });
            lesson.map(|lesson| Self::Lesson(Box::new(lesson)))
        } else {
            Scenario::parse_in(&origin, &text, folder)
                .map(|scenario| Self::Scenario(Box::new(scenario)))
        }
    }
}

/// Refuses by its `start` or its `extension` what is no TOML text.
fn refuse_other_kinds(name: &str, start: &str, extension: &OsStr) -> Result<()> {
    let is_binary = start.contains(|letter: char| letter.is_control() && !letter.is_whitespace());

    match extension.to_ascii_lowercase().to_str() {
        Some("png" | "gif" | "jpg" | "jpeg" | "svg") => Err(cannot_open(name, "is a picture")),
        Some("csv" | "tsv" | "xlsx") => Err(cannot_open(name, "is a table of numbers")),
        Some("html" | "pdf" | "json") => Err(cannot_open(name, "is a document")),
        _ if is_binary => Err(cannot_open(
            name,
            "is of a kind that hadronbox does not know",
        )),
        _ => Ok(()),
    }
}

fn refuse_other_texts(name: &str, text: &str) -> Result<()> {
    let mut lines = text.lines().map(str::trim);

    if lines.any(|line| line == "[[species]]") {
        return Err(Error::Input(format!(
            "{name} is a hadron table. Open a scenario that names it, with the line hadrons = \"{name}\"."
        )));
    }
    Ok(())
}

/// The message for a file that `is` something else.
fn cannot_open(name: &str, is: &str) -> Error {
    Error::Input(format!(
        "{name} {is}. The window opens scenarios and lessons (.toml), saved runs (.hadronbox) and \
         files of particles."
    ))
}

/// Refuses a text with nothing but comments. As a scenario it would be the default gas, which is
/// not what somebody means who drops their notes on the window.
pub fn refuse_blank(path: &Path) -> Result<()> {
    let is_blank = |line: &str| line.trim().is_empty() || line.trim().starts_with('#');

    if text::read(path)?.lines().all(is_blank) {
        return Err(cannot_open(
            &path.display().to_string(),
            "holds no settings",
        ));
    }
    Ok(())
}

/// The first characters of a file that are not blank, in lower case.
fn start_of(path: &Path) -> Result<String> {
    let mut start = Vec::new();
    let file = text::open(path).map_err(Error::reading(path))?;
    file.take(START_LENGTH)
        .read_to_end(&mut start)
        .map_err(Error::reading(path))?;

    Ok(String::from_utf8_lossy(&start).trim_start().to_lowercase())
}

/// The bytes of a saved run. A file of another kind is refused before it is read in full.
pub fn read_saved_run(path: &Path) -> Result<Vec<u8>> {
    SAVED_RUN.read_bytes(path)
}

/// Reads a file of particles for playing back. `progress` hears how far that is, from 0 to 1.
pub fn read_particles(
    path: &Path,
    options: &Options,
    progress: &mut dyn FnMut(f64),
) -> Result<MeasuredFile> {
    options.check()?;
    MeasuredFile::read(ListReader::open(path)?, options, progress)
}

impl Source {
    /// Opens a saved run of any version and any physics, with the text of its desk.
    pub fn saved_run(path: &Path) -> Result<(Self, String)> {
        Self::with_desk_from_saved(&path.display().to_string(), read_saved_run(path)?)
    }
}

#[cfg(test)]
impl crate::live::Session {
    /// Like [`Source::saved_run`], but refuses a run that cannot go on.
    pub fn open(path: &Path) -> Result<Self> {
        Source::saved_run(path)?.0.into_session()
    }
}
