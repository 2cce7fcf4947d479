//! The Bevy app: a window, a page or an image, with the scene behind the panels.
//!
//! Each module uses only those before it:
//!
//! 1. `graphics`: finds a desktop's display and driver.
//! 2. `app`: what all three share.
//! 3. `sprites`, `sprite_pipelines`, `sprite_pass`: make the scene's sprites, and draw them.
//! 4. `clock`, `pace`, `preferences`, `probe`: the time, how often the window draws, what it
//!    remembers, and what it tells the tests.
//! 5. `encode`, `writers`, `recorder`, `capture`: frames as PNG and GIF files.
//! 6. `window`: what happens in each frame.
//! 7. `reader` on a desktop, and `elements` and `mirror` in the page: what a screen reader hears, and
//!    what it asks for.
//! 8. `desktop`, `page`, `film`: the three ways to run.

mod app;
mod capture;
mod clock;
#[cfg(not(target_family = "wasm"))]
mod desktop;
#[cfg(target_family = "wasm")]
mod elements;
mod encode;
#[cfg(not(target_family = "wasm"))]
mod film;
#[cfg(test)]
mod flashes;
#[cfg(not(target_family = "wasm"))]
mod graphics;
#[cfg(target_family = "wasm")]
mod mirror;
mod pace;
#[cfg(target_family = "wasm")]
mod page;
mod preferences;
mod probe;
#[cfg(not(target_family = "wasm"))]
mod reader;
mod recorder;
mod sprite_pass;
mod sprite_pipelines;
mod sprites;
mod window;
#[cfg_attr(not(target_family = "wasm"), path = "writer_threads.rs")]
#[cfg_attr(target_family = "wasm", path = "writer_workers.rs")]
mod writers;

#[cfg(not(target_family = "wasm"))]
pub use desktop::open_window;
#[cfg(not(target_family = "wasm"))]
pub use film::{Film, render};
