//! The verdict as sentences.

use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::{Finding, Status};

use super::{cell, freeze_out};
use crate::language::{digits, retell, say};

/// One question of the verdict with its answer, in the present language.
pub struct Part {
    pub name: &'static str,
    pub status: Status,
    pub word: String,
    pub reason: String,
    /// What it asks, and how that is measured.
    pub about: String,
}

/// Whether the gas is in equilibrium, or what has frozen while it expands, in a few words.
pub fn headline(snapshot: &Snapshot) -> &'static str {
    headline_with_status(snapshot).1
}

/// Those words, after the status that gives them their colour.
pub fn headline_with_status(snapshot: &Snapshot) -> (Status, &'static str) {
    if snapshot.growth().is_some() {
        return freeze_out::headline(snapshot);
    }
    if snapshot.is_collision() {
        return cell::headline(snapshot);
    }

    let status = snapshot.status();
    let words = match status {
        Status::Yes if snapshot.scenario.is_none() => say!("verdict-thermal-yes"),
        Status::Yes => say!("verdict-yes"),
        Status::No => say!("verdict-no"),
        Status::Steady => say!("verdict-steady"),
        Status::TooFew => say!("verdict-too-few"),
        _ => say!("verdict-measuring"),
    };
    (status, words)
}

/// An expanding box has its two races in the place of the last two.
pub fn parts(snapshot: &Snapshot) -> Vec<Part> {
    if snapshot.is_collision() {
        return cell::parts(snapshot);
    }

    let verdict = snapshot.verdict();
    let span = snapshot.main.averages.span;

    let part = |name, about: &str, finding: Finding, [from, to]: [f64; 2]| {
        let measured = say!(
            "verdict-measured",
            from = digits!("{from:.0}"),
            to = digits!("{to:.0}")
        );

        Part {
            name,
            status: finding.status,
            word: retell(finding.status.word()),
            reason: retell(&finding.reason),
            about: format!("{about} {measured}"),
        }
    };
    let thermal = part(
        say!("verdict-thermal"),
        say!("verdict-thermal-about"),
        verdict.thermal,
        span,
    );

    if snapshot.growth().is_some() {
        let [chemical, kinetic] = freeze_out::parts(snapshot);
        return vec![thermal, chemical, kinetic];
    }

    // A file's reactions are judged once, over a window of their own.
    let of_reactions = snapshot
        .files
        .as_ref()
        .and_then(|files| files.reactions_window);
    vec![
        thermal,
        part(
            say!("verdict-chemical"),
            say!("verdict-chemical-about"),
            verdict.chemical,
            span,
        ),
        part(
            say!("verdict-balance"),
            say!("verdict-balance-about"),
            verdict.balance,
            of_reactions.unwrap_or(span),
        ),
    ]
}

/// A sentence for each part, and one for whatever is switched off.
pub fn findings(snapshot: &Snapshot) -> Vec<String> {
    let sentences = parts(snapshot).into_iter().map(
        |Part {
             name, word, reason, ..
         }| match reason.as_str() {
            "" => say!(
                "sentence",
                words = say!("verdict-answer", part = name, status = word)
            ),
            reason => say!("verdict-line", part = name, status = word, reason = reason),
        },
    );

    let switched = snapshot.switched_off().map(|names| {
        say!(
            "sentence",
            words = say!("verdict-switched-off", reactions = retell(&names))
        )
    });
    sentences.chain(switched).collect()
}
