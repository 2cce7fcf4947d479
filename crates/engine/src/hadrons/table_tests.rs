//! What a user is told about a hadron table that cannot work.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{HadronTable, TableFile};
use crate::input::Document;

const TABLE: &str = include_str!("../../../../examples/strange-hadrons.toml");

fn read(text: &str) -> Result<HadronTable, String> {
    let build = || {
        let document = Document::new("mine.toml", text, TableFile::VERSION)?;
        HadronTable::new(&document.read()?).map_err(|fault| document.blame(&fault))
    };
    build().map_err(|error| error.to_string())
}

/// Replaces `old` by `new`, and expects a message with `cause` that points to the line where that
/// was.
#[track_caller]
fn assert_refused(old: &str, new: &str, cause: &str) {
    let place = TABLE.find(old).unwrap();
    let line = TABLE[..place].matches('\n').count() + 1;

    for ending in ["\n", "\r\n"] {
        let text = TABLE.replacen(old, new, 1).replace('\n', ending);
        let message = read(&text).err().unwrap();

        assert!(
            message.starts_with(&format!("mine.toml, line {line}: ")),
            "{message}"
        );
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn charges_follow_from_isospin_and_strangeness() {
    let table = read(TABLE).unwrap();

    // B, Q and S as the Particle Data Group lists them.
    for (code, name, expected) in [
        (321, "K+", [0, 1, 1]),
        (-321, "Kbar-", [0, -1, -1]),
        (313, "K*0", [0, 0, 1]),
        (3122, "Lambda", [1, 0, -1]),
        (3224, "Sigma(1385)+", [1, 1, -1]),
    ] {
        let state = &table.states[table.state_with_pdg(code).unwrap()];
        let charges = state.charges;

        assert_eq!(state.name, name);
        assert_eq!(
            [charges.baryon, charges.electric, charges.strangeness],
            expected
        );
    }
}

#[test]
fn an_unstable_species_needs_a_decay() {
    assert_refused(
        "mass = 1.116",
        "width = 0.1\nmass = 1.116",
        "species Lambda: it has a width",
    );
}

#[test]
fn a_decay_must_conserve_each_charge() {
    let kaon_and_pion = r#"["K", "pi"]"#;
    assert_refused(
        kaon_and_pion,
        r#"["Kbar", "pi"]"#,
        "does not conserve strangeness",
    );
    assert_refused(
        kaon_and_pion,
        r#"["K", "N"]"#,
        "does not conserve baryon number",
    );

    // Λπ has isospin 1, and so has no state of charge 0 and isospin 0.
    let singlet = TABLE.replace(
        "isospin = 1\npdg = [3114, 3214, 3224]",
        "isospin = 0\npdg = [3214]",
    );
    let message = read(&singlet).err().unwrap();
    assert!(
        message.contains("the decay to Lambda pi does not conserve isospin"),
        "{message}"
    );
}

#[test]
fn nothing_may_stand_twice() {
    assert_refused(
        r#"name = "Kbar*""#,
        r#"name = "K*""#,
        "an earlier species has this name",
    );
    assert_refused(
        r#"name = "Lambda""#,
        r#"name = "P""#,
        "an earlier state is called P",
    );
    assert_refused("[3122]", "[2212]", "2212 already belongs to p");
    assert_refused(
        r#"["Sigma", "pi"]"#,
        r#"["pi", "Lambda"]"#,
        "is listed twice",
    );
}

#[test]
fn a_decay_must_be_possible() {
    assert_refused(
        r#"["Sigma", "pi"]"#,
        r#"["N", "Kbar"]"#,
        "needs more than 1.434 GeV",
    );
    assert_refused(
        r#"["Sigma", "pi"]"#,
        r#"["Delta", "Kbar*"]"#,
        "two unstable daughters",
    );
    assert_refused(
        r#"["Sigma", "pi"]"#,
        r#"["Sigma", "pi", "pi"]"#,
        "exactly two daughters",
    );
    assert_refused(r#"["Sigma", "pi"]"#, r#"["Sigm", "pi"]"#, "Sigma");
    assert_refused("0.12, l = 1", "0.12, l = 4", "l = 4");
    assert_refused("fraction = 1,", "fraction = 0.9,", "sum to 0.9000");
}

#[test]
fn numbers_and_names_must_make_sense() {
    assert_refused("mass = 1.116", "mass = 1116", "allowed are 0.1 to 2.75 GeV");
    assert_refused("mass = 1.116", "mass = nan", "NaN");
    assert_refused("mass = 1.116", "mas = 1.116", "mass");
    assert_refused("width = 0.037", "width = 0.004", "make it stable");
    assert_refused("spin = 1.5", "spin = 1", "a baryon has a spin of");
    assert_refused(
        "[3112, 3212, 3222]",
        "[3112, 3212]",
        "makes 3 charge states",
    );
    assert_refused(
        r#"name = "Lambda""#,
        r#"name = "=Lambda""#,
        "cannot serve as a name",
    );
    assert_refused("version = 1", "version = 3", "Update hadronbox");
}

#[test]
fn the_nucleon_and_the_pion_are_needed() {
    let message = read(&TABLE.replace("[-211, 111, 211]", "[1, 2, 3]"))
        .err()
        .unwrap();

    assert!(message.contains("the table needs the nucleon"), "{message}");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_table_with_any_value_changed_is_refused_or_sound(
        place in 0..1000usize,
        value in prop_oneof![
            (0.0..3.0).prop_map(|number: f64| number.to_string()),
            (-4..5).prop_map(|number: i32| number.to_string()),
            "nan|inf|1e300|-1e-300|2147483647|\\[\\]|\"\"",
        ],
    ) {
        let mut lines: Vec<String> = TABLE.lines().map(String::from).collect();
        let mut settings: Vec<&mut String> =
            lines.iter_mut().filter(|line| line.contains(" = ")).collect();
        let line = settings.swap_remove(place % settings.len());
        *line = format!("{} = {value}", line.split_once(" = ").unwrap().0);

        match read(&lines.join("\n")) {
            Err(message) => prop_assert!(message.starts_with("mine.toml, line "), "{message}"),
            Ok(table) => {
                for species in table.species.iter().filter(|species| !species.is_stable()) {
                    let area: f64 = species.quadrature(9.0, 4000).map(|(_, weight)| weight).sum();
                    prop_assert!((area - 1.0).abs() < 1e-2, "{}: {area}", species.name);
                }
            }
        }
    }
}

const SECOND_VERSION: &str = include_str!("../../../../tests/fixtures/hadrons-v2.toml");

#[test]
fn a_table_of_version_2_makes_antiparticles_and_shares_decays_with_them() {
    let table = read(SECOND_VERSION).unwrap();
    let species = |name| &table.species[table.species_named(name).unwrap()];
    let widths = |name, mass| -> Vec<f64> {
        species(name)
            .modes
            .iter()
            .map(|mode| mode.width(mass))
            .collect()
    };

    let names: Vec<&str> = table.states.iter().map(|state| state.name).collect();
    assert_eq!(names[..4], ["n", "p", "anti-p", "anti-n"]);
    assert_eq!(names[7..11], ["K0", "K+", "K-", "anti-K0"]);

    for (found, expected) in [
        (widths("anti-K*", 0.894), vec![0.048]),
        (widths("f1(1420)", 1.428), vec![0.02475, 0.02475, 0.0055]),
        (widths("f0(980)", 0.99), vec![0.004, 0.0]),
        (widths("f0(980)", 1.05)[1..].to_vec(), vec![0.002]),
    ] {
        assert_eq!(found.len(), expected.len());
        assert!(
            found
                .iter()
                .zip(&expected)
                .all(|(a, b)| (a - b).abs() < 1e-6),
            "{found:?}"
        );
    }
}

#[test]
fn what_only_version_2_allows_is_refused_in_version_1() {
    let message = read(&SECOND_VERSION.replace("version = 2", "version = 1"))
        .err()
        .unwrap();
    assert!(
        message.contains("line 3") && message.contains("version = 2"),
        "{message}"
    );

    let message = read(&SECOND_VERSION.replace("at = 1.05", "at = 0.991"))
        .err()
        .unwrap();
    assert!(message.contains("needs more than 0.992 GeV"), "{message}");
}
