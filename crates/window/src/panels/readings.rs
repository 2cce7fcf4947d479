//! The time and the temperature.

use bevy_egui::egui::{RichText, Ui};
use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::MELTING_TEMPERATURE;
use hadronbox_engine::reactions::Physics;

use crate::explain::Explain;
use crate::language::{digits, listed, retell, say};
use crate::widgets::steady_label;
use crate::words::rough_temperature;

/// What the two readings and the warning about melting need of the line, in points.
const TIME_WIDTH: f32 = 118.0;
const TEMPERATURE_WIDTH: f32 = 168.0;
const WARNING_WIDTH: f32 = 190.0;
const SHORT_WARNING_WIDTH: f32 = 50.0;
const HEADING_SIZE: f32 = 16.5;

/// A nuclear collision has the temperature of its central cell.
pub fn show(ui: &mut Ui, snapshot: &Snapshot) {
    // In a line that cannot wrap, the two shrink to fit.
    let room = if ui.layout().main_wrap {
        f32::INFINITY
    } else {
        ui.available_width()
    };
    let scale = ((room - 8.0) / (TIME_WIDTH + TEMPERATURE_WIDTH)).clamp(0.5, 1.0);
    let size = (2.0 * scale * HEADING_SIZE).floor() / 2.0;

    let time = RichText::new(digits!("t = {:.1} fm/c", snapshot.time)).size(size);
    steady_label(ui, [scale * TIME_WIDTH, 22.0], time).explain(say!("reading-time-about"));

    let temperature = rough_temperature(snapshot);

    let text = match snapshot.temperature_text() {
        _ if snapshot.is_collision() => match temperature {
            Some(it) => digits!("T ≈ {:.0} MeV", 1e3 * it.value),
            None => say!("reading-cell-none").into(),
        },
        Some(number) if snapshot.is_thermal() => digits!("T = {number} MeV"),
        Some(number) if temperature.is_some() => digits!("T ≈ {number} MeV"),
        Some(_) => say!("reading-no-temperature").into(),
        None => say!("reading-too-few").into(),
    };
    let is_molten = temperature.is_some_and(|it| it.value > MELTING_TEMPERATURE);
    let mut about = about_temperature(snapshot);
    if is_molten {
        about = format!("{about}\n\n{}", about_melting(&snapshot.physics));
    }

    steady_label(
        ui,
        [scale * TEMPERATURE_WIDTH, 22.0],
        RichText::new(text).size(size),
    )
    .explain(about);

    if is_molten {
        melting_warning(ui, &snapshot.physics);
    }
}

fn about_temperature(snapshot: &Snapshot) -> String {
    let families = snapshot.physics.families();
    let thermometers = families.thermometers().iter();
    let species = listed(thermometers.map(|id| retell(&families[*id].symbol)));
    let boxes = snapshot.boxes;

    if snapshot.is_collision() {
        say!("reading-cell-about", species = species)
    } else if snapshot.is_temperature_averaged() {
        let [from, to] = snapshot.main.averages.span.map(|time| digits!("{time:.0}"));
        say!(
            "reading-temperature-averaged",
            species = species,
            boxes = boxes,
            from = from,
            to = to
        )
    } else {
        say!("reading-temperature-now", species = species, boxes = boxes)
    }
}

/// It takes only the room that is left, and a sign without words is none.
fn melting_warning(ui: &mut Ui, physics: &Physics) {
    let text = match ui.available_size_before_wrap().x {
        WARNING_WIDTH.. => say!(
            "reading-melts",
            temperature = digits!("{:.0}", 1e3 * MELTING_TEMPERATURE)
        ),
        SHORT_WARNING_WIDTH.. => say!("reading-melts-short").into(),
        _ => return,
    };

    let text = RichText::new(text)
        .small()
        .color(ui.visuals().warn_fg_color);
    ui.label(text).explain(about_melting(physics));
}

fn about_melting(physics: &Physics) -> String {
    let species = physics
        .hadrons
        .species
        .indices()
        .filter(|id| physics.has_species(*id))
        .count();

    let temperature = digits!("{:.0}", 1e3 * MELTING_TEMPERATURE);
    say!(
        "reading-melts-about",
        temperature = temperature,
        count = species
    )
}
