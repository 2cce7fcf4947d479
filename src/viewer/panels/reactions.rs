//! The reaction switches, with their live rates.

use bevy_egui::egui::collapsing_header::CollapsingState;
use bevy_egui::egui::{Align, Button, Checkbox, Layout, RichText, Ui, WidgetInfo, WidgetType, vec2};

use crate::live::Command;
use crate::reactions::{Direction, Group, Model, Physics, Process, Selection};
use crate::viewer::desk::Desk;

const ABOUT: [&str; Group::ALL.len()] = [
    "Two nucleons collide and one is excited to a resonance R; or a resonance gives its energy back to a nucleon.",
    "Two nucleons both become a Δ, or the reverse.",
    "A resonance decays to a nucleon and a pion; or those two fuse.",
    "A heavy resonance emits a pion and becomes a lighter one; or the lighter one absorbs a pion.",
    "A heavy resonance decays to a nucleon and a ρ or σ meson; or those two fuse.",
    "A ρ or σ meson decays to two pions; or two pions fuse.",
    "Above 3 GeV, two nucleons spray out three or more pions. It is the one reaction here that has no reverse.",
    "Two particles bounce off each other and stay what they are.",
];

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    ui.add_space(6.0);
    multi_particle(ui, desk);
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        ui.strong("Reactions");
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.label(RichText::new("per fm/c in one box").small().weak()).on_hover_text(
                "How often each reaction runs forward (→) and backward (←). In equilibrium the two are equal: that is detailed balance.",
            );
        });
    });
    for group in Group::ALL.into_iter().filter(|group| *group != Group::MultiParticle) {
        let header = CollapsingState::load_with_default_open(ui.ctx(), ui.id().with(group.key()), false);
        let (unfold, ..) = header
            .show_header(ui, |ui| row(ui, desk, Selection::group(group), group.label(), ABOUT[group as usize], None))
            .body_unindented(|ui| channels(ui, desk, group));
        unfold.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Unfold {}", group.label())));
    }
    let Some(settings) = &desk.now.settings else { return };
    let warnings = [
        (settings.has_one_way_switch(Physics::builtin()), "A reaction that runs one way only breaks detailed balance."),
        (settings.model == Model::UrasimaA, "URASiMA-A breaks detailed balance."),
        (settings.absorption_limit.is_some(), "The absorption limit breaks detailed balance."),
    ];
    for (_, warning) in warnings.into_iter().filter(|(holds, _)| *holds) {
        ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {warning}"));
    }
    ui.separator();
}

fn rate(desk: &Desk, selection: &Selection, direction: Direction) -> String {
    let processes = selection.processes(Physics::builtin()).filter(|process| process.direction == direction);
    let rate: f64 = processes
        .filter_map(|process| Some(desk.now.main.digest.rates.get(process.channel)?[direction as usize]))
        .sum();
    match rate {
        ..=0.0 => "0".into(),
        ..0.005 => "<0.01".into(),
        ..0.995 => format!("{rate:.2}"),
        ..99.95 => format!("{rate:.1}"),
        ..9999.5 => format!("{rate:.0}"),
        _ => format!("{:.0}k", rate / 1e3),
    }
}

fn multi_particle(ui: &mut Ui, desk: &mut Desk) {
    let selection = Selection::group(Group::MultiParticle);
    let on = desk.is_on(&selection);
    let text = RichText::new(format!("Multi-particle production: {}", if on { "on" } else { "off" })).size(15.0);
    let button = ui.add_sized(vec2(ui.available_width(), 32.0), Button::new(text).selected(on));
    if button.on_hover_text(format!("{} (M)", ABOUT[Group::MultiParticle as usize])).clicked() {
        desk.send(Command::Intervene(desk.flip_multi_particle()));
    }
    ui.horizontal(|ui| {
        ui.weak(Group::MultiParticle.label());
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.label(RichText::new(format!("{} per fm/c", rate(desk, &selection, Direction::Forward))).weak());
        });
    });
}

fn channels(ui: &mut Ui, desk: &mut Desk, group: Group) {
    let physics = Physics::builtin();
    let model = desk.now.settings.as_ref().map_or(Model::UrasimaB, |settings| settings.model);
    for id in physics.channels_in(group).filter(|id| model.has_channel(physics, *id)) {
        ui.horizontal(|ui| {
            ui.style_mut().override_text_style = Some(bevy_egui::egui::TextStyle::Small);
            ui.add_space(4.0);
            row(
                ui,
                desk,
                Selection::channel(physics, id, None),
                &physics.channels[id].label,
                "This channel alone",
                Some(id),
            );
        });
    }
}

/// The rates of a single `channel` are switches for its two directions.
fn row(ui: &mut Ui, desk: &mut Desk, selection: Selection, label: &str, about: &str, channel: Option<usize>) {
    let physics = Physics::builtin();
    let Some(settings) = desk.now.settings.clone() else { return };
    let present: Vec<Process> =
        selection.processes(physics).filter(|each| settings.model.has_channel(physics, each.channel)).collect();
    let mut on = desk.is_on(&selection);
    let mixed = on && !present.iter().all(|process| settings.allows(physics, *process));
    if ui
        .add_enabled(!present.is_empty(), Checkbox::new(&mut on, label).indeterminate(mixed))
        .on_hover_text(about)
        .clicked()
    {
        desk.send(Command::Intervene(desk.flip(selection.clone())));
    }
    let two_ways = present.first().is_some_and(|process| physics.channels[process.channel].group.has_two_directions());
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.spacing_mut().button_padding.x = 2.0;
        for (direction, arrow) in
            [(Direction::Backward, "←"), (Direction::Forward, "→")].into_iter().skip(usize::from(!two_ways))
        {
            let text = RichText::new(format!(
                "{}{:>5}",
                if two_ways { arrow } else { " " },
                rate(desk, &selection, direction)
            ))
            .monospace()
            .size(11.5);
            let Some(channel) = channel.filter(|_| two_ways) else {
                ui.label(text);
                ui.add_space(4.0);
                continue;
            };
            let one_way = Selection::channel(physics, channel, Some(direction));
            let button = ui.button(if desk.is_on(&one_way) {
                text
            } else {
                text.strikethrough().color(ui.visuals().warn_fg_color)
            });
            button.widget_info(|| {
                WidgetInfo::selected(WidgetType::Checkbox, true, desk.is_on(&one_way), one_way.label(physics))
            });
            if button.on_hover_text("Click to switch this direction alone. That breaks detailed balance.").clicked() {
                desk.send(Command::Intervene(desk.flip(one_way)));
            }
        }
    });
}
