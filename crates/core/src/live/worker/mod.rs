//! Obeys the window's commands, and paces the run.
//!
//! The worker is a state machine that never waits. Whoever drives it hands it commands with
//! [`Worker::receive`], calls [`Worker::work`], and may then rest for [`Worker::patience`]. Its
//! clock, its files and its way to the window are those of a [`Host`].
//!
//! `replacing` has the commands that put another run or state in place of the present one, and
//! `keeper` decides when the run is kept.

mod keeper;
#[cfg_attr(
    not(target_family = "wasm"),
    allow(dead_code, reason = "only the page has helpers")
)]
pub mod lending;
#[cfg_attr(
    not(target_family = "wasm"),
    allow(dead_code, reason = "only the page has helpers")
)]
pub mod loan;
pub mod pace;
mod replacing;
pub mod request;
#[cfg_attr(
    not(target_family = "wasm"),
    allow(dead_code, reason = "threads need no bytes")
)]
pub mod wire;

use std::collections::VecDeque;
use std::sync::Arc;

use loan::WorkerPool;
use pace::Pace;

use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::reactions::Selection;

use super::run::cell_box::CellBox;
use super::run::undo::{Changes, Identity, Way};
use super::snapshot::Activity;
use super::{DEFAULT_SPEED, Snapshot, Source, Standing, next_tick};
use crate::analysis::{MeasuredFile, Options};
use keeper::Keeper;
use request::{Notice, Request};

/// The least time between two snapshots, in seconds.
const FRAME: f64 = 0.014;
/// Taking snapshots gets at most one part in this many of the time.
const SNAPSHOT_SHARE: f64 = 8.0;

/// What the worker needs of the place where it runs.
pub trait Host {
    /// How a command names a file.
    type File;

    /// In seconds from any fixed moment. It never goes back.
    fn clock(&self) -> f64;

    /// What messages call a file.
    fn name(&self, file: &Self::File) -> String;

    /// All the bytes of a saved run.
    fn read(&self, file: &Self::File) -> Result<Vec<u8>>;

    /// Stores a saved run, whole or not at all.
    fn write(&self, file: &Self::File, bytes: &[u8]) -> Result<()>;

    /// The news that a file has been written.
    fn saved(&self, file: &Self::File) -> String {
        format!("Saved {}", self.name(file))
    }

    /// Reads a list of particles, which may be too large to hold at once. `progress` hears how far
    /// the reading is, from 0 to 1.
    fn read_particles(
        &self,
        file: &Self::File,
        options: &Options,
        progress: &mut dyn FnMut(f64),
    ) -> Result<MeasuredFile>;

    /// Sends a snapshot to the window. It may replace one that has not been taken yet.
    fn show(&self, snapshot: Snapshot);

    /// Sends a message to the window.
    fn tell(&self, notice: Notice);

    /// Sends an order to a helper. Only a host that has called [`Worker::set_helpers`] gets any.
    fn send_order(&self, _helper: usize, _bytes: &[u8]) {}
}

/// A stretch of time that is computed as fast as can be, in fm/c.
#[derive(Clone, Copy)]
struct Seek {
    from: f64,
    to: f64,
    /// Where it goes back to afterwards, if it only brings back the curves of a later time.
    then: Option<f64>,
}

/// A source of snapshots, with what it has been told to do.
pub struct Worker<H: Host> {
    pub host: H,
    source: Source,
    pace: Pace,
    worker_pool: WorkerPool,
    /// Whether it can do nothing until a helper answers.
    awaits_helpers: bool,
    /// Up to when it plays, in fm/c; None if it is paused.
    until: Option<f64>,
    seek: Option<Seek>,
    watched_pair: Option<[StateId; 2]>,
    cell_box: Option<CellBox>,
    /// A command that waits for the end of the seek, and all that came after it.
    waiting: VecDeque<Request<H::File>>,
    /// The last snapshot that was shown, with the present counts of runs and commands.
    shown: Snapshot,
    /// The clock's reading at which the next snapshot may be taken.
    next_snapshot: f64,
    has_news: bool,
    identity: Identity,
    /// How many runs and files there have been.
    runs: u64,
    /// What the window last said of itself, and whether it has ever called this run work.
    desk: String,
    is_work: bool,
    changes: Changes,
    keeper: Keeper,
}

impl<H: Host> Worker<H> {
    /// A worker that is paused.
    pub fn new(source: Source, host: H) -> Self {
        let first = source.snapshot();
        if let Some(caveat) = first.caveat {
            host.tell(Notice::Problem(caveat));
        }

        Self {
            source,
            pace: Pace::new(DEFAULT_SPEED, host.clock()),
            worker_pool: WorkerPool::default(),
            awaits_helpers: false,
            until: None,
            seek: None,
            watched_pair: None,
            cell_box: None,
            waiting: VecDeque::new(),
            shown: Snapshot::empty(&first.physics),
            next_snapshot: host.clock(),
            has_news: true,
            identity: Identity {
                number: 0,
                slot: "0".into(),
            },
            runs: 1,
            desk: String::new(),
            is_work: false,
            changes: Changes::default(),
            keeper: Keeper::default(),
            host,
        }
    }

    /// Takes commands, which act in their order, and answers with a snapshot before any more work.
    pub fn receive(&mut self, commands: impl IntoIterator<Item = Request<H::File>>) {
        for command in commands {
            self.shown.commands += 1;
            self.waiting.push_back(command);
            self.obey_waiting();
        }
        self.publish();
    }

    /// From now on, this many helpers compute a share of the boxes each.
    #[cfg(any(target_family = "wasm", test))]
    pub fn set_helpers(&mut self, count: usize) {
        self.worker_pool = WorkerPool::new(count);

        if let Source::Run(session) = &mut self.source {
            session.take_back();
        }
    }

    /// Takes a helper's answer. If that helper has failed, the run goes on without any.
    #[cfg(any(target_family = "wasm", test))]
    pub fn receive_stretch(&mut self, helper: usize, bytes: &[u8]) {
        match (self.worker_pool.receive(helper, bytes), &mut self.source) {
            (Ok(stretch), Source::Run(session)) => session.accept(stretch),
            (Ok(_), _) => {}
            (Err(_), _) => self.set_helpers(0),
        }
    }

    /// Computes one short piece if any is due, and shows a snapshot if it is time for one.
    pub fn work(&mut self) {
        if let Some(goal) = self.seek.map(|seek| seek.to).or(self.until) {
            self.advance_towards(goal.min(self.source.last_time()));
            self.obey_waiting();
        }

        if self.has_news && self.host.clock() >= self.next_snapshot {
            self.publish();
        }
    }

    /// In how many seconds there is work again; None if there is none until a command comes.
    pub fn patience(&self) -> Option<f64> {
        let is_playing = self.until.is_some();

        if self.seek.is_some() || (is_playing && self.pace.is_behind()) {
            Some(if self.awaits_helpers { FRAME } else { 0.0 })
        } else if is_playing || self.has_news {
            Some((self.next_snapshot - self.host.clock()).max(FRAME / 4.0))
        } else {
            None
        }
    }

    fn advance_towards(&mut self, goal: f64) {
        let now = self.source.time();
        let known_until = self.lend();
        self.awaits_helpers = known_until <= now && now < goal;
        if self.awaits_helpers {
            return;
        }

        let ready = self.source.prepare().min(known_until);
        let speed = self.pace.wanted;
        let hurried = self.seek.is_some();

        let clock = || self.host.clock();
        let advance = |next| {
            self.source.advance_to(next, speed);

            if let (Source::Run(session), Some(cell_box)) = (&self.source, &mut self.cell_box) {
                cell_box.follow(session);
            }
        };
        self.pace
            .step(now, goal.min(ready), hurried, clock, advance);

        self.has_news = true;
        self.keeper.note_advance();
        self.stop_if_interrupted();

        if self.source.time() >= goal {
            match self.seek.take() {
                Some(Seek {
                    then: Some(time), ..
                }) => _ = self.seek_to(time),
                // After a seek, a run that was playing plays on.
                Some(_) => {}
                None => self.until = None,
            }
            self.keeper.note_stop();
            self.pace.restart(self.host.clock());
        }
    }

    /// Keeps the helpers at work, and returns the time up to which they have answered.
    fn lend(&mut self) -> f64 {
        let Source::Run(session) = &mut self.source else {
            return f64::INFINITY;
        };

        // If no order can be written, the run takes its boxes back as it passes what is known.
        let known_until = session.lend(&mut self.worker_pool).unwrap_or(f64::INFINITY);
        for (helper, order) in self.worker_pool.outbox.drain(..) {
            self.host.send_order(helper, &order);
        }
        known_until
    }

    fn stop_if_interrupted(&mut self) {
        let Some(mut reason) = self.source.take_interruption() else {
            return;
        };
        self.until = None;
        self.seek = None;

        // They were meant for a time that has not been reached.
        if self.waiting.iter().any(Request::changes_the_run) {
            self.waiting.retain(|command| !command.changes_the_run());
            reason += " What you did to the gas meanwhile has been left out.";
        }
        self.host.tell(Notice::Problem(reason));
    }

    /// Carries out commands in their order, up to the first that must wait for a seek.
    fn obey_waiting(&mut self) {
        loop {
            let is_seeking = self.seek.is_some();
            let may_act = |command: &mut Request<_>| !(is_seeking && command.needs_the_present());
            let Some(command) = self.waiting.pop_front_if(may_act) else {
                return;
            };

            self.has_news = true;
            self.keeper.note_command(command.changes_the_run());

            if let Err(error) = self.carry_out(command) {
                self.host.tell(Notice::Problem(error.to_string()));
            }
            self.stop_if_interrupted();
        }
    }

    fn carry_out(&mut self, command: Request<H::File>) -> Result<()> {
        match command {
            Request::Start(plan) => self.start(&plan)?,
            Request::OpenMoment(moment) => self.open_moment(*moment)?,
            Request::Resume(kept) => self.resume(kept)?,
            Request::OpenRun(file) => self.open_run(&file)?,
            Request::OpenParticles(file) => self.open_particles(&file)?,
            Request::Retake(plan, time) => self.retake(&plan, time)?,
            Request::Undo => self.pass_change(Way::Undo)?,
            Request::Redo => self.pass_change(Way::Redo)?,
            Request::Desk {
                text,
                is_work,
                seen,
            } => self.take_desk(text, is_work, seen),
            Request::LayOver(Some(file)) => {
                self.source.playback()?;
                let measured_file = self.read_particles(&file, Options::default())?;
                self.source.playback()?.lay_over(measured_file)?;
            }
            Request::LayOver(None) => self.source.playback()?.clear_overlays(),
            Request::Reshape(file, edges) => {
                let options = self.source.playback()?.options_with(edges);
                let measured_file = self.read_particles(&file, options)?;
                self.source
                    .playback()?
                    .replace_measured_file(measured_file)?;
            }
            Request::Play(until) => {
                let until = until.unwrap_or(f64::INFINITY);
                self.source.check_reachable(until.max(self.source.time()))?;
                self.play(until);
            }
            Request::Pause => self.until = None,
            Request::Speed(speed) => self.pace.want(speed.clamp(0.01, 1e6), self.host.clock()),
            Request::Seek(time) => self.seek_to(time)?,
            Request::Step => self.step()?,
            Request::NextReaction => self.play_to_next_reaction()?,
            Request::SeekReaction(kind) => self.seek_reaction(&kind)?,
            Request::Intervene(action) => self.intervene(vec![action])?,
            Request::Switch(actions) => self.intervene(actions)?,
            Request::WatchPair(states) => self.watched_pair = states,
            Request::CellBox(time) => self.cell_box = time.map(CellBox::new),
            Request::WhatIf(action) => self.fork(action)?,
            Request::Follow(id) => match &mut self.source {
                Source::File(playback) => playback.followed = id,
                source => source.session()?.follow(id),
            },
            Request::Save(file) => {
                self.host.write(&file, &self.source.save(&self.desk)?)?;
                self.host.tell(Notice::Done(self.host.saved(&file)));
            }
        }
        Ok(())
    }

    fn read_particles(&self, file: &H::File, mut options: Options) -> Result<MeasuredFile> {
        options.wants_pictures = true;
        let mut show_progress = |part| {
            let busy = Some((Activity::Reading, part));
            self.host.show(Snapshot {
                playing: false,
                busy,
                ..self.shown.clone()
            });
        };

        self.host.read_particles(file, &options, &mut show_progress)
    }

    fn play(&mut self, until: f64) {
        self.until = Some(until);
        self.pace.restart(self.host.clock());
    }

    fn play_to_next_reaction(&mut self) -> Result<()> {
        match self.source.session()?.next_reaction() {
            Some(time) => self.play(time),
            None => self.give_up_search(),
        }
        Ok(())
    }

    fn seek_reaction(&mut self, kind: &Selection) -> Result<()> {
        self.until = None;

        match self.source.session()?.next_reaction_of(kind) {
            Some(time) => self.seek_to(time)?,
            None => self.give_up_search(),
        }
        Ok(())
    }

    fn give_up_search(&mut self) {
        self.until = None;
        let news = "No such reaction lies ahead for a long time.";
        self.host.tell(Notice::Done(news.into()));
    }

    fn seek_to(&mut self, time: f64) -> Result<()> {
        self.source.check_reachable(time)?;
        self.source.jump_towards(time);

        self.seek = Some(Seek {
            from: self.source.time(),
            to: time,
            then: None,
        });
        Ok(())
    }

    fn step(&mut self) -> Result<()> {
        let now = self.source.time();
        self.until = None;

        if let Source::File(playback) = &self.source {
            return self.seek_to(playback.next_frame().unwrap_or(now));
        }

        // Quick presses add up, though the steps before are still being computed.
        let to = next_tick(self.goal());
        self.source.check_reachable(to)?;
        self.seek = Some(Seek {
            from: now,
            to,
            then: None,
        });
        Ok(())
    }

    /// The present time, or the one that a seek ends at, in fm/c.
    fn goal(&self) -> f64 {
        let goal = self
            .seek
            .map_or(self.source.time(), |seek| seek.then.unwrap_or(seek.to));
        goal.max(0.0).min(self.source.last_time())
    }

    fn publish(&mut self) {
        let start = self.host.clock();

        match self.seek {
            // The moments between a checkpoint and the goal are not worth showing.
            Some(Seek { from, to, .. }) if self.shown.boxes > 0 => {
                let part = (self.source.time() - from) / (to - from).max(1e-9);
                self.shown.busy = Some((Activity::Computing, part));
            }
            _ => {
                self.shown = Snapshot {
                    run: self.shown.run,
                    commands: self.shown.commands,
                    speed: self.pace.achieved,
                    standing: self.shown.standing.clone(),
                    ..self.source.snapshot()
                };

                if let (Source::Run(session), Some(states)) = (&self.source, self.watched_pair) {
                    Arc::make_mut(&mut self.shown.picture).pair = session.pair_energies(states);
                }
                if let (Source::Run(session), Some(cell_box)) = (&self.source, &mut self.cell_box) {
                    cell_box.follow(session);
                    Arc::make_mut(&mut self.shown.picture).cell_box =
                        cell_box.picture().map(Box::new);
                }
            }
        }
        let name = |way| self.changes.next(way).map(|(name, _)| name.clone());
        self.shown.standing = Standing {
            goal: self.goal(),
            undo: name(Way::Undo),
            redo: name(Way::Redo),
            ..self.shown.standing.clone()
        };

        self.shown.playing = self.until.is_some();
        self.host.show(self.shown.clone());

        let cost = self.host.clock() - start;
        self.next_snapshot = start + FRAME.max(SNAPSHOT_SHARE * cost);
        self.has_news = false;
    }
}
