//! Where quantum statistics cannot hold. Units are GeV and fm.
//!
//! The cascade counts the occupations of the whole box and of all directions together, which is right only for a
//! uniform and isotropic gas. And no gas of fermions has less energy than its Fermi sea.

use std::collections::BTreeMap;

use hadronbox_engine::cascade::{Gas, Particle, STATES_IN_A_SHELL};
use hadronbox_engine::hadrons::{Hadron, HadronTable, StateId};
use hadronbox_engine::input::Fault;
use hadronbox_engine::reactions::{Physics, Statistics};

use super::first_gas::Content;
use super::quantum_start::kind_of;
use super::{Action, Expansion, Scenario, Start};

/// The start and the expansions of a scenario that is quantum at any time.
pub(super) fn check(
    scenario: &Scenario,
    physics: &Physics,
    content: &Content,
) -> Result<(), Fault> {
    if !scenario.is_ever_quantum() {
        return Ok(());
    }

    let message = if scenario.space().is_open() {
        "Quantum statistics need a uniform box, and nuclei collide in open space. Use classical statistics."
    } else if scenario.start.has_halves() || scenario.has_wave() {
        "Quantum statistics need a uniform box, and this start differs from place to place. Use classical \
         statistics, or another start."
    } else if is_quantum_in_bjorkens_expansion(scenario) {
        "Quantum statistics need a gas that is alike in all directions, which it is not in Bjorken's expansion. \
         Use classical statistics, or Hubble's expansion."
    } else {
        return check_first_energy(scenario, physics, content);
    };

    let key = if scenario.statistics.is_quantum() {
        "statistics"
    } else {
        "interventions"
    };
    Err(Fault::new(key, message))
}

fn is_quantum_in_bjorkens_expansion(scenario: &Scenario) -> bool {
    let mut now = (scenario.statistics, scenario.expansion);
    let forbidden = (Statistics::Quantum, Expansion::Bjorken);
    let mut since = 0.0;

    // What holds only between two interventions of one time does no harm.
    for intervention in scenario.agenda() {
        if now == forbidden && intervention.at > since {
            return true;
        }
        since = intervention.at;

        match intervention.action {
            Action::Statistics(statistics) => now.0 = statistics,
            Action::Expansion(kind, _) => now.1 = kind,
            _ => {}
        }
    }
    now == forbidden
}

fn check_first_energy(
    scenario: &Scenario,
    physics: &Physics,
    content: &Content,
) -> Result<(), Fault> {
    if scenario.statistics.is_classical() {
        return Ok(());
    }

    let is_fixed = matches!(
        scenario.start,
        Start::Counts(_) | Start::Particles(_) | Start::Pions
    );
    let batches: Vec<(Hadron, u32)> = if is_fixed {
        scenario.fixed_particles(physics).collect()
    } else {
        let protons = scenario.charge_of(content.baryons as usize) as u32;
        let [neutron, proton] =
            [0, 1].map(|it| physics.hadrons.species[physics.hadrons.nucleon].states[it]);

        vec![
            (
                physics.hadrons.at_pole(neutron),
                content.baryons as u32 - protons,
            ),
            (physics.hadrons.at_pole(proton), protons),
        ]
    };

    let least = content.rest_energy + fermi_energy(&physics.hadrons, scenario.volume, batches);
    if content.energy >= least {
        return Ok(());
    }

    let key = if matches!(scenario.start, Start::Particles(_)) {
        "start"
    } else {
        "energy_density"
    };
    let message = format!(
        "These fermions have {:.6} GeV/fm³ even at zero temperature, since each state holds only one. Give them more \
         energy, or more room.",
        (1e6 * least / scenario.volume).ceil() / 1e6
    );
    Err(Fault::new(key, message))
}

/// Says why an `action` would leave a quantum gas below its ground state, if it would. The `gas` has these
/// `statistics` before it.
pub(super) fn check_on_gas(
    physics: &Physics,
    gas: &Gas,
    statistics: Statistics,
    action: &Action,
) -> Result<(), String> {
    let factor = match *action {
        Action::Statistics(Statistics::Quantum) if statistics.is_classical() => 1.0,
        Action::Heat(factor) if factor < 1.0 && statistics.is_quantum() => factor,
        _ => return Ok(()),
    };

    let left = factor * gas.particles().map(Particle::kinetic_energy).sum::<f64>();
    let least = fermi_energy(
        &physics.hadrons,
        gas.volume(),
        gas.particles().map(|it| (it.hadron, 1)),
    );
    if left >= least {
        return Ok(());
    }

    let [left, least] = [left, least].map(|energy| 1e3 * energy / gas.count() as f64);
    Err(format!(
        "That would leave each particle {left:.1} MeV, but this Fermi sea has {least:.1} MeV even at zero \
         temperature."
    ))
}

/// The least kinetic energy of the stable fermions among these `batches`.
fn fermi_energy(
    hadrons: &HadronTable,
    volume: f64,
    batches: impl IntoIterator<Item = (Hadron, u32)>,
) -> f64 {
    let mut counts: BTreeMap<StateId, f64> = BTreeMap::new();
    for (hadron, count) in batches {
        *counts.entry(hadron.state).or_default() += f64::from(count);
    }

    // Those that fit into the lowest shell may rest.
    counts.retain(|state, count| {
        hadrons.species_of(*state).is_stable() && *count > STATES_IN_A_SHELL
    });

    let kinds = counts
        .into_iter()
        .map(|(state, count)| kind_of(hadrons, hadrons.at_pole(state), count / volume));
    volume * kinds.map(|kind| kind.least_kinetic_energy()).sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Simulation;

    fn refusal(keys: &str) -> String {
        Scenario::from_toml(keys).unwrap_err().to_string()
    }

    #[test]
    fn a_gas_that_is_not_uniform_and_isotropic_is_refused_with_the_reason() {
        let later = "interventions = [{ at = 5, statistics = 'quantum' }]";

        for statistics in ["statistics = 'quantum'", later] {
            for (keys, cause) in [
                ("start = 'hot-and-cold'", "place to place"),
                ("sound_wave = 0.1", "place to place"),
                ("expansion = 'bjorken'", "all directions"),
            ] {
                assert!(
                    refusal(&format!("{statistics}\n{keys}")).contains(cause),
                    "{keys}"
                );
            }
        }

        let mut nuclei = Scenario::open("si-al").unwrap();
        nuclei.statistics = Statistics::Quantum;
        assert!(
            nuclei
                .check()
                .unwrap_err()
                .to_string()
                .contains("open space")
        );

        let stopped = "expansion = 'bjorken'
            interventions = [{ at = 5, statistics = 'quantum' }, { at = 5, expansion = 'none' }]";
        Scenario::from_toml(stopped).unwrap();
    }

    /// Symmetric matter of 0.16 fm⁻³ has 21.8 MeV for each nucleon.
    #[test]
    fn no_start_and_no_intervention_goes_below_the_fermi_sea() {
        let cold = |kinetic: f64, statistics: &str| {
            let energy = 0.16 * (0.938 + kinetic);
            format!("baryon_density = 0.16\nenergy_density = {energy}\nstatistics = '{statistics}'")
        };
        let started =
            |keys: String| Simulation::new(&Scenario::from_toml(&keys).unwrap(), 0).unwrap();

        assert!(refusal(&cold(0.0217, "quantum")).contains("zero temperature"));

        let mut sea = started(cold(0.024, "quantum"));
        assert!(
            sea.intervene(Action::Heat(0.8))
                .unwrap_err()
                .to_string()
                .contains("21.8 MeV")
        );
        sea.intervene(Action::Heat(0.95)).unwrap();

        let switch = Action::Statistics(Statistics::Quantum);
        assert!(
            started(cold(0.02, "classical"))
                .intervene(switch.clone())
                .is_err()
        );
        started(cold(0.023, "classical")).intervene(switch).unwrap();
    }
}
