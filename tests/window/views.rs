//! Each way to see the gas, worked with the pointer.

use std::fs;

use serde_json::Value;

use crate::driver::{Area, Desktop};
use crate::files::series;

const SMALL_BOXES: &str = "view --volume 216 --events 6 --start thermal";

fn shows(state: &Value, text: &str) -> bool {
    state["widgets"].to_string().contains(text)
}

#[test]
#[ignore = "needs a display"]
fn the_first_start_is_simple_and_the_next_remembers_the_controls() {
    let mut desktop = Desktop::new();
    fs::remove_file(desktop.path("hadronbox/preferences.toml")).unwrap();
    desktop.open("");
    desktop.play_past(0.5);
    desktop.find("What temperature is");
    desktop.find("Multi-particle production: on");
    assert!(!shows(&desktop.settle(), "Unfold Elastic"));

    desktop.click(&["All controls"]);
    desktop.find("Unfold Elastic");
    desktop.open(SMALL_BOXES);
    desktop.find("Unfold Elastic");
}

#[test]
#[ignore = "needs a display"]
fn a_flash_opens_a_close_up_and_so_does_the_menu() {
    let mut desktop = Desktop::new();
    desktop.open(SMALL_BOXES);
    desktop.play_past(2.0);
    desktop.press("space n");

    let state = desktop.wait("a reaction", |state| shows(state, "Just now"));
    let flashes = desktop.settle()["flashes"].as_array().unwrap().clone();
    let flash = flashes.last().unwrap();
    desktop.xdotool(&format!(
        "mousemove {} {} sleep 0.3 click 1",
        flash[0], flash[1]
    ));
    let close = desktop.wait("the whole reaction", |state| state["close_up_fm"] == 1.5);
    assert!(shows(&close, "Energy (MeV)") && close["sprites"].as_u64() < state["sprites"].as_u64());

    desktop.click(&["Back to the gas", "Close-up", "R → Nπ"]);
    let next = desktop.wait("a decay", |state| state["close_up_fm"].is_number());
    assert!(next["t_fm"].as_f64() > state["t_fm"].as_f64() && shows(&next, "π"));
}

#[test]
#[ignore = "needs a display"]
fn the_map_switches_a_direction_and_leads_to_a_card() {
    let mut desktop = Desktop::new();
    desktop.open(SMALL_BOXES);
    desktop.click(&["Reaction map", "N + π → Δ"]);
    desktop.find("N + π → Δ: 0 per fm/c");
    desktop.find("⚠ No balance: N π → Δ is off");

    desktop.click(&["Node N*, Δ*", "Node N(1520)", "Hadron: ", "ρ⁰"]);
    desktop.find("always into π");
    desktop.click(&["Menu of Cross section", "Save all its numbers"]);

    // Two pions collide most readily at the mass of the ρ.
    let curve = series(&desktop.exported("cross-section-1.csv"), "σ");
    let peak = curve.iter().max_by(|a, b| a.y.total_cmp(&b.y)).unwrap();
    assert!((peak.x - 0.775).abs() < 0.03, "{}", peak.x);
}

#[test]
#[ignore = "needs a display"]
fn two_halves_mix_in_a_slice_and_beside_their_twin() {
    let mut desktop = Desktop::new();
    desktop.open("view baryons-left --volume 4096 --events 16");
    desktop.press("bracketright bracketright");
    desktop.wait("both constants", |state| {
        let labels = state["widgets"].as_array().unwrap().iter();
        labels
            .filter_map(|it| it["label"].as_str())
            .any(|it| it.starts_with("D from") && it.matches('±').count() == 2)
    });

    let sprites = |desktop: &mut Desktop| desktop.settle()["sprites"].as_f64().unwrap();
    let whole = sprites(&mut desktop);
    desktop.click(&["What if…", "heat × 1.25"]);
    desktop.find("What if: heat");
    assert!(sprites(&mut desktop) > 1.8 * whole);

    desktop.click(&["Twin", "Slice"]);
    assert!(sprites(&mut desktop) < 0.35 * whole);
}

#[test]
#[ignore = "needs a display"]
fn a_plot_fills_the_window_zooms_pans_and_is_saved_as_it_is_shown() {
    let mut desktop = Desktop::new();
    desktop.open(SMALL_BOXES);
    desktop.play_past(6.0);
    desktop.click(&["Pause", "Enlarge Densities"]);

    let Area { left, right, .. } = desktop.find("Curves of Densities");
    assert!(right - left > 1100);

    let mut drawings = Vec::new();
    let mut save = |desktop: &mut Desktop| {
        desktop.click(&["Menu of Densities", "Save the picture"]);
        let drawing = desktop.exported(&format!("densities-{}.svg", drawings.len() + 1));
        assert!(drawing.starts_with(b"<svg") && !drawings.contains(&drawing));
        drawings.push(drawing);
    };
    save(&mut desktop);

    desktop.xdotool("mousemove 400 300 sleep 0.3 click --repeat 4 4 sleep 1");
    desktop.find("Unzoom");
    save(&mut desktop);

    for step in [
        "mousemove 400 300",
        "mousedown 1",
        "mousemove 420 300",
        "mousemove 500 340",
        "mouseup 1",
    ] {
        desktop.xdotool(step);
        desktop.settle();
    }
    save(&mut desktop);

    desktop.click(&["Menu of Densities", "Logarithmic scale"]);
    save(&mut desktop);

    desktop.click(&[
        "Menu of Densities",
        "Divide by the free gas",
        "Menu of Densities over",
        "Save all its numbers",
    ]);
    let ratios = series(&desktop.exported("densities-over-the-free-gas-1.csv"), "π");
    assert!((ratios[0].y - 1.0).abs() < 0.05);
}

#[test]
#[ignore = "needs a display"]
fn a_projected_lesson_leaves_room_for_the_box_and_waits_for_the_class() {
    let mut desktop = Desktop::new();
    desktop.open("view mixing");
    desktop.press("b p");

    // The cube fits into a square.
    let Area {
        left,
        top,
        right,
        bottom,
    } = desktop.find("The box");
    let square = (right - left).min(bottom - top).pow(2);
    assert!(square > 1280 * 720 / 7, "{square}");

    desktop.find("Your turn");
    assert_eq!(desktop.time(), 0.0);
    desktop.click(&["Show a slice"]);
    desktop.play_past(4.0);
    desktop.click(&["Next", "About halfway"]);
    desktop.find("✔ As you predicted");
}
