//! The free gases that some matter can become as it is heated, compressed or let go: its equation of
//! state. Units are GeV and fm.

use std::sync::Arc;

use hadronbox_engine::hadrons::Charges;
use hadronbox_engine::reactions::{Physics, Reach, Rules};

use super::reachable::Mixture;
use super::solver::{Solver, bracket, root_between};
use super::{FreeGas, Fugacities, Inventory, Statistics};
use crate::observables::Tally;

/// The conserved numbers of some boxes.
#[derive(Clone, Debug)]
pub struct Matter {
    physics: Arc<Physics>,
    statistics: Statistics,
    /// The net densities of B, Q and S.
    charges: Charges<f64>,
    /// None if it conserves nothing else.
    restriction: Option<(Reach, Inventory)>,
}

/// What fixes a gas beside its conserved numbers.
#[derive(Clone, Copy, Debug)]
pub enum Given {
    Temperature(f64),
    EnergyDensity(f64),
    EntropyDensity(f64),
}

impl Matter {
    /// That of the boxes in a `tally`, with every reaction on.
    pub fn whole(physics: &Arc<Physics>, tally: &Tally) -> Self {
        Self {
            physics: physics.clone(),
            statistics: tally.statistics(),
            charges: tally.charge_densities(),
            restriction: None,
        }
    }

    /// That of the same boxes under these `rules`. None if they allow no equilibrium.
    pub fn under(rules: &Rules, inventory: &Inventory, tally: &Tally) -> Option<Self> {
        let reach = rules.reach(&inventory.present())?;

        Some(Self {
            restriction: (!reach.is_whole).then(|| (reach, inventory.clone())),
            ..Self::whole(&rules.physics, tally)
        })
    }

    /// Its gas in `factor` times its volume. None if there is none in our range of temperatures.
    pub fn gas(&self, factor: f64, given: Given) -> Option<(FreeGas, Fugacities)> {
        match &self.restriction {
            Some((reach, inventory)) => {
                let mixture = Mixture::new(
                    &self.physics,
                    self.statistics,
                    reach,
                    &inventory.spread_over(factor),
                );
                solve(given, |temperature| mixture.at_temperature(temperature))
            }
            None => {
                let charges = self.charges.map(|density| density / factor);
                let solver = Solver::new(&self.physics, self.statistics, charges)?;
                solve(given, |temperature| {
                    Some((solver.at_temperature(temperature)?, Fugacities::ONE))
                })
            }
        }
    }
}

/// Both the energy and the entropy rise with the temperature.
fn solve(
    given: Given,
    at_temperature: impl Fn(f64) -> Option<(FreeGas, Fugacities)>,
) -> Option<(FreeGas, Fugacities)> {
    if let Given::Temperature(temperature) = given {
        return at_temperature(temperature);
    }

    let excess = |log_temperature: f64| {
        let Some((gas, _)) = at_temperature(libm::exp(log_temperature)) else {
            return f64::NAN;
        };
        let (found, wanted) = match given {
            Given::EntropyDensity(wanted) => (gas.total().entropy_density, wanted),
            Given::EnergyDensity(wanted) => (gas.total().energy_density, wanted),
            Given::Temperature(wanted) => (gas.temperature, wanted),
        };

        // It is nearly as straight as a logarithm, and allows for the negative entropy of a cold gas.
        libm::asinh((found - wanted) / wanted.abs())
    };
    at_temperature(libm::exp(root_between(bracket(excess)?, excess)?))
}
