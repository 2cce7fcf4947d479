//! What the window remembers, and how it follows the simulation thread.

use std::sync::Arc;

use hadronbox_core::live::{Command, Link, Notice, Snapshot};
use hadronbox_core::scenario::{Scenario, USUAL_EXPANSION_TIME};
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::hadrons::StateId;

use super::keeping::Keeping;
use super::lessons::OpenLesson;
use super::looking::SoughtReaction;
use super::preferences::{Preferences, Wishes};
use super::sharing::SharedLink;
use super::view_options::ViewOptions;
use crate::correlation::Correlation;
use crate::detector::Detector;
use crate::exports::Exports;
use crate::fonts::DeviceFonts;
use crate::language::{Catalogue, english};
use crate::platform::FilePicker;
use crate::scan::Scan;
use crate::scene::{CloseUp, Orbit, SceneStyle, Steadiness};
use crate::series_scan::SeriesScan;
use bevy_egui::egui::Rect;

/// In fm/c per second. The paper's box moves smoothly at this speed, and does not flicker too much.
pub const USUAL_SPEED: f64 = 2.0;

/// Good news goes away after this many seconds, and one more for so many bytes of it. A problem stays
/// until it is dismissed.
const NOTICE_SECONDS: f64 = 4.0;
const BYTES_PER_SECOND: f64 = 15.0;
/// A new message needs frames for this many seconds, to find its size and to fade in.
const FADING_SECONDS: f64 = 0.5;
/// The last run is offered for this many seconds. After that it is in the File menu.
const OFFER_SECONDS: f64 = 20.0;
/// The clock runs at most this many seconds ahead of the latest snapshot.
const LONGEST_LEAD: f64 = 0.3;
/// A box with a longer edge, in fm, is a solid block of particles. It opens as a slice.
const CROWDED_SIDE: f64 = 30.0;

/// Everything that the panels and the scene are drawn from.
pub struct WindowState {
    /// None when a film is rendered. It is dropped first, so that a run that is being saved is
    /// written before `exports` lets go of its name.
    link: Option<Link>,
    /// The latest word from the simulation.
    pub snapshot: Arc<Snapshot>,
    /// In seconds.
    snapshot_age: f64,
    /// The run that the controls and the camera were last set up for.
    prepared_run: Option<PreparedRun>,
    /// The time that the scene shows, in fm/c. It runs smoothly between snapshots.
    pub clock: f64,
    /// What the user has asked for, in fm/c per second.
    pub speed: f64,
    /// T of the next expansion that the user starts, in fm/c.
    pub expansion_time: f64,
    pub preferences: Preferences,
    pub wishes: Wishes,
    pub language: &'static Catalogue,
    /// The one that the user has opened, if any.
    pub own_catalogue: Option<&'static Catalogue>,

    pub view: ViewOptions,
    pub style: SceneStyle,
    pub orbit: Orbit,
    pub steadiness: Steadiness,
    pub lab: super::lab::Lab,
    /// Where the box is drawn, in points.
    pub scene_area: Rect,
    /// Whether the pointer is there, with no menu or tooltip in between.
    pub is_pointer_on_box: bool,
    pub close_up: Option<CloseUp>,
    pub(super) sought_reaction: Option<SoughtReaction>,
    /// The run's time while the close-up shows, in fm/c.
    pub(super) close_up_moment: Option<f64>,
    pub(super) plays_after_close_up: bool,
    /// The pair whose energies the simulation was last told to measure.
    pub(super) watched_pair: Option<[StateId; 2]>,
    /// The time whose central cell it was last told to fill a box from, in fm/c.
    pub(super) watched_cell: Option<f64>,
    /// What the box controls say. It takes effect on a restart.
    pub next_scenario: Scenario,
    /// What the controls say of the edges of a file's box in fm, once they have been edited.
    pub next_edges: Option<[f64; 3]>,
    /// A box that was clicked in a plot, and the seconds until it opens.
    pub clicked_box: Option<(Scenario, f64)>,
    /// Where the timeline is being dragged to, in fm/c.
    pub dragged_time: Option<f64>,
    /// Where the impact parameter is being dragged to, in fm.
    pub dragged_impact: Option<f64>,
    pub lesson: Option<OpenLesson>,

    pub notice: Option<Notice>,
    /// How many there have been.
    pub notices: u64,
    /// In seconds.
    notice_age: f64,
    pub keeping: Keeping,
    /// The address that the engine has yet to put on the clipboard.
    pub link_to_copy: Option<String>,
    pub shared_link: Option<SharedLink>,
    pub device_fonts: DeviceFonts,
    pub picker: FilePicker,
    pub exports: Exports,
    pub scan: Scan,
    pub series_scan: SeriesScan,
    pub correlation: Correlation,
    pub detector: Detector,
}

#[derive(Clone, Copy)]
struct PreparedRun {
    number: u64,
    first_view: Orbit,
    is_crowded: bool,
}

impl WindowState {
    /// Shows `snapshot` until the first one arrives through the `link`.
    pub fn new(snapshot: Snapshot, link: Option<Link>) -> Self {
        let mut state = Self {
            link,
            snapshot: Arc::new(Snapshot::empty(&snapshot.physics)),
            snapshot_age: 0.0,
            prepared_run: None,
            clock: 0.0,
            speed: USUAL_SPEED,
            expansion_time: USUAL_EXPANSION_TIME,
            preferences: Preferences::default(),
            wishes: Wishes::default(),
            language: english(),
            own_catalogue: None,
            view: ViewOptions::default(),
            style: SceneStyle::default(),
            orbit: Orbit::default(),
            steadiness: Steadiness::default(),
            lab: Default::default(),
            scene_area: Rect::ZERO,
            is_pointer_on_box: false,
            close_up: None,
            sought_reaction: None,
            close_up_moment: None,
            plays_after_close_up: false,
            watched_pair: None,
            watched_cell: None,
            correlation: Correlation::default(),
            detector: Detector::default(),
            dragged_impact: None,
            next_scenario: Scenario::default(),
            next_edges: None,
            clicked_box: None,
            dragged_time: None,
            lesson: None,

            notice: None,
            notices: 0,
            notice_age: 0.0,
            keeping: Keeping {
                offer_seconds: OFFER_SECONDS,
                ..Keeping::default()
            },
            link_to_copy: None,
            shared_link: None,
            device_fonts: DeviceFonts::default(),
            picker: FilePicker::default(),
            exports: Exports::default(),
            scan: Scan::default(),
            series_scan: SeriesScan::default(),
        };
        state.take(snapshot);

        state
    }

    /// Takes what the threads have sent, `seconds` after the last frame.
    pub fn poll(&mut self, seconds: f64) {
        self.snapshot_age += seconds;
        self.notice_age += seconds;
        self.keeping.offer_seconds -= seconds;
        let has_been_read =
            |text: &str| self.notice_age > NOTICE_SECONDS + text.len() as f64 / BYTES_PER_SECOND;
        self.notice
            .take_if(|notice| matches!(notice, Notice::Done(text) if has_been_read(text)));

        if let Some(snapshot) = self.link.as_mut().and_then(Link::take_snapshot) {
            self.take(snapshot);
        }
        if let Some(notice) = self.link.as_mut().and_then(Link::take_notice) {
            self.show_notice(notice);
        }

        self.exports.poll();
        let scanned = self.scan.poll().and(self.series_scan.poll());
        self.report_failure(scanned);
        self.correlation.poll();

        // A film has no link, and shows no third plot.
        let shows_events = self.link.is_some() && self.shown_plot().needs_whole_events();
        self.detector.poll(&self.snapshot, shows_events);

        self.advance_clock(seconds);
        self.keep_steady(seconds);
        self.advance_close_up(seconds);
        self.await_second_click(seconds);
        self.watch_task();
        self.watch_outcome();
        self.watch_pair();
        self.watch_cell_box();
        self.watch_classwork(seconds);
    }

    /// The clock runs at the achieved speed, and is drawn gently towards the snapshots.
    fn advance_clock(&mut self, seconds: f64) {
        let snapshot = &self.snapshot;
        let predicted = self.clock + seconds * snapshot.speed;
        let goal = snapshot.time + self.snapshot_age.min(LONGEST_LEAD) * snapshot.speed;

        // Particles fly straight between snapshots, which holds only for a few fm/c.
        let is_near = (predicted - goal).abs() < LONGEST_LEAD * snapshot.speed.min(10.0);
        self.clock = if snapshot.playing && snapshot.busy.is_none() && is_near {
            predicted + (goal - predicted) * (4.0 * seconds).min(1.0)
        } else {
            snapshot.time
        };
    }

    fn keep_steady(&mut self, seconds: f64) {
        let speed = match self.dragged_time {
            Some(_) => f64::INFINITY,
            None if self.snapshot.playing => self.speed,
            None => 0.0,
        };
        self.steadiness
            .advance(&self.snapshot, &self.style, self.view.light, speed, seconds);
    }

    /// Shows this snapshot from the next frame on.
    pub fn take(&mut self, snapshot: Snapshot) {
        if !Arc::ptr_eq(&snapshot.physics, &self.snapshot.physics) {
            self.forget_physics();
        }

        // A run that is still being computed has only its start to show, unless a desk comes with it.
        let is_restored = snapshot.standing.restorations != self.keeping.restorations;
        let is_new = self
            .prepared_run
            .is_none_or(|run| run.number != snapshot.run);
        if is_new && (snapshot.busy.is_none() || is_restored) {
            self.prepare_for_run(&snapshot);
        }

        if !snapshot.playing {
            self.clock = snapshot.time;
        }
        self.snapshot_age = 0.0;

        let standing = snapshot.standing.clone();
        self.snapshot = Arc::new(snapshot);
        self.take_standing(&standing);
    }

    /// Goes on with a new simulation, after the one before has failed.
    #[cfg(target_family = "wasm")]
    pub fn relink(&mut self, link: Link) {
        self.link = Some(link);
        self.prepared_run = None;
        self.watched_pair = None;
        self.watched_cell = None;
        self.keeping.restorations = 0;
        self.keeping.sent = None;
        self.end_lesson();
        self.set_speed(self.speed);
    }

    /// The ids of species and families, and the scanned points, belong to one hadron table.
    fn forget_physics(&mut self) {
        self.view.forget_physics();
        self.close_up = None;
        self.style.hidden.clear();
        self.scan = Scan::default();
    }

    fn prepare_for_run(&mut self, snapshot: &Snapshot) {
        let is_collision = snapshot.is_collision();
        self.next_scenario = snapshot.plan().unwrap_or_default().scenario;

        self.close_up = None;
        self.next_edges = None;
        self.style.cell_box = None;
        self.view.forget_zooms();

        // A film has no link, and shows neither the correlation nor a slice.
        let is_window = self.link.is_some();
        let is_crowded =
            is_window && snapshot.picture.periodic && snapshot.picture.side > CROWDED_SIDE;
        if is_window {
            self.correlation = Correlation::for_run(&self.next_scenario);
        }
        if self.lesson.is_none()
            && self
                .prepared_run
                .is_none_or(|run| run.is_crowded != is_crowded)
        {
            self.style.is_sliced = is_crowded;
        }
        if is_collision && self.lesson.is_none() {
            self.style.is_sliced = false;
        }
        self.show_what_moves(snapshot);

        let first_view = Orbit::first_of(snapshot);
        if self
            .prepared_run
            .is_none_or(|run| run.first_view != first_view)
        {
            self.orbit = first_view;
            self.turn_to_step();
        }

        self.prepared_run = Some(PreparedRun {
            number: snapshot.run,
            is_crowded,
            first_view,
        });
    }

    pub(super) fn commands_sent(&self) -> u64 {
        self.link.as_ref().map_or(0, |link| link.sent)
    }

    /// Whether the simulation has carried out all that it was told.
    pub fn is_answered(&self) -> bool {
        self.snapshot.busy.is_none() && self.snapshot.commands == self.commands_sent()
    }

    /// Whether nothing will change until the user acts.
    pub fn is_idle(&self) -> bool {
        self.is_answered()
            && !self.snapshot.playing
            && self.notice_age > FADING_SECONDS
            && self.clicked_box.is_none()
            && self.steadiness.stills.is_none()
            && !self.exports.is_busy()
            && !self.scan.is_running()
            && !self.detector.is_running()
            && self.lab.wait.is_none()
            && self.lab.arrivals.is_empty()
            && self.series_scan.running().is_none()
            && !matches!(self.correlation, Correlation::Measuring(_))
            && !self.close_up.as_ref().is_some_and(CloseUp::is_moving)
    }

    /// Never waits. If the simulation cannot take the command, the user is told.
    pub fn send(&mut self, command: Command) {
        if self.refuses_command(&command) {
            return;
        }

        let is_replacing = command.replaces_the_run();
        let is_change = is_replacing || command.changes_the_run();

        // What is saved, and what Undo brings back, must have the desk as it is now.
        if is_change || matches!(command, Command::Save(_)) {
            self.send_desk();
        }
        if is_change {
            self.notice
                .take_if(|notice| matches!(notice, Notice::Problem(_)));
        }
        if is_replacing {
            self.clicked_box = None;
            self.keeping.offer_seconds = 0.0;
            self.keeping.is_work = false;
            self.keeping.sent = None;
            self.keeping.is_undoing = matches!(command, Command::Undo | Command::Redo);
        }
        if self.link.as_mut().is_some_and(|link| !link.send(command)) {
            let message = "The simulation is still busy. Try again in a moment.";
            self.report(Err(Error::Failure(message.into())));
        }
    }

    /// Shows what was done, or why it was not.
    pub fn report(&mut self, outcome: Result<String>) {
        self.show_notice(match outcome {
            Ok(message) => Notice::Done(message),
            Err(error) => Notice::Problem(error.to_string()),
        });
    }

    /// Shows why something was not done. Its success needs no words.
    pub fn report_failure(&mut self, outcome: Result<()>) {
        if let Err(error) = outcome {
            self.report(Err(error));
        }
    }

    fn show_notice(&mut self, notice: Notice) {
        self.notice = Some(notice);
        self.notices += 1;
        self.notice_age = 0.0;
    }
}
