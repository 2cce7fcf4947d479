//! The charts of spectra, masses and rapidities.

use crate::charts::{Chart, Colour, Style};
use crate::hadrons::SpeciesId;
use crate::live::Snapshot;
use crate::observables::{Estimate, MASS_BIN, Rapidities, mass_distribution};

pub fn spectra(now: &Snapshot) -> Chart {
    let averages = &now.main.averages;
    Chart::spectra(
        "Energy spectra",
        now.physics.families(),
        &averages.histograms,
        &averages.slopes,
        averages.volume,
    )
}

pub fn masses(now: &Snapshot, id: SpeciesId) -> Chart {
    let (averages, species) = (&now.main.averages, &now.physics.hadrons.species[id]);
    let (mut chart, counts) = (
        Chart::new("Resonance masses", "mass (GeV)", "per GeV"),
        averages.histograms.masses(id),
    );
    let total: f64 = counts.iter().sum();
    let range = [species.min_mass(), species.pole_mass + 0.6];
    let bins = counts.iter().enumerate().map(|(bin, count)| {
        (
            (bin as f64 + 0.5) * MASS_BIN,
            Estimate::new(*count, count.sqrt()),
        )
    });
    let shown = bins.filter(|(mass, _)| (range[0]..range[1]).contains(mass));
    chart.add(
        &species.symbol,
        &now.physics.families()[species.family],
        Style::Dots,
        shown.map(|(mass, count)| (mass, count.scaled(1.0 / (total * MASS_BIN)))),
    );
    // Another program's resonances have other spectral functions.
    if let Some(temperature) = averages
        .temperature
        .filter(|_| total > 0.0 && now.main.latest.free.is_some())
    {
        let masses: Vec<f64> = (0..=90)
            .map(|step| range[0] + (range[1] - range[0]) * f64::from(step) / 90.0)
            .collect();
        let expected = mass_distribution(species, temperature.value, &masses);
        chart.add_exact(
            "thermal",
            Colour::PLAIN,
            Style::Dashed,
            masses.into_iter().zip(expected),
        );
    }
    chart.y_range = Some([0.0, 1.1 * chart.extent()[1][1]]);
    chart
}

pub fn rapidity(now: &Snapshot, slopes: bool) -> Chart {
    let mut chart = if slopes {
        Chart::new("Transverse slopes", "y", "T (MeV)")
    } else {
        Chart::new("Rapidity", "y", "dN/dy")
    };
    let inks = [Colour(0), Colour(3), Colour(5)];
    for (sums, (kind, (_, symbol))) in now
        .main
        .averages
        .rapidities
        .iter()
        .cycle()
        .zip(Rapidities::PARTICLES.into_iter().enumerate())
    {
        match slopes {
            true => chart.add(
                symbol,
                inks[kind],
                Style::Line,
                sums.slopes(&now.physics, kind)
                    .map(|(rapidity, slope, _)| (rapidity, slope.scaled(1e3))),
            ),
            false => chart.add(symbol, inks[kind], Style::Line, sums.yields(kind)),
        }
    }
    let beam = now
        .scenario
        .as_ref()
        .and_then(|scenario| scenario.nuclei())
        .map_or(0.0, |nuclei| 2.0 * nuclei.frame_rapidity(&now.physics));
    (chart.x_range, chart.y_range) = (
        Some([-1.0, beam + 1.0]),
        Some([0.0, 1.15 * chart.extent()[1][1]]),
    );
    chart.markers = vec![(0.0, "target".into()), (beam, "beam".into())];
    chart
}
