//! The narrow resonances of `full-2` live as long as their widths say, and are formed as often as they decay.

use hadronbox_engine::cascade::{Gas, Particle, Reaction};
use hadronbox_engine::hadrons::SpeciesId;
use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::Physics;
use rayon::prelude::*;

use crate::observables::{Estimate, FreeGas, Statistics};
use crate::scenario::{Scenario, Simulation};
use crate::validation::report::CheckReport;
use crate::validation::statistics::mean_of_draws;

const TEMPERATURE: f64 = 0.155;
/// From one look at the gas to the next, in fm/c.
const INTERVAL: f64 = 0.5;

/// What one box has seen of one species.
#[derive(Clone, Copy, Default, derive_more::Add, derive_more::Sub, derive_more::Sum)]
struct Seen {
    decays: f64,
    formations: f64,
    /// ∫ dt Σ Γ(m) / (γ ħ): the decays that free widths would bring.
    expected: f64,
    /// ∫ dt N.
    number: f64,
}

impl Seen {
    fn look(&mut self, physics: &Physics, species: SpeciesId, gas: &Gas) {
        let hadrons = &physics.hadrons;

        for particle in gas.particles() {
            if hadrons.states[particle.hadron.state].species == species {
                let mass = particle.hadron.mass;
                let rate = hadrons.species[species].width(mass) * mass / particle.momentum.e;

                self.expected += INTERVAL * rate / HBAR_C;
                self.number += INTERVAL;
            }
        }
    }
}

/// For each of the boxes of this scenario, what it has seen of each of the `species`.
fn watch<const N: usize>(text: &str, species: [SpeciesId; N]) -> Vec<[Seen; N]> {
    let scenario = Scenario::from_toml(text).unwrap();

    let run_box = |index| {
        let mut cascade = Simulation::new(&scenario, index).unwrap().cascade().clone();
        let physics = cascade.rules().physics.clone();
        let mut all = [Seen::default(); N];

        while cascade.gas().time < scenario.until {
            // The look comes in the middle of its interval.
            for is_first_half in [true, false] {
                let mut count = |reaction: &Reaction| {
                    for (seen, species) in all.iter_mut().zip(species) {
                        let is_it = |side: &[_]| matches!(side, [it] if species_of(&physics, it) == species);
                        seen.decays += f64::from(is_it(reaction.incoming));
                        seen.formations += f64::from(is_it(reaction.outgoing));
                    }
                };
                cascade.advance_to(cascade.gas().time + 0.5 * INTERVAL, &mut count);

                for (seen, species) in all.iter_mut().zip(species).filter(|_| is_first_half) {
                    seen.look(&physics, species, cascade.gas());
                }
            }
        }
        all
    };
    (0..scenario.boxes()).into_par_iter().map(run_box).collect()
}

fn species_of(physics: &Physics, particle: &Particle) -> SpeciesId {
    physics.hadrons.states[particle.hadron.state].species
}

const NAMES: [&str; 2] = ["omega", "phi"];

fn narrow_species(physics: &Physics) -> [SpeciesId; 2] {
    NAMES.map(|name| physics.hadrons.species_named(name).unwrap())
}

/// Its error is that of counting.
fn over_free_rate(boxes: &[[Seen; 2]], place: usize) -> Estimate {
    let sum: Seen = boxes.iter().map(|it| it[place]).sum();
    Estimate::new(sum.decays, sum.decays.sqrt()).scaled(1.0 / sum.expected)
}

/// They start at their pole masses, far apart. The model `full` slows both.
fn they_live_as_long_as_in_empty_space(report: &mut CheckReport) {
    let check = |report: &mut CheckReport, model: &str| {
        let text = format!(
            "model = '{model}'\nstart.counts = {{ omega = 1500, phi = 1500 }}\nvolume = 1e7
             energy_density = 3e-4\nuntil = 60\nevents = {}",
            report.effort(4, 60)
        );
        let boxes = watch(&text, narrow_species(super::second_model()));

        for (place, name) in NAMES.into_iter().enumerate() {
            let name = format!("{model}, decays of the lone {name} over Γ/ħ");
            report.is_one_within(&name, over_free_rate(&boxes, place), 0.01, 0.025);
        }
    };

    check(report, "full-2");
    report.notices("the cap of the model full", |trial| check(trial, "full"));
}
quick_and_full!(they_live_as_long_as_in_empty_space);

/// If the search lost the pairs beyond the usual cap, the ω would fall to half of its density.
fn the_gas_forms_as_many_as_decay(report: &mut CheckReport) {
    let (volume, until) = report.effort((3000.0, 120.0), (6000.0, 3000.0));
    let text = format!(
        "model = 'full-2'\ntemperature = {TEMPERATURE}\nvolume = {volume}\nuntil = {until}\nevents = 8"
    );

    let physics = super::second_model();
    let species = narrow_species(physics);
    let boxes = watch(&text, species);
    let free = FreeGas::at(physics, Statistics::Classical, TEMPERATURE, 0.0);

    for (place, (name, quick_error)) in NAMES.into_iter().zip([0.05, 0.25]).enumerate() {
        let of_species: Vec<Seen> = boxes.iter().map(|it| it[place]).collect();
        let sum: Seen = of_species.iter().copied().sum();

        let rate = over_free_rate(&boxes, place);
        report.is_one_within(
            &format!("decays of {name} over Γ/ħ"),
            rate,
            0.03,
            quick_error,
        );

        let error = (1.0 / sum.formations + 1.0 / sum.decays).sqrt();
        let balance = Estimate::new(sum.formations / sum.decays, error);
        report.is_one_within("its formations over its decays", balance, 0.03, quick_error);

        let expected = free.species[species[place]].density * volume * until;
        let ratios: Vec<f64> = of_species.iter().map(|it| it.number / expected).collect();
        let density = mean_of_draws(&ratios);
        report.is_one_within(
            "its density over the free gas's",
            density,
            0.03,
            quick_error,
        );
    }
}
quick_and_full!(the_gas_forms_as_many_as_decay);
