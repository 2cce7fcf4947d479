//! The keys of `[start.nuclei]`, several of which are other ways to say the same.

use serde::Deserialize;

use super::Nuclei;

/// As they are written. `docs/scenarios.md` describes each.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct NucleiKeys {
    projectile: Option<Nucleus>,
    target: Option<Nucleus>,
    beam_momentum: Option<f64>,
    beam_energy: Option<f64>,
    sqrt_snn: Option<f64>,
    impact_parameter: Option<f64>,
    least_impact_parameter: Option<f64>,
    impact: Option<[f64; 2]>,
    centrality: Option<[f64; 2]>,
    frozen_fermi_motion: bool,
}

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "a nucleus is a name such as \"Pb\", or [nucleons, protons]"
)]
enum Nucleus {
    Counted([u32; 2]),
    Named(String),
}

impl TryFrom<NucleiKeys> for Nuclei {
    type Error = String;

    fn try_from(keys: NucleiKeys) -> Result<Self, String> {
        let energies = [keys.beam_momentum, keys.beam_energy, keys.sqrt_snn];
        if energies.iter().flatten().count() > 1 {
            return Err("give only one of `beam_momentum`, `beam_energy` and `sqrt_snn`".into());
        }

        let limit = keys.impact_parameter.or(keys.least_impact_parameter);
        let ranges = [
            limit.is_some(),
            keys.impact.is_some(),
            keys.centrality.is_some(),
        ];
        if ranges.iter().filter(|is_given| **is_given).count() > 1 {
            return Err("give only one of `impact_parameter`, `impact` and `centrality`".into());
        }

        keys.nuclei().map_err(|cause| cause.to_string())
    }
}

impl NucleiKeys {
    fn nuclei(self) -> hadronbox_engine::error::Result<Nuclei> {
        let usual = Nuclei::default();
        let counted = |nucleus, usual| match nucleus {
            Some(Nucleus::Counted(counts)) => Ok(counts),
            Some(Nucleus::Named(name)) => Nuclei::named(&name),
            None => Ok(usual),
        };

        let mut nuclei = Nuclei {
            projectile: counted(self.projectile, usual.projectile)?,
            target: counted(self.target, usual.target)?,
            beam_momentum: self.beam_momentum.unwrap_or(usual.beam_momentum),
            impact_parameter: self.impact_parameter.unwrap_or(usual.impact_parameter),
            least_impact_parameter: self.least_impact_parameter.unwrap_or(0.0),
            frozen_fermi_motion: self.frozen_fermi_motion,
        };

        if let Some(energy) = self.beam_energy {
            nuclei.set_beam_energy(energy);
        }
        if let Some(energy) = self.sqrt_snn {
            nuclei.set_sqrt_snn(energy);
        }
        if let Some(range) = self.impact {
            nuclei.set_impact(range);
        }
        if let Some(range) = self.centrality {
            nuclei.set_centrality(range)?;
        }
        Ok(nuclei)
    }
}
