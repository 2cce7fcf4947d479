//! Thermal momenta for fermions and bosons. Units are GeV and fm.
//!
//! 1. The temperature is that at which these very particles have the box's energy.
//! 2. The N stable particles of one charge state get the momenta that cut their distribution into N equal
//!    parts. Independent draws would put too many fermions into some shells.
//! 3. The engine's `fill_shells` makes the totals exact, and lets the shells fluctuate as they should.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::cascade::start::fill_shells;
use hadronbox_engine::hadrons::{Hadron, HadronTable, StateId};
use hadronbox_engine::kinematics::{DVec3, HBAR_C, boltzmann};
use hadronbox_engine::reactions::Physics;

use super::Scenario;
use super::first_gas::fill_thermally;
use crate::observables::quantum::{Kind, fit};

/// The distribution of |p| is tabulated in so many steps, up to so many T above the mass or the Fermi edge.
const STEPS: u32 = 1000;
const REACH: f64 = 20.0;

/// In step 3, each particle is offered so many exchanges of momentum.
const EXCHANGES: usize = 20;

impl Scenario {
    /// Adds the `members` with the thermal momenta of its statistics. False if they cannot have the `energy`.
    pub(super) fn fill_with_heat(
        &self,
        gas: &mut Gas,
        physics: &Physics,
        members: &[Hadron],
        energy: f64,
    ) -> bool {
        let momenta = self
            .statistics
            .is_quantum()
            .then(|| draw(gas, &physics.hadrons, members, energy));

        match momenta.flatten() {
            Some(momenta) => fill_shells(gas, physics, members, momenta, energy, EXCHANGES),
            None => fill_thermally(gas, physics, members, energy),
        }
    }
}

/// The paper's start for fermions: each charge state fills a ball, with the same occupation and no shell overfilled.
/// A deep shell that is overfilled would stay so for long, since a particle needs energy to leave it.
pub(super) fn fill_fermi_balls(
    gas: &mut Gas,
    physics: &Physics,
    members: &[Hadron],
    energy: f64,
) -> bool {
    let mut momenta = vec![DVec3::ZERO; members.len()];

    for places in by_state(members).values() {
        let offset = gas.random.uniform();
        for (rank, place) in places.iter().enumerate() {
            momenta[*place] = gas.random.direction() * libm::cbrt(rank as f64 + offset);
        }
    }
    fill_shells(gas, physics, members, momenta, energy, 0)
}

/// The places of the `members` of each charge state.
fn by_state(members: &[Hadron]) -> BTreeMap<StateId, Vec<usize>> {
    let mut places: BTreeMap<StateId, Vec<usize>> = BTreeMap::new();
    for (place, hadron) in members.iter().enumerate() {
        places.entry(hadron.state).or_default().push(place);
    }
    places
}

/// Particles like this `hadron`, with this `density`.
pub(super) fn kind_of(hadrons: &HadronTable, hadron: Hadron, density: f64) -> Kind {
    let species = hadrons.species_of(hadron.state);

    Kind {
        mass: hadron.mass,
        states: species.degeneracy,
        is_fermion: species.baryon_number != 0,
        density,
    }
}

/// Steps 1 and 2. None if the `members` have no kinetic energy to share.
fn draw(
    gas: &mut Gas,
    hadrons: &HadronTable,
    members: &[Hadron],
    energy: f64,
) -> Option<Vec<DVec3>> {
    let (volume, places) = (gas.volume(), by_state(members));

    let kind =
        |places: &Vec<usize>| kind_of(hadrons, members[places[0]], places.len() as f64 / volume);
    let kinds: Vec<Kind> = places.values().map(kind).collect();

    let rest_energy: f64 = members.iter().map(|it| it.mass).sum();
    let kinetic_energy =
        Some((energy - rest_energy) / members.len() as f64).filter(|it| *it > 0.0)?;
    let temperature = fit(&kinds, kinetic_energy, 0.5 * kinetic_energy, false)?.temperature;

    let mut momenta = vec![DVec3::ZERO; members.len()];
    for ((state, places), kind) in places.iter().zip(&kinds) {
        if hadrons.species_of(*state).is_stable() {
            let sizes = evenly_spread(kind, temperature, places.len(), gas.random.uniform());
            for (place, size) in places.iter().zip(sizes) {
                momenta[*place] = gas.random.direction() * size;
            }
        } else {
            for place in places {
                momenta[*place] =
                    boltzmann::sample(members[*place].mass, temperature, &mut gas.random);
            }
        }
    }
    Some(momenta)
}

/// The |p| below which the share (i + `offset`)/`count` of a `kind` lies, for each i.
fn evenly_spread(kind: &Kind, temperature: f64, count: usize, offset: f64) -> Vec<f64> {
    let potential = kind.potential(temperature);
    let top = potential.max(kind.mass) + REACH * temperature;
    let step = (top * top - kind.mass * kind.mass).sqrt() / f64::from(STEPS);

    let cube = |place: u32| (f64::from(place) * step).powi(3);
    let density_in = |place: u32| {
        let states =
            kind.states * (cube(place + 1) - cube(place)) / (6.0 * PI * PI * HBAR_C.powi(3));
        states * kind.occupation_at((f64::from(place) + 0.5) * step, temperature, potential)
    };
    let mut densities: Vec<f64> = (0..STEPS).map(density_in).collect();

    if !kind.is_fermion && potential > kind.mass {
        densities[0] += (kind.density - densities.iter().sum::<f64>()).max(0.0);
    }
    let each = densities.iter().sum::<f64>() / count as f64;

    let mut sizes = Vec::with_capacity(count);
    let mut below = 0.0;
    for (place, density) in (0..).zip(densities) {
        while sizes.len() < count && (sizes.len() as f64 + offset) * each < below + density {
            let share = ((sizes.len() as f64 + offset) * each - below) / density;
            sizes.push(libm::cbrt(
                cube(place) + share * (cube(place + 1) - cube(place)),
            ));
        }
        below += density;
    }
    sizes
}

#[cfg(test)]
mod tests {
    use hadronbox_engine::cascade::Shells;

    use crate::observables::Sample;
    use crate::scenario::{Scenario, Simulation};

    /// Independent draws would put 8 or more into some shell.
    #[test]
    fn a_fermi_sea_starts_at_its_temperature_with_no_shell_much_overfilled() {
        for temperature in [0.002, 0.005, 0.03] {
            let keys = format!(
                "statistics = 'quantum'\nstart = 'thermal'\nvolume = 8000\nbaryon_density = 0.16\n\
                 temperature = {temperature}"
            );
            let started = Simulation::new(&Scenario::from_toml(&keys).unwrap(), 0).unwrap();
            let (gas, physics) = (started.gas(), started.physics());

            let fullest = Shells::new(&physics.hadrons, gas.volume(), gas.particles()).fullest();
            assert!((4..=5).contains(&fullest), "{fullest}");

            let sample = Sample::new(physics, &[started.tally()]);
            let found = sample.temperature().unwrap().value;
            assert!((found / temperature - 1.0).abs() < 0.02, "{found}");

            let bend = sample
                .bend(physics.hadrons.species[physics.hadrons.nucleon].family)
                .unwrap();
            assert!(bend.value.abs() < 3.0 * bend.error, "{bend}");
        }
    }
}
