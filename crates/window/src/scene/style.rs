//! How particles and reactions look.

use std::collections::BTreeSet;

use bevy_egui::egui::Color32;
use hadronbox_core::charts::Colour;
use hadronbox_core::live::FlashKind;
use hadronbox_engine::hadrons::{Family, FamilyId, Glyph};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::sprite::Shape;
use crate::language::say;
use crate::theme;

/// The flashes that stand out have colours. This one serves annihilation and its reverse.
pub const ANNIHILATION_FLASH: Color32 = Color32::from_rgb(0, 200, 215);
/// And this one multi-particle production.
pub const MULTI_PARTICLE_FLASH: Color32 = Color32::from_rgb(255, 70, 110);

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
        }
    }
}

impl SceneStyle {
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

/// From dark blue at rest to yellow at 1 GeV, rising in brightness all the way.
pub fn energy_colour(kinetic_energy: f32) -> Color32 {
    const STOPS: [Color32; 4] = [
        Color32::from_rgb(60, 70, 200),
        Color32::from_rgb(170, 60, 170),
        Color32::from_rgb(245, 125, 60),
        Color32::from_rgb(250, 225, 60),
    ];

    let place = (3.0 * kinetic_energy).clamp(0.0, 2.999);
    let below = place as usize;
    STOPS[below].lerp_to_gamma(STOPS[below + 1], place - below as f32)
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
