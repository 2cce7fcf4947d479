//! Choosing a collision of nuclei, and opening a box with the state of its central cell.

use hadronbox_core::live::{Command, cell_box_scenario};
use hadronbox_core::scenario::{Nuclei, Scenario, Start};
use hadronbox_engine::error::{Error, Result};

use super::window_state::WindowState;
use crate::scene::Orbit;

/// A collision is played for the first time, in fm/c. Below [`SLOW_BEAM`] in GeV/c, it takes the second.
const DURATIONS: [f64; 2] = [40.0, 70.0];
const SLOW_BEAM: f64 = 10.0;

/// Such as `Pb + Pb at 40 GeV/c per nucleon`.
pub fn title_of(nuclei: &Nuclei) -> String {
    let momentum = (10.0 * nuclei.beam_momentum).round() / 10.0;
    format!("{} at {momentum} GeV/c per nucleon", nuclei.label())
}

impl WindowState {
    /// Starts anew with these `nuclei`. The model, the seed and the number of events stay.
    pub fn collide(&mut self, nuclei: Nuclei) {
        let mut scenario = self.next_scenario.clone();
        scenario.title = title_of(&nuclei);
        scenario.until = DURATIONS[usize::from(nuclei.beam_momentum < SLOW_BEAM)];
        scenario.average_from = None;
        scenario.start = Start::Nuclei(nuclei);

        // The controls show the choice at once, so that a second key press adds to the first.
        let sent = self.commands_sent();
        self.start_own(scenario.clone());
        if self.commands_sent() > sent {
            self.next_scenario = scenario;
        }
    }

    /// Fills a box from the cell as it was last measured, or takes that box away.
    pub fn toggle_cell_box(&mut self) {
        if self.shows_cell_box() {
            self.style.cell_box = None;
            return;
        }

        let time = self.snapshot.main.latest.time;
        match self.box_of_cell_at(time) {
            Ok(_) => self.style.cell_box = Some(time),
            Err(error) => self.report(Err(error)),
        }
    }

    /// It does not before the time of its cell.
    pub fn shows_cell_box(&self) -> bool {
        self.snapshot.picture.cell_box.is_some()
    }

    /// Leaves the collision for the cell's box, which then has all plots and controls.
    pub fn run_cell_box_alone(&mut self) {
        match self.style.cell_box.map(|time| self.box_of_cell_at(time)) {
            Some(Ok(scenario)) => self.start_own(scenario),
            Some(Err(error)) => self.report(Err(error)),
            None => {}
        }
    }

    fn box_of_cell_at(&self, time: f64) -> Result<Scenario> {
        let no_collision = || Error::Input("This needs a collision of nuclei.".into());
        let scenario = self.snapshot.scenario.as_ref().ok_or_else(no_collision)?;

        cell_box_scenario(scenario, &self.snapshot.main.rows, time)
    }

    /// Has the simulation run the cell's box, for just as long as that is wanted.
    pub(super) fn watch_cell_box(&mut self) {
        if self.style.cell_box != self.watched_cell {
            self.watched_cell = self.style.cell_box;
            self.send(Command::CellBox(self.watched_cell));
        }
    }

    /// Goes to the view along the beam, or back to the first one.
    pub fn toggle_beam_view(&mut self) {
        self.orbit = if self.orbit == Orbit::ALONG_BEAM {
            Orbit::ACROSS_BEAM
        } else {
            Orbit::ALONG_BEAM
        };
    }
}
