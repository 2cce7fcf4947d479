//! The window. Each of its modules uses only those before it:
//!
//! 1. `theme`: fonts, colours and sizes.
//! 2. `scene`: turns the drawn box into sprites.
//! 3. `platform`: files and background work, on a desktop and in a browser.
//! 4. `scan`: runs the paper's boxes in the background.
//! 5. `correlation`: measures a diffusion constant there.
//! 6. `exports`: names the files that the user saves.
//! 7. `state`: all that the window remembers, and what can be done to it.
//! 8. `keys`: the keyboard shortcuts.
//! 9. `plots`: makes and draws the charts.
//! 10. `map`: the reactions as a network.
//! 11. `panels`: the layout and the controls, in egui.
//! 12. `engine`: the only one that knows Bevy.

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
mod state;
#[cfg(test)]
mod tests;
mod theme;

#[cfg(not(target_family = "wasm"))]
pub use engine::{Film, open_window, render};
