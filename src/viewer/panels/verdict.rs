//! The title, and whether the gas is in equilibrium.

use bevy_egui::egui::{Align, Label, Layout, RichText, Ui};

use crate::observables::Status;
use crate::viewer::desk::Desk;
use crate::viewer::theme;

pub fn show(ui: &mut Ui, desk: &Desk) {
    let (now, status) = (&desk.now, desk.now.status());
    let headline = match status {
        Status::Yes if now.scenario.is_none() => "In thermal equilibrium",
        Status::Yes => "In equilibrium",
        Status::No => "Not in equilibrium",
        Status::Steady => "Steady, but not in equilibrium",
        Status::TooFew => "Too few particles to tell",
        Status::Measuring => "Measuring",
    };
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let (colour, sign) = theme::status(ui, status);
            if !now.is_collision() {
                ui.label(
                    RichText::new(format!("{sign} {headline}"))
                        .heading()
                        .color(colour),
                );
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(Label::new(RichText::new(&now.title).heading()).truncate())
            });
        });
    });
    if now.is_collision() {
        return;
    }
    let (verdict, [from, to]) = (&now.main.averages.verdict, now.main.averages.span);
    let findings = [
        (
            "Thermal",
            &verdict.thermal,
            "Thermal equilibrium: all species have the same inverse slope, which is then the temperature.",
        ),
        (
            "Chemical",
            &verdict.chemical,
            "Chemical equilibrium: the densities are steady, and the pion fugacity is 1.",
        ),
        (
            "Balance",
            &verdict.balance,
            "Detailed balance: every reaction runs as often as its reverse.",
        ),
    ];
    for (name, finding, about) in
        findings
            .into_iter()
            .take(if now.scenario.is_some() { 3 } else { 2 })
    {
        let (colour, sign) = theme::status(ui, finding.status);
        let row = ui.horizontal(|ui| {
            ui.allocate_ui_with_layout(
                [160.0, 16.0].into(),
                Layout::left_to_right(Align::Center),
                |ui| {
                    ui.set_min_width(160.0);
                    ui.colored_label(colour, format!("{sign} {name}: {}", finding.status.word()));
                },
            );
            ui.add(Label::new(RichText::new(&finding.reason).weak()).truncate());
        });
        row.response.on_hover_text(format!(
            "{about} Measured from {from:.0} to {to:.0} fm/c, allowing for statistical errors and for the small size of the box."
        ));
    }
}
