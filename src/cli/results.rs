//! Writes the files of a finished run, and describes it in a few lines.

use std::io::Write;

use super::checkpoints::Checkpoints;
use super::out_folder::{OutFolder, SCENARIO, SUMMARY, TIMELINE};
use crate::error::Result;
use crate::formats::{PendingFile, timeline};
use crate::observables::{Estimate, MELTING_TEMPERATURE};
use crate::reactions::Physics;
use crate::scenario::{Results, Scenario, Summary, Timetable};

/// `shards` are in their order, and agree in all else. An unsplit run is one shard.
pub fn write(folder: OutFolder, scenario: &Scenario, shards: &[&Checkpoints]) -> Result<String> {
    let (manifest, mut results) = (&shards[0].manifest, Results::default());
    let names = manifest
        .write
        .iter()
        .map(|extra| extra.file_name())
        .chain([SCENARIO, TIMELINE, SUMMARY]);
    let mut files = names
        .map(|name| folder.create(name))
        .collect::<Result<Vec<_>>>()?;
    let (extras, rest) = files.split_at_mut(manifest.write.len());
    manifest
        .write
        .iter()
        .zip(&mut *extras)
        .try_for_each(|(extra, file)| file.write(|out| extra.header(out)))?;
    for index in 0..scenario.boxes() {
        results.absorb(
            index,
            shards[index as usize % shards.len()].collect(index, extras)?,
        );
    }
    let physics = &scenario.physics()?;
    let summary = Summary::of_run(physics, scenario, &results);
    rest[0].write(|out| out.write_all(manifest.scenario.as_bytes()))?;
    rest[1].write(|out| {
        timeline::write(
            out,
            physics,
            &Timetable::new(scenario).outputs,
            &results.rows,
        )
    })?;
    write_json(&mut rest[2], &summary)?;
    folder.commit(files)?;
    Ok(match scenario.nuclei() {
        Some(_) => format!(
            "{} collisions, {} reactions\n{}\n",
            summary.events,
            summary.reactions,
            drift(&summary)
        ),
        None => describe(
            physics,
            &summary,
            scenario.volume,
            &format!(", {} reactions", summary.reactions),
        ),
    })
}

pub fn write_json(file: &mut PendingFile, contents: &impl serde::Serialize) -> Result<()> {
    file.write(|out| {
        serde_json::to_writer_pretty(&mut *out, contents)
            .map_err(Into::into)
            .and_then(|()| writeln!(out))
    })
}

fn drift(summary: &Summary) -> String {
    let drift = summary.conservation_drift;
    format!(
        "drift: energy {:.0e}, momentum {:.0e}, baryon number {}, charge {}",
        drift.energy, drift.momentum, drift.baryon_number, drift.charge
    )
}

/// `more` ends the first line.
pub fn describe(physics: &Physics, summary: &Summary, volume: f64, more: &str) -> String {
    let Summary {
        average_window: [from, to],
        baryon_density,
        energy_density,
        events,
        ..
    } = summary;
    let free = summary.free_gas.as_ref();
    let row = |name: &str, ours: Option<Estimate>, free: Option<String>| {
        let ours = ours.map_or_else(
            || "too few particles".into(),
            |estimate| estimate.to_string(),
        );
        format!("{name:22}{ours:24}{}", free.unwrap_or_default())
            .trim_end()
            .to_owned()
    };
    let plural = if *events == 1 { "" } else { "es" };
    let mut lines = vec![
        format!(
            "{events} box{plural} of {volume} fm³, n_B = {baryon_density:.4} fm⁻³, ε = {energy_density:.4} GeV/fm³{more}"
        ),
        format!(
            "{:22}{:24}{}",
            "",
            format!("{from} to {to} fm/c"),
            free.map_or("", |_| "free gas")
        ),
        row(
            "temperature (MeV)",
            summary.temperature.map(|t| t.scaled(1e3)),
            free.map(|free| format!("{:.1}", 1e3 * free.temperature)),
        ),
        row(
            "pion fugacity",
            summary.pion_fugacity,
            free.map(|_| "1".into()),
        ),
    ];
    lines.extend(physics.families().ids().filter_map(|id| {
        let family = &physics.families()[id];
        let free = free
            .and_then(|free| free.densities.get(&family.key))
            .map(|density| format!("{density:.5}"));
        Some(row(
            &format!("{} (fm⁻³)", family.symbol),
            Some(*summary.densities.get(&family.key)?),
            free,
        ))
    }));
    lines.push(drift(summary));
    if summary
        .temperature
        .is_some_and(|temperature| temperature.value > MELTING_TEMPERATURE)
    {
        lines.push(
            "Above about 160 MeV, real matter melts into quarks and gluons. The model stays a hadron gas.".into(),
        );
    }
    lines.join("\n") + "\n"
}
