//! Particles that are born at their own times.

use std::fmt::Write;

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::error::Result;
use hadronbox_engine::kinematics::{FourVector, Random, boltzmann};

use super::totals;
use crate::collisions::{Afterburner, BirthReader, Counted, Event, InputNotes, Spectra, Watcher};
use crate::formats::lists::ListReader;
use crate::scenario::Scenario;

const HEADER: &str = "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n";

/// All events of a file with these `rows`, under a scenario with these `keys`.
fn burn(rows: &str, keys: &str, watcher: &mut dyn Watcher) -> Result<(Vec<Event>, InputNotes)> {
    let scenario = Scenario::of_afterburner().with_keys(keys)?;
    let afterburner = Afterburner::new(&scenario)?;

    let file = ListReader::of_bytes("born.oscar", format!("{HEADER}{rows}").into_bytes())?;
    let mut reader = BirthReader::new(&scenario.physics()?, file);

    let mut events = Vec::new();
    while let Some(births) = reader.next_event()? {
        events.push(afterburner.event(events.len() as u32, &births, watcher)?);
    }
    Ok((events, reader.notes()?))
}

/// Events of a ball that flows outwards, with births from `start` to 4 fm/c later. Each has 200 π⁺, 200 π⁻,
/// 40 p and 20 Δ⁺⁺. The times are multiples of 1/64, which a shift does not round.
fn fireballs(events: u32, start: f64) -> String {
    let mut random = Random::new(12, 0);
    let mut rows = String::new();

    for event in 0..events {
        for (count, code, charge, mass) in [
            (200, 211, 1, 0.138),
            (200, -211, -1, 0.138),
            (40, 2212, 1, 0.938),
            (20, 2224, 2, 1.232),
        ] {
            for _ in 0..count {
                let place = random.direction() * random.uniform().cbrt();
                let thermal =
                    FourVector::on_shell(mass, boltzmann::sample(mass, 0.15, &mut random));
                let moving = thermal.out_of(FourVector::on_shell(1.0, 0.6 * place), 1.0);

                let time = start + random.index(256) as f64 / 64.0;
                let ([x, y, z], [px, py, pz]) = ((6.0 * place).to_array(), moving.p.to_array());
                writeln!(
                    rows,
                    "{time} {x} {y} {z} {mass} {} {px} {py} {pz} {code} 0 {charge}",
                    moving.e
                )
                .unwrap();
            }
        }
        writeln!(rows, "# event {event} end 0 impact 2.5").unwrap();
    }
    rows
}

#[test]
fn without_collisions_it_gives_its_decayed_input() {
    let rows = fireballs(1, 10.0);
    let listed: Vec<Vec<f64>> = rows
        .lines()
        .take(460)
        .map(|row| row.split(' ').map(|it| it.parse().unwrap()).collect())
        .collect();

    let (events, notes) = burn(&rows, "off = ['all']", &mut ()).unwrap();
    let event = &events[0];
    assert!(
        event.reactions == 0 && event.impact_parameter == Some(2.5) && notes.warnings.is_empty()
    );

    for row in &listed {
        let descendants = event
            .particles
            .iter()
            .filter(|it| it.last_position == row[1..4] && it.last_time == row[0]);
        let codes: Vec<i32> = descendants.clone().map(|it| it.pdg).collect();
        let sum: FourVector = descendants
            .map(|it| FourVector::new(it.energy, it.momentum.into()))
            .sum();

        assert_eq!(
            codes,
            if row[9] == 2224.0 {
                vec![2212, 211]
            } else {
                vec![row[9] as i32]
            }
        );
        assert!(
            [sum.e, sum.p.x, sum.p.y, sum.p.z]
                .iter()
                .zip(&row[5..9])
                .all(|(a, b)| (a - b).abs() < 1e-12)
        );
    }
    assert_eq!(event.particles.len(), 480);
}

#[test]
fn the_pions_push_the_protons_and_all_is_conserved() {
    let rows = fireballs(20, 10.0);
    let [free, pushed] = ["off = ['all']", ""].map(|keys| burn(&rows, keys, &mut ()).unwrap().0);

    for (free, pushed) in free.iter().zip(&pushed) {
        let ((before, charges), after) = (totals(free), totals(pushed));
        assert!(
            charges == after.1
                && (before - after.0).e.abs() < 1e-9
                && (before - after.0).p.length() < 1e-9
        );
    }

    let [free, pushed] = [free, pushed].map(|events| {
        let mut spectra = Spectra::default();
        events.iter().for_each(|event| spectra.add(event));
        spectra.of(Counted::Proton).mean_pt.unwrap()
    });
    let rise = pushed.minus(free);
    println!("rise: {rise}");
    assert!(rise.value > 3.0 * rise.error, "{rise}");
}

#[test]
fn a_shift_of_all_times_changes_only_the_times() {
    let (early, _) = burn(&fireballs(2, -50.0), "", &mut ()).unwrap();
    let (late, _) = burn(&fireballs(2, 4000.0), "", &mut ()).unwrap();

    for (early, late) in early.iter().zip(&late) {
        assert!(early.reactions > 500 && early.reactions == late.reactions);

        for (a, b) in early.particles.iter().zip(&late.particles) {
            assert!(a.momentum == b.momentum && (b.last_time - a.last_time - 4050.0).abs() < 1e-9);
        }
    }
}

/// The number of particles at each output time.
struct Counts(Vec<usize>);

impl Watcher for Counts {
    fn wants_lists(&self) -> bool {
        true
    }

    fn list(&mut self, gas: &Gas) {
        self.0.push(gas.count());
    }
}

/// The pion passes the proton's place 11 fm/c after its own birth.
#[test]
fn a_particle_is_nowhere_before_its_birth() {
    let pair = |birth| {
        format!("1000 -10 0.1 0 0.138 0 0.3 0 0 211 0 1\n{birth} 0 0 0 0.938 0 0 0 0 2212 1 1\n")
    };

    let (met, _) = burn(&pair(1010), "", &mut ()).unwrap();
    assert!(
        met[0].reactions > 0
            && met[0]
                .particles
                .iter()
                .all(|it| it.last_time > 1011.0 && it.last_reaction != "none")
    );

    let mut counts = Counts(Vec::new());
    let (missed, _) = burn(&pair(1012), "", &mut counts).unwrap();
    assert_eq!(
        (missed[0].reactions, &counts.0[..5]),
        (0, &[1, 1, 1, 2, 2][..])
    );
}

#[test]
fn an_event_goes_on_until_its_last_collision() {
    let rows = "0 -3000 0.1 0 0.138 0 0.3 0 0 211 0 1\n0 0 0 0 0.938 0 0 0 0 2212 1 1\n";
    let (events, _) = burn(rows, "", &mut ()).unwrap();

    assert!(events[0].reactions > 0 && (3300.0..6000.0).contains(&events[0].time));
}

#[test]
fn it_counts_all_that_it_changes_and_keeps_empty_events() {
    let rows = "# event 0 out 0\n# event 0 end 0\n# event 1 out 5\n\
        0 0 0 0 1.876 0 0 0 0 1000010020 0 1\n0 9 0 0 0 0 0 0 2 22 1 0\n0 0 9 0 0.496 0 0 0 0 310 2 0\n\
        0 0 0 9 1.2 0 0 0 0 2212 3 1\n0 9 9 9 2.19 0 0 0 0 2128 4 1\n# event 1 end 0\n";
    let (events, notes) = burn(rows, "", &mut ()).unwrap();
    let changes = notes.replacements;

    assert!(events.len() == 2 && events[0].particles.is_empty());
    assert_eq!(
        (
            changes.particles,
            changes.lost_baryon_number,
            changes.lost_charge
        ),
        (5, 2, 1)
    );
    assert_eq!(
        [
            changes.left_out.len(),
            changes.unmixed.len(),
            changes.reweighed.len(),
            changes.replaced.len()
        ],
        [2, 1, 1, 1]
    );

    let listed_energy = 1.876 + 2.0 + 0.496 + 1.2 + 2.19;
    assert!((totals(&events[1]).0.e + changes.lost_energy - listed_energy).abs() < 1e-9);
    assert_eq!(notes.warnings.len(), 3, "{:?}", notes.warnings);
}

#[test]
fn what_cannot_be_meant_is_refused_with_its_line() {
    for (row, words) in [
        ("0 0 0 0 0.938 0 0 0 0 2212 0 0", "has the charge 1"),
        ("0 0 nan 0 0.938 0 0 0 0 2212 0 1", ""),
        ("2e5 0 0 0 0.938 0 0 0 0 2212 0 1", "between the two"),
        ("0 1e7 0 0 0.938 0 0 0 0 2212 0 1", "Check the units"),
        ("0 0 0 0 0.938 0 5000 0 0 2212 0 1", "Check the units"),
    ] {
        let rows = format!("0 5 5 5 0.138 0 0 0 0 111 0 0\n{row}\n");
        let message = burn(&rows, "", &mut ()).unwrap_err().to_string();
        assert!(
            message.contains("line 3") && message.contains(words),
            "{message}"
        );
    }
}
