//! The volume, densities, seed and model of the next start.

use bevy_egui::egui::{Button, CollapsingHeader, DragValue, Grid, Ui};

use crate::live::Plan;
use crate::reactions::Model;
use crate::scenario::{Scenario, Start, limits};
use crate::studies::paper;
use crate::viewer::desk::Desk;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    ui.horizontal(|ui| {
        ui.strong("Box");
        ui.menu_button("The paper's sets…", |ui| presets(ui, desk));
    });
    let (draft, fixed) = (
        &mut desk.draft,
        desk.now
            .scenario
            .as_ref()
            .map_or(&[][..], |scenario| scenario.start.overrides()),
    );
    Grid::new("box")
        .num_columns(2)
        .min_col_width(108.0)
        .show(ui, |ui| {
            let fields = [
                (
                    "volume",
                    "Volume",
                    &mut draft.volume,
                    limits::VOLUME,
                    5.0,
                    " fm³",
                    "A lead nucleus has about 1300 fm³.",
                ),
                (
                    "baryon_density",
                    "Baryon density",
                    &mut draft.baryon_density,
                    limits::BARYON_DENSITY,
                    0.001,
                    " fm⁻³",
                    "Nuclei have 0.16 baryons per fm³.",
                ),
                (
                    "energy_density",
                    "Energy density",
                    &mut draft.energy_density,
                    limits::ENERGY_DENSITY,
                    0.002,
                    " GeV/fm³",
                    "It includes rest masses. Nuclei have 0.15 GeV/fm³.",
                ),
            ];
            for (_, label, value, range, step, unit, about) in
                fields.into_iter().filter(|field| !fixed.contains(&field.0))
            {
                field(
                    ui,
                    label,
                    DragValue::new(value)
                        .range(range)
                        .speed(step)
                        .max_decimals(4)
                        .suffix(unit),
                    about,
                );
            }
            let about = "Chooses the random numbers. One seed always gives the same run.";
            field(
                ui,
                "Seed",
                DragValue::new(&mut draft.seed)
                    .range(0..=u32::MAX)
                    .clamp_existing_to_range(false)
                    .speed(0.1),
                about,
            );
        });
    CollapsingHeader::new("More").show(ui, |ui| more(ui, desk));
    let running = desk.now.plan().unwrap_or_default().scenario;
    let changed = Scenario {
        interventions: Vec::new(),
        ..running
    } != Scenario {
        interventions: Vec::new(),
        ..desk.draft.clone()
    };
    if changed
        && ui
            .add(Button::new("Restart with these values").selected(true))
            .clicked()
    {
        desk.draft.title = "Your own box".into();
        desk.start(Plan {
            scenario: desk.draft.clone(),
            what_if: None,
        });
    }
}

fn field(ui: &mut Ui, label: &str, value: DragValue, about: &str) {
    let label = ui.label(label).on_hover_text(about);
    ui.add(value).labelled_by(label.id).on_hover_text(about);
    ui.end_row();
}

fn presets(ui: &mut Ui, desk: &mut Desk) {
    for (volume, densities) in paper::VOLUMES {
        for (row, baryon_density) in densities.into_iter().enumerate() {
            ui.menu_button(format!("{volume} fm³, {baryon_density} fm⁻³"), |ui| {
                for energy_density in paper::energy_densities(volume, row) {
                    if ui.button(format!("{energy_density} GeV/fm³")).clicked() {
                        let title = "One of the paper's boxes".into();
                        let scenario = Scenario {
                            title,
                            volume,
                            baryon_density,
                            energy_density,
                            seed: desk.draft.seed,
                            ..Scenario::default()
                        };
                        desk.start(Plan {
                            scenario,
                            what_if: None,
                        });
                    }
                }
            });
        }
    }
}

/// A checkbox that gives an option its value, and a field for that value.
fn optional<T: bevy_egui::egui::emath::Numeric>(
    ui: &mut Ui,
    label: &str,
    option: &mut Option<T>,
    usual: T,
    [low, high]: [T; 2],
    about: &str,
) {
    ui.horizontal(|ui| {
        let mut given = option.is_some();
        if ui
            .checkbox(&mut given, label)
            .on_hover_text(about)
            .changed()
        {
            *option = given.then_some(usual);
        }
        if let Some(value) = option {
            ui.add(
                DragValue::new(value)
                    .range(low..=high)
                    .clamp_existing_to_range(false),
            );
        }
    });
}

fn more(ui: &mut Ui, desk: &mut Desk) {
    let draft = &mut desk.draft;
    let about = "One box is drawn; the curves are the mean of all. More boxes give smoother curves and a slower run.";
    optional(
        ui,
        "Number of boxes",
        &mut draft.events,
        desk.now.boxes,
        [1, 10_000],
        about,
    );
    if matches!(draft.start, Start::Nucleons | Start::Thermal) {
        ui.radio_value(&mut draft.start, Start::Nucleons, "Start from nucleons");
        ui.radio_value(&mut draft.start, Start::Thermal, "Start in equilibrium");
    }
    ui.colored_label(ui.visuals().warn_fg_color, "These break detailed balance:");
    let mut earlier = draft.model == Model::UrasimaA;
    ui.checkbox(&mut earlier, "URASiMA-A")
        .on_hover_text("The paper's earlier model. Its direct pion production has no reverse.");
    draft.model = if earlier {
        Model::UrasimaA
    } else {
        Model::UrasimaB
    };
    let about = "Caps the cross section for forming a resonance, and leaves its decay as it is.";
    optional(
        ui,
        "Absorption limit (mb)",
        &mut draft.absorption_limit,
        30.0,
        [0.0, 300.0],
        about,
    );
}
