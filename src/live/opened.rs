//! Tells by its contents what kind of file the window was given.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::Lesson;
use crate::error::{Error, Result};
use crate::input::text;
use crate::scenario::Scenario;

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
    pub fn from_file(path: &Path) -> Result<Self> {
        let mut start = Vec::new();
        text::open(path)
            .and_then(|file| file.take(256).read_to_end(&mut start))
            .map_err(Error::reading(path))?;
        let start = String::from_utf8_lossy(&start).trim_start().to_lowercase();
        let named = |extension: &str| {
            path.extension()
                .is_some_and(|own| own.eq_ignore_ascii_case(extension))
        };
        if start.starts_with("hadronbox ") || named("hadronbox") {
            return Ok(Self::SavedRun(path.into()));
        } else if start.starts_with("#!oscar") || named("oscar") {
            return Ok(Self::Oscar(path.into(), None));
        }
        let (origin, text) = (path.display().to_string(), text::read(path)?);
        match Lesson::is_one(&origin, &text) {
            true => Lesson::parse_in(&origin, &text, path.parent()).map(Self::Lesson),
            false => Scenario::parse_in(&origin, &text, path.parent()).map(Self::Scenario),
        }
    }
}
