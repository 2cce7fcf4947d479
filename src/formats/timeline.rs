//! Writes `timeline.csv`: a row for each output time. A cell is empty if its value is withheld.

use std::io::{Result, Write};

use crate::hadrons::Family;
use crate::observables::{Estimate, Sample, Tally};
use crate::reactions::{Direction, Group};

/// `rows` holds, for each time, the tallies of independent groups of boxes.
pub fn write(out: impl Write, times: &[f64], rows: &[Vec<Tally>]) -> Result<()> {
    let all: Tally = rows.iter().flatten().sum();
    let mut table = csv::Writer::from_writer(out);
    for (index, (time, blocks)) in times.iter().zip(rows).enumerate() {
        let columns = columns(&Sample::new(blocks), &all);
        if index == 0 {
            let names =
                columns.iter().flat_map(|(name, unit, _)| [format!("{name}{unit}"), format!("{name}_error{unit}")]);
            table.write_record(std::iter::once("t_fm".into()).chain(names))?;
        }
        let cells = columns.iter().flat_map(|(.., estimate)| {
            estimate.map(|each| [each.value, each.error].map(|number| number.to_string())).unwrap_or_default()
        });
        table.write_record(std::iter::once(time.to_string()).chain(cells))?;
    }
    table.flush()
}

/// The name, the unit and the value of each quantity.
fn columns(sample: &Sample, all: &Tally) -> Vec<(String, &'static str, Option<Estimate>)> {
    let mut columns = Vec::new();
    columns.extend(
        all.classes().map(|class| (format!("density_{}", class.key()), "_per_fm3", Some(sample.density(class)))),
    );
    columns
        .extend(Family::THERMOMETERS.map(|family| (format!("slope_{}", family.key()), "_GeV", sample.slope(family))));
    columns.push(("temperature".into(), "_GeV", sample.temperature()));
    columns.push(("pion_fugacity".into(), "", sample.pion_fugacity()));
    columns.push(("pressure".into(), "_GeV_per_fm3", Some(sample.pressure())));
    for group in Group::ALL {
        let name = format!("rate_{}", group.key().replace('-', "_"));
        match group.has_two_directions() {
            true => columns.extend(
                Direction::BOTH.map(|way| (format!("{name}_{}", way.key()), "_per_fm4", sample.rate(group, way))),
            ),
            false => columns.push((name, "_per_fm4", sample.rate(group, Direction::Forward))),
        }
    }
    columns
}
