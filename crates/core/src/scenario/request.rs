//! Holds a box against what was asked for, and says what differs and why.
//!
//! Every start has exactly the energy that its scenario gives. But it holds whole baryons, and a
//! temperature only chooses the densities, so the box may be in another state than its author means.

use hadronbox_engine::reactions::Physics;

use super::{Scenario, Start, Summary};

/// Whole baryons may change the heat by this share without a word.
const NOTABLE_ROUNDING: f64 = 0.2;
/// A temperature may differ by this share in a large box, apart from its error.
const ALLOWED: f64 = 0.03;
/// In a box of N particles, it may differ by this over N besides.
const ALLOWED_TIMES_N: f64 = 1.5;

impl Scenario {
    /// The share of the energy beyond the nucleons' masses that rounding to whole baryons turns into
    /// mass. It is zero for a start that does not take its baryons from the density.
    pub(super) fn heat_lost_to_rounding(&self, physics: &Physics) -> f64 {
        if self.start.overrides().contains(&"baryon_density") {
            return 0.0;
        }

        let mass = physics.hadrons.species[physics.hadrons.nucleon].pole_mass;
        let baryons = self.baryon_density * self.volume;
        let heat = self.energy_density * self.volume - mass * baryons;

        mass * (baryons.round() - baryons) / heat.abs().max(1e-9)
    }

    /// What can be told before the run.
    pub(super) fn request_warning(&self, physics: &Physics) -> Option<String> {
        if self.set_by().is_some() {
            let warning = "`temperature` (--temperature) has no effect, because the starting particles \
                           fix the energy. Remove it.";
            return self
                .start
                .overrides()
                .contains(&"energy_density")
                .then(|| warning.into());
        }

        let lost = self.heat_lost_to_rounding(physics);
        let baryons = self.baryon_density * self.volume;

        (lost.abs() > NOTABLE_ROUNDING).then(|| {
            format!(
                "Rounding makes {baryons:.2} baryons into {}, and the energy stays. So the gas is much \
                 {} than its two densities say. Raise the volume, or choose one that holds whole baryons.",
                baryons.round(),
                if lost > 0.0 { "colder" } else { "hotter" }
            )
        })
    }

    /// Says so if the run of this `summary` has not had the temperature that was asked for.
    pub(super) fn temperature_warning(&self, summary: &Summary) -> Option<String> {
        let asked = self.set_by()?.temperature;
        let measured = summary.temperature?;

        // An intervention is meant to change the gas, and a broken balance has its own warning.
        let is_disturbed = self
            .interventions
            .iter()
            .any(|it| it.at < self.until && !it.action.is_switch());
        if is_disturbed
            || !self.expansion.is_none()
            || self.has_wave()
            || !summary.is_free_gas_reachable
            || self.start.overrides().contains(&"energy_density")
        {
            return None;
        }

        let particles = self.volume * summary.densities.values().map(|it| it.value).sum::<f64>();
        let allowed = asked * (ALLOWED + ALLOWED_TIMES_N / particles);
        if (measured.value - asked).abs() <= allowed + 3.0 * measured.error {
            return None;
        }

        let cause = match summary.free_gas_temperature() {
            Some(free) if (free - asked).abs() > allowed => format!(
                "It sets only the densities, and with this start and these reactions they lead to \
                 {:.0} MeV. Start thermally with every reaction on, or give `energy_density`.",
                1e3 * free
            ),
            _ if self.start == Start::Thermal => {
                "A box of so few particles is far from the free gas. Raise the volume.".into()
            }
            _ => "It sets only the densities, and from this start the gas has not settled yet. Start \
                  thermally (--start thermal), or raise `until`."
                .into(),
        };
        Some(format!(
            "The gas has {:.0} MeV, but `temperature` (--temperature) asks for {:.0} MeV. {cause}",
            1e3 * measured.value,
            1e3 * asked
        ))
    }
}

#[cfg(test)]
mod tests;
