//! The window. Each of its modules uses only those before it:
//!
//! 1. `theme`: fonts, colours and sizes.
//! 2. `explain`: tooltips, for a pointer and for a finger.
//! 3. `scene`: turns the drawn box into sprites.
//! 4. `platform`: files and background work, on a desktop and in a browser.
//! 5. `scan`: runs the paper's boxes in the background.
//! 6. `series_scan`: runs the full model's boxes there.
//! 7. `correlation`: measures a diffusion constant there.
//! 8. `exports`: names the files that the user saves.
//! 9. `state`: all that the window remembers, and what can be done to it.
//! 10. `keys`: the keyboard shortcuts.
//! 11. `plots`: makes and draws the charts.
//! 12. `map`: the reactions as a network.
//! 13. `panels`: the layout and the controls, in egui.
//! 14. `engine`: the only one that knows Bevy.

#![cfg(feature = "viewer")]

mod correlation;
mod engine;
mod explain;
mod exports;
mod keys;
mod map;
mod panels;
mod platform;
mod plots;
mod scan;
mod scene;
mod series_scan;
mod state;
#[cfg(test)]
mod tests;
mod theme;

#[cfg(not(target_family = "wasm"))]
pub use engine::{Film, open_window, render};
