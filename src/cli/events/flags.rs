//! The flags of `collide` and `afterburn`, and the scenario that they describe.

use std::path::PathBuf;

use clap::Args;
use hadronbox_core::scenario::{Nuclei, Scenario, Start};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Model;

use super::recording::Extra;
use crate::cli::flags::{BoxFlags, Factor, ModelFlags, Switch, Threads, number};
use crate::cli::manifest::Shard;

const COLLIDE_EXAMPLES: &str = "Examples:
  hadronbox collide Pb Pb --beam-momentum 40 --impact 0:4 --events 100 --out lead
  hadronbox collide Au Au --sqrt-snn 7.7 --centrality 20:30 --events 100 --out gold
  hadronbox collide p p --beam-momentum 158 --events 10000 --out protons";

// The structs here have no doc comments, because clap would print those as a command's help.

#[derive(Args)]
#[command(after_help = COLLIDE_EXAMPLES, allow_negative_numbers = true)]
pub struct CollideArguments {
    /// An element's symbol for its commonest isotope, the like of Xe129, or p, n or d. Without a target, a
    /// scenario that has nuclei
    projectile: Option<String>,
    /// Likewise. The projectile flies along +z, and passes at x > 0
    target: Option<String>,
    /// The momentum per nucleon on a target at rest, in GeV/c
    #[arg(long, value_name = "P", value_parser = number, group = "energy")]
    beam_momentum: Option<f64>,
    /// Or the kinetic energy per nucleon on a target at rest, in GeV
    #[arg(long, value_name = "E", value_parser = number, group = "energy")]
    beam_energy: Option<f64>,
    /// Or the energy of two nucleons in their own frame, in GeV
    #[arg(long, value_name = "E", value_parser = number, group = "energy")]
    sqrt_snn: Option<f64>,
    /// The range of the impact parameter in fm, or a single value
    #[arg(long, value_name = "B1:B2", value_parser = range, allow_hyphen_values = true)]
    impact: Option<[f64; 2]>,
    /// Or the range of centrality in percent [default: 0:100]
    #[arg(long, value_name = "C1:C2", value_parser = range, allow_hyphen_values = true, conflicts_with = "impact")]
    centrality: Option<[f64; 2]>,
    #[command(flatten)]
    pub shared: SharedFlags,
}

#[derive(Args)]
#[command(
    after_help = "Example:\n  hadronbox afterburn sampled.oscar --out results",
    allow_negative_numbers = true
)]
pub struct AfterburnArguments {
    /// Particles with their times and places of birth, in any format that `analyze` reads; - for standard input
    #[arg(required_unless_present = "resume")]
    pub file: Option<PathBuf>,
    /// A scenario file for the model, the switches and the seed. Flags override it
    #[arg(long, value_name = "FILE")]
    scenario: Option<PathBuf>,
    #[command(flatten)]
    pub shared: SharedFlags,
}

#[derive(Args)]
pub struct SharedFlags {
    /// The number of events [default: 1, or all of a file]
    #[arg(long, value_name = "N")]
    events: Option<u32>,
    /// The seed of the random numbers [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// full-2, full, urasima-b or urasima-a [default: full-2]
    #[arg(long)]
    model: Option<Model>,
    /// Your own hadron table, in the form that `hadronbox hadrons` prints
    #[arg(long, value_name = "FILE")]
    hadrons: Option<PathBuf>,
    /// Leave species out of the hadron table, separated by commas, such as rho,sigma
    #[arg(long, value_name = "SPECIES", value_delimiter = ',')]
    without: Vec<String>,
    /// Switch reactions off as for `run`, from the start or T fm/c after it. `all` leaves only the final
    /// decays. Repeatable
    #[arg(long, value_name = "GROUP[@T]")]
    off: Vec<Switch>,
    /// Switch reactions on. At equal times this acts after --off. Repeatable
    #[arg(long, value_name = "GROUP[@T]")]
    on: Vec<Switch>,
    /// Let a group or a channel run F times as often in both directions. Repeatable
    #[arg(long, value_name = "GROUP=F[@T]")]
    scale: Vec<Factor>,
    /// Cap resonance formation at this many mb
    #[arg(long, value_name = "MB", value_parser = number)]
    absorption_limit: Option<f64>,
    /// Make every elastic cross section this many mb, and isotropic
    #[arg(long, value_name = "MB", value_parser = number)]
    elastic_cross_section: Option<f64>,
    /// Let each π⁰ turn into its two photons in the end. Otherwise it stays, as experiments count it
    #[arg(long)]
    decay_pi0: bool,
    /// Follow each event at least this long, in fm/c, and list it until then for --write. It goes on by itself
    /// while anything can collide [default: 100]
    #[arg(long, value_name = "T", value_parser = number)]
    until: Option<f64>,
    /// The time between those lists in fm/c [default: 5]
    #[arg(long, value_name = "DT", value_parser = number)]
    every: Option<f64>,
    #[command(flatten)]
    pub threads: Threads,
    /// Extra files, separated by commas
    #[arg(long, value_name = "FILES", value_delimiter = ',', ignore_case = true)]
    pub write: Vec<Extra>,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Replace the results in that folder, and compute every event anew unless --resume is given
    #[arg(long)]
    pub force: bool,
    /// Compute only part I, from 0, of N parts of the events, for `hadronbox merge` to join
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    /// Go on with the interrupted run in the folder. It needs no other flags
    #[arg(long)]
    pub resume: bool,
}

/// From `LOW:HIGH`, or from one number for both.
fn range(text: &str) -> std::result::Result<[f64; 2], String> {
    let (low, high) = text.split_once(':').unwrap_or((text, text));

    let both = number(low).and_then(|low| Ok([low, number(high)?]));
    both.map_err(|cause| format!("{cause}. A range has a colon, as in 0:4"))
}

impl CollideArguments {
    /// None if they leave it to the folder, as a bare `--resume` does.
    pub fn scenario(&self) -> Result<Option<Scenario>> {
        let energy = self.beam_momentum.or(self.beam_energy).or(self.sqrt_snn);
        let has_range = self.impact.or(self.centrality).is_some();
        let refuse = |message: &str| Err(Error::Input(message.into()));

        let mut scenario = match (&self.projectile, &self.target) {
            (Some(projectile), Some(target)) => {
                let nuclei = Nuclei::between(Nuclei::named(projectile)?, Nuclei::named(target)?);
                if energy.is_none() {
                    return refuse(
                        "give the energy with one of --beam-momentum, --beam-energy and --sqrt-snn",
                    );
                }
                Scenario::of_collision(nuclei)
            }
            (Some(name), None) if Nuclei::named(name).is_err() => Scenario::open(name)?,
            (None, _) if energy.is_none() && !has_range && self.shared.is_bare_resume()? => {
                return Ok(None);
            }
            _ => {
                return refuse(
                    "give both nuclei, as in `hadronbox collide Pb Pb --beam-momentum 40`",
                );
            }
        };

        if let Start::Nuclei(nuclei) = &mut scenario.start {
            self.apply(nuclei)?;
        }

        let mut scenario = self.shared.apply(scenario)?;
        scenario.events = Some(scenario.boxes());
        Ok(Some(scenario))
    }

    fn apply(&self, nuclei: &mut Nuclei) -> Result<()> {
        nuclei.beam_momentum = self.beam_momentum.unwrap_or(nuclei.beam_momentum);

        if let Some(energy) = self.beam_energy {
            nuclei.set_beam_energy(energy);
        }
        if let Some(energy) = self.sqrt_snn {
            nuclei.set_sqrt_snn(energy);
        }
        if let Some(range) = self.impact {
            nuclei.set_impact(range);
        }
        self.centrality
            .map_or(Ok(()), |range| nuclei.set_centrality(range))
    }
}

impl AfterburnArguments {
    /// None if they leave it to the folder, as a bare `--resume` does.
    pub fn scenario(&self) -> Result<Option<Scenario>> {
        let scenario = match &self.scenario {
            Some(name) => Scenario::open(name)?,
            None if self.file.is_none() && self.shared.is_bare_resume()? => return Ok(None),
            None => Scenario::of_afterburner(),
        };

        self.shared.apply(scenario).map(Some)
    }
}

impl SharedFlags {
    /// Whether they have `--resume`, and none that describes a run.
    fn is_bare_resume(&self) -> Result<bool> {
        let usual = Scenario::of_afterburner();
        Ok(self.resume
            && self.write.is_empty()
            && self.shard.is_none()
            && self.apply(usual.clone())? == usual)
    }

    fn apply(&self, mut scenario: Scenario) -> Result<Scenario> {
        scenario.until = self.until.unwrap_or(scenario.until);
        scenario.every = self.every.unwrap_or(scenario.every);
        scenario.decay_pi0 |= self.decay_pi0;

        let mut flags = BoxFlags::default();
        flags.model = ModelFlags {
            model: self.model,
            hadrons: self.hadrons.clone(),
            without: self.without.clone(),
        };
        (flags.seed, flags.events) = (self.seed, self.events);
        (flags.off, flags.on, flags.scale) =
            (self.off.clone(), self.on.clone(), self.scale.clone());
        flags.absorption_limit = self.absorption_limit;
        flags.elastic_cross_section = self.elastic_cross_section;

        let scenario = flags.apply(scenario)?;
        scenario.check()?;
        Ok(scenario)
    }
}
