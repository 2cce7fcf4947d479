//! The panels around the box. Each is a plain function of a `Ui` and the state, so tests need no
//! Bevy.
//!
//! Every panel may use `widgets`, and `layout` uses the panels. No panel uses another.

mod box_controls;
mod caveat;
mod experiments;
mod files;
mod followed;
mod layout;
mod legend;
mod lesson;
mod menus;
mod overlays;
mod playback;
mod reactions;
mod readings;
mod scene_input;
mod timeline;
mod verdict;
mod widgets;

pub use layout::show;
#[cfg(not(target_family = "wasm"))]
pub use layout::show_film;
