//! The line that chooses what the middle of the window shows.

use bevy_egui::egui::{Button, Slider, Ui, WidgetInfo};
use hadronbox_core::live::Stage;
use hadronbox_engine::reactions::{Direction, Selection};

use crate::explain::Explain;
use crate::language::{Phrase, retell, say};
use crate::scene::Orbit;
use crate::state::WindowState;
use crate::widgets::{Menu, make_room};

/// In points.
const SLIDER_WIDTH: f32 = 70.0;

/// Each with its name and its explanation.
const STAGES: [(Stage, Phrase, Phrase); 3] = [
    (Stage::Box, Phrase("stage-gas"), Phrase("stage-gas-about")),
    (Stage::Map, Phrase("stage-map"), Phrase("stage-map-about")),
    (
        Stage::Hadrons,
        Phrase("stage-hadrons"),
        Phrase("stage-hadrons-about"),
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
    ui.menu(say!("stage-show"), |ui| choices(ui, state))
        .explain(say!("stage-show-about"));
}

fn choices(ui: &mut Ui, state: &mut WindowState) {
    if state.snapshot.scenario.is_some() {
        for (stage, name, about) in STAGES {
            let button = ui.add(Button::new(name.text()).selected(state.shown_stage() == stage));

            if button.explain(about.text()).clicked() {
                state.view.stage = stage;
            }
        }

        ui.separator();
        ui.menu(say!("stage-close-up"), |ui| kinds_of_reaction(ui, state))
            .explain(say!("stage-close-up-about"));
    }

    if state.shown_stage() == Stage::Box && state.close_up.is_none() {
        box_tools(ui, state);
    }
}

fn box_tools(ui: &mut Ui, state: &mut WindowState) {
    let is_quantum = state
        .snapshot
        .scenario
        .as_ref()
        .is_some_and(|it| it.is_ever_quantum());
    if is_quantum || state.shows_momenta() {
        let button = ui.add(Button::new(say!("stage-momenta")).selected(state.shows_momenta()));
        if button.explain(say!("stage-momenta-about")).clicked() {
            state.toggle_momenta();
        }
    }

    if state.snapshot.is_collision() {
        collision_tools(ui, state);
    }

    let picture = &state.snapshot.picture;
    let style = &mut state.style;

    if picture.twin.is_some() && picture.cell_box.is_none() {
        let button = ui.add(Button::new(say!("stage-twin")).selected(style.shows_twin));
        style.shows_twin ^= button.explain(say!("stage-twin-about")).clicked();
    }
    if !picture.periodic {
        return;
    }

    let button = ui.add(Button::new(say!("stage-slice")).selected(style.is_sliced));
    style.is_sliced ^= button.explain(say!("stage-slice-about")).clicked();

    if style.is_sliced {
        make_room(ui, SLIDER_WIDTH);
        ui.spacing_mut().slider_width = SLIDER_WIDTH;
        let slider = ui.add(Slider::new(&mut style.slice_depth, 0.0..=1.0).show_value(false));
        slider.widget_info(|| {
            WidgetInfo::slider(true, style.slice_depth.into(), say!("stage-slice-depth"))
        });
        slider.explain(say!("stage-slice-depth-about"));
    }
}

fn collision_tools(ui: &mut Ui, state: &mut WindowState) {
    let beam = Button::new(say!("stage-beam")).selected(state.orbit == Orbit::ALONG_BEAM);
    if ui.add(beam).explain(say!("stage-beam-about")).clicked() {
        state.toggle_beam_view();
    }

    let cell = Button::new(say!("stage-cell-box")).selected(state.shows_cell_box());
    if ui.add(cell).explain(say!("stage-cell-box-about")).clicked() {
        state.toggle_cell_box();
    }

    if state.shows_cell_box() && state.lesson.is_none() {
        let alone = ui.button(say!("stage-cell-alone"));
        if alone.explain(say!("stage-cell-alone-about")).clicked() {
            state.run_cell_box_alone();
        }
    }
}

/// Each direction of each group that the model has. One that is switched off is grey.
fn kinds_of_reaction(ui: &mut Ui, state: &mut WindowState) {
    let physics = state.snapshot.physics.clone();
    ui.weak(say!("stage-next"));

    for (id, group) in physics.groups.iter_enumerated() {
        if !physics
            .channels_in(id)
            .any(|it| physics.channels[it].is_in_model)
        {
            continue;
        }

        let whole = Selection::group(group);
        let kinds = if group.has_two_directions() {
            let one_way = |direction| {
                (
                    retell(&group.name_of(direction)),
                    whole.clone().only(direction),
                )
            };
            Direction::BOTH.map(one_way).to_vec()
        } else if group.is_elastic() {
            vec![(say!("stage-elastic").into(), whole)]
        } else {
            vec![(retell(group.label), whole)]
        };

        ui.horizontal_wrapped(|ui| {
            for (label, kind) in kinds {
                let button = Button::new(label).min_size([120.0, 0.0].into());
                if ui
                    .add_enabled(state.is_on(&kind), button)
                    .explain(retell(group.about))
                    .clicked()
                {
                    state.seek_close_up(kind);
                }
            }
        });
    }
}
