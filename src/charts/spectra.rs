//! Energy spectra with their Boltzmann fits, as the window and the report both show them.
//!
//! ```text
//! dn/d³p ∝ exp(−(E − m)/T)
//! ```
//!
//! On a logarithmic axis a thermal spectrum is therefore a straight line, whose inverse slope is
//! the temperature (Sasaki 2001, section 3.3).

use super::{Chart, Style};
use crate::hadrons::Families;
use crate::observables::{Estimate, Histograms};

/// The error bar of a bin with fewer particles would reach nearly to zero.
const FEWEST_IN_A_BIN: f64 = 3.0;

impl Chart {
    /// The spectrum of each thermometer that has an inverse slope. `slopes` are in GeV and in the
    /// order of the thermometers. `volume` is that of all snapshots together, in fm³.
    pub fn spectra(
        title: &str,
        families: &Families,
        histograms: &Histograms,
        slopes: &[Option<Estimate>],
        volume: f64,
    ) -> Self {
        let mut chart = Self::new(title, "E − m (GeV)", "dn/d³p (fm⁻³ GeV⁻³)");
        chart.logarithmic = true;

        for (thermometer, (id, slope)) in families.thermometers().iter().zip(slopes).enumerate() {
            let Some(slope) = slope else {
                continue;
            };
            let family = &families[*id];
            let bins = histograms.spectrum(thermometer, slope.value);
            let filled: Vec<_> = bins
                .iter()
                .filter(|bin| bin.count >= FEWEST_IN_A_BIN)
                .collect();

            let points = filled.iter().map(|bin| {
                let counted = Estimate::new(bin.value, bin.value / bin.count.sqrt());
                (bin.kinetic_energy, counted.scaled(1.0 / volume))
            });
            chart.add(&family.symbol, family, Style::Dots, points);

            // The fit is straight, so its two ends are enough.
            let ends = bins.first().into_iter().chain(filled.last().copied());
            let line = ends.map(|bin| (bin.kinetic_energy, bin.fitted / volume));
            chart.add_exact(
                format!("{}, fit", family.symbol),
                family,
                Style::Dashed,
                line,
            );
        }

        let [_, highest_energy] = chart.x_extent();
        chart.x_range = Some([0.0, 1.05 * highest_energy]);
        chart
    }
}
