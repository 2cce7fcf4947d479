//! What the user does to a plot's axes: zooming, panning, and the choice of scale.

use bevy_egui::egui::{Response, Vec2};
use hadronbox_core::charts::{Chart, Style};

use super::against_time::later_points;
use super::axes::Axes;
use crate::state::PlotView;

/// Neither axis gets shorter than this, nor longer than its inverse. Its marks would be lost.
const SHORTEST_AXIS: f64 = 1e-7;

/// Gives a chart the scale that the user has chosen.
pub fn rescale(chart: &mut Chart, logarithmic: bool) {
    if logarithmic == chart.logarithmic {
        return;
    }
    chart.logarithmic = logarithmic;
    chart.y_range = None;

    if !logarithmic {
        return chart.start_at_zero(1.08);
    }

    // A measured curve keeps its zeros, or it would be drawn straight across them.
    for series in &mut chart.series {
        if matches!(series.style, Style::Line | Style::Dotted) {
            // One that has yet to begin rises from the foot of the axis, and needs no floor.
            let first = series.points.iter().position(|(_, y)| y.value > 0.0);
            series.points.drain(..first.unwrap_or(0));
        } else {
            series.points.retain(|(_, y)| y.value > 0.0);
        }
    }
    chart.series.retain(|series| !series.points.is_empty());

    // No other value may fall to where the floor is.
    if chart.points().any(|(_, y)| y.value <= 0.0) {
        return;
    }

    // A species that is just appearing would stretch the axis over many powers of ten.
    let [_, highest] = chart.y_extent();
    let lowest = later_points(chart)
        .map(|y| y.value)
        .fold(0.5 * highest, f64::min);
    chart.y_range = Some([lowest, highest]);
}

/// Follows a drag, the wheel and a pinch on a plot. A double click shows everything again.
///
/// In a column that scrolls, the plain wheel is left to the column.
pub fn follow_pointer(view: &mut PlotView, axes: Axes, plot: &Response, takes_wheel: bool) {
    if plot.double_clicked() {
        view.zoom = None;
        return;
    }

    let pointer = plot
        .ctx
        .pointer_latest_pos()
        .filter(|_| plot.contains_pointer());
    let factor = plot.ctx.input(|input| {
        let wheel = if takes_wheel {
            input.smooth_scroll_delta.y
        } else {
            0.0
        };
        if pointer.is_some() {
            input.zoom_delta() * (0.003 * wheel).exp()
        } else {
            1.0
        }
    });
    if factor == 1.0 && plot.drag_delta() == Vec2::ZERO {
        return;
    }

    // Both are shares of the frame, with y running upward.
    let upward = Vec2::new(1.0, -1.0) / plot.rect.size();
    let pivot = (pointer.unwrap_or(plot.rect.center()) - plot.rect.left_bottom()) * upward;
    let shift = plot.drag_delta() * upward;

    let moved = |axis: usize| {
        let [from, to] = axes.ends()[axis];
        let held = from + (to - from) * f64::from(pivot[axis] - shift[axis]);
        let length = ((to - from) / f64::from(factor)).clamp(SHORTEST_AXIS, SHORTEST_AXIS.recip());

        let start = held - length * f64::from(pivot[axis]);
        [start, start + length]
    };
    view.zoom = Some([moved(0), moved(1)])
        .filter(|ends| ends.as_flattened().iter().all(|end| end.is_finite()));
}
