//! All that is measured of an ensemble at one time, or summed over a stretch of time.

use std::iter::Sum;
use std::ops::AddAssign;

use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::hadrons::{FamilyId, StateId};
use hadronbox_engine::reactions::{BothWays, ChannelCounts, Physics};

use super::quantum::Watched;
use super::{Histograms, Survey, Tally};

/// Boxes are summed into at most this many groups, whose scatter gives the errors.
pub const GROUPS: usize = 32;

/// Sums over boxes and over time. Adding two gives the measurement of both together.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Measurement {
    /// One tally for each group of boxes. No box is in two, so they are independent.
    pub groups: Vec<Tally>,
    pub histograms: Histograms,
    /// The reactions of all boxes.
    pub channels: ChannelCounts,
}

impl Measurement {
    /// The tally of the group that holds box `index`.
    pub fn group(&mut self, index: usize) -> &mut Tally {
        let group = index % GROUPS;
        if self.groups.len() <= group {
            self.groups.resize(group + 1, Tally::default());
        }

        &mut self.groups[group]
    }

    /// Adds all particles of a box to the histograms.
    pub fn histogram_gas(&mut self, physics: &Physics, gas: &Gas) {
        let mut survey = Survey::default();

        for particle in gas.particles() {
            let state = particle.hadron.state;
            let family = physics.hadrons.states[state].family;
            self.histogram(physics, family, Some(state), particle, 1.0);

            // The walls are periodic, so only the fraction of an edge matters.
            let place = (particle.position(gas.time) / gas.space.edges()).fract_gl();
            survey.add(particle.momentum, Some(place));
        }
        self.histograms.irregularity += survey.finish();
    }

    /// Adds a particle of this `weight` to the histograms. `state` is None for a species that the
    /// model lacks.
    pub fn histogram(
        &mut self,
        physics: &Physics,
        family: FamilyId,
        state: Option<StateId>,
        particle: &Particle,
        weight: f64,
    ) {
        let hadrons = &physics.hadrons;
        let thermometer = hadrons.families.thermometer_index(family);

        // Only a resonance has a distribution of masses.
        let species = state.map(|state| hadrons.states[state].species);
        let resonance = species.filter(|id| !hadrons.species[*id].is_stable());

        self.histograms
            .add(thermometer, resonance, particle, weight);

        if let Some(watched) = Watched::BOTH
            .into_iter()
            .find(|it| Some(it.species(hadrons)) == species)
        {
            self.histograms.add_momentum(watched, particle, weight);
        }
    }

    /// Lets its snapshots count for `factor` times as many.
    pub fn scale(&mut self, factor: f64) {
        for group in &mut self.groups {
            group.scale(factor);
        }
        self.histograms.scale(factor);
    }
}

impl AddAssign<&Self> for Measurement {
    fn add_assign(&mut self, other: &Self) {
        for (index, tally) in other.groups.iter().enumerate() {
            *self.group(index) += tally;
        }
        self.histograms += &other.histograms;

        let channels = self.channels.len().max(other.channels.len());
        self.channels.resize(channels, BothWays::default());
        for (sum, count) in self.channels.iter_mut().zip(&other.channels) {
            *sum += *count;
        }
    }
}

impl<'a> Sum<&'a Self> for Measurement {
    fn sum<I: Iterator<Item = &'a Self>>(measurements: I) -> Self {
        let mut total = Self::default();
        for measurement in measurements {
            total += measurement;
        }
        total
    }
}
