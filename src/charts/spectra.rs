//! Energy spectra with their Boltzmann fits, as the window and the report both show them.

use super::{Chart, Style};
use crate::hadrons::Families;
use crate::observables::{Estimate, Histograms};

impl Chart {
    /// `slopes` are in the order of the thermometers. `volume` is that of all measurements together.
    pub fn spectra(
        title: &str,
        families: &Families,
        histograms: &Histograms,
        slopes: &[Option<Estimate>],
        volume: f64,
    ) -> Self {
        let mut chart = Self {
            logarithmic: true,
            ..Self::new(title, "E − m (GeV)", "dn/d³p (fm⁻³ GeV⁻³)")
        };
        for (index, (id, slope)) in families.thermometers().iter().zip(slopes).enumerate() {
            let family = &families[*id];
            let Some(slope) = slope else { continue };
            let bins = histograms.spectrum(index, slope.value);
            let measured = bins.iter().filter(|bin| bin.count >= 3.0);
            let points = measured.map(|bin| {
                (
                    bin.kinetic_energy,
                    Estimate::new(bin.value, bin.value / bin.count.sqrt()).scaled(1.0 / volume),
                )
            });
            chart.add(&family.symbol, family, Style::Dots, points);
            let ends = bins
                .first()
                .into_iter()
                .chain(bins.iter().rfind(|bin| bin.count >= 3.0));
            chart.add_exact(
                format!("{}, fit", family.symbol),
                family,
                Style::Dashed,
                ends.map(|bin| (bin.kinetic_energy, bin.fitted / volume)),
            );
        }
        chart.x_range = Some([0.0, 1.05 * chart.extent()[0][1]]);
        chart
    }
}
