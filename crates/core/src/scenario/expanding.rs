//! What a box keeps beside its cascade while it expands, and what is measured of that.

use std::sync::OnceLock;

use hadronbox_engine::cascade::{Cascade, Gas, Observer, Reaction};

use super::{Course, Simulation};
use crate::observables::expansion::{EpochSums, FinalYields, LastReactions, Turnovers};
use crate::observables::{Meter, Tally};

/// All but the turnovers is made when it is first needed, and so costs a box at rest nothing.
#[derive(Clone, Debug, Default)]
pub struct Expanding {
    /// Of all the time in which the box has been expanding.
    pub turnovers: Turnovers,
    yields: OnceLock<FinalYields>,
    /// The gas at the exact size of the present.
    exact: OnceLock<Option<Box<Gas>>>,
}

/// Counts the turnovers, and passes all that it hears on.
struct Counting<'a, O> {
    yields: &'a mut FinalYields,
    turnovers: &'a mut Turnovers,
    next: &'a mut O,
}

impl<O: Observer> Observer for Counting<'_, O> {
    fn observe(&mut self, reaction: &Reaction) {
        self.yields.count(reaction, self.turnovers);
        self.next.observe(reaction);
    }

    fn observe_blocked(&mut self, reaction: &Reaction) {
        self.next.observe_blocked(reaction);
    }
}

impl Expanding {
    /// Goes on counting from these.
    pub fn with(turnovers: Turnovers) -> Self {
        Self {
            turnovers,
            ..Self::default()
        }
    }

    /// The gas of the `cascade`, as it is to be measured.
    pub fn gas<'a>(&'a self, cascade: &'a Cascade) -> &'a Gas {
        let exact = self.exact.get_or_init(|| cascade.exact_gas().map(Box::new));
        exact.as_deref().unwrap_or(cascade.gas())
    }

    /// Must follow any change of the cascade.
    pub fn forget_gas(&mut self) {
        self.exact.take();
    }

    /// Advances the `cascade`, and counts its reactions if it expands.
    pub fn advance(&mut self, cascade: &mut Cascade, time: f64, observer: &mut impl Observer) {
        self.forget_gas();
        if cascade.growth().is_none() {
            return cascade.advance_to(time, observer);
        }

        let new_yields = || FinalYields::new(&cascade.rules().physics.hadrons);
        let mut yields = self.yields.take().unwrap_or_else(new_yields);

        let mut counting = Counting {
            yields: &mut yields,
            turnovers: &mut self.turnovers,
            next: observer,
        };
        cascade.advance_to(time, &mut counting);
        self.yields = yields.into();
    }
}

impl Simulation {
    /// The size of its box against time.
    pub(crate) fn course(&self) -> &Course {
        &self.course
    }

    /// The work that the gas has done in expanding, in GeV. A sudden change of the volume does not count.
    pub fn work(&self) -> f64 {
        let energy = |gas: &Gas| gas.particles().map(|it| it.momentum.e).sum::<f64>();
        self.cascade.ledger().work() + (energy(self.cascade.gas()) - energy(self.gas()))
    }

    /// The present edges of the box along x, y and z, in fm.
    pub fn edges(&self) -> [f64; 3] {
        self.gas().space.edges().to_array()
    }

    /// A snapshot, without reactions.
    pub(crate) fn tally(&self) -> Tally {
        Tally::of(self.gas(), self.physics()).judged_by(self.statistics())
    }

    /// A snapshot, with the reactions since the `meter` was last read.
    pub(crate) fn read(&self, meter: &mut Meter) -> Tally {
        let since = meter.time;
        let mut tally = meter
            .read(self.gas(), self.physics())
            .judged_by(self.statistics());

        if self.course.age_at(self.time()).is_some() {
            tally.exposure = self.course.exposure(since, self.time());
        }
        tally
    }

    /// Of the present.
    pub(crate) fn epoch_sums(&self) -> EpochSums {
        let Expanding {
            turnovers, yields, ..
        } = &self.expanding;
        let yields = yields.get_or_init(|| FinalYields::new(&self.physics().hadrons));

        EpochSums::of(self.gas(), self.physics(), yields, turnovers, self.work())
    }

    /// None unless it has been expanding for some time.
    pub(crate) fn last_reactions(&self) -> Option<LastReactions> {
        let first = self
            .course
            .first_growth()
            .filter(|it| it.start < self.time())?;
        Some(LastReactions::of(
            self.gas(),
            self.physics(),
            first.start,
            first.time,
        ))
    }
}
