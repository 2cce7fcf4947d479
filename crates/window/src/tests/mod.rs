//! Drives the panels against the real simulation thread, without Bevy.

mod absorption;
mod catalogues;
mod colliding;
mod controls;
mod files;
mod harness;
mod keeping;
mod lab;
mod languages;
mod layout;
mod lessons;
mod own_tables;
mod reference;
mod sources;
mod touch;
mod truth;
mod views;
mod walk;
mod whole_gas;
