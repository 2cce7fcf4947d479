//! Collision histories in which the test has counted the reactions itself.

use super::*;
use crate::analysis::rates::Rate;
use crate::formats::lists::samples::{HEADER, usual_lines};
use crate::observables::Status;

const DELTA: [i32; 1] = [2224];
const PROTON_AND_PION: [i32; 2] = [2212, 211];

/// A reaction: what goes in, what comes out, and how often in each half of 100 fm/c.
type Channel<'a> = (&'a [i32], &'a [i32], u32);

fn interaction(incoming: &[i32], outgoing: &[i32], time: f64) -> String {
    let row = |&pdg: &i32| Row {
        pdg,
        time,
        mass: 1.0,
        ..Row::default()
    };
    let rows: Vec<Row> = incoming.iter().chain(outgoing).map(row).collect();

    let sizes = format!("in {} out {}", incoming.len(), outgoing.len());
    format!(
        "# interaction {sizes} rho 0 weight 0 partial 0 type 3\n{}",
        usual_lines(&rows)
    )
}

/// One event without lists, which ends with `last`.
fn history(channels: &[Channel], last: &str) -> Report {
    let mut text = HEADER.replace("particle_lists", "full_event_history");

    for &(incoming, outgoing, count) in channels {
        for step in 0..2 * count {
            text += &interaction(
                incoming,
                outgoing,
                50.0 * (f64::from(step) + 0.5) / f64::from(count),
            );
        }
    }
    text += &interaction(&[111, 111], &[111, 111], 100.0);
    report(&format!("{text}{last}# event 0 end\n"))
}

fn rate<'a>(report: &'a Report, name: &str) -> &'a Rate {
    let mut reactions = report
        .measured_file
        .rates
        .as_ref()
        .unwrap()
        .reactions
        .iter();
    reactions.find(|rate| rate.reaction == name).expect(name)
}

#[test]
fn a_balanced_history_gives_its_rates_without_walls_or_forced_decays() {
    let channels = [
        (&DELTA[..], &PROTON_AND_PION[..], 1000),
        (&PROTON_AND_PION, &DELTA, 1030),
        (&[211], &[211], 500),
    ];
    let report = history(
        &channels,
        &interaction(&DELTA, &PROTON_AND_PION, 100.0).repeat(400),
    );

    let decay = rate(&report, "Delta++ ↔ p pi+");
    assert_eq!((decay.forward, decay.backward), (1000, Some(1030)));
    assert!((decay.forward_rate.value - 1000.0 / (1000.0 * 50.0)).abs() < 1e-15);

    assert_eq!(rate(&report, "pi pi ↔ pi pi").backward, None);
    assert_eq!(report.measured_file.description.reactions, 2 * 2030 + 1);
    assert_eq!(report.balance.unwrap().status, Status::Yes);
    assert!(report.thermal.is_none());
}

#[test]
fn what_does_not_balance_is_named_at_the_level_where_it_shows() {
    // Too many of one charge state and too few of another hide in their multiplet.
    let by_charge = [
        (&DELTA[..], &PROTON_AND_PION[..], 600),
        (&PROTON_AND_PION, &DELTA, 300),
        (&[1114], &[2112, -211], 300),
        (&[2112, -211], &[1114], 600),
    ];
    let report = history(&by_charge, "");
    assert_eq!(rate(&report, "Delta ↔ N pi").balances, Status::Yes);
    assert!(
        report
            .balance
            .unwrap()
            .reason
            .contains("Delta++ ↔ p pi+ runs 600 : 300")
    );

    // Each final state is too rare to tell, but all together have no reverse.
    let mesons = [111, 221, 223, 331, 333, 113, 225, 22];
    let states = mesons.map(|meson| [2212, 2212, 111, meson]);
    let by_size: Vec<Channel> = states
        .iter()
        .map(|it| (&[2212, 2212][..], &it[..], 5))
        .collect();

    let finding = history(&by_size, "").balance.unwrap();
    assert_eq!(finding.status, Status::No);
    assert_eq!(finding.reason, "2 ↔ 4 particles runs 40 : 0");
}

#[test]
fn a_reaction_that_breaks_a_charge_is_told() {
    let report = history(&[(&DELTA, &[2212, 111], 1)], "");
    assert!(report.summary.warnings[0].contains("does not conserve"));
}

#[test]
fn a_group_that_runs_one_way_is_named_though_each_of_its_reactions_is_rare() {
    let parents = [12212, 2124, 22212, 32212, 2216, 12216, 32214, 2122].map(|code| [code]);
    let with_reverses = |reverses: u32| {
        let mut channels = vec![
            (&DELTA[..], &PROTON_AND_PION[..], 2000),
            (&PROTON_AND_PION, &DELTA, 2000),
        ];

        for parent in &parents {
            channels.extend([
                (&parent[..], &[2214, 111][..], 6),
                (&[2214, 111], parent, reverses),
            ]);
        }
        history(&channels, "").balance.unwrap()
    };

    assert_eq!(with_reverses(0).reason, "R ↔ R pi runs 48 : 0");
    assert_eq!(with_reverses(5).status, Status::Yes);
}
