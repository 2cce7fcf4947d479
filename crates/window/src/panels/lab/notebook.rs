//! The notebook: the buttons that measure, and its pages.

use bevy_egui::egui::{Button, Label, Ui};
use hadronbox_core::live::Command;

use hadronbox_lab::{Assignment, Contents, Heading, Notebook, Picture};

use super::fields::scrolling;
use super::{analysis, hand_in, journal};
use crate::access::Accessible;
use crate::explain::Explain;
use crate::language::{digits, retell_if_ours, say};
use crate::plots;
use crate::state::{Page, Wait, WindowState, lab_words};
use crate::widgets::{Menu, prominent, warning};

/// A lower panel scrolls as a whole, in points.
const HEIGHT_FOR_FIXED_BUTTONS: f32 = 300.0;
const LIVE_PLOTS_HEIGHT: f32 = 340.0;

pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let Some(notebook) = state.lab.notebook().cloned() else {
        return;
    };
    let mut heading = notebook.heading.clone();

    if ui.available_height() < HEIGHT_FOR_FIXED_BUTTONS {
        scrolling(ui, "notebook", |ui| {
            top(ui, state, &notebook);
            page(ui, state, &notebook, &mut heading, LIVE_PLOTS_HEIGHT);
        });
    } else {
        top(ui, state, &notebook);
        let (name, height) = (format!("{:?}", state.lab.page), ui.available_height() - 4.0);
        scrolling(ui, &name, |ui| {
            page(ui, state, &notebook, &mut heading, height)
        });
    }

    // A page may have opened another notebook.
    if heading != notebook.heading
        && state
            .lab
            .notebook()
            .is_some_and(|it| it.seed == notebook.seed)
    {
        state
            .lab
            .edit(|notebook, now| notebook.set_heading(heading, now));
    }
}

fn top(ui: &mut Ui, state: &mut WindowState, notebook: &Notebook) {
    ui.horizontal_wrapped(|ui| {
        if awaits_prediction(notebook) {
            ui.disable();
        }
        measuring(ui, state, notebook);
    });

    ui.horizontal_wrapped(|ui| {
        let pages = [
            (Page::Task, say!("lab-task")),
            (Page::Readings, say!("lab-readings")),
            (Page::Plot, say!("lab-plot")),
            (Page::HandIn, say!("lab-hand-in")),
            (Page::Live, say!("lab-live")),
        ];
        for (page, name) in pages {
            let is_offered = match page {
                Page::Task => notebook.assignment.is_some(),
                Page::Live => !state.view.has_tabs,
                _ => true,
            };
            if is_offered
                && ui
                    .add(Button::new(name).selected(state.lab.page == page))
                    .clicked()
            {
                state.lab.page = page;
            }
        }
    });
    ui.separator();
}

/// The visible part of it is `height` points high.
fn page(
    ui: &mut Ui,
    state: &mut WindowState,
    notebook: &Notebook,
    heading: &mut Heading,
    height: f32,
) {
    if state.lab.storage.has_failed {
        warning(ui, say!("lab-not-kept"));
    }

    match (state.lab.page, &notebook.assignment) {
        (Page::Task, Some(assignment)) => task(ui, notebook, assignment, heading),
        (Page::Plot, _) => {
            let plot = notebook.plot(lab_words());
            analysis::axes_and_law(ui, &mut heading.plot, &notebook.columns());
            analysis::options(ui, &mut heading.plot, &plot.titles);
            analysis::result(ui, &plot, (0.4 * height).max(150.0));

            let keep = ui.add_enabled(
                !plot.chart.series.is_empty(),
                Button::new(say!("lab-keep-plot")),
            );
            if keep.explain(say!("lab-keep-plot-about")).clicked() {
                let (picture, caption) =
                    (Picture::of_chart(&plot.chart), plot.caption(lab_words()));
                state.add_entry(Contents::Picture { picture, caption }, None);
                state.lab.page = Page::Readings;
            }
        }
        (Page::HandIn, _) => hand_in::show(ui, state, notebook, heading),
        (Page::Live, _) if !state.view.has_tabs => {
            ui.allocate_ui([ui.available_width(), height].into(), |ui| {
                plots::show(ui, state)
            });
        }
        _ => journal::show(ui, state, notebook, heading),
    }
}

fn awaits_prediction(notebook: &Notebook) -> bool {
    let is_asked = notebook
        .assignment
        .as_ref()
        .is_some_and(|it| it.predict.is_some());
    is_asked && notebook.heading.prediction.is_none() && notebook.readings().next().is_none()
}

fn measuring(ui: &mut Ui, state: &mut WindowState, notebook: &Notebook) {
    if let Some(assignment) = &notebook.assignment {
        ui.menu(say!("lab-run"), |ui| boxes(ui, state, notebook, assignment))
            .explain(say!("lab-run-about"));
    }

    if ui
        .button(say!("lab-read"))
        .explain(say!("lab-read-about"))
        .clicked()
    {
        state.take_reading();
        show_the_new_reading(state);
    }

    let is_waiting = matches!(state.lab.wait, Some(Wait::Settling(_)));
    let wait = prominent(
        ui,
        if is_waiting {
            say!("lab-stop-waiting")
        } else {
            say!("lab-wait")
        },
        is_waiting,
    );
    if ui
        .add(wait)
        .explain(say!("lab-wait-about"))
        .leading()
        .clicked()
    {
        if is_waiting {
            state.stop_waiting();
        } else {
            state.read_when_settled();
            show_the_new_reading(state);
        }
    }

    if ui
        .button("+1 fm/c")
        .explain(say!("lab-step-about"))
        .clicked()
    {
        state.stop_waiting();
        state.send(Command::Pause);
        state.send(Command::Seek(state.snapshot.standing.goal.floor() + 1.0));
    }
}

/// The table and the plot both show it.
fn show_the_new_reading(state: &mut WindowState) {
    if matches!(state.lab.page, Page::Task | Page::HandIn) {
        state.lab.page = Page::Readings;
    }
}

/// Each of the assignment's boxes at each of the student's values, with a tick once it has a reading.
fn boxes(ui: &mut Ui, state: &mut WindowState, notebook: &Notebook, assignment: &Assignment) {
    for (place, title) in assignment.titles().iter().enumerate() {
        for value in assignment.values_for(notebook.seed) {
            let quantity = assignment.shared.map(|it| it.key.quantity()).zip(value);
            let is_read = notebook.readings().any(|(_, reading, _)| {
                // A box holds a whole number of baryons.
                let is_near = |key, value: f64| {
                    reading
                        .values
                        .measured
                        .get(key)
                        .is_some_and(|it| (it.value / value - 1.0).abs() < 0.01)
                };
                reading.title == *title
                    && quantity.is_none_or(|(quantity, value)| is_near(&quantity.key, value))
            });

            let name = if title.is_empty() {
                say!("box").into()
            } else {
                retell_if_ours(title)
            };
            let value = quantity.map_or(String::new(), |(it, value)| {
                digits!(": {value} {}", it.unit)
            });
            if ui
                .button(format!("{name}{value}{}", if is_read { " ✔" } else { "" }))
                .clicked()
            {
                state.start_assigned_box(place, quantity.map(|(_, value)| value));
            }
        }
    }
}

/// The prediction comes first, and stands once there is a reading.
fn task(ui: &mut Ui, notebook: &Notebook, assignment: &Assignment, heading: &mut Heading) {
    if let Some(question) = &assignment.predict {
        ui.strong(say!("lab-predict"));
        ui.label(retell_if_ours(&question.question));

        ui.add_enabled_ui(notebook.readings().next().is_none(), |ui| {
            for (place, choice) in question.choices.iter().enumerate() {
                ui.radio_value(&mut heading.prediction, Some(place), retell_if_ours(choice));
            }
        });
        ui.separator();
    }

    for line in assignment.task.lines() {
        ui.add(Label::new(retell_if_ours(line)).wrap());
        ui.add_space(3.0);
    }
}
