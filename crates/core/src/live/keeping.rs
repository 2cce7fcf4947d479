//! What is kept of a run, so that it outlives its window.
//!
//! Each run has a *slot* of its own, which holds two things. The *mark* is a link to its last
//! moment. It is small, and is written at each change. The saved run is large and is written less
//! often. It only spares computing the run again.

use serde::{Deserialize, Serialize};

use super::Resumption;
use super::saved::Saved;

/// The newest version of a mark.
pub const MARK_VERSION: u32 = 1;

/// A run's last moment. It is kept as JSON, and a later version may add keys.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub version: u32,
    pub title: String,
    /// In fm/c.
    pub time: f64,
    /// Whether the user has put work into it. A run that was only watched never takes the place of
    /// such a one.
    pub is_work: bool,
    /// Whether it was playing, with no end set.
    pub plays: bool,
    /// A fragment with its `#`. None for a run that is too large for a link.
    pub link: Option<String>,
}

/// Something to put into a slot.
pub enum Keeping {
    Mark(String, Mark),
    Run(String, Box<Saved>),
    /// What is shown from now on is no run, and has no slot.
    Nothing,
}

/// A run that no window shows at present.
#[derive(Clone, Debug, Deserialize)]
pub struct KeptRun {
    #[serde(flatten)]
    pub resumption: Resumption<std::path::PathBuf>,
    /// None for a run that a version without marks has kept.
    pub mark: Option<Mark>,
    /// In seconds since 1970.
    pub saved_at: f64,
}

impl KeptRun {
    /// Its title, its time and its age. `now` is in seconds since 1970.
    pub fn label(&self, now: f64) -> String {
        let minutes = ((now - self.saved_at) / 60.0) as u64;
        let age = match minutes {
            0..2 => "a moment ago".into(),
            2..120 => format!("{minutes} minutes ago"),
            120..2880 => format!("{} hours ago", minutes / 60),
            _ => format!("{} days ago", minutes / 1440),
        };

        match &self.mark {
            Some(mark) => format!(
                "{}, at {:.0} fm/c, left {age}",
                short_title(&mark.title),
                mark.time
            ),
            None => format!("A run that was left {age}"),
        }
    }
}

/// As much of a run's title as a menu has room for.
pub fn short_title(title: &str) -> String {
    const LONGEST: usize = 60;

    match title.char_indices().nth(LONGEST) {
        _ if title.is_empty() => "An untitled run".into(),
        Some((end, _)) => format!("{}…", &title[..end]),
        None => title.into(),
    }
}
