//! The words in and around a plot. None covers a curve or another. Lengths are in points.

use bevy_egui::egui::{Align2, FontId, Pos2, Rect, Stroke, StrokeKind, Ui, Vec2, pos2, vec2};
use egui_plot::{PlotPoint, PlotTransform};
use hadronbox_core::charts::{Chart, Style};

use super::axes::Axes;
use crate::language::{retell, say};

/// The markers' labels stand above the frame, in a strip of this height.
pub const MARKER_STRIP: f32 = 13.0;

/// Only this many of the latest markers are drawn.
const MOST_MARKERS: usize = 60;

const FONT: FontId = FontId::proportional(11.0);

/// A curve is looked at in steps of this length, and in no more than so many for each piece.
const CURVE_STEP: f32 = 4.0;
const MOST_STEPS: f32 = 300.0;

/// The markers, the present time, the names on the x axis, and the words inside the frame.
pub fn annotate(ui: &Ui, chart: &Chart, axes: Axes, transform: &PlotTransform) {
    let frame = *transform.frame();
    let visuals = ui.visuals();
    let painter = ui.painter_at(frame);

    painter.rect_stroke(
        frame,
        0.0,
        visuals.widgets.noninteractive.bg_stroke,
        StrokeKind::Inside,
    );
    markers(ui, chart, transform);

    // After a rewind, what is still to come is dimmed.
    if let Some(present) = chart.cursor {
        let future = frame.with_min_x(transform.position_from_point_x(present));
        painter.rect_filled(future, 0.0, visuals.extreme_bg_color.gamma_multiply(0.65));
        painter.vline(
            future.left(),
            frame.y_range(),
            Stroke::new(1.0, visuals.text_color()),
        );
    }

    below_the_axis(ui, chart, transform);
    inside(ui, chart, axes, transform);
}

/// The name of the x axis, and those of its named ticks that have room.
fn below_the_axis(ui: &Ui, chart: &Chart, transform: &PlotTransform) {
    let frame = transform.frame();
    let visuals = ui.visuals();
    let painter = ui.painter();

    let corner = pos2(ui.max_rect().left(), frame.bottom() + 3.0);
    let own = painter.text(
        corner,
        Align2::LEFT_TOP,
        &chart.x_label,
        FONT,
        visuals.weak_text_color(),
    );
    let mut free_from = own.right();

    for (x, name) in &chart.x_ticks {
        let top = pos2(transform.position_from_point_x(*x), frame.bottom() + 1.0);
        let text = painter.layout_no_wrap(
            name.clone(),
            FontId::proportional(12.5),
            visuals.text_color(),
        );
        let place = Align2::CENTER_TOP.anchor_size(top, text.size());

        if place.left() > free_from && top.x > frame.left() && place.right() < frame.right() + 4.0 {
            painter.galley(place.min, text, visuals.text_color());
            free_from = place.right();
        }
    }
}

/// Each name or note takes the nearest free place, and is left out if there is none.
fn inside(ui: &Ui, chart: &Chart, axes: Axes, transform: &PlotTransform) {
    let frame = *transform.frame();
    let on_screen = |[x, y]: [f64; 2]| {
        transform.position_from_point(&PlotPoint::new(axes.drawn_x(x), axes.drawn_height(y)))
    };

    let names = chart
        .names
        .iter()
        .map(|(at, name)| (on_screen(*at), name.clone()));
    let notes = chart
        .notes
        .iter()
        .map(|(at, words)| (on_screen(*at), retell(words)));
    let mut words: Vec<(Pos2, String)> = names.chain(notes).collect();

    if chart
        .series
        .iter()
        .all(|series| series.style == Style::Dashed)
    {
        words.push((
            frame.center(),
            chart.when_empty.map_or(say!("plot-empty").into(), retell),
        ));
    }
    if words.is_empty() {
        return;
    }

    let ink = inked_points(chart, on_screen);
    let colour = ui.visuals().weak_text_color();
    let mut taken: Vec<Rect> = Vec::new();

    for (point, words) in words {
        let text = ui.painter().layout_no_wrap(words, FONT, colour);
        let is_free = |place: &Rect| {
            frame.contains_rect(*place)
                && !taken.iter().any(|other| other.intersects(*place))
                && !ink.iter().any(|point| place.expand(3.0).contains(*point))
        };

        if let Some(place) = places_around(point, text.size()).find(is_free) {
            ui.painter().galley(place.min, text, colour);
            taken.push(place);
        }
    }
}

/// Points along every curve, and every dot.
fn inked_points(chart: &Chart, on_screen: impl Fn([f64; 2]) -> Pos2) -> Vec<Pos2> {
    let mut ink = Vec::new();

    for series in &chart.series {
        let points: Vec<Pos2> = series
            .points
            .iter()
            .map(|(x, y)| on_screen([*x, y.value]))
            .collect();

        if !matches!(series.style, Style::Dots | Style::Rings) {
            for pair in points.windows(2) {
                let steps = (pair[0].distance(pair[1]) / CURVE_STEP).min(MOST_STEPS);
                ink.extend(
                    (1..=steps as u32).map(|step| pair[0].lerp(pair[1], step as f32 / steps)),
                );
            }
        }
        ink.extend(points);
    }
    ink
}

/// On the point itself, and then around it, ever further out.
fn places_around(point: Pos2, size: Vec2) -> impl Iterator<Item = Rect> {
    let sides = [
        (0.0, -1.0),
        (0.0, 1.0),
        (1.0, -1.0),
        (1.0, 1.0),
        (-1.0, 1.0),
        (1.0, 0.0),
        (-1.0, 0.0),
    ];

    let offsets = [5.0, 10.0, 18.0]
        .into_iter()
        .flat_map(move |gap| sides.map(|(x, y)| vec2(x, y) * (0.5 * size + Vec2::splat(gap))));
    [Vec2::ZERO]
        .into_iter()
        .chain(offsets)
        .map(move |offset| Rect::from_center_size(point + offset, size))
}

/// The latest marker gets its label first.
fn markers(ui: &Ui, chart: &Chart, transform: &PlotTransform) {
    let frame = *transform.frame();
    let colour = ui.visuals().warn_fg_color;
    let mut free_up_to = frame.right();

    for (at, label) in chart.markers.iter().rev().take(MOST_MARKERS) {
        let x = transform.position_from_point_x(*at);
        if !frame.x_range().contains(x) {
            continue;
        }
        ui.painter().vline(
            x,
            frame.y_range(),
            Stroke::new(1.0, colour.gamma_multiply(0.7)),
        );

        let text = ui.painter().layout_no_wrap(label.clone(), FONT, colour);
        let width = text.size().x;
        let left = (x - 0.5 * width).max(frame.left()).min(free_up_to - width);

        // It must stand above its own line.
        if left >= frame.left() && left + width >= x {
            ui.painter()
                .galley(pos2(left, frame.top() - MARKER_STRIP), text, colour);
            free_up_to = left - 6.0;
        }
    }
}
