//! Drives the panels against the real simulation thread, without Bevy.

mod controls;
mod harness;
mod own_tables;
mod sources;
