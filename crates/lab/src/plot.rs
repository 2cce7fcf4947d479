//! One column against another, with a fit, its residuals and the free gas.

use hadronbox_core::charts::{Chart, Colour, Html, Style};
use hadronbox_engine::error::Result;
use serde::{Deserialize, Serialize};

use crate::columns::Columns;
use crate::fit::{Fit, Law, Point};
use crate::limits::{LARGEST_NUMBER, LONGEST_LINE};
use crate::reading::Reading;
use crate::words::Words;

/// A fitted curve is drawn in so many pieces.
const PIECES: u32 = 60;
/// Those of the boxes, in turn.
const COLOURS: [Colour; 4] = [Colour::BLUE, Colour::PINK, Colour::GREEN, Colour::YELLOW];

/// What is plotted and fitted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PlotChoice {
    /// The keys of two columns.
    pub x: String,
    pub y: String,
    pub logarithmic: bool,
    pub fit: Option<Law>,
    /// Whether the fit leaves out each reading of a gas that still changed.
    pub only_settled: bool,
    /// The title of the one box whose readings are fitted. None takes all.
    pub only_box: Option<String>,
}

impl Default for PlotChoice {
    fn default() -> Self {
        Self {
            x: "eps".into(),
            y: "P".into(),
            logarithmic: false,
            fit: None,
            only_settled: false,
            only_box: None,
        }
    }
}

/// Ready to be drawn.
pub struct Plot {
    pub chart: Chart,
    /// None if no fit was asked for. An error says why there is none.
    pub fit: Option<Result<Fit>>,
    pub residuals: Option<Chart>,
    /// Of the boxes that the readings are from.
    pub titles: Vec<String>,
}

/// A reading that has a value in both columns.
struct Placed<'a> {
    reading: &'a Reading,
    point: Point,
    free: Option<(f64, f64)>,
    is_fitted: bool,
}

impl Plot {
    /// Each reading comes with whether a fit may use it.
    pub fn new<'a>(
        columns: &Columns,
        choice: &PlotChoice,
        readings: impl IntoIterator<Item = (&'a Reading, bool)>,
        words: Words,
    ) -> Self {
        let place = |(reading, counts): (&'a Reading, bool)| {
            let point_of = |values| match columns.evaluate(values, &[&choice.x, &choice.y])[..] {
                [Some(x), Some(y)] => Some([x, y]),
                _ => None,
            };

            Some(Placed {
                reading,
                point: point_of(&reading.values.measured)?,
                free: point_of(&reading.values.free).map(|[x, y]| (x.value, y.value)),
                is_fitted: counts
                    && (reading.values.is_settled() || !choice.only_settled)
                    && choice
                        .only_box
                        .as_ref()
                        .is_none_or(|title| *title == reading.title),
            })
        };
        let mut placed: Vec<Placed> = readings.into_iter().filter_map(place).collect();

        let mut titles: Vec<String> = Vec::new();
        for each in &placed {
            if !titles.contains(&each.reading.title) {
                titles.push(each.reading.title.clone());
            }
        }
        placed.sort_by(|a, b| a.point[0].value.total_cmp(&b.point[0].value));

        let [x, y] = [&choice.x, &choice.y].map(|key| Columns::heading(key));
        let mut chart = Chart::new(words.say(&format!("“{y}” against “{x}”")), &x, &y);
        chart.logarithmic = choice.logarithmic;
        chart.when_empty = Some("No reading has both of these values yet");

        let fitted: Vec<Point> = placed
            .iter()
            .filter(|it| it.is_fitted)
            .map(|it| it.point)
            .collect();
        let fit = choice.fit.map(|law| Fit::new(law, &fitted));
        let residuals = fit.iter().flatten().next().map(|fit| {
            add_curve(&mut chart, fit, words);
            residual_chart(fit, &x, words)
        });

        for (title, colour) in titles.iter().zip(COLOURS.into_iter().cycle()) {
            let own: Vec<&Placed> = placed
                .iter()
                .filter(|it| it.reading.title == *title)
                .collect();
            add_free_gas(&mut chart, &own, words);
            add_points(&mut chart, &own, colour, words);
        }
        frame(&mut chart);

        Self {
            residuals: residuals.map(|mut residuals| {
                residuals.x_range = chart.x_range;
                residuals
            }),
            chart,
            fit,
            titles,
        }
    }

    /// The fit's result, or why there is none.
    pub fn lines(&self, words: Words) -> Vec<String> {
        match &self.fit {
            Some(Ok(fit)) => fit.lines(words),
            Some(Err(error)) => vec![words.say(&error.to_string())],
            None => Vec::new(),
        }
    }

    /// For a picture of it: the fit's result, or else its title.
    pub fn caption(&self, words: Words) -> String {
        let text = match &self.fit {
            Some(Ok(fit)) => fit.lines(words).join("; "),
            _ => self.chart.title.clone(),
        };
        text.chars().take(LONGEST_LINE).collect()
    }

    /// Adds it to a page, unless it is empty.
    pub(crate) fn print(&self, html: &mut Html, words: Words) -> Result<()> {
        if self.chart.series.is_empty() {
            return Ok(());
        }

        html.element("h2", &words.say("Plot"));
        for chart in [&self.chart].into_iter().chain(&self.residuals) {
            html.chart(chart, None)?;
        }
        html.list(&self.lines(words));
        Ok(())
    }
}

/// Those of one box. A ring is a gas that still changed, or that has frozen out.
fn add_points(chart: &mut Chart, placed: &[&Placed], colour: Colour, words: Words) {
    let title = match placed[0].reading.title.as_str() {
        "" => "Readings",
        title => title,
    };
    let points = |is_settled: bool| {
        let chosen = placed
            .iter()
            .filter(move |it| it.reading.values.is_settled() == is_settled);
        chosen.map(|it| (it.point[0].value, it.point[1]))
    };

    let title = words.say(title);
    let unsettled = format!("{title} ({})", words.say("not in equilibrium"));
    chart.add(title, colour, Style::Dots, points(true));
    chart.add(unsettled, colour, Style::Rings, points(false));
}

/// That of one box. If its readings differ in more than x, no curve joins them.
fn add_free_gas(chart: &mut Chart, placed: &[&Placed], words: Words) {
    let mut points: Vec<(f64, f64)> = placed.iter().filter_map(|it| it.free).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));

    let never_turns =
        |sign: f64| points.is_sorted_by(|a, b| sign * (b.1 - a.1) >= -1e-4 * a.1.abs());
    let is_curve = points.first() != points.last() && (never_turns(1.0) || never_turns(-1.0));

    let name = words.say("free gas");
    let is_named = chart.series.iter().any(|series| series.name == name);
    let style = if is_curve {
        Style::Dashed
    } else {
        Style::Rings
    };
    chart.add_exact(
        if is_named { String::new() } else { name },
        Colour::PLAIN,
        style,
        points,
    );
}

fn add_curve(chart: &mut Chart, fit: &Fit, words: Words) {
    let [first, last] = [0, fit.residuals.len() - 1].map(|place| fit.residuals[place].0);
    let places =
        (0..=PIECES).map(|piece| first + (last - first) * f64::from(piece) / f64::from(PIECES));

    let points = places
        .map(|x| (x, fit.at(x)))
        .filter(|(_, y)| y.abs() < LARGEST_NUMBER);
    chart.add_exact(words.say("Fit"), Colour::ORANGE, Style::Line, points);
}

fn residual_chart(fit: &Fit, x_label: &str, words: Words) -> Chart {
    let mut chart = Chart::new(words.say("Residuals"), x_label, "y − f(x)");
    let points = fit
        .residuals
        .iter()
        .filter(|(_, y)| y.value.abs() + y.error < LARGEST_NUMBER);

    chart.add(
        words.say("Residuals"),
        Colour::BLUE,
        Style::Dots,
        points.copied(),
    );
    chart.add_level("", Colour::ORANGE, Style::Dashed, 0.0);
    frame(&mut chart);
    chart
}

/// Gives the axes room for every point and its error bar. A column that is constant but for its
/// rounding gets a range that numbers can be written along.
pub fn frame(chart: &mut Chart) {
    let padded = |[low, high]: [f64; 2]| {
        let size = low.abs().max(high.abs()).max(1e-12);
        let margin = if high - low > 1e-6 * size {
            0.06 * (high - low)
        } else {
            0.05 * size
        };
        [low - margin, high + margin]
    };

    chart.x_range = Some(padded(chart.x_extent()));
    let [mut low, mut high] = chart.y_extent();

    chart.y_range = Some(if chart.logarithmic {
        [0.8 * low, 1.25 * high]
    } else {
        for (_, y) in chart.points() {
            low = low.min(y.value - y.error);
            high = high.max(y.value + y.error);
        }
        padded([low, high])
    });
}
