//! Checks of events in open space.
