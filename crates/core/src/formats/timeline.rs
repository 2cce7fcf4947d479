//! Writes `timeline.csv`: a row for each output time. A cell is empty if its value is withheld.

use std::io::{Result, Write};
use std::sync::Arc;

use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::{Direction, Physics};

use crate::observables::pair_fugacity::PAIRED;
use crate::observables::{Estimate, Sample, Tally};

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

    /// For a run of our own, which may be a nuclear collision.
    pub fn of_run(physics: &Arc<Physics>, is_collision: bool) -> Self {
        let space = if is_collision {
            Space::Open
        } else {
            Space::Box
        };
        Self::new(physics, physics.families().in_table().collect(), space)
    }

    /// The name and the value of each cell of the row for `time`, in fm/c, from the tallies of
    /// independent groups of boxes.
    pub fn row(&self, time: f64, groups: &[Tally]) -> Vec<(String, Option<f64>)> {
        let mut cells = vec![("t_fm".to_owned(), Some(time))];

        for Quantity {
            name,
            unit,
            estimate,
        } in self.quantities(&Sample::new(&self.physics, groups))
        {
            cells.push((format!("{name}{unit}"), estimate.map(|it| it.value)));
            cells.push((format!("{name}_error{unit}"), estimate.map(|it| it.error)));
        }
        cells
    }

    /// Writes that row. The header comes with the first.
    pub fn write_row(&mut self, out: &mut impl Write, time: f64, groups: &[Tally]) -> Result<()> {
        let (names, values): (Vec<_>, Vec<_>) = self.row(time, groups).into_iter().unzip();

        if !self.has_header {
            write_record(out, &names)?;
            self.has_header = true;
        }

        let text = |value: Option<f64>| value.map(|it| it.to_string()).unwrap_or_default();
        write_record(out, &values.into_iter().map(text).collect::<Vec<_>>())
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
            if group.is_absorption() {
                continue;
            }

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

        // Scripts read columns by their places too. So these come after all that the paper's models
        // have without them, and any new one belongs at the very end.
        let absorption = self.physics.channels[self.physics.absorption.channel].group;
        let rate = sample.rate(absorption, Direction::Forward);
        add("rate_multi_absorption", "_per_fm4", in_box(rate));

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
