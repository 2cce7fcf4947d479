//! The charts of a box that started with two halves.

use bevy_egui::egui::{RichText, Ui};
use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::{Estimate, Profile, Slab};
use hadronbox_core::scenario::Start;

use super::time_charts::{Purpose, TimeCharts};
use crate::correlation::Correlation;
use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::state::{PlotPlace, WindowState};

/// The expected decay is drawn from the time at which this share of the wave is left. Before that,
/// the baryons have not yet forgotten their first velocities.
const DIFFUSING_FROM: f64 = 0.75;
const DECAY_PIECES: u32 = 60;

fn has_baryons_left(snapshot: &Snapshot) -> bool {
    snapshot
        .scenario
        .as_ref()
        .is_some_and(|scenario| scenario.start == Start::BaryonsLeft)
}

/// Whichever the halves differed in, the baryon density or the temperature, against x.
pub fn along_the_box(snapshot: &Snapshot) -> Chart {
    let is_of_baryons = has_baryons_left(snapshot);
    let y_label = if is_of_baryons {
        "baryons per fm³"
    } else {
        "T (MeV)"
    };
    let value = |profile: &Profile, slab: &Slab| {
        if is_of_baryons {
            profile.baryon_density(slab)
        } else {
            slab.temperature().scaled(1e3)
        }
    };

    let mut chart = Chart::new("Profile", "x (fm)", y_label);
    let first = snapshot.profiles().next().map(|(_, profile)| profile);
    let (Some(first), Some(now)) = (first, snapshot.main.latest.profile.as_deref()) else {
        return chart;
    };

    let curve = |profile: &Profile| -> Vec<(f64, Estimate)> {
        profile
            .along_x()
            .map(|(x, slab)| (x, value(profile, slab)))
            .collect()
    };
    let colour = if is_of_baryons {
        Colour::BLUE
    } else {
        Colour::ORANGE
    };
    chart.add("now", colour, Style::Line, curve(now));
    chart.add("at the start", Colour::PLAIN, Style::Dashed, curve(first));

    let [lowest, highest] = chart.y_extent();
    let margin = 0.15 * (highest - lowest);
    chart.x_range = Some([0.0, now.side]);
    chart.y_range = Some([(lowest - margin).max(0.0), highest + margin]);
    chart
}

/// How much of the difference between the halves is left, against time.
pub fn unevenness(state: &WindowState, purpose: Purpose) -> Chart {
    let charts = TimeCharts::new(state, purpose);

    if !has_baryons_left(&state.snapshot) {
        let mut chart = charts.empty_chart("Unevenness", "ΔT (MeV)");
        charts.add_measured(&mut chart, "left minus right", Colour::ORANGE, |row| {
            Some(row.profile.as_ref()?.temperature_difference().scaled(1e3))
        });
        chart.add_level("even", Colour::PLAIN, Style::Dashed, 0.0);

        let [lowest, highest] = chart.y_extent();
        chart.y_range = Some([lowest - 0.1 * highest, 1.1 * highest]);
        return chart;
    }

    let mut chart = charts.empty_chart("Unevenness", "%");
    charts.add_measured(&mut chart, "baryons", Colour::BLUE, |row| {
        Some(row.profile.as_ref()?.wave_share().scaled(100.0))
    });
    chart.y_range = Some([-10.0, 110.0]);

    let mut profiles = state.snapshot.profiles();
    let anchor = profiles.find(|(_, profile)| profile.wave_share().value <= DIFFUSING_FROM);
    if let (Correlation::Measured(diffusion), Some((start, profile))) = (&state.correlation, anchor)
    {
        // a(t) = a(t₁) exp(−D k² (t − t₁))
        let rate = diffusion.value * profile.wave_number_sq();
        let first = 100.0 * profile.wave_share().value;
        let [_, end] = chart.x_extent();

        let times = (0..=DECAY_PIECES)
            .map(|piece| (end - start) * f64::from(piece) / f64::from(DECAY_PIECES));
        let decay = times.map(|passed| (start + passed, first * (-rate * passed).exp()));
        chart.add_exact("expected", Colour::PLAIN, Style::Dashed, decay);
    }
    chart
}

/// The two values of D, side by side above the plot of the unevenness.
pub fn diffusion_constants(ui: &mut Ui, state: &WindowState, place: PlotPlace) {
    if place != PlotPlace::Second || !has_baryons_left(&state.snapshot) {
        return;
    }

    let from_profile = match state.snapshot.diffusion_from_profile() {
        Some(diffusion) => digits!("{diffusion:.2} fm"),
        None => say!("plot-diffusion-not-yet").into(),
    };
    let from_velocities = match &state.correlation {
        Correlation::Measured(diffusion) => digits!("{diffusion:.2} fm"),
        Correlation::Failed(reason) => say!("plot-diffusion-none", reason = retell(reason)),
        Correlation::Measuring(_) | Correlation::Unwanted => {
            say!("plot-diffusion-measuring").into()
        }
    };

    let text = say!(
        "plot-diffusion",
        first = from_profile,
        second = from_velocities
    );
    ui.label(RichText::new(text).small())
        .explain(say!("plot-diffusion-about"));
}
