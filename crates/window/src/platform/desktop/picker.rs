//! Lets the user choose a file or a folder, in a dialog or by a drop.

use std::path::PathBuf;

use bevy_egui::egui::{Align2, Context};
use egui_file_dialog::{DialogState, FileDialog};
use hadronbox_core::formats::lists::is_particle_list;
use hadronbox_lab::report::is_report;

use crate::platform::Choice;

/// A dialog that is drawn by egui, and so needs no library of the system.
pub struct FilePicker {
    dialog: FileDialog,
    is_for_overlay: bool,
}

impl Default for FilePicker {
    fn default() -> Self {
        let dialog = FileDialog::new()
            .default_size([620.0, 360.0])
            .anchor(Align2::CENTER_CENTER, [0.0, 0.0]);
        Self {
            dialog,
            is_for_overlay: false,
        }
    }
}

impl FilePicker {
    /// Opens the dialog for a file.
    pub fn pick_file(&mut self) {
        self.is_for_overlay = false;
        self.dialog.pick_file();
    }

    /// Opens the dialog for a file that is to lie over the plots.
    pub fn pick_overlay(&mut self) {
        self.is_for_overlay = true;
        self.dialog.pick_file();
    }

    /// Opens the dialog for a folder.
    pub fn pick_folder(&mut self) {
        self.is_for_overlay = false;
        self.dialog.pick_directory();
    }

    /// Opens the dialog for the folder with a class's reports.
    pub fn pick_reports(&mut self) {
        self.pick_folder();
    }

    /// Whether the dialog is open, and so has the keyboard.
    pub fn is_open(&self) -> bool {
        *self.dialog.state() == DialogState::Open
    }

    /// Draws the dialog, and returns what was picked or dropped in this frame.
    pub fn take_choice(&mut self, context: &Context) -> Choice {
        self.dialog.update(context);

        let mut files: Vec<PathBuf> = context.input(|input| {
            let dropped = input.raw.dropped_files.iter();
            dropped.map(|file| file.path().to_owned()).collect()
        });

        match self.dialog.take_picked() {
            Some(picked) if self.is_for_overlay => Choice {
                to_open: None,
                to_lay_over: vec![picked],
            },
            picked => {
                files.splice(..0, picked);
                let mut files = files.into_iter();

                Choice {
                    to_open: files.next(),
                    // Any other file is a hadron table that the first one names.
                    to_lay_over: files
                        .filter(|path| is_particle_list(path) || is_report(path))
                        .collect(),
                }
            }
        }
    }
}
