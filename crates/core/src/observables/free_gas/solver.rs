//! Finds the free gas that has given densities of energy and of the conserved charges.
//!
//! At a fixed temperature, the potentials μ = (μ_B, μ_Q, μ_S) minimise P(μ) − μ·n, where n holds
//! the wanted charge densities. That function is convex, so Newton's method finds its one minimum
//! if each step is kept from overshooting. The energy density then rises with the temperature, and
//! Brent's method finds where it is the wanted one.
//!
//! Temperatures and potentials are in GeV, and densities in fm⁻³.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use hadronbox_engine::hadrons::Charges;
use hadronbox_engine::kinematics::boltzmann::moments;
use hadronbox_engine::reactions::Physics;
use nalgebra::{Matrix3, Vector3};
use roots::{SimpleConvergency, find_root_brent};

use super::by_mass::ByMass;
use super::one_mass::{Integrals, Occupation, classical};
use super::series::{KnownMoments, REACH, Series};
use super::{FreeGas, MassPoint, Statistics, mass_points, species_in_model};

/// Temperatures are sought in this range.
const TEMPERATURES: RangeInclusive<f64> = 1e-4..=30.0;
/// The search begins at this temperature, which is typical of a hadron gas.
const FIRST_TEMPERATURE: f64 = 0.15;
/// A net density must be met to this share of the particles that carry its charge.
const TOLERANCE: f64 = 1e-10;
/// A smaller share of all charged particles than this is lost in the rounding of the sums.
const NEGLIGIBLE: f64 = 1e-13;
/// Newton's method gives up after this many steps. It needs about five in a hot gas.
const MOST_STEPS: usize = 300;
/// A step that still overshoots after this many halvings is lost in rounding.
const MOST_HALVINGS: usize = 60;

/// The gases of one model that have the wanted charge densities, at any temperature.
pub struct Solver<'a> {
    physics: &'a Physics,
    statistics: Statistics,
    wanted: Vector3<f64>,
    /// Those that the gas can hold.
    sectors: Vec<Sector>,
    /// ±∞ for each potential that keeps the other sectors out, and zero for the rest.
    infinite_potentials: Charges<f64>,
}

/// All charge states with the same B, Q and S. They share one chemical potential.
struct Sector {
    charges: Charges,
    /// From the lightest up.
    masses: Vec<MassPoint>,
}

/// What one sector holds at one potential.
#[derive(Clone, Copy, Default)]
struct Content {
    density: f64,
    energy_density: f64,
    /// T ∂n/∂μ.
    susceptibility: f64,
}

/// The gas at one temperature and one guess of the potentials.
#[derive(Default)]
struct Guess {
    potentials: Vector3<f64>,
    energy_density: f64,
    /// The net charge densities less the wanted ones: the gradient of P − μ·n.
    excess: Vector3<f64>,
    /// Σ |q| n for each charge, which measures how finely its net density can be known.
    carriers: Vector3<f64>,
    /// T times the matrix of second derivatives of P.
    susceptibilities: Matrix3<f64>,
}

impl<'a> Solver<'a> {
    /// None if no mixture of the model's species has the `wanted` net densities.
    pub fn new(physics: &'a Physics, statistics: Statistics, wanted: Charges<f64>) -> Option<Self> {
        let mut solver = Self {
            physics,
            statistics,
            wanted: vector(wanted),
            sectors: sectors(physics),
            infinite_potentials: Charges::default(),
        };

        let is_possible = solver.wanted.sum().is_finite() && solver.drop_forbidden_sectors();
        is_possible.then_some(solver)
    }

    /// The gas at this temperature.
    pub fn at_temperature(&self, temperature: f64) -> Option<FreeGas> {
        let finite = self.solve(temperature)?.potentials;
        let potentials = Charges {
            baryon: finite.x,
            electric: finite.y,
            strangeness: finite.z,
        };
        let potentials = potentials + self.infinite_potentials;

        let potential_of = |charges: Charges| {
            let is_present = self.sectors.iter().any(|sector| sector.charges == charges);
            if is_present {
                vector(charges).dot(&finite)
            } else {
                f64::NEG_INFINITY
            }
        };
        Some(FreeGas::summed(
            self.physics,
            self.statistics,
            temperature,
            potentials,
            potential_of,
        ))
    }

    /// The gas with this energy density, in GeV/fm³. None if no temperature in our range gives it.
    pub fn with_energy(&self, energy_density: f64) -> Option<FreeGas> {
        // In logarithms the curve is nearly straight. The floor is for a gas that underflows.
        let excess = |log_temperature: f64| match self.solve(libm::exp(log_temperature)) {
            Some(gas) => libm::log(gas.energy_density.max(f64::MIN_POSITIVE) / energy_density),
            None => f64::NAN,
        };

        let log_temperature = root_between(bracket(excess)?, excess)?;
        self.at_temperature(libm::exp(log_temperature))
    }

    /// Takes out the sectors that the wanted charges leave no room for. False if those charges
    /// cannot be met at all.
    ///
    /// Suppose that some combination c of B and S is negative for no species. Then it cannot be
    /// negative for the gas; and if it is zero for the gas, no species with c > 0 can be present.
    /// So a model without antibaryons has no baryons at n_B = 0. Pions leave Q unbounded.
    fn drop_forbidden_sectors(&mut self) -> bool {
        let rounding = 1e-12 * (self.wanted.x.abs() + self.wanted.z.abs());

        // Each round that is not the last takes out a sector.
        for _ in 0..=self.sectors.len() {
            let before = self.sectors.len();

            for combination in combinations() {
                let of = |sector: &Sector| vector(sector.charges).dot(&vector(combination));
                let of_gas = self.wanted.dot(&vector(combination));

                if of_gas > rounding || self.sectors.iter().any(|sector| of(sector) < 0.0) {
                    continue;
                }
                if of_gas < -rounding {
                    return false;
                }

                if self.sectors.iter().any(|sector| of(sector) > 0.0) {
                    self.sectors.retain(|sector| of(sector) == 0.0);
                    self.send_to_infinity(combination);
                }
            }

            if self.sectors.len() == before {
                break;
            }
        }
        true
    }

    /// μ → −∞ · c is what empties the sectors with c > 0.
    fn send_to_infinity(&mut self, combination: Charges) {
        let Charges {
            baryon,
            strangeness,
            ..
        } = &mut self.infinite_potentials;

        for (potential, factor) in [
            (baryon, combination.baryon),
            (strangeness, combination.strangeness),
        ] {
            if factor != 0 && *potential == 0.0 {
                *potential = f64::NEG_INFINITY * f64::from(factor);
            }
        }
    }

    /// The finite parts of the potentials at this temperature, with the gas that they give.
    fn solve(&self, temperature: f64) -> Option<Guess> {
        // In Boltzmann's statistics a potential is only a factor, so one sum over masses serves all.
        let mut known = ByMass::default();
        let mut at_threshold = Vec::new();

        for sector in &self.sectors {
            let potential = sector.lightest();
            at_threshold.push(sector.content(temperature, potential, |mass| {
                let moments = *known.entry(mass, || moments(mass, temperature));
                classical(moments, mass, temperature, potential)
            }));
        }

        let boltzmann = |potentials: Vector3<f64>| {
            self.guess(potentials, |index, potential| {
                let factor = libm::exp((potential - self.sectors[index].lightest()) / temperature);
                at_threshold[index].scaled(factor)
            })
        };
        let solution = self.minimise(temperature, Vector3::zeros(), boltzmann)?;
        if self.statistics == Statistics::Classical {
            return Some(solution);
        }

        let mut known = KnownMoments::default();
        let mut series = Vec::new();
        for sector in &self.sectors {
            let occupation = Occupation::of(Statistics::Quantum, sector.charges.baryon);
            series.push(Series::new(
                &sector.masses,
                occupation,
                temperature,
                &mut known,
            ));
        }

        let quantum = |potentials: Vector3<f64>| {
            self.guess(potentials, |index, potential| {
                let (gas, susceptibility) = series[index].at(potential);
                Content {
                    density: gas.density,
                    energy_density: gas.energy_density,
                    susceptibility,
                }
            })
        };
        self.minimise(
            temperature,
            self.below_condensation(solution.potentials),
            quantum,
        )
    }

    /// Shrinks μ_Q and μ_S until no meson's potential exceeds its mass, as a boson's never does.
    fn below_condensation(&self, potentials: Vector3<f64>) -> Vector3<f64> {
        let mesons = self
            .sectors
            .iter()
            .filter(|sector| sector.charges.baryon == 0);
        let ratios =
            mesons.map(|sector| vector(sector.charges).dot(&potentials) / sector.lightest());
        let worst = ratios.fold(1.0, f64::max);

        Vector3::new(potentials.x, potentials.y / worst, potentials.z / worst)
    }

    /// Adds up the sectors. `content` is given a sector's place in the list, and its potential.
    fn guess(&self, potentials: Vector3<f64>, content: impl Fn(usize, f64) -> Content) -> Guess {
        let mut guess = Guess {
            potentials,
            excess: -self.wanted,
            ..Guess::default()
        };

        for (index, sector) in self.sectors.iter().enumerate() {
            let charges = vector(sector.charges);
            let content = content(index, charges.dot(&potentials));

            guess.energy_density += content.energy_density;
            guess.excess += charges * content.density;
            guess.carriers += charges.abs() * content.density;
            guess.susceptibilities += charges * charges.transpose() * content.susceptibility;
        }
        guess
    }

    /// Newton's method, from the potentials `start`.
    fn minimise(
        &self,
        temperature: f64,
        start: Vector3<f64>,
        gas_at: impl Fn(Vector3<f64>) -> Guess,
    ) -> Option<Guess> {
        let mut guess = gas_at(start);

        for _ in 0..MOST_STEPS {
            let negligible = NEGLIGIBLE * (guess.carriers.sum() + self.wanted.abs().sum());
            let allowed = (guess.carriers * TOLERANCE).add_scalar(negligible);
            if guess.excess.abs() <= allowed {
                return Some(guess);
            }

            // The matrix is singular if no particle carries some charge. A little on its diagonal
            // leaves that potential where it is.
            let matrix = guess.susceptibilities + Matrix3::identity() * 0.1 * negligible;
            let step = -matrix.cholesky()?.solve(&guess.excess) * temperature;

            // Where a species is very rare, the step is far longer than any mass.
            let longest = temperature.max(1.0);
            guess = descend(&guess, step.cap_magnitude(longest), &gas_at)?;
        }
        None
    }
}

/// Takes as much of a downhill `step` as does not end far up the other side of the valley.
fn descend(
    from: &Guess,
    mut step: Vector3<f64>,
    gas_at: impl Fn(Vector3<f64>) -> Guess,
) -> Option<Guess> {
    for _ in 0..MOST_HALVINGS {
        let next = gas_at(from.potentials + step);

        // After an overflow the slope is not a number, and the step is halved too.
        if next.excess.dot(&step) <= 0.5 * from.excess.dot(&step).abs() {
            return Some(next);
        }
        step *= 0.5;
    }
    None
}

impl Sector {
    /// In GeV.
    fn lightest(&self) -> f64 {
        self.masses[0].mass
    }

    /// The sum over its masses of the `integrals` of one.
    fn content(
        &self,
        temperature: f64,
        potential: f64,
        mut integrals: impl FnMut(f64) -> Integrals,
    ) -> Content {
        let heaviest = self.lightest().max(potential) + REACH * temperature;

        let mut content = Content::default();
        for point in self
            .masses
            .iter()
            .take_while(|point| point.mass <= heaviest)
        {
            let integrals = integrals(point.mass);

            content.density += point.weight * integrals.state.density;
            content.energy_density += point.weight * integrals.state.energy_density;
            content.susceptibility += point.weight * integrals.susceptibility;
        }
        content
    }
}

impl Content {
    fn scaled(self, factor: f64) -> Self {
        Self {
            density: factor * self.density,
            energy_density: factor * self.energy_density,
            susceptibility: factor * self.susceptibility,
        }
    }
}

/// Sorts the model's charge states by their charges, and joins their equal masses.
fn sectors(physics: &Physics) -> Vec<Sector> {
    let mut weights: BTreeMap<[i32; 3], ByMass<f64>> = BTreeMap::new();

    for (_, species) in species_in_model(physics) {
        let mut points = mass_points(species, species.degeneracy);
        points.retain(|point| point.weight > 0.0);

        for state in &species.states {
            let Charges {
                baryon,
                electric,
                strangeness,
            } = physics.hadrons.charges_of(*state);
            let by_mass = weights.entry([baryon, electric, strangeness]).or_default();

            for point in &points {
                *by_mass.entry(point.mass, || 0.0) += point.weight;
            }
        }
    }

    let mut sectors = Vec::new();
    for ([baryon, electric, strangeness], by_mass) in weights {
        let point = |(mass, weight)| MassPoint { mass, weight };

        sectors.push(Sector {
            charges: Charges {
                baryon,
                electric,
                strangeness,
            },
            masses: by_mass.into_sorted().into_iter().map(point).collect(),
        });
    }
    sectors
}

/// Every combination of B and S that vanishes for some hadron, the simplest first. A hadron has
/// |B| ≤ 1 and |S| ≤ 3.
fn combinations() -> Vec<Charges> {
    let mut combinations: Vec<Charges> = Vec::new();
    for baryon in -3..=3 {
        for strangeness in -1..=1 {
            combinations.push(Charges {
                baryon,
                electric: 0,
                strangeness,
            });
        }
    }

    combinations.sort_by_key(|each| each.baryon.abs() + each.strangeness.abs());
    combinations
}

fn vector(charges: Charges<impl Into<f64>>) -> Vector3<f64> {
    Vector3::new(
        charges.baryon.into(),
        charges.electric.into(),
        charges.strangeness.into(),
    )
}

/// Two logarithms of temperatures between which a rising function changes its sign.
pub fn bracket(excess: impl Fn(f64) -> f64) -> Option<[f64; 2]> {
    let coldest = libm::log(*TEMPERATURES.start());
    let hottest = libm::log(*TEMPERATURES.end());

    let mut here = libm::log(FIRST_TEMPERATURE);
    let is_too_hot = excess(here) > 0.0;

    // It walks by factors of two, and ends at either end of the range.
    let stride = if is_too_hot {
        -libm::log(2.0)
    } else {
        libm::log(2.0)
    };
    while coldest < here && here < hottest {
        let next = (here + stride).clamp(coldest, hottest);
        let found = excess(next);

        if found.is_nan() {
            return None;
        }
        if (found > 0.0) != is_too_hot {
            return Some([here.min(next), here.max(next)]);
        }
        here = next;
    }
    None
}

/// Where `function` is zero, by Brent's method. None if it has one sign at both ends.
pub fn root_between([low, high]: [f64; 2], function: impl Fn(f64) -> f64) -> Option<f64> {
    let mut precision = SimpleConvergency {
        eps: 1e-10,
        max_iter: 100,
    };
    let root = find_root_brent(low, high, &function, &mut precision).ok()?;

    root.is_finite().then_some(root)
}
