//! The speed and the memory of the cascade. `docs/performance.md` has the figures.

use std::process::{Command, Stdio};

use divan::Bencher;
use divan::counter::ItemsCount;
use hadronbox::{Scenario, Simulation, benchmarks};

fn main() {
    if std::env::args().any(|argument| argument == "--first-step") {
        return Simulation::new(&Scenario::default(), 0)
            .unwrap()
            .advance_to(0.5);
    }
    if std::env::args().all(|argument| argument.starts_with('-') || argument.contains("cascade")) {
        memory();
        switch();
    }
    divan::main();
}

/// A box at the default densities that has run in from a thermal start.
fn settled(volume: u32) -> Simulation {
    let mut simulation = Simulation::new(
        &Scenario::from_toml(&format!("volume = {volume}\nstart = 'thermal'")).unwrap(),
        0,
    )
    .unwrap();
    simulation.advance_to(3.0);
    simulation
}

fn advanced(mut simulation: Simulation, span: f64) -> Simulation {
    simulation.advance_to(simulation.time() + span);
    simulation
}

/// An item is 1 fm/c.
#[divan::bench(sample_count = 40, sample_size = 1)]
fn default_box(bencher: Bencher) {
    let start = settled(1000);
    bencher
        .counter(ItemsCount::new(100u32))
        .with_inputs(|| start.clone())
        .bench_local_values(|simulation| advanced(simulation, 100.0));
}

/// An item is one reaction.
#[divan::bench(args = [1000, 10_000, 100_000], sample_count = 7, sample_size = 1)]
fn reactions_by_volume(bencher: Bencher, volume: u32) {
    let (start, span) = (settled(volume), 3e5 / f64::from(volume));
    let reactions = advanced(start.clone(), span).reactions() - start.reactions();
    bencher
        .counter(ItemsCount::new(reactions))
        .with_inputs(|| start.clone())
        .bench_local_values(|simulation| advanced(simulation, span));
}

/// The floor: the same reactions, with their order known beforehand.
#[divan::bench(sample_count = 40, sample_size = 1)]
fn reactions_without_search(bencher: Bencher) {
    let repeat = benchmarks::without_search(&settled(1000), 100.0);
    bencher
        .counter(ItemsCount::new(repeat()))
        .bench_local(repeat);
}

fn run(flags: &str) {
    let (mut command, out) = (
        Command::new(env!("CARGO_BIN_EXE_hadronbox")),
        tempfile::tempdir().unwrap(),
    );
    assert!(
        command
            .arg("run")
            .args(flags.split(' '))
            .arg("--out")
            .arg(out.path())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .unwrap()
            .success()
    );
}

#[divan::bench(args = [1, 2], sample_count = 3, sample_size = 1)]
fn papers_ensemble_by_threads(threads: u32) {
    run(&format!("paper-hot --threads {threads}"));
}

/// A new process that builds its tables and takes one step.
#[divan::bench(sample_count = 20, sample_size = 1)]
fn launch() {
    assert!(
        Command::new(std::env::current_exe().unwrap())
            .arg("--first-step")
            .status()
            .unwrap()
            .success()
    );
}

fn memory() {
    let resident = || {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        status.lines().find_map(|line| {
            line.strip_prefix("VmRSS:")?
                .trim()
                .trim_end_matches(" kB")
                .parse::<f64>()
                .ok()
        })
    };
    settled(64);
    let Some(before) = resident() else { return };
    let mut simulation = settled(100_000);
    for time in [5.0, 20.0, 50.0] {
        simulation.advance_to(time);
        let (count, used) = (
            simulation.particles().count(),
            resident().unwrap_or(before) - before,
        );
        println!(
            "memory at {time} fm/c: {:.0} bytes for each of {count} particles",
            1024.0 * used / count as f64
        );
    }
}

fn switch() {
    let mut delays = benchmarks::switch_delays(
        Scenario::from_toml("volume = 125000\nstart = 'thermal'").unwrap(),
        1.0,
        40,
    )
    .unwrap();
    delays.sort();
    println!(
        "from a switch to its snapshot, 100,000 particles: median {:.0?}, longest {:.0?}\n",
        delays[20], delays[39]
    );
}
