//! The folder that a run writes to.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::recording::Extra;
use crate::error::{Error, Result};
use crate::formats::PendingFile;

pub const SCENARIO: &str = "scenario.toml";
pub const TIMELINE: &str = "timeline.csv";
pub const SUMMARY: &str = "summary.json";

pub struct OutFolder {
    pub path: PathBuf,
    /// Whether the results that it holds are those of another scenario.
    replaces_others: bool,
}

impl OutFolder {
    /// Creates the folder. It may hold results of this same scenario, but of no other.
    pub fn claim(path: &Path, scenario_text: Option<&str>, force: bool) -> Result<Self> {
        if path.exists() && !path.is_dir() {
            return Err(Error::Input(format!(
                "{} is a file. Give --out a folder.",
                path.display()
            )));
        }
        let same = fs::read_to_string(path.join(SCENARIO))
            .is_ok_and(|text| Some(text.as_str()) == scenario_text);
        let held = all_names()
            .find(|name| path.join(name).exists())
            .filter(|_| !same);
        if let Some(name) = held.filter(|_| !force) {
            return Err(Error::Input(format!(
                "{} already holds {name} from another run. Choose another folder, or add --force to replace the results.",
                path.display()
            )));
        }
        fs::create_dir_all(path).map_err(Error::writing(path))?;
        Ok(Self {
            path: path.into(),
            replaces_others: held.is_some(),
        })
    }

    pub fn create(&self, name: &str) -> Result<PendingFile> {
        PendingFile::create(&self.path.join(name))
    }

    /// Gives the files their names, in order. Nothing old is touched until all are on the disk,
    /// and a folder that has a summary is complete, so that comes last.
    pub fn commit(self, mut files: Vec<PendingFile>) -> Result<()> {
        files.iter_mut().try_for_each(PendingFile::flush)?;
        for stale in all_names()
            .filter(|_| self.replaces_others)
            .map(|name| self.path.join(name))
        {
            match fs::remove_file(&stale) {
                Err(cause) if cause.kind() != ErrorKind::NotFound => {
                    return Err(Error::writing(&stale)(cause));
                }
                _ => {}
            }
        }
        files.into_iter().try_for_each(PendingFile::finish)
    }
}

fn all_names() -> impl Iterator<Item = &'static str> {
    [SUMMARY, TIMELINE, SCENARIO]
        .into_iter()
        .chain([Extra::Particles, Extra::Reactions, Extra::Xyz].map(Extra::file_name))
}
