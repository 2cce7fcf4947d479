//! The ranges, grid lines and numbers of a chart's axes.

use egui_plot::{GridInput, GridMark, PlotBounds};

use crate::charts::Chart;

/// A logarithmic axis spans at most this many powers of ten.
const MOST_DECADES: f64 = 6.0;
/// Grid lines are at least about this many points apart, along x and along y.
const X_GAP: f64 = 48.0;
const Y_GAP: f64 = 20.0;

/// What a plot shows. On a logarithmic axis, `bottom` and `top` are exponents of ten.
#[derive(Clone, Copy)]
pub struct Axes {
    left: f64,
    right: f64,
    bottom: f64,
    top: f64,
    logarithmic: bool,
}

impl Axes {
    /// The chart's own ranges, or else those of its points.
    pub fn of(chart: &Chart) -> Self {
        let [[left, right], [low, high]] = chart.extent();
        let logarithmic = chart.logarithmic;
        let mut axes = Self {
            left,
            right,
            bottom: low,
            top: high.max(low + 1e-12),
            logarithmic,
        };

        if logarithmic {
            axes.bottom = axes.height_of(low).max(axes.height_of(high) - MOST_DECADES) - 0.2;
            axes.top = axes.height_of(high) + 0.3;
        }
        axes
    }

    /// The same as egui_plot takes it.
    pub fn bounds(self) -> PlotBounds {
        PlotBounds::from_min_max([self.left, self.bottom], [self.right, self.top])
    }

    fn height_of(self, y: f64) -> f64 {
        if self.logarithmic {
            y.max(1e-300).log10()
        } else {
            y
        }
    }

    /// Where a value is drawn. One far off the axis would become a line of endless dashes.
    pub fn drawn_height(self, y: f64) -> f64 {
        let span = self.top - self.bottom;
        self.height_of(y).clamp(self.bottom - span, self.top + span)
    }

    /// The value that is drawn at this height, for a tooltip.
    pub fn value_text(self, height: f64) -> String {
        if self.logarithmic {
            format!("{:.2e}", 10f64.powf(height))
        } else {
            format!("{height:.4}")
        }
    }

    /// The vertical grid lines.
    pub fn x_marks(input: GridInput) -> Vec<GridMark> {
        marks(input.bounds, input.base_step_size * X_GAP)
    }

    /// The horizontal grid lines. On a logarithmic axis they are whole powers of ten.
    pub fn y_marks(self, input: GridInput) -> Vec<GridMark> {
        let least_step = if self.logarithmic { 1.0 } else { 0.0 };
        marks(input.bounds, (input.base_step_size * Y_GAP).max(least_step))
    }

    /// The name of the axis takes the place of the numbers in its first `name_share`.
    pub fn x_number(self, x: f64, name_share: f64) -> String {
        let share = (x - self.left) / (self.right - self.left);

        // The last one would be cut by the edge of the window.
        if (name_share..=0.975).contains(&share) {
            plain(x)
        } else {
            String::new()
        }
    }

    /// The number beside the grid line at this height.
    pub fn y_number(self, height: f64) -> String {
        // The lowest one would run into the name of the x axis.
        if height - self.bottom < 0.04 * (self.top - self.bottom) {
            String::new()
        } else if self.logarithmic {
            power_of_ten(height)
        } else {
            plain(height)
        }
    }
}

/// Marks at the multiples of 1, 2 or 5 times a power of ten, at least `least_step` apart.
fn marks((from, to): (f64, f64), least_step: f64) -> Vec<GridMark> {
    let power = 10f64.powf(least_step.log10().floor());
    let steps = [1.0, 2.0, 5.0, 10.0].map(|digit| digit * power);
    let step = steps
        .into_iter()
        .find(|step| *step >= least_step)
        .unwrap_or(power);

    // All marks claim a wide step, so that egui_plot fades none of them.
    let mark = |multiple: i64| GridMark {
        value: multiple as f64 * step,
        step_size: 1e3 * step,
    };
    let multiples = (from / step).ceil() as i64..=(to / step).floor() as i64;
    multiples.take(50).map(mark).collect()
}

/// Without the digits of rounding. Adding zero turns −0 into 0.
fn plain(value: f64) -> String {
    ((value * 1e9).round() / 1e9 + 0.0).to_string()
}

fn power_of_ten(exponent: f64) -> String {
    let superscript = |sign: char| {
        let raised = sign
            .to_digit(10)
            .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
        raised.unwrap_or('⁻')
    };

    let raised: String = plain(exponent).chars().map(superscript).collect();
    format!("10{raised}")
}
