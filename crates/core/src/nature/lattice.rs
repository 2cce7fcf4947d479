//! The equation of state without chemical potentials, against that of lattice QCD.
//!
//! Lattice QCD computes it from quarks and gluons, with no hadron put in. Where the two agree, hot
//! matter is a gas of hadrons.

use std::sync::LazyLock;

use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::Model;

use super::{MEV_PER_GEV, REFERENCES};
use crate::charts::{Chart, Colour, Style};
use crate::observables::{Estimate, FreeGas};

/// The names of the three quantities, in the order of every list here.
pub const QUANTITIES: [&str; 3] = ["P/T⁴", "ε/T⁴", "s/T³"];
const COLOURS: [Colour; 3] = [Colour::GREEN, Colour::BLUE, Colour::ORANGE];

/// The three quantities at one temperature, in GeV.
pub type Point = (f64, [Estimate; 3]);

/// The full model's free gas at the lattice's temperatures.
static FREE_GAS: LazyLock<Vec<(f64, [f64; 3])>> = LazyLock::new(|| {
    let temperatures = REFERENCES
        .lattice
        .iter()
        .map(|(temperature, _)| *temperature);
    temperatures
        .map(|temperature| (temperature, free_gas(temperature)))
        .collect()
});

/// The lattice's own.
pub fn points() -> impl Iterator<Item = Point> {
    let rows = REFERENCES.lattice.iter();
    rows.map(|(temperature, values)| {
        (
            *temperature,
            values.map(|[value, error]| Estimate::new(value, error)),
        )
    })
}

/// The three quantities of the full model's free gas.
pub fn free_gas(temperature: f64) -> [f64; 3] {
    let gas = FreeGas::without_net_strangeness(Model::Full.physics(), temperature, 0.0).total();
    let densities = [
        gas.pressure,
        gas.energy_density,
        gas.entropy_density * temperature,
    ];

    densities.map(|density| density * HBAR_C.powi(3) / temperature.powi(4))
}

/// The lattice's values, on the straight line through the two nearest of its temperatures.
pub fn at(temperature: f64) -> [Estimate; 3] {
    let rows = &REFERENCES.lattice;
    let above = rows
        .partition_point(|(listed, _)| *listed < temperature)
        .clamp(1, rows.len() - 1);
    let [(cooler, low), (hotter, high)] = [rows[above - 1], rows[above]];

    let fraction = (temperature - cooler) / (hotter - cooler);
    std::array::from_fn(|quantity| {
        let [value, error] = [0, 1].map(|part| {
            low[quantity][part] + fraction * (high[quantity][part] - low[quantity][part])
        });
        Estimate::new(value, error)
    })
}

/// The lattice's bands, the free gas, and these `boxes`.
pub fn chart(boxes: &[Point]) -> Chart {
    let mut chart = Chart::new("Against lattice QCD", "T (MeV)", "over T⁴ or T³");

    for (quantity, (name, colour)) in QUANTITIES.into_iter().zip(COLOURS).enumerate() {
        let band = REFERENCES
            .lattice
            .iter()
            .map(|(temperature, _)| (MEV_PER_GEV * temperature, at(*temperature)[quantity]));
        chart.add(format!("{name}, lattice"), colour, Style::Line, band);

        let free = FREE_GAS
            .iter()
            .map(|(temperature, values)| (MEV_PER_GEV * temperature, values[quantity]));
        chart.add_exact(format!("{name}, free gas"), colour, Style::Dashed, free);

        let ours = boxes
            .iter()
            .map(|(temperature, values)| (MEV_PER_GEV * temperature, values[quantity]));
        chart.add(format!("{name}, box"), colour, Style::Dots, ours);
    }

    let [coolest, hottest] = chart.x_extent();
    chart.x_range = Some([coolest - 2.0, hottest + 2.0]);
    chart.start_at_zero(1.15);
    chart
}
