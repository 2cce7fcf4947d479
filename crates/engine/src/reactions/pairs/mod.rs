//! What each pair of hadrons can do under the present switches. The cascade asks only [`rules`].

pub mod dispatch;
pub(super) mod enlargement;
pub mod envelope;
pub mod outcome;
pub mod pair_rule;
pub mod pair_table;
pub mod rules;
pub mod wide_disc;
