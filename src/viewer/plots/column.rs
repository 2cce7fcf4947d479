//! Which plots are shown, with their names and explanations.

use bevy_egui::egui::{ComboBox, Ui, WidgetInfo, WidgetType};

use super::against_time::{Purpose, TimeCharts};
use super::framed::FramedPlot;
use super::{distributions, equation_of_state};
use crate::charts::Chart;
use crate::live::Tab;
use crate::viewer::state::WindowState;

/// A plot as the user meets it.
struct PlotKind {
    name: &'static str,
    /// Its tooltip.
    about: &'static str,
    make_chart: fn(&mut WindowState, Purpose) -> Chart,
}

/// The two plots that a box always has.
const BOX_PLOTS: [PlotKind; 2] = [
    PlotKind {
        name: "Densities",
        about: "Particles per fm³, as the mean of all boxes with its error band. Dashed: a gas \
                without any reactions at the same energy and baryon density, which equilibrium \
                must match.",
        make_chart: |state, purpose| TimeCharts::new(state, purpose).densities(),
    },
    PlotKind {
        name: "Inverse slopes",
        about: "Each species' spectrum falls as exp(−K/T); this is its T. When all agree, that is \
                the temperature. Dashed: the free gas.",
        make_chart: |state, purpose| TimeCharts::new(state, purpose).slopes(),
    },
];

/// The two that take their place in a nuclear collision.
const COLLISION_PLOTS: [PlotKind; 2] = [
    PlotKind {
        name: "Rapidity",
        about: "Particles per collision and unit of rapidity y, a measure of speed along the \
                beam. The target is at y = 0. Nucleons that nothing struck are left out.",
        make_chart: |state, _| distributions::rapidities(&state.snapshot),
    },
    PlotKind {
        name: "Transverse slopes",
        about: "The inverse slope of the spectrum of transverse mass, against rapidity.",
        make_chart: |state, _| distributions::transverse_slopes(&state.snapshot),
    },
];

/// The choices for the third plot.
fn kind_of(tab: Tab) -> PlotKind {
    match tab {
        Tab::Spectra => PlotKind {
            name: "Energy spectra",
            about: "How many particles have each kinetic energy, per volume of momentum space. A \
                    thermal gas gives straight lines, all equally steep. Dashed: the Boltzmann \
                    fit.",
            make_chart: |state, _| distributions::spectra(&state.snapshot),
        },
        Tab::SlopeGaps => PlotKind {
            name: "Slopes minus the pion's",
            about: "Each inverse slope minus that of the pions. All are zero in thermal \
                    equilibrium.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).slope_gaps(),
        },
        Tab::Fugacity => PlotKind {
            name: "Pion fugacity",
            about: "The pion density over that of a free pion gas at the measured temperature. It \
                    is 1 in chemical equilibrium.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).fugacity(),
        },
        Tab::Rates => PlotKind {
            name: "Reaction rates",
            about: "How often each group of reactions runs forward, per volume and time.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).rates(),
        },
        Tab::Balance => PlotKind {
            name: "Production − absorption",
            about: "Excitations, decays and multi-particle reactions, less their reverses. \
                    Detailed balance makes it zero.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).net_production(),
        },
        Tab::Masses => PlotKind {
            name: "Resonance masses",
            about: "A short-lived particle has a spread of masses. Dashed: its spectral function \
                    times the thermal weight, which favours light ones.",
            make_chart: |state, _| distributions::masses(&state.snapshot, state.shown_resonance()),
        },
        Tab::Relaxation => PlotKind {
            name: "Relaxation times",
            about: "The densities since the last intervention. Dashed: one exponential fitted to \
                    each. Its time τ says how fast that species settles.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).relaxation(),
        },
        Tab::State => PlotKind {
            name: "Equation of state",
            about: "The temperature against the energy density. Dashed: the free gas at the same \
                    baryon density. Click a scanned point to open its box.",
            make_chart: |state, _| equation_of_state::chart(state),
        },
        Tab::WhatIf => PlotKind {
            name: "What if: difference",
            about: "The twin's densities minus those of this run.",
            make_chart: |state, purpose| TimeCharts::new(state, purpose).difference(),
        },
    }
}

/// All three plots, filling the height of `ui`.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    ui.add_space(3.0);
    // A little under a third each, since the last plot has a menu and often a longer key.
    fixed_plots(ui, state, 0.32 * ui.available_height(), true);

    let tab = state.shown_plot();
    let plot = FramedPlot {
        make_chart: kind_of(tab).make_chart,
        height: ui.available_height(),
        has_export_button: true,
    };
    let clicked = plot.show(ui, state, |ui, state| chooser(ui, state, tab));

    if let (Tab::State, Some(point)) = (tab, clicked) {
        equation_of_state::open_point(state, point);
    }
}

/// The first two plots, with nothing to click.
#[cfg(not(target_family = "wasm"))]
pub fn show_film(ui: &mut Ui, state: &mut WindowState) {
    ui.add_space(3.0);
    fixed_plots(ui, state, ui.available_height() / 2.0 - 2.0, false);
}

fn fixed_plots(ui: &mut Ui, state: &mut WindowState, height: f32, has_export_button: bool) {
    let mut kinds = if state.snapshot.is_collision() {
        COLLISION_PLOTS
    } else {
        BOX_PLOTS
    };
    if !state.snapshot.has_volume() {
        kinds[0].name = "Particles";
        kinds[0].about = "The mean number of particles in one event. The file has no volume.";
    }

    for PlotKind {
        name,
        about,
        make_chart,
    } in kinds
    {
        let plot = FramedPlot {
            make_chart,
            height,
            has_export_button,
        };
        let title = |ui: &mut Ui, _: &mut WindowState| {
            ui.strong(name).on_hover_text(about);
        };
        ui.push_id(name, |ui| plot.show(ui, state, title));
    }
}

/// The menu of the third plot, and the controls of the one that is `shown`.
fn chooser(ui: &mut Ui, state: &mut WindowState, shown: Tab) {
    let PlotKind { name, about, .. } = kind_of(shown);

    let menu = ComboBox::from_id_salt("tab")
        .selected_text(name)
        .height(400.0);
    let menu = menu.show_ui(ui, |ui| {
        for tab in state.offered_plots() {
            ui.selectable_value(&mut state.view.tab, tab, kind_of(tab).name);
        }
    });
    let spoken_name = || WidgetInfo::labeled(WidgetType::ComboBox, true, format!("Plot: {name}"));
    menu.response.widget_info(spoken_name);
    menu.response.on_hover_text(about);

    match shown {
        Tab::Masses => resonance_chooser(ui, state),
        Tab::State => equation_of_state::scan_controls(ui, state),
        _ => {}
    }
}

fn resonance_chooser(ui: &mut Ui, state: &mut WindowState) {
    let Some(shown) = state.shown_resonance() else {
        return;
    };
    let physics = state.snapshot.physics.clone();
    let species = &physics.hadrons.species;

    let menu = ComboBox::from_id_salt("species").width(70.0).height(400.0);
    menu.selected_text(&species[shown].symbol)
        .show_ui(ui, |ui| {
            let resonances: Vec<_> = state.resonances().collect();
            for id in resonances {
                if ui
                    .selectable_label(id == shown, &species[id].symbol)
                    .clicked()
                {
                    state.view.resonance = Some(id);
                }
            }
        });
}
