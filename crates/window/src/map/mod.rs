//! The reaction map: species as nodes, and reactions as pairs of arrows between them.
//!
//! Each module uses only those before it. `network` says what there is, `layout` where it goes, and
//! `draw` paints it and takes the clicks.

mod draw;
mod labels;
mod layout;
mod network;

pub use draw::show;
#[cfg(test)]
pub use network::Network;
