//! The species with their counts, and what the colours and flashes mean.

use std::f32::consts::PI;

use bevy_egui::egui::scroll_area::ScrollBarVisibility;
use bevy_egui::egui::{
    Atom, Button, Color32, Id, Label, Painter, Pos2, Rect, RichText, ScrollArea, Sense, Stroke,
    TextStyle, TextWrapMode, Ui, Vec2, WidgetInfo, WidgetText, WidgetType, epaint, vec2,
};
use hadronbox_core::charts::Colour;
use hadronbox_engine::hadrons::{Category, Families, FamilyId};

use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::scene::{
    ANNIHILATION_FLASH, BLOCKED_FLASH, Colouring, MULTI_PARTICLE_FLASH, SceneStyle, Shape,
    charge_colour, energy_colour, shape_of, spectator_colour,
};
use crate::state::WindowState;
use crate::theme;
use crate::widgets::{make_room, steady_label};

/// The families, which are buttons, and below them the colours and flashes. Where height `is_scarce`,
/// the flashes go unexplained. Where it `is_tight`, there is one line, which scrolls.
pub fn show(ui: &mut Ui, state: &mut WindowState, is_tight: bool, is_scarce: bool) {
    let snapshot = state.snapshot.clone();
    let (hadrons, families) = (&snapshot.physics.hadrons, snapshot.physics.families());
    let (colouring, light) = (state.style.colouring, state.view.light);

    // A line that scrolls begins with the families that the lesson is about.
    let mut ids: Vec<FamilyId> = families.ids().collect();
    if let Some(open) = state.lesson.as_ref().filter(|_| is_tight) {
        ids.sort_by_key(|id| !open.lesson.has_curve_of(&families[*id]));
    }

    let mut buttons = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.x = 2.0;

        let has_spectators = snapshot.is_collision() && colouring == Colouring::Species;
        if has_spectators {
            spectators(ui, snapshot.picture.spectators(), light);
        }

        for &id in &ids {
            let mut count = snapshot.picture.counts.get(id).copied().unwrap_or(0);

            // Each count is that of the dots in its colour.
            if has_spectators && id == hadrons.species[hadrons.nucleon].family {
                count = count.saturating_sub(snapshot.picture.spectators() as u32);
            }

            if families[id].is_in_table || count > 0 {
                family_button(ui, &mut state.style, families, id, count, is_tight);
            }
        }
    };

    if is_tight {
        let line =
            ScrollArea::horizontal().scroll_bar_visibility(ScrollBarVisibility::AlwaysHidden);

        line.show(ui, |ui| {
            ui.horizontal(|ui| {
                buttons(ui);
                colour_keys(ui, colouring, state.view.light);
            })
        });
        return;
    }
    ui.horizontal_wrapped(buttons);

    if is_scarce && colouring == Colouring::Species {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.style_mut().override_text_style = Some(TextStyle::Small);
        ui.spacing_mut().item_spacing.x = 4.0;

        colour_keys(ui, state.style.colouring, state.view.light);
        let has_antiparticles = snapshot.physics.hadrons.has_antiparticles();
        if has_antiparticles {
            let (rect, _) = ui.allocate_exact_size(Vec2::splat(13.0), Sense::hover());
            paint_negative(
                ui.painter(),
                rect.center(),
                6.0,
                theme::colour(ui, Colour::BLUE),
            );
            ui.add(
                Label::new(RichText::new(format!("{}  ", say!("legend-antiparticle"))).weak())
                    .extend(),
            );
        }

        if state.style.flashes && !state.reduces_motion() && snapshot.scenario.is_some() {
            if has_antiparticles {
                key(
                    ui,
                    Shape::Burst,
                    ANNIHILATION_FLASH,
                    say!("legend-annihilation"),
                );
            }
            if state.snapshot.is_quantum() {
                key(ui, Shape::Cross, BLOCKED_FLASH, say!("legend-blocked"));
            }
            flash_keys(ui, snapshot.picture.flash_stride);
        }
    });
}

fn spectators(ui: &mut Ui, count: usize, light: bool) {
    let (rect, _) = ui.allocate_exact_size(Vec2::splat(16.0), Sense::hover());
    paint_symbol(
        ui.painter(),
        rect.center(),
        6.5,
        Shape::Ball,
        spectator_colour(light),
    );

    let text = say!("legend-spectators", count = count);
    let width = 7.0 * theme::columns(&say!("legend-spectators", count = 999));
    steady_label(ui, [width, 22.0], RichText::new(text)).explain(say!("legend-spectators-about"));
}

fn family_button(
    ui: &mut Ui,
    style: &mut SceneStyle,
    families: &Families,
    id: FamilyId,
    count: u32,
    is_tight: bool,
) {
    let family = &families[id];
    let is_shown = style.shows(id);

    let symbol = retell(&family.symbol);
    let mut text = RichText::new(format!("{symbol} {count}"));
    let mut colour = match style.colouring {
        Colouring::Species => theme::colour(ui, family),
        Colouring::Charge | Colouring::KineticEnergy => Color32::GRAY,
    };
    if !is_shown {
        text = text.strikethrough().weak();
        colour = colour.gamma_multiply(0.3);
    }

    // The width leaves room for more digits, so that the line holds still as the count changes.
    let digits = if count > 999 { 4.6 } else { 3.0 };
    let mut width = 34.0 + 8.0 * digits + 6.5 * theme::columns(&symbol);

    if is_tight {
        text = text.small();
        width = 0.85 * width - 10.0;
        ui.spacing_mut().button_padding.x = 1.0;
        ui.spacing_mut().icon_spacing = 1.0;
    }
    let symbol_place = Id::new("symbol");
    let button = Button::new((Atom::custom(symbol_place, Vec2::splat(16.0)), text))
        .frame_when_inactive(false)
        .min_size(vec2(width, 22.0))
        .atom_ui(ui);

    if let Some(rect) = button.rect(symbol_place) {
        let radius = 2.0 + 21.0 * family.appearance.radius;
        if id == families.taking(Category::Antibaryon) {
            paint_negative(ui.painter(), rect.center(), radius - 1.0, colour);
        } else {
            paint_symbol(
                ui.painter(),
                rect.center(),
                radius,
                shape_of(family),
                colour,
            );
        }
    }

    let name = say!("legend-species", species = symbol);
    button
        .response
        .widget_info(|| WidgetInfo::selected(WidgetType::Button, true, is_shown, &name));

    let usage = say!("legend-usage");
    if button
        .response
        .explain(format!(
            "{}\n{}\n{usage}",
            say!("legend-count", count = count),
            retell(&family.about)
        ))
        .clicked()
    {
        cycle_visibility(style, families, id);
    }
}

/// One click hides a family, the next shows it alone, and the third shows all again.
fn cycle_visibility(style: &mut SceneStyle, families: &Families, id: FamilyId) {
    let all_others = families.ids().filter(|other| *other != id).collect();

    if !style.shows(id) {
        style.hidden = all_others;
    } else if style.hidden == all_others {
        style.hidden.clear();
    } else {
        style.hidden.insert(id);
    }
}

fn colour_keys(ui: &mut Ui, colouring: Colouring, light: bool) {
    match colouring {
        // The families' own buttons have their colours.
        Colouring::Species => {}
        Colouring::Charge => {
            ui.weak(say!("colouring-charge"));
            for (charge, label) in [(-1, "−1"), (0, "0"), (1, "+1"), (2, "+2")] {
                key(ui, Shape::Ball, charge_colour(charge, light), label);
            }
        }
        Colouring::KineticEnergy => {
            ui.weak(say!("colouring-energy"));
            for (energy, label) in [(0.0, "0"), (0.33, "0.3"), (0.67, "0.7"), (1.0, "≥ 1 GeV")] {
                key(
                    ui,
                    Shape::Ball,
                    energy_colour(energy, light),
                    &digits!("{label}"),
                );
            }
        }
    }
}

/// One ordinary reaction in every `stride` flashes.
fn flash_keys(ui: &mut Ui, stride: u64) {
    let plain = ui.visuals().text_color();
    key(
        ui,
        Shape::Star,
        MULTI_PARTICLE_FLASH,
        say!("legend-multi-particle"),
    );
    key(ui, Shape::Ring, plain, say!("legend-decay"));
    key(ui, Shape::Cross, plain, say!("legend-collision"));

    if stride > 1 {
        // The nearest power of ten, so that the number holds still.
        let rounded = 10f64.powf((stride as f64).log10().round()).max(3.0);
        let text = RichText::new(say!("legend-stride", count = rounded)).weak();
        ui.add(Label::new(text).extend());
    }
}

fn key(ui: &mut Ui, shape: Shape, colour: Color32, label: &str) {
    const SYMBOL: f32 = 13.0;
    let text = WidgetText::from(RichText::new(format!("{label}  ")).weak());
    let text = text.into_galley(
        ui,
        Some(TextWrapMode::Extend),
        f32::INFINITY,
        TextStyle::Body,
    );

    // The symbol stays on the line of its label.
    make_room(ui, SYMBOL + ui.spacing().item_spacing.x + text.size().x);

    let (rect, _) = ui.allocate_exact_size(Vec2::splat(SYMBOL), Sense::hover());
    paint_symbol(ui.painter(), rect.center(), 6.0, shape, colour);
    ui.add(Label::new(text));
}

/// A dark body with a bright rim.
fn paint_negative(painter: &Painter, centre: Pos2, radius: f32, colour: Color32) {
    painter.circle(
        centre,
        radius - 1.0,
        Color32::BLACK,
        Stroke::new(2.4, colour),
    );
}

/// A flat likeness of what the shader draws.
fn paint_symbol(painter: &Painter, centre: Pos2, radius: f32, shape: Shape, colour: Color32) {
    let dark = Color32::from_black_alpha(200);
    let thin = Stroke::new(1.3, colour);

    let disc = epaint::Shape::circle_filled(centre, radius, colour);
    let diameter = |angle: f32, stroke: Stroke| {
        let reach = Vec2::angled(angle) * radius;
        epaint::Shape::line_segment([centre - reach, centre + reach], stroke)
    };
    let spokes = |count: u8| {
        let angles = (0..count).map(|index| f32::from(index) * PI / f32::from(count));
        angles.map(|angle| diameter(angle, thin)).collect()
    };

    painter.extend(match shape {
        Shape::Ball | Shape::Disc | Shape::Line => vec![disc],
        Shape::Eye => vec![
            disc,
            epaint::Shape::circle_filled(centre, 0.35 * radius, dark),
        ],
        Shape::Banded => vec![disc, diameter(0.0, Stroke::new(0.35 * radius, dark))],
        Shape::Diamond => {
            let directions = [Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT, Vec2::UP];
            let corners = directions.map(|direction| centre + direction * radius);
            vec![epaint::Shape::convex_polygon(
                corners.to_vec(),
                colour,
                Stroke::NONE,
            )]
        }
        Shape::Square => {
            let square = Rect::from_center_size(centre, Vec2::splat(1.7 * radius));
            vec![epaint::Shape::rect_filled(square, 1.0, colour)]
        }
        Shape::Ring => vec![epaint::Shape::circle_stroke(centre, radius - 1.0, thin)],
        Shape::Star => spokes(4),
        Shape::Burst => {
            let ring = epaint::Shape::circle_stroke(centre, 0.55 * radius, thin);
            let rays = (0..8u8).map(|index| {
                let reach = Vec2::angled(f32::from(index) * PI / 4.0) * radius;
                epaint::Shape::line_segment([centre + 0.6 * reach, centre + 1.1 * reach], thin)
            });
            rays.chain([ring]).collect()
        }
        Shape::Cross => spokes(2),
    });
}
