//! The Bevy app: a window or an image, with the scene behind the panels.
//!
//! Each module uses only those before it:
//!
//! 1. `graphics`: finds a display and a driver.
//! 2. `app`: what the window and `render` share.
//! 3. `sprites`, `sprite_pass`: make the scene's sprites, and draw them.
//! 4. `pace`, `probe`: how often the window draws, and what it tells the tests.
//! 5. `encode`, `recorder`, `capture`: frames as PNG and GIF files.
//! 6. `window`, `film`: the two ways to run.

mod app;
mod capture;
mod encode;
mod film;
mod graphics;
mod pace;
mod probe;
mod recorder;
mod sprite_pass;
mod sprites;
mod window;

pub use film::{Film, render};
pub use window::open_window;
