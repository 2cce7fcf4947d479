//! The timeline with its interventions, and the conserved quantities.

use bevy_egui::egui::{
    Align, Layout, Rect, RichText, Sense, Shape, Slider, Stroke, Ui, WidgetInfo, pos2, vec2,
};

use crate::live::Command;
use crate::viewer::desk::Desk;
use crate::viewer::plots::markers;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    ui.add_space(5.0);
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            drift(ui, desk);
            ui.separator();
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| slider(ui, desk));
        });
    });
    ui.add_space(2.0);
}

fn drift(ui: &mut Ui, desk: &Desk) {
    let drift = desk
        .now
        .twin
        .iter()
        .fold(desk.now.main.drift, |drift, twin| drift.worst(twin.drift));
    let charges = match (drift.baryon_number, drift.charge) {
        (0, 0) => "B, Q exact".into(),
        (baryons, charge) => format!("ΔB {baryons}, ΔQ {charge}"),
    };
    ui.label(RichText::new(format!("drift: E {:.0e}, p {:.0e}, {charges}", drift.energy, drift.momentum)).monospace().size(11.5).weak()).on_hover_text(
        "The largest change so far, in any box, of energy and of momentum (as fractions of the energy), of baryon number B \
         and of charge Q. What you put in yourself is not counted. Anything below 1e-12 is rounding.",
    );
}

fn slider(ui: &mut Ui, desk: &mut Desk) {
    let now = desk.now.clone();
    let [from, to] = [now.span[0], now.span[1].max(now.span[0] + 1e-3)];
    let label = now.busy.map_or("Timeline".into(), |(what, part)| {
        format!("{what} {:.0}%", 100.0 * part)
    });
    ui.add_sized(
        [96.0, 18.0],
        bevy_egui::egui::Label::new(RichText::new(label).weak()).truncate(),
    );
    ui.spacing_mut().slider_width = ui.available_width().max(20.0);
    let mut time = desk.scrub.unwrap_or(now.time);
    let slider = Slider::new(&mut time, from..=to)
        .show_value(false)
        .trailing_fill(true)
        .smart_aim(false);
    let response = ui.add(slider.clamping(bevy_egui::egui::SliderClamping::Edits));
    response.widget_info(|| WidgetInfo::slider(true, time, "Rewind"));
    if response.changed() {
        desk.scrub = Some(time);
        desk.send(Command::Pause);
        desk.send(Command::Seek(
            ((time * 100.0).round() / 100.0).clamp(from, now.span[1]),
        ));
    } else if !response.is_pointer_button_down_on() && desk.is_answered() {
        desk.scrub = None;
    }
    let rail = response
        .rect
        .shrink2(vec2(response.rect.height() / 2.5, 0.0));
    response.on_hover_text(
        "Drag back to any earlier time. Play on to see the same again, or change something and go on differently.",
    );
    for (index, (at, label)) in markers(&now)
        .into_iter()
        .filter(|(at, _)| *at <= to)
        .enumerate()
    {
        let tip = pos2(
            rail.left() + rail.width() * ((at - from) / (to - from)) as f32,
            rail.center().y - 3.0,
        );
        let corners = vec![tip, tip + vec2(-5.0, -9.0), tip + vec2(5.0, -9.0)];
        ui.painter().add(Shape::convex_polygon(
            corners,
            ui.visuals().warn_fg_color,
            Stroke::NONE,
        ));
        let area = Rect::from_center_size(tip - vec2(0.0, 5.0), vec2(12.0, 12.0));
        ui.interact(area, ui.id().with(("marker", index)), Sense::hover())
            .on_hover_text(format!("{label}, at {at:.1} fm/c"));
    }
}
