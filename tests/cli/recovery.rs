//! Kills, full disks, folders in use, and shards.

use std::process::Stdio;
use std::time::Duration;

use crate::Bench;

#[test]
fn a_run_that_is_killed_again_and_again_ends_with_the_same_files() {
    let (bench, run) = (
        Bench::new(),
        "run --events 3 --until 900 --every 50 --threads 1 --off multi-particle@100 --write particles,xyz",
    );
    bench.ok(&format!("{run} --out whole"));
    for (file, line) in [
        ("box-0.checkpoint", format!("{run} --out killed")),
        ("box-1.box", "run --resume --threads 1 --out killed".into()),
    ] {
        let mut child = bench.command(&line).stdout(Stdio::null()).spawn().unwrap();
        // A fast machine finishes a box before its first checkpoint.
        while ![file, "box-1.box"]
            .iter()
            .any(|file| bench.path(&format!("killed/checkpoints/{file}")).exists())
        {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(Duration::from_millis(10));
        }
        std::thread::sleep(Duration::from_millis(70));
        child.kill().and_then(|()| child.wait()).unwrap();
        assert!(
            !bench.path("killed/summary.json").exists()
                && !bench.path("killed/particles.oscar").exists()
        );
    }
    bench.fails(
        "run --seed 2 --out killed",
        2,
        &["unfinished run", "--resume"],
    );
    bench.write("killed/checkpoints/box-0.box", "damaged");
    bench.ok(&format!("{run} --resume --out killed"));
    bench.assert_same("whole", "killed");
    bench.fails("run --resume --out nothing", 2, &["no run to resume"]);
}

#[test]
fn merged_shards_are_the_unsplit_run() {
    let (bench, run) = (
        Bench::new(),
        "run --volume 64 --events 37 --until 10 --write particles,reactions,xyz",
    );
    bench.ok(&format!("{run} --out whole"));
    (0..3).for_each(|index| drop(bench.ok(&format!("{run} --shard {index}/3 --out {index}"))));
    bench.ok("merge 2 0 1 --out merged");
    bench.assert_same("whole", "merged");
    bench.ok(&format!("{run} --shard 1/3 --seed 5 --out other"));
    std::fs::remove_file(bench.path("2/checkpoints/box-8.box")).unwrap();
    for (folders, words) in [
        ("0 2", "missing: 1/3"),
        ("0 1 1 2", "doubles shard 1/3"),
        ("0 other 2", "another scenario"),
        ("whole", "no shard"),
        ("0 1 2", "box 8 is not finished"),
    ] {
        bench.fails(&format!("merge {folders} --out refused"), 2, &[words]);
        assert!(!bench.path("refused/summary.json").exists());
    }
}

#[test]
fn merge_expands_a_pattern_that_no_shell_has_and_leaves_no_checkpoints() {
    let bench = Bench::new();
    let run = "run --volume 64 --events 4 --until 2";
    bench.ok(&format!("{run} --out whole"));
    for index in 0..2 {
        bench.ok(&format!("{run} --shard {index}/2 --out shards/{index}"));
    }

    bench.ok("merge shards/* --out merged");
    bench.assert_same("whole", "merged");
    assert!(!bench.path("whole/checkpoints").exists());

    bench.fails(
        "merge nothing/* --out refused",
        2,
        &["nothing/*", "no shard"],
    );
}

#[cfg(windows)]
#[test]
fn a_result_that_another_program_holds_for_a_moment_is_still_replaced() {
    use std::os::windows::fs::OpenOptionsExt;
    const SHARE_ONLY_READING: u32 = 1;

    let bench = Bench::new();
    bench.ok("run --volume 64 --until 1 --out out");
    let before = bench.read("out/timeline.csv");

    // This is how Excel opens a file.
    let mut options = std::fs::File::options();
    options.read(true).share_mode(SHARE_ONLY_READING);
    let held = options.open(bench.path("out/timeline.csv")).unwrap();

    let again = "run --volume 125 --until 1 --out out --force";
    bench.fails(again, 1, &["timeline.csv", "Excel"]);
    assert_eq!(bench.read("out/timeline.csv"), before);
    assert!(bench.path("out/summary.json").exists());

    let mut child = bench.command(again).stdout(Stdio::null()).spawn().unwrap();
    std::thread::sleep(Duration::from_secs(4));
    drop(held);
    assert!(child.wait().unwrap().success());
    assert_ne!(bench.read("out/timeline.csv"), before);
}

#[test]
fn other_results_are_replaced_only_by_force() {
    let bench = Bench::new();
    bench.ok("run --volume 64 --until 1 --write xyz --out out");
    bench.fails("run --volume 65 --until 1 --out out", 2, &["--force"]);
    bench.ok("run --volume 65 --until 1 --out out --force");
    assert!(
        bench.read("out/scenario.toml").contains("65") && !bench.path("out/particles.xyz").exists()
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_gives_an_error_and_keeps_what_was_there() {
    let bench = Bench::new();
    bench.ok("run --volume 64 --until 1 --out out");
    let before = ["summary.json", "timeline.csv", "scenario.toml"]
        .map(|name| (name, bench.read(&format!("out/{name}"))));
    std::os::unix::fs::symlink("/dev/full", bench.path("out/summary.json.unfinished")).unwrap();
    bench.fails(
        "run --volume 65 --until 1 --out out --force",
        1,
        &["summary.json", "No space left"],
    );
    assert!(
        before
            .iter()
            .all(|(name, text)| *text == bench.read(&format!("out/{name}")))
    );
}
