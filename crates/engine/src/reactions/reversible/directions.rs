//! Proposes a production or an absorption, and accepts or refuses it.

use super::generator::{Generator, deflection_slope};
use super::momenta::deflect;
use super::{Absorption, Body, Drawn, Event, Meeting, Neighbourhood, acceptance, choice};
use crate::kinematics::{DVec3, FourVector, Random, cm_momentum, split};
use crate::reactions::Rules;
use crate::reactions::kinds::multi_particle::DirectProduction;

/// The `production` by two partners that have collided. None means that they pass each other
/// untouched.
pub fn produce(
    production: &DirectProduction,
    meeting: &Meeting,
    random: &mut Random,
) -> Option<Event> {
    let Meeting {
        rules,
        bodies: [a, b],
        neighbourhood,
    } = *meeting;
    let pair = meeting.hadrons();

    let total = a.momentum + b.momentum;
    let sqrt_s = total.mass();
    let axis = a
        .momentum
        .into_frame(total, sqrt_s)
        .p
        .normalize_or(DVec3::Z);
    let entrance = rules.entrance(pair, sqrt_s);

    let (generator, drawn, draws) =
        Generator::produce(entrance, production.strange_species, axis, random)?;
    let Drawn {
        hadrons: products,
        momenta: secondaries,
    } = drawn;

    let rest = FourVector::new(sqrt_s, DVec3::ZERO) - secondaries.iter().copied().sum();
    let masses = [products[0].mass, products[1].mass];
    let direction = deflected(rules, axis, [rest.mass(), sqrt_s], masses, random);
    let leaders = split(rest, rest.mass(), masses, direction);

    let momenta = leaders.into_iter().chain(secondaries);
    let mut bodies = products.iter().zip(momenta).map(|(hadron, momentum)| Body {
        hadron: *hadron,
        momentum: momentum.out_of(total, sqrt_s),
    });
    let event = Event {
        pair,
        axis,
        leaders: [bodies.next()?, bodies.next()?],
        secondaries: bodies.collect(),
    };

    let Neighbourhood { volume, mesons } = neighbourhood;
    let ratio = acceptance::hastings_ratio(rules, &event, &generator, mesons, *volume);

    let fewest_fits = generator.draws() as f64 * ratio * random.uniform();
    generator
        .fits_more_than(fewest_fits, draws, random)
        .then_some(event)
}

/// One trial of two leaders that pass each other on their ring.
pub fn absorb(meeting: &Meeting, random: &mut Random) -> Option<Absorption> {
    let Meeting {
        rules,
        bodies: leaders,
        neighbourhood,
    } = *meeting;
    let Neighbourhood { volume, mesons } = neighbourhood;

    let places = choice::pick(&rules.physics, &leaders, neighbourhood, random)?;
    let secondaries: Vec<Body> = places.iter().map(|place| mesons[*place]).collect();

    let origins = choice::origins(rules, &leaders, &secondaries);
    let pair = random.pick(
        origins.len() as f64,
        origins.iter().map(|pair| (*pair, 1.0)),
    )?;

    // The way back through the two frames that production has come through.
    let leading = leaders[0].momentum + leaders[1].momentum;
    let total = leading + secondaries.iter().map(|body| body.momentum).sum();
    let sqrt_s = total.mass();
    let rest = leading.into_frame(total, sqrt_s);
    let first = leaders[0].momentum.into_frame(total, sqrt_s);
    let direction = first.into_frame(rest, rest.mass()).p.try_normalize()?;

    let masses = leaders.map(|leader| leader.hadron.mass);
    let event = Event {
        pair,
        axis: deflected(rules, direction, [rest.mass(), sqrt_s], masses, random),
        leaders,
        secondaries,
    };

    let strange = DirectProduction::reversible(rules, pair)?.strange_species;
    let (generator, draws) = Generator::behind(rules.entrance(pair, sqrt_s), strange, &event);

    let unpicked = (0..mesons.len()).filter(|place| !places.contains(place));
    let bystanders: Vec<Body> = unpicked.map(|place| mesons[place]).collect();
    let ratio = acceptance::hastings_ratio(rules, &event, &generator, &bystanders, *volume);

    // S is at least 1, so most trials fail before the other draws are made.
    let most_fits = generator.draws() as f64 * ratio / random.uniform();
    let is_accepted = most_fits > 1.0 && !generator.fits_more_than(most_fits, draws, random);

    is_accepted.then_some(Absorption {
        process: rules.physics.absorption,
        event,
        taken: places,
    })
}

/// For two leaders with these `masses`, which keep so much of the event's √s in their own frame.
fn deflected(
    rules: &Rules,
    axis: DVec3,
    [kept, sqrt_s]: [f64; 2],
    masses: [f64; 2],
    random: &mut Random,
) -> DVec3 {
    let momentum = cm_momentum(kept, masses[0], masses[1]);
    let slope = deflection_slope(&rules.physics, kept / sqrt_s);

    deflect(axis, momentum, slope, random)
}
