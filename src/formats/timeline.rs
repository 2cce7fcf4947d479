//! Writes `timeline.csv`: a row for each output time. A cell is empty if its value is withheld.

use std::io::{Result, Write};
use std::sync::Arc;

use crate::observables::{Estimate, Sample, Tally};
use crate::reactions::{Direction, Physics};

/// `rows` holds, for each time, the tallies of independent groups of boxes.
pub fn write(
    out: impl Write,
    physics: &Arc<Physics>,
    times: &[f64],
    rows: &[Vec<Tally>],
) -> Result<()> {
    let all: Tally = rows.iter().flatten().sum();
    let mut table = csv::Writer::from_writer(out);
    for (index, (time, blocks)) in times.iter().zip(rows).enumerate() {
        let columns = columns(&Sample::new(physics, blocks), &all);
        if index == 0 {
            let names = columns.iter().flat_map(|(name, unit, _)| {
                [format!("{name}{unit}"), format!("{name}_error{unit}")]
            });
            table.write_record(std::iter::once("t_fm".into()).chain(names))?;
        }
        let cells = columns.iter().flat_map(|(.., estimate)| {
            estimate
                .map(|each| [each.value, each.error].map(|number| number.to_string()))
                .unwrap_or_default()
        });
        table.write_record(std::iter::once(time.to_string()).chain(cells))?;
    }
    table.flush()
}

/// The name, the unit and the value of each quantity.
fn columns(sample: &Sample, all: &Tally) -> Vec<(String, &'static str, Option<Estimate>)> {
    let mut columns = Vec::new();
    let physics = sample.physics();
    let families = physics.families();
    for family in all.listed_families(physics) {
        columns.push((
            format!("density_{}", families[family].key),
            "_per_fm3",
            Some(sample.density(family)),
        ));
    }
    for &family in families.thermometers() {
        columns.push((
            format!("slope_{}", families[family].key),
            "_GeV",
            sample.slope(family),
        ));
    }
    columns.push(("temperature".into(), "_GeV", sample.temperature()));
    columns.push(("pion_fugacity".into(), "", sample.pion_fugacity()));
    columns.push(("pressure".into(), "_GeV_per_fm3", Some(sample.pressure())));
    for (id, group) in physics.groups.iter_enumerated() {
        let name = format!("rate_{}", group.key.replace('-', "_"));
        match group.has_two_directions() {
            true => columns.extend(Direction::BOTH.map(|way| {
                (
                    format!("{name}_{}", way.key()),
                    "_per_fm4",
                    sample.rate(id, way),
                )
            })),
            false => columns.push((name, "_per_fm4", sample.rate(id, Direction::Forward))),
        }
    }
    columns
}
