//! Keeps the simulation told of the desk, takes the desks that it hands back, and continues kept runs.

use std::path::PathBuf;

use hadronbox_core::live::{Command, KeptRun, Standing};
use hadronbox_engine::error::Error;

use super::desk::Desk;
use super::window_state::WindowState;

/// A desk waits while the simulation is this many commands behind.
const MOST_UNANSWERED: u64 = 16;

/// What the window knows of its exchange of desks with the simulation.
#[derive(Default)]
pub struct Keeping {
    /// The runs that no window shows at present, the latest first.
    pub runs: Vec<KeptRun>,
    /// Where a desktop finds them.
    #[cfg_attr(
        target_family = "wasm",
        allow(dead_code, reason = "a page has no folders")
    )]
    pub folder: Option<PathBuf>,
    /// For how many more seconds the latest of them is offered unasked.
    pub offer_seconds: f64,
    /// Whether the user has done something that counts as work, apart from changing the gas.
    pub(super) is_work: bool,
    pub(super) sent: Option<(Desk, bool)>,
    pub(super) restorations: u64,
    /// Whether the next desk to come back is that of Undo or Redo.
    pub(super) is_undoing: bool,
}

impl WindowState {
    /// Tells the simulation of the desk, if that has changed.
    pub fn keep_desk(&mut self) {
        if self.commands_sent() < self.snapshot.commands + MOST_UNANSWERED {
            self.send_desk();
        }
    }

    pub(super) fn send_desk(&mut self) {
        let now = (self.desk(), self.keeping.is_work);

        if self.keeping.sent.as_ref() != Some(&now) {
            self.send(Command::Desk {
                text: now.0.text(),
                is_work: now.1,
                seen: self.keeping.restorations,
            });
            self.keeping.sent = Some(now);
        }
    }

    /// Takes the desk that the simulation hands back, if it does.
    pub(super) fn take_standing(&mut self, standing: &Standing) {
        if standing.restorations == self.keeping.restorations {
            return;
        }
        self.keeping.restorations = standing.restorations;
        self.keeping.sent = None;

        // Undo does not take back the projector mode.
        if let Some(text) = &standing.desk
            && let Err(cause) = self.restore_desk(text, !self.keeping.is_undoing)
        {
            let message = format!("The run is open, but not all that came with it. {cause}");
            self.report(Err(Error::Input(message)));
        }
    }

    /// Goes on with a kept run, where it was left.
    pub fn continue_run(&mut self, run: KeptRun) {
        self.keeping
            .runs
            .retain(|other| other.resumption.slot != run.resumption.slot);
        self.send(Command::Resume(run.resumption));
    }

    /// Looks which runs have been left since the last call. A page is told of them unasked.
    pub fn list_kept_runs(&mut self) {
        #[cfg(not(target_family = "wasm"))]
        if let Some(folder) = &self.keeping.folder {
            self.keeping.runs = hadronbox_core::live::kept_runs::list(folder);
        }
    }
}
