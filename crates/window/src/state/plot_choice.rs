//! Which plots the present run can have.

use hadronbox_core::live::Tab;
use hadronbox_engine::hadrons::SpeciesId;

use super::window_state::WindowState;

impl WindowState {
    /// The choices for the third plot that mean something for this run.
    pub fn offered_plots(&self) -> Vec<Tab> {
        let snapshot = &self.snapshot;
        let scenario = snapshot.scenario.as_ref();

        let is_offered = |tab: &Tab| match tab {
            _ if tab.needs_box() && (snapshot.is_collision() || !snapshot.has_volume()) => false,
            _ if tab.needs_nuclei() => snapshot.is_collision(),
            // These take a gas to be at rest, and would show the motion of the two nuclei.
            Tab::Spectra | Tab::SlopeGaps if snapshot.is_collision() => false,
            _ if tab.needs_whole_gas() => {
                snapshot.scenario.is_some() && snapshot.physics.hadrons.has_antiparticles()
            }
            _ if tab.needs_expansion() => scenario.is_some_and(|it| it.ever_expands()),
            _ if tab.needs_wave() => snapshot.main.latest.wave.is_some(),
            Tab::Rates | Tab::Balance => snapshot.scenario.is_some(),
            Tab::Masses => self.resonances().next().is_some(),
            Tab::WhatIf => snapshot.what_if.is_some(),
            Tab::OverFreeGas => snapshot.main.latest.free.is_some(),
            // Otherwise they are the first two plots.
            Tab::Densities | Tab::Slopes => {
                snapshot.main.latest.profile.is_some() || snapshot.main.latest.wave.is_some()
            }
            _ => true,
        };

        Tab::ALL.into_iter().filter(is_offered).collect()
    }

    /// The third plot: the one that was chosen, if this run can have it.
    pub fn shown_plot(&self) -> Tab {
        if self.offered_plots().contains(&self.view.tab) {
            self.view.tab
        } else if self.snapshot.is_collision() {
            Tab::FinalRapidity
        } else {
            Tab::default()
        }
    }

    /// The unstable species of the run's model.
    pub fn resonances(&self) -> impl Iterator<Item = SpeciesId> + '_ {
        let physics = &self.snapshot.physics;
        let species = &physics.hadrons.species;

        species
            .indices()
            .filter(|id| physics.has_species(*id) && !species[*id].is_stable())
    }

    /// The species whose masses are plotted: the user's choice, or Δ(1232), or any resonance.
    pub fn shown_resonance(&self) -> Option<SpeciesId> {
        let delta = self.snapshot.physics.hadrons.delta;
        self.view
            .resonance
            .or(delta)
            .or_else(|| self.resonances().next())
    }
}
