//! The slider that lets a reaction run more or less often.

use bevy_egui::egui::{Button, CollapsingHeader, ComboBox, Slider, Ui, WidgetInfo};
use hadronbox_core::scenario::{Action, limits};
use hadronbox_engine::reactions::{ChannelId, GroupId, Physics, Selection, Settings};

use crate::access::Accessible;
use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::state::WindowState;
use crate::widgets::chooser;

/// A factor this close to 1 is taken as 1, which is hard to hit with a finger.
const NEARLY_ONE: f64 = 0.1;

/// The reactions that the slider acts on.
#[derive(Clone, Copy)]
struct Choice {
    group: GroupId,
    /// None for the whole group.
    channel: Option<ChannelId>,
}

/// It is folded away, and its title counts the channels that have a factor.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let snapshot = state.snapshot.clone();
    let Some(settings) = &snapshot.settings else {
        return;
    };

    let channels = snapshot.physics.channels.indices();
    let title = match channels.filter(|id| settings.factor(*id) != 1.0).count() {
        0 => say!("factors").into(),
        count => say!("factors-changed", count = count),
    };

    let part = CollapsingHeader::new(title)
        .id_salt("factors")
        .show_unindented(ui, |ui| {
            let choice = choose(ui, &snapshot.physics);
            if let Some(factor) = slider(ui, choice.factor(&snapshot.physics, settings)) {
                state.intervene(Action::Scale(choice.selection(&snapshot.physics), factor));
            }
        });
    part.header_response.expanded(part.body_returned.is_some());
}

fn choose(ui: &mut Ui, physics: &Physics) -> Choice {
    let channels_of = |group| {
        physics
            .channels_in(group)
            .filter(|id| physics.channels[*id].is_in_model)
    };

    // Absorption shares its factor with production.
    let mut groups: Vec<GroupId> = physics.groups.indices().collect();
    groups.retain(|id| !physics.groups[*id].is_absorption() && channels_of(*id).next().is_some());

    // The run may have got another model since the last choice.
    let is_offered = |it: &Choice| {
        groups.contains(&it.group)
            && it
                .channel
                .is_none_or(|id| channels_of(it.group).any(|known| known == id))
    };
    let whole = |group| Choice {
        group,
        channel: None,
    };
    let memory = ui.id().with("choice");
    let mut choice = ui
        .data(|data| data.get_temp(memory))
        .filter(is_offered)
        .unwrap_or(whole(groups[0]));

    let of_group = |id: GroupId| retell(physics.groups[id].label);
    if let Some(group) = menu(
        ui,
        say!("factors-group"),
        choice.group,
        groups.iter().copied(),
        of_group,
    ) {
        choice = whole(group);
    }

    let of_channel = |id: Option<ChannelId>| match id {
        Some(id) => retell(&physics.channels[id].label),
        None => say!("factors-all-channels").into(),
    };
    let channels = [None]
        .into_iter()
        .chain(channels_of(choice.group).map(Some));
    if let Some(channel) = menu(
        ui,
        say!("factors-channel"),
        choice.channel,
        channels,
        of_channel,
    ) {
        choice.channel = channel;
    }

    ui.data_mut(|data| data.insert_temp(memory, choice));
    choice
}

/// Returns what has been picked, if anything has.
fn menu<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    chosen: T,
    choices: impl Iterator<Item = T>,
    label: impl Fn(T) -> String,
) -> Option<T> {
    let menu = ComboBox::from_id_salt(name)
        .selected_text(label(chosen))
        .width(ui.available_width() - 8.0)
        .truncate();

    let mut picked = None;
    chooser(ui, menu, &format!("{name}: {}", label(chosen)), |ui| {
        for each in choices {
            if ui.selectable_label(each == chosen, label(each)).clicked() {
                picked = Some(each);
            }
        }
    });

    picked
}

/// Returns the new factor once the user has let go. The `present` one is None if the channels differ.
fn slider(ui: &mut Ui, present: Option<f64>) -> Option<f64> {
    let memory = ui.id().with("dragged");
    let dragged: Option<f64> = ui.data(|data| data.get_temp(memory));
    let mut factor = dragged.or(present).unwrap_or(1.0);

    let line = ui.horizontal(|ui| {
        ui.spacing_mut().slider_width = (ui.available_width() - 120.0).max(60.0);
        let slider = Slider::new(&mut factor, limits::SCALE)
            .logarithmic(true)
            .show_value(false);
        let slider = ui
            .add(slider)
            .valued(|| digits!("× {}", rounded(factor, false)))
            .explain(say!("factors-about"));
        slider.widget_info(|| WidgetInfo::slider(true, factor, say!("factors-slider")));

        let is_held = slider.is_pointer_button_down_on();
        factor = rounded(factor, is_held || dragged.is_some());
        ui.data_mut(|data| {
            data.remove::<f64>(memory);
            if is_held {
                data.insert_temp(memory, factor);
            }
        });

        let is_reset = ui
            .add_enabled(present != Some(1.0), Button::new(say!("factors-reset")))
            .clicked();
        match present {
            None if !is_held => ui.label(say!("factors-mixed")),
            _ => ui.label(digits!("× {factor}")),
        };

        let is_chosen = !is_held && (dragged.is_some() || slider.changed());
        is_reset.then_some(1.0).or(is_chosen.then_some(factor))
    });
    line.inner.filter(|factor| Some(*factor) != present)
}

/// To two digits. A key's small steps must be able to leave 1, so only a pointer `snaps` to it.
fn rounded(factor: f64, snaps: bool) -> f64 {
    if snaps && factor.ln().abs() < NEARLY_ONE {
        return 1.0;
    }

    let digits = if snaps { 1 } else { 2 };
    format!("{factor:.digits$e}").parse().unwrap_or(factor)
}

impl Choice {
    fn selection(self, physics: &Physics) -> Selection {
        match self.channel {
            Some(channel) => Selection::channel(physics, channel, None),
            None => Selection::group(&physics.groups[self.group]),
        }
    }

    /// None if its channels have several.
    fn factor(self, physics: &Physics, settings: &Settings) -> Option<f64> {
        let processes = self.selection(physics).processes(physics);
        let mut factors = processes.map(|process| settings.factor(process.channel));
        let first = factors.next()?;

        factors.all(|factor| factor == first).then_some(first)
    }
}
