//! The volume, densities, seed and model of the next start.

use std::ops::RangeInclusive;

use bevy_egui::egui::emath::Numeric;
use bevy_egui::egui::{CollapsingHeader, Grid, Ui};
use hadronbox_core::scenario::{Nuclei, Scenario, ShockTube, Start, USUAL_EXPANSION_TIME, limits};
use hadronbox_core::studies::paper;
use hadronbox_engine::reactions::Model;

use super::number_field::{NumberField, complaint};
use crate::access::Accessible;
use crate::widgets::{Menu, prominent};

use crate::explain::Explain;
use crate::language::{digits, say};
use crate::state::{WindowState, title_of};

/// The fields.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.horizontal(|ui| {
        ui.strong(say!("box"));
        ui.menu(say!("box-paper"), |ui| paper_sets(ui, state))
            .explain(say!("box-paper-about"));
    });
    if state.next_scenario.hadrons.is_some() {
        let species = state.snapshot.physics.hadrons.species.len();
        ui.weak(say!("box-own-table", count = species));
    }

    let mut is_full = !Model::OF_THE_PAPER.contains(&state.next_scenario.model);
    let about = say!("box-full-about");
    if ui
        .checkbox(&mut is_full, say!("box-full"))
        .explain(about)
        .changed()
    {
        state.next_scenario.model = if is_full {
            Model::Full2
        } else {
            Model::UrasimaB
        };
    }

    let grid = Grid::new("box").num_columns(2).min_col_width(108.0);
    grid.show(ui, |ui| fields(ui, &mut state.next_scenario));
    let more = CollapsingHeader::new(say!("box-more"))
        .id_salt("more")
        .show(ui, |ui| more(ui, state));
    more.header_response.expanded(more.body_returned.is_some());
}

/// Why a value was refused, and a button that restarts once the values differ from the run. These
/// stand outside the part that scrolls, and so are always in view.
pub fn footer(ui: &mut Ui, state: &mut WindowState) {
    complaint(ui);

    if !differs_from_run(state) {
        return;
    }

    let restart = prominent(ui, say!("box-restart"), true);
    let restart = ui.add_sized([ui.available_width(), 28.0], restart);
    if restart.explain(say!("box-restart-about")).clicked() {
        let nuclei = state.next_scenario.nuclei();
        state.next_scenario.title = nuclei.map_or("Your own box".into(), title_of);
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
        let about = say!("box-volume-about");
        field(ui, say!("box-volume"), number, &mut scenario.volume, about);
    }

    if !fixed.contains(&"baryon_density") {
        let number = NumberField {
            range: limits::BARYON_DENSITY,
            step: 0.001,
            unit: " fm⁻³",
        };
        let about = say!("box-baryon-density-about");
        field(
            ui,
            say!("box-baryon-density"),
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
        let about = say!("box-energy-density-about");
        field(
            ui,
            say!("box-energy-density"),
            number,
            &mut scenario.energy_density,
            about,
        );
    }

    if let Start::Nuclei(nuclei) = &mut scenario.start {
        beam_fields(ui, nuclei);
    }

    if !scenario.expansion.is_none() {
        let given = scenario.expansion_time.unwrap_or(USUAL_EXPANSION_TIME);
        let mut time = given;

        super::experiments::expansion_time(ui, &mut time);
        ui.end_row();
        if time != given {
            scenario.expansion_time = Some(time);
        }
    }

    // A larger seed from a file stays as it is until it is edited.
    let number = NumberField {
        range: 0..=u32::MAX.into(),
        step: 0.1,
        unit: "",
    };
    let about = say!("box-seed-about");
    field(ui, say!("box-seed"), number, &mut scenario.seed, about);
}

/// For values that the line under the collision does not offer.
fn beam_fields(ui: &mut Ui, nuclei: &mut Nuclei) {
    let number = NumberField {
        range: Nuclei::BEAM_MOMENTUM,
        step: 0.1,
        unit: " GeV/c",
    };
    let about = say!("nuclei-momentum-about");
    field(
        ui,
        say!("nuclei-momentum"),
        number,
        &mut nuclei.beam_momentum,
        about,
    );

    for (label, value) in [
        (
            say!("nuclei-least-impact"),
            &mut nuclei.least_impact_parameter,
        ),
        (say!("nuclei-largest-impact"), &mut nuclei.impact_parameter),
    ] {
        let number = NumberField {
            range: Nuclei::IMPACT_PARAMETER,
            step: 0.05,
            unit: " fm",
        };
        field(ui, label, number, value, say!("nuclei-impact-about"));
    }

    // The lower end gives way, so that the two can never be the wrong way round.
    nuclei.least_impact_parameter = nuclei.least_impact_parameter.min(nuclei.impact_parameter);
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
            ui.menu(digits!("{volume} fm³, {baryon_density} fm⁻³"), |ui| {
                for energy_density in paper::energy_densities(volume, row) {
                    if ui.button(digits!("{energy_density} GeV/fm³")).clicked() {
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
        label: say!("box-boxes"),
        about: say!("box-boxes-about"),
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
    if matches!(scenario.start, Start::Thermal | Start::Counts(_)) {
        choose_wave(ui, scenario);
    } else {
        (scenario.sound_wave, scenario.shock_tube) = (None, None);
    }

    let chosen =
        super::statistics::checkbox(ui, say!("box-quantum"), scenario.statistics.is_quantum());
    scenario.statistics = chosen.unwrap_or(scenario.statistics);

    ui.colored_label(ui.visuals().warn_fg_color, say!("box-breaking"));
    let mut is_earlier = scenario.model == Model::UrasimaA;
    let about = say!("box-earlier-about");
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
        label: say!("box-limit"),
        about: say!("box-limit-about"),
        first_value: 30.0,
        range: 0.0..=300.0,
    };
    absorption_limit.show(ui, &mut scenario.absorption_limit);
}

/// Ticking one unticks the other.
fn choose_wave(ui: &mut Ui, scenario: &mut Scenario) {
    let mut has_sound = scenario.sound_wave.is_some();
    let sound = ui.checkbox(&mut has_sound, say!("box-sound"));

    if sound.explain(say!("box-sound-about")).changed() {
        (scenario.sound_wave, scenario.shock_tube) = (has_sound.then_some(0.2), None);
    }

    let mut has_shock = scenario.shock_tube.is_some();
    let shock = ui.checkbox(&mut has_shock, say!("box-shock"));

    if shock.explain(say!("box-shock-about")).changed() {
        (scenario.sound_wave, scenario.shock_tube) =
            (None, has_shock.then(|| ShockTube::new(4.0, 4.0)));
    }
}

/// Pions carry no baryon number, so that start sets the density aside until another is chosen.
fn choose_start(ui: &mut Ui, scenario: &mut Scenario) {
    let had_pions = scenario.start == Start::Pions;

    for (start, label, about) in [
        (
            Start::Nucleons,
            say!("box-nucleons"),
            say!("box-nucleons-about"),
        ),
        (
            Start::Thermal,
            say!("box-thermal"),
            say!("box-thermal-about"),
        ),
        (Start::Pions, say!("box-pions"), say!("box-pions-about")),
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
            let checkbox = ui.checkbox(&mut is_given, self.label).explain(self.about);
            if checkbox.changed() {
                *option = is_given.then_some(self.first_value);
            }

            if let Some(value) = option {
                let number = NumberField {
                    range: self.range,
                    step: 0.25,
                    unit: "",
                };
                number
                    .show(ui, value)
                    .labelled_by(checkbox.id)
                    .explain(self.about);
            }
        });
    }
}
