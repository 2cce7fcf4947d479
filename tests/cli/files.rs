//! Scenario and OSCAR files as people and other programs write them.

use crate::Bench;

/// One text, as editors save it.
fn variants(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}")
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let legacy = text.chars().map(|each| each as u8).collect();
    let retyped = [
        format!("\u{feff}{text}"),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', "  \n "),
    ]
    .map(String::into_bytes);
    [
        vec![utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), legacy],
        retyped.into(),
    ]
    .concat()
}

#[test]
fn a_scenario_gives_the_same_run_however_it_was_saved() {
    let (bench, clean) = (
        Bench::new(),
        "title = 'Gaz léger' # 64 fm³\nvolume = 64.0\nuntil = 3.0\noff = ['r-npi']\n",
    );
    bench.write("clean.toml", clean);
    bench.ok("run clean.toml --out clean");
    let typed = clean
        .replace(".0", "")
        .replace("volume", "Volume")
        .replace("'r-npi'", "' R-Npi '");
    for (index, variant) in variants(clean)
        .into_iter()
        .chain([typed.into_bytes()])
        .enumerate()
    {
        bench.write("variant.toml", variant);
        bench.ok(&format!("run variant.toml --out {index}"));
        bench.assert_same("clean", &index.to_string());
    }
    bench.write("shift-jis.toml", b"title = \"\x95\x5c\"\nuntil = 0");
    bench.ok("run shift-jis.toml --out japanese");
    assert_eq!(bench.json("japanese/summary.json")["title"], "表");
}

#[test]
fn a_mistake_gets_its_file_line_and_cause() {
    let bench = Bench::new();
    for (line, words) in [
        ("volum = 5", "Did you mean `volume`"),
        ("energy_density = 0,5", "decimal comma"),
        ("energy_density = 833", "write 0.833"),
        ("off = ['elastik']", "Did you mean `elastic`"),
        ("version = 2", "newer hadronbox"),
        ("start.counts.pion = 4", "unknown particle"),
        (
            "interventions = [{ at = 1, heat = 2, expand = 2 }]",
            "exactly one",
        ),
        ("title = 'cut o", "invalid"),
    ] {
        bench.write("mine.toml", format!("seed = 1\n{line}"));
        bench.fails("run mine.toml --out out", 2, &["mine.toml, line 2", words]);
    }
}

#[test]
fn every_built_in_scenario_prints_and_runs() {
    let bench = Bench::new();
    for name in bench
        .ok("scenarios")
        .lines()
        .filter_map(|line| line.split_whitespace().next())
    {
        bench.write("copy.toml", bench.ok(&format!("scenarios {name}")));
        bench.ok("run copy.toml --until 0.1 --events 1 --force --out out");
    }
    assert!(
        bench.ok("lessons").lines().count() >= 6
            && bench.ok("lessons temperature").contains("question")
    );
}

#[test]
fn analyze_gives_the_numbers_of_the_run_that_wrote_the_file() {
    let bench = Bench::new();
    bench.ok("run --volume 216 --events 4 --until 30 --write particles --out run");
    bench.ok("analyze run/particles.oscar --volume 216 --out analysis");
    let [ours, theirs] =
        ["run", "analysis"].map(|folder| bench.read(&format!("{folder}/timeline.csv")));
    assert_eq!(
        (ours.lines().next(), ours.lines().count()),
        (theirs.lines().next(), theirs.lines().count())
    );
    for (a, b) in ours
        .lines()
        .zip(theirs.lines())
        .skip(1)
        .flat_map(|(a, b)| a.split(',').zip(b.split(',')).take(27))
    {
        assert!(
            a == b || (a.parse::<f64>().unwrap() - b.parse::<f64>().unwrap()).abs() < 1e-7,
            "{a} {b}"
        );
    }
    let summary = bench.json("analysis/summary.json");
    assert!(
        summary["events"] == 4 && summary["free_gas"].is_object() && summary["reactions"].is_null()
    );
}

const FOREIGN: &str = "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge
# Units: fm fm fm fm GeV GeV GeV GeV GeV none none e, from a café
# event 0 ensemble 0 in 9
0 1 2 3 0.494 0.494 0 0 0 321 0 1
0 1 2 3 1.116 1.116 0 0 0 -3122 1 0
0 1 2 3 0.938 0.938 0 0 0 2212 2 1
# event 0 ensemble 0 out 3
5 1 2 3 0.494 0.494 0 0 0 321 0 1
5 1 2 3 1.116 1.116 0 0 0 -3122 1 0
5 1 2 3 0.938 0.938 0 0 0 2212 2 1
# event 0 ensemble 0 end 0 impact 0.000 scattering_projectile_target yes
";

/// Each line of the fixture is a command, and the header that an earlier release wrote for it.
#[test]
fn the_columns_of_a_timeline_keep_their_places() {
    for line in include_str!("../fixtures/timeline-headers.txt").lines() {
        let (command, released) = line.split_once(": ").unwrap();

        let bench = Bench::new();
        bench.write("box.oscar", FOREIGN);
        bench.ok(&format!("{command} --out out"));

        let timeline = bench.read("out/timeline.csv");
        assert!(timeline.starts_with(released), "{command}: {timeline}");
    }
}

#[test]
fn foreign_species_are_counted_by_class_and_named_when_they_cannot_start() {
    let bench = Bench::new();
    bench.write("box.oscar", FOREIGN);
    bench.ok("analyze box.oscar --volume 10 --out clean");
    let summary = bench.json("clean/summary.json");
    assert!(summary["free_gas"].is_object() && summary["baryon_density_per_fm3"] == 0.0);
    assert!(
        ["kaons", "antibaryons", "N"]
            .iter()
            .all(|class| summary["densities_per_fm3"][class]["value"] == 0.1)
    );
    bench.fails("run --start box.oscar --out out", 2, &["-3122, 321"]);
    for (index, variant) in variants(FOREIGN)
        .into_iter()
        .chain([FOREIGN.to_uppercase().into_bytes()])
        .enumerate()
    {
        bench.write("box.oscar", variant);
        bench.ok(&format!("analyze box.oscar --volume 10 --out {index}"));
        bench.assert_same("clean", &index.to_string());
    }
}

#[test]
fn a_cut_off_or_damaged_particle_list_is_reported_by_line() {
    let bench = Bench::new();
    let cut = |marker: &str| FOREIGN[..FOREIGN.rfind(marker).unwrap()].to_owned();
    for (text, words) in [
        (cut("2212"), ["line 10", "cut off"]),
        (cut("5 1 2 3 0.938"), ["line 9", "2 of the 3"]),
        (cut("# event 0 ensemble 0 end"), ["line 10", "no end line"]),
        (
            FOREIGN.replace("1.116 1.116", "1,116 1.116"),
            ["line 5", "decimal comma"],
        ),
        ("t,x,y\n".into(), ["line 1", "not an OSCAR2013 file"]),
    ] {
        bench.write("box.oscar", text);
        bench.fails("analyze box.oscar --volume 10 --out out", 2, &words);
    }
}

/// Two single nucleons start exactly one impact parameter apart along x.
#[test]
fn each_collision_is_written_with_its_impact_parameter() {
    let bench = Bench::new();
    let nuclei = "start.nuclei = { projectile = [1, 1], target = [1, 0], impact_parameter = 8 }";
    bench.write("pn.toml", nuclei);
    bench.ok("run pn.toml --events 5 --until 0 --write particles --out run");

    let text = bench.read("run/particles.oscar");
    let word = |line: &str, place: usize| -> f64 {
        line.split_whitespace().nth(place).unwrap().parse().unwrap()
    };
    let lines: Vec<&str> = text.lines().collect();
    let events: Vec<_> = lines
        .windows(3)
        .filter(|it| it[2].contains("impact"))
        .collect();

    assert_eq!(events.len(), 5);
    for event in events {
        let apart = (word(event[0], 1) - word(event[1], 1)).abs();
        assert!(
            apart > 0.01 && (word(event[2], 8) - apart).abs() < 1e-3,
            "{event:?}"
        );
    }
}
