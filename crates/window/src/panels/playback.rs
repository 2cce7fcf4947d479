//! Restart, play, pause, step and speed.

use bevy_egui::egui::{Button, RichText, Slider, Ui, WidgetInfo, WidgetType, vec2};
use hadronbox_core::live::{Command, TICK};

use crate::access::Accessible;
use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::state::{SPEEDS, WindowState};
use crate::widgets::{make_room, steady_label};

/// The computer lags if it achieves less than this share of the speed that is asked for.
const LAGGING: f64 = 0.85;

/// In points.
const SLIDER_WIDTH: f32 = 80.0;

/// Three buttons, the speed's slider, and its value.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    restart_button(ui, state);
    play_button(ui, state);
    step_and_speed(ui, state);
}

/// The controls of playback, without the button that plays.
pub fn all_but_play(ui: &mut Ui, state: &mut WindowState) {
    restart_button(ui, state);
    step_and_speed(ui, state);
}

fn restart_button(ui: &mut Ui, state: &mut WindowState) {
    if icon_button(
        ui,
        "⏮",
        say!("player-restart"),
        &with_key(say!("player-restart"), "R"),
    ) {
        state.restart();
    }
}

/// Play, or Pause.
pub fn play_button(ui: &mut Ui, state: &mut WindowState) {
    let is_toggled = if state.snapshot.playing {
        icon_button(
            ui,
            "⏸",
            say!("player-pause"),
            &with_key(say!("player-pause"), "␣"),
        )
    } else {
        icon_button(
            ui,
            "⏵",
            say!("player-play"),
            &with_key(say!("player-play"), "␣"),
        )
    };
    if is_toggled {
        state.play_or_pause();
    }
}

fn step_and_speed(ui: &mut Ui, state: &mut WindowState) {
    if icon_button(
        ui,
        "⏭",
        say!("player-step"),
        &say!("player-step-about", time = digits!("{TICK}")),
    ) {
        state.send(Command::Step);
    }

    speed_slider(ui, state);
    speed_label(ui, state);
}

/// It is there only while there is something to undo.
pub fn undo_button(ui: &mut Ui, state: &mut WindowState) {
    let change = state.snapshot.standing.undo.as_ref();

    if change.is_some_and(|change| {
        icon_button(
            ui,
            "↶",
            say!("player-undo"),
            &say!("player-undo-about", change = retell(change)),
        )
    }) {
        state.send(Command::Undo);
    }
}

/// It is there only while there is something to redo.
pub fn redo_button(ui: &mut Ui, state: &mut WindowState) {
    let change = state.snapshot.standing.redo.as_ref();

    if change.is_some_and(|change| {
        icon_button(
            ui,
            "↷",
            say!("player-redo"),
            &say!("player-redo-about", change = retell(change)),
        )
    }) {
        state.send(Command::Redo);
    }
}

fn with_key(name: &str, key: &str) -> String {
    format!("{name} ({key})")
}

/// Returns whether it was clicked.
fn icon_button(ui: &mut Ui, symbol: &str, name: &str, about: &str) -> bool {
    let button = ui.add(Button::new(RichText::new(symbol).size(16.0)).min_size(vec2(32.0, 22.0)));
    button.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, name));
    button.explain(about).clicked()
}

fn speed_slider(ui: &mut Ui, state: &mut WindowState) {
    let mut speed = state.speed;
    ui.spacing_mut().slider_width = SLIDER_WIDTH;
    make_room(ui, SLIDER_WIDTH);

    let slider = ui.add(
        Slider::new(&mut speed, SPEEDS)
            .logarithmic(true)
            .show_value(false),
    );
    slider.widget_info(|| WidgetInfo::slider(true, speed, say!("player-speed")));

    let about = say!("player-speed-about");
    if slider
        .valued(|| speed_text(speed).text().into())
        .explain(about)
        .changed()
    {
        state.set_speed(speed);
    }
}

fn speed_label(ui: &mut Ui, state: &WindowState) {
    const SIZE: [f32; 2] = [96.0, 22.0];
    let achieved = state.snapshot.speed;

    if state.snapshot.playing && achieved < LAGGING * state.speed {
        let text = speed_text(achieved).color(ui.visuals().warn_fg_color);
        steady_label(ui, SIZE, text).explain(say!("player-lagging"));
    } else {
        steady_label(ui, SIZE, speed_text(state.speed)).explain(say!("player-speed-label-about"));
    }
}

fn speed_text(speed: f64) -> RichText {
    let decimals = match speed {
        ..0.995 => 2,
        ..9.95 => 1,
        _ => 0,
    };
    RichText::new(say!(
        "player-speed-value",
        speed = digits!("{speed:.decimals$}")
    ))
}
