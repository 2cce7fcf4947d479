//! The state of the window, and what can be done to it.
//!
//! [`WindowState`] is one type. `window_state` holds its fields and takes the snapshots; `actions`,
//! `lessons`, `files` and `plot_choice` add what the user can do with it, in that order.

mod actions;
mod files;
mod lessons;
mod plot_choice;
mod window_state;

pub use actions::{COOL, HEAT, SPEEDS};
pub use window_state::{Pane, WindowState};
