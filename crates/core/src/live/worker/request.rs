//! What the window and the worker say to each other, beside the snapshots.

use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::reactions::Selection;
use serde::{Deserialize, Serialize};

use crate::live::{Moment, Plan};
use crate::scenario::Action;

/// What the window asks for. Times are in fm/c, and `File` is how the worker's host names a file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request<File> {
    Start(Box<Plan>),
    /// Computes a run up to a moment, and waits there.
    OpenMoment(Box<Moment>),
    /// Goes on with a run that was kept.
    Resume(Resumption<File>),
    OpenRun(File),
    OpenParticles(File),
    /// Lays a file of particles over the one that is played back, or takes all such files away.
    LayOver(Option<File>),
    /// Reads the file that is played back again, as boxes with these edges in fm.
    Reshape(File, [f64; 3]),
    /// Up to this time, if one is given.
    Play(Option<f64>),
    Pause,
    /// In fm/c per second.
    Speed(f64),
    /// Goes to this time at once, in either direction.
    Seek(f64),
    /// Goes to this time, and forgets what came after it. From then on, this plan holds again.
    Retake(Box<Plan>, f64),
    Undo,
    Redo,
    /// What the window now shows, for all that is saved, kept or undone.
    Desk {
        text: String,
        /// Whether the user has put work into this run.
        is_work: bool,
        /// The last of [`crate::live::Standing::restorations`] that the window has seen. A desk from
        /// before a later one is out of date.
        seen: u64,
    },
    /// Pauses one tick later, or at the next frame of a file.
    Step,
    /// Plays up to the next reaction of the followed particle.
    NextReaction,
    /// Goes at once to the next reaction of this kind in the drawn box, and pauses there.
    SeekReaction(Selection),
    Intervene(Action),
    /// Several switches, at one and the same time.
    Switch(Vec<Action>),
    /// Forks a twin to which this is done, or drops the twin.
    WhatIf(Option<Action>),
    /// The particle of the drawn box that has this id, or none.
    Follow(Option<u64>),
    /// From now on the pictures have the energies of this pair, or of none.
    WatchPair(Option<[StateId; 2]>),
    /// From now on the pictures have a box with the state of the central cell at this time, or none.
    CellBox(Option<f64>),
    Save(File),
}

/// What is left of a kept run. Either of its two parts is enough.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Resumption<File> {
    /// Where it goes on being kept. None for a new place.
    pub slot: Option<String>,
    /// The saved run, which spares computing it again.
    pub file: Option<File>,
    /// The link to its last moment, which may be later than the file's.
    pub link: Option<String>,
    /// Whether the user has put work into it. Nobody knows that of a run that has no mark, and so it
    /// counts as work.
    pub is_work: bool,
}

impl<File> Request<File> {
    /// Whether it alters what the run computes.
    pub fn changes_the_run(&self) -> bool {
        matches!(self, Self::Intervene(_) | Self::Switch(_) | Self::WhatIf(_))
    }

    /// Whether it puts another run, or another state of this one, in place of the present.
    pub fn replaces_the_run(&self) -> bool {
        matches!(
            self,
            Self::Start(_)
                | Self::OpenMoment(_)
                | Self::Resume(_)
                | Self::OpenRun(_)
                | Self::OpenParticles(_)
                | Self::Retake(..)
                | Self::Undo
                | Self::Redo
        )
    }

    /// Whether it means the time that a seek is going to, and so must wait until that is reached.
    pub(crate) fn needs_the_present(&self) -> bool {
        self.changes_the_run()
            || matches!(
                self,
                Self::Save(_) | Self::NextReaction | Self::SeekReaction(_)
            )
    }
}

/// A message that the window shows for a while.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Notice {
    Done(String),
    Problem(String),
}
