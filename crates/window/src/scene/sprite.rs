//! One quad of the scene, as the shader reads it.

use bevy_egui::egui::{Color32, Pos2};
use bytemuck::{Pod, Zeroable};

/// What is drawn on a quad. `shaders/sprites.wgsl` has the same numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Ball = 0,
    Eye = 1,
    Banded = 2,
    Diamond = 3,
    Square = 4,
    Ring = 5,
    Star = 6,
    Cross = 7,
    Line = 8,
    /// Flat, with no shading.
    Disc = 9,
    /// A ring with spokes.
    Burst = 10,
}

/// Added to the number of a solid shape, it swaps light and dark.
const NEGATIVE: u32 = 16;

/// A shape that is already projected onto the screen. Lengths are in pixels.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Sprite {
    pub start: [f32; 2],
    /// Only a line ends anywhere but at its start.
    pub end: [f32; 2],
    /// Of a line, half its width.
    pub radius: f32,
    /// From 0 at infinity to 1 in front of everything.
    pub depth: f32,
    /// Red, green and blue in sRGB, and the opacity.
    pub colour: [u8; 4],
    /// Its lowest byte is the shape, and the next the haze.
    pub shape: u32,
}

impl Sprite {
    /// The radius is bounded, so that a far particle still shows and a near one is not slow.
    #[inline]
    pub fn new(centre: Pos2, radius: f32, depth: f32, shape: Shape, colour: Color32) -> Self {
        Self {
            start: centre.into(),
            end: centre.into(),
            radius: radius.clamp(0.6, 400.0),
            depth,
            colour: colour.to_array(),
            shape: shape as u32,
        }
    }

    /// Whether it is a particle, and no flash or line.
    pub fn is_solid(&self) -> bool {
        self.shape & (NEGATIVE - 1) <= Shape::Square as u32
    }

    /// With its opacity and its haze taken in.
    pub fn colour_on_white(&self) -> [u8; 3] {
        let [red, green, blue, opacity] = self.colour.map(f32::from);
        let share = opacity / 255.0 * (1.0 - (self.shape >> 8) as f32 / 255.0);

        [red, green, blue].map(|it| (255.0 + share * (it - 255.0)) as u8)
    }

    /// This solid sprite, faded into the background by a share from 0 to 1.
    #[inline]
    pub fn hazy(mut self, share: f32) -> Self {
        self.shape |= ((255.0 * share) as u32) << 8;
        self
    }

    /// This sprite with light and dark swapped if `is_negative`, as an antiparticle is drawn.
    #[inline]
    pub fn negative_if(mut self, is_negative: bool) -> Self {
        if is_negative {
            self.shape |= NEGATIVE;
        }
        self
    }
}
