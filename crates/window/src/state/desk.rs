//! The *desk*: all that the user has done apart from the run. That is the lesson with its step and
//! its answers, and the view.
//!
//! It travels as a TOML text in links, saved runs and kept runs, and Undo brings it back with the
//! run. `docs/window.md` describes it. Particles go by their codes and families by their keys,
//! since their ids hold for one hadron table only.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use hadronbox_core::live::{Lesson, Stage, Tab};
use hadronbox_core::scenario::Scenario;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::{FamilyId, StateId};
use hadronbox_engine::input::Document;
use serde::{Deserialize, Serialize};

use super::lessons::{OpenLesson, Progress};
use super::view_options::{Pane, PlotPlace, PlotView, TimeSpan};
use super::window_state::WindowState;
use crate::scene::{Colouring, Orbit, SceneStyle};

/// The newest version. A later one may add keys, which this one passes over.
const VERSION: u32 = 1;

/// What messages call it.
const ORIGIN: &str = "its lesson and view";

/// One value, so that a change of anything in it can be noticed.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Desk {
    version: u32,
    light: bool,
    large_text: bool,
    /// Where it is missing, it holds if the two above do.
    projector: Option<bool>,
    /// In fm/c per second.
    speed: f64,
    panels: Panels,
    scene: Scene,
    lesson: Option<PlaceInLesson>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Panels {
    pane: Pane,
    stage: Stage,
    third_plot: Tab,
    time_span: TimeSpan,
    over_free_gas: bool,
    #[serde(default)]
    all_reactions_gas: bool,
    enlarged: Option<PlotPlace>,
    open_families: Vec<String>,
    hadron: Option<i32>,
    pair: Option<[i32; 2]>,
    resonance: Option<String>,
    plots: Vec<(String, PlotView)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Scene {
    colouring: Colouring,
    hidden: Vec<String>,
    flashes: bool,
    trails: bool,
    replicas: bool,
    is_sliced: bool,
    slice_depth: f32,
    shows_twin: bool,
    /// In fm/c.
    cell_box: Option<f64>,
    camera: Orbit,
}

/// It holds the whole lesson, and so opens the same whatever becomes of the lesson's file.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct PlaceInLesson {
    text: Arc<str>,
    /// As it is run: with its hadron table, and with what flags have changed.
    scenario: Arc<str>,
    progress: Progress,
}

impl Desk {
    /// For a link or a file.
    pub fn text(&self) -> String {
        toml::to_string(self).unwrap_or_default()
    }
}

impl WindowState {
    /// As it stands.
    pub fn desk(&self) -> Desk {
        let Self { view, style, .. } = self;
        let physics = &self.snapshot.physics;

        let keys = |ids: &BTreeSet<FamilyId>| {
            ids.iter()
                .map(|id| physics.families()[*id].key.clone())
                .collect()
        };
        let code = |state: StateId| physics.hadrons.states[state].pdg;

        Desk {
            version: VERSION,
            light: view.light,
            large_text: view.large_text,
            projector: Some(view.projector),
            speed: self.speed,
            panels: Panels {
                pane: view.pane,
                stage: view.stage,
                third_plot: view.tab,
                time_span: view.time_span,
                over_free_gas: view.over_free_gas,
                all_reactions_gas: view.all_reactions_gas,
                enlarged: view.enlarged,
                open_families: keys(&view.open_families),
                hadron: view.hadron.map(code),
                pair: view.pair.map(|pair| pair.map(code)),
                resonance: view
                    .resonance
                    .map(|id| physics.hadrons.species[id].name.clone()),
                plots: view.plots.clone().into_iter().collect(),
            },
            scene: Scene {
                colouring: style.colouring,
                hidden: keys(&style.hidden),
                flashes: style.flashes,
                trails: style.trails,
                replicas: style.replicas,
                is_sliced: style.is_sliced,
                slice_depth: style.slice_depth,
                shows_twin: style.shows_twin,
                cell_box: style.cell_box,
                camera: self.orbit,
            },
            lesson: self.lesson.as_ref().map(|open| PlaceInLesson {
                text: open.lesson.text.clone(),
                scenario: open.scenario_text.clone(),
                progress: open.progress.clone(),
            }),
        }
    }

    /// Takes the desk that came with the present run. An empty text has no lesson, and leaves the
    /// view alone. The theme and the size of the text change only `with_screen`.
    pub fn restore_desk(&mut self, text: &str, with_screen: bool) -> Result<()> {
        self.end_lesson();
        if text.is_empty() {
            return Ok(());
        }

        let desk: Desk = Document::new(ORIGIN, text, VERSION)?.read()?;
        if with_screen {
            let projector = desk.projector.unwrap_or(desk.light && desk.large_text);
            self.adopt_screen(desk.light, desk.large_text, projector);
        }

        if let Some(place) = desk.lesson {
            self.lesson = Some(place.open(self.speed)?);
        }
        self.set_speed(desk.speed);
        self.restore_panels(desk.panels);
        self.restore_scene(desk.scene);
        Ok(())
    }

    /// What the run's hadron table lacks is left out, and so is a number that no user could reach.
    fn restore_panels(&mut self, panels: Panels) {
        let physics = self.snapshot.physics.clone();
        let state = |code| physics.hadrons.state_with_pdg(code);
        let resonance = self
            .resonances()
            .find(|id| Some(&physics.hadrons.species[*id].name) == panels.resonance.as_ref());

        let is_axis = |[from, to]: [f64; 2]| (1e-8..1e8).contains(&(to - from)) && from.abs() < 1e8;
        let mut plots: BTreeMap<String, PlotView> = panels.plots.into_iter().collect();
        for plot in plots.values_mut() {
            plot.zoom.take_if(|ends| !ends.iter().copied().all(is_axis));
        }

        self.view.open_families = self.families_with(&panels.open_families);
        let view = &mut self.view;
        view.pane = panels.pane;
        view.stage = panels.stage;
        view.tab = panels.third_plot;
        view.over_free_gas = panels.over_free_gas;
        view.all_reactions_gas = panels.all_reactions_gas;
        view.enlarged = panels.enlarged;
        view.hadron = panels.hadron.and_then(state);
        view.pair = panels.pair.and_then(|[a, b]| Some([state(a)?, state(b)?]));
        view.resonance = resonance;
        view.plots = plots;
        view.time_span = match panels.time_span {
            TimeSpan::Latest(span) if !is_axis([0.0, span]) => TimeSpan::default(),
            span => span,
        };
    }

    fn restore_scene(&mut self, scene: Scene) {
        self.orbit = scene.camera.within_reach();
        self.style = SceneStyle {
            colouring: scene.colouring,
            hidden: self.families_with(&scene.hidden),
            flashes: scene.flashes,
            trails: scene.trails,
            replicas: scene.replicas,
            is_sliced: scene.is_sliced,
            slice_depth: Some(scene.slice_depth)
                .filter(|it| (0.0..=1.0).contains(it))
                .unwrap_or(0.5),
            shows_twin: scene.shows_twin,
            cell_box: scene.cell_box.filter(|time| time.is_finite()),
        };
    }

    fn families_with(&self, keys: &[String]) -> BTreeSet<FamilyId> {
        let families = self.snapshot.physics.families();
        families
            .ids()
            .filter(|id| keys.contains(&families[*id].key))
            .collect()
    }
}

impl PlaceInLesson {
    fn open(self, speed_before: f64) -> Result<OpenLesson> {
        let scenario = Scenario::parse(ORIGIN, &self.scenario)?;
        let lesson = Lesson::parse_for(ORIGIN, &self.text, scenario)?;

        if self.progress.step > lesson.steps.len() {
            return Err(Error::Input(
                "Its lesson does not have the step that it names.".into(),
            ));
        }

        Ok(OpenLesson {
            lesson: Arc::new(lesson),
            scenario_text: self.scenario,
            progress: self.progress,
            shows_controls: false,
            speed_before,
        })
    }
}
