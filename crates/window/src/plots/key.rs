//! The key of a plot, which names its curves.

use bevy_egui::egui::{Align, Color32, Label, Layout, RichText, Sense, Stroke, Ui, vec2};
use hadronbox_core::charts::{Chart, Series, Style};

use super::overlay_styles::own_name;
use super::translation::curve_name;
use crate::explain::Explain;
use crate::language::say;
use crate::theme;

/// Of a line of the key, and of the words that count what it leaves out, in points.
const LINE_HEIGHT: f32 = 17.0;
const COUNT_WIDTH: f32 = 55.0;

/// A twin's or another file's curve, or a dashed one in the colour of a measured one, needs no key
/// of its own.
pub fn keyed_series(chart: &Chart) -> Vec<&Series> {
    let measured = || {
        chart
            .series
            .iter()
            .filter(|series| series.style != Style::Dashed)
    };
    let is_first_of_its_name = |series: &Series| {
        let first = measured().find(|other| own_name(other) == own_name(series));
        first.is_some_and(|first| std::ptr::eq(first, series))
    };
    let needs_key = |series: &&Series| match series.style {
        _ if own_name(series) != series.name => is_first_of_its_name(series),
        Style::Line | Style::Dots | Style::Rings => true,
        Style::Dotted => chart
            .series
            .iter()
            .all(|other| other.ink != series.ink || other.name == series.name),
        Style::Dashed => measured().all(|other| other.ink != series.ink),
    };

    chart.named_series().filter(needs_key).collect()
}

/// The lines of a key, in at most this `height` in points. The last line counts what they have no
/// room for. egui's own wrapping would part a key's stroke from its name.
pub fn key_lines(ui: &mut Ui, keys: Vec<&Series>, height: f32) {
    let mut keys = keys.into_iter().peekable();
    let mut lines_left = ((height / LINE_HEIGHT) as usize).max(1);

    while lines_left > 0 && keys.peek().is_some() {
        lines_left -= 1;
        let size = vec2(ui.available_width(), 12.0);

        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            loop {
                let is_last = keys.len() == 1;
                let reserved = if lines_left == 0 && !is_last {
                    COUNT_WIDTH
                } else {
                    0.0
                };
                let is_first = ui.min_rect().width() < 1.0;

                match keys.next_if(|series| {
                    is_first || key_width(series) + reserved < ui.available_width()
                }) {
                    Some(series) => key(ui, series),
                    None => break,
                }
            }

            if lines_left == 0 && keys.peek().is_some() {
                let names: Vec<String> = keys.by_ref().map(curve_name).collect();
                let count = RichText::new(say!("plot-more", count = names.len()))
                    .small()
                    .weak();

                ui.add(Label::new(count).truncate().show_tooltip_when_elided(false))
                    .explain(say!("plot-more-about", curves = names.join("; ")));
            }
        });
    }
}

/// An estimate in points, which spares laying out the text twice.
pub fn key_width(series: &Series) -> f32 {
    26.0 + 6.0 * theme::columns(&curve_name(series))
}

/// A sample of the curve, and its name.
pub fn key(ui: &mut Ui, series: &Series) {
    ui.spacing_mut().item_spacing.x = 3.0;
    paint_key(ui, series.style, theme::colour(ui, series.ink));

    ui.add(Label::new(RichText::new(curve_name(series)).small()).truncate());
    ui.add_space(3.0);
}

/// A small sample of a style of curve.
pub fn paint_key(ui: &mut Ui, style: Style, colour: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(12.0, 10.0), Sense::hover());
    let painter = ui.painter();

    let dash = |from: f32, to: f32| {
        let across = rect.left() + from..=rect.left() + to;
        painter.hline(across, rect.center().y, Stroke::new(2.5, colour));
    };
    match style {
        Style::Line => dash(0.0, 12.0),
        Style::Dotted => [0.0, 5.0, 10.0]
            .into_iter()
            .for_each(|from| dash(from, from + 2.0)),
        Style::Dashed => {
            dash(0.0, 4.0);
            dash(8.0, 12.0);
        }
        Style::Dots => {
            painter.circle_filled(rect.center(), 3.0, colour);
        }
        Style::Rings => {
            painter.circle_stroke(rect.center(), 4.0, Stroke::new(1.5, colour));
        }
    }
}
