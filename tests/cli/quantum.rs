//! Quantum statistics from the command line, and in `analyze`.

use crate::Bench;

const GAS: &str =
    "run --start thermal --temperature 0.16 --baryon-density 0.157 --on multi-absorption";

#[test]
fn shards_and_the_written_scenario_give_the_same_files() {
    let bench = Bench::new();
    let run = format!(
        "{GAS} --volume 216 --until 20 --events 4 --statistics quantum --statistics classical@4 \
         --statistics quantum@8 --expansion hubble@12 --write particles"
    );

    bench.ok(&format!("{run} --out whole"));
    bench.ok(&format!("{run} --shard 0/2 --out even"));
    bench.ok(&format!("{run} --shard 1/2 --out odd"));
    bench.ok("merge even odd --out merged");
    bench.ok("run whole/scenario.toml --write particles --out again");

    bench.assert_same("whole", "merged");
    bench.assert_same("whole", "again");
    assert_eq!(bench.json("whole/summary.json")["statistics"], "quantum");
}

#[test]
fn analysis_tells_each_gas_from_the_other_and_judges_it_by_its_own() {
    let bench = Bench::new();

    for (own, other) in [("classical", "quantum"), ("quantum", "classical")] {
        bench.ok(&format!(
            "{GAS} --events 16 --until 120 --statistics {own} --write particles --out {own}"
        ));
        let analyze = format!("analyze {own}/particles.oscar --force --out analysis");

        assert!(!bench.ok(&analyze).contains("fits these spectra better"));
        let summary = bench.json("analysis/summary.json");
        assert_eq!(summary["statistics_fit"]["better"], own);
        assert_eq!(summary["thermal_equilibrium"]["status"], "yes");
        assert_eq!(summary["chemical_equilibrium"]["status"], "yes");

        let printed = bench.ok(&format!("{analyze} --statistics {other}"));
        assert!(
            printed.contains(&format!("The {own} gas fits these spectra better")),
            "{printed}"
        );
    }
}

#[test]
fn what_cannot_be_a_quantum_gas_is_refused_with_its_cause() {
    let bench = Bench::new();

    for (flags, word) in [
        ("--statistics fermi", "quantum"),
        ("si-al --statistics quantum", "open space"),
        ("hot-and-cold --statistics quantum@50", "uniform"),
        ("--statistics quantum --expansion bjorken@5", "Hubble"),
        (
            "--statistics quantum --energy-density 0.148",
            "zero temperature",
        ),
        (
            "--energy-density 0.148 --statistics quantum@5",
            "zero temperature",
        ),
    ] {
        bench.fails(&format!("run {flags} --force --out out"), 2, &[word]);
    }
}
