//! Things done to a running gas.

use serde::{Deserialize, Serialize};

use crate::cascade::{Gas, Particle};
use crate::kinematics::{DVec3, boltzmann, scale_to_energy};
use crate::reactions::{Physics, Selection, Settings};

/// The momenta of injected pions are thermal at this temperature, in GeV.
const INJECTION_TEMPERATURE: f64 = 0.1;

/// An action at time `at` comes just after the output at that time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Entry", into = "Entry")]
pub struct Intervention {
    pub at: f64,
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Off(Selection),
    On(Selection),
    /// Multiplies the kinetic energy by this factor.
    Heat(f64),
    /// Multiplies the volume by this factor. Momenta go as 1/L, as between slowly moving walls.
    Expand(f64),
    /// Adds this many pions, with no net charge or momentum.
    InjectPions(u32),
    /// Adds a proton with this kinetic energy in GeV. The gas takes its recoil.
    InjectNucleon(f64),
}

impl Action {
    pub fn is_switch(&self) -> bool {
        matches!(self, Self::Off(_) | Self::On(_))
    }

    /// The reactions that it switches, if it is a switch.
    pub fn selection_mut(&mut self) -> Option<&mut Selection> {
        match self {
            Self::Off(selection) | Self::On(selection) => Some(selection),
            _ => None,
        }
    }

    /// Does nothing unless this is a switch.
    pub fn switch(&self, physics: &Physics, settings: &mut Settings) {
        match self {
            Self::Off(selection) => settings.switch(physics, selection, false),
            Self::On(selection) => settings.switch(physics, selection, true),
            _ => {}
        }
    }

    /// Does nothing if this is a switch.
    pub fn disturb(&self, physics: &Physics, gas: &mut Gas) {
        let hadrons = &physics.hadrons;
        let mut momenta: Vec<DVec3> = gas
            .particles()
            .map(|particle| particle.momentum.p)
            .collect();
        let mut added = Vec::new();
        let mut stretch = 1.0;
        match *self {
            Self::Off(_) | Self::On(_) => return,
            Self::Heat(factor) => {
                let masses: Vec<f64> = gas
                    .particles()
                    .map(|particle| particle.hadron.mass)
                    .collect();
                let kinetic_energy: f64 = gas.particles().map(Particle::kinetic_energy).sum();
                // A gas at rest has no motion to scale, and stays as it is.
                let _ = scale_to_energy(
                    &mut momenta,
                    &masses,
                    masses.iter().sum::<f64>() + factor * kinetic_energy,
                );
            }
            Self::Expand(factor) => {
                stretch = libm::cbrt(factor);
                momenta.iter_mut().for_each(|momentum| *momentum /= stretch);
            }
            Self::InjectPions(count) => {
                let pion = &hadrons.species[hadrons.pion];
                for index in 0..count as usize {
                    let member = if index < count as usize / 3 * 3 {
                        index % 3
                    } else {
                        1
                    };
                    let momentum =
                        boltzmann::sample(pion.pole_mass, INJECTION_TEMPERATURE, &mut gas.random);
                    added.push((hadrons.at_pole(pion.states[member]), momentum));
                }
            }
            Self::InjectNucleon(kinetic_energy) => {
                let proton = hadrons.at_pole(hadrons.species[hadrons.nucleon].states[1]);
                added.push((
                    proton,
                    DVec3::X * (kinetic_energy * (kinetic_energy + 2.0 * proton.mass)).sqrt(),
                ));
            }
        }
        let recoil =
            added.iter().map(|(_, momentum)| momentum).sum::<DVec3>() / momenta.len() as f64;
        gas.restart_tracks(
            physics,
            stretch,
            momenta.into_iter().map(|momentum| momentum - recoil),
        );
        for (hadron, momentum) in added {
            let position = gas.random.in_cube() * gas.side;
            gas.add(physics, Particle::new(hadron, momentum, position, gas.time));
        }
    }
}

impl Action {
    /// A few words for a marker or a menu.
    pub fn label(&self, physics: &Physics) -> String {
        match self {
            Self::Off(selection) => format!("{} off", selection.label(physics)),
            Self::On(selection) => format!("{} on", selection.label(physics)),
            Self::Heat(factor) => {
                format!("{} × {factor}", if *factor < 1.0 { "cool" } else { "heat" })
            }
            Self::Expand(factor) => format!("volume × {factor}"),
            Self::InjectPions(count) => format!("+{count} π"),
            Self::InjectNucleon(energy) => format!("+p at {energy} GeV"),
        }
    }
}

/// An intervention as it stands in a file: a time, and one of the other keys.
#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    at: f64,
    off: Option<Selection>,
    on: Option<Selection>,
    heat: Option<f64>,
    expand: Option<f64>,
    inject_pions: Option<u32>,
    inject_nucleon: Option<f64>,
}

impl TryFrom<Entry> for Intervention {
    type Error = &'static str;
    fn try_from(entry: Entry) -> Result<Self, Self::Error> {
        let actions = [
            entry.off.map(Action::Off),
            entry.on.map(Action::On),
            entry.heat.map(Action::Heat),
            entry.expand.map(Action::Expand),
            entry.inject_pions.map(Action::InjectPions),
            entry.inject_nucleon.map(Action::InjectNucleon),
        ];
        let mut actions = actions.into_iter().flatten();
        match (actions.next(), actions.next()) {
            (Some(action), None) => Ok(Self {
                at: entry.at,
                action,
            }),
            _ => Err(
                "an intervention needs `at` and exactly one of off, on, heat, expand, inject_pions and inject_nucleon",
            ),
        }
    }
}

impl From<Intervention> for Entry {
    fn from(Intervention { at, action }: Intervention) -> Self {
        let entry = Self {
            at,
            ..Self::default()
        };
        match action {
            Action::Off(selection) => Self {
                off: Some(selection),
                ..entry
            },
            Action::On(selection) => Self {
                on: Some(selection),
                ..entry
            },
            Action::Heat(factor) => Self {
                heat: Some(factor),
                ..entry
            },
            Action::Expand(factor) => Self {
                expand: Some(factor),
                ..entry
            },
            Action::InjectPions(count) => Self {
                inject_pions: Some(count),
                ..entry
            },
            Action::InjectNucleon(energy) => Self {
                inject_nucleon: Some(energy),
                ..entry
            },
        }
    }
}
