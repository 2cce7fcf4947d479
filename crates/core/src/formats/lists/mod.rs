//! Reads the particle lists and collision histories of any program, as one stream of records.
//!
//! A *list* holds the particles of one box at one time. The file's first bytes choose its `format`,
//! and each format has a file here that turns its lines into calls of the `assembler`. That knows
//! which box a list belongs to, and whether anything is cut off. Whatever the file's own units are,
//! a record is in GeV and fm.

mod assembler;
mod columns;
mod epos;
mod format;
mod hepmc;
mod jetscape;
mod lines;
mod notes;
mod open_boxes;
mod oscar1997;
mod oscar1999;
mod oscar2013;
mod own_lists;
mod reader;
mod record;
mod row_checks;
pub mod samples;
mod smash_binary;
mod stand_ins;
mod start;
mod stream;
#[cfg(test)]
mod tests;
mod urqmd;
mod urqmd_types;

pub use notes::Notes;
pub use oscar2013::INTERVENTION;
pub use own_lists::Marks;
pub use reader::{ListReader, is_particle_list};
pub use record::{Interaction, List, Origin, Record, Row};
pub(crate) use stand_ins::{Treatment, stand_in};
pub use start::read_start;
pub use stream::is_standard_input;
