//! The table of a pair's cross sections. Energies are in GeV, and cross sections in mb.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::reactions::{Breakdown, Physics, Precision, Rules};
use rayon::iter::{IntoParallelRefIterator, ParallelIterator};

const HIGHEST_ENERGY: f64 = 1000.0;

/// What the total is divided into.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Columns {
    Reactions,
    /// The stable particles that are left after all decays.
    FinalStates,
}

/// The cross sections of the pair at one energy.
#[derive(Default)]
struct CrossSections {
    total: f64,
    elastic: f64,
    /// They sum to the total.
    partial: BTreeMap<Heading, f64>,
}

/// The column of one reaction or final state. Columns are sorted by rank, and then by name.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Heading {
    rank: usize,
    name: String,
}

/// The states with these names or PDG codes.
pub fn pair_named(physics: &Physics, [a, b]: [&str; 2]) -> Result<[StateId; 2]> {
    let state = |name| physics.find_state(name).map_err(Error::Input);
    Ok([state(a)?, state(b)?])
}

/// Refuses a √s that is out of range.
pub fn checked_energy(value: f64) -> std::result::Result<f64, String> {
    if value > 0.0 && value <= HIGHEST_ENERGY {
        Ok(value)
    } else {
        Err(format!(
            "{value} GeV is out of range; allowed is more than 0, up to {HIGHEST_ENERGY} GeV"
        ))
    }
}

/// The sum of the pole masses. The rows up to it are zero.
pub fn threshold(physics: &Physics, pair: [StateId; 2]) -> f64 {
    pair.iter()
        .map(|state| physics.hadrons.at_pole(*state).mass)
        .sum()
}

/// The names of the columns, and a row for each of the `energies`.
pub fn table(
    physics: &Arc<Physics>,
    pair: [StateId; 2],
    energies: &[f64],
    columns: Columns,
) -> (Vec<String>, Vec<Vec<f64>>) {
    let rules = Rules::all_on(physics);
    let at_energy = |sqrt_s: &f64| {
        if *sqrt_s > threshold(physics, pair) {
            cross_sections(&rules, pair, *sqrt_s, columns)
        } else {
            CrossSections::default()
        }
    };
    let found: Vec<CrossSections> = energies.par_iter().map(at_energy).collect();

    let headings: BTreeSet<&Heading> = found.iter().flat_map(|row| row.partial.keys()).collect();
    let mut names = ["sqrt_s_GeV", "total_mb", "elastic_mb"]
        .map(String::from)
        .to_vec();
    names.extend(headings.iter().map(|heading| heading.name.clone()));

    let row = |(sqrt_s, found): (&f64, &CrossSections)| {
        let partials = headings
            .iter()
            .map(|heading| *found.partial.get(heading).unwrap_or(&0.0));
        [*sqrt_s, found.total, found.elastic]
            .into_iter()
            .chain(partials)
            .collect()
    };
    (names, energies.iter().zip(&found).map(row).collect())
}

fn cross_sections(
    rules: &Rules,
    pair: [StateId; 2],
    sqrt_s: f64,
    columns: Columns,
) -> CrossSections {
    let physics = &rules.physics;
    let breakdown = Breakdown::new(rules, pair, sqrt_s);
    let mut partial = BTreeMap::new();

    if columns == Columns::FinalStates {
        for (final_state, cross_section) in breakdown.final_states(Precision::FINE) {
            let heading = Heading {
                rank: final_state.states().len(),
                name: final_state.name(&physics.hadrons),
            };
            partial.insert(heading, cross_section);
        }
    } else {
        for (process, cross_section) in breakdown.reactions() {
            let heading = Heading {
                rank: process.channel.index(),
                name: format!("{}_mb", physics.channels[process.channel].key),
            };
            partial.insert(heading, cross_section);
        }
    }

    CrossSections {
        total: breakdown.total(),
        elastic: breakdown.elastic(),
        partial,
    }
}
