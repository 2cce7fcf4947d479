//! Small hadron tables for tests, with the kinds of species that the built-in one lacks.

use super::Scenario;

const NUCLEON_AND_PION: &str = "
    { name = 'N', state_names = ['n', 'p'], baryon_number = 1, mass = 0.938, spin = 0.5, \
      isospin = 0.5, pdg = [2112, 2212] },
    { name = 'pi', mass = 0.138, spin = 0, isospin = 1, pdg = [-211, 111, 211] }";

/// K and its antiparticle.
pub const KAONS: &str = "
    { name = 'K', strangeness = 1, mass = 0.494, spin = 0, isospin = 0.5, pdg = [311, 321] },
    { name = 'Kbar', strangeness = -1, mass = 0.494, spin = 0, isospin = 0.5, pdg = [-321, -311] }";

/// The lightest hyperon.
pub const LAMBDA: &str = "
    { name = 'Lambda', baryon_number = 1, strangeness = -1, mass = 1.116, spin = 0.5, \
      isospin = 0, pdg = [3122] }";

/// The antiproton and the antineutron.
pub const ANTINUCLEON: &str = "
    { name = 'Nbar', baryon_number = -1, mass = 0.938, spin = 0.5, isospin = 0.5, \
      pdg = [-2212, -2112] }";

/// The text of a scenario with these `keys`, whose table has N, π and the `more` species.
pub fn text_with(more: &[&str], keys: &str) -> String {
    let species = [&[NUCLEON_AND_PION], more].concat().join(",");
    format!("{keys}\nhadrons.species = [{species}]")
}

/// That scenario, read and checked.
pub fn scenario_with(more: &[&str], keys: &str) -> Scenario {
    Scenario::from_toml(&text_with(more, keys)).unwrap()
}
