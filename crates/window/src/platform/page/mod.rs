//! Downloads and workers.

mod background;
mod downloads;
pub mod host;

pub use background::{Background, JobWorker};
use bevy_egui::egui::Context;
pub use downloads::{ReservedName, Spool, write_file};

use super::Choice;
use super::Kept;
pub use host::{can_fill_screen, page_address, play_curve, random_number, set_ticks};

/// The text that was last given to [`keep`].
pub fn kept(what: Kept) -> Option<String> {
    host::kept(what.file_name().0)
}

/// Returns whether that has worked.
pub fn keep(what: Kept, text: &str) -> bool {
    host::keep(what.file_name().0, text)
}

/// In seconds since 1970.
pub fn now() -> f64 {
    host::date_now() / 1000.0
}

/// The browser's own picker. What it gives arrives through `engine::page`, as a drop does.
#[derive(Default)]
pub struct FilePicker {}

impl FilePicker {
    /// Opens it.
    pub fn pick_file(&mut self) {
        host::pick_file(false);
    }

    /// Opens it for files that are to lie over the plots.
    pub fn pick_overlay(&mut self) {
        host::pick_file(true);
    }

    /// Opens it for the reports of a class.
    pub fn pick_reports(&mut self) {
        self.pick_file();
    }

    /// Never, since the browser keeps the keyboard from us meanwhile.
    pub fn is_open(&self) -> bool {
        false
    }

    /// Nothing. See [`FilePicker`].
    pub fn take_choice(&mut self, _: &Context) -> Choice {
        Choice::default()
    }
}
