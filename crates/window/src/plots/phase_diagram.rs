//! The plane of T and μ_B, with the freeze-out curve and the place of the box. A click opens a box.

use super::draw::Click;

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::{Row, Snapshot};
use hadronbox_core::nature::freeze_out::{ThermalPoint, energies};
use hadronbox_core::nature::{MEV_PER_GEV, yields};
use hadronbox_core::scenario::{Scenario, builtin, thermal_point};

use hadronbox_engine::reactions::Model;

use crate::state::WindowState;

/// The axes reach at least this far, in MeV.
const CORNER: [f64; 2] = [950.0, 210.0];
/// A clicked box holds about this much energy, in GeV, and so some hundreds of particles.
const ENERGY: f64 = 500.0;

/// The measured temperature, and μ_B of the free gas with the box's energy and charges.
pub fn place_of_box(snapshot: &Snapshot) -> Option<ThermalPoint> {
    if snapshot.main.latest.is_expanding() {
        return measured_place(&snapshot.main.latest);
    }

    Some(ThermalPoint {
        temperature: snapshot.temperature()?.value,
        baryon_potential: snapshot.main.latest.free.as_ref()?.baryon_potential?,
    })
}

/// Of an expanding box. Its μ_B is that of the free gas with the measured temperature.
fn measured_place(row: &Row) -> Option<ThermalPoint> {
    Some(ThermalPoint {
        temperature: row.temperature?.value,
        baryon_potential: row.expanded.as_ref()?.baryon_potential?,
    })
}

/// The way that an expanding box has come, beside that of the adiabatic gas.
fn add_paths(chart: &mut Chart, snapshot: &Snapshot) {
    let past = snapshot
        .main
        .rows
        .iter()
        .take_while(|row| row.time <= snapshot.time);
    let rows = past.filter(|row| row.is_expanding());

    let adiabatic = rows.clone().filter_map(|row| {
        let gas = row.free.as_ref()?;
        Some((
            MEV_PER_GEV * gas.baryon_potential?,
            MEV_PER_GEV * gas.temperature,
        ))
    });
    chart.add_exact("adiabatic", Colour::PLAIN, Style::Dashed, adiabatic);

    let measured = rows.filter_map(|row| measured_place(row));
    chart.add_exact(
        "its path",
        Colour::ORANGE,
        Style::Line,
        measured.map(in_mev),
    );
}

/// As the chart shows it.
pub fn in_mev(point: ThermalPoint) -> (f64, f64) {
    (
        MEV_PER_GEV * point.baryon_potential,
        MEV_PER_GEV * point.temperature,
    )
}

/// Each with the name of its scenario.
fn presets() -> impl Iterator<Item = (&'static str, (f64, f64))> {
    yields::presets().filter_map(|(_, name)| Some((name, in_mev(builtin::thermal_point(name)?))))
}

/// The plane, with only the freeze-out curve in it.
pub fn with_freeze_out(title: &str) -> Chart {
    let mut chart = Chart::new(title, "μ_B (MeV)", "T (MeV)");

    let curve = energies(2.0, 3000.0, 60).map(ThermalPoint::of_collision);
    chart.add_exact("freeze-out", Colour::BLUE, Style::Line, curve.map(in_mev));
    chart
}

/// Lets the axes reach the usual corner and this place, in MeV.
pub fn reach(chart: &mut Chart, (potential, temperature): (f64, f64)) {
    chart.x_range = Some([potential.min(0.0) - 30.0, CORNER[0].max(1.05 * potential)]);
    chart.y_range = Some([0.0, CORNER[1].max(1.1 * temperature)]);
}

/// The curve, the experiments on it, and the box.
pub fn chart(snapshot: &Snapshot) -> Chart {
    let mut chart = with_freeze_out("Phase diagram");
    let now = place_of_box(snapshot).map(in_mev);

    chart.add_exact(
        "experiments",
        Colour::GREEN,
        Style::Dots,
        presets().map(|(_, place)| place),
    );
    add_paths(&mut chart, snapshot);
    chart.add_exact("this box", Colour::ORANGE, Style::Rings, now);

    reach(&mut chart, now.unwrap_or_default());
    chart.names = yields::presets()
        .zip(presets())
        .map(|((collision, _), (_, place))| (place.into(), collision.experiment.clone()))
        .collect();
    chart.notes = vec![
        ([560.0, 190.0], "quarks and gluons"),
        ([260.0, 60.0], "hadrons"),
    ];
    chart
}

/// Opens the experiment that was clicked, or else the whole hadron gas at that place.
pub fn open_clicked(state: &mut WindowState, click: Click) {
    if let Some((name, _)) = presets().find(|(_, (x, y))| click.dot == Some([*x, *y])) {
        return state.open_clicked_box(Scenario::builtin(name));
    }

    let [potential, temperature] = click.place.map(|mev| mev.round() / MEV_PER_GEV);
    let point = ThermalPoint {
        temperature: temperature.max(*thermal_point::TEMPERATURE.start()),
        baryon_potential: potential.max(0.0),
    };
    state.open_clicked_box(Scenario::thermal_with(Model::Full2, point, ENERGY));
}
