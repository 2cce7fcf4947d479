//! Downloads, workers and the page's address.

mod background;
mod downloads;

use std::time::{Duration, SystemTime};

pub use background::{Background, JobWorker};
use bevy_egui::egui::Context;
pub use downloads::{ReservedName, Spool, write_file};

use super::Choice;
use crate::browser;
pub use crate::browser::{keep_preferences, kept_preferences};

/// The date and the time.
pub fn now() -> SystemTime {
    SystemTime::UNIX_EPOCH + Duration::from_millis(browser::date_now() as u64)
}

/// Puts a link on the clipboard, and returns what the user must know of it.
pub fn copy_link(_: &Context, fragment: &str) -> String {
    browser::copy_link(fragment);
    "The link is copied. Whoever opens it sees this gas at this time.".into()
}

/// The browser's own picker. What it gives arrives through `engine::page`, as a drop does.
#[derive(Default)]
pub struct FilePicker {}

impl FilePicker {
    /// Opens it.
    pub fn pick_file(&mut self) {
        browser::pick_file(false);
    }

    /// Opens it for files that are to lie over the plots.
    pub fn pick_overlay(&mut self) {
        browser::pick_file(true);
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
