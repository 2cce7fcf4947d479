//! A plot under a line with its title, its key and its export button.

use bevy_egui::egui::{
    Align, Color32, Label, Layout, RichText, Sense, Stroke, Ui, WidgetInfo, WidgetType, vec2,
};

use super::against_time::Purpose;
use super::draw;
use super::overlay_styles::own_name;
use crate::charts::{Chart, Series, Style};
use crate::viewer::state::WindowState;
use crate::viewer::theme;

/// In points.
const EXPORT_BUTTON_WIDTH: f32 = 34.0;

/// One place in the column of plots.
pub struct FramedPlot {
    pub make_chart: fn(&mut WindowState, Purpose) -> Chart,
    /// With its title and key, in points.
    pub height: f32,
    pub has_export_button: bool,
}

impl FramedPlot {
    /// `title` fills the start of the first line. Returns the dot that was clicked, if any.
    pub fn show(
        &self,
        ui: &mut Ui,
        state: &mut WindowState,
        title: impl FnOnce(&mut Ui, &mut WindowState),
    ) -> Option<[f64; 2]> {
        let top = ui.cursor().top();
        let chart = (self.make_chart)(state, Purpose::Screen);
        let mut keys = keyed_series(&chart);

        ui.horizontal(|ui| {
            title(ui, state);
            if ui.available_width() > 40.0 + 5.5 * chart.y_label.chars().count() as f32 {
                ui.label(RichText::new(&chart.y_label).small().weak());
            }

            // The key joins the title only if all of it fits.
            let reserved = if self.has_export_button {
                EXPORT_BUTTON_WIDTH
            } else {
                0.0
            };
            let keys_width: f32 = keys.iter().map(|series| key_width(series)).sum();
            if keys_width < ui.available_width() - reserved {
                for series in keys.drain(..) {
                    key(ui, series);
                }
            }

            if self.has_export_button && export_button(ui, &chart) {
                let whole = (self.make_chart)(state, Purpose::Export);
                state.save_table(&whole);
            }
        });
        key_lines(ui, keys);

        let used = ui.cursor().top() - top + ui.spacing().item_spacing.y;
        draw::plot(ui, &chart, (self.height - used).max(30.0))
    }
}

/// A twin's or another file's curve, or a dashed one in the colour of a measured one, needs no key
/// of its own.
fn keyed_series(chart: &Chart) -> Vec<&Series> {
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

/// Returns whether it was clicked.
fn export_button(ui: &mut Ui, chart: &Chart) -> bool {
    let text = RichText::new("CSV").size(10.0);
    let button = ui
        .with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.small_button(text)
        })
        .inner;

    let name = format!("{} as CSV", chart.title);
    button.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, &name));
    button.on_hover_text("Save this plot's numbers").clicked()
}

/// egui's own wrapping would part a key's stroke from its name.
fn key_lines(ui: &mut Ui, keys: Vec<&Series>) {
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
fn key_width(series: &Series) -> f32 {
    26.0 + 6.0 * own_name(series).chars().count() as f32
}

fn key(ui: &mut Ui, series: &Series) {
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
