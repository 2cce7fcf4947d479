//! The key of a plot, which names its curves.

use bevy_egui::egui::{Align, Color32, Label, Layout, RichText, Sense, Stroke, Ui, vec2};

use super::overlay_styles::own_name;
use crate::charts::{Chart, Series, Style};
use crate::viewer::theme;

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
        Style::Dotted => false,
        Style::Dashed => measured().all(|other| other.ink != series.ink),
    };

    chart.series.iter().filter(needs_key).collect()
}

/// egui's own wrapping would part a key's stroke from its name.
pub fn key_lines(ui: &mut Ui, keys: Vec<&Series>) {
    let mut keys = keys.into_iter().peekable();

    while let Some(first) = keys.next() {
        let size = vec2(ui.available_width(), 12.0);
        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            key(ui, first);
            while let Some(series) = keys.next_if(|series| key_width(series) < ui.available_width())
            {
                key(ui, series);
            }
        });
    }
}

/// An estimate in points, which spares laying out the text twice.
pub fn key_width(series: &Series) -> f32 {
    26.0 + 6.0 * own_name(series).chars().count() as f32
}

/// A sample of the curve, and its name.
pub fn key(ui: &mut Ui, series: &Series) {
    ui.spacing_mut().item_spacing.x = 3.0;
    paint_key(ui, series.style, theme::colour(ui, series.ink));

    ui.add(Label::new(RichText::new(own_name(series)).small()).extend());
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
