//! The ranges, grid lines and numbers of a chart's axes.

use egui_plot::{GridInput, GridMark, PlotBounds};
use hadronbox_core::charts::{Chart, Scale, plain, round_values};

use crate::language::digits;

/// A logarithmic axis spans at most this many powers of ten.
const MOST_DECADES: f64 = 6.0;

/// Grid lines are at least about this many points apart, along x and along y.
const X_GAP: f64 = 48.0;
const Y_GAP: f64 = 20.0;

/// No number stands nearer to an end of the y axis, in points.
const NUMBER_MARGIN: f64 = 5.0;

/// What a plot shows.
#[derive(Clone, Copy)]
pub struct Axes {
    left: f64,
    right: f64,
    y: Scale,
}

impl Axes {
    /// The chart's own ranges, or else those of its points.
    pub fn of(chart: &Chart) -> Self {
        let [[left, right], [low, high]] = chart.extent();
        let mut y = Scale::new(chart, [low, high]);

        if chart.logarithmic {
            let bottom = y.bottom.max(y.top - MOST_DECADES);
            let margin = 0.05 * (y.top - bottom) + 0.03;
            y.bottom = bottom - margin;
            y.top += margin;
            y.make_room_for_floor();
        } else {
            y.top = high.max(low + 1e-12);
        }
        Self { left, right, y }
    }

    /// Of the x axis and of the y axis. Those of a logarithmic one are exponents of ten.
    pub fn ends(self) -> [[f64; 2]; 2] {
        [[self.left, self.right], [self.y.bottom, self.y.top]]
    }

    /// This scale between other [`Self::ends`].
    pub fn between(self, [[left, right], [bottom, top]]: [[f64; 2]; 2]) -> Self {
        Self {
            left,
            right,
            y: Scale {
                bottom,
                top,
                ..self.y
            },
        }
    }

    /// The chart on these axes, for a drawing of just what is shown.
    pub fn crop(self, mut chart: Chart) -> Chart {
        let value_at = |height: f64| {
            if self.y.logarithmic {
                10f64.powf(height)
            } else {
                height
            }
        };

        chart
            .markers
            .retain(|(x, _)| (self.left..=self.right).contains(x));
        chart.x_range = Some([self.left, self.right]);
        chart.y_range = Some([self.y.bottom, self.y.top].map(value_at));
        chart
    }

    /// The ends of these axes, as egui_plot takes them.
    pub fn bounds(self) -> PlotBounds {
        PlotBounds::from_min_max([self.left, self.y.bottom], [self.right, self.y.top])
    }

    /// Where a value is drawn. One far off the axis would become a line of endless dashes.
    pub fn drawn_height(self, y: f64) -> f64 {
        let Scale { bottom, top, .. } = self.y;
        let reach = 20.0 * (top - bottom);

        self.y.height(y).max(bottom - reach).min(top + reach)
    }

    /// Where a value is drawn along x. Only a deep zoom leaves points far off that axis.
    pub fn drawn_x(self, x: f64) -> f64 {
        let reach = 20.0 * (self.right - self.left);
        x.max(self.left - reach).min(self.right + reach)
    }

    /// The value that is drawn at this height, for a tooltip.
    pub fn value_text(self, height: f64) -> String {
        if self.y.floor_height() == Some(height) {
            self.y.number(height)
        } else if self.y.logarithmic {
            digits!("{:.2e}", 10f64.powf(height))
        } else {
            digits!("{height:.4}")
        }
    }

    /// The vertical grid lines.
    pub fn x_marks(input: GridInput) -> Vec<GridMark> {
        let least_step = input.base_step_size * X_GAP;
        marks(round_values(input.bounds.into(), least_step), least_step)
    }

    /// The horizontal grid lines.
    pub fn y_marks(self, input: GridInput) -> Vec<GridMark> {
        let least_step = input.base_step_size * Y_GAP;
        marks(self.y.ticks(least_step), least_step)
    }

    /// The name of the axis takes the place of the numbers in its first `name_share`.
    pub fn x_number(self, x: f64, name_share: f64) -> String {
        let share = (x - self.left) / (self.right - self.left);

        // The last one would be cut by the edge of the window.
        if (name_share..=0.965).contains(&share) {
            digits!("{}", plain(x))
        } else {
            String::new()
        }
    }

    /// The number beside the grid line at this height, on an axis that is `length` points long.
    pub fn y_number(self, height: f64, length: f32) -> String {
        let share = (height - self.y.bottom) / (self.y.top - self.y.bottom);
        let margin = NUMBER_MARGIN / f64::from(length);

        // The lowest one would run into the name of the x axis, and the highest into the key.
        if (margin..=1.0 - margin).contains(&share) || self.y.floor_height() == Some(height) {
            digits!("{}", self.y.number(height))
        } else {
            String::new()
        }
    }
}

/// All marks claim a wide step, so that egui_plot fades none of them.
fn marks(values: Vec<f64>, least_step: f64) -> Vec<GridMark> {
    let step_size = 1e3 * least_step;
    values
        .into_iter()
        .map(|value| GridMark { value, step_size })
        .collect()
}
