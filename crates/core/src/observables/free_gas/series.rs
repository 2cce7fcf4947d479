//! The quantum gas of a resonance has hundreds of masses, and a solver asks for it at many potentials. While its
//! states are nearly empty, it is a sum of classical gases that need to be computed only once:
//!
//! ```text
//! 1 / (exp((E − μ)/T) + a) = Σ_k (−a)^(k−1) exp(−k (E − μ)/T)
//! ```
//!
//! Masses, temperatures and potentials are in GeV.

use hadronbox_engine::kinematics::boltzmann::{Moments, moments};

use super::by_mass::ByMass;
use super::one_mass::{Occupation, classical};
use super::{MassPoint, Thermodynamics};

const TERMS: usize = 6;

/// Up to this exp((μ − m)/T), those terms leave an error of 10⁻⁹.
const DILUTE: f64 = 0.05;

/// The width of a band.
const BAND: f64 = 0.25;

/// Masses this many T above the lightest and the potential add nothing to the sums.
pub const REACH: f64 = 50.0;

/// Boltzmann's moments at T/k, which all series of one temperature share.
#[derive(Default)]
pub struct KnownMoments([ByMass<Moments>; TERMS]);

/// Some masses that share one potential, at one temperature. The heavy ones are dilute even if the light ones are not.
pub struct Series<'a>(Vec<Band<'a>>);

/// Neighbouring masses.
struct Band<'a> {
    /// From the lightest up.
    points: &'a [MassPoint],
    occupation: Occupation,
    temperature: f64,
    /// At a potential that equals the lightest mass.
    terms: [Thermodynamics; TERMS],
}

impl<'a> Series<'a> {
    /// The `points` must go from the lightest up.
    pub fn new(
        points: &'a [MassPoint],
        occupation: Occupation,
        temperature: f64,
        known: &mut KnownMoments,
    ) -> Self {
        let band = |point: &MassPoint| (point.mass / BAND) as u32;
        let bands = points.chunk_by(|a, b| band(a) == band(b));

        Self(
            bands
                .map(|points| Band::new(points, occupation, temperature, known))
                .collect(),
        )
    }

    /// The gas at this `potential`, and its T ∂n/∂μ.
    pub fn at(&self, potential: f64) -> (Thermodynamics, f64) {
        let parts = self.0.iter().map(|band| band.at(potential));
        parts.fold(Default::default(), |(gas, sum), (part, more)| {
            (gas + part, sum + more)
        })
    }
}

impl<'a> Band<'a> {
    fn new(
        points: &'a [MassPoint],
        occupation: Occupation,
        temperature: f64,
        known: &mut KnownMoments,
    ) -> Self {
        let lightest = points[0].mass;

        let term = |place: usize| {
            let temperature = temperature / (place + 1) as f64;
            let near = points
                .iter()
                .take_while(|it| it.mass <= lightest + REACH * temperature);

            near.map(|&MassPoint { mass, weight }| {
                let moments = *known.0[place].entry(mass, || moments(mass, temperature));
                classical(moments, mass, temperature, lightest).state * weight
            })
            .sum()
        };

        Self {
            points,
            occupation,
            temperature,
            terms: std::array::from_fn(term),
        }
    }

    fn at(&self, potential: f64) -> (Thermodynamics, f64) {
        let (lightest, temperature) = (self.points[0].mass, self.temperature);
        let fugacity = libm::exp((potential - lightest) / temperature);
        let (mut gas, mut susceptibility) = (Thermodynamics::default(), 0.0);

        if fugacity < DILUTE {
            let is_fermion = self.occupation == Occupation::FermiDirac;
            let mut factor = fugacity;

            for (order, term) in (1..).zip(self.terms) {
                gas += term * factor;
                susceptibility += f64::from(order) * term.density * factor;
                factor *= if is_fermion { -fugacity } else { fugacity };
            }
        } else {
            let heaviest = lightest.max(potential) + REACH * temperature;

            for point in self.points.iter().take_while(|it| it.mass <= heaviest) {
                let integrals = self
                    .occupation
                    .integrals(point.mass, temperature, potential);
                gas += integrals.state * point.weight;
                susceptibility += integrals.susceptibility * point.weight;
            }
        }

        gas.entropy_density =
            (gas.energy_density + gas.pressure - potential * gas.density) / temperature;
        (gas, susceptibility)
    }
}
