//! Proposes a production or an absorption, and accepts or refuses it.

use super::acceptance::{self, DRAWS};
use super::content::Content;
use super::momenta::{Spectra, deflect};
use super::{Absorption, Body, Event, Meeting, Neighbourhood, choice};
use crate::hadrons::Hadron;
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

    let products = Content::new(entrance, production.strange_species).draw(random)?;
    let spectra = Spectra::new(&entrance, axis, &products);

    let mut fitting: Vec<_> = (0..DRAWS).filter_map(|_| spectra.draw(random)).collect();
    let fits = fitting.len();
    let secondaries = fitting.pop()?;

    let rest = FourVector::new(sqrt_s, DVec3::ZERO) - secondaries.iter().copied().sum();
    let masses = [products[0].mass, products[1].mass];
    let direction = deflected(rules, axis, rest.mass(), masses, random);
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
    let ratio = acceptance::hastings_ratio(rules, &event, &spectra, mesons, *volume);
    random
        .bernoulli(fits as f64 / (DRAWS as f64 * ratio))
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
        axis: deflected(rules, direction, rest.mass(), masses, random),
        leaders,
        secondaries,
    };

    let products: Vec<Hadron> = event.products().map(|body| body.hadron).collect();
    let spectra = Spectra::new(&rules.entrance(pair, sqrt_s), event.axis, &products);

    let unpicked = (0..mesons.len()).filter(|place| !places.contains(place));
    let bystanders: Vec<Body> = unpicked.map(|place| mesons[place]).collect();
    let ratio = acceptance::hastings_ratio(rules, &event, &spectra, &bystanders, *volume);

    // S is at least 1, so most trials fail before the other draws are made.
    let most_fits = DRAWS as f64 * ratio / random.uniform();
    let count_fits = || 1 + (1..DRAWS).filter_map(|_| spectra.draw(random)).count();
    let fits = (most_fits > 1.0).then(count_fits)?;

    (most_fits > fits as f64).then_some(Absorption {
        process: rules.physics.absorption,
        event,
        taken: places,
    })
}

/// For two leaders with these `masses`, and with this energy in their own frame.
fn deflected(
    rules: &Rules,
    axis: DVec3,
    sqrt_s: f64,
    masses: [f64; 2],
    random: &mut Random,
) -> DVec3 {
    let momentum = cm_momentum(sqrt_s, masses[0], masses[1]);
    let slope = rules.physics.parameters.multi_chain.pion_slope;

    deflect(axis, momentum, slope, random)
}
