//! The running box against nature: lattice QCD, the yields of experiments, and the scans.

use bevy_egui::egui::Ui;
use hadronbox_core::charts::Chart;
use hadronbox_core::live::Snapshot;
use hadronbox_core::nature::freeze_out::ThermalPoint;
use hadronbox_core::nature::{Collision, yields};
use hadronbox_core::scenario::{Scenario, builtin};
use hadronbox_core::studies::whole_gas::{Series, TEMPERATURES};
use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::Detected;

use super::phase_diagram::place_of_box;
use crate::explain::Explain;
use crate::language::{digits, say};
use crate::state::WindowState;
use crate::widgets::Menu;

/// A box counts as one without chemical potentials up to this μ_B, in GeV. That changes its
/// pressure by less than 1%.
const SMALL_POTENTIAL: f64 = 0.03;
/// A box counts as one on the freeze-out curve within this much of its temperature, in GeV.
const NEAR_THE_CURVE: f64 = 0.01;

/// The scanned points of a series. The lattice's plot has the present box too, if its μ_B is small.
pub fn series(state: &WindowState, series: Series) -> Chart {
    let snapshot = &state.snapshot;
    let mut points = state.series_scan.points(series).to_vec();

    if series == Series::Equation
        && let Some(now) = &snapshot.main.averages.comparable
        && place_of_box(snapshot)
            .is_some_and(|place| place.baryon_potential.abs() < SMALL_POTENTIAL)
    {
        let values = [now.temperature].into_iter().chain(now.over_fourth_power);
        points.push((now.temperature.value, values.collect()));
    }

    let mut chart = series.chart(&points);
    chart.when_empty = Some("Press Scan to measure it");
    chart
}

/// The box's yields beside those of the experiment whose freeze-out point is nearest.
pub fn yields(snapshot: &Snapshot) -> Chart {
    let now = snapshot.main.averages.comparable.as_ref();

    nearest_collision(snapshot).map_or_else(Chart::default, |collision| {
        collision.chart(|particle| now?.yield_ratio(particle))
    })
}

/// K⁺/π⁺ along the freeze-out curve, with the box's own if it is near that curve.
pub fn kaon_ratio(snapshot: &Snapshot) -> Chart {
    let of_box = || {
        let place = place_of_box(snapshot)?;
        let energy = ThermalPoint::energy_at(place.baryon_potential).min(2760.0);
        let ratio = snapshot
            .main
            .averages
            .comparable
            .as_ref()?
            .yield_ratio(Detected::KPlus)?;

        let gap = ThermalPoint::of_collision(energy).temperature - place.temperature;
        (gap.abs() < NEAR_THE_CURVE).then_some((energy, ratio))
    };
    yields::kaon_ratio_chart(of_box().as_slice())
}

/// All of them freeze out at nearly one temperature, so μ_B decides.
fn nearest_collision(snapshot: &Snapshot) -> Option<&'static Collision> {
    let potential = place_of_box(snapshot).map_or(0.0, |place| place.baryon_potential);
    let gap = |name| {
        builtin::thermal_point(name)
            .map_or(f64::MAX, |point| (point.baryon_potential - potential).abs())
    };

    let nearest = yields::presets().min_by(|(_, a), (_, b)| gap(a).total_cmp(&gap(b)));
    nearest.map(|(collision, _)| collision)
}

/// The menu that opens the box of an experiment.
pub fn preset_menu(ui: &mut Ui, state: &mut WindowState) {
    ui.menu(say!("plot-open"), |ui| {
        for (collision, name) in yields::presets() {
            if ui.button(digits!("{}", collision.label())).clicked() {
                open(state, Scenario::builtin(name));
            }
        }
    });
}

/// Starts a scenario, or says why there is none.
fn open(state: &mut WindowState, scenario: Result<Scenario>) {
    match scenario {
        Ok(scenario) => state.start(scenario),
        Err(error) => state.report_failure(Err(error)),
    }
}

/// The button that starts or stops the scan of a series. It is gone once all points are there.
pub fn scan_button(ui: &mut Ui, state: &mut WindowState, series: Series) {
    let scan = &mut state.series_scan;
    let done = scan.points(series).len();

    if scan.running() == Some(series) {
        if ui
            .button(say!("plot-stop", done = done, all = TEMPERATURES.len()))
            .clicked()
        {
            scan.stop();
        }
    } else if done < TEMPERATURES.len() {
        let about = say!("plot-scan-series-about");
        if ui.button(say!("plot-scan")).explain(about).clicked() {
            let started = scan.start(series);
            state.report_failure(started);
        }
    }
}
