//! The window. Each of its modules uses only those before it:
//!
//! 1. `language`: the phrases of each language, and its numbers.
//! 2. `platform`: files and background work, on a desktop and in a browser.
//! 3. `fonts`: our own fonts, and those of the device.
//! 4. `theme`: colours and sizes.
//! 5. `access`: what a screen reader is told of a widget.
//! 6. `explain`: tooltips, for a pointer and for a finger.
//! 7. `widgets`: menus and other small pieces.
//! 8. `scene`: turns the drawn box into sprites.
//! 9. `sound`: the rate of reactions and a curve, as one hears them.
//! 10. `scan`: runs the paper's boxes in the background.
//! 11. `series_scan`: runs the full model's boxes there.
//! 12. `correlation`: measures a diffusion constant there.
//! 13. `detector`: adds up whole events of a collision there.
//! 14. `checking`: computes the readings of a class again there.
//! 15. `exports`: names the files that the user saves.
//! 16. `state`: all that the window remembers, and what can be done to it.
//! 17. `words`: the gas and its plots in sentences.
//! 18. `keys`: the keyboard shortcuts.
//! 19. `plots`: makes and draws the charts.
//! 20. `map`: the reactions as a network.
//! 21. `panels`: the layout and the controls, in egui.
//! 22. `engine`: the only one that knows Bevy.

#![cfg(feature = "viewer")]

mod access;
mod checking;
mod correlation;
mod detector;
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
mod sound;
mod state;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod words;

#[cfg(not(target_family = "wasm"))]
pub use engine::{Film, open_window, render};
