//! The two charts on a hadron's card. Masses and energies are in GeV.

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::EnergyBin;

use crate::state::WindowState;

/// The spectral function is shown up to this many widths from the pole, in so many pieces.
const WIDTHS: f64 = 3.0;
const PIECES: u32 = 160;
/// The gas's energies have no unit here. Their peak is drawn at this share of the cross section's.
const SHAPE_HEIGHT: f64 = 0.7;

/// A(m), the probability of each mass for a resonance by itself.
pub fn spectral_function(state: &WindowState) -> Chart {
    let physics = &state.snapshot.physics;
    let species = physics.hadrons.species_of(state.shown_hadron());
    let mut chart = Chart::new("Spectral function", "m (GeV)", "per GeV");
    let Some(spectral) = &species.spectral else {
        return chart;
    };

    let reach = WIDTHS * species.width(species.pole_mass);
    let lightest = species.min_mass().max(species.pole_mass - reach);
    let piece = (species.pole_mass + reach - lightest) / f64::from(PIECES);
    let masses = (0..=PIECES).map(|step| lightest + piece * f64::from(step));

    let family = &physics.families()[species.family];
    chart.add_exact(
        &species.symbol,
        family,
        Style::Line,
        masses.map(|mass| (mass, spectral.density(mass))),
    );
    chart.start_at_zero(1.1);
    chart
}

/// The total cross section of the pair, under the energies at which it meets and collides now.
pub fn cross_section(state: &WindowState) -> Chart {
    let mut chart = Chart::new("Cross section", "√s (GeV)", "mb");
    let pair = state.snapshot.picture.pair.as_ref();
    let Some(pair) = pair.filter(|pair| pair.states == state.shown_pair()) else {
        return chart;
    };

    chart.add_exact(
        "σ",
        Colour::CONTRAST,
        Style::Line,
        pair.cross_section.iter().copied(),
    );

    // A reaction that releases energy has no limit at its threshold, and would squash the rest.
    let past_threshold = pair.cross_section.iter().skip(3);
    let highest = past_threshold.map(|(_, value)| *value).fold(1.0, f64::max);

    let mut add_shape = |name: &str, colour: Colour, style: Style, read: fn(&EnergyBin) -> f64| {
        let peak = pair.bins.iter().map(read).fold(0.0, f64::max);
        let point = |bin: &EnergyBin| (bin.sqrt_s, SHAPE_HEIGHT * highest * read(bin) / peak);
        chart.add_exact(name, colour, style, pair.bins.iter().map(point));
    };
    add_shape("pairs that meet", Colour::BLUE, Style::Dashed, |bin| {
        bin.meetings
    });
    add_shape("that collide", Colour::ORANGE, Style::Dots, |bin| {
        bin.collisions
    });

    chart.y_range = Some([0.0, 1.15 * highest]);
    chart
}
