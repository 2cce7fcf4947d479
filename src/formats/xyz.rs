//! Writes extended XYZ, for OVITO and ASE.

use std::io::{Result, Write};

use crate::cascade::Gas;
use crate::kinematics::DVec3;
use crate::reactions::Physics;

/// Every `species` is `X`, because readers would take `p` for phosphorus and `n` for nitrogen.
pub fn frame(out: &mut impl Write, physics: &Physics, gas: &Gas, box_index: u32) -> Result<()> {
    let Gas { side, time, .. } = *gas;
    writeln!(out, "{}", gas.count())?;
    writeln!(
        out,
        "Lattice=\"{side} 0 0 0 {side} 0 0 0 {side}\" \
         Properties=species:S:1:pos:R:3:id:I:1:pdg:I:1:name:S:1:family:I:1:mass_GeV:R:1:energy_GeV:R:1:momentum_GeV:R:3 \
         Time={time:?} Box={box_index} pbc=\"T T T\""
    )?;
    gas.particles().try_for_each(|particle| {
        let state = &physics.hadrons.states[particle.hadron.state];
        let (DVec3 { x, y, z }, p) = (particle.position_in_box(time, side), particle.momentum.p);
        write!(
            out,
            "X {x} {y} {z} {} {} {} {} ",
            particle.id,
            state.pdg,
            state.name,
            state.family.index()
        )?;
        writeln!(
            out,
            "{} {} {} {} {}",
            particle.hadron.mass, particle.momentum.e, p.x, p.y, p.z
        )
    })
}
