//! The camera, which circles the box.

use bevy_egui::egui::{Pos2, Rect, Vec2};
use glam::{Mat3, Vec3};

/// The camera's distance from the centre, in box edges.
const DISTANCE: f32 = 3.4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orbit {
    yaw: f32,
    pitch: f32,
    magnification: f32,
}

pub struct Projector {
    pub stage: Rect,
    centre: Pos2,
    rotation: Mat3,
    distance: f32,
    focal_length: f32,
}

pub struct Seen {
    pub pixel: Pos2,
    /// Pixels per fm at that place.
    pub scale: f32,
    /// From 0 at infinity to 1 at the nearest.
    pub depth: f32,
}

impl Default for Orbit {
    fn default() -> Self {
        Self::facing(false)
    }
}

impl Orbit {
    /// A `collision` is seen from the side, with the beam running to the right.
    pub fn facing(collision: bool) -> Self {
        let (yaw, pitch) = if collision { (1.3, 0.25) } else { (0.45, 0.3) };
        Self {
            yaw,
            pitch,
            magnification: 1.0,
        }
    }

    /// By a drag of this many points.
    pub fn turn(&mut self, drag: Vec2) {
        self.yaw = (self.yaw + 0.008 * drag.x) % std::f32::consts::TAU;
        self.pitch = (self.pitch + 0.008 * drag.y).clamp(-1.55, 1.55);
    }

    pub fn zoom(&mut self, factor: f32) {
        self.magnification = (self.magnification * factor).clamp(0.15, 12.0);
    }

    /// `wide` leaves room around the box for its replicas.
    pub fn projector(&self, stage: Rect, side: f32, wide: bool) -> Projector {
        let room = stage.size().min_elem().max(1.0) * if wide { 0.45 } else { 0.61 };
        Projector {
            stage,
            // Seen from above, the near corner reaches further down than the far one does up.
            centre: stage.center()
                - Vec2::new(
                    0.0,
                    0.07 * room * (2.0 * self.pitch).sin().clamp(-0.6, 0.6) / 0.6,
                ),
            rotation: Mat3::from_rotation_x(self.pitch) * Mat3::from_rotation_y(self.yaw),
            distance: DISTANCE * side,
            focal_length: room * DISTANCE * self.magnification,
        }
    }
}

impl Projector {
    /// None for a place behind the camera or too near to it.
    #[inline]
    pub fn project(&self, place: Vec3) -> Option<Seen> {
        let (turned, nearest) = (self.rotation * place, 0.3 * self.distance);
        let closeness = 1.0 / (self.distance - turned.z);
        let scale = self.focal_length * closeness;
        let pixel = self.centre + Vec2::new(turned.x, -turned.y) * scale;
        (self.distance - turned.z > nearest).then_some(Seen {
            pixel,
            scale,
            depth: nearest * closeness,
        })
    }
}
