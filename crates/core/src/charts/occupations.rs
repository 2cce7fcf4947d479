//! The occupation of one state against its momentum, as the window and the report both show it.

use hadronbox_engine::hadrons::Families;
use hadronbox_engine::reactions::Statistics;

use super::{Chart, Colour, Style};
use crate::observables::quantum::{Occupations, Watched};

const MEV_PER_GEV: f64 = 1e3;

/// A curve is drawn in so many straight pieces.
const PIECES: u32 = 120;

impl Chart {
    /// The points of each species, over the quantum and the classical gas of its number and its energy.
    pub fn occupations(families: &Families, species: &[(Watched, Occupations)]) -> Self {
        let mut chart = Self::new("Occupations", "p (MeV/c)", "particles per state");
        let highest = species
            .iter()
            .map(|(_, it)| it.highest_momentum())
            .fold(0.0, f64::max);

        for (_, occupations) in species {
            let family = &families[occupations.family];
            let points = occupations.points().into_iter();
            chart.add(
                &family.symbol,
                family,
                Style::Dots,
                points.map(|(p, f)| (MEV_PER_GEV * p, f)),
            );
        }

        // Bose's curve has no bound at rest, so the axis follows the points and Boltzmann's.
        let at_rest = species
            .iter()
            .map(|(_, it)| it.expected(Statistics::Classical, 0.0));
        let top = chart
            .points()
            .map(|(_, f)| f.value)
            .chain(at_rest)
            .fold(0.0, f64::max);

        for statistics in [Statistics::Quantum, Statistics::Classical] {
            for (watched, occupations) in species {
                let (name, colour, style) = match watched {
                    _ if statistics.is_classical() => ("Boltzmann", Colour::ORANGE, Style::Dotted),
                    Watched::Nucleons => ("Fermi", Colour::PLAIN, Style::Dashed),
                    Watched::Pions => ("Bose", Colour::PLAIN, Style::Dashed),
                };

                let momenta = (0..=PIECES).map(|it| highest * f64::from(it) / f64::from(PIECES));
                let curve =
                    momenta.map(|it| (MEV_PER_GEV * it, occupations.expected(statistics, it)));
                chart.add_exact(name, colour, style, curve.filter(|(_, f)| *f < 3.0 * top));
            }
        }

        if !species.is_empty() {
            chart.x_range = Some([0.0, MEV_PER_GEV * highest]);
            chart.y_range = Some([0.0, 1.2 * top]);
        }
        chart
    }
}
