//! What the window shows: a run, or a file that is played back.

use std::path::Path;
use std::sync::Arc;

use super::playback::Playback;
use super::{Session, Snapshot};
use crate::error::{Error, Result};
use crate::reactions::Physics;

/// How long a flash lasts, in seconds.
pub const FLASH_SECONDS: f64 = 0.6;

pub enum Source {
    Run(Box<Session>),
    File(Box<Playback>),
}

impl Source {
    pub fn oscar(
        physics: &Arc<Physics>,
        path: &Path,
        volume: Option<f64>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self> {
        Ok(Self::File(Box::new(Playback::open(
            physics, path, volume, progress,
        )?)))
    }

    /// The present, and the last time that there can be.
    pub fn times(&self) -> (f64, f64) {
        match self {
            Self::Run(session) => (session.time(), session.last_time()),
            Self::File(playback) => (playback.time(), playback.last_time()),
        }
    }

    /// `speed`, in fm/c per second, decides how many reactions flash.
    pub fn advance_to(&mut self, time: f64, speed: f64) {
        match self {
            Self::Run(session) => {
                session.watcher.flash_time = FLASH_SECONDS * speed;
                session.advance_to(time);
            }
            Self::File(playback) => playback.go_to(time),
        }
    }

    pub fn jump_towards(&mut self, time: f64) {
        match self {
            Self::Run(session) => session.jump_towards(time),
            Self::File(playback) => playback.go_to(time),
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        match self {
            Self::Run(session) => session.snapshot(),
            Self::File(playback) => playback.snapshot(),
        }
    }

    /// See [`Session::prepare`].
    pub(super) fn prepare(&mut self) -> f64 {
        self.session().map_or(f64::INFINITY, Session::prepare)
    }

    pub(super) fn session(&mut self) -> Result<&mut Session> {
        match self {
            Self::Run(session) => Ok(session),
            Self::File(_) => Err(Error::Input(
                "a file is being played back. Choose a scenario to run one.".into(),
            )),
        }
    }
}
