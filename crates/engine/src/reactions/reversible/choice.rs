//! Which group two leaders try to absorb, and into which pair.
//!
//! Any choice would be exact, since `acceptance.rs` divides by its probability. This one favours
//! the groups that production makes, so that few events of either direction are refused.

use super::charges::turned_into;
use super::{Body, Event, Neighbourhood};
use crate::hadrons::{Charges, Hadron, StateId};
use crate::kinematics::{FourVector, Random};
use crate::reactions::kinds::multi_particle::DirectProduction;
use crate::reactions::{Physics, Rules, Switches};

/// After the fewest that an event may have, one more secondary is picked with this probability.
const ONE_MORE: f64 = 0.5;

/// The area of the ring on which these two try to absorb, in mb. It is zero unless production can
/// leave them as its leaders.
pub fn trial_cross_section(
    physics: &Physics,
    states: [StateId; 2],
    switches: &mut Switches,
) -> f64 {
    let options = switches.options();
    let mut pairs = predecessors(physics, states[0])
        .flat_map(|a| predecessors(physics, states[1]).map(move |b| [a, b]));

    let can_lead = pairs.any(|pair| DirectProduction::of(physics, pair, options).is_some());
    if can_lead && switches.allows(physics.absorption) {
        physics.parameters.reversible.trial_cross_section * switches.factor(physics.absorption)
    } else {
        0.0
    }
}

/// The states that production can turn into this leader, and that absorption can turn it back into.
fn predecessors(physics: &Physics, leader: StateId) -> impl Iterator<Item = StateId> {
    let hadrons = &physics.hadrons;
    let species = hadrons.states[leader].species;

    let is_nucleon = hadrons.listed_species(species) == hadrons.nucleon;
    let nucleon = match physics.strange_species {
        _ if is_nucleon => Some(species),
        Some(strange) => strange.nucleon_before(hadrons, species),
        None => None,
    };

    let nucleons = nucleon
        .into_iter()
        .flat_map(|id| &hadrons.species[id].states);
    nucleons.copied().chain((!is_nucleon).then_some(leader))
}

/// Whether absorption can give the event's pair back. It cannot if a leader has swapped a quark and was no
/// nucleon before. Such pairs produce only in a collision of nuclei, where there is no equilibrium to keep.
pub fn can_undo(physics: &Physics, event: &Event) -> bool {
    let mut leaders = event.leaders.iter().zip(event.pair);

    leaders.all(|(leader, before)| {
        predecessors(physics, leader.hadron.state).any(|state| state == before.state)
    })
}

/// The pairs that could have produced these leaders and secondaries. Each is as likely to be chosen.
pub fn origins(rules: &Rules, leaders: &[Body; 2], secondaries: &[Body]) -> Vec<[Hadron; 2]> {
    let physics = &*rules.physics;
    let hadrons = &physics.hadrons;

    let group = leaders.iter().chain(secondaries);
    let charges: Charges = group
        .map(|body| hadrons.charges_of(body.hadron.state))
        .sum();

    let before = |leader: Hadron| {
        predecessors(physics, leader.state).map(move |state| turned_into(hadrons, leader, state))
    };
    let pairs =
        before(leaders[0].hadron).flat_map(|a| before(leaders[1].hadron).map(move |b| [a, b]));

    pairs
        .filter(|[a, b]| hadrons.charges_of(a.state) + hadrons.charges_of(b.state) == charges)
        .filter(|pair| DirectProduction::reversible(rules, *pair).is_some())
        .collect()
}

/// How strongly two leaders prefer each meson. In their own frame, and across their own direction,
///
/// ```text
/// w = exp(−B p_T) / E
/// ```
fn weights(physics: &Physics, leaders: &[Body; 2], mesons: &[Body]) -> Vec<f64> {
    let slope = physics.parameters.multi_chain.nucleon_slope;

    let frame = leaders[0].momentum + leaders[1].momentum;
    let mass = frame.mass();
    let direction = leaders[0]
        .momentum
        .into_frame(frame, mass)
        .p
        .normalize_or_zero();

    let weight = |meson: &Body| {
        let FourVector { e, p } = meson.momentum.into_frame(frame, mass);
        libm::exp(-slope * p.cross(direction).length()) / e
    };
    mesons.iter().map(weight).collect()
}

/// Picks some of the mesons, one after another, and gives their places. None if they are too few.
pub fn pick(
    physics: &Physics,
    leaders: &[Body; 2],
    neighbourhood: &Neighbourhood,
    random: &mut Random,
) -> Option<Vec<usize>> {
    let mut number = physics.fewest_secondaries();
    while random.bernoulli(ONE_MORE) {
        number += 1;
    }
    if number > neighbourhood.mesons.len() {
        return None;
    }

    let mut weights = weights(physics, leaders, &neighbourhood.mesons);
    let pick_one = |_| {
        let place = random.pick(weights.iter().sum(), weights.iter().copied().enumerate())?;
        weights[place] = 0.0;
        Some(place)
    };
    (0..number).map(pick_one).collect()
}

/// The probability that the event's leaders pick its secondaries in their order, among the `bystanders`,
/// and then choose its pair. With W_i the weight of all mesons that are left before the i-th pick,
///
/// ```text
/// C = C(n) · Π w_i / W_i · 1 / (number of origins)
/// ```
pub fn probability(rules: &Rules, event: &Event, bystanders: &[Body]) -> f64 {
    let physics = &*rules.physics;
    let further = event.secondaries.len() - physics.fewest_secondaries();
    let mut probability = (1.0 - ONE_MORE) * libm::pow(ONE_MORE, further as f64);

    let mut left: f64 = weights(physics, &event.leaders, bystanders).iter().sum();
    for weight in weights(physics, &event.leaders, &event.secondaries)
        .iter()
        .rev()
    {
        left += weight;
        probability *= weight / left;
    }

    probability / origins(rules, &event.leaders, &event.secondaries).len() as f64
}
