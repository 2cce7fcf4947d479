//! A chart as an SVG picture, with its legend below.

use std::error::Error as AnyError;

use plotters::coord::Shift;
use plotters::prelude::*;

use super::{Chart, Colour, Series, Style};
use crate::error::{Error, Result};

const WIDTH: i32 = 560;
const PLOT_HEIGHT: i32 = 340;
const LEGEND_ROW: i32 = 19;
const FONT: (&str, i32) = ("sans-serif", 16);

type Drawn = std::result::Result<(), Box<dyn AnyError>>;

fn colour(ink: Colour) -> RGBColor {
    let [red, green, blue] = ink.rgb(false);
    RGBColor(red, green, blue)
}

impl Chart {
    pub fn to_svg(&self) -> Result<String> {
        let longest = self
            .series
            .iter()
            .map(|series| series.name.chars().count())
            .max()
            .unwrap_or(0) as i32;
        let columns = ((WIDTH - 30) / (42 + 7 * longest)).clamp(1, 6) as usize;
        let height = PLOT_HEIGHT + LEGEND_ROW * self.series.len().div_ceil(columns) as i32 + 8;
        let mut svg = String::new();
        let mut draw = || -> Drawn {
            let root = SVGBackend::with_string(&mut svg, (WIDTH as u32, height as u32))
                .into_drawing_area();
            root.fill(&WHITE)?;
            let (plot, legend) = root.split_vertically(PLOT_HEIGHT);
            self.draw_plot(&plot)?;
            for (index, series) in self.series.iter().enumerate() {
                let x = 24 + (index % columns) as i32 * (WIDTH - 30) / columns as i32;
                draw_key(
                    &legend,
                    series,
                    (x, 8 + LEGEND_ROW * (index / columns) as i32),
                )?;
            }
            Ok(root.present()?)
        };
        draw().map_err(|cause| Error::Failure(format!("cannot draw {}: {cause}", self.title)))?;
        Ok(svg)
    }

    fn draw_plot(&self, area: &DrawingArea<SVGBackend, Shift>) -> Drawn {
        let scale = |y: f64| {
            if self.logarithmic {
                y.max(1e-300).log10()
            } else {
                y
            }
        };
        let [[left, right], [low, high]] = self.extent();
        let from_zero =
            !self.logarithmic && self.y_range.is_none() && low > 0.0 && low < 0.5 * high;
        let (low, high) = (if from_zero { 0.0 } else { scale(low) }, scale(high));
        let pad = if self.y_range.is_some() {
            0.0
        } else {
            0.06 * (high - low)
        };
        let (low, high) = (
            if low == 0.0 && !self.logarithmic {
                0.0
            } else {
                low - pad
            },
            high + pad,
        );
        let side = if self.series.iter().any(|series| series.style == Style::Line) {
            0.0
        } else {
            0.03 * (right - left)
        };
        let mut chart = ChartBuilder::on(area)
            .caption(&self.title, ("sans-serif", 18))
            .margin(8)
            .margin_right(20)
            .x_label_area_size(42)
            .y_label_area_size(64)
            .build_cartesian_2d(left - side..right + side, low..high)?;
        let plain = |value: &f64| ((value * 1e9).round() / 1e9 + 0.0).to_string();
        // Over several decades only whole ones are named.
        let power = |exponent: &f64| match high - low > 1.5 {
            true if (exponent - exponent.round()).abs() > 1e-6 => String::new(),
            true if exponent.abs() > 3.5 => format!("1e{exponent:.0}"),
            _ => plain(
                &format!("{:.1e}", 10f64.powf(*exponent))
                    .parse()
                    .unwrap_or(0.0),
            ),
        };
        let mut mesh = chart.configure_mesh();
        mesh.max_light_lines(0)
            .bold_line_style(BLACK.mix(0.08))
            .label_style(FONT)
            .x_labels(8)
            .y_labels(8);
        mesh.x_label_formatter(&plain)
            .y_label_formatter(if self.logarithmic { &power } else { &plain });
        mesh.x_desc(&self.x_label).y_desc(&self.y_label).draw()?;
        for (x, label) in &self.markers {
            chart.draw_series(LineSeries::new([(*x, low), (*x, high)], BLACK.mix(0.4)))?;
            chart.draw_series([Text::new(
                format!(" {label}"),
                (*x, high),
                ("sans-serif", 14),
            )])?;
        }
        for series in &self.series {
            let colour = colour(series.ink);
            let shown = series
                .points
                .iter()
                .filter(|(_, y)| (low..=high).contains(&scale(y.value)));
            let centres = shown.clone().map(|(x, y)| (*x, scale(y.value)));
            let edge = |sign: f64| {
                shown
                    .clone()
                    .map(move |(x, y)| (*x, scale(y.value + sign * y.error).clamp(low, high)))
            };
            let stroke = colour.stroke_width(2);
            match series.style {
                Style::Line => {
                    chart.draw_series([Polygon::new(
                        edge(1.0).chain(edge(-1.0).rev()).collect::<Vec<_>>(),
                        colour.mix(0.2),
                    )])?;
                    chart.draw_series(LineSeries::new(centres, stroke))?
                }
                Style::Dashed => chart.draw_series(DashedLineSeries::new(centres, 7, 5, stroke))?,
                Style::Dotted => chart.draw_series(DashedLineSeries::new(centres, 2, 3, stroke))?,
                Style::Dots | Style::Rings => {
                    let size = if series.points.len() > 60 { 2 } else { 3 };
                    let fill = if series.style == Style::Dots {
                        colour.filled()
                    } else {
                        colour.mix(0.7).into()
                    };
                    chart.draw_series(
                        edge(1.0)
                            .zip(edge(-1.0))
                            .map(|ends| PathElement::new([ends.0, ends.1], colour.mix(0.6))),
                    )?;
                    chart.draw_series(centres.map(|centre| Circle::new(centre, size, fill)))?
                }
            };
        }
        Ok(())
    }
}

fn draw_key(area: &DrawingArea<SVGBackend, Shift>, series: &Series, (x, y): (i32, i32)) -> Drawn {
    let colour = colour(series.ink);
    let strokes: &[(i32, i32)] = match series.style {
        Style::Line => &[(0, 22)],
        Style::Dashed => &[(0, 8), (14, 22)],
        Style::Dotted => &[(0, 2), (5, 7), (10, 12), (15, 17), (20, 22)],
        Style::Dots | Style::Rings => {
            area.draw(&Circle::new(
                (x + 11, y),
                3,
                if series.style == Style::Dots {
                    colour.filled()
                } else {
                    colour.into()
                },
            ))?;
            &[]
        }
    };
    for (from, to) in strokes {
        area.draw(&PathElement::new(
            [(x + from, y), (x + to, y)],
            colour.stroke_width(2),
        ))?;
    }
    Ok(area.draw(&Text::new(
        series.name.as_str(),
        (x + 28, y - 5),
        ("sans-serif", 15),
    ))?)
}
