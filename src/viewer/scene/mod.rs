//! Turns the drawn box into sprites for `shaders/sprites.wgsl`.

mod orbit;
mod sprite;
mod style;

use bevy_egui::egui::{Color32, Pos2, Rect};
use glam::{IVec3, Vec3};

pub use self::orbit::Orbit;
use self::orbit::Projector;
pub use self::sprite::{Shape, Sprite};
pub use self::style::{Colouring, Style, charge_colour, energy_colour, flash_look, shape_and_size};
use super::desk::Desk;
use crate::live::{Dot, FLASH_SECONDS, FlashKind, Picture};

/// Replicas are drawn this far outside the box, in box edges.
const GHOST_MARGIN: f32 = 0.3;
/// Trails and replicas are left out of a box with more particles than this.
const CROWD: usize = 20_000;
/// In fm/c.
const TRAIL: f32 = 1.2;

pub struct Scene<'a> {
    desk: &'a Desk,
    picture: &'a Picture,
    projector: Projector,
    /// How far the clock is ahead of the picture, in fm/c.
    lead: f32,
    /// Pixels per point.
    scale: f32,
}

impl<'a> Scene<'a> {
    pub fn new(desk: &'a Desk, scale: f32) -> Self {
        let picture = &*desk.now.picture;
        let projector = desk.orbit.projector(
            desk.stage * scale,
            picture.side as f32,
            desk.style.ghosts && picture.periodic,
        );
        Self {
            desk,
            picture,
            projector,
            lead: (desk.clock - picture.time) as f32,
            scale,
        }
    }

    fn place(&self, dot: &Dot) -> Vec3 {
        let (place, side) = (
            dot.position + dot.velocity * self.lead,
            self.picture.side as f32,
        );
        if self.picture.periodic && place.abs().max_element() > 0.5 * side {
            place - (place / side).round() * side
        } else {
            place
        }
    }

    fn visible(&self) -> impl Iterator<Item = &'a Dot> {
        self.picture
            .dots
            .iter()
            .filter(|dot| self.desk.style.shows(dot.family))
    }

    /// In fm. Small boxes get smaller particles, which would otherwise fill the view.
    fn size(&self) -> f32 {
        if self.picture.periodic {
            (self.picture.side as f32 / 10.0).powf(0.6).min(1.6)
        } else {
            1.5 * (self.picture.side as f32 / 13.0).sqrt()
        }
    }

    /// The particle under a point: the foremost that covers it, or else the nearest one close by.
    pub fn pick(&self, point: Pos2) -> Option<u64> {
        let rank = |dot: &Dot| {
            let seen = self.projector.project(self.place(dot))?;
            let gap = seen.pixel.distance(point * self.scale)
                - seen.scale
                    * shape_and_size(&self.desk.now.physics.families()[dot.family]).1
                    * self.size();
            (gap < 10.0 * self.scale).then_some((if gap < 0.0 { -seen.depth } else { gap }, dot.id))
        };
        self.visible()
            .filter_map(rank)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, id)| id)
    }

    pub fn draw(&self, sprites: &mut Vec<Sprite>) {
        let (style, light) = (&self.desk.style, self.desk.view.light);
        let (side, size, background) = (
            self.picture.side as f32,
            self.size(),
            super::theme::background(light),
        );
        let (ink, roomy) = (
            if light {
                Color32::BLACK
            } else {
                Color32::WHITE
            },
            self.picture.dots.len() < CROWD,
        );
        if self.picture.periodic {
            self.draw_edges(sprites, ink.lerp_to_gamma(background, 0.5));
        }
        let (followed, palette) = (
            self.desk.now.followed.as_ref().map(|followed| followed.id),
            style.palette(self.desk.now.physics.families(), light),
        );
        for dot in self.visible() {
            let (place, (shape, radius), colour) = (
                self.place(dot),
                shape_and_size(&self.desk.now.physics.families()[dot.family]),
                palette(dot),
            );
            self.add(
                sprites,
                place,
                radius * size,
                if dot.forming { Shape::Ring } else { shape },
                colour,
            );
            if Some(dot.id) == followed {
                self.mark(
                    sprites,
                    place,
                    radius * size + 0.035 * side,
                    Shape::Ring,
                    ink,
                );
                self.mark(
                    sprites,
                    place,
                    radius * size + 0.031 * side,
                    Shape::Ring,
                    ink,
                );
            }
            if (style.trails && roomy) || Some(dot.id) == followed {
                let tail = dot.velocity * (dot.flight + self.lead).clamp(0.0, TRAIL);
                self.line(
                    sprites,
                    [place, place - 0.5 * tail],
                    1.0,
                    colour.lerp_to_gamma(background, 0.25),
                );
                self.line(
                    sprites,
                    [place - 0.5 * tail, place - tail],
                    0.7,
                    colour.lerp_to_gamma(background, 0.6),
                );
            }
            if style.ghosts && roomy && self.picture.periodic {
                for image in 1..8 {
                    let ghost = place
                        - IVec3::new(image & 1, image >> 1 & 1, image >> 2).as_vec3()
                            * place.signum()
                            * side;
                    if ghost.abs().max_element() < (0.5 + GHOST_MARGIN) * side {
                        self.add(
                            sprites,
                            ghost,
                            radius * size,
                            Shape::Ring,
                            colour.lerp_to_gamma(background, 0.65),
                        );
                    }
                }
            }
        }
        if style.flashes {
            self.draw_flashes(sprites, ink);
        }
    }

    fn draw_edges(&self, sprites: &mut Vec<Sprite>, colour: Color32) {
        // In pieces, since a sprite has one depth.
        const PIECES: usize = 10;
        for (axis, corner, piece) in
            (0..12 * PIECES).map(|index| (index % 3, index / 3 % 4, index / 12))
        {
            let end = |piece: usize| {
                let mut place = [
                    piece as f32 / PIECES as f32,
                    (corner & 1) as f32,
                    (corner >> 1) as f32,
                ];
                place.rotate_right(axis);
                (Vec3::from_array(place) - 0.5) * self.picture.side as f32
            };
            self.line(sprites, [end(piece), end(piece + 1)], 0.7, colour);
        }
    }

    fn draw_flashes(&self, sprites: &mut Vec<Sprite>, ink: Color32) {
        let life = FLASH_SECONDS * self.desk.speed.min(self.desk.now.speed.max(0.05));
        let unit = self.picture.side as f32 / 10.0;
        for flash in &self.picture.flashes {
            let age = ((self.desk.clock - flash.time) / life) as f32;
            if (0.0..1.0).contains(&age) {
                let (shape, [from, to]) = flash_look(flash.kind);
                let many = flash.kind == FlashKind::MultiParticle;
                let [red, green, blue, _] = if many {
                    Color32::from_rgb(255, 70, 110)
                } else {
                    ink
                }
                .to_array();
                let strength = (1.0 - age * age) * if many { 240.0 } else { 170.0 };
                let sprite = self.projector.project(flash.position).map(|seen| Sprite {
                    colour: [red, green, blue, strength as u8],
                    depth: 1.0,
                    ..Sprite::new(
                        seen.pixel,
                        seen.scale * unit * (from + (to - from) * age.sqrt()),
                        0.0,
                        shape,
                        ink,
                    )
                });
                sprites.extend(sprite.filter(|sprite| self.shows(sprite)));
            }
        }
    }

    fn shows(&self, sprite: &Sprite) -> bool {
        Rect::expand(self.projector.stage, sprite.radius).contains(sprite.start.into())
    }

    #[inline]
    fn add(
        &self,
        sprites: &mut Vec<Sprite>,
        place: Vec3,
        radius: f32,
        shape: Shape,
        colour: Color32,
    ) {
        if let Some(seen) = self.projector.project(place) {
            let sprite = Sprite::new(seen.pixel, seen.scale * radius, seen.depth, shape, colour);
            sprites.extend(self.shows(&sprite).then_some(sprite));
        }
    }

    /// In front of everything.
    fn mark(
        &self,
        sprites: &mut Vec<Sprite>,
        place: Vec3,
        radius: f32,
        shape: Shape,
        colour: Color32,
    ) {
        sprites.extend(
            self.projector
                .project(place)
                .map(|seen| Sprite::new(seen.pixel, seen.scale * radius, 1.0, shape, colour)),
        );
    }

    fn line(&self, sprites: &mut Vec<Sprite>, ends: [Vec3; 2], width: f32, colour: Color32) {
        if let [Some(a), Some(b)] = ends.map(|end| self.projector.project(end)) {
            let depth = a.depth.min(b.depth) * 0.999;
            sprites.push(Sprite {
                end: b.pixel.into(),
                ..Sprite::new(a.pixel, width * self.scale, depth, Shape::Line, colour)
            });
        }
    }
}
