//! The keys of a scenario.

use std::path::Path;
use std::sync::Arc;

use hadronbox_engine::cascade::{Expansion, Space};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::{Document, Fault};
use hadronbox_engine::reactions::{Model, Options, Physics, Selection, Settings, Statistics};
use serde::{Deserialize, Serialize};

use super::thermal_point::{Consumed, SetBy};
use super::{Action, Hadrons, Intervention, Nuclei, Scaling, ShockTube, Start, limits};

/// The newest version of the scenario format.
pub const VERSION: u32 = 1;

/// Everything that decides a run. `docs/scenarios.md` describes each key.
///
/// ```
/// let mut scenario = hadronbox::Scenario::from_toml("volume = 216\noff = ['multi-particle']")?;
/// scenario.until = 20.0;
/// assert!(hadronbox::run(&scenario)?.reactions > 0);
/// # Ok::<(), hadronbox::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Scenario {
    /// Of the format.
    pub(crate) version: u32,
    /// Shown in the window and kept in the results.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    /// Chooses the random numbers.
    pub seed: u64,
    /// The number of independent boxes. If it is not given, a run has one, and the window takes
    /// enough for smooth curves.
    pub events: Option<u32>,
    /// V in fm³.
    pub volume: f64,
    /// That volume if the user has written it, and so has chosen it even if it is the default one.
    #[serde(skip)]
    pub(crate) written_volume: Consumed,
    /// n_B in fm⁻³. The box holds round(n_B V) baryons.
    pub baryon_density: f64,
    /// ε in GeV/fm³, rest masses included.
    pub energy_density: f64,
    /// Z/A, the net charge for each net baryon. By default it is a half, rounded down.
    pub charge_fraction: Option<f64>,
    /// Starts even a small thermal box by mending its charges, which makes it too hot. Old saved runs need it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) mended_start: bool,
    /// T and μ_B in GeV, if they have set the two densities.
    #[serde(skip_serializing)]
    #[doc(hidden)]
    pub temperature: Consumed,
    #[serde(skip_serializing)]
    #[doc(hidden)]
    pub baryon_potential: Consumed,
    /// Whether the temperature goes with the baryon density, and so has set only the energy density.
    #[serde(skip)]
    #[doc(hidden)]
    pub keeps_baryon_density: Consumed<bool>,
    /// What a written file says of those three. Reading takes it into them.
    #[serde(rename = "set_by", skip_serializing)]
    pub(crate) record: Consumed<Option<SetBy>>,
    /// Which species and reactions there are.
    pub model: Model,
    /// Whether Pauli blocking and Bose enhancement act from the start.
    #[serde(skip_serializing_if = "Statistics::is_classical")]
    pub statistics: Statistics,
    /// Caps each pair's formation cross section, in mb. This breaks detailed balance on purpose.
    pub absorption_limit: Option<f64>,
    /// Makes every elastic cross section this constant, in mb, and isotropic.
    pub elastic_cross_section: Option<f64>,
    /// Switched off from the start.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[doc(hidden)]
    pub off: Vec<Selection>,
    /// Exceptions to `off`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[doc(hidden)]
    pub on: Vec<Selection>,
    /// Factors on reactions from the start. A later one takes the place of an earlier one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[doc(hidden)]
    pub scale: Vec<Scaling>,
    /// Which edges grow from the start, as 1 + t/T. `volume` is then that at time zero.
    #[serde(skip_serializing_if = "Expansion::is_none")]
    pub expansion: Expansion,
    /// That T in fm/c; by default 20.
    pub expansion_time: Option<f64>,
    /// The largest share by which an edge grows in one step of any expansion; by default 0.02.
    pub expansion_step: Option<f64>,

    /// Whether `collide` and `afterburn` let each π⁰ turn into its photons in the end.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub decay_pi0: bool,

    /// The end of a run, in fm/c.
    pub until: f64,
    /// The time between outputs, in fm/c.
    pub every: f64,
    /// When the summary's average begins, in fm/c; by default at half of `until`, or at the very end if the
    /// box expands after that.
    pub average_from: Option<f64>,
    /// What each box holds at time zero.
    #[doc(hidden)]
    pub start: Start,
    /// Whether the user has named that start, even if it is the default one.
    #[serde(skip)]
    pub(crate) is_start_chosen: Consumed<bool>,
    /// The start flows along x, as this times sin(2πx/L). It is a share of the speed of light.
    pub sound_wave: Option<f64>,
    /// The start is denser in its left half, x < L/2.
    pub shock_tube: Option<ShockTube>,

    /// In the order of the file, which need not be that of their times.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[doc(hidden)]
    pub interventions: Vec<Intervention>,
    /// A user's own hadron table, in place of the built-in one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[doc(hidden)]
    pub hadrons: Option<Hadrons>,
    /// Species to leave out. Reading turns them into a table in `hadrons`.
    #[serde(skip_serializing)]
    pub(crate) without: Consumed<Vec<String>>,
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            version: VERSION,
            title: String::new(),
            seed: 1,
            events: None,
            volume: 1000.0,
            written_volume: Consumed::default(),
            baryon_density: 0.157,
            energy_density: 0.833,
            temperature: Consumed::default(),
            baryon_potential: Consumed::default(),
            keeps_baryon_density: Consumed::default(),
            record: Consumed::default(),
            charge_fraction: None,
            mended_start: false,
            is_start_chosen: Consumed::default(),
            model: Model::default(),
            statistics: Statistics::Classical,
            absorption_limit: None,
            elastic_cross_section: None,
            off: Vec::new(),
            on: Vec::new(),
            scale: Vec::new(),
            expansion: Expansion::None,
            expansion_time: None,
            expansion_step: None,
            decay_pi0: false,
            sound_wave: None,
            shock_tube: None,
            until: 300.0,
            every: 5.0,
            average_from: None,
            start: Start::default(),
            interventions: Vec::new(),
            hadrons: None,
            without: Consumed::default(),
        }
    }
}

impl Scenario {
    /// Reads and checks the text of a scenario file. A hadron table that it names is sought from
    /// the working folder.
    pub fn from_toml(text: &str) -> Result<Self> {
        Self::parse_in("scenario", text, Some(Path::new("")))
    }

    /// The text of a scenario file that gives the same run.
    pub fn to_toml(&self) -> Result<String> {
        let text = toml::to_string(self).map_err(unwritable)?;
        let mut document: toml_edit::DocumentMut = text.parse().map_err(unwritable)?;

        // Reading would refuse these keys.
        for key in self.start.overrides() {
            document.remove(key);
        }

        if let Some(SetBy {
            temperature,
            baryon_potential,
        }) = self.set_by()
        {
            let mut record = toml_edit::InlineTable::from_iter([("temperature", temperature)]);
            record.extend(baryon_potential.map(|value| ("baryon_potential", value)));
            document.insert("set_by", toml_edit::value(record));
        }

        // One particle a line, so that a long list can be read and edited.
        if let Start::Particles(_) = self.start
            && let Some(rows) = document["start"]["particles"].as_array_mut()
        {
            for row in rows.iter_mut() {
                row.decor_mut().set_prefix("\n    ");
            }
            rows.set_trailing("\n");
        }

        Ok(document.to_string())
    }

    /// Refuses a scenario that is impossible or past our limits, and says what is allowed.
    pub fn check(&self) -> Result<()> {
        limits::check(self).map_err(|fault| Error::Input(fault.message))
    }

    /// The model that it runs, as a value.
    #[doc(hidden)]
    pub fn physics(&self) -> Result<Arc<Physics>> {
        self.checked_physics()
            .map_err(|fault| Error::Input(fault.message))
    }

    /// The model that gives its results their names: its own, or else the built-in one. It serves
    /// a saved run whose hadron table cannot run any more.
    pub(crate) fn nearest_physics(&self) -> Arc<Physics> {
        self.physics()
            .unwrap_or_else(|_| self.model.physics().clone())
    }

    /// The model that it runs, or a fault whose line in the file can be found.
    pub(super) fn checked_physics(&self) -> std::result::Result<Arc<Physics>, Fault> {
        match &self.hadrons {
            Some(hadrons) => hadrons.physics(self.model),
            None => Ok(self.model.physics().clone()),
        }
    }

    /// Reads and checks a text that may name no other file. `origin` names it in messages.
    #[doc(hidden)]
    pub fn parse(origin: &str, text: &str) -> Result<Self> {
        Self::parse_in(origin, text, None)
    }

    /// Reads and checks a text from a file in `folder`, which may name a hadron table beside it.
    pub(crate) fn parse_in(origin: &str, text: &str, folder: Option<&Path>) -> Result<Self> {
        let document = Document::new(origin, text, VERSION)?;
        let mut scenario: Self = document.read()?;

        scenario.complete_in(&document, None, folder)?;
        Ok(scenario)
    }

    /// Reads its hadron table from `folder`, and checks it all. A mistake gets its line in the
    /// `document`, where the scenario stands at the top or under the key `table`.
    pub(crate) fn complete_in(
        &mut self,
        document: &Document,
        table: Option<&'static str>,
        folder: Option<&Path>,
    ) -> Result<()> {
        let blame = |fault: Fault| match table {
            Some(table) => document.blame(&fault.under(table)),
            None => document.blame(&fault),
        };

        if let (Some(Hadrons::File(name)), Some(folder)) = (&self.hadrons, folder) {
            self.hadrons = Some(Hadrons::read(&folder.join(name), self.model)?);
        }

        let without = std::mem::take(&mut self.without.0);
        self.leave_out(&without).map_err(blame)?;

        let is_written = |key| document.has(&table.into_iter().chain([key]).collect::<Vec<_>>());

        self.written_volume.0 = is_written("volume").then_some(self.volume);

        self.is_start_chosen.0 = is_written("start");

        if is_written("temperature") {
            self.keeps_baryon_density.0 = is_written("baryon_density");

            if is_written("energy_density") {
                let message = "`temperature` sets `energy_density` too. Remove one of the two.";
                return Err(blame(Fault::new("energy_density", message)));
            }
            if is_written("baryon_density") && is_written("baryon_potential") {
                let message =
                    "`baryon_potential` sets `baryon_density` too. Remove one of the two.";
                return Err(blame(Fault::new("baryon_density", message)));
            }
        }
        self.give_wave_its_start();
        self.apply_thermal_point(false).map_err(blame)?;
        self.recall_thermal_point();

        for &key in self.start.overrides() {
            if is_written(key) {
                let message =
                    format!("`{key}` has no effect, because `start` fixes it. Remove it.");
                return Err(blame(Fault::new(key, message)));
            }
        }

        limits::check(self).map_err(blame)?;
        self.respell_switches()
    }

    /// Gives the names of reactions the model's letter case, so that equal runs have equal texts.
    #[doc(hidden)]
    pub fn respell_switches(&mut self) -> Result<()> {
        let physics = self.physics()?;
        let timed = self
            .interventions
            .iter_mut()
            .filter_map(|each| each.action.selection_mut());

        let scaled = self.scale.iter_mut().map(|scaling| &mut scaling.of);
        let switched = self.off.iter_mut().chain(&mut self.on);

        for selection in switched.chain(scaled).chain(timed) {
            *selection = selection.spelled_for(&physics).map_err(Error::Input)?;
        }
        Ok(())
    }

    /// How many boxes a run has.
    #[doc(hidden)]
    pub fn boxes(&self) -> u32 {
        self.events.unwrap_or(1)
    }

    /// Where its particles fly at time zero.
    #[doc(hidden)]
    pub fn space(&self) -> Space {
        match self.start {
            Start::Nuclei(_) => Space::Open,
            _ => Space::cube(libm::cbrt(self.volume)),
        }
    }

    /// Each sudden change of the volume, in their order: its time in fm/c, and its factor.
    pub(crate) fn expansions(&self) -> impl Iterator<Item = (f64, f64)> {
        let agenda = self.agenda().into_iter();

        agenda.filter_map(|Intervention { at, action }| match action {
            Action::Expand(factor) => Some((at, factor)),
            _ => None,
        })
    }

    /// The nuclei that collide, if any do.
    #[doc(hidden)]
    pub fn nuclei(&self) -> Option<&Nuclei> {
        match &self.start {
            Start::Nuclei(nuclei) => Some(nuclei),
            _ => None,
        }
    }

    /// No run of this scenario goes on past this time, in fm/c.
    #[doc(hidden)]
    pub fn last_time(&self) -> f64 {
        let limit = self.ever_expands().then(|| self.course().limit());
        limit.flatten().unwrap_or(self.longest_run())
    }

    /// That time, but for the limit on how far a box may grow.
    pub(super) fn longest_run(&self) -> f64 {
        if self.nuclei().is_some() {
            Nuclei::LAST_TIME
        } else {
            limits::MAX_TIME
        }
    }

    /// Whether Fermi's and Bose's statistics hold at any time.
    #[doc(hidden)]
    pub fn is_ever_quantum(&self) -> bool {
        let mut actions = self.interventions.iter().map(|it| &it.action);
        self.statistics.is_quantum()
            || actions.any(|it| *it == Action::Statistics(Statistics::Quantum))
    }

    /// The switches once the interventions up to and including `time` have acted.
    pub(crate) fn settings_at(&self, physics: &Physics, time: f64) -> Settings {
        let mut settings = self.settings(physics);

        for intervention in self.agenda().iter().take_while(|each| each.at <= time) {
            intervention.action.switch(physics, &mut settings);
        }
        settings
    }

    /// The switches before any intervention.
    #[doc(hidden)]
    pub fn settings(&self, physics: &Physics) -> Settings {
        let mut settings = Settings::all_on(physics);
        settings.options = Options {
            absorption_limit: self.absorption_limit,
            elastic_cross_section: self.elastic_cross_section,
            all_pairs_produce: self.nuclei().is_some(),
            statistics: self.statistics,
            without_factor: None,
        };

        // `on` comes last, since it lists the exceptions to `off`.
        for selection in &self.off {
            settings.switch(physics, selection, false);
        }
        for selection in &self.on {
            settings.switch(physics, selection, true);
        }
        for Scaling { of, by } in &self.scale {
            settings.scale(physics, of, *by);
        }
        settings
    }

    /// The interventions in the order in which they act. Those at one time keep the file's order.
    pub(crate) fn agenda(&self) -> Vec<Intervention> {
        let mut agenda = self.interventions.clone();
        agenda.sort_by(|a, b| a.at.total_cmp(&b.at));
        agenda
    }

    /// Adds an intervention at the time `at`, in fm/c. It acts just after the output of that time.
    pub fn schedule(&mut self, at: f64, action: Action) {
        self.interventions.push(Intervention { at, action });
    }
}

fn unwritable(cause: impl std::fmt::Display) -> Error {
    Error::Input(format!("the scenario cannot be written: {cause}"))
}
