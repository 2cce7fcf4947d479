//! Pictures, clips, tables and runs, saved into one folder under names that overwrite nothing.

use std::path::PathBuf;

use crossbeam_channel::{Receiver, Sender, bounded};
use egui_file_dialog::FileDialog;

use super::desk::Desk;
use crate::charts::Chart;
use crate::error::{Error, Result};
use crate::formats::write_whole;
use crate::live::{Command, Notice};

pub struct Exports {
    pub folder: PathBuf,
    pub dialog: FileDialog,
    /// The engine takes this, and saves the next frame there.
    pub picture: Option<PathBuf>,
    /// The engine records while this is set.
    pub clip: Option<PathBuf>,
    /// Files that other threads are writing, and how they report.
    unfinished: usize,
    pub reports: (Sender<Result<PathBuf>>, Receiver<Result<PathBuf>>),
    /// Names that have been given out. Their files may not exist yet.
    taken: Vec<PathBuf>,
}

impl Default for Exports {
    fn default() -> Self {
        Self {
            folder: "hadronbox-exports".into(),
            dialog: FileDialog::new()
                .default_size([620.0, 360.0])
                .anchor(bevy_egui::egui::Align2::CENTER_CENTER, [0.0, 0.0]),
            picture: None,
            clip: None,
            unfinished: 0,
            reports: bounded(64),
            taken: Vec::new(),
        }
    }
}

impl Exports {
    pub fn is_busy(&self) -> bool {
        self.unfinished > 0
    }

    pub fn poll(&mut self) -> Option<Notice> {
        let outcome = self.reports.1.try_recv().ok()?;
        self.unfinished = self.unfinished.saturating_sub(1);
        Some(outcome.map_or_else(
            |error| Notice::Problem(error.to_string()),
            |path| Notice::Done(format!("Saved {}", path.display())),
        ))
    }

    fn fresh_path(&mut self, stem: &str, extension: &str) -> Result<PathBuf> {
        std::fs::create_dir_all(&self.folder).map_err(Error::writing(&self.folder))?;
        let mut paths =
            (1..u32::MAX).map(|number| self.folder.join(format!("{stem}-{number}.{extension}")));
        let path = paths
            .find(|path| !path.exists() && !self.taken.contains(path))
            .unwrap_or_default();
        self.taken.push(path.clone());
        Ok(path)
    }
}

impl Desk {
    fn with_path(&mut self, stem: &str, extension: &str, save: impl FnOnce(&mut Self, PathBuf)) {
        match self.exports.fresh_path(stem, extension) {
            Ok(path) => save(self, path),
            Err(error) => self.report(Err(error)),
        }
    }

    fn write(&mut self, stem: &str, extension: &str, contents: Result<Vec<u8>>) {
        self.with_path(stem, extension, |desk, path| {
            desk.report(
                contents
                    .and_then(|bytes| write_whole(&path, &bytes))
                    .map(|()| format!("Saved {}", path.display())),
            );
        });
    }

    pub fn save_picture(&mut self) {
        if self.exports.picture.is_none() {
            self.with_path("picture", "png", |desk, path| {
                (desk.notice, desk.exports.picture, desk.exports.unfinished) =
                    (None, Some(path), desk.exports.unfinished + 1);
            });
        }
    }

    pub fn toggle_clip(&mut self) {
        if self.exports.clip.take().is_none() {
            self.with_path("clip", "gif", |desk, path| {
                (desk.notice, desk.exports.clip, desk.exports.unfinished) =
                    (None, Some(path), desk.exports.unfinished + 1);
            });
        }
    }

    pub fn save_table(&mut self, chart: &Chart) {
        let words = chart
            .title
            .split(|each: char| !each.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty());
        self.write(
            &words.collect::<Vec<_>>().join("-").to_lowercase(),
            "csv",
            Ok(chart.to_csv()),
        );
    }

    /// With a what-if, its twin gets a file of its own.
    pub fn save_scenario(&mut self) {
        let Some(mut scenario) = self.now.scenario_so_far() else {
            return;
        };
        let text = scenario.to_toml().map(String::into_bytes);
        if let Some(fork) = self.now.what_if.clone() {
            scenario.interventions.push(fork);
            self.write(
                "what-if",
                "toml",
                scenario.to_toml().map(String::into_bytes),
            );
        }
        self.write("scenario", "toml", text);
    }

    pub fn save_run(&mut self) {
        self.with_path("run", "hadronbox", |desk, path| {
            desk.send(Command::Save(path))
        });
    }
}
