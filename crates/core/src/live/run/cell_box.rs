//! A box that is filled with the state of a collision's central cell, and runs beside the collision.
//!
//! It follows from one row of the run, so nothing of it is saved or kept for a rewind.

use std::sync::Arc;

use hadronbox_engine::error::{Error, Result};

use super::session::Session;
use crate::live::scene::tracker::ReactionTracker;
use crate::live::{CELL_EDGE, Picture, Row};
use crate::scenario::{Intervention, Scenario, Simulation, Start, limits};

/// The box of a thin cell is larger than the cell, so that it holds this energy, in GeV.
const LEAST_ENERGY: f64 = 100.0;

/// The box, for as long as the window wants it.
pub struct CellBox {
    /// The time of the row that it is made from, in fm/c. Its own clock starts there.
    at: f64,
    running: Option<Running>,
}

struct Running {
    /// The collision that it was made from.
    source: Arc<Scenario>,
    simulation: Simulation,
    tracker: ReactionTracker,
}

/// A thermal box with the energy, baryon and charge densities of the cell, at the time `at` in the `rows`
/// of a `collision`. It has the collision's model, and its switches flip at the same moments.
pub fn cell_box_scenario(collision: &Scenario, rows: &[Arc<Row>], at: f64) -> Result<Scenario> {
    let row = rows.iter().find(|row| row.time == at);
    let cell = row.and_then(|row| Some(&row.fireball.as_ref()?.cell));

    let Some(cell) = cell.filter(|cell| cell.free_gas.is_some()) else {
        return Err(Error::Input(
            "The central cell holds too little to fill a box. Go to a time at which the nuclei overlap."
                .into(),
        ));
    };
    let (energy_density, baryon_density) = (cell.energy_density.value, cell.baryon_density.value);

    // Whole tens read better.
    let roomy = 10.0 * (0.1 * LEAST_ENERGY / energy_density).ceil();
    let earlier = |it: &Intervention| Intervention {
        at: (it.at - at).max(0.0),
        action: it.action.clone(),
    };

    let scenario = Scenario {
        title: format!("The central cell at {at} fm/c"),
        start: Start::Thermal,
        volume: roomy.clamp(CELL_EDGE.powi(3), *limits::VOLUME.end()),
        energy_density,
        baryon_density: baryon_density.max(0.0),
        charge_fraction: (baryon_density > 0.0)
            .then(|| (cell.charge_density / baryon_density).clamp(0.0, 1.0)),
        events: None,
        interventions: collision.agenda().iter().map(earlier).collect(),
        ..collision.clone()
    };
    scenario.check()?;
    Ok(scenario)
}

impl CellBox {
    /// Of the cell at this time, in fm/c.
    pub fn new(at: f64) -> Self {
        Self { at, running: None }
    }

    /// Brings it to the `session`'s time. Before its own start, or of a cell that fills none, there is no box.
    pub fn follow(&mut self, session: &Session) {
        let collision = &session.main.scenario;
        let age = session.time() - self.at;

        self.running
            .take_if(|it| !Arc::ptr_eq(&it.source, collision) || it.simulation.time() > age);

        if self.running.is_none() && age >= 0.0 {
            let scenario = cell_box_scenario(collision, &session.main.history.rows, self.at);
            let simulation = scenario.and_then(|it| Simulation::new(&it, 0));

            self.running = simulation.ok().map(|simulation| Running {
                source: collision.clone(),
                simulation,
                tracker: ReactionTracker::default(),
            });
        }

        if let Some(running) = &mut self.running {
            running.tracker.flash_time = session.tracker.flash_time;
            running
                .simulation
                .advance_observed(age, &mut running.tracker);
        }
    }

    /// With its times on the collision's clock.
    pub fn picture(&self) -> Option<Picture> {
        let Running {
            simulation,
            tracker,
            ..
        } = self.running.as_ref()?;
        let mut picture = tracker.picture(simulation.physics(), simulation.gas());

        picture.time += self.at;
        for flash in &mut picture.flashes {
            flash.time += self.at;
        }
        Some(picture)
    }
}
