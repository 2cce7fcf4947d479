//! Things done to a running gas.

use std::fmt;

use hadronbox_engine::cascade::{Cascade, Expansion, Gas, Kick, Particle};
use hadronbox_engine::hadrons::{Hadron, HadronTable, SpeciesId};
use hadronbox_engine::kinematics::{DVec3, Random, boltzmann, scale_to_energy};
use hadronbox_engine::reactions::{Physics, Selection, Settings, Statistics};
use serde::{Deserialize, Serialize};

use super::USUAL_EXPANSION_TIME;

/// The momenta of injected pions are thermal at this temperature, in GeV.
pub const INJECTION_TEMPERATURE: f64 = 0.1;

/// An action with its time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Entry", into = "Entry")]
pub struct Intervention {
    /// In fm/c. The action comes just after the output at this time.
    pub at: f64,
    pub action: Action,
}

/// A switch of reactions, or a disturbance of the particles.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Action {
    /// Switches these reactions off.
    Off(Selection),
    /// Switches these reactions on.
    On(Selection),
    /// Multiplies the kinetic energy by this factor.
    Heat(f64),
    /// Multiplies the volume by this factor. Momenta go as 1/L, as between slowly moving walls.
    Expand(f64),
    /// Adds this many pions, with no net charge. The gas takes their recoil.
    InjectPions(u32),
    /// Adds a proton with this kinetic energy in GeV. The gas takes its recoil.
    InjectNucleon(f64),
    /// Lets these reactions run this many times as often as in the model, in both directions. It takes
    /// the place of any earlier factor of theirs.
    Scale(Selection, f64),
    /// From now on these edges grow as 1 + t/T, with this T in fm/c and t counted from now.
    /// [`Expansion::None`] stops the box at its present size, whatever T is.
    Expansion(Expansion, f64),
    /// From now on the reactions obey these statistics.
    Statistics(Statistics),
}

/// A factor on some reactions, as it stands in a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scaling {
    pub of: Selection,
    pub by: f64,
}

impl From<Scaling> for Action {
    fn from(Scaling { of, by }: Scaling) -> Self {
        Self::Scale(of, by)
    }
}

/// A particle that is about to enter the box.
struct Newcomer {
    hadron: Hadron,
    /// In GeV.
    momentum: DVec3,
}

impl Action {
    /// Ends any expansion.
    pub const STOP_EXPANSION: Self = Self::Expansion(Expansion::None, 0.0);

    /// Whether it starts or stops an expansion.
    #[doc(hidden)]
    pub fn is_expansion(&self) -> bool {
        matches!(self, Self::Expansion(..))
    }

    /// Whether it changes the size of the box, now or from now on.
    pub(crate) fn resizes(&self) -> bool {
        matches!(self, Self::Expand(_) | Self::Expansion(..))
    }

    /// Whether it changes only the reactions, and leaves the particles alone.
    #[doc(hidden)]
    pub fn is_switch(&self) -> bool {
        matches!(
            self,
            Self::Off(_) | Self::On(_) | Self::Scale(..) | Self::Statistics(_)
        )
    }

    /// The reactions that it switches, if it is a switch.
    pub(crate) fn selection_mut(&mut self) -> Option<&mut Selection> {
        match self {
            Self::Off(selection) | Self::On(selection) | Self::Scale(selection, _) => {
                Some(selection)
            }
            _ => None,
        }
    }

    /// Acts on the switches. It does nothing unless this is a switch.
    pub(crate) fn switch(&self, physics: &Physics, settings: &mut Settings) {
        match self {
            Self::Off(selection) => settings.switch(physics, selection, false),
            Self::On(selection) => settings.switch(physics, selection, true),
            Self::Scale(selection, factor) => settings.scale(physics, selection, *factor),
            Self::Statistics(statistics) => settings.options.statistics = *statistics,
            _ => {}
        }
    }

    /// Acts on the particles. It does nothing if this is a switch or an expansion.
    pub(crate) fn disturb(&self, physics: &Physics, cascade: &mut Cascade) {
        let hadrons = &physics.hadrons;
        let gas = cascade.gas();

        let mut momenta: Vec<DVec3> = gas
            .particles()
            .map(|particle| particle.momentum.p)
            .collect();
        let mut stretch = 1.0;
        let mut newcomers = Vec::new();

        match *self {
            Self::Off(_)
            | Self::On(_)
            | Self::Scale(..)
            | Self::Expansion(..)
            | Self::Statistics(_) => return,
            Self::Heat(factor) => heat(gas, &mut momenta, factor),
            Self::Expand(factor) => {
                stretch = libm::cbrt(factor);
                for momentum in &mut momenta {
                    *momentum /= stretch;
                }
            }
            Self::InjectPions(count) => newcomers = thermal_pions(hadrons, count, cascade.random()),
            Self::InjectNucleon(energy) => newcomers.push(fast_proton(hadrons, energy)),
        }

        // The particles share the recoil equally, so that the box stays at rest.
        let brought: DVec3 = newcomers.iter().map(|newcomer| newcomer.momentum).sum();
        let recoil = brought / momenta.len() as f64;
        for momentum in &mut momenta {
            *momentum -= recoil;
        }
        cascade.kick(Kick::Restart { stretch, momenta });

        for Newcomer { hadron, momentum } in newcomers {
            let position = cascade.random().in_cube() * cascade.gas().space.edges();
            let particle = Particle::new(hadron, momentum, position, cascade.gas().time);
            cascade.kick(Kick::Birth(Box::new(particle)));
        }
    }

    /// A few words for a marker or a menu.
    #[doc(hidden)]
    pub fn label(&self, physics: &Physics) -> String {
        match self {
            Self::Off(selection) => format!("{} off", selection.label(physics)),
            Self::On(selection) => format!("{} on", selection.label(physics)),
            Self::Heat(factor) if *factor < 1.0 => format!("cool × {factor}"),
            Self::Heat(factor) => format!("heat × {factor}"),
            Self::Expand(factor) => format!("volume × {factor}"),
            Self::Expansion(Expansion::Hubble, time) => format!("Hubble, {time} fm/c"),
            Self::Expansion(Expansion::Bjorken, time) => format!("Bjorken, {time} fm/c"),
            Self::Expansion(..) => "expansion stops".into(),
            Self::Statistics(statistics) => format!("{} statistics", statistics.name()),
            Self::InjectPions(count) => format!("+{count} π"),
            Self::InjectNucleon(energy) => format!("+p at {energy} GeV"),
            Self::Scale(selection, factor) => format!("{} × {factor}", selection.label(physics)),
        }
    }
}

/// As it stands in a scenario file.
impl fmt::Display for Action {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Off(selection) => write!(formatter, "off = \"{selection}\""),
            Self::On(selection) => write!(formatter, "on = \"{selection}\""),
            Self::Heat(factor) => write!(formatter, "heat = {factor}"),
            Self::Expand(factor) => write!(formatter, "expand = {factor}"),
            Self::Expansion(kind, _) => write!(formatter, "expansion = \"{}\"", kind.name()),
            Self::Statistics(kind) => write!(formatter, "statistics = \"{}\"", kind.name()),
            Self::InjectPions(count) => write!(formatter, "inject_pions = {count}"),
            Self::InjectNucleon(energy) => write!(formatter, "inject_nucleon = {energy}"),
            Self::Scale(selection, factor) => {
                write!(
                    formatter,
                    "scale = {{ of = \"{selection}\", by = {factor} }}"
                )
            }
        }
    }
}

/// Scales all `momenta` of the gas alike, until its kinetic energy has grown by `factor`.
fn heat(gas: &Gas, momenta: &mut [DVec3], factor: f64) {
    let masses: Vec<f64> = gas
        .particles()
        .map(|particle| particle.hadron.mass)
        .collect();
    let kinetic_energy: f64 = gas.particles().map(Particle::kinetic_energy).sum();
    let energy = masses.iter().sum::<f64>() + factor * kinetic_energy;

    // A gas at rest has no motion to scale, and stays as it is.
    let _ = scale_to_energy(momenta, &masses, energy);
}

/// Sets of π⁻, π⁰ and π⁺. The one or two that are left over are neutral.
fn thermal_pions(hadrons: &HadronTable, count: u32, random: &mut Random) -> Vec<Newcomer> {
    let sets = std::iter::repeat_n([-1, 0, 1], count as usize / 3).flatten();
    let charges = sets.chain(std::iter::repeat_n(0, count as usize % 3));

    let mut pions = Vec::new();
    for charge in charges {
        let hadron = with_charge(hadrons, hadrons.pion, charge);
        let momentum = boltzmann::sample(hadron.mass, INJECTION_TEMPERATURE, random);
        pions.push(Newcomer { hadron, momentum });
    }
    pions
}

/// It flies along x with p = √(K (K + 2m)), for the kinetic energy K in GeV.
fn fast_proton(hadrons: &HadronTable, kinetic_energy: f64) -> Newcomer {
    let hadron = with_charge(hadrons, hadrons.nucleon, 1);
    let momentum = (kinetic_energy * (kinetic_energy + 2.0 * hadron.mass)).sqrt();

    Newcomer {
        hadron,
        momentum: DVec3::X * momentum,
    }
}

fn with_charge(hadrons: &HadronTable, species: SpeciesId, charge: i32) -> Hadron {
    let state = hadrons.state_with_charge(species, charge);
    hadrons.at_pole(state.expect("a table is refused unless it has all nucleons and pions"))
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
    scale: Option<Scaling>,
    expansion: Option<Expansion>,
    expansion_time: Option<f64>,
    statistics: Option<Statistics>,
}

impl TryFrom<Entry> for Intervention {
    type Error = &'static str;

    fn try_from(entry: Entry) -> Result<Self, Self::Error> {
        let expansion = match (entry.expansion, entry.expansion_time) {
            (None, None) => None,
            (Some(Expansion::None), None) => Some(Action::STOP_EXPANSION),
            (None | Some(Expansion::None), Some(_)) => {
                return Err("`expansion_time` goes with expansion = \"hubble\" or \"bjorken\"");
            }
            (Some(kind), time) => Some(Action::Expansion(
                kind,
                time.unwrap_or(USUAL_EXPANSION_TIME),
            )),
        };

        let keys = [
            expansion,
            entry.statistics.map(Action::Statistics),
            entry.off.map(Action::Off),
            entry.on.map(Action::On),
            entry.heat.map(Action::Heat),
            entry.expand.map(Action::Expand),
            entry.inject_pions.map(Action::InjectPions),
            entry.inject_nucleon.map(Action::InjectNucleon),
            entry.scale.map(Action::from),
        ];
        let mut actions = keys.into_iter().flatten();

        match (actions.next(), actions.next()) {
            (Some(action), None) => Ok(Self {
                at: entry.at,
                action,
            }),
            _ => Err(
                "an intervention needs `at` and exactly one of off, on, scale, heat, expand, \
                      expansion, statistics, inject_pions and inject_nucleon",
            ),
        }
    }
}

impl From<Intervention> for Entry {
    fn from(Intervention { at, action }: Intervention) -> Self {
        let mut entry = Self {
            at,
            ..Self::default()
        };

        match action {
            Action::Off(selection) => entry.off = Some(selection),
            Action::On(selection) => entry.on = Some(selection),
            Action::Statistics(statistics) => entry.statistics = Some(statistics),
            Action::Heat(factor) => entry.heat = Some(factor),
            Action::Expand(factor) => entry.expand = Some(factor),
            Action::InjectPions(count) => entry.inject_pions = Some(count),
            Action::InjectNucleon(energy) => entry.inject_nucleon = Some(energy),
            Action::Scale(of, by) => entry.scale = Some(Scaling { of, by }),
            Action::Expansion(kind, time) => {
                entry.expansion = Some(kind);
                entry.expansion_time = (!kind.is_none()).then_some(time);
            }
        }
        entry
    }
}
