//! Fits the generator of `full-2` to the numbers and spectra of p + p, and compares the two.

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::{GeneratorParameters, Rules};
use rayon::prelude::*;
use statrs::statistics::{Data, Median};

use super::comparison::Table;
use super::free_parameters::FreeParameter;
use super::inelastic::{self, Seen};
use super::spectra_data::{SpectrumPoint, SpectrumSet, Window};
use super::{ParameterFiles, cost, least_squares};

/// So many collisions are drawn at each energy, for each step of the fit and for the comparison.
const COLLISIONS_IN_THE_FIT: u32 = 20_000;
const COLLISIONS_COMPARED: u32 = 300_000;
/// The share of lost collisions that the fit takes for one error. They would lower the cross section.
const TOLERATED_LOSS: f64 = 0.05;

const COLUMNS: [&str; 6] = [
    "Data",
    "√s (GeV)",
    "Points",
    "Median distance",
    "Lowest ratio",
    "Highest ratio",
];

/// The model's values.
pub struct Predicted {
    /// By set, and then by point.
    pub values: Vec<Vec<f64>>,
    /// At each energy, the share of the inelastic collisions of which nothing came.
    pub losses: Vec<f64>,
}

/// What the events have put into one point.
#[derive(Clone, Copy, Default)]
struct Sum {
    count: f64,
    transverse_momentum: f64,
}

/// The numbers of the generator, with their allowed ranges.
pub fn free_parameters() -> Vec<FreeParameter> {
    type Place = fn(&mut GeneratorParameters) -> &mut f64;

    let all: [(&str, [f64; 2], Place); 19] = [
        ("A", [3.0, 12.0], |it| &mut it.mean_number[0]),
        ("B", [0.02, 1.0], |it| &mut it.mean_number[1]),
        ("dispersion", [0.01, 1.5], |it| &mut it.dispersion),
        ("charge_exchange", [0.15, 0.7], |it| &mut it.charge_exchange),
        ("sigma_share", [0.3, 0.9], |it| &mut it.sigma_share),
        ("hyperon P∞", [0.03, 0.45], |it| {
            &mut it.strangeness.hyperon[0]
        }),
        ("hyperon k", [0.03, 3.0], |it| {
            &mut it.strangeness.hyperon[1]
        }),
        ("kaon_pair P∞", [0.03, 0.8], |it| {
            &mut it.strangeness.kaon_pair[0]
        }),
        ("kaon_pair k", [0.1, 5.0], |it| {
            &mut it.strangeness.kaon_pair[1]
        }),
        ("T∞", [0.14, 0.28], |it| &mut it.temperature[0]),
        ("q₀", [0.02, 0.6], |it| &mut it.temperature[1]),
        ("a", [0.03, 0.6], |it| &mut it.energy_share[0]),
        ("β", [0.9, 1.9], |it| &mut it.energy_share[1]),
        ("γ", [0.4, 1.6], |it| &mut it.energy_share[2]),
        ("δ", [0.03, 1.2], |it| &mut it.energy_share[3]),
        ("plateau", [0.7, 3.0], |it| &mut it.plateau),
        ("drift", [0.4, 2.0], |it| &mut it.drift),
        ("k₀", [0.05, 0.6], |it| &mut it.kick[0]),
        ("k₁", [0.05, 1.2], |it| &mut it.kick[1]),
    ];

    let free = |(name, range, place): (&str, [f64; 2], Place)| {
        FreeParameter::new(format!("generator {name}"), range, move |files| {
            place(files.cross_sections.generator.get_or_insert_default())
        })
    };
    all.map(free).into()
}

/// The files with the generator fitted to the `sets`.
pub fn fit(start: &ParameterFiles, sets: &[SpectrumSet]) -> Result<ParameterFiles> {
    let residuals = |files: &ParameterFiles, _| {
        let predicted = predict(&files.all_rules().ok()?, sets, COLLISIONS_IN_THE_FIT);
        let mut residuals: Vec<f64> = predicted
            .losses
            .iter()
            .map(|it| it / TOLERATED_LOSS)
            .collect();

        for (set, values) in sets.iter().zip(predicted.values) {
            for (point, value) in set.points.iter().zip(values) {
                let (ratio, count) = (value / point.value, set.points.len());

                // The few numbers in 4π count in full. A spectrum has outliers at its ends.
                residuals.push(match point.window {
                    Window::All => ratio.max(1e-12).ln() / (set.tolerance * (count as f64).sqrt()),
                    _ => cost::softened(ratio, set.tolerance, count),
                });
            }
        }
        Some(residuals)
    };

    least_squares::search(
        start,
        &free_parameters(),
        least_squares::SAMPLED_STEP,
        &residuals,
    )
}

/// A row for each set. The distance of a point is |model / measured − 1|.
pub fn table(rules: &Rules, sets: &[SpectrumSet]) -> Table {
    let predicted = predict(rules, sets, COLLISIONS_COMPARED);

    let row = |(set, values): (&SpectrumSet, Vec<f64>)| {
        let ratios: Vec<f64> = values
            .iter()
            .zip(&set.points)
            .map(|(ours, point)| ours / point.value)
            .collect();
        let distances: Vec<f64> = ratios.iter().map(|it| 100.0 * (it - 1.0).abs()).collect();
        let energies: Vec<f64> = set.points.iter().map(|it| it.sqrt_s).collect();

        let [lowest, highest] = ends(&ratios);
        let [from, to] = ends(&energies);
        vec![
            set.name.clone(),
            format!("{from:.1} to {to:.1}"),
            ratios.len().to_string(),
            format!("{:.1}%", Data::new(distances).median()),
            format!("{lowest:.2}"),
            format!("{highest:.2}"),
        ]
    };

    Table {
        columns: &COLUMNS,
        rows: sets.iter().zip(predicted.values).map(row).collect(),
    }
}

fn ends(values: &[f64]) -> [f64; 2] {
    [f64::min, f64::max].map(|end| values.iter().copied().fold(f64::NAN, end))
}

/// From so many `collisions` at each energy of the `sets`.
pub fn predict(rules: &Rules, sets: &[SpectrumSet], collisions: u32) -> Predicted {
    let points = || sets.iter().flat_map(|set| &set.points);

    let mut energies: Vec<f64> = points().map(|point| point.sqrt_s).collect();
    energies.sort_by(f64::total_cmp);
    energies.dedup();

    let at_energy = |sqrt_s: &f64| {
        let here = points().filter(|point| point.sqrt_s == *sqrt_s);
        let mut sums: Vec<(&SpectrumPoint, Sum)> = here.map(|it| (it, Sum::default())).collect();

        let events = inelastic::collide(rules, *sqrt_s, collisions, |seen| {
            for (_, sum) in sums.iter_mut().filter(|(point, _)| counts(point, seen)) {
                sum.count += 1.0;
                sum.transverse_momentum += seen.transverse_momentum;
            }
        });
        (f64::from(events), sums.into_iter())
    };
    let mut by_energy: Vec<_> = energies.par_iter().map(at_energy).collect();

    // The sums of each energy are in the order in which the sets hold its points.
    let mut values = Vec::new();
    for set in sets {
        let value = |point: &SpectrumPoint| {
            let (events, sums) = &mut by_energy[energies.partition_point(|it| *it < point.sqrt_s)];
            let (_, sum) = sums.next().unwrap_or((point, Sum::default()));

            // A window takes in the forward and the backward half.
            match &point.window {
                _ if set.is_mean_pt => sum.transverse_momentum / sum.count.max(1.0),
                Window::All => sum.count / *events,
                Window::Rapidity(range) | Window::FeynmanX(range) => {
                    sum.count / (*events * 2.0 * (range.end - range.start))
                }
            }
        };
        values.push(set.points.iter().map(value).collect());
    }

    let losses = by_energy
        .iter()
        .map(|(events, _)| 1.0 - events / f64::from(collisions));
    Predicted {
        values,
        losses: losses.collect(),
    }
}

fn counts(point: &SpectrumPoint, seen: Seen) -> bool {
    point.pdg == seen.pdg
        && match &point.window {
            Window::All => true,
            Window::Rapidity(range) => range.contains(&seen.rapidity),
            Window::FeynmanX(range) => range.contains(&seen.feynman_x),
        }
}
