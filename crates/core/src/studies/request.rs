//! What `hadronbox study` is asked for, and the steps from there to the report.

use std::fs;
use std::path::{Path, PathBuf};

use hadronbox_engine::error::{Error, Result};
use indicatif::ProgressBar;
use rayon::prelude::*;

use super::job::Job;
use super::points::{self, PointFolder};
use super::report::{self, Section};
use super::results::Results;
use super::{Effort, Study};
use crate::formats::write_whole;

/// The studies to run, and where their report goes.
pub struct Request<'a> {
    pub studies: Vec<&'static Study>,
    pub out: &'a Path,
    /// Smaller boxes and shorter runs.
    pub quick: bool,
    /// A folder of measured data to compare with.
    pub data: Option<&'a Path>,
    /// Replaces another report, and computes every point again.
    pub force: bool,
}

impl Request<'_> {
    /// Runs the boxes that the folder does not hold yet, and returns the path of the report.
    pub fn run(&self, bar: &ProgressBar) -> Result<PathBuf> {
        let path = self.out.join("report.html");
        self.check(&path)?;

        let effort = if self.quick {
            Effort::Quick
        } else {
            Effort::Full
        };
        let jobs: Vec<Job> = self
            .studies
            .iter()
            .flat_map(|study| (study.jobs)(effort))
            .collect();

        let points = PointFolder::open(&self.out.join("points"), points::program_identity()?)?;
        if self.force {
            // All go at once, so that a run which is interrupted leaves none of the old ones.
            points.forget(&jobs)?;
        }
        let results = Results::new(effort, self.data, points.complete(jobs, bar)?);

        let write_section = |study: &&Study| {
            let mut section = Section::new(study.name, study.title, self.out);
            (study.write)(&results, &mut section)?;
            Ok(section)
        };
        let sections: Vec<Section> = self
            .studies
            .par_iter()
            .map(write_section)
            .collect::<Result<_>>()?;

        write_whole(
            &path,
            report::page(&self.command(), effort, &sections).as_bytes(),
        )?;
        Ok(path)
    }

    /// The command as the report quotes it. It holds no path, so the report can be passed on.
    fn command(&self) -> String {
        let mut words = vec!["hadronbox", "study"];
        words.extend(self.studies.iter().map(|study| study.name));

        if self.quick {
            words.push("--quick");
        }
        if self.data.is_some() {
            words.push("--data DIR");
        }
        words.join(" ")
    }

    /// Finds what would go wrong after the boxes have run.
    fn check(&self, report_path: &Path) -> Result<()> {
        if self.out.is_file() {
            return Err(Error::Input(format!(
                "{} is a file. Give --out a folder.",
                self.out.display()
            )));
        }

        let signature = report::signature(&self.command());
        let is_another_report = fs::read(report_path)
            .is_ok_and(|page| !String::from_utf8_lossy(&page).contains(&signature));
        if is_another_report && !self.force {
            return Err(Error::Input(format!(
                "{} is another report. Choose another folder, or add --force to replace it and \
                 compute every point again. To keep the finished points, move that file away.",
                report_path.display()
            )));
        }

        if let Some(folder) = self.data {
            for study in &self.studies {
                (study.check_data)(folder)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;
    use crate::studies::needs_no_data;
    use crate::studies::points::tests::short_job;

    const SHORT_STUDY: Study = Study {
        name: "short",
        title: "A short study",
        jobs: |_| vec![short_job(1), short_job(2)],
        check_data: needs_no_data,
        write: |_, _| Ok(()),
    };

    #[test]
    fn force_computes_finished_points_again() {
        let folder = TempDir::new().unwrap();
        let work_done = |force: bool| {
            let request = Request {
                studies: vec![&SHORT_STUDY],
                out: folder.path(),
                quick: true,
                data: None,
                force,
            };
            let bar = ProgressBar::hidden();

            request.run(&bar).unwrap();
            bar.position()
        };

        let whole = work_done(false);
        assert!(whole > 0);
        assert_eq!(work_done(false), 0);
        assert_eq!(work_done(true), whole);
    }
}
