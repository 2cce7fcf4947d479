//! A box that expands, and the starts that flow, from the command line.

use crate::Bench;

/// Its edges have doubled at the end.
const RUN: &str = "run --volume 216 --start thermal --until 20 --expansion hubble";

/// The column of this name in a CSV.
fn column(table: &str, name: &str) -> Vec<f64> {
    let mut rows = table.lines().map(|row| Vec::from_iter(row.split(',')));
    let place = rows.next().unwrap().iter().position(|it| *it == name);

    rows.map(|row| row[place.unwrap()].parse().unwrap())
        .collect()
}

#[test]
fn the_table_has_the_exact_volumes_and_the_work_that_the_particles_have_lost() {
    let bench = Bench::new();
    bench.ok(&format!("{RUN} --write particles --out out"));
    let table = bench.read("out/expansion.csv");

    let times = column(&table, "t_fm");
    assert!(times.len() == 22 && times[0] == 0.0 && times[21] == 20.0);
    for (time, volume) in times.iter().zip(column(&table, "volume_fm3")) {
        assert!((volume - 216.0 * (1.0 + time / 20.0).powi(3)).abs() < 1e-9);
    }

    // The sixth number of a particle is its energy.
    let lists = bench.read("out/particles.oscar");
    let last = lists.lines().filter(|line| line.starts_with("20 "));
    let energy = |line: &str| line.split(' ').nth(5).unwrap().parse::<f64>().unwrap();
    let lost = 216.0 * 0.833 - last.map(energy).sum::<f64>();

    let work = bench.json("out/summary.json")["freeze_out"]["work_GeV"].as_f64();
    assert!(lost > 30.0 && (work.unwrap() - lost).abs() < 1e-9, "{lost}");
}

#[test]
fn shards_and_the_written_scenario_give_the_same_files() {
    let bench = Bench::new();
    let run =
        format!("{RUN} --events 4 --expansion bjorken@8 --expansion none@16 --write particles");

    bench.ok(&format!("{run} --out whole"));
    bench.ok(&format!("{run} --shard 0/2 --out even"));
    bench.ok(&format!("{run} --shard 1/2 --out odd"));
    bench.ok("merge even odd --out merged");
    bench.ok("run whole/scenario.toml --write particles --out again");

    bench.assert_same("whole", "merged");
    bench.assert_same("whole", "again");
}

#[test]
fn analysis_knows_the_volume_of_each_list() {
    let bench = Bench::new();
    bench.ok(&format!("{RUN} --write particles --out out"));
    bench.ok("analyze out/particles.oscar --out analysis");

    let [ours, read] = ["out", "analysis"].map(|folder| {
        column(
            &bench.read(&format!("{folder}/timeline.csv")),
            "density_N_per_fm3",
        )
    });
    assert_eq!(ours.len(), read.len());
    for (ours, read) in ours.iter().zip(read) {
        assert!((read / ours - 1.0).abs() < 1e-9, "{read} is not {ours}");
    }
}

#[test]
fn what_cannot_expand_or_flow_is_refused_with_its_cause() {
    let bench = Bench::new();

    for (flags, word) in [
        ("--expansion big-bang", "hubble"),
        ("--expansion hubble --expansion-time 0", "expansion time"),
        ("--expansion hubble --expansion-step 0.5", "0.02"),
        ("--expansion-time 5", "expansion"),
        ("--expansion hubble --until 1e6 --every 1e4", "10000 fm"),
        ("si-al --expansion hubble", "nuclei"),
        ("--sound-wave 0.9", "0.5"),
        ("--shock-tube 100:100", "30"),
    ] {
        bench.fails(&format!("run {flags} --out out"), 2, &[word]);
    }
}
