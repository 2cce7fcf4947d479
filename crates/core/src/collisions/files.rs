//! The files that have a block or a row for each event. Numbers keep all their digits.

use std::io::{Result, Write};

use strum::VariantArray;

use super::{Counted, Event};
use crate::formats::oscar;

/// The first line of `last-reactions.csv`.
pub const LAST_REACTIONS_HEADER: &str =
    "event,id,pdg,reaction,t_fm,x_fm,y_fm,z_fm,ancestor_pdg,is_spectator";

/// The block of event `index` in `final.oscar`.
pub fn final_block(out: &mut impl Write, index: u32, event: &Event) -> Result<()> {
    writeln!(
        out,
        "# event {index} ensemble 0 out {}",
        event.particles.len()
    )?;

    for it in &event.particles {
        let ([x, y, z], [px, py, pz]) = (it.position, it.momentum);

        write!(out, "{} {x} {y} {z} {} {} ", event.time, it.mass, it.energy)?;
        writeln!(out, "{px} {py} {pz} {} {} {}", it.pdg, it.id, it.charge)?;
    }
    oscar::end(out, index.into(), event.impact_parameter)
}

/// Its rows in `last-reactions.csv`, in the order of that block.
pub fn last_reactions(out: &mut impl Write, index: u32, event: &Event) -> Result<()> {
    for it in &event.particles {
        let [x, y, z] = it.last_position;
        let ancestor = it.ancestor.map(|code| code.to_string()).unwrap_or_default();

        write!(
            out,
            "{index},{},{},{},{},",
            it.id, it.pdg, it.last_reaction, it.last_time
        )?;
        writeln!(out, "{x},{y},{z},{ancestor},{}", u8::from(it.is_spectator))?;
    }
    Ok(())
}

/// Its row of `events.csv`, each cell after the name of its column. What it does not have is NaN.
pub fn cells(index: u32, event: &Event) -> impl Iterator<Item = (String, f64)> {
    let general = [
        ("event", index.into()),
        (
            "impact_parameter_fm",
            event.impact_parameter.unwrap_or(f64::NAN),
        ),
        (
            "participants",
            event.participants.map_or(f64::NAN, f64::from),
        ),
        ("spectators", event.spectators() as f64),
        ("particles", event.particles.len() as f64),
        ("reactions", event.reactions as f64),
        ("end_time_fm", event.time),
    ];

    let kinds = Counted::VARIANTS.iter().filter(|kind| kind.has_momenta());
    let multiplicities = kinds.map(|kind| {
        let count = event
            .particles
            .iter()
            .fold(0.0, |sum, it| sum + kind.weight(it));
        (kind.key(), count)
    });

    general
        .into_iter()
        .chain(multiplicities)
        .map(|(name, value)| (name.replace('-', "_"), value))
}

/// That row as text, after the header if it is the first. A NaN is an empty cell.
pub fn events_row(out: &mut impl Write, index: u32, event: &Event) -> Result<()> {
    let text = |value: f64| {
        if value.is_nan() {
            String::new()
        } else {
            value.to_string()
        }
    };
    let (names, values): (Vec<_>, Vec<_>) = cells(index, event)
        .map(|(name, value)| (name, text(value)))
        .unzip();

    if index == 0 {
        writeln!(out, "{}", names.join(","))?;
    }
    writeln!(out, "{}", values.join(","))
}
