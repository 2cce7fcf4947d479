//! Fills a box at time zero, and says beforehand how much it will hold.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use hadronbox_engine::cascade::start::{Momenta, fill, nucleons};
use hadronbox_engine::cascade::{Gas, Particle};
use hadronbox_engine::hadrons::{Charges, Hadron, SpeciesId, StateId};
use hadronbox_engine::kinematics::{DVec3, Random};
use hadronbox_engine::reactions::Physics;

use super::quantum_start::fill_fermi_balls;
use super::{ListedParticle, Scenario, Start};
use crate::observables::{FamilySums, inverse_slope};

/// Particles that have no kinetic energy to share are drawn at this temperature, in GeV.
const NEARLY_AT_REST: f64 = 1e-6;

/// A species of which a box has fewer than this on average is in no box of any run.
const NEVER_DRAWN: f64 = 1e-9;

/// A start from pions has one for so much energy, in GeV. The gas in equilibrium has about as many
/// hadrons.
const ENERGY_PER_PION: f64 = 1.0;

/// What a start puts into one box. A thermal start counts as its net baryons, all nucleons.
#[derive(Clone, Copy, Debug)]
pub struct Content {
    pub particles: f64,
    /// The net baryon number.
    pub baryons: f64,
    /// The sum of the masses, in GeV.
    pub rest_energy: f64,
    /// The total energy, in GeV.
    pub energy: f64,
}

/// So many equal particles.
#[derive(Clone, Copy)]
struct Batch {
    hadron: Hadron,
    count: u32,
}

impl Scenario {
    /// What each box starts with, or why the start is impossible. It draws no particle.
    pub(crate) fn content(&self, physics: &Physics) -> Result<Content, String> {
        let hadrons = &physics.hadrons;
        let batches = self.batches(physics)?;

        let mut content = Content {
            particles: 0.0,
            baryons: 0.0,
            rest_energy: 0.0,
            energy: 0.0,
        };
        for Batch { hadron, count } in &batches {
            let state = &hadrons.states[hadron.state];
            if !physics.has_species(state.species) {
                let model = physics.title();
                return Err(format!(
                    "{model} has no {}; use the model urasima-b",
                    state.name
                ));
            }

            let count = f64::from(*count);
            content.particles += count;
            content.baryons += count * f64::from(state.charges.baryon);
            content.rest_energy += count * hadron.mass;
        }

        content.energy = match &self.start {
            Start::Particles(list) => listed_energy(list, &batches),
            Start::Nuclei(nuclei) => content.rest_energy * nuclei.frame_rapidity(physics).cosh(),
            _ => self.energy_density * self.volume,
        };
        Ok(content)
    }

    /// The species that a box can hold at time zero.
    pub(super) fn starting_species(&self, physics: &Physics) -> BTreeSet<SpeciesId> {
        if let Some(free) = self.starting_free_gas(physics) {
            return free
                .species
                .indices()
                .filter(|id| free.species[*id].density * self.volume > NEVER_DRAWN)
                .collect();
        }

        let fixed = self.fixed_particles(physics);
        fixed
            .map(|(hadron, _)| physics.hadrons.states[hadron.state].species)
            .collect()
    }

    /// Those that the start fixes, each with how many there are of it.
    pub(super) fn fixed_particles(
        &self,
        physics: &Physics,
    ) -> impl Iterator<Item = (Hadron, u32)> + use<> {
        let batches = self.batches(physics).unwrap_or_default().into_iter();
        batches
            .filter(|it| it.count > 0)
            .map(|it| (it.hadron, it.count))
    }

    /// The impact parameter of collision `index`, in fm. None unless nuclei collide.
    #[doc(hidden)]
    pub fn impact_parameter(&self, index: u32) -> Option<f64> {
        Some(
            self.nuclei()?
                .draw_impact_parameter(&mut self.random(index)),
        )
    }

    /// The nucleons that take part in collision `index`, by Glauber's model. None unless nuclei collide.
    #[doc(hidden)]
    pub fn participants(&self, physics: &Arc<Physics>, index: u32) -> Option<u32> {
        let nuclei = self.nuclei()?;
        let mut gas = Gas::empty(physics, self.space(), self.random(index));
        nuclei.place(&mut gas, physics);

        Some(nuclei.participants(&gas, nuclei.inelastic_cross_section(physics)))
    }

    /// The random numbers of box `index`, from their start.
    fn random(&self, index: u32) -> Random {
        Random::new(self.seed, index.into())
    }

    /// Box `index` at time zero.
    pub(super) fn first_gas(&self, physics: &Physics, index: u32) -> Result<Gas, String> {
        let mut gas = Gas::empty(physics, self.space(), self.random(index));

        let is_filled = match (self.sound_wave, self.shock_tube) {
            (Some(amplitude), _) => self.fill_sound_wave(&mut gas, physics, amplitude)?,
            (_, Some(tube)) => self.fill_shock_tube(&mut gas, physics, tube)?,
            _ => self.fill_at_rest(&mut gas, physics)?,
        };

        if !is_filled {
            let message = "this box holds fewer than two particles, which cannot share its energy, \
                           or too few to have its charges. Raise the volume, or else the energy density \
                           or the temperature.";
            return Err(message.into());
        }
        Ok(gas)
    }

    /// The particles of its start, drawn with the random numbers of `gas` and spread over it. None if they
    /// cannot have its energy.
    pub(super) fn draw_particles(
        &self,
        gas: &mut Gas,
        physics: &Physics,
    ) -> Result<Option<Vec<Particle>>, String> {
        let mut drawn = Gas::empty(physics, gas.space, gas.random.clone());
        let is_filled = self.fill_at_rest(&mut drawn, physics)?;

        gas.random = drawn.random.clone();
        Ok(is_filled.then(|| drawn.particles().copied().collect()))
    }

    /// False if the particles cannot have the energy.
    fn fill_at_rest(&self, gas: &mut Gas, physics: &Physics) -> Result<bool, String> {
        let hadrons = &physics.hadrons;
        let Content {
            baryons, energy, ..
        } = self.content(physics)?;

        Ok(match &self.start {
            Start::Nucleons => {
                let members = self.nucleons(physics, baryons as usize);
                if self.statistics.is_quantum() {
                    fill_fermi_balls(gas, physics, &members, energy)
                } else {
                    fill(gas, physics, &members, Momenta::Ball, energy)
                }
            }
            Start::Thermal => self.fill_from_free_gas(gas, physics, baryons as usize),
            Start::HotAndCold => self.fill_hot_and_cold(gas, physics, baryons as usize),
            Start::BaryonsLeft => self.fill_baryons_left(gas, physics, baryons as usize),
            Start::Pions => {
                let members = one_by_one(&self.batches(physics)?);
                fill(gas, physics, &members, Momenta::Ball, energy)
            }
            Start::Counts(counts) => {
                let members = one_by_one(&counted(physics, counts)?);
                self.fill_with_heat(gas, physics, &members, energy)
            }
            Start::Particles(list) => {
                for listed in list {
                    let ListedParticle(_, _, position, momentum) = *listed;
                    gas.add(
                        physics,
                        Particle::new(listed.hadron(hadrons)?, momentum, position, 0.0),
                    );
                }
                true
            }
            Start::Nuclei(nuclei) => {
                nuclei.place(gas, physics);
                true
            }
        })
    }

    /// The net charge that goes with so many net `baryons`.
    pub(super) fn charge_of(&self, baryons: usize) -> usize {
        self.charge_fraction.map_or(baryons / 2, |fraction| {
            (fraction * baryons as f64).round() as usize
        })
    }

    /// So many, with that charge.
    pub(super) fn nucleons(&self, physics: &Physics, count: usize) -> Vec<Hadron> {
        if self.charge_fraction.is_none() {
            return nucleons(&physics.hadrons, count);
        }

        let neutron_and_proton = nucleons(&physics.hadrons, 2);
        let protons = self.charge_of(count);
        (0..count)
            .map(|place| neutron_and_proton[usize::from(place < protons)])
            .collect()
    }

    /// The particles that the start fixes. Protons and neutrons weigh the same, so either serves
    /// for both.
    fn batches(&self, physics: &Physics) -> Result<Vec<Batch>, String> {
        let hadrons = &physics.hadrons;
        let nucleon = hadrons.at_pole(hadrons.species[hadrons.nucleon].states[0]);

        match &self.start {
            Start::Nucleons | Start::Thermal | Start::HotAndCold | Start::BaryonsLeft => {
                let count = (self.baryon_density * self.volume).round() as u32;
                Ok(vec![Batch {
                    hadron: nucleon,
                    count,
                }])
            }
            Start::Pions => {
                if (self.baryon_density * self.volume).round() != 0.0 {
                    return Err(self.refusal_of_pions(physics));
                }

                // As many of each charge.
                let each = (self.energy_density * self.volume / (3.0 * ENERGY_PER_PION)).ceil();
                let batch = |state: &StateId| Batch {
                    hadron: hadrons.at_pole(*state),
                    count: each.max(1.0) as u32,
                };
                Ok(hadrons.species[hadrons.pion]
                    .states
                    .iter()
                    .map(batch)
                    .collect())
            }
            Start::Counts(counts) => counted(physics, counts),
            Start::Particles(list) => {
                let hadrons = list.iter().map(|listed| listed.hadron(hadrons));
                hadrons
                    .map(|hadron| {
                        Ok(Batch {
                            hadron: hadron?,
                            count: 1,
                        })
                    })
                    .collect()
            }
            Start::Nuclei(nuclei) => {
                nuclei.check()?;
                Ok(vec![Batch {
                    hadron: nucleon,
                    count: nuclei.nucleons(),
                }])
            }
        }
    }

    /// Why a box with baryons cannot start from pions. The fix depends on what has set its density.
    fn refusal_of_pions(&self, physics: &Physics) -> String {
        let fix = if self.temperature.0.is_none() || self.keeps_baryon_density.0 {
            "Set `baryon_density` (--baryon-density) to 0."
        } else if physics.hadrons.has_antiparticles() {
            "Set `baryon_potential` (--baryon-potential) to 0."
        } else {
            "Without antibaryons, every temperature gives some. Set `model` (--model) to full, \
             or `baryon_density` (--baryon-density) to 0."
        };

        format!(
            "pions carry no baryon number, but the baryon density is {:.4} fm⁻³. {fix}",
            self.baryon_density
        )
    }
}

fn one_by_one(batches: &[Batch]) -> Vec<Hadron> {
    let members = |batch: &Batch| std::iter::repeat_n(batch.hadron, batch.count as usize);
    batches.iter().flat_map(members).collect()
}

/// In the table's order, so that the spelling of the names changes nothing.
fn counted(physics: &Physics, counts: &BTreeMap<String, u32>) -> Result<Vec<Batch>, String> {
    let mut batches = Vec::new();
    for (name, &count) in counts {
        batches.push(Batch {
            hadron: physics.hadrons.at_pole(physics.find_state(name)?),
            count,
        });
    }

    batches.sort_by_key(|batch| batch.hadron.state);
    Ok(batches)
}

/// Σ √(m² + p²) in GeV, with the masses that the `batches` give to the listed particles.
fn listed_energy(list: &[ListedParticle], batches: &[Batch]) -> f64 {
    let mut energy = 0.0;
    for (ListedParticle(.., momentum), batch) in list.iter().zip(batches) {
        energy += batch.hadron.mass.hypot(momentum.length());
    }
    energy
}

/// Adds the `members` with Boltzmann's momenta, at the temperature at which they have `energy` on
/// average. The momenta are then shifted and scaled to meet it exactly. False if they cannot.
pub(super) fn fill_thermally(
    gas: &mut Gas,
    physics: &Physics,
    members: &[Hadron],
    energy: f64,
) -> bool {
    // The fit of a slope solves this very problem: it finds T from the masses and Σ K.
    let mut sums = FamilySums::default();
    for hadron in members {
        sums.count_in(
            &Particle::new(*hadron, DVec3::ZERO, DVec3::ZERO, 0.0),
            Charges::default(),
        );
    }
    sums.kinetic_energy = energy - sums.mass;

    let temperature = inverse_slope(&sums).map_or(NEARLY_AT_REST, |slope| slope.inverse);
    fill(gas, physics, members, Momenta::Thermal(temperature), energy)
}
