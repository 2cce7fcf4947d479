//! Multi-particle production by the pairs that nobody has measured. Only a collision of nuclei has it.
//!
//! In the additive quark model (Levin and Frankfurt, JETP Lett. 2, 65, 1965) a cross section is in proportion
//! to the valence quarks of each partner. So such a pair takes a *share* of what two nucleons have, with a factor
//! of 2/3 for each meson. The paper's models and `full` share out the whole inelastic cross section.
//!
//! `full-2` shares out only what the excitations leave of it, since its generator is fitted to those events alone:
//!
//! ```text
//! σ(√s) = share · σ_np→many(√s − E_a − E_b)
//! ```
//!
//! A leader keeps its *excitation energy* E, so that cannot go into new mesons. It is the pole mass, less that of
//! the lightest hadron with the same baryon number and strangeness. Energies are in GeV.

use index_vec::IndexVec;

use crate::hadrons::{HadronTable, Species, SpeciesId, StateId};

/// The pair's cross section over that of two nucleons.
pub fn share(hadrons: &HadronTable, pair: [StateId; 2]) -> f64 {
    match hadrons.baryons_in(pair) {
        0 => 4.0 / 9.0,
        1 => 2.0 / 3.0,
        _ => 1.0,
    }
}

/// E of each species.
pub fn excitation_energies(hadrons: &HadronTable) -> IndexVec<SpeciesId, f64> {
    let flavour = |species: &Species| {
        let charges = hadrons.charges_of(species.states[0]);
        (charges.baryon, charges.strangeness)
    };

    let excitation_energy = |own: &Species| {
        let alike = hadrons
            .species
            .iter()
            .filter(|it| flavour(it) == flavour(own));
        let lightest = alike.map(|it| it.pole_mass).fold(own.pole_mass, f64::min);

        own.pole_mass - lightest
    };
    hadrons.species.iter().map(excitation_energy).collect()
}

#[cfg(test)]
mod tests {
    use crate::reactions::kinds::multi_particle::DirectProduction;
    use crate::reactions::{Model, Options};

    /// In mb.
    fn production(model: Model, names: [&str; 2], sqrt_s: f64) -> f64 {
        let physics = model.physics();
        let states = names.map(|name| physics.find_state(name).unwrap());
        let options = Options {
            all_pairs_produce: true,
            ..Options::default()
        };

        let pair = DirectProduction::of(physics, states, options).unwrap();
        pair.cross_section(physics, sqrt_s)
    }

    /// πΛ takes a share, while π⁻p and K⁻p have curves that were fitted to their measured cross sections.
    #[test]
    fn a_share_of_the_nucleons_production_is_what_measured_pairs_have() {
        let is_near = |model, measured, sqrt_s| {
            let counted = production(model, ["pi-", "Lambda"], sqrt_s);
            (counted / production(model, measured, sqrt_s) - 1.0).abs() < 0.35
        };

        for measured in [["pi-", "p"], ["K-", "p"]] {
            for sqrt_s in [3.7, 4.0, 5.0, 8.0, 12.0] {
                assert!(
                    is_near(Model::Full2, measured, sqrt_s),
                    "{measured:?} at {sqrt_s}"
                );
            }
            assert!(!is_near(Model::Full, measured, 4.0));
        }
    }

    #[test]
    fn a_resonance_produces_as_a_nucleon_with_the_same_energy_to_spare() {
        let physics = Model::Full2.physics();
        let mass = |name| {
            physics
                .hadrons
                .at_pole(physics.find_state(name).unwrap())
                .mass
        };

        for pair in [
            ["Delta+", "n"],
            ["N(1520)0", "Delta(1905)++"],
            ["anti-Delta+", "anti-p"],
        ] {
            let kept = mass(pair[0]) + mass(pair[1]) - 2.0 * mass("p");

            for sqrt_s in [2.9, 3.5, 5.0, 17.0] {
                let ours = production(Model::Full2, pair, sqrt_s + kept);
                let of_nucleons = production(Model::Full2, ["n", "p"], sqrt_s);
                assert!((ours - of_nucleons).abs() < 1e-9, "{pair:?} at {sqrt_s}");
            }
        }
    }
}
