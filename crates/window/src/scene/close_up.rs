//! One reaction, played slowly with the camera close by.
//!
//! The run waits meanwhile. The particles fly straight to and from the reaction, also where the
//! dense gas has given them another one just before or after it.

use std::ops::RangeInclusive;

use glam::Vec3;
use hadronbox_core::live::{Flash, Participant};

use super::orbit::Orbit;

/// The times that are shown, in fm/c after the reaction.
pub const CLOSE_UP_TIMES: RangeInclusive<f32> = -1.5..=1.5;
/// In fm/c per second.
const SPEED: f32 = 0.5;
/// The camera takes this many seconds to move in.
const APPROACH_SECONDS: f32 = 1.0;
/// A frame that comes after a longer wait must not skip the reaction.
const LONGEST_STEP_SECONDS: f32 = 0.25;

/// A reaction, and how far it has played.
#[derive(Clone, Debug)]
pub struct CloseUp {
    pub flash: Flash,
    /// In fm/c after the reaction.
    pub time: f32,
    pub is_playing: bool,
    /// Where the camera stands once it has moved in.
    pub orbit: Orbit,
    /// How far it has moved in, from 0 to 1.
    approach: f32,
}

impl CloseUp {
    /// It is seen across the plane of the two main tracks, so that neither points at the eye. The
    /// camera `flies` there, or else is there at once.
    pub fn new(flash: Flash, flies: bool) -> Self {
        let reaction = &flash.reaction;
        let side = if reaction.incoming.len() > 1 {
            &reaction.incoming
        } else {
            &reaction.outgoing
        };
        let normal = match &side[..] {
            [a, b, ..] => a.momentum.cross(b.momentum),
            _ => Vec3::Z,
        };

        Self {
            orbit: Orbit::looking_along(normal),
            flash,
            time: *CLOSE_UP_TIMES.start(),
            is_playing: true,
            approach: if flies { 0.0 } else { 1.0 },
        }
    }

    /// The camera moves in first, and then the reaction plays once.
    pub fn advance(&mut self, seconds: f32) {
        let seconds = seconds.min(LONGEST_STEP_SECONDS);

        if self.approach < 1.0 {
            self.approach = (self.approach + seconds / APPROACH_SECONDS).min(1.0);
        } else if self.is_playing {
            self.time = (self.time + SPEED * seconds).min(*CLOSE_UP_TIMES.end());
            self.is_playing = self.time < *CLOSE_UP_TIMES.end();
        }
    }

    /// Whether the next frame will look different.
    pub fn is_moving(&self) -> bool {
        self.is_playing || self.approach < 1.0
    }

    /// From 0 for the whole box to 1 for the reaction alone. It starts and ends gently.
    pub fn closeness(&self) -> f32 {
        self.approach * self.approach * (3.0 - 2.0 * self.approach)
    }

    /// The particles that exist at the time that is shown.
    pub fn present(&self) -> &[Participant] {
        if self.time < 0.0 {
            &self.flash.reaction.incoming
        } else {
            &self.flash.reaction.outgoing
        }
    }

    /// Where a particle is at a `time` after the reaction, in fm from the centre of the box.
    pub fn place(&self, particle: &Participant, time: f32) -> Vec3 {
        self.flash.position + particle.offset_at(time)
    }
}
