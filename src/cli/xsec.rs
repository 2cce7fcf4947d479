//! `hadronbox xsec`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use clap::Args;
use rayon::iter::{IntoParallelRefIterator, ParallelIterator};

use super::flags::number;
use crate::error::{Error, Result};
use crate::hadrons::StateId;
use crate::reactions::{Breakdown, Model, Precision, Rules};
use crate::scenario::{Hadrons, Scenario};

/// In GeV.
const HIGHEST_ENERGY: f64 = 1000.0;
const MOST_ROWS: f64 = 100_000.0;

#[derive(Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "Examples:\n  hadronbox xsec pi+ p --sqrt-s 1.1:2:0.01\n  hadronbox xsec p p --sqrt-s 2.2,2.5 --final-states"
)]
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
    /// urasima-b or urasima-a
    #[arg(long, default_value = "urasima-b")]
    model: Model,
    /// Your own hadron table, in the form that `hadronbox hadrons` prints
    #[arg(long, value_name = "FILE")]
    hadrons: Option<PathBuf>,
}

/// A row's further columns, each under a key that gives their order.
type Parts = BTreeMap<(usize, String), f64>;

pub fn table(arguments: &Arguments) -> Result<String> {
    let model = arguments.model;
    let hadrons = arguments
        .hadrons
        .as_deref()
        .map(|path| Hadrons::read(path, model))
        .transpose()?;
    let physics = &Scenario {
        model,
        hadrons,
        ..Scenario::default()
    }
    .physics()?;
    let state = |name| physics.hadrons.find_state(name).map_err(Error::Input);
    let pair = [state(&arguments.a)?, state(&arguments.b)?];
    let rules = Rules::all_on(physics);
    let energies =
        energies(&arguments.sqrt_s).map_err(|cause| Error::Input(format!("--sqrt-s: {cause}")))?;
    let threshold: f64 = pair
        .iter()
        .map(|state| physics.hadrons.at_pole(*state).mass)
        .sum();
    if energies.iter().any(|sqrt_s| *sqrt_s <= threshold) {
        super::tell(&format!(
            "note: this pair needs √s above {threshold:.3} GeV; rows below that are zero"
        ));
    }
    let row = |sqrt_s: &f64| {
        if *sqrt_s > threshold {
            row(&rules, pair, *sqrt_s, arguments.final_states)
        } else {
            ([0.0; 2], Parts::new())
        }
    };
    let rows: Vec<([f64; 2], Parts)> = energies.par_iter().map(row).collect();
    let columns: BTreeSet<&(usize, String)> =
        rows.iter().flat_map(|(_, parts)| parts.keys()).collect();
    // No name holds a comma or a quote.
    let mut lines = vec![
        ["sqrt_s_GeV", "total_mb", "elastic_mb"]
            .into_iter()
            .chain(columns.iter().map(|(_, name)| name.as_str()))
            .collect::<Vec<_>>()
            .join(","),
    ];
    for (sqrt_s, (sums, parts)) in energies.iter().zip(&rows) {
        let further = columns
            .iter()
            .map(|column| parts.get(column).unwrap_or(&0.0));
        lines.push(
            std::iter::once(sqrt_s)
                .chain(sums)
                .chain(further)
                .map(f64::to_string)
                .collect::<Vec<_>>()
                .join(","),
        );
    }
    Ok(lines.join("\n") + "\n")
}

fn row(rules: &Rules, pair: [StateId; 2], sqrt_s: f64, final_states: bool) -> ([f64; 2], Parts) {
    let (physics, breakdown) = (&rules.physics, Breakdown::new(rules, pair, sqrt_s));
    let parts = if final_states {
        let shares = breakdown.final_states(Precision::FINE).into_iter();
        shares
            .map(|(state, size)| ((state.states().len(), state.name(&physics.hadrons)), size))
            .collect()
    } else {
        let reactions = breakdown.reactions().into_iter();
        reactions
            .map(|(process, size)| {
                (
                    (
                        process.channel.index(),
                        format!("{}_mb", physics.channels[process.channel].key),
                    ),
                    size,
                )
            })
            .collect()
    };
    ([breakdown.total(), breakdown.elastic()], parts)
}

fn energies(list: &str) -> std::result::Result<Vec<f64>, String> {
    let energy = |text: &str| match number(text)? {
        value if value > 0.0 && value <= HIGHEST_ENERGY => Ok(value),
        value => Err(format!(
            "{value} GeV is out of range; allowed is more than 0, up to {HIGHEST_ENERGY} GeV"
        )),
    };
    match list.split(':').collect::<Vec<_>>()[..] {
        [_] => list.split(',').map(energy).collect(),
        [from, to, step] => {
            let (from, to, step) = (energy(from)?, energy(to)?, energy(step)?);
            let steps = ((to - from) / step + 1e-9).floor();
            if !(0.0..MOST_ROWS).contains(&steps) {
                return Err(format!(
                    "FROM:TO:STEP must rise, in at most {MOST_ROWS} steps"
                ));
            }
            Ok((0..=steps as u32)
                .map(|index| ((from + f64::from(index) * step) * 1e10).round() / 1e10)
                .collect())
        }
        _ => Err("write a list such as 2.1,2.5 or a range FROM:TO:STEP".into()),
    }
}
