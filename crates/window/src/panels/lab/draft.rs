//! The form in which a teacher turns the running box into an assignment.

use bevy_egui::egui::{CollapsingHeader, Ui};
use hadronbox_core::scenario::{Scenario, limits};
use hadronbox_lab::limits::{MOST_FORMULAS, MOST_VALUES};
use hadronbox_lab::{Assignment, Columns, Controls, Question, Shared, Varied, quantities};

use super::analysis;
use super::fields::{self, LINE, TEXT, choice, labelled, scrolling};
use crate::access::Accessible;
use crate::language::say;
use crate::panels::number_field::{NumberField, complaint};
use crate::state::WindowState;
use crate::widgets::prominent;

pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let before = state.lab.draft.clone();

    scrolling(ui, "draft", |ui| {
        ui.label(say!("lab-draft-about"));
        let draft = &mut state.lab.draft;

        labelled(ui, say!("lab-title"), &mut draft.title, LINE);
        labelled(ui, say!("lab-task"), &mut draft.task, TEXT);
        prediction(ui, &mut draft.predict);
        ui.separator();

        range(ui, &mut draft.shared, &mut state.next_scenario);
        ui.separator();

        columns(ui, draft);
        ui.separator();

        locks(ui, draft);
        ui.separator();

        ui.horizontal_wrapped(|ui| {
            if ui.add(prominent(ui, say!("lab-make-link"), true)).clicked() {
                state.share_assignment();
            }
            if ui.button(say!("lab-save-assignment")).clicked() {
                state.save_assignment();
            }
        });
    });

    if state.lab.draft != before {
        state.lab.keep_draft();
    }
}

fn prediction(ui: &mut Ui, predict: &mut Option<Question>) {
    let mut is_asked = predict.is_some();
    if ui.checkbox(&mut is_asked, say!("lab-ask")).changed() {
        *predict = is_asked.then(Question::default);
    }

    if let Some(Question { question, choices }) = predict {
        labelled(ui, say!("lab-question"), question, LINE);

        let mut lines = choices.join("\n");
        if labelled(ui, say!("lab-choices"), &mut lines, TEXT).changed() {
            *choices = lines.split('\n').map(String::from).collect();
        }
    }
}

/// A new range begins at the value that the `scenario` has.
fn range(ui: &mut Ui, shared: &mut Option<Shared>, scenario: &mut Scenario) {
    let mut keys = vec![
        (None, say!("lab-no-range")),
        (Some(Varied::EnergyDensity), say!("box-energy-density")),
        (Some(Varied::BaryonDensity), say!("box-baryon-density")),
        (Some(Varied::Volume), say!("box-volume")),
    ];
    if !scenario.expansion.is_none() {
        keys.push((Some(Varied::ExpansionTime), say!("expansion-time")));
    }

    let before = shared.map(|it| it.key);
    let mut key = before;
    choice(
        ui,
        say!("lab-share-out"),
        &mut key,
        keys.into_iter()
            .map(|(key, text)| (key, text.into()))
            .collect(),
    );

    if key != before {
        *shared = key.map(|key| {
            let value = *key.of(scenario);
            Shared {
                key,
                from: value,
                to: 1.5 * value,
                count: 4,
            }
        });
    }
    let Some(Shared {
        key,
        from,
        to,
        count,
    }) = shared
    else {
        return;
    };

    let (range, step) = match key {
        Varied::EnergyDensity => (limits::ENERGY_DENSITY, 0.002),
        Varied::BaryonDensity => (limits::BARYON_DENSITY, 0.001),
        Varied::Volume => (limits::VOLUME, 5.0),
        Varied::ExpansionTime => (limits::EXPANSION_TIME, 0.5),
    };
    let unit = format!(" {}", key.quantity().unit);

    for (name, value) in [(say!("lab-from"), from), (say!("lab-to"), to)] {
        ui.horizontal(|ui| {
            let label = ui.label(name);
            let field = NumberField {
                range: range.clone(),
                step,
                unit: &unit,
            };
            field.show(ui, value).labelled_by(label.id);
        });
    }
    ui.horizontal(|ui| {
        let label = ui.label(say!("lab-count"));
        let field = NumberField {
            range: 1..=MOST_VALUES,
            step: 0.05,
            unit: "",
        };
        field.show(ui, count).labelled_by(label.id);
    });
    complaint(ui);
}

fn columns(ui: &mut Ui, draft: &mut Assignment) {
    let list = CollapsingHeader::new(say!("lab-columns"))
        .id_salt("columns")
        .show_unindented(ui, |ui| {
            for quantity in quantities() {
                fields::quantity_box(ui, quantity, &mut draft.columns);
            }
        });
    list.header_response.expanded(list.body_returned.is_some());

    let columns = Columns::new(&draft.columns, &draft.formulas);
    let mut faults = columns.faults.iter().enumerate();
    draft.formulas.retain_mut(|formula| {
        let (place, fault) = faults.next().unzip();
        !ui.push_id(place, |ui| {
            fields::formula(ui, formula, fault.and_then(Option::as_ref))
        })
        .inner
    });

    if draft.formulas.len() < MOST_FORMULAS && ui.button(say!("lab-add-formula")).clicked() {
        draft.formulas.push(fields::example(&columns));
    }
    analysis::axes_and_law(ui, &mut draft.plot, &columns);
    analysis::options(ui, &mut draft.plot, &[]);
}

fn locks(ui: &mut Ui, draft: &mut Assignment) {
    for (controls, name) in [
        (Controls::Reactions, say!("lab-lock-reactions")),
        (Controls::Experiments, say!("lab-lock-experiments")),
        (Controls::Box, say!("lab-lock-box")),
    ] {
        let mut chosen = [&draft.locked, &draft.hidden].map(|list| list.contains(&controls));
        let ways = [
            ([false, false], say!("lab-free")),
            ([true, false], say!("lab-locked")),
            ([false, true], say!("lab-hidden")),
        ];
        choice(
            ui,
            name,
            &mut chosen,
            ways.map(|(way, text)| (way, text.into())).into(),
        );

        for (list, is_in) in [&mut draft.locked, &mut draft.hidden]
            .into_iter()
            .zip(chosen)
        {
            list.retain(|it| *it != controls);
            list.extend(is_in.then_some(controls));
        }
    }
}
