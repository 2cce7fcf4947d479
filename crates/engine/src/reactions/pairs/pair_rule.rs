//! The open reactions of one pair of charge states, and their summed cross section.
//!
//! The search for collisions needs a finite reach, and reactions that release energy diverge at
//! threshold. So each pair's sum is capped. The cap scales all reactions of the pair by one factor,
//!
//! ```text
//! f = min(1, cap / Σσ)
//! ```
//!
//! and `outcome.rs` scales every reaction that *leads* to the pair by the same f. That keeps the
//! two directions in balance. On the peak of a narrow resonance the cap may be higher, as `wide_disc.rs` says.
//!
//! A user's factors on channels come after the cap. The pair's disc grows by the largest of them, its
//! *boost*, and `outcome.rs` keeps each reaction with the probability factor / boost. In a quantum gas it grows once
//! more, as `enlargement.rs` says.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};

use super::dispatch::PreparedKind;
use super::enlargement::Enlargements;
use super::envelope::Envelope;
use super::wide_disc::WideDisc;
use crate::hadrons::StateId;
use crate::reactions::kind::{Bound, Entrance};
use crate::reactions::kinds::resonances::Resonances;

use crate::reactions::{Physics, Process, Settings, Switches};

/// Only a wide disc exceeds this total cross section, in mb. It lies above the Δ peak of π⁺p.
pub const MAX_CROSS_SECTION: f64 = 220.0;
/// There is room for this many kinds of reaction in a model.
pub(crate) const MOST_KINDS: usize = 8;

/// An envelope costs as much as some thousand cross sections, so a pair gets one only when it has been asked
/// for so often. Most pairs of a collision of nuclei never are.
const ASKED_BEFORE_ENVELOPE: u32 = 2000;

/// All that can happen to one pair.
#[derive(Default)]
pub(crate) struct PairRule {
    /// The kinds that concern the pair, in the order of their list.
    pub kinds: Vec<Box<dyn PreparedKind>>,
    /// In mb.
    pub cap: f64,
    /// The higher cap that it has on a narrow peak.
    pub wide: Option<WideDisc>,
    /// The largest factor on any of its reactions, and at least 1.
    pub boost: f64,
    /// Those that it has unless its cross section is too large. None in a classical gas.
    enlargements: Option<Enlargements>,
    /// The place among the `kinds` of the one that forms resonances.
    formation: Option<usize>,
    /// Whether the cross section is the same at every energy.
    pub is_constant: bool,
    /// The area in mb of the ring around that cross section, on which the pair tries to absorb.
    pub trial: f64,

    has_one_sided_limit: bool,
    envelope: OnceLock<Box<Envelope>>,
    /// How often the search has done without that.
    asked: AtomicU32,
    /// The switches that it depends on.
    switches: Vec<Process>,
}

/// A pair's total cross section, and how it came about.
#[derive(Clone, Copy, Debug)]
pub struct CrossSection {
    /// What the collision search uses, in mb. It includes the boost and the enlargement.
    pub total: f64,
    /// The same without the enlargement.
    pub plain: f64,
    pub enlargements: Enlargements,
    /// The factor f by which the cap scales each reaction of this pair.
    pub cap_factor: f64,
    /// Of each of the rule's kinds, in mb and before that factor.
    pub(crate) parts: [f64; MOST_KINDS],
    /// The sum of the parts, each times its enlargement.
    pub(crate) weight: f64,
}

impl PairRule {
    pub fn new(physics: &Physics, settings: &Settings, states: [StateId; 2]) -> Self {
        let mut switches = Switches::new(settings);
        let prepared = physics
            .kinds
            .iter()
            .filter_map(|kind| kind.clone().prepare(physics, states, &mut switches));
        let kinds: Vec<Box<dyn PreparedKind>> = prepared.collect();

        let ceiling: Option<f64> = kinds.iter().map(|kind| kind.ceiling(physics)).sum();
        let highest = ceiling.unwrap_or_else(|| highest_cross_section(physics, &kinds, states));

        let switches = switches.into_read();
        let open = switches.iter().filter(|process| settings.allows(**process));
        let factors = open.clone().map(|process| settings.factor(process.channel));
        let mut wide_discs = physics.wide_discs.iter().copied();
        let is_quantum = settings.options.statistics.is_quantum();

        Self {
            boost: factors.fold(1.0, f64::max),
            enlargements: is_quantum.then(|| Enlargements::of_pair(physics, states, open)),
            formation: kinds
                .iter()
                .position(|kind| kind.pair_of::<Resonances>().is_some()),
            trial: kinds.iter().fold(0.0, |sum, kind| sum + kind.ring()),
            // A cap just above the cross section scales nothing, but lets the search drop more
            // pairs.
            cap: highest.ceil().min(MAX_CROSS_SECTION),
            wide: wide_discs.find(|it| it.concerns(&physics.hadrons, states)),
            is_constant: kinds.iter().all(|kind| kind.constant().is_some()),
            has_one_sided_limit: kinds.iter().any(|kind| kind.one_sided_limit().is_some()),
            envelope: OnceLock::new(),
            asked: AtomicU32::new(0),
            switches,
            kinds,
        }
    }

    /// The largest disc that the pair can have, in mb.
    pub fn largest_disc(&self) -> f64 {
        let largest = self.enlargements.unwrap_or_default().others;
        (self.cap * largest).min(MAX_CROSS_SECTION) * self.boost
    }

    /// Which of these `enlargements` the kind in this `place` has.
    #[inline]
    pub fn enlargement_of(&self, place: usize, enlargements: Enlargements) -> f64 {
        if self.formation == Some(place) {
            enlargements.formation
        } else {
            enlargements.others
        }
    }

    /// Whether a rule that was made under `then` is still the right one under `now`.
    pub fn still_holds(&self, then: &Settings, now: &Settings) -> bool {
        let is_unchanged = |process: &Process| {
            then.allows(*process) == now.allows(*process)
                && then.factor(process.channel) == now.factor(process.channel)
        };
        then.options == now.options && self.switches.iter().all(is_unchanged)
    }

    #[inline(always)]
    pub fn cross_section(&self, entrance: &Entrance) -> CrossSection {
        let mut parts = [0.0; MOST_KINDS];
        let mut uncapped = 0.0;
        for (part, kind) in parts.iter_mut().zip(&self.kinds) {
            *part = kind.cross_section(entrance);
            uncapped += *part;
        }

        let cap_factor = if uncapped > self.cap {
            let s = entrance.sqrt_s * entrance.sqrt_s;
            let wide = self.wide.filter(|it| it.holds_at(s));
            (wide.map_or(self.cap, |it| it.cap) / uncapped).min(1.0)
        } else {
            1.0
        };

        // This comes after the factor is fixed, and so does not reach the reverse reactions.
        if self.has_one_sided_limit {
            uncapped = 0.0;
            for (part, kind) in parts.iter_mut().zip(&self.kinds) {
                let limit = kind.one_sided_limit().unwrap_or(f64::INFINITY);
                *part = part.min(limit / cap_factor);
                uncapped += *part;
            }
        }

        let plain = uncapped * cap_factor * self.boost;
        let (mut total, mut enlargements, mut weight) = (plain, Enlargements::default(), uncapped);

        if let Some(wanted) = self.enlargements {
            let formation = self.formation.map_or(0.0, |place| parts[place]);
            let others = uncapped - formation;

            enlargements = wanted.within_reach(formation * cap_factor, others * cap_factor);
            weight = enlargements.disc(formation, others);
            total = weight * cap_factor * self.boost;
        }

        CrossSection {
            total,
            plain,
            enlargements,
            cap_factor,
            parts,
            weight,
        }
    }

    /// None while the pair is too rare to be worth one. A filter changes no result, so neither does this.
    #[inline(always)]
    pub fn envelope_if_common(&self, physics: &Physics) -> Option<&Envelope> {
        match self.envelope.get() {
            Some(envelope) => Some(envelope),
            None if self.asked.fetch_add(1, Ordering::Relaxed) < ASKED_BEFORE_ENVELOPE => None,
            None => Some(self.envelope(physics)),
        }
    }

    #[cold]
    pub fn envelope(&self, physics: &Physics) -> &Envelope {
        let of_kind = |place: usize, sqrt_s: f64| {
            let Bound { flat, steep } = self.kinds[place].bound(physics, sqrt_s);
            let factor = self.enlargement_of(place, self.enlargements.unwrap_or_default());

            Bound {
                flat: factor * flat,
                steep: factor * steep,
            }
        };
        let bound = |sqrt_s: f64| {
            (0..self.kinds.len())
                .map(|place| of_kind(place, sqrt_s))
                .sum()
        };

        self.envelope.get_or_init(|| Box::new(Envelope::new(bound)))
    }
}

/// A little more than the most that the pair's cross section can be, in mb.
fn highest_cross_section(
    physics: &Physics,
    kinds: &[Box<dyn PreparedKind>],
    states: [StateId; 2],
) -> f64 {
    const STEPS: u32 = 2000;

    // With an unstable partner some reaction releases energy, and diverges at threshold.
    if states
        .iter()
        .any(|state| !physics.hadrons.species_of(*state).is_stable())
    {
        return f64::INFINITY;
    }

    let hadrons = states.map(|state| physics.hadrons.at_pole(state));
    let sum_at = |step: u32| -> f64 {
        // From 0.5 MeV to 2 TeV above threshold, in steps that are finest where the resonances are.
        let excess = f64::from(step) / f64::from(STEPS - step);
        let entrance = Entrance {
            physics,
            hadrons,
            sqrt_s: hadrons[0].mass + hadrons[1].mass + excess,
        };
        kinds.iter().map(|kind| kind.cross_section(&entrance)).sum()
    };

    // Once the cap is passed, nothing higher matters.
    let mut highest: f64 = 0.0;
    for step in 1..STEPS {
        highest = highest.max(1.02 * sum_at(step));
        if highest > MAX_CROSS_SECTION {
            break;
        }
    }
    highest
}
