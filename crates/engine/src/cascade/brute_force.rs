//! Tests the pair search against a twin that has no filter, no slices and no queue.
//!
//! The twin tries every pair in every periodic image, with the paper's own equations for the
//! closest approach. It must find the same attempts as the cascade, in the same order.

use std::f64::consts::PI;
use std::sync::Arc;

use glam::{DVec3, IVec3};

use super::attempt::{Attempt, Partners};
use super::criterion::have_just_met;
use super::gas::{Gas, Slot};
use super::reactor::Reactor;
use super::test_boxes;
use super::{Cascade, Kick, Observer, Particle, Reaction};
use crate::hadrons::{Charges, HadronTable, TableFile};
use crate::kinematics::encounter::by_the_paper;
use crate::kinematics::{FourVector, MILLIBARN};
use crate::reactions::{Breakdown, MAX_CROSS_SECTION, Model, Physics, Rules};

/// The twin follows a box for so long at a time, in fm/c. The images to try grow with its cube.
const STRETCH: f64 = 2.0;

/// All attempts that lie ahead in one stretch, in no order.
struct BruteForce {
    rules: Rules,
    until: f64,
    ahead: Vec<Attempt>,
}

/// A four-momentum that points along the track. That of a frozen nucleon does not.
fn along_track(particle: &Particle) -> FourVector {
    if particle.is_frozen() {
        FourVector::new(1.0, particle.velocity)
    } else {
        particle.momentum
    }
}

impl BruteForce {
    fn new(cascade: &Cascade, until: f64) -> Self {
        let mut twin = Self {
            rules: cascade.rules().clone(),
            until,
            ahead: Vec::new(),
        };
        twin.add_attempts(cascade.gas(), |_| true);
        twin
    }

    fn take_earliest(&mut self) -> Option<Attempt> {
        let earliest =
            (0..self.ahead.len()).min_by(|a, b| self.ahead[*a].order(&self.ahead[*b]))?;
        Some(self.ahead.swap_remove(earliest))
    }

    /// Brings the list up to date after a reaction, which has taken the particles from `before` that
    /// the gas no longer holds.
    fn follow_reaction(&mut self, before: &Gas, gas: &Gas) {
        let has_changed = |slot: Slot| {
            let held = |gas: &Gas| {
                let is_occupied = gas.decays_at.get(slot as usize)?.is_some();
                is_occupied.then(|| gas.slots[slot as usize])
            };
            held(before) != held(gas)
        };

        self.ahead
            .retain(|attempt| !attempt.partners.slots().iter().copied().any(has_changed));
        self.add_attempts(gas, has_changed);
    }

    /// Adds every attempt that has a new particle in it.
    fn add_attempts(&mut self, gas: &Gas, is_new: impl Fn(Slot) -> bool) {
        for slot in gas.occupied().filter(|slot| is_new(*slot)) {
            self.add_decay(gas, slot);

            // A pair of two new particles is taken once.
            for other in gas
                .occupied()
                .filter(|other| !is_new(*other) || *other < slot)
            {
                self.add_collisions(gas, [slot.min(other), slot.max(other)]);
            }
        }
    }

    fn add_decay(&mut self, gas: &Gas, slot: Slot) {
        if let Some(time) = gas.decays_at[slot as usize]
            && time <= self.until
        {
            self.ahead.push(Attempt::decay(time, slot));
        }
    }

    fn add_collisions(&mut self, gas: &Gas, slots: [Slot; 2]) {
        let [a, b] = slots.map(|slot| &gas.slots[slot as usize]);
        let sqrt_s = (a.momentum + b.momentum).mass();
        let area = self.rules.cross_section([a.hadron, b.hadron], sqrt_s).total * MILLIBARN;
        let ring = self.rules.trial_cross_section([a.hadron, b.hadron]) * MILLIBARN;
        let firsts = [a, b].map(|it| super::forming::collides_from(gas, &self.rules.physics, it));
        let after = gas.time.max(firsts[0]).max(firsts[1]);

        for image in self.images(gas, [a, b], area) {
            let origin_of_image = b.origin + gas.space.shift(image);
            let starts = [
                FourVector::new(a.since, a.origin),
                FourVector::new(b.since, origin_of_image),
            ];
            let approach = by_the_paper(starts, [a, b].map(along_track));

            let time = approach.delay;
            let is_in_stretch = time > after && time <= self.until;
            let passed = PI * approach.impact_sq;

            let shares = slots.map(|slot| super::forming::share(gas, slot, time));
            let share = shares[0] * shares[1];
            let outermost = if share < 1.0 {
                share * area
            } else {
                area + ring
            };

            if is_in_stretch && passed < outermost && !have_just_met(a, b, image) {
                let partners = if passed < area {
                    Partners::Collision { slots, image }
                } else {
                    Partners::Leaders { slots, image }
                };
                self.ahead.push(Attempt { time, partners });
            }
        }
    }

    /// The images of `b` that lie within all that the two can fly, plus the largest impact
    /// parameter. That one is doubled, so as not to rest on the bound that the search relies on.
    fn images(
        &self,
        gas: &Gas,
        [a, b]: [&Particle; 2],
        area: f64,
    ) -> impl Iterator<Item = IVec3> + use<> {
        let largest_impact = (area.max(MAX_CROSS_SECTION * MILLIBARN) / PI).sqrt();
        let distance = 2.0 * largest_impact + 2.0 * (self.until - gas.time);
        let each_side = gas.space.nearest_image(DVec3::splat(distance));

        let separation = a.position(gas.time) - b.position(gas.time);
        let corner = gas.space.nearest_image(separation) - each_side;
        let widths = 2 * each_side + 1;

        (0..widths.element_product()).map(move |index| {
            corner + IVec3::new(index, index / widths.x, index / widths.x / widths.y) % widths
        })
    }
}

/// Runs the cascade for one stretch, and holds each of its attempts to the twin's. Returns their
/// number.
fn compare_stretch(cascade: &mut Cascade, observer: &mut dyn Observer) -> usize {
    compare_until(cascade, cascade.gas().time + STRETCH, observer)
}

fn compare_until(cascade: &mut Cascade, until: f64, observer: &mut dyn Observer) -> usize {
    let mut twin = BruteForce::new(cascade, until);
    let mut count = 0;

    while let Some(expected) = twin.take_earliest() {
        let before = cascade.gas().clone();
        let found = cascade.step(until, observer);
        assert_eq!(
            found.map(|attempt| attempt.partners),
            Some(expected.partners)
        );
        assert!(found.is_some_and(|attempt| (attempt.time - expected.time).abs() < 1e-7));
        count += 1;

        let gas = cascade.gas();
        if gas.reactions > before.reactions {
            twin.follow_reaction(&before, gas);
        } else if let Partners::Decay(slot) = expected.partners {
            twin.add_decay(gas, slot);
        }
    }

    let surplus = cascade.step(until, observer);
    assert!(surplus.is_none(), "the twin does not have {surplus:?}");
    count
}

/// Compares the stretches of a box that begin at the given times. Returns the number of attempts,
/// so that a test can make sure that there were enough.
fn compare_box(volume: f64, energy_density: f64, starts: impl IntoIterator<Item = f64>) -> usize {
    compare_stretches(test_boxes::of_nucleons(volume, energy_density), starts)
}

fn compare_stretches(mut cascade: Cascade, starts: impl IntoIterator<Item = f64>) -> usize {
    let mut count = 0;
    for start in starts {
        cascade.advance_to(start, &mut ());
        count += compare_stretch(&mut cascade, &mut ());
    }
    count
}

fn every(interval: f64, count: u32) -> impl Iterator<Item = f64> {
    (0..count).map(move |step| f64::from(step) * interval)
}

#[test]
fn the_search_misses_nothing_at_64_fm3() {
    assert!(compare_box(64.0, 0.938, every(STRETCH, 40)) > 1500);
}

/// These boxes are less than the reach, one cell, and many cells. In fm³.
const ABSORBING_VOLUMES: [f64; 3] = [13.0, 300.0, 9000.0];

#[test]
fn the_search_misses_no_pair_on_its_ring() {
    for volume in &ABSORBING_VOLUMES[..2] {
        assert!(compare_stretches(test_boxes::absorbing(*volume), every(STRETCH, 8)) > 50);
    }
}

#[test]
fn the_search_misses_no_pair_on_an_enlarged_disc() {
    let mut cascade = test_boxes::absorbing(300.0);
    let mut settings = cascade.rules().settings().clone();
    settings.options.statistics = crate::reactions::Statistics::Quantum;
    cascade.set_rules(Rules::new(Model::UrasimaA.physics(), &settings));

    assert!(compare_stretches(cascade, every(STRETCH, 8)) > 1000);
}

#[test]
fn the_grid_finds_the_neighbours_that_a_look_at_all_particles_finds() {
    for volume in ABSORBING_VOLUMES {
        let mut cascade = test_boxes::absorbing(volume);
        let mut twin = cascade.gas().clone();
        let mut reactor = Reactor::default();

        while let Some(attempt) = cascade.step(20_000.0 / volume, &mut ()) {
            reactor.perform(&mut twin, cascade.rules(), None, &attempt, &mut ());
        }

        assert!(twin.counts[cascade.rules().physics.absorption.channel].forward > 50);
        assert!(twin == *cascade.gas());
    }
}

#[test]
fn the_search_misses_nothing_in_the_default_box() {
    assert!(compare_box(1000.0, 0.833, [0.0, 2.0, 4.0, 100.0, 102.0]) > 2000);
}

#[test]
fn the_search_misses_nothing_in_a_box_smaller_than_the_reach() {
    assert!(compare_box(13.0, 2.0, every(STRETCH, 8)) > 50);
}

#[test]
fn the_search_misses_nothing_in_a_box_of_about_twice_the_reach() {
    assert!(compare_box(170.0, 0.833, every(9.0, 10)) > 500);
}

#[test]
fn the_search_misses_nothing_in_a_gas_that_is_nearly_at_rest() {
    assert!(compare_box(500.0, 0.1484, every(STRETCH, 20)) > 50);
}

#[test]
fn the_search_misses_nothing_in_an_ultra_relativistic_gas() {
    assert!(compare_box(64.0, 12.0, [0.0, 2.0, 4.0, 6.0, 30.0]) > 50);
}

#[test]
fn the_search_misses_nothing_in_a_box_of_many_cells() {
    assert!(compare_box(9000.0, 0.33, [30.0]) > 500);
}

/// From the contracted nuclei, through the fireball, to the last decays in a thin cloud.
#[test]
fn the_search_misses_nothing_in_a_collision_of_nuclei() {
    for (model, rapidity) in [
        (Model::UrasimaB, 1.53),
        (Model::Full, 2.2),
        (Model::Full2, 2.2),
    ] {
        let cascade = test_boxes::lead_on_lead(model, rapidity);
        let starts = [0.0, 2.0, 4.0, 10.0, 20.0, 40.0, 100.0];

        assert!(compare_stretches(cascade, starts) > 2000);
    }
}

/// A frozen nucleon's velocity is not p/E. The slow beam makes the two differ most.
#[test]
fn the_search_misses_nothing_among_frozen_nucleons() {
    for rapidity in [0.74, 2.2] {
        let cascade = test_boxes::lead_nuclei(Model::Full, rapidity, true);
        assert!(cascade.gas().is_sound(&cascade.rules().physics));

        assert!(compare_stretches(cascade, [0.0, 2.0, 4.0, 8.0, 12.0, 40.0]) > 300);
    }
}

/// Open space has no images, so the twin can follow the last stage in one stretch.
#[test]
fn the_search_misses_nothing_in_a_thin_cloud() {
    let mut cascade = test_boxes::lead_on_lead(Model::Full2, 2.2);
    cascade.advance_to(30.0, &mut ());
    assert!(compare_until(&mut cascade, 1e4, &mut ()) > 200);

    // So few particles never get a grid.
    let mut attempts = 0;
    for count in 30..60 {
        let mut cascade = test_boxes::clouds(&[(DVec3::splat(300.0), 4.0, count)]);
        attempts += compare_until(&mut cascade, 1e3, &mut ());
    }
    assert!(attempts > 300, "{attempts}");
}

/// The dense clouds set a short period, onto which the others are folded many times over.
#[test]
fn the_search_misses_nothing_in_clouds_that_span_1000_fm() {
    let cascade = test_boxes::clouds(&[
        (DVec3::ZERO, 9.0, 500),
        (DVec3::new(1000.0, -400.0, 70.0), 12.0, 400),
        (DVec3::splat(-60.0), 40.0, 400),
        (DVec3::splat(-500.0), 1000.0, 400),
    ]);

    assert!(compare_stretches(cascade, [0.0, 2.0, 4.0, 8.0, 30.0]) > 500);
}

#[test]
fn the_folded_grid_finds_the_neighbours_that_a_look_at_all_particles_finds() {
    let mut cascade = test_boxes::lead_on_lead(Model::Full, 1.53);
    let mut twin = cascade.gas().clone();
    let mut reactor = Reactor::default();

    while let Some(attempt) = cascade.step(15.0, &mut ()) {
        reactor.perform(&mut twin, cascade.rules(), None, &attempt, &mut ());
    }

    assert!(twin.counts[cascade.rules().physics.absorption.channel].forward > 10);
    assert!(twin == *cascade.gas());
}

/// Open space begins empty, and fills up. A birth mostly enters the running search.
#[test]
fn the_search_misses_no_particle_that_is_born_later() {
    let unborn = test_boxes::clouds(&[(DVec3::ZERO, 8.0, 600)]);
    let mut cascade = test_boxes::clouds(&[]);
    let mut count = 0;

    for (index, particle) in (0..).zip(unborn.gas().particles()) {
        let since = 0.01 * f64::from(index);
        let born = Particle::new(particle.hadron, particle.momentum.p, particle.origin, since);

        cascade.advance_to(since, &mut ());
        cascade.kick(Kick::Birth(Box::new(born)));
        if index % 50 == 0 {
            count += compare_stretch(&mut cascade.clone(), &mut ());
        }
    }
    assert!(count > 300, "{count}");
}

/// A needle, a slab, and a box of many cells. Some edges are shorter than the reach.
#[test]
fn the_search_misses_nothing_between_unequal_edges() {
    for edges in [[3.0, 4.0, 90.0], [40.0, 2.5, 30.0], [17.0, 45.0, 12.0]] {
        let cascade = test_boxes::in_cuboid(edges.into(), 0.4);
        assert!(compare_stretches(cascade, [10.0]) > 100, "{edges:?}");
    }
}

#[test]
fn the_search_misses_nothing_in_the_whole_hadron_gas() {
    let cascade = test_boxes::of_many_states(Rules::all_on(Model::Full.physics()), 400.0, 5);
    assert!(compare_stretches(cascade, every(STRETCH, 20)) > 4000);
}

/// The gas is made of the narrow resonances, so many of its pairs lie on their peaks.
#[test]
fn the_search_misses_no_pair_on_a_wide_disc() {
    for (edge, each) in [(5.0, 12), (12.0, 60), (40.0, 600)] {
        let mut cascade = test_boxes::of_narrow_resonances(edge, each);
        let mut beyond_the_cap = 0;
        let mut count = |it: &Reaction| {
            beyond_the_cap += usize::from(it.cross_section > 2.0 * MAX_CROSS_SECTION);
        };

        for start in every(
            if edge < 20.0 { 4.0 } else { 15.0 },
            if edge < 20.0 { 30 } else { 3 },
        ) {
            cascade.advance_to(start, &mut ());
            compare_stretch(&mut cascade, &mut count);
        }
        assert!(beyond_the_cap > 3, "{edge}: {beyond_the_cap}");
    }
}

/// A model with over 400 charge states. That is more than 8 bits can number, and its pairs are more
/// than 16 bits can.
///
/// First come made-up stable mesons, five of them lighter than the pion. So the paper's hadrons,
/// which follow, stand far back and all share one class in the distance filter. Last come made-up
/// resonances, each of a pion and one of those mesons.
fn model_with_many_states() -> Arc<Physics> {
    let triplet = |name: &str, number: u32, code: u32, mass: f64| {
        let code = code + 10 * number;
        format!(
            "[[species]]\nname = '{name}({number})'\nmass = {mass}\nisospin = 1.0\n\
             pdg = [-{code}1, {code}0, {code}1]\n"
        )
    };
    let stable_mass = |number: u32| 0.11 + 0.006 * f64::from(number);

    let mut text = String::new();
    for number in 0..90 {
        text += &triplet("stable", number, 800_000, stable_mass(number));
        text += "spin = 0.0\n";
    }
    text += TableFile::TEXT;
    for number in 0..30 {
        text += &triplet("resonance", number, 810_000, stable_mass(number) + 0.45);
        text += "spin = 1.0\nwidth = 0.15\n";
        text +=
            &format!("decays = [{{ to = ['stable({number})', 'pi'], fraction = 1.0, l = 1 }}]\n");
    }

    let hadrons = HadronTable::new(&toml::from_str(&text).unwrap()).unwrap();
    Arc::new(Physics::new(
        Model::UrasimaB,
        hadrons,
        Model::UrasimaB.parameters(),
    ))
}

#[test]
fn a_table_of_over_400_charge_states_works() {
    let physics = model_with_many_states();
    let hadrons = &physics.hadrons;
    let rules = Rules::all_on(&physics);
    assert!(hadrons.states.len() > 400);

    // The twin takes its cross sections from the same rules, so it would not notice a wrong row.
    let at_delta_peak = |rules: &Rules| {
        let pair = ["pi+", "p"].map(|name| rules.physics.hadrons.find_state(name).unwrap());
        Breakdown::new(rules, pair, 1.232).total()
    };
    assert_eq!(
        at_delta_peak(&rules),
        at_delta_peak(&Rules::all_on(Model::UrasimaB.physics()))
    );

    let charges = |particles: &[Particle]| -> Charges {
        particles
            .iter()
            .map(|particle| hadrons.charges_of(particle.hadron.state))
            .sum()
    };
    let mut highest_formed = 0;
    let mut observer = |reaction: &Reaction| {
        assert_eq!(charges(reaction.incoming), charges(reaction.outgoing));
        if let [resonance] = reaction.outgoing {
            highest_formed = highest_formed.max(resonance.hadron.state.index());
        }
    };

    let mut cascade = test_boxes::of_many_states(rules, 1000.0, 1);
    let attempts: usize = (0..4)
        .map(|_| compare_stretch(&mut cascade, &mut observer))
        .sum();
    assert!(attempts > 1000, "{attempts}");
    assert!(highest_formed >= 400, "{highest_formed}");
}
