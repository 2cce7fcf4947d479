//! A pair's cross section by reaction and by final state, as an experiment would list it.

use super::end_products::{FinalState, Shares, add_scaled};
use crate::hadrons::{Hadron, StateId};
use crate::reactions::kind::{Entrance, Partial};
use crate::reactions::pairs::dispatch::PreparedKind;
use crate::reactions::pairs::pair_rule::CrossSection;
use crate::reactions::{Process, Rules};

/// How finely final states are resolved.
#[derive(Clone, Copy, Debug)]
pub struct Precision {
    /// Quadrature nodes for each unstable mass.
    pub nodes: usize,
    /// Multi-particle events, which are sampled with a fixed seed.
    pub events: usize,
}

impl Precision {
    pub const FINE: Self = Self {
        nodes: 64,
        events: 20_000,
    };
}

/// One pair at one energy. All cross sections are in mb, and include the cap.
pub struct Breakdown<'a> {
    rules: &'a Rules,
    entrance: Entrance<'a>,
    cross_section: CrossSection,
}

impl<'a> Breakdown<'a> {
    /// An unstable partner is taken at its pole mass. `sqrt_s` is in GeV.
    pub fn new(rules: &'a Rules, states: [StateId; 2], sqrt_s: f64) -> Self {
        let hadrons = states.map(|state| rules.physics.hadrons.at_pole(state));
        Self::at_masses(rules, hadrons, sqrt_s)
    }

    /// The reactions of partners of any masses.
    pub fn at_masses(rules: &'a Rules, hadrons: [Hadron; 2], sqrt_s: f64) -> Self {
        Self {
            rules,
            entrance: rules.entrance(hadrons, sqrt_s),
            cross_section: rules.cross_section(hadrons, sqrt_s),
        }
    }

    /// The total cross section.
    pub fn total(&self) -> f64 {
        if !self.rules.settings().is_scaled() {
            return self.cross_section.plain;
        }
        self.partials().iter().map(|it| it.cross_section).sum()
    }

    /// What an experiment would call elastic: direct scattering, and resonances that decay back
    /// into the same pair.
    pub fn elastic(&self) -> f64 {
        self.to_pair(self.entrance.hadrons.map(|hadron| hadron.state))
    }

    /// The cross section into two particles, directly or through a resonance.
    pub fn to_pair(&self, states: [StateId; 2]) -> f64 {
        let outgoing = FinalState::new(states);

        let share = |partial: &Partial| match partial.products[..] {
            [resonance] => self.branching_into(resonance, &outgoing),
            [a, b] if FinalState::new([a, b]) == outgoing => 1.0,
            _ => 0.0,
        };
        self.partials()
            .iter()
            .map(|partial| partial.cross_section * share(partial))
            .fold(0.0, |sum, term| sum + term)
    }

    /// Each process that is open to this pair at any energy. They sum to the total.
    pub fn reactions(&self) -> Vec<(Process, f64)> {
        let mut reactions: Vec<(Process, f64)> = Vec::new();

        for partial in self.partials() {
            match reactions
                .iter_mut()
                .find(|(process, _)| *process == partial.process)
            {
                Some((_, sum)) => *sum += partial.cross_section,
                None => reactions.push((partial.process, partial.cross_section)),
            }
        }
        reactions
    }

    /// The cross section of each set of stable end products. They sum to the total, unless a channel
    /// has a factor, which they leave out.
    pub fn final_states(&self, precision: Precision) -> Shares {
        self.final_states_by(precision, |_| true)
    }

    /// The cross section of each set of end products, from those kinds of reaction alone whose
    /// partial cross sections are all `chosen`.
    pub fn final_states_by(
        &self,
        precision: Precision,
        chosen: impl Fn(&Partial) -> bool,
    ) -> Shares {
        let mut shares = Shares::new();

        for (kind, partials, scale) in self.kinds() {
            if partials.iter().all(&chosen) {
                add_scaled(
                    &mut shares,
                    scale,
                    &kind.final_states(&self.entrance, precision),
                );
            }
        }

        shares.retain(|_, share| *share > 0.0);
        shares
    }

    /// Each process with each set of charge states that it makes. They sum to the total.
    pub fn partials(&self) -> Vec<Partial> {
        let scaled = self.kinds().flat_map(|(_, partials, scale)| {
            partials.into_iter().map(move |partial| Partial {
                cross_section: partial.cross_section
                    * scale
                    * self.rules.settings().factor(partial.process.channel),
                ..partial
            })
        });
        scaled.collect()
    }

    /// Each kind with its partial cross sections, and the factor that makes them sum to its part of
    /// the total. That factor holds the cap, any limit, and the rounding of the kind's own table.
    fn kinds(&self) -> impl Iterator<Item = (&dyn PreparedKind, Vec<Partial>, f64)> {
        let CrossSection {
            parts, cap_factor, ..
        } = self.cross_section;
        let kinds = self.rules.rule(self.entrance.hadrons).kinds.iter();

        kinds.zip(parts).map(move |(kind, part)| {
            let partials = kind.partial_cross_sections(&self.entrance);
            let sum: f64 = partials.iter().map(|partial| partial.cross_section).sum();
            (&**kind, partials, part * cap_factor / sum.max(1e-300))
        })
    }

    /// The probability that a resonance of mass √s decays straight into `daughters`.
    fn branching_into(&self, resonance: StateId, daughters: &FinalState) -> f64 {
        let hadrons = &self.rules.physics.hadrons;
        let species = hadrons.species_of(resonance);
        let member = hadrons.states[resonance].member;

        let mut chance = 0.0;
        for mode in &species.modes {
            for (states, probability) in &mode.splits[member] {
                if FinalState::new(*states) == *daughters {
                    chance += probability * species.branching(mode, self.entrance.sqrt_s);
                }
            }
        }
        chance
    }
}
