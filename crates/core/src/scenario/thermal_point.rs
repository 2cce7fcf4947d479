//! A box that is set by T, with μ_B or n_B: its densities are those of the model's free gas there.
//!
//! These keys only choose the densities. The cascade never sees them, and the box finds its own
//! temperature. `request.rs` says so if it finds another.

use std::ops::RangeInclusive;

use hadronbox_engine::error::Error;
use hadronbox_engine::input::Fault;
use hadronbox_engine::reactions::{Model, Physics};
use serde::Deserialize;

use super::{Scenario, Start, limits};
use crate::observables::FreeGas;

/// Whole baryons may move the temperature by this share before the energy makes up for them.
const ALLOWED_SHIFT: f64 = 0.03;
/// Nucleons that are thinner than this, in fm⁻³, and that each have more than the energy below, in GeV,
/// do not share it out within a run of the usual length.
const THIN: f64 = 0.04;
const FAST: f64 = 3.0;

/// In GeV.
pub const TEMPERATURE: RangeInclusive<f64> = 0.02..=0.5;
/// A quantum gas may be as cold as this, in GeV.
const COLDEST_QUANTUM_GAS: f64 = 0.001;

/// In GeV.
pub const BARYON_POTENTIAL: RangeInclusive<f64> = 0.0..=1.2;

/// A place in the phase diagram, in GeV.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub struct ThermalPoint {
    pub temperature: f64,
    pub baryon_potential: f64,
}

/// What has set the densities of a scenario that we have written, in GeV. Without a potential, the
/// baryon density was given.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SetBy {
    pub temperature: f64,
    pub baryon_potential: Option<f64>,
}

/// A key that has been turned into others, and is kept so that a flag can change one of two. It is
/// no part of what makes two scenarios the same.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(transparent)]
pub struct Consumed<T = Option<f64>>(pub T);

/// Equal scenarios print alike.
impl<T> std::fmt::Debug for Consumed<T> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("_")
    }
}

impl<T> PartialEq for Consumed<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Scenario {
    /// The full model's gas at a `point`, in a box that holds about this `energy`, in GeV.
    #[doc(hidden)]
    pub fn thermal(point: ThermalPoint, energy: f64) -> hadronbox_engine::error::Result<Self> {
        Self::thermal_with(Model::Full, point, energy)
    }

    /// The same with this `model` of the whole gas.
    #[doc(hidden)]
    pub fn thermal_with(
        model: Model,
        point: ThermalPoint,
        energy: f64,
    ) -> hadronbox_engine::error::Result<Self> {
        let mut scenario = Self {
            title: format!(
                "The whole hadron gas at T = {:.0} MeV and μ_B = {:.0} MeV",
                1e3 * point.temperature,
                1e3 * point.baryon_potential
            ),
            model,
            start: Start::Thermal,
            temperature: Consumed(Some(point.temperature)),
            baryon_potential: Consumed(Some(point.baryon_potential)),
            ..Self::default()
        };
        let apply = |scenario: &mut Self| {
            scenario
                .apply_thermal_point(true)
                .map_err(|fault| Error::Input(fault.message))
        };
        apply(&mut scenario)?;

        // Whole tens read better, and a cold gas would ask for any volume.
        let volume = 10.0 * (0.1 * energy / scenario.energy_density).ceil();
        scenario.volume = volume.min(*limits::VOLUME.end());
        apply(&mut scenario)?;
        Ok(scenario)
    }

    /// Sets the densities from `temperature`, if one is given. Unless the start `is_chosen`, a box whose
    /// nucleons could not reach that temperature starts thermally.
    #[doc(hidden)]
    pub fn apply_thermal_point(&mut self, is_chosen: bool) -> Result<(), Fault> {
        let Some(temperature) = self.temperature.0 else {
            let message = "a baryon chemical potential needs a temperature. Give `temperature` \
                           (--temperature) too, in GeV.";
            return self
                .baryon_potential
                .0
                .map_or(Ok(()), |_| Err(Fault::new("baryon_potential", message)));
        };

        let physics = self.checked_physics()?;
        [self.energy_density, self.baryon_density] = self.densities_at(&physics, temperature)?;
        self.make_up_for_rounding(&physics, temperature);

        let baryons = (self.baryon_density * self.volume).round();
        let is_too_thin =
            self.baryon_density < THIN && self.energy_density > FAST * self.baryon_density;

        let is_free = !is_chosen && !self.is_start_chosen.0 && self.start == Start::Nucleons;
        if is_free && (baryons < 2.0 || is_too_thin) {
            self.start = Start::Thermal;
        }
        Ok(())
    }

    /// ε in GeV/fm³ and n_B in fm⁻³, of the free gas that is asked for.
    fn densities_at(&self, physics: &Physics, temperature: f64) -> Result<[f64; 2], Fault> {
        let potential = self.baryon_potential.0.unwrap_or(0.0);
        let coldest = if self.statistics.is_quantum() {
            COLDEST_QUANTUM_GAS
        } else {
            *TEMPERATURE.start()
        };
        check_from(coldest, temperature, potential)?;
        limits::check_matter(self)?;

        let (gas, given) = if self.keeps_baryon_density.0 {
            let density = self.baryon_density;
            let gas = FreeGas::of_matter(
                physics,
                self.statistics,
                temperature,
                density,
                self.charge_fraction,
            );
            (gas, format!("n_B = {density} fm⁻³"))
        } else {
            let gas = FreeGas::at_potential(
                physics,
                self.statistics,
                temperature,
                potential,
                self.charge_fraction,
            );
            (gas, format!("μ_B = {potential} GeV"))
        };
        let Some(gas) = gas else {
            let message = format!(
                "no free gas of {} has T = {temperature} GeV, {given} and that charge. Bring \
                 `charge_fraction` (--charge-fraction) closer to 0.5.",
                physics.title()
            );
            return Err(Fault::new("temperature", message));
        };

        // At μ_B = 0 the baryons and antibaryons cancel, but for rounding.
        let baryon_density = match gas.baryon_density() {
            _ if self.keeps_baryon_density.0 => self.baryon_density,
            ..=1e-12 => 0.0,
            density => density,
        };
        let energy_density = gas.total().energy_density;

        if !limits::ENERGY_DENSITY.contains(&energy_density)
            || !limits::BARYON_DENSITY.contains(&baryon_density)
        {
            let message = format!(
                "the free gas at T = {temperature} GeV and {given} has {energy_density:.1} GeV/fm³ \
                 and {baryon_density:.1} baryons per fm³; allowed are up to {} and {}. Lower the \
                 temperature or the potential.",
                limits::ENERGY_DENSITY.end(),
                limits::BARYON_DENSITY.end()
            );
            return Err(Fault::new("temperature", message));
        }
        Ok([energy_density, baryon_density])
    }

    /// A box holds whole baryons, and in a cold gas the mass of half a one outweighs all the heat. The
    /// energy then becomes that of the baryons that the box really has.
    fn make_up_for_rounding(&mut self, physics: &Physics, temperature: f64) {
        // Most of the kinetic energy of a Fermi sea is no heat, so there even a small share counts.
        if self.statistics.is_classical()
            && self.heat_lost_to_rounding(physics).abs() <= ALLOWED_SHIFT
        {
            return;
        }

        let rounded = (self.baryon_density * self.volume).round() / self.volume;
        let unmended = FreeGas::matching(physics, self.statistics, self.energy_density, rounded);
        if unmended.is_some_and(|gas| (gas.temperature / temperature - 1.0).abs() <= ALLOWED_SHIFT)
        {
            return;
        }

        if let Some(gas) = FreeGas::of_matter(
            physics,
            self.statistics,
            temperature,
            rounded,
            self.charge_fraction,
        ) {
            self.energy_density = gas.total().energy_density;
        }
    }

    /// What has set its densities, if they are still the ones that it gives.
    pub(crate) fn set_by(&self) -> Option<SetBy> {
        let set_by = SetBy {
            temperature: self.temperature.0?,
            baryon_potential: (!self.keeps_baryon_density.0)
                .then(|| self.baryon_potential.0.unwrap_or(0.0)),
        };

        let mut anew = self.clone();
        anew.apply_thermal_point(true).ok()?;

        let holds =
            |key, ours: f64, theirs: f64| ours == theirs || self.start.overrides().contains(&key);
        let is_current = holds("energy_density", self.energy_density, anew.energy_density)
            && holds("baryon_density", self.baryon_density, anew.baryon_density);
        is_current.then_some(set_by)
    }

    /// Takes the record in a file that we have written, unless its densities have been edited since.
    pub(super) fn recall_thermal_point(&mut self) {
        let Some(record) = self
            .record
            .0
            .take()
            .filter(|_| self.temperature.0.is_none())
        else {
            return;
        };

        let mut recalled = self.clone();
        recalled.temperature.0 = Some(record.temperature);
        recalled.baryon_potential.0 = record.baryon_potential;
        recalled.keeps_baryon_density.0 = record.baryon_potential.is_none();

        if recalled.set_by().is_some() {
            *self = recalled;
        }
    }
}

/// Refuses a T or a μ_B that is out of its range.
pub fn check(temperature: f64, potential: f64) -> Result<(), Fault> {
    check_from(*TEMPERATURE.start(), temperature, potential)
}

fn check_from(coldest: f64, temperature: f64, potential: f64) -> Result<(), Fault> {
    in_gev(
        "temperature",
        "the temperature",
        temperature,
        coldest..=*TEMPERATURE.end(),
    )?;
    in_gev(
        "baryon_potential",
        "the baryon chemical potential",
        potential,
        BARYON_POTENTIAL,
    )
}

/// Refuses a value out of its range, with advice for one that is probably in MeV.
fn in_gev(
    key: &'static str,
    name: &str,
    value: f64,
    range: RangeInclusive<f64>,
) -> Result<(), Fault> {
    Fault::unless_within(key, name, value, range.clone(), " GeV").map_err(|mut fault| {
        if range.contains(&(value / 1000.0)) {
            fault.message += &format!(". If you meant MeV, write {}", value / 1000.0);
        }
        fault
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::observables::Statistics;

    #[test]
    fn the_free_gas_of_the_densities_has_that_temperature_and_potential() {
        for model in ["full", "urasima-b"] {
            let text = format!("model = '{model}'\ntemperature = 0.15\nbaryon_potential = 0.35");
            let scenario = Scenario::from_toml(&text).unwrap();

            let physics = scenario.physics().unwrap();
            let Scenario {
                energy_density,
                baryon_density,
                ..
            } = scenario;
            let gas = FreeGas::matching(
                &physics,
                Statistics::Classical,
                energy_density,
                baryon_density,
            )
            .unwrap();

            assert!((gas.temperature - 0.15).abs() < 1e-7, "{gas:?}");
            assert!((gas.potentials.baryon - 0.35).abs() < 1e-6, "{gas:?}");
            assert_eq!(
                Scenario::from_toml(&scenario.to_toml().unwrap()).unwrap(),
                scenario
            );
        }
    }

    #[test]
    fn a_box_without_baryons_starts_thermally() {
        let scenario = Scenario::from_toml("model = 'full'\ntemperature = 0.155").unwrap();

        assert_eq!(scenario.baryon_density, 0.0);
        assert_eq!(scenario.start, Start::Thermal);
    }

    #[test]
    fn a_temperature_goes_with_a_baryon_density_and_a_share_of_protons() {
        for model in ["full", "urasima-b"] {
            for matter in ["baryon_density = 0.2", "baryon_potential = 0.6"] {
                let text = format!(
                    "model = '{model}'\ntemperature = 0.12\ncharge_fraction = 0.2\n{matter}"
                );
                let scenario = Scenario::from_toml(&text).unwrap();

                let baryon = scenario.baryon_density;
                let charges = hadronbox_engine::hadrons::Charges {
                    baryon,
                    electric: 0.2 * baryon,
                    strangeness: 0.0,
                };
                let physics = scenario.physics().unwrap();
                let gas = FreeGas::with_charges(
                    &physics,
                    Statistics::Classical,
                    scenario.energy_density,
                    charges,
                )
                .unwrap();

                assert!((gas.temperature - 0.12).abs() < 1e-7, "{text}");
                assert!(
                    baryon == 0.2 || (gas.potentials.baryon - 0.6).abs() < 1e-6,
                    "{text}"
                );
            }
        }
    }

    #[test]
    fn a_written_scenario_remembers_its_temperature_until_its_densities_are_edited() {
        for keys in [
            "baryon_potential = 0.3",
            "baryon_density = 0.1",
            "start.counts = { p = 20 }",
        ] {
            let scenario = Scenario::from_toml(&format!("temperature = 0.15\n{keys}")).unwrap();
            let text = scenario.to_toml().unwrap();

            let again = Scenario::from_toml(&text).unwrap();
            assert!(
                again.set_by().is_some() && again.set_by() == scenario.set_by(),
                "{text}"
            );

            let hotter = |it: &Scenario| it.with_keys("temperature = 0.16").unwrap();
            assert_eq!(
                hotter(&again).to_toml().unwrap(),
                hotter(&scenario).to_toml().unwrap()
            );

            let edited = text.replace("energy_density = 0.", "energy_density = 1.");
            assert_eq!(Scenario::from_toml(&edited).unwrap().set_by(), None);
        }
    }

    #[test]
    fn mistakes_are_named() {
        for (text, advice) in [
            ("temperature = 155", "If you meant MeV, write 0.155"),
            ("temperature = nan", "allowed"),
            ("baryon_potential = 0.2", "needs a temperature"),
            ("temperature = 0.15\nenergy_density = 1", "Remove one"),
            (
                "temperature = 0.5\nbaryon_potential = 1.2",
                "Lower the temperature",
            ),
            ("start = 'pions'", "baryon_density"),
        ] {
            let message = Scenario::from_toml(text).unwrap_err().to_string();
            assert!(message.contains(advice), "{message}");
        }
    }
}
