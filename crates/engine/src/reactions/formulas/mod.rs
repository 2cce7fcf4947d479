//! The formulas that the kinds of reaction draw on, each with its source.

pub mod diffraction;
pub mod energy_table;
pub mod multi_chain;
pub mod pion_exchange;
pub mod quark_counting;
pub mod strange_secondaries;
