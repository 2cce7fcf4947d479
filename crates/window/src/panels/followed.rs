//! The lines below the box about the particle that is being followed, or about the last reaction.

use bevy_egui::egui::{Label, RichText, Ui};
use hadronbox_core::live::{Command, Flash, Followed, Snapshot};

use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::state::WindowState;
use crate::widgets::{from_left, from_right};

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
        (Some(followed), _) => say!("followed", particle = followed.symbol),
        (None, Some(reaction)) => say!(
            "followed-just-now",
            reaction = retell(&reaction.label(hadrons))
        ),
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
    let [mass, momentum] = [followed.mass, followed.momentum].map(|it| digits!("{:.0}", 1e3 * it));
    let facts = match followed.born {
        Some(born) => {
            let age = digits!("{:.1}", snapshot.time - born);
            say!(
                "followed-facts",
                mass = mass,
                momentum = momentum,
                age = age
            )
        }
        None => say!("followed-first-facts", mass = mass, momentum = momentum),
    };
    ui.add(Label::new(facts).truncate())
        .explain(say!("followed-mass-about"));

    let past = followed.chain.iter().map(|it| {
        digits!(
            "{:.1} fm/c: {}",
            it.time,
            retell(&it.label(&snapshot.physics.hadrons))
        )
    });
    let past = past.collect::<Vec<_>>().join(";   ");
    ui.add(Label::new(RichText::new(past).small().weak()).truncate());
}

/// From right to left.
fn buttons(ui: &mut Ui, state: &mut WindowState, snapshot: &Snapshot) {
    if snapshot.followed.is_some() && ui.button(say!("followed-let-go")).clicked() {
        state.send(Command::Follow(None));
    }

    // A file of particles holds no reactions.
    if snapshot.scenario.is_none() {
        return;
    }
    if ui
        .button(say!("followed-next"))
        .explain(say!("followed-next-about"))
        .clicked()
    {
        state.send(Command::NextReaction);
    }

    if let Some(flash) = paused_at(snapshot) {
        if ui
            .button(say!("followed-see"))
            .explain(say!("followed-see-about"))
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
        && ui.button(say!("followed-card")).clicked()
    {
        state.open_card(hadron);
    }
}
