//! The free gas that a box can reach with the reactions that are open.
//!
//! Each number N_k = Σ c_kh N_h that they conserve gets a chemical potential μ_k of its own:
//!
//! ```text
//! n_h = n_h(T, μ = 0) exp(μ_h / T)      μ_h = Σ_k c_kh μ_k
//! ```
//!
//! At one temperature the μ_k minimise the convex T Σ n_h − Σ μ_k N_k / V, as in `solver.rs`, and the
//! energy then fixes the temperature. A quantum gas is solved in the same way, from the classical one's
//! potentials. Units are GeV and fm.

use std::collections::BTreeMap;

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::hadrons::{Charges, SpeciesId, StateId};
use hadronbox_engine::kinematics::boltzmann::{Moments, moments};
use hadronbox_engine::reactions::{Physics, Reach, Rules};
use index_vec::IndexVec;
use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use super::by_mass::ByMass;
use super::one_mass::{Occupation, classical};
use super::series::{KnownMoments, Series};
use super::solver::{bracket, root_between};
use super::{FreeGas, MassPoint, Statistics, Thermodynamics, mass_points};
use crate::observables::fugacity::{density_of_one_state, neutral_count};
use crate::observables::pair_fugacity::{self, PAIRED, StateSums};
use crate::observables::{FamilySums, Tally};

/// A conserved number must be met to this share of the particles that carry it.
const TOLERANCE: f64 = 1e-10;
/// A smaller share of all particles than this is lost in the rounding of the sums.
const NEGLIGIBLE: f64 = 1e-13;
const MOST_STEPS: usize = 300;
const MOST_HALVINGS: usize = 60;
/// Two gases whose densities agree to this share are the same.
const SAME: f64 = 1e-6;

/// How many of each charge state some boxes hold together, and their summed masses.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Inventory {
    /// Of all the boxes, in fm³.
    volume: f64,
    states: IndexVec<StateId, StateSums>,
}

/// What a box settles into. `T` is a free gas, or some of its values.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Reachable<T> {
    /// The free gas with every reaction on.
    #[default]
    Whole,
    /// One with fewer species, or with more conserved numbers.
    Restricted(T, Fugacities),
    /// No free gas, because a reaction runs one way.
    Nothing,
}

/// What would be measured in a free gas. A species that it lacks has zero.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fugacities {
    pub pion: f64,
    /// In the order of [`PAIRED`].
    pub pairs: [f64; PAIRED.len()],
}

/// The states of a [`Reach`], and the numbers that they must have together.
pub(super) struct Mixture<'a> {
    physics: &'a Physics,
    statistics: Statistics,
    reach: &'a Reach,
    /// Each state's own density in the boxes, and its masses if they are not its species'.
    densities: DVector<f64>,
    frozen_masses: Vec<Option<f64>>,
    masses: BTreeMap<SpeciesId, Vec<MassPoint>>,
    /// c, with a row for each conserved number and a column for each state.
    coefficients: DMatrix<f64>,
}

impl Inventory {
    /// Of one box.
    pub fn of(gas: &Gas, physics: &Physics) -> Self {
        let mut states = index_vec::index_vec![StateSums::default(); physics.hadrons.states.len()];

        for particle in gas.particles() {
            states[particle.hadron.state] += StateSums {
                count: 1.0,
                mass: particle.hadron.mass,
            };
        }
        Self {
            volume: gas.volume(),
            states,
        }
    }

    /// The states that it has any of.
    pub(super) fn present(&self) -> Vec<StateId> {
        let states = self.states.iter_enumerated();
        let held = states.filter(|(_, sums)| sums.count > 0.0);
        held.map(|(state, _)| state).collect()
    }

    /// The same particles in `factor` times the volume.
    pub(super) fn spread_over(&self, factor: f64) -> Self {
        Self {
            volume: factor * self.volume,
            states: self.states.clone(),
        }
    }

    /// Takes in other boxes.
    pub fn add(&mut self, other: &Self) {
        self.volume += other.volume;
        self.states.resize(
            self.states.len().max(other.states.len()),
            StateSums::default(),
        );

        for (sums, more) in self.states.iter_mut().zip(&other.states) {
            *sums += *more;
        }
    }
}

impl Fugacities {
    /// Of the free gas with every reaction on.
    pub const ONE: Self = Self {
        pion: 1.0,
        pairs: [1.0; PAIRED.len()],
    };
}

impl<T> Reachable<T> {
    /// With other values of its gas.
    pub fn map<U>(self, function: impl FnOnce(T) -> U) -> Reachable<U> {
        match self {
            Self::Whole => Reachable::Whole,
            Self::Restricted(gas, fugacities) => Reachable::Restricted(function(gas), fugacities),
            Self::Nothing => Reachable::Nothing,
        }
    }

    /// What a box is held against. One that can reach no free gas is held against the whole one.
    pub fn fugacities(&self) -> Fugacities {
        match self {
            Self::Restricted(_, fugacities) => *fugacities,
            _ => Fugacities::ONE,
        }
    }
}

impl FreeGas {
    /// Where the boxes of this `tally` and this `inventory` settle under these `rules`.
    pub fn reachable(rules: &Rules, inventory: &Inventory, tally: &Tally) -> Reachable<Self> {
        let physics = &*rules.physics;

        let Some(reach) = rules.reach(&inventory.present()) else {
            return Reachable::Nothing;
        };
        if reach.is_whole {
            return Reachable::Whole;
        }

        // A gas that is too cold to compute has no whole free gas either.
        let mixture = Mixture::new(physics, tally.statistics(), &reach, inventory);
        let Some((gas, fugacities)) = mixture.with_energy(tally.energy_density()) else {
            return Reachable::Whole;
        };

        // Mesons cannot make the paper's baryons, but the whole gas has none either without any net ones.
        let is_same = |whole: Self| {
            let mut both = whole.species.iter().zip(&gas.species);
            both.all(|(a, b)| (a.density - b.density).abs() <= SAME * whole.total().density)
        };
        if Self::of_tally(physics, tally.statistics(), tally).is_some_and(is_same) {
            return Reachable::Whole;
        }
        Reachable::Restricted(gas, fugacities)
    }
}

impl<'a> Mixture<'a> {
    pub(super) fn new(
        physics: &'a Physics,
        statistics: Statistics,
        reach: &'a Reach,
        inventory: &Inventory,
    ) -> Self {
        let hadrons = &physics.hadrons;
        let Reach {
            states, conserved, ..
        } = reach;

        let coefficients = DMatrix::from_fn(conserved.len(), states.len(), |number, state| {
            conserved[number].coefficients[states[state].index()]
        });
        let densities = states
            .iter()
            .map(|it| inventory.states[*it].count / inventory.volume);

        // A resonance that no reaction makes or takes keeps the mass that it has.
        let frozen_mass = |state: &StateId| {
            let number = conserved.iter().position(|it| it.carrier == *state)?;
            let carriers = coefficients
                .row(number)
                .iter()
                .filter(|it| it.abs() > 1e-9)
                .count();
            let StateSums { count, mass } = inventory.states[*state];

            (carriers == 1 && count > 0.0).then(|| mass / count)
        };

        let mut masses = BTreeMap::new();
        for id in states.iter().map(|state| hadrons.states[*state].species) {
            let species = &hadrons.species[id];
            masses.entry(id).or_insert_with(|| {
                let mut points = mass_points(species, species.degeneracy);
                points.retain(|point| point.weight > 0.0);
                points
            });
        }

        Self {
            statistics,
            physics,
            reach,
            densities: DVector::from_iterator(states.len(), densities),
            frozen_masses: states.iter().map(frozen_mass).collect(),
            masses,
            coefficients,
        }
    }

    /// None if no temperature in our range gives this ε, in GeV/fm³.
    fn with_energy(&self, energy_density: f64) -> Option<(FreeGas, Fugacities)> {
        let excess = |log_temperature: f64| match self.states_at(libm::exp(log_temperature)) {
            Some([states, _]) => {
                libm::log(states.iter().map(|it| it.energy_density).sum::<f64>() / energy_density)
            }
            None => f64::NAN,
        };

        self.at_temperature(libm::exp(root_between(bracket(excess)?, excess)?))
    }

    /// None if Newton's method does not find its potentials.
    pub(super) fn at_temperature(&self, temperature: f64) -> Option<(FreeGas, Fugacities)> {
        let [states, classical] = self.states_at(temperature)?;
        Some((
            self.gas(temperature, &states),
            self.fugacities(temperature, &classical),
        ))
    }

    /// Each state at this temperature, with the potentials that give the conserved numbers. After those come
    /// the states of a classical gas with the same potentials, which tell the fugacities.
    fn states_at(&self, temperature: f64) -> Option<[Vec<Thermodynamics>; 2]> {
        let at_threshold = self.at_threshold(temperature);

        // ln n_h at μ = 0, which as a plain number could underflow.
        let logarithms = at_threshold
            .iter()
            .map(|(lightest, it)| libm::log(it.density) - lightest / temperature);
        let logarithms = DVector::from_iterator(at_threshold.len(), logarithms);
        let potentials = self.minimise(self.first_guess(&logarithms), |exponents| {
            let densities = (exponents + &logarithms).map(libm::exp);
            [densities.clone(), densities]
        })?;

        let scaled = |((lightest, state), exponent): (&(f64, Thermodynamics), &f64)| {
            let mut state = *state * libm::exp(exponent - lightest / temperature);
            state.entropy_density =
                (state.energy_density + state.pressure) / temperature - exponent * state.density;
            state
        };
        let classical = |potentials: &DVector<f64>| -> Vec<Thermodynamics> {
            let exponents = self.coefficients.tr_mul(potentials);
            at_threshold.iter().zip(&exponents).map(scaled).collect()
        };

        if self.statistics.is_classical() {
            let states = classical(&potentials);
            return Some([states.clone(), states]);
        }
        let (states, potentials) = self.quantum_states(temperature, potentials)?;
        Some([states, classical(&potentials)])
    }

    /// Each state with Fermi's or Bose's statistics, and the μ_k / T. The search begins at `start`.
    fn quantum_states(
        &self,
        temperature: f64,
        start: DVector<f64>,
    ) -> Option<(Vec<Thermodynamics>, DVector<f64>)> {
        let hadrons = &self.physics.hadrons;
        let mut known = KnownMoments::default();

        let mut series = BTreeMap::new();
        for (id, points) in &self.masses {
            let occupation = Occupation::of(self.statistics, hadrons.species[*id].baryon_number);
            series.insert(
                *id,
                Series::new(points, occupation, temperature, &mut known),
            );
        }

        let content = |place: usize, exponent: f64| {
            let (id, potential) = (
                hadrons.states[self.reach.states[place]].species,
                exponent * temperature,
            );
            let Some(mass) = self.frozen_masses[place].filter(|_| !hadrons.species[id].is_stable())
            else {
                return series[&id].at(potential);
            };

            // It shares its shells with all the masses that it could have, so they stay nearly empty.
            let gas = Occupation::Boltzmann.state(mass, temperature, potential)
                * hadrons.species[id].degeneracy;
            (gas, gas.density)
        };
        let contents = |exponents: &DVector<f64>| -> Vec<(Thermodynamics, f64)> {
            exponents
                .iter()
                .enumerate()
                .map(|(place, it)| content(place, *it))
                .collect()
        };

        let potentials = self.minimise(start, |exponents| {
            let all = contents(&exponents);
            [
                DVector::from_iterator(all.len(), all.iter().map(|(gas, _)| gas.density)),
                DVector::from_iterator(all.len(), all.iter().map(|(_, it)| *it)),
            ]
        })?;

        let states = contents(&self.coefficients.tr_mul(&potentials));
        Some((states.into_iter().map(|(gas, _)| gas).collect(), potentials))
    }

    /// Each state's least mass, and its gas at a potential that equals that mass.
    fn at_threshold(&self, temperature: f64) -> Vec<(f64, Thermodynamics)> {
        let mut known: ByMass<Moments> = ByMass::default();
        let mut sum_over = |points: &[MassPoint]| {
            let lightest = points[0].mass;
            let term = |&MassPoint { mass, weight }: &MassPoint| {
                let moments = *known.entry(mass, || moments(mass, temperature));
                classical(moments, mass, temperature, lightest).state * weight
            };
            (lightest, points.iter().map(term).sum::<Thermodynamics>())
        };

        let by_species: BTreeMap<_, _> = self
            .masses
            .iter()
            .map(|(id, points)| (*id, sum_over(points)))
            .collect();
        let hadrons = &self.physics.hadrons;

        let of_state = |(state, frozen): (&StateId, &Option<f64>)| match *frozen {
            Some(mass) => sum_over(&[MassPoint {
                mass,
                weight: hadrons.species_of(*state).degeneracy,
            }]),
            None => by_species[&hadrons.states[*state].species],
        };
        self.reach
            .states
            .iter()
            .zip(&self.frozen_masses)
            .map(of_state)
            .collect()
    }

    /// The μ_k / T with which each carrier has the density that it has in the boxes. `logarithms` are ln n_h
    /// at μ = 0.
    fn first_guess(&self, logarithms: &DVector<f64>) -> DVector<f64> {
        let first_guess = self.reach.conserved.iter().map(|number| {
            let place = self
                .reach
                .states
                .iter()
                .position(|it| *it == number.carrier);
            let place = place.filter(|place| self.densities[*place] > 0.0);
            place.map_or(0.0, |place| {
                libm::log(self.densities[place]) - logarithms[place]
            })
        });
        DVector::from_iterator(self.coefficients.nrows(), first_guess)
    }

    /// The μ_k / T, by Newton's method from these `potentials`. `content` turns the μ_h / T into the densities
    /// and their T ∂n/∂μ.
    fn minimise(
        &self,
        mut potentials: DVector<f64>,
        content: impl Fn(DVector<f64>) -> [DVector<f64>; 2],
    ) -> Option<DVector<f64>> {
        let c = &self.coefficients;
        let wanted = c * &self.densities;

        for _ in 0..MOST_STEPS {
            let [densities, susceptibilities] = content(c.tr_mul(&potentials));
            let excess = c * &densities - &wanted;

            let negligible = NEGLIGIBLE * densities.sum();
            if excess.abs() <= (c.abs() * &densities * TOLERANCE).add_scalar(negligible) {
                return Some(potentials);
            }

            let weighted = DMatrix::from_fn(c.nrows(), c.ncols(), |row, column| {
                c[(row, column)] * susceptibilities[column]
            });
            let floor = DMatrix::identity(c.nrows(), c.nrows()) * 0.1 * negligible;
            let downhill = -(weighted * c.transpose() + floor)
                .cholesky()?
                .solve(&excess);

            // A step must not end far up the other side of the valley. After an overflow the slope is not
            // a number, and the step is halved too.
            let steps =
                (0..MOST_HALVINGS).map(|halvings| &downhill * libm::exp2(-(halvings as f64)));
            let is_short_enough = |step: &DVector<f64>| {
                let [densities, _] = content(c.tr_mul(&(&potentials + step)));
                let slope = (c * densities - &wanted).dot(step);
                slope <= 0.5 * excess.dot(step).abs()
            };
            let step = steps.into_iter().find(is_short_enough)?;
            potentials += step;
        }
        None
    }

    /// It has more potentials than μ_B, μ_Q and μ_S, so those are not numbers.
    fn gas(&self, temperature: f64, states: &[Thermodynamics]) -> FreeGas {
        let hadrons = &self.physics.hadrons;
        let potentials = Charges::<f64>::default().map(|_| f64::NAN);
        let mut gas = FreeGas::empty(self.physics, self.statistics, temperature, potentials);

        for (id, part) in self.reach.states.iter().zip(states) {
            let state = &hadrons.states[*id];

            gas.species[state.species] += *part;
            gas.families[state.family] += *part;
            gas.charge_densities += state.charges.map(|charge| f64::from(charge) * part.density);
        }
        gas
    }

    /// By the formulas with which a box is measured.
    fn fugacities(&self, temperature: f64, states: &[Thermodynamics]) -> Fugacities {
        let hadrons = &self.physics.hadrons;
        let pion = &hadrons.species[hadrons.pion];

        // So large a volume has many of even the rarest partner, whose mass is then the table's.
        let volume = 1e30;
        let mut pions = FamilySums::default();
        let mut tally = Tally {
            volume,
            ..Tally::default()
        };

        for (id, part) in self.reach.states.iter().zip(states) {
            let state = &hadrons.states[*id];
            let mass = hadrons.at_pole(*id).mass;
            pair_fugacity::count_in(&mut tally.paired, state.pdg, mass, part.density * volume);

            if state.species == hadrons.pion {
                pions.count += part.density;
                pions.charges.electric += f64::from(state.charges.electric) * part.density;
            }
        }

        let free_pions = pion.degeneracy * density_of_one_state(pion.pole_mass, temperature);
        Fugacities {
            pion: neutral_count(&pions) / free_pions.max(f64::MIN_POSITIVE),
            pairs: PAIRED.map(|species| species.fugacity(&tally, temperature).unwrap_or(0.0)),
        }
    }
}
