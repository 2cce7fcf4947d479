//! `hadronbox xsec`. Energies are in GeV, and cross sections in mb.

use std::collections::{BTreeMap, BTreeSet};

use clap::Args;
use rayon::iter::{IntoParallelRefIterator, ParallelIterator};

use super::flags::{ModelFlags, number};
use super::tell;
use crate::error::{Error, Result};
use crate::hadrons::StateId;
use crate::reactions::{Breakdown, Precision, Rules};

const HIGHEST_ENERGY: f64 = 1000.0;
const MOST_ROWS: f64 = 100_000.0;

const EXAMPLES: &str = "Examples:
  hadronbox xsec pi+ p --sqrt-s 1.1:2:0.01
  hadronbox xsec p p --sqrt-s 2.2,2.5 --final-states";

#[derive(Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLES)]
pub struct Arguments {
    /// A name such as p, n, pi+, pi0 or Delta++, or a PDG code. A resonance is at its pole mass
    a: String,
    /// Its partner
    b: String,
    /// Energies in the pair's frame, in GeV: 2.1,2.5 or FROM:TO:STEP
    #[arg(long, value_name = "LIST")]
    sqrt_s: String,
    /// List the stable particles that are left after all decays, in place of the reactions
    #[arg(long)]
    final_states: bool,
    #[command(flatten)]
    model: ModelFlags,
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

/// The cross sections as CSV.
pub fn table(arguments: &Arguments) -> Result<String> {
    let physics = &arguments.model.physics()?;
    let state = |name| physics.hadrons.find_state(name).map_err(Error::Input);
    let pair = [state(&arguments.a)?, state(&arguments.b)?];
    let energies =
        energies(&arguments.sqrt_s).map_err(|cause| Error::Input(format!("--sqrt-s: {cause}")))?;

    let threshold: f64 = pair
        .iter()
        .map(|state| physics.hadrons.at_pole(*state).mass)
        .sum();
    if energies.iter().any(|sqrt_s| *sqrt_s <= threshold) {
        tell(&format!(
            "note: this pair needs √s above {threshold:.3} GeV; rows below that are zero"
        ));
    }

    let rules = Rules::all_on(physics);
    let row = |sqrt_s: &f64| {
        if *sqrt_s > threshold {
            cross_sections(&rules, pair, *sqrt_s, arguments.final_states)
        } else {
            CrossSections::default()
        }
    };
    let rows: Vec<CrossSections> = energies.par_iter().map(row).collect();

    Ok(csv(&energies, &rows))
}

fn cross_sections(
    rules: &Rules,
    pair: [StateId; 2],
    sqrt_s: f64,
    by_final_state: bool,
) -> CrossSections {
    let physics = &rules.physics;
    let breakdown = Breakdown::new(rules, pair, sqrt_s);
    let mut partial = BTreeMap::new();

    if by_final_state {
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

/// Nothing needs quoting, since a hadron table allows no comma or double quote in a name.
fn csv(energies: &[f64], rows: &[CrossSections]) -> String {
    let headings: BTreeSet<&Heading> = rows.iter().flat_map(|row| row.partial.keys()).collect();

    let mut names = vec!["sqrt_s_GeV", "total_mb", "elastic_mb"];
    names.extend(headings.iter().map(|heading| heading.name.as_str()));
    let mut text = names.join(",") + "\n";

    for (sqrt_s, row) in energies.iter().zip(rows) {
        let mut numbers = vec![*sqrt_s, row.total, row.elastic];
        numbers.extend(
            headings
                .iter()
                .map(|heading| row.partial.get(heading).unwrap_or(&0.0)),
        );

        let cells: Vec<String> = numbers.iter().map(f64::to_string).collect();
        text += &(cells.join(",") + "\n");
    }
    text
}

/// The values of `--sqrt-s`.
fn energies(list: &str) -> std::result::Result<Vec<f64>, String> {
    match list.split(':').collect::<Vec<_>>()[..] {
        [_] => list.split(',').map(energy).collect(),
        [from, to, step] => range(energy(from)?, energy(to)?, energy(step)?),
        _ => Err("write a list such as 2.1,2.5 or a range FROM:TO:STEP".into()),
    }
}

fn energy(text: &str) -> std::result::Result<f64, String> {
    let value = number(text)?;

    if value > 0.0 && value <= HIGHEST_ENERGY {
        Ok(value)
    } else {
        Err(format!(
            "{value} GeV is out of range; allowed is more than 0, up to {HIGHEST_ENERGY} GeV"
        ))
    }
}

fn range(from: f64, to: f64, step: f64) -> std::result::Result<Vec<f64>, String> {
    // An end that is missed only by rounding belongs to the range.
    let steps = ((to - from) / step + 1e-9).floor();
    if !(0.0..MOST_ROWS).contains(&steps) {
        return Err(format!(
            "FROM:TO:STEP must rise, in at most {MOST_ROWS} steps"
        ));
    }

    // Rounded, so that 1.1 + 0.1 is printed as 1.2.
    let energy = |index| ((from + f64::from(index) * step) * 1e10).round() / 1e10;
    Ok((0..=steps as u32).map(energy).collect())
}
