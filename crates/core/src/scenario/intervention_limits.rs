//! Keeps interventions from taking a box past our limits.
//!
//! How much heat an intervention adds depends on how much of the energy is kinetic, which only the run
//! can tell. So a scenario is refused beforehand only for what its box is sure to reach, and each
//! intervention is checked again on the real gas when its time comes.

use std::ops::RangeInclusive;

use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::input::Fault;
use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Physics;

use super::course_limits::check_time;
use super::first_gas::Content;
use super::intervention::INJECTION_TEMPERATURE;
use super::limits::{
    BARYON_DENSITY, ENERGY_DENSITY, MAX_ENERGY, MAX_ENERGY_PER_PARTICLE, MAX_MOMENTUM, MAX_TIME,
    VOLUME,
};
use super::{Action, Intervention, Scenario};

/// By which one intervention may multiply the kinetic energy or the volume.
const FACTOR: RangeInclusive<f64> = 0.01..=100.0;
/// Of the energy that is not the net baryons' mass, reactions leave at least this share kinetic.
const LEAST_KINETIC_SHARE: f64 = 0.15;

/// What the limits look at, in GeV and fm.
struct Load {
    volume: f64,
    energy: f64,
    /// The net baryon number.
    baryons: f64,
}

/// The least that a box will hold after its interventions, in GeV and fm.
struct Forecast {
    load: Load,
    kinetic_energy: f64,
    time: f64,
    /// The least mass that a baryon or antibaryon can have.
    lightest_baryon: f64,
}

/// Each intervention must be allowed itself, and must not surely take the box past our limits.
pub fn check_interventions(
    scenario: &Scenario,
    physics: &Physics,
    content: &Content,
) -> Result<(), Fault> {
    // In the order in which they act, but each with its place in the file.
    let mut agenda: Vec<_> = scenario.interventions.iter().enumerate().collect();
    agenda.sort_by(|(_, a), (_, b)| a.at.total_cmp(&b.at));

    let mut forecast = Forecast::new(scenario, physics, content);
    let mut has_expanded = !scenario.expansion.is_none();

    let mut follow = |intervention: &Intervention| {
        check_values(scenario, physics, intervention)?;
        // What an expansion leaves of the energy, only the run can tell.
        has_expanded |= intervention.action.is_expansion();
        if intervention.action.is_switch() || has_expanded {
            return Ok(());
        }

        forecast.follow(physics, intervention);
        let label = intervention.action.label(physics);
        forecast.load.check(&label, most_energy(scenario, content))
    };

    agenda
        .into_iter()
        .try_for_each(|(index, each)| follow(each).map_err(|fault: Fault| fault.in_item(index)))
}

/// Says why the `action` would take this `gas` of the scenario past our limits, if it would.
pub fn check_on_gas(
    scenario: &Scenario,
    physics: &Physics,
    gas: &Gas,
    action: &Action,
) -> Result<(), String> {
    let totals = gas.totals(physics);
    let mut load = Load {
        volume: gas.volume(),
        energy: totals.momentum.e,
        baryons: totals.charges.baryon.into(),
    };

    match *action {
        Action::Heat(factor) => {
            load.energy +=
                (factor - 1.0) * gas.particles().map(Particle::kinetic_energy).sum::<f64>();
        }
        Action::Expand(factor) => {
            let stretch = libm::cbrt(factor);
            let energy = |it: &Particle| it.hadron.mass.hypot(it.momentum.p.length() / stretch);

            load.volume *= factor;
            load.energy = gas.particles().map(energy).sum();
        }
        _ => load.inject(physics, action),
    }

    // An expansion may have made the box larger than it could start, which forbids nothing but more of that.
    if !matches!(action, Action::Expand(factor) if *factor > 1.0) {
        load.volume = load.volume.min(*VOLUME.end());
    }

    let most_energy = most_energy(scenario, &scenario.content(physics)?);
    load.check(&action.label(physics), most_energy)
        .map_err(|fault| fault.message)
}

fn check_values(
    scenario: &Scenario,
    physics: &Physics,
    Intervention { at, action }: &Intervention,
) -> Result<(), Fault> {
    within("the time of an intervention", *at, 0.0..=MAX_TIME, " fm/c")?;

    if !action.is_switch() && scenario.space().is_open() {
        let label = action.label(physics);
        let message = format!("`{label}` needs a box; in open space, only switches are allowed");
        return Err(Fault::new("interventions", message));
    }

    match *action {
        Action::Heat(factor) => within("the heating factor", factor, FACTOR, ""),
        Action::Expand(factor) => within("the volume factor", factor, FACTOR, ""),
        Action::Expansion(kind, time) if !kind.is_none() => check_time("interventions", time),
        Action::InjectNucleon(energy) => {
            let allowed = 0.0..=MAX_ENERGY_PER_PARTICLE;
            within("the energy of an injected nucleon", energy, allowed, " GeV")
        }
        _ => Ok(()),
    }
}

/// The energy that a box may reach, in GeV. A few particles must not be driven to momenta that a list of
/// them could not have.
fn most_energy(scenario: &Scenario, content: &Content) -> f64 {
    // A thermal start has at least one particle for every few GeV, whatever its baryons.
    let from_heat = if scenario.start.is_from_free_gas() {
        0.1 * content.energy
    } else {
        0.0
    };
    let particles = content.particles.max(from_heat).max(1.0);

    (particles * MAX_MOMENTUM)
        .max(2.0 * content.energy)
        .min(MAX_ENERGY)
}

impl Load {
    /// Adds the particles that the `action` brings, if any, with their mean energy.
    fn inject(&mut self, physics: &Physics, action: &Action) {
        let hadrons = &physics.hadrons;

        match *action {
            Action::InjectPions(count) => {
                let mass = hadrons.species[hadrons.pion].pole_mass;
                let mean_energy = mass + moments(mass, INJECTION_TEMPERATURE).kinetic_energy;
                self.energy += mean_energy * f64::from(count);
            }
            Action::InjectNucleon(kinetic_energy) => {
                self.energy += kinetic_energy + hadrons.species[hadrons.nucleon].pole_mass;
                self.baryons += 1.0;
            }
            _ => {}
        }
    }

    /// `label` names the intervention that has led to it.
    fn check(&self, label: &str, most_energy: f64) -> Result<(), Fault> {
        // Rounded, so that the messages are short and a factor and its inverse lead back.
        let check = |quantity: &str, value: f64, range, unit| {
            let rounded = (value * 100.0).round() / 100.0;
            within(
                &format!("after `{label}`, {quantity}"),
                rounded,
                range,
                unit,
            )
        };

        // A start may have half a baryon more than its density says.
        let baryons = (self.baryons.abs() - 0.5).max(0.0);

        check("the volume", self.volume, VOLUME, " fm³")?;
        check(
            "the energy density",
            self.energy / self.volume,
            ENERGY_DENSITY,
            " GeV/fm³",
        )?;
        if baryons > BARYON_DENSITY.end() * self.volume {
            check(
                "the baryon density",
                self.baryons.abs() / self.volume,
                BARYON_DENSITY,
                " fm⁻³",
            )?;
        }
        check(
            "the energy of the box",
            self.energy.round(),
            0.0..=most_energy.round(),
            " GeV",
        )
    }
}

impl Forecast {
    fn new(scenario: &Scenario, physics: &Physics, content: &Content) -> Self {
        let species = physics.hadrons.species.iter();
        let baryons = species.filter(|species| species.baryon_number != 0);

        let mut forecast = Self {
            load: Load {
                volume: scenario.volume,
                energy: content.energy,
                baryons: content.baryons,
            },
            kinetic_energy: content.energy - content.rest_energy,
            time: 0.0,
            lightest_baryon: baryons
                .map(|each| each.min_mass())
                .fold(f64::INFINITY, f64::min),
        };

        if scenario.start.is_from_free_gas() {
            forecast.let_react();
        }
        forecast
    }

    /// What reactions could turn into motion.
    fn free_energy(&self) -> f64 {
        self.load.energy - self.lightest_baryon * self.load.baryons.abs()
    }

    /// Reactions turn motion into mass.
    fn let_react(&mut self) {
        self.kinetic_energy = self
            .kinetic_energy
            .min(LEAST_KINETIC_SHARE * self.free_energy());
    }

    fn follow(&mut self, physics: &Physics, Intervention { at, action }: &Intervention) {
        if *at > self.time {
            self.let_react();
            self.time = *at;
        }

        // Momenta go as 1/L. A fast particle's kinetic energy does too, and a slow one's as 1/L².
        let factor = match *action {
            Action::Heat(factor) => factor,
            Action::Expand(factor) => {
                self.load.volume *= factor;
                let inverse = 1.0 / libm::cbrt(factor);
                inverse.min(inverse * inverse)
            }
            _ => return self.load.inject(physics, action),
        };

        // A gain is least if little of the energy is kinetic, and a loss is most if all of it is.
        let affected = if factor > 1.0 {
            self.kinetic_energy
        } else {
            self.free_energy()
        };
        self.load.energy += (factor - 1.0) * affected;
        self.kinetic_energy *= factor;
    }
}

/// Refuses a `value` that an intervention has, or leads to.
fn within(name: &str, value: f64, range: RangeInclusive<f64>, unit: &str) -> Result<(), Fault> {
    Fault::unless_within("interventions", name, value, range, unit)
}

#[cfg(test)]
mod tests {
    use crate::scenario::{Action, Scenario, Simulation, run};

    #[test]
    fn cycles_of_heating_and_cooling_are_not_refused_for_what_they_never_reach() {
        let mut scenario =
            Scenario::from_toml("volume = 125\nuntil = 90\naverage_from = 85").unwrap();
        for cycle in 0..20 {
            scenario.schedule(f64::from(4 * cycle + 1), Action::Heat(2.0));
            scenario.schedule(f64::from(4 * cycle + 3), Action::Heat(0.5));
        }

        let reached = run(&scenario).unwrap().energy_density;
        assert!((0.5..3.0).contains(&reached), "{reached}");
    }

    #[test]
    fn a_box_takes_all_the_heat_that_it_has_room_for_and_no_more() {
        let scenario = Scenario::from_toml("volume = 64").unwrap();
        let mut simulation = Simulation::new(&scenario, 0).unwrap();
        simulation.advance_to(20.0);

        let energy: f64 = simulation.particles().map(|it| it.energy).sum();
        let kinetic: f64 = simulation.particles().map(|it| it.energy - it.mass).sum();
        let to_the_limit = 1.0 + (20.0 * 64.0 - energy) / kinetic;

        let before = simulation.gas().clone();
        let refusal = simulation.intervene(Action::Heat(1.01 * to_the_limit));
        assert!(
            refusal
                .unwrap_err()
                .to_string()
                .contains("the energy density")
        );
        assert!(*simulation.gas() == before && simulation.refusal().is_none());

        simulation
            .intervene(Action::Heat(0.99 * to_the_limit))
            .unwrap();
    }

    #[test]
    fn a_run_stops_at_an_intervention_that_only_its_gas_shows_to_be_too_much() {
        let text = "volume = 64\noff = ['all']\ninterventions = [{ at = 3, heat = 40 }]";
        let scenario = Scenario::from_toml(text).unwrap();

        // Ten nucleons have 0.1466 GeV/fm³ of mass, and the other 0.6864 are multiplied.
        let message = run(&scenario).unwrap_err().to_string();
        assert!(
            message.contains("at 3 fm/c, after `heat × 40`, the energy density is 27.6"),
            "{message}"
        );

        let mut simulation = Simulation::new(&scenario, 0).unwrap();
        for _ in 0..2 {
            simulation.advance_to(10.0);
            assert!(simulation.time() == 3.0 && simulation.refusal().is_some());
        }
    }

    #[test]
    fn every_way_past_the_limit_on_baryons_is_refused() {
        for text in [
            "baryon_density = 3\nenergy_density = 3.2\ninterventions = [{ at = 1, expand = 0.5 }]",
            "volume = 8\nenergy_density = 15\nstart.counts = { p = 60 }",
        ] {
            let message = Scenario::from_toml(text).unwrap_err().to_string();
            assert!(message.contains("baryon"), "{message}");
        }
    }
}
