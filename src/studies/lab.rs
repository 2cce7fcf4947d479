//! Runs jobs on all cores, and keeps each outcome in a file, from which a later run goes on.

use super::paper::physics;
use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::job::{Job, Outcome};
use crate::error::{Error, Result};
use crate::formats::container::Format;
use crate::observables::{Correlations, Sample, Tally};

const POINT: Format = Format {
    name: "point",
    version: 1,
    lasting: false,
};

pub struct Lab<'a> {
    quick: bool,
    pub data: Option<&'a Path>,
    outcomes: HashMap<String, Outcome>,
}

fn key(job: &Job) -> String {
    format!(
        "{} {job:?}",
        job.scenario.program_identity().unwrap_or_default()
    )
}

impl<'a> Lab<'a> {
    pub fn new(quick: bool, data: Option<&'a Path>) -> Self {
        Self {
            quick,
            data,
            outcomes: HashMap::new(),
        }
    }

    pub fn effort<T>(&self, quick: T, full: T) -> T {
        if self.quick { quick } else { full }
    }

    pub fn work(&mut self, jobs: Vec<Job>, folder: &Path, bar: &ProgressBar) -> Result<()> {
        std::fs::create_dir_all(folder).map_err(Error::writing(folder))?;
        // The file holds its whole key, so two keys with one checksum cost only time.
        let path =
            |key: &str| folder.join(format!("{:08x}.point", crc32fast::hash(key.as_bytes())));
        let mut left = Vec::new();
        for (key, job) in jobs
            .into_iter()
            .map(|job| (key(&job), job))
            .collect::<BTreeMap<_, _>>()
        {
            match POINT.read::<(String, Outcome)>(&path(&key)) {
                Ok((held, outcome)) if held == key => drop(self.outcomes.insert(key, outcome)),
                _ => left.push((key, job)),
            }
        }
        // The longest first, so that no core is left alone with one at the end.
        left.sort_by_cached_key(|(_, job)| std::cmp::Reverse(job.cost()));
        bar.set_length(left.iter().map(|(_, job)| job.cost()).sum());
        let one = |(key, job): (String, Job)| {
            let point = (key, job.run()?);
            POINT.write(&path(&point.0), &point)?;
            bar.inc(job.cost());
            Ok(point)
        };
        self.outcomes.extend(
            left.into_iter()
                .par_bridge()
                .map(one)
                .collect::<Result<Vec<_>>>()?,
        );
        Ok(())
    }

    /// A study reads only the jobs that it named.
    pub fn outcomes(&self, jobs: &[Job]) -> Vec<&Outcome> {
        jobs.iter().map(|job| &self.outcomes[&key(job)]).collect()
    }

    /// The average of jobs that take one.
    pub fn sample(&self, jobs: &[Job]) -> Sample {
        Sample::new(
            physics(),
            &self
                .outcomes(jobs)
                .iter()
                .map(|outcome| outcome.tallies[0].clone())
                .collect::<Vec<Tally>>(),
        )
    }

    pub fn correlations(&self, jobs: &[Job]) -> Vec<&Correlations> {
        self.outcomes(jobs)
            .into_iter()
            .map(|outcome| &outcome.correlations)
            .collect()
    }
}
