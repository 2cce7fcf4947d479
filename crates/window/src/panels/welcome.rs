//! What the simple view has in place of the controls: the main switch, a few things to try, and a
//! few lessons.

use bevy_egui::egui::{Button, Ui};
use hadronbox_core::live::LESSONS;
use hadronbox_core::scenario::builtin::title;

use crate::access::region;
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::state::{COOL, HEAT, WindowState, experiments};

/// So many of the lessons are offered, or one where there are tabs. The Lessons menu has them all.
const OFFERED: usize = 4;

/// Two lines, or more in a narrow window. `main_switch` draws that of multi-particle production.
pub fn show(ui: &mut Ui, state: &mut WindowState, main_switch: fn(&mut Ui, &mut WindowState)) {
    region(ui, say!("region-welcome"));
    ui.add_space(6.0);
    ui.spacing_mut().button_padding.y = 4.0;

    ui.horizontal_wrapped(|ui| {
        main_switch(ui, state);

        let mut offered = experiments(&state.snapshot);
        offered.retain(|it| [HEAT, COOL].contains(&it.action) && !state.view.has_tabs);

        for experiment in offered {
            if ui
                .button(experiment.label)
                .explain(experiment.about)
                .clicked()
            {
                state.intervene(experiment.action);
            }
        }
    });

    ui.horizontal_wrapped(|ui| {
        ui.strong(say!("welcome-lessons"));

        for (name, text) in &LESSONS[..if state.view.has_tabs { 1 } else { OFFERED }] {
            let button = ui.add(Button::new(retell(title(text))));

            if button.explain(say!("welcome-lesson-about")).clicked() {
                state.begin_builtin_lesson(name, text);
            }
        }
    });
    ui.add_space(4.0);
}
