//! The present state of the gas, in a few sentences.

use std::cmp::Reverse;

use hadronbox_core::live::{LEAST_TEMPERATURE_ERROR, Snapshot};
use hadronbox_core::observables::Estimate;
use hadronbox_core::observables::quantum::QuantumEffects;

use super::verdict::{findings, headline};
use crate::language::{digits, listed, retell, retell_if_ours, say, significant};

use crate::sound::total_rate;

/// So many families are named.
const COMMONEST: usize = 3;
/// Slopes within this fraction of their mean give a rough temperature.
const ROUGHLY: f64 = 0.1;

/// The title, the time, the temperature, the commonest particles and the verdict.
pub fn summary(snapshot: &Snapshot) -> String {
    let time = digits!("{:.1}", snapshot.time);
    let title = (!snapshot.title.is_empty())
        .then(|| say!("sentence", words = retell_if_ours(&snapshot.title)));

    let mut sentences = Vec::from_iter(title);
    sentences.push(if snapshot.playing {
        say!("summary-playing", time = time)
    } else {
        say!("summary-paused", time = time)
    });
    sentences.push(particles(snapshot));

    if let (Some(_), Some(volume)) = (snapshot.growth(), snapshot.volume()) {
        sentences.push(say!("summary-expanding", volume = significant(volume, 3)));
    }

    let rate = total_rate(snapshot);
    if rate > 0.0 {
        sentences.push(say!("summary-rate", rate = significant(rate, 2)));
    }

    sentences.extend(crowding(snapshot));

    if snapshot.is_collision() {
        sentences.extend(super::cell::sentences(snapshot));
    } else {
        sentences.push(temperature(snapshot));
    }
    sentences.push(say!("sentence", words = headline(snapshot)));
    sentences.extend(findings(snapshot));

    if let Some(fork) = &snapshot.what_if {
        sentences.push(say!(
            "summary-twin",
            action = retell(&fork.action.label(&snapshot.physics))
        ));
    }
    sentences.join(" ")
}

/// What Fermi's and Bose's statistics do to the reactions. None in a classical gas, or before any were counted.
pub fn crowding(snapshot: &Snapshot) -> Option<String> {
    let rates = snapshot.main.averages.crowding;
    let effects = QuantumEffects::of(rates).filter(|_| snapshot.is_quantum())?;

    let counts = say!(
        "statistics-counts",
        rate = significant(rates.blocked, 3),
        percent = digits!("{:.1}", 100.0 * effects.blocked_share),
        ratio = significant(effects.reactions_over_classical, 3)
    );
    Some(if effects.are_rates_doubtful() {
        format!("{counts} {}", say!("statistics-too-crowded"))
    } else {
        counts
    })
}

/// In GeV, if the gas is thermal or its inverse slopes lie close to their mean. A mean without an error
/// is that of one species whose energy is fixed, and says nothing of its spectrum. A collision has that of its
/// central cell.
pub fn rough_temperature(snapshot: &Snapshot) -> Option<Estimate> {
    if snapshot.is_collision() {
        return snapshot.cell()?.thermal_temperature();
    }
    let mean = snapshot.temperature()?;

    let mut slopes = snapshot.main.latest.slopes.iter().flatten();
    let is_close = |slope: &Estimate| {
        (slope.value - mean.value).abs() < ROUGHLY * mean.value + 2.0 * slope.error
    };
    let is_rough = 1e3 * mean.error >= LEAST_TEMPERATURE_ERROR && slopes.all(is_close);

    (snapshot.is_thermal() || is_rough).then_some(mean)
}

fn temperature(snapshot: &Snapshot) -> String {
    let number = rough_temperature(snapshot).and(snapshot.temperature_text());

    match number.map(|number| digits!("{number}")) {
        Some(number) if snapshot.is_thermal() => say!("summary-temperature", temperature = number),
        Some(number) => say!("summary-rough-temperature", temperature = number),
        None => say!("summary-no-temperature").into(),
    }
}

fn particles(snapshot: &Snapshot) -> String {
    let counts = &snapshot.picture.counts;
    let mut families: Vec<_> = counts
        .iter_enumerated()
        .filter(|(_, count)| **count > 0)
        .collect();
    families.sort_by_key(|(_, count)| Reverse(**count));

    let named = families.iter().take(COMMONEST).map(|(id, count)| {
        format!(
            "{} ({count})",
            retell(&snapshot.physics.families()[*id].symbol)
        )
    });
    say!(
        "summary-particles",
        count = counts.iter().sum::<u32>(),
        species = listed(named)
    )
}
