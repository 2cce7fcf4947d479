//! Watches one box, and sums the products of its present with its recent past.

use std::collections::{HashMap, VecDeque};

use hadronbox_engine::cascade::{Gas, Observer, Particle, Reaction};
use hadronbox_engine::kinematics::DVec3;
use hadronbox_engine::reactions::Physics;

use super::{Correlations, LAGS, Products};
use crate::observables::Tally;

/// One sample in this many is a time origin. Its neighbours would add little that is new.
const STRIDE: usize = 4;

/// Follows each baryon that the box has at first, through every change of species. An antibaryon is
/// followed too, and either is dropped when it annihilates.
pub struct Correlator {
    /// What it has gathered so far.
    pub sums: Correlations,
    /// A place in `paths`, by the id of the particle that the baryon is at present.
    places: HashMap<u64, usize>,
    paths: Vec<Path>,
    /// The latest first.
    past: VecDeque<Moment>,
    samples: usize,
}

/// How far a baryon has come before its present track, in fm. It does not wrap at the walls.
#[derive(Clone, Copy, Default)]
struct Path {
    flown: DVec3,
    /// A reaction starts its products a little way from where the partners were.
    shifted: DVec3,
}

/// The box at one time.
struct Moment {
    /// V times the five shear components of the stress, in GeV.
    stress: [f64; 5],
    /// V times the baryon current.
    current: DVec3,
    /// In the order of the paths; None after an annihilation.
    baryons: Vec<Option<Flight>>,
}

/// One baryon at one time.
#[derive(Clone, Copy)]
struct Flight {
    velocity: DVec3,
    /// Its displacement in flight, in fm.
    flown: DVec3,
    /// Its displacement in fm, with the shifts that reactions have given it.
    moved: DVec3,
}

impl Correlator {
    /// [`Self::sample`] must then be called every `step` fm/c.
    pub fn new(physics: &Physics, gas: &Gas, step: f64) -> Self {
        let baryons = gas
            .particles()
            .filter(|particle| baryon_number(physics, particle) != 0);
        let places: HashMap<u64, usize> = baryons.map(|particle| particle.id).zip(0..).collect();

        let lags = vec![Products::default(); LAGS];
        Self {
            sums: Correlations {
                step,
                lags,
                ..Correlations::default()
            },
            paths: vec![Path::default(); places.len()],
            places,
            past: VecDeque::new(),
            samples: 0,
        }
    }

    /// Records the box as it is. Nothing is summed until there is a past for every lag.
    pub fn sample(&mut self, physics: &Physics, gas: &Gas) {
        self.past.push_front(self.moment(physics, gas));
        self.past.truncate(LAGS);
        self.samples += 1;

        if self.past.len() == LAGS && self.samples.is_multiple_of(STRIDE) {
            self.correlate(physics, gas);
        }
    }

    fn moment(&self, physics: &Physics, gas: &Gas) -> Moment {
        let baryons = vec![None; self.paths.len()];
        let mut moment = Moment {
            stress: [0.0; 5],
            current: DVec3::ZERO,
            baryons,
        };

        for particle in gas.particles() {
            for (sum, term) in moment.stress.iter_mut().zip(shear(particle)) {
                *sum += term;
            }

            let baryon_number = baryon_number(physics, particle);
            if baryon_number == 0 {
                continue;
            }

            let velocity = particle.velocity;
            moment.current += f64::from(baryon_number) * velocity;

            if let Some(&place) = self.places.get(&particle.id) {
                let path = self.paths[place];
                let flown = path.flown + velocity * (gas.time - particle.since);
                moment.baryons[place] = Some(Flight {
                    velocity,
                    flown,
                    moved: flown + path.shifted,
                });
            }
        }
        moment
    }

    /// Takes the latest moment as a time origin.
    fn correlate(&mut self, physics: &Physics, gas: &Gas) {
        let now = &self.past[0];
        let volume = gas.volume();

        // A baryon that is here now was here at every earlier moment.
        let flights = || now.baryons.iter().flatten();
        let share = 1.0 / flights().count().max(1) as f64;

        for (sums, then) in self.sums.lags.iter_mut().zip(&self.past) {
            let stress: f64 = now.stress.iter().zip(then.stress).map(|(a, b)| a * b).sum();
            sums.stress += stress / (5.0 * volume);
            sums.current += now.current.dot(then.current) / (3.0 * volume);

            for pair in now.baryons.iter().zip(&then.baryons) {
                if let (Some(later), Some(earlier)) = pair {
                    sums.velocity += share * later.velocity.dot(earlier.velocity);
                    sums.flown_sq += share * later.flown.distance_squared(earlier.flown);
                    sums.moved_sq += share * later.moved.distance_squared(earlier.moved);
                }
            }
        }

        self.sums.origins += 1.0;
        self.sums.speeds += share
            * flights()
                .map(|flight| flight.velocity.length())
                .sum::<f64>();
        self.sums.tally += &Tally::of(gas, physics);
    }
}

impl Observer for Correlator {
    /// The cascade lists a reaction's baryons in the same order before and after.
    fn observe(&mut self, reaction: &Reaction) {
        let is_baryon = |particle: &&Particle| baryon_number(reaction.physics, particle) != 0;
        let mut successors = reaction.outgoing.iter().filter(is_baryon);

        for before in reaction.incoming.iter().filter(is_baryon) {
            let place = self.places.remove(&before.id);
            let (Some(place), Some(after)) = (place, successors.next()) else {
                continue;
            };

            let path = &mut self.paths[place];
            path.flown += before.velocity * (reaction.time - before.since);
            path.shifted += after.position(reaction.time) - before.position(reaction.time);
            self.places.insert(after.id, place);
        }
    }
}

fn baryon_number(physics: &Physics, particle: &Particle) -> i32 {
    physics.hadrons.charges_of(particle.hadron.state).baryon
}

/// The five traceless parts of pᵢvⱼ, scaled so that each has the variance of p_x v_y if the gas is
/// isotropic. Their mean correlation has less noise than that of one.
fn shear(particle: &Particle) -> [f64; 5] {
    let p = particle.momentum.p;
    let v = particle.velocity;
    let diagonal = p * v;

    [
        p.x * v.y,
        p.y * v.z,
        p.z * v.x,
        0.5 * (diagonal.x - diagonal.y),
        (3.0 * diagonal.z - diagonal.element_sum()) / 12f64.sqrt(),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Simulation;
    use crate::scenario::test_tables::{ANTINUCLEON, scenario_with};

    #[test]
    fn an_antibaryon_carries_its_current_backward() {
        // A proton and an antiproton fly apart, each at 0.6 c.
        let keys = "
            off = ['all']
            start.particles = [
                [2212, 0.938, [1, 1, 1], [0.7035, 0, 0]],
                [-2212, 0.938, [5, 5, 5], [-0.7035, 0, 0]],
            ]";
        let simulation = Simulation::new(&scenario_with(&[ANTINUCLEON], keys), 0).unwrap();

        let correlator = Correlator::new(simulation.physics(), simulation.gas(), 1.0);
        let moment = correlator.moment(simulation.physics(), simulation.gas());

        assert!(moment.current.distance(DVec3::X * 1.2) < 1e-12);
    }
}
