//! The curves of a chart as sentences, and as the rows of a table.

use hadronbox_core::charts::{Chart, Series, Style};

use super::trend::{Point, Trend, ends_level, extremes};
use crate::language::{digits, retell, say, significant};

/// The table has at most so many points of each curve. The CSV file has them all.
const MOST_ROWS: usize = 10;
/// Of a number in a sentence.
const DIGITS: i32 = 3;

/// What a plot shows of a chart whose labels are in the present language.
pub struct Curves<'a> {
    pub chart: &'a Chart,
    /// The ends of the x axis.
    shown: [f64; 2],
    curves: Vec<Curve<'a>>,
}

/// All pieces of one name, as far as they are shown.
struct Curve<'a> {
    series: &'a Series,
    /// In the order of x. There is at least one.
    points: Vec<Point>,
}

impl<'a> Curves<'a> {
    /// Between these two values of x. What a rewind has dimmed is left out.
    pub fn of(chart: &'a Chart, [left, right]: [f64; 2]) -> Self {
        let right = chart.cursor.map_or(right, |present| present.min(right));

        let curve = |series: &'a Series| {
            let pieces = chart
                .series
                .iter()
                .filter(|it| (&it.name, it.style) == (&series.name, series.style));
            let mut points: Vec<Point> = pieces
                .flat_map(|piece| piece.points.iter().copied())
                .collect();

            // A dashed line may have no point but its two ends, which lie outside.
            if series.style != Style::Dashed {
                points.retain(|(x, _)| (left..=right).contains(x));
            }
            points.sort_by(|(a, _), (b, _)| a.total_cmp(b));
            (!points.is_empty()).then_some(Curve { series, points })
        };

        Self {
            chart,
            shown: [left, right],
            curves: chart.named_series().filter_map(curve).collect(),
        }
    }

    /// One on the axes, and then those on each measured curve.
    pub fn sentences(&self) -> Vec<String> {
        let Chart {
            x_label,
            y_label,
            title,
            ..
        } = self.chart;
        let [from, to] = self.shown.map(|x| self.place(x));
        let y = if y_label.is_empty() { title } else { y_label };

        let axes = (!x_label.is_empty())
            .then(|| say!("trend-axes", x = x_label, y = y, from = from, to = to));
        let mut sentences: Vec<String> = self
            .measured()
            .flat_map(|curve| self.sentences_on(curve))
            .collect();
        if sentences.is_empty() {
            sentences.push(
                self.chart
                    .when_empty
                    .map_or(say!("plot-empty").into(), retell),
            );
        }

        axes.into_iter().chain(sentences).collect()
    }

    /// Of the three columns.
    pub fn headings(&self) -> [&str; 3] {
        let or = |label: &'a str, usual| if label.is_empty() { usual } else { label };
        [
            say!("table-curve"),
            or(&self.chart.x_label, "x"),
            or(&self.chart.y_label, "y"),
        ]
    }

    /// Evenly spaced points of each curve, with both of its ends.
    pub fn rows(&self) -> Vec<[String; 3]> {
        let mut rows = Vec::new();

        for Curve { series, points } in &self.curves {
            let count = if self.has_named_places() {
                points.len()
            } else {
                points.len().min(MOST_ROWS)
            };
            for row in 0..count {
                let (x, y) = points[row * (points.len() - 1) / (count - 1).max(1)];
                let value = if y.error > 0.0 {
                    digits!("{y}")
                } else {
                    significant(y.value, DIGITS)
                };
                rows.push([retell(&series.name), self.place(x), value]);
            }
        }
        rows
    }

    /// The name and the points of each measured curve.
    pub fn lines(&self) -> impl Iterator<Item = (String, &[Point])> {
        self.measured()
            .map(|curve| (retell(&curve.series.name), &curve.points[..]))
    }

    fn measured(&self) -> impl Iterator<Item = &Curve<'a>> {
        self.curves
            .iter()
            .filter(|curve| curve.series.style != Style::Dashed)
    }

    fn sentences_on(&self, curve: &Curve) -> Vec<String> {
        let mut sentences = vec![self.shape_of(curve)];

        // Only along a time axis does the end of a curve say where the gas has got to.
        if self.chart.x_label.starts_with("t (") {
            if ends_level(&curve.points) && Trend::of(&curve.points) != Trend::Flat {
                sentences.push(say!("trend-level").into());
            }
            if let Some(value) = self.expected_end(curve) {
                sentences.push(say!("trend-dashed", value = significant(value, DIGITS)));
            }
        }
        sentences
    }

    fn shape_of(&self, Curve { series, points }: &Curve) -> String {
        let curve = retell(&series.name);
        let value = |(_, y): &Point| significant(y.value, DIGITS);
        let [first, last] = [&points[0], &points[points.len() - 1]].map(value);

        if let [(x, _)] = points[..] {
            return say!(
                "trend-single",
                curve = curve,
                value = first,
                place = self.place(x)
            );
        }
        if self.has_named_places() {
            let [low, high] = extremes(points);
            let [lowest, highest] = [low, high].map(|(x, _)| self.place(*x));
            return say!(
                "trend-extremes",
                curve = curve,
                highest = highest,
                first = value(high),
                lowest = lowest,
                last = value(low)
            );
        }

        match Trend::of(points) {
            Trend::Flat => {
                let mean = points.iter().map(|(_, y)| y.value).sum::<f64>() / points.len() as f64;
                say!(
                    "trend-flat",
                    curve = curve,
                    value = significant(mean, DIGITS)
                )
            }
            Trend::Rises => say!("trend-rises", curve = curve, first = first, last = last),
            Trend::Falls => say!("trend-falls", curve = curve, first = first, last = last),
            Trend::Peak(top) => say!(
                "trend-peak",
                curve = curve,
                first = first,
                value = value(&top),
                place = self.place(top.0),
                last = last
            ),
            Trend::Dip(low) => say!(
                "trend-dip",
                curve = curve,
                first = first,
                value = value(&low),
                place = self.place(low.0),
                last = last
            ),
        }
    }

    /// Where the dashed line of its colour stands as the curve ends, or else the grey one that serves
    /// all. None if that has ended before.
    fn expected_end(&self, curve: &Curve) -> Option<f64> {
        let dashed = |ink| {
            self.curves
                .iter()
                .find(|it| it.series.style == Style::Dashed && it.series.ink == ink)
        };
        let line = dashed(curve.series.ink).or(dashed(hadronbox_core::charts::Colour::PLAIN))?;

        let (end, _) = curve.points.last()?;
        line.points
            .iter()
            .find(|(x, _)| x >= end)
            .map(|(_, y)| y.value)
    }

    /// Whether the x axis has names, such as those of particles, and no order.
    fn has_named_places(&self) -> bool {
        !self.chart.x_ticks.is_empty() && !self.chart.has_logarithmic_x
    }

    fn place(&self, x: f64) -> String {
        if self.chart.x_ticks.is_empty() {
            significant(x, DIGITS)
        } else {
            digits!("{}", self.chart.x_cell(x))
        }
    }
}
