//! What a click on the scene means, and where a place lies for the panels. Both are in points.

use bevy_egui::egui::Pos2;
use glam::Vec3;
use hadronbox_core::live::{Dot, Flash, FlashKind};

use super::draw::Scene;

/// A click may miss a particle, or the middle of a flash, by this many points.
const PICK_RANGE: f32 = 10.0;

impl Scene<'_> {
    /// Where a place is drawn, and how many points a fm has there.
    pub fn locate(&self, place: Vec3) -> Option<(Pos2, f32)> {
        let projected = self.projector.project(place)?;
        let scale = self.input.pixels_per_point;

        Some((projected.pixel / scale, projected.pixels_per_fm / scale))
    }

    /// Each flash of a reaction that has happened, after the point at its middle.
    pub fn flash_points(&self) -> impl Iterator<Item = (Pos2, &Flash)> {
        self.visible_flashes()
            .filter(|(flash, _)| flash.kind != FlashKind::Blocked)
            .filter_map(|(flash, _)| Some((self.locate(flash.position)?.0, flash)))
    }

    /// The nearest flash, if one is close by.
    pub fn pick_flash(&self, point: Pos2) -> Option<Flash> {
        let distances = self
            .flash_points()
            .map(|(middle, flash)| (middle.distance(point), flash));
        let (distance, flash) = distances.min_by(|(a, _), (b, _)| a.total_cmp(b))?;

        (distance < PICK_RANGE).then(|| flash.clone())
    }

    /// The particle under a point: the foremost that covers it, or else the nearest one close by.
    pub fn pick(&self, point: Pos2) -> Option<u64> {
        let ranked = self
            .visible()
            .filter_map(|dot| Some((self.rank(dot, point)?, dot.id)));
        let (_, id) = ranked.min_by(|(a, _), (b, _)| a.total_cmp(b))?;
        Some(id)
    }

    /// The lower it is, the likelier a click at `point` meant this particle.
    fn rank(&self, dot: &Dot, point: Pos2) -> Option<f32> {
        let place = Some(self.place(dot)).filter(|place| self.is_in_slice(*place))?;
        let (middle, points_per_fm) = self.locate(place)?;
        let gap = middle.distance(point) - points_per_fm * self.symbol_of(dot).radius;

        // What is nearer to the camera is drawn larger.
        if gap < 0.0 {
            Some(-points_per_fm)
        } else {
            (gap < PICK_RANGE).then_some(gap)
        }
    }
}
