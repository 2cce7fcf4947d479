//! The nuclear collisions of the paper's appendix, and proton-nucleus collisions against E802.

mod e802;
mod proton_nucleus;
pub mod reverse;
mod silicon;

use std::path::Path;

use hadronbox_engine::error::Result;

use super::Effort;
use super::job::{Job, Task};
use super::report::Section;
use super::results::Results;
use crate::charts::Colour;
use crate::observables::{Estimate, Rapidities};
use crate::scenario::{Nuclei, Scenario, Start};

const RAPIDITY: &str = "y in the laboratory";

/// A particle whose spectra are measured.
#[derive(Clone, Copy)]
struct Detected {
    pdg: i32,
    symbol: &'static str,
    colour: Colour,
}

impl Detected {
    const PROTON: Self = Self {
        pdg: 2212,
        symbol: "p",
        colour: Colour::BLUE,
    };
    const PI_PLUS: Self = Self {
        pdg: 211,
        symbol: "π⁺",
        colour: Colour::ORANGE,
    };
    const PI_MINUS: Self = Self {
        pdg: -211,
        symbol: "π⁻",
        colour: Colour::GREEN,
    };

    /// Its place in [`Rapidities`].
    fn place(self) -> usize {
        let found = Rapidities::PARTICLES
            .iter()
            .position(|(pdg, _)| *pdg == self.pdg);
        found.expect("rapidities are kept for protons and charged pions")
    }
}

/// Many collisions of the same two nuclei.
struct Collisions {
    nuclei: Nuclei,
    count: u32,
    /// Inverse slopes are fitted above this mT − m, in GeV.
    threshold: f64,
}

impl Collisions {
    fn jobs(&self) -> Vec<Job> {
        let scenario = Scenario {
            start: Start::Nuclei(self.nuclei),
            events: Some(self.count),
            until: Nuclei::LAST_TIME,
            ..Scenario::default()
        };
        Job::split(
            &scenario,
            8,
            Task::Collide {
                threshold: self.threshold,
            },
        )
    }

    fn measure(&self, results: &Results) -> Rapidities {
        summed(results, &self.jobs(), self.threshold)
    }
}

/// What all these `jobs` have counted.
fn summed(results: &Results, jobs: &[Job], threshold: f64) -> Rapidities {
    let mut sum = Rapidities::new(threshold);

    for result in results.of(jobs) {
        if let Some(part) = &result.rapidities {
            sum += part;
        }
    }
    sum
}

/// Si + Al, p + Al and p + Cu.
pub fn jobs(effort: Effort) -> Vec<Job> {
    [silicon::jobs(effort), proton_nucleus::jobs(effort)].concat()
}

/// Reads the file of E802's measurements.
pub fn check_data(folder: &Path) -> Result<()> {
    e802::read(folder)?;
    Ok(())
}

/// Figures 19 and 20 of the paper, and the comparison with E802.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.text(
        "The rapidity y measures a particle's velocity along the beam, and its transverse mass mT \
         is √(m² + pT²), with pT its momentum across the beam. In this section T is the inverse \
         slope of a spectrum that falls as exp(−mT/T).",
    );

    silicon::write(results, section)?;
    proton_nucleus::write(results, section)
}

/// The value in the bin that has its centre at this rapidity, if that bin has one.
fn in_bin(points: &[(f64, Estimate)], rapidity: f64) -> Option<Estimate> {
    let (_, value) = points
        .iter()
        .find(|(centre, _)| (centre - rapidity).abs() < 0.01)?;
    Some(*value)
}
