//! The temperature against the energy density, with detailed balance and without.

use hadronbox_engine::error::Result;

use crate::charts::{Chart, Colour, Style};
use crate::studies::grid::{ABSORPTION_LIMIT, GridPoint, GridRow, MEV_PER_GEV, MeasuredRow};
use crate::studies::paper::HOTTEST;
use crate::studies::report::Section;
use crate::studies::table_cells::{cell, is_clearly_above};

const HOTTEST_MEV: f64 = MEV_PER_GEV * HOTTEST;

/// A plot of the three cascades, and a table of URASiMA-B's `rows`.
pub fn write(
    section: &mut Section,
    rows: &[MeasuredRow],
    limited: &MeasuredRow,
    earlier: &MeasuredRow,
) -> Result<()> {
    let balanced = &rows[GridRow::LOWEST.index];

    section.heading("Temperature");
    section.text(&format!(
        "URASiMA-B is the paper's model. Two others break detailed balance on purpose. URASiMA-A \
         makes pions in reactions that have no reverse. The absorption limit caps the formation \
         of resonances at {ABSORPTION_LIMIT} mb, and leaves their decays alone."
    ));
    section.chart("temperature", &plot(balanced, limited, earlier))?;

    section.text(&format!(
        "At ε = {:.3} GeV/fm³ the paper has at most {HOTTEST_MEV:.0} MeV. URASiMA-B has {}. \
         URASiMA-A has {}. With the absorption limit, URASiMA-B has {}.",
        balanced.hottest().energy_density(),
        describe_hottest(balanced),
        describe_hottest(earlier),
        describe_hottest(limited)
    ));
    section.text(
        "A cascade in exact detailed balance must have the free gas's temperature, so the paper's \
         lower one implies a surplus of pions. An absorption that falls short of its emission \
         makes such a surplus. Whether the original program had one is not known.",
    );

    section.table(
        [
            "n_B (fm⁻³)",
            "ε (GeV/fm³)",
            "T (MeV)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
            "Pion fugacity",
        ],
        rows.iter().flat_map(|row| &row.points).map(table_row),
    );
    Ok(())
}

fn plot(balanced: &MeasuredRow, limited: &MeasuredRow, earlier: &MeasuredRow) -> Chart {
    let title = format!("Three models at {} baryons per fm³", balanced.row.density());
    let mut chart = Chart::new(title, "ε (GeV/fm³)", "T (MeV)");

    let ours = |point: &GridPoint| (point.energy_density(), point.temperature_mev);
    let free = |point: &GridPoint| (point.energy_density(), point.free_temperature_mev());

    for (name, row, colour) in [
        ("URASiMA-B", balanced, Colour::BLUE),
        ("URASiMA-A", earlier, Colour::ORANGE),
    ] {
        chart.add(name, colour, Style::Dots, row.points.iter().map(ours));
        chart.add_exact(
            format!("free gas of {name}"),
            colour,
            Style::Dashed,
            row.points.iter().map(free),
        );
    }

    // The limit changes no species, so its free gas is that of URASiMA-B.
    let name = format!("B, absorption ≤ {ABSORPTION_LIMIT} mb");
    chart.add(
        name,
        Colour::GREEN,
        Style::Dots,
        limited.points.iter().map(ours),
    );

    chart.add_level(
        "the paper's highest",
        Colour::PLAIN,
        Style::Dotted,
        HOTTEST_MEV,
    );
    chart
}

/// The last temperature of a row, and its rise over the last three steps, which shows whether the
/// temperature saturates.
fn describe_hottest(row: &MeasuredRow) -> String {
    let last = row.hottest();
    let before = &row.points[row.points.len() - 4];

    format!(
        "{} MeV with a pion fugacity of {}, having risen by {} MeV since ε = {:.3} where its free \
         gas rises by {:.0}",
        last.temperature_mev,
        cell(last.sample.pion_fugacity()),
        last.temperature_mev.minus(before.temperature_mev),
        before.energy_density(),
        last.free_temperature_mev() - before.free_temperature_mev()
    )
}

fn table_row(point: &GridPoint) -> [String; 7] {
    let is_hotter = is_clearly_above(point.temperature_mev, HOTTEST_MEV);

    [
        format!("{:.3}", point.baryon_density()),
        format!("{:.3}", point.energy_density()),
        point.temperature_mev.to_string(),
        format!("{:.1}", point.free_temperature_mev()),
        format!("80 to {HOTTEST_MEV:.0}"),
        if is_hotter {
            "differs: higher"
        } else {
            "in its range"
        }
        .into(),
        cell(point.sample.pion_fugacity()),
    ]
}
