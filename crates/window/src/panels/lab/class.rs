//! Everybody's readings in one plot, with the table by student and the predictions.

use bevy_egui::egui::{ProgressBar, RichText, Ui};
use hadronbox_lab::{Mark, Pool};

use super::analysis;
use super::fields::{scrolling, table};
use crate::explain::Explain;
use crate::language::{retell_if_ours, say};
use crate::state::{WindowState, lab_words};
use crate::widgets::{prominent, warning};

/// From this width on, in points, the tables stand beside the plot.
const WIDTH_FOR_COLUMNS: f32 = 860.0;

pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let height = ui.available_height();

    scrolling(ui, "class", |ui| {
        ui.horizontal_wrapped(|ui| buttons(ui, state));
        let pool = &mut state.lab.pool;

        for complaint in pool.complaints(lab_words()) {
            warning(ui, &complaint);
        }
        if pool.reports.is_empty() {
            ui.label(say!("lab-class-about"));
            return;
        }

        let plot = pool.plot(lab_words());
        let share = if plot.residuals.is_some() { 0.5 } else { 0.75 };
        let left = |ui: &mut Ui| analysis::result(ui, &plot, (share * height).max(170.0));
        let mut right = |ui: &mut Ui| {
            let columns = pool.columns();
            analysis::axes_and_law(ui, &mut pool.plot, &columns);
            analysis::options(ui, &mut pool.plot, &plot.titles);
            ui.separator();

            predictions(ui, pool);
            students(ui, pool);
        };

        if ui.available_width() < WIDTH_FOR_COLUMNS {
            left(ui);
            right(ui);
        } else {
            ui.horizontal_top(|ui| {
                let width = 0.56 * ui.available_width();
                ui.vertical(|ui| {
                    ui.set_width(width);
                    left(ui);
                });
                ui.add_space(12.0);
                ui.vertical(right);
            });
        }
    });
}

fn buttons(ui: &mut Ui, state: &mut WindowState) {
    let is_empty = state.lab.pool.reports.is_empty();
    if ui
        .add(prominent(ui, say!("lab-add-reports"), is_empty))
        .clicked()
    {
        state.picker.pick_reports();
    }
    ui.checkbox(&mut state.lab.pool.hides_names, say!("lab-hide-names"));

    if !is_empty {
        if ui.button(say!("lab-save-table")).clicked() {
            state.save_readings();
        }
        if ui.button(say!("lab-save-class")).clicked() {
            state.save_class();
        }
    }

    let has_files = !is_empty || !state.lab.pool.damaged.is_empty();
    if has_files
        && ui
            .button(say!("lab-clear"))
            .explain(say!("lab-clear-about"))
            .clicked()
    {
        let hides_names = state.lab.pool.hides_names;
        state.lab.pool = Pool {
            hides_names,
            ..Pool::default()
        };
    }
}

fn predictions(ui: &mut Ui, pool: &Pool) {
    for (question, counts) in pool.predictions() {
        ui.strong(retell_if_ours(&question.question));
        let all = counts.iter().sum::<usize>().max(1);

        for (choice, count) in question.choices.iter().zip(counts) {
            ui.label(format!("{}: {count}", retell_if_ours(choice)));
            ui.add(ProgressBar::new(count as f32 / all as f32).desired_height(5.0));
        }
        ui.separator();
    }
}

fn students(ui: &mut Ui, pool: &Pool) {
    let checked = pool
        .readings()
        .filter(|it| it.mark != Mark::Waiting)
        .count();
    let progress = say!("lab-checked", done = checked, all = pool.readings().count());
    ui.label(progress).explain(say!("lab-checked-about"));

    for doubt in pool.doubts(lab_words()) {
        warning(ui, &doubt);
    }

    let rows = pool.students(lab_words()).into_iter();
    table(
        ui,
        say!("lab-class"),
        rows.map(|row| row.into_iter().map(RichText::new).collect())
            .collect(),
    );
}
