//! The verdict as sentences.

use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::Status;

use crate::language::{retell, say};

/// Whether the gas is in equilibrium, in a few words.
pub fn headline(snapshot: &Snapshot) -> &'static str {
    match snapshot.status() {
        Status::Yes if snapshot.scenario.is_none() => say!("verdict-thermal-yes"),
        Status::Yes => say!("verdict-yes"),
        Status::No => say!("verdict-no"),
        Status::Steady => say!("verdict-steady"),
        Status::TooFew => say!("verdict-too-few"),
        _ => say!("verdict-measuring"),
    }
}

/// A sentence for each of the three parts, and one for whatever is switched off.
pub fn findings(snapshot: &Snapshot) -> Vec<String> {
    let verdict = snapshot.verdict();
    let parts = [
        (say!("verdict-thermal"), verdict.thermal),
        (say!("verdict-chemical"), verdict.chemical),
        (say!("verdict-balance"), verdict.balance),
    ];

    let sentences = parts.map(|(part, finding)| {
        let status = retell(finding.status.word());
        match finding.reason.as_str() {
            "" => say!(
                "sentence",
                words = say!("verdict-answer", part = part, status = status)
            ),
            reason => say!(
                "verdict-line",
                part = part,
                status = status,
                reason = retell(reason)
            ),
        }
    });

    let switched = snapshot.switched_off().map(|names| {
        say!(
            "sentence",
            words = say!("verdict-switched-off", reactions = retell(&names))
        )
    });
    sentences.into_iter().chain(switched).collect()
}
