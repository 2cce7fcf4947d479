//! Damaged, stale and locked files never reach the results.

use std::fs::{self, File};

use crate::Bench;

const RUN: &str = "run --volume 125 --events 4 --until 10 --write particles";

/// Two finished shards in the folders `0` and `1`, and the unsplit run in `whole`.
fn bench_with_shards() -> Bench {
    let bench = Bench::new();

    bench.ok(&format!("{RUN} --out whole"));
    for index in 0..2 {
        bench.ok(&format!("{RUN} --shard {index}/2 --out {index}"));
    }
    bench
}

#[test]
fn zeros_in_any_file_of_a_box_are_refused_by_merge_and_repaired_by_resume() {
    let bench = bench_with_shards();

    for ending in ["particles.oscar.part", "timeline.part", "box"] {
        let name = format!("1/checkpoints/box-3.{ending}");
        let mut bytes = fs::read(bench.path(&name)).unwrap();
        let end = bytes.len().min(100 + 4096);
        bytes[100..end].fill(0);
        bench.write(&name, bytes);

        bench.fails("merge 0 1 --out refused", 2, &["box 3", "--resume"]);
        assert!(!bench.path("refused").exists(), "{ending}");

        bench.ok("run --resume --out 1");
        bench.ok("merge 0 1 --out merged");
        bench.assert_same("whole", "merged");
    }
}

#[test]
fn shards_of_another_program_are_refused_even_if_they_agree_with_each_other() {
    let bench = bench_with_shards();

    for folder in ["0", "1"] {
        let name = format!("{folder}/checkpoints/manifest.json");
        let mut manifest = bench.json(&name);
        manifest["program"] = "0.0.9-deadbeef".into();
        bench.write(&name, manifest.to_string());
    }
    bench.fails("merge 0 1 --out merged", 2, &["other physics", "--force"]);
    bench.fails("run --resume --out 0", 2, &["other physics", "--force"]);

    for index in 0..2 {
        bench.ok(&format!("{RUN} --shard {index}/2 --out {index} --force"));
    }
    bench.ok("merge 0 1 --out merged");
    bench.assert_same("whole", "merged");
}

#[test]
fn shards_notice_a_number_of_the_hadron_table_and_not_its_line_endings() {
    let bench = Bench::new();
    let table = bench.ok("hadrons");
    bench.write("unix.toml", &table);
    bench.write("windows.toml", table.replace('\n', "\r\n"));
    bench.write("wider.toml", table.replace("0.1151", "0.1152"));

    bench.ok(&format!("{RUN} --hadrons unix.toml --shard 0/2 --out unix"));
    for name in ["windows", "wider"] {
        bench.ok(&format!(
            "{RUN} --hadrons {name}.toml --shard 1/2 --out {name}"
        ));
    }

    bench.fails("merge unix wider --out merged", 2, &["hadron table"]);
    bench.ok("merge unix windows --out merged");

    // The run has kept a copy of its table.
    fs::remove_file(bench.path("unix.toml")).unwrap();
    bench.ok("run merged/scenario.toml --write particles --out again");
    bench.assert_same("merged", "again");
}

#[test]
fn force_computes_a_finished_shard_and_the_points_of_a_study_again() {
    let bench = bench_with_shards();
    bench.ok("study size --quick --out report");

    let mut points = fs::read_dir(bench.path("report/points")).unwrap();
    let cases = [
        (
            format!("{RUN} --shard 0/2 --out 0"),
            bench.path("0/checkpoints/box-0.box"),
        ),
        (
            "study size --quick --out report".into(),
            points.next().unwrap().unwrap().path(),
        ),
    ];

    for (command, file) in cases {
        let written = || file.metadata().unwrap().modified().unwrap();
        let first = written();

        bench.ok(&command);
        assert_eq!(written(), first, "{command}");
        bench.ok(&format!("{command} --force"));
        assert_ne!(written(), first, "{command}");
    }
}

#[test]
fn no_command_writes_to_a_folder_that_another_has_locked() {
    let bench = bench_with_shards();
    fs::create_dir(bench.path("busy")).unwrap();
    let lock = File::create(bench.path("busy/hadronbox.lock")).unwrap();
    lock.lock().unwrap();

    for command in [
        "run --until 1 --force",
        "merge 0 1 --force",
        "analyze whole/particles.oscar --volume 125 --force",
        "study size --quick --force",
        "fit --data whole",
    ] {
        bench.fails(&format!("{command} --out busy"), 2, &["is writing to busy"]);
    }
    assert_eq!(fs::read_dir(bench.path("busy")).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn one_slurm_task_can_be_submitted_again_alone() {
    use std::path::Path;
    use std::process::Command;

    let bench = Bench::new();
    let program = Path::new(env!("CARGO_BIN_EXE_hadronbox"));
    let folder = program.parent().unwrap().display();
    let search_path = format!("{folder}:{}", std::env::var("PATH").unwrap());

    // As Slurm starts task `id` of the array from `first` to `last`.
    let task_succeeds = |id: u32, first: u32, last: u32| {
        Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/shard.sh"))
            .args(RUN.split_whitespace().skip(1))
            .current_dir(bench.path(""))
            .env("PATH", &search_path)
            .env("SLURM_ARRAY_TASK_ID", id.to_string())
            .env("SLURM_ARRAY_TASK_MIN", first.to_string())
            .env("SLURM_ARRAY_TASK_MAX", last.to_string())
            .env("SLURM_ARRAY_TASK_COUNT", (last - first + 1).to_string())
            .output()
            .is_ok_and(|output| output.status.success())
    };

    // With no other shard there, a lone task cannot know how many there are.
    assert!(!task_succeeds(0, 0, 0));

    assert!(task_succeeds(1, 1, 3) && task_succeeds(3, 1, 3));
    assert!(task_succeeds(2, 2, 2));

    bench.ok("merge shards/0 shards/1 shards/2 --out merged");
    bench.ok(&format!("{RUN} --out whole"));
    bench.assert_same("whole", "merged");
}
