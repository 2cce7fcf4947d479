//! The volume, densities, seed and model of the next start.

use std::ops::RangeInclusive;

use bevy_egui::egui::emath::Numeric;
use bevy_egui::egui::{Button, CollapsingHeader, Grid, Ui};
use hadronbox_core::scenario::{Scenario, Start, limits};
use hadronbox_core::studies::paper;
use hadronbox_engine::reactions::Model;

use super::number_field::{NumberField, complaint};
use super::widgets::Menu;

use crate::explain::Explain;
use crate::state::WindowState;

/// The fields.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.horizontal(|ui| {
        ui.strong("Box");
        ui.menu("The paper's sets…", |ui| paper_sets(ui, state))
            .explain("The volumes and densities that Sasaki (2001) ran");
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
        .explain(about)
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
}

/// Why a value was refused, and a button that restarts once the values differ from the run. These
/// stand outside the part that scrolls, and so are always in view.
pub fn footer(ui: &mut Ui, state: &mut WindowState) {
    complaint(ui);

    if !differs_from_run(state) {
        return;
    }

    let restart = Button::new("Restart with these values").selected(true);
    let restart = ui.add_sized([ui.available_width(), 28.0], restart);
    if restart
        .explain("Begins a new run. Undo brings this one back.")
        .clicked()
    {
        state.next_scenario.title = "Your own box".into();
        state.start_own(state.next_scenario.clone());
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
        let number = NumberField {
            range: limits::VOLUME,
            step: 5.0,
            unit: " fm³",
        };
        let about = "A lead nucleus has about 1300 fm³.";
        field(ui, "Volume", number, &mut scenario.volume, about);
    }

    if !fixed.contains(&"baryon_density") {
        let number = NumberField {
            range: limits::BARYON_DENSITY,
            step: 0.001,
            unit: " fm⁻³",
        };
        let about = "Nuclei have 0.16 baryons per fm³.";
        field(
            ui,
            "Baryon density",
            number,
            &mut scenario.baryon_density,
            about,
        );
    }

    if !fixed.contains(&"energy_density") {
        let number = NumberField {
            range: limits::ENERGY_DENSITY,
            step: 0.002,
            unit: " GeV/fm³",
        };
        let about = "It includes rest masses. Nuclei have 0.15 GeV/fm³.";
        field(
            ui,
            "Energy density",
            number,
            &mut scenario.energy_density,
            about,
        );
    }

    // A larger seed from a file stays as it is until it is edited.
    let number = NumberField {
        range: 0..=u32::MAX.into(),
        step: 0.1,
        unit: "",
    };
    let about = "Chooses the random numbers. One seed always gives the same run.";
    field(ui, "Seed", number, &mut scenario.seed, about);
}

fn field<T: Numeric>(ui: &mut Ui, label: &str, number: NumberField<T>, value: &mut T, about: &str) {
    let label = ui.label(label).explain(about);
    number.show(ui, value).labelled_by(label.id).explain(about);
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
    let mut scenario = Scenario::default();
    scenario.title = "One of the paper's boxes".into();
    scenario.volume = volume;
    scenario.baryon_density = baryon_density;
    scenario.energy_density = energy_density;
    scenario.seed = state.next_scenario.seed;
    scenario.hadrons.clone_from(&state.next_scenario.hadrons);

    state.start(scenario);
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
        choose_start(ui, scenario);
    }

    ui.colored_label(ui.visuals().warn_fg_color, "These break detailed balance:");
    let mut is_earlier = scenario.model == Model::UrasimaA;
    let about = "The paper's earlier model. Its direct pion production has no reverse.";
    if ui
        .checkbox(&mut is_earlier, "URASiMA-A")
        .explain(about)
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

/// Pions carry no baryon number, so that start sets the density aside until another is chosen.
fn choose_start(ui: &mut Ui, scenario: &mut Scenario) {
    let had_pions = scenario.start == Start::Pions;

    for (start, label, about) in [
        (
            Start::Nucleons,
            "Start from nucleons",
            "Fast protons and neutrons carry all the energy.",
        ),
        (
            Start::Thermal,
            "Start in equilibrium",
            "The particles are drawn from the free gas.",
        ),
        (
            Start::Pions,
            "Start from pions",
            "Pions carry all the energy, and there is no baryon.",
        ),
    ] {
        ui.radio_value(&mut scenario.start, start, label)
            .explain(about);
    }

    let set_aside = "baryon density".into();
    match (had_pions, scenario.start == Start::Pions) {
        (false, true) => {
            let density = std::mem::take(&mut scenario.baryon_density);
            ui.data_mut(|data| data.insert_temp(set_aside, density));
        }
        (true, false) if scenario.baryon_density == 0.0 => {
            let density = ui.data(|data| data.get_temp(set_aside));
            scenario.baryon_density = density.unwrap_or(Scenario::default().baryon_density);
        }
        _ => {}
    }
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
                .explain(self.about)
                .changed()
            {
                *option = is_given.then_some(self.first_value);
            }

            if let Some(value) = option {
                let number = NumberField {
                    range: self.range,
                    step: 0.25,
                    unit: "",
                };
                number.show(ui, value).explain(self.about);
            }
        });
    }
}
