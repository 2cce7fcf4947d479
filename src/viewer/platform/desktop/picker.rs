//! Lets the user choose a file or a folder, in a dialog or by a drop.

use std::path::PathBuf;

use bevy_egui::egui::{Align2, Context};
use egui_file_dialog::{DialogState, FileDialog};

/// A dialog that is drawn by egui, and so needs no library of the system.
pub struct FilePicker(FileDialog);

impl Default for FilePicker {
    fn default() -> Self {
        let dialog = FileDialog::new()
            .default_size([620.0, 360.0])
            .anchor(Align2::CENTER_CENTER, [0.0, 0.0]);
        Self(dialog)
    }
}

impl FilePicker {
    /// Opens the dialog for a file.
    pub fn pick_file(&mut self) {
        self.0.pick_file();
    }

    /// Opens the dialog for a folder.
    pub fn pick_folder(&mut self) {
        self.0.pick_directory();
    }

    /// Whether the dialog is open, and so has the keyboard.
    pub fn is_open(&self) -> bool {
        *self.0.state() == DialogState::Open
    }

    /// Draws the dialog, and returns what was picked or dropped in this frame.
    pub fn take_choice(&mut self, context: &Context) -> Option<PathBuf> {
        self.0.update(context);

        let dropped = context.input(|input| {
            let files = &input.raw.dropped_files;
            files.first().map(|file| file.path().to_owned())
        });
        self.0.take_picked().or(dropped)
    }
}
