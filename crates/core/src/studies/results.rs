//! What a study has at hand when it writes its section.

use std::collections::HashMap;
use std::path::Path;

use super::Effort;
use super::job::{Job, JobResult};
use super::paper;
use crate::observables::{Correlations, Sample, Tally};

/// The results of all jobs, and how they were asked for.
pub struct Results<'a> {
    pub effort: Effort,
    /// The folder of measured data, if one was given.
    pub data: Option<&'a Path>,
    /// By [`Job::description`].
    by_job: HashMap<String, JobResult>,
}

impl<'a> Results<'a> {
    /// `by_job` must hold every job that a study has named.
    pub fn new(effort: Effort, data: Option<&'a Path>, by_job: HashMap<String, JobResult>) -> Self {
        Self {
            effort,
            data,
            by_job,
        }
    }

    /// The result of each job, in their order. A study may ask only for jobs that it named.
    pub fn of(&self, jobs: &[Job]) -> Vec<&JobResult> {
        jobs.iter()
            .map(|job| &self.by_job[&job.description()])
            .collect()
    }

    /// The mean over jobs that take an average, with errors from their scatter.
    pub fn sample(&self, jobs: &[Job]) -> Sample {
        let blocks: Vec<Tally> = self
            .of(jobs)
            .iter()
            .map(|result| result.tallies[0].clone())
            .collect();
        Sample::new(paper::physics(), &blocks)
    }

    /// The sums of each of the jobs that take correlations.
    pub fn correlations(&self, jobs: &[Job]) -> Vec<&Correlations> {
        self.of(jobs)
            .into_iter()
            .map(|result| &result.correlations)
            .collect()
    }
}
