//! The loop of the simulation thread.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::autosave::{self, Autosave};
use super::pace::Pace;
use super::{Command, DEFAULT_SPEED, Notice, Session, Snapshot, Source, TICK};
use crate::error::{Error, Result};
use crate::reactions::Model;

const FRAME: Duration = Duration::from_millis(14);

pub struct Worker {
    source: Source,
    inbox: Receiver<Command>,
    /// Both ends, so that a snapshot that nobody took can give way to a newer one.
    outbox: (Sender<Snapshot>, Receiver<Snapshot>),
    notices: Sender<Notice>,
    pace: Pace,
    /// Up to when it plays; None if it is paused.
    until: Option<f64>,
    /// From where and to where it hurries.
    seek: Option<[f64; 2]>,
    /// Commands that wait for the end of the seek.
    waiting: VecDeque<Command>,
    last: Snapshot,
    next_picture: Instant,
    unpublished: bool,
    autosave: Option<Autosave>,
    unsaved: bool,
}

impl Worker {
    pub fn new(
        source: Source,
        inbox: Receiver<Command>,
        outbox: (Sender<Snapshot>, Receiver<Snapshot>),
        notices: Sender<Notice>,
        autosave: Option<PathBuf>,
    ) -> Self {
        let (pace, now) = (Pace::new(DEFAULT_SPEED), Instant::now());
        let (last, autosave) = (
            Snapshot::empty(&source.snapshot().physics),
            autosave.map(Autosave::new),
        );
        let (until, seek, waiting) = (None, None, VecDeque::new());
        Self {
            source,
            inbox,
            outbox,
            notices,
            pace,
            until,
            seek,
            waiting,
            last,
            next_picture: now,
            unpublished: true,
            autosave,
            unsaved: false,
        }
    }

    pub fn run(mut self) {
        loop {
            match catch_unwind(AssertUnwindSafe(|| self.turn())) {
                Ok(true) => {}
                Ok(false) => break,
                Err(_) => {
                    (self.until, self.seek, self.unsaved, self.unpublished) =
                        (None, None, false, false);
                    self.send(Snapshot {
                        playing: false,
                        busy: None,
                        ..self.last.clone()
                    });
                    let advice = "Export the run so far as a scenario, which repeats the fault, and then restart.";
                    self.tell(Err(Error::Failure(format!(
                        "The simulation failed. {advice}"
                    ))));
                }
            }
        }
        self.keep(true);
    }

    /// Returns false when nobody listens any more.
    fn turn(&mut self) -> bool {
        let working = self.seek.is_some() || (self.until.is_some() && self.pace.is_behind());
        let patience = match self.until.is_some() || self.unpublished {
            _ if working => Duration::ZERO,
            true => self
                .next_picture
                .saturating_duration_since(Instant::now())
                .max(FRAME / 4),
            false => autosave::INTERVAL,
        };
        match self.inbox.recv_timeout(patience) {
            Ok(first) => {
                for command in std::iter::once(first).chain(self.inbox.clone().try_iter()) {
                    self.last.commands += 1;
                    self.obey(command);
                }
                // An answer goes out before any more work.
                self.publish();
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return false,
        }
        self.work();
        if self.unpublished && Instant::now() >= self.next_picture {
            self.publish();
        }
        self.keep(false);
        true
    }

    fn work(&mut self) {
        let Some(goal) = self.seek.map(|[_, to]| to).or(self.until) else {
            return;
        };
        let ((now, last), speed) = (self.source.times(), self.pace.wanted);
        let ready = self.source.prepare();
        self.pace.step(
            now,
            goal.min(last).min(ready),
            self.seek.is_some(),
            |next| self.source.advance_to(next, speed),
        );
        (self.unpublished, self.unsaved) = (true, true);
        if self.source.times().0 >= goal.min(last) {
            self.until = self.until.filter(|_| self.seek.is_some());
            self.seek = None;
            self.pace.restart();
            std::mem::take(&mut self.waiting)
                .into_iter()
                .for_each(|command| self.obey(command));
        }
    }

    fn obey(&mut self, command: Command) {
        (self.unpublished, self.unsaved) = (
            true,
            self.unsaved || matches!(command, Command::Intervene(_) | Command::WhatIf(_)),
        );
        let needs_the_present = matches!(
            command,
            Command::Intervene(_) | Command::WhatIf(_) | Command::Save(_) | Command::NextReaction
        );
        if self.seek.is_some() && needs_the_present {
            self.waiting.push_back(command);
        } else if let Some(outcome) = self.carry_out(command).transpose() {
            self.tell(outcome);
        }
    }

    /// Returns what there is to tell.
    fn carry_out(&mut self, command: Command) -> Result<Option<String>> {
        let now = self.source.times().0;
        match command {
            Command::Start(plan) => self.replace(Source::Run(Box::new(Session::new(&plan)?)), true),
            Command::OpenRun(path) => {
                self.replace(Source::Run(Box::new(Session::open(&path)?)), false)
            }
            Command::OpenOscar(path, volume) => {
                let source =
                    Source::oscar(Model::default().physics(), &path, volume, &mut |progress| {
                        self.send(Snapshot {
                            playing: false,
                            busy: Some(("reading", progress)),
                            ..self.last.clone()
                        });
                    })?;
                self.replace(source, true);
            }
            Command::Play(until) => {
                self.until = Some(until.unwrap_or(f64::INFINITY));
                self.pace.restart();
            }
            Command::Pause => self.until = None,
            Command::Speed(speed) => {
                self.pace.wanted = speed.clamp(0.01, 1e6);
                self.pace.restart();
            }
            Command::Seek(time) => self.seek_to(time),
            Command::Step => {
                self.until = None;
                let from = self.seek.map_or(now, |[_, to]| to);
                match &self.source {
                    Source::Run(_) => self.seek = Some([now, ((from / TICK).floor() + 1.0) * TICK]),
                    Source::File(playback) => self.seek_to(playback.next_frame().unwrap_or(now)),
                }
            }
            Command::NextReaction => {
                self.until = self.source.session()?.next_reaction();
                self.pace.restart();
                return Ok(self
                    .until
                    .is_none()
                    .then(|| "No such reaction lies ahead for a long time.".into()));
            }
            Command::Intervene(action) => self.source.session()?.intervene(action)?,
            Command::WhatIf(action) => self.source.session()?.fork(action)?,
            Command::Follow(id) => match &mut self.source {
                Source::Run(session) => session.follow(id),
                Source::File(playback) => playback.followed = id,
            },
            Command::Save(path) => {
                self.source.session()?.save()?.write(&path)?;
                return Ok(Some(format!("Saved {}", path.display())));
            }
        }
        Ok(None)
    }

    fn seek_to(&mut self, time: f64) {
        self.source.jump_towards(time);
        self.seek = Some([self.source.times().0, time]);
    }

    fn replace(&mut self, source: Source, play: bool) {
        (self.source, self.seek, self.until) = (source, None, play.then_some(f64::INFINITY));
        (self.pace, self.last.run) = (Pace::new(self.pace.wanted), self.last.run + 1);
        self.waiting.clear();
    }

    fn publish(&mut self) {
        let start = Instant::now();
        let Snapshot { run, commands, .. } = self.last;
        self.last = match self.seek {
            // The moments between a checkpoint and the goal are not worth showing.
            Some([from, to]) if self.last.boxes > 0 => Snapshot {
                busy: Some((
                    "computing",
                    (self.source.times().0 - from) / (to - from).max(1e-9),
                )),
                ..self.last.clone()
            },
            _ => Snapshot {
                run,
                commands,
                speed: self.pace.achieved,
                ..self.source.snapshot()
            },
        };
        self.last.playing = self.until.is_some();
        self.send(self.last.clone());
        (self.unpublished, self.next_picture) = (false, start + FRAME.max(8 * start.elapsed()));
    }

    fn send(&self, snapshot: Snapshot) {
        drop(self.outbox.1.try_recv());
        drop(self.outbox.0.try_send(snapshot));
    }

    fn tell(&self, outcome: Result<String>) {
        drop(self.notices.try_send(
            outcome.map_or_else(|error| Notice::Problem(error.to_string()), Notice::Done),
        ));
    }

    fn keep(&mut self, finally: bool) {
        if let (Some(autosave), Source::Run(session)) = (&mut self.autosave, &self.source)
            && self.unsaved
            && (finally || autosave.is_due())
        {
            autosave.save(session, self.notices.clone());
            self.unsaved = false;
        }
    }
}
