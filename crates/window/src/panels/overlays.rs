//! What floats above the panels: messages, the help, and the file dialog.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{
    Align2, Area, Event, Frame, Grid, Id, Key, Modal, Order, RichText, ScrollArea, Ui, vec2,
};
use hadronbox_core::live::{Notice, Permalink};

use crate::access::{mark, region};
use crate::explain::Explain;
use crate::keys::{OTHER_KEYS, SHORTCUTS};
use crate::language::{Phrase, retell, say};
use crate::platform;
use crate::state::{LabView, WindowState};
use crate::widgets::warning;

/// Draws those that are open, and opens a file that was picked or dropped, or a pasted link.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    // A card would be in the picture or the clip. A problem is worth that.
    let is_filmed = state.exports.is_busy();

    if matches!(state.notice, Some(Notice::Problem(_))) || (state.notice.is_some() && !is_filmed) {
        floating_card(ui, state, notice);
    } else if !state.keeping.runs.is_empty() && state.keeping.offer_seconds > 0.0 && !is_filmed {
        floating_card(ui, state, offer);
    }

    if state.view.help {
        state.view.help = !Modal::new(Id::new("help"))
            .show(ui.ctx(), help)
            .should_close();
    }

    let choice = state.picker.take_choice(ui.ctx());
    match choice.to_open {
        Some(folder) if folder.is_dir() && state.lab.view != Some(LabView::Class) => {
            state.exports.folder = folder
        }
        Some(file) => state.open_file(&file),
        None => {}
    }
    for file in &choice.to_lay_over {
        state.lay_over(file);
    }

    if let Some(link) = pasted_link(ui) {
        state.open_link(&link);
    }
}

/// What is pasted into a field of text is meant for that field.
fn pasted_link(ui: &Ui) -> Option<String> {
    let link = |event: &Event| match event {
        // On a desktop, bevy_egui hands over what is pasted as one piece of typed text.
        Event::Paste(text) | Event::Text(text) if Permalink::is_one(text) => Some(text.clone()),
        _ => None,
    };

    let pasted = ui.input(|input| input.events.iter().find_map(link));
    pasted.filter(|_| !ui.ctx().text_edit_focused())
}

/// At the foot of the scene, or of the pane that stands in its place.
fn floating_card(ui: &Ui, state: &mut WindowState, contents: fn(&mut Ui, &mut WindowState)) {
    let place = if state.scene_area.is_positive() {
        state.scene_area
    } else {
        ui.ctx().viewport_rect().shrink2(vec2(10.0, 50.0))
    };

    let area = Area::new(Id::new("notice"))
        .order(Order::Foreground)
        .pivot(Align2::CENTER_BOTTOM)
        .fixed_pos(place.center_bottom() - vec2(0.0, 4.0));

    area.show(ui.ctx(), |ui| {
        Frame::popup(ui.style()).show(ui, |ui| {
            region(ui, say!("region-bar"));
            ui.set_max_width((place.width() - 30.0).clamp(200.0, 560.0));
            contents(ui, state);
        });
    });
}

fn notice(ui: &mut Ui, state: &mut WindowState) {
    match &state.notice {
        Some(Notice::Done(text)) => {
            ui.label(retell(text));

            #[cfg(target_family = "wasm")]
            if text.contains("downloads") && platform::host::is_framed() {
                ui.label(say!("notice-framed"));
            }
        }
        Some(Notice::Problem(text)) => {
            warning(ui, &retell(text));
            if ui.button(say!("notice-dismiss")).clicked() {
                state.notice = None;
            }
        }
        None => {}
    }
}

fn offer(ui: &mut Ui, state: &mut WindowState) {
    // Work comes before what was only watched.
    let runs = &state.keeping.runs;
    let Some(run) = runs
        .iter()
        .find(|run| run.resumption.is_work)
        .or(runs.first())
        .cloned()
    else {
        return;
    };

    ui.label(say!(
        "notice-kept",
        run = retell(&run.label(platform::now()))
    ))
    .explain(say!("notice-kept-about"));

    ui.horizontal_wrapped(|ui| {
        if ui.button(say!("notice-continue")).clicked() {
            state.continue_run(run);
        }
        if ui.button(say!("notice-decline")).clicked() {
            state.keeping.offer_seconds = 0.0;
        }
    });
}

fn help(ui: &mut Ui) {
    let width = (ui.ctx().viewport_rect().width() - 40.0).clamp(100.0, 640.0);
    ui.set_max_width(width);
    mark(ui, Role::Dialog, say!("menu-help"));
    ui.heading(say!("menu-help"));

    // The heading and the button stay in view in a low window.
    let height = ui.ctx().viewport_rect().height() - 110.0;
    ScrollArea::both().max_height(height).show(ui, |ui| {
        ui.set_max_width(width - ui.spacing().scroll.allocated_width());
        ui.label(say!("help-gestures"));
        ui.add_space(4.0);
        Grid::new("keys")
            .striped(true)
            .spacing([14.0, 2.0])
            .show(ui, |ui| key_table(ui, if width < 560.0 { 1 } else { 2 }));
    });

    ui.horizontal(|ui| {
        if ui.button(say!("help-close")).clicked() {
            ui.close();
        }

        // On a desktop they lie beside the program.
        #[cfg(target_family = "wasm")]
        if ui.button(say!("help-licences")).clicked() {
            platform::host::download_notices();
        }
    });
}

/// The columns are read downwards.
fn key_table(ui: &mut Ui, columns: usize) {
    let shortcuts = SHORTCUTS
        .iter()
        .map(|shortcut| (key_name(shortcut.key), shortcut.meaning));
    let entries: Vec<(&str, Phrase)> = shortcuts.chain(OTHER_KEYS).collect();
    let lines = entries.len().div_ceil(columns);

    for line in 0..lines {
        for (name, meaning) in entries.iter().skip(line).step_by(lines) {
            ui.label(RichText::new(on_keycaps(name)).monospace().strong());
            ui.label(meaning.text());
        }
        ui.end_row();
    }
}

/// As the keyboards of the language have it.
fn on_keycaps(name: &str) -> String {
    name.replace("Space", say!("keycap-space"))
        .replace("Enter", say!("keycap-enter"))
        .replace("Ctrl", say!("keycap-control"))
}

/// What is printed on the key, such as `]` in place of `CloseBracket`.
fn key_name(key: Key) -> &'static str {
    let symbol = key.symbol_or_name();
    if symbol.len() == 1 {
        symbol
    } else {
        key.name()
    }
}
