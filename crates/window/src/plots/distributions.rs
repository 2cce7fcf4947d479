//! The charts of spectra, masses and rapidities.

use std::f64::consts::TAU;

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::{Estimate, MASS_BIN, Rapidities, mass_distribution};
use hadronbox_engine::hadrons::SpeciesId;
use hadronbox_engine::kinematics::{HBAR_C, boltzmann};

use super::against_time::start_at_zero;
use super::overlay_styles::{OVERLAY_STYLES, name_in};

/// A resonance's masses are shown up to this far above its pole, in GeV.
const MASS_REACH: f64 = 0.6;
/// The thermal distribution is drawn in this many straight pieces.
const MASS_PIECES: u32 = 90;
/// For p, π⁺ and π⁻. The two pions are one family, but need two colours.
const RAPIDITY_COLOURS: [Colour; 3] = [Colour(0), Colour(3), Colour(5)];

/// The kinetic energies of the thermometers, with their Boltzmann fits.
pub fn spectra(snapshot: &Snapshot) -> Chart {
    let averages = &snapshot.main.averages;
    let families = snapshot.physics.families();

    let mut chart = Chart::spectra(
        "Energy spectra",
        families,
        &averages.histograms,
        &averages.slopes,
        averages.volume,
    );
    chart.y_label = Chart::for_spectra("", snapshot.has_volume()).y_label;

    if snapshot.main.latest.statistics.is_quantum() {
        for (_, occupations) in averages.occupations(&snapshot.physics) {
            chart.bend_fit(&families[occupations.family].symbol, &occupations);
        }
    }
    add_spectrum_before_change(&mut chart, snapshot);

    for (overlay, style) in snapshot.overlays().iter().zip(OVERLAY_STYLES) {
        let averages = &overlay.averages;

        for (place, (&id, slope)) in overlay
            .thermometers
            .iter()
            .zip(&averages.slopes)
            .enumerate()
        {
            if let Some(slope) = slope {
                let name = name_in(&families[id].symbol, overlay);
                let bins = averages.histograms.spectrum(place, slope.value);
                chart.add_spectrum_points(
                    &name,
                    (&families[id]).into(),
                    style,
                    &bins,
                    averages.volume,
                );
            }
        }
    }
    chart
}

/// The nucleons' line just before the gas was last disturbed, so that the change can be seen. For
/// their density n and their inverse slope T it is
///
/// ```text
/// dn/d³p = n exp(−K/T) / ∫ d³p exp(−K/T)
/// ```
fn add_spectrum_before_change(chart: &mut Chart, snapshot: &Snapshot) -> Option<()> {
    let interventions = snapshot.scenario.as_ref()?.interventions.iter();
    let disturbances = interventions.filter(|it| !it.action.is_switch() && it.at < snapshot.time);
    let change = disturbances.map(|it| it.at).reduce(f64::max)?;

    let physics = &snapshot.physics;
    let nucleon = &physics.hadrons.species[physics.hadrons.nucleon];
    let row = snapshot
        .main
        .rows
        .iter()
        .rfind(|row| row.time <= change)
        .filter(|row| row.statistics.is_classical())?;
    let slope = (*row
        .slopes
        .get(physics.families().thermometer_index(nucleon.family)?)?)?
    .value;

    let states = boltzmann::moments(nucleon.pole_mass, slope).states;
    let at_rest = row.density(nucleon.family).value / (states * (TAU * HBAR_C).powi(3));

    // It ends where the measured spectra do.
    let [[_, right], [lowest, _]] = chart.extent();
    let end = right.min(slope * (at_rest / lowest).ln());
    let line = [0.0, end].map(|energy| (energy, at_rest * (-energy / slope).exp()));

    let name = format!(
        "{} at {change:.0} fm/c",
        physics.families()[nucleon.family].symbol
    );
    chart.add_exact(name, Colour::PLAIN, Style::Dashed, line);
    Some(())
}

/// The particles in one state against their momentum, in this run and in its twin.
pub fn occupations(snapshot: &Snapshot) -> Chart {
    let families = snapshot.physics.families();
    let mut chart = Chart::occupations(
        families,
        &snapshot.main.averages.occupations(&snapshot.physics),
    );

    for (_, twin) in snapshot
        .twin
        .iter()
        .flat_map(|it| it.averages.occupations(&snapshot.physics))
    {
        let family = &families[twin.family];
        let points = twin.points().into_iter().map(|(p, f)| (1e3 * p, f));
        chart.add(
            format!("{}, what if", family.symbol),
            family,
            Style::Rings,
            points,
        );
    }
    chart
}

/// The masses of one resonance, as a probability per GeV:
///
/// ```text
/// p(m) = (n ± √n) / (N Δm)
/// ```
///
/// Here n of all N sampled masses lie in the bin of width Δm around m.
pub fn masses(snapshot: &Snapshot, resonance: Option<SpeciesId>) -> Chart {
    let mut chart = Chart::new("Resonance masses", "mass (GeV)", "per GeV");
    let Some(id) = resonance else {
        return chart;
    };

    let averages = &snapshot.main.averages;
    let species = &snapshot.physics.hadrons.species[id];
    let shown = species.min_mass()..species.pole_mass + MASS_REACH;
    let counts = averages.histograms.masses(id);
    let total: f64 = counts.iter().sum();

    let point = |(bin, &count): (usize, &f64)| {
        let mass = (bin as f64 + 0.5) * MASS_BIN;
        let probability = Estimate::new(count, count.sqrt()).scaled(1.0 / (total * MASS_BIN));
        shown.contains(&mass).then_some((mass, probability))
    };
    let family = &snapshot.physics.families()[species.family];
    chart.add(
        &species.symbol,
        family,
        Style::Dots,
        counts.iter().enumerate().filter_map(point),
    );

    // Another program's file has no free gas, and its resonances have other spectral functions.
    let is_our_model = snapshot.main.latest.free.is_some();
    if let Some(temperature) = averages.temperature.filter(|_| total > 0.0 && is_our_model) {
        let piece = (shown.end - shown.start) / f64::from(MASS_PIECES);
        let mass_at = |step| shown.start + piece * f64::from(step);
        let masses: Vec<f64> = (0..=MASS_PIECES).map(mass_at).collect();

        let expected = mass_distribution(species, temperature.value, &masses);
        chart.add_exact(
            "thermal",
            Colour::PLAIN,
            Style::Dashed,
            masses.into_iter().zip(expected),
        );
    }

    start_at_zero(&mut chart, 1.1);
    chart
}

/// The particles per nuclear collision and unit of rapidity.
pub fn rapidities(snapshot: &Snapshot) -> Chart {
    let chart = Chart::new("Rapidity", "y", "dN/dy");
    against_rapidity(snapshot, chart, |sums, kind| sums.yields(kind).collect())
}

/// The inverse slopes of the spectra of transverse mass, in MeV.
pub fn transverse_slopes(snapshot: &Snapshot) -> Chart {
    let chart = Chart::new("Transverse slopes", "y", "T (MeV)");

    against_rapidity(snapshot, chart, |sums, kind| {
        let slopes = sums.slopes(&snapshot.physics, kind);
        slopes
            .map(|(rapidity, slope, _)| (rapidity, slope.scaled(1e3)))
            .collect()
    })
}

/// Adds one curve for each kind of particle that is measured, and marks the target and the beam.
fn against_rapidity(
    snapshot: &Snapshot,
    mut chart: Chart,
    curve: impl Fn(&Rapidities, usize) -> Vec<(f64, Estimate)>,
) -> Chart {
    if let Some(sums) = &snapshot.main.averages.rapidities {
        let particles = Rapidities::PARTICLES.into_iter().zip(RAPIDITY_COLOURS);
        for (kind, ((_, symbol), colour)) in particles.enumerate() {
            chart.add(symbol, colour, Style::Line, curve(sums, kind));
        }
    }

    // The cascade runs in the frame that lies midway between the target and the beam.
    let nuclei = snapshot
        .scenario
        .as_ref()
        .and_then(|scenario| scenario.nuclei());
    let beam = nuclei.map_or(0.0, |nuclei| 2.0 * nuclei.frame_rapidity(&snapshot.physics));

    chart.markers = vec![(0.0, "target".into()), (beam, "beam".into())];
    chart.x_range = Some([-1.0, beam + 1.0]);
    start_at_zero(&mut chart, 1.15);
    chart
}
