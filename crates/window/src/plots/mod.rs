//! The column of plots: densities and inverse slopes, and one more of the user's choice.
//!
//! Each module uses only those before it. `markers`, `overlay_styles`, `rate_history`, `time_charts`,
//! `against_time`, `distributions`, `equation_of_state`, `hadron`, `profile`, `expansion`, `waves`,
//! `phase_diagram`, `fireball`, `detector` and `nature` make charts, and `kinds` names them. `translation`, `axes`, `zoom`, `annotations`, `draw`, `table`, `key` and
//! `framed` draw one; `column` lays them out. `still` draws those of a notebook.

mod against_time;
mod annotations;
mod axes;
mod column;
mod detector;
mod distributions;
mod draw;
mod equation_of_state;
mod expansion;
mod fireball;
mod framed;
mod hadron;
mod key;
mod kinds;
mod markers;
mod nature;
mod overlay_styles;
mod phase_diagram;
mod profile;
mod rate_history;
mod reference;
mod still;
mod table;
mod time_charts;
mod translation;
mod waves;
mod zoom;

#[cfg(not(target_family = "wasm"))]
pub use column::show_film;
pub use column::{show, show_one};
pub use key::paint_key;
pub use markers::markers;
pub use overlay_styles::OVERLAY_STYLES;
pub use still::{show_still, still_of};
