//! The yields after all decays, against those of heavy-ion experiments.
//!
//! Each is divided by that of π⁺, so that the size of the fireball cancels.

use std::sync::LazyLock;

use hadronbox_engine::hadrons::Detected;
use hadronbox_engine::reactions::Model;

use super::freeze_out::{ThermalPoint, energies};
use super::{Collision, REFERENCES};
use crate::charts::{Chart, Colour, Style};
use crate::observables::{Estimate, FreeGas};

/// The ticks of an axis of √s, in GeV.
const ENERGY_TICKS: [f64; 5] = [5.0, 10.0, 30.0, 200.0, 2760.0];

/// K⁺/π⁺ of the free gas along the freeze-out curve, each after its √s.
static FREE_KAON_RATIOS: LazyLock<Vec<(f64, f64)>> = LazyLock::new(|| {
    let all = energies(3.5, 30.0, 12).chain(energies(45.0, 2760.0, 4));
    all.map(|energy| {
        (
            energy,
            free_ratios(ThermalPoint::of_collision(energy))(Detected::KPlus),
        )
    })
    .collect()
});

/// The collisions that have a preset, each with its name.
pub fn presets() -> impl Iterator<Item = (&'static Collision, &'static str)> {
    let collisions = REFERENCES.collisions.iter();
    collisions.filter_map(|collision| Some((collision, collision.preset.as_deref()?)))
}

/// The ratios to π⁺ in the full model's free gas.
pub fn free_ratios(point: ThermalPoint) -> impl Fn(Detected) -> f64 {
    let physics = Model::Full.physics();
    let gas = FreeGas::without_net_strangeness(physics, point.temperature, point.baryon_potential);

    move |particle| gas.detected(physics, particle) / gas.detected(physics, Detected::PiPlus)
}

impl Collision {
    /// Such as `ALICE, 2760 GeV`.
    pub fn label(&self) -> String {
        format!("{}, {} GeV", self.experiment, self.energy)
    }

    /// Each particle but π⁺, with its yield over that of π⁺. The two errors are taken to be
    /// independent, although they share some systematic ones.
    pub fn ratios(&self) -> impl Iterator<Item = (Detected, Estimate)> {
        let [pions, pion_error] = self.yields[&Detected::PiPlus];
        let others = self
            .yields
            .iter()
            .filter(|(particle, _)| **particle != Detected::PiPlus);

        others.map(move |(particle, [count, error])| {
            let relative_error = (error / count).hypot(pion_error / pions);
            (
                *particle,
                Estimate::new(1.0, relative_error).scaled(count / pions),
            )
        })
    }

    /// Its ratios beside those of a box.
    pub fn chart(&self, of_box: impl Fn(Detected) -> Option<Estimate>) -> Chart {
        let mut chart = Chart::new(format!("Yields: {}", self.label()), "", "over π⁺");
        chart.logarithmic = true;

        let placed: Vec<(f64, (Detected, Estimate))> =
            (1..).map(f64::from).zip(self.ratios()).collect();
        chart.x_ticks = placed
            .iter()
            .map(|(x, (particle, _))| (*x, particle.symbol().into()))
            .collect();
        chart.x_range = Some([0.5, placed.len() as f64 + 0.5]);

        // A little apart, so that neither hides the other.
        let measured = placed.iter().map(|(x, (_, ratio))| (x - 0.12, *ratio));
        let ours = placed
            .iter()
            .filter_map(|(x, (particle, _))| Some((x + 0.12, of_box(*particle)?)));

        chart.add(self.label(), Colour::ORANGE, Style::Rings, measured);
        chart.add("box", Colour::BLUE, Style::Dots, ours);
        chart
    }
}

/// K⁺/π⁺ against the energy of the collision. The `boxes` are each after their √s.
pub fn kaon_ratio_chart(boxes: &[(f64, Estimate)]) -> Chart {
    let mut chart = Chart::new("K⁺/π⁺ along the freeze-out curve", "√s (GeV)", "K⁺/π⁺");
    chart.x_ticks = ENERGY_TICKS
        .map(|energy| (energy.log10(), energy.to_string()))
        .into();
    chart.has_logarithmic_x = true;
    chart.x_range = Some([0.3, 3.7]);
    chart.y_range = Some([0.0, 0.32]);

    let free = FREE_KAON_RATIOS
        .iter()
        .map(|(energy, ratio)| (energy.log10(), *ratio));
    chart.add_exact("free gas", Colour::PLAIN, Style::Dashed, free);

    let measured = REFERENCES.collisions.iter().filter_map(|collision| {
        let (_, ratio) = collision
            .ratios()
            .find(|(particle, _)| *particle == Detected::KPlus)?;
        Some((collision.energy.log10(), ratio))
    });
    chart.add("experiments", Colour::ORANGE, Style::Rings, measured);

    let ours = boxes.iter().map(|(energy, ratio)| (energy.log10(), *ratio));
    chart.add("box", Colour::BLUE, Style::Dots, ours);
    chart
}
