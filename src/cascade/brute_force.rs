//! The grid's twin: every pair, every periodic image, and the paper's own equations.

use std::f64::consts::PI;

use glam::IVec3;

use super::event::{Event, just_met};
use super::gas::{Gas, Slot};
use super::{Cascade, Reaction};
use crate::kinematics::encounter::by_the_paper;
use crate::kinematics::{FourVector, MILLIBARN};
use crate::reactions::Rules;
use crate::scenario::{Scenario, Simulation};

/// All that `slot` will do before `until`, alone or with the `others`.
fn events_of(
    gas: &Gas,
    rules: &Rules,
    slot: Slot,
    others: impl Iterator<Item = Slot>,
    until: f64,
) -> Vec<Event> {
    let mut events: Vec<Event> = gas.decays_at[slot as usize]
        .map(|time| Event::decay(time, slot))
        .into_iter()
        .collect();
    // Twice the furthest reach, and all that two particles can fly.
    let images = ((5.5 + 2.0 * (until - gas.time)) / gas.side + 0.5) as i32;
    for other in others {
        let slots = [slot.min(other), slot.max(other)];
        let [a, b] = slots.map(|slot| &gas.slots[slot as usize]);
        let nearest = ((a.position(gas.time) - b.position(gas.time)) / gas.side)
            .round()
            .as_ivec3();
        let total = rules
            .cross_section([a.hadron, b.hadron], (a.momentum + b.momentum).mass())
            .total;
        let span = || -images..=images;
        for offset in
            span().flat_map(|x| span().flat_map(move |y| span().map(move |z| IVec3::new(x, y, z))))
        {
            let image = nearest + offset;
            let starts = [
                FourVector::new(a.since, a.origin),
                FourVector::new(b.since, b.origin + image.as_dvec3() * gas.side),
            ];
            let (time, impact_sq) = by_the_paper(starts, [a.momentum, b.momentum]);
            let ahead = time > gas.time.max(a.formed_at).max(b.formed_at);
            if ahead && PI * impact_sq < total * MILLIBARN && !just_met(a, b, image) {
                events.push(Event { time, slots, image });
            }
        }
    }
    events.retain(|event| event.time <= until);
    events
}

/// Runs the cascade to `until` and holds each of its events to the twin's. Returns their number.
fn compare(cascade: &mut Cascade, until: f64) -> usize {
    let rules = cascade.rules().clone();
    let gas = cascade.gas();
    let mut ahead: Vec<Event> = gas
        .occupied()
        .flat_map(|slot| {
            events_of(
                gas,
                &rules,
                slot,
                gas.occupied().filter(|other| *other < slot),
                until,
            )
        })
        .collect();
    for count in 0.. {
        let expected = (0..ahead.len())
            .min_by(|a, b| ahead[*a].order(&ahead[*b]))
            .map(|index| ahead.swap_remove(index));
        let mut reacted = false;
        let found = cascade.step(until, &mut |_: &Reaction| reacted = true);
        assert_eq!(
            found.map(|event| (event.slots, event.image)),
            expected.map(|event| (event.slots, event.image))
        );
        let Some((found, expected)) = found.zip(expected) else {
            return count;
        };
        assert!((found.time - expected.time).abs() < 1e-7);
        let gas = cascade.gas();
        if reacted {
            ahead.retain(|event| !event.slots.iter().any(|slot| found.slots.contains(slot)));
            let is_new = |slot: &Slot| gas.slots[*slot as usize].reaction == gas.reactions;
            for slot in gas.occupied().filter(is_new) {
                let others = gas
                    .occupied()
                    .filter(|other| !is_new(other) || *other < slot);
                ahead.extend(events_of(gas, &rules, slot, others, until));
            }
        } else if found.is_decay() {
            ahead.extend(events_of(
                gas,
                &rules,
                found.slots[0],
                std::iter::empty(),
                until,
            ));
        }
    }
    unreachable!()
}

/// Compares stretches of 2 fm/c that begin at the given times.
fn compare_box(volume: f64, energy_density: f64, starts: impl Iterator<Item = f64>) -> usize {
    let scenario = Scenario {
        volume,
        energy_density,
        ..Scenario::default()
    };
    let mut cascade = Simulation::new(&scenario, 0).unwrap().cascade().clone();
    let mut stretch = |start: f64| {
        cascade.advance_to(start, &mut ());
        compare(&mut cascade, start + 2.0)
    };
    starts.map(&mut stretch).sum()
}

#[test]
fn the_grid_finds_the_same_collisions_at_64_fm3() {
    assert!(compare_box(64.0, 0.938, (0..40).map(|step| f64::from(step) * 2.0)) > 1500);
}

#[test]
fn the_grid_finds_the_same_collisions_at_1000_fm3() {
    assert!(compare_box(1000.0, 0.833, [0.0, 2.0, 4.0, 100.0, 102.0].into_iter()) > 2000);
}

#[test]
fn the_grid_finds_the_same_collisions_in_odd_boxes() {
    // Smaller than the reach; nearly at rest; ultra-relativistic; wider than any neighbourhood.
    assert!(compare_box(13.0, 2.0, (0..8).map(|step| f64::from(step) * 2.0)) > 50);
    assert!(compare_box(500.0, 0.1484, (0..20).map(|step| f64::from(step) * 2.0)) > 50);
    assert!(compare_box(64.0, 12.0, [0.0, 2.0, 4.0, 6.0, 30.0].into_iter()) > 50);
    assert!(compare_box(170.0, 0.833, (0..10).map(|step| f64::from(step) * 9.0)) > 500);
    assert!(compare_box(9000.0, 0.33, [30.0].into_iter()) > 500);
}
