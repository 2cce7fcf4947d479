//! The nuclear collisions of the paper's appendix, and proton-nucleus collisions against E802.

use super::paper::physics;
use std::f64::consts::PI;
use std::path::Path;

use super::job::{Job, Task};
use super::lab::Lab;
use super::report::Section;
use crate::cascade::nucleus;
use crate::charts::{Chart, Colour, Style};
use crate::error::Result;
use crate::fit::data::Table;
use crate::kinematics::MILLIBARN;
use crate::observables::{Estimate, Rapidities};
use crate::scenario::{Nuclei, Scenario, Start};

const TARGETS: [(&str, [u32; 2]); 2] = [("Al", [27, 13]), ("Cu", [63, 29])];
/// E802's spectra begin at about this mT − m, in GeV.
const THRESHOLD: f64 = 0.1;
/// In the order of [`Rapidities::PARTICLES`].
const INKS: [Colour; 3] = [Colour(0), Colour(1), Colour(5)];

/// One bin of rapidity: dσ/dy in mb, and the inverse slope in GeV.
pub struct Measured {
    target: String,
    pdg: i32,
    rapidity: f64,
    values: [Estimate; 2],
}

pub fn measured(folder: Option<&Path>) -> Result<Vec<Measured>> {
    let Some(folder) = folder else {
        return Ok(Vec::new());
    };
    let table = Table::read(folder, "derived_e802_pA_14p6_dsigma_dy_slopes")?;
    let row = |row: usize| {
        let number = |column| table.number(row, column);
        let values = [
            Estimate::new(number("dsigma_dy_mb")?, number("dsigma_dy_fit_err_mb")?),
            Estimate::new(
                number("inverse_slope_GeV")?,
                number("inverse_slope_fit_err_GeV")?,
            ),
        ];
        let target = table.rows[row].get("target").cloned().unwrap_or_default();
        Ok(Measured {
            target,
            pdg: number("pdg_id")? as i32,
            rapidity: 0.5 * (number("y_lab_min")? + number("y_lab_max")?),
            values,
        })
    };
    let mut rows = (0..table.rows.len()).map(row).collect::<Result<Vec<_>>>()?;
    // That spectrum is so short that its fit is a long extrapolation.
    rows.retain(|row| !(row.target == "Al" && row.pdg == -211 && row.rapidity > 2.6));
    Ok(rows)
}

fn collisions(nuclei: Nuclei, events: u32, threshold: f64) -> Vec<Job> {
    let scenario = Scenario {
        start: Start::Nuclei(nuclei),
        events: Some(events),
        until: Nuclei::LAST_TIME,
        ..Scenario::default()
    };
    Job::split(&scenario, 8, Task::Collide(threshold))
}

fn silicon(lab: &Lab) -> Vec<Job> {
    collisions(Nuclei::default(), lab.effort(300, 5000), 0.0)
}

fn minimum_bias(target: [u32; 2]) -> Nuclei {
    Nuclei {
        projectile: [1, 1],
        target,
        impact_parameter: nucleus::radius(target[0]) + 3.5,
        ..Nuclei::default()
    }
}

fn proton(lab: &Lab, target: [u32; 2]) -> Vec<Job> {
    collisions(minimum_bias(target), lab.effort(5000, 100_000), THRESHOLD)
}

pub fn jobs(lab: &Lab) -> Vec<Job> {
    TARGETS
        .into_iter()
        .flat_map(|(_, target)| proton(lab, target))
        .chain(silicon(lab))
        .collect()
}

fn sum(lab: &Lab, jobs: &[Job]) -> Rapidities {
    let mut sum = Rapidities::new(if let Task::Collide(threshold) = jobs[0].task {
        threshold
    } else {
        0.0
    });
    lab.outcomes(jobs)
        .iter()
        .flat_map(|outcome| &outcome.rapidities)
        .for_each(|part| sum += part);
    sum
}

pub fn write(lab: &Lab, section: &mut Section) -> Result<()> {
    section.heading("Central Si + Al at 14.6 GeV/c per nucleon");
    let sums = sum(lab, &silicon(lab));
    section.text(&format!(
        "{} collisions at impact parameters below 1.8 fm, of Woods-Saxon nuclei with Fermi motion. There is no binding and no Pauli blocking, and \
         nucleons that nothing struck are left out. We have no Si + Al data, and the paper shows its comparison only as figures, so these curves are compared with nothing.",
        sums.events
    ));
    let mut charts = [
        ("Rapidity distributions", "dN/dy"),
        ("Inverse slopes", "T (MeV)"),
    ]
    .map(|(title, unit)| Chart::new(title, "y in the laboratory", unit));
    let mut rows = Vec::new();
    for (kind, (_, symbol)) in Rapidities::PARTICLES.into_iter().enumerate().take(2) {
        charts[0].add(symbol, INKS[kind], Style::Dots, sums.yields(kind));
        charts[1].add(
            symbol,
            INKS[kind],
            Style::Dots,
            sums.slopes(physics(), kind)
                .map(|(rapidity, slope, _)| (rapidity, slope.scaled(1e3))),
        );
        for ((rapidity, count), (_, slope, _)) in sums
            .yields(kind)
            .filter(|(y, _)| *y > 1.6)
            .zip(sums.slopes(physics(), kind).filter(|(y, ..)| *y > 1.6))
            .take(1)
        {
            rows.push(vec![
                symbol.into(),
                format!("{rapidity:.1}"),
                count.to_string(),
                slope.scaled(1e3).to_string(),
                "–".into(),
                "figure only".into(),
            ]);
        }
    }
    section.chart("si-al-rapidity", &charts[0])?;
    section.chart("si-al-slopes", &charts[1])?;
    section.table(
        &["Particle", "y", "dN/dy", "T (MeV)", "Free gas", "Paper"],
        rows,
    );
    protons(lab, section)
}

fn protons(lab: &Lab, section: &mut Section) -> Result<()> {
    section.heading("Minimum-bias p + Al and p + Cu at 14.6 GeV/c");
    section.text(
        "No parameter was fitted to these. As for the data, one exponential in mT is fitted above mT − m = 0.1 GeV, and dσ/dy is its integral. \
         The paper has no such results.",
    );
    let (data, mut rows) = (measured(lab.data)?, Vec::new());
    for (name, target) in TARGETS {
        let (sums, area) = (
            sum(lab, &proton(lab, target)),
            PI * minimum_bias(target).impact_parameter.powi(2) / MILLIBARN,
        );
        for (index, (key, unit, aim)) in
            [("yields", "dσ/dy (mb)", 25.0), ("slopes", "T (MeV)", 15.0)]
                .into_iter()
                .enumerate()
        {
            let mut chart = Chart {
                logarithmic: index == 0,
                ..Chart::new(format!("p + {name}: {key}"), "y in the laboratory", unit)
            };
            let scale = [1.0, 1e3][index];
            for (kind, (pdg, symbol)) in Rapidities::PARTICLES.into_iter().enumerate() {
                let seen = sums
                    .slopes(physics(), kind)
                    .filter(|(rapidity, ..)| (0.4..3.0).contains(rapidity));
                let ours: Vec<(f64, Estimate)> = seen
                    .map(|(y, slope, whole)| (y, [whole.scaled(area), slope.scaled(1e3)][index]))
                    .collect();
                let theirs = data
                    .iter()
                    .filter(|row| row.target == name && row.pdg == pdg)
                    .map(|row| (row.rapidity, row.values[index].scaled(scale)));
                let ratio = |(y, value): (f64, Estimate)| {
                    Some(ours.iter().find(|(own, _)| (own - y).abs() < 0.01)?.1.value / value.value)
                };
                let mut ratios: Vec<f64> = theirs.clone().filter_map(ratio).collect();
                chart.add(symbol, INKS[kind], Style::Line, ours.iter().copied());
                chart.add(format!("{symbol}, E802"), INKS[kind], Style::Rings, theirs);
                ratios.sort_by(|a, b| (a - 1.0).abs().total_cmp(&(b - 1.0).abs()));
                if let Some(middle) = ratios.get(ratios.len() / 2) {
                    let (distance, mean) = (
                        100.0 * (middle - 1.0).abs(),
                        ratios.iter().sum::<f64>() / ratios.len() as f64,
                    );
                    let figures = [
                        format!("{mean:.2}"),
                        format!("{distance:.0}%"),
                        format!("{aim}%"),
                        if distance <= aim { "met" } else { "missed" }.into(),
                    ];
                    rows.push(
                        [
                            vec![
                                format!("{symbol} from {name}"),
                                unit.into(),
                                ratios.len().to_string(),
                            ],
                            figures.to_vec(),
                        ]
                        .concat(),
                    );
                }
            }
            section.chart(&format!("p-{}-{key}", name.to_lowercase()), &chart)?;
        }
    }
    if rows.is_empty() {
        section.text("With --data DIR, these are compared with the measurements of E802.");
    } else {
        section.text(
            "Data: E802, T. Abbott et al., Phys. Rev. D 45 (1992) 3906, with one exponential fitted to each spectrum.",
        );
        section.table(
            &[
                "Particle",
                "Quantity",
                "Bins",
                "Mean of ours over E802",
                "Median distance",
                "Aim",
                "Outcome",
            ],
            rows,
        );
    }
    Ok(())
}
