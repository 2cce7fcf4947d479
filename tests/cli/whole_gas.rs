//! The full model, from the command line.

use crate::Bench;

const BOX: &str = "--model full --temperature 0.16 --volume 2000 --events 24 --every 40";

#[test]
fn a_box_that_is_set_by_its_temperature_is_run_and_recognised_as_another_programs() {
    let bench = Bench::new();
    bench.ok(&format!("run {BOX} --until 40 --write particles --out run"));

    let summary = bench.json("run/summary.json");
    let free_temperature = summary["free_gas"]["temperature_GeV"].as_f64().unwrap();
    assert!((free_temperature - 0.16).abs() < 1e-6);
    assert!(
        bench
            .read("run/timeline.csv")
            .contains("fugacity_Lambda_error")
    );

    // Without our own comments, nothing tells that the file is ours.
    let ours = bench.read("run/particles.oscar");
    let is_anyones = |line: &&str| {
        !line.starts_with('#')
            || ["#!", "# Units", "# event"]
                .iter()
                .any(|start| line.starts_with(start))
    };
    let lines: Vec<&str> = ours.lines().filter(is_anyones).collect();
    bench.write("theirs.oscar", lines.join("\n") + "\n");

    let printed = bench.ok("analyze theirs.oscar --volume 2000 --out analysis");
    assert!(printed.contains("chemical equilibrium: yes"), "{printed}");

    let analysis = bench.json("analysis/summary.json");
    assert_eq!(analysis["chemical_equilibrium"]["status"], "yes");
    assert!((analysis["free_gas"]["temperature_GeV"].as_f64().unwrap() - 0.16).abs() < 1e-5);

    for key in ["pi", "K", "N", "Lambda"] {
        let [value, error] =
            ["value", "error"].map(|part| analysis["fugacities"][key][part].as_f64().unwrap());
        assert!(
            (value - 1.0).abs() < 4.0 * error && error < 0.15,
            "{key}: {value} ± {error}"
        );
    }

    // In half the volume, the same particles are twice too many.
    bench.ok("analyze theirs.oscar --volume 1000 --out crowded");
    assert_ne!(
        bench.json("crowded/summary.json")["chemical_equilibrium"]["status"],
        "yes"
    );
}

#[test]
fn a_start_from_another_programs_box_says_what_was_replaced() {
    let bench = Bench::new();
    bench.write(
        "theirs.oscar",
        "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n# event 0 out 3\n\
         0 1 1 1 2.2 2.2 0 0 0 2128 0 1\n0 2 2 2 0.494 0.494 0 0 0 -321 1 -1\n\
         0 3 3 3 0 0.1 0.1 0 0 22 2 0\n# event 0 end\n",
    );

    let line = "run --start theirs.oscar --until 5 --out run";
    bench.fails(line, 2, &["--model full"]);

    let output = bench
        .command(&format!("{line} --model full"))
        .output()
        .unwrap();
    let told = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() && told.contains("2128") && told.contains("left out"),
        "{told}"
    );
    assert_eq!(
        bench.json("run/summary.json")["baryon_density_per_fm3"],
        0.001
    );
}

#[test]
fn its_printed_table_gives_the_same_cross_sections() {
    let bench = Bench::new();
    bench.write("mine.toml", bench.ok("hadrons --model full"));

    let line = "xsec anti-p p --model full --sqrt-s 2,3";
    let table = bench.ok(line);
    assert!(table.contains("annihilation:anti-N:N:mesons_mb"));
    assert_eq!(table, bench.ok(&format!("{line} --hadrons mine.toml")));
}

#[test]
fn mistakes_are_refused_with_their_fix() {
    let bench = Bench::new();

    bench.fails("run --temperature 155 --out run", 2, &["0.155"]);
    bench.fails(
        "run --temperature 0.15 --energy-density 1 --out run",
        2,
        &["--energy-density"],
    );
    bench.fails(
        "run --baryon-potential 0.2 --out run",
        2,
        &["--temperature"],
    );
    bench.fails("run --start pions --out run", 2, &["--baryon-density"]);
    bench.fails(
        "run --start pions --temperature 0.15 --out run",
        2,
        &["(--model) to full"],
    );
    bench.fails(
        "run --start pions --model full --temperature 0.15 --baryon-potential 0.2 --out run",
        2,
        &["(--baryon-potential) to 0"],
    );
}

#[test]
fn a_name_that_only_the_full_model_has_leads_to_it() {
    let bench = Bench::new();
    bench.write("kaons.toml", "start.counts = { 'K+' = 5, p = 10 }");

    for line in [
        "run --off annihilation --out run",
        "run --off strangeness@5 --out run",
        "run kaons.toml --out run",
        "xsec K- p --sqrt-s 2",
    ] {
        bench.fails(line, 2, &["unknown", "(--model) to full"]);
    }

    let typo = bench.command("xsec kaon p --sqrt-s 2").output().unwrap();
    assert!(!typo.status.success() && !String::from_utf8_lossy(&typo.stderr).contains("full"));
}
