//! Play, pause, step, restart and speed; the time and the temperature.

use bevy_egui::egui::{Button, Response, RichText, Slider, Ui, WidgetInfo, WidgetType, vec2};

use crate::live::Command;
use crate::observables::MELTING_TEMPERATURE;
use crate::viewer::desk::{Desk, SPEEDS};

fn icon(ui: &mut Ui, symbol: &str, name: &str, hint: &str) -> Response {
    let response = ui.add(Button::new(RichText::new(symbol).size(16.0)).min_size(vec2(32.0, 22.0)));
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, name));
    response.on_hover_text(format!("{name} {hint}"))
}

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    if icon(ui, "⏮", "Restart", "(R)").clicked() {
        desk.restart();
    }
    let (symbol, name) = if desk.now.playing {
        ("⏸", "Pause")
    } else {
        ("⏵", "Play")
    };
    if icon(ui, symbol, name, "(space)").clicked() {
        desk.play_or_pause();
    }
    if icon(ui, "⏭", "Step", "by 0.5 fm/c (.)").clicked() {
        desk.send(Command::Step);
    }
    ui.spacing_mut().slider_width = 80.0;
    let mut speed = desk.speed;
    let slider = ui.add(
        Slider::new(&mut speed, SPEEDS)
            .logarithmic(true)
            .show_value(false),
    );
    slider.widget_info(|| WidgetInfo::slider(true, speed, "Speed"));
    if slider
        .on_hover_text("Speed: how much simulated time passes in one second. It changes no result.")
        .changed()
    {
        desk.set_speed(speed);
    }
    let lagging = desk.now.playing && desk.now.speed < 0.85 * desk.speed;
    let shown = if lagging { desk.now.speed } else { desk.speed };
    let text = RichText::new(format!(
        "{shown:.*} fm/c per s",
        usize::from(shown < 9.95) + usize::from(shown < 0.995)
    ));
    fixed(
        ui,
        96.0,
        if lagging {
            text.color(ui.visuals().warn_fg_color)
        } else {
            text
        },
    )
    .on_hover_text(if lagging {
        "As fast as this computer goes. Fewer or smaller boxes run faster."
    } else {
        "The speed of playback"
    });
    ui.separator();
    readings(ui, desk);
    if desk.exports.clip.is_some()
        && ui
            .button(RichText::new("⏺ End the clip").color(ui.visuals().error_fg_color))
            .clicked()
    {
        desk.toggle_clip();
    }
}

/// A label that keeps its width while its digits change.
fn fixed(ui: &mut Ui, width: f32, text: RichText) -> Response {
    let label = |ui: &mut Ui| {
        ui.set_min_width(width);
        ui.add(bevy_egui::egui::Label::new(text).extend())
    };
    ui.allocate_ui_with_layout(
        vec2(width, 22.0),
        bevy_egui::egui::Layout::left_to_right(bevy_egui::egui::Align::Center),
        label,
    )
    .inner
}

pub fn readings(ui: &mut Ui, desk: &Desk) {
    let now = &desk.now;
    fixed(
        ui,
        118.0,
        RichText::new(format!("t = {:.1} fm/c", now.time)).heading(),
    )
    .on_hover_text("1 fm/c is the time in which light crosses a femtometre: 3.3 × 10⁻²⁴ s.");
    if now.is_collision() {
        return;
    }
    let temperature = now.main.latest.temperature;
    let text = temperature.map_or("T: too few particles".into(), |value| {
        format!("T = {:.1} MeV", value.scaled(1e3))
    });
    fixed(ui, 168.0, RichText::new(text).heading()).on_hover_text(format!(
        "The mean of the inverse slopes of N, Δ, π and ρ, each weighted by its precision, in {} boxes at this moment. \
         It is a true temperature only once they agree. 100 MeV is 1.2 × 10¹² K.",
        now.boxes
    ));
    if temperature.is_some_and(|temperature| temperature.value > MELTING_TEMPERATURE) {
        let text = if ui.available_size_before_wrap().x > 190.0 {
            "⚠ real matter melts at 160 MeV"
        } else {
            "⚠"
        };
        ui.label(RichText::new(text).small().color(ui.visuals().warn_fg_color)).on_hover_text(
            "Above about 160 MeV, real matter melts into quarks and gluons, and antibaryons and strange hadrons matter. \
             This model stays a gas of its 18 species at any temperature.",
        );
    }
}
