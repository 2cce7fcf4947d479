//! Folders, threads and the clipboard.

mod background;
mod kept_runs;
mod picker;
mod reserved_name;
mod spool;

use std::path::PathBuf;
use std::time::SystemTime;

pub use background::Background;
use bevy_egui::egui::Context;
pub use kept_runs::AutosaveFolder;
pub use picker::FilePicker;
pub use reserved_name::ReservedName;
pub use spool::Spool;

pub use crate::formats::write_whole as write_file;

const PREFERENCES_FILE: &str = "preferences.toml";

/// Where runs and preferences are kept from one start to the next.
pub fn data_folder() -> Option<PathBuf> {
    dirs::data_local_dir().map(|folder| folder.join("hadronbox"))
}

/// The text that was last given to [`keep_preferences`].
pub fn kept_preferences() -> Option<String> {
    std::fs::read_to_string(data_folder()?.join(PREFERENCES_FILE)).ok()
}

/// It does nothing if the file cannot be written.
pub fn keep_preferences(text: &str) {
    if let Some(folder) = data_folder() {
        let _ = write_file(&folder.join(PREFERENCES_FILE), text.as_bytes());
    }
}

/// The date and the time.
pub fn now() -> SystemTime {
    SystemTime::now()
}

/// Puts a link on the clipboard, and returns what the user must know of it.
pub fn copy_link(context: &Context, fragment: &str) -> String {
    context.copy_text(format!("hadronbox.html{fragment}"));

    "The link is copied. Paste it into a hadronbox window, or put the address of the page in \
     place of its first word."
        .into()
}
