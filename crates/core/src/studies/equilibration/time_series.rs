//! An ensemble's measurements against time.

use crate::observables::{Estimate, Histograms, Sample, Tally};
use crate::studies::job::{Job, JobResult};
use crate::studies::paper::physics;
use crate::studies::results::Results;

/// The results of jobs that followed their boxes in steps of 1 fm/c. So a time in fm/c is also
/// the place of its tally.
pub struct TimeSeries<'a> {
    /// Each holds a group of boxes.
    groups: Vec<&'a JobResult>,
}

/// The mean over a stretch of time.
pub struct Stretch {
    /// Its middle, in fm/c.
    pub time: f64,
    pub sample: Sample,
}

impl<'a> TimeSeries<'a> {
    /// Each job is one group, and the scatter of the groups gives the errors.
    pub fn new(results: &'a Results, jobs: &[Job]) -> Self {
        Self {
            groups: results.of(jobs),
        }
    }

    /// The mean from one time to another, both included.
    pub fn between(&self, first: usize, last: usize) -> Sample {
        let sum = |group: &&JobResult| group.tallies[first..=last].iter().sum();
        let blocks: Vec<Tally> = self.groups.iter().map(sum).collect();

        Sample::new(physics(), &blocks)
    }

    /// The mean from this time to the end.
    pub fn since(&self, first: usize) -> Sample {
        self.between(first, self.last_time())
    }

    /// The means over one stretch of `length` fm/c after another.
    pub fn stretches(&self, length: usize) -> Vec<Stretch> {
        // Time zero has no reactions behind it, and is not averaged with the times that do.
        let start = if length == 1 { 0 } else { 1 };
        let last_start = self.last_time() + 1 - length;

        let stretch = |first: usize| Stretch {
            time: first as f64 + 0.5 * (length - 1) as f64,
            sample: self.between(first, first + length - 1),
        };
        (start..=last_start).step_by(length).map(stretch).collect()
    }

    /// The spectra of all boxes at the time that has this place among the `SPECTRUM_TIMES`.
    pub fn spectra(&self, place: usize) -> Histograms {
        let mut sum = Histograms::default();
        for group in &self.groups {
            sum += &group.spectra[place];
        }
        sum
    }

    /// How many groups of boxes it has.
    pub fn group_count(&self) -> usize {
        self.groups.len()
    }

    fn last_time(&self) -> usize {
        self.groups[0].tallies.len() - 1
    }
}

/// A quantity against time, for a plot. Times at which it is withheld are left out.
pub fn curve(
    stretches: &[Stretch],
    read: impl Fn(&Sample) -> Option<Estimate>,
) -> Vec<(f64, Estimate)> {
    stretches
        .iter()
        .filter_map(|stretch| Some((stretch.time, read(&stretch.sample)?)))
        .collect()
}
