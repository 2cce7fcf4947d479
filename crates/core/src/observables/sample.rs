//! Measurements with errors, from tallies that are independent of one another.

use std::sync::Arc;

use hadronbox_engine::hadrons::{Detected, FamilyId};
use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::{BothWays, Direction, GroupId, Physics};
use index_vec::IndexVec;

use super::fugacity::{density_of_one_state, neutral_count, neutral_variance};
use super::pair_fugacity::{self, PAIRED, Paired};
use super::quantum::{Kind, Members};
use super::slope::{self, FEWEST_PARTICLES, Slope};
use super::{Estimate, Tally};

/// With fewer blocks than this, their scatter says too little, and errors come from counting.
const FEWEST_BLOCKS: usize = 4;

/// The sum of some blocks, with what is needed for its errors. Blocks are separate boxes, or
/// stretches of time that are much longer than any relaxation.
#[derive(Clone, Debug)]
pub struct Sample {
    physics: Arc<Physics>,
    whole: Fitted,
    /// The whole without each block in turn. Empty if there are too few blocks.
    replicas: Vec<Fitted>,
    /// The share of the counted particles that are surely independent: one snapshot a block.
    independence: f64,
}

/// A tally with its inverse slopes, which are too costly to fit more than once.
#[derive(Clone, Debug)]
struct Fitted {
    tally: Tally,
    /// None for a family that is no thermometer, or has too few particles.
    slopes: IndexVec<FamilyId, Option<Slope>>,
    /// Of a quantum gas: the tally with the numbers of π, K, N and Λ that a classical gas would have at their
    /// potentials. Those tell the fugacities.
    as_classical: Option<Tally>,
}

impl Fitted {
    fn new(tally: Tally, wanted: &IndexVec<FamilyId, bool>) -> Self {
        let mut slopes = IndexVec::new();
        for (family, is_wanted) in wanted.iter_enumerated() {
            slopes.push(if *is_wanted {
                slope::fit(&tally.family(family))
            } else {
                None
            });
        }

        Self {
            tally,
            slopes,
            as_classical: None,
        }
    }

    /// With Fermi's and Bose's distributions. The `whole` of a replica is close to it.
    fn quantum(
        physics: &Physics,
        members: &Members,
        tally: Tally,
        wanted: &IndexVec<FamilyId, bool>,
        whole: Option<&Self>,
    ) -> Self {
        let slope = |family: FamilyId| {
            let close = whole.and_then(|it| it.slopes[family]);
            slope::fit_quantum(&tally.family(family), &members.kinds(&tally, family), close)
        };
        let slopes = wanted
            .indices()
            .map(|id| wanted[id].then(|| slope(id))?)
            .collect();

        let mut fitted = Self {
            tally,
            slopes,
            as_classical: None,
        };
        fitted.as_classical = fitted
            .temperature()
            .map(|it| as_classical(physics, members, fitted.tally.clone(), it.inverse));
        fitted
    }

    fn for_fugacities(&self) -> &Tally {
        self.as_classical.as_ref().unwrap_or(&self.tally)
    }

    /// In GeV.
    fn inverse_slope(&self, family: FamilyId) -> Option<f64> {
        Some(self.slopes[family]?.inverse)
    }

    /// The weighted mean of the inverse slopes T_j, in GeV (Sasaki 2001, section 3.3):
    ///
    /// ```text
    /// T = Σ (T_j / σ_j²) / Σ (1 / σ_j²)
    /// ```
    fn temperature(&self) -> Option<Slope> {
        let slopes = || self.slopes.iter().flatten();
        let weight: f64 = slopes().map(|slope| slope.weight).sum();
        let sum: f64 = slopes().map(|slope| slope.weight * slope.inverse).sum();

        (weight > 0.0).then(|| Slope {
            inverse: sum / weight,
            weight,
            variance: f64::NAN,
        })
    }

    /// The variance V of a family's kinetic energies against the V₀ of a straight spectrum. This
    /// form has a nearly normal error even for few particles:
    ///
    /// ```text
    /// 2 (V − V₀) / (V + V₀)
    /// ```
    fn bend(&self, family: FamilyId) -> Option<f64> {
        let sums = self.tally.family(family);
        let mean = sums.kinetic_energy / sums.count;

        let measured = sums.kinetic_squares / sums.count - mean * mean;
        let straight = self.slopes[family]?.variance;
        Some(2.0 * (measured - straight) / (measured + straight))
    }

    /// n₁V of `fugacity.rs`: how many pions of each charge a neutral gas in equilibrium would have.
    fn equilibrium_count(&self, physics: &Physics) -> Option<f64> {
        let hadrons = &physics.hadrons;
        let pions = self.tally.family(hadrons.pion_family());

        // The pions of another program's file have that program's mass.
        let mass = pions.mass / pions.count;
        let density = density_of_one_state(mass, self.temperature()?.inverse);

        Some(hadrons.species[hadrons.pion].degeneracy * density * self.tally.volume)
    }

    fn fugacity(&self, physics: &Physics) -> Option<f64> {
        let pions = self.for_fugacities().family(physics.hadrons.pion_family());
        if pions.count < 0.5 {
            return None;
        }

        let fugacity = neutral_count(&pions) / self.equilibrium_count(physics)?;
        fugacity.is_finite().then_some(fugacity)
    }
}

/// See [`Fitted::as_classical`].
fn as_classical(physics: &Physics, members: &Members, mut tally: Tally, temperature: f64) -> Tally {
    let (family, volume) = (physics.hadrons.pion_family(), tally.volume);

    if let Some(kinds) = members.counted(&tally, family) {
        let pions = &mut tally.families[family];
        (pions.count, pions.charges.electric) = (0.0, 0.0);

        for (code, kind) in kinds {
            let count = volume * kind.density * kind.classical_over_own(temperature);
            pions.count += count;
            // The codes of the three pions are 211, 111 and −211.
            pions.charges.electric += count * f64::from(code / 211);
        }
    }

    pair_fugacity::scale_each(&mut tally.paired, |code, sums| {
        Kind::of_code(code, sums.mass / sums.count, sums.count / volume)
            .classical_over_own(temperature)
    });
    tally
}

impl Sample {
    /// Sums the `blocks`, and fits the slopes of the sum and of its replicas.
    pub fn new(physics: &Arc<Physics>, blocks: &[Tally]) -> Self {
        let total: Tally = blocks.iter().sum();
        let families = physics.families();

        // The whole decides, so that every replica has the same thermometers.
        let has_slope = |id: FamilyId| {
            families.thermometers().contains(&id) && total.family(id).count >= FEWEST_PARTICLES
        };
        let wanted = families.ids().map(has_slope).collect();

        let members = total
            .statistics()
            .is_quantum()
            .then(|| Members::new(&physics.hadrons));
        let fit = |tally: Tally, whole: Option<&Fitted>| match &members {
            Some(members) => Fitted::quantum(physics, members, tally, &wanted, whole),
            None => Fitted::new(tally, &wanted),
        };

        let whole = fit(total.clone(), None);
        let mut replicas = Vec::new();
        if blocks.len() >= FEWEST_BLOCKS {
            replicas.extend(
                blocks
                    .iter()
                    .map(|block| fit(total.clone() - block, Some(&whole))),
            );
        }

        Self {
            physics: physics.clone(),
            replicas,
            independence: (blocks.len() as f64 / total.snapshots).min(1.0),
            whole,
        }
    }

    /// The model whose families and groups it counts.
    pub fn physics(&self) -> &Arc<Physics> {
        &self.physics
    }

    /// The sum of all blocks.
    pub fn total(&self) -> &Tally {
        &self.whole.tally
    }

    /// The whole without each block in turn; nothing if there are too few blocks.
    pub fn replicas(&self) -> impl Iterator<Item = &Tally> {
        self.replicas.iter().map(|fitted| &fitted.tally)
    }

    /// The share of the snapshots that are surely independent.
    pub fn independence(&self) -> f64 {
        self.independence
    }

    /// The number density of a family, in fm⁻³.
    pub fn density(&self, family: FamilyId) -> Estimate {
        let total = self.total();
        let counting_error = (total.family(family).count / self.independence).sqrt() / total.volume;

        self.mean(
            |tally| tally.family(family).count / tally.volume,
            counting_error,
        )
    }

    /// The mean number of a family's particles in one box.
    pub fn multiplicity(&self, family: FamilyId) -> Estimate {
        self.density(family)
            .scaled(self.total().volume / self.total().snapshots)
    }

    /// The kinetic pressure, in GeV/fm³.
    pub fn pressure(&self) -> Estimate {
        let independent = self.total().particles().max(1.0) * self.independence;
        self.mean(
            Tally::pressure,
            self.total().pressure() / independent.sqrt(),
        )
    }

    /// Reactions per fm³ and fm/c; None if no time has passed.
    pub fn rate(&self, group: GroupId, direction: Direction) -> Option<Estimate> {
        let count = |tally: &Tally| tally.reactions_in(group)[direction];
        self.per_exposure(count, count(self.total()))
    }

    /// Reactions that make a resonance or a meson, less their reverses, per fm³ and fm/c.
    pub fn net_production(&self) -> Option<Estimate> {
        let groups = &self.physics.groups;
        let inelastic = |tally: &Tally| -> BothWays<f64> {
            let ids = groups.indices().filter(|id| !groups[*id].is_elastic());
            let counts = |id| match tally.reactions_in(id) {
                BothWays { forward, .. } if groups[id].is_absorption() => BothWays {
                    forward: 0.0,
                    backward: forward,
                },
                counts => counts,
            };
            ids.map(counts).sum()
        };
        let net = |tally: &Tally| {
            let counts = inelastic(tally);
            counts.forward - counts.backward
        };

        let all = inelastic(self.total());
        self.per_exposure(net, all.forward + all.backward)
    }

    /// The inverse slope of a thermometer, in GeV.
    pub fn slope(&self, family: FamilyId) -> Option<Estimate> {
        let counting_error = self.curvature_error(self.whole.slopes[family]?);
        self.estimate(|fitted| fitted.inverse_slope(family), counting_error)
    }

    /// A thermometer's inverse slope in GeV, with an error that is at least that of so many
    /// independent particles. The scatter of a few blocks can come out far too small by chance.
    pub fn cautious_slope(&self, family: FamilyId) -> Option<Estimate> {
        let Estimate { value, error } = self.slope(family)?;
        let least_error = self.whole.slopes[family]?.weight.sqrt().recip();

        Some(Estimate::new(value, error.max(least_error)))
    }

    /// By what fraction the variance of a thermometer's kinetic energies exceeds that of a straight
    /// spectrum. Its error is as cautious as that of [`Self::cautious_slope`].
    pub fn bend(&self, family: FamilyId) -> Option<Estimate> {
        // K has nearly a gamma distribution of the shape C = d⟨K⟩/dT. At a given mean, the relative
        // variance of its variance is then (2 + 2/C) / N.
        let slope = self.whole.slopes[family]?;
        let count = self.total().family(family).count;
        let shape = slope.variance / slope.inverse.powi(2);
        let least_error = ((2.0 + 2.0 / shape) / count).sqrt();

        let counting_error = least_error / self.independence.sqrt();
        let bend = self.estimate(|fitted| fitted.bend(family), counting_error)?;
        Some(Estimate::new(bend.value, bend.error.max(least_error)))
    }

    /// The inverse slope of each thermometer, in their order, in GeV.
    pub fn slopes(&self) -> Vec<Option<Estimate>> {
        let thermometers = self.physics.families().thermometers();
        thermometers
            .iter()
            .map(|family| self.slope(*family))
            .collect()
    }

    /// A family's inverse slope minus that of the pions, in GeV (Sasaki 2001, section 3.3).
    pub fn slope_gap(&self, family: FamilyId) -> Option<Estimate> {
        let pions = self.physics.hadrons.pion_family();
        let counting_error = self.slope(family)?.error.hypot(self.slope(pions)?.error);

        let gap =
            |fitted: &Fitted| Some(fitted.inverse_slope(family)? - fitted.inverse_slope(pions)?);
        self.estimate(gap, counting_error)
    }

    /// The weighted mean of the thermometers' inverse slopes, in GeV.
    pub fn temperature(&self) -> Option<Estimate> {
        let counting_error = self.curvature_error(self.whole.temperature()?);
        self.estimate(|fitted| Some(fitted.temperature()?.inverse), counting_error)
    }

    /// The pion density over that of pions in chemical equilibrium, at the measured temperature and
    /// with the same net charge. None if there are too few, or if their family holds other species.
    pub fn pion_fugacity(&self) -> Option<Estimate> {
        let hadrons = &self.physics.hadrons;
        let family = hadrons.pion_family();
        let pions = self.total().family(family);

        let species_in_family = hadrons
            .species
            .iter()
            .filter(|each| each.family == family)
            .count();
        if pions.count < FEWEST_PARTICLES || species_in_family > 1 {
            return None;
        }

        let fugacity = self.whole.fugacity(&self.physics)?;
        let count_error = (neutral_variance(&pions) / self.independence).sqrt();
        let from_count = count_error / self.whole.equilibrium_count(&self.physics)?;

        // An error in T moves the equilibrium density by d ln n₁ / dT = ⟨E⟩ / T².
        let temperature = self.whole.temperature()?;
        let mean_energy = (pions.mass + pions.kinetic_energy) / pions.count;
        let sensitivity = fugacity * mean_energy / temperature.inverse.powi(2);
        let from_temperature = sensitivity * self.curvature_error(temperature);

        self.estimate(
            |fitted| fitted.fugacity(&self.physics),
            from_count.hypot(from_temperature),
        )
    }

    /// Whether the model has a species with its antiparticles, or the file does.
    pub fn has_paired(&self, species: &Paired) -> bool {
        species.is_in(&self.physics.hadrons) || species.is_seen_in(self.total())
    }

    /// The fugacity of K, N or Λ at the measured temperature. None if there are too few to tell.
    pub fn pair_fugacity(&self, species: &Paired) -> Option<Estimate> {
        let temperature = self
            .whole
            .temperature()
            .filter(|_| self.has_paired(species))?;
        let temperature = Estimate::new(temperature.inverse, self.curvature_error(temperature));
        let counting_error =
            species.counting_error(self.total(), temperature, self.independence)?;

        let of = |fitted: &Fitted| {
            species.fugacity(fitted.for_fugacities(), fitted.temperature()?.inverse)
        };
        let Estimate { value, error } = self.estimate(of, counting_error)?;

        // If none were found, the blocks do not scatter at all.
        Some(Estimate::new(
            value,
            if value > 0.0 { error } else { counting_error },
        ))
    }

    /// Those of all [`PAIRED`] species in their order, or nothing if it has none of them.
    pub fn pair_fugacities(&self) -> Vec<Option<Estimate>> {
        if !PAIRED.iter().any(|species| self.has_paired(species)) {
            return Vec::new();
        }
        PAIRED
            .iter()
            .map(|species| self.pair_fugacity(species))
            .collect()
    }

    /// The yield of a particle after all decays, over that of π⁺. None if yields are not counted.
    pub fn yield_ratio(&self, particle: Detected) -> Option<Estimate> {
        let ratio = |tally: &Tally| tally.detected(particle) / tally.detected(Detected::PiPlus);
        let pions = self.total().detected(Detected::PiPlus);
        let counting_error = (self.total().detected(particle) / self.independence).sqrt() / pions;

        (pions > 0.0).then(|| self.mean(ratio, counting_error))
    }

    /// P/T⁴, ε/T⁴ and (ε + P)/T⁴ at the measured temperature, with ħ = 1. Without chemical
    /// potentials, the last is the entropy density s/T³.
    pub fn over_fourth_power(&self) -> Option<[Estimate; 3]> {
        let temperature = self.whole.temperature()?;
        let relative_error = 4.0 * self.curvature_error(temperature) / temperature.inverse;

        let scaled = |quantity: fn(&Tally) -> f64| {
            let of = |fitted: &Fitted| {
                Some(
                    quantity(&fitted.tally) * HBAR_C.powi(3)
                        / fitted.temperature()?.inverse.powi(4),
                )
            };
            self.estimate(of, relative_error * of(&self.whole)?)
        };
        Some([
            scaled(Tally::pressure)?,
            scaled(Tally::energy_density)?,
            scaled(|tally| tally.energy_density() + tally.pressure())?,
        ])
    }

    /// How many independent pions a neutral gas in equilibrium at the measured temperature would
    /// have given.
    pub fn free_pions(&self) -> f64 {
        let Some(temperature) = self.whole.temperature() else {
            return 0.0;
        };

        let pion = &self.physics.hadrons.species[self.physics.hadrons.pion];
        let states = pion.degeneracy * pion.states.len() as f64;
        let density = states * density_of_one_state(pion.pole_mass, temperature.inverse);

        density * self.total().volume * self.independence
    }

    /// Any function of the tally. `counting_error` serves if there are too few blocks.
    pub fn mean(&self, quantity: impl Fn(&Tally) -> f64, counting_error: f64) -> Estimate {
        self.estimate(|fitted| Some(quantity(&fitted.tally)), counting_error)
            .unwrap_or_default()
    }

    /// A `count` of reactions per fm³ and fm/c. Its Poisson `variance` is for the whole sample.
    fn per_exposure(&self, count: impl Fn(&Tally) -> f64, variance: f64) -> Option<Estimate> {
        let exposure = self.total().exposure;
        let rate = |tally: &Tally| count(tally) / tally.exposure;

        (exposure > 0.0).then(|| self.mean(rate, variance.sqrt() / exposure))
    }

    /// The error of an inverse slope from the likelihood's curvature, in GeV.
    fn curvature_error(&self, slope: Slope) -> f64 {
        1.0 / (slope.weight * self.independence).sqrt()
    }

    /// The jackknife if every replica has the `quantity`, and otherwise the `counting_error`.
    fn estimate(
        &self,
        quantity: impl Fn(&Fitted) -> Option<f64>,
        counting_error: f64,
    ) -> Option<Estimate> {
        let value = quantity(&self.whole)?;
        let replicas: Option<Vec<f64>> = self.replicas.iter().map(quantity).collect();

        Some(match replicas {
            Some(replicas) if !replicas.is_empty() => Estimate::jackknife(value, &replicas),
            _ => Estimate::new(value, counting_error),
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::scenario::run;
    use crate::scenario::test_tables::scenario_with;

    const ETA: &str = "{ name = 'eta', mass = 0.548, spin = 0, isospin = 0, pdg = [221] }";

    #[test]
    fn the_fugacity_is_withheld_if_other_species_are_counted_as_pions() {
        let fugacity = |eta: &str| {
            let scenario = scenario_with(&[eta], "start = 'thermal'\nuntil = 0");
            run(&scenario).unwrap().pion_fugacity
        };

        let apart = fugacity(ETA).unwrap();
        assert!((apart.value - 1.0).abs() < 3.0 * apart.error);
        assert_eq!(fugacity(&ETA.replace("mass", "family = 'pi', mass")), None);
    }
}
