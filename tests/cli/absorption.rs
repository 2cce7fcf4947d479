//! The reverse of multi-particle production, from the command line.

use crate::Bench;

const RUN: &str = "run --model urasima-a --volume 200 --until 30";

/// The last rate of absorption in the timeline of a run with these flags.
fn last_rate(bench: &Bench, flags: &str, out: &str) -> f64 {
    bench.ok(&format!("{RUN} {flags} --out {out}"));
    let timeline = bench.read(&format!("{out}/timeline.csv"));

    let mut names = timeline.lines().next().unwrap().split(',');
    let column = names
        .position(|name| name == "rate_multi_absorption_per_fm4")
        .unwrap();
    let last = timeline.lines().last().unwrap();
    last.split(',').nth(column).unwrap().parse().unwrap()
}

#[test]
fn the_papers_models_absorb_only_when_it_is_named() {
    let bench = Bench::new();

    assert_eq!(last_rate(&bench, "--off elastic --on all", "all"), 0.0);
    assert_eq!(
        last_rate(&bench, "--on multi-absorption --off all@10", "none"),
        0.0
    );
    assert!(last_rate(&bench, "--on multi-absorption@10", "named") > 0.0);
}

#[test]
fn only_a_missing_direction_is_warned_of() {
    let bench = Bench::new();
    let warnings = |flags: &str, out: &str| {
        bench.ok(&format!("{RUN} {flags} --out {out}"));
        bench.json(&format!("{out}/summary.json"))["warnings"].to_string()
    };

    assert_eq!(warnings("--on multi-absorption", "both"), "[]");
    assert!(warnings("", "forward").contains("switch multi-absorption on"));
    assert!(
        warnings("--on multi-absorption --off multi-particle", "backward").contains("both alike")
    );
}
