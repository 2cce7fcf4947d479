//! What the window draws of the first box: its particles, and the reactions that they have had.

pub mod picture;
pub mod reaction_history;
pub mod recorded_reaction;
pub mod tracker;
