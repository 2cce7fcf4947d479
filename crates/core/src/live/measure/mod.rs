//! What is measured of a running ensemble, and what the window concludes from it.

mod adiabat;
pub mod averages;
pub mod cell;
pub mod expansion;
pub mod fireball;
pub mod history;
pub mod mixing;
pub mod pair_energies;
mod ratio;
pub mod share;
pub mod switched;
pub mod temperature;
pub mod verdict;
pub mod wave;
