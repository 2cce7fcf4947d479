//! The window's end of the messages. Nothing here waits for the simulation.

use std::collections::VecDeque;

use hadronbox_engine::browser;
use hadronbox_engine::error::Result;

use crate::live::worker::wire::{Report, Wire, decode, encode};
use crate::live::{Command, Notice, Snapshot};

/// The connection to the simulation's worker, which the page has started. There is only one.
#[derive(Default)]
pub struct Link {
    /// How many commands have been sent.
    pub sent: u64,
    wire: Wire,
    latest: Option<Snapshot>,
    notices: VecDeque<Notice>,
}

impl Link {
    /// The browser's queue has no bound, so this always returns true.
    pub fn send(&mut self, command: Command) -> bool {
        browser::send_command(&encode(&command));
        self.sent += 1;
        true
    }

    /// The latest snapshot, if one has come since the last call.
    pub fn take_snapshot(&mut self) -> Option<Snapshot> {
        while let Some(bytes) = browser::take_report() {
            if let Err(error) = self.read(&bytes) {
                self.notices.push_back(Notice::Problem(error.to_string()));
            }
        }
        self.latest.take()
    }

    /// The oldest notice that has come with the snapshots so far.
    pub fn take_notice(&mut self) -> Option<Notice> {
        self.notices.pop_front()
    }

    fn read(&mut self, bytes: &[u8]) -> Result<()> {
        match decode(bytes)? {
            Report::Snapshot(changes) => self.latest = Some(self.wire.receive(*changes)?),
            Report::Notice(notice) => self.notices.push_back(notice),
        }
        Ok(())
    }
}
