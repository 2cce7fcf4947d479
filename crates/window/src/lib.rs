//! The window. Each of its modules uses only those before it:
//!
//! 1. `language`: the phrases of each language, and its numbers.
//! 2. `theme`: fonts, colours and sizes.
//! 3. `explain`: tooltips, for a pointer and for a finger.
//! 4. `scene`: turns the drawn box into sprites.
//! 5. `platform`: files and background work, on a desktop and in a browser.
//! 6. `scan`: runs the paper's boxes in the background.
//! 7. `series_scan`: runs the full model's boxes there.
//! 8. `correlation`: measures a diffusion constant there.
//! 9. `exports`: names the files that the user saves.
//! 10. `state`: all that the window remembers, and what can be done to it.
//! 11. `words`: the gas and its plots in sentences.
//! 12. `keys`: the keyboard shortcuts.
//! 13. `plots`: makes and draws the charts.
//! 14. `map`: the reactions as a network.
//! 15. `panels`: the layout and the controls, in egui.
//! 16. `engine`: the only one that knows Bevy.

#![cfg(feature = "viewer")]

mod correlation;
mod engine;
mod explain;
mod exports;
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
