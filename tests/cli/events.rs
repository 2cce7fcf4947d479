//! `collide` and `afterburn`.

use std::fs;

use crate::Bench;

const CARBON: &str = "collide C C --beam-momentum 40 --impact 0:3 --events 5 --until 20 --every 10 \
                      --write particles,reactions,xyz,last-reactions,figures";
const JOURNAL: &str = "checkpoints/box-events.journal";

/// So many events in which a pion runs into a proton, with an η beside them.
fn born(events: u32) -> String {
    let event = |number: u32| {
        format!(
            "5 -2 0.{number} 0 0.138 0 0.3 0 0 211 0 1\n6 0 0 0 0.938 0 0 0 0 2212 1 1\n\
             7 9 9 9 0.548 0 0 0 1 221 2 0\n# event {number} end 0 impact {number}.5\n"
        )
    };
    let header = "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n";
    header.to_owned() + &(0..events).map(event).collect::<String>()
}

#[test]
fn shards_and_a_resumed_run_give_the_files_of_a_whole_one() {
    let bench = Bench::new();
    bench.ok(&format!("{CARBON} --threads 1 --out whole"));

    for shard in 0..2 {
        bench.ok(&format!("{CARBON} --shard {shard}/2 --out part-{shard}"));
    }
    bench.fails("merge part-0 --out joined", 2, &["missing", "1/2"]);
    bench.fails("run --resume --out part-0", 2, &["hadronbox collide"]);

    // As a kill would leave it.
    let journal = fs::read(bench.path("part-0").join(JOURNAL)).unwrap();
    bench.write(&format!("part-0/{JOURNAL}"), &journal[..journal.len() / 2]);
    bench.fails(
        "merge part-1 part-0 --out joined",
        2,
        &["unfinished", "collide --resume --out part-0"],
    );

    bench.ok("collide --resume --out part-0");
    bench.ok("merge part-1 part-0 --out joined");
    bench.assert_same("whole", "joined");
}

#[test]
fn the_files_agree_with_each_other_and_with_their_scenario() {
    let bench = Bench::new();
    let printed = bench.ok("collide p p --beam-momentum 158 --events 50 --out first");
    assert!(
        printed.contains("p + p at √s_NN = 17.27 GeV") && printed.contains("measured"),
        "{printed}"
    );

    let lists = hadronbox::read_particle_lists(bench.path("first/final.oscar")).unwrap();
    let pions =
        |list: hadronbox::ParticleList| list.particles.iter().filter(|it| it.pdg == 211).count();

    let table = bench.read("first/events.csv");
    let mut rows = table.lines().map(|row| row.split(',').collect::<Vec<_>>());
    let column = rows
        .next()
        .unwrap()
        .iter()
        .position(|name| *name == "pi_plus")
        .unwrap();
    let counts: Vec<usize> = rows.map(|row| row[column].parse().unwrap()).collect();
    assert_eq!(
        counts,
        lists.map(Result::unwrap).map(pions).collect::<Vec<_>>()
    );

    let summary = bench.json("first/summary.json");
    assert_eq!(
        summary["species"]["pi-plus"]["total"]["value"],
        counts.iter().sum::<usize>() as f64 / 50.0
    );
    assert_eq!(
        (&summary["model"], &summary["version"]),
        (&"full-2".into(), &1.into())
    );
    assert!(bench.read("first/report.html").contains("NA61"));

    // Extra files change no particle.
    bench.ok("collide first/scenario.toml --write particles,reactions --out second");
    assert!(bench.read("first/final.oscar") == bench.read("second/final.oscar"));

    bench.fails(
        "collide p p --beam-momentum 40 --out first",
        2,
        &["--force"],
    );
    bench.fails("run first/scenario.toml --out first", 2, &["--force"]);
}

#[test]
fn an_afterburner_goes_on_once_its_file_is_mended_and_its_shards_must_share_one() {
    let bench = Bench::new();
    bench.write("good.oscar", born(7));
    bench.ok("afterburn good.oscar --out whole");
    assert!(
        bench
            .read("whole/final.oscar")
            .contains("# event 6 ensemble 0 end 0 impact   6.500")
    );
    assert!(
        bench
            .read("whole/last-reactions.csv")
            .contains(",none,7,9,9,9,221,0")
    );

    // The mending changes an event that has been computed, too.
    bench.write(
        "bad.oscar",
        born(7)
            .replace("-2 0.5", "-2 NaN")
            .replace("-2 0.3", "-2 0.35"),
    );
    bench.fails(
        "afterburn bad.oscar --out resumed",
        2,
        &["bad.oscar, line 22"],
    );
    assert!(
        fs::metadata(bench.path("resumed").join(JOURNAL))
            .unwrap()
            .len()
            > 0
    );
    bench.write("bad.oscar", born(7));
    bench.ok("afterburn --resume --out resumed");
    bench.assert_same("whole", "resumed");

    bench.write("other.oscar", born(7).replace("-2 0.3", "-2 0.35"));
    bench.ok("afterburn good.oscar --shard 0/2 --out part-0");
    bench.ok("afterburn other.oscar --shard 1/2 --out part-1");
    bench.fails(
        "merge part-0 part-1 --out joined",
        2,
        &["different particles"],
    );

    bench.ok("afterburn good.oscar --shard 1/2 --out part-1");
    bench.ok("merge part-0 part-1 --out joined");
    bench.assert_same("whole", "joined");

    bench.fails("afterburn other.oscar --out whole", 2, &["--force"]);
    bench.fails(
        "afterburn whole/final.oscar --force --out whole",
        2,
        &["which is the input"],
    );
}

#[test]
fn bad_input_is_refused_and_leaves_no_folder() {
    let bench = Bench::new();
    bench.write("empty.oscar", born(0));

    for (line, words) in [
        ("collide Pb Pb", "--beam-momentum"),
        ("collide Pb --beam-momentum 40", "both nuclei"),
        ("collide lead Pb --beam-momentum 40", "is no nucleus"),
        (
            "collide Pb Pb --beam-momentum 40 --sqrt-snn 8",
            "cannot be used with",
        ),
        ("collide Pb Pb --sqrt-snn 200", "21.69"),
        (
            "collide Pb Pb --sqrt-snn 8 --impact 4:0",
            "the smaller first",
        ),
        ("collide Pb Pb --sqrt-snn 8 --impact 0-4", "as in 0:4"),
        ("collide Pb Pb --sqrt-snn 8 --centrality 0:110", "0 to 100%"),
        ("collide Pb Pb --sqrt-snn 8 --off nonsense", "nonsense"),
        ("collide p p --beam-momentum 0.6", "Raise the energy"),
        ("collide default", "no nuclei"),
        ("collide --resume", "no run to resume"),
        ("afterburn missing.oscar", "cannot read"),
        ("afterburn empty.oscar", "empty.oscar"),
        ("afterburn empty.oscar --scenario si-al", "collide"),
    ] {
        bench.fails(&format!("{line} --out results"), 2, &[words]);
        assert!(!bench.path("results").exists(), "{line}");
    }
}
