//! The real window. These need Xvfb, xdotool and a Vulkan driver, which `.ci/run` installs:
//!
//! ```text
//! cargo test --release --test window -- --ignored --test-threads 1
//! ```

mod driver;

use std::time::{Duration, Instant};

use driver::Desktop;
use rand::{RngExt, SeedableRng};

/// The (x, y) of one series of an exported table.
fn series(table: &[u8], name: &str) -> Vec<(f64, f64)> {
    let rows: Vec<(String, f64, f64, f64)> = csv::Reader::from_reader(table)
        .deserialize()
        .map(Result::unwrap)
        .collect();
    rows.into_iter()
        .filter(|row| row.0 == name)
        .map(|row| (row.1, row.2))
        .collect()
}

fn frames(bytes: &[u8]) -> Vec<gif::Frame<'static>> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    options
        .read_info(bytes)
        .unwrap()
        .into_iter()
        .map(Result::unwrap)
        .collect()
}

/// How many pixels of each of a GIF's frames are `wanted`.
fn pixels_in_gif(bytes: &[u8], wanted: fn(&[u8]) -> bool) -> Vec<usize> {
    frames(bytes)
        .iter()
        .map(|frame| frame.buffer.chunks(4).filter(|pixel| wanted(pixel)).count())
        .collect()
}

/// How many pixels of a GIF's last frame have about the pions' yellow, and how many frames it has.
fn yellow_in_gif(bytes: &[u8]) -> (usize, usize) {
    let counts = pixels_in_gif(bytes, |pixel| {
        pixel[0] > 190 && pixel[1] > 170 && pixel[2] < 120
    });
    (*counts.last().unwrap(), counts.len())
}

#[test]
#[ignore = "needs a display"]
fn the_multi_particle_switch_stops_those_reactions_while_the_gas_goes_on() {
    let mut desktop = Desktop::new();
    // So hot that, left on, they would never stop.
    desktop.open("view --volume 216 --baryon-density 0.4 --energy-density 4 --events 8");
    desktop.play_past(2.0);
    desktop.click(&["Multi-particle production: on"]);
    let switched = desktop.time();
    desktop.play_past(switched + 10.0);
    desktop.click(&[
        "Plot:",
        "Reaction rates",
        "Reaction rates as CSV",
        "File",
        "Save the run so far as a scenario",
    ]);
    let (rates, scenario) = (
        desktop.exported("reaction-rates-1.csv"),
        desktop.exported("scenario-1.toml"),
    );
    let at = String::from_utf8(scenario)
        .unwrap()
        .parse::<toml::Table>()
        .unwrap()["interventions"][0]["at"]
        .as_float()
        .unwrap();
    let last = |name| series(&rates, name).last().unwrap().0;
    assert!((at - 1.0..=at + 0.5).contains(&last("NN → NN + nπ")) && last("Elastic") > at + 9.0);
}

#[test]
#[ignore = "needs a display"]
fn a_lesson_runs_to_its_answer() {
    let mut desktop = Desktop::new();
    desktop.open("");
    desktop.click(&["Lessons", "What temperature is"]);
    assert_eq!(desktop.time(), 0.0);
    desktop.click(&["Start"]);
    desktop.find("✔ thermal equilibrium: no");
    desktop.click(&["Next"]);
    desktop.find("✔ thermal equilibrium: yes");
    desktop.press("Next Next");
    desktop.click(&["Answer"]);
    desktop.find("Temperature is the steepness");
    assert_eq!(desktop.time(), 140.0);
}

#[test]
#[ignore = "needs a display"]
fn a_rewind_a_what_if_and_the_exports() {
    let mut desktop = Desktop::new();
    desktop.open("view --volume 216 --events 6");
    desktop.press("bracketright bracketright");
    desktop.play_past(30.0);
    desktop.click(&["Pause"]);
    let (end, [left, top, right, _]) = (desktop.time(), desktop.find("Rewind"));
    desktop.xdotool(&format!(
        "mousemove {} {} sleep 0.3 mousedown 1 sleep 0.3 mousemove {} {1} sleep 0.3 mouseup 1",
        right - 9,
        top + 9,
        (left + right) / 2
    ));
    let middle = desktop.time();
    assert!((middle / end - 0.5).abs() < 0.05, "{middle} of {end}");
    desktop.click(&["Cool", "What if…", "+24 π", "Play"]);
    desktop.press("v");
    desktop.play_past(middle + 25.0);
    desktop.press("v space i");
    desktop.click(&[
        "What if difference as CSV",
        "Densities as CSV",
        "File",
        "Save the run so far as a scenario",
    ]);
    // Most of the new pions are inside resonances within 1 fm/c, so those count too.
    let difference = desktop.exported("what-if-difference-1.csv");
    let pions_within = [
        ("π", 1.0),
        ("Δ", 1.0),
        ("N*, Δ*", 1.5),
        ("σ", 2.0),
        ("ρ", 2.0),
    ];
    let added: f64 = pions_within
        .iter()
        .map(|(name, pions)| pions * series(&difference, name)[1].1 * 216.0)
        .sum();
    assert!((added - 24.0).abs() < 12.0, "{added} pions");
    assert!(desktop.exported("picture-1.png").starts_with(b"\x89PNG"));
    let (yellow, frames) = yellow_in_gif(&desktop.exported("clip-1.gif"));
    assert!(yellow > 300 && frames > 3, "{yellow} {frames}");
    // The large switch is there in the frames that drew only the stage, too.
    let switch = pixels_in_gif(&desktop.exported("clip-1.gif"), |pixel| {
        pixel[0] < 25 && pixel[2] > pixel[1] + 20 && pixel[1] > 75
    });
    assert!(switch.iter().all(|count| *count > 2500), "{switch:?}");

    assert!(
        desktop
            .hadronbox("run hadronbox-exports/scenario-1.toml --every 0.5 --out repeated")
            .output()
            .unwrap()
            .status
            .success()
    );
    let timeline = std::fs::read_to_string(desktop.path("repeated/timeline.csv")).unwrap();
    let repeated = timeline
        .lines()
        .skip(1)
        .map(|row| row.split(',').nth(7).unwrap().parse::<f64>().unwrap());
    let shown = series(&desktop.exported("densities-1.csv"), "π");
    assert!(
        shown.len() > 60
            && shown
                .iter()
                .zip(repeated)
                .all(|((_, shown), repeated)| *shown == repeated)
    );
}

#[test]
#[ignore = "needs a display"]
fn a_digit_is_whole_the_first_time_that_it_is_drawn() {
    let mut desktop = Desktop::new();
    desktop.open("view elastic");
    desktop.press("p v");
    desktop.play_past(12.0);
    desktop.press("v");
    let [left, top, _, bottom] = desktop.find("t = ");
    for frame in frames(&desktop.exported("clip-1.gif")).iter().skip(1) {
        let scaled = |pixels: i64| pixels as usize * usize::from(frame.width) / 1280;
        let is_inked = |x| {
            (scaled(top)..scaled(bottom))
                .any(|y| frame.buffer[4 * (y * usize::from(frame.width) + x)] < 170)
        };
        let inked: Vec<usize> = (scaled(left)..scaled(left + 125))
            .filter(|x| is_inked(*x))
            .collect();
        let widest_gap = inked
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .max()
            .unwrap();
        // A space leaves 12 pixels, and a missing digit beside it 24.
        assert!(widest_gap < scaled(18), "{widest_gap}");
    }
}

#[test]
#[ignore = "needs a display"]
fn a_tooltip_goes_when_the_pointer_leaves_the_window() {
    let mut desktop = Desktop::new();
    desktop.open("view elastic");
    let [left, top, ..] = desktop.find("Inverse slopes");
    desktop.xdotool(&format!(
        "mousemove {} {} sleep 0.2 mousemove_relative 1 0",
        left + 9,
        top + 5
    ));
    desktop.find("Each species' spectrum");
    desktop.xdotool("mousemove 1500 900");
    desktop.wait("the tooltip going", |state| {
        !state.to_string().contains("Each species' spectrum")
    });
}

#[test]
#[ignore = "needs a display"]
fn after_a_kill_the_next_start_offers_the_run() {
    let mut desktop = Desktop::new();
    desktop.open("view paper-cool --events 10");
    let kept = desktop.path("hadronbox/current.hadronbox");
    desktop.wait("the run being kept", |_| kept.exists());
    desktop.open("view elastic");
    desktop.click(&["Continue it"]);
    desktop.find("The paper's cool ensemble");
    assert!(desktop.time() > 0.0);
}

#[test]
#[ignore = "needs a display"]
fn a_minute_of_random_input_ends_with_a_live_window() {
    let (mut desktop, mut random) = (
        Desktop::new(),
        rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1),
    );
    desktop.open("view --volume 216 --events 4");
    let (end, mut size) = (Instant::now() + Duration::from_secs(60), [1280, 720]);
    while Instant::now() < end {
        let [here, there] = [(); 2].map(|()| {
            format!(
                "mousemove {} {}",
                random.random_range(0..size[0]),
                random.random_range(0..size[1])
            )
        });
        let keys = [
            "space", "period", "comma", "n", "r", "m", "w", "h", "c", "f", "x", "k", "t", "g", "b",
            "p", "F1", "Escape", "Left", "4",
        ];
        desktop.xdotool(&match random.random_range(0..20) {
            0 => {
                size = [
                    [1280, 720],
                    [1280, 720],
                    [1900, 1000],
                    [700, 400],
                    [200, 900],
                    [20, 20],
                ][random.random_range(0..6)];
                format!(
                    "search --name ^hadronbox$ windowsize {} {}",
                    size[0], size[1]
                )
            }
            1..4 => format!("{here} mousedown 1 sleep 0.05 {there} sleep 0.05 mouseup 1"),
            4 => format!(
                "{here} click --repeat 5 --delay 5 {}",
                random.random_range(4..6)
            ),
            5..11 => format!("key {}", keys[random.random_range(0..keys.len())]),
            _ => format!("{here} sleep 0.05 click 1"),
        });
    }
    desktop.xdotool("search --name ^hadronbox$ windowsize 1280 720 key Escape Escape");
    let state = desktop.settle();
    assert!(
        state["particles"].as_u64() > Some(0) && !state.to_string().contains("simulation failed")
    );
}

#[test]
#[ignore = "needs a graphics driver"]
fn render_needs_no_display_and_a_missing_driver_or_display_is_explained() {
    let mut desktop = Desktop::new();
    for line in [
        "run --until 9 --write particles --out run",
        "render --from 8 --until 9 --out a.gif",
        "render run/particles.oscar --until 9 --plots --out b.png",
    ] {
        assert!(
            desktop
                .hadronbox(line)
                .env_remove("DISPLAY")
                .output()
                .unwrap()
                .status
                .success(),
            "{line}"
        );
    }
    let (yellow, frames) = yellow_in_gif(&std::fs::read(desktop.path("a.gif")).unwrap());
    assert!(
        yellow > 1000 && frames == 8 && desktop.path("b.png").metadata().unwrap().len() > 50_000,
        "{yellow} {frames}"
    );
    for (name, value, words) in [
        ("VK_ICD_FILENAMES", "none", "mesa-vulkan-drivers"),
        ("DISPLAY", "not a display", "cannot open a window"),
    ] {
        let output = desktop.hadronbox("").env(name, value).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(1)
                && message.contains(words)
                && !message.contains("panicked"),
            "{message}"
        );
    }
    desktop.open("view run/particles.oscar --volume 1000");
    desktop.play_past(9.0);
    desktop.find("particles.oscar (1000 fm³)");
}
