//! A chart as an SVG picture, with its legend below. Lengths are in pixels.

use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::{Chart, Colour, Series, Style};
use crate::error::{Error, Result};

const WIDTH: i32 = 560;
const PLOT_HEIGHT: i32 = 340;
const LEGEND_WIDTH: i32 = WIDTH - 30;
const LEGEND_ROW_HEIGHT: i32 = 19;
const FONT: &str = "sans-serif";

type Drawn = std::result::Result<(), Box<dyn std::error::Error>>;
type Area<'svg> = DrawingArea<SVGBackend<'svg>, Shift>;
type Axes<'a, 'svg> =
    ChartContext<'a, SVGBackend<'svg>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

/// The y axis. A logarithmic one is drawn as a linear axis of log₁₀ y.
#[derive(Clone, Copy)]
struct VerticalAxis {
    logarithmic: bool,
    bottom: f64,
    top: f64,
}

impl Chart {
    /// A whole SVG file, which can also stand inside an HTML page.
    pub fn to_svg(&self) -> Result<String> {
        let mut svg = String::new();

        match self.draw(&mut svg) {
            Ok(()) => Ok(svg),
            Err(cause) => Err(Error::Failure(format!(
                "cannot draw {}: {cause}",
                self.title
            ))),
        }
    }

    fn draw(&self, svg: &mut String) -> Drawn {
        let columns = self.legend_columns();
        let named = || self.series.iter().filter(|series| !series.name.is_empty());
        let rows = named().count().div_ceil(columns) as i32;
        let height = PLOT_HEIGHT + LEGEND_ROW_HEIGHT * rows + 8;

        let picture =
            SVGBackend::with_string(svg, (WIDTH as u32, height as u32)).into_drawing_area();
        picture.fill(&WHITE)?;

        let (plot, legend) = picture.split_vertically(PLOT_HEIGHT);
        self.draw_plot(&plot)?;

        for (index, series) in named().enumerate() {
            let x = 24 + (index % columns) as i32 * LEGEND_WIDTH / columns as i32;
            let y = 8 + LEGEND_ROW_HEIGHT * (index / columns) as i32;
            draw_legend_entry(&legend, series, x, y)?;
        }

        Ok(picture.present()?)
    }

    /// As many as fit. The reader's browser chooses the font, so a letter's width is a guess.
    fn legend_columns(&self) -> usize {
        const SAMPLE_WIDTH: i32 = 42;
        const LETTER_WIDTH: i32 = 7;

        let letters = self
            .series
            .iter()
            .map(|series| series.name.chars().count())
            .max();
        let entry_width = SAMPLE_WIDTH + LETTER_WIDTH * letters.unwrap_or(0) as i32;

        (LEGEND_WIDTH / entry_width).clamp(1, 6) as usize
    }

    fn draw_plot(&self, area: &Area) -> Drawn {
        let vertical = VerticalAxis::of(self);
        let [left, right] = self.x_extent();

        // A curve may run to the frame, but a dot on the frame would be cut in half.
        let has_curves = self.series.iter().any(|series| series.style == Style::Line);
        let margin = if has_curves {
            0.0
        } else {
            0.03 * (right - left)
        };

        let mut axes = ChartBuilder::on(area)
            .caption(&self.title, (FONT, 18))
            .margin(8)
            .margin_right(20)
            .x_label_area_size(42)
            .y_label_area_size(64)
            .build_cartesian_2d(left - margin..right + margin, vertical.bottom..vertical.top)?;

        axes.configure_mesh()
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.08))
            .label_style((FONT, 16))
            .x_labels(if self.x_ticks.is_empty() { 8 } else { 0 })
            .y_labels(8)
            .x_label_formatter(&|x| tick_label(*x))
            .y_label_formatter(&|height| vertical.label(*height))
            .x_desc(&self.x_label)
            .y_desc(&self.y_label)
            .draw()?;

        // The plot would clip what lies below it, so the names are drawn on the whole area.
        let centred = TextStyle::from((FONT, 16)).pos(Pos::new(HPos::Center, VPos::Top));
        for (x, name) in &self.x_ticks {
            let (left, bottom) = axes.backend_coord(&(*x, vertical.bottom));
            area.draw(&Text::new(name.as_str(), (left, bottom + 6), &centred))?;
        }

        for (x, label) in &self.markers {
            let top = (*x, vertical.top);
            axes.draw_series(LineSeries::new(
                [(*x, vertical.bottom), top],
                BLACK.mix(0.4),
            ))?;
            axes.draw_series([Text::new(format!(" {label}"), top, (FONT, 14))])?;
        }

        for series in &self.series {
            draw_series(&mut axes, vertical, series)?;
        }
        Ok(())
    }
}

impl VerticalAxis {
    fn of(chart: &Chart) -> Self {
        let [lowest, highest] = chart.y_extent();
        let is_automatic = chart.y_range.is_none();

        let mut axis = Self {
            logarithmic: chart.logarithmic,
            bottom: 0.0,
            top: 0.0,
        };
        axis.top = axis.height(highest);

        // Zero is shown when that costs less than half of the axis.
        let is_near_zero = !chart.logarithmic && lowest > 0.0 && lowest < 0.5 * highest;
        if !(is_automatic && is_near_zero) {
            axis.bottom = axis.height(lowest);
        }

        if is_automatic {
            let margin = 0.06 * (axis.top - axis.bottom);
            axis.top += margin;
            if chart.logarithmic || axis.bottom != 0.0 {
                axis.bottom -= margin;
            }
        }
        axis
    }

    /// Where a value stands on this axis.
    fn height(self, y: f64) -> f64 {
        if self.logarithmic {
            y.max(1e-300).log10()
        } else {
            y
        }
    }

    fn label(self, height: f64) -> String {
        if !self.logarithmic {
            return tick_label(height);
        }

        // Over several decades only whole ones are named.
        if self.top - self.bottom > 1.5 {
            if (height - height.round()).abs() > 1e-6 {
                return String::new();
            }
            if height.abs() > 3.5 {
                return format!("1e{height:.0}");
            }
        }

        let two_digits = format!("{:.1e}", 10f64.powf(height));
        tick_label(two_digits.parse().unwrap_or(0.0))
    }
}

/// Rounding hides the last bits of a sum such as 0.1 + 0.2, and adding zero turns −0 into 0.
fn tick_label(value: f64) -> String {
    ((value * 1e9).round() / 1e9 + 0.0).to_string()
}

fn on_white(colour: Colour) -> RGBColor {
    let [red, green, blue] = colour.rgb(false);
    RGBColor(red, green, blue)
}

fn draw_series(axes: &mut Axes, vertical: VerticalAxis, series: &Series) -> Drawn {
    let mut centres = Vec::new();
    let mut upper_ends = Vec::new();
    let mut lower_ends = Vec::new();

    // A point outside the frame is left out, and an error bar ends at the frame.
    let inside = |y: f64| vertical.height(y).clamp(vertical.bottom, vertical.top);
    for (x, y) in &series.points {
        let height = vertical.height(y.value);
        if (vertical.bottom..=vertical.top).contains(&height) {
            centres.push((*x, height));
            upper_ends.push((*x, inside(y.value + y.error)));
            lower_ends.push((*x, inside(y.value - y.error)));
        }
    }

    let colour = on_white(series.ink);
    let stroke = colour.stroke_width(2);
    match series.style {
        Style::Line => {
            let outline: Vec<_> = upper_ends
                .into_iter()
                .chain(lower_ends.into_iter().rev())
                .collect();
            axes.draw_series([Polygon::new(outline, colour.mix(0.2))])?;
            axes.draw_series(LineSeries::new(centres, stroke))?;
        }
        Style::Dashed => {
            axes.draw_series(DashedLineSeries::new(centres, 7, 5, stroke))?;
        }
        Style::Dotted => {
            axes.draw_series(DashedLineSeries::new(centres, 2, 3, stroke))?;
        }
        Style::Dots | Style::Rings => {
            let ends = upper_ends.into_iter().zip(lower_ends);
            axes.draw_series(
                ends.map(|(upper, lower)| PathElement::new([upper, lower], colour.mix(0.6))),
            )?;

            let radius = if series.points.len() > 60 { 2 } else { 3 };
            let fill = if series.style == Style::Dots {
                colour.filled()
            } else {
                colour.mix(0.7).into()
            };
            axes.draw_series(
                centres
                    .into_iter()
                    .map(|centre| Circle::new(centre, radius, fill)),
            )?;
        }
    }
    Ok(())
}

/// A sample of the series' style, 22 pixels wide, and then its name.
fn draw_legend_entry(area: &Area, series: &Series, x: i32, y: i32) -> Drawn {
    let colour = on_white(series.ink);
    let draw_dashes = |dashes: &[[i32; 2]]| -> Drawn {
        for [from, to] in dashes {
            area.draw(&PathElement::new(
                [(x + from, y), (x + to, y)],
                colour.stroke_width(2),
            ))?;
        }
        Ok(())
    };

    match series.style {
        Style::Line => draw_dashes(&[[0, 22]])?,
        Style::Dashed => draw_dashes(&[[0, 8], [14, 22]])?,
        Style::Dotted => draw_dashes(&[[0, 2], [5, 7], [10, 12], [15, 17], [20, 22]])?,
        Style::Dots => area.draw(&Circle::new((x + 11, y), 3, colour.filled()))?,
        Style::Rings => area.draw(&Circle::new((x + 11, y), 3, colour))?,
    }

    Ok(area.draw(&Text::new(
        series.name.as_str(),
        (x + 28, y - 5),
        (FONT, 15),
    ))?)
}
