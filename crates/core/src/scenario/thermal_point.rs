//! A box that is set by T and μ_B: its densities are those of the model's free gas at that point.
//!
//! The two keys only choose the densities. The cascade never sees them, and the box finds its own
//! temperature.

use std::ops::RangeInclusive;

use hadronbox_engine::error::Error;
use hadronbox_engine::input::Fault;
use hadronbox_engine::reactions::Model;
use serde::Deserialize;

use super::{Scenario, Start, limits};
use crate::observables::FreeGas;

/// In GeV.
pub const TEMPERATURE: RangeInclusive<f64> = 0.02..=0.5;
/// In GeV.
pub const BARYON_POTENTIAL: RangeInclusive<f64> = 0.0..=1.2;

/// A place in the phase diagram, in GeV.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub struct ThermalPoint {
    pub temperature: f64,
    pub baryon_potential: f64,
}

/// A key that has been turned into others, and is kept so that a flag can change one of two. It is
/// no part of what makes two scenarios the same.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(transparent)]
pub struct Consumed(pub Option<f64>);

/// Equal scenarios print alike.
impl std::fmt::Debug for Consumed {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("_")
    }
}

impl PartialEq for Consumed {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Scenario {
    /// The full model's gas at a `point`, in a box that holds about this `energy`, in GeV.
    #[doc(hidden)]
    pub fn thermal(point: ThermalPoint, energy: f64) -> hadronbox_engine::error::Result<Self> {
        let mut scenario = Self {
            title: format!(
                "The whole hadron gas at T = {:.0} MeV and μ_B = {:.0} MeV",
                1e3 * point.temperature,
                1e3 * point.baryon_potential
            ),
            model: Model::Full,
            start: Start::Thermal,
            temperature: Consumed(Some(point.temperature)),
            baryon_potential: Consumed(Some(point.baryon_potential)),
            ..Self::default()
        };
        scenario
            .apply_thermal_point(true)
            .map_err(|fault| Error::Input(fault.message))?;

        // Whole tens read better, and a cold gas would ask for any volume.
        let volume = 10.0 * (0.1 * energy / scenario.energy_density).ceil();
        scenario.volume = volume.min(*limits::VOLUME.end());
        Ok(scenario)
    }

    /// Sets both densities from `temperature` and `baryon_potential`, if a temperature is given.
    /// Unless the start `is_chosen`, a box with too few nucleons to start from starts thermally.
    #[doc(hidden)]
    pub fn apply_thermal_point(&mut self, is_chosen: bool) -> Result<(), Fault> {
        let potential = self.baryon_potential.0;
        let Some(temperature) = self.temperature.0 else {
            let message = "a baryon chemical potential needs a temperature. Give `temperature` \
                           (--temperature) too, in GeV.";
            return potential.map_or(Ok(()), |_| Err(Fault::new("baryon_potential", message)));
        };
        let potential = potential.unwrap_or(0.0);

        check(temperature, potential)?;

        let gas =
            FreeGas::without_net_strangeness(&*self.checked_physics()?, temperature, potential);
        let energy_density = gas.total().energy_density;

        // At μ_B = 0 the baryons and antibaryons cancel, but for rounding.
        let baryon_density = if gas.baryon_density() > 1e-12 {
            gas.baryon_density()
        } else {
            0.0
        };

        if !limits::ENERGY_DENSITY.contains(&energy_density)
            || !limits::BARYON_DENSITY.contains(&baryon_density)
        {
            let message = format!(
                "the free gas at T = {temperature} GeV and μ_B = {potential} GeV has \
                 {energy_density:.1} GeV/fm³ and {baryon_density:.1} baryons per fm³; allowed are \
                 up to {} and {}. Lower the temperature or the potential.",
                limits::ENERGY_DENSITY.end(),
                limits::BARYON_DENSITY.end()
            );
            return Err(Fault::new("temperature", message));
        }

        self.energy_density = energy_density;
        self.baryon_density = baryon_density;

        if !is_chosen
            && self.start == Start::Nucleons
            && (baryon_density * self.volume).round() < 2.0
        {
            self.start = Start::Thermal;
        }
        Ok(())
    }
}

/// Refuses a T or a μ_B that is out of its range.
pub fn check(temperature: f64, potential: f64) -> Result<(), Fault> {
    in_gev("temperature", "the temperature", temperature, TEMPERATURE)?;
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
                Statistics::Boltzmann,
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
