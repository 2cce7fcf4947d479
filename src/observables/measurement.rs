//! All that is measured of an ensemble at one time, or summed over a stretch of time.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use super::{Histograms, Tally};
use crate::cascade::{Gas, Particle};
use crate::hadrons::{FamilyId, StateId};
use crate::reactions::{BothWays, ChannelCounts, Physics};

/// Boxes are summed into at most this many groups, whose scatter gives the errors.
pub const GROUPS: usize = 32;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub groups: Vec<Tally>,
    pub histograms: Histograms,
    /// The reactions.
    pub channels: ChannelCounts,
}

impl Measurement {
    /// The tally of the group that holds box `index`.
    pub fn group(&mut self, index: usize) -> &mut Tally {
        if self.groups.len() <= index % GROUPS {
            self.groups.resize(index % GROUPS + 1, Tally::default());
        }
        &mut self.groups[index % GROUPS]
    }

    /// Adds box `index`, whose `tally` has been taken.
    pub fn add_box(&mut self, physics: &Physics, index: usize, tally: &Tally, gas: &Gas) {
        *self.group(index) += tally;

        for particle in gas.particles() {
            let state = particle.hadron.state;
            self.histogram(
                physics,
                physics.hadrons.states[state].family,
                Some(state),
                particle,
            );
        }
    }

    /// `state` is None for a species that the model lacks.
    pub fn histogram(
        &mut self,
        physics: &Physics,
        family: FamilyId,
        state: Option<StateId>,
        particle: &Particle,
    ) {
        let hadrons = &physics.hadrons;
        let resonance = state
            .map(|state| hadrons.states[state].species)
            .filter(|id| !hadrons.species[*id].is_stable());

        self.histograms.add(
            hadrons.families.thermometer_index(family),
            resonance,
            particle,
        );
    }
}

impl AddAssign<&Self> for Measurement {
    fn add_assign(&mut self, other: &Self) {
        other
            .groups
            .iter()
            .enumerate()
            .for_each(|(index, tally)| *self.group(index) += tally);
        self.histograms += &other.histograms;
        self.channels.resize(
            self.channels.len().max(other.channels.len()),
            BothWays::default(),
        );
        self.channels
            .iter_mut()
            .zip(&other.channels)
            .for_each(|(sum, count)| *sum += *count);
    }
}

impl<'a> std::iter::Sum<&'a Self> for Measurement {
    fn sum<I: Iterator<Item = &'a Self>>(measurements: I) -> Self {
        let mut total = Self::default();
        measurements.for_each(|measurement| total += measurement);
        total
    }
}
