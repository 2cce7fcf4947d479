//! What released versions of hadronbox computed and offered. None of it may change.

mod library;
mod runs;
