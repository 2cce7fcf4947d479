//! What stands out of the gas: a close-up, the particle that is followed, or a slice.

use glam::Vec3;
use hadronbox_core::live::Dot;

use super::CloseUp;
use super::draw::{IN_FRONT, Scene};
use super::sprite::{Shape, Sprite};

/// The rest of the gas keeps this much of its colour.
const PALE: f32 = 0.2;
/// Around a close-up, the gas fades away wholly within this distance, in fm.
const SURROUNDINGS: f32 = 4.0;
/// The flash of a close-up lasts this long, in fm/c.
const FLASH_TIME: f32 = 0.5;

impl Scene<'_> {
    /// How much of its colour a particle of the crowd keeps, from 0 if it is not drawn to 1.
    #[inline]
    pub(super) fn strength(&self, dot: &Dot, place: Vec3) -> f32 {
        if let Some(close_up) = self.input.close_up {
            let distance = place.distance(close_up.flash.position);
            let when_close = PALE * (1.0 - (distance / SURROUNDINGS).powi(2)).max(0.0);
            let is_actor = close_up
                .flash
                .reaction
                .participants()
                .any(|it| it.id == dot.id);

            return if is_actor {
                0.0
            } else {
                1.0 + (when_close - 1.0) * close_up.closeness()
            };
        }

        match self.input.followed {
            _ if !self.is_in_slice(place) => 0.0,
            Some(_) => PALE,
            None => 1.0,
        }
    }

    /// True everywhere if the box is not sliced.
    #[inline]
    pub(super) fn is_in_slice(&self, place: Vec3) -> bool {
        self.slice()
            .is_none_or(|[back, front]| (back..=front).contains(&place.z))
    }

    /// The z of its two faces, in fm from the centre of the box.
    #[inline]
    fn slice(&self) -> Option<[f32; 2]> {
        let style = self.input.style;

        (style.is_sliced && self.picture.periodic).then(|| {
            let depth = self.edges().z;
            let thickness = depth * style.slice_share(self.picture);
            let back = -0.5 * depth + style.slice_depth * (depth - thickness);
            [back, back + thickness]
        })
    }

    /// The outlines of the slice's two faces.
    pub(super) fn draw_slice(&self, sprites: &mut Vec<Sprite>) {
        const CORNERS: [[f32; 2]; 5] = [
            [-0.5, -0.5],
            [0.5, -0.5],
            [0.5, 0.5],
            [-0.5, 0.5],
            [-0.5, -0.5],
        ];
        let colour = self.faded(self.foreground, 0.3);

        for z in self.slice().into_iter().flatten() {
            let corners = CORNERS.map(|[x, y]| (Vec3::new(x, y, 0.0) * self.edges()).with_z(z));
            for ends in corners.windows(2) {
                self.add_line(sprites, [ends[0], ends[1]], 0.6, colour);
            }
        }
    }

    /// In front of all others, with its trail and a halo.
    pub(super) fn draw_followed(&self, sprites: &mut Vec<Sprite>, dot: &Dot) {
        let place = self.place(dot);
        let symbol = self.symbol_of(dot);
        let Some(projected) = self.projector.project(place) else {
            return;
        };
        let mut add = |radius: f32, shape, colour| {
            let pixels = projected.pixels_per_fm * radius;
            let sprite = Sprite::new(projected.pixel, pixels, IN_FRONT, shape, colour);
            sprites.push(sprite.negative_if(dot.partner.is_some()));
        };

        // Two rings make one thick one.
        for gap in [0.035, 0.031] {
            add(
                symbol.radius + gap * self.side,
                Shape::Ring,
                self.foreground,
            );
        }
        add(1.3 * symbol.radius, symbol.shape_of(dot), self.colour(dot));
        self.draw_trail(sprites, dot, place, self.colour(dot));
    }

    /// The particles of the reaction, in front of all others, and its flash.
    pub(super) fn draw_close_up(&self, sprites: &mut Vec<Sprite>, close_up: &CloseUp) {
        let hadrons = &self.input.snapshot.physics.hadrons;

        for particle in close_up.present() {
            let partner = hadrons.partner_family(particle.state);
            let symbol = &self.symbols[partner.unwrap_or(hadrons.states[particle.state].family)];

            if let Some(projected) = self
                .projector
                .project(close_up.place(particle, close_up.time))
            {
                let pixels = projected.pixels_per_fm * symbol.radius;
                sprites.push(
                    Sprite::new(
                        projected.pixel,
                        pixels,
                        IN_FRONT,
                        symbol.shape,
                        symbol.colour,
                    )
                    .negative_if(partner.is_some()),
                );
            }
        }
        self.draw_flash(sprites, &close_up.flash, close_up.time / FLASH_TIME);
    }
}
