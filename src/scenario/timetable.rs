//! When a run writes its output, and when it samples for the summary.

use super::Scenario;

/// The summary samples about this often, in fm/c, whatever the output interval.
const CADENCE: f64 = 1.0;
/// With few boxes, the averaging window is cut into stretches to make this many blocks in all.
const WANTED_BLOCKS: u32 = 8;
/// No stretch is shorter than this, in fm/c: several times the slowest relaxation of the
/// paper's boxes.
const SHORTEST_STRETCH: f64 = 75.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Timetable {
    /// 0, DT, 2 DT, … and the end.
    pub outputs: Vec<f64>,
    /// The averaging window.
    pub window: [f64; 2],
    /// Into how many stretches the window is cut.
    pub stretches: usize,
    samples_per_stretch: usize,
}

impl Timetable {
    pub fn new(scenario: &Scenario) -> Self {
        let Scenario { until, every, .. } = *scenario;
        // Rounded, so that the third step of 0.1 is 0.3.
        let multiples = (0..).map(|step| (f64::from(step) * every * 1e9).round() / 1e9);
        let mut outputs: Vec<f64> = multiples
            .take_while(|time| *time < until - 1e-6 * every.min(until))
            .collect();
        outputs.push(until);
        let window = [scenario.average_from.unwrap_or(0.5 * until), until];
        let length = window[1] - window[0];
        let stretches = (WANTED_BLOCKS.div_ceil(scenario.boxes()) as usize)
            .min((length / SHORTEST_STRETCH) as usize)
            .max(1);
        let samples_per_stretch = ((length / stretches as f64 / CADENCE).ceil() as usize).max(1);
        Self {
            outputs,
            window,
            stretches,
            samples_per_stretch,
        }
    }

    /// The time of a sample, and its stretch. The last is at the end of the run.
    pub fn sample(&self, index: usize) -> Option<(f64, usize)> {
        let (count, [from, to]) = (self.stretches * self.samples_per_stretch, self.window);
        let later = (count - 1).checked_sub(index)?;
        Some((
            to - (to - from) * later as f64 / count as f64,
            index / self.samples_per_stretch,
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn outputs_are_at_multiples_and_at_the_end() {
        let outputs = |until, every| {
            Timetable::new(&Scenario {
                until,
                every,
                ..Scenario::default()
            })
            .outputs
        };
        assert_eq!(outputs(0.4, 0.1), [0.0, 0.1, 0.2, 0.3, 0.4]);
        assert_eq!(outputs(25.0, 10.0), [0.0, 10.0, 20.0, 25.0]);
        assert_eq!(outputs(0.0, 10.0), [0.0]);
        assert_eq!(outputs(1.0, 1e7), [0.0, 1.0]);
    }
}
