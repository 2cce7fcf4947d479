//! The camera, which circles the box.

use std::f32::consts::{PI, TAU};

use bevy_egui::egui::{Pos2, Rect, Vec2};
use glam::{Mat3, Vec3};
use hadronbox_core::live::Snapshot;
use serde::{Deserialize, Serialize};

/// The camera's distance from the centre, in box edges.
const DISTANCE: f32 = 3.4;
/// How far a drag turns the box, in radians per point.
const TURN_PER_POINT: f32 = 0.008;
/// Just short of a right angle, past which the box would stand on its head.
const STEEPEST_PITCH: f32 = 1.55;

/// Where the camera stands. Angles are in radians.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Orbit {
    yaw: f32,
    pitch: f32,
    magnification: f32,
}

/// The perspective of one frame, from places in fm to pixels.
pub struct Projector {
    centre: Pos2,
    /// The place that the camera looks at, in fm from the centre of the box.
    target: Vec3,
    rotation: Mat3,
    /// In fm.
    distance: f32,
    /// In pixels.
    focal_length: f32,
    remoteness_per_fm: f32,
}

/// How a place appears on the screen.
pub struct Projected {
    pub pixel: Pos2,
    pub pixels_per_fm: f32,
    /// From 0 at infinity to 1 at the nearest that is drawn.
    pub depth: f32,
    /// From 0 at the near corner of the box to 1 at its far one.
    pub remoteness: f32,
}

impl Default for Orbit {
    fn default() -> Self {
        Self::facing(false)
    }
}

impl Orbit {
    /// Two nuclei are seen from above, with the beam running to the right and the impact parameter
    /// across it.
    pub const ACROSS_BEAM: Self = Self {
        yaw: 0.5 * PI,
        pitch: 1.3,
        magnification: 1.0,
    };

    /// Here the impact parameter is level, and the almond stands upright.
    pub const ALONG_BEAM: Self = Self {
        yaw: 0.0,
        pitch: 0.0,
        magnification: 1.0,
    };

    /// The first view of a run.
    pub fn first_of(snapshot: &Snapshot) -> Self {
        if snapshot.is_collision() {
            Self::ACROSS_BEAM
        } else {
            Self::facing(snapshot.is_along_beam())
        }
    }

    /// The first view of a box. One that `is_along_beam` is seen from the side, with z running to the right.
    pub fn facing(is_along_beam: bool) -> Self {
        if is_along_beam {
            Self {
                yaw: 1.3,
                pitch: 0.25,
                magnification: 1.0,
            }
        } else {
            Self {
                yaw: 0.45,
                pitch: 0.3,
                magnification: 1.0,
            }
        }
    }

    /// The view in which `axis` points at the eye, or straight away from it.
    pub fn looking_along(axis: Vec3) -> Self {
        let axis = axis * axis.z.signum();

        Self {
            yaw: (-axis.x).atan2(axis.z),
            pitch: axis
                .y
                .atan2(axis.x.hypot(axis.z))
                .clamp(-STEEPEST_PITCH, STEEPEST_PITCH),
            magnification: 1.0,
        }
    }

    /// This `share` of the shorter way to the `other` view.
    pub fn towards(&self, other: &Self, share: f32) -> Self {
        let turn = (other.yaw - self.yaw + PI).rem_euclid(TAU) - PI;

        Self {
            yaw: self.yaw + share * turn,
            pitch: self.pitch + share * (other.pitch - self.pitch),
            magnification: self.magnification + share * (other.magnification - self.magnification),
        }
    }

    /// The nearest view that a user could reach. Anybody can write one into a link.
    pub fn within_reach(mut self) -> Self {
        if !(self.yaw + self.pitch + self.magnification).is_finite() {
            return Self::default();
        }

        self.turn(Vec2::ZERO);
        self.zoom(1.0);
        self
    }

    /// Follows a drag of this many points.
    pub fn turn(&mut self, drag: Vec2) {
        self.yaw = (self.yaw + TURN_PER_POINT * drag.x) % TAU;
        self.pitch = (self.pitch + TURN_PER_POINT * drag.y).clamp(-STEEPEST_PITCH, STEEPEST_PITCH);
    }

    /// A factor above 1 makes the box larger.
    pub fn zoom(&mut self, factor: f32) {
        self.magnification = (self.magnification * factor).clamp(0.15, 12.0);
    }

    /// Fits a cube with this `side` around the `target`, both in fm, into an `area` of pixels.
    pub fn projector(&self, area: Rect, target: Vec3, side: f32, with_replicas: bool) -> Projector {
        let share_of_area = if with_replicas { 0.45 } else { 0.61 };
        let edge_in_pixels = area.size().min_elem().max(1.0) * share_of_area;

        // Seen from above, the near corner reaches further down than the far one does up.
        let tilt = (2.0 * self.pitch).sin().clamp(-0.6, 0.6) / 0.6;
        let lift = Vec2::new(0.0, 0.07 * edge_in_pixels * tilt);

        Projector {
            centre: area.center() - lift,
            target,
            rotation: Mat3::from_rotation_x(self.pitch) * Mat3::from_rotation_y(self.yaw),
            distance: DISTANCE * side,
            remoteness_per_fm: 0.85 / side,
            focal_length: edge_in_pixels * DISTANCE * self.magnification,
        }
    }
}

impl Projector {
    /// `place` is in fm from the centre of the box. None if it is behind the camera or too near.
    #[inline]
    pub fn project(&self, place: Vec3) -> Option<Projected> {
        let turned = self.rotation * (place - self.target);
        let range = self.distance - turned.z;
        let nearest = 0.3 * self.distance;

        let inverse_range = 1.0 / range;
        let pixels_per_fm = self.focal_length * inverse_range;
        (range > nearest).then_some(Projected {
            pixel: self.centre + Vec2::new(turned.x, -turned.y) * pixels_per_fm,
            pixels_per_fm,
            depth: nearest * inverse_range,
            remoteness: (0.5 - turned.z * self.remoteness_per_fm).clamp(0.0, 1.0),
        })
    }
}
