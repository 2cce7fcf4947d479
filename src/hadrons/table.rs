//! All species and charge states, built from the table file.

use super::isospin::clebsch_gordan_sq;
use super::{
    Charges, DecayMode, Family, Hadron, MAX_ORBITAL, MassTable, Species, SpeciesEntry, SpeciesId, Spectral, State,
    StateId, TableFile,
};

#[derive(Debug, Default)]
pub struct HadronTable {
    pub species: Vec<Species>,
    pub states: Vec<State>,
    /// The three species that the paper's reactions name.
    pub nucleon: SpeciesId,
    pub delta: SpeciesId,
    pub pion: SpeciesId,
}

impl HadronTable {
    pub fn new(file: &TableFile) -> Result<Self, String> {
        let mut table = Self::default();
        for entry in &file.species {
            table.add(entry).map_err(|cause| format!("hadron table, species {}: {cause}", entry.name))?;
        }
        table.nucleon = table.species_named("N")?;
        table.delta = table.species_named("Delta")?;
        table.pion = table.species_named("pi")?;
        Ok(table)
    }

    pub fn species_of(&self, state: StateId) -> &Species {
        &self.species[self.states[state].species]
    }

    pub fn species_named(&self, name: &str) -> Result<SpeciesId, String> {
        let found = self.species.iter().position(|species| species.name == name);
        found.ok_or_else(|| format!("no species {name} is defined before this point"))
    }

    /// The state with this name, in any letter case, or with this PDG code.
    pub fn state_named(&self, name: &str) -> Option<StateId> {
        let name = name.trim().replace("(1232)", "");
        match name.parse() {
            Ok(code) => self.state_with_pdg(code),
            Err(_) => self.states.iter().position(|state| state.name.eq_ignore_ascii_case(&name)),
        }
    }

    /// Like [`Self::state_named`], with a message for a name that we do not know.
    pub fn find_state(&self, name: &str) -> Result<StateId, String> {
        let known = || self.states.iter().map(|state| state.name.as_str()).collect::<Vec<_>>();
        self.state_named(name).ok_or_else(|| crate::names::unknown("particle", name, &known()))
    }

    pub fn state_with_pdg(&self, code: i32) -> Option<StateId> {
        self.states.iter().position(|state| state.pdg == code)
    }

    /// The member of `species` that has this electric charge.
    pub fn state_with_charge(&self, species: SpeciesId, charge: i32) -> Option<StateId> {
        self.species[species].states.clone().find(|state| self.states[*state].charges.electric == charge)
    }

    pub fn at_pole(&self, state: StateId) -> Hadron {
        Hadron { state, mass: self.species_of(state).pole_mass }
    }

    /// The squared Clebsch-Gordan coefficient of two states in a given total isospin.
    pub fn overlap(&self, pair: [StateId; 2], twice_isospin: i32) -> f64 {
        let [a, b] = pair.map(|state| (self.species_of(state).twice_isospin, self.states[state].twice_isospin_z));
        clebsch_gordan_sq(a, b, twice_isospin)
    }

    /// The ways in which a state of given isospin divides into two species, with probabilities.
    /// Two members of one multiplet are listed once, not in both orders.
    pub fn splits(&self, into: [SpeciesId; 2], twice_isospin: i32, twice_z: i32) -> Vec<([StateId; 2], f64)> {
        let mut splits = Vec::new();
        for a in self.species[into[0]].states.clone() {
            for b in self.species[into[1]].states.clone() {
                let alike = into[0] == into[1];
                let fits = self.states[a].twice_isospin_z + self.states[b].twice_isospin_z == twice_z;
                let weight = self.overlap([a, b], twice_isospin) * if alike && a != b { 2.0 } else { 1.0 };
                if fits && weight > 1e-12 && (!alike || a >= b) {
                    splits.push(([a, b], weight));
                }
            }
        }
        splits
    }

    fn add(&mut self, entry: &SpeciesEntry) -> Result<(), String> {
        let twice_isospin = (2.0 * entry.isospin) as i32;
        if entry.pdg.len() as i32 != twice_isospin + 1 {
            return Err(format!("isospin {} needs {} PDG codes", entry.isospin, twice_isospin + 1));
        }
        let modes = self.modes_of(entry, twice_isospin)?;
        let threshold = modes.iter().map(|mode| mode.width.min_mass()).reduce(f64::min);
        let width = threshold.map_or_else(MassTable::default, |threshold| {
            MassTable::new(threshold, |mass| modes.iter().map(|mode| mode.width.at(mass)).sum())
        });
        let family = match Family::ALL.into_iter().find(|family| family.key() == entry.name) {
            Some(family) => family,
            None if entry.baryon_number == 1 => Family::HeavyBaryon,
            None => return Err("a new meson needs a family to be counted in; add one to `Family`".into()),
        };
        let first = self.states.len();
        let symbol = entry.symbol.clone().unwrap_or_else(|| entry.name.clone());
        for (index, pdg) in entry.pdg.iter().enumerate() {
            let twice_isospin_z = 2 * index as i32 - twice_isospin;
            let electric = (twice_isospin_z + entry.baryon_number + entry.strangeness) / 2;
            let signs = |plus: &str, zero: &str, minus: &str| match electric {
                _ if twice_isospin == 0 => String::new(),
                0 => zero.to_owned(),
                _ => if electric > 0 { plus } else { minus }.repeat(electric.unsigned_abs() as usize),
            };
            let own_name = entry.state_names.as_ref().and_then(|names| names.get(index));
            self.states.push(State {
                name: own_name.cloned().unwrap_or_else(|| entry.name.clone() + &signs("+", "0", "-")),
                symbol: own_name.cloned().unwrap_or_else(|| symbol.clone() + &signs("⁺", "⁰", "⁻")),
                pdg: *pdg,
                species: self.species.len(),
                family,
                twice_isospin_z,
                charges: Charges { baryon: entry.baryon_number, electric, strangeness: entry.strangeness },
            });
        }
        self.species.push(Species {
            name: entry.name.clone(),
            symbol,
            family,
            baryon_number: entry.baryon_number,
            pole_mass: entry.mass,
            degeneracy: 2.0 * entry.spin + 1.0,
            twice_isospin,
            states: first..self.states.len(),
            from_nn: entry.from_nn,
            enhancement: entry.enhancement,
            spectral: threshold.map(|_| Spectral::new(entry.mass, &width)),
            modes,
            width,
        });
        Ok(())
    }

    fn modes_of(&self, entry: &SpeciesEntry, twice_isospin: i32) -> Result<Vec<DecayMode>, String> {
        let total: f64 = entry.decays.iter().map(|decay| decay.fraction).sum();
        if (entry.width > 0.0 || total > 0.0) && (total - 1.0).abs() > 1e-3 {
            return Err(format!("the decay fractions sum to {total}, not to 1"));
        }
        let mut modes = Vec::new();
        for decay in &entry.decays {
            let name = decay.to.join(" ");
            let daughters = [self.species_named(&decay.to[0])?, self.species_named(&decay.to[1])?];
            let carried: Charges = daughters.iter().map(|id| self.states[self.species[*id].states.start].charges).sum();
            if (carried.baryon, carried.strangeness) != (entry.baryon_number, entry.strangeness) {
                return Err(format!("the decay to {name} does not conserve baryon number and strangeness"));
            }
            if decay.l > MAX_ORBITAL || daughters.iter().all(|id| !self.species[*id].is_stable()) {
                return Err(format!("the decay to {name} needs l ≤ {MAX_ORBITAL} and one stable daughter"));
            }
            let pole = (entry.mass, entry.width * decay.fraction / total);
            let mut mode = DecayMode::new(&self.species, daughters, decay.l, pole)
                .ok_or_else(|| format!("the decay to {name} is closed at the pole mass"))?;
            mode.splits = (0..=twice_isospin)
                .map(|index| self.splits(daughters, twice_isospin, 2 * index - twice_isospin))
                .collect();
            if mode.splits.iter().any(Vec::is_empty) {
                return Err(format!("the decay to {name} does not conserve isospin"));
            }
            modes.push(mode);
        }
        Ok(modes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::Random;

    #[test]
    fn holds_the_papers_species_with_their_widths() {
        let file = TableFile::builtin();
        let table = HadronTable::new(&file).unwrap();
        assert_eq!((table.species.len(), table.states.len()), (18, 51));
        for (species, entry) in table.species.iter().zip(&file.species) {
            assert!((species.width.at(entry.mass) - entry.width).abs() < 1e-3 * entry.width + 1e-12);
            for split in species.modes.iter().flat_map(|mode| &mode.splits) {
                assert!((split.iter().map(|(_, odds)| odds).sum::<f64>() - 1.0).abs() < 1e-12);
            }
        }
        let delta = &table.states[table.state_named(" delta(1232)++").unwrap()];
        assert_eq!((delta.pdg, delta.charges.electric, delta.symbol.as_str()), (2224, 2, "Δ⁺⁺"));
    }

    #[test]
    fn sampled_masses_follow_the_spectral_function() {
        let table = HadronTable::new(&TableFile::builtin()).unwrap();
        let mut random = Random::new(6, 0);
        for species in table.species.iter().filter(|species| !species.is_stable()) {
            let below = |limit| species.quadrature(limit, 4000).map(|(_, weight)| weight).sum::<f64>();
            assert!((below(9.0) - 1.0).abs() < 1e-4, "{} is not normalised", species.name);
            let (limit, count) = (species.pole_mass + 0.101, 20_000);
            let expected = below(species.pole_mass) / below(limit);
            let light = (0..count).filter(|_| species.sample_mass(limit, &mut random) < species.pole_mass).count();
            let error = (expected * (1.0 - expected) / count as f64).sqrt();
            assert!((light as f64 / count as f64 - expected).abs() < 4.0 * error, "{}", species.name);
        }
    }

    #[test]
    fn a_faulty_entry_is_named() {
        let mut file = TableFile::builtin();
        file.species[4].decays[0].to[0] = "pi".into();
        let message = HadronTable::new(&file).unwrap_err();
        assert!(message.contains("Delta") && message.contains("baryon number"), "{message}");
    }
}
