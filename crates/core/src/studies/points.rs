//! Runs jobs on all cores, and keeps each result in a file, from which a later run goes on.
//!
//! Such a file is a *point*. It is used again only by the program that wrote it: one with the same
//! physics, and the same code for measuring it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Model;
use indicatif::ProgressBar;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use super::job::{Job, JobResult};
use crate::formats::container::Format;
use crate::scenario::Scenario;

const POINT: Format = Format {
    name: "point",
    version: 2,
    lasting: false,
};

/// What a point's file holds. With the first two, a file under a wrong name costs only time.
#[derive(Serialize, Deserialize)]
struct SavedPoint {
    program: String,
    job: String,
    result: JobResult,
}

/// The folder of points, whose files are called `PROGRAM-JOB.point` by the hashes of those two.
pub struct PointFolder {
    path: PathBuf,
    program: String,
}

/// It changes with anything that any model computes or measures.
pub fn program_identity() -> Result<String> {
    let mut identities = Vec::new();
    for model in Model::ALL {
        identities.push(
            Scenario {
                model,
                ..Scenario::default()
            }
            .program_identity()?,
        );
    }
    Ok(identities.join(" "))
}

impl PointFolder {
    /// Creates the folder, or clears it of the points that another program left.
    pub fn open(path: &Path, program: String) -> Result<Self> {
        fs::create_dir_all(path).map_err(Error::writing(path))?;
        let own_prefix = hash(&program);

        for entry in fs::read_dir(path).map_err(Error::writing(path))? {
            let entry = entry.map_err(Error::writing(path))?;
            let name = entry.file_name();
            let name = name.to_string_lossy();

            if is_named_like_a_point(&name) && !name.starts_with(&own_prefix) {
                remove(&entry.path())?;
            }
        }

        Ok(Self {
            path: path.into(),
            program,
        })
    }

    /// Removes the points of these jobs.
    pub fn forget(&self, jobs: &[Job]) -> Result<()> {
        for job in jobs {
            remove(&self.path_of(job))?;
        }
        Ok(())
    }

    /// The result of each job, by its description. Those without a sound point are run.
    pub fn complete(
        &self,
        jobs: Vec<Job>,
        bar: &ProgressBar,
    ) -> Result<HashMap<String, JobResult>> {
        let distinct: BTreeMap<String, Job> = jobs
            .into_iter()
            .map(|job| (job.description(), job))
            .collect();

        let mut results = HashMap::new();
        let mut missing = Vec::new();
        for job in distinct.into_values() {
            if let Some(point) = self.read(&job) {
                results.insert(point.job, point.result);
            } else {
                missing.push(job);
            }
        }

        // The longest first, so that no core is left alone with one at the end. Unlike a parallel
        // iterator over the list, the bridge hands them out in this order.
        missing.sort_by_cached_key(|job| Reverse(job.cost()));
        bar.set_length(missing.iter().map(Job::cost).sum());
        let computed = missing
            .iter()
            .par_bridge()
            .map(|job| self.compute(job, bar));

        for point in computed.collect::<Result<Vec<_>>>()? {
            results.insert(point.job, point.result);
        }
        Ok(results)
    }

    /// None if the file is missing or damaged, or holds something else.
    fn read(&self, job: &Job) -> Option<SavedPoint> {
        let point: SavedPoint = POINT.read(&self.path_of(job)).ok()?;
        (point.program == self.program && point.job == job.description()).then_some(point)
    }

    fn compute(&self, job: &Job, bar: &ProgressBar) -> Result<SavedPoint> {
        let point = SavedPoint {
            program: self.program.clone(),
            job: job.description(),
            result: job.run()?,
        };

        POINT.write(&self.path_of(job), &point)?;
        bar.inc(job.cost());
        Ok(point)
    }

    fn path_of(&self, job: &Job) -> PathBuf {
        self.path.join(format!(
            "{}-{}.point",
            hash(&self.program),
            hash(&job.description())
        ))
    }
}

fn hash(text: &str) -> String {
    format!("{:016x}", xxh3_64(text.as_bytes()))
}

/// Whether some version of hadronbox would give a point this name, finished or not. Nothing else
/// in the folder is ever removed.
fn is_named_like_a_point(name: &str) -> bool {
    let finished = name.strip_suffix(".unfinished").unwrap_or(name);
    let Some(stem) = finished.strip_suffix(".point") else {
        return false;
    };

    let is_hash = |text: &str, digits: usize| {
        text.len() == digits && text.chars().all(|each| each.is_ascii_hexdigit())
    };
    match stem.split_once('-') {
        Some((program, job)) => is_hash(program, 16) && is_hash(job, 16),
        // Version 1 of the format has one short hash.
        None => is_hash(stem, 8),
    }
}

fn remove(path: &Path) -> Result<()> {
    match fs::remove_file(path) {
        Err(cause) if cause.kind() != ErrorKind::NotFound => Err(Error::writing(path)(cause)),
        _ => Ok(()),
    }
}

#[cfg(test)]
pub(super) mod tests {
    use tempfile::TempDir;

    use super::*;
    use crate::studies::job::Task;

    /// One small box for a moment.
    pub fn short_job(seed: u64) -> Job {
        let scenario = Scenario {
            seed,
            volume: 64.0,
            until: 2.0,
            every: 1.0,
            ..Scenario::default()
        };
        Job {
            scenario,
            boxes: 0..1,
            task: Task::Average,
        }
    }

    /// Whether `program` had to run the job.
    fn computes(folder: &TempDir, program: &str, job: &Job) -> bool {
        let bar = ProgressBar::hidden();
        let points = PointFolder::open(folder.path(), program.into()).unwrap();

        let results = points.complete(vec![job.clone()], &bar).unwrap();
        assert_eq!(results[&job.description()].tallies[0].snapshots, 1.0);
        bar.position() > 0
    }

    fn files_in(folder: &TempDir) -> Vec<PathBuf> {
        let entries = fs::read_dir(folder.path()).unwrap();
        entries.map(|entry| entry.unwrap().path()).collect()
    }

    #[test]
    fn a_point_serves_only_its_own_job_and_program() {
        let folder = TempDir::new().unwrap();

        assert!(computes(&folder, "old", &short_job(1)));
        assert!(computes(&folder, "old", &short_job(2)));
        assert!(!computes(&folder, "old", &short_job(1)));
        assert!(computes(&folder, "new", &short_job(1)));
    }

    #[test]
    fn a_point_under_the_name_of_another_is_not_believed() {
        let folder = TempDir::new().unwrap();
        let path_of = |program: &str, seed| {
            let points = PointFolder {
                path: folder.path().into(),
                program: program.into(),
            };
            points.path_of(&short_job(seed))
        };
        computes(&folder, "old", &short_job(1));

        fs::copy(path_of("old", 1), path_of("old", 2)).unwrap();
        assert!(computes(&folder, "old", &short_job(2)));

        fs::copy(path_of("old", 1), path_of("new", 1)).unwrap();
        assert!(computes(&folder, "new", &short_job(1)));
    }

    #[test]
    fn the_points_of_other_programs_are_removed_and_nothing_else() {
        let folder = TempDir::new().unwrap();
        computes(&folder, "old", &short_job(1));

        let released = ["0badcafe.point", "0badcafe.point.unfinished"];
        let foreign = ["notes.txt", "boiling.point", "0badcafe.csv"];
        for name in released.iter().chain(&foreign) {
            fs::write(folder.path().join(name), "text").unwrap();
        }

        PointFolder::open(folder.path(), "new".into()).unwrap();
        assert_eq!(files_in(&folder).len(), foreign.len());
        assert!(foreign.iter().all(|name| folder.path().join(name).exists()));
    }

    #[test]
    fn the_identity_covers_both_models_and_the_code() {
        let identity = program_identity().unwrap();
        assert!(identity.contains(env!("HADRONBOX_CODE_DIGEST")));

        for model in [Model::UrasimaB, Model::UrasimaA] {
            let scenario = Scenario {
                model,
                ..Scenario::default()
            };
            assert!(identity.contains(&scenario.physics_identity().unwrap()));
        }
    }
}
