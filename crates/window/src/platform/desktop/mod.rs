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

use super::Kept;

/// Where runs and preferences are kept from one start to the next.
pub fn data_folder() -> Option<PathBuf> {
    dirs::data_local_dir().map(|folder| folder.join("hadronbox"))
}

/// The text that was last given to [`keep`].
pub fn kept(what: Kept) -> Option<String> {
    std::fs::read_to_string(path_of(what)?).ok()
}

/// Returns whether that has worked.
pub fn keep(what: Kept, text: &str) -> bool {
    let has_folder = data_folder().is_some_and(|folder| std::fs::create_dir_all(folder).is_ok());

    has_folder && path_of(what).is_some_and(|path| write_file(&path, text.as_bytes()).is_ok())
}

fn path_of(what: Kept) -> Option<PathBuf> {
    let (stem, ending) = what.file_name();
    Some(data_folder()?.join(stem).with_extension(ending))
}

/// In seconds since 1970.
pub fn now() -> f64 {
    SystemTime::UNIX_EPOCH
        .elapsed()
        .unwrap_or_default()
        .as_secs_f64()
}

/// Another one at each call, and on each device.
pub fn random_number() -> u32 {
    use std::hash::{BuildHasher, RandomState};
    RandomState::new().hash_one(()) as u32
}

/// A desktop is silent, since sound would need a library of the system to build.
pub fn set_ticks(_per_second: f64) {}

/// See [`set_ticks`].
pub fn play_curve(_pitches: &[f32]) {}

/// Any desktop can.
pub fn can_fill_screen() -> bool {
    true
}

/// What a link begins with: the address of the hosted page, if the build was told of one.
pub fn page_address() -> String {
    let hosted = option_env!("HADRONBOX_ADDRESS").filter(|address| !address.is_empty());
    hosted.unwrap_or("hadronbox.html").into()
}
