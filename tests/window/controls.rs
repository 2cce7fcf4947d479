//! Clicks, drags and keys, as a teacher would use them.

use std::fs;
use std::time::{Duration, Instant};

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::driver::{Area, Desktop};
use crate::files::{count_pixels, frames, is_switch_blue, is_yellow, series};

#[test]
#[ignore = "needs a display"]
fn the_multi_particle_switch_stops_those_reactions_while_the_gas_goes_on() {
    // So hot that, left on, they would never stop.
    let mut desktop = Desktop::new();
    desktop.open("view --volume 216 --baryon-density 0.4 --energy-density 4 --events 8");
    desktop.play_past(2.0);

    desktop.click(&["Multi-particle production: on"]);
    let time = desktop.time();
    desktop.play_past(time + 10.0);
    desktop.click(&[
        "Plot:",
        "Reaction rates",
        "Menu of Reaction rates",
        "Save all its numbers",
    ]);
    desktop.click(&["File", "Save the run so far as a scenario"]);

    let scenario: toml::Table = toml::from_slice(&desktop.exported("scenario-1.toml")).unwrap();
    let switched = scenario["interventions"][0]["at"].as_float().unwrap();
    let rates = desktop.exported("reaction-rates-1.csv");
    let last_seen = |name| {
        series(&rates, name)
            .iter()
            .rfind(|point| point.y > 0.0)
            .unwrap()
            .x
    };

    assert!((switched - 1.0..=switched + 0.5).contains(&last_seen("NN → NN + nπ")));
    assert!(series(&rates, "NN → NN + nπ").last().unwrap().x > switched + 9.0);
    assert!(last_seen("Elastic") > switched + 9.0);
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

    // That is the Page Down key.
    desktop.press("Next Next");
    desktop.click(&["Answer"]);
    desktop.find("Temperature is the steepness");
    assert_eq!(desktop.time(), 220.0);
}

#[test]
#[ignore = "needs a display"]
fn a_rewind_a_what_if_and_the_exports() {
    let mut desktop = Desktop::new();
    desktop.open("view --volume 216 --events 6");
    desktop.press("bracketright bracketright");
    desktop.play_past(30.0);
    desktop.click(&["Pause"]);

    let end = desktop.time();
    drag_timeline_to_its_middle(&mut desktop);
    let middle = desktop.time();
    assert!((middle / end - 0.5).abs() < 0.05, "{middle} of {end}");

    desktop.click(&["Cool", "What if…", "+24 π", "Play"]);
    desktop.press("v");
    let recording_from = desktop.time();
    desktop.play_past(recording_from + 25.0);
    desktop.press("v space i");
    desktop.click(&["Menu of What if difference", "Save all its numbers"]);
    desktop.click(&["Menu of Densities", "Save all its numbers"]);
    desktop.click(&["File", "Save the run so far as a scenario"]);

    assert!(desktop.exported("picture-1.png").starts_with(b"\x89PNG"));
    check_added_pions(&desktop.exported("what-if-difference-1.csv"));
    check_clip(&desktop.exported("clip-1.gif"));
    check_that_the_scenario_repeats_the_densities(&desktop);
}

fn drag_timeline_to_its_middle(desktop: &mut Desktop) {
    let Area {
        left, top, right, ..
    } = desktop.find("Rewind");
    let height = top + 9;

    desktop.xdotool(&format!(
        "mousemove {} {height} sleep 0.3 mousedown 1",
        right - 9
    ));
    desktop.settle();
    desktop.xdotool(&format!("mousemove {} {height}", (left + right) / 2));
    desktop.settle();
    desktop.xdotool("mouseup 1");
}

fn check_added_pions(difference: &[u8]) {
    // Most of the new pions are inside resonances within 1 fm/c, so those count too.
    let pions_within = [
        ("π", 1.0),
        ("Δ", 1.0),
        ("N*, Δ*", 1.5),
        ("σ", 2.0),
        ("ρ", 2.0),
    ];
    let densities = pions_within.map(|(name, pions)| pions * series(difference, name)[1].y);

    let added = 216.0 * densities.iter().sum::<f64>();
    assert!((added - 24.0).abs() < 12.0, "{added} pions");
}

fn check_clip(clip: &[u8]) {
    let frames = frames(clip);
    assert!(frames.len() > 3);
    assert!(count_pixels(frames.last().unwrap(), is_yellow) > 300);

    // The large switch is there in the frames that drew only the scene, too.
    for frame in &frames {
        assert!(count_pixels(frame, is_switch_blue) > 2500);
    }
}

fn check_that_the_scenario_repeats_the_densities(desktop: &Desktop) {
    /// The column of the pions' density in `timeline.csv`.
    const PIONS: usize = 7;

    desktop.exported("scenario-1.toml");
    let mut run =
        desktop.hadronbox("run hadronbox-exports/scenario-1.toml --every 0.5 --out repeated");
    assert!(run.output().unwrap().status.success());

    let timeline = fs::read_to_string(desktop.path("repeated/timeline.csv")).unwrap();
    let shown = series(&desktop.exported("densities-1.csv"), "π");
    assert!(shown.len() > 60);

    for (point, row) in shown.iter().zip(timeline.lines().skip(1)) {
        let repeated: f64 = row.split(',').nth(PIONS).unwrap().parse().unwrap();
        assert_eq!(point.y, repeated);
    }
}

#[test]
#[ignore = "needs a display"]
fn a_digit_is_whole_the_first_time_that_it_is_drawn() {
    let mut desktop = Desktop::new();
    desktop.open("view elastic");
    desktop.press("p v");
    let recording_from = desktop.time();
    desktop.play_past(recording_from + 12.0);
    desktop.press("v");

    let Area {
        left, top, bottom, ..
    } = desktop.find("t = ");
    for frame in frames(&desktop.exported("clip-1.gif")).iter().skip(1) {
        let width = usize::from(frame.width);
        let scaled = |pixels: i64| pixels as usize * width / 1280;
        let is_dark = |x: &usize| {
            (scaled(top)..scaled(bottom)).any(|y| frame.buffer[4 * (y * width + x)] < 170)
        };

        // A space leaves 12 pixels, and a missing digit beside it 24.
        let dark_columns: Vec<usize> = (scaled(left)..scaled(left + 125)).filter(is_dark).collect();
        let widest_gap = dark_columns
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .max()
            .unwrap();
        assert!(widest_gap < scaled(18), "{widest_gap}");
    }
}

#[test]
#[ignore = "needs a display"]
fn a_tooltip_goes_when_the_pointer_leaves_the_window() {
    const TOOLTIP: &str = "Each species' spectrum";
    let mut desktop = Desktop::new();
    desktop.open("view elastic");

    let Area { left, top, .. } = desktop.find("Inverse slopes");
    desktop.xdotool(&format!(
        "mousemove {} {} sleep 0.2 mousemove_relative 1 0",
        left + 9,
        top + 5
    ));
    desktop.find(TOOLTIP);

    desktop.xdotool("mousemove 1500 900");
    desktop.wait("the tooltip going", |state| {
        !state.to_string().contains(TOOLTIP)
    });
}

#[test]
#[ignore = "needs a display"]
fn a_minute_of_random_input_ends_with_a_live_window() {
    const KEYS: [&str; 22] = [
        "a", "l", "space", "period", "comma", "n", "r", "m", "w", "h", "c", "f", "x", "k", "t",
        "g", "b", "p", "F1", "Escape", "Left", "4",
    ];
    const SIZES: [[u32; 2]; 6] = [
        [1280, 720],
        [1280, 720],
        [1900, 1000],
        [700, 400],
        [200, 900],
        [20, 20],
    ];

    let mut desktop = Desktop::new();
    desktop.open("view --volume 216 --events 4");

    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut size = SIZES[0];
    let end = Instant::now() + Duration::from_secs(60);

    while Instant::now() < end {
        let here = move_somewhere(size, &mut random);
        let there = move_somewhere(size, &mut random);

        desktop.xdotool(&match random.random_range(0..20) {
            0 => {
                size = *SIZES.choose(&mut random).unwrap();
                resize(size)
            }
            1..4 => format!("{here} mousedown 1 sleep 0.05 {there} sleep 0.05 mouseup 1"),
            // Buttons 4 and 5 are the wheel.
            4 => format!(
                "{here} click --repeat 5 --delay 5 {}",
                random.random_range(4..6)
            ),
            5..11 => format!("key {}", KEYS.choose(&mut random).unwrap()),
            _ => format!("{here} sleep 0.05 click 1"),
        });
    }

    desktop.xdotool(&format!("{} key Escape Escape", resize(SIZES[0])));
    let state = desktop.settle();
    assert!(state["particles"].as_u64() > Some(0));
    assert!(!state.to_string().contains("simulation failed"));
}

fn move_somewhere([width, height]: [u32; 2], random: &mut Xoshiro256PlusPlus) -> String {
    format!(
        "mousemove {} {}",
        random.random_range(0..width),
        random.random_range(0..height)
    )
}

fn resize([width, height]: [u32; 2]) -> String {
    format!("search --name ^hadronbox$ windowsize {width} {height}")
}

#[test]
#[ignore = "needs a display"]
fn a_copied_link_opens_by_a_quick_ctrl_v() {
    let mut desktop = Desktop::new();
    desktop.open("view --volume 216 --events 2");
    desktop.play_past(1.0);
    desktop.press("m space");

    let copied_at = desktop.time();
    desktop.click(&["File", "Copy link"]);
    desktop.press("r");
    desktop.find("Multi-particle production: on");

    desktop.press("--delay 0 ctrl+v");
    desktop.wait("the link's moment", |state| {
        state["t_fm"] == copied_at && state["playing"] == false
    });
}
