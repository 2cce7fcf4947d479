//! Writes OSCAR2013 particle lists and collision histories. Numbers keep all their digits.

use std::io::{Result, Write};

use hadronbox_engine::cascade::{Gas, Particle, Reaction};
use hadronbox_engine::hadrons::{Hadron, StateId};
use hadronbox_engine::kinematics::{DVec3, FourVector};
use hadronbox_engine::reactions::{Breakdown, Physics, Reverse};

use super::lists::{INTERVENTION, Marks};

/// The header's word for a file with all particles at each output time.
pub const PARTICLE_LISTS: &str = "particle_lists";
/// The header's word for a file with every reaction.
pub const HISTORY: &str = "full_event_history";

/// The kinds of reaction that a collision history tells apart, with SMASH's numbers for them.
#[derive(Clone, Copy)]
enum ProcessType {
    Elastic = 1,
    Formation = 2,
    Inelastic = 3,
    Decay = 5,
    ThreeToTwo = 11,
    /// SMASH has no code for more than five, so it serves for those too.
    FiveToTwo = 12,
    FourToTwo = 14,
    /// A soft, non-diffractive string: the nearest thing to our multi-particle production.
    String = 45,
}

/// Starts a file of this `content`. Readers expect exactly three lines.
pub fn header(out: &mut impl Write, content: &str, marks: &Marks) -> Result<()> {
    writeln!(
        out,
        "#!OSCAR2013 {content} t x y z mass p0 px py pz pdg ID charge"
    )?;
    writeln!(out, "# Units: fm fm fm fm GeV GeV GeV GeV GeV none none e")?;
    writeln!(out, "# {marks}")
}

/// All particles, as the `in` or `out` block of what the format calls an event.
pub fn block(
    out: &mut impl Write,
    event: u64,
    side: &str,
    physics: &Physics,
    gas: &Gas,
) -> Result<()> {
    writeln!(out, "# event {event} ensemble 0 {side} {}", gas.count())?;
    rows(out, physics, gas)
}

/// An intervention in a collision history: all particles go in, and all come out changed.
pub fn intervention(
    out: &mut impl Write,
    physics: &Physics,
    before: &Gas,
    after: &Gas,
) -> Result<()> {
    writeln!(
        out,
        "# interaction in {} out {} rho 0 weight 0 partial 0 type {INTERVENTION}",
        before.count(),
        after.count()
    )?;

    rows(out, physics, before)?;
    rows(out, physics, after)
}

fn rows(out: &mut impl Write, physics: &Physics, gas: &Gas) -> Result<()> {
    for particle in gas.particles() {
        let position = particle.position_in(gas.space, gas.time);
        row(out, physics, particle, gas.time, position)?;
    }
    Ok(())
}

/// Closes an event. A box has no `impact` parameter, in fm, but readers need the whole line.
pub fn end(out: &mut impl Write, event: u64, impact: Option<f64>) -> Result<()> {
    let impact = impact.unwrap_or(0.0);
    writeln!(
        out,
        "# event {event} ensemble 0 end 0 impact {impact:7.3} scattering_projectile_target yes"
    )
}

/// One reaction of a collision history: a heading, and a row for each particle in and out.
pub fn interaction(out: &mut impl Write, reaction: &Reaction) -> Result<()> {
    let [total, partial] = weights(reaction);
    writeln!(
        out,
        "# interaction in {} out {} rho 0 weight {total} partial {partial} type {}",
        reaction.incoming.len(),
        reaction.outgoing.len(),
        process_type(reaction) as u8
    )?;

    for particle in reaction.incoming.iter().chain(reaction.outgoing) {
        // It is not wrapped into the box, so that partners stay side by side.
        let position = particle.position(reaction.time);
        row(out, reaction.physics, particle, reaction.time, position)?;
    }
    Ok(())
}

/// As SMASH defines them: of all that could have happened, and of what did. They are widths in GeV
/// for a decay, and otherwise cross sections in mb.
fn weights(reaction: &Reaction) -> [f64; 2] {
    let incoming: Vec<Hadron> = reaction.incoming.iter().map(|it| it.hadron).collect();
    let products: Vec<StateId> = reaction.outgoing.iter().map(|it| it.hadron.state).collect();
    let momentum: FourVector = reaction.incoming.iter().map(|it| it.momentum).sum();
    let Reaction { rules, process, .. } = *reaction;

    match incoming[..] {
        [parent] => rules.decay_widths(parent, process, &products),
        [a, b] => [
            // The disc on which a pair with factors meets is larger than its cross section.
            if rules.settings().is_scaled() {
                Breakdown::at_masses(rules, [a, b], momentum.mass()).total()
            } else {
                reaction.cross_section
            },
            rules.partial_cross_section([a, b], momentum.mass(), process, &products),
        ],
        _ => [0.0; 2],
    }
}

fn process_type(reaction: &Reaction) -> ProcessType {
    match reaction.physics.group_of(reaction.process.channel).reverse {
        Reverse::Itself => ProcessType::Elastic,
        Reverse::Missing => ProcessType::String,
        Reverse::Production => match reaction.incoming.len() {
            3 => ProcessType::ThreeToTwo,
            4 => ProcessType::FourToTwo,
            _ => ProcessType::FiveToTwo,
        },
        Reverse::Backward if reaction.incoming.len() == 1 => ProcessType::Decay,
        Reverse::Backward if reaction.outgoing.len() == 1 => ProcessType::Formation,
        Reverse::Backward => ProcessType::Inelastic,
    }
}

/// One particle, which is at this `position` at this `time`.
pub fn row(
    out: &mut impl Write,
    physics: &Physics,
    particle: &Particle,
    time: f64,
    position: DVec3,
) -> Result<()> {
    let state = &physics.hadrons.states[particle.hadron.state];
    let momentum = particle.momentum.p;

    write!(out, "{time} {} {} {} ", position.x, position.y, position.z)?;
    write!(out, "{} {} ", particle.hadron.mass, particle.momentum.e)?;
    write!(out, "{} {} {} ", momentum.x, momentum.y, momentum.z)?;
    writeln!(
        out,
        "{} {} {}",
        state.pdg, particle.id, state.charges.electric
    )
}
