//! Writes `timeline.csv`: a row for each output time. A cell is empty if its value is withheld.

use std::io::{Result, Write};
use std::sync::Arc;

use crate::hadrons::FamilyId;
use crate::observables::pair_fugacity::PAIRED;
use crate::observables::{Estimate, Sample, Tally};
use crate::reactions::{Direction, Physics};

/// What the particles are in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    /// A box that the gas fills.
    Box,
    /// The space around two colliding nuclei. Its volume is arbitrary and its particles are not
    /// thermal, so a box's columns stay empty. It has columns of its own, with the yields.
    Open,
    /// A volume that is not known. There are slopes and yields, but no densities. The tallies have
    /// one unit of volume for each box.
    Unknown,
}

/// Writes the table row by row, so that nobody has to hold all of it.
pub struct TimelineWriter {
    physics: Arc<Physics>,
    families: Vec<FamilyId>,
    space: Space,
    has_header: bool,
}

/// One quantity at one time. It fills two columns, with its value and its error.
struct Quantity {
    name: String,
    /// The end of the columns' names, such as `_GeV`.
    unit: &'static str,
    estimate: Option<Estimate>,
}

impl TimelineWriter {
    /// Each of the `families` gets a column for its density.
    pub fn new(physics: &Arc<Physics>, families: Vec<FamilyId>, space: Space) -> Self {
        Self {
            physics: physics.clone(),
            families,
            space,
            has_header: false,
        }
    }

    /// Writes the row for `time`, in fm/c, from the tallies of independent groups of boxes.
    /// The header comes with the first row.
    pub fn write_row(&mut self, out: &mut impl Write, time: f64, groups: &[Tally]) -> Result<()> {
        let quantities = self.quantities(&Sample::new(&self.physics, groups));

        if !self.has_header {
            let mut names = vec!["t_fm".to_owned()];
            for Quantity { name, unit, .. } in &quantities {
                names.extend([format!("{name}{unit}"), format!("{name}_error{unit}")]);
            }

            write_record(out, &names)?;
            self.has_header = true;
        }

        let mut cells = vec![time.to_string()];
        for quantity in quantities {
            cells.extend(match quantity.estimate {
                Some(estimate) => [estimate.value.to_string(), estimate.error.to_string()],
                None => [String::new(), String::new()],
            });
        }
        write_record(out, &cells)
    }

    fn quantities(&self, sample: &Sample) -> Vec<Quantity> {
        let families = self.physics.families();
        let in_box = |estimate: Option<Estimate>| estimate.filter(|_| self.space == Space::Box);

        let if_thermal =
            |estimate: Option<Estimate>| estimate.filter(|_| self.space != Space::Open);

        // Those that only other programs' boxes have come last, so that no other column moves.
        let thermometers = families.thermometers().iter().copied();
        let (usual, further): (Vec<_>, Vec<_>) =
            thermometers.partition(|id| families[*id].thermometer);

        let mut quantities = Vec::new();
        let mut add = |name: &str, unit, estimate| {
            quantities.push(Quantity {
                name: name.into(),
                unit,
                estimate,
            });
        };

        for &family in &self.families {
            let name = format!("density_{}", families[family].key);
            add(&name, "_per_fm3", in_box(Some(sample.density(family))));
        }
        for family in usual {
            let name = format!("slope_{}", families[family].key);
            add(&name, "_GeV", if_thermal(sample.slope(family)));
        }

        add("temperature", "_GeV", if_thermal(sample.temperature()));
        add("pion_fugacity", "", in_box(sample.pion_fugacity()));
        add("pressure", "_GeV_per_fm3", in_box(Some(sample.pressure())));

        for (id, group) in self.physics.groups.iter_enumerated() {
            let name = format!("rate_{}", group.key.replace('-', "_"));
            let rate = |direction| in_box(sample.rate(id, direction));

            if group.has_two_directions() {
                for direction in Direction::BOTH {
                    add(
                        &format!("{name}_{}", direction.key()),
                        "_per_fm4",
                        rate(direction),
                    );
                }
            } else {
                add(&name, "_per_fm4", rate(Direction::Forward));
            }
        }

        for species in PAIRED
            .iter()
            .filter(|species| species.is_in(&self.physics.hadrons))
        {
            add(
                &format!("fugacity_{}", species.key),
                "",
                in_box(sample.pair_fugacity(species)),
            );
        }

        if self.space != Space::Box {
            for &family in &self.families {
                let count = match self.space {
                    Space::Unknown => sample.density(family),
                    _ => sample.multiplicity(family),
                };
                add(&format!("yield_{}", families[family].key), "", Some(count));
            }
        }

        for family in further {
            let name = format!("slope_{}", families[family].key);
            add(&name, "_GeV", if_thermal(sample.slope(family)));
        }
        quantities
    }
}

/// The record is made in memory, because a CSV writer flushes its file when it is dropped.
fn write_record(out: &mut impl Write, cells: &[String]) -> Result<()> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(cells)?;
    writer.flush()?;

    out.write_all(writer.get_ref())
}
