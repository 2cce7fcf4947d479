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

pub mod formulas;
pub mod kind;
pub mod kinds;
mod listing;
mod model;
pub mod pairs;
pub mod reversible;
mod switches;

pub use listing::breakdown::{Breakdown, Precision};
pub use listing::end_products::{Shares, add_scaled, products_of_pair};
pub use listing::reach::{ConservedNumber, Reach};
pub use model::blueprint::Blueprint;
pub use pairs::dispatch::KindEntry;
pub use switches::channel::{
    BothWays, Channel, ChannelCounts, ChannelId, Direction, Group, GroupId, Process, Reverse,
};

pub use model::Model;
pub use model::parameters::{Curve, GeneratorParameters, Parameters, StrangeParameters};
pub use model::physics::Physics;
pub use pairs::outcome::{Exit, PairExit};
pub use pairs::pair_rule::MAX_CROSS_SECTION;
pub use pairs::rules::Rules;
pub use switches::selection::Selection;
pub use switches::settings::{Options, Settings, Switches};
pub use switches::statistics::Statistics;
