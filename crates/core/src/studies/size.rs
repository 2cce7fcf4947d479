//! Whether the size of the box matters (Sasaki 2001, section 3.7). Units are GeV and fm.

use hadronbox_engine::error::Result;

use super::Effort;
use super::job::Job;
use super::paper::{DENSITIES, LARGEST_VOLUME, VOLUMES, physics};
use super::report::Section;
use super::results::Results;
use super::table_cells::{DASH, agreement, exact};
use super::transport::{describe_thermal_start, settled_boxes};
use crate::charts::{Chart, Colour, Style};
use crate::observables::{Correlations, Estimate, FreeGas, Statistics};

/// The two ε of the paper's figures 14 and 16.
const LOW_ENERGY: f64 = 0.37;
const HIGH_ENERGY: f64 = 0.648;
/// From this volume on, the paper sees no dependence in any quantity.
const LARGE_ENOUGH: f64 = 216.0;

/// What is compared between boxes of different sizes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum SizeProbe {
    /// Of all particles.
    Density,
    /// τ_B⟨v⟩ of the baryons.
    RelaxationLength,
}

/// One of the paper's volumes, at the density of nuclear matter.
#[derive(Clone, Copy)]
struct BoxSize {
    volume: f64,
    baryon_density: f64,
}

impl BoxSize {
    fn all() -> [Self; 4] {
        VOLUMES.map(|(volume, [baryon_density, ..])| Self {
            volume,
            baryon_density,
        })
    }

    /// A smaller box runs for longer, so that all have similar errors.
    fn jobs(self, effort: Effort, energy_density: f64) -> Vec<Job> {
        let duration = effort.choose(3e4, 1.2e6) / self.volume;
        settled_boxes(
            effort,
            self.volume,
            self.baryon_density,
            energy_density,
            duration,
        )
    }
}

impl SizeProbe {
    fn empty_chart(self) -> Chart {
        match self {
            Self::Density => Chart::new("Total particle density", "V (fm³)", "n (fm⁻³)"),
            Self::RelaxationLength => {
                Chart::new("Relaxation length of the baryons", "V (fm³)", "τ_B⟨v⟩ (fm)")
            }
        }
    }

    fn of(self, sums: &Correlations) -> f64 {
        match self {
            Self::Density => sums.tally.particles() / sums.tally.volume,
            Self::RelaxationLength => sums.relaxation_time() * sums.mean_speed(),
        }
    }

    /// Nothing relaxes in a free gas.
    fn of_free_gas(self, energy_density: f64) -> Option<f64> {
        if self == Self::RelaxationLength {
            return None;
        }

        let [nuclear_matter, ..] = DENSITIES;
        let free = FreeGas::matching(
            physics(),
            Statistics::Classical,
            energy_density,
            nuclear_matter,
        )?;
        Some(free.total().density)
    }

    fn in_the_paper(self, energy_density: f64, volume: f64) -> &'static str {
        if self == Self::RelaxationLength && energy_density == LOW_ENERGY && volume < LARGE_ENOUGH {
            "depends on V"
        } else {
            "as at 1000 fm³"
        }
    }
}

/// Each volume at both energy densities.
pub fn jobs(effort: Effort) -> Vec<Job> {
    let mut jobs = Vec::new();
    for size in BoxSize::all() {
        jobs.extend(size.jobs(effort, LOW_ENERGY));
        jobs.extend(size.jobs(effort, HIGH_ENERGY));
    }
    jobs
}

/// Figures 14 and 16 of the paper.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    section.text(
        "Boxes at the density of nuclear matter. τ_B is the time in which a baryon forgets its \
         velocity, and ⟨v⟩ is its mean speed. So τ_B⟨v⟩ is the length over which it keeps its \
         direction.",
    );
    section.text(&format!(
        "{} Their density therefore starts at the free gas's, and an agreement with it shows only \
         that they stay there. The boxes of the equation of state, which start from nucleons \
         alone, are the real test.",
        describe_thermal_start(results.effort)
    ));

    let mut densities = SizeProbe::Density.empty_chart();
    let mut lengths = SizeProbe::RelaxationLength.empty_chart();
    let mut rows = Vec::new();
    for (energy, colour) in [(LOW_ENERGY, Colour::BLUE), (HIGH_ENERGY, Colour::ORANGE)] {
        rows.extend(compare_sizes(
            results,
            SizeProbe::Density,
            energy,
            &mut densities,
            colour,
        ));
        rows.extend(compare_sizes(
            results,
            SizeProbe::RelaxationLength,
            energy,
            &mut lengths,
            colour,
        ));
    }

    densities.start_at_zero(1.2);
    lengths.start_at_zero(1.2);
    section.chart("density", &densities)?;
    section.chart("relaxation-length", &lengths)?;

    section.text(
        "A box with fixed energy, momentum and charge differs from an infinite gas by a few parts \
         in its number of particles. Enough statistics always resolve that.",
    );
    section.table(
        [
            "Quantity",
            "ε (GeV/fm³)",
            "V (fm³)",
            "Ours",
            "Against 1000 fm³",
            "Free gas",
            "Paper",
        ],
        rows,
    );
    Ok(())
}

/// Adds one energy density to the chart, and returns its rows of the table.
fn compare_sizes(
    results: &Results,
    probe: SizeProbe,
    energy: f64,
    chart: &mut Chart,
    colour: Colour,
) -> [[String; 7]; 4] {
    let points = BoxSize::all().map(|size| {
        let boxes = results.correlations(&size.jobs(results.effort, energy));
        (size.volume, Estimate::pooled(&boxes, |sums| probe.of(sums)))
    });
    chart.add(format!("ε = {energy}"), colour, Style::Dots, points);

    let free = probe.of_free_gas(energy);
    if let Some(free) = free {
        chart.add_level(format!("ε = {energy}, free"), colour, Style::Dashed, free);
    }

    let [.., (_, in_largest)] = points;
    points.map(|(volume, ours)| {
        let against_largest = if volume < LARGEST_VOLUME {
            agreement(Some(ours), Some(in_largest))
        } else {
            DASH.into()
        };
        [
            chart.y_label.clone(),
            energy.to_string(),
            volume.to_string(),
            ours.to_string(),
            against_largest,
            exact(free, 4),
            probe.in_the_paper(energy, volume).into(),
        ]
    })
}
