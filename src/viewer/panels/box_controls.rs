//! The volume, densities, seed and model of the next start.

use std::ops::RangeInclusive;

use bevy_egui::egui::emath::Numeric;
use bevy_egui::egui::{Button, CollapsingHeader, DragValue, Grid, Ui};

use crate::reactions::Model;
use crate::scenario::{Scenario, Start, limits};
use crate::studies::paper;
use crate::viewer::state::WindowState;

/// The fields, and a button that restarts once they differ from the run.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.horizontal(|ui| {
        ui.strong("Box");
        ui.menu_button("The paper's sets…", |ui| paper_sets(ui, state));
    });
    if state.next_scenario.hadrons.is_some() {
        let species = state.snapshot.physics.hadrons.species.len();
        ui.weak(format!("Your own hadron table, with {species} species"));
    }

    let mut is_full = state.next_scenario.model == Model::Full;
    let about = "Every light and strange hadron below 2 GeV, with antiparticles. Without it, the box \
                 has the paper's 18 species.";
    if ui
        .checkbox(&mut is_full, "The whole hadron gas")
        .on_hover_text(about)
        .changed()
    {
        state.next_scenario.model = if is_full {
            Model::Full
        } else {
            Model::UrasimaB
        };
    }

    let grid = Grid::new("box").num_columns(2).min_col_width(108.0);
    grid.show(ui, |ui| fields(ui, &mut state.next_scenario));
    CollapsingHeader::new("More").show(ui, |ui| more(ui, state));

    let restart = Button::new("Restart with these values").selected(true);
    if differs_from_run(state) && ui.add(restart).clicked() {
        state.next_scenario.title = "Your own box".into();
        state.start(state.next_scenario.clone());
    }
}

fn differs_from_run(state: &WindowState) -> bool {
    let mut running = state.snapshot.plan().unwrap_or_default().scenario;

    // What the user has done to the gas since its start is no change of these values.
    running
        .interventions
        .clone_from(&state.next_scenario.interventions);
    running != state.next_scenario
}

fn fields(ui: &mut Ui, scenario: &mut Scenario) {
    // A start from a list of particles, for one, fixes both densities.
    let fixed = scenario.start.overrides();

    if !fixed.contains(&"volume") {
        let value = number(&mut scenario.volume, limits::VOLUME, 5.0, " fm³");
        field(ui, "Volume", value, "A lead nucleus has about 1300 fm³.");
    }
    if !fixed.contains(&"baryon_density") {
        let value = number(
            &mut scenario.baryon_density,
            limits::BARYON_DENSITY,
            0.001,
            " fm⁻³",
        );
        field(
            ui,
            "Baryon density",
            value,
            "Nuclei have 0.16 baryons per fm³.",
        );
    }
    if !fixed.contains(&"energy_density") {
        let value = number(
            &mut scenario.energy_density,
            limits::ENERGY_DENSITY,
            0.002,
            " GeV/fm³",
        );
        field(
            ui,
            "Energy density",
            value,
            "It includes rest masses. Nuclei have 0.15 GeV/fm³.",
        );
    }

    // A larger seed from a file stays as it is until it is edited.
    let seed = DragValue::new(&mut scenario.seed)
        .range(0..=u32::MAX)
        .clamp_existing_to_range(false);
    let about = "Chooses the random numbers. One seed always gives the same run.";
    field(ui, "Seed", seed.speed(0.1), about);
}

/// A drag of one point changes the value by `step`.
fn number<'a>(
    value: &'a mut f64,
    range: RangeInclusive<f64>,
    step: f64,
    unit: &'a str,
) -> DragValue<'a> {
    DragValue::new(value)
        .range(range)
        .speed(step)
        .max_decimals(4)
        .suffix(unit)
}

fn field(ui: &mut Ui, label: &str, value: DragValue, about: &str) {
    let label = ui.label(label).on_hover_text(about);
    ui.add(value).labelled_by(label.id).on_hover_text(about);
    ui.end_row();
}

/// A menu of the paper's volumes and baryon densities, each with its energy densities.
fn paper_sets(ui: &mut Ui, state: &mut WindowState) {
    for (volume, densities) in paper::VOLUMES {
        for (row, baryon_density) in densities.into_iter().enumerate() {
            ui.menu_button(format!("{volume} fm³, {baryon_density} fm⁻³"), |ui| {
                for energy_density in paper::energy_densities(volume, row) {
                    if ui.button(format!("{energy_density} GeV/fm³")).clicked() {
                        start_paper_box(state, volume, baryon_density, energy_density);
                    }
                }
            });
        }
    }
}

/// It keeps the seed and the hadron table, which the user could not choose again from here.
fn start_paper_box(state: &mut WindowState, volume: f64, baryon_density: f64, energy_density: f64) {
    state.start(Scenario {
        title: "One of the paper's boxes".into(),
        volume,
        baryon_density,
        energy_density,
        seed: state.next_scenario.seed,
        hadrons: state.next_scenario.hadrons.clone(),
        ..Scenario::default()
    });
}

fn more(ui: &mut Ui, state: &mut WindowState) {
    let scenario = &mut state.next_scenario;

    let boxes = OptionalField {
        label: "Number of boxes",
        about: "One box is drawn; the curves are the mean of all. More boxes give smoother curves \
                and a slower run.",
        first_value: state.snapshot.boxes,
        range: 1..=10_000,
    };
    boxes.show(ui, &mut scenario.events);

    if matches!(
        scenario.start,
        Start::Nucleons | Start::Thermal | Start::Pions
    ) {
        ui.radio_value(&mut scenario.start, Start::Nucleons, "Start from nucleons");
        ui.radio_value(&mut scenario.start, Start::Thermal, "Start in equilibrium");

        // Pions carry no baryon number.
        if ui
            .radio_value(&mut scenario.start, Start::Pions, "Start from pions")
            .clicked()
        {
            scenario.baryon_density = 0.0;
        }
    }

    ui.colored_label(ui.visuals().warn_fg_color, "These break detailed balance:");
    let mut is_earlier = scenario.model == Model::UrasimaA;
    let about = "The paper's earlier model. Its direct pion production has no reverse.";
    if ui
        .checkbox(&mut is_earlier, "URASiMA-A")
        .on_hover_text(about)
        .changed()
    {
        scenario.model = if is_earlier {
            Model::UrasimaA
        } else {
            Model::UrasimaB
        };
    }

    let absorption_limit = OptionalField {
        label: "Absorption limit (mb)",
        about: "Caps the cross section for forming a resonance, and leaves its decay as it is.",
        first_value: 30.0,
        range: 0.0..=300.0,
    };
    absorption_limit.show(ui, &mut scenario.absorption_limit);
}

/// A checkbox that gives an option a value, and a field for that value.
struct OptionalField<T> {
    label: &'static str,
    about: &'static str,
    /// What the option gets when the box is ticked.
    first_value: T,
    range: RangeInclusive<T>,
}

impl<T: Numeric> OptionalField<T> {
    fn show(self, ui: &mut Ui, option: &mut Option<T>) {
        ui.horizontal(|ui| {
            let mut is_given = option.is_some();
            if ui
                .checkbox(&mut is_given, self.label)
                .on_hover_text(self.about)
                .changed()
            {
                *option = is_given.then_some(self.first_value);
            }

            if let Some(value) = option {
                ui.add(
                    DragValue::new(value)
                        .range(self.range)
                        .clamp_existing_to_range(false),
                );
            }
        });
    }
}
