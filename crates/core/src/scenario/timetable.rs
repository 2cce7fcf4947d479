//! When a run writes its output, and when it samples for the summary. All times are in fm/c.

use super::Scenario;

/// The summary samples about this often, whatever the output interval.
const SAMPLING_INTERVAL: f64 = 1.0;
/// With few boxes, the averaging window is cut into stretches to make this many blocks in all.
/// The scatter of the blocks gives the errors.
const WANTED_BLOCKS: u32 = 8;
/// No stretch is shorter than this: several times the slowest relaxation of the paper's boxes.
const SHORTEST_STRETCH: f64 = 75.0;

/// The times at which every box of a run is looked at.
#[derive(Clone, Debug, PartialEq)]
pub struct Timetable {
    /// 0, DT, 2 DT, … and the end.
    pub outputs: Vec<f64>,
    /// The start and the end of the averaging window.
    pub window: [f64; 2],
    /// Into how many stretches the window is cut.
    pub stretches: usize,
    samples_per_stretch: usize,
    /// When its expansion is measured, if it has one.
    pub epochs: Vec<f64>,
}

/// One snapshot that enters the summary's average.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampling {
    /// When it is taken.
    pub time: f64,
    /// The stretch of the window that it belongs to.
    pub stretch: usize,
}

impl Timetable {
    /// The timetable of a scenario that has been checked.
    pub fn new(scenario: &Scenario) -> Self {
        let epochs = scenario.course().epochs(scenario.until);

        // A mean over an expansion would describe the gas at no time, so the summary is then of the end.
        let half = 0.5 * scenario.until;
        let is_changing = epochs.last().is_some_and(|last| *last > half);
        let usual = if is_changing { scenario.until } else { half };

        let from = scenario.average_from.unwrap_or(usual);
        let length = scenario.until - from;

        let wanted_stretches = WANTED_BLOCKS.div_ceil(scenario.boxes()) as usize;
        let possible_stretches = (length / SHORTEST_STRETCH) as usize;
        let stretches = wanted_stretches.min(possible_stretches).max(1);
        let samples = (length / stretches as f64 / SAMPLING_INTERVAL).ceil() as usize;

        Self {
            outputs: output_times(scenario.until, scenario.every),
            window: [from, scenario.until],
            stretches,
            epochs,
            samples_per_stretch: samples.max(1),
        }
    }

    /// Sample number `index`, or None past the last one.
    pub fn sample(&self, index: usize) -> Option<Sampling> {
        let [from, to] = self.window;
        let count = self.stretches * self.samples_per_stretch;

        // Counted back from the end, so that the last is exactly at the end of the run.
        let later_samples = (count - 1).checked_sub(index)?;
        Some(Sampling {
            time: to - (to - from) * later_samples as f64 / count as f64,
            stretch: index / self.samples_per_stretch,
        })
    }
}

fn output_times(until: f64, every: f64) -> Vec<f64> {
    // Rounded, so that the third step of 0.1 is 0.3.
    let multiples = (0..).map(|step| (f64::from(step) * every * 1e9).round() / 1e9);

    // A multiple that misses the end only by rounding must not stand beside it.
    let almost_the_end = until - 1e-6 * every.min(until);
    let earlier = multiples.take_while(|time| *time < almost_the_end);

    earlier.chain([until]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn outputs_are_at_multiples_and_at_the_end() {
        assert_eq!(output_times(0.4, 0.1), [0.0, 0.1, 0.2, 0.3, 0.4]);
        assert_eq!(output_times(25.0, 10.0), [0.0, 10.0, 20.0, 25.0]);
        assert_eq!(output_times(0.0, 10.0), [0.0]);
        assert_eq!(output_times(1.0, 1e7), [0.0, 1.0]);
    }
}
