//! A run that can be advanced, changed, forked and rewound, and the links that name one.

pub mod branch;
pub mod cell_box;
pub mod checkpoints;
pub mod other_physics;
pub mod permalink;
pub mod plan;
pub mod revision;
pub mod session;
pub mod undo;
