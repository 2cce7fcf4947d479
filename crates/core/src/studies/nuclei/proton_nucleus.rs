//! Protons on aluminium and copper, against E802. No parameter was fitted to these.

use std::f64::consts::PI;
use std::ops::Range;

use hadronbox_engine::cascade::nucleus;
use hadronbox_engine::error::Result;
use hadronbox_engine::kinematics::MILLIBARN;

use super::e802::{self, E802, MeasuredBin};
use super::{Collisions, Detected, RAPIDITY, in_bin};
use crate::charts::{Chart, Style};
use crate::observables::{Estimate, Rapidities};
use crate::scenario::Nuclei;
use crate::studies::Effort;
use crate::studies::grid::MEV_PER_GEV;
use crate::studies::job::Job;
use crate::studies::paper::physics;
use crate::studies::report::Section;
use crate::studies::results::Results;

/// Our spectra are fitted above this mT − m, in GeV. Many of E802's start near it.
const THRESHOLD: f64 = 0.1;
/// The plots show these rapidities, which take in all that E802 measured.
const RAPIDITIES: Range<f64> = 0.4..3.0;
/// A proton that passes further than this from a nucleus's radius meets nothing, in fm.
const REACH: f64 = 3.5;

/// The nucleus that the protons hit.
struct TargetNucleus {
    symbol: &'static str,
    nucleons: u32,
    protons: u32,
}

const TARGETS: [TargetNucleus; 2] = [
    TargetNucleus {
        symbol: "Al",
        nucleons: 27,
        protons: 13,
    },
    TargetNucleus {
        symbol: "Cu",
        nucleons: 63,
        protons: 29,
    },
];

impl TargetNucleus {
    fn largest_impact_parameter(&self) -> f64 {
        nucleus::radius(self.nucleons) + REACH
    }

    /// The disc at which the protons are shot, in mb. It turns a yield per proton into dσ/dy.
    fn disc(&self) -> f64 {
        PI * self.largest_impact_parameter().powi(2) / MILLIBARN
    }

    fn collisions(&self, effort: Effort) -> Collisions {
        let nuclei = Nuclei {
            projectile: [1, 1],
            target: [self.nucleons, self.protons],
            impact_parameter: self.largest_impact_parameter(),
            ..Nuclei::default()
        };
        Collisions {
            nuclei,
            count: effort.choose(5000, 100_000),
            threshold: THRESHOLD,
        }
    }
}

/// The two numbers that an exponential fitted to a spectrum gives.
#[derive(Clone, Copy, PartialEq, Eq)]
enum SpectrumFigure {
    /// dσ/dy, in mb.
    Yield,
    /// The inverse slope, in MeV.
    Slope,
}

impl SpectrumFigure {
    fn key(self) -> &'static str {
        match self {
            Self::Yield => "yields",
            Self::Slope => "slopes",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Yield => "dσ/dy (mb)",
            Self::Slope => "T (MeV)",
        }
    }

    /// Against rapidity, from the cascade.
    fn ours(
        self,
        sums: &Rapidities,
        target: &TargetNucleus,
        particle: Detected,
    ) -> Vec<(f64, Estimate)> {
        let mut points = Vec::new();

        for (rapidity, slope, per_proton) in sums.slopes(physics(), particle.place()) {
            let value = match self {
                Self::Yield => per_proton.scaled(target.disc()),
                Self::Slope => slope.scaled(MEV_PER_GEV),
            };
            if RAPIDITIES.contains(&rapidity) {
                points.push((rapidity, value));
            }
        }
        points
    }

    /// Against rapidity, from the experiment.
    fn measured(
        self,
        data: &E802,
        target: &TargetNucleus,
        particle: Detected,
    ) -> Vec<(f64, Estimate)> {
        let value = |bin: &MeasuredBin| match self {
            Self::Yield => bin.cross_section,
            Self::Slope => bin.slope.scaled(MEV_PER_GEV),
        };

        let bins = data
            .bins
            .iter()
            .filter(|bin| bin.target == target.symbol && bin.pdg == particle.pdg);
        bins.map(|bin| (bin.rapidity, value(bin))).collect()
    }
}

/// Protons at every impact parameter, on each target.
pub fn jobs(effort: Effort) -> Vec<Job> {
    TARGETS
        .iter()
        .flat_map(|target| target.collisions(effort).jobs())
        .collect()
}

/// The yields and the inverse slopes, and with a data folder their distance from E802.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let data = results
        .data
        .map(e802::read)
        .transpose()?
        .unwrap_or_default();

    section.heading(&format!(
        "Minimum-bias p + Al and p + Cu at {} GeV/c",
        Nuclei::default().beam_momentum
    ));
    section.text(&format!(
        "Minimum bias means that all impact parameters count. No parameter was fitted to these \
         collisions. One exponential in mT is fitted above mT − m = {THRESHOLD} GeV, and the \
         yield dσ/dy is its integral from pT = 0. The paper has no such results."
    ));

    let mut rows = Vec::new();
    for target in &TARGETS {
        let sums = target.collisions(results.effort).measure(results);

        for figure in [SpectrumFigure::Yield, SpectrumFigure::Slope] {
            rows.extend(write_plot(section, &sums, &data, target, figure)?);
        }
    }

    if rows.is_empty() {
        section.text("With --data DIR, these are compared with the measurements of E802.");
        return Ok(());
    }

    section.text(
        "Data: E802, T. Abbott et al., Phys. Rev. D 45 (1992) 3906, with one exponential fitted to \
         each spectrum. Each measured spectrum starts at its own mT, so those fits do not cover \
         the same range as ours. The distance of a bin is |ours / E802 − 1|.",
    );
    for sentence in data.describe_left_out() {
        section.text(&sentence);
    }
    section.table(
        [
            "Particle",
            "Quantity",
            "Bins",
            "Mean of ours over E802",
            "Median distance",
        ],
        rows,
    );
    Ok(())
}

/// Returns a row of the table for each particle that E802 measured.
fn write_plot(
    section: &mut Section,
    sums: &Rapidities,
    data: &E802,
    target: &TargetNucleus,
    figure: SpectrumFigure,
) -> Result<Vec<[String; 5]>> {
    let mut chart = Chart::new(
        format!("p + {}: {}", target.symbol, figure.key()),
        RAPIDITY,
        figure.label(),
    );
    chart.logarithmic = figure == SpectrumFigure::Yield;

    let mut rows = Vec::new();
    for particle in [Detected::PROTON, Detected::PI_PLUS, Detected::PI_MINUS] {
        let ours = figure.ours(sums, target, particle);
        let measured = figure.measured(data, target, particle);

        if let Some(ratios) = Ratios::between(&ours, &measured) {
            rows.push([
                format!("{} from {}", particle.symbol, target.symbol),
                figure.label().into(),
                ratios.count.to_string(),
                format!("{:.2}", ratios.mean),
                format!("{:.0}%", 100.0 * ratios.median_distance),
            ]);
        }

        chart.add(particle.symbol, particle.colour, Style::Line, ours);
        chart.add(
            format!("{}, E802", particle.symbol),
            particle.colour,
            Style::Rings,
            measured,
        );
    }

    section.chart(
        &format!("p-{}-{}", target.symbol.to_lowercase(), figure.key()),
        &chart,
    )?;
    Ok(rows)
}

/// Ours over the measured value, in the bins that have both.
struct Ratios {
    count: usize,
    mean: f64,
    /// Of |ratio − 1|. With an even count it is the larger of the two in the middle.
    median_distance: f64,
}

impl Ratios {
    fn between(ours: &[(f64, Estimate)], measured: &[(f64, Estimate)]) -> Option<Self> {
        let ratio = |&(rapidity, theirs): &(f64, Estimate)| {
            Some(in_bin(ours, rapidity)?.value / theirs.value)
        };
        let ratios: Vec<f64> = measured.iter().filter_map(ratio).collect();
        let count = ratios.len();

        let mut distances: Vec<f64> = ratios.iter().map(|ratio| (ratio - 1.0).abs()).collect();
        distances.sort_by(f64::total_cmp);

        Some(Self {
            count,
            median_distance: *distances.get(count / 2)?,
            mean: ratios.iter().sum::<f64>() / count as f64,
        })
    }
}
