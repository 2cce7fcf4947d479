//! The few pairs whose cross section may exceed the cap, on the peak of a narrow resonance.
//!
//! A resonance can decay only as often as its daughters form it. On a narrow peak that takes a large cross
//! section: 440 mb for K K̄ → φ, and far more for ρπ → ω, since few ρ are light enough. The cap of
//! `pair_rule.rs` would slow those decays. So within a window of √s such a pair has a higher cap. It depends
//! on the pair and its √s alone, and so keeps the balance just as the usual one does.
//!
//! The usual search does not reach so far, and `cascade/search/wide.rs` finds these collisions.

use crate::hadrons::{Hadron, HadronTable, SpeciesId, StateId};
use crate::reactions::model::parameters::WideParameters;

/// The window reaches this many widths to either side of the pole. Beyond it, a Breit-Wigner peak has less
/// than 4% of its height.
const WINDOW: f64 = 2.5;

/// One pair of species on one peak.
#[derive(Clone, Copy, Debug)]
pub struct WideDisc {
    /// The rarer of the two, and then the other.
    pub species: [SpeciesId; 2],
    /// In mb.
    pub cap: f64,
    /// The least and the greatest √s, in GeV.
    window: [f64; 2],
    /// The greatest mass with which each can take part, in GeV. Of two of one species, the first is the lighter.
    heaviest: [f64; 2],
}

impl WideDisc {
    /// Those that are `listed`, and those of their antiparticles. One whose species the table lacks is left out.
    pub fn all(hadrons: &HadronTable, listed: &[WideParameters]) -> Vec<Self> {
        let mut discs: Vec<Self> = Vec::new();

        for disc in listed.iter().filter_map(|it| Self::new(hadrons, it)) {
            discs.push(disc);

            let [a, b] = disc.species;
            let opposite = hadrons.anti_pair(disc.species);
            let species = opposite.filter(|it| *it != [a, b] && *it != [b, a]);
            discs.extend(species.map(|species| Self { species, ..disc }));
        }
        discs
    }

    fn new(hadrons: &HadronTable, listed: &WideParameters) -> Option<Self> {
        let [a, b] = listed.pair.each_ref().map(|it| hadrons.species_named(it));
        let species = [a?, b?];
        let resonance = &hadrons.species[hadrons.species_named(&listed.resonance)?];

        let window = [-WINDOW, WINDOW].map(|it| resonance.pole_mass + it * resonance.pole_width);
        let mut heaviest =
            [1, 0].map(|other| window[1] - hadrons.species[species[other]].min_mass());
        if a == b {
            heaviest[0] = 0.5 * window[1];
        }

        // A user's table may have made it broad.
        resonance.is_narrow().then_some(Self {
            species,
            cap: listed.cap,
            window,
            heaviest,
        })
    }

    /// Whether these two states are its pair, in either order.
    pub fn concerns(&self, hadrons: &HadronTable, states: [StateId; 2]) -> bool {
        let [a, b] = states.map(|state| hadrons.states[state].species);
        self.species == [a, b] || self.species == [b, a]
    }

    /// Whether this s = (√s)², in GeV², lies within its window.
    #[inline]
    pub fn holds_at(&self, s: f64) -> bool {
        let [low, high] = self.window;
        low * low < s && s < high * high
    }

    /// Whether a `hadron` of this `species` can be the first or the second of its pair.
    #[inline]
    pub fn admits(&self, side: usize, species: SpeciesId, hadron: Hadron) -> bool {
        species == self.species[side] && hadron.mass < self.heaviest[side]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinematics::Random;
    use crate::reactions::{Model, Rules};

    /// The share of a resonance's attempts to decay that succeed, at its pole and over its spectral function.
    fn kept_width(model: Model, species: SpeciesId) -> [f64; 2] {
        const ATTEMPTS: u32 = 4000;
        let rules = Rules::all_on(model.physics());
        let species = &rules.physics.hadrons.species[species];
        let mut random = Random::new(50, 0);

        [true, false].map(|is_at_pole| {
            let succeeds = |_: &u32| {
                let drawn = species.sample_mass(species.max_mass(), &mut random);
                let parent = Hadron {
                    state: species.states[0],
                    mass: if is_at_pole { species.pole_mass } else { drawn },
                };
                rules.decay(parent, &mut random).is_some()
            };
            (0..ATTEMPTS).filter(succeeds).count() as f64 / f64::from(ATTEMPTS)
        })
    }

    /// If no attempt is refused, the branching ratios are the free ones too.
    #[test]
    fn every_narrow_resonance_decays_at_its_free_width() {
        let hadrons = &Model::Full2.physics().hadrons;
        let mut slowed = Vec::new();

        for (id, species) in hadrons.species.iter_enumerated() {
            if species.is_narrow() {
                let [first, second] = [Model::Full, Model::Full2].map(|it| kept_width(it, id));
                println!(
                    "{}: {first:.3?} in full, and {second:.3?} in full-2",
                    species.name
                );

                assert!(second.iter().all(|it| *it > 0.985), "{}", species.name);
                slowed.extend((first[0] < 0.6).then_some(species.name.as_str()));
            }
        }
        assert!(slowed.contains(&"omega") && slowed.contains(&"phi"));
    }
}
