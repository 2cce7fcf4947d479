//! How particles and reactions look.

use std::collections::BTreeSet;

use bevy_egui::egui::Color32;
use hadronbox_core::charts::Colour;
use hadronbox_core::live::{FlashKind, Picture};
use hadronbox_engine::hadrons::{Family, FamilyId, Glyph};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::sprite::Shape;
use crate::language::say;
use crate::theme;

/// A slice is this thick, in fm, or a third of a smaller box.
const SLICE: f32 = 2.5;

/// The farthest particle fades into the background by this share. Each colour then still has a
/// contrast of 3:1 on the dark one, and the outline has that on white.
pub const HAZE: f32 = 1.0 / 3.0;

/// The flashes that stand out have colours. This one serves annihilation and its reverse.
pub const ANNIHILATION_FLASH: Color32 = Color32::from_rgb(0, 160, 180);
/// And this one multi-particle production.
pub const MULTI_PARTICLE_FLASH: Color32 = Color32::from_rgb(255, 70, 110);

/// And this one a blocked reaction.
pub const BLOCKED_FLASH: Color32 = Color32::from_rgb(230, 120, 0);

/// What a particle's colour says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Colouring {
    #[default]
    Species,
    Charge,
    KineticEnergy,
}

impl Colouring {
    /// Its name in the View menu.
    pub fn label(self) -> &'static str {
        match self {
            Self::Species => say!("colouring-species"),
            Self::Charge => say!("colouring-charge"),
            Self::KineticEnergy => say!("colouring-energy"),
        }
    }
}

/// What the user has chosen to see in the box.
#[derive(Clone, Debug)]
pub struct SceneStyle {
    pub colouring: Colouring,
    /// These are left out of the plots too.
    pub hidden: BTreeSet<FamilyId>,
    pub flashes: bool,
    pub trails: bool,
    /// The periodic copies of the particles, just outside the box.
    pub replicas: bool,
    /// Whether only a thin slab across z is drawn.
    pub is_sliced: bool,
    /// Where that slab lies, from 0 at the back to 1 at the front.
    pub slice_depth: f32,
    /// Whether the box of a what-if twin stands beside ours.
    pub shows_twin: bool,
    /// The time whose central cell fills a box beside the collision, in fm/c. It takes the twin's place.
    pub cell_box: Option<f64>,
}

impl Default for SceneStyle {
    fn default() -> Self {
        Self {
            colouring: Colouring::default(),
            hidden: BTreeSet::new(),
            flashes: true,
            trails: false,
            replicas: false,
            is_sliced: false,
            slice_depth: 0.5,
            shows_twin: true,
            cell_box: None,
        }
    }
}

impl SceneStyle {
    /// The share of the box's depth that is drawn.
    pub fn slice_share(&self, picture: &Picture) -> f32 {
        let depth = picture.side as f32 * picture.proportions.map_or(1.0, |edges| edges.z);
        if self.is_sliced && picture.periodic {
            (SLICE / depth).min(1.0 / 3.0)
        } else {
            1.0
        }
    }

    /// What stands beside this `picture`, if anything does.
    pub fn beside<'a>(&self, picture: &'a Picture) -> Option<&'a Picture> {
        let twin = picture.twin.as_deref().filter(|_| self.shows_twin);
        picture.cell_box.as_deref().or(twin)
    }

    /// False once the user has hidden the family.
    pub fn shows(&self, family: FamilyId) -> bool {
        !self.hidden.contains(&family)
    }

    /// Hides a family that is shown, or shows one that is hidden.
    pub fn toggle(&mut self, family: FamilyId) {
        if !self.hidden.remove(&family) {
            self.hidden.insert(family);
        }
    }
}

/// How a reaction flashes. The radii are in tenths of the box's edge.
pub struct FlashStyle {
    pub shape: Shape,
    pub first_radius: f32,
    pub last_radius: f32,
    /// None for that of the text.
    pub colour: Option<Color32>,
}

impl FlashStyle {
    /// A decay spreads out, and a formation closes in.
    pub fn of(kind: FlashKind) -> Self {
        let colour = match kind {
            FlashKind::MultiParticle | FlashKind::Absorption => Some(MULTI_PARTICLE_FLASH),
            FlashKind::Annihilation | FlashKind::PairCreation => Some(ANNIHILATION_FLASH),
            FlashKind::Blocked => Some(BLOCKED_FLASH),
            _ => None,
        };
        let style = |shape, first_radius, last_radius| Self {
            colour,
            shape,
            first_radius,
            last_radius,
        };

        match kind {
            FlashKind::Decay => style(Shape::Ring, 0.12, 0.5),
            FlashKind::Formation => style(Shape::Ring, 0.5, 0.1),
            FlashKind::Collision => style(Shape::Cross, 0.15, 0.35),
            FlashKind::Blocked => style(Shape::Cross, 0.4, 0.3),
            FlashKind::MultiParticle => style(Shape::Star, 0.35, 1.0),
            FlashKind::Absorption => style(Shape::Star, 1.1, 0.25),
            FlashKind::Annihilation => style(Shape::Burst, 0.3, 0.9),
            FlashKind::PairCreation => style(Shape::Burst, 0.9, 0.3),
        }
    }
}

/// Blue for a negative electric charge, grey for none, and warm colours for positive ones.
pub fn charge_colour(charge: i8, light: bool) -> Color32 {
    let colour = match charge {
        ..=-1 => Colour(0),
        0 => Colour::PLAIN,
        1 => Colour(1),
        2.. => Colour(3),
    };
    theme::palette_colour(colour, light)
}

/// Of the nucleons that nothing has struck.
pub fn spectator_colour(light: bool) -> Color32 {
    theme::palette_colour(Colour::PLAIN, light)
}

/// From blue at rest to yellow at 1 GeV, rising in brightness all the way.
pub fn energy_colour(kinetic_energy: f32, light: bool) -> Color32 {
    const ON_DARK: [[u8; 3]; 4] = [
        [118, 134, 255],
        [222, 110, 210],
        [255, 150, 80],
        [250, 225, 60],
    ];
    const ON_LIGHT: [[u8; 3]; 4] = [[40, 50, 170], [150, 45, 150], [205, 85, 25], [182, 138, 0]];

    let stops = if light { ON_LIGHT } else { ON_DARK }
        .map(|[red, green, blue]| Color32::from_rgb(red, green, blue));
    let place = (3.0 * kinetic_energy).clamp(0.0, 2.999);
    let below = place as usize;
    stops[below].lerp_to_gamma(stops[below + 1], place - below as f32)
}

/// The sprite that stands for a family's particles.
pub fn shape_of(family: &Family) -> Shape {
    match family.appearance.shape {
        Glyph::Ball => Shape::Ball,
        Glyph::Eye => Shape::Eye,
        Glyph::Banded => Shape::Banded,
        Glyph::Diamond => Shape::Diamond,
        Glyph::Square => Shape::Square,
    }
}

#[cfg(test)]
mod tests {
    use bevy_egui::egui::Rgba;

    use super::*;

    /// As WCAG 2.1 defines it: (L₁ + 0.05) / (L₂ + 0.05), for the relative luminances L.
    fn contrast(a: Color32, b: Color32) -> f32 {
        let [a, b] = [a, b].map(|colour| {
            let [red, green, blue, _] = Rgba::from(colour).to_array();
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        });
        f32::max(a / b, b / a)
    }

    #[test]
    fn every_colour_has_a_contrast_of_three_even_at_the_back_of_the_box() {
        assert!((contrast(Color32::BLACK, Color32::WHITE) - 21.0).abs() < 1e-3);

        for light in [false, true] {
            let background = theme::background(light);
            let palette =
                (0..Colour::COUNT).map(|place| theme::palette_colour(Colour(place), light));
            let energies = (0..=10).map(|step| energy_colour(0.1 * step as f32, light));

            for colour in palette.chain(energies) {
                let edge = if light {
                    Color32::from_gray(28)
                } else {
                    colour
                };
                let farthest = edge.lerp_to_gamma(background, HAZE);

                for shade in [colour, farthest] {
                    assert!(contrast(shade, background) >= 3.0, "{colour:?} {light}");
                }
            }
            for flash in [ANNIHILATION_FLASH, MULTI_PARTICLE_FLASH] {
                assert!(contrast(flash, background) >= 3.0, "{flash:?} {light}");
            }
        }
    }

    #[test]
    fn every_text_has_a_contrast_of_four_and_a_half() {
        let mut faults = Vec::new();

        for light in [false, true] {
            let harness = egui_kittest::Harness::new_ui(|ui| theme::apply(ui.ctx(), light, false));
            let visuals = harness.ctx.global_style().visuals.clone();
            let button = &visuals.widgets.inactive;

            let inks = [
                visuals.text_color(),
                visuals.weak_text_color(),
                visuals.warn_fg_color,
                visuals.error_fg_color,
                theme::success(light),
            ];
            let grounds = [visuals.extreme_bg_color, visuals.window_fill];
            let pairs = inks
                .iter()
                .flat_map(|ink| grounds.map(|ground| (*ink, ground, 4.5)))
                .chain([
                    (button.fg_stroke.color, button.weak_bg_fill, 4.5),
                    (visuals.error_fg_color, button.weak_bg_fill, 4.5),
                    (
                        visuals.selection.stroke.color,
                        visuals.selection.bg_fill,
                        4.5,
                    ),
                    (button.bg_stroke.color, visuals.window_fill, 3.0),
                ]);
            faults.extend(pairs.filter(|(ink, ground, least)| contrast(*ink, *ground) < *least));
        }
        assert_eq!(faults, []);
    }
}
