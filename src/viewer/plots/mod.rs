//! The column of plots: densities and inverse slopes, and one more of the user's choice.

mod against_time;
mod distributions;
mod draw;
mod state;

use bevy_egui::egui::{ComboBox, Ui};

use super::desk::Desk;
use crate::charts::Chart;
use crate::hadrons::SpeciesId;
use crate::live::{Snapshot, Tab};

/// Makes a chart for the screen, or whole.
type Build = fn(&mut Desk, bool) -> Chart;

const TABS: [(&str, &str); Tab::ALL.len()] = [
    (
        "Energy spectra",
        "How many particles have each kinetic energy, per volume of momentum space. A thermal gas gives straight lines, all equally steep. Dashed: the Boltzmann fit.",
    ),
    (
        "Slopes minus the pion's",
        "Each inverse slope minus that of the pions. All are zero in thermal equilibrium.",
    ),
    (
        "Pion fugacity",
        "The pion density over that of a free pion gas at the measured temperature. It is 1 in chemical equilibrium.",
    ),
    (
        "Reaction rates",
        "How often each group of reactions runs forward, per volume and time.",
    ),
    (
        "Production − absorption",
        "Excitations, decays and multi-particle events, less their reverses. Detailed balance makes it zero.",
    ),
    (
        "Resonance masses",
        "A short-lived particle has a spread of masses. Dashed: its spectral function times the thermal weight, which favours light ones.",
    ),
    (
        "Relaxation times",
        "The densities since the last intervention. Dashed: one exponential fitted to each. Its time τ says how fast that species settles.",
    ),
    (
        "Equation of state",
        "The temperature against the energy density. Dashed: the free gas at the same baryon density. Click a scanned point to open its box.",
    ),
    (
        "What if: difference",
        "The twin's densities minus those of this run.",
    ),
];
const DENSITIES: &str = "Particles per fm³, as the mean of all boxes with its error band. Dashed: a gas without any reactions at the same energy and baryon density, which equilibrium must match.";
const SLOPES: &str = "Each species' spectrum falls as exp(−K/T); this is its T. When all agree, that is the temperature. Dashed: the free gas.";

/// The interventions, the scheduled ones too, by time.
pub fn markers(now: &Snapshot) -> Vec<(f64, String)> {
    let done = now
        .scenario
        .iter()
        .flat_map(|scenario| &scenario.interventions)
        .map(|each| (each.at, each.action.label(&now.physics)));
    let mut markers: Vec<_> = done
        .chain(now.what_if.iter().map(|fork| {
            (
                fork.at,
                format!("what if {}", fork.action.label(&now.physics)),
            )
        }))
        .collect();
    markers.sort_by(|a, b| a.0.total_cmp(&b.0));
    markers
}

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    ui.add_space(3.0);
    let height = ui.available_height() / 3.0;
    fixed_plots(ui, desk, height * 0.96, true);
    let height = ui.available_height();
    let chart = |desk: &mut Desk, whole: bool| match desk.view.tab {
        Tab::Spectra => distributions::spectra(&desk.now),
        Tab::Masses => distributions::masses(&desk.now, resonance(desk)),
        Tab::State => state::chart(desk),
        tab => against_time::Plotter::new(desk, whole).chosen(tab),
    };
    let clicked = draw::framed(ui, desk, height, true, &chart, chooser);
    if let Some(point) = clicked.filter(|_| desk.view.tab == Tab::State) {
        state::open_point(desk, point);
    }
}

pub fn show_film(ui: &mut Ui, desk: &mut Desk) {
    ui.add_space(3.0);
    fixed_plots(ui, desk, ui.available_height() / 2.0 - 2.0, false);
}

fn fixed_plots(ui: &mut Ui, desk: &mut Desk, height: f32, buttons: bool) {
    let charts: [(&str, &str, Build); 2] = match desk.now.is_collision() {
        true => [
            (
                "Rapidity",
                "Particles per collision and unit of rapidity y, a measure of speed along the beam. The target is at y = 0. Nucleons that nothing struck are left out.",
                |desk, _| distributions::rapidity(&desk.now, false),
            ),
            (
                "Transverse slopes",
                "The inverse slope of the spectrum of transverse mass, against rapidity.",
                |desk, _| distributions::rapidity(&desk.now, true),
            ),
        ],
        false => [
            ("Densities", DENSITIES, |desk, whole| {
                against_time::Plotter::new(desk, whole).densities()
            }),
            ("Inverse slopes", SLOPES, |desk, whole| {
                against_time::Plotter::new(desk, whole).slopes()
            }),
        ],
    };
    for (title, about, chart) in charts {
        ui.push_id(title, |ui| {
            draw::framed(ui, desk, height, buttons, &chart, |ui, _| {
                drop(ui.strong(title).on_hover_text(about))
            })
        });
    }
}

fn chooser(ui: &mut Ui, desk: &mut Desk) {
    let offered = |tab: &Tab| match tab {
        Tab::WhatIf => desk.now.what_if.is_some(),
        Tab::Rates | Tab::Balance => desk.now.scenario.is_some(),
        Tab::Fugacity | Tab::Relaxation | Tab::State => !desk.now.is_collision(),
        _ => true,
    };
    let (tabs, (name, about)): (Vec<Tab>, _) = (
        Tab::ALL.into_iter().filter(offered).collect(),
        TABS[desk.view.tab as usize],
    );
    let menu = ComboBox::from_id_salt("tab")
        .selected_text(name)
        .height(400.0)
        .show_ui(ui, |ui| {
            tabs.into_iter().for_each(|tab| {
                drop(ui.selectable_value(&mut desk.view.tab, tab, TABS[tab as usize].0))
            });
        });
    menu.response.widget_info(|| {
        bevy_egui::egui::WidgetInfo::labeled(
            bevy_egui::egui::WidgetType::ComboBox,
            true,
            format!("Plot: {name}"),
        )
    });
    menu.response.on_hover_text(about);
    match desk.view.tab {
        Tab::Masses => {
            let physics = desk.now.physics.clone();
            let species = &physics.hadrons.species;
            ComboBox::from_id_salt("species")
                .width(70.0)
                .height(400.0)
                .selected_text(&species[resonance(desk)].symbol)
                .show_ui(ui, |ui| {
                    for (id, each) in species
                        .iter_enumerated()
                        .filter(|(_, each)| !each.is_stable())
                    {
                        ui.selectable_value(&mut desk.view.mass_of, Some(id), &each.symbol);
                    }
                });
        }
        Tab::State => state::scan_button(ui, desk),
        _ => {}
    }
}

/// The species whose masses are plotted.
fn resonance(desk: &Desk) -> SpeciesId {
    let hadrons = &desk.now.physics.hadrons;
    desk.view
        .mass_of
        .or(hadrons.delta)
        .unwrap_or(hadrons.nucleon)
}
