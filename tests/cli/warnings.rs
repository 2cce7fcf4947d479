//! What `run` says about settings that may not give what their author expects.

use crate::Bench;

const RUN: &str = "run --volume 64 --until 10 --force --out out";

/// The warnings in the summary of a run with these flags, which must all have been printed too.
fn warnings(flags: &str) -> Vec<String> {
    let bench = Bench::new();
    let output = bench.command(&format!("{RUN} {flags}")).output().unwrap();
    let printed = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{printed}");

    let written = bench.json("out/summary.json")["warnings"].take();
    let warnings: Vec<String> = serde_json::from_value(written).unwrap();
    for warning in &warnings {
        assert_eq!(printed.matches(warning).count(), 1, "{printed}");
    }
    warnings
}

#[test]
fn each_doubtful_setting_is_printed_and_written_down() {
    for (flags, words) in [
        ("--off r-npi/backward", "detailed balance"),
        ("--model urasima-a", "detailed balance"),
        ("--on multi-particle/backward", "no effect"),
        ("--off r-npi:Delta", "cannot decay"),
        ("--off elastic@7", "spans the intervention"),
    ] {
        let found = warnings(flags);
        let is_there = found.iter().any(|warning| warning.contains(words));

        assert!(is_there, "{flags}: {found:?}");
    }
}

#[test]
fn a_sound_run_has_none() {
    assert_eq!(warnings("--off multi-particle@2"), [""; 0]);
}

#[test]
fn open_space_gets_no_temperature_in_its_summary_or_its_timeline() {
    let bench = Bench::new();
    bench.ok("run si-al --events 2 --until 10 --out out");
    assert!(bench.json("out/summary.json")["pion_fugacity"].is_null());

    let timeline = bench.read("out/timeline.csv");
    let mut rows = timeline.lines().map(|line| line.split(','));
    let header = rows.next().unwrap();
    let last = rows.next_back().unwrap();

    let is_thermal = |name: &str| name.contains("fugacity") || name.contains("temperature");
    let cells: Vec<_> = header
        .zip(last)
        .filter(|(name, _)| is_thermal(name))
        .collect();
    assert!(
        cells.len() >= 2 && cells.iter().all(|(_, cell)| cell.is_empty()),
        "{cells:?}"
    );
}

#[test]
fn the_help_names_every_study() {
    let bench = Bench::new();
    let help = bench.ok("study --help");

    for study in hadronbox_core::studies::STUDIES {
        assert!(help.contains(study.name), "{}", study.name);
    }
}
