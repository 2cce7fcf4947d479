//! The column of plots: densities and inverse slopes, and one more of the user's choice.
//!
//! Each module uses only those before it. `markers`, `against_time`, `distributions` and
//! `equation_of_state` make charts; `axes`, `draw` and `framed` draw one; `column` lays them out.

mod against_time;
mod axes;
mod column;
mod distributions;
mod draw;
mod equation_of_state;
mod framed;
mod markers;
mod overlay_styles;

pub use column::show;
#[cfg(not(target_family = "wasm"))]
pub use column::show_film;
pub use framed::paint_key;
pub use markers::markers;
pub use overlay_styles::OVERLAY_STYLES;
