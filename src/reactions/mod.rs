//! What can happen to one particle or to a pair, each channel with its reverse.
//!
//! Cross sections are in mb and energies in GeV. [`Physics`] holds what never changes;
//! [`Rules`] adds the switches and answers the cascade's questions.

mod breakdown;
mod channel;
mod direct;
mod elastic;
mod end_products;
mod energy_table;
mod envelope;
mod excitation;
mod formation;
pub mod multi_chain;
mod outcome;
mod pair_rule;
mod parameters;
mod physics;
mod pion_exchange;
mod rules;
mod settings;

pub use breakdown::{Breakdown, Precision};
pub use channel::{Channel, ChannelId, Direction, Group, Process};
pub use end_products::Shares;
pub use outcome::{Outcome, PairOutcome};
pub use parameters::{Curve, Parameters};
pub use physics::Physics;
pub use rules::{MAX_CROSS_SECTION, Rules};
pub use settings::{Model, Selection, Settings};
