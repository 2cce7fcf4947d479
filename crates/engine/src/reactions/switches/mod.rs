//! The channels of a model, the names by which users switch them, and the state of those switches.

pub mod channel;
pub mod selection;
pub mod settings;
pub mod statistics;
