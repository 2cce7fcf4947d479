//! What is known of a scenario's model without a run: its hadrons, cross sections and free gas.

use std::collections::BTreeMap;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Physics;

use super::Table;
use crate::charts::Colour;
use crate::formats::cross_sections::{self, Columns};
use crate::nature::lattice;
use crate::observables::{FreeGas, Thermodynamics};
use crate::scenario::{Scenario, thermal_point};

/// One charge state of the hadron table.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct HadronView {
    /// Such as `p`, `pi+` or `Delta++`.
    pub name: &'static str,
    /// The Particle Data Group's code.
    pub pdg: i32,
    /// The name of its isospin multiplet, such as `Delta`.
    pub species: String,
    /// The key of the family in which it is counted.
    pub family: String,
    /// The pole mass, in GeV.
    pub mass: f64,
    /// The total width at that mass, in GeV.
    pub width: f64,
    /// 2J + 1.
    pub spin_states: u32,
    /// The electric charge.
    pub charge: i32,
    /// B.
    pub baryon_number: i32,
    /// S.
    pub strangeness: i32,
}

/// Hadrons that are counted and drawn together.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FamilyView {
    /// As in the results, such as `pi`.
    pub key: String,
    /// As shown, such as `π`.
    pub symbol: String,
    /// Red, green and blue, as the window has them on a light background.
    pub colour: [u8; 3],
}

/// The Boltzmann gas of a model's hadrons, with no interactions.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FreeGasView {
    /// Of all hadrons together.
    pub total: Thermodynamics,
    /// The net baryon density, in fm⁻³.
    pub baryon_density: f64,
    /// By the name of the isospin multiplet.
    pub species: BTreeMap<String, Thermodynamics>,
}

/// These depend on the model and its hadron table alone.
///
/// ```
/// let scenario = hadronbox::Scenario::default();
///
/// let hadrons = scenario.hadron_table()?;
/// let delta = hadrons.iter().find(|hadron| hadron.name == "Delta++").unwrap();
///
/// let table = scenario.cross_sections(["pi+", "p"], &[delta.mass])?;
/// assert!(table.column("total_mb").unwrap()[0] > 180.0);
///
/// let gas = scenario.free_gas(0.15, 0.0)?.total;
/// assert!((gas.pressure / (gas.density * 0.15) - 1.0).abs() < 1e-6);
/// # Ok::<(), hadronbox::Error>(())
/// ```
impl Scenario {
    /// Every charge state that its model has.
    pub fn hadron_table(&self) -> Result<Vec<HadronView>> {
        let physics = self.physics()?;
        let mut views = Vec::new();

        for state in &physics.hadrons.states {
            let species = &physics.hadrons.species[state.species];
            if !physics.has_species(state.species) {
                continue;
            }

            views.push(HadronView {
                name: state.name,
                pdg: state.pdg,
                species: species.name.clone(),
                family: physics.families()[state.family].key.clone(),
                mass: species.pole_mass,
                width: species.pole_width,
                spin_states: species.degeneracy as u32,
                charge: state.charges.electric,
                baryon_number: state.charges.baryon,
                strangeness: state.charges.strangeness,
            });
        }
        Ok(views)
    }

    /// The keys of its model's channels, such as `r-npi:Delta`.
    /// [`crate::library::ReactionView::channel`] is a place in this list.
    pub fn channels(&self) -> Result<Vec<String>> {
        let physics = self.physics()?;
        Ok(physics
            .channels
            .iter()
            .map(|channel| channel.key.clone())
            .collect())
    }

    /// The columns of `hadronbox xsec`, in mb, for a `pair` of names or PDG codes at each √s in GeV.
    pub fn cross_sections(&self, pair: [&str; 2], sqrt_s: &[f64]) -> Result<Table> {
        self.cross_section_table(pair, sqrt_s, Columns::Reactions)
    }

    /// A pair's cross sections in mb, by the stable particles that are left after all decays, as
    /// with `--final-states`.
    pub fn final_states(&self, pair: [&str; 2], sqrt_s: &[f64]) -> Result<Table> {
        self.cross_section_table(pair, sqrt_s, Columns::FinalStates)
    }

    /// The free gas at this T and μ_B in GeV, with no net strangeness. It is the one that
    /// [`Self::set_thermal_point`] takes its densities from.
    pub fn free_gas(&self, temperature: f64, baryon_potential: f64) -> Result<FreeGasView> {
        thermal_point::check(temperature, baryon_potential)
            .map_err(|fault| Error::Input(fault.message))?;

        let physics = self.physics()?;
        let gas = FreeGas::without_net_strangeness(&physics, temperature, baryon_potential);

        let species = physics.hadrons.species.iter_enumerated();
        let in_model = species.filter(|(id, _)| physics.has_species(*id));

        Ok(FreeGasView {
            total: gas.total(),
            baryon_density: gas.baryon_density(),
            species: in_model
                .map(|(id, species)| (species.name.clone(), gas.species[id]))
                .collect(),
        })
    }

    fn cross_section_table(
        &self,
        pair: [&str; 2],
        sqrt_s: &[f64],
        columns: Columns,
    ) -> Result<Table> {
        let physics = self.physics()?;
        let pair = cross_sections::pair_named(&physics, pair)?;
        for energy in sqrt_s {
            cross_sections::checked_energy(*energy).map_err(Error::Input)?;
        }

        let (names, rows) = cross_sections::table(&physics, pair, sqrt_s, columns);
        let mut table = Table::with_names(&names);
        for row in rows {
            table.add_row(names.iter().cloned().zip(row));
        }
        Ok(table)
    }
}

pub(super) fn families_of(physics: &Physics) -> Vec<FamilyView> {
    let families = physics.families().ids().map(|id| &physics.families()[id]);

    let views = families.map(|family| FamilyView {
        key: family.key.clone(),
        symbol: family.symbol.clone(),
        colour: Colour::from(family).rgb(false),
    });
    views.collect()
}

/// The equation of state of lattice QCD at μ_B = 0, from 130 to 170 MeV (HotQCD: Bazavov et al., 2014).
///
/// The columns are `temperature_GeV`, `pressure_over_T4`, `energy_density_over_T4` and
/// `entropy_density_over_T3`, with ħ = c = 1. Each of the last three has another that ends in `_error`.
pub fn lattice_qcd() -> Table {
    const NAMES: [&str; 3] = [
        "pressure_over_T4",
        "energy_density_over_T4",
        "entropy_density_over_T3",
    ];
    let mut table = Table::default();

    for (temperature, values) in lattice::points() {
        let mut cells = vec![("temperature_GeV".into(), temperature)];
        for (name, estimate) in NAMES.into_iter().zip(values) {
            cells.extend([
                (name.into(), estimate.value),
                (format!("{name}_error"), estimate.error),
            ]);
        }
        table.add_row(cells);
    }
    table
}
