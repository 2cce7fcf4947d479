//! Charts for the notebook, which belong to no running gas and need no zoom.

use bevy_egui::egui::{RichText, Sense, Ui};
use hadronbox_core::charts::Chart;

use super::axes::Axes;
use super::draw;
use super::key::{key_lines, keyed_series};
use super::kinds::kind_in;
use super::time_charts::Purpose;
use super::translation::{curve_name, translated};
use crate::access::Accessible;
use crate::state::{PlotPlace, WindowState};
use crate::words::Curves;

/// The key takes at most this height, in points.
const KEY_HEIGHT: f32 = 52.0;

/// Draws one that is in the present language already. Its curves take this `height`, in points.
pub fn show_still(ui: &mut Ui, chart: &Chart, height: f32) {
    let axes = Axes::of(chart);
    ui.label(RichText::new(&chart.y_label).small());
    key_lines(ui, keyed_series(chart), KEY_HEIGHT);

    let (frame, _) = draw::plot(ui, chart, axes, height, Sense::hover());
    frame.described(|| Curves::of(chart, axes.ends()[0]).sentences().join(" "));
}

/// The plot that the running gas has in this `place`, in the present language.
pub fn still_of(state: &mut WindowState, place: PlotPlace) -> Chart {
    let kind = kind_in(place, state);
    let mut chart = translated(&(kind.make_chart)(state, Purpose::Screen(None)));

    for series in &mut chart.series {
        series.name = curve_name(series);
    }
    chart
}
