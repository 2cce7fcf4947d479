//! The y axis, as the screen and an SVG file both draw it.
//!
//! A *height* is where a value stands: the value itself, or on a logarithmic axis its exponent of
//! ten. Such an axis has no place for zero, so a curve that is zero runs along a floor at its foot.

use super::Chart;

/// The floor lies this share of the axis above its foot.
const FLOOR: f64 = 0.04;
/// No other number stands within this share of the axis above the floor.
const FLOOR_CLEARANCE: f64 = 0.1;
const MOST_TICKS: usize = 50;

/// From one height to another.
#[derive(Clone, Copy)]
pub struct Scale {
    pub logarithmic: bool,
    pub bottom: f64,
    pub top: f64,
    /// The number beside the floor, if there is a floor.
    pub floor: Option<&'static str>,
}

impl Scale {
    /// Between these two values of a chart.
    pub fn new(chart: &Chart, [lowest, highest]: [f64; 2]) -> Self {
        let least = chart.points().map(|(_, y)| y.value).fold(1.0, f64::min);
        let floor = if least < 0.0 { "≤ 0" } else { "0" };

        let mut scale = Self {
            logarithmic: chart.logarithmic,
            bottom: 0.0,
            top: 0.0,
            floor: None,
        };
        scale.bottom = scale.height(lowest);
        scale.top = scale.height(highest);
        scale.floor = (chart.logarithmic && least <= 0.0).then_some(floor);
        scale
    }

    /// Lowers the foot, so that the floor lies clear of all other values. The axis spans at least a factor
    /// of ten, since numbers such as 0, 0.15 and 0.155 would look like a linear one with a mistake.
    pub fn make_room_for_floor(&mut self) {
        if self.floor.is_some() {
            self.bottom = self.bottom.min(self.top - 1.0);
            self.bottom -= 1.5 * FLOOR_CLEARANCE * (self.top - self.bottom);
        }
    }

    /// Where a value stands.
    pub fn height(self, y: f64) -> f64 {
        match self.floor_height() {
            Some(floor) if y <= 0.0 => floor,
            _ if self.logarithmic => y.max(1e-300).log10(),
            _ => y,
        }
    }

    /// None if no curve needs a floor.
    pub fn floor_height(self) -> Option<f64> {
        self.floor
            .map(|_| self.bottom + FLOOR * (self.top - self.bottom))
    }

    /// The heights of the grid lines, about `least_step` apart or more. A logarithmic axis has them
    /// at powers of ten, at 2 and 5 times those if there is room, and at plain round values if it is
    /// very short.
    pub fn ticks(self, least_step: f64) -> Vec<f64> {
        let Self { bottom, top, .. } = self;

        let mut ticks = if !self.logarithmic {
            round_values([bottom, top], least_step)
        } else if least_step > 0.35 {
            round_values([bottom, top], least_step.max(1.0))
        } else if top - bottom > 0.8 {
            let exponents = (bottom.floor() as i32..=top.ceil() as i32).take(MOST_TICKS);
            let steps = [1.0, 2.0, 5.0].map(f64::log10);
            exponents
                .flat_map(|it| steps.map(|step| f64::from(it) + step))
                .collect()
        } else {
            let values = [bottom, top].map(|height| 10f64.powf(height));
            let round = round_values(values, values[1] * (1.0 - 10f64.powf(-least_step)));
            round.into_iter().map(f64::log10).collect()
        };

        let clear = self
            .floor_height()
            .map(|floor| floor + (FLOOR_CLEARANCE * (top - bottom)).max(0.7 * least_step));
        ticks.retain(|height| (clear.unwrap_or(bottom)..=top).contains(height));
        ticks.extend(self.floor_height());
        ticks
    }

    /// The number beside the grid line at this height.
    pub fn number(self, height: f64) -> String {
        if let Some(floor) = self.floor.filter(|_| self.floor_height() == Some(height)) {
            floor.into()
        } else if !self.logarithmic {
            plain(height)
        } else if self.bottom > -3.5 && self.top < 4.0 {
            plain(10f64.powf(height))
        } else {
            let exponent = (height + 1e-9).floor();

            match plain(10f64.powf(height - exponent)).as_str() {
                "1" => power_of_ten(exponent),
                digits => format!("{digits}·{}", power_of_ten(exponent)),
            }
        }
    }
}

/// The multiples of 1, 2 or 5 times a power of ten, at least `least_step` apart.
pub fn round_values([from, to]: [f64; 2], least_step: f64) -> Vec<f64> {
    let power = 10f64.powf(least_step.log10().floor());
    let steps = [1.0, 2.0, 5.0, 10.0].map(|digit| digit * power);
    let step = steps
        .into_iter()
        .find(|step| *step >= least_step)
        .unwrap_or(power);

    let multiples = (from / step).ceil() as i64..=(to / step).floor() as i64;
    multiples
        .take(MOST_TICKS)
        .map(|multiple| multiple as f64 * step)
        .collect()
}

/// Rounding hides the last bits of a sum such as 0.1 + 0.2, and adding zero turns −0 into 0.
pub fn plain(value: f64) -> String {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_logarithmic_axis_has_round_numbers_at_their_true_heights() {
        let chart = Chart {
            logarithmic: true,
            ..Chart::default()
        };
        let scale = Scale::new(&chart, [0.245, 0.295]);

        let ticks = scale.ticks((scale.top - scale.bottom) / 8.0);
        let numbers: Vec<String> = ticks.iter().map(|height| scale.number(*height)).collect();
        assert_eq!(numbers, ["0.25", "0.26", "0.27", "0.28", "0.29"]);
        assert!(ticks[1] - ticks[0] > 1.1 * (ticks[4] - ticks[3]));
    }
}
