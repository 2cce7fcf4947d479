//! The equation of state: the free gas, the present point, and the scanned ones.

use bevy_egui::egui::Ui;

use crate::charts::{Chart, Colour, Style};
use crate::live::Plan;
use crate::reactions::Model;
use crate::studies::paper;
use crate::viewer::desk::Desk;

pub fn chart(desk: &mut Desk) -> Chart {
    let (now, mut chart) = (
        desk.now.clone(),
        Chart::new("Equation of state", "ε (GeV/fm³)", "T (MeV)"),
    );
    let (latest, model) = (
        &now.main.latest,
        now.scenario
            .as_ref()
            .map_or(Model::UrasimaB, |scenario| scenario.model),
    );
    let right = (1.2 * latest.energy_density).max(0.95);
    let in_mev = |curve: Vec<(f64, f64)>| {
        curve
            .into_iter()
            .filter(|point| point.0 < 1.6 * right)
            .map(|(energy, temperature)| (energy, 1e3 * temperature))
    };
    if latest.free.is_some() {
        chart.add_exact(
            "free gas",
            Colour::PLAIN,
            Style::Dashed,
            in_mev(desk.scan.free_curve(model, latest.baryon_density)),
        );
    }
    for (density, ink) in paper::DENSITIES.into_iter().zip([0, 5, 2]) {
        let scanned: Vec<_> = desk
            .scan
            .points
            .iter()
            .filter(|(scenario, _)| scenario.baryon_density == density)
            .cloned()
            .collect();
        let points = scanned
            .iter()
            .map(|(scenario, temperature)| (scenario.energy_density, temperature.scaled(1e3)));
        chart.add(format!("{density} fm⁻³"), Colour(ink), Style::Dots, points);
        if let Some((scenario, _)) = scanned.first() {
            chart.add_exact(
                format!("{density} fm⁻³, free gas"),
                Colour(ink),
                Style::Dashed,
                in_mev(desk.scan.free_curve(scenario.model, density)),
            );
        }
    }
    let top = 1.1 * chart.extent()[1][1];
    let present = latest
        .temperature
        .map(|temperature| (latest.energy_density, temperature.scaled(1e3)));
    chart.add("now", Colour(1), Style::Rings, present);
    (chart.x_range, chart.y_range) = (
        Some([0.0, right]),
        Some([
            0.0,
            present.map_or(top, |(_, now)| top.max(1.1 * now.value)),
        ]),
    );
    chart
}

pub fn scan_button(ui: &mut Ui, desk: &mut Desk) {
    if desk.scan.is_running() {
        if ui
            .button(format!(
                "Stop {}/{}",
                desk.scan.points.len(),
                paper::grid().count()
            ))
            .clicked()
        {
            desk.scan.stop();
        }
    } else if ui
        .button("Scan")
        .on_hover_text("Runs the paper's boxes in the background, with the present model")
        .clicked()
    {
        desk.scan
            .start(&desk.now.plan().unwrap_or_default().scenario);
    }
    if !desk.scan.points.is_empty() {
        ui.menu_button("Open", |ui| {
            for (scenario, _) in desk.scan.points.clone() {
                if ui.button(&scenario.title).clicked() {
                    desk.start(Plan {
                        scenario,
                        what_if: None,
                    });
                }
            }
        });
    }
}

/// `point` is a point of the chart that was clicked.
pub fn open_point(desk: &mut Desk, point: (f64, f64)) {
    let hit = desk.scan.points.iter().find(|(scenario, temperature)| {
        (scenario.energy_density, 1e3 * temperature.value) == point
    });
    if let Some((scenario, _)) = hit {
        desk.start(Plan {
            scenario: scenario.clone(),
            what_if: None,
        });
    }
}
