//! The range of scenarios that we accept. Within it, no run hangs or runs out of memory.

use std::ops::RangeInclusive;

use super::start::Content;
use super::{Action, Scenario, Start};
use crate::input::Fault;
use crate::reactions::{MAX_CROSS_SECTION, Physics, Selection};

/// In fm³.
pub const VOLUME: RangeInclusive<f64> = 8.0..=1e7;
/// In fm⁻³.
pub const BARYON_DENSITY: RangeInclusive<f64> = 0.0..=5.0;
/// In GeV/fm³.
pub const ENERGY_DENSITY: RangeInclusive<f64> = 0.0..=20.0;
/// In GeV.
pub const MAX_ENERGY_PER_PARTICLE: f64 = 100.0;
/// Of one listed particle, in GeV.
pub const MAX_MOMENTUM: f64 = 1000.0;
/// The energy of one box, in GeV. A gas has about one particle per GeV, and at most seven.
pub const MAX_ENERGY: f64 = 2e6;
pub const MAX_BOXES: u32 = 1_000_000;
/// In fm/c.
pub const MAX_TIME: f64 = 1e7;
pub const MAX_OUTPUTS: f64 = 100_000.0;

pub fn check(scenario: &Scenario) -> Result<(), Fault> {
    within(
        "version",
        "the format version",
        scenario.version.into(),
        1.0..=f64::from(super::settings::VERSION),
        "",
    )?;
    if i64::try_from(scenario.seed).is_err() {
        return Err(Fault::new(
            "seed",
            format!(
                "the seed is {}; allowed are 0 to {}",
                scenario.seed,
                i64::MAX
            ),
        ));
    }
    within(
        "events",
        "the number of boxes",
        scenario.boxes().into(),
        1.0..=f64::from(MAX_BOXES),
        "",
    )?;
    within("volume", "the volume", scenario.volume, VOLUME, " fm³")?;
    within(
        "baryon_density",
        "the baryon density",
        scenario.baryon_density,
        BARYON_DENSITY,
        " fm⁻³",
    )?;
    within(
        "energy_density",
        "the energy density",
        scenario.energy_density,
        ENERGY_DENSITY,
        " GeV/fm³",
    )
    .map_err(|mut fault| {
        if (50.0..=20_000.0).contains(&scenario.energy_density) {
            fault.message += &format!(
                ". If you meant MeV/fm³, write {}",
                scenario.energy_density / 1000.0
            );
        }
        fault
    })?;
    if let Some(limit) = scenario.absorption_limit {
        within(
            "absorption_limit",
            "the absorption limit",
            limit,
            0.0..=10_000.0,
            " mb",
        )?;
    }
    if let Some(constant) = scenario.elastic_cross_section {
        within(
            "elastic_cross_section",
            "the elastic cross section",
            constant,
            0.0..=MAX_CROSS_SECTION,
            " mb",
        )?;
    }
    within(
        "until",
        "the end time",
        scenario.until,
        0.0..=scenario.last_time(),
        " fm/c",
    )?;
    within(
        "every",
        "the output interval",
        scenario.every,
        (scenario.until / MAX_OUTPUTS).max(1e-6)..=MAX_TIME,
        " fm/c",
    )?;
    if let Some(from) = scenario.average_from {
        within(
            "average_from",
            "the start of the average",
            from,
            0.0..=scenario.until,
            " fm/c",
        )?;
    }
    let physics = scenario.checked_physics()?;
    check_switches(scenario, &physics)?;
    let content = scenario
        .content(&physics)
        .map_err(|message| Fault::new("start", message))?;
    check_content(scenario, &content)?;
    check_interventions(scenario, &physics, content)
}

fn within(
    key: &'static str,
    name: &str,
    value: f64,
    range: RangeInclusive<f64>,
    unit: &str,
) -> Result<(), Fault> {
    Fault::unless_within(key, name, value, range, unit)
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
    for (index, intervention) in scenario.interventions.iter().enumerate() {
        if let Action::Off(selection) | Action::On(selection) = &intervention.action {
            check("interventions", index, selection)?;
        }
    }
    Ok(())
}

fn check_content(scenario: &Scenario, content: &Content) -> Result<(), Fault> {
    let Content {
        particles,
        rest_energy,
        energy,
        ..
    } = *content;
    let volume = scenario.volume;
    let least = if matches!(scenario.start, Start::Particles(_)) {
        1.0
    } else {
        2.0
    };
    let mesons_alone = scenario.start == Start::Thermal && particles == 0.0;
    let fault = match &scenario.start {
        Start::Nuclei(_) => return Ok(()),
        Start::Nucleons | Start::Thermal if particles < least && !mesons_alone => Fault::new(
            "baryon_density",
            format!(
                "n_B V rounds to {particles} nucleons, and a box needs 2. In {volume} fm³, allowed are n_B = {:.3e} to {} fm⁻³. For mesons alone, use n_B = 0 with start = \"thermal\".",
                2.0 / volume,
                BARYON_DENSITY.end()
            ),
        ),
        _ if particles < least && !mesons_alone => Fault::new(
            "start",
            format!("the start has {particles} particles, and needs at least {least}"),
        ),
        Start::Particles(_) if energy > ENERGY_DENSITY.end() * volume => Fault::new(
            "volume",
            format!(
                "the listed particles have {energy:.1} GeV, so they need a volume of at least {:.0} fm³",
                (energy / ENERGY_DENSITY.end()).ceil()
            ),
        ),
        Start::Particles(_) if energy <= MAX_ENERGY => return Ok(()),
        _ if energy > MAX_ENERGY => Fault::new(
            "volume",
            format!(
                "the box holds {energy:.3e} GeV; allowed are {MAX_ENERGY:e} GeV. Lower the volume."
            ),
        ),
        _ if energy < rest_energy
            || (energy > MAX_ENERGY_PER_PARTICLE * particles && !mesons_alone) =>
        {
            Fault::new(
                "energy_density",
                format!(
                    "the energy density {} GeV/fm³ is {}. For {particles} particles in {volume} fm³, allowed are {} to {} GeV/fm³",
                    scenario.energy_density,
                    match energy < rest_energy {
                        true => "below the rest energy of the particles".into(),
                        false => format!("more than {MAX_ENERGY_PER_PARTICLE} GeV per particle"),
                    },
                    (1e6 * rest_energy / volume).ceil() / 1e6,
                    ((1e6 * MAX_ENERGY_PER_PARTICLE * particles / volume).floor() / 1e6)
                        .min(*ENERGY_DENSITY.end()),
                ),
            )
        }
        _ => return Ok(()),
    };
    Err(fault)
}

fn check_interventions(
    scenario: &Scenario,
    physics: &Physics,
    content: Content,
) -> Result<(), Fault> {
    let mut order: Vec<usize> = (0..scenario.interventions.len()).collect();
    order.sort_by(|a, b| {
        scenario.interventions[*a]
            .at
            .total_cmp(&scenario.interventions[*b].at)
    });
    let nucleon_mass = physics.hadrons.species[physics.hadrons.nucleon].pole_mass;
    // Bounds on the energy, since how much of it is kinetic is not known before the run.
    let (mut volume, mut energy, mut rest) = (
        scenario.volume,
        content.energy,
        nucleon_mass * content.baryons,
    );
    let mut check = |at: f64, action: &Action| {
        let key = "interventions";
        let label = action.label(physics);
        within(
            key,
            "the time of an intervention",
            at,
            0.0..=MAX_TIME,
            " fm/c",
        )?;
        match *action {
            Action::Off(_) | Action::On(_) => return Ok(()),
            _ if scenario.nuclei().is_some() => {
                return Err(Fault::new(
                    key,
                    format!("`{label}` needs a box; in open space, only switches are allowed"),
                ));
            }
            Action::Heat(factor) => {
                within(key, "the heating factor", factor, 0.01..=100.0, "")?;
                energy = rest + (energy - rest) * factor.max(factor.sqrt());
            }
            Action::Expand(factor) => {
                within(key, "the volume factor", factor, 0.01..=100.0, "")?;
                volume *= factor;
                energy = rest + (energy - rest) / libm::cbrt(factor);
            }
            Action::InjectPions(count) => energy += 0.4 * f64::from(count),
            Action::InjectNucleon(kinetic_energy) => {
                within(
                    key,
                    "the energy of an injected nucleon",
                    kinetic_energy,
                    0.0..=MAX_ENERGY_PER_PARTICLE,
                    " GeV",
                )?;
                (energy, rest) = (energy + kinetic_energy + nucleon_mass, rest + nucleon_mass);
            }
        }
        let rounded = |value: f64| (value * 100.0).round() / 100.0;
        within(
            key,
            &format!("after `{label}`, the volume"),
            rounded(volume),
            VOLUME,
            " fm³",
        )?;
        within(
            key,
            &format!("after `{label}`, the energy density"),
            rounded(energy / volume),
            ENERGY_DENSITY,
            " GeV/fm³",
        )?;
        let most = (content.particles.max(1.0) * MAX_MOMENTUM)
            .max(2.0 * content.energy)
            .min(MAX_ENERGY);
        within(
            key,
            &format!("after `{label}`, the energy of the box"),
            energy.round(),
            0.0..=most.round(),
            " GeV",
        )
    };
    order.into_iter().try_for_each(|index| {
        let intervention = &scenario.interventions[index];
        check(intervention.at, &intervention.action).map_err(|fault| fault.in_item(index))
    })
}
