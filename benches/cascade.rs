//! The speed and the memory of the cascade. `docs/architecture.md` has the figures.
//!
//! Volumes are in fm³, and times of the box in fm/c.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use divan::Bencher;
use divan::counter::ItemsCount;
use hadronbox::{Action, Expansion, Scenario, Simulation, Statistics, benchmarks};

/// With this argument and the text of a scenario, the program takes one step and ends. [`launch`]
/// starts it so.
const FIRST_STEP: &str = "--first-step";

/// The whole hadron gas in 1000 fm³, at μ_B = 0.
const WHOLE_GAS: &str = "model = 'full'\ntemperature = 0.155";

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();

    if let [flag, text] = &arguments[..]
        && flag == FIRST_STEP
    {
        let mut simulation = Simulation::new(&Scenario::from_toml(text).unwrap(), 0).unwrap();
        simulation.advance_to(0.5);
        return;
    }

    // These are not divan's, so a filter on its benchmarks would not leave them out.
    let is_unfiltered = arguments
        .iter()
        .all(|argument| argument.starts_with('-') || argument == "cascade");
    if is_unfiltered {
        print_memory();
        print_switch_delay(
            "100,000 particles",
            thermal_scenario(125_000),
            "multi-particle",
            40,
        );
    }
    if is_unfiltered || arguments.iter().any(|argument| argument == "whole_gas") {
        print_whole_gas();
    }

    if is_unfiltered || arguments.iter().any(|argument| argument == "events") {
        print_events();
    }

    divan::main();
}

/// Whole events in open space. The afterburner takes the file that `AFTERBURNER_INPUT` names, if any.
fn print_events() {
    for momentum in [40, 158] {
        let text = format!(
            "model = 'full-2'\nevents = 40\nuntil = 100\n[start.nuclei]\nprojectile = 'Pb'\ntarget = 'Pb'
             beam_momentum = {momentum}\nimpact = [0, 4]\nfrozen_fermi_motion = true"
        );
        print_event_cost(&format!("Pb + Pb at {momentum} GeV/c"), &text, None);
    }

    if let Some(path) = env::var_os("AFTERBURNER_INPUT") {
        print_event_cost(
            "The afterburner",
            "model = 'full-2'\nuntil = 100",
            Some(Path::new(&path)),
        );
    }
}

/// Each event is timed beside 100 fm/c of the default box, so that a busy computer slows both alike.
fn print_event_cost(name: &str, scenario: &str, input: Option<&Path>) {
    const EVENTS: u32 = 40;
    let mut next_event =
        benchmarks::events(&Scenario::from_toml(scenario).unwrap(), input).unwrap();
    let start = settled(1000);

    // The first event builds most of the tables.
    let clock = Instant::now();
    next_event().unwrap();
    let first = clock.elapsed();

    let [mut of_events, mut of_box] = [0.0; 2];
    for _ in 0..EVENTS {
        let clock = Instant::now();
        next_event().unwrap();
        of_events += clock.elapsed().as_secs_f64();

        let clock = Instant::now();
        advanced(start.clone(), 100.0);
        of_box += clock.elapsed().as_secs_f64();
    }

    println!(
        "{name}: {:.0} ms for an event, which is {:.0} fm/c of the default box; {first:.0?} for the first",
        1e3 * of_events / f64::from(EVENTS),
        100.0 * of_events / of_box
    );
}

/// At the default densities, and in equilibrium from the start.
fn thermal_scenario(volume: u32) -> Scenario {
    Scenario::from_toml(&format!("volume = {volume}\nstart = 'thermal'")).unwrap()
}

/// Such a box after it has run for a while, and so has built the tables that it needs most.
fn settled(volume: u32) -> Simulation {
    let simulation = Simulation::new(&thermal_scenario(volume), 0).unwrap();
    advanced(simulation, 3.0)
}

fn advanced(mut simulation: Simulation, span: f64) -> Simulation {
    simulation.advance_to(simulation.time() + span);
    simulation
}

/// An item is 1 fm/c.
#[divan::bench(sample_count = 40, sample_size = 1)]
fn default_box(bencher: Bencher) {
    time_from(bencher, &settled(1000));
}

/// An item is 1 fm/c.
#[divan::bench(sample_count = 40, sample_size = 1)]
fn default_box_with_absorption(bencher: Bencher) {
    let scenario = Scenario::from_toml("start = 'thermal'\non = ['multi-absorption']").unwrap();
    time_from(
        bencher,
        &advanced(Simulation::new(&scenario, 0).unwrap(), 3.0),
    );
}

fn time_from(bencher: Bencher, start: &Simulation) {
    const SPAN: u32 = 100;

    bencher
        .counter(ItemsCount::new(SPAN))
        .with_inputs(|| start.clone())
        .bench_local_values(|simulation| advanced(simulation, f64::from(SPAN)));
}

/// An item is 1 fm/c.
#[divan::bench(sample_count = 40, sample_size = 1)]
fn whole_gas(bencher: Bencher) {
    const SPAN: u32 = 100;
    let mut simulation = Simulation::new(&Scenario::from_toml(WHOLE_GAS).unwrap(), 0).unwrap();

    // It runs on and on, and so also pays for the tables of the rare pairs as it meets them.
    simulation.advance_to(100.0);
    bencher
        .counter(ItemsCount::new(SPAN))
        .bench_local(|| simulation.advance_to(simulation.time() + f64::from(SPAN)));
}

/// An item is one reaction.
#[divan::bench(args = [1000, 10_000, 100_000], sample_count = 7, sample_size = 1)]
fn reactions_by_volume(bencher: Bencher, volume: u32) {
    // Each volume gets about the same number of reactions.
    time_reactions(bencher, &settled(volume), 3e5 / f64::from(volume));
}

/// An item is one fm/c of a thermal box with these statistics, in each of two models.
#[divan::bench(args = ["classical", "quantum"], consts = [false, true], sample_count = 20, sample_size = 1)]
fn statistics<const IS_FULL: bool>(bencher: Bencher, statistics: &str) {
    let keys = if IS_FULL {
        "model = 'full'\ntemperature = 0.155\nvolume = 4000"
    } else {
        "start = 'thermal'"
    };
    let mut start = Simulation::new(&Scenario::from_toml(keys).unwrap(), 0).unwrap();

    let statistics: Statistics = statistics.parse().unwrap();
    start.intervene(Action::Statistics(statistics)).unwrap();
    let start = advanced(start, 100.0);

    bencher
        .counter(ItemsCount::new(50_u32))
        .with_inputs(|| start.clone())
        .bench_local_values(|it| advanced(it, 50.0));
}

/// An item is one reaction while the edges of the default box grow by a tenth, with this `expansion_time`.
#[divan::bench(args = [5, 20, 200], sample_count = 60, sample_size = 1)]
fn reactions_while_expanding(bencher: Bencher, time: u32) {
    let mut start = settled(1000);
    let action = Action::Expansion(Expansion::Hubble, f64::from(time));
    start.intervene(action).unwrap();

    time_reactions(bencher, &start, 0.1 * f64::from(time));
}

/// An item is one reaction of that box at rest, with this many times its first edge.
#[divan::bench(args = [1.05, 2.0, 3.0], sample_count = 20, sample_size = 1)]
fn reactions_of_thin_gas_at_rest(bencher: Bencher, scale: f64) {
    let mut start = grown(scale);
    start.intervene(Action::STOP_EXPANSION).unwrap();
    time_reactions(bencher, &start, 4.0);
}

/// The same while it goes on growing, at the usual rate.
#[divan::bench(args = [1.05, 2.0, 3.0], sample_count = 20, sample_size = 1)]
fn reactions_of_thin_gas_expanding(bencher: Bencher, scale: f64) {
    time_reactions(bencher, &grown(scale), 4.0);
}

fn grown(scale: f64) -> Simulation {
    let mut simulation = Simulation::new(&thermal_scenario(4000), 0).unwrap();
    let action = Action::Expansion(Expansion::Hubble, 20.0);

    simulation.intervene(action).unwrap();
    advanced(simulation, 20.0 * (scale - 1.0))
}

fn time_reactions(bencher: Bencher, start: &Simulation, span: f64) {
    let reactions = advanced(start.clone(), span).reactions() - start.reactions();

    bencher
        .counter(ItemsCount::new(reactions))
        .with_inputs(|| start.clone())
        .bench_local_values(|simulation| advanced(simulation, span));
}

/// An item is one reaction of a whole central Pb + Pb collision at this momentum, in GeV/c.
#[divan::bench(args = [10, 40], sample_count = 15, sample_size = 1)]
fn reactions_in_lead(bencher: Bencher, momentum: u32) {
    time_collision(bencher, "urasima-b", momentum);
}

/// An item is one reaction of that collision in the full model.
#[divan::bench(args = [10, 40], sample_count = 15, sample_size = 1)]
fn reactions_in_lead_of_the_whole_gas(bencher: Bencher, momentum: u32) {
    time_collision(bencher, "full", momentum);
}

fn time_collision(bencher: Bencher, model: &str, momentum: u32) {
    const SPAN: f64 = 300.0;

    let text = format!(
        "model = '{model}'
         [start.nuclei]
         projectile = [208, 82]
         target = [208, 82]
         beam_momentum = {momentum}
         impact_parameter = 0"
    );
    let start = Simulation::new(&Scenario::from_toml(&text).unwrap(), 0).unwrap();

    // This first run also builds the tables of the pairs.
    let reactions = advanced(start.clone(), SPAN).reactions();

    bencher
        .counter(ItemsCount::new(reactions))
        .with_inputs(|| start.clone())
        .bench_local_values(|simulation| advanced(simulation, SPAN));
}

/// The least that a reaction can cost: those of the default box, with their order known beforehand.
#[divan::bench(sample_count = 40, sample_size = 1)]
fn reactions_without_search(bencher: Bencher) {
    let repeat = benchmarks::without_search(&settled(1000), 100.0);
    bencher
        .counter(ItemsCount::new(repeat()))
        .bench_local(repeat);
}

/// The whole command, with its launch and its files.
#[divan::bench(args = [1, 2], sample_count = 3, sample_size = 1)]
fn papers_ensemble_by_threads(threads: u32) {
    let out = tempfile::tempdir().unwrap();
    let status = Command::new(env!("CARGO_BIN_EXE_hadronbox"))
        .args([
            "run",
            "paper-hot",
            "--threads",
            &threads.to_string(),
            "--out",
        ])
        .arg(out.path())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .status();

    assert!(status.unwrap().success());
}

/// A new process that builds its tables and takes one step.
#[divan::bench(sample_count = 20, sample_size = 1)]
fn launch() {
    take_first_step("");
}

#[divan::bench(sample_count = 7, sample_size = 1)]
fn whole_gas_launch() {
    take_first_step(WHOLE_GAS);
}

fn take_first_step(scenario: &str) {
    let status = Command::new(env::current_exe().unwrap())
        .args([FIRST_STEP, scenario])
        .status();
    assert!(status.unwrap().success());
}

/// The memory that this process holds, in bytes. None on systems other than Linux.
fn resident_bytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmRSS:"))?;
    let kilobytes: f64 = line.trim().trim_end_matches(" kB").parse().ok()?;

    Some(1024.0 * kilobytes)
}

fn print_memory() {
    // The model's tables are built first, so that they are not counted.
    settled(64);
    let Some(before) = resident_bytes() else {
        return;
    };

    let mut simulation = settled(100_000);
    for time in [5.0, 20.0, 50.0] {
        simulation.advance_to(time);

        let count = simulation.particles().count();
        let each = (resident_bytes().unwrap() - before) / count as f64;
        println!("memory at {time} fm/c: {each:.0} bytes for each of {count} particles");
    }
}

/// The first flip of each switch is the slowest, since it builds new rules for the pairs.
fn print_whole_gas() {
    let scenario = Scenario::from_toml(WHOLE_GAS).unwrap();
    advanced(Simulation::new(&scenario, 0).unwrap(), 3000.0);

    for group in ["multi-particle", "annihilation", "strangeness", "elastic"] {
        print_switch_delay(
            &format!("the whole gas, {group}"),
            scenario.clone(),
            group,
            6,
        );
    }
    if let Some(bytes) = resident_bytes() {
        println!("memory after all that: {:.0} MB\n", bytes / 1e6);
    }
}

fn print_switch_delay(name: &str, scenario: Scenario, group: &str, flips: u32) {
    let mut delays = benchmarks::switch_delays(scenario, group, 1.0, flips).unwrap();
    delays.sort();

    let median = delays[delays.len() / 2];
    let longest = delays[delays.len() - 1];
    println!("from a switch to its snapshot, {name}: median {median:.0?}, longest {longest:.0?}");
}
