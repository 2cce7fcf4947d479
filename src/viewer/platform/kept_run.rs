//! A run that is offered at the next start.

use std::path::PathBuf;
use std::time::SystemTime;

/// The run of a window that has closed.
#[derive(Clone, Debug)]
pub struct KeptRun {
    pub path: PathBuf,
    pub saved_at: SystemTime,
}

impl KeptRun {
    /// How long ago it was saved, such as `5 minutes ago`.
    pub fn age(&self) -> String {
        let minutes = super::now()
            .duration_since(self.saved_at)
            .unwrap_or_default()
            .as_secs()
            / 60;

        match minutes {
            0..2 => "a moment ago".into(),
            2..120 => format!("{minutes} minutes ago"),
            120..2880 => format!("{} hours ago", minutes / 60),
            _ => format!("{} days ago", minutes / 1440),
        }
    }
}
