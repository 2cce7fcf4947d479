//! The window. [`desk::Desk`] holds its state, `panels` and `plots` draw it with egui, `scene`
//! turns the box into sprites, and only `engine` knows Bevy.

mod desk;
mod engine;
mod exports;
mod keys;
mod panels;
mod plots;
mod scan;
mod scene;
#[cfg(test)]
mod tests;
mod theme;

pub use engine::{Film, open_window, render};
