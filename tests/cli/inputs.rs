//! Flags that set the state of a box or change its model, and the figures of a run.

use serde_json::Value;

use super::Bench;

fn summary(bench: &Bench, flags: &str) -> Value {
    bench.ok(&format!("run {flags} --out out --force"));
    serde_json::from_str(&bench.read("out/summary.json")).unwrap()
}

#[test]
fn a_state_is_given_by_its_temperature_its_baryon_density_and_its_charge() {
    let bench = Bench::new();
    let flags =
        "--temperature 0.12 --baryon-density 0.2 --charge-fraction 0.25 --start thermal --until 0";
    let found = summary(&bench, &format!("{flags} --write particles"));

    assert!((found["free_gas"]["temperature_GeV"].as_f64().unwrap() - 0.12).abs() < 1e-6);
    assert!((found["baryon_density_per_fm3"].as_f64().unwrap() - 0.2).abs() < 1e-12);

    let particles = bench.read("out/particles.oscar");
    let rows = particles.lines().filter(|line| !line.starts_with('#'));
    let charges = rows.map(|row| row.rsplit(' ').next().unwrap().parse::<i32>().unwrap());
    assert_eq!(charges.sum::<i32>(), 50);

    // The written scenario still knows which of its numbers were given.
    bench.write("again.toml", bench.read("out/scenario.toml"));
    let hotter = summary(&bench, "again.toml --temperature 0.13");
    assert_eq!(
        hotter["baryon_density_per_fm3"],
        found["baryon_density_per_fm3"]
    );
}

#[test]
fn a_start_that_a_file_has_chosen_outlasts_the_flags_and_is_told_that_it_has_not_settled() {
    let bench = Bench::new();
    bench.write("thin.toml", "temperature = 0.14\nstart = 'nucleons'");

    let found = summary(&bench, "thin.toml --events 8");
    assert!(
        found["warnings"][0]
            .as_str()
            .unwrap()
            .contains("has not settled")
    );
}

#[test]
fn species_are_left_out_and_channels_are_scaled() {
    let bench = Bench::new();
    let found = summary(
        &bench,
        "--without rho,sigma --scale nn-nr=2 --scale nn-nr=0.5@3 --volume 216 --until 10",
    );

    assert!(found["densities_per_fm3"]["rho"].is_null() && found["reactions"].as_u64() > Some(100));
    assert!(bench.read("out/scenario.toml").contains("by = 0.5"));

    bench.fails(
        "run --without pi --out no",
        2,
        &["without pi", "needs the nucleon"],
    );
    bench.fails("run --without roh --out no", 2, &["unknown species"]);
    bench.fails("run --scale nn-nr --out no", 2, &["nn-nr=0.5"]);
}

#[test]
fn shards_give_the_figures_of_the_whole_run() {
    let bench = Bench::new();
    let flags =
        "--volume 216 --events 4 --until 30 --off multi-particle@10 --write figures,particles";

    bench.ok(&format!("run {flags} --out whole"));
    for shard in 0..2 {
        bench.ok(&format!("run {flags} --shard {shard}/2 --out {shard}"));
    }
    bench.ok("merge 0 1 --out merged");

    for (name, words) in [
        ("densities", "fm⁻³"),
        ("slopes", "free gas"),
        ("fugacities", "free gas"),
        ("rates", "Elastic"),
    ] {
        let figure = bench.read(&format!("whole/{name}.svg"));
        assert!(
            figure.contains(words) && figure.contains("multi-particle off"),
            "{name}"
        );
        assert_eq!(figure, bench.read(&format!("merged/{name}.svg")));
    }

    // The rate that was switched off runs along a floor, which is the only 0 on these axes.
    assert!(
        bench
            .read("whole/rates.svg")
            .lines()
            .any(|line| line == "0")
    );
    assert_eq!(
        bench.read("whole/particles.oscar"),
        bench.read("merged/particles.oscar")
    );
}
