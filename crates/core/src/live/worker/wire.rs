//! Commands and snapshots as bytes, for a window that shares no memory with its simulation.
//!
//! Both ends are the same program, so these bytes have no version and are never kept. A snapshot
//! leaves out what the one before has brought, and so each must be read, in their order.

use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::{Model, Physics};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::live::snapshot::{Activity, settings_shown};
use crate::live::{
    Averages, Curves, Followed, Notice, Picture, Row, ShownFiles, Snapshot, Standing,
};
use crate::observables::Drift;
use crate::scenario::{Intervention, Scenario};

/// As MessagePack.
pub fn encode(value: &impl Serialize) -> Vec<u8> {
    rmp_serde::to_vec(value).expect("our own records can be encoded")
}

/// What [`encode`] was given.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    rmp_serde::from_slice(bytes).map_err(garbled)
}

fn garbled(cause: impl std::fmt::Display) -> Error {
    Error::Failure(format!(
        "A worker of this page has failed ({cause}). Reload the page."
    ))
}

/// For `#[serde(with)]`. A scenario leaves keys out, which only a format with names allows.
pub mod scenario_as_text {
    use serde::{Deserialize, Deserializer, Serializer, de, ser};

    use super::{Scenario, ScenarioReader};

    pub fn serialize<S: Serializer>(scenario: &Scenario, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_str(&ScenarioReader::text_of(scenario).map_err(ser::Error::custom)?)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Scenario, D::Error> {
        toml::from_str(&String::deserialize(input)?).map_err(de::Error::custom)
    }
}

/// Reads one scenario after another. Those with the same hadron table share its model, which
/// takes long to build.
#[derive(Default)]
pub struct ScenarioReader {
    last: Scenario,
}

impl ScenarioReader {
    /// With every key, also one that a file may not have since it has no effect.
    pub fn text_of(scenario: &Scenario) -> Result<String> {
        toml::to_string(scenario).map_err(garbled)
    }

    /// The scenario of such a text. It is not checked.
    pub fn read(&mut self, text: &str) -> Result<Scenario> {
        let mut scenario: Scenario = toml::from_str(text).map_err(garbled)?;
        if scenario.hadrons == self.last.hadrons {
            scenario.hadrons.clone_from(&self.last.hadrons);
        }

        self.last.clone_from(&scenario);
        Ok(scenario)
    }
}

/// What the simulation tells the window.
#[derive(Serialize, Deserialize)]
pub enum Report {
    Snapshot(Box<Changes>),
    Notice(Notice),
}

/// A part of a snapshot that is costly to send.
#[derive(Serialize, Deserialize)]
enum Part<T> {
    Same,
    New(T),
}

impl<T> Part<Arc<T>> {
    fn of(now: &Arc<T>, before: &Arc<T>) -> Self {
        if Arc::ptr_eq(now, before) {
            Self::Same
        } else {
            Self::New(now.clone())
        }
    }

    fn or(self, before: &Arc<T>) -> Arc<T> {
        match self {
            Self::Same => before.clone(),
            Self::New(now) => now,
        }
    }
}

/// A [`Snapshot`], without what follows from its scenario or from the snapshot before it.
#[derive(Serialize, Deserialize)]
pub struct Changes {
    run: u64,
    commands: u64,
    standing: Standing,
    title: String,
    time: f64,
    span: [f64; 2],
    playing: bool,
    speed: f64,
    busy: Option<(Activity, f64)>,
    boxes: u32,
    automatic_boxes: bool,
    scenario: Option<Part<String>>,
    files: Option<Part<Arc<ShownFiles>>>,
    what_if: Option<Intervention>,
    picture: Part<Arc<Picture>>,
    followed: Option<Followed>,
    main: CurveChanges,
    twin: Option<CurveChanges>,
    caveat: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct CurveChanges {
    /// So many of the earlier rows stay, and these follow them.
    kept_rows: usize,
    new_rows: Vec<Arc<Row>>,
    latest: Part<Arc<Row>>,
    averages: Part<Arc<Averages>>,
    drift: Drift,
}

impl CurveChanges {
    fn between(before: &Curves, now: &Curves) -> Self {
        let pairs = before.rows.iter().zip(now.rows.iter());
        let kept_rows = pairs.take_while(|(old, new)| Arc::ptr_eq(old, new)).count();

        Self {
            kept_rows,
            new_rows: now.rows[kept_rows..].to_vec(),
            latest: Part::of(&now.latest, &before.latest),
            averages: Part::of(&now.averages, &before.averages),
            drift: now.drift,
        }
    }

    fn applied_to(self, before: &Curves) -> Curves {
        let mut rows = before.rows.clone();
        if self.kept_rows < rows.len() || !self.new_rows.is_empty() {
            Arc::make_mut(&mut rows).splice(self.kept_rows.., self.new_rows);
        }

        Curves {
            rows,
            latest: self.latest.or(&before.latest),
            averages: self.averages.or(&before.averages),
            drift: self.drift,
        }
    }
}

/// The last snapshot that went over the wire. Each end has one.
pub struct Wire {
    last: Snapshot,
    scenarios: ScenarioReader,
}

impl Default for Wire {
    fn default() -> Self {
        Self {
            last: Snapshot::empty(Model::default().physics()),
            scenarios: ScenarioReader::default(),
        }
    }
}

impl Wire {
    /// What the other end needs to make the same snapshot.
    pub fn send(&mut self, now: Snapshot) -> Result<Changes> {
        let before = &self.last;
        let no_twin = Curves::default();
        let twin_before = before.twin.as_ref().unwrap_or(&no_twin);

        let scenario = match (&now.scenario, &before.scenario) {
            (Some(new), Some(old)) if Arc::ptr_eq(new, old) => Some(Part::Same),
            (Some(new), _) => Some(Part::New(ScenarioReader::text_of(new)?)),
            (None, _) => None,
        };

        let changes = Changes {
            run: now.run,
            commands: now.commands,
            standing: now.standing.clone(),
            title: now.title.clone(),
            time: now.time,
            span: now.span,
            playing: now.playing,
            speed: now.speed,
            busy: now.busy,
            boxes: now.boxes,
            automatic_boxes: now.automatic_boxes,
            scenario,
            files: now.files.as_ref().map(|new| match &before.files {
                Some(old) => Part::of(new, old),
                None => Part::New(new.clone()),
            }),
            what_if: now.what_if.clone(),
            picture: Part::of(&now.picture, &before.picture),
            followed: now.followed.clone(),
            main: CurveChanges::between(&before.main, &now.main),
            twin: now
                .twin
                .as_ref()
                .map(|twin| CurveChanges::between(twin_before, twin)),
            caveat: now.caveat.clone(),
        };

        self.last = now;
        Ok(changes)
    }

    /// The snapshot that the other end has sent.
    pub fn receive(&mut self, changes: Changes) -> Result<Snapshot> {
        let before = &self.last;
        let twin_before = before.twin.clone().unwrap_or_default();

        let scenario = match changes.scenario {
            Some(Part::Same) => before.scenario.clone(),
            Some(Part::New(text)) => Some(Arc::new(self.scenarios.read(&text)?)),
            None => None,
        };
        let (files, physics) = match (changes.files, &scenario) {
            (Some(Part::Same), _) => (before.files.clone(), before.physics.clone()),
            (Some(Part::New(files)), _) => (Some(files.clone()), physics_of(&files)?),
            (None, Some(scenario)) => (None, scenario.nearest_physics()),
            (None, None) => (None, Model::default().physics().clone()),
        };

        self.last = Snapshot {
            run: changes.run,
            commands: changes.commands,
            standing: changes.standing,
            title: changes.title,
            time: changes.time,
            span: changes.span,
            playing: changes.playing,
            speed: changes.speed,
            busy: changes.busy,
            boxes: changes.boxes,
            automatic_boxes: changes.automatic_boxes,
            settings: scenario
                .as_ref()
                .map(|known| settings_shown(known, &physics, changes.time)),
            scenario,
            files,
            physics,
            what_if: changes.what_if,
            picture: changes.picture.or(&before.picture),
            followed: changes.followed,
            main: changes.main.applied_to(&before.main),
            twin: changes.twin.map(|twin| twin.applied_to(&twin_before)),
            caveat: changes.caveat,
        };
        Ok(self.last.clone())
    }
}

/// The model in whose families a file is counted. A page gives no file a hadron table.
fn physics_of(files: &ShownFiles) -> Result<Arc<Physics>> {
    let scenario = Scenario {
        model: files.model,
        ..Scenario::default()
    };

    if files.is_ours {
        scenario.physics()
    } else {
        scenario.physics_for_other_programs()
    }
}
