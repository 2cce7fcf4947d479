//! The reaction switches, with their live rates.

use crate::reactions::kinds::multi_particle::MULTI_PARTICLE;
use bevy_egui::egui::collapsing_header::CollapsingState;
use bevy_egui::egui::{
    Align, Button, Checkbox, Layout, RichText, Ui, WidgetInfo, WidgetType, vec2,
};

use crate::live::Command;
use crate::reactions::{ChannelId, Direction, GroupId, Process, Selection};
use crate::viewer::desk::Desk;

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
    let physics = &desk.now.physics.clone();
    for (id, group) in physics
        .groups
        .iter_enumerated()
        .filter(|(_, group)| **group != MULTI_PARTICLE)
    {
        let header =
            CollapsingState::load_with_default_open(ui.ctx(), ui.id().with(group.key), false);
        let (unfold, ..) = header
            .show_header(ui, |ui| {
                row(
                    ui,
                    desk,
                    Selection::group(group),
                    group.label,
                    group.about,
                    None,
                )
            })
            .body_unindented(|ui| channels(ui, desk, id));
        unfold.widget_info(|| {
            WidgetInfo::labeled(WidgetType::Button, true, format!("Unfold {}", group.label))
        });
    }
    let Some(settings) = &desk.now.settings else {
        return;
    };
    let warnings = [
        (
            settings.one_way_channels(physics).next().is_some(),
            "A reaction that runs one way only breaks detailed balance.",
        ),
        (
            physics.replaces_channels(),
            "URASiMA-A breaks detailed balance.",
        ),
        (
            settings.options.absorption_limit.is_some(),
            "The absorption limit breaks detailed balance.",
        ),
    ];
    for (_, warning) in warnings.into_iter().filter(|(holds, _)| *holds) {
        ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {warning}"));
    }
    ui.separator();
}

fn rate(desk: &Desk, selection: &Selection, direction: Direction) -> String {
    let processes = selection
        .processes(&desk.now.physics)
        .filter(|process| process.direction == direction);
    let rate: f64 = processes
        .filter_map(|process| Some(desk.now.main.averages.rates.get(process.channel)?[direction]))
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
    let selection = Selection::group(&MULTI_PARTICLE);
    let on = desk.is_on(&selection);
    let text = RichText::new(format!(
        "Multi-particle production: {}",
        if on { "on" } else { "off" }
    ))
    .size(15.0);
    let button = ui.add_sized(
        vec2(ui.available_width(), 32.0),
        Button::new(text).selected(on),
    );
    if button
        .on_hover_text(format!("{} (M)", MULTI_PARTICLE.about))
        .clicked()
    {
        desk.send(Command::Intervene(desk.flip_multi_particle()));
    }
    ui.horizontal(|ui| {
        ui.weak(MULTI_PARTICLE.label);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.label(
                RichText::new(format!(
                    "{} per fm/c",
                    rate(desk, &selection, Direction::Forward)
                ))
                .weak(),
            );
        });
    });
}

fn channels(ui: &mut Ui, desk: &mut Desk, group: GroupId) {
    let physics = &desk.now.physics.clone();
    for id in physics
        .channels_in(group)
        .filter(|id| physics.channels[*id].is_in_model)
    {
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
fn row(
    ui: &mut Ui,
    desk: &mut Desk,
    selection: Selection,
    label: &str,
    about: &str,
    channel: Option<ChannelId>,
) {
    let physics = &desk.now.physics.clone();
    let Some(settings) = desk.now.settings.clone() else {
        return;
    };
    let present: Vec<Process> = selection
        .processes(physics)
        .filter(|each| physics.channels[each.channel].is_in_model)
        .collect();
    let mut on = desk.is_on(&selection);
    let mixed = on && !present.iter().all(|process| settings.allows(*process));
    if ui
        .add_enabled(
            !present.is_empty(),
            Checkbox::new(&mut on, label).indeterminate(mixed),
        )
        .on_hover_text(about)
        .clicked()
    {
        desk.send(Command::Intervene(desk.flip(selection.clone())));
    }
    let two_ways = present
        .first()
        .is_some_and(|process| physics.group_of(process.channel).has_two_directions());
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.spacing_mut().button_padding.x = 2.0;
        for (direction, arrow) in [(Direction::Backward, "←"), (Direction::Forward, "→")]
            .into_iter()
            .skip(usize::from(!two_ways))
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
                WidgetInfo::selected(
                    WidgetType::Checkbox,
                    true,
                    desk.is_on(&one_way),
                    one_way.label(physics),
                )
            });
            if button
                .on_hover_text(
                    "Click to switch this direction alone. That breaks detailed balance.",
                )
                .clicked()
            {
                desk.send(Command::Intervene(desk.flip(one_way)));
            }
        }
    });
}
