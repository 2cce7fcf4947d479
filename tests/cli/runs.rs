//! `run`, `xsec` and `study`, and what they refuse.

use crate::Bench;

#[test]
fn threads_and_output_interval_change_no_particle() {
    let (bench, run) = (
        Bench::new(),
        "run --volume 125 --events 5 --until 20 --off elastic@7 --write particles",
    );
    bench.ok(&format!("{run} --every 20 --threads 1 --out one"));
    bench.ok(&format!("{run} --every 20 --threads 3 --out three"));
    bench.ok(&format!("{run} --every 0.7 --out often"));
    bench.ok("run one/scenario.toml --write particles --out again");
    bench.assert_same("one", "three");
    bench.assert_same("one", "again");
    let last = |name: &str| {
        bench
            .read(name)
            .lines()
            .filter(|line| line.starts_with("20 "))
            .map(String::from)
            .collect::<Vec<_>>()
    };
    assert!(
        last("one/particles.oscar").len() > 200
            && last("one/particles.oscar") == last("often/particles.oscar")
    );
    assert_eq!(
        bench.json("one/summary.json")["temperature_GeV"],
        bench.json("often/summary.json")["temperature_GeV"]
    );
}

#[test]
fn the_released_columns_and_keys_are_all_there() {
    let bench = Bench::new();
    bench.write("old.toml", include_str!("../fixtures/scenario-v1.toml"));
    bench.ok("run old.toml --out out");
    let (timeline, summary) = (
        bench.read("out/timeline.csv"),
        bench.json("out/summary.json"),
    );
    let columns: Vec<&str> = timeline.lines().next().unwrap().split(',').collect();
    for name in include_str!("../fixtures/output-names-v1.txt").lines() {
        assert!(
            columns.contains(&name) || summary.get(name).is_some(),
            "{name}"
        );
    }
    // Twenty nucleons and one more, in twice the volume.
    assert!((summary["baryon_density_per_fm3"].as_f64().unwrap() - 21.0 / 250.0).abs() < 1e-12);
    assert_eq!(
        (timeline.lines().count(), summary["title"].as_str()),
        (5, Some("Every key"))
    );
}

#[test]
fn impossible_requests_get_their_cause_and_the_allowed_range() {
    let bench = Bench::new();
    for (flags, words) in [
        ("--energy-density 0.1", ["rest energy", "0.147266 to"]),
        ("--energy-density 833", ["MeV/fm³", "0.833"]),
        ("--energy-density 0,8", ["decimal comma", "0.8"]),
        ("--volume -5", ["volume is -5", "8 to"]),
        ("--volume 9e6", ["GeV", "Lower the volume"]),
        ("--volume nan", ["NaN", "allowed"]),
        (
            "--off multiparticle",
            ["Did you mean `multi-particle`", "nn-nr"],
        ),
        ("--events 0", ["boxes", "1 to"]),
        ("--every 0", ["interval", "allowed"]),
        ("--shard 2/2", ["I/N", "N − 1"]),
        ("papr-hot", ["no file", "paper-hot"]),
    ] {
        bench.fails(&format!("run {flags} --out out"), 2, &words);
    }
    assert!(!bench.path("out").exists());
    bench.fails("xsec p kaon --sqrt-s 2", 2, &["unknown particle"]);
    bench.fails("study eoss --out out", 2, &["Did you mean `eos`"]);
    bench.fails("render --until 1 --out x.jpg", 2, &[".png or .gif"]);
    if cfg!(target_os = "linux") {
        bench.fails("", 1, &["hadronbox run"]);
    }
}

#[test]
fn degenerate_starts_end() {
    let (bench, header) = (
        Bench::new(),
        "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n",
    );
    let rows = [
        "0 1 1 1 0.138 0 0 0 0 211 0 1\n".to_owned(),
        "0 1 1 1 0.938 0 0 0 0 2212 0 1\n".repeat(40),
        "0 1 1 1 0.138 0 0.3 0 0 211 0 1\n0 1 1 1 0.138 0 -0.3 0 0 -211 0 -1\n".repeat(20),
        "0 0 0 0 0.938 0 900 0 0 2212 0 1\n0 -3 0 1e8 0.938 0 -900 0 0 2112 0 0\n".to_owned(),
        "0 1 1 1 1.0761 0 0 0 0 2224 0 2\n0 2 2 2 2.99 0 0 0 0 113 0 0\n".to_owned(),
    ];
    let mut flags: Vec<String> = [
        "--volume 8 --baryon-density 5 --energy-density 20",
        "--energy-density 0.147266",
        "--baryon-density 0 --start thermal",
        "si-al",
    ]
    .map(String::from)
    .into();
    for (index, rows) in rows.iter().enumerate() {
        bench.write(&format!("{index}.oscar"), format!("{header}{rows}"));
        flags.push(format!("--volume 125 --start {index}.oscar"));
    }
    for (flags, more) in flags
        .iter()
        .flat_map(|flags| [(flags, ""), (flags, "--off all")])
    {
        bench.ok(&format!("run {flags} {more} --until 8 --force --out out"));
        assert!(
            bench.json("out/summary.json")["conservation_drift"]["energy"]
                .as_f64()
                .unwrap()
                < 1e-9,
            "{flags}"
        );
    }
}

#[test]
fn cross_sections_add_up_and_name_their_final_states() {
    let bench = Bench::new();
    for (flag, column) in [("", "multi-particle_mb"), ("--final-states", "p n pi+")] {
        let table = bench.ok(&format!("xsec 2212 P --sqrt-s 2.2:3.4:0.6 {flag}"));
        assert!(
            table.starts_with("sqrt_s_GeV,total_mb,elastic_mb,")
                && table.contains(column)
                && table.lines().count() == 4
        );
        for row in table.lines().skip(1) {
            let numbers: Vec<f64> = row.split(',').map(|cell| cell.parse().unwrap()).collect();
            assert!((numbers[3..].iter().sum::<f64>() / numbers[1] - 1.0).abs() < 2e-3);
        }
    }
}

#[test]
fn a_study_goes_on_from_its_finished_points() {
    let bench = Bench::new();
    bench.ok("study size --quick --out report");
    let (report, points) = (
        bench.read("report/report.html"),
        bench.path("report/points"),
    );
    let files: Vec<_> = std::fs::read_dir(points)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    let written = || files[2].metadata().unwrap().modified().unwrap();
    let before = written();
    std::fs::remove_file(&files[0])
        .and_then(|()| std::fs::write(&files[1], "damaged"))
        .unwrap();
    bench.ok("study size --quick --out report");
    assert!(
        report == bench.read("report/report.html")
            && written() == before
            && report.matches("<svg").count() == 2
    );
    assert!(bench.read("report/size-density.csv").lines().count() > 8);
    bench.fails("study eos --quick --out report", 2, &["--force"]);
}

#[test]
fn a_switch_by_a_flag_wins_over_the_files_intervention_at_time_zero() {
    let bench = Bench::new();

    for (in_file, flag, runs) in [("on", "--off", false), ("off", "--on", true)] {
        bench.write(
            "box.toml",
            format!("interventions = [{{ at = 0, {in_file} = 'all' }}]"),
        );
        bench.ok(&format!(
            "run box.toml --volume 125 --until 5 {flag} all --out {in_file}"
        ));

        let reactions = &bench.json(&format!("{in_file}/summary.json"))["reactions"];
        assert_eq!(reactions.as_u64().unwrap() > 0, runs, "{flag}");
    }
}
