//! Pictures, clips, tables and runs, saved into one folder under names that overwrite nothing.

use std::path::PathBuf;

use hadronbox_engine::error::Result;

use super::platform::{ReservedName, write_file};

/// The files that the user has asked for.
pub struct Exports {
    pub folder: PathBuf,
    /// What the engine has yet to take. Only it can see the frames.
    pub requests: Vec<CaptureRequest>,
    /// Whether a clip has been started and not yet ended.
    pub is_recording: bool,
    /// Whether the engine waits for a frame, or is writing a picture or a clip.
    pub is_capturing: bool,
    /// The names of runs that the simulation thread has yet to write.
    unwritten_runs: Vec<ReservedName>,
}

/// What the engine is to do with the coming frames.
pub enum CaptureRequest {
    Picture(ReservedName),
    StartClip(ReservedName),
    EndClip,
}

impl Default for Exports {
    fn default() -> Self {
        Self {
            folder: "hadronbox-exports".into(),
            requests: Vec::new(),
            is_recording: false,
            is_capturing: false,
            unwritten_runs: Vec::new(),
        }
    }
}

impl Exports {
    /// Whether a picture or a clip still needs the window to draw.
    pub fn is_busy(&self) -> bool {
        self.is_recording || self.is_capturing || !self.requests.is_empty()
    }

    /// Lets go of the names whose files have appeared.
    pub fn poll(&mut self) {
        self.unwritten_runs.retain(|name| !name.is_written());
    }

    /// Writes a new file, and returns the message that says where.
    pub fn write(&self, stem: &str, extension: &str, contents: &[u8]) -> Result<String> {
        let name = ReservedName::new(&self.folder, stem, extension)?;
        write_file(name.path(), contents)?;
        Ok(name.saved())
    }

    /// Asks the engine to save one of the next frames.
    pub fn request_picture(&mut self) -> Result<()> {
        let name = ReservedName::new(&self.folder, "picture", "png")?;
        self.requests.push(CaptureRequest::Picture(name));
        Ok(())
    }

    /// Starts a clip, or ends the one that is being recorded.
    pub fn toggle_clip(&mut self) -> Result<()> {
        let request = if self.is_recording {
            CaptureRequest::EndClip
        } else {
            CaptureRequest::StartClip(ReservedName::new(&self.folder, "clip", "gif")?)
        };

        self.requests.push(request);
        self.is_recording = !self.is_recording;
        Ok(())
    }

    /// A name for the simulation thread to save the run under.
    pub fn reserve_run(&mut self) -> Result<PathBuf> {
        let name = ReservedName::new(&self.folder, "run", "hadronbox")?;
        let path = name.path().to_owned();

        self.unwritten_runs.push(name);
        Ok(path)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::fs;
    use std::path::Path;

    use super::*;

    fn exports_into(folder: &Path) -> Exports {
        Exports {
            folder: folder.into(),
            ..Exports::default()
        }
    }

    #[test]
    fn a_name_whose_file_is_still_to_come_is_not_given_to_another_window() {
        let folder = tempfile::tempdir().unwrap();
        let mut first = exports_into(folder.path());
        let mut second = exports_into(folder.path());

        assert!(first.reserve_run().unwrap().ends_with("run-1.hadronbox"));
        first.poll();
        assert!(second.reserve_run().unwrap().ends_with("run-2.hadronbox"));

        drop([first, second]);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    }

    #[test]
    fn windows_that_save_at_once_overwrite_nothing() {
        const WINDOWS: usize = 4;
        const FILES_EACH: usize = 25;
        let folder = tempfile::tempdir().unwrap();

        std::thread::scope(|scope| {
            for window in 0..WINDOWS {
                let exports = exports_into(folder.path());
                scope.spawn(move || {
                    for file in 0..FILES_EACH {
                        let text = format!("{window} {file}");
                        exports.write("table", "csv", text.as_bytes()).unwrap();
                    }
                });
            }
        });

        let files = fs::read_dir(folder.path()).unwrap();
        let texts: BTreeSet<_> = files
            .map(|file| fs::read(file.unwrap().path()).unwrap())
            .collect();
        assert_eq!(texts.len(), WINDOWS * FILES_EACH);
    }

    #[test]
    fn a_folder_that_cannot_be_made_gets_a_message_and_starts_no_clip() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut exports = exports_into(file.path());

        let message = exports.toggle_clip().unwrap_err().to_string();
        assert!(
            message.contains("cannot write") && !exports.is_busy(),
            "{message}"
        );
    }
}
