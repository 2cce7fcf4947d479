//! The model's curves over the measured points, as SVG.

use std::error::Error as AnyError;
use std::path::Path;

use plotters::coord::Shift;
use plotters::prelude::*;

use super::data::{Dataset, Quantity};
use super::prediction::values;
use crate::error::{Error, Result};
use crate::formats::write_whole;
use crate::reactions::{Precision, Rules};

/// Okabe and Ito's colours, which colour-blind eyes tell apart.
const COLOURS: [RGBColor; 5] =
    [RGBColor(0, 114, 178), RGBColor(213, 94, 0), RGBColor(0, 158, 115), RGBColor(204, 121, 167), RGBColor(0, 0, 0)];

struct Panel {
    /// The start of each data set's name.
    sets: &'static [&'static str],
    /// √s in GeV.
    range: [f64; 2],
    top: f64,
}

const FIGURES: [(&str, [Panel; 4]); 3] = [
    (
        "nucleon-nucleon",
        [
            Panel { sets: &["pp total", "pp elastic"], range: [1.9, 4.0], top: 80.0 },
            Panel { sets: &["np total", "np elastic"], range: [1.9, 4.0], top: 80.0 },
            Panel { sets: &["pp total", "pp elastic"], range: [3.0, 20.0], top: 70.0 },
            Panel { sets: &["π⁺ per", "π⁰ per", "π⁻ per"], range: [3.0, 18.0], top: 5.0 },
        ],
    ),
    (
        "pion-production",
        [
            Panel { sets: &["pp → pnπ⁺", "pp → ppπ⁰"], range: [2.02, 3.0], top: 27.0 },
            Panel { sets: &["np → ppπ⁻", "np → npπ⁰"], range: [2.02, 3.0], top: 13.0 },
            Panel {
                sets: &["pp → ppπ⁺π⁻", "pp → pnπ⁺π⁰", "pp → ppπ⁰π⁰"], range: [2.2, 3.0], top: 11.0
            },
            Panel { sets: &["np → npπ⁺π⁻", "np → ppπ⁰π⁻"], range: [2.2, 3.0], top: 14.0 },
        ],
    ),
    (
        "pion-scattering",
        [
            Panel { sets: &["π⁺p total", "π⁺p elastic"], range: [1.1, 2.0], top: 220.0 },
            Panel { sets: &["π⁻p total", "π⁻p elastic"], range: [1.1, 2.0], top: 90.0 },
            Panel { sets: &["π⁺p total", "π⁻p total"], range: [1.8, 6.0], top: 60.0 },
            Panel { sets: &["π⁺π⁻ → ρ"], range: [0.4, 1.2], top: 140.0 },
        ],
    ),
];

pub fn draw(folder: &Path, rules: &Rules, datasets: &[Dataset]) -> Result<()> {
    for (name, panels) in &FIGURES {
        let mut svg = String::new();
        let mut draw_all = || -> std::result::Result<(), Box<dyn AnyError>> {
            let root = SVGBackend::with_string(&mut svg, (1000, 680)).into_drawing_area();
            root.fill(&WHITE)?;
            root.split_evenly((2, 2))
                .iter()
                .zip(panels)
                .try_for_each(|(area, panel)| draw_panel(area, panel, rules, datasets))?;
            Ok(root.present()?)
        };
        draw_all().map_err(|cause| Error::Failure(format!("cannot draw {name}: {cause}")))?;
        write_whole(&folder.join(name).with_extension("svg"), svg.as_bytes())?;
    }
    Ok(())
}

fn draw_panel(
    area: &DrawingArea<SVGBackend, Shift>,
    panel: &Panel,
    rules: &Rules,
    datasets: &[Dataset],
) -> std::result::Result<(), Box<dyn AnyError>> {
    let [from, to] = panel.range;
    let chosen: Vec<&Dataset> =
        panel.sets.iter().filter_map(|name| datasets.iter().find(|dataset| dataset.name.starts_with(name))).collect();
    let counts = chosen.iter().any(|dataset| matches!(dataset.quantity, Quantity::Multiplicity(_)));
    let mut chart = ChartBuilder::on(area)
        .margin(14)
        .x_label_area_size(42)
        .y_label_area_size(52)
        .build_cartesian_2d(from..to, 0.0..panel.top)?;
    let mut mesh = chart.configure_mesh();
    mesh.max_light_lines(0).bold_line_style(BLACK.mix(0.08)).label_style(("sans-serif", 16)).x_desc("√s (GeV)");
    mesh.y_desc(if counts { "mean number" } else { "σ (mb)" }).draw()?;
    for (dataset, colour) in chosen.into_iter().zip(COLOURS) {
        let shown =
            dataset.points.iter().filter(|point| (from..=to).contains(&point.sqrt_s) && point.value <= panel.top);
        let size = if dataset.points.len() < 30 { 4 } else { 2 };
        chart.draw_series(
            shown.map(|point| Circle::new((point.sqrt_s, point.value), size, colour.mix(0.45).filled())),
        )?;
        let steps = if counts { 30 } else { 120 };
        let energies: Vec<f64> =
            (0..=steps).map(|step| from + (to - from) * f64::from(step) / f64::from(steps)).collect();
        let curve = energies
            .iter()
            .copied()
            .zip(values(rules, dataset, &energies, Precision::FINE))
            .filter(|(_, value)| *value <= panel.top);
        let style = colour.stroke_width(2);
        chart
            .draw_series(LineSeries::new(curve, style))?
            .label(dataset.name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    let mut legend = chart.configure_series_labels();
    Ok(legend
        .position(SeriesLabelPosition::UpperRight)
        .label_font(("sans-serif", 16))
        .background_style(WHITE.mix(0.8))
        .draw()?)
}
