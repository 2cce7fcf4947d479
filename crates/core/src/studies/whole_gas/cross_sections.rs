//! The full model's cross sections, over the measured points if there are any.

use std::path::Path;

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::{Model, Precision, Rules};

use crate::fit::data;
use crate::studies::cross_sections::{DataPlot, compare};
use crate::studies::report::Section;
use crate::studies::results::Results;

const PLOTS: [DataPlot; 10] = [
    DataPlot {
        name: "pi-plus-p",
        title: "π⁺p",
        datasets: &["π⁺p total", "π⁺p elastic"],
        sqrt_s: [1.3, 3.5],
        top: 50.0,
    },
    DataPlot {
        name: "pi-minus-p",
        title: "π⁻p",
        datasets: &["π⁻p total", "π⁻p elastic", "π⁻p → π⁰n"],
        sqrt_s: [1.1, 2.6],
        top: 80.0,
    },
    DataPlot {
        name: "pi-p-strange",
        title: "Strangeness from πp",
        datasets: &["π⁻p → ΛK⁰", "π⁺p → Σ⁺K⁺", "π⁻p → Σ⁻K⁺"],
        sqrt_s: [1.6, 3.0],
        top: 1.2,
    },
    DataPlot {
        name: "k-plus",
        title: "K⁺p and K⁺n",
        datasets: &["K⁺p total", "K⁺p elastic", "K⁺n total"],
        sqrt_s: [1.44, 4.0],
        top: 25.0,
    },
    DataPlot {
        name: "k-minus-p",
        title: "K⁻p",
        datasets: &["K⁻p total", "K⁻p elastic"],
        sqrt_s: [1.45, 2.6],
        top: 120.0,
    },
    DataPlot {
        name: "k-minus-p-sigma",
        title: "K⁻p → Σπ",
        datasets: &["K⁻p → Σ⁺π⁻", "K⁻p → Σ⁻π⁺"],
        sqrt_s: [1.44, 1.6],
        top: 60.0,
    },
    DataPlot {
        name: "k-minus-p-neutral",
        title: "K⁻p to two neutral hadrons",
        datasets: &["K⁻p → K̄⁰n", "K⁻p → Λπ⁰"],
        sqrt_s: [1.44, 1.6],
        top: 30.0,
    },
    DataPlot {
        name: "antiproton",
        title: "p̄p",
        datasets: &["p̄p total", "p̄p elastic", "p̄p annihilation"],
        sqrt_s: [1.89, 5.0],
        top: 250.0,
    },
    DataPlot {
        name: "pp",
        title: "pp",
        datasets: &["pp total", "pp elastic"],
        sqrt_s: [1.9, 4.0],
        top: 70.0,
    },
    DataPlot {
        name: "kaons-from-pp",
        title: "Kaons per inelastic pp event",
        datasets: &["K⁺ per inelastic pp", "K⁻ per inelastic pp"],
        sqrt_s: [3.0, 18.0],
        top: 0.35,
    },
];

/// A data folder that was made for the paper's studies alone serves those, and leaves these plots
/// without points.
fn with_full_data(folder: &Path) -> Option<&Path> {
    folder.join("full").is_dir().then_some(folder)
}

/// Reads every file of cross sections.
pub fn check_data(folder: &Path) -> Result<()> {
    data::load(Model::Full, with_full_data(folder)).map(drop)
}

/// The plots, and with a data folder the table that `hadronbox fit --model full` prints.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let rules = Rules::all_on(Model::Full.physics());
    let folder = results.data.and_then(with_full_data);
    let datasets = data::load(Model::Full, folder)?;
    let precision = Precision {
        nodes: 16,
        events: results.effort.choose(2000, 20_000),
    };

    section.text(
        "The full model's curves were fitted to four fifths of the experiments. With --data DIR, \
         their points are drawn, and the held-out ones with them. The sources are those of \
         docs/fit.md.",
    );
    for plot in PLOTS {
        section.chart(plot.name, &plot.draw(&rules, &datasets, precision))?;
    }

    if let Some(folder) = folder {
        compare(Model::Full, &rules, &datasets, folder, section);
    }
    Ok(())
}
