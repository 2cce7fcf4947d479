//! The reaction switches, with their live rates.

use bevy_egui::egui::collapsing_header::CollapsingState;
use bevy_egui::egui::{
    Align, Button, Checkbox, Layout, RichText, TextStyle, TextWrapMode, Ui, WidgetInfo, WidgetType,
    vec2,
};
use hadronbox_core::live::Snapshot;
use hadronbox_engine::reactions::kinds::multi_particle::MULTI_PARTICLE;
use hadronbox_engine::reactions::reversible::MULTI_ABSORPTION;
use hadronbox_engine::reactions::{ChannelId, Direction, Group, GroupId, Process, Selection};

use crate::access::Accessible;
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::state::WindowState;
use crate::theme;
use crate::widgets::{from_right, steady_label, warning};

/// What the two rates of a channel take of its line, in points.
const RATES_WIDTH: f32 = 104.0;

/// The large switch, a line for each other group that unfolds into its channels, and warnings.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let physics = state.snapshot.physics.clone();

    ui.add_space(6.0);
    multi_particle(ui, state);
    ui.add_space(4.0);
    ui.horizontal(heading);

    for (id, group) in physics.groups.iter_enumerated() {
        // A user's table may lack every species of a group.
        let is_main = [MULTI_PARTICLE, MULTI_ABSORPTION].contains(group);
        if !is_main && physics.channels_in(id).next().is_some() {
            unfolding_group(ui, state, id, group);
        }
    }

    super::statistics::show(ui, state);
    super::factors::show(ui, state);

    if let Some(cause) = state.snapshot.why_balance_is_broken() {
        warning(ui, &say!("reactions-broken", reason = retell(&cause)));
    }
    ui.separator();
}

/// The large switch alone, with the rate that it switches beside it.
pub fn main_switch(ui: &mut Ui, state: &mut WindowState) {
    large_switch(ui, state, 232.0);

    let rate = rate_text(
        &state.snapshot,
        &Selection::group(&MULTI_PARTICLE),
        Direction::Forward,
    );
    steady_label(
        ui,
        [92.0, 30.0],
        RichText::new(say!("reactions-main-rate", rate = rate)),
    )
    .explain(say!("reactions-main-rate-about"));
}

/// `width` is in points.
fn large_switch(ui: &mut Ui, state: &mut WindowState, width: f32) {
    let selection = Selection::group(&MULTI_PARTICLE);
    let is_on = state.is_on(&selection);

    let label = if is_on {
        say!("reactions-main-on")
    } else {
        say!("reactions-main-off")
    };
    let button = Button::new(RichText::new(label).size(15.0)).selected(is_on);
    let button = ui.add_sized(vec2(width, 30.0), button);
    if button
        .explain(format!("{} (M)", retell(MULTI_PARTICLE.about)))
        .clicked()
    {
        state.throw_main_switch();
    }
}

fn multi_particle(ui: &mut Ui, state: &mut WindowState) {
    large_switch(ui, state, ui.available_width());

    // The reverse stands right below it, with the two rates side by side.
    let reverse = Selection::group(&MULTI_ABSORPTION);
    ui.horizontal(|ui| {
        switch(
            ui,
            state,
            &reverse,
            say!("reactions-reverse"),
            &retell(MULTI_ABSORPTION.about),
        );

        from_right(ui, |ui| {
            ui.spacing_mut().item_spacing.x = 6.0;
            for (arrow, group) in [('←', &MULTI_ABSORPTION), ('→', &MULTI_PARTICLE)] {
                let rate = rate_text(
                    &state.snapshot,
                    &Selection::group(group),
                    Direction::Forward,
                );
                ui.label(arrow_and_rate(arrow, &rate))
                    .explain(say!("reactions-rate-about", reaction = group.label));
            }
        });
    });
}

fn arrow_and_rate(arrow: char, rate: &str) -> RichText {
    RichText::new(format!("{arrow}{rate:>5}"))
        .monospace()
        .size(11.5)
}

fn heading(ui: &mut Ui) {
    ui.strong(say!("reactions"));
    from_right(ui, |ui| {
        ui.label(RichText::new(say!("reactions-unit")).small().weak())
            .explain(say!("reactions-unit-about"));
    });
}

fn unfolding_group(ui: &mut Ui, state: &mut WindowState, id: GroupId, group: &Group) {
    let selection = Selection::group(group);
    let folding = CollapsingState::load_with_default_open(ui.ctx(), ui.id().with(group.key), false);

    let is_open = folding.is_open();
    let header = folding.show_header(ui, |ui| {
        switch(
            ui,
            state,
            &selection,
            &retell(group.label),
            &retell(group.about),
        );
        rates(ui, state, group, &selection, None);
    });
    let (arrow, ..) = header.body_unindented(|ui| channels(ui, state, id, group));

    let name = say!("reactions-unfold", reaction = retell(group.label));
    arrow
        .expanded(is_open)
        .widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, &name));
}

fn channels(ui: &mut Ui, state: &mut WindowState, group_id: GroupId, group: &Group) {
    let physics = state.snapshot.physics.clone();

    for id in physics
        .channels_in(group_id)
        .filter(|id| physics.channels[*id].is_in_model)
    {
        let selection = Selection::channel(&physics, id, None);

        ui.horizontal(|ui| {
            ui.style_mut().override_text_style = Some(TextStyle::Small);
            ui.add_space(4.0);
            let room = vec2((ui.available_width() - RATES_WIDTH).max(40.0), 0.0);
            ui.allocate_ui_with_layout(room, Layout::top_down(Align::Min), |ui| {
                ui.style_mut().wrap_mode = Some(TextWrapMode::Wrap);
                switch(
                    ui,
                    state,
                    &selection,
                    &retell(&physics.channels[id].label),
                    say!("reactions-channel-about"),
                );
            });
            rates(ui, state, group, &selection, Some(id));
        });
    }
}

/// A checkbox. It shows a dash if only some of its reactions are on, and is grey if it has none.
fn switch(ui: &mut Ui, state: &mut WindowState, selection: &Selection, label: &str, about: &str) {
    let snapshot = state.snapshot.clone();
    let Some(settings) = &snapshot.settings else {
        return;
    };

    let is_in_model = |process: &Process| snapshot.physics.channels[process.channel].is_in_model;
    let processes: Vec<Process> = selection
        .processes(&snapshot.physics)
        .filter(is_in_model)
        .collect();
    let allowed = processes
        .iter()
        .filter(|process| settings.allows(**process))
        .count();

    let mut is_on = allowed > 0;
    let is_mixed = is_on && allowed < processes.len();
    let checkbox = Checkbox::new(&mut is_on, label).indeterminate(is_mixed);

    if ui
        .add_enabled(!processes.is_empty(), checkbox)
        .explain(about)
        .clicked()
    {
        state.intervene(state.flip(selection.clone()));
    }
}

/// At the right end of the line. Those of a single `channel` are switches for its directions.
fn rates(
    ui: &mut Ui,
    state: &mut WindowState,
    group: &Group,
    selection: &Selection,
    channel: Option<ChannelId>,
) {
    let snapshot = state.snapshot.clone();
    let text =
        |arrow, direction| arrow_and_rate(arrow, &rate_text(&snapshot, selection, direction));
    let plain_rate = |ui: &mut Ui, text: RichText| {
        ui.label(text);
        ui.add_space(4.0);
    };

    from_right(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.spacing_mut().button_padding.x = 2.0;
        if !group.has_two_directions() {
            return plain_rate(ui, text(' ', Direction::Forward));
        }

        for (arrow, direction) in [('←', Direction::Backward), ('→', Direction::Forward)] {
            match channel {
                Some(channel) => {
                    direction_switch(
                        ui,
                        state,
                        Process { channel, direction },
                        text(arrow, direction),
                    );
                }
                None => plain_rate(ui, text(arrow, direction)),
            }
        }
    });
}

fn direction_switch(ui: &mut Ui, state: &mut WindowState, process: Process, mut text: RichText) {
    let physics = &state.snapshot.physics;
    let selection = Selection::channel(physics, process.channel, Some(process.direction));
    let is_on = state.is_on(&selection);
    if !is_on {
        text = text.strikethrough().color(ui.visuals().warn_fg_color);
    }

    let button = ui.button(text);
    button.widget_info(|| {
        WidgetInfo::selected(
            WidgetType::Checkbox,
            true,
            is_on,
            retell(&selection.label(physics)),
        )
    });

    let about = say!("reactions-direction-about");
    if button.explain(about).clicked() {
        state.intervene(state.flip(selection));
    }
}

/// The selected reactions per fm/c in one box, in at most five characters.
fn rate_text(snapshot: &Snapshot, selection: &Selection, direction: Direction) -> String {
    let rate: f64 = selection
        .processes(&snapshot.physics)
        .filter(|process| process.direction == direction)
        .map(|process| snapshot.rate(process))
        .sum();

    theme::rate_text(rate)
}
