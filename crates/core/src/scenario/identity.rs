//! The identity of a model: a hash of what it computes.
//!
//! It takes in the widths, the cross sections of all pairs, and the particles of a few short
//! reference runs. So it changes with a formula in Rust as well as with a number in a table, and
//! not with a comment, a line ending, the platform or the release.
//!
//! Released files hold that hash, so what it takes in is fixed. A second hash covers what it leaves
//! out: every parameter, however rarely it acts, and a run with multi-particle absorption.

use std::collections::BTreeMap;
use std::hash::Hasher;
use std::sync::Arc;

use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::{Hadron, StateId};
use hadronbox_engine::reactions::{Parameters, Physics, Rules};
use serde_json::Value;
use xxhash_rust::xxh3::Xxh3;

use super::{Scenario, Simulation};

/// Between them they pass through every kind of start, of reaction and of intervention. Each is
/// followed up to its `until`.
const REFERENCE_RUNS: [&str; 4] = [
    "volume = 40\nbaryon_density = 0.4\nenergy_density = 2\nuntil = 20
     interventions = [
         { at = 8, heat = 1.2 },
         { at = 10, expand = 1.5 },
         { at = 12, inject_pions = 10 },
         { at = 14, inject_nucleon = 30 },
     ]",
    "volume = 60\nstart = 'thermal'\nuntil = 6",
    "volume = 30\nabsorption_limit = 30\nelastic_cross_section = 5\nuntil = 10",
    "start.nuclei = { projectile = [12, 6], target = [16, 8], impact_parameter = 0.5 }\nuntil = 15",
];

/// The paper's models absorb only when they are told to, and so in none of the runs above.
const ABSORBING_RUN: &str = "volume = 60\nbaryon_density = 0.8\nenergy_density = 3\nuntil = 15
     off = ['all']\non = ['elastic', 'multi-particle', 'multi-absorption']";

impl Scenario {
    /// What saved runs record. Two models with the same identity give the same runs.
    #[doc(hidden)]
    pub fn physics_identity(&self) -> Result<String> {
        let physics = self.physics()?;
        let identity = physics.identity.get_or_init(|| {
            let mut hash = Xxh3::new();
            add_species(&mut hash, &physics);
            add_cross_sections(&mut hash, &physics);
            self.add_runs(&mut hash, &REFERENCE_RUNS);
            hash.finish()
        });

        Ok(format!("{identity:016x}"))
    }

    /// The second hash. Saved runs and results record it beside [`Self::physics_identity`].
    #[doc(hidden)]
    pub fn parameters_identity(&self) -> Result<String> {
        let physics = self.physics()?;
        let identity = physics.parameters_identity.get_or_init(|| {
            let mut hash = Xxh3::new();
            add_parameters(&mut hash, &physics.parameters);
            self.add_runs(&mut hash, &[ABSORBING_RUN]);
            hash.finish()
        });

        Ok(format!("{identity:016x}"))
    }

    /// What checkpoints, shards and study points record. They hold measurements too, and can be
    /// computed again, so they also carry the digest of the code that `build.rs` takes.
    #[doc(hidden)]
    pub fn program_identity(&self) -> Result<String> {
        let release = env!("CARGO_PKG_VERSION");
        let code = env!("HADRONBOX_CODE_DIGEST");

        Ok(format!("{release}-{}-{code}", self.physics_identity()?))
    }

    fn add_runs(&self, hash: &mut Xxh3, runs: &[&str]) {
        for text in runs {
            let keys: Self = toml::from_str(text).expect("the tests run the reference scenarios");
            let scenario = Self {
                model: self.model,
                hadrons: self.hadrons.clone(),
                // The hashes in released files were taken with this start.
                mended_start: true,
                ..keys
            };

            // A user's nucleon may be too heavy for one of these boxes.
            let Ok(mut simulation) = Simulation::new(&scenario, 0) else {
                continue;
            };
            simulation.advance_to(scenario.until);

            for particle in simulation.particles() {
                add(hash, [f64::from(particle.pdg), particle.mass]);
                add(hash, particle.position);
                add(hash, particle.momentum);
            }
        }
    }
}

/// In one byte order on every platform.
fn add(hash: &mut Xxh3, numbers: impl IntoIterator<Item = f64>) {
    for number in numbers {
        // Adding zero turns −0 into 0.
        hash.update(&(number + 0.0).to_le_bytes());
    }
}

/// Only the numbers count. A key that a later release adds, and that this model leaves out, does not.
fn add_parameters(hash: &mut Xxh3, parameters: &Parameters) {
    fn add_value(hash: &mut Xxh3, value: &Value) {
        match value {
            Value::Number(number) => add(hash, number.as_f64()),
            Value::Array(items) => items.iter().for_each(|item| add_value(hash, item)),
            Value::Object(table) => {
                let by_key: BTreeMap<_, _> = table.iter().collect();
                by_key.values().for_each(|item| add_value(hash, item));
            }
            _ => {}
        }
    }

    let value = serde_json::to_value(parameters).expect("parameters are numbers under names");
    add_value(hash, &value);
}

fn add_species(hash: &mut Xxh3, physics: &Physics) {
    for state in &physics.hadrons.states {
        let charges = state.charges;
        add(
            hash,
            [
                state.pdg,
                charges.baryon,
                charges.electric,
                charges.strangeness,
            ]
            .map(f64::from),
        );
    }

    for species in &physics.hadrons.species {
        add(hash, [species.pole_mass, species.degeneracy]);
        for mode in &species.modes {
            add(hash, mode.tabulated_width.values().iter().copied());
        }
    }
}

fn add_cross_sections(hash: &mut Xxh3, physics: &Arc<Physics>) {
    let rules = Rules::all_on(physics);
    let hadrons = &physics.hadrons;
    let is_in_model = |state: &StateId| physics.has_species(hadrons.states[*state].species);
    // A whole hadron gas has 75,000 pairs. Isospin and antiparticles only repeat a resonance.
    let is_telling = |state: &StateId| {
        let species = hadrons.species_of(*state);
        let is_first = species.states[species.states.len() / 2] == *state
            && hadrons.partner_family(*state).is_none();
        !hadrons.has_antiparticles() || species.is_stable() || is_first
    };
    let members: Vec<Hadron> = hadrons
        .states
        .indices()
        .filter(is_in_model)
        .filter(is_telling)
        .map(|state| hadrons.at_pole(state))
        .collect();

    for (index, &a) in members.iter().enumerate() {
        for &b in &members[..=index] {
            // Only stable pairs have curves through measured points, any one of which may change.
            let is_stable = [a, b]
                .iter()
                .all(|hadron| hadrons.species_of(hadron.state).is_stable());
            let steps = if is_stable { 400 } else { 8 };

            let excesses = (1..steps).map(|step| f64::from(step) / f64::from(steps - step));
            add(
                hash,
                excesses.map(|excess| rules.cross_section([a, b], a.mass + b.mass + excess).total),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use hadronbox_engine::hadrons::TableFile;
    use hadronbox_engine::reactions::Model;

    fn identity_with(table: &str) -> String {
        let inline = table.replace("[[species]]", "[[hadrons.species]]");
        Scenario::from_toml(&inline)
            .unwrap()
            .physics_identity()
            .unwrap()
    }

    /// Saved runs hold these. If one changes, all of them will say that they were made with
    /// other physics.
    #[test]
    fn the_released_models_keep_their_identities() {
        let identity = |model| {
            Scenario {
                model,
                ..Scenario::default()
            }
            .physics_identity()
            .unwrap()
        };

        assert_eq!(
            [Model::UrasimaB, Model::UrasimaA, Model::Full].map(identity),
            ["1629643f500b1dbf", "a19a1061c2e8168d", "2755de352edeeed5"]
        );
    }

    /// Saved runs hold these too.
    #[test]
    fn the_released_models_keep_their_second_identities() {
        let identity = |model| {
            let scenario = Scenario {
                model,
                ..Scenario::default()
            };
            scenario.parameters_identity().unwrap()
        };

        assert_eq!(
            [Model::UrasimaB, Model::UrasimaA, Model::Full].map(identity),
            ["a6b00a24a193cb3d", "ded206674198a052", "2c885b4731c47344"]
        );
    }

    /// Every number of both files is changed in turn, as a user would change it: in the text.
    #[test]
    fn the_second_identity_follows_every_parameter() {
        let hash_of = |parameters: &Parameters| {
            let mut hash = Xxh3::new();
            add_parameters(&mut hash, parameters);
            hash.finish()
        };

        for model in [Model::UrasimaB, Model::Full] {
            let text = model.parameters_text();
            let original = hash_of(&model.parameters());

            // Each line gives its first decimal number one more digit.
            let mut changed_lines = 0;
            for (index, line) in text.lines().enumerate() {
                let code = line.split(['#', '"', '\'']).next().unwrap();
                let is_decimal = |point: &usize| code[point + 1..].starts_with(char::is_numeric);
                let Some(point) = code
                    .match_indices('.')
                    .map(|(point, _)| point)
                    .find(is_decimal)
                else {
                    continue;
                };

                let mut lines: Vec<String> = text.lines().map(String::from).collect();
                lines[index].insert_str(point + 1, "01");

                let edited = toml::from_str(&lines.join("\n")).unwrap();
                assert_ne!(hash_of(&edited), original, "{line}");
                changed_lines += 1;
            }
            assert!(changed_lines > 50);
        }
    }

    #[test]
    fn the_absorbing_run_absorbs() {
        let scenario = Scenario::from_toml(ABSORBING_RUN).unwrap();
        let mut simulation = Simulation::new(&scenario, 0).unwrap();
        simulation.advance_to(scenario.until);

        let channel = simulation.physics().absorption.channel;
        assert!(simulation.gas().counts[channel].forward > 30);
    }

    #[test]
    fn every_reference_run_has_reactions() {
        for text in REFERENCE_RUNS {
            let scenario = Scenario::from_toml(text).unwrap();
            let mut simulation = Simulation::new(&scenario, 0).unwrap();

            simulation.advance_to(scenario.until);
            assert!(simulation.reactions() > 30, "{text}");
        }
    }

    #[test]
    fn it_follows_the_numbers_of_a_table_and_not_its_bytes() {
        let builtin = Scenario::default().physics_identity().unwrap();
        let retyped = TableFile::TEXT
            .replace('\n', " # a comment\r\n")
            .replace("0.938", "0.9380");
        assert_eq!(identity_with(&retyped), builtin);

        // The last two belong to resonances so rare that a short run may never make one.
        for (old, new) in [
            ("0.1151", "0.1152"),
            ("[0.0, 1.362]", "[0.0, 1.363]"),
            ("0.3381", "0.3382"),
        ] {
            assert!(TableFile::TEXT.contains(old));
            assert_ne!(
                identity_with(&TableFile::TEXT.replace(old, new)),
                builtin,
                "{old}"
            );
        }
    }
}
