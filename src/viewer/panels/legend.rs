//! The species with their counts, and what the colours and flashes mean.

use bevy_egui::egui::{
    Atom, Button, Color32, Id, Painter, Pos2, Rect, RichText, Sense, Stroke, Ui, Vec2, WidgetInfo,
    WidgetType, epaint, vec2,
};

use crate::hadrons::FamilyId;
use crate::viewer::desk::Desk;
use crate::viewer::scene::{Colouring, Shape, charge_colour, energy_colour, shape_and_size};
use crate::viewer::theme;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    let picture = desk.now.picture.clone();
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        let physics = desk.now.physics.clone();
        for id in physics.families().ids() {
            let count = picture.counts.get(id).copied().unwrap_or(0);
            if physics.families()[id].is_in_table || count > 0 {
                species(ui, desk, id, count);
            }
        }
    });
    ui.horizontal_wrapped(|ui| {
        ui.style_mut().override_text_style = Some(bevy_egui::egui::TextStyle::Small);
        ui.spacing_mut().item_spacing.x = 4.0;
        match desk.style.colouring {
            Colouring::Species => {}
            Colouring::Charge => {
                ui.weak("Charge");
                for (charge, label) in (-1..).zip(["−1", "0", "+1", "+2"]) {
                    key(
                        ui,
                        Shape::Ball,
                        charge_colour(charge, desk.view.light),
                        label,
                    );
                }
            }
            Colouring::KineticEnergy => {
                ui.weak("Kinetic energy");
                for (energy, label) in [(0.0, "0"), (0.33, "0.3"), (0.67, "0.7"), (1.0, "≥ 1 GeV")]
                {
                    key(ui, Shape::Ball, energy_colour(energy), label);
                }
            }
        }
        if desk.style.flashes && desk.now.scenario.is_some() {
            let ink = ui.visuals().text_color();
            key(
                ui,
                Shape::Star,
                Color32::from_rgb(255, 70, 110),
                "multi-particle",
            );
            key(ui, Shape::Ring, ink, "decay (grows), fusion (shrinks)");
            key(ui, Shape::Cross, ink, "collision");
            let stride = picture.flash_stride as f64;
            if stride > 1.5 {
                // Rounded, so that the number holds still.
                ui.weak(format!(
                    "about 1 in {} shown",
                    10f64.powf(stride.log10().round()).max(3.0)
                ));
            }
        }
    });
}

fn key(ui: &mut Ui, shape: Shape, colour: Color32, label: &str) {
    let (rect, _) = ui.allocate_exact_size(Vec2::splat(13.0), Sense::hover());
    symbol(ui.painter(), rect.center(), 6.0, shape, colour);
    ui.add(bevy_egui::egui::Label::new(RichText::new(format!("{label}  ")).weak()).extend());
}

/// One click hides a species, the next shows it alone, and the third shows all again.
fn species(ui: &mut Ui, desk: &mut Desk, id: FamilyId, count: u32) {
    let physics = desk.now.physics.clone();
    let family = &physics.families()[id];
    let is_hidden = !desk.style.shows(id);
    let colour = if desk.style.colouring == Colouring::Species {
        theme::colour(ui, family)
    } else {
        Color32::GRAY
    };
    let text = RichText::new(format!("{} {count}", family.symbol));
    let (place, digits) = (Id::new("symbol"), if count > 999 { 4.6 } else { 3.0 });
    let width = 34.0 + 8.0 * digits + 6.5 * family.symbol.chars().count() as f32;
    let button = Button::new((
        Atom::custom(place, Vec2::splat(16.0)),
        if is_hidden {
            text.strikethrough().weak()
        } else {
            text
        },
    ));
    let shown = button
        .frame_when_inactive(false)
        .min_size(vec2(width, 22.0))
        .atom_ui(ui);
    if let Some(rect) = shown.rect(place) {
        let (shape, size) = shape_and_size(family);
        symbol(
            ui.painter(),
            rect.center(),
            2.0 + 21.0 * size,
            shape,
            colour.gamma_multiply(if is_hidden { 0.3 } else { 1.0 }),
        );
    }
    shown.response.widget_info(|| {
        WidgetInfo::selected(
            WidgetType::Button,
            true,
            !is_hidden,
            format!("Species {}", family.symbol),
        )
    });
    let about = &family.about;
    if shown
        .response
        .on_hover_text(format!(
            "{about}\nClick to hide it, again to see it alone, and again to see all."
        ))
        .clicked()
    {
        let alone = physics
            .families()
            .ids()
            .filter(|other| *other != id)
            .collect();
        if is_hidden {
            desk.style.hidden = alone;
        } else if desk.style.hidden == alone {
            desk.style.hidden.clear();
        } else {
            desk.style.hidden.insert(id);
        }
    }
}

fn symbol(painter: &Painter, centre: Pos2, radius: f32, shape: Shape, colour: Color32) {
    let (dark, thin) = (Color32::from_black_alpha(200), Stroke::new(1.3, colour));
    let spoke = |angle: f32| {
        [
            centre - Vec2::angled(angle) * radius,
            centre + Vec2::angled(angle) * radius,
        ]
    };
    let spokes = |count: u8| {
        (0..count)
            .map(move |index| spoke(f32::from(index) * std::f32::consts::PI / f32::from(count)))
    };
    let disc = epaint::Shape::circle_filled(centre, radius, colour);
    painter.extend(match shape {
        Shape::Eye => vec![
            disc,
            epaint::Shape::circle_filled(centre, 0.35 * radius, dark),
        ],
        Shape::Banded => vec![
            disc,
            epaint::Shape::line_segment(spoke(0.0), Stroke::new(0.35 * radius, dark)),
        ],
        Shape::Diamond => {
            let corners = [Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT, Vec2::UP]
                .map(|way| centre + way * radius)
                .to_vec();
            vec![epaint::Shape::convex_polygon(corners, colour, Stroke::NONE)]
        }
        Shape::Square => {
            vec![epaint::Shape::rect_filled(
                Rect::from_center_size(centre, Vec2::splat(1.7 * radius)),
                1.0,
                colour,
            )]
        }
        Shape::Ring => vec![epaint::Shape::circle_stroke(centre, radius - 1.0, thin)],
        Shape::Star => spokes(4)
            .map(|ends| epaint::Shape::line_segment(ends, thin))
            .collect(),
        Shape::Cross => spokes(2)
            .map(|ends| epaint::Shape::line_segment(ends, thin))
            .collect(),
        Shape::Ball | Shape::Line => vec![disc],
    });
}
