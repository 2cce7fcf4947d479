//! What a step of a lesson expects to be measured.

use std::ops::RangeInclusive;

use hadronbox_engine::hadrons::{Detected, FamilyId};
use hadronbox_engine::input::choose;
use hadronbox_engine::reactions::Physics;
use serde::Deserialize;
use strum::{IntoStaticStr, VariantArray};

use super::collision_claims::OfCollision;
use crate::live::Snapshot;
use crate::observables::expansion::Freezing;
use crate::observables::pair_fugacity::PAIRED;
use crate::observables::quantum::{QuantumEffects, Watched};
use crate::observables::{Estimate, Status};

const MEV_PER_GEV: f64 = 1e3;

/// A particle is slow below this momentum, in GeV.
const SLOW: f64 = 0.1;

/// Its code of the Particle Data Group.
const ANTIPROTON: i32 = -2212;

/// One entry of a step's `expect`.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "ClaimEntry")]
pub enum Claim {
    /// A quantity lies in a range. Which names there are depends on the lesson's model.
    Number {
        name: String,
        range: RangeInclusive<f64>,
    },
    Verdict {
        on: Equilibrium,
        is: Status,
    },
}

/// A claim as it stands in a file.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ClaimEntry {
    that: String,
    is: Option<String>,
    between: Option<[f64; 2]>,
}

/// The kinds of equilibrium that have a verdict.
#[derive(Clone, Copy, Debug, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Equilibrium {
    Thermal,
    Chemical,
    Balance,
    /// All three together.
    #[strum(serialize = "equilibrium")]
    Overall,
}

/// The numbers that a lesson can ask for.
#[derive(Clone, Copy)]
enum Quantity {
    Temperature,
    FreeTemperature,
    Fugacity,
    /// A place in [`PAIRED`].
    PairFugacity(usize),
    /// After all decays, in % of the π⁺.
    Yield(Detected),
    MultiParticleShare,
    TwinTemperatureChange,
    /// The amplitude of the wave in the baryons' profile, over that at the start.
    Unmixed,
    Diffusion,
    /// The temperature at that freeze-out of the whole gas.
    FreezeOut(Freezing),
    /// Of the expansion, in % of the energy that the box had before.
    Work,
    SoundSpeed,
    Pressure,
    /// The mean number of particles in one slow state.
    Occupation(Watched),
    BlockedShare,
    OverClassical,
    /// The final yield of a family in % of that before the expansion, here or in the twin.
    Survivors {
        family: FamilyId,
        in_twin: bool,
    },
    Density(FamilyId),
    OfCollision(OfCollision),
}

impl TryFrom<ClaimEntry> for Claim {
    type Error = String;

    fn try_from(entry: ClaimEntry) -> Result<Self, String> {
        match (entry.is, entry.between) {
            (None, Some([low, high])) => Ok(Self::Number {
                name: entry.that,
                range: low..=high,
            }),
            (Some(is), None) => {
                let statuses = [
                    ("yes", Status::Yes),
                    ("no", Status::No),
                    ("steady", Status::Steady),
                ];
                let kinds = Equilibrium::VARIANTS
                    .iter()
                    .map(|kind| (kind.into(), *kind));

                Ok(Self::Verdict {
                    is: choose("verdict", &is, &statuses)?,
                    on: choose(
                        "kind of equilibrium",
                        &entry.that,
                        &kinds.collect::<Vec<_>>(),
                    )?,
                })
            }
            _ => Err("an expectation needs `that`, and either `is` or `between`".into()),
        }
    }
}

impl Claim {
    /// Refuses a quantity that this model does not have.
    pub(crate) fn check_names(&self, physics: &Physics) -> Result<(), String> {
        match self {
            Self::Number { name, .. } => Quantity::named(name, physics).map(drop),
            Self::Verdict { .. } => Ok(()),
        }
    }

    /// Whether its range has the ends the wrong way round.
    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Self::Number { range, .. } if range.is_empty())
    }

    /// Whether it holds, and what was measured.
    pub fn check(&self, snapshot: &Snapshot) -> (bool, String) {
        match self {
            Self::Number { name, range } => {
                // A flag may have given the lesson another hadron table than it was written for.
                let Ok(quantity) = Quantity::named(name, &snapshot.physics) else {
                    return (false, format!("{name}: {}", shown(None)));
                };

                let measured = quantity.measure(snapshot);
                let holds = measured.is_some_and(|estimate| range.contains(&estimate.value));
                let text = match quantity {
                    Quantity::Temperature => snapshot.temperature_text(),
                    _ => None,
                };
                let text = text.unwrap_or_else(|| shown(measured));

                (
                    holds,
                    format!("{}: {text}", quantity.label(&snapshot.physics)),
                )
            }
            Self::Verdict { on, is } => {
                let status = on.status(snapshot);
                (status == *is, format!("{}: {}", on.label(), status.word()))
            }
        }
    }
}

fn shown(measured: Option<Estimate>) -> String {
    match measured.filter(|estimate| estimate.value.is_finite()) {
        Some(exact) if exact.error == 0.0 => {
            let decimals = match exact.value {
                1e-6..0.1 => 1 - exact.value.log10().floor() as isize,
                ..10.0 => 2,
                _ => 0,
            } as usize;
            format!("{:.decimals$}", exact.value)
        }
        Some(estimate) => estimate.to_string().replace('-', "−"),
        None => "not measured".into(),
    }
}

impl Equilibrium {
    fn label(self) -> &'static str {
        match self {
            Self::Thermal => "thermal equilibrium",
            Self::Chemical => "chemical equilibrium",
            Self::Balance => "detailed balance",
            Self::Overall => "equilibrium",
        }
    }

    fn status(self, snapshot: &Snapshot) -> Status {
        let verdict = snapshot.verdict();

        match self {
            Self::Thermal => verdict.thermal.status,
            Self::Chemical => verdict.chemical.status,
            Self::Balance => verdict.balance.status,
            Self::Overall => snapshot.status(),
        }
    }
}

impl Quantity {
    /// Each family of the hadron table has a density, named by its key, as in `rho-density`.
    fn named(name: &str, physics: &Physics) -> Result<Self, String> {
        let families = physics.families();
        let density_key = |id: FamilyId| (format!("{}-density", families[id].key), id);
        let densities: Vec<(String, FamilyId)> = families.in_table().map(density_key).collect();

        let mut choices = vec![
            ("temperature", Self::Temperature),
            ("free-temperature", Self::FreeTemperature),
            ("fugacity", Self::Fugacity),
            ("multi-particle-share", Self::MultiParticleShare),
            ("twin-temperature-change", Self::TwinTemperatureChange),
            ("unmixed", Self::Unmixed),
            ("diffusion", Self::Diffusion),
            ("chemical-freeze-out", Self::FreezeOut(Freezing::Chemical)),
            ("kinetic-freeze-out", Self::FreezeOut(Freezing::Kinetic)),
            ("work", Self::Work),
            ("sound-speed", Self::SoundSpeed),
            ("pressure", Self::Pressure),
            ("nucleon-occupation", Self::Occupation(Watched::Nucleons)),
            ("pion-occupation", Self::Occupation(Watched::Pions)),
            ("blocked-share", Self::BlockedShare),
            ("reactions-over-classical", Self::OverClassical),
            ("pion-density", Self::Density(physics.hadrons.pion_family())),
            ("nucleon-density", Self::Density(nucleon_family(physics))),
        ];
        let of_collision = OfCollision::VARIANTS.iter();
        choices.extend(of_collision.map(|it| (it.into(), Self::OfCollision(*it))));

        if physics.hadrons.has_antiparticles() {
            choices.extend([
                ("kaon-fugacity", Self::PairFugacity(0)),
                ("nucleon-fugacity", Self::PairFugacity(1)),
                ("lambda-fugacity", Self::PairFugacity(2)),
                ("kaon-yield", Self::Yield(Detected::KPlus)),
                ("proton-yield", Self::Yield(Detected::Proton)),
                ("antiproton-yield", Self::Yield(Detected::AntiProton)),
                ("lambda-yield", Self::Yield(Detected::Lambda)),
            ]);

            let family = physics.hadrons.family_of_pdg(ANTIPROTON);
            let survivors = |in_twin| Self::Survivors { family, in_twin };
            choices.extend([
                ("surviving-antibaryons", survivors(false)),
                ("twin-surviving-antibaryons", survivors(true)),
            ]);
        }
        choices.extend(
            densities
                .iter()
                .map(|(key, id)| (key.as_str(), Self::Density(*id))),
        );

        choose("quantity", name, &choices)
    }

    fn label(self, physics: &Physics) -> String {
        let label = match self {
            Self::Temperature => "temperature in MeV",
            Self::FreeTemperature => "free-gas temperature in MeV",
            Self::Fugacity => "mean pion fugacity",
            Self::OfCollision(quantity) => quantity.label(),
            Self::PairFugacity(place) => return format!("{} fugacity", PAIRED[place].symbol),
            Self::Yield(particle) => return format!("{} per 100 π⁺", particle.symbol()),
            Self::Unmixed => "unevenness that is left, in %",
            Self::Diffusion => "diffusion constant in fm",
            Self::FreezeOut(Freezing::Chemical) => "chemical freeze-out in MeV",
            Self::FreezeOut(Freezing::Kinetic) => "kinetic freeze-out in MeV",
            Self::Work => "energy spent as work, in %",
            Self::Pressure => "pressure in MeV/fm³",
            Self::Occupation(_) => "particles in one slow state",
            Self::BlockedShare => "blocked reactions in %",
            Self::OverClassical => "reactions over those of a classical gas",
            Self::SoundSpeed => "speed of sound over that of light",
            Self::Survivors { in_twin: false, .. } => "antibaryons left, in %",
            Self::Survivors { in_twin: true, .. } => "antibaryons left in the twin, in %",
            Self::MultiParticleShare => "multi-particle reactions in %",
            Self::TwinTemperatureChange => "what-if temperature change in MeV",
            Self::Density(id) if id == physics.hadrons.pion_family() => "pions per fm³",
            Self::Density(id) if id == nucleon_family(physics) => "nucleons per fm³",
            Self::Density(id) => return format!("{} per fm³", physics.families()[id].symbol),
        };
        label.into()
    }

    /// In the unit that its label names.
    fn measure(self, snapshot: &Snapshot) -> Option<Estimate> {
        let averages = &snapshot.main.averages;
        let latest = &snapshot.main.latest;

        match self {
            Self::Temperature => Some(snapshot.temperature()?.scaled(MEV_PER_GEV)),
            Self::FreeTemperature => Some(Estimate::new(
                MEV_PER_GEV * latest.reachable_gas().or(latest.free.as_ref())?.temperature,
                0.0,
            )),
            Self::Fugacity => averages.fugacity,
            Self::OfCollision(quantity) => quantity.measure(snapshot),
            Self::PairFugacity(place) => *latest.pair_fugacities.get(place)?,
            Self::Yield(particle) => Some(
                averages
                    .comparable
                    .as_ref()?
                    .yield_ratio(particle)?
                    .scaled(100.0),
            ),
            Self::Unmixed => Some(latest.profile.as_ref()?.wave_share().scaled(100.0)),
            Self::Diffusion => snapshot.diffusion_from_profile(),
            Self::FreezeOut(kind) => {
                let crossing = snapshot.fate(kind, None).crossing()?;
                Some(crossing.temperature?.scaled(MEV_PER_GEV))
            }
            Self::Work => {
                let epoch = &latest.expanded.as_ref()?.epoch;
                let before = epoch.work + latest.energy_density * epoch.volume;
                Some(Estimate::new(100.0 * epoch.work / before, 0.0))
            }
            Self::SoundSpeed => Some(snapshot.sound()?.speed),
            Self::Pressure => Some(Estimate::new(
                MEV_PER_GEV * averages.bulk?.pressure.value,
                0.0,
            )),
            Self::Occupation(watched) => {
                let all = averages.occupations(&snapshot.physics);
                let (_, found) = all.iter().find(|(it, _)| *it == watched)?;
                Some(Estimate::new(found.between(0.0, SLOW).value, 0.0))
            }
            Self::BlockedShare => Some(Estimate::new(
                100.0 * QuantumEffects::of(averages.crowding)?.blocked_share,
                0.0,
            )),
            Self::OverClassical => Some(Estimate::new(
                QuantumEffects::of(averages.crowding)?.reactions_over_classical,
                0.0,
            )),
            Self::Survivors { family, in_twin } => {
                let curves = if in_twin {
                    snapshot.twin.as_ref()?
                } else {
                    &snapshot.main
                };
                let now = curves
                    .latest
                    .expanded
                    .as_ref()?
                    .epoch
                    .final_yields
                    .get(family)?;
                let before = snapshot.epochs().first()?.final_yields.get(family)?.value;
                Some(now.scaled(100.0 / before))
            }
            Self::MultiParticleShare => Some(Estimate::new(irreversible_percent(snapshot), 0.0)),
            Self::TwinTemperatureChange => {
                let twin = snapshot.twin.as_ref()?.averages.temperature?;
                Some(twin.minus(averages.temperature?).scaled(MEV_PER_GEV))
            }
            Self::Density(family) => Some(latest.density(family)),
        }
    }
}

fn nucleon_family(physics: &Physics) -> FamilyId {
    physics.hadrons.species[physics.hadrons.nucleon].family
}

/// The share of all reactions that have no reverse.
fn irreversible_percent(snapshot: &Snapshot) -> f64 {
    let mut irreversible = 0.0;
    let mut all = 0.0;

    for (channel, rate) in snapshot.main.averages.rates.iter_enumerated() {
        all += rate.forward + rate.backward;
        if snapshot.physics.group_of(channel).is_irreversible() {
            irreversible += rate.forward;
        }
    }
    100.0 * irreversible / all
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_shown_without_an_error_that_reads_as_zero() {
        assert_eq!(shown(Some(Estimate::new(104.68, 1e-9))), "104.7");
        assert_eq!(shown(Some(Estimate::new(-0.2, 1.3))), "−0.2 ± 1.3");
        assert_eq!(shown(Some(Estimate::new(0.003_14, 0.0))), "0.0031");
    }
}
