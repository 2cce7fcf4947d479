//! Draws a chart with egui_plot, under a line with its title, key and export button.

use bevy_egui::egui::{
    Align, Align2, Color32, FontId, Label, Layout, Rect, RichText, Sense, Stroke, Ui, WidgetInfo,
    WidgetType, pos2, vec2,
};
use egui_plot::{
    FilledArea, GridInput, GridMark, HoverPosition, Line, LineStyle, Plot, PlotBounds, PlotPoint,
    PlotTransform, PlotUi, Points,
};

use crate::charts::{Chart, Series, Style};
use crate::viewer::desk::Desk;
use crate::viewer::theme;

/// `build` makes the chart, for the screen or whole. Returns the dot that was clicked, if any.
pub fn framed(
    ui: &mut Ui,
    desk: &mut Desk,
    height: f32,
    buttons: bool,
    build: &dyn Fn(&mut Desk, bool) -> Chart,
    title: impl FnOnce(&mut Ui, &mut Desk),
) -> Option<(f64, f64)> {
    let (top, chart) = (ui.cursor().top(), build(desk, false));
    let named = |series: &&Series| {
        series.style != Style::Dotted
            && !series.name.contains(", free")
            && !series.name.ends_with(", fit")
    };
    let mut keys = chart.series.iter().filter(named).peekable();
    let width = |series: &Series| 26.0 + 6.0 * series.name.chars().count() as f32;
    ui.horizontal(|ui| {
        title(ui, desk);
        if ui.available_width() > 40.0 + 5.5 * chart.y_label.chars().count() as f32 {
            ui.label(RichText::new(&chart.y_label).small().weak());
        }
        if keys.clone().map(width).sum::<f32>()
            < ui.available_width() - if buttons { 34.0 } else { 0.0 }
        {
            keys.by_ref().for_each(|series| key(ui, series));
        }
        if buttons {
            let button = ui
                .with_layout(Layout::right_to_left(Align::Center), |ui| {
                    ui.small_button(RichText::new("CSV").size(10.0))
                })
                .inner;
            button.widget_info(|| {
                WidgetInfo::labeled(WidgetType::Button, true, format!("{} as CSV", chart.title))
            });
            if button.on_hover_text("Save this plot's numbers").clicked() {
                let whole = build(desk, true);
                desk.save_table(&whole);
            }
        }
    });
    while keys.peek().is_some() {
        ui.allocate_ui_with_layout(
            vec2(ui.available_width(), 12.0),
            Layout::left_to_right(Align::Center),
            |ui| {
                keys.next().into_iter().for_each(|series| key(ui, series));
                while let Some(series) = keys.next_if(|series| width(series) < ui.available_width())
                {
                    key(ui, series);
                }
            },
        );
    }
    plot(
        ui,
        &chart,
        (height - (ui.cursor().top() - top) - ui.spacing().item_spacing.y).max(30.0),
    )
}

fn key(ui: &mut Ui, series: &Series) {
    ui.spacing_mut().item_spacing.x = 3.0;
    let (colour, (rect, _)) = (
        theme::colour(ui, series.ink),
        ui.allocate_exact_size(vec2(12.0, 10.0), Sense::hover()),
    );
    let stroke = |from: f32, to: f32| {
        ui.painter().hline(
            rect.left() + from..=rect.left() + to,
            rect.center().y,
            Stroke::new(2.5, colour),
        )
    };
    match series.style {
        Style::Dots => drop(ui.painter().circle_filled(rect.center(), 3.0, colour)),
        Style::Rings => drop(ui.painter().circle_stroke(
            rect.center(),
            4.0,
            Stroke::new(1.5, colour),
        )),
        Style::Dashed => drop([stroke(0.0, 4.0), stroke(8.0, 12.0)]),
        Style::Line | Style::Dotted => drop(stroke(0.0, 12.0)),
    }
    ui.add(Label::new(RichText::new(&series.name).small()).extend());
    ui.add_space(3.0);
}

/// Round steps that leave about `gap` points between the marks.
fn marks(input: &GridInput, gap: f64, least: f64) -> Vec<GridMark> {
    let wanted = (input.base_step_size * gap).max(least);
    let power = 10f64.powf(wanted.log10().floor());
    let step = [1.0, 2.0, 5.0, 10.0]
        .into_iter()
        .map(|digit| digit * power)
        .find(|step| *step >= wanted)
        .unwrap_or(power);
    let values =
        ((input.bounds.0 / step).ceil() as i64..=(input.bounds.1 / step).floor() as i64).take(50);
    // All marks claim a wide step, so that none is faded.
    values
        .map(|index| GridMark {
            value: index as f64 * step,
            step_size: 1e3 * step,
        })
        .collect()
}

fn plain(value: f64) -> String {
    ((value * 1e9).round() / 1e9 + 0.0).to_string()
}

fn power_of_ten(exponent: f64) -> String {
    let raised = |digit: char| {
        "⁰¹²³⁴⁵⁶⁷⁸⁹"
            .chars()
            .nth(digit.to_digit(10).unwrap_or(10) as usize)
            .unwrap_or('⁻')
    };
    format!(
        "10{}",
        plain(exponent).chars().map(raised).collect::<String>()
    )
}

fn plot(ui: &mut Ui, chart: &Chart, height: f32) -> Option<(f64, f64)> {
    let logarithmic = chart.logarithmic;
    let scale = move |y: f64| {
        if logarithmic {
            y.max(1e-300).log10()
        } else {
            y
        }
    };
    let [[left, right], [low, high]] = chart.extent();
    let (low, high) = if logarithmic {
        (scale(low).max(scale(high) - 6.0) - 0.2, scale(high) + 0.3)
    } else {
        (low, high.max(low + 1e-12))
    };
    let hover = |position: &HoverPosition| match position {
        HoverPosition::NearDataPoint {
            plot_name,
            position,
            ..
        } if !plot_name.is_empty() => {
            let y = if logarithmic {
                format!("{:.2e}", 10f64.powf(position.y))
            } else {
                format!("{:.4}", position.y)
            };
            Some(format!(
                "{plot_name}\n{}: {:.2}\n{}: {y}",
                chart.x_label, position.x, chart.y_label
            ))
        }
        _ => None,
    };
    // The name of the x axis takes the place of its first numbers.
    let label_room = (right - left)
        * f64::from(
            (6.0 * chart.x_label.chars().count() as f32 - 24.0) / ui.available_width().max(1.0),
        );
    let colours: Vec<Color32> = chart
        .series
        .iter()
        .map(|series| theme::colour(ui, series.ink))
        .collect();
    let shown = ui.scope(|ui| {
        ui.style_mut()
            .text_styles
            .insert(bevy_egui::egui::TextStyle::Body, FontId::proportional(11.5));
        let plot = Plot::new(&chart.title)
            .height(height)
            .min_size(vec2(20.0, 20.0))
            .sense(Sense::CLICK)
            .show_crosshair(false)
            .show_background(false);
        let plot = plot
            .allow_drag(false)
            .allow_zoom(false)
            .allow_scroll(false)
            .allow_boxed_zoom(false)
            .allow_axis_zoom_drag(false);
        plot.grid_spacing(1.0..=2.0)
            .grid_color(
                ui.visuals()
                    .extreme_bg_color
                    .lerp_to_gamma(ui.visuals().text_color(), 0.12),
            )
            .x_grid_spacer(|input| marks(&input, 48.0, 0.0))
            .y_grid_spacer(move |input| marks(&input, 20.0, if logarithmic { 1.0 } else { 0.0 }))
            .x_axis_formatter(move |mark, _| {
                if mark.value - left < label_room || right - mark.value < 0.025 * (right - left) {
                    String::new()
                } else {
                    plain(mark.value)
                }
            })
            .y_axis_formatter(move |mark, _| match logarithmic {
                _ if mark.value - low < 0.04 * (high - low) => String::new(),
                true => power_of_ten(mark.value),
                false => plain(mark.value),
            })
            .y_axis_min_width(36.0)
            .label_formatter(hover)
            .show(ui, |plot| {
                plot.set_plot_bounds(PlotBounds::from_min_max([left, low], [right, high]));
                // A value far off the axis would be drawn as a line of endless dashes.
                let clamped = |y: f64| scale(y).clamp(2.0 * low - high, 2.0 * high - low);
                chart
                    .series
                    .iter()
                    .zip(colours)
                    .for_each(|(series, colour)| add(plot, series, colour, &clamped));
            })
    });
    let (response, transform) = (shown.inner.response, shown.inner.transform);
    annotate(ui, chart, &transform);
    let pointer = response
        .interact_pointer_pos()
        .filter(|_| response.clicked())?;
    let dots = chart
        .series
        .iter()
        .filter(|series| series.style == Style::Dots)
        .flat_map(|series| &series.points);
    let distance = |(x, y): &(f64, f64)| {
        transform
            .position_from_point(&PlotPoint::new(*x, scale(*y)))
            .distance(pointer)
    };
    dots.map(|(x, y)| (*x, y.value))
        .filter(|dot| distance(dot) < 10.0)
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

fn add(plot: &mut PlotUi, series: &Series, colour: Color32, scale: &dyn Fn(f64) -> f64) {
    let points: Vec<[f64; 2]> = series
        .points
        .iter()
        .map(|(x, y)| [*x, scale(y.value)])
        .collect();
    let name = series.name.clone();
    match series.style {
        Style::Line => {
            let edge = |sign: f64| {
                series
                    .points
                    .iter()
                    .map(|(_, y)| scale(y.value + sign * y.error))
                    .collect::<Vec<_>>()
            };
            if points.len() > 1 {
                let xs: Vec<f64> = points.iter().map(|point| point[0]).collect();
                plot.add(
                    FilledArea::new("", &xs, &edge(-1.0), &edge(1.0))
                        .fill_color(colour.gamma_multiply(0.25))
                        .allow_hover(false),
                );
                plot.line(Line::new(name, points).color(colour).width(1.6));
            } else {
                plot.points(Points::new(name, points).color(colour).radius(2.5));
            }
        }
        Style::Dashed => plot.line(
            Line::new(name, points)
                .color(colour)
                .width(1.1)
                .style(LineStyle::Dashed { length: 7.0 }),
        ),
        Style::Dotted => plot.line(
            Line::new(name, points)
                .color(colour)
                .width(1.4)
                .style(LineStyle::Dotted { spacing: 6.0 }),
        ),
        Style::Dots => plot.points(
            Points::new(name, points)
                .color(colour)
                .radius(if series.points.len() < 10 { 3.5 } else { 2.2 }),
        ),
        Style::Rings => plot.points(
            Points::new(name, points)
                .color(colour)
                .radius(7.0)
                .filled(false),
        ),
    }
}

/// The markers, the present time, the name of the x axis, and a word if there is nothing to show.
fn annotate(ui: &Ui, chart: &Chart, transform: &PlotTransform) {
    let (frame, font, visuals) = (*transform.frame(), FontId::proportional(11.0), ui.visuals());
    let painter = ui.painter_at(frame);
    painter.rect_stroke(
        frame,
        0.0,
        visuals.widgets.noninteractive.bg_stroke,
        bevy_egui::egui::StrokeKind::Inside,
    );
    let mut free_from = frame.right();
    // The latest gets its label first, and no label covers another.
    for (at, label) in chart.markers.iter().rev().take(60) {
        let x = transform.position_from_point_x(*at);
        painter.vline(
            x,
            frame.y_range(),
            Stroke::new(1.0, visuals.warn_fg_color.gamma_multiply(0.7)),
        );
        let text = painter.layout_no_wrap(label.clone(), font.clone(), visuals.warn_fg_color);
        let left = [x + 3.0, x - 3.0 - text.size().x]
            .into_iter()
            .find(|left| left + text.size().x < free_from && *left > frame.left());
        if let Some(left) = left {
            let area = Rect::from_min_size(pos2(left, frame.top() + 1.0), text.size());
            painter.rect_filled(area, 0.0, visuals.extreme_bg_color);
            painter.galley(area.min, text, visuals.warn_fg_color);
            free_from = left - 4.0;
        }
    }
    if let Some(present) = chart.cursor {
        let future = Rect::from_x_y_ranges(
            transform.position_from_point_x(present)..=frame.right(),
            frame.y_range(),
        );
        painter.rect_filled(future, 0.0, visuals.extreme_bg_color.gamma_multiply(0.65));
        painter.vline(
            future.left(),
            frame.y_range(),
            Stroke::new(1.0, visuals.text_color()),
        );
    }
    let corner = pos2(ui.max_rect().left(), frame.bottom() + 1.0);
    ui.painter().text(
        corner,
        Align2::LEFT_TOP,
        &chart.x_label,
        font.clone(),
        visuals.weak_text_color(),
    );
    if chart
        .series
        .iter()
        .all(|series| series.style == Style::Dashed)
    {
        painter.text(
            frame.center() - vec2(0.0, 10.0),
            Align2::CENTER_CENTER,
            "Nothing to show yet",
            font,
            visuals.weak_text_color(),
        );
    }
}
