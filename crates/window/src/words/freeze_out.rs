//! What has frozen in an expanding box and what has not, in plain words.

use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::Status;
use hadronbox_core::observables::expansion::{Crossing, Fate, Freezing, Race};

use super::verdict::Part;
use crate::language::{digits, listed, retell, say, significant};

/// With the status whose colour and sign suit it.
pub fn headline(snapshot: &Snapshot) -> (Status, &'static str) {
    let [chemical, kinetic] =
        [Freezing::Chemical, Freezing::Kinetic].map(|it| snapshot.fate(it, None));

    match (chemical, kinetic) {
        (_, Fate::Frozen(_) | Fate::Idle) => (Status::Steady, say!("frozen-wholly")),
        (Fate::Frozen(_), _) => (Status::Steady, say!("frozen-chemically")),
        _ => (Status::Measuring, say!("frozen-not-yet")),
    }
}

/// The two races.
pub fn parts(snapshot: &Snapshot) -> [Part; 2] {
    [
        (
            Freezing::Chemical,
            say!("frozen-yields"),
            say!("about-chemical"),
        ),
        (
            Freezing::Kinetic,
            say!("frozen-collisions"),
            say!("about-kinetic"),
        ),
    ]
    .map(|(kind, name, about)| {
        let epochs = snapshot.epochs();
        let race = Race::new(&epochs, kind, None);

        // The families that stand otherwise than the gas as a whole.
        let families = snapshot.physics.families();
        let others = |is_other: fn(Fate) -> bool| {
            let ids = families
                .in_table()
                .filter(|id| is_other(Race::new(&epochs, kind, Some(*id)).fate()));
            Some(listed(ids.map(|id| retell(&families[id].symbol))))
                .filter(|names| !names.is_empty())
        };

        let (status, word, reason) = match race.fate() {
            Fate::Unknown => (
                Status::Measuring,
                retell(Status::Measuring.word()),
                String::new(),
            ),
            Fate::Idle => (
                Status::Steady,
                say!("frozen").into(),
                say!("frozen-idle").into(),
            ),
            Fate::KeepsUp => {
                let ratio = significant(race.latest_ratio().unwrap_or_default().value, 2);
                let reason = match others(|it| matches!(it, Fate::Frozen(_))) {
                    Some(names) => say!("frozen-ratio-but", ratio = ratio, species = names),
                    None => say!("frozen-ratio", ratio = ratio),
                };
                (Status::Yes, say!("frozen-keeps-up").into(), reason)
            }
            Fate::Frozen(crossing) => {
                let reason = match others(|it| it == Fate::KeepsUp) {
                    Some(names) => say!("frozen-but", since = since(crossing), species = names),
                    None => since(crossing),
                };
                (Status::Steady, say!("frozen").into(), reason)
            }
        };

        Part {
            name,
            status,
            word,
            reason,
            about: about.into(),
        }
    })
}

fn since(crossing: Crossing) -> String {
    match crossing.temperature {
        _ if crossing.is_at_start => say!("frozen-from-start").into(),
        Some(temperature) => say!(
            "frozen-since-at",
            time = digits!("{}", crossing.time),
            temperature = digits!("{}", temperature.scaled(1e3))
        ),
        None => say!("frozen-since", time = digits!("{}", crossing.time)),
    }
}
