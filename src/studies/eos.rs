//! The equation of state on the paper's grid.

use super::grid::{self, ABSORPTION_LIMIT, INKS, Point, Variant, free_curve, interpolate, points};
use super::job::Job;
use super::lab::Lab;
use super::paper::{DENSITIES, HOTTEST, PRESSURE_FITS, RATIO_TEMPERATURES};
use super::paper::{described, families, family_named, physics};
use super::report::{Section, cell, verdict};
use crate::charts::{Chart, Colour, Style};
use crate::error::Result;
use crate::hadrons::FamilyId;
use crate::observables::{Estimate, FamilySums, FreeGas, Statistics, Tally, Thermodynamics};

pub fn jobs(lab: &Lab) -> Vec<Job> {
    [
        grid::jobs(lab),
        grid::row_jobs(lab, Variant::Earlier, 0).concat(),
    ]
    .concat()
}

pub fn write(lab: &Lab, section: &mut Section) -> Result<()> {
    let grid = [0, 1, 2].map(|row| points(lab, Variant::Balanced, row));
    let limited = points(lab, Variant::Limited, 0);
    let scenario = &grid[0][0].jobs[0].scenario;
    section.text(&format!(
        "Each point is {} boxes of {} fm³, averaged from {} to {} fm/c. The temperature is the paper's weighted mean of the inverse slopes of N, Δ(1232), π and ρ.",
        scenario.boxes(), scenario.volume, scenario.average_from.unwrap_or(0.0), scenario.until
    ));
    temperatures(section, &grid, &limited, &points(lab, Variant::Earlier, 0))?;
    against_temperature(section, &grid)?;
    ratios(section, &grid[1])?;
    pressure(section, &grid, &limited)
}

fn temperatures(
    section: &mut Section,
    grid: &[Vec<Point>; 3],
    limited: &[Point],
    earlier: &[Point],
) -> Result<()> {
    section.heading("Temperature");
    let mut chart = Chart::new(
        "Three models at 0.157 baryons per fm³",
        "ε (GeV/fm³)",
        "T (MeV)",
    );
    let models = [
        ("URASiMA-B", &grid[0][..], Colour(0)),
        ("URASiMA-A", earlier, Colour(1)),
        ("B, absorption ≤ 30 mb", limited, Colour(5)),
    ];
    for (index, (name, points, ink)) in models.into_iter().enumerate() {
        chart.add(
            name,
            ink,
            Style::Dots,
            points
                .iter()
                .map(|point| (point.sample.total().energy_density(), point.temperature)),
        );
        let free = points.iter().filter(|_| index < 2).map(|point| {
            (
                point.sample.total().energy_density(),
                1e3 * point.free.temperature,
            )
        });
        chart.add_exact(format!("free gas of {name}"), ink, Style::Dashed, free);
    }
    chart.add_exact(
        "the paper's highest",
        Colour::PLAIN,
        Style::Dotted,
        chart.extent()[0].map(|energy| (energy, 1e3 * HOTTEST)),
    );
    section.chart("temperature", &chart)?;
    let describe = |points: &[Point]| {
        let [before, last] = [&points[points.len() - 4], &points[points.len() - 1]];
        let rise = last.temperature.minus(before.temperature);
        format!(
            "{} MeV with a pion fugacity of {}, having risen by {rise} MeV since ε = {:.3} where its free gas rises by {:.0}",
            last.temperature,
            cell(last.sample.pion_fugacity()),
            before.sample.total().energy_density(),
            1e3 * (last.free.temperature - before.free.temperature)
        )
    };
    section.text(&format!(
        "At ε = 0.833 GeV/fm³ the paper has at most 170 MeV. URASiMA-B has {}. URASiMA-A has {}. With formation capped at {ABSORPTION_LIMIT} mb and decays left alone, URASiMA-B has {}.",
        describe(&grid[0]), describe(earlier), describe(limited)
    ));
    section.text(
        "A cascade in exact detailed balance must have the free gas's temperature, so the paper's lower one implies a surplus of pions. \
         An absorption that falls short of its emission makes such a surplus. Whether the original program had one is not known.",
    );
    let row = |point: &Point| {
        let (total, free) = (point.sample.total(), 1e3 * point.free.temperature);
        let paper = if point.temperature.value - 3.0 * point.temperature.error > 1e3 * HOTTEST {
            "differs: higher"
        } else {
            "in its range"
        };
        let inputs =
            [total.baryon_density(), total.energy_density()].map(|value| format!("{value:.3}"));
        [
            inputs.to_vec(),
            vec![
                point.temperature.to_string(),
                format!("{free:.1}"),
                "80 to 170".into(),
                paper.into(),
                cell(point.sample.pion_fugacity()),
            ],
        ]
        .concat()
    };
    section.table(
        &[
            "n_B (fm⁻³)",
            "ε (GeV/fm³)",
            "T (MeV)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
            "Pion fugacity",
        ],
        grid.iter().flatten().map(row),
    );
    Ok(())
}

type Measure = (
    &'static str,
    &'static str,
    fn(&FamilySums) -> f64,
    fn(&Thermodynamics) -> f64,
);
const ENERGY: Measure = (
    "energy",
    "ε (GeV/fm³)",
    |sums| sums.mass + sums.kinetic_energy,
    |free| free.energy_density,
);
const NUMBER: Measure = ("number", "n (fm⁻³)", |sums| sums.count, |free| free.density);
const PRESSURE: Measure = (
    "pressure",
    "P (GeV/fm³)",
    |sums| sums.pressure,
    |free| free.pressure,
);

fn measured(point: &Point, families: &[FamilyId], measure: Measure) -> Estimate {
    point.sample.mean(
        |tally| {
            families
                .iter()
                .map(|family| measure.2(&tally.family(*family)))
                .sum::<f64>()
                / tally.volume
        },
        0.0,
    )
}

fn expected(free: &FreeGas, families: &[FamilyId], measure: Measure) -> f64 {
    families
        .iter()
        .map(|family| measure.3(free.family(*family)))
        .sum()
}

fn against_temperature(section: &mut Section, grid: &[Vec<Point>; 3]) -> Result<()> {
    section.heading("Energy, number and pressure against temperature");
    section.text("Points are the cascade at three baryon densities, in fm⁻³. Dashed curves are the free Boltzmann gas. Dotted ones have Fermi and Bose statistics, as the paper's curves do.");
    let curves = grid.each_ref().map(|points| {
        [Statistics::Boltzmann, Statistics::Quantum]
            .map(|statistics| free_curve(points, statistics))
    });
    let parts: [(&str, &str, &[FamilyId]); 5] = [
        ("N", "N", &[family_named("N")]),
        (
            "Delta",
            "all baryon resonances",
            &[family_named("Delta"), family_named("heavy")],
        ),
        ("pi", "π", &[family_named("pi")]),
        ("rho", "ρ", &[family_named("rho")]),
        ("total", "all particles", &families()),
    ];
    for (measure, title) in [
        (ENERGY, "Energy density"),
        (NUMBER, "Density"),
        (PRESSURE, "Pressure"),
    ] {
        for (key, name, families) in parts {
            let mut chart = Chart::new(format!("{title} of {name}"), "T (MeV)", measure.1);
            for (row, (points, [classical, quantum])) in grid.iter().zip(&curves).enumerate() {
                let along = |curve: &[FreeGas]| {
                    curve
                        .iter()
                        .map(|free| (1e3 * free.temperature, expected(free, families, measure)))
                        .collect::<Vec<_>>()
                };
                chart.add(
                    DENSITIES[row].to_string(),
                    INKS[row],
                    Style::Dots,
                    points
                        .iter()
                        .map(|point| (point.temperature.value, measured(point, families, measure))),
                );
                chart.add_exact(
                    format!("{}, Boltzmann", DENSITIES[row]),
                    INKS[row],
                    Style::Dashed,
                    along(classical),
                );
                chart.add_exact(
                    format!("{}, quantum", DENSITIES[row]),
                    INKS[row],
                    Style::Dotted,
                    along(quantum),
                );
            }
            section.chart(&format!("{}-{key}", measure.0), &chart)?;
        }
    }
    let row = |(_, name, families): (&str, &str, &[FamilyId])| {
        let hottest = &grid[0][grid[0].len() - 1];
        let ratio = measured(hottest, families, NUMBER)
            .scaled(1.0 / expected(&hottest.free, families, NUMBER));
        let paper = if name == "N" || name.contains("baryon") {
            "close to 1"
        } else {
            "above 1"
        };
        vec![name.into(), ratio.to_string(), "1".into(), paper.into()]
    };
    section.text("The paper finds more mesons than the free gas above T ≈ m_π. This table has our densities over the free gas's, at the hottest point.");
    section.table(&["Species", "Ours", "Free gas", "Paper"], parts.map(row));
    Ok(())
}

fn ratios(section: &mut Section, points: &[Point]) -> Result<()> {
    section.heading("Baryon ratios at 0.231 baryons per fm³");
    let (mut chart, mut rows) = (
        Chart::new("Shares of the baryons", "T (MeV)", "share"),
        Vec::new(),
    );
    let density = points[0].sample.total().baryon_density();
    for family in [
        family_named("N"),
        family_named("Delta"),
        family_named("heavy"),
    ] {
        let share = |point: &Point| point.sample.density(family).scaled(1.0 / density);
        chart.add(
            &described(family).symbol,
            described(family),
            Style::Dots,
            points
                .iter()
                .map(|point| (point.temperature.value, share(point))),
        );
        let free = free_curve(points, Statistics::Boltzmann)
            .into_iter()
            .map(|free| {
                (
                    1e3 * free.temperature,
                    free.family(family).density / density,
                )
            });
        chart.add_exact(
            format!("{}, free", described(family).symbol),
            described(family),
            Style::Dashed,
            free,
        );
        for temperature in RATIO_TEMPERATURES {
            let free =
                FreeGas::with_density(physics(), Statistics::Boltzmann, temperature, density);
            let paper = if family == family_named("heavy") && temperature > 0.16 {
                "12 to 15% above the free gas"
            } else {
                "–"
            };
            let free = free.map_or("–".into(), |free| {
                format!("{:.3}", free.family(family).density / density)
            });
            let ours = interpolate(points, 1e3 * temperature, share, |free| {
                free.family(family).density
            })
            .to_string();
            rows.push(vec![
                described(family).symbol.clone(),
                format!("{:.0}", 1e3 * temperature),
                ours,
                free,
                paper.into(),
            ]);
        }
    }
    section.chart("baryon-ratios", &chart)?;
    section.text("Our values are interpolated to the paper's temperatures. A surplus of pions would raise the share of heavy resonances.");
    section.table(&["Species", "T (MeV)", "Share", "Free gas", "Paper"], rows);
    Ok(())
}

/// b and ε₀ of P = b (ε − ε₀), by unweighted least squares.
fn pressure_fit(points: &[(f64, Estimate)]) -> [Estimate; 2] {
    let count = points.len() as f64;
    let (energy, pressure) = (
        points.iter().map(|point| point.0).sum::<f64>() / count,
        points.iter().map(|point| point.1.value).sum::<f64>() / count,
    );
    let spread: f64 = points.iter().map(|point| (point.0 - energy).powi(2)).sum();
    let slope: f64 = points
        .iter()
        .map(|point| (point.0 - energy) * point.1.value / spread)
        .sum();
    let error = |weight: &dyn Fn(f64) -> f64| {
        points
            .iter()
            .map(|point| (weight(point.0 - energy) * point.1.error).powi(2))
            .sum::<f64>()
            .sqrt()
    };
    let offset_error = error(&|gap| (pressure * gap / (spread * slope) - 1.0 / count) / slope);
    [
        Estimate::new(slope, error(&|gap| gap / spread)),
        Estimate::new(energy - pressure / slope, offset_error),
    ]
}

fn pressure(section: &mut Section, grid: &[Vec<Point>; 3], limited: &[Point]) -> Result<()> {
    section.heading("Pressure against energy density");
    let (mut chart, mut rows) = (
        Chart::new("Pressure", "ε (GeV/fm³)", "P (GeV/fm³)"),
        Vec::new(),
    );
    let labelled = grid
        .iter()
        .enumerate()
        .map(|(row, points)| (row, &points[..], ""))
        .chain([(0, limited, ", absorption ≤ 30 mb")]);
    for (row, points, note) in labelled {
        let at = |point: &Point| Tally::energy_density(point.sample.total());
        let ours: Vec<_> = points
            .iter()
            .map(|point| (at(point), point.sample.pressure()))
            .collect();
        let free: Vec<_> = points
            .iter()
            .map(|point| (at(point), Estimate::new(point.free.total().pressure, 0.0)))
            .collect();
        for (index, name) in ["b", "ε₀ (GeV/fm³)"].into_iter().enumerate() {
            let (fit, paper) = (pressure_fit(&ours)[index], PRESSURE_FITS[row][index]);
            let others = [
                format!("{:.4}", pressure_fit(&free)[index].value),
                format!("{} ± {}", paper.0, paper.1),
                verdict(Some(fit), paper),
            ];
            rows.push(
                [
                    vec![
                        format!("{}{note}", DENSITIES[row]),
                        name.into(),
                        fit.to_string(),
                    ],
                    others.to_vec(),
                ]
                .concat(),
            );
        }
        if note.is_empty() {
            let [(slope, _), (offset, _)] = PRESSURE_FITS[row];
            chart.add(DENSITIES[row].to_string(), INKS[row], Style::Dots, ours);
            chart.add(
                format!("{}, free", DENSITIES[row]),
                INKS[row],
                Style::Dashed,
                free,
            );
            chart.add_exact(
                format!("{}, paper", DENSITIES[row]),
                INKS[row],
                Style::Dotted,
                points
                    .iter()
                    .map(|point| (at(point), slope * (at(point) - offset))),
            );
        }
    }
    section.chart("pressure", &chart)?;
    let mut chart = Chart::new(
        "Partial pressures of the mesons",
        "partial ε (GeV/fm³)",
        "partial P (GeV/fm³)",
    );
    for family in [
        family_named("pi"),
        family_named("sigma"),
        family_named("rho"),
    ] {
        let points = grid.iter().flatten().map(|point| {
            (
                measured(point, &[family], ENERGY).value,
                measured(point, &[family], PRESSURE),
            )
        });
        chart.add(
            &described(family).symbol,
            described(family),
            Style::Dots,
            points,
        );
        let free = free_curve(&grid[0], Statistics::Boltzmann)
            .into_iter()
            .map(|free| {
                (
                    free.family(family).energy_density,
                    free.family(family).pressure,
                )
            });
        chart.add_exact(
            format!("{}, free", described(family).symbol),
            described(family),
            Style::Dashed,
            free,
        );
    }
    section.chart("partial-pressures", &chart)?;
    section.text(
        "The fit P = b (ε − ε₀). A gas with too many pions keeps more of its energy as mass, and so has a smaller b.",
    );
    section.table(
        &[
            "n_B (fm⁻³)",
            "Parameter",
            "Ours",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        rows,
    );
    Ok(())
}
