//! The few lines in which `run`, `merge` and `analyze` describe their results.

use hadronbox_core::analysis::Report;
use hadronbox_core::observables::pair_fugacity::{PAIRED, Paired};
use hadronbox_core::observables::{Drift, Estimate, Finding, MELTING_TEMPERATURE};
use hadronbox_core::scenario::{FreezeOut, FreezingPoint, Scenario, Summary};
use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::Physics;

use super::tell;

const MEV_PER_GEV: f64 = 1e3;

/// Tells each warning on standard error, so that it is seen even if the output is redirected.
pub fn warn<'a>(warnings: impl IntoIterator<Item = &'a String>) {
    for warning in warnings {
        tell(&format!("warning: {warning}"));
    }
}

/// Describes a finished run.
pub fn of_run(scenario: &Scenario, summary: &Summary) -> Result<String> {
    let reactions = summary.reactions;

    // Open space has no volume to divide by, and no equilibrium to compare with.
    if scenario.nuclei().is_some() {
        let drift = drift_line(summary.conservation_drift);
        return Ok(format!(
            "{} collisions, {reactions} reactions\n{drift}\n",
            summary.events
        ));
    }

    let (volume, freeze_out) = match &summary.freeze_out {
        Some(freeze_out) => {
            let last = scenario.course().space_at(scenario.until);
            (last.volume().round(), freeze_out_lines(freeze_out))
        }
        None => (scenario.volume, String::new()),
    };

    let heading = heading(summary, volume);
    let table = table(&*scenario.physics()?, summary);
    Ok(format!(
        "{heading}, {reactions} reactions\n{table}{freeze_out}"
    ))
}

fn freeze_out_lines(freeze_out: &FreezeOut) -> String {
    let line = |name: &str, point: FreezingPoint| match (point.time, point.temperature) {
        (Some(time), Some(temperature)) => {
            format!(
                "{name} freeze-out: at {time} fm/c and {} MeV\n",
                temperature.scaled(MEV_PER_GEV)
            )
        }
        (Some(time), None) => format!("{name} freeze-out: at {time} fm/c\n"),
        (None, _) => format!("{name} freeze-out: none within this run\n"),
    };
    line("chemical", freeze_out.chemical) + &line("kinetic", freeze_out.kinetic)
}

/// Says what was read from a file, what was measured, and what the verdict is.
pub fn of_analysis(report: &Report) -> String {
    let description = &report.measured_file.description;
    let mut text = format!("{}: {}\n", description.name, description.contents());

    for note in &description.notes {
        text += &format!("note: {note}\n");
    }

    if let Some(thermal) = &report.thermal {
        if let Some(volume) = description.volume {
            text += &format!("{}\n", heading(&report.summary, volume));
        }
        text += &table(&report.measured_file.physics, &report.summary);
        text += &finding_line("thermal equilibrium", &thermal.finding);
    }
    if let Some(chemical) = &report.chemical {
        text += &finding_line("chemical equilibrium", &chemical.finding);
    }
    if let Some(balance) = &report.balance {
        text += &finding_line("detailed balance", balance);
    }
    text
}

fn finding_line(question: &str, finding: &Finding) -> String {
    format!(
        "{question}: {} ({})\n",
        finding.status.word(),
        finding.reason
    )
}

/// The boxes and what they hold, without a line ending. `volume` is in fm³.
fn heading(summary: &Summary, volume: f64) -> String {
    let boxes = if summary.events == 1 { "box" } else { "boxes" };

    format!(
        "{} {boxes} of {volume} fm³, n_B = {:.4} fm⁻³, ε = {:.4} GeV/fm³",
        summary.events, summary.baryon_density, summary.energy_density
    )
}

/// The averages beside those of the free gas, and the drift.
fn table(physics: &Physics, summary: &Summary) -> String {
    let free_gas = summary.free_gas.as_ref();
    let [from, to] = summary
        .average_window
        .map(|time| (time * 1e6).round() / 1e6);
    let window = match summary.freeze_out {
        Some(_) if from == to => format!("at {to} fm/c"),
        _ => format!("{from} to {to} fm/c"),
    };

    let name = if summary.statistics.is_quantum() {
        "free quantum gas"
    } else {
        "free gas"
    };
    let heading = match free_gas {
        None => String::new(),
        Some(_) if summary.is_free_gas_reachable => name.into(),
        Some(_) => format!("{name} (out of reach)"),
    };

    let mut lines = vec![
        format!("{:22}{window:24}{heading}", ""),
        row(
            "temperature (MeV)",
            summary
                .temperature
                .map(|measured| measured.scaled(MEV_PER_GEV)),
            free_gas.map(|free| format!("{:.1}", MEV_PER_GEV * free.temperature)),
        ),
    ];
    if summary.yields.is_empty() {
        let free =
            |key| free_gas.map(|free| ((free.fugacities[key] * 1e3).round() / 1e3).to_string());
        lines.push(row("pion fugacity", summary.pion_fugacity, free("pi")));

        // Those of a gas that has frozen out reach 10¹³, and tell nothing at a glance.
        let paired = PAIRED.iter().filter(|_| summary.freeze_out.is_none());
        for &Paired { key, symbol, .. } in paired {
            if let Some(fugacity) = summary.fugacities.get(key) {
                lines.push(row(&format!("{symbol} fugacity"), *fugacity, free(key)));
            }
        }
    }

    for id in physics.families().ids() {
        let family = &physics.families()[id];
        if let Some(count) = summary.yields.get(&family.key) {
            lines.push(row(
                &format!("{} per box", family.symbol),
                Some(*count),
                None,
            ));
        }
        let Some(measured) = summary.densities.get(&family.key) else {
            continue;
        };

        let free = free_gas.and_then(|free| free.densities.get(&family.key));
        let free = free.map(|density| format!("{density:.5}"));
        lines.push(row(
            &format!("{} (fm⁻³)", family.symbol),
            Some(*measured),
            free,
        ));
    }

    lines.extend(summary.quantum_effects.map(|it| {
        format!(
            "reactions: {:.1}% blocked; {:.3} times as many as in a classical gas",
            100.0 * it.blocked_share,
            it.reactions_over_classical
        )
    }));
    lines.push(drift_line(summary.conservation_drift));
    if summary
        .temperature
        .is_some_and(|measured| measured.value > MELTING_TEMPERATURE)
    {
        lines.push(
            "Above about 160 MeV, real matter melts into quarks and gluons. \
             The model stays a hadron gas."
                .into(),
        );
    }
    lines.join("\n") + "\n"
}

fn row(name: &str, measured: Option<Estimate>, free: Option<String>) -> String {
    let measured = match measured {
        Some(estimate) => estimate.to_string(),
        None => "too few particles".into(),
    };

    let line = format!("{name:22}{measured:24}{}", free.unwrap_or_default());
    line.trim_end().to_owned()
}

fn drift_line(drift: Drift) -> String {
    format!(
        "drift: energy {:.0e}, momentum {:.0e}, baryon number {}, charge {}, strangeness {}",
        drift.energy, drift.momentum, drift.baryon_number, drift.charge, drift.strangeness
    )
}
