//! The charges of the hadrons that one reversible production makes.
//!
//! A leading nucleon changes its charge with a fixed probability, and the members of a new multiplet are
//! equally likely, all on condition that the total charge is conserved.

use crate::hadrons::{Hadron, HadronTable, SpeciesId, StateId};
use crate::kinematics::Random;
use crate::reactions::kind::Entrance;

/// How one pair shares its charge among the two leaders, which stand first, and the secondaries.
pub struct ChargeSharing<'a> {
    pub entrance: Entrance<'a>,
}

impl<'a> ChargeSharing<'a> {
    /// The probability that [`Self::draw`] turns the `species` into these `products`.
    pub fn probability(&self, species: &[SpeciesId], products: &[Hadron]) -> f64 {
        let mut probability = 1.0 / self.conservation_probability(species);

        for (place, product) in products.iter().enumerate() {
            probability *= self.state_probability(place, product.state);
        }
        probability
    }

    fn hadrons(&self) -> &'a HadronTable {
        &self.entrance.physics.hadrons
    }

    /// The probability of one charge state at `place`, before the total charge is demanded.
    fn state_probability(&self, place: usize, state: StateId) -> f64 {
        let hadrons = self.hadrons();
        let species = hadrons.states[state].species;

        let before = self.entrance.hadrons.get(place);
        let Some(before) = before.filter(|it| hadrons.states[it.state].species == species) else {
            return 1.0 / hadrons.species[species].states.len() as f64;
        };

        let is_nucleon = hadrons.listed_species(species) == hadrons.nucleon;
        let of_change = match &self.entrance.physics.parameters.generator {
            _ if !is_nucleon => 0.0,
            Some(generator) => generator.charge_exchange,
            None => self.entrance.physics.parameters.reversible.charge_exchange,
        };
        if state == before.state {
            1.0 - of_change
        } else {
            of_change
        }
    }

    /// The members of the species at `place`, each with that probability.
    fn members(&self, place: usize, species: SpeciesId) -> impl Iterator<Item = (StateId, f64)> {
        let states = self.hadrons().species[species].states.iter();
        states.map(move |state| (*state, self.state_probability(place, *state)))
    }

    fn charge_of(&self, state: StateId) -> i32 {
        self.hadrons().charges_of(state).electric
    }

    fn total_charge(&self) -> i32 {
        let [a, b] = self.entrance.hadrons;
        self.charge_of(a.state) + self.charge_of(b.state)
    }

    /// The probability that charges which are drawn one by one add up to the pair's.
    fn conservation_probability(&self, species: &[SpeciesId]) -> f64 {
        // By the sum so far, counted from the lowest that it can be.
        let mut probabilities = vec![1.0];
        let mut lowest_sum = 0;

        for (place, id) in species.iter().enumerate() {
            let charges = self
                .members(place, *id)
                .map(|(state, _)| self.charge_of(state));
            let lowest = charges.min().unwrap_or(0);
            let mut next =
                vec![0.0; probabilities.len() + self.hadrons().species[*id].states.len()];

            for (state, probability) in self.members(place, *id) {
                let step = (self.charge_of(state) - lowest) as usize;
                for (sum, so_far) in probabilities.iter().enumerate() {
                    next[sum + step] += so_far * probability;
                }
            }

            probabilities = next;
            lowest_sum += lowest;
        }

        let wanted = usize::try_from(self.total_charge() - lowest_sum).ok();
        wanted
            .and_then(|sum| probabilities.get(sum).copied())
            .unwrap_or(0.0)
    }

    /// The hadrons of these `species`. None if they cannot carry the pair's charge.
    pub fn draw(&self, species: &[SpeciesId], random: &mut Random) -> Option<Vec<Hadron>> {
        if self.conservation_probability(species) == 0.0 {
            return None;
        }

        loop {
            let mut products = Vec::new();
            for (place, id) in species.iter().enumerate() {
                let state = random.pick(1.0, self.members(place, *id))?;

                products.push(match self.entrance.hadrons.get(place) {
                    Some(before) => turned_into(self.hadrons(), *before, state),
                    None => self.hadrons().at_pole(state),
                });
            }

            let charge: i32 = products.iter().map(|it| self.charge_of(it.state)).sum();
            if charge == self.total_charge() {
                return Some(products);
            }
        }
    }
}

/// A leader that stays within its multiplet keeps its mass.
pub(super) fn turned_into(hadrons: &HadronTable, leader: Hadron, state: StateId) -> Hadron {
    if hadrons.states[state].species == hadrons.states[leader.state].species {
        Hadron { state, ..leader }
    } else {
        hadrons.at_pole(state)
    }
}
