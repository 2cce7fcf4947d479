//! Gives a multi-particle event its strange hadrons.
//!
//! The event is first drawn with pions alone. Then each leading nucleon may turn, with one pion,
//! into a hyperon and a kaon, and each two of the other pions may turn into a kaon and an antikaon.
//! The probability of either rises from the threshold √s₀ of the changed event:
//!
//! ```text
//! P = P∞ (1 − √s₀ / √s)^k
//! ```
//!
//! P∞ and k are fitted to the kaons of pp collisions. At last all momenta are scaled by one factor,
//! which pays for the heavier masses. Energies are in GeV.

use crate::hadrons::{HadronTable, SpeciesId, StateId};
use crate::kinematics::{DVec3, Random, scale_to_energy};
use crate::reactions::kind::Product;
use crate::reactions::model::parameters::StrangeParameters;

/// Of the hyperons, this share is Σ and the rest Λ. It is a choice: pp → NΣK and pp → NΛK are about
/// equally common.
pub const SIGMA_SHARE: f64 = 0.5;

/// The species that can be made.
#[derive(Clone, Copy)]
pub struct StrangeSpecies {
    kaon: SpeciesId,
    antikaon: SpeciesId,
    lambda: SpeciesId,
    sigma: SpeciesId,
    xi: Option<SpeciesId>,
    omega: Option<SpeciesId>,
}

/// An event while it is being changed.
struct Event<'a> {
    hadrons: &'a HadronTable,
    sqrt_s: f64,
    /// The two leaders, then the pions.
    products: &'a mut [Product],
}

impl StrangeSpecies {
    /// None if the table lacks one of them.
    pub fn of(hadrons: &HadronTable) -> Option<Self> {
        let with_code = |code| Some(hadrons.states[hadrons.state_with_pdg(code)?].species);

        Some(Self {
            kaon: with_code(321)?,
            antikaon: with_code(-321)?,
            lambda: with_code(3122)?,
            sigma: with_code(3212)?,
            xi: with_code(3312),
            omega: with_code(3334),
        })
    }

    /// The kaon and the antikaon.
    pub fn kaons(self) -> [SpeciesId; 2] {
        [self.kaon, self.antikaon]
    }

    /// Each hyperon and kaon that a `leader` and a pion may turn into, with its share.
    pub fn associated_pairs(
        self,
        hadrons: &HadronTable,
        leader: SpeciesId,
        sigma_share: f64,
    ) -> impl Iterator<Item = ([SpeciesId; 2], f64)> {
        let hyperons = [(self.lambda, 1.0 - sigma_share), (self.sigma, sigma_share)];

        hyperons.into_iter().filter_map(move |(hyperon, share)| {
            Some((self.made_of(hadrons, leader, hyperon)?, share))
        })
    }

    /// The same for any baryon, by quark counting: each of its light valence quarks is as likely to be
    /// swapped for a strange one as a nucleon's. So the shares of a Δ add up to 1, and those of a Λ to 2/3.
    pub fn associated_pairs_by_quarks(
        self,
        hadrons: &HadronTable,
        leader: SpeciesId,
        sigma_share: f64,
    ) -> impl Iterator<Item = ([SpeciesId; 2], f64)> {
        let listed = hadrons.listed_species(leader);
        let charges_of = |id: SpeciesId| hadrons.charges_of(hadrons.species[id].states[0]);
        let own = charges_of(listed);

        let hyperons = [
            (Some(self.lambda), 1.0 - sigma_share),
            (Some(self.sigma), sigma_share),
            (self.xi, 2.0 / 3.0),
            (self.omega, 1.0 / 3.0),
        ];

        hyperons.into_iter().filter_map(move |(hyperon, share)| {
            let pair = [hyperon?, self.kaon];
            let made = charges_of(pair[0]) + charges_of(pair[1]);

            if (made.baryon, made.strangeness) != (own.baryon, own.strangeness) {
                None
            } else if listed == leader {
                Some((pair, share))
            } else {
                Some((hadrons.anti_pair(pair)?, share))
            }
        })
    }

    /// The `hyperon` and a kaon for a nucleon, their antiparticles for an antinucleon, or else None.
    fn made_of(
        self,
        hadrons: &HadronTable,
        leader: SpeciesId,
        hyperon: SpeciesId,
    ) -> Option<[SpeciesId; 2]> {
        if leader == hadrons.nucleon {
            Some([hyperon, self.kaon])
        } else if hadrons.listed_species(leader) == hadrons.nucleon {
            hadrons.anti_pair([hyperon, self.kaon])
        } else {
            None
        }
    }

    /// The nucleon or antinucleon that may have turned into this species.
    pub fn nucleon_before(self, hadrons: &HadronTable, species: SpeciesId) -> Option<SpeciesId> {
        let listed = hadrons.listed_species(species);

        if listed != self.lambda && listed != self.sigma {
            None
        } else if listed == species {
            Some(hadrons.nucleon)
        } else {
            hadrons.anti_species(hadrons.nucleon)
        }
    }

    /// Changes the `products` of an event with this energy, whose momenta add up to zero.
    pub fn convert(
        self,
        hadrons: &HadronTable,
        parameters: &StrangeParameters,
        sqrt_s: f64,
        products: &mut [Product],
        random: &mut Random,
    ) {
        let mut pions = 2..products.len();
        let mut event = Event {
            hadrons,
            sqrt_s,
            products,
        };

        for leader in 0..2 {
            let species = hadrons.states[event.products[leader].hadron.state].species;
            if hadrons.listed_species(species) != hadrons.nucleon {
                continue;
            }

            let hyperon = if random.bernoulli(SIGMA_SHARE) {
                self.sigma
            } else {
                self.lambda
            };
            if let Some(into) = self.made_of(hadrons, species, hyperon)
                && !pions.is_empty()
                && event.try_to_turn([leader, pions.start], into, parameters.hyperon, random)
            {
                pions.start += 1;
            }
        }

        while let (Some(first), Some(second)) = (pions.next(), pions.next()) {
            event.try_to_turn(
                [first, second],
                [self.kaon, self.antikaon],
                parameters.kaon_pair,
                random,
            );
        }
    }
}

impl Event<'_> {
    /// Turns two products `into` these species with the probability of [P∞, k], if their charge allows.
    fn try_to_turn(
        &mut self,
        places: [usize; 2],
        into: [SpeciesId; 2],
        [highest, power]: [f64; 2],
        random: &mut Random,
    ) -> bool {
        let hadrons = self.hadrons;

        let mut masses: Vec<f64> = self.products.iter().map(|each| each.hadron.mass).collect();
        for (place, species) in places.into_iter().zip(into) {
            masses[place] = hadrons.species[species].pole_mass;
        }

        // The same numbers are drawn whatever the outcome, which keeps a fit's cost smooth.
        let states = self.charge_states(places, into, random);
        let room = (1.0 - masses.iter().sum::<f64>() / self.sqrt_s).max(0.0);
        let is_chosen = random.bernoulli(highest * libm::pow(room, power));
        let Some(states) = states.filter(|_| is_chosen) else {
            return false;
        };

        let mut momenta: Vec<DVec3> = self.products.iter().map(|each| each.momentum).collect();
        if !scale_to_energy(&mut momenta, &masses, self.sqrt_s) {
            return false;
        }

        for (product, momentum) in self.products.iter_mut().zip(momenta) {
            product.momentum = momentum;
        }
        for (place, state) in places.into_iter().zip(states) {
            self.products[place].hadron = hadrons.at_pole(state);
        }
        true
    }

    /// Any members of the two species that have the charge of the two products.
    fn charge_states(
        &self,
        places: [usize; 2],
        into: [SpeciesId; 2],
        random: &mut Random,
    ) -> Option<[StateId; 2]> {
        let hadrons = self.hadrons;
        let charge = |state: StateId| hadrons.charges_of(state).electric;
        let total: i32 = places
            .iter()
            .map(|place| charge(self.products[*place].hadron.state))
            .sum();

        let choices = hadrons.species[into[0]].states.iter().filter_map(|&first| {
            let second = hadrons.state_with_charge(into[1], total - charge(first))?;
            Some(([first, second], 1.0))
        });
        random.pick(choices.clone().count() as f64, choices)
    }
}
