//! The library without the window: `cargo run --release --no-default-features --example pion_count`

use hadronbox::{Error, Scenario, Simulation};

fn main() -> Result<(), Error> {
    let mut scenario = Scenario::builtin("default")?;
    scenario.energy_density = 0.463; // GeV/fm³

    // One box, step by step.
    let mut simulation = Simulation::new(&scenario, 0)?;
    for time in [0.0, 2.0, 10.0, 100.0] {
        simulation.advance_to(time);
        let pions = simulation
            .particles()
            .filter(|particle| particle.name.starts_with("pi"))
            .count();
        println!("{time:5} fm/c: {pions} pions");
    }

    // Four boxes on all cores, averaged over the second half of the run.
    scenario.events = Some(4);
    let summary = hadronbox::run(&scenario)?;
    if let (Some(measured), Some(free)) = (summary.temperature, summary.free_gas_temperature()) {
        println!("T = {measured} GeV; the free gas has {free:.4}");
    }
    Ok(())
}
