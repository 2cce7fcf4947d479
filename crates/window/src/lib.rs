//! The window. Each of its modules uses only those before it:
//!
//! 1. `language`: the phrases of each language, and its numbers.
//! 2. `platform`: files and background work, on a desktop and in a browser.
//! 3. `fonts`: our own fonts, and those of the device.
//! 4. `theme`: colours and sizes.
//! 5. `explain`: tooltips, for a pointer and for a finger.
//! 6. `scene`: turns the drawn box into sprites.
//! 7. `scan`: runs the paper's boxes in the background.
//! 8. `series_scan`: runs the full model's boxes there.
//! 9. `correlation`: measures a diffusion constant there.
//! 10. `exports`: names the files that the user saves.
//! 11. `state`: all that the window remembers, and what can be done to it.
//! 12. `words`: the gas and its plots in sentences.
//! 13. `keys`: the keyboard shortcuts.
//! 14. `plots`: makes and draws the charts.
//! 15. `map`: the reactions as a network.
//! 16. `panels`: the layout and the controls, in egui.
//! 17. `engine`: the only one that knows Bevy.

#![cfg(feature = "viewer")]

mod correlation;
mod engine;
mod explain;
mod exports;
mod fonts;
mod keys;
mod language;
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
mod words;

#[cfg(not(target_family = "wasm"))]
pub use engine::{Film, open_window, render};
