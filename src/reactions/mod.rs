//! What can happen to one particle or to a pair, each channel with its reverse.
//!
//! Cross sections are in mb, and energies, masses and momenta in GeV.
//!
//! - [`kinds`] holds the physics: one file for each kind of reaction, behind the trait in
//!   `kind.rs`. `docs/change-a-reaction.md` shows how to alter or add one.
//! - [`reversible`] runs multi-particle production backwards.
//! - [`Physics`] is a model as a value: its species, its parameters and its kinds of reaction.
//! - [`Settings`] are the switches.
//! - [`Rules`] joins the two, and answers the cascade's questions.

mod blueprint;
mod breakdown;
mod channel;
mod diffraction;
mod dispatch;
mod end_products;
mod energy_table;
mod envelope;
pub mod kind;
pub mod kinds;
mod measured_pair;
mod model;
pub mod multi_chain;
pub mod outcome;
mod pair_rule;
mod pair_table;
mod parameters;
mod physics;
mod pion_exchange;
pub mod reversible;
mod rules;
mod selection;
mod settings;
mod strange_secondaries;
mod weights;

pub use blueprint::Blueprint;
pub use breakdown::{Breakdown, Precision};
pub use channel::{
    BothWays, Channel, ChannelCounts, ChannelId, Direction, Group, GroupId, Process, Reverse,
};
pub use dispatch::KindEntry;
pub use end_products::{Shares, add_scaled, products_of_pair};

pub use model::Model;
pub use outcome::{Exit, PairExit};
pub use pair_rule::MAX_CROSS_SECTION;
pub use parameters::{Curve, Parameters, StrangeParameters};
pub use physics::Physics;
pub use rules::Rules;
pub use selection::Selection;
pub use settings::{Options, Settings, Switches};
