//! Switching between classical and quantum statistics.

use hadronbox_core::live::Tab;
use hadronbox_core::scenario::Action;

use super::window_state::WindowState;

impl WindowState {
    /// The action that throws the switch. None without a box.
    pub fn other_statistics(&self) -> Option<Action> {
        let settings = self
            .snapshot
            .settings
            .as_ref()
            .filter(|_| !self.snapshot.is_collision())?;
        Some(Action::Statistics(settings.options.statistics.other()))
    }

    /// Throws it, and shows the plot that tells the difference unless the user has chosen another.
    pub fn switch_statistics(&mut self) {
        let Some(action) = self.other_statistics() else {
            return;
        };
        self.intervene(action);

        if self.lesson.is_none() && self.view.tab == Tab::default() {
            self.view.tab = Tab::Occupations;
        }
    }
}
