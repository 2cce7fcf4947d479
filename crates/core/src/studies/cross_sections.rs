//! The model's cross sections, over the measured points if there are any.
//!
//! √s is in GeV and cross sections are in mb.

use std::path::Path;

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::{Model, Precision, Rules};
use rayon::prelude::*;

use super::paper::physics;
use super::report::Section;
use super::results::Results;
use crate::charts::{Chart, Colour, Style};
use crate::fit::data::{self, Dataset, Quantity};
use crate::fit::{ParameterFiles, comparison, prediction};
use crate::observables::Estimate;

/// Some data sets on one pair of axes.
pub struct DataPlot {
    /// The end of the names of its files.
    pub name: &'static str,
    pub title: &'static str,
    pub datasets: &'static [&'static str],
    pub sqrt_s: [f64; 2],
    /// The upper end of the y axis.
    pub top: f64,
}

const PLOTS: [DataPlot; 11] = [
    DataPlot {
        name: "pp",
        title: "pp",
        datasets: &["pp total", "pp elastic"],
        sqrt_s: [1.9, 4.0],
        top: 70.0,
    },
    DataPlot {
        name: "np",
        title: "np",
        datasets: &["np total", "np elastic"],
        sqrt_s: [1.9, 4.0],
        top: 70.0,
    },
    DataPlot {
        name: "pp-high",
        title: "pp at high energies",
        datasets: &["pp total", "pp elastic"],
        sqrt_s: [3.0, 20.0],
        top: 50.0,
    },
    DataPlot {
        name: "pp-one-pion",
        title: "One pion from pp",
        datasets: &["pp → pnπ⁺", "pp → ppπ⁰"],
        sqrt_s: [2.02, 3.0],
        top: 25.0,
    },
    DataPlot {
        name: "np-one-pion",
        title: "One pion from np",
        datasets: &["np → ppπ⁻", "np → npπ⁰"],
        sqrt_s: [2.02, 3.0],
        top: 12.0,
    },
    DataPlot {
        name: "pp-two-pions",
        title: "Two pions from pp",
        datasets: &["pp → ppπ⁺π⁻", "pp → pnπ⁺π⁰", "pp → ppπ⁰π⁰"],
        sqrt_s: [2.2, 3.0],
        top: 8.0,
    },
    DataPlot {
        name: "np-two-pions",
        title: "Two pions from np",
        datasets: &["np → npπ⁺π⁻", "np → ppπ⁰π⁻"],
        sqrt_s: [2.2, 3.0],
        top: 10.0,
    },
    DataPlot {
        name: "multiplicity",
        title: "Pions per inelastic pp event",
        datasets: &[
            "π⁺ per inelastic pp",
            "π⁰ per inelastic pp",
            "π⁻ per inelastic pp",
        ],
        sqrt_s: [3.0, 18.0],
        top: 4.0,
    },
    DataPlot {
        name: "pi-plus-p",
        title: "π⁺p",
        datasets: &["π⁺p total", "π⁺p elastic"],
        sqrt_s: [1.1, 2.0],
        top: 220.0,
    },
    DataPlot {
        name: "pi-minus-p",
        title: "π⁻p",
        datasets: &["π⁻p total", "π⁻p elastic"],
        sqrt_s: [1.1, 2.0],
        top: 80.0,
    },
    DataPlot {
        name: "rho",
        title: "The ρ in π⁺π⁻",
        datasets: &["π⁺π⁻ → ρ"],
        sqrt_s: [0.4, 1.2],
        top: 130.0,
    },
];

/// For the first, second and third data set of a plot.
const COLOURS: [Colour; 3] = [Colour::BLUE, Colour::ORANGE, Colour::GREEN];

/// Reads every file of cross sections.
pub fn check_data(folder: &Path) -> Result<()> {
    data::load(Model::UrasimaB, Some(folder))?;
    Ok(())
}

/// The plots, and with a data folder the table that `hadronbox fit` prints.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let rules = Rules::all_on(physics());
    let datasets = data::load(Model::UrasimaB, results.data)?;
    let precision = results.effort.choose(
        Precision {
            nodes: 16,
            events: 2000,
        },
        Precision {
            nodes: 32,
            ..Precision::FINE
        },
    );

    section.text(
        "σ is a cross section, and √s is the energy of a pair in its own frame. Below 3 GeV every \
         pion comes from a resonance. The model's parameters were fitted to measurements of most \
         of these curves, so an agreement with those is no prediction. The paper says that it \
         reproduces these cross sections, and gives no numbers; a free gas has none.",
    );

    for pair in [["p", "p"], ["n", "p"]] {
        section.chart(
            &format!("{}-by-kind", pair.concat()),
            &by_kind(&rules, pair, precision),
        )?;
    }
    for plot in PLOTS {
        section.chart(plot.name, &plot.draw(&rules, &datasets, precision))?;
    }

    let Some(folder) = results.data else {
        section.text(
            "With --data DIR, measured points are drawn over the curves and compared with them.",
        );
        return Ok(());
    };

    section.text(
        "Totals and elastic cross sections: the COMPAS group and the Particle Data Group (2012). \
         One pion: Baldini et al., Landolt-Börnstein I/12 (1988), and later experiments. \
         Evaluated curves, which are not measurements: the Geant4 Bertini cascade (Wright and \
         Kelsey, 2015). Multiplicities: the same, NA49 and NA61/SHINE. ππ: Froggatt and Petersen \
         (1977). The distance of a point is |model / measured − 1|.",
    );
    compare(Model::UrasimaB, &rules, &datasets, folder, section);
    Ok(())
}

/// Adds the table of a model's distances from the data in `folder`, with its notes.
pub fn compare(
    model: Model,
    rules: &Rules,
    datasets: &[Dataset],
    folder: &Path,
    section: &mut Section,
) {
    let table = comparison::table(model, rules, datasets);
    section.wide_table(table.columns, table.rows);

    for note in comparison::notes(&ParameterFiles::builtin(model), datasets, folder) {
        section.text(&note);
    }
}

fn evenly_spaced([from, to]: [f64; 2], steps: u32) -> Vec<f64> {
    (0..=steps)
        .map(|step| from + (to - from) * f64::from(step) / f64::from(steps))
        .collect()
}

impl DataPlot {
    /// The model's curves under the points of the `datasets`, held out or not.
    pub fn draw(&self, rules: &Rules, datasets: &[Dataset], precision: Precision) -> Chart {
        let named = |name: &&str| {
            let found = datasets.iter().find(|dataset| dataset.name == *name);
            found.expect("the plots name only sets that `fit::data` lists")
        };
        let shown: Vec<&Dataset> = self.datasets.iter().map(named).collect();

        // Multiplicities are sampled, which is slow, and they are smooth.
        let is_multiplicity = matches!(shown[0].quantity, Quantity::Multiplicity(_));
        let energies = evenly_spaced(self.sqrt_s, if is_multiplicity { 20 } else { 100 });

        let y_label = if is_multiplicity {
            "mean number"
        } else {
            "σ (mb)"
        };
        let mut chart = Chart::new(self.title, "√s (GeV)", y_label);
        chart.x_range = Some(self.sqrt_s);
        chart.y_range = Some([0.0, self.top]);

        let [from, to] = self.sqrt_s;
        for (dataset, colour) in shown.into_iter().zip(COLOURS) {
            let model =
                |&sqrt_s: &f64| (sqrt_s, prediction::value(rules, dataset, sqrt_s, precision));
            chart.add_exact(
                dataset.name,
                colour,
                Style::Line,
                energies.iter().map(model),
            );

            let in_range = dataset
                .points
                .iter()
                .chain(&dataset.held_out)
                .filter(|point| (from..=to).contains(&point.sqrt_s));
            let points =
                in_range.map(|point| (point.sqrt_s, Estimate::new(point.value, point.error)));
            let origin = if dataset.is_evaluated {
                "evaluated"
            } else {
                "data"
            };
            chart.add(
                format!("{}, {origin}", dataset.name),
                colour,
                Style::Rings,
                points,
            );
        }
        chart
    }
}

/// The cross section of two nucleons at one energy, by what comes out.
struct NucleonCrossSections {
    sqrt_s: f64,
    total: f64,
    elastic: f64,
    one_pion: f64,
    two_pions: f64,
    multi_particle: f64,
}

impl NucleonCrossSections {
    fn at(rules: &Rules, pair: [&str; 2], sqrt_s: f64, precision: Precision) -> Self {
        let breakdown = prediction::breakdown(rules, pair, sqrt_s);

        // Multi-particle production has a curve of its own, so none of it is sampled here.
        let final_states = breakdown.final_states(Precision {
            events: 0,
            ..precision
        });
        let with_pions = |pions: usize| -> f64 {
            let matching = final_states
                .iter()
                .filter(|(state, _)| state.states().len() == 2 + pions);
            matching.map(|(_, cross_section)| cross_section).sum()
        };

        let mut multi_particle = 0.0;
        for (process, cross_section) in breakdown.reactions() {
            if rules.physics.group_of(process.channel).is_irreversible() {
                multi_particle += cross_section;
            }
        }

        Self {
            sqrt_s,
            total: breakdown.total(),
            elastic: breakdown.elastic(),
            one_pion: with_pions(1),
            two_pions: with_pions(2),
            multi_particle,
        }
    }
}

fn by_kind(rules: &Rules, pair: [&str; 2], precision: Precision) -> Chart {
    let at = |sqrt_s| NucleonCrossSections::at(rules, pair, sqrt_s, precision);
    let all: Vec<NucleonCrossSections> = evenly_spaced([2.0, 6.0], 100)
        .into_par_iter()
        .map(at)
        .collect();

    let mut chart = Chart::new(
        format!("{} by kind of reaction", pair.concat()),
        "√s (GeV)",
        "σ (mb)",
    );
    let mut add = |name: &str, colour: Colour, read: fn(&NucleonCrossSections) -> f64| {
        chart.add_exact(
            name,
            colour,
            Style::Line,
            all.iter().map(|each| (each.sqrt_s, read(each))),
        );
    };

    add("total", Colour::BLUE, |each| each.total);
    add("elastic", Colour::ORANGE, |each| each.elastic);
    add("one pion", Colour::GREEN, |each| each.one_pion);
    add("two pions", Colour::PINK, |each| each.two_pions);
    add("multi-particle", Colour::YELLOW, |each| each.multi_particle);
    chart
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_plot_finds_its_data_sets_and_a_colour_for_each() {
        let datasets = data::load(Model::UrasimaB, None).unwrap();

        for plot in PLOTS {
            assert!(plot.datasets.len() <= COLOURS.len());
            for name in plot.datasets {
                assert!(
                    datasets.iter().any(|dataset| dataset.name == *name),
                    "{name}"
                );
            }
        }
    }
}
