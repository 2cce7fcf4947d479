//! A run is a pure function of its scenario.

use crate::kinematics::Random;
use crate::scenario::{Scenario, Simulation};

fn scenario() -> Scenario {
    let text = "volume = 300\ninterventions = [{ at = 7.3, off = 'r-npi' }, { at = 11, heat = 1.5 }, { at = 14, on = 'all' }]";
    Scenario::from_toml(text).unwrap()
}

#[test]
fn where_a_run_pauses_changes_nothing() {
    let (mut whole, mut random) = (Simulation::new(&scenario(), 3).unwrap(), Random::new(1, 0));
    let mut stepped = whole.clone();
    whole.advance_to(30.0);
    while stepped.time() < 30.0 {
        stepped.advance_to((stepped.time() + 0.2 * random.exponential()).min(30.0));
        if random.chance(0.3) {
            stepped = Simulation::thaw(
                &scenario().physics().unwrap(),
                &scenario(),
                stepped.freeze(),
            );
        }
        let ready = stepped.prepare(random.index(400));
        if random.chance(0.3) {
            stepped.advance_to(ready.min(30.0));
            stepped.prepare(random.index(400));
        }
    }
    assert!(whole.gas() == stepped.gas() && whole.reactions() > 1000);
}

/// A change of this number means that saved scenarios give other particles than before.
#[test]
fn a_short_run_keeps_its_bits_on_every_platform() {
    let mut simulation = Simulation::new(&scenario(), 0).unwrap();
    simulation.advance_to(30.0);
    let numbers = simulation
        .particles()
        .flat_map(|particle| [particle.position, particle.momentum])
        .flatten();
    let hash = numbers.fold(0u64, |hash, number| {
        (hash ^ number.to_bits()).wrapping_mul(0x0100_0000_01b3)
    });
    assert_eq!(hash, 13_098_741_025_484_416_830);
}
