//! What a box holds at time zero.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::{Nuclei, Scenario};
use crate::cascade::start::{Momenta, fill, nucleons};
use crate::cascade::{Gas, Particle};
use crate::hadrons::{Charges, Hadron, HadronTable, Species, StateId};
use crate::input::unknown;
use crate::kinematics::{DVec3, Random};
use crate::observables::{FamilySums, FreeGas, Statistics, inverse_slope, thermal_mass};
use crate::reactions::Physics;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Start {
    /// Nucleons alone, uniform in a momentum ball, as in the paper.
    #[default]
    Nucleons,
    /// A draw from the free gas.
    Thermal,
    /// So many of each charge state, by name, at their pole masses and with thermal momenta.
    Counts(BTreeMap<String, u32>),
    /// Exactly these, in every box.
    Particles(Vec<ListedParticle>),
    /// Two nuclei that collide in open space.
    Nuclei(Nuclei),
}

/// A PDG code, the mass, the position and the momentum.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListedParticle(pub i32, pub f64, pub DVec3, pub DVec3);

/// What a start puts into one box.
#[derive(Clone, Copy, Debug)]
pub struct Content {
    /// At the start, not counting the mesons of a thermal one.
    pub particles: f64,
    pub baryons: f64,
    /// In GeV.
    pub rest_energy: f64,
    pub energy: f64,
}

impl Start {
    /// The scenario's keys that this start leaves without effect.
    pub fn overrides(&self) -> &'static [&'static str] {
        match self {
            Self::Nucleons | Self::Thermal => &[],
            Self::Counts(_) => &["baryon_density"],
            Self::Particles(_) => &["baryon_density", "energy_density"],
            Self::Nuclei(_) => &["volume", "baryon_density", "energy_density"],
        }
    }
}

impl ListedParticle {
    /// A stable particle takes our mass, if its own is within 1% of it.
    pub fn hadron(&self, hadrons: &HadronTable) -> Result<Hadron, String> {
        let Self(pdg, mass, position, momentum) = *self;
        let state = hadrons
            .state_with_pdg(pdg)
            .ok_or_else(|| format!("PDG code {pdg} is not a species that hadronbox simulates"))?;
        let (species, name) = (hadrons.species_of(state), &hadrons.states[state].name);
        if !(position.is_finite() && momentum.length() <= super::limits::MAX_MOMENTUM) {
            return Err(format!(
                "a {name} needs a finite position and at most {} GeV of momentum",
                super::limits::MAX_MOMENTUM
            ));
        }
        match species.is_stable() {
            true if (mass / species.pole_mass - 1.0).abs() <= 0.01 => Ok(hadrons.at_pole(state)),
            true => Err(format!(
                "a {name} has mass {mass} GeV, but it must be within 1% of {}",
                species.pole_mass
            )),
            false if species.width.at(mass) > 0.0 => Ok(Hadron { state, mass }),
            false => Err(format!(
                "a {name} has mass {mass} GeV, at which it cannot decay; allowed are {:.3} to {} GeV",
                species.min_mass(),
                crate::hadrons::MAX_MASS
            )),
        }
    }
}

impl Scenario {
    pub(crate) fn content(&self, physics: &Physics) -> Result<Content, String> {
        let hadrons = &physics.hadrons;
        let mut energy = self.energy_density * self.volume;
        let members: Vec<(Hadron, f64)> = match &self.start {
            Start::Nucleons | Start::Thermal => {
                vec![(
                    nucleons(hadrons, 1)[0],
                    (self.baryon_density * self.volume).round(),
                )]
            }
            Start::Counts(counts) => counted(hadrons, counts)?
                .into_iter()
                .map(|(hadron, count)| (hadron, f64::from(count)))
                .collect(),
            Start::Particles(list) => {
                let members = list
                    .iter()
                    .map(|listed| Ok((listed.hadron(hadrons)?, 1.0)))
                    .collect::<Result<Vec<_>, String>>()?;
                energy = members
                    .iter()
                    .zip(list)
                    .map(|((hadron, _), listed)| hadron.mass.hypot(listed.3.length()))
                    .sum();
                members
            }
            Start::Nuclei(nuclei) => {
                nuclei.check()?;
                let (nucleon, count) = (
                    nucleons(hadrons, 1)[0],
                    f64::from(nuclei.projectile[0] + nuclei.target[0]),
                );
                energy = count * nucleon.mass * nuclei.frame_rapidity(physics).cosh();
                vec![(nucleon, count)]
            }
        };
        let lacking = |hadron: &Hadron| !physics.has_species(hadrons.states[hadron.state].species);
        if let Some((hadron, _)) = members.iter().find(|(hadron, _)| lacking(hadron)) {
            return Err(format!(
                "{} has no {}; use the model urasima-b",
                physics.title(),
                hadrons.states[hadron.state].name
            ));
        }
        let sum = |each: &dyn Fn(&Hadron) -> f64| {
            members
                .iter()
                .map(|(hadron, count)| count * each(hadron))
                .sum()
        };
        Ok(Content {
            particles: sum(&|_| 1.0),
            baryons: sum(&|hadron| f64::from(hadrons.states[hadron.state].charges.baryon)),
            rest_energy: sum(&|hadron| hadron.mass),
            energy,
        })
    }

    /// Box `index` at time zero.
    pub(super) fn first_gas(&self, physics: &Physics, index: u32) -> Result<Gas, String> {
        let (hadrons, content) = (&physics.hadrons, self.content(physics)?);
        let mut gas = Gas::empty(physics, self.side(), Random::new(self.seed, index.into()));
        let fill_thermally = |gas: &mut Gas, members: &[Hadron]| {
            fill(
                gas,
                physics,
                members,
                Momenta::Thermal(kinetic_temperature(members, content.energy)),
                content.energy,
            )
        };
        let filled = match &self.start {
            Start::Nucleons => fill(
                &mut gas,
                physics,
                &nucleons(hadrons, content.baryons as usize),
                Momenta::Ball,
                content.energy,
            ),
            Start::Thermal => {
                let free = FreeGas::matching(
                    physics,
                    Statistics::Boltzmann,
                    self.energy_density,
                    content.baryons / self.volume,
                );
                // In a small cold box, a draw may weigh more than the energy allows.
                let drawn = free.is_some_and(|free| {
                    (0..100).any(|_| {
                        let members = thermal_members(
                            hadrons,
                            &free,
                            self.volume,
                            content.baryons as usize,
                            &mut gas.random,
                        );
                        fill_thermally(&mut gas, &members)
                    })
                });
                drawn || fill_thermally(&mut gas, &nucleons(hadrons, content.baryons as usize))
            }
            Start::Counts(counts) => {
                let members = counted(hadrons, counts)?
                    .into_iter()
                    .flat_map(|(hadron, count)| std::iter::repeat_n(hadron, count as usize));
                fill_thermally(&mut gas, &members.collect::<Vec<_>>())
            }
            Start::Particles(list) => {
                for listed in list {
                    gas.add(
                        physics,
                        Particle::new(listed.hadron(hadrons)?, listed.3, listed.2, 0.0),
                    );
                }
                true
            }
            Start::Nuclei(nuclei) => {
                nuclei.place(&mut gas, physics);
                true
            }
        };
        match filled {
            true => Ok(gas),
            false => Err("this box holds fewer than two particles, which cannot share its energy. Raise the volume or the energy density.".into()),
        }
    }
}

/// In the table's order, so that the spelling of the names changes nothing.
fn counted(
    hadrons: &HadronTable,
    counts: &BTreeMap<String, u32>,
) -> Result<Vec<(Hadron, u32)>, String> {
    let members = counts
        .iter()
        .map(|(name, count)| Ok((hadrons.at_pole(hadrons.find_state(name)?), *count)));
    let mut members = members.collect::<Result<Vec<_>, String>>()?;
    members.sort_by_key(|(hadron, _)| hadron.state);
    Ok(members)
}

/// The temperature at which these particles have `energy` on average.
fn kinetic_temperature(members: &[Hadron], energy: f64) -> f64 {
    let mut sums = FamilySums::default();
    members.iter().for_each(|hadron| {
        sums.count_in(
            &Particle::new(*hadron, DVec3::ZERO, DVec3::ZERO, 0.0),
            Charges::default(),
        )
    });
    sums.kinetic_energy = energy - sums.mass;
    inverse_slope(&sums).map_or(1e-6, |slope| slope.inverse)
}

/// Exactly `baryons` baryons and the charge of a nucleon start, otherwise as in the free gas.
fn thermal_members(
    hadrons: &HadronTable,
    free: &FreeGas,
    volume: f64,
    baryons: usize,
    random: &mut Random,
) -> Vec<Hadron> {
    let densities = || {
        hadrons
            .species
            .iter()
            .zip(&free.species)
            .map(|(species, part)| (species, part.density))
    };
    let baryonic = || densities().filter(|(species, _)| species.baryon_number != 0);
    let mut chosen: Vec<&Species> = (0..baryons)
        .filter_map(|_| random.pick(baryons as f64 / volume, baryonic()))
        .collect();
    for (species, density) in densities().filter(|(species, _)| species.baryon_number == 0) {
        chosen.extend(std::iter::repeat_n(
            species,
            (density * volume + random.uniform()) as usize,
        ));
    }
    let any_state =
        |species: &Species, random: &mut Random| species.states[random.index(species.states.len())];
    let mut members: Vec<Hadron> = chosen
        .iter()
        .map(|species| Hadron {
            state: any_state(species, random),
            mass: thermal_mass(species, free.temperature, random),
        })
        .collect();
    let charge = |state: StateId| hadrons.states[state].charges.electric;
    let mut excess = members
        .iter()
        .map(|hadron| charge(hadron.state))
        .sum::<i32>()
        - baryons as i32 / 2;
    while excess != 0 {
        let index = random.index(members.len());
        let state = any_state(chosen[index], random);
        let next = excess + charge(state) - charge(members[index].state);
        if next.abs() < excess.abs() {
            (excess, members[index].state) = (next, state);
        }
    }
    members
}

impl<'de> Deserialize<'de> for Start {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StartVisitor)
    }
}

struct StartVisitor;

impl<'de> Visitor<'de> for StartVisitor {
    type Value = Start;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(
            "\"nucleons\", \"thermal\", or a table with one of `counts`, `particles` and `nuclei`",
        )
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Start, E> {
        match text.trim().to_lowercase().as_str() {
            "nucleons" => Ok(Start::Nucleons),
            "thermal" => Ok(Start::Thermal),
            _ => Err(E::custom(unknown("start", text, &["nucleons", "thermal"]))),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Start, A::Error> {
        let start = match map.next_key::<String>()?.as_deref() {
            Some("counts") => Start::Counts(map.next_value()?),
            Some("particles") => Start::Particles(map.next_value()?),
            Some("nuclei") => Start::Nuclei(map.next_value()?),
            other => {
                return Err(de::Error::unknown_field(
                    other.unwrap_or(""),
                    &["counts", "particles", "nuclei"],
                ));
            }
        };
        match map.next_key::<String>()? {
            None => Ok(start),
            Some(key) => Err(de::Error::custom(format!(
                "`start` holds one of counts, particles and nuclei, and nothing else. Remove `{key}`."
            ))),
        }
    }
}
