//! Opens by path what the rest of `live` knows only as bytes or text.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::error::{Error, Result};
use crate::formats::Movie;
use crate::input::text;
use crate::live::playback::Playback;
use crate::live::saved::SAVED_RUN;
use crate::live::{Lesson, Source};
use crate::reactions::Physics;
use crate::scenario::Scenario;

/// So many bytes are enough to tell the kind of a file.
const START_LENGTH: u64 = 256;

/// A file that the window was given, by its kind.
#[derive(Clone, Debug)]
pub enum Opened {
    Scenario(Scenario),
    Lesson(Lesson),
    /// These two can be large, so the simulation thread reads them.
    SavedRun(PathBuf),
    /// With the volume of the box in fm³, if it is known.
    Oscar(PathBuf, Option<f64>),
}

impl Opened {
    /// Tells the kind by the contents, or by the extension if the start is damaged.
    pub fn from_file(path: &Path) -> Result<Self> {
        let start = start_of(path)?;
        let extension = path.extension().unwrap_or_default();

        if start.starts_with("hadronbox ") || extension.eq_ignore_ascii_case("hadronbox") {
            return Ok(Self::SavedRun(path.into()));
        }
        if start.starts_with("#!oscar") || extension.eq_ignore_ascii_case("oscar") {
            return Ok(Self::Oscar(path.into(), None));
        }

        // A scenario may name a hadron table that lies beside it.
        let folder = path.parent();
        let origin = path.display().to_string();
        let text = text::read(path)?;

        if Lesson::is_one(&origin, &text) {
            let lesson = Lesson::parse_with(&origin, &text, |scenario, document, key| {
                scenario.complete_in(document, Some(key), folder)
            });
            lesson.map(Self::Lesson)
        } else {
            Scenario::parse_in(&origin, &text, folder).map(Self::Scenario)
        }
    }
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

/// Reads an OSCAR file for playing back. See [`Source::oscar`].
pub fn read_particles(
    physics: &Arc<Physics>,
    path: &Path,
    volume: Option<f64>,
    progress: &mut dyn FnMut(f64),
) -> Result<Playback> {
    let movie = Movie::read(physics, path, volume, true, progress)?;
    let name = path.file_name().unwrap_or_default().to_string_lossy();

    Ok(Playback::new(&name, movie, volume.is_none()))
}

impl Source {
    /// Plays back an OSCAR file. Without a `volume`, in fm³, that is guessed from the positions.
    /// `progress` hears how far the reading is, from 0 to 1.
    pub fn oscar(
        physics: &Arc<Physics>,
        path: &Path,
        volume: Option<f64>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self> {
        let playback = read_particles(physics, path, volume, progress)?;
        Ok(Self::File(Box::new(playback)))
    }

    /// Opens a saved run of any version and any physics.
    pub fn saved_run(path: &Path) -> Result<Self> {
        Self::from_saved(&path.display().to_string(), read_saved_run(path)?)
    }
}

#[cfg(test)]
impl crate::live::Session {
    /// Like [`Source::saved_run`], but refuses a run that cannot go on.
    pub fn open(path: &Path) -> Result<Self> {
        Source::saved_run(path)?.into_session()
    }
}
