//! A hadron table without some of its species.

use super::table_checks::narrowest_width;
use super::{SpeciesEntry, TableFile};
use crate::input::choose;

impl TableFile {
    /// Without the named species, their antiparticles, and the decays into them.
    ///
    /// The other decays of a resonance keep their partial widths, so its total width shrinks. One that is
    /// left with no decay, or is then too narrow for the table, goes too.
    pub fn without(&self, names: &[String]) -> Result<Self, String> {
        let known: Vec<(&str, &str)> = self
            .species
            .iter()
            .map(|it| (&*it.name, &*it.name))
            .collect();
        let named = names.iter().map(|name| choose("species", name, &known));
        let mut gone: Vec<&str> = named.collect::<Result<_, _>>()?;

        // Daughters stand before their parents, so one pass finds all that go.
        let mut species = Vec::new();
        for entry in &self.species {
            let rest = without_decays_into(entry, &gone);
            let is_too_narrow =
                !entry.decays.is_empty() && rest.width < narrowest_width(self.numerics());

            if gone.contains(&&*entry.name) || is_too_narrow {
                gone.push(&entry.name);
            } else {
                species.push(rest);
            }
        }

        Ok(Self {
            species,
            ..self.clone()
        })
    }
}

fn without_decays_into(entry: &SpeciesEntry, gone: &[&str]) -> SpeciesEntry {
    let is_gone = |name: &String| {
        let name = name.trim();
        gone.contains(&name) || gone.contains(&name.trim_start_matches("anti-"))
    };

    let mut rest = entry.clone();
    rest.decays.retain(|decay| !decay.to.iter().any(is_gone));
    if rest.decays.len() == entry.decays.len() {
        return rest;
    }

    let left = rest.summed_fractions();
    rest.width *= left / entry.summed_fractions();
    for decay in &mut rest.decays {
        decay.fraction = (decay.fraction / left).min(1.0);
    }
    rest
}

#[cfg(test)]
mod tests {
    use crate::hadrons::HadronTable;
    use crate::reactions::Model;

    #[test]
    fn the_other_decays_keep_their_widths() {
        let whole = &Model::UrasimaB.physics().hadrons;
        let file = Model::UrasimaB.hadrons().without(&["RHO".into()]).unwrap();
        let rest = HadronTable::new(&file).unwrap();
        assert_eq!(rest.species.len(), whole.species.len() - 1);

        let mut narrowed = 0;
        for species in rest.species.iter().filter(|it| !it.is_stable()) {
            let before = &whole.species[whole.species_named(&species.name).unwrap()];
            let [ours, theirs] = [species, before].map(|it| it.modes[0].width(it.pole_mass));

            assert!((ours / theirs - 1.0).abs() < 1e-3, "{}", species.name);
            narrowed += usize::from(species.pole_width < before.pole_width);
        }
        assert!(narrowed > 3);
    }

    #[test]
    fn what_can_only_decay_into_a_species_goes_with_it() {
        let file = Model::Full.hadrons().without(&["K".into()]).unwrap();
        let rest = HadronTable::new(&file).unwrap();

        for (name, is_left) in [
            ("anti-K", false),
            ("K*", false),
            ("Lambda", true),
            ("rho", true),
        ] {
            assert_eq!(rest.species_named(name).is_some(), is_left, "{name}");
        }
    }
}
