//! The state of the window, and what can be done to it.
//!
//! [`WindowState`] is one type. `view_options` and `window_state` hold its fields, and the latter
//! takes the snapshots. `actions`, `lessons`, `tasks`, `looking`, `colliding`, `files`, `sharing`,
//! `preferences` and `plot_choice` add what the user can do with it. `lab` holds the notebooks and the
//! class, and `reading` and `classwork` add what can be done with those.
//! `desk` is the part of it that travels with a run, and `keeping` sends it there.

mod actions;
mod classwork;
mod colliding;
mod desk;
mod experiments;
mod files;
mod keeping;
mod lab;
mod lesson_words;
mod lessons;
mod letting_go;
mod looking;
mod plot_choice;
mod preferences;
mod reading;
mod sharing;
mod statistics;
mod tasks;
mod view_options;
mod window_state;

pub use actions::SPEEDS;
pub use colliding::title_of;
pub use experiments::{COOL, Experiment, HEAT, experiments};
pub use lab::{LabView, Page, lab_words};
pub use lessons::{Hold, OpenLesson};
pub use looking::decays_of;
pub use preferences::{Preferences, Wishes};
pub use reading::Wait;
pub use sharing::{LONGEST_QR_TEXT, SharedLink};
pub use view_options::{Pane, PlotPlace, PlotView, TimeSpan};
pub use window_state::{USUAL_SPEED, WindowState};
