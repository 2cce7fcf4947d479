//! One quad of the scene, as the shader reads it.

use bevy_egui::egui::{Color32, Pos2};
use bytemuck::{Pod, Zeroable};

/// The shader has the same list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Ball,
    Eye,
    Banded,
    Diamond,
    Square,
    Ring,
    Star,
    Cross,
    Line,
}

/// Lengths are in pixels.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Sprite {
    pub start: [f32; 2],
    pub end: [f32; 2],
    pub radius: f32,
    pub depth: f32,
    pub colour: [u8; 4],
    pub shape: u32,
}

impl Sprite {
    #[inline]
    pub fn new(at: Pos2, radius: f32, depth: f32, shape: Shape, colour: Color32) -> Self {
        Self {
            start: at.into(),
            end: at.into(),
            radius: radius.clamp(0.6, 400.0),
            depth,
            colour: colour.to_array(),
            shape: shape as u32,
        }
    }
}
