//! The window. Each of its modules uses only those before it:
//!
//! 1. `theme`: fonts, colours and sizes.
//! 2. `scene`: turns the drawn box into sprites.
//! 3. `platform`: files and background work, on a desktop and in a browser.
//! 4. `scan`: runs the paper's boxes in the background.
//! 5. `series_scan`: runs the full model's boxes there.
//! 6. `correlation`: measures a diffusion constant there.
//! 7. `exports`: names the files that the user saves.
//! 8. `state`: all that the window remembers, and what can be done to it.
//! 9. `keys`: the keyboard shortcuts.
//! 10. `plots`: makes and draws the charts.
//! 11. `map`: the reactions as a network.
//! 12. `panels`: the layout and the controls, in egui.
//! 13. `engine`: the only one that knows Bevy.

mod correlation;
mod engine;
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
