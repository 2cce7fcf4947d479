//! Our own files, read back by `analyze` and `--start`, and replayed by the test.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::Bench;

const EVENTFUL: &str = "volume = 216\nevents = 2\nuntil = 40\naverage_from = 30
    interventions = [
        { at = 5, inject_pions = 30 }, { at = 10, heat = 1.2 }, { at = 10, expand = 2 },
        { at = 15, inject_nucleon = 2 },
    ]";

/// Each heading of an OSCAR file, with the cells of the rows below it.
fn blocks(text: &str) -> Vec<(Vec<&str>, Vec<Vec<&str>>)> {
    let mut blocks: Vec<(Vec<&str>, Vec<_>)> = Vec::new();

    for line in text.lines().skip(3) {
        let words = line.split(' ').collect();
        if line.starts_with('#') {
            blocks.push((words, Vec::new()));
        } else {
            blocks.last_mut().unwrap().1.push(words);
        }
    }
    blocks
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn replaying_a_history_with_interventions_gives_the_listed_particles() {
    let bench = Bench::new();
    bench.write("eventful.toml", EVENTFUL);
    bench.ok("run eventful.toml --write reactions --out run");

    // By id: the mass, the four-momentum and the code, digit for digit.
    let entry = |row: &Vec<&str>| (row[10].to_owned(), row[4..10].join(" "));
    let mut gas = BTreeMap::new();
    let mut compared = 0;

    for (heading, rows) in blocks(&bench.read("run/reactions.oscar")) {
        match heading[1..] {
            ["event", _, _, _, "in", _] => gas = rows.iter().map(entry).collect(),
            ["event", _, _, _, "out", _] => {
                assert_eq!(gas, rows.iter().map(entry).collect());
                compared += 1;
            }
            ["interaction", "in", incoming, ..] => {
                let (before, after) = rows.split_at(incoming.parse().unwrap());
                for (id, particle) in before.iter().map(entry) {
                    assert_eq!(gas.remove(&id), Some(particle));
                }
                gas.extend(after.iter().map(entry));
            }
            _ => {}
        }
    }
    assert_eq!(compared, 2);
}

/// A process is drawn with the probability partial / weight. So if the weights are right, the mean of
/// weight / partial over all Δ⁺ decays is the number of its channels, which is 2.
#[test]
fn a_history_has_the_weights_of_its_reactions() {
    let bench = Bench::new();
    bench.ok("run --energy-density 0.3 --until 200 --write reactions --out run");
    let mut odds_of_delta = Vec::new();

    for (heading, rows) in blocks(&bench.read("run/reactions.oscar")) {
        let [
            "#",
            "interaction",
            ..,
            "weight",
            total,
            "partial",
            partial,
            "type",
            kind,
        ] = heading[..]
        else {
            continue;
        };
        let [total, partial] = [total, partial].map(|it| it.parse::<f64>().unwrap());
        assert!(
            0.0 < partial && partial <= total * (1.0 + 1e-6),
            "{heading:?}"
        );

        if kind == "5" && rows[0][9] == "2214" {
            odds_of_delta.push(total / partial);

            // The measured width of the Δ(1232) is 117 MeV.
            let mass: f64 = rows[0][4].parse().unwrap();
            assert!((mass - 1.232).abs() > 0.002 || (total - 0.117).abs() < 0.005);
        }
    }

    // The odds are 3/2 or 3, with the variance 1/2.
    let count = odds_of_delta.len() as f64;
    let mean = odds_of_delta.iter().sum::<f64>() / count;
    assert!(count > 300.0 && (mean - 2.0).abs() < 4.0 * (0.5 / count).sqrt());
}

#[test]
fn our_files_record_their_boxes_their_volume_and_their_model() {
    let bench = Bench::new();
    bench.write("eventful.toml", EVENTFUL);
    bench.ok("run eventful.toml --model urasima-a --write particles,reactions --out run");
    let run = bench.json("run/summary.json");

    bench.ok("analyze run/particles.oscar run/reactions.oscar --average-from 30 --out both");
    for name in ["summary.json", "file-2-summary.json"] {
        let found = bench.json(&format!("both/{name}"));
        assert_eq!(
            (&found["events"], &found["warnings"]),
            (&run["events"], &serde_json::json!([]))
        );

        for key in ["/baryon_density_per_fm3", "/free_gas/temperature_GeV"] {
            let [ours, theirs] = [&run, &found].map(|it| number(it.pointer(key).unwrap()));
            assert!((ours / theirs - 1.0).abs() < 1e-6, "{name}: {key}");
        }
    }

    let page = bench.read("both/analysis.html");
    assert!(
        page.contains("1: particles.oscar") && page.contains("Reactions in 2: reactions.oscar")
    );
    assert!(!page.contains("src=") && !page.contains("href="));

    bench.ok("run --start run/particles.oscar --until 0 --out again");
    assert!(bench.read("again/scenario.toml").contains("volume = 216"));
}

#[test]
fn a_history_gives_the_counts_of_its_run_and_shows_a_broken_channel() {
    let bench = Bench::new();
    let flags = "--start thermal --energy-density 0.3 --off multi-particle --write reactions";
    bench.ok(&format!("run {flags} --until 200 --out sound"));
    bench.ok(&format!(
        "run {flags} --until 200 --off meson-pipi:rho/backward --out broken"
    ));

    let printed = bench.ok("analyze sound/reactions.oscar --out a");
    assert!(printed.contains("detailed balance: yes"), "{printed}");

    let run = bench.json("sound/summary.json");
    let counts = &run["channels"]["r-npi:Delta"];
    let row = format!(
        "Delta ↔ N pi,multiplets,{},{},",
        counts["forward"], counts["backward"]
    );
    assert!(bench.read("a/reaction-rates.csv").contains(&row), "{row}");
    assert_eq!(bench.json("a/summary.json")["reactions"], run["reactions"]);

    let printed = bench.ok("analyze broken/reactions.oscar --out b");
    assert!(
        printed.contains("detailed balance: no") && printed.contains("rho ↔ pi pi runs"),
        "{printed}"
    );
}

#[test]
fn a_dash_reads_standard_input() {
    let bench = Bench::new();
    bench.ok("run --volume 64 --until 5 --write particles --out run");

    for line in [
        "analyze - --out analysis",
        "run --start - --until 1 --out again",
    ] {
        let mut command = assert_cmd::Command::from_std(bench.command(line));
        command
            .write_stdin(bench.read("run/particles.oscar"))
            .assert()
            .success();
    }
    assert_eq!(bench.json("analysis/summary.json")["file"]["times"], 2);
}

#[test]
fn a_start_keeps_the_momenta_of_physical_masses_and_says_what_it_changed() {
    let bench = Bench::new();
    bench.write(
        "start.oscar",
        "#!OSCAR2013 particle_lists x y z mass px py pz pdg
         1 1 1 0.1349768 0.2 0 0 111
         100 5 5 0.93827 0 0 0.25 2212",
    );
    bench.ok("run --start start.oscar --until 0 --write particles --out run");

    let warnings = bench.json("run/summary.json")["warnings"].to_string();
    for words in [
        "1 of the 2 starting particles lie outside",
        "--volume",
        "keep their momenta",
    ] {
        assert!(warnings.contains(words), "{warnings}");
    }
    let listed = bench.read("run/particles.oscar");
    assert!(listed.contains(" 0.138 ") && listed.contains(" 0.2 0 0 111"));
}
