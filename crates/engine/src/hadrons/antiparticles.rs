//! Antiparticles: how a table makes them from its particles, and finds one from the other.
//!
//! An antiparticle has its partner's mass, spin and widths, and the opposite charges. A multiplet
//! with B = S = 0, such as the pion's, holds its own antiparticles.

use super::{DecayMode, FamilyId, HadronTable, PdgCode, Species, SpeciesEntry, SpeciesId, StateId};
use crate::input::Fault;

impl HadronTable {
    /// The multiplet of a species' antiparticles. None if the table lacks them.
    pub fn anti_species(&self, id: SpeciesId) -> Option<SpeciesId> {
        self.species[id].antiparticles
    }

    /// The multiplets of the antiparticles of two species. None if the table lacks either.
    pub fn anti_pair(&self, [a, b]: [SpeciesId; 2]) -> Option<[SpeciesId; 2]> {
        Some([self.anti_species(a)?, self.anti_species(b)?])
    }

    /// The species as it is listed: that of the particles, for a multiplet of antiparticles.
    pub fn listed_species(&self, id: SpeciesId) -> SpeciesId {
        self.anti_species(id).map_or(id, |partner| partner.min(id))
    }

    /// The family of a state's partner, if the state was made as the antiparticle of a listed one.
    pub fn partner_family(&self, state: StateId) -> Option<FamilyId> {
        let species = self.states[state].species;
        let listed = self.listed_species(species);

        (listed != species).then(|| self.species[listed].family)
    }

    /// The family of an antiparticle's partner, for any code, whether the table has it or not.
    pub fn partner_family_of_pdg(&self, code: i32) -> Option<FamilyId> {
        let charges = PdgCode(code).charges().filter(|_| code < 0)?;
        let has_own_multiplet = charges.baryon != 0 || charges.strangeness != 0;

        has_own_multiplet.then(|| self.family_of_pdg(code.wrapping_neg()))
    }

    /// The antiparticle of a state. None if the table lacks it.
    pub fn anti_state(&self, state: StateId) -> Option<StateId> {
        let state = &self.states[state];
        let partners = &self.species[self.anti_species(state.species)?].states;

        Some(partners[partners.len() - 1 - state.member])
    }

    /// Whether the table has antibaryons, so that heat alone can make baryons.
    pub fn has_antiparticles(&self) -> bool {
        self.anti_species(self.nucleon).is_some()
    }

    /// This decay with every particle replaced by its antiparticle.
    pub(super) fn anti_mode(&self, mode: &DecayMode, twice_isospin: i32) -> Option<DecayMode> {
        let mut anti = mode.clone();
        anti.daughters = self.anti_pair(mode.daughters)?;
        anti.splits = self.splits_by_member(anti.daughters, twice_isospin);

        Some(anti)
    }

    /// Adds the multiplet of the antiparticles of the species `id`, which `entry` lists.
    pub(super) fn add_anti_species(
        &mut self,
        id: SpeciesId,
        entry: &SpeciesEntry,
    ) -> Result<(), Fault> {
        let species = &self.species[id];
        let members = || species.states.iter().rev().map(|id| &self.states[*id]);

        // The antiparticle of K+ is called K-, but that of p is called anti-p.
        let renamed = |name: &str, [plus, minus]: [char; 2]| match name.strip_suffix(plus) {
            Some(stem) if entry.baryon_number == 0 => format!("{stem}{minus}"),
            _ => format!("anti-{name}"),
        };
        let names = members().map(|state| renamed(state.name, ['+', '-']));
        let symbols: Vec<String> = members()
            .map(|state| renamed(&state.symbol, ['⁺', '⁻']))
            .collect();

        let anti_entry = SpeciesEntry {
            name: format!("anti-{}", species.name),
            symbol: Some(format!("anti-{}", species.symbol)),
            state_names: Some(names.collect()),
            baryon_number: -entry.baryon_number,
            strangeness: -entry.strangeness,
            pdg: members().map(|state| state.pdg.wrapping_neg()).collect(),
            ..entry.clone()
        };

        let modes = species.modes.iter();
        let anti = Species {
            name: anti_entry.name.clone(),
            symbol: format!("anti-{}", species.symbol),
            baryon_number: anti_entry.baryon_number,
            antiparticles: Some(id),
            states: Vec::new(),
            from_nn: None,
            modes: modes
                .filter_map(|mode| self.anti_mode(mode, species.twice_isospin))
                .collect(),
            ..species.clone()
        };

        let family = self.families.enrol(&anti_entry);
        let anti_id = self.species.push(Species { family, ..anti });
        self.species[id].antiparticles = Some(anti_id);

        for (member, symbol) in symbols.into_iter().enumerate() {
            let state = self.add_state(&anti_entry, anti_id, member)?;
            self.states[state].symbol = symbol;
        }
        Ok(())
    }
}
