//! The sprites of one frame: edges, particles, trails, replicas and flashes.

use bevy_egui::egui::{Color32, Pos2, Rect};
use glam::{IVec3, Vec3};
use index_vec::IndexVec;

use super::orbit::{Orbit, Projector};
use super::sprite::{Shape, Sprite};
use super::style::{
    Colouring, FlashStyle, MULTI_PARTICLE_FLASH, SceneStyle, charge_colour, energy_colour, shape_of,
};
use crate::hadrons::FamilyId;
use crate::live::{Dot, FLASH_SECONDS, FlashKind, Picture, Snapshot};
use crate::viewer::theme;

/// Replicas are drawn this far outside the box, in box edges.
const REPLICA_MARGIN: f32 = 0.3;
/// Trails and replicas are left out of a box with this many particles.
const CROWD: usize = 20_000;
/// A trail shows this much of a particle's flight, in fm/c.
const TRAIL: f32 = 1.2;
/// A click may miss a particle by this many points.
const PICK_RANGE: f32 = 10.0;
/// The depth of what nothing may cover.
const IN_FRONT: f32 = 1.0;

/// All that decides how a frame looks.
pub struct SceneInput<'a> {
    pub snapshot: &'a Snapshot,
    pub style: &'a SceneStyle,
    pub orbit: Orbit,
    /// Where the box is drawn, in points.
    pub area: Rect,
    pub pixels_per_point: f32,
    pub light: bool,
    /// The time to show, in fm/c. Particles fly straight on from the snapshot's time to this.
    pub clock: f64,
    /// The speed that the user has asked for, in fm/c per second.
    pub speed: f64,
}

/// The box as one frame shows it.
pub struct Scene<'a> {
    input: SceneInput<'a>,
    picture: &'a Picture,
    projector: Projector,
    /// In pixels.
    area: Rect,
    /// The edge of the box, in fm.
    side: f32,
    /// How far the clock is ahead of the picture, in fm/c.
    lead: f32,
    symbols: IndexVec<FamilyId, Symbol>,
    foreground: Color32,
    background: Color32,
}

/// How one family is drawn in this frame.
struct Symbol {
    is_shown: bool,
    shape: Shape,
    /// In fm.
    radius: f32,
    colour: Color32,
}

impl<'a> Scene<'a> {
    /// Works out once what all particles share.
    pub fn new(input: SceneInput<'a>) -> Self {
        let picture = &*input.snapshot.picture;
        let side = picture.side as f32;
        let area = input.area * input.pixels_per_point;
        let with_replicas = input.style.replicas && picture.periodic;

        // Small boxes get smaller particles, which would otherwise fill the view.
        let magnification = if picture.periodic {
            (side / 10.0).powf(0.6).min(1.6)
        } else {
            1.5 * (side / 13.0).sqrt()
        };
        let families = input.snapshot.physics.families();
        let symbol = |id: FamilyId| Symbol {
            is_shown: input.style.shows(id),
            shape: shape_of(&families[id]),
            radius: families[id].appearance.radius * magnification,
            colour: theme::palette_colour(&families[id], input.light),
        };

        Self {
            picture,
            projector: input.orbit.projector(area, side, with_replicas),
            area,
            side,
            lead: (input.clock - picture.time) as f32,
            symbols: families.ids().map(symbol).collect(),
            foreground: if input.light {
                Color32::BLACK
            } else {
                Color32::WHITE
            },
            background: theme::background(input.light),
            input,
        }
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
        let projected = self.projector.project(self.place(dot))?;
        let radius = projected.pixels_per_fm * self.symbols[dot.family].radius;
        let gap = projected
            .pixel
            .distance(point * self.input.pixels_per_point)
            - radius;

        if gap < 0.0 {
            Some(-projected.depth)
        } else {
            (gap < PICK_RANGE * self.input.pixels_per_point).then_some(gap)
        }
    }

    /// Appends the sprites of this frame. The depth test orders them, so none is sorted.
    pub fn draw(&self, sprites: &mut Vec<Sprite>) {
        let style = self.input.style;
        let is_crowded = self.picture.dots.len() >= CROWD;
        let followed = self
            .input
            .snapshot
            .followed
            .as_ref()
            .map(|followed| followed.id);

        if self.picture.periodic {
            self.draw_edges(sprites);
        }

        for dot in self.visible() {
            let place = self.place(dot);
            let symbol = &self.symbols[dot.family];
            let shape = if dot.forming {
                Shape::Ring
            } else {
                symbol.shape
            };
            let colour = self.colour(dot);
            let is_followed = Some(dot.id) == followed;

            self.add_symbol(sprites, place, symbol.radius, shape, colour);
            if is_followed {
                self.draw_halo(sprites, place, symbol.radius);
            }
            if is_followed || (style.trails && !is_crowded) {
                self.draw_trail(sprites, dot, place, colour);
            }
            if style.replicas && !is_crowded && self.picture.periodic {
                self.draw_replicas(sprites, place, symbol.radius, colour);
            }
        }

        if style.flashes {
            self.draw_flashes(sprites);
        }
    }

    fn visible(&self) -> impl Iterator<Item = &'a Dot> {
        self.picture
            .dots
            .iter()
            .filter(|dot| self.symbols[dot.family].is_shown)
    }

    /// Where a particle is at the clock's time, in fm from the centre of the box.
    fn place(&self, dot: &Dot) -> Vec3 {
        let place = dot.position + dot.velocity * self.lead;

        if self.picture.periodic && place.abs().max_element() > 0.5 * self.side {
            place - (place / self.side).round() * self.side
        } else {
            place
        }
    }

    fn colour(&self, dot: &Dot) -> Color32 {
        match self.input.style.colouring {
            Colouring::Species => self.symbols[dot.family].colour,
            Colouring::Charge => charge_colour(dot.charge, self.input.light),
            Colouring::KineticEnergy => energy_colour(dot.kinetic_energy),
        }
    }

    fn faded(&self, colour: Color32, amount: f32) -> Color32 {
        colour.lerp_to_gamma(self.background, amount)
    }

    fn draw_edges(&self, sprites: &mut Vec<Sprite>) {
        // A sprite has one depth, so a whole edge would pass in front of the wrong particles.
        const PIECES: usize = 10;
        let colour = self.faded(self.foreground, 0.5);

        for axis in 0..3 {
            for [across, up] in [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]] {
                let end = |piece: usize| {
                    let mut place = [piece as f32 / PIECES as f32, across, up];
                    place.rotate_right(axis);
                    (Vec3::from_array(place) - 0.5) * self.side
                };

                for piece in 0..PIECES {
                    self.add_line(sprites, [end(piece), end(piece + 1)], 0.7, colour);
                }
            }
        }
    }

    /// Two rings, which make one thick one, around the particle that is followed.
    fn draw_halo(&self, sprites: &mut Vec<Sprite>, place: Vec3, radius: f32) {
        let Some(projected) = self.projector.project(place) else {
            return;
        };

        for gap in [0.035, 0.031] {
            let pixels = projected.pixels_per_fm * (radius + gap * self.side);
            sprites.push(Sprite::new(
                projected.pixel,
                pixels,
                IN_FRONT,
                Shape::Ring,
                self.foreground,
            ));
        }
    }

    /// It reaches back no further than the last reaction, where the path bends.
    fn draw_trail(&self, sprites: &mut Vec<Sprite>, dot: &Dot, place: Vec3, colour: Color32) {
        let path = dot.velocity * (dot.flight + self.lead).clamp(0.0, TRAIL);
        let middle = place - 0.5 * path;

        self.add_line(sprites, [place, middle], 1.0, self.faded(colour, 0.25));
        self.add_line(
            sprites,
            [middle, place - path],
            0.7,
            self.faded(colour, 0.6),
        );
    }

    fn draw_replicas(&self, sprites: &mut Vec<Sprite>, place: Vec3, radius: f32, colour: Color32) {
        // Only the seven copies beyond the far faces can be near. Each bit shifts along one axis.
        for bits in 1..8 {
            let shifted_axes = IVec3::new(bits & 1, (bits >> 1) & 1, bits >> 2).as_vec3();
            let replica = place - shifted_axes * place.signum() * self.side;

            if replica.abs().max_element() < (0.5 + REPLICA_MARGIN) * self.side {
                self.add_symbol(
                    sprites,
                    replica,
                    radius,
                    Shape::Ring,
                    self.faded(colour, 0.65),
                );
            }
        }
    }

    fn draw_flashes(&self, sprites: &mut Vec<Sprite>) {
        // A flash lasts equally long on the screen at any speed.
        let speed = self.input.speed.min(self.input.snapshot.speed.max(0.05));
        let lifetime = FLASH_SECONDS * speed;

        for flash in &self.picture.flashes {
            let age = ((self.input.clock - flash.time) / lifetime) as f32;
            if (0.0..1.0).contains(&age) {
                self.draw_flash(sprites, flash.kind, flash.position, age);
            }
        }
    }

    /// `age` runs from 0 to 1.
    fn draw_flash(&self, sprites: &mut Vec<Sprite>, kind: FlashKind, place: Vec3, age: f32) {
        let Some(projected) = self.projector.project(place) else {
            return;
        };

        let style = FlashStyle::of(kind);
        let growth = (style.last_radius - style.first_radius) * age.sqrt();
        let radius = projected.pixels_per_fm * (style.first_radius + growth) * self.side / 10.0;

        let is_multi_particle = kind == FlashKind::MultiParticle;
        let colour = if is_multi_particle {
            MULTI_PARTICLE_FLASH
        } else {
            self.foreground
        };
        let first_opacity = if is_multi_particle { 240.0 } else { 170.0 };
        let opacity = (first_opacity * (1.0 - age * age)) as u8;

        // The shader wants the colour as it is, where `Color32` would multiply it by the opacity.
        let mut sprite = Sprite::new(projected.pixel, radius, IN_FRONT, style.shape, colour);
        sprite.colour = [colour.r(), colour.g(), colour.b(), opacity];
        self.add_if_in_view(sprites, sprite);
    }

    /// `radius` is in fm.
    #[inline]
    fn add_symbol(
        &self,
        sprites: &mut Vec<Sprite>,
        place: Vec3,
        radius: f32,
        shape: Shape,
        colour: Color32,
    ) {
        if let Some(projected) = self.projector.project(place) {
            let pixels = projected.pixels_per_fm * radius;
            let sprite = Sprite::new(projected.pixel, pixels, projected.depth, shape, colour);
            self.add_if_in_view(sprites, sprite);
        }
    }

    #[inline]
    fn add_if_in_view(&self, sprites: &mut Vec<Sprite>, sprite: Sprite) {
        if self
            .area
            .expand(sprite.radius)
            .contains(sprite.start.into())
        {
            sprites.push(sprite);
        }
    }

    /// `half_width` is in points.
    fn add_line(
        &self,
        sprites: &mut Vec<Sprite>,
        ends: [Vec3; 2],
        half_width: f32,
        colour: Color32,
    ) {
        let [Some(start), Some(end)] = ends.map(|end| self.projector.project(end)) else {
            return;
        };

        // A little behind its far end, so that a particle covers its own trail.
        let depth = start.depth.min(end.depth) * 0.999;
        let radius = half_width * self.input.pixels_per_point;

        let mut sprite = Sprite::new(start.pixel, radius, depth, Shape::Line, colour);
        sprite.end = end.pixel.into();
        sprites.push(sprite);
    }
}
