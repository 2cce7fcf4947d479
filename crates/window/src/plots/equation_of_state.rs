//! The temperature against the energy density: the free gas, the present box, and scanned ones.

use bevy_egui::egui::Ui;
use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::studies::paper;

use crate::explain::Explain;
use crate::language::{retell, say};
use crate::scan::{FreePoint, ScanPoint};
use crate::state::WindowState;
use crate::widgets::Menu;

/// For the paper's three baryon densities.
const DENSITY_COLOURS: [Colour; 3] = [Colour(0), Colour(5), Colour(2)];
/// The axis always holds the paper's range of ε, in GeV/fm³.
const SHORTEST_AXIS: f64 = 0.95;

/// It changes `state` only to keep the free-gas curves for the next frame.
pub fn chart(state: &mut WindowState) -> Chart {
    let snapshot = state.snapshot.clone();
    let latest = &snapshot.main.latest;
    let axis_end = (1.2 * latest.energy_density).max(SHORTEST_AXIS);
    let mut chart = Chart::new("Equation of state", "ε (GeV/fm³)", "T (MeV)");

    if latest.free.is_some() {
        let curve = state
            .scan
            .free_curve(&snapshot.physics, latest.baryon_density);
        chart.add_exact(
            "free gas",
            Colour::PLAIN,
            Style::Dashed,
            in_mev(curve, axis_end),
        );
    }

    for (density, colour) in paper::DENSITIES.into_iter().zip(DENSITY_COLOURS) {
        let scanned = state
            .scan
            .points
            .iter()
            .filter(|point| point.scenario.baryon_density == density);
        let dots: Vec<_> = scanned
            .map(|point| (point.scenario.energy_density, point.temperature.scaled(1e3)))
            .collect();
        if dots.is_empty() {
            continue;
        }

        let curve = in_mev(state.scan.free_curve(&snapshot.physics, density), axis_end);
        chart.add(format!("{density} fm⁻³"), colour, Style::Dots, dots);
        chart.add_exact(
            format!("{density} fm⁻³, free gas"),
            colour,
            Style::Dashed,
            curve,
        );
    }

    let [_, [_, mut highest]] = chart.extent();
    if let Some(temperature) = snapshot
        .temperature()
        .map(|temperature| temperature.scaled(1e3))
    {
        chart.add(
            "now",
            Colour(1),
            Style::Rings,
            [(latest.energy_density, temperature)],
        );
        highest = highest.max(temperature.value);
    }

    chart.x_range = Some([0.0, axis_end]);
    chart.y_range = Some([0.0, 1.1 * highest]);
    chart
}

/// The curve's points are far apart, so it takes some past the axis to reach the frame.
fn in_mev(curve: &[FreePoint], axis_end: f64) -> impl Iterator<Item = (f64, f64)> {
    let near = curve
        .iter()
        .filter(move |point| point.energy_density < 1.6 * axis_end);
    near.map(|point| (point.energy_density, 1e3 * point.temperature))
}

/// The button that starts or stops the scan, and the menu of its boxes.
pub fn scan_controls(ui: &mut Ui, state: &mut WindowState) {
    if state.scan.is_running() {
        let label = say!(
            "plot-stop",
            done = state.scan.points.len(),
            all = paper::grid().count()
        );
        if ui.button(label).clicked() {
            state.scan.stop();
        }
    } else if let Some(scenario) = state.snapshot.scenario.clone() {
        let about = say!("plot-scan-paper-about");
        if ui.button(say!("plot-scan")).explain(about).clicked() {
            let started = state.scan.start(&scenario);
            state.report_failure(started);
        }
    }

    if !state.scan.points.is_empty() {
        ui.menu(say!("plot-open"), |ui| scanned_boxes(ui, state));
    }
}

fn scanned_boxes(ui: &mut Ui, state: &mut WindowState) {
    for ScanPoint { scenario, .. } in state.scan.points.clone() {
        if ui.button(retell(&scenario.title)).clicked() {
            state.start(scenario);
        }
    }
}

/// Runs the scanned box that the chart shows at `[ε, T]`.
pub fn open_point(state: &mut WindowState, clicked: [f64; 2]) {
    let place = |point: &ScanPoint| [point.scenario.energy_density, 1e3 * point.temperature.value];

    if let Some(point) = state
        .scan
        .points
        .iter()
        .find(|point| place(point) == clicked)
    {
        state.open_clicked_box(Ok(point.scenario.clone()));
    }
}
