//! The yields of Si + Al, without and with multi-particle absorption.

use hadronbox_engine::error::Result;

use super::silicon::{self, MID_RAPIDITY};
use super::{Detected, RAPIDITY, in_bin, summed};
use crate::charts::{Chart, Style};
use crate::studies::Effort;
use crate::studies::absorption::{CASES, without_and_with};
use crate::studies::job::Job;
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::{agreement, cell};

/// The paper's collisions twice.
pub fn jobs(effort: Effort) -> Vec<Job> {
    without_and_with(silicon::jobs(effort)).concat()
}

/// A plot for the protons and one for the π⁺, and a table of their yields at mid-rapidity.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let threshold = silicon::collisions(results.effort).threshold;
    let sums = without_and_with(silicon::jobs(results.effort))
        .map(|jobs| summed(results, &jobs, threshold));

    section.heading("Central Si + Al");
    let mut rows = Vec::new();

    for (file, particle) in [
        ("si-al-protons", Detected::PROTON),
        ("si-al-pions", Detected::PI_PLUS),
    ] {
        let yields = sums
            .each_ref()
            .map(|sums| sums.yields(particle.place()).collect::<Vec<_>>());
        let [without, with] = yields.each_ref().map(|yields| in_bin(yields, MID_RAPIDITY));
        rows.push([
            particle.symbol.into(),
            cell(without),
            cell(with),
            agreement(with, without),
        ]);

        let mut chart = Chart::new(format!("{} in Si + Al", particle.symbol), RAPIDITY, "dN/dy");
        for ((name, colour), yields) in CASES.into_iter().zip(yields) {
            chart.add(name, colour, Style::Dots, yields);
        }
        section.chart(file, &chart)?;
    }

    section.table(
        [
            &format!("dN/dy at y = {MID_RAPIDITY}"),
            "Without",
            "With",
            "With against without",
        ],
        rows,
    );
    Ok(())
}
