//! The species of a model: quantum numbers, widths and spectral functions.
//!
//! Masses and widths are in GeV. A *species* is an isospin multiplet, such as Δ(1232), and a
//! *state* is one of its charge states, such as Δ⁺⁺. A *family* gathers species for counting and
//! drawing, and has no part in the physics.

mod antiparticles;
mod catalogue;
mod category;
mod charges;
mod decay_mode;
mod family;
mod feed_down;
mod isospin;
mod leaving_out;
mod mass_table;
mod pdg_code;
pub mod phase_space;
mod species;
mod spectral;
mod table;
mod table_builder;
mod table_checks;
mod table_file;
#[cfg(test)]
mod table_tests;

pub use catalogue::{Names, members_of};
pub use category::Category;
pub use charges::Charges;
pub use decay_mode::{DecayMode, MAX_ORBITAL, Split, barrier_factors};
pub use family::Glyph;
pub use family::{Families, Family, FamilyId};
pub use feed_down::{Descendants, Detected};
pub use mass_table::{MASS_STEP, MAX_MASS, MassGrid, MassTable};
pub use pdg_code::PdgCode;
pub use species::{Hadron, Species, SpeciesId, State, StateId};
pub use spectral::Spectral;
pub use table::HadronTable;
pub use table_checks::LIGHTEST_MASS;
pub use table_file::{Numerics, SpeciesEntry, TableFile};
