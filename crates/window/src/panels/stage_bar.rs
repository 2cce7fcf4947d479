//! The line that chooses what the middle of the window shows.

use bevy_egui::egui::{Button, Slider, Ui, WidgetInfo};
use hadronbox_core::live::Stage;
use hadronbox_engine::reactions::{Direction, Selection};

use super::widgets::{Menu, make_room};
use crate::explain::Explain;
use crate::state::WindowState;

/// In points.
const SLIDER_WIDTH: f32 = 70.0;

const STAGES: [(Stage, &str, &str); 3] = [
    (Stage::Box, "Gas", "The particles of one box (A)"),
    (
        Stage::Map,
        "Reaction map",
        "Which species turns into which, and how often (A)",
    ),
    (
        Stage::Hadrons,
        "Hadrons",
        "What each hadron is, and how it collides (A)",
    ),
];

/// The three stages, and the tools of the box.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        choices(ui, state);
    });
}

/// The stages and the tools of the box, behind one button.
pub fn show_as_menu(ui: &mut Ui, state: &mut WindowState) {
    ui.menu("Show", |ui| choices(ui, state))
        .explain("The gas, the reaction map, the hadrons, a close-up or a slice");
}

fn choices(ui: &mut Ui, state: &mut WindowState) {
    if state.snapshot.scenario.is_some() {
        for (stage, name, about) in STAGES {
            let button = ui.add(Button::new(name).selected(state.view.stage == stage));

            if button.explain(about).clicked() {
                state.view.stage = stage;
            }
        }

        ui.separator();
        ui.menu("Close-up", |ui| kinds_of_reaction(ui, state))
            .explain(
                "Watch the next reaction of one kind, slowly. A click on a flash does the same.",
            );
    }

    if state.shown_stage() == Stage::Box && state.close_up.is_none() {
        box_tools(ui, state);
    }
}

fn box_tools(ui: &mut Ui, state: &mut WindowState) {
    let picture = &state.snapshot.picture;
    let style = &mut state.style;

    if picture.twin.is_some() {
        let button = ui.add(Button::new("Twin").selected(style.shows_twin));
        style.shows_twin ^= button
            .explain("Draw the what-if's box beside ours")
            .clicked();
    }
    if !picture.periodic {
        return;
    }

    let button = ui.add(Button::new("Slice").selected(style.is_sliced));
    style.is_sliced ^= button
        .explain("Draw only a thin slab of the box (L)")
        .clicked();

    if style.is_sliced {
        make_room(ui, SLIDER_WIDTH);
        ui.spacing_mut().slider_width = SLIDER_WIDTH;
        let slider = ui.add(Slider::new(&mut style.slice_depth, 0.0..=1.0).show_value(false));
        slider.widget_info(|| {
            WidgetInfo::slider(true, style.slice_depth.into(), "Depth of the slice")
        });
        slider.explain("Move the slice from the back to the front");
    }
}

/// Each direction of each group that the model has. One that is switched off is grey.
fn kinds_of_reaction(ui: &mut Ui, state: &mut WindowState) {
    let physics = state.snapshot.physics.clone();
    ui.weak("Show the next…");

    for (id, group) in physics.groups.iter_enumerated() {
        if !physics
            .channels_in(id)
            .any(|it| physics.channels[it].is_in_model)
        {
            continue;
        }

        let whole = Selection::group(group);
        let kinds = if group.has_two_directions() {
            let one_way = |direction| (group.name_of(direction), whole.clone().only(direction));
            Direction::BOTH.map(one_way).to_vec()
        } else if group.is_elastic() {
            vec![("Elastic scattering".into(), whole)]
        } else {
            vec![(group.label.into(), whole)]
        };

        ui.horizontal_wrapped(|ui| {
            for (label, kind) in kinds {
                let button = Button::new(label).min_size([120.0, 0.0].into());
                if ui
                    .add_enabled(state.is_on(&kind), button)
                    .explain(group.about)
                    .clicked()
                {
                    state.seek_close_up(kind);
                }
            }
        });
    }
}
