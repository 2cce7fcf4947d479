//! The species of the model: quantum numbers, widths and spectral functions.

mod class;
mod decay_mode;
pub mod isospin;
mod mass_table;
mod species;
mod spectral;
mod table;
mod table_file;

pub use class::{Class, Foreign};
pub use decay_mode::{DecayMode, MAX_ORBITAL, barrier_factors};
pub use mass_table::{MASS_STEP, MAX_MASS, MassTable};
pub use species::{Charges, Family, Hadron, Species, SpeciesId, State, StateId};
pub use spectral::Spectral;
pub use table::HadronTable;
pub use table_file::{SpeciesEntry, TableFile};
