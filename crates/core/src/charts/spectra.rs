//! Energy spectra with their Boltzmann fits, as the window and the report both show them.
//!
//! ```text
//! dn/d³p ∝ exp(−(E − m)/T)
//! ```
//!
//! On a logarithmic axis a thermal spectrum is therefore a straight line, whose inverse slope is
//! the temperature (Sasaki 2001, section 3.3).

use hadronbox_engine::hadrons::Families;

use super::{Chart, Colour, Style};
use crate::observables::quantum::Occupations;
use crate::observables::{Estimate, Histograms, SpectrumBin};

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
        let mut chart = Self::for_spectra(title, true);

        for (thermometer, (id, slope)) in families.thermometers().iter().zip(slopes).enumerate() {
            if let Some(slope) = slope {
                let family = &families[*id];
                let bins = histograms.spectrum(thermometer, slope.value);
                chart.add_spectrum(&family.symbol, family.into(), &bins, volume);
            }
        }
        chart
    }

    /// With the axes of spectra. Without a volume, these count the particles of one box.
    pub fn for_spectra(title: &str, has_volume: bool) -> Self {
        let y_label = if has_volume {
            "dn/d³p (fm⁻³ GeV⁻³)"
        } else {
            "dN/d³p (GeV⁻³)"
        };

        Self {
            logarithmic: true,
            ..Self::new(title, "E − m (GeV)", y_label)
        }
    }

    /// Adds the points of one spectrum, and its fit.
    pub fn add_spectrum(&mut self, name: &str, colour: Colour, bins: &[SpectrumBin], volume: f64) {
        self.add_spectrum_points(name, colour, Style::Dots, bins, volume);

        // The fit is straight, so its two ends are enough.
        let last = bins.iter().rfind(|bin| bin.count >= FEWEST_IN_A_BIN);
        let ends = bins.first().into_iter().chain(last);
        let line = ends.map(|bin| (bin.kinetic_energy, bin.fitted / volume));
        self.add_exact(format!("{name}, fit"), colour, Style::Dashed, line);
    }

    /// Turns the straight fit of the spectrum with this `name` into that of the quantum gas.
    pub fn bend_fit(&mut self, name: &str, occupations: &Occupations) {
        const PIECES: u32 = 60;

        let name = format!("{name}, fit");
        for series in self.series.iter_mut().filter(|it| it.name == name) {
            let [from, to] = [0, series.points.len() - 1].map(|end| series.points[end].0);
            let energies =
                (0..=PIECES).map(|it| from + (to - from) * f64::from(it) / f64::from(PIECES));
            let points = energies.map(|it| (it, Estimate::new(occupations.spectrum(it), 0.0)));

            series.points = points.filter(|(_, it)| it.value > 0.0).collect();
        }
        self.series.retain(|series| !series.points.is_empty());
    }

    /// Adds the points alone, and widens the x axis for them.
    pub fn add_spectrum_points(
        &mut self,
        name: &str,
        colour: Colour,
        style: Style,
        bins: &[SpectrumBin],
        volume: f64,
    ) {
        let filled = bins.iter().filter(|bin| bin.count >= FEWEST_IN_A_BIN);
        let points = filled.map(|bin| {
            let counted = Estimate::new(bin.value, bin.value / bin.count.sqrt());
            (bin.kinetic_energy, counted.scaled(1.0 / volume))
        });
        self.add(name, colour, style, points);

        let highest_energy = self.points().map(|(x, _)| *x).reduce(f64::max);
        self.x_range = highest_energy.map(|highest| [0.0, 1.05 * highest]);
    }
}
