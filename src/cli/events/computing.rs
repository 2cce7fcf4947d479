//! Computes the events that a journal lacks, on all threads.

use std::path::Path;

use hadronbox_core::collisions::{Generator, Job, Jobs, in_order};
use hadronbox_core::scenario::{Scenario, Timetable};
use hadronbox_engine::error::Result;

use super::journal::{Ending, Entry, Journal};
use super::recording::{Extra, Recorder};
use crate::cli::manifest::Shard;
use crate::cli::{progress_bar, tell};

/// The length of the progress bar.
const STEPS: f64 = 1e6;

/// What is to be computed.
pub struct Work<'a> {
    pub scenario: &'a Scenario,
    /// An afterburner's file.
    pub input: Option<&'a Path>,
    pub extras: &'a [Extra],
    pub shard: Option<Shard>,
}

impl Work<'_> {
    /// Completes the journal that `open` gives, and returns the number of events of all shards together.
    ///
    /// The journal is asked for only once the first event has been read, so that a wrong file leaves no trace.
    pub fn finish(&self, open: impl FnOnce() -> Result<Journal>) -> Result<u32> {
        let (generator, mut jobs) = Generator::with_jobs(self.scenario, self.input)?;
        let first = self.next_job(&mut jobs)?;
        let (journal, mut first) = self.pass_finished(open()?, first, &mut jobs)?;

        let physics = self.scenario.physics()?;
        let outputs = Timetable::new(self.scenario).outputs.len();
        let compute = |(job, share): (Job, f64)| {
            let mut recorder = Recorder::new(&physics, self.extras, job.index, outputs);
            let event = generator.event(&job, &mut recorder)?;

            let entry = Entry::Event {
                index: job.index,
                digest: job.births.digest(),
                shares: recorder.finish(event.impact_parameter),
                event,
            };
            Ok((journal.encode(&entry)?, share))
        };
        let next = || {
            let job = first
                .take()
                .map_or_else(|| self.next_job(&mut jobs), |job| Ok(Some(job)))?;
            Ok(job.map(|job| (job, jobs.progress())))
        };

        let mut writer = journal.clone().writer()?;
        let bar = progress_bar(STEPS as u64);
        in_order(next, compute, |(bytes, share)| {
            bar.set_position((share * STEPS) as u64);
            writer.append(&bytes)
        })?;

        let ending = Ending {
            events: jobs.count(),
            notes: jobs.notes()?,
        };
        writer.append(&journal.encode(&Entry::End(ending))?)?;

        // The journal of a shard is its result, and the merge may run on another machine.
        if self.shard.is_some() {
            writer.sync()?;
        }
        Ok(jobs.count())
    }

    /// The next that belongs to the shard.
    fn next_job(&self, jobs: &mut Jobs) -> Result<Option<Job>> {
        let shard = self.shard.unwrap_or(Shard::WHOLE);

        loop {
            match jobs.next_job()? {
                Some(job) if job.index % shard.count != shard.index => {}
                other => return Ok(other),
            }
        }
    }

    /// Goes past the events that the journal holds already, from `next` on. Returns the place after them, and
    /// the first job that is left.
    fn pass_finished(
        &self,
        mut journal: Journal,
        mut next: Option<Job>,
        jobs: &mut Jobs,
    ) -> Result<(Journal, Option<Job>)> {
        while let Some(job) = &next {
            let mut further = journal.clone();

            let cause = match further.read() {
                Some(Entry::Event { index, digest, .. })
                    if (index, digest) == (job.index, job.births.digest()) =>
                {
                    (journal, next) = (further, self.next_job(jobs)?);
                    continue;
                }
                Some(_) => "the file has changed there",
                None if journal.has_more() => "its checkpoint is cut off or damaged",
                None => break,
            };
            tell(&format!(
                "note: the events from {} on are computed again, because {cause}",
                job.index
            ));
            break;
        }
        Ok((journal, next))
    }
}
