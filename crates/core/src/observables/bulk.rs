//! What a laboratory's gauges would read of the whole gas.

use hadronbox_engine::hadrons::{Charges, FamilyId};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

use super::quantum::{Kind, Members};
use super::{Estimate, FamilySums, FreeGas, Sample, Statistics, Tally};

/// Newton's method takes this many steps for each charge.
const ROUNDS: usize = 12;

/// In GeV and fm.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bulk {
    /// Of all particles together.
    pub density: Estimate,
    pub pressure: Estimate,
    /// None unless the gas is thermal.
    pub entropy_density: Option<Estimate>,
}

impl Bulk {
    /// The entropy is measured only if the gas `is_thermal`.
    pub fn of(sample: &Sample, is_thermal: bool) -> Self {
        let total = sample.total();
        let counting_error = (total.particles() / sample.independence()).sqrt() / total.volume;

        Self {
            density: sample.mean(|tally| tally.particles() / tally.volume, counting_error),
            pressure: sample.pressure(),
            entropy_density: is_thermal.then(|| entropy_density(sample)).flatten(),
        }
    }
}

/// Boltzmann's entropy of thermal particles, which need not be in chemical equilibrium. A family with
/// the measured densities n, e and q of particles, energy and charges adds
///
/// ```text
/// s = e/T + n (1 + ln(Z/n)) − α·q        Z = Σ z_h exp(α·q_h)
/// ```
///
/// Here z_h is the density that its member h has at T without a chemical potential, and α shares the
/// particles out so that they carry q. For one slow species this is the formula of Sackur and Tetrode.
///
/// s is least at the right T and α, so their errors do not add to its own. In a quantum gas,
/// π, K, N and Λ have the entropy of [`QuantumFamily`] instead.
pub(super) fn entropy_density(sample: &Sample) -> Option<Estimate> {
    let (physics, total) = (sample.physics(), sample.total());
    let temperature = sample.temperature()?.value;
    let reference = FreeGas::at(physics, Statistics::Classical, temperature, 0.0);

    let crowded = QuantumFamily::all(physics, total, temperature);

    let present = physics.families().ids();
    let sharings: Vec<_> = present
        .filter(|family| total.family(*family).count > 0.0)
        .filter(|family| crowded.iter().all(|it| it.family != *family))
        .map(|family| {
            let members = members(physics, &reference, family);
            (family, Sharing::of(&members, &total.family(family)))
        })
        .collect();

    let of_tally = |tally: &Tally| -> f64 {
        let of_family = |(family, sharing): &(FamilyId, Sharing)| {
            let sums = tally.family(*family);
            let density = (sums.count / tally.volume).max(f64::MIN_POSITIVE);

            (sums.mass + sums.kinetic_energy) / temperature
                + sums.count * (1.0 + libm::log(sharing.sum) - libm::log(density))
                - dot(sharing.alpha, listed(sums.charges))
        };
        let quantum = crowded.iter().map(|it| it.entropy(tally, temperature));
        sharings.iter().map(of_family).chain(quantum).sum::<f64>() / tally.volume
    };

    let independent = total.particles() * sample.independence();
    let entropy = sample.mean(of_tally, of_tally(total).abs() / independent.sqrt());
    entropy.value.is_finite().then_some(entropy)
}

/// A family whose charge states are counted apart, each with its own potential. With the kinetic energy K,
///
/// ```text
/// S T = K + P V − Σ (μ_h − m) N_h
/// ```
struct QuantumFamily {
    family: FamilyId,
    pressure: f64,
    /// Each PDG code with its μ − m.
    potentials: Vec<(i32, f64)>,
}

impl QuantumFamily {
    /// A classical gas has none.
    fn all(physics: &Physics, total: &Tally, temperature: f64) -> Vec<Self> {
        if total.statistics().is_classical() {
            return Vec::new();
        }

        let members = Members::new(&physics.hadrons);
        let potential =
            |(code, kind): &(i32, Kind)| (*code, kind.potential(temperature) - kind.mass);

        let of_family = |family| {
            let kinds = members.counted(total, family)?;
            Some(Self {
                family,
                pressure: kinds
                    .iter()
                    .map(|(_, it)| it.heat(temperature).pressure)
                    .sum(),
                potentials: kinds.iter().map(potential).collect(),
            })
        };
        physics.families().ids().filter_map(of_family).collect()
    }

    fn entropy(&self, tally: &Tally, temperature: f64) -> f64 {
        let each = self.potentials.iter();
        let chemical: f64 = each
            .map(|(code, it)| it * tally.census.counts.of(*code))
            .sum();

        (tally.family(self.family).kinetic_energy + self.pressure * tally.volume - chemical)
            / temperature
    }
}

/// z_h and q_h of each charge state in a family.
fn members(physics: &Physics, reference: &FreeGas, family: FamilyId) -> Vec<(f64, [f64; 3])> {
    let hadrons = &physics.hadrons;
    let mut members = Vec::new();

    for (id, species) in hadrons.species.iter_enumerated() {
        let density = reference.species[id].density / species.states.len() as f64;

        for &state in &species.states {
            if hadrons.states[state].family == family {
                members.push((density, listed(hadrons.charges_of(state).map(f64::from))));
            }
        }
    }
    members
}

/// α and Z of one family.
struct Sharing {
    alpha: [f64; 3],
    sum: f64,
}

impl Sharing {
    fn of(members: &[(f64, [f64; 3])], sums: &FamilySums) -> Self {
        let wanted = listed(sums.charges).map(|charge| charge / sums.count);
        let weight =
            |alpha, (density, charges): &(f64, [f64; 3])| density * libm::exp(dot(alpha, *charges));
        let mut alpha = [0.0; 3];

        for kind in (0..3).cycle().take(3 * ROUNDS) {
            let [mut sum, mut first, mut second] = [0.0; 3];
            for member in members {
                let (weight, charge) = (weight(alpha, member), member.1[kind]);
                sum += weight;
                first += weight * charge;
                second += weight * charge * charge;
            }

            let mean = first / sum;
            let variance = second / sum - mean * mean;
            if variance > 1e-9 {
                alpha[kind] += ((wanted[kind] - mean) / variance).clamp(-1.0, 1.0);
            }
        }

        let sum = members.iter().map(|member| weight(alpha, member)).sum();
        Self { alpha, sum }
    }
}

fn listed(charges: Charges<f64>) -> [f64; 3] {
    [charges.baryon, charges.electric, charges.strangeness]
}

fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
