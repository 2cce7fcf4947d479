//! When a run lends its boxes to helpers, and how it takes them back. `loan.rs` has the idea.

use std::iter;

use hadronbox_engine::error::Result;

use super::loan::{FrozenShare, Loan, Stretch, WorkerPool};
use crate::live::run::branch::Branch;
use crate::live::{Session, TICK};
use crate::scenario::Simulation;

/// An ensemble of more particles is not lent, since taking it back would hold up a command for
/// seconds.
const MOST_LENT_PARTICLES: usize = 100_000;

impl Session {
    /// Gives the helpers their next orders. Returns the time up to which they have answered, in
    /// fm/c.
    pub(crate) fn lend(&mut self, worker_pool: &mut WorkerPool) -> Result<f64> {
        let mut known_until = f64::INFINITY;

        for branch in self.branches() {
            branch.lend(worker_pool)?;
            known_until = known_until.min(branch.known_until());
        }
        Ok(known_until)
    }

    /// Takes a helper's answer. One to a loan that has ended is dropped.
    pub(crate) fn accept(&mut self, stretch: Stretch) {
        let mut loans = self.branches().flat_map(|branch| &mut branch.loans);

        if let Some(loan) = loans.find(|loan| loan.awaits(&stretch)) {
            loan.accept(stretch);
        }
    }

    /// Ends all loans.
    pub(crate) fn take_back(&mut self) {
        self.branches().for_each(Branch::take_back);
    }

    fn branches(&mut self) -> impl Iterator<Item = &mut Branch> {
        iter::once(&mut self.main).chain(&mut self.twin)
    }
}

impl Branch {
    /// How many boxes it computes itself. They come first.
    pub(crate) fn own_count(&self) -> usize {
        self.loans
            .first()
            .map_or(self.boxes.len(), |loan| loan.boxes.start)
    }

    /// The time up to which the readings of all lent boxes are known, in fm/c.
    pub(crate) fn known_until(&self) -> f64 {
        let times = self.loans.iter().map(|loan| loan.known_until);
        times.fold(f64::INFINITY, f64::min)
    }

    /// Whether our copy of any lent box is behind the present.
    pub(crate) fn lags(&self) -> bool {
        self.boxes
            .iter()
            .any(|simulation| simulation.time() < self.time())
    }

    /// Ends its loans, and brings our copies of their boxes to the present.
    pub(crate) fn take_back(&mut self) {
        let physics = self.physics().clone();
        let now = self.time();
        let last_tick = (now / TICK).floor() * TICK;

        for index in self.loans.drain(..).flat_map(|loan| loan.boxes) {
            let simulation = &mut self.boxes[index];

            // A meter remembers only its latest reading.
            if simulation.time() < last_tick {
                simulation.advance_observed(last_tick, &mut ());
                self.readings.meters[index].read(simulation.gas(), &physics);
            }
            simulation.advance_observed(now, &mut ());
        }
    }

    fn lend(&mut self, worker_pool: &mut WorkerPool) -> Result<()> {
        let now = self.time();
        if self.loans.is_empty() && worker_pool.size() > 0 {
            self.loans = self.equal_loans(worker_pool.size());
        }

        for loan in &mut self.loans {
            loan.order_ahead(worker_pool, &self.scenario, now)?;
        }
        Ok(())
    }

    /// Cuts the boxes into equal shares. The first, with the drawn box, stays with us.
    fn equal_loans(&self, helpers: usize) -> Vec<Loan> {
        let particles: usize = self.boxes.iter().map(|each| each.particle_count()).sum();
        if particles > MOST_LENT_PARTICLES {
            return Vec::new();
        }

        let count = self.boxes.len();
        let shares = count.min(helpers + 1);

        let loan = |share: usize| {
            let places = share * count / shares..(share + 1) * count / shares;
            let frozen = FrozenShare {
                boxes: self.boxes[places.clone()]
                    .iter()
                    .map(Simulation::freeze)
                    .collect(),
                meters: self.readings.meters[places.clone()].to_vec(),
            };
            Loan::new(share - 1, places, &frozen, self.time())
        };
        (1..shares).map(loan).collect()
    }
}
