//! The ranges, grid lines and numbers of a chart's axes.

use egui_plot::{GridInput, GridMark, PlotBounds};

use crate::charts::{Chart, Style};
use crate::observables::Estimate;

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
            let top = axes.height_of(high);
            let bottom = axes.height_of(low).max(top - MOST_DECADES);
            let margin = 0.05 * (top - bottom) + 0.03;

            axes.bottom = bottom - margin;
            axes.top = top + margin;
        }
        axes
    }

    /// Of the x axis and of the y axis.
    pub fn ends(self) -> [[f64; 2]; 2] {
        [[self.left, self.right], [self.bottom, self.top]]
    }

    /// The same scale between other [`Self::ends`].
    pub fn between(self, [[left, right], [bottom, top]]: [[f64; 2]; 2]) -> Self {
        Self {
            left,
            right,
            bottom,
            top,
            ..self
        }
    }

    /// The part of a chart that lies on these axes, for a drawing of just what is shown.
    pub fn crop(self, mut chart: Chart) -> Chart {
        let is_inside = |x: &f64| (self.left..=self.right).contains(x);
        let value_at = |height: f64| {
            if self.logarithmic {
                10f64.powf(height)
            } else {
                height
            }
        };

        // A level has points only at its ends, which may lie far outside.
        for series in &mut chart.series {
            if series.style == Style::Dashed {
                let is_level = |pair: &[(f64, Estimate)]| pair[0].1 == pair[1].1;
                let last = series.points.len() - 1;
                if last > 0 && is_level(&series.points[..2]) {
                    series.points[0].0 = series.points[0].0.max(self.left);
                }
                if last > 0 && is_level(&series.points[last - 1..]) {
                    series.points[last].0 = series.points[last].0.min(self.right);
                }
            }
            series.points.retain(|(x, _)| is_inside(x));
        }
        chart.markers.retain(|(x, _)| is_inside(x));

        chart.x_range = Some([self.left, self.right]);
        chart.y_range = Some([self.bottom, self.top].map(value_at));
        chart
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

    /// The same along x, where only a deep zoom leaves points that far off.
    pub fn drawn_x(self, x: f64) -> f64 {
        let reach = 20.0 * (self.right - self.left);
        x.max(self.left - reach).min(self.right + reach)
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

    /// The horizontal grid lines. A logarithmic axis has them at powers of ten, at 2 and 5 times
    /// those if there is room, and at plain round values if it is very short.
    pub fn y_marks(self, input: GridInput) -> Vec<GridMark> {
        let least_step = input.base_step_size * Y_GAP;
        let (from, to) = input.bounds;
        let at_value = |value: f64| GridMark {
            value: value.log10(),
            step_size: 1e3,
        };

        if !self.logarithmic {
            marks(input.bounds, least_step)
        } else if least_step > 0.35 {
            marks(input.bounds, least_step.max(1.0))
        } else if to - from > 0.8 {
            let powers = (from.floor() as i32..=to.ceil() as i32)
                .take(50)
                .map(|it| 10f64.powi(it));
            let values = powers.flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * power));
            values
                .map(at_value)
                .filter(|mark| (from..=to).contains(&mark.value))
                .collect()
        } else {
            let [lowest, highest] = [from, to].map(|height| 10f64.powf(height));
            let round = marks((lowest, highest), highest * (1.0 - 10f64.powf(-least_step)));
            round.into_iter().map(|mark| at_value(mark.value)).collect()
        }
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
        } else if self.logarithmic && self.bottom > -3.5 && self.top < 4.0 {
            plain(10f64.powf(height))
        } else if self.logarithmic {
            let exponent = (height + 1e-9).floor();
            match plain(10f64.powf(height - exponent)).as_str() {
                "1" => power_of_ten(exponent),
                digits => format!("{digits}·{}", power_of_ten(exponent)),
            }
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
