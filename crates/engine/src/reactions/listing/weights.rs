//! How likely a reaction was that has happened, as a collision history records it.

use super::end_products::FinalState;
use crate::hadrons::{Hadron, StateId};
use crate::reactions::kinds::resonances::Resonances;
use crate::reactions::{Breakdown, Process, Rules};

impl Rules {
    /// In GeV, at the parent's actual mass: the width of all modes that are switched on, and that
    /// of `process` into these charge states.
    pub fn decay_widths(&self, parent: Hadron, process: Process, products: &[StateId]) -> [f64; 2] {
        let hadrons = &self.physics.hadrons;
        let state = &hadrons.states[parent.state];
        let Some(resonances) = self.physics.kind::<Resonances>() else {
            return [0.0; 2];
        };

        let products = FinalState::new(products.iter().copied());
        let modes = hadrons.species[state.species].modes.iter();
        let mut total = 0.0;
        let mut partial = 0.0;

        for (mode, &channel) in modes.zip(&resonances.channels[state.species]) {
            if !self.settings().allows(Process::forward(channel)) {
                continue;
            }
            let width = mode.width(parent.mass) * self.settings().factor(channel);
            total += width;

            for (states, probability) in &mode.splits[state.member] {
                if channel == process.channel && FinalState::new(*states) == products {
                    partial += width * probability;
                }
            }
        }
        [total, partial]
    }

    /// In mb, that of `process` into these charge states. If a process makes other particles each
    /// time, it is that of the whole process. `sqrt_s` is in GeV.
    pub fn partial_cross_section(
        &self,
        pair: [Hadron; 2],
        sqrt_s: f64,
        process: Process,
        products: &[StateId],
    ) -> f64 {
        let products = FinalState::new(products.iter().copied());
        let mut sum = 0.0;

        for partial in Breakdown::at_masses(self, pair, sqrt_s).partials() {
            let makes_them =
                partial.products.is_empty() || FinalState::new(partial.products) == products;

            if partial.process == process && makes_them {
                sum += partial.cross_section;
            }
        }
        sum
    }
}
