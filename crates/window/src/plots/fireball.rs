//! The charts of a running collision of nuclei: its central cell, its shape and its spectators.

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::{Cell, Curves, Fireball, Row, Snapshot};
use hadronbox_core::nature::MEV_PER_GEV;
use hadronbox_core::nature::freeze_out::ThermalPoint;
use hadronbox_core::observables::{Estimate, Status};

use super::against_time::start_at_zero;
use super::phase_diagram;
use super::time_charts::TimeCharts;

/// The logarithmic axis of the densities spans at most this factor.
const DENSITY_SPAN: f64 = 300.0;
/// The axis of the temperatures ends at so many times the highest of the free gas. Two streams of nucleons
/// have inverse slopes of some GeV.
const HOTTEST: f64 = 1.4;

fn cell_of(row: &Row) -> Option<&Cell> {
    Some(&row.fireball.as_ref()?.cell)
}

impl TimeCharts<'_> {
    /// Those of the energy, of the net baryons and of all particles.
    pub fn cell_densities(&self) -> Chart {
        let mut chart = self.empty_chart("Central cell", "fm⁻³");
        chart.logarithmic = true;
        chart.when_empty = Some("The nuclei have not reached the cell");

        self.add_fireball(&mut chart, "energy in GeV", Colour::ORANGE, |it| {
            Some(it.cell.energy_density)
        });
        self.add_fireball(&mut chart, "particles", Colour::GREEN, |it| {
            Some(it.cell.density)
        });
        self.add_fireball(&mut chart, "net baryons", Colour::BLUE, |it| {
            Some(it.cell.baryon_density)
        });

        let [lowest, highest] = chart.y_extent();
        chart.y_range = Some([(0.7 * lowest).max(highest / DENSITY_SPAN), 1.5 * highest]);
        chart
    }

    /// The cell's inverse slope, beside the temperature that it would have in equilibrium.
    pub fn cell_temperature(&self) -> Chart {
        let mut chart = self.empty_chart("Temperature of the cell", "T (MeV)");
        chart.when_empty = Some("The cell holds too few particles");

        let rows = self.rows(&self.snapshot.main.rows, self.start).into_iter();
        let free_gas =
            rows.filter_map(|row| Some((row.time, MEV_PER_GEV * cell_of(row)?.free_gas?[0])));
        chart.add_exact("free gas", Colour::PLAIN, Style::Dashed, free_gas);
        start_at_zero(&mut chart, HOTTEST);

        self.add_fireball(&mut chart, "inverse slope", Colour::ORANGE, |it| {
            Some(it.cell.temperature?.scaled(MEV_PER_GEV))
        });
        chart
    }

    /// How far the places and the momenta are from being round, seen along the beam.
    pub fn almond(&self) -> Chart {
        let mut chart = self.empty_chart("Almond and flow", "%");

        self.add_fireball(&mut chart, "eccentricity", Colour::BLUE, |it| {
            Some(it.eccentricity?.scaled(100.0))
        });
        self.add_fireball(&mut chart, "anisotropy", Colour::ORANGE, |it| {
            Some(it.anisotropy?.scaled(100.0))
        });

        if !chart.series.is_empty() {
            chart.add_level("round", Colour::PLAIN, Style::Dashed, 0.0);
            let [lowest, highest] = chart.y_extent();
            chart.y_range = Some([(1.2 * lowest).min(-5.0), (1.2 * highest).max(10.0)]);
        }
        chart
    }

    /// The numbers of the spectators and of all other particles.
    pub fn spectators(&self) -> Chart {
        let mut chart = self.empty_chart("Spectators and fireball", "per collision");

        self.add_fireball(&mut chart, "spectators", Colour::PLAIN, |it| {
            Some(it.spectators)
        });
        self.add_fireball(&mut chart, "fireball", Colour::ORANGE, |it| {
            Some(it.particles)
        });

        start_at_zero(&mut chart, 1.1);
        chart
    }

    fn add_fireball(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: Colour,
        read: impl Fn(&Fireball) -> Option<Estimate>,
    ) {
        self.add_measured(chart, name, colour, |row| read(row.fireball.as_ref()?));
    }
}

/// The way of the free gas that has the cell's energy and charges, up to the present. It is dashed while the
/// cell is not thermal, and so is not really at that place.
pub fn path(snapshot: &Snapshot) -> Chart {
    let mut chart = phase_diagram::with_freeze_out("Path of the cell");

    let ours = places(&snapshot.main, snapshot.time);
    let points = || ours.iter().map(|(place, _)| *place);
    chart.add_exact("not thermal", Colour::PLAIN, Style::Dashed, points());

    for stretch in ours.split(|(_, is_thermal)| !is_thermal) {
        let stretch = stretch.iter().map(|(place, _)| *place);
        chart.add_exact("thermal", Colour::ORANGE, Style::Line, stretch);
    }

    if let Some((twin, fork)) = snapshot.twin.as_ref().zip(snapshot.what_if.as_ref()) {
        let shared = places(twin, fork.at).len().saturating_sub(1);
        let own = places(twin, snapshot.time).into_iter().skip(shared);
        chart.add_exact(
            "what if",
            Colour::CONTRAST,
            Style::Dotted,
            own.map(|(place, _)| place),
        );
    }
    chart.add_exact(
        "now",
        Colour::ORANGE,
        Style::Rings,
        snapshot.cell().and_then(place_of),
    );

    let [potential, temperature] =
        points().fold([0.0; 2], |[x, y]: [f64; 2], it| [x.max(it.0), y.max(it.1)]);
    phase_diagram::reach(&mut chart, (potential, temperature));
    chart
}

/// Each with whether the cell was thermal there.
fn places(curves: &Curves, until: f64) -> Vec<((f64, f64), bool)> {
    let past = curves.rows.iter().take_while(|row| row.time <= until);

    past.filter_map(|row| cell_of(row))
        .filter_map(|cell| Some((place_of(cell)?, cell.thermal().status == Status::Yes)))
        .collect()
}

fn place_of(cell: &Cell) -> Option<(f64, f64)> {
    let [temperature, baryon_potential] = cell.free_gas?;

    Some(phase_diagram::in_mev(ThermalPoint {
        temperature,
        baryon_potential,
    }))
}
