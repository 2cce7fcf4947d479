//! The card of one hadron, and beside it the cross section of any pair. Lengths are in points.

use bevy_egui::egui::{Grid, Label, RichText, ScrollArea, Ui, WidgetInfo, WidgetType};
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::reactions::Physics;

use super::hadron_words::describe;
use crate::language::say;
use crate::plots;
use crate::state::{PlotPlace, WindowState};
use crate::widgets::Menu;

/// In a narrower card the plots stand one above the other.
const WIDTH_FOR_TWO: f32 = 520.0;
/// The card scrolls if its plots would have less.
const LEAST_PLOT_HEIGHT: f32 = 170.0;

/// Fills all that is left of `ui`.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let physics = state.snapshot.physics.clone();
    let card_height = ui.available_height();

    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let top = ui.cursor().top();
        choosers(ui, state);

        let hadron = state.shown_hadron();
        Grid::new("facts")
            .num_columns(2)
            .spacing([10.0, 1.0])
            .min_row_height(0.0)
            .show(ui, |ui| {
                for (heading, sentence) in describe(&physics.hadrons, hadron) {
                    ui.weak(heading);
                    ui.add(Label::new(sentence).wrap());
                    ui.end_row();
                }
            });
        ui.add_space(4.0);

        // A stable hadron has one mass, and so no spectral function to plot.
        let is_stable = physics.hadrons.species_of(hadron).is_stable();
        let places =
            &[PlotPlace::SpectralFunction, PlotPlace::CrossSection][usize::from(is_stable)..];
        let height_left = card_height - (ui.cursor().top() - top) - 4.0;

        if ui.available_width() >= WIDTH_FOR_TWO {
            ui.columns(places.len(), |columns| {
                for (ui, place) in columns.iter_mut().zip(places) {
                    plots::show_one(ui, state, *place, height_left.max(LEAST_PLOT_HEIGHT));
                }
            });
        } else {
            for place in places {
                plots::show_one(
                    ui,
                    state,
                    *place,
                    (height_left / places.len() as f32).max(LEAST_PLOT_HEIGHT),
                );
            }
        }
    });
}

fn choosers(ui: &mut Ui, state: &mut WindowState) {
    let physics = state.snapshot.physics.clone();

    ui.horizontal_wrapped(|ui| {
        if let Some(chosen) = chooser(
            ui,
            &physics,
            say!("card-hadron"),
            state.shown_hadron(),
            20.0,
        ) {
            state.open_card(chosen);
        }
        ui.add_space(16.0);
        ui.weak(say!("card-pair"));

        let mut pair = state.shown_pair();
        for (place, name) in [say!("card-first"), say!("card-second")]
            .into_iter()
            .enumerate()
        {
            if let Some(chosen) = chooser(ui, &physics, name, pair[place], 13.5) {
                pair[place] = chosen;
                state.view.pair = Some(pair);
            }
        }
    });
}

/// A menu with a line for each species. Returns the charge state that was clicked, if any.
fn chooser(
    ui: &mut Ui,
    physics: &Physics,
    name: &str,
    shown: StateId,
    size: f32,
) -> Option<StateId> {
    let hadrons = &physics.hadrons;
    let symbol = &hadrons.states[shown].symbol;
    let mut chosen = None;

    let menu = ui.menu(RichText::new(format!("{symbol} ▾")).size(size), |ui| {
        let mut species: Vec<_> = hadrons
            .species
            .iter_enumerated()
            .filter(|(id, _)| physics.has_species(*id))
            .collect();
        species.sort_by_key(|(_, species)| species.family);

        for (_, species) in species {
            ui.horizontal_wrapped(|ui| {
                for &state in &species.states {
                    if ui
                        .selectable_label(state == shown, &hadrons.states[state].symbol)
                        .clicked()
                    {
                        chosen = Some(state);
                    }
                }
            });
        }
    });

    menu.widget_info(|| {
        WidgetInfo::labeled(WidgetType::ComboBox, true, format!("{name}: {symbol}"))
    });
    chosen
}
