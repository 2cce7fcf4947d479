//! The lines below the box about the particle that is being followed, or about the last reaction.

use bevy_egui::egui::{Label, RichText, Ui};
use hadronbox_core::live::{Command, Flash, Followed, Snapshot};

use super::widgets::{from_left, from_right};
use crate::explain::Explain;
use crate::state::WindowState;

/// With less, in points, the buttons stand below the heading.
const WIDTH_FOR_ONE_LINE: f32 = 335.0;

/// Whether there is anything to show.
pub fn is_wanted(snapshot: &Snapshot) -> bool {
    snapshot.followed.is_some() || paused_at(snapshot).is_some()
}

/// The reaction at whose very time the run waits.
fn paused_at(snapshot: &Snapshot) -> Option<&Flash> {
    let last = snapshot.picture.flashes.last();
    last.filter(|flash| flash.time == snapshot.time && !snapshot.playing)
}

/// Each line is cut and not wrapped, so that the box above holds still.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let snapshot = state.snapshot.clone();
    let hadrons = &snapshot.physics.hadrons;

    let heading = match (&snapshot.followed, &snapshot.picture.last_reaction) {
        (Some(followed), _) => format!("Following {}", followed.symbol),
        (None, Some(reaction)) => format!("Just now: {}", reaction.label(hadrons)),
        (None, None) => String::new(),
    };
    let heading = Label::new(RichText::new(heading).strong()).truncate();

    if ui.available_width() < WIDTH_FOR_ONE_LINE {
        ui.add(heading);
        ui.horizontal_wrapped(|ui| buttons(ui, state, &snapshot));
    } else {
        ui.horizontal(|ui| {
            from_right(ui, |ui| {
                buttons(ui, state, &snapshot);
                from_left(ui, |ui| _ = ui.add(heading));
            });
        });
    }

    if let Some(followed) = &snapshot.followed {
        describe(ui, &snapshot, followed);
    }
}

fn describe(ui: &mut Ui, snapshot: &Snapshot, followed: &Followed) {
    let age = match followed.born {
        Some(born) => format!("age {:.1} fm/c", snapshot.time - born),
        None => "no reaction so far".into(),
    };
    let facts = format!(
        "Mass {:.0} MeV, momentum {:.0} MeV/c, {age}",
        1e3 * followed.mass,
        1e3 * followed.momentum
    );
    ui.add(Label::new(facts).truncate())
        .explain("A short-lived particle has no sharp mass. This is its own.");

    let past = followed.chain.iter().map(|it| {
        format!(
            "{:.1} fm/c: {}",
            it.time,
            it.label(&snapshot.physics.hadrons)
        )
    });
    let past = past.collect::<Vec<_>>().join(";   ");
    ui.add(Label::new(RichText::new(past).small().weak()).truncate());
}

/// From right to left.
fn buttons(ui: &mut Ui, state: &mut WindowState, snapshot: &Snapshot) {
    if snapshot.followed.is_some() && ui.button("Let go").clicked() {
        state.send(Command::Follow(None));
    }

    // A file of particles holds no reactions.
    if snapshot.scenario.is_none() {
        return;
    }
    if ui
        .button("Next reaction")
        .explain("Plays up to it, and waits (N)")
        .clicked()
    {
        state.send(Command::NextReaction);
    }

    if let Some(flash) = paused_at(snapshot) {
        if ui
            .button("See it")
            .explain("This reaction, close up")
            .clicked()
        {
            state.open_close_up(flash.clone());
        }
    } else if let Some(followed) = &snapshot.followed
        && let Some(hadron) = snapshot
            .physics
            .hadrons
            .states
            .position(|it| it.symbol == followed.symbol)
        && ui.button("Its card").clicked()
    {
        state.open_card(hadron);
    }
}
