//! The flags that several commands share.

use std::path::PathBuf;
use std::str::FromStr;
use std::sync::Arc;

use clap::Args;
use hadronbox_core::analysis::Options;
use hadronbox_core::scenario::{
    Action, Expansion, Hadrons, Scenario, ShockTube, Start, Statistics, USUAL_EXPANSION_TIME,
};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::{Model, Physics, Selection};

use super::analyze::value_for;
use super::{printout, tell};

// The structs here have no doc comments, because clap would print those as a command's help.

// The flags that describe a box.
#[derive(Args, Default)]
#[command(allow_negative_numbers = true)]
pub struct BoxFlags {
    /// A scenario file, the name of a built-in scenario, or a link in quotes. Flags override it
    pub scenario: Option<PathBuf>,
    /// The volume in fm³ [default: 1000]
    #[arg(long, value_name = "V", value_parser = number)]
    volume: Option<f64>,
    /// The baryon density in fm⁻³ [default: 0.157]
    #[arg(long, value_name = "N", value_parser = number)]
    baryon_density: Option<f64>,
    /// The energy density in GeV/fm³, rest masses included [default: 0.833]
    #[arg(long, value_name = "E", value_parser = number)]
    energy_density: Option<f64>,
    /// Set both densities to those of the model's free gas at this temperature, in GeV. With
    /// --baryon-density, it sets only the energy density
    #[arg(long, value_name = "T", value_parser = number, conflicts_with = "energy_density")]
    temperature: Option<f64>,
    /// The baryon chemical potential that goes with --temperature, in GeV [default: 0]
    #[arg(long, value_name = "MU", value_parser = number, conflicts_with_all = ["baryon_density", "energy_density"])]
    baryon_potential: Option<f64>,
    /// Z/A, the net charge for each net baryon [default: 0.5]
    #[arg(long, value_name = "X", value_parser = number)]
    charge_fraction: Option<f64>,
    /// The seed of the random numbers [default: 1]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// The number of independent boxes [default: 1; in the window, enough for smooth curves]
    #[arg(long, value_name = "N")]
    pub events: Option<u32>,
    #[command(flatten)]
    pub model: ModelFlags,
    /// Switch reactions off, from the start or at time T in fm/c. Repeatable. Groups: nn-nr,
    /// nn-deltadelta, r-npi, r-rpi, r-nmeson, meson-pipi, multi-particle, multi-absorption, elastic,
    /// all. The full model also has strangeness, strangeness-exchange, annihilation, inelastic,
    /// charge-exchange and other-decays
    #[arg(long, value_name = "GROUP[@T]")]
    pub off: Vec<Switch>,
    /// Switch reactions on. At equal times this acts after --off. Repeatable. The paper's models have
    /// multi-absorption only if it is named here
    #[arg(long, value_name = "GROUP[@T]")]
    pub on: Vec<Switch>,
    /// Let a group or a channel run F times as often in both directions, from the start or from time
    /// T in fm/c. Repeatable
    #[arg(long, value_name = "GROUP=F[@T]")]
    pub scale: Vec<Factor>,
    /// Cap resonance formation at this many mb, which breaks detailed balance on purpose
    #[arg(long, value_name = "MB", value_parser = number)]
    pub absorption_limit: Option<f64>,
    /// Make every elastic cross section this many mb, and isotropic
    #[arg(long, value_name = "MB", value_parser = number)]
    pub elastic_cross_section: Option<f64>,
    /// Start from the first list of particles in this file; or `nucleons`, `thermal`, `pions`,
    /// `hot-and-cold` or `baryons-left`
    #[arg(long, value_name = "FILE")]
    start: Option<PathBuf>,

    /// classical, or quantum for Pauli blocking and Bose enhancement, from the start or from time T in fm/c.
    /// Repeatable [default: classical]
    #[arg(long, value_name = "KIND[@T]")]
    statistics: Vec<Timed<Statistics>>,

    /// Start with a standing sound wave along x, whose gas flows at most at this share of the speed of light
    #[arg(long, value_name = "V", value_parser = number, conflicts_with = "shock_tube")]
    sound_wave: Option<f64>,

    /// Start with N times the baryons and E times the energy in the left half as in the right
    #[arg(long, value_name = "N:E", value_parser = shock_tube)]
    shock_tube: Option<ShockTube>,

    /// Let all three edges (hubble) or that along z (bjorken) grow, from the start or from time T in fm/c;
    /// or stop them (none). Repeatable
    #[arg(long, value_name = "KIND[@T]")]
    expansion: Vec<Timed<Expansion>>,

    /// Those edges grow as 1 + t/T, with T in fm/c [default: 20]
    #[arg(long, value_name = "T", value_parser = number)]
    expansion_time: Option<f64>,

    /// The largest share by which an edge grows in one step [default: 0.02]
    #[arg(long, value_name = "SHARE", value_parser = number)]
    expansion_step: Option<f64>,
}

// The flags that choose the species and the reactions.
#[derive(Args, Default)]
pub struct ModelFlags {
    /// urasima-b; urasima-a, which breaks detailed balance; or full or full-2, with strange hadrons and
    /// antiparticles [default: urasima-b]
    #[arg(long)]
    pub model: Option<Model>,
    /// Your own hadron table, in the form that `hadronbox hadrons` prints
    #[arg(long, value_name = "FILE")]
    pub hadrons: Option<PathBuf>,
    /// Leave species out of the hadron table, separated by commas, such as rho,sigma
    #[arg(long, value_name = "SPECIES", value_delimiter = ',')]
    pub without: Vec<String>,
}

#[derive(Args, Default)]
pub struct TestParticles {
    /// For a file: each real particle is N of its own. Give it once, or once for each file
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    test_particles: Vec<u32>,
}

#[derive(Args)]
pub struct Threads {
    /// The number of threads, which changes no result [default: all cores]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

/// The value of `--off` or `--on`.
#[derive(Clone)]
pub struct Switch {
    selection: Selection,
    /// In fm/c; None for the start.
    at: Option<f64>,
}

impl FromStr for Switch {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let Some((name, time)) = text.split_once('@') else {
            return Ok(Self {
                selection: text.parse()?,
                at: None,
            });
        };

        Ok(Self {
            selection: name.parse()?,
            at: Some(number(time)?),
        })
    }
}

/// The value of `--expansion` or `--statistics`.
#[derive(Clone, Copy)]
struct Timed<T> {
    kind: T,
    /// In fm/c; None for the start.
    at: Option<f64>,
}

impl<T: FromStr<Err = String>> FromStr for Timed<T> {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let (kind, at) = match text.split_once('@') {
            Some((kind, time)) => (kind, Some(number(time)?)),
            None => (text, None),
        };
        Ok(Self {
            kind: kind.parse()?,
            at,
        })
    }
}

fn shock_tube(text: &str) -> std::result::Result<ShockTube, String> {
    let ratios = text.split_once(':');
    let (density, energy) =
        ratios.ok_or("give the ratios of the baryons and of the energy, as in 4:8")?;

    Ok(ShockTube::new(number(density)?, number(energy)?))
}

/// The value of `--scale`.
#[derive(Clone)]
pub struct Factor {
    selection: Selection,
    factor: f64,
    /// In fm/c; None for the start.
    at: Option<f64>,
}

impl FromStr for Factor {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let Some((name, rest)) = text.split_once('=') else {
            return Err("give the reactions and their factor, as in nn-nr=0.5".into());
        };
        let (factor, at) = match rest.split_once('@') {
            Some((factor, time)) => (factor, Some(number(time)?)),
            None => (rest, None),
        };

        Ok(Self {
            selection: name.parse()?,
            factor: number(factor)?,
            at,
        })
    }
}

/// Parses a flag's number, with advice for the usual slips.
pub fn number(text: &str) -> std::result::Result<f64, String> {
    if let Ok(value) = text.trim().parse() {
        return Ok(value);
    }

    Err(match text.trim().replace(',', ".").parse::<f64>() {
        Ok(meant) => format!("`{text}` has a decimal comma. Write a decimal point: {meant}"),
        Err(_) => format!("`{text}` is not a number. Write one without a unit, such as 0.5"),
    })
}

impl Threads {
    /// Starts the threads.
    pub fn pool(&self) -> Result<rayon::ThreadPool> {
        // To rayon, zero means all cores.
        let count = self.threads.unwrap_or(0).into();

        rayon::ThreadPoolBuilder::new()
            .num_threads(count)
            .build()
            .map_err(|cause| {
                Error::Failure(format!(
                    "cannot start the threads: {cause}. Try a lower --threads."
                ))
            })
    }
}

impl TestParticles {
    /// For file `index` of `count`.
    pub fn of_file(&self, index: usize, count: usize) -> Result<Option<u32>> {
        value_for("--test-particles", &self.test_particles, index, count)
    }

    /// Whether the flag was given.
    pub fn is_given(&self) -> bool {
        !self.test_particles.is_empty()
    }
}

impl ModelFlags {
    /// What the flags say of a file of particles, which may record its own model.
    pub fn for_files(&self) -> Result<Options> {
        let mut scenario = Scenario::default();
        self.apply(&mut scenario)?;

        Ok(Options {
            model: self.model,
            hadrons: scenario.hadrons,
            ..Options::default()
        })
    }

    /// The model that the flags name, for a command that has no scenario.
    pub fn physics(&self) -> Result<Arc<Physics>> {
        let mut scenario = Scenario::default();
        self.apply(&mut scenario)?;

        let physics = scenario.physics()?;
        printout::warn(&scenario.table_warnings(&physics));
        Ok(physics)
    }

    fn apply(&self, scenario: &mut Scenario) -> Result<()> {
        scenario.model = self.model.unwrap_or(scenario.model);

        if let Some(path) = &self.hadrons {
            scenario.hadrons = Some(Hadrons::read(path, scenario.model)?);
        }
        scenario.leave_out_species(&self.without)
    }
}

impl BoxFlags {
    /// The named scenario with the flags applied. It is not yet checked.
    pub fn scenario(&self) -> Result<Scenario> {
        match &self.scenario {
            Some(name) => self.apply(Scenario::open(name)?),
            None => self.apply(Scenario::default()),
        }
    }

    /// What the flags say of a file of particles. Most of them cannot change one.
    pub fn for_files(&self) -> Result<Options> {
        let given = self.apply(Scenario::default())?;
        let mut allowed = Scenario::default();
        allowed.volume = self.volume.unwrap_or(given.volume);
        allowed.model = given.model;
        allowed.statistics = given.statistics;
        allowed.hadrons.clone_from(&given.hadrons);

        if given != allowed && self.volume.is_none_or(|volume| !volume.is_nan()) {
            let message = "box flags cannot change a file of particles. Leave out all but \
                           --volume, --test-particles, --model, --hadrons and --statistics.";
            return Err(Error::Input(message.into()));
        }

        Ok(Options {
            volume: self.volume,
            model: self.model.model,
            hadrons: given.hadrons,
            statistics: self.statistics.last().map(|it| it.kind),
            ..Options::default()
        })
    }

    /// Overrides the keys of `scenario` for which a flag was given.
    pub fn apply(&self, mut scenario: Scenario) -> Result<Scenario> {
        scenario.volume = self.volume.unwrap_or(scenario.volume);

        scenario.seed = self.seed.unwrap_or(scenario.seed);
        scenario.events = self.events.or(scenario.events);
        scenario.absorption_limit = self.absorption_limit.or(scenario.absorption_limit);
        scenario.elastic_cross_section = self
            .elastic_cross_section
            .or(scenario.elastic_cross_section);

        // The model comes first, because switches and starting particles are looked up in it.
        self.model.apply(&mut scenario)?;
        self.apply_start(&mut scenario)?;
        self.apply_statistics(&mut scenario);
        self.apply_densities(&mut scenario)?;
        self.apply_switches(&mut scenario)?;
        self.apply_expansion(&mut scenario);

        self.note_flags_without_effect(&scenario.start);
        Ok(scenario)
    }

    /// A temperature in the file holds for another model too, but a density's own flag wins.
    fn apply_densities(&self, scenario: &mut Scenario) -> Result<()> {
        scenario.temperature.0 = self.temperature.or(scenario.temperature.0);
        scenario.baryon_potential.0 = self.baryon_potential.or(scenario.baryon_potential.0);
        scenario.charge_fraction = self.charge_fraction.or(scenario.charge_fraction);

        let gives_both = self.temperature.is_some() && self.baryon_density.is_some();
        let keeps_baryons = &mut scenario.keeps_baryon_density.0;
        *keeps_baryons = gives_both || (*keeps_baryons && self.baryon_potential.is_none());

        scenario.baryon_density = self.baryon_density.unwrap_or(scenario.baryon_density);
        scenario
            .apply_thermal_point(self.start.is_some())
            .map_err(|fault| Error::Input(fault.message))?;

        scenario.baryon_density = self.baryon_density.unwrap_or(scenario.baryon_density);
        scenario.energy_density = self.energy_density.unwrap_or(scenario.energy_density);
        Ok(())
    }

    /// A flag wins over the file.
    fn apply_switches(&self, scenario: &mut Scenario) -> Result<()> {
        for Switch { selection, at } in self.off.iter().cloned() {
            match at {
                Some(at) => scenario.schedule(at, Action::Off(selection)),
                None => scenario.switch_off(selection),
            }
        }

        for Switch { selection, at } in self.on.iter().cloned() {
            match at {
                Some(at) => scenario.schedule(at, Action::On(selection)),
                None => scenario.switch_on(selection),
            }
        }

        for Factor {
            selection,
            factor,
            at,
        } in self.scale.iter().cloned()
        {
            match at {
                Some(at) => scenario.schedule(at, Action::Scale(selection, factor)),
                None => scenario.scale_reactions(selection, factor),
            }
        }

        scenario.respell_switches()
    }

    fn apply_statistics(&self, scenario: &mut Scenario) {
        for &Timed { kind, at } in &self.statistics {
            match at {
                Some(at) => scenario.schedule(at, Action::Statistics(kind)),
                None => scenario.statistics = kind,
            }
        }
    }

    fn apply_expansion(&self, scenario: &mut Scenario) {
        let time = self.expansion_time.unwrap_or(USUAL_EXPANSION_TIME);
        let mut is_time_used = false;

        for &Timed { kind, at } in &self.expansion {
            match at {
                Some(at) if kind.is_none() => scenario.schedule(at, Action::STOP_EXPANSION),
                Some(at) => {
                    scenario.schedule(at, Action::Expansion(kind, time));
                    is_time_used = true;
                }
                None if kind.is_none() => {
                    (scenario.expansion, scenario.expansion_time) = (kind, None)
                }
                None => scenario.expansion = kind,
            }
        }

        // A time that nothing has used is refused by the scenario's check.
        if !is_time_used
            || self
                .expansion
                .iter()
                .any(|it| it.at.is_none() && !it.kind.is_none())
        {
            scenario.expansion_time = self.expansion_time.or(scenario.expansion_time);
        }
        scenario.expansion_step = self.expansion_step.or(scenario.expansion_step);
    }

    fn apply_start(&self, scenario: &mut Scenario) -> Result<()> {
        if self.sound_wave.is_some() || self.shock_tube.is_some() {
            (scenario.sound_wave, scenario.shock_tube) = (self.sound_wave, self.shock_tube);
            scenario.give_wave_its_start();
        }

        let Some(start) = &self.start else {
            return Ok(());
        };

        if let Some(named) = Start::named(&start.to_string_lossy()) {
            scenario.start = named;
            return Ok(());
        }

        let notes = scenario.read_start(start, self.volume.is_none())?;
        printout::warn(&notes.warnings());
        for note in notes.remarks() {
            tell(&format!("note: {note}"));
        }
        Ok(())
    }

    fn note_flags_without_effect(&self, start: &Start) {
        let flags = [
            ("volume", self.volume),
            ("baryon_density", self.baryon_density),
            ("energy_density", self.energy_density),
            ("charge_fraction", self.charge_fraction),
        ];

        for (key, value) in flags {
            if value.is_some() && start.overrides().contains(&key) {
                let flag = key.replace('_', "-");
                tell(&format!(
                    "note: --{flag} has no effect, because the starting particles fix it"
                ));
            }
        }
    }
}
