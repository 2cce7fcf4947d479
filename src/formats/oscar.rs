//! Writes OSCAR2013 particle lists and collision histories. Numbers keep all their digits.

use std::io::{Result, Write};

use crate::cascade::{Gas, Particle, Reaction};
use crate::kinematics::DVec3;
use crate::reactions::{Physics, Reverse};

pub const PARTICLE_LISTS: &str = "particle_lists";
pub const HISTORY: &str = "full_event_history";

/// Readers expect exactly three lines.
pub fn header(out: &mut impl Write, content: &str) -> Result<()> {
    writeln!(
        out,
        "#!OSCAR2013 {content} t x y z mass p0 px py pz pdg ID charge"
    )?;
    writeln!(out, "# Units: fm fm fm fm GeV GeV GeV GeV GeV none none e")?;
    writeln!(out, "# hadronbox-{}", env!("CARGO_PKG_VERSION"))
}

/// All particles, as the `in` or `out` block of an event.
pub fn block(
    out: &mut impl Write,
    event: u64,
    side: &str,
    physics: &Physics,
    gas: &Gas,
) -> Result<()> {
    writeln!(out, "# event {event} ensemble 0 {side} {}", gas.count())?;
    gas.particles().try_for_each(|particle| {
        row(
            out,
            physics,
            particle,
            gas.time,
            particle.position_in_box(gas.time, gas.side),
        )
    })
}

pub fn end(out: &mut impl Write, event: u64) -> Result<()> {
    writeln!(
        out,
        "# event {event} ensemble 0 end 0 impact   0.000 scattering_projectile_target yes"
    )
}

/// Positions are left unwrapped, so that partners are adjacent.
pub fn interaction(out: &mut impl Write, reaction: &Reaction) -> Result<()> {
    let Reaction {
        physics,
        time,
        incoming,
        outgoing,
        cross_section,
        ..
    } = *reaction;
    let code = match (
        physics.group_of(reaction.process.channel).reverse,
        incoming.len(),
        outgoing.len(),
    ) {
        (Reverse::Itself, ..) => 1,
        // The format's code for a soft, non-diffractive string.
        (Reverse::Missing, ..) => 45,
        (_, 1, _) => 5,
        (_, _, 1) => 2,
        _ => 3,
    };
    writeln!(
        out,
        "# interaction in {} out {} rho 0 weight {cross_section} partial 0 type {code}",
        incoming.len(),
        outgoing.len()
    )?;
    incoming
        .iter()
        .chain(outgoing)
        .try_for_each(|particle| row(out, physics, particle, time, particle.position(time)))
}

fn row(
    out: &mut impl Write,
    physics: &Physics,
    particle: &Particle,
    time: f64,
    DVec3 { x, y, z }: DVec3,
) -> Result<()> {
    let state = &physics.hadrons.states[particle.hadron.state];
    let (mass, energy, p) = (
        particle.hadron.mass,
        particle.momentum.e,
        particle.momentum.p,
    );
    writeln!(
        out,
        "{time} {x} {y} {z} {mass} {energy} {} {} {} {} {} {}",
        p.x, p.y, p.z, state.pdg, particle.id, state.charges.electric
    )
}
