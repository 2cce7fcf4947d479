//! How particles and reactions look.

use bevy_egui::egui::Color32;
use std::collections::BTreeSet;

use super::Shape;
use crate::charts::Colour;
use crate::hadrons::{Families, Family, FamilyId, Glyph};
use crate::live::{Dot, FlashKind};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Colouring {
    #[default]
    Species,
    Charge,
    KineticEnergy,
}

impl Colouring {
    pub const ALL: [Self; 3] = [Self::Species, Self::Charge, Self::KineticEnergy];

    pub fn label(self) -> &'static str {
        ["Species", "Charge", "Kinetic energy"][self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct Style {
    pub colouring: Colouring,
    pub hidden: BTreeSet<FamilyId>,
    pub flashes: bool,
    pub trails: bool,
    pub ghosts: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            colouring: Colouring::default(),
            hidden: BTreeSet::new(),
            flashes: true,
            trails: false,
            ghosts: false,
        }
    }
}

fn of_ink(ink: Colour, light: bool) -> Color32 {
    let [red, green, blue] = ink.rgb(!light);
    Color32::from_rgb(red, green, blue)
}

impl Style {
    pub fn shows(&self, family: FamilyId) -> bool {
        !self.hidden.contains(&family)
    }

    pub fn palette(&self, families: &Families, light: bool) -> impl Fn(&Dot) -> Color32 {
        let (colouring, by_family): (_, Vec<Color32>) = (
            self.colouring,
            families
                .ids()
                .map(|id| of_ink((&families[id]).into(), light))
                .collect(),
        );
        move |dot| match colouring {
            Colouring::Species => by_family[dot.family.index()],
            Colouring::Charge => charge_colour(dot.charge, light),
            Colouring::KineticEnergy => energy_colour(dot.kinetic_energy),
        }
    }
}

pub fn charge_colour(charge: i8, light: bool) -> Color32 {
    of_ink(
        [Colour(0), Colour::PLAIN, Colour(1), Colour(3)][(charge.clamp(-1, 2) + 1) as usize],
        light,
    )
}

/// From dark blue at rest to yellow at 1 GeV, rising in brightness all the way.
pub fn energy_colour(kinetic_energy: f32) -> Color32 {
    const STOPS: [[u8; 3]; 4] = [
        [60, 70, 200],
        [170, 60, 170],
        [245, 125, 60],
        [250, 225, 60],
    ];
    let place = (3.0 * kinetic_energy).clamp(0.0, 2.999);
    let [low, high] = [0, 1]
        .map(|step| STOPS[place as usize + step])
        .map(|[red, green, blue]| Color32::from_rgb(red, green, blue));
    low.lerp_to_gamma(high, place - place as u8 as f32)
}

/// With the radius in fm. It is a symbol, and not the particle's true size.
#[inline]
pub fn shape_and_size(family: &Family) -> (Shape, f32) {
    let shape = match family.appearance.shape {
        Glyph::Ball => Shape::Ball,
        Glyph::Eye => Shape::Eye,
        Glyph::Banded => Shape::Banded,
        Glyph::Diamond => Shape::Diamond,
        Glyph::Square => Shape::Square,
    };
    (shape, family.appearance.radius)
}

/// With its radius at the start and at the end, in tenths of the box.
pub fn flash_look(kind: FlashKind) -> (Shape, [f32; 2]) {
    match kind {
        FlashKind::Decay => (Shape::Ring, [0.12, 0.5]),
        FlashKind::Formation => (Shape::Ring, [0.5, 0.1]),
        FlashKind::Collision => (Shape::Cross, [0.15, 0.35]),
        FlashKind::MultiParticle => (Shape::Star, [0.35, 1.0]),
    }
}
