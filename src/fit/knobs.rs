//! The free parameters, with their allowed ranges.

use std::path::Path;
use std::sync::Arc;

use super::data::{Stage, Table};
use crate::error::{Error, Result};
use crate::hadrons::{HadronTable, SpeciesEntry, TableFile};
use crate::reactions::{Curve, Model, Parameters, Physics, Rules};

/// The contents of the two parameter files.
#[derive(Clone, Debug)]
pub struct Draft {
    pub table: TableFile,
    pub parameters: Parameters,
}

impl Draft {
    pub fn builtin() -> Self {
        Self {
            table: TableFile::builtin(),
            parameters: Parameters::builtin(),
        }
    }

    pub fn rules(&self) -> Result<Rules> {
        let hadrons =
            HadronTable::new(&self.table).map_err(|fault| Error::Failure(fault.message))?;
        Ok(Rules::all_on(&Arc::new(Physics::new(
            Model::UrasimaB,
            hadrons,
            self.parameters.clone(),
        ))))
    }

    /// The other modes of each resonance share what Nπ leaves, in their old proportions.
    pub fn rebalance(&mut self) {
        for (first, rest) in self
            .table
            .species
            .iter_mut()
            .filter_map(|entry| entry.decays.split_first_mut())
        {
            let scale =
                (1.0 - first.fraction) / rest.iter().map(|decay| decay.fraction).sum::<f64>();
            rest.iter_mut().for_each(|decay| decay.fraction *= scale);
        }
    }
}

type Place = Box<dyn Fn(&mut Draft) -> &mut f64 + Sync>;

pub struct Knob {
    pub place: Place,
    /// The fit moves on a logarithmic scale inside this range, and is drawn weakly to its middle.
    pub range: [f64; 2],
    /// Whether this is a knot of a curve, on which no final state below 3 GeV depends.
    pub is_knot: bool,
}

fn knob(range: [f64; 2], place: impl Fn(&mut Draft) -> &mut f64 + Sync + 'static) -> Knob {
    Knob {
        place: Box::new(place),
        range,
        is_knot: false,
    }
}

type CurvePlace = fn(&mut Draft) -> &mut Curve;

pub fn of(stage: Stage, draft: &Draft, folder: &Path) -> Result<Vec<Knob>> {
    let mut knobs = Vec::new();
    let resonances = draft
        .table
        .species
        .iter()
        .enumerate()
        .filter(|(_, entry)| entry.baryon_number == 1 && entry.width > 0.0);
    let mut curves: Vec<([f64; 2], CurvePlace)> = Vec::new();
    match stage {
        Stage::PionNucleon => {
            let (properties, branchings) = (
                Table::read(folder, "pdg_hadrons")?,
                Table::read(folder, "pdg_branching_ratios")?,
            );
            for (id, entry) in resonances {
                knobs.push(knob(
                    listed_range(&properties, entry, "mass")?,
                    move |draft| &mut draft.table.species[id].mass,
                ));
                knobs.push(knob(
                    listed_range(&properties, entry, "width")?,
                    move |draft| &mut draft.table.species[id].width,
                ));
                if entry.decays.len() > 1 {
                    let row = find(&branchings, &[("name", &entry.name), ("mode", "N pi")])?;
                    let range = [
                        branchings.number(row, "min_percent")? / 100.0,
                        branchings.number(row, "max_percent")? / 100.0,
                    ];
                    knobs.push(knob(range, move |draft| {
                        &mut draft.table.species[id].decays[0].fraction
                    }));
                }
            }
            curves.push(([0.1, 60.0], |draft| {
                &mut draft.parameters.curves.pi_plus_p_background
            }));
            curves.push(([0.1, 60.0], |draft| {
                &mut draft.parameters.curves.pi_minus_p_background
            }));
        }
        Stage::NucleonNucleon => {
            for (id, entry) in resonances.filter(|(_, entry)| entry.from_nn.is_some()) {
                for isospin in usize::from(entry.isospin > 1.0)..2 {
                    knobs.push(knob([0.3, 600.0], move |draft| {
                        &mut draft.table.species[id].from_nn.get_or_insert_default()[isospin]
                    }));
                }
            }
            knobs.extend([0, 1].map(|isospin| {
                knob([10.0, 2000.0], move |draft| {
                    &mut draft.parameters.delta_delta[isospin]
                })
            }));
            knobs.push(knob([0.2, 2.5], |draft| {
                &mut draft.parameters.pion_exchange.strength
            }));
            knobs.push(knob([0.4, 1.2], |draft| {
                &mut draft.parameters.pion_exchange.cutoff
            }));
            for (id, entry) in draft
                .table
                .species
                .iter()
                .enumerate()
                .filter(|(_, entry)| entry.enhancement.is_some())
            {
                let sizes = if entry.from_nn.is_some() {
                    [10.0, 5000.0]
                } else {
                    [0.2, 10.0]
                };
                for (index, range) in [sizes, [0.08, 0.4]].into_iter().enumerate() {
                    knobs.push(knob(range, move |draft| {
                        &mut draft.table.species[id].enhancement.get_or_insert_default()[index]
                    }));
                }
            }
            curves.push(([0.5, 1000.0], |draft| {
                &mut draft.parameters.curves.pp_elastic
            }));
            curves.push(([0.2, 3000.0], |draft| {
                &mut draft.parameters.curves.np_elastic
            }));
            curves.push(([30.0, 55.0], |draft| &mut draft.parameters.curves.pp_total));
            curves.push(([30.0, 55.0], |draft| &mut draft.parameters.curves.np_total));
        }
        Stage::MultiChain => {
            // The mean transverse momentum of a pion, 2/B, stays between 0.27 and 0.45 GeV.
            knobs.push(knob([4.5, 7.5], |draft| {
                &mut draft.parameters.multi_chain.pion_slope
            }));
            knobs.push(knob([0.2, 0.6], |draft| {
                &mut draft.parameters.multi_chain.charge_exchange
            }));
        }
    }
    for (range, curve) in curves {
        let knots = 0..curve(&mut draft.clone()).0.len();
        knobs.extend(knots.map(|knot| Knob {
            is_knot: true,
            ..knob(range, move |draft| &mut curve(draft).0[knot][1])
        }));
    }
    Ok(knobs)
}

/// The Particle Data Group's range of a resonance's `mass` or `width`.
fn listed_range(properties: &Table, entry: &SpeciesEntry, quantity: &str) -> Result<[f64; 2]> {
    let row = find(properties, &[("pdg_id", &entry.pdg[0].to_string())])?;
    let cell = |suffix: &str| properties.number(row, &format!("{quantity}{suffix}_GeV"));
    Ok([
        cell("")? - cell("_err_minus")?,
        cell("")? + cell("_err_plus")?,
    ])
}

fn find(table: &Table, cells: &[(&str, &str)]) -> Result<usize> {
    let found = table.rows.iter().position(|row| {
        cells
            .iter()
            .all(|(column, text)| row.get(*column).is_some_and(|cell| cell == text))
    });
    found.ok_or_else(|| {
        Error::Input(format!(
            "the Particle Data Group's tables in the data folder have no row with {cells:?}"
        ))
    })
}
