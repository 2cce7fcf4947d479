//! The spectra of many whole events, beside what experiments have measured.

use bevy_egui::egui::{Label, RichText, Ui};
use hadronbox_core::charts::{Chart, Series, Style};
use hadronbox_core::collisions::{Counted, Figure, Measured};
use hadronbox_core::live::{Snapshot, Tab};
use hadronbox_core::scenario::Nuclei;

use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::state::{PlotPlace, WindowState};

/// The plots for which we have measurements.
const MEASURED: [Tab; 3] = [Tab::FinalRapidity, Tab::FinalMasses, Tab::FinalCounts];

fn nuclei_of(snapshot: &Snapshot) -> Option<&Nuclei> {
    snapshot.scenario.as_ref()?.nuclei()
}

/// One of the figures of `hadronbox collide`, under this `title`. The twin's curves are dotted.
pub fn chart(state: &WindowState, title: &str, figure: Figure) -> Chart {
    let detector = &state.detector;
    let measured = nuclei_of(&state.snapshot).and_then(Measured::of);

    let mut chart = figure.chart(&detector.main, measured);
    chart.title = title.into();
    chart.when_empty = Some("It needs more collisions");

    let mut twin = figure.chart(&detector.twin, None);

    // Four noisy curves would hide the difference. The first is that of all charged particles.
    if figure == Figure::EllipticFlow && detector.twin.events() > 0 {
        for chart in [&mut chart, &mut twin] {
            chart
                .series
                .retain(|it| it.name != Counted::Proton.symbol());
        }
    }
    let shown = twin.named_series().filter(|_| detector.twin.events() > 0);

    chart.series.extend(shown.map(|series| Series {
        name: format!("{}, what if", series.name),
        style: Style::Dotted,
        ..series.clone()
    }));
    if let Some(([bottom, top], [_, theirs])) = chart.y_range.zip(twin.y_range) {
        chart.y_range = Some([bottom, top.max(theirs)]);
    }
    chart
}

/// The button that stops the events, or asks for more.
pub fn button(ui: &mut Ui, state: &mut WindowState) {
    let detector = &mut state.detector;

    if detector.has_more_to_do() {
        if ui.button(say!("detector-stop")).clicked() {
            detector.stop();
        }
    } else if detector.failure.is_none() {
        let more = ui.button(say!("detector-more"));
        if more.explain(say!("detector-more-about")).clicked() {
            detector.go_on();
        }
    }
}

/// How many events the plot has, and whose measurements it has or lacks.
pub fn note(ui: &mut Ui, state: &WindowState, place: PlotPlace) {
    let is_ours = place == PlotPlace::Third && state.shown_plot().needs_whole_events();
    let Some(nuclei) = nuclei_of(&state.snapshot).filter(|_| is_ours) else {
        return;
    };

    let events = say!("detector-events", count = state.detector.events());
    let of_system = Measured::of_system(nuclei)
        .filter(|_| MEASURED.contains(&state.shown_plot()))
        .and_then(|it| Some((it, it.impact_parameter?)));

    let text = match (&state.detector.failure, Measured::of(nuclei), of_system) {
        (Some(cause), ..) => format!("⚠ {}", retell(cause)),
        (_, None, Some((measured, largest))) => {
            let central = say!(
                "detector-only-central",
                experiment = measured.experiment,
                impact = digits!("{largest}")
            );
            format!("{events} {central}")
        }
        _ => events,
    };
    ui.add(Label::new(RichText::new(text).small()).wrap());
}
