//! A run is a pure function of its scenario.

use hadronbox_engine::kinematics::Random;

use crate::scenario::{Scenario, Simulation};

/// In fm/c.
const END: f64 = 30.0;

/// A small box whose switches and energy change as it runs.
fn scenario() -> Scenario {
    let text = "
        volume = 300
        interventions = [
            { at = 7.3, off = 'r-npi' },
            { at = 11, heat = 1.5 },
            { at = 14, on = 'all' },
        ]";
    Scenario::from_toml(text).unwrap()
}

#[test]
fn where_a_run_pauses_changes_nothing() {
    let scenario = scenario();
    let physics = scenario.physics().unwrap();
    let mut whole = Simulation::new(&scenario, 3).unwrap();
    let mut stepped = whole.clone();
    whole.advance_to(END);

    let mut random = Random::new(1, 0);
    while stepped.time() < END {
        let step = 0.2 * random.exponential();
        stepped.advance_to((stepped.time() + step).min(END));

        // Saving and loading drops all that was scheduled, and so moves the slices of the search.
        if random.bernoulli(0.3) {
            stepped = Simulation::thaw(&physics, &scenario, stepped.freeze());
        }

        // The window searches in pieces, and may stop exactly at the end of a slice.
        let ready = stepped.prepare(random.index(400));
        if random.bernoulli(0.3) {
            stepped.advance_to(ready.min(END));
            stepped.prepare(random.index(400));
        }
    }

    assert!(whole.reactions() > 1000);
    assert!(
        whole.gas() == stepped.gas(),
        "the pauses have changed the particles"
    );
}

/// A change of this number means that saved scenarios give other particles than before.
#[test]
fn a_short_run_keeps_its_bits_on_every_platform() {
    const FNV_PRIME: u64 = 0x0100_0000_01b3;

    let mut simulation = Simulation::new(&scenario(), 0).unwrap();
    simulation.advance_to(END);

    let mut hash = 0u64;
    for particle in simulation.particles() {
        for number in particle.position.into_iter().chain(particle.momentum) {
            hash = (hash ^ number.to_bits()).wrapping_mul(FNV_PRIME);
        }
    }

    assert_eq!(hash, 13_098_741_025_484_416_830);
}
