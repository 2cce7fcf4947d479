//! A picture in a notebook. It is kept as numbers, so that a report is small and holds no markup that
//! would have to be trusted.

use hadronbox_core::charts::{Chart, Colour, Html, Style, escape};
use hadronbox_core::observables::Estimate;
use hadronbox_engine::error::Result;
use serde::{Deserialize, Serialize};

use crate::limits::{LARGEST_NUMBER, MOST_STROKES, at_most, short_lines};
use crate::plot::frame;
use crate::words::rounded;

/// A plot keeps so many of its curves, and so many points of each.
const MOST_CURVES: usize = 20;
const MOST_POINTS: usize = 80;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Picture {
    Plot {
        /// Its title, and the names of its x and y.
        labels: [String; 3],
        logarithmic: bool,
        curves: Vec<Curve>,
    },
    /// The farthest come first.
    Gas(Vec<Stroke>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    name: String,
    colour: usize,
    style: Style,
    /// x, y and the error of y.
    points: Vec<[f64; 3]>,
}

/// A line with round ends, which makes a disc if both are the same: its two ends, its radius, and its
/// colour on white. The picture is a square of [`Stroke::SIDE`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stroke(pub [[i16; 2]; 2], pub u8, pub [u8; 3]);

impl Stroke {
    pub const SIDE: f32 = 1000.0;
}

impl Picture {
    /// With fewer points, and five digits of each.
    pub fn of_chart(chart: &Chart) -> Self {
        let curves = chart.series.iter().take(MOST_CURVES).map(|series| {
            let points = series
                .points
                .iter()
                .rev()
                .step_by(series.points.len() / MOST_POINTS + 1)
                .rev();
            let points = points.map(|(x, y)| [*x, y.value, y.error].map(|it| rounded(it, 5)));

            Curve {
                name: series.name.clone(),
                colour: series.ink.0,
                style: series.style,
                points: points.filter(is_drawable).collect(),
            }
        });

        Self::Plot {
            labels: [&chart.title, &chart.x_label, &chart.y_label].map(String::clone),
            logarithmic: chart.logarithmic,
            curves: curves.collect(),
        }
    }

    /// None for the gas.
    pub fn chart(&self) -> Option<Chart> {
        let Self::Plot {
            labels: [title, x, y],
            logarithmic,
            curves,
        } = self
        else {
            return None;
        };

        let mut chart = Chart::new(title, x, y);
        chart.logarithmic = *logarithmic;

        for curve in curves {
            let points = curve.points.iter().copied().filter(is_drawable);
            let points = points.map(|[x, y, error]| (x, Estimate::new(y, error.abs())));
            chart.add(&curve.name, Colour(curve.colour), curve.style, points);
        }
        frame(&mut chart);
        Some(chart)
    }

    pub(crate) fn check(&self) -> Result<()> {
        match self {
            Self::Gas(strokes) => at_most(MOST_STROKES, strokes.len(), "points"),
            Self::Plot { labels, curves, .. } => {
                short_lines(labels.iter().chain(curves.iter().map(|curve| &curve.name)))?;
                at_most(
                    MOST_STROKES,
                    curves.iter().map(|it| it.points.len().max(1)).sum(),
                    "points",
                )
            }
        }
    }

    /// Adds it to a page. The `caption` also stands for it where it cannot be seen.
    pub(crate) fn print(&self, html: &mut Html, caption: &str) -> Result<()> {
        if let Some(chart) = self.chart() {
            html.chart(&chart, None)?;
        }

        if let Self::Gas(strokes) = self {
            let (side, name) = (Stroke::SIDE, escape(caption));
            html.markup(&format!(
                "<figure><svg role=\"img\" aria-label=\"{name}\" width=\"360\" viewBox=\"0 0 {side} {side}\" \
                 stroke-linecap=\"round\">"
            ));

            for Stroke([[x, y], [to_x, to_y]], radius, [red, green, blue]) in strokes {
                let width = 2 * u16::from(*radius);
                html.markup(&format!(
                    "<path d=\"M{x} {y}L{to_x} {to_y}\" stroke=\"#{red:02x}{green:02x}{blue:02x}\" \
                     stroke-width=\"{width}\"/>"
                ));
            }
            html.markup("</svg></figure>");
        }

        html.text(caption);
        Ok(())
    }
}

fn is_drawable(point: &[f64; 3]) -> bool {
    point.iter().all(|number| number.abs() < LARGEST_NUMBER)
}
