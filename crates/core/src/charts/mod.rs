//! A plot as data. The window draws it with egui; here it becomes CSV, SVG or part of a page.

mod clip;
mod html;
mod markers;
mod occupations;
mod palette;
mod run_figures;
mod scale;
mod spectra;
mod svg;
mod table;

pub use self::html::{Html, element, escape};
pub use self::markers::merged_markers;
pub use self::palette::Colour;
pub use self::run_figures::RunFigures;
pub use self::scale::{Scale, plain, round_values};
pub use self::table::as_text;
use crate::observables::Estimate;

/// Curves and points on one pair of axes.
#[derive(Clone, Debug, Default)]
pub struct Chart {
    pub title: String,
    /// With its unit, such as `t (fm/c)`.
    pub x_label: String,
    pub y_label: String,
    /// Whether the y axis is logarithmic.
    pub logarithmic: bool,
    /// The lowest and highest value that an axis shows; by default those of the points.
    pub x_range: Option<[f64; 2]>,
    pub y_range: Option<[f64; 2]>,
    pub series: Vec<Series>,
    /// Places with their names, which stand below the x axis in place of its numbers.
    pub x_ticks: Vec<(f64, String)>,
    /// Whether each x is the logarithm to base ten of what those names say.
    pub has_logarithmic_x: bool,
    /// Words that name a region, each centred on its x and y.
    pub notes: Vec<([f64; 2], &'static str)>,
    /// Names that stand beside a dot, each with the dot's x and y.
    pub names: Vec<([f64; 2], String)>,
    /// What to say while it has no measurement, if not the usual.
    pub when_empty: Option<&'static str>,
    /// Labelled places on the x axis.
    pub markers: Vec<(f64, String)>,
    /// The present, if the curves go on past it.
    pub cursor: Option<f64>,
}

/// One curve or set of points, and its entry in the legend.
#[derive(Clone, Debug)]
pub struct Series {
    pub name: String,
    pub ink: Colour,
    pub style: Style,
    /// Each is x, and y with its error.
    pub points: Vec<(f64, Estimate)>,
}

/// How a series is drawn, which tells where its numbers come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Style {
    /// A measured curve with its error band.
    Line,
    /// What theory or a fit expects.
    Dashed,
    /// A measurement repeated under other conditions.
    Dotted,
    /// Measured points.
    Dots,
    /// Other people's measured points.
    Rings,
}

impl Chart {
    /// An empty chart with linear axes.
    pub fn new(title: impl Into<String>, x_label: &str, y_label: &str) -> Self {
        Self {
            title: title.into(),
            x_label: x_label.into(),
            y_label: y_label.into(),
            ..Self::default()
        }
    }

    /// Adds a series. It leaves out points that the axes cannot show, and a series without points.
    pub fn add(
        &mut self,
        name: impl Into<String>,
        colour: impl Into<Colour>,
        style: Style,
        points: impl IntoIterator<Item = (f64, Estimate)>,
    ) {
        let points: Vec<_> = points
            .into_iter()
            .filter(|(x, y)| self.can_show(*x, y.value))
            .collect();
        if points.is_empty() {
            return;
        }

        self.series.push(Series {
            name: name.into(),
            ink: colour.into(),
            style,
            points,
        });
    }

    /// Adds a series of values that have no errors.
    pub fn add_exact(
        &mut self,
        name: impl Into<String>,
        colour: impl Into<Colour>,
        style: Style,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) {
        let points = points.into_iter().map(|(x, y)| (x, Estimate::new(y, 0.0)));
        self.add(name, colour, style, points);
    }

    /// Adds a horizontal line at `y`, as wide as the series that are there so far.
    pub fn add_level(
        &mut self,
        name: impl Into<String>,
        colour: impl Into<Colour>,
        style: Style,
        y: f64,
    ) {
        let ends = self.x_extent().map(|x| (x, y));
        self.add_exact(name, colour, style, ends);
    }

    /// Lets the y axis run from zero to `headroom` times the highest point so far.
    pub fn start_at_zero(&mut self, headroom: f64) {
        let [_, highest] = span(self.points().map(|(_, y)| y.value));
        self.y_range = Some([0.0, headroom * highest]);
    }

    /// One for each name. A curve with gaps is several series in a row.
    pub fn named_series(&self) -> impl Iterator<Item = &Series> {
        let curves = self
            .series
            .chunk_by(|a, b| (&a.name, a.style) == (&b.name, b.style));
        curves
            .map(|pieces| &pieces[0])
            .filter(|series| !series.name.is_empty())
    }

    /// The points of all series.
    pub fn points(&self) -> impl Iterator<Item = &(f64, Estimate)> {
        self.series.iter().flat_map(|series| &series.points)
    }

    /// The two ends of the x axis, which are never equal.
    pub fn x_extent(&self) -> [f64; 2] {
        self.x_range
            .unwrap_or_else(|| span(self.points().map(|(x, _)| *x)))
    }

    /// The two ends of the y axis, which are never equal.
    pub fn y_extent(&self) -> [f64; 2] {
        self.y_range.unwrap_or_else(|| {
            let values = self.points().map(|(_, y)| y.value);
            span(values.filter(|y| *y > 0.0 || !self.logarithmic))
        })
    }

    /// [`Self::x_extent`] and [`Self::y_extent`] together.
    pub fn extent(&self) -> [[f64; 2]; 2] {
        [self.x_extent(), self.y_extent()]
    }

    fn can_show(&self, x: f64, y: f64) -> bool {
        x.is_finite() && y.is_finite() && (y > 0.0 || !self.logarithmic)
    }
}

/// The lowest and the highest value, moved apart if they are the same.
fn span(values: impl Iterator<Item = f64>) -> [f64; 2] {
    let mut low = f64::INFINITY;
    let mut high = f64::NEG_INFINITY;
    for value in values {
        low = low.min(value);
        high = high.max(value);
    }

    if low < high {
        [low, high]
    } else if low.is_finite() && low != 0.0 {
        [low - 0.5 * low.abs(), low + 0.5 * low.abs()]
    } else {
        // A logarithmic axis can show this range too.
        [0.1, 1.0]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_axes_have_a_width_however_few_the_points() {
        let mut chart = Chart::new("", "x", "y");
        chart.logarithmic = true;
        chart.add_exact(
            "none",
            Colour::BLUE,
            Style::Dots,
            [(1.0, 0.0), (f64::NAN, 1.0)],
        );
        assert!(chart.series.is_empty());
        assert_eq!(chart.extent(), [[0.1, 1.0]; 2]);

        chart.add_exact("one", Colour::BLUE, Style::Dots, [(-2.0, 4.0)]);
        assert_eq!(chart.extent(), [[-3.0, -1.0], [2.0, 6.0]]);
    }
}
