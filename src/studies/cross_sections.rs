//! The model's cross sections, over the measured points if there are any.

use super::paper::physics;
use rayon::prelude::*;

use super::lab::Lab;
use super::report::Section;
use crate::charts::{Chart, Colour, Style};
use crate::error::Result;
use crate::fit::data::{self, Dataset, Quantity};
use crate::fit::{self, prediction};
use crate::observables::Estimate;
use crate::reactions::{Precision, Rules};

/// The file, the title, the start of each data set's name, √s in GeV, and the top of the plot.
type Plot = (
    &'static str,
    &'static str,
    &'static [&'static str],
    [f64; 2],
    f64,
);

const PLOTS: [Plot; 11] = [
    ("pp", "pp", &["pp total", "pp elastic"], [1.9, 4.0], 70.0),
    ("np", "np", &["np total", "np elastic"], [1.9, 4.0], 70.0),
    (
        "pp-high",
        "pp at high energies",
        &["pp total", "pp elastic"],
        [3.0, 20.0],
        50.0,
    ),
    (
        "pp-one-pion",
        "One pion from pp",
        &["pp → pnπ⁺", "pp → ppπ⁰"],
        [2.02, 3.0],
        25.0,
    ),
    (
        "np-one-pion",
        "One pion from np",
        &["np → ppπ⁻", "np → npπ⁰"],
        [2.02, 3.0],
        12.0,
    ),
    (
        "pp-two-pions",
        "Two pions from pp",
        &["pp → ppπ⁺π⁻", "pp → pnπ⁺π⁰", "pp → ppπ⁰π⁰"],
        [2.2, 3.0],
        8.0,
    ),
    (
        "np-two-pions",
        "Two pions from np",
        &["np → npπ⁺π⁻", "np → ppπ⁰π⁻"],
        [2.2, 3.0],
        10.0,
    ),
    (
        "multiplicity",
        "Pions per inelastic pp event",
        &["π⁺ per", "π⁰ per", "π⁻ per"],
        [3.0, 18.0],
        4.0,
    ),
    (
        "pi-plus-p",
        "π⁺p",
        &["π⁺p total", "π⁺p elastic"],
        [1.1, 2.0],
        220.0,
    ),
    (
        "pi-minus-p",
        "π⁻p",
        &["π⁻p total", "π⁻p elastic"],
        [1.1, 2.0],
        80.0,
    ),
    ("rho", "The ρ in π⁺π⁻", &["π⁺π⁻ → ρ"], [0.4, 1.2], 130.0),
];
const INKS: [Colour; 5] = [Colour(0), Colour(1), Colour(5), Colour(2), Colour(3)];

fn energies([from, to]: [f64; 2], steps: u32) -> Vec<f64> {
    (0..=steps)
        .map(|step| from + (to - from) * f64::from(step) / f64::from(steps))
        .collect()
}

pub fn write(lab: &Lab, section: &mut Section) -> Result<()> {
    let (rules, datasets) = (Rules::all_on(physics()), data::load(lab.data)?);
    let precision = lab.effort(
        Precision {
            nodes: 16,
            events: 2000,
        },
        Precision {
            nodes: 32,
            ..Precision::FINE
        },
    );
    section.text("Below 3 GeV every pion comes from a resonance. The paper says that it reproduces these cross sections, and gives no numbers; a free gas has none.");
    for pair in [["p", "p"], ["n", "p"]] {
        section.chart(
            &format!("{}-by-kind", pair.concat()),
            &by_kind(&rules, pair, precision),
        )?;
    }
    for (name, title, sets, range, top) in PLOTS {
        let chosen: Vec<&Dataset> = sets
            .iter()
            .filter_map(|name| {
                datasets
                    .iter()
                    .find(|dataset| dataset.name.starts_with(name))
            })
            .collect();
        let counts = matches!(chosen[0].quantity, Quantity::Multiplicity(_));
        let mut chart = Chart::new(
            title,
            "√s (GeV)",
            if counts { "mean number" } else { "σ (mb)" },
        );
        (chart.x_range, chart.y_range) = (Some(range), Some([0.0, top]));
        for (dataset, ink) in chosen.into_iter().zip(INKS) {
            let (name, energies) = (
                dataset.name.trim_end_matches(" (evaluated)"),
                energies(range, if counts { 20 } else { 100 }),
            );
            let points = dataset
                .points
                .iter()
                .filter(|point| (range[0]..=range[1]).contains(&point.sqrt_s));
            let kind = if name == dataset.name {
                "data"
            } else {
                "evaluated"
            };
            chart.add_exact(
                name,
                ink,
                Style::Line,
                energies
                    .iter()
                    .copied()
                    .zip(prediction::values(&rules, dataset, &energies, precision)),
            );
            chart.add(
                format!("{name}, {kind}"),
                ink,
                Style::Rings,
                points.map(|point| (point.sqrt_s, Estimate::new(point.value, point.error))),
            );
        }
        section.chart(name, &chart)?;
    }
    if lab.data.is_none() {
        section.text(
            "With --data DIR, measured points are drawn over the curves and compared with them.",
        );
        return Ok(());
    }
    section.text(
        "Totals and elastic cross sections: the COMPAS group and the Particle Data Group (2012). One pion: Baldini et al., Landolt-Börnstein I/12 \
         (1988), and later experiments. Evaluated curves, which are not measurements: the Geant4 Bertini cascade (Wright and Kelsey, 2015). \
         Multiplicities: the same, NA49 and NA61/SHINE. ππ: Froggatt and Petersen (1977).",
    );
    section.table(&fit::COLUMNS, fit::compare(&rules, &datasets));
    Ok(())
}

fn by_kind(rules: &Rules, pair: [&str; 2], precision: Precision) -> Chart {
    let parts = |sqrt_s: &f64| {
        let breakdown = prediction::breakdown(rules, pair, *sqrt_s);
        let states = breakdown.final_states(Precision {
            events: 0,
            ..precision
        });
        let with = |pions: usize| {
            states
                .iter()
                .filter(|(state, _)| state.states().len() == 2 + pions)
                .map(|(_, size)| size)
                .sum::<f64>()
        };
        let direct = breakdown
            .reactions()
            .into_iter()
            .filter(|(process, _)| rules.physics.group_of(process.channel).is_irreversible());
        [
            breakdown.total(),
            breakdown.elastic(),
            with(1),
            with(2),
            direct.map(|(_, size)| size).sum(),
        ]
    };
    let energies = energies([2.0, 6.0], 100);
    let rows: Vec<[f64; 5]> = energies.par_iter().map(parts).collect();
    let mut chart = Chart::new(
        format!("{} by kind of reaction", pair.concat()),
        "√s (GeV)",
        "σ (mb)",
    );
    for (index, name) in [
        "total",
        "elastic",
        "one pion",
        "two pions",
        "multi-particle",
    ]
    .into_iter()
    .enumerate()
    {
        chart.add_exact(
            name,
            INKS[index],
            Style::Line,
            energies
                .iter()
                .zip(&rows)
                .map(|(sqrt_s, row)| (*sqrt_s, row[index])),
        );
    }
    chart
}
