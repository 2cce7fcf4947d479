//! All species and charge states of a model, and the questions that are asked of them.

use index_vec::IndexVec;

use super::decay_mode::Split;
use super::isospin::clebsch_gordan_sq;
use super::{
    Charges, Descendants, Families, FamilyId, Hadron, Numerics, PdgCode, Species, SpeciesId, State,
    StateId,
};
use crate::input::unknown;
use crate::kinematics::Random;

/// The hadrons of one model. `table_builder.rs` makes it from a file.
#[derive(Clone, Debug)]
pub struct HadronTable {
    pub numerics: Numerics,
    pub species: IndexVec<SpeciesId, Species>,
    pub states: IndexVec<StateId, State>,
    pub families: Families,
    /// What each state leaves after its decays. It is empty for a table without antiparticles, whose
    /// yields could not be compared with nature's.
    pub descendants: IndexVec<StateId, Descendants>,
    /// The three species that the paper's reactions name. They are known by their PDG codes.
    pub nucleon: SpeciesId,
    pub pion: SpeciesId,
    pub delta: Option<SpeciesId>,
}

impl HadronTable {
    /// One free decay of a `parent`, by its partial widths at its own mass, with no switch and no cap. None for a
    /// stable one, or if the draw finds no masses for the daughters.
    pub fn draw_daughters(&self, parent: Hadron, random: &mut Random) -> Option<[Hadron; 2]> {
        let species = self.species_of(parent.state);
        let member = self.states[parent.state].member;

        let widths = species
            .modes
            .iter()
            .map(|mode| (mode, mode.width(parent.mass)));
        let mode = random.pick(species.width(parent.mass), widths)?;
        let states = random.pick(1.0, mode.splits[member].iter().copied())?;
        let masses = mode.sample_masses(&self.species, parent.mass, random)?;

        Some([0, 1].map(|side| Hadron {
            state: states[side],
            mass: masses[side],
        }))
    }

    /// The multiplet that a state belongs to.
    #[inline]
    pub fn species_of(&self, state: StateId) -> &Species {
        &self.species[self.states[state].species]
    }

    /// B, Q and S of a state.
    #[inline]
    pub fn charges_of(&self, state: StateId) -> Charges {
        self.states[state].charges
    }

    /// The species with exactly this name.
    pub fn species_named(&self, name: &str) -> Option<SpeciesId> {
        self.species.position(|species| species.name == name)
    }

    /// The state with this name, in any letter case, or with this PDG code.
    pub fn state_named(&self, name: &str) -> Option<StateId> {
        let name = name.trim();
        if let Ok(code) = name.parse() {
            return self.state_with_pdg(code);
        }

        let called = |name: &str| {
            self.states
                .position(|state| state.name.eq_ignore_ascii_case(name))
        };
        // As a key of a file, `anti-p` arrives as `anti_p`.
        called(name)
            .or_else(|| called(&name.replace("(1232)", "")))
            .or_else(|| called(&name.replace('_', "-")))
    }

    /// Like [`Self::state_named`], with a message for a name that we do not know.
    pub fn find_state(&self, name: &str) -> Result<StateId, String> {
        self.state_named(name).ok_or_else(|| {
            let known: Vec<&str> = self.states.iter().map(|state| state.name).collect();
            unknown("particle", name, &known)
        })
    }

    /// The state with this code of the Particle Data Group.
    pub fn state_with_pdg(&self, code: i32) -> Option<StateId> {
        self.states.position(|state| state.pdg == code)
    }

    /// The member of `species` that has this electric charge.
    pub fn state_with_charge(&self, species: SpeciesId, charge: i32) -> Option<StateId> {
        let mut members = self.species[species].states.iter().copied();
        members.find(|state| self.charges_of(*state).electric == charge)
    }

    /// The family in which any particle is counted, whether the table has it or not.
    pub fn family_of_pdg(&self, code: i32) -> FamilyId {
        match self.state_with_pdg(code) {
            Some(state) => self.states[state].family,
            None => self.families.taking(PdgCode(code).category()),
        }
    }

    /// The family of the pions, against which fugacities and slopes are measured.
    pub fn pion_family(&self) -> FamilyId {
        self.species[self.pion].family
    }

    /// A state at its pole mass.
    pub fn at_pole(&self, state: StateId) -> Hadron {
        Hadron {
            state,
            mass: self.species_of(state).pole_mass,
        }
    }

    /// How many of a pair are baryons or antibaryons.
    pub fn baryons_in(&self, pair: [StateId; 2]) -> usize {
        pair.iter()
            .filter(|state| self.charges_of(**state).baryon != 0)
            .count()
    }

    /// Whether a pair is made of these two species, in either order.
    pub fn is_pair_of(&self, pair: [StateId; 2], species: [SpeciesId; 2]) -> bool {
        let [a, b] = pair.map(|state| self.states[state].species);
        [a, b] == species || [b, a] == species
    }

    /// Whether a pair is two nucleons or two antinucleons.
    pub fn is_nucleon_pair(&self, pair: [StateId; 2]) -> bool {
        let [a, b] = pair.map(|state| self.states[state].species);
        a == b && self.listed_species(a) == self.nucleon
    }

    /// The number of spin states of a pair, g_a g_b / S. The symmetry factor S is 2 for two
    /// particles in the same charge state, which cannot be told apart, and otherwise 1.
    pub fn spin_states(&self, [a, b]: [StateId; 2]) -> f64 {
        let symmetry = if a == b { 0.5 } else { 1.0 };
        self.species_of(a).degeneracy * self.species_of(b).degeneracy * symmetry
    }

    /// The squared Clebsch-Gordan coefficient of two states in a given total isospin.
    pub fn isospin_weight(&self, pair: [StateId; 2], twice_isospin: i32) -> f64 {
        let [a, b] = pair.map(|state| {
            (
                self.species_of(state).twice_isospin,
                self.states[state].twice_isospin_z,
            )
        });
        clebsch_gordan_sq(a, b, twice_isospin)
    }

    /// [`Self::splits`] for each member of a multiplet, from the lowest charge up.
    pub fn splits_by_member(&self, into: [SpeciesId; 2], twice_isospin: i32) -> Vec<Vec<Split>> {
        let projections = (-twice_isospin..=twice_isospin).step_by(2);
        projections
            .map(|twice_z| self.splits(into, twice_isospin, twice_z))
            .collect()
    }

    /// The ways in which a state of isospin I and projection I_z divides into two species, with
    /// their probabilities. Two members of one multiplet are listed once, and not in both orders.
    pub fn splits(&self, into: [SpeciesId; 2], twice_isospin: i32, twice_z: i32) -> Vec<Split> {
        let same_multiplet = into[0] == into[1];
        let mut splits = Vec::new();

        for &a in &self.species[into[0]].states {
            for &b in &self.species[into[1]].states {
                let conserves_z =
                    self.states[a].twice_isospin_z + self.states[b].twice_isospin_z == twice_z;
                if !conserves_z || (same_multiplet && a < b) {
                    continue;
                }

                let orders = if same_multiplet && a != b { 2.0 } else { 1.0 };
                let probability = self.isospin_weight([a, b], twice_isospin) * orders;
                if probability > 1e-12 {
                    splits.push(([a, b], probability));
                }
            }
        }

        splits
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hadrons::TableFile;
    use crate::kinematics::Random;

    #[test]
    fn holds_its_species_with_their_widths() {
        let file = TableFile::builtin();
        let table = HadronTable::new(&file).unwrap();

        for (species, entry) in table.species.iter().zip(&file.species) {
            let at_pole = species.width(entry.mass);
            assert!((at_pole - entry.width).abs() < 1e-3 * entry.width + 1e-12);

            for splits in species.modes.iter().flat_map(|mode| &mode.splits) {
                let total: f64 = splits.iter().map(|(_, probability)| probability).sum();
                assert!((total - 1.0).abs() < 1e-12);
            }
        }

        let delta = &table.states[table.state_named(" delta(1232)++").unwrap()];
        assert_eq!((delta.pdg, delta.charges.electric), (2224, 2));
        assert_eq!(delta.symbol, "Δ⁺⁺");
    }

    #[test]
    fn sampled_masses_follow_the_spectral_function() {
        const DRAWS: usize = 20_000;
        let table = HadronTable::new(&TableFile::builtin()).unwrap();
        let mut random = Random::new(6, 0);

        for species in table.species.iter().filter(|species| !species.is_stable()) {
            let below = |limit| -> f64 {
                species
                    .quadrature(limit, 4000)
                    .map(|(_, weight)| weight)
                    .sum()
            };
            assert!(
                (below(9.0) - 1.0).abs() < 1e-4,
                "{} is not normalised",
                species.name
            );

            let limit = species.pole_mass + 0.101;
            let masses = (0..DRAWS).map(|_| species.sample_mass(limit, &mut random));
            let light =
                masses.filter(|mass| *mass < species.pole_mass).count() as f64 / DRAWS as f64;

            let expected = below(species.pole_mass) / below(limit);
            let error = (expected * (1.0 - expected) / DRAWS as f64).sqrt();
            assert!((light - expected).abs() < 4.0 * error, "{}", species.name);
        }
    }
}
