//! The range of scenarios that we accept. It bounds the particles of a box, and the number of boxes
//! and of outputs. A run that comes close to several limits at once may still take very long.

use std::ops::RangeInclusive;

use hadronbox_engine::input::Fault;

use hadronbox_engine::reactions::{MAX_CROSS_SECTION, Physics, Selection};

use super::first_gas::Content;
use super::intervention_limits::check_interventions;
use super::settings::VERSION;
use super::{Action, Scenario, Start, course_limits, quantum_limits};

/// Of a box, in fm³.
pub const VOLUME: RangeInclusive<f64> = 8.0..=1e7;
/// In fm⁻³.
pub const BARYON_DENSITY: RangeInclusive<f64> = 0.0..=5.0;
/// In GeV/fm³.
pub const ENERGY_DENSITY: RangeInclusive<f64> = 0.0..=20.0;
/// The mean over the starting particles, and the kinetic energy of an injected one, in GeV.
pub const MAX_ENERGY_PER_PARTICLE: f64 = 100.0;
/// Of one listed particle, in GeV.
pub const MAX_MOMENTUM: f64 = 1000.0;
/// The energy of one box, in GeV. A gas has about one particle per GeV, and at most ten.
pub const MAX_ENERGY: f64 = 2e6;
/// Of one run.
pub const MAX_BOXES: u32 = 1_000_000;
/// The end of any run, in fm/c.
pub const MAX_TIME: f64 = 1e7;
/// Output times of one run.
pub const MAX_OUTPUTS: f64 = 100_000.0;

/// By which the rates of a reaction may be multiplied.
pub const SCALE: RangeInclusive<f64> = 0.01..=10.0;

/// T of an expansion, in fm/c.
pub const EXPANSION_TIME: RangeInclusive<f64> = 1.0..=1e6;

/// The share by which an edge grows in one of its steps.
pub const EXPANSION_STEP: RangeInclusive<f64> = 0.001..=0.02;

/// An expansion ends its run at an edge of this length, in fm.
pub const LONGEST_EDGE: f64 = 10_000.0;

/// With so much energy beside its baryons' masses, a thermal start has mesons too. In GeV.
const ROOM_FOR_MESONS: f64 = 0.5;
/// In mb.
const ABSORPTION_LIMIT: RangeInclusive<f64> = 0.0..=10_000.0;

/// Finds the first key that is impossible or past our limits.
pub fn check(scenario: &Scenario) -> Result<(), Fault> {
    check_ensemble(scenario)?;
    check_box(scenario)?;
    check_cross_sections(scenario)?;
    check_times(scenario)?;
    course_limits::check_keys(scenario)?;

    let physics = scenario.checked_physics()?;
    check_switches(scenario, &physics)?;

    let content = scenario
        .content(&physics)
        .map_err(|message| Fault::new("start", message))?;
    check_content(scenario, &content)?;
    check_baryons(scenario, &content)?;
    scenario.check_wave()?;
    check_interventions(scenario, &physics, &content)?;
    quantum_limits::check(scenario, &physics, &content)?;
    course_limits::check_edges(scenario)
}

fn check_ensemble(scenario: &Scenario) -> Result<(), Fault> {
    let versions = 1.0..=f64::from(VERSION);
    Fault::unless_within(
        "version",
        "the format version",
        scenario.version.into(),
        versions,
        "",
    )?;

    // TOML has no larger whole numbers, so a run with a larger seed could not be written down.
    if i64::try_from(scenario.seed).is_err() {
        let message = format!(
            "the seed is {}; allowed are 0 to {}",
            scenario.seed,
            i64::MAX
        );
        return Err(Fault::new("seed", message));
    }

    let boxes = 1.0..=f64::from(MAX_BOXES);
    Fault::unless_within(
        "events",
        "the number of boxes",
        scenario.boxes().into(),
        boxes,
        "",
    )
}

/// What a temperature needs to give the energy density.
pub(super) fn check_matter(scenario: &Scenario) -> Result<(), Fault> {
    Fault::unless_within("volume", "the volume", scenario.volume, VOLUME, " fm³")?;

    let density = scenario.baryon_density;
    Fault::unless_within(
        "baryon_density",
        "the baryon density",
        density,
        BARYON_DENSITY,
        " fm⁻³",
    )?;

    let fraction = scenario.charge_fraction.unwrap_or(0.5);
    Fault::unless_within(
        "charge_fraction",
        "the charge for each baryon",
        fraction,
        0.0..=1.0,
        "",
    )
}

fn check_box(scenario: &Scenario) -> Result<(), Fault> {
    check_matter(scenario)?;

    let energy = scenario.energy_density;
    let name = "the energy density";
    Fault::unless_within("energy_density", name, energy, ENERGY_DENSITY, " GeV/fm³").map_err(
        |mut fault| {
            if (50.0..=20_000.0).contains(&energy) {
                fault.message += &format!(". If you meant MeV/fm³, write {}", energy / 1000.0);
            }
            fault
        },
    )
}

fn check_cross_sections(scenario: &Scenario) -> Result<(), Fault> {
    if let Some(limit) = scenario.absorption_limit {
        let name = "the absorption limit";
        Fault::unless_within("absorption_limit", name, limit, ABSORPTION_LIMIT, " mb")?;
    }

    if let Some(constant) = scenario.elastic_cross_section {
        let name = "the elastic cross section";
        let allowed = 0.0..=MAX_CROSS_SECTION;
        Fault::unless_within("elastic_cross_section", name, constant, allowed, " mb")?;
    }
    Ok(())
}

fn check_times(scenario: &Scenario) -> Result<(), Fault> {
    let Scenario {
        until,
        every,
        average_from,
        ..
    } = *scenario;
    let check = |key, name, time, allowed| Fault::unless_within(key, name, time, allowed, " fm/c");

    check("until", "the end time", until, 0.0..=scenario.longest_run())?;

    let shortest = (until / MAX_OUTPUTS).max(1e-6);
    check("every", "the output interval", every, shortest..=MAX_TIME)?;

    if let Some(from) = average_from {
        check(
            "average_from",
            "the start of the average",
            from,
            0.0..=until,
        )?;
    }
    Ok(())
}

/// Every switch must name reactions that the model knows.
fn check_switches(scenario: &Scenario, physics: &Physics) -> Result<(), Fault> {
    let check = |key, index, selection: &Selection| match selection.spelled_for(physics) {
        Ok(_) => Ok(()),
        Err(message) => Err(Fault::new(key, message).in_item(index)),
    };

    for (key, selections) in [("off", &scenario.off), ("on", &scenario.on)] {
        for (index, selection) in selections.iter().enumerate() {
            check(key, index, selection)?;
        }
    }

    let check_scale = |key, index, selection: &Selection, factor| {
        check(key, index, selection)?;

        if selection.is_one_way() {
            let message = format!(
                "`{selection}` is one direction, but a factor holds for both, which keeps detailed \
                 balance. Leave out the direction."
            );
            return Err(Fault::new(key, message).in_item(index));
        }
        Fault::unless_within(key, "the factor on a reaction", factor, SCALE, "")
            .map_err(|fault| fault.in_item(index))
    };
    for (index, scaling) in scenario.scale.iter().enumerate() {
        check_scale("scale", index, &scaling.of, scaling.by)?;
    }

    for (index, intervention) in scenario.interventions.iter().enumerate() {
        match &intervention.action {
            Action::Off(selection) | Action::On(selection) => {
                check("interventions", index, selection)?
            }
            Action::Scale(selection, factor) => {
                check_scale("interventions", index, selection, *factor)?
            }
            _ => {}
        }
    }
    Ok(())
}

/// The start must have particles, and an energy that they can have.
fn check_content(scenario: &Scenario, content: &Content) -> Result<(), Fault> {
    // A few net baryons among many mesons are nothing unusual. A single one needs a meson beside it.
    let heat = content.energy - content.rest_energy;
    let is_mostly_heat =
        heat > 9.0 * content.rest_energy || (content.particles == 1.0 && heat > ROOM_FOR_MESONS);

    match &scenario.start {
        // Nuclei have limits of their own.
        Start::Nuclei(_) => Ok(()),
        // How many mesons a box without baryons gets is not known before they are drawn.
        Start::Thermal | Start::HotAndCold if content.particles == 0.0 || is_mostly_heat => {
            check_total_energy(content)
        }
        Start::Particles(_) => {
            check_particles(scenario, content, 1.0)?;
            check_listed_volume(scenario, content)?;
            check_total_energy(content)
        }
        // The momenta of these starts sum to zero, so a single particle could not move.
        Start::Nucleons
        | Start::Thermal
        | Start::HotAndCold
        | Start::Pions
        | Start::BaryonsLeft
        | Start::Counts(_) => {
            check_particles(scenario, content, 2.0)?;
            check_total_energy(content)?;
            check_energy_per_particle(scenario, content)
        }
    }
}

fn check_particles(scenario: &Scenario, content: &Content, fewest: f64) -> Result<(), Fault> {
    let particles = content.particles;
    if particles >= fewest {
        return Ok(());
    }

    if matches!(scenario.start, Start::Counts(_) | Start::Particles(_)) {
        let message = format!("the start has {particles} particles, and needs at least {fewest}");
        return Err(Fault::new("start", message));
    }

    if let Some(temperature) = scenario.temperature.0 {
        let other_fix = if scenario.start == Start::Thermal {
            ""
        } else {
            ", or start thermally"
        };
        let message = format!(
            "at {temperature} GeV, a box of {} fm³ holds {particles} baryons, and this start needs \
             {fewest}. Raise the volume or the baryon chemical potential{other_fix}.",
            scenario.volume
        );
        return Err(Fault::new("temperature", message));
    }

    let message = format!(
        "n_B V rounds to {particles} nucleons, and a box needs {fewest}. In {} fm³, allowed are \
         n_B = {:.3e} to {} fm⁻³. For mesons alone, use n_B = 0 with start = \"thermal\".",
        scenario.volume,
        fewest / scenario.volume,
        BARYON_DENSITY.end()
    );
    Err(Fault::new("baryon_density", message))
}

/// A start that counts or lists its particles has a baryon density of its own.
fn check_baryons(scenario: &Scenario, content: &Content) -> Result<(), Fault> {
    let baryons = content.baryons.abs();
    if scenario.space().is_open() || baryons <= (BARYON_DENSITY.end() * scenario.volume).round() {
        return Ok(());
    }

    let message = format!(
        "the start has {baryons} baryons, and at most {} per fm³ are allowed. They need a volume of \
         at least {:.0} fm³",
        BARYON_DENSITY.end(),
        (baryons / BARYON_DENSITY.end()).ceil()
    );
    Err(Fault::new("volume", message))
}

fn check_listed_volume(scenario: &Scenario, content: &Content) -> Result<(), Fault> {
    let energy = content.energy;
    if energy <= ENERGY_DENSITY.end() * scenario.volume {
        return Ok(());
    }

    let message = format!(
        "the listed particles have {energy:.1} GeV, so they need a volume of at least {:.0} fm³",
        (energy / ENERGY_DENSITY.end()).ceil()
    );
    Err(Fault::new("volume", message))
}

fn check_total_energy(content: &Content) -> Result<(), Fault> {
    if content.energy <= MAX_ENERGY {
        return Ok(());
    }

    let message = format!(
        "the box holds {:.3e} GeV; allowed are {MAX_ENERGY:e} GeV. Lower the volume.",
        content.energy
    );
    Err(Fault::new("volume", message))
}

fn check_energy_per_particle(scenario: &Scenario, content: &Content) -> Result<(), Fault> {
    let Content {
        particles,
        rest_energy,
        energy,
        ..
    } = *content;
    let Scenario {
        volume,
        energy_density,
        ..
    } = *scenario;

    let cause = if energy < rest_energy {
        "below the rest energy of the particles".into()
    } else if energy > MAX_ENERGY_PER_PARTICLE * particles {
        format!("more than {MAX_ENERGY_PER_PARTICLE} GeV per particle")
    } else {
        return Ok(());
    };

    // Rounded inwards, so that both ends are accepted as they are printed.
    let lowest = (1e6 * rest_energy / volume).ceil() / 1e6;
    let highest = (1e6 * MAX_ENERGY_PER_PARTICLE * particles / volume).floor() / 1e6;

    let message = format!(
        "the energy density {energy_density} GeV/fm³ is {cause}. For {particles} particles in \
         {volume} fm³, allowed are {lowest} to {} GeV/fm³",
        highest.min(*ENERGY_DENSITY.end())
    );
    Err(Fault::new("energy_density", message))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::Simulation;
    use crate::scenario::test_tables::{ANTINUCLEON, text_with};

    fn refusal(text: &str) -> String {
        Scenario::from_toml(text).unwrap_err().to_string()
    }

    #[test]
    fn the_limits_follow_the_masses_of_the_table() {
        let cold = text_with(&[], "energy_density = 0.16");
        assert!(Scenario::from_toml(&cold).is_ok());
        assert!(refusal(&cold.replace("0.938", "1.2")).contains("below the rest energy"));

        let flooded = text_with(&[], "interventions = [{ at = 1, inject_pions = 30000 }]");
        assert!(Scenario::from_toml(&flooded).is_ok());
        assert!(refusal(&flooded.replace("0.138", "0.7")).contains("the energy density"));
    }

    #[test]
    fn the_mass_of_antibaryons_is_no_heat() {
        let keys = "
            energy_density = 0.2
            start.counts = { 'Nbar-' = 157 }
            interventions = [{ at = 0, heat = 100 }]";
        let scenario = Scenario::from_toml(&text_with(&[ANTINUCLEON], keys)).unwrap();

        let mut simulation = Simulation::new(&scenario, 0).unwrap();
        simulation.advance_to(1e-6);

        let rest_energy = 157.0 * 0.938;
        let energy: f64 = simulation.particles().map(|particle| particle.energy).sum();
        assert!((energy - rest_energy - 100.0 * (200.0 - rest_energy)).abs() < 1e-6);
    }
}
