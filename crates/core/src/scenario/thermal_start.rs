//! A start close to equilibrium, made from the free gas.
//!
//! 1. Each species of meson or antibaryon gets its mean number, rounded up or down at random. So
//!    these numbers fluctuate far less than in equilibrium.
//! 2. Baryons are drawn by their densities, until the net baryon number B is the box's.
//! 3. Particles change their species at random, until the net strangeness is zero.
//! 4. Each particle gets a random charge state and a thermal mass.
//! 5. Particles change their charge state at random, until the net charge is the box's.
//! 6. The momenta are thermal, and are shifted and scaled to the box's energy.
//!
//! Seeded runs depend on the order of these draws. Step 3 favours light species, which matters in a box of
//! few particles. There `small_start.rs` takes the place of steps 1 to 5.

use std::sync::{Arc, Mutex, PoisonError};

use hadronbox_engine::cascade::Gas;
use hadronbox_engine::hadrons::{Charges, Hadron, HadronTable, Species, StateId};
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::reactions::{Model, Physics};

use super::small_start::SmallBox;
use super::{Hadrons, Scenario};
use crate::observables::{FreeGas, Statistics, thermal_mass};

/// In a small box, a draw may weigh more than the energy allows. It is given up after this many.
const DRAWS: usize = 100;
/// A net charge is given up after this many tries for each particle. If even one particle can
/// mend it, that is enough to find the particle many times over.
const TRIES_PER_PARTICLE: usize = 200;

/// So many free gases are kept, since all boxes of a run start from the same one or two.
const KEPT: usize = 4;

/// All that decides the free gas of a start: the model, the statistics, and ε, n_B and n_Q.
type Matter = (Model, Option<Hadrons>, Statistics, f64, f64, Option<f64>);

impl Scenario {
    /// The gas that a thermal start draws from. None for another start, or if there is no such gas.
    pub(super) fn starting_free_gas(&self, physics: &Physics) -> Option<Arc<FreeGas>> {
        static RECENT: Mutex<Vec<(Matter, Arc<FreeGas>)>> = Mutex::new(Vec::new());

        if !self.start.is_from_free_gas() {
            return None;
        }

        let baryons = self.content(physics).ok()?.baryons;
        let baryon = baryons / self.volume;
        let electric = self
            .charge_fraction
            .map(|_| self.charge_of(baryons as usize) as f64 / self.volume);
        let matter = (
            self.model,
            self.hadrons.clone(),
            self.statistics,
            self.energy_density,
            baryon,
            electric,
        );

        let mut recent = RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, gas)) = recent.iter().find(|(known, _)| *known == matter) {
            return Some(gas.clone());
        }

        let gas = Arc::new(match electric {
            None => FreeGas::matching(physics, self.statistics, self.energy_density, baryon),
            Some(electric) => {
                let charges = Charges {
                    baryon,
                    electric,
                    strangeness: 0.0,
                };
                FreeGas::with_charges(physics, self.statistics, self.energy_density, charges)
            }
        }?);
        recent.insert(0, (matter, gas.clone()));
        recent.truncate(KEPT);
        Some(gas)
    }

    /// Whether `mended_start` decides how the box is filled.
    pub(crate) fn is_small_thermal_box(&self, physics: &Physics) -> bool {
        self.starting_free_gas(physics)
            .is_some_and(|free| SmallBox::is_needed(physics, &free, self.volume))
    }

    /// Fills an empty `gas` that is to have so many net `baryons`. False if no draw fits into it.
    pub(super) fn fill_from_free_gas(
        &self,
        gas: &mut Gas,
        physics: &Physics,
        baryons: usize,
    ) -> bool {
        let hadrons = &physics.hadrons;
        let energy = self.energy_density * self.volume;

        // The warning below tells the user of this.
        let Some(free) = self.starting_free_gas(physics) else {
            return self.fill_with_heat(gas, physics, &self.nucleons(physics, baryons), energy);
        };

        let charges = Charges {
            baryon: baryons as i32,
            electric: self.charge_of(baryons) as i32,
            strangeness: 0,
        };
        let small = SmallBox::new(physics, &free, self.volume, energy, charges)
            .filter(|_| !self.mended_start);
        if let Some(members) = small.and_then(|small| small.draw(&mut gas.random)) {
            return self.fill_with_heat(gas, physics, &members, energy);
        }

        let source = Source {
            hadrons,
            free: &free,
            volume: self.volume,
            baryons,
            charge: charges.electric,
            is_symmetric: self.charge_fraction.is_none(),
        };
        for _ in 0..DRAWS {
            let members = source.draw(&mut gas.random);
            if members.is_some_and(|members| self.fill_with_heat(gas, physics, &members, energy)) {
                return true;
            }
        }
        false
    }

    /// Says so if a thermal start has no free gas to draw from.
    pub(super) fn thermal_start_warning(&self, physics: &Physics) -> Option<String> {
        if self.mended_start && self.is_small_thermal_box(physics) {
            let warning = "With `mended_start`, so small a box starts too hot, and needs some time to settle. \
                   Remove the key for a start in equilibrium.";
            return Some(warning.into());
        }
        if !self.start.is_from_free_gas() || self.starting_free_gas(physics).is_some() {
            return None;
        }

        Some(format!(
            "The thermal start holds nucleons alone, with thermal momenta, because the free gas \
             of {} GeV/fm³ is too cold to compute. Raise `energy_density` for a start with other \
             species.",
            self.energy_density
        ))
    }
}

/// What the particles of one box are drawn from.
struct Source<'a> {
    hadrons: &'a HadronTable,
    free: &'a FreeGas,
    /// In fm³.
    volume: f64,
    /// The net baryon number.
    baryons: usize,
    /// The net electric charge.
    charge: i32,
    /// Whether all members of a multiplet are equally common.
    is_symmetric: bool,
}

impl<'a> Source<'a> {
    /// Steps 1 to 5. None if these particles cannot be given the box's charges.
    fn draw(&self, random: &mut Random) -> Option<Vec<Hadron>> {
        let mut species = self.draw_species(random);

        let strangeness =
            |species: &&Species| self.hadrons.charges_of(species.states[0]).strangeness;
        let other_species = |old: &&Species, random: &mut Random| {
            let alike = || self.densities(old.baryon_number);
            random.pick(alike().map(|(_, density)| density).sum(), alike())
        };
        mend(&mut species, 0, strangeness, other_species, random)?;

        let mut members = Vec::new();
        for species in species {
            let state = self.any_state(species, random);
            members.push(Hadron {
                state,
                mass: thermal_mass(species, self.free.temperature, random),
            });
        }

        let charge = |hadron: &Hadron| self.hadrons.charges_of(hadron.state).electric;
        let other_state = |old: &Hadron, random: &mut Random| {
            Some(Hadron {
                state: self.any_state(self.hadrons.species_of(old.state), random),
                ..*old
            })
        };
        mend(&mut members, self.charge, charge, other_state, random)?;

        Some(members)
    }

    /// Steps 1 and 2.
    fn draw_species(&self, random: &mut Random) -> Vec<&'a Species> {
        let mut chosen = self.mean_numbers(-1, random);

        // Each antibaryon brings one more baryon, in the box as in the free gas.
        let baryons = self.baryons + chosen.len();
        let antibaryon_density: f64 = self.densities(-1).map(|(_, density)| density).sum();
        let density = self.baryons as f64 / self.volume + antibaryon_density;

        for _ in 0..baryons {
            chosen.extend(random.pick(density, self.densities(1)));
        }

        chosen.extend(self.mean_numbers(0, random));
        chosen
    }

    /// Each species with this baryon number, as often as the free gas has it on average.
    fn mean_numbers(&self, baryon_number: i32, random: &mut Random) -> Vec<&'a Species> {
        let mut chosen = Vec::new();

        for (species, density) in self.densities(baryon_number) {
            // Adding a uniform number before rounding down keeps the mean.
            let count = (density * self.volume + random.uniform()) as usize;
            chosen.extend(std::iter::repeat_n(species, count));
        }
        chosen
    }

    /// The species with this baryon number, each with its density in fm⁻³.
    fn densities(&self, baryon_number: i32) -> impl Iterator<Item = (&'a Species, f64)> + use<'a> {
        let densities = self.free.species.iter().map(|part| part.density);
        let all = self.hadrons.species.iter().zip(densities);

        all.filter(move |(species, _)| species.baryon_number == baryon_number)
    }

    fn any_state(&self, species: &Species, random: &mut Random) -> StateId {
        if self.is_symmetric {
            return species.states[random.index(species.states.len())];
        }

        let shares = species
            .states
            .iter()
            .map(|it| (*it, self.free.share_of(self.hadrons, *it)));
        random.pick(1.0, shares).unwrap_or(species.states[0])
    }
}

/// Redraws random `members` until their `charge` sums to `wanted`, and keeps only the changes that
/// bring it closer. None if it does not get there.
fn mend<T>(
    members: &mut [T],
    wanted: i32,
    charge: impl Fn(&T) -> i32,
    redraw: impl Fn(&T, &mut Random) -> Option<T>,
    random: &mut Random,
) -> Option<()> {
    let mut excess = members.iter().map(&charge).sum::<i32>() - wanted;

    for _ in 0..TRIES_PER_PARTICLE * members.len() {
        if excess == 0 {
            break;
        }

        let member = &mut members[random.index(members.len())];
        let candidate = redraw(member, random)?;

        let new_excess = excess + charge(&candidate) - charge(member);
        if new_excess.abs() < excess.abs() {
            excess = new_excess;
            *member = candidate;
        }
    }

    (excess == 0).then_some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::run;
    use crate::scenario::test_tables::{ANTINUCLEON, KAONS, LAMBDA, scenario_with};

    #[test]
    fn any_table_gets_the_charges_of_symmetric_matter() {
        let tables: [&[&str]; 5] = [
            &[],
            &[LAMBDA],
            &[KAONS],
            &[ANTINUCLEON],
            &[KAONS, LAMBDA, ANTINUCLEON],
        ];

        for table in tables {
            for (volume, baryon) in [(1000, 157), (1000, 0), (20, 3)] {
                let density = f64::from(baryon) / f64::from(volume);
                let keys =
                    format!("start = 'thermal'\nvolume = {volume}\nbaryon_density = {density}");
                let scenario = scenario_with(table, &keys);
                let physics = scenario.physics().unwrap();

                for index in 0..5 {
                    let totals = scenario
                        .first_gas(&physics, index)
                        .unwrap()
                        .totals(&physics);
                    let wanted = Charges {
                        baryon,
                        electric: baryon / 2,
                        strangeness: 0,
                    };

                    assert_eq!(totals.charges, wanted, "{table:?}, {keys}");
                    assert!((totals.momentum.e / f64::from(volume) - 0.833).abs() < 1e-12);
                }
            }
        }
    }

    #[test]
    fn strange_hadrons_and_antibaryons_start_with_their_densities_and_one_temperature() {
        let keys = "start = 'thermal'\nvolume = 8000\nbaryon_density = 0.05\nevents = 8\nuntil = 0";
        let summary = run(&scenario_with(&[KAONS, LAMBDA, ANTINUCLEON], keys)).unwrap();
        let free = summary.free_gas.unwrap();

        for family in ["N", "pi", "kaons", "hyperons", "antibaryons"] {
            let expected = free.densities[family] * 8.0 * 8000.0;
            let found = summary.densities[family].value * 8.0 * 8000.0;

            assert!(expected > 400.0, "{family}");
            assert!((found - expected).abs() < 4.0 * expected.sqrt(), "{family}");
        }

        let temperature = summary.temperature.unwrap();
        assert!((temperature.value - free.temperature).abs() < 4.0 * temperature.error);
    }

    #[test]
    fn a_charge_that_cannot_be_met_is_given_up() {
        let mut odd = [1, 3, 5];
        let keep_parity = |old: &i32, _: &mut Random| Some(old - 2);

        assert_eq!(
            mend(
                &mut odd,
                0,
                |each| *each,
                keep_parity,
                &mut Random::new(1, 0)
            ),
            None
        );
    }

    #[test]
    fn a_box_too_empty_for_two_mesons_is_refused() {
        let text = "start = 'thermal'\nbaryon_density = 0\nvolume = 8\nenergy_density = 0.01";
        let error = run(&Scenario::from_toml(text).unwrap()).unwrap_err();

        assert!(error.to_string().contains("Raise the volume"));
    }
}
