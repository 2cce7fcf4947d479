//! Draws a chart with egui_plot.

use bevy_egui::egui::{
    Color32, FontId, Pos2, Response, Sense, TextStyle, Ui, WidgetInfo, WidgetType, vec2,
};
use egui_plot::{
    FilledArea, GridMark, HoverPosition, Line, LineStyle, Plot, PlotPoint, PlotResponse,
    PlotTransform, PlotUi, Points,
};
use hadronbox_core::charts::{Chart, Series, Style};

use super::annotations::{MARKER_STRIP, annotate};
use super::axes::Axes;
use crate::language::{digits, retell, say};
use crate::theme;

/// A click may miss a dot by this many points.
const CLICK_RANGE: f32 = 10.0;

/// The name of the x axis reaches this many points below its numbers.
const FOOT: f32 = 3.0;
/// What those numbers take of a plot's height.
const X_AXIS_HEIGHT: f32 = 14.0;

/// A set of more points than this is drawn without error bars.
const MOST_ERROR_BARS: usize = 20;

/// Where a plot was clicked, as x and y.
#[derive(Clone, Copy)]
pub struct Click {
    pub place: [f64; 2],
    /// The dot that is there, if any is.
    pub dot: Option<[f64; 2]>,
    /// Whether it is the second of a double click.
    pub is_repeated: bool,
}

/// Draws the chart, `height` points high. Returns what the pointer did to its frame.
pub fn plot(
    ui: &mut Ui,
    chart: &Chart,
    axes: Axes,
    height: f32,
    sense: Sense,
) -> (Response, Option<Click>) {
    let strip = if chart.markers.is_empty() {
        0.0
    } else {
        MARKER_STRIP
    };
    ui.add_space(strip);

    let shown = ui
        .scope(|ui| curves_and_axes(ui, chart, axes, height - strip - FOOT, sense))
        .inner;
    ui.add_space(FOOT);
    annotate(ui, chart, axes, &shown.transform);

    let name = || {
        WidgetInfo::labeled(
            WidgetType::Image,
            true,
            say!("plot-curves", plot = chart.title),
        )
    };
    shown.response.widget_info(name);

    let click = shown
        .response
        .interact_pointer_pos()
        .filter(|_| shown.response.clicked());
    let click = click.map(|pointer| {
        let PlotPoint { x, y } = shown.transform.value_from_position(pointer);
        Click {
            place: [x, if chart.logarithmic { 10f64.powf(y) } else { y }],
            dot: dot_near(pointer, chart, axes, &shown.transform),
            is_repeated: shown.response.double_clicked() || shown.response.triple_clicked(),
        }
    });
    (shown.response, click)
}

fn curves_and_axes(
    ui: &mut Ui,
    chart: &Chart,
    axes: Axes,
    height: f32,
    sense: Sense,
) -> PlotResponse<()> {
    // egui_plot writes its numbers in the font of the body.
    ui.style_mut()
        .text_styles
        .insert(TextStyle::Body, FontId::proportional(11.5));

    let colours: Vec<Color32> = chart
        .series
        .iter()
        .map(|series| theme::colour(ui, series.ink))
        .collect();
    let grid_colour = ui
        .visuals()
        .extreme_bg_color
        .lerp_to_gamma(ui.visuals().text_color(), 0.12);

    // The name of the x axis starts under the numbers of the y axis, which hold four letters.
    let name_width = 6.0 * (theme::columns(&chart.x_label) - 3.0);
    let name_share = f64::from(name_width / ui.available_width().max(1.0));

    // Named ticks are written by `annotate`. A space keeps the room for them.
    let has_numbers = chart.x_ticks.is_empty();
    let x_marks = move |input| match has_numbers {
        true => Axes::x_marks(input),
        false => chart
            .x_ticks
            .iter()
            .map(|(value, _)| GridMark {
                value: *value,
                step_size: 1e3,
            })
            .collect(),
    };
    let x_number = move |x| match has_numbers {
        true => axes.x_number(x, name_share),
        false => " ".into(),
    };

    Plot::new(&chart.title)
        .height(height)
        .min_size(vec2(20.0, 20.0))
        .sense(sense)
        .allow_double_click_reset(false)
        .show_crosshair(false)
        .show_background(false)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .grid_spacing(1.0..=2.0)
        .grid_color(grid_colour)
        .x_grid_spacer(x_marks)
        .y_grid_spacer(move |input| axes.y_marks(input))
        .x_axis_formatter(move |mark, _| x_number(mark.value))
        .y_axis_formatter(move |mark, _| {
            axes.y_number(mark.value, (height - X_AXIS_HEIGHT).max(1.0))
        })
        .y_axis_min_width(36.0)
        .label_formatter(|position: &HoverPosition| tooltip(chart, axes, position))
        .show(ui, |plot| {
            plot.set_plot_bounds(axes.bounds());
            for (series, colour) in chart.series.iter().zip(colours) {
                add_series(plot, series, colour, axes);
            }
        })
}

fn tooltip(chart: &Chart, axes: Axes, position: &HoverPosition) -> Option<String> {
    let HoverPosition::NearDataPoint {
        plot_name,
        position,
        ..
    } = position
    else {
        return None;
    };

    let x = match chart.x_ticks[..] {
        [] => digits!("{}: {:.2}", chart.x_label, position.x),
        _ => digits!("{} {}", chart.x_label, chart.x_cell(position.x)),
    };
    let y = format!("{}: {}", chart.y_label, axes.value_text(position.y));
    (!plot_name.is_empty()).then(|| format!("{}\n{x}\n{y}", retell(plot_name)))
}

fn add_series(plot: &mut PlotUi, series: &Series, colour: Color32, axes: Axes) {
    let name = series.name.clone();
    let points: Vec<[f64; 2]> = series
        .points
        .iter()
        .map(|(x, y)| [axes.drawn_x(*x), axes.drawn_height(y.value)])
        .collect();

    if matches!(series.style, Style::Dots | Style::Rings) && points.len() <= MOST_ERROR_BARS {
        for (x, y) in series.points.iter().filter(|(_, y)| y.error > 0.0) {
            let ends = [y.value - y.error, y.value + y.error];
            let bar = ends.map(|end| [axes.drawn_x(*x), axes.drawn_height(end)]);
            plot.line(Line::new("", bar.to_vec()).color(colour).allow_hover(false));
        }
    }

    match series.style {
        // One point makes no line.
        Style::Line if points.len() == 1 => {
            plot.points(Points::new(name, points).color(colour).radius(2.5));
        }
        Style::Line => {
            plot.add(error_band(series, axes).fill_color(colour.gamma_multiply(0.25)));
            plot.line(Line::new(name, points).color(colour).width(1.6));
        }
        Style::Dashed => {
            let dashes = LineStyle::Dashed { length: 7.0 };
            plot.line(
                Line::new(name, points)
                    .color(colour)
                    .width(1.1)
                    .style(dashes),
            );
        }
        Style::Dotted => {
            let dots = LineStyle::Dotted { spacing: 6.0 };
            plot.line(Line::new(name, points).color(colour).width(1.4).style(dots));
        }
        Style::Dots => {
            let radius = if points.len() <= MOST_ERROR_BARS {
                3.5
            } else {
                2.2
            };
            plot.points(Points::new(name, points).color(colour).radius(radius));
        }
        Style::Rings => {
            // A single one marks a place.
            let radius = match points.len() {
                1 => 7.0,
                ..=MOST_ERROR_BARS => 5.0,
                _ => 2.8,
            };
            plot.points(
                Points::new(name, points)
                    .color(colour)
                    .radius(radius)
                    .filled(false),
            );
        }
    }
}

/// From one error below the curve to one above it.
fn error_band(series: &Series, axes: Axes) -> FilledArea {
    let xs: Vec<f64> = series
        .points
        .iter()
        .map(|(x, _)| axes.drawn_x(*x))
        .collect();
    let edge = |sign: f64| -> Vec<f64> {
        let values = series.points.iter().map(|(_, y)| y.value + sign * y.error);
        values.map(|value| axes.drawn_height(value)).collect()
    };

    FilledArea::new("", &xs, &edge(-1.0), &edge(1.0)).allow_hover(false)
}

fn dot_near(
    pointer: Pos2,
    chart: &Chart,
    axes: Axes,
    transform: &PlotTransform,
) -> Option<[f64; 2]> {
    let distance = |[x, y]: [f64; 2]| {
        let point = PlotPoint::new(x, axes.drawn_height(y));
        transform.position_from_point(&point).distance(pointer)
    };

    let dotted = chart
        .series
        .iter()
        .filter(|series| series.style == Style::Dots);
    let dots = dotted
        .flat_map(|series| &series.points)
        .map(|(x, y)| [*x, y.value]);
    let nearest = dots.min_by(|a, b| distance(*a).total_cmp(&distance(*b)));
    nearest.filter(|dot| distance(*dot) < CLICK_RANGE)
}
