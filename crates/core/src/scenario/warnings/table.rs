//! Entries of a user's hadron table that do not act, or that contradict each other.

use hadronbox_engine::hadrons::{PdgCode, SpeciesEntry, TableFile};
use hadronbox_engine::reactions::{Model, Physics};

use super::listed;
use crate::scenario::Scenario;

impl Scenario {
    /// All that is doubtful about its own hadron table. `physics` is its model.
    #[doc(hidden)]
    pub fn table_warnings(&self, physics: &Physics) -> Vec<String> {
        let Some(file) = self.own_table() else {
            return Vec::new();
        };

        let mut warnings: Vec<String> = file
            .species
            .iter()
            .filter_map(|it| idle_key(physics, it))
            .collect();
        warnings.extend(wrong_code(physics));
        warnings.extend(match self.model {
            model if model.is_whole_gas() => renamed(file),
            _ => lacks_full_model(file, physics).or_else(|| unused_species(file, physics)),
        });
        warnings
    }
}

fn idle_key(physics: &Physics, entry: &SpeciesEntry) -> Option<String> {
    let hadrons = &physics.hadrons;
    let is_delta = hadrons
        .delta
        .is_some_and(|id| hadrons.species[id].name == entry.name);

    let (key, cause) = match entry.from_nn {
        Some(_) if is_delta => (
            "`from_nn`",
            "NN → NΔ(1232) goes by pion exchange. To change that, put a factor on its channel with `scale`",
        ),
        Some([isospin_zero, _]) if isospin_zero > 0.0 && entry.isospin > 1.0 => (
            "The first number of `from_nn`",
            "it is for the total isospin 0, which a nucleon and this species cannot have. Make it 0",
        ),
        None if entry.enhancement.is_some() && !is_delta => (
            "`enhancement`",
            "it multiplies the matrix element `from_nn`, and there is none. Remove it",
        ),
        _ => return None,
    };
    Some(format!(
        "{key} of {} has no effect, because {cause}.",
        entry.name
    ))
}

/// The cascade goes by the table, but every reader of its files goes by the codes.
fn wrong_code(physics: &Physics) -> Option<String> {
    let states = physics.hadrons.states.iter();
    let mut wrong = states.filter_map(|state| {
        let of_code = PdgCode(state.pdg).charges()?;
        (of_code != state.charges).then_some((state, of_code))
    });

    let (state, of_code) = wrong.next()?;
    let [ours, theirs] = [state.charges, of_code].map(|it| {
        format!(
            "baryon number {}, charge {} and strangeness {}",
            it.baryon, it.electric, it.strangeness
        )
    });
    let others: Vec<&str> = wrong.map(|(state, _)| state.name).collect();
    let likewise = if others.is_empty() {
        String::new()
    } else {
        format!(" So it is with {}.", listed(&others))
    };

    Some(format!(
        "{} has {ours} in the hadron table, but its PDG code {} means {theirs}.{likewise} Other \
         programs will misread the files. List the codes from the lowest charge up, and check \
         `baryon_number` and `strangeness`.",
        state.name, state.pdg
    ))
}

/// The full model's table brings none of its reactions but the decays.
fn lacks_full_model(file: &TableFile, physics: &Physics) -> Option<String> {
    let full = Model::Full.hadrons();
    let is_listed = |entry: &&SpeciesEntry| file.species.iter().any(|it| it.name == entry.name);
    let shared = full.species.iter().filter(is_listed).count();

    (file.antiparticles && 3 * shared > full.species.len()).then(|| {
        format!(
            "This hadron table is the full model's, but the reactions are those of {}, which have no \
             annihilation and no exchange of strangeness. Set `model` (--model) to full.",
            physics.title()
        )
    })
}

/// The full model finds the species of its reactions by their names.
fn renamed(file: &TableFile) -> Option<String> {
    let full = Model::Full.hadrons();

    file.species.iter().find_map(|entry| {
        let usual = full.species.iter().find(|it| it.pdg == entry.pdg && it.name != entry.name)?;
        let is_named = Model::Full.parameters_text().contains(&format!("\"{}\"", usual.name));

        is_named.then(|| {
            format!(
                "{} lacks its reactions of the full model, which knows that species only as {}. Give it \
                 that name, and yours as `symbol`.",
                entry.name, usual.name
            )
        })
    })
}

/// URASiMA-A takes only three species from any table.
fn unused_species(file: &TableFile, physics: &Physics) -> Option<String> {
    let usual = TableFile::builtin();
    let is_unused = |entry: &&SpeciesEntry| {
        let id = physics.hadrons.species_named(&entry.name);
        id.is_some_and(|id| !physics.has_species(id))
            && usual.species.iter().all(|it| it.pdg != entry.pdg)
    };
    let unused: Vec<&str> = file
        .species
        .iter()
        .filter(is_unused)
        .map(|it| &*it.name)
        .collect();

    (!unused.is_empty()).then(|| {
        format!(
            "{} has only N, Δ(1232) and π, so it leaves out {}. Use the model urasima-b.",
            physics.title(),
            listed(&unused)
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::test_tables::{ANTINUCLEON, KAONS, LAMBDA, scenario_with};

    fn warnings_of(scenario: &Scenario) -> Vec<String> {
        scenario.table_warnings(&scenario.physics().unwrap())
    }

    /// Of a built-in table in which the `old` text is replaced.
    fn edited(table: Model, model: &str, [old, new]: [&str; 2]) -> Vec<String> {
        assert!(table.hadrons_text().contains(old));
        let text = table
            .hadrons_text()
            .replace(old, new)
            .replace("[[species]]", "[[hadrons.species]]");

        warnings_of(&Scenario::from_toml(&format!("model = '{model}'\n[hadrons]\n{text}")).unwrap())
    }

    #[test]
    fn sound_tables_get_no_warning() {
        for model in Model::ALL {
            assert_eq!(edited(model, model.into(), ["spin", "spin"]), [""; 0]);
        }
        assert_eq!(
            warnings_of(&scenario_with(&[KAONS, LAMBDA, ANTINUCLEON], "")),
            [""; 0]
        );
    }

    #[test]
    fn each_entry_that_does_not_act_is_named() {
        let paper = |edit| edited(Model::UrasimaB, "urasima-b", edit);
        let own = |species: &str, keys| warnings_of(&scenario_with(&[species], keys));

        for (found, words) in [
            (
                paper(["name = \"Delta\"", "name = \"Delta\"\nfrom_nn = [0, 0]"]),
                "`from_nn` of Delta",
            ),
            (
                paper(["name = \"rho\"", "name = \"rho\"\nenhancement = [9, 0.2]"]),
                "`enhancement` of rho",
            ),
            (paper(["[0.0, 1.362]", "[1.0, 1.362]"]), "first number"),
            (
                edited(Model::Full, "urasima-b", ["spin", "spin"]),
                "(--model) to full",
            ),
            (
                edited(Model::Full, "full", ["Omega\"", "Omega3s\""]),
                "only as Omega",
            ),
            (
                own(&KAONS.replace("[311, 321]", "[321, 311]"), ""),
                "K0 has",
            ),
            (
                own(&LAMBDA.replace("strangeness = -1", "strangeness = 1"), ""),
                "code 3122",
            ),
            (own(&LAMBDA.replace("3122", "221"), ""), "code 221"),
            (own(LAMBDA, "model = 'urasima-a'"), "leaves out Lambda"),
        ] {
            assert!(
                found.len() == 1 && found[0].contains(words),
                "{words}: {found:?}"
            );
        }
    }
}
