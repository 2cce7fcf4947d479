//! The total cross section of any pair under the present switches.

use std::sync::{Arc, Mutex};

use super::pair_rule::{PairRule, Parts};
use super::{Physics, Settings};
use crate::hadrons::{Hadron, StateId};

/// No pair's total cross section exceeds this, in mb, so that the collision search has a finite
/// reach. It lies above the Δ peak of π⁺p.
pub const MAX_CROSS_SECTION: f64 = 220.0;

#[derive(Debug)]
pub struct Rules {
    pub physics: Arc<Physics>,
    pub settings: Settings,
    /// The lower triangle, by charge states.
    pairs: Vec<PairRule>,
    /// By two species: the ceiling of their total cross section.
    ceilings: Vec<Vec<f64>>,
    /// By two charge states: the index of their rule, and their ceiling.
    index: Vec<(u32, f32)>,
    states: usize,
}

/// A pair's total cross section, and how it came about.
#[derive(Clone, Copy, Debug)]
pub struct CrossSection {
    /// What the collision search uses, in mb.
    pub total: f64,
    /// The factor by which the ceiling trims each reaction of this pair. The reactions that lead
    /// to this pair are trimmed by the same factor, which keeps them in balance.
    pub trim: f64,
    /// After the absorption limit, and before the trim.
    pub(super) parts: Parts,
}

impl Rules {
    /// The rules of the built-in physics. All boxes with these settings get the same tables.
    pub fn shared(settings: &Settings) -> Arc<Self> {
        static RECENT: Mutex<Vec<Arc<Rules>>> = Mutex::new(Vec::new());
        let mut recent = RECENT.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let rules = match recent.iter().position(|rules| rules.settings == *settings) {
            Some(index) => recent.remove(index),
            None => Arc::new(Self::new(Physics::builtin().clone(), settings.clone())),
        };
        recent.insert(0, rules.clone());
        recent.truncate(8);
        rules
    }

    pub fn new(physics: Arc<Physics>, settings: Settings) -> Self {
        let hadrons = &physics.hadrons;
        let states = hadrons.states.len();
        let mut pairs = Vec::new();
        let mut ceilings = vec![vec![0.0; hadrons.species.len()]; hadrons.species.len()];
        for a in 0..states {
            for b in 0..=a {
                let rule = PairRule::new(&physics, &settings, [a, b]);
                let [first, second] = [a, b].map(|state| hadrons.states[state].species);
                let ceiling = f64::max(ceilings[first][second], ceiling(&physics, &rule, [a, b]));
                (ceilings[first][second], ceilings[second][first]) = (ceiling, ceiling);
                pairs.push(rule);
            }
        }
        let entry = |cell: usize| {
            let (a, b) = ((cell / states).max(cell % states), (cell / states).min(cell % states));
            ((a * (a + 1) / 2 + b) as u32, ceilings[hadrons.states[a].species][hadrons.states[b].species] as f32)
        };
        let index = (0..states * states).map(entry).collect();
        Self { physics, settings, pairs, ceilings, index, states }
    }

    /// The most that the total cross section of two species can be, in mb.
    pub fn ceilings(&self) -> &[Vec<f64>] {
        &self.ceilings
    }

    #[inline]
    pub fn cross_section(&self, [a, b]: [Hadron; 2], sqrt_s: f64) -> CrossSection {
        let (rule, ceiling) = self.index[a.state * self.states + b.state];
        let mut parts = self.pairs[rule as usize].parts(&self.physics, [a.mass, b.mass], sqrt_s);
        let ceiling = f64::from(ceiling);
        let sum = parts.sum();
        let trim = if sum > ceiling { ceiling / sum } else { 1.0 };
        if let Some(limit) = self.settings.absorption_limit {
            parts.formation = parts.formation.min(limit / trim);
        }
        CrossSection { total: parts.sum() * trim, trim, parts }
    }

    pub(super) fn rule(&self, [a, b]: [Hadron; 2]) -> &PairRule {
        &self.pairs[self.index[a.state * self.states + b.state].0 as usize]
    }
}

/// A whole number of mb above the pair's cross section, or the common maximum. A low ceiling
/// trims nothing; it lets the search discard more pairs.
fn ceiling(physics: &Physics, rule: &PairRule, pair: [StateId; 2]) -> f64 {
    let species = pair.map(|state| physics.hadrons.species_of(state));
    let highest = rule.constant().unwrap_or_else(|| {
        // An unstable partner makes some reaction exothermic, and those diverge at threshold.
        if species.iter().any(|species| !species.is_stable()) {
            return MAX_CROSS_SECTION;
        }
        let masses = species.map(|species| species.pole_mass);
        let excesses = (1..2000).map(|step| f64::from(step) / f64::from(2000 - step));
        let sums = excesses.map(|excess| rule.parts(physics, masses, masses[0] + masses[1] + excess).sum());
        1.02 * sums.fold(0.0, f64::max)
    });
    highest.ceil().min(MAX_CROSS_SECTION)
}
