//! The paper's experiments, the full model's comparisons with nature, and their report.
//!
//! A study names the jobs that it needs, and later turns their results into a section of the
//! report. Studies that need the same boxes share them.

mod absorption;
mod cross_sections;
mod entropy;
mod eos;
mod equilibration;
mod expansion;
mod grid;
pub mod job;
mod nuclei;
pub mod paper;
mod parts;
mod points;
mod quantum;
mod report;
mod request;
mod results;
mod size;
mod table_cells;
pub mod transport;
pub mod whole_gas;

use std::path::Path;

use hadronbox_engine::error::Result;

use self::job::Job;
use self::report::Section;
pub use self::request::Request;
use self::results::Results;

/// One experiment, and one section of the report.
pub struct Study {
    /// As typed, and at the start of the names of its files.
    pub name: &'static str,
    title: &'static str,
    jobs: fn(Effort) -> Vec<Job>,
    /// Reads what it needs of the data folder, so that a fault there shows before any box runs.
    check_data: fn(&Path) -> Result<()>,
    write: fn(&Results, &mut Section) -> Result<()>,
}

/// In the order of the report.
pub const STUDIES: [Study; 14] = [
    Study {
        name: "equilibration",
        title: "Equilibration",
        jobs: equilibration::jobs,
        check_data: needs_no_data,
        write: equilibration::write,
    },
    Study {
        name: "eos",
        title: "Equation of state",
        jobs: eos::jobs,
        check_data: needs_no_data,
        write: eos::write,
    },
    Study {
        name: "entropy",
        title: "Entropy",
        jobs: entropy::jobs,
        check_data: needs_no_data,
        write: entropy::write,
    },
    Study {
        name: "size",
        title: "Size of the box",
        jobs: size::jobs,
        check_data: needs_no_data,
        write: size::write,
    },
    Study {
        name: "transport",
        title: "Transport",
        jobs: transport::jobs,
        check_data: needs_no_data,
        write: transport::write,
    },
    Study {
        name: "cross-sections",
        title: "Cross sections",
        jobs: |_| Vec::new(),
        check_data: cross_sections::check_data,
        write: cross_sections::write,
    },
    Study {
        name: "nuclei",
        title: "Nuclear collisions",
        jobs: nuclei::jobs,
        check_data: nuclei::check_data,
        write: nuclei::write,
    },
    Study {
        name: "absorption",
        title: "Multi-particle production, run backwards",
        jobs: absorption::jobs,
        check_data: needs_no_data,
        write: absorption::write,
    },
    Study {
        name: "lattice",
        title: "The whole hadron gas against lattice QCD",
        jobs: |effort| whole_gas::Series::Equation.jobs(effort),
        check_data: needs_no_data,
        write: whole_gas::lattice::write,
    },
    Study {
        name: "yields",
        title: "Its yields against experiments",
        jobs: whole_gas::yields::jobs,
        check_data: needs_no_data,
        write: whole_gas::yields::write,
    },
    Study {
        name: "kinetics",
        title: "Its settling times and transport",
        jobs: whole_gas::kinetics::jobs,
        check_data: needs_no_data,
        write: whole_gas::kinetics::write,
    },
    Study {
        name: "full-cross-sections",
        title: "Its cross sections",
        jobs: |_| Vec::new(),
        check_data: whole_gas::cross_sections::check_data,
        write: whole_gas::cross_sections::write,
    },
    Study {
        name: "expansion",
        title: "Expansion, sound and shocks",
        jobs: expansion::jobs,
        check_data: needs_no_data,
        write: expansion::write,
    },
    Study {
        name: "quantum",
        title: "Fermi's and Bose's statistics",
        jobs: quantum::jobs,
        check_data: needs_no_data,
        write: quantum::write,
    },
];

fn needs_no_data(_: &Path) -> Result<()> {
    Ok(())
}

/// How much a study computes. The quick form makes every plot, with larger errors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Effort {
    Quick,
    Full,
}

impl Effort {
    fn choose<T>(self, quick: T, full: T) -> T {
        match self {
            Self::Quick => quick,
            Self::Full => full,
        }
    }
}
