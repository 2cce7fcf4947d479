//! Which hadrons one reversible production makes, and the probability of any such list.
//!
//! It takes three steps, and each has a formula.
//!
//! 1. The number n of secondaries. With Q_n the energy that is left beside the masses of the pair
//!    and of n pions, it follows Poisson's law with a mean that falls to zero at the threshold:
//!
//!    ```text
//!    P(n) ∝ μⁿ / n!          μ = A Q_n^B
//!    ```
//!
//! 2. Strangeness, if the model has it. Each leading nucleon may become a hyperon, which turns one
//!    secondary into a kaon. Each two other secondaries may become a kaon and an antikaon. The
//!    probabilities have the form of `strange_secondaries.rs`. The secondaries are then shuffled.
//! 3. The charges, which `charges.rs` shares out.
//!
//! The generator of whole events differs in three ways. Its n follows the negative binomial law, whose variance
//! is μ + d μ², with μ = A Q₀^B. Any leading baryon may gain a strange quark, and not a nucleon alone. And after
//! step 2, each secondary may become a heavier meson, as `flavours.rs` says. The inverse slope for that rises
//! with the energy q = Q_n/n that each secondary has:
//!
//! ```text
//! T = T∞ q / √(q² + q₀²)
//! ```

use super::charges::{ChargeSharing, turned_into};
use crate::hadrons::{Hadron, HadronTable, SpeciesId};
use crate::kinematics::Random;
use crate::reactions::formulas::strange_secondaries::{SIGMA_SHARE, StrangeSpecies};
use crate::reactions::kind::Entrance;
use crate::reactions::model::parameters::{GeneratorParameters, StrangeParameters};

/// No event has more secondaries. Their mean is about 15 at the highest energy of a scenario.
const MOST_SECONDARIES: usize = 48;
/// The series over n ends at a term that is less than this share of the sum.
const NEGLIGIBLE: f64 = 1e-9;

/// The choices of one pair at one energy.
pub struct Content<'a> {
    entrance: Entrance<'a>,
    /// None if only pions are made.
    strange: Option<StrangeSpecies>,
    /// Each n with its P(n).
    numbers: Vec<(usize, f64)>,
}

/// What a leader may become.
#[derive(Clone, Copy)]
struct Fate {
    species: SpeciesId,
    /// The kaon that comes with a hyperon.
    companion: Option<SpeciesId>,
    probability: f64,
}

impl<'a> Content<'a> {
    pub fn new(entrance: Entrance<'a>, strange: Option<StrangeSpecies>) -> Self {
        let mut content = Self {
            entrance,
            strange,
            numbers: Vec::new(),
        };

        content.numbers = match content.generator() {
            Some(generator) => content.negative_binomial(generator),
            None => content.poisson(),
        };

        let sum: f64 = content.numbers.iter().map(|(_, weight)| weight).sum();
        for (_, weight) in &mut content.numbers {
            *weight /= sum;
        }
        content
    }

    /// The two leaders, and then the secondaries. None if the draw is too heavy for the energy.
    pub fn draw(&self, random: &mut Random) -> Option<Vec<Hadron>> {
        let species = self.draw_uncharged(random)?;
        let products = self.charges().draw(&species, random)?;

        let mass: f64 = products.iter().map(|hadron| hadron.mass).sum();
        (mass < self.entrance.sqrt_s).then_some(products)
    }

    /// The species of the two leaders, and then those of the secondaries.
    pub(super) fn draw_uncharged(&self, random: &mut Random) -> Option<Vec<SpeciesId>> {
        let number = random.pick(1.0, self.numbers.iter().copied())?;
        let mut species = self.draw_species(number, random)?;

        if self.generator().is_some() {
            let flavours = &self.entrance.physics.flavours;
            let probabilities = flavours.probabilities(self.hadrons(), self.inverse_slope(number));

            for secondary in &mut species[2..] {
                let light = Some(*secondary);
                let choices = probabilities.iter().copied();
                *secondary = random.pick(
                    1.0,
                    choices.filter(|(id, _)| flavours.lightest_like(*id) == light),
                )?;
            }
        }
        Some(species)
    }

    /// Step 3 for `products` that have their species and their masses. None if it cannot be done.
    pub(super) fn give_charges(&self, products: &mut [Hadron], random: &mut Random) -> Option<()> {
        let charged = self.charges().draw(&self.species_of(products), random)?;

        for (product, charged) in products.iter_mut().zip(charged) {
            product.state = charged.state;
        }
        Some(())
    }

    /// The masses of the two leaders, once they are of these species.
    pub(super) fn masses_of(&self, leaders: [SpeciesId; 2]) -> [f64; 2] {
        let hadrons = self.hadrons();

        [0, 1].map(|place| {
            let state = hadrons.species[leaders[place]].states[0];
            turned_into(hadrons, self.entrance.hadrons[place], state).mass
        })
    }

    /// T in an event with `number` secondaries, in GeV. Only the generator of whole events has one.
    pub(super) fn inverse_slope(&self, number: usize) -> f64 {
        let [highest, onset] = self.generator().map_or([0.0; 2], |it| it.temperature);
        let each = self.spare_energy(number) / number as f64;

        highest * each / (each * each + onset * onset).sqrt()
    }

    /// The probability that [`Self::draw`] gives these `products` in this order. They must have the
    /// pair's charges.
    pub fn probability(&self, products: &[Hadron]) -> f64 {
        let species = self.species_of(products);

        let mut numbers = self.numbers.iter();
        let Some((_, of_number)) = numbers.find(|(number, _)| number + 2 == products.len()) else {
            return 0.0;
        };

        let (light, of_flavours) = self.without_flavours(&species);
        let of_species = of_flavours * self.species_probability(&light);
        if of_species == 0.0 {
            return 0.0;
        }

        let of_charges = self.charges().probability(&species, products);

        of_number * of_species * of_charges
    }

    fn hadrons(&self) -> &'a HadronTable {
        &self.entrance.physics.hadrons
    }

    fn charges(&self) -> ChargeSharing<'a> {
        ChargeSharing {
            entrance: self.entrance,
        }
    }

    fn generator(&self) -> Option<&'a GeneratorParameters> {
        self.entrance.physics.parameters.generator.as_ref()
    }

    fn strangeness(&self) -> Option<&'a StrangeParameters> {
        let first = &self.entrance.physics.parameters.reversible.strangeness;
        let second = self.generator().map(|it| &it.strangeness);
        second.or(first.as_ref())
    }

    fn species_of(&self, products: &[Hadron]) -> Vec<SpeciesId> {
        let states = &self.hadrons().states;
        products.iter().map(|it| states[it.state].species).collect()
    }

    /// The `species` as step 2 has left them, and the probability that they then became what they are.
    fn without_flavours(&self, species: &[SpeciesId]) -> (Vec<SpeciesId>, f64) {
        let mut light = species.to_vec();
        if self.generator().is_none() {
            return (light, 1.0);
        }

        let flavours = &self.entrance.physics.flavours;
        let slope = self.inverse_slope(species.len() - 2);
        let probabilities = flavours.probabilities(self.hadrons(), slope);

        let mut probability = 1.0;
        for secondary in &mut light[2..] {
            let own = probabilities.iter().find(|(id, _)| id == secondary);
            probability *= own.map_or(0.0, |(_, probability)| *probability);
            *secondary = flavours.lightest_like(*secondary).unwrap_or(*secondary);
        }
        (light, probability)
    }

    fn mass_of(&self, species: SpeciesId) -> f64 {
        self.hadrons().species[species].pole_mass
    }

    /// Q_n.
    pub(super) fn spare_energy(&self, number: usize) -> f64 {
        let [a, b] = self.entrance.masses();
        self.entrance.sqrt_s - a - b - number as f64 * self.mass_of(self.hadrons().pion)
    }

    /// Each n with its weight, which is that of n − 1 times μ (1 + (n − 1) d) / (n (1 + μ d)).
    fn negative_binomial(&self, generator: &GeneratorParameters) -> Vec<(usize, f64)> {
        let [factor, power] = generator.mean_number;
        let mean = factor * libm::pow(self.spare_energy(0).max(0.0), power);
        let dispersion = generator.dispersion;

        let possible = (1..=MOST_SECONDARIES).take_while(|it| self.spare_energy(*it) > 0.0);
        let mut weight = 1.0;
        let weigh = |number: usize| {
            let n = number as f64;
            weight *= mean * (1.0 + (n - 1.0) * dispersion) / (n * (1.0 + mean * dispersion));
            (number, weight)
        };
        possible.map(weigh).collect()
    }

    /// Each n with its weight.
    fn poisson(&self) -> Vec<(usize, f64)> {
        let [factor, power] = self.entrance.physics.parameters.reversible.mean_number;
        let mut numbers = Vec::new();
        let mut sum = 0.0;

        for number in self.entrance.physics.fewest_pions()..=MOST_SECONDARIES {
            let mean = factor * libm::pow(self.spare_energy(number).max(0.0), power);
            let weight = (1..=number).fold(1.0, |term, k| term * mean / k as f64);
            if weight <= NEGLIGIBLE * sum {
                break;
            }

            numbers.push((number, weight));
            sum += weight;
        }
        numbers
    }

    /// P∞ (1 − √s₀/√s)^k, for an event whose masses exceed those with pions alone by `extra_mass`.
    fn strange_probability(
        &self,
        [highest, power]: [f64; 2],
        number: usize,
        extra_mass: f64,
    ) -> f64 {
        let room = (self.spare_energy(number) - extra_mass) / self.entrance.sqrt_s;
        highest * libm::pow(room.max(0.0), power)
    }

    /// Those of the leader at `place`, in an event with `number` secondaries.
    fn fates(&self, place: usize, number: usize) -> Vec<Fate> {
        let hadrons = self.hadrons();
        let leader = self.entrance.hadrons[place];
        let own = hadrons.states[leader.state].species;
        let mut fates = Vec::new();

        if let (Some(strange), Some(probabilities)) = (self.strange, self.strangeness()) {
            let pairs: &mut dyn Iterator<Item = _> = match self.generator() {
                Some(it) => &mut strange.associated_pairs_by_quarks(hadrons, own, it.sigma_share),
                None => &mut strange.associated_pairs(hadrons, own, SIGMA_SHARE),
            };

            for ([hyperon, kaon], share) in pairs {
                let before = leader.mass + self.mass_of(hadrons.pion);
                let extra_mass = self.mass_of(hyperon) + self.mass_of(kaon) - before;

                fates.push(Fate {
                    species: hyperon,
                    companion: Some(kaon),
                    probability: share
                        * self.strange_probability(probabilities.hyperon, number, extra_mass),
                });
            }
        }

        let changed: f64 = fates.iter().map(|fate| fate.probability).sum();
        fates.push(Fate {
            species: own,
            companion: None,
            probability: 1.0 - changed,
        });
        fates
    }

    /// The kaon and the antikaon, and the probability that two secondaries become them.
    fn kaon_pair(&self, number: usize) -> Option<([SpeciesId; 2], f64)> {
        let kaons = self.strange?.kaons();
        let probabilities = self.strangeness()?;

        let extra_mass = 2.0 * (self.mass_of(kaons[0]) - self.mass_of(self.hadrons().pion));
        Some((
            kaons,
            self.strange_probability(probabilities.kaon_pair, number, extra_mass),
        ))
    }

    /// Step 2.
    fn draw_species(&self, number: usize, random: &mut Random) -> Option<Vec<SpeciesId>> {
        let mut leaders = Vec::new();
        let mut secondaries = Vec::new();

        for place in 0..2 {
            let fates = self.fates(place, number);
            let fate = random.pick(1.0, fates.iter().map(|fate| (fate, fate.probability)))?;

            leaders.push(fate.species);
            secondaries.extend(fate.companion);
        }

        let unchanged = number.checked_sub(secondaries.len())?;
        if let Some((kaons, probability)) = self.kaon_pair(number) {
            for _ in 0..unchanged / 2 {
                if random.bernoulli(probability) {
                    secondaries.extend(kaons);
                }
            }
        }
        secondaries.resize(number, self.hadrons().pion);

        while !secondaries.is_empty() {
            leaders.push(secondaries.swap_remove(random.index(secondaries.len())));
        }
        Some(leaders)
    }

    /// Of step 2. If j of m couples of secondaries become kaons, each with the probability p, it is
    ///
    /// ```text
    /// P(c) P(d) · C(m, j) pʲ (1 − p)^(m − j) · n_π! n_K! n_K̄! / n!
    /// ```
    ///
    /// The last factor is the probability of this very order after the shuffle.
    fn species_probability(&self, species: &[SpeciesId]) -> f64 {
        let (leaders, secondaries) = species.split_at(2);
        let number = secondaries.len();
        let count = |wanted: SpeciesId| secondaries.iter().filter(|id| **id == wanted).count();

        let mut probability = 1.0;
        let mut companions = 0;
        for (place, leader) in leaders.iter().enumerate() {
            let fates = self.fates(place, number);
            let Some(fate) = fates.iter().find(|fate| fate.species == *leader) else {
                return 0.0;
            };

            probability *= fate.probability;
            companions += usize::from(fate.companion.is_some());
        }

        let pions = count(self.hadrons().pion);
        let Some(([kaon, antikaon], p)) = self.kaon_pair(number) else {
            return if pions == number { probability } else { 0.0 };
        };

        // The strangeness is conserved, so the kaons that came with no hyperon are pairs.
        let Some(paired) = (number - pions).checked_sub(companions) else {
            return 0.0;
        };
        let couples = (number - companions) / 2;
        let pairs = paired / 2;

        let ways = factorial(couples) / (factorial(pairs) * factorial(couples - pairs));
        let of_pairs = libm::pow(p, pairs as f64) * libm::pow(1.0 - p, (couples - pairs) as f64);
        let alike = factorial(pions) * factorial(count(kaon)) * factorial(count(antikaon));

        probability * ways * of_pairs * alike / factorial(number)
    }
}

fn factorial(number: usize) -> f64 {
    (1..=number).map(|factor| factor as f64).product()
}
