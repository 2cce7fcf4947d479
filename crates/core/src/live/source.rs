//! What the window shows: a run, a file that is played back, or a saved run that cannot go on.

use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};

use super::playback::Playback;
use super::saved::StrandedRun;
use super::{Lesson, Plan, Session, Snapshot};

/// How long a flash lasts, in seconds.
pub const FLASH_SECONDS: f64 = 0.6;

impl From<Session> for Source {
    fn from(session: Session) -> Self {
        Self::Run(Box::new(session))
    }
}

/// Anything that gives snapshots. Times are in fm/c.
pub enum Source {
    Run(Box<Session>),
    File(Box<Playback>),
    Stranded(Box<StrandedRun>),
}

/// What a desktop's window does first with its source.
#[cfg_attr(
    target_family = "wasm",
    allow(dead_code, reason = "the page starts from its address")
)]
pub enum Start {
    Playing,
    /// Goes to this time, in fm/c, and waits, with the desk that has this text.
    At(f64, String),
    Lesson(Arc<Lesson>),
    /// Opens this link, or these files, as if the user had brought them.
    Link(String),
    Files(Vec<std::path::PathBuf>),
}

impl Source {
    /// The time that it shows.
    pub fn time(&self) -> f64 {
        match self {
            Self::Run(session) => session.time(),
            Self::File(playback) => playback.time(),
            Self::Stranded(run) => run.snapshot.time,
        }
    }

    /// The latest time that its curves reach.
    pub(super) fn furthest(&self) -> f64 {
        match self {
            Self::Run(session) => session.furthest,
            _ => self.time(),
        }
    }

    /// What would compute it again. None for a file of particles.
    pub(super) fn plan(&self) -> Option<Plan> {
        match self {
            Self::Run(session) => Some(session.plan()),
            Self::File(_) => None,
            Self::Stranded(run) => run.snapshot.plan(),
        }
    }

    /// No advance goes past this time.
    pub fn last_time(&self) -> f64 {
        match self {
            Self::Run(session) => session.last_time(),
            Self::File(playback) => playback.last_time(),
            Self::Stranded(run) => run.snapshot.time,
        }
    }

    /// Refuses, with the reason, a time that a saved run of other physics cannot show.
    pub fn check_reachable(&self, time: f64) -> Result<()> {
        match self {
            Self::Run(session) => session.check_reachable(time.max(0.0)),
            Self::Stranded(run) if time != run.snapshot.time => Err(run.refusal()),
            Self::File(_) | Self::Stranded(_) => Ok(()),
        }
    }

    /// Goes forward to `time`. `speed`, in fm/c per second, decides how many reactions flash.
    pub fn advance_to(&mut self, time: f64, speed: f64) {
        match self {
            Self::Run(session) => {
                session.tracker.flash_time = FLASH_SECONDS * speed;
                session.advance_to(time);
            }
            Self::File(playback) => playback.go_to(time),
            Self::Stranded(_) => {}
        }
    }

    /// Goes to the best starting point for reaching `time`; [`Self::advance_to`] does the rest.
    pub fn jump_towards(&mut self, time: f64) {
        match self {
            Self::Run(session) => session.jump_towards(time),
            Self::File(playback) => playback.go_to(time),
            Self::Stranded(_) => {}
        }
    }

    /// Why an advance or a jump did not do what it was asked. Each reason is given once.
    pub fn take_interruption(&mut self) -> Option<String> {
        match self {
            Self::Run(session) => session.take_interruption(),
            Self::File(_) | Self::Stranded(_) => None,
        }
    }

    /// All that the window shows of the present.
    pub fn snapshot(&self) -> Snapshot {
        match self {
            Self::Run(session) => session.snapshot(),
            Self::File(playback) => playback.snapshot(),
            Self::Stranded(run) => run.snapshot.clone(),
        }
    }

    /// The bytes of a saved run, with the text of the window's `desk`.
    pub(super) fn save(&mut self, desk: &str) -> Result<Vec<u8>> {
        match self {
            Self::Stranded(run) => Ok(run.bytes.clone()),
            _ => self.session()?.save()?.with_desk(desk).to_bytes(),
        }
    }

    /// See [`Session::prepare`].
    pub(super) fn prepare(&mut self) -> f64 {
        self.session().map_or(f64::INFINITY, Session::prepare)
    }

    /// The run, for a command that only a run can obey.
    pub(super) fn session(&mut self) -> Result<&mut Session> {
        match self {
            Self::Run(session) => Ok(session),
            Self::File(_) => Err(only_playback()),
            Self::Stranded(run) => Err(run.refusal()),
        }
    }

    /// The file that is played back, for a command that only such a one can obey.
    pub(super) fn playback(&mut self) -> Result<&mut Playback> {
        match self {
            Self::File(playback) => Ok(playback),
            _ => Err(Error::Input(
                "a file can be laid only over another file of particles. Open one first.".into(),
            )),
        }
    }

    /// The session that it runs, for a caller that has no use for anything else.
    #[cfg(test)]
    pub(super) fn into_session(self) -> Result<Session> {
        match self {
            Self::Run(session) => Ok(*session),
            Self::File(_) => Err(only_playback()),
            Self::Stranded(run) => Err(run.refusal()),
        }
    }
}

fn only_playback() -> Error {
    Error::Input("a file is being played back. Choose a scenario to run one.".into())
}
