//! An expanding gas at one time, in GeV and fm.

use std::ops::AddAssign;

use derive_more::AddAssign;
use hadronbox_engine::cascade::Gas;
use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::Physics;
use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use super::{FinalYields, Turnover, Turnovers};
use crate::observables::bulk::entropy_density;
use crate::observables::{Estimate, Sample};

/// Below this temperature, the densities of heavy hadrons underflow in the formula of the entropy.
const COLDEST_FOR_ENTROPY: f64 = 0.005;

/// How far an expansion has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Age {
    pub time: f64,
    /// For how long the box has been expanding.
    pub duration: f64,
    /// ∫ θ dt, the logarithm of the factor by which that has multiplied its volume.
    pub growth: f64,
    /// θ = V̇/V at present.
    pub rate: f64,
}

/// One family in some boxes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, AddAssign)]
pub struct FamilyEpoch {
    pub count: f64,
    pub final_yield: f64,
    /// Of all the time in which the boxes have been expanding.
    pub turnover: Turnover,
}

/// Sums over boxes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct EpochSums {
    pub boxes: f64,
    /// P_L V = Σ p_z²/E and P_T V = Σ (pₓ² + p_y²)/2E.
    pub longitudinal: f64,
    pub transverse: f64,
    /// ∫ P dV so far.
    pub work: f64,
    pub families: IndexVec<FamilyId, FamilyEpoch>,
}

/// What those sums say, with the errors. Whatever grows with the size is that of one box.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Epoch {
    pub age: Age,
    pub volume: f64,
    pub work: f64,
    pub temperature: Option<Estimate>,
    /// P_L/P_T.
    pub pressure_ratio: Option<Estimate>,
    /// That of a thermal gas with the same energy and the same number in each family. A gas that is not
    /// thermal has less.
    pub entropy: Option<Estimate>,
    pub final_yields: IndexVec<FamilyId, Estimate>,
    /// Of all boxes together, since their counts give the errors of the rates.
    pub families: IndexVec<FamilyId, FamilyEpoch>,
}

impl EpochSums {
    /// Of one box, which has done so much `work`.
    pub fn of(
        gas: &Gas,
        physics: &Physics,
        yields: &FinalYields,
        turnovers: &Turnovers,
        work: f64,
    ) -> Self {
        let hadrons = &physics.hadrons;
        let mut sums = Self {
            boxes: 1.0,
            work,
            families: index_vec::index_vec![FamilyEpoch::default(); physics.families().count()],
            ..Self::default()
        };

        for particle in gas.particles() {
            let pressures = particle.momentum.p * particle.velocity;
            sums.longitudinal += pressures.z;
            sums.transverse += 0.5 * (pressures.x + pressures.y);

            sums.families[hadrons.states[particle.hadron.state].family].count += 1.0;
            yields.spread(hadrons, particle.hadron, |family, count| {
                sums.families[family].final_yield += count
            });
        }

        for (family, turnover) in sums.families.iter_mut().zip(turnovers) {
            family.turnover = *turnover;
        }
        sums
    }
}

impl AddAssign<&Self> for EpochSums {
    fn add_assign(&mut self, other: &Self) {
        self.boxes += other.boxes;
        self.longitudinal += other.longitudinal;
        self.transverse += other.transverse;
        self.work += other.work;

        let families = self.families.len().max(other.families.len());
        self.families.resize(families, FamilyEpoch::default());

        for (sum, family) in self.families.iter_mut().zip(&other.families) {
            *sum += *family;
        }
    }
}

impl Epoch {
    /// From the sums of independent `groups` of boxes, and the `sample` of their tallies.
    pub fn new(age: Age, groups: &[EpochSums], sample: &Sample) -> Self {
        let mut epoch = Self::without_errors(age, groups.iter(), sample.temperature());
        let boxes: f64 = groups.iter().map(|group| group.boxes).sum();

        epoch.volume = sample.total().volume / boxes;
        epoch.entropy = (epoch.temperature)
            .filter(|temperature| temperature.value > COLDEST_FOR_ENTROPY)
            .and_then(|_| Some(entropy_density(sample)?.scaled(epoch.volume)));

        // The scatter of the groups gives the errors if there are enough, and otherwise counting does.
        let ratio = |term: &dyn Fn(&EpochSums) -> [f64; 2], counting_error: f64| {
            let terms: Vec<[f64; 2]> = groups.iter().map(term).collect();
            let [above, below] = [0, 1].map(|it| terms.iter().map(|term| term[it]).sum::<f64>());
            let without = |term: &[f64; 2]| (above - term[0]) / (below - term[1]);

            if sample.replicas().next().is_some() {
                Estimate::jackknife(above / below, &Vec::from_iter(terms.iter().map(without)))
            } else {
                Estimate::new(above / below, counting_error)
            }
        };

        // In each direction, p v has a relative variance of about 2.
        let relative_error = (3.0 / sample.total().particles()).sqrt();
        let pressures = ratio(&|it| [it.longitudinal, it.transverse], 0.0);
        let pressures = ratio(
            &|it| [it.longitudinal, it.transverse],
            pressures.value * relative_error,
        );
        epoch.pressure_ratio = Some(pressures).filter(|it| (it.value + it.error).is_finite());

        for (id, family) in epoch.families.iter_enumerated() {
            let term = |it: &EpochSums| [it.families[id].final_yield, it.boxes];
            let final_yield = ratio(&term, family.final_yield.sqrt() / boxes);
            epoch.final_yields.push(final_yield);
        }
        epoch
    }

    /// With only what a [`super::Race`] needs, and the work.
    pub fn without_errors<'a>(
        age: Age,
        groups: impl Iterator<Item = &'a EpochSums>,
        temperature: Option<Estimate>,
    ) -> Self {
        let mut total = EpochSums::default();
        groups.for_each(|group| total += group);

        Self {
            age,
            work: total.work / total.boxes,
            temperature,
            families: total.families,
            ..Self::default()
        }
    }

    /// The sums of one family, or of all.
    pub fn family(&self, family: Option<FamilyId>) -> FamilyEpoch {
        let mut sum = FamilyEpoch::default();

        match family {
            Some(id) => sum = self.families.get(id).copied().unwrap_or_default(),
            None => self.families.iter().for_each(|each| sum += *each),
        }
        sum
    }
}
