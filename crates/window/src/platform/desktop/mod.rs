//! Folders and threads.

mod background;

mod picker;
mod reserved_name;
mod spool;

use std::path::PathBuf;
use std::time::SystemTime;

pub use background::Background;

pub use picker::FilePicker;
pub use reserved_name::ReservedName;
pub use spool::Spool;

pub use hadronbox_core::formats::write_whole as write_file;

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

/// In seconds since 1970.
pub fn now() -> f64 {
    SystemTime::UNIX_EPOCH
        .elapsed()
        .unwrap_or_default()
        .as_secs_f64()
}
