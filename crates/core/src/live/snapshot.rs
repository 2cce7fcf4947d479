//! Everything that the window shows. Each snapshot is complete, so a dropped one loses nothing.

use std::sync::Arc;

use hadronbox_engine::reactions::{Physics, Settings};
use serde::{Deserialize, Serialize};

use super::run::plan::ending_at;
use super::{Averages, Followed, Overlay, Picture, Plan, Row, ShownFiles};
use crate::observables::Drift;
use crate::scenario::{Expansion, Intervention, Scenario};

/// What the worker can be at, apart from playing.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Activity {
    Computing,
    Reading,
}

/// A run or a file at one moment. Times are in fm/c.
#[derive(Clone, Debug)]
pub struct Snapshot {
    /// The model that gives families, groups and channels their names.
    pub physics: Arc<Physics>,
    /// Counts the runs and files that have been started or opened.
    pub run: u64,
    /// How many commands have been received. While it is `busy`, some may still be waiting.
    pub commands: u64,
    pub standing: Standing,
    pub title: String,
    pub time: f64,
    /// The times that the curves cover.
    pub span: [f64; 2],
    pub playing: bool,
    /// What is achieved, in fm/c per second.
    pub speed: f64,
    /// What the worker is at, if not at playing, and how far it is, from 0 to 1.
    pub busy: Option<(Activity, f64)>,
    pub boxes: u32,
    /// Whether the scenario left the number of boxes to the window.
    pub automatic_boxes: bool,
    /// None when a file is played back.
    pub scenario: Option<Arc<Scenario>>,
    /// None unless a file is played back.
    pub files: Option<Arc<ShownFiles>>,
    pub settings: Option<Settings>,
    pub what_if: Option<Intervention>,
    pub picture: Arc<Picture>,
    pub followed: Option<Followed>,
    pub main: Curves,
    pub twin: Option<Curves>,
    /// What the user must know for as long as this run is shown, such as that it was made with
    /// other physics.
    pub caveat: Option<String>,
}

/// Where the run stands among those before it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// The time that is shown, or that a seek is going to, in fm/c.
    pub goal: f64,
    /// What Undo would take back and what Redo would do again, in a few words.
    pub undo: Option<String>,
    pub redo: Option<String>,
    /// Counts the times at which the window was to take a desk: that of a link, of a saved run, or of
    /// a state that Undo has brought back.
    pub restorations: u64,
    /// The text of the last of those, until the window has answered with its own.
    pub desk: Option<Arc<str>>,
}

/// What the plots show of one ensemble.
#[derive(Clone, Debug, Default)]
pub struct Curves {
    /// After a rewind, they go on past the present.
    pub rows: Arc<Vec<Arc<Row>>>,
    /// The row of the last tick.
    pub latest: Arc<Row>,
    /// The averages over the latest stretch of time.
    pub averages: Arc<Averages>,
    pub drift: Drift,
}

/// The switches as they stand at `time`, in fm/c. An action comes just after its own time, so a
/// lesson's step that ends there does not yet show it.
pub(super) fn settings_shown(scenario: &Scenario, physics: &Physics, time: f64) -> Settings {
    scenario.settings_at(physics, time.next_down())
}

impl Snapshot {
    /// With nothing in it yet.
    pub fn empty(physics: &Arc<Physics>) -> Self {
        Self {
            physics: physics.clone(),
            run: 0,
            commands: 0,
            standing: Standing::default(),
            title: String::new(),
            time: 0.0,
            span: [0.0; 2],
            playing: false,
            speed: 0.0,
            busy: None,
            boxes: 0,
            automatic_boxes: false,
            scenario: None,
            files: None,
            settings: None,
            what_if: None,
            picture: Arc::default(),
            followed: None,
            main: Curves::default(),
            twin: None,
            caveat: None,
        }
    }

    /// False for a file whose volume is not known. Its densities are then numbers per box.
    pub fn has_volume(&self) -> bool {
        let files = self.files.as_ref();
        files.is_none_or(|files| files.description.volume.is_some())
    }

    /// The files that lie over the plots.
    pub fn overlays(&self) -> &[Overlay] {
        self.files.as_ref().map_or(&[], |files| &files.overlays)
    }

    /// Whether its reactions obey Fermi's and Bose's statistics at present.
    pub fn is_quantum(&self) -> bool {
        self.settings
            .as_ref()
            .is_some_and(|it| it.options.statistics.is_quantum())
    }

    /// Whether it shows two nuclei in open space, and not a box.
    pub fn is_collision(&self) -> bool {
        self.scenario
            .as_ref()
            .is_some_and(|scenario| scenario.nuclei().is_some())
    }

    /// Whether its story runs along z, as that of two nuclei or of Bjorken's expansion does.
    pub fn is_along_beam(&self) -> bool {
        let is_bjorken = |it: &Arc<Scenario>| {
            it.course()
                .first_growth()
                .is_some_and(|it| it.kind == Expansion::Bjorken)
        };
        self.is_collision() || self.scenario.as_ref().is_some_and(is_bjorken)
    }

    /// This run from its start, with all that was done to it.
    pub fn plan(&self) -> Option<Plan> {
        let mut scenario = Scenario::clone(self.scenario.as_ref()?);
        if self.automatic_boxes {
            scenario.events = None;
        }

        Some(Plan {
            scenario,
            what_if: self.what_if.clone(),
        })
    }

    /// What the same run showed when it was last measured, which may be up to a tick ago. It has no
    /// twin and nothing that was done since. None for a file.
    pub fn as_last_measured(&self) -> Option<Self> {
        let mut scenario = Scenario::clone(self.scenario.as_ref()?);
        let time = self.main.latest.time;
        scenario.interventions.retain(|each| each.at < time);

        Some(Self {
            time,
            settings: Some(settings_shown(&scenario, &self.physics, time)),
            scenario: Some(Arc::new(scenario)),
            automatic_boxes: false,
            what_if: None,
            twin: None,
            ..self.clone()
        })
    }

    /// Of one box at this time, in fm³. None for a file, or for open space.
    pub fn volume(&self) -> Option<f64> {
        let scenario = self.scenario.as_ref().filter(|_| !self.is_collision())?;
        let expansions = scenario.expansions().take_while(|(at, _)| *at < self.time);

        let volume = expansions.fold(scenario.volume, |volume, (_, factor)| volume * factor);

        let age = scenario.course().age_at(self.time);
        Some(volume * age.map_or(1.0, |age| libm::exp(age.growth)))
    }

    /// The run so far, for `hadronbox run` to repeat.
    pub fn scenario_so_far(&self) -> Option<Scenario> {
        let scenario = Scenario::clone(self.scenario.as_ref()?);
        Some(ending_at(scenario, self.time))
    }
}
