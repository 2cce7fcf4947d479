//! The paper's experiments and their report.
//!
//! A study names the jobs that it needs, and later turns their outcomes into a section. Studies
//! that need the same boxes share them.

mod cross_sections;
mod entropy;
mod eos;
mod equilibration;
mod grid;
pub mod job;
mod lab;
mod nuclei;
pub mod paper;
mod report;
mod size;
pub mod transport;

use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::prelude::*;

use self::job::Job;
use self::lab::Lab;
use self::report::Section;
use crate::error::{Error, Result};
use crate::formats::write_whole;

pub struct Study {
    pub name: &'static str,
    title: &'static str,
    jobs: fn(&Lab) -> Vec<Job>,
    write: fn(&Lab, &mut Section) -> Result<()>,
}

pub const STUDIES: [Study; 7] = [
    Study {
        name: "equilibration",
        title: "Equilibration",
        jobs: equilibration::jobs,
        write: equilibration::write,
    },
    Study {
        name: "eos",
        title: "Equation of state",
        jobs: eos::jobs,
        write: eos::write,
    },
    Study {
        name: "entropy",
        title: "Entropy",
        jobs: grid::jobs,
        write: entropy::write,
    },
    Study {
        name: "size",
        title: "Size of the box",
        jobs: size::jobs,
        write: size::write,
    },
    Study {
        name: "transport",
        title: "Transport",
        jobs: transport::jobs,
        write: transport::write,
    },
    Study {
        name: "cross-sections",
        title: "Cross sections",
        jobs: |_| Vec::new(),
        write: cross_sections::write,
    },
    Study {
        name: "nuclei",
        title: "Nuclear collisions",
        jobs: nuclei::jobs,
        write: nuclei::write,
    },
];

pub struct Request<'a> {
    pub studies: Vec<&'static Study>,
    pub out: &'a Path,
    pub quick: bool,
    pub data: Option<&'a Path>,
    pub force: bool,
}

impl Request<'_> {
    /// Returns the path of the report.
    pub fn run(&self, bar: &ProgressBar) -> Result<PathBuf> {
        let names: Vec<&str> = self.studies.iter().map(|study| study.name).collect();
        let flags = [
            self.quick.then_some(" --quick"),
            self.data.map(|_| " --data DIR"),
        ]
        .into_iter()
        .flatten()
        .collect::<String>();
        let (command, path) = (
            format!("hadronbox study {}{flags}", names.join(" ")),
            self.out.join("report.html"),
        );
        if self.out.is_file() {
            return Err(Error::Input(format!(
                "{} is a file. Give --out a folder.",
                self.out.display()
            )));
        }
        if !self.force
            && std::fs::read(&path).is_ok_and(|held| {
                !String::from_utf8_lossy(&held).contains(&report::signature(&command))
            })
        {
            return Err(Error::Input(format!(
                "{} is another report. Choose another folder, or add --force to replace it.",
                path.display()
            )));
        }
        // A faulty data folder shows now, and not after the run.
        if names.contains(&"cross-sections") {
            crate::fit::data::load(self.data)?;
        }
        if names.contains(&"nuclei") {
            nuclei::measured(self.data)?;
        }
        let mut lab = Lab::new(self.quick, self.data);
        let jobs: Vec<Job> = self
            .studies
            .iter()
            .flat_map(|study| (study.jobs)(&lab))
            .collect();
        lab.work(jobs, &self.out.join("points"), bar)?;
        let section = |study: &&Study| {
            let mut section = Section::new(study.name, study.title, self.out);
            (study.write)(&lab, &mut section).map(|()| section)
        };
        let sections = self
            .studies
            .par_iter()
            .map(section)
            .collect::<Result<Vec<_>>>()?;
        write_whole(
            &path,
            report::page(&command, self.quick, &sections).as_bytes(),
        )?;
        Ok(path)
    }
}
