//! Writes extended XYZ, for OVITO and ASE.

use std::io::{Result, Write};

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::reactions::Physics;

/// Each column as NAME:TYPE:WIDTH, where the type is a string, a real number or an integer.
const PROPERTIES: &str = "species:S:1:pos:R:3:id:I:1:pdg:I:1:name:S:1:family:I:1:\
                          mass_GeV:R:1:energy_GeV:R:1:momentum_GeV:R:3";

/// One box at its present time, with lengths in fm and the time in fm/c.
pub fn frame(out: &mut impl Write, physics: &Physics, gas: &Gas, box_index: u32) -> Result<()> {
    let Gas { space, time, .. } = *gas;
    let [x, y, z] = space.edges().to_array();

    // The time keeps its decimal point, or readers would take it for an integer.
    writeln!(out, "{}", gas.count())?;
    writeln!(
        out,
        "Lattice=\"{x} 0 0 0 {y} 0 0 0 {z}\" Properties={PROPERTIES} \
         Time={time:?} Box={box_index} pbc=\"T T T\""
    )?;

    for particle in gas.particles() {
        let state = &physics.hadrons.states[particle.hadron.state];
        let position = particle.position_in(space, time);
        let momentum = particle.momentum.p;

        // The species is X, because readers would take p for phosphorus and n for nitrogen.
        write!(out, "X {} {} {} ", position.x, position.y, position.z)?;
        write!(
            out,
            "{} {} {} {} ",
            particle.id,
            state.pdg,
            state.name,
            state.family.index()
        )?;
        write!(out, "{} {} ", particle.hadron.mass, particle.momentum.e)?;
        writeln!(out, "{} {} {}", momentum.x, momentum.y, momentum.z)?;
    }
    Ok(())
}
