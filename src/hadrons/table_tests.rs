//! What a user is told about a hadron table that cannot work.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{HadronTable, TableFile};
use crate::input::Document;

const TABLE: &str = include_str!("../../examples/strange-hadrons.toml");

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
    assert_refused("version = 1", "version = 2", "Update hadronbox");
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
