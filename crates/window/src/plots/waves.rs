//! The charts of a box that started with a sound wave or as a shock tube.

use bevy_egui::egui::{RichText, Ui};
use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::Estimate;
use hadronbox_core::observables::flow::{Flow, FlowSlab, FluidState, IdealFluid};

use super::time_charts::{Purpose, TimeCharts};
use crate::explain::Explain;
use crate::language::{digits, say};
use crate::state::{PlotPlace, WindowState};

/// The fit is drawn in this many straight pieces.
const FIT_PIECES: u32 = 160;

/// What a profile shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Density,
    Velocity,
    Pressure,
}

impl Field {
    fn of_slab(self, flow: &Flow, slab: &FlowSlab) -> Estimate {
        match self {
            Self::Density => flow.density(slab),
            Self::Velocity => slab.velocity(),
            Self::Pressure => flow.pressure(slab),
        }
    }

    fn of_fluid(self, state: &FluidState) -> f64 {
        match self {
            Self::Density => state.density,
            Self::Velocity => state.velocity,
            Self::Pressure => state.pressure,
        }
    }

    /// All that it has in the ideal fluid at any time.
    fn values_in(self, ideal: &IdealFluid) -> Vec<f64> {
        match ideal {
            IdealFluid::Sound { mean, swing, .. } => [-1.0, 1.0]
                .map(|sign| self.of_fluid(mean) + sign * self.of_fluid(swing))
                .into(),
            IdealFluid::Shock(corners) => corners.iter().map(|(_, it)| self.of_fluid(it)).collect(),
        }
    }
}

/// One field against x, over that of the ideal fluid.
pub fn profile(snapshot: &Snapshot, field: Field) -> Chart {
    let (title, label, colour) = match field {
        Field::Density => ("Density profile", "n (fm⁻³)", Colour::GREEN),
        Field::Velocity => ("Flow", "v/c", Colour::BLUE),
        Field::Pressure => ("Pressure profile", "P (GeV/fm³)", Colour::ORANGE),
    };
    let mut chart = Chart::new(title, "x (fm)", label);

    let latest = &snapshot.main.latest;
    let Some((wave, flow)) = latest
        .wave
        .as_ref()
        .and_then(|it| Some((it, it.flow.as_ref()?)))
    else {
        return chart;
    };
    let points = |flow: &Flow| {
        Vec::from_iter(
            flow.along_x()
                .map(|(x, slab)| (x, field.of_slab(flow, slab))),
        )
    };
    chart.add("now", colour, Style::Line, points(flow));

    if let Some(twin) = snapshot
        .twin
        .as_ref()
        .and_then(|it| it.latest.wave.as_ref()?.flow.as_ref())
    {
        chart.add("what if", colour, Style::Dotted, points(twin));
    }
    if let Some(ideal) = snapshot.ideal_fluid() {
        let states = ideal.profile(flow.side, latest.time).into_iter();
        let points = states.map(|(x, state)| (x, field.of_fluid(&state)));
        chart.add_exact("ideal fluid", Colour::PLAIN, Style::Dashed, points);
    }

    // The axis holds all that the wave will do, and so stands still while it swings.
    let ideal = wave.ideal.iter().flat_map(|ideal| field.values_in(ideal));
    let values = chart.points().map(|(_, y)| y.value).chain(ideal);
    let highest = 1.2 * values.fold(1e-9, |highest: f64, it| highest.max(it.abs()));

    chart.y_range = Some([
        if field == Field::Velocity {
            -highest
        } else {
            0.0
        },
        highest,
    ]);
    chart.x_range = Some([0.0, flow.side]);
    chart
}

/// The amplitude of the sound wave's velocity against time, with its fit.
pub fn amplitude(state: &WindowState, purpose: Purpose) -> Chart {
    let charts = TimeCharts::new(state, purpose);
    let mut chart = charts.empty_chart("Sound wave", "v/c");

    charts.add_measured(&mut chart, "amplitude", Colour::BLUE, |row| {
        Some(Estimate::new(row.wave.as_ref()?.amplitudes[0], 0.0))
    });

    if let Some(sound) = state.snapshot.sound() {
        let [start, end] = [
            charts.start,
            charts.end.min(state.snapshot.undisturbed_until()),
        ];
        let times = (0..=FIT_PIECES)
            .map(|piece| start + (end - start) * f64::from(piece) / f64::from(FIT_PIECES));
        chart.add_exact(
            "fit",
            Colour::PLAIN,
            Style::Dashed,
            times.map(|it| (it, sound.at(it))),
        );
    }

    let highest = 1.15
        * chart
            .points()
            .fold(1e-9, |highest: f64, (_, y)| highest.max(y.value.abs()));
    chart.y_range = Some([-highest, highest]);
    chart
}

/// Whether the run started with one.
pub fn has_sound_wave(snapshot: &Snapshot) -> bool {
    snapshot
        .scenario
        .as_ref()
        .is_some_and(|it| it.sound_wave.is_some())
}

/// The speed of sound and its damping, above the plot of the amplitude.
pub fn measured_sound(ui: &mut Ui, state: &WindowState, place: PlotPlace) {
    let snapshot = &state.snapshot;
    if place != PlotPlace::Second || !has_sound_wave(snapshot) {
        return;
    }

    let ideal = match snapshot
        .main
        .latest
        .wave
        .as_ref()
        .and_then(|it| it.ideal.as_ref())
    {
        Some(IdealFluid::Sound { speed, .. }) => digits!("{speed:.3} c"),
        _ => "–".into(),
    };
    let text = match snapshot.sound() {
        Some(sound) => say!(
            "plot-sound",
            speed = digits!("{} c", sound.speed),
            ideal = ideal,
            damping = digits!("{} c/fm", sound.damping)
        ),
        None => say!("plot-sound-not-yet").into(),
    };
    ui.label(RichText::new(text).small())
        .explain(say!("plot-sound-about"));
}
