//! The sprites of one frame: edges, particles, trails, replicas and flashes.

use bevy_egui::egui::{Color32, Rect};
use glam::{IVec3, Vec3};
use hadronbox_core::live::{Dot, FLASH_SECONDS, Flash, GrownBox, Picture, Snapshot};
use hadronbox_engine::hadrons::FamilyId;
use index_vec::IndexVec;

use super::close_up::CloseUp;
use super::momenta::MomentumSpace;
use super::orbit::{Orbit, Projector};
use super::sprite::{Shape, Sprite};
use super::style::{
    Colouring, FlashStyle, HAZE, SceneStyle, charge_colour, energy_colour, shape_of,
    spectator_colour,
};
use crate::theme;

/// Replicas are drawn this far outside the box, in box edges.
const REPLICA_MARGIN: f32 = 0.3;
/// Trails and replicas are left out of a box with this many particles.
const CROWD: usize = 20_000;
/// A trail shows this much of a particle's flight, in fm/c.
const TRAIL: f32 = 1.2;
/// A particle that keeps less of its colour is left out.
const FAINTEST: f32 = 0.06;
/// A box that is going to expand is seen from so much further away, which leaves it room to grow.
const ROOM_TO_GROW: f64 = 0.7;

/// A particle that will surely not collide again fades by this share. One with even odds does not fade.
const DIMMEST: f32 = 0.6;

/// In momentum space the particles are smaller by this factor, so that one can see into the crowd.
const SIZE_AT_MOMENTUM: f32 = 0.8;

/// A close-up is as large as a box with this edge would be, in fm.
const CLOSE_UP_SIDE: f32 = 3.0;
/// The depth of what nothing may cover.
pub(super) const IN_FRONT: f32 = 1.0;

/// All that decides how a frame looks.
pub struct SceneInput<'a> {
    pub snapshot: &'a Snapshot,
    pub style: &'a SceneStyle,
    /// The snapshot's own, or that of its twin.
    pub picture: &'a Picture,
    pub orbit: Orbit,
    /// The id of the particle that is followed.
    pub followed: Option<u64>,
    pub close_up: Option<&'a CloseUp>,
    /// Where the box is drawn, in points.
    pub area: Rect,
    pub pixels_per_point: f32,
    pub light: bool,
    /// Whether each particle stands at its momentum, and not at its place.
    pub shows_momenta: bool,
    /// Whether the reactions of the crowd flash.
    pub flashes: bool,
    /// Of a particle's usual radius.
    pub size: f32,
    /// The time to show, in fm/c. Particles fly straight on from the snapshot's time to this.
    pub clock: f64,
    /// The speed that the user has asked for, in fm/c per second.
    pub speed: f64,
}

/// The box as one frame shows it.
pub struct Scene<'a> {
    pub(super) input: SceneInput<'a>,
    pub(super) picture: &'a Picture,
    pub(super) projector: Projector,
    /// None in ordinary space.
    pub(super) momenta: Option<MomentumSpace>,
    /// In pixels.
    area: Rect,
    /// The edge of the box, in fm.
    pub(super) side: f32,
    /// The edge of the cube that fills the view, in fm.
    pub(super) view_side: f32,
    /// How far the clock is ahead of the picture, in fm/c.
    lead: f32,
    pub(super) symbols: IndexVec<FamilyId, Symbol>,
    pub(super) foreground: Color32,
    background: Color32,
}

/// How one family is drawn in this frame.
pub(super) struct Symbol {
    is_shown: bool,
    pub(super) shape: Shape,
    /// In fm.
    pub(super) radius: f32,
    pub(super) colour: Color32,
    /// The share by which its members have faded in an expansion.
    dimness: f32,
}

impl Symbol {
    /// A particle that is still forming is hollow.
    pub(super) fn shape_of(&self, dot: &Dot) -> Shape {
        if dot.forming { Shape::Ring } else { self.shape }
    }
}

/// Of the families' radii. Small boxes get smaller particles, which would otherwise fill the view.
pub(super) fn magnification(picture: &Picture) -> f32 {
    let side = picture.side as f32;
    let in_box = |side: f32| (side / 10.0).powf(0.6).min(1.6);

    match &picture.grown {
        // They would otherwise shrink to nothing.
        Some(grown) => {
            in_box(grown.first_side as f32)
                * 1.2
                * (grown.longest / grown.first_side).powf(0.8) as f32
        }
        None if picture.periodic => in_box(side),
        None => 1.5 * (side / 13.0).sqrt(),
    }
}

/// The edge of the cube that fills the view, in fm. The camera backs away more slowly than a box grows.
fn side_in_view(picture: &Picture) -> f32 {
    let with_room = |grown: &GrownBox| {
        grown.longest * (1.0 + ROOM_TO_GROW * (grown.first_side / grown.longest).min(1.0))
    };
    picture.grown.as_ref().map_or(picture.side, with_room) as f32
}

impl<'a> Scene<'a> {
    /// Works out once what all particles share.
    pub fn new(input: SceneInput<'a>) -> Self {
        let picture = input.picture;
        let side = picture.side as f32;
        let area = input.area * input.pixels_per_point;
        let momenta = input
            .shows_momenta
            .then(|| MomentumSpace::of(input.snapshot));
        let with_replicas = input.style.replicas && picture.periodic && momenta.is_none();

        // The camera moves in by equal factors, which looks like an even speed.
        let closeness = input.close_up.map_or(0.0, CloseUp::closeness);
        let whole = side_in_view(picture);
        let size = if momenta.is_some() {
            input.size.min(SIZE_AT_MOMENTUM)
        } else {
            input.size
        };
        let magnification = (size * magnification(picture)).powf(1.0 - closeness);
        let view_side = whole * (CLOSE_UP_SIDE / whole).powf(closeness);
        let (orbit, target) = match input.close_up {
            Some(it) => (
                input.orbit.towards(&it.orbit, closeness),
                closeness * it.flash.position,
            ),
            None => (input.orbit, Vec3::ZERO),
        };

        let families = input.snapshot.physics.families();
        let chance = |id| picture.grown.as_ref()?.chances.get(id).copied();

        let symbol = |id: FamilyId| Symbol {
            dimness: DIMMEST * (1.0 - 2.0 * chance(id).unwrap_or(1.0)).max(0.0),
            is_shown: input.style.shows(id),
            shape: shape_of(&families[id]),
            radius: families[id].appearance.radius * magnification,
            colour: theme::palette_colour(&families[id], input.light),
        };

        Self {
            picture,
            projector: orbit.projector(area, target, view_side, with_replicas),
            momenta,
            view_side,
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

    /// Appends the sprites of this frame. The depth test orders them, so none is sorted.
    pub fn draw(&self, sprites: &mut Vec<Sprite>) {
        let close_up = self.input.close_up;

        if let Some(space) = self.momenta {
            self.draw_axes(space, sprites);
        } else if self.picture.periodic && close_up.is_none_or(|it| it.closeness() < 0.3) {
            self.draw_floor(sprites);
            self.draw_edges(sprites);
            self.draw_first_size(sprites);
            self.draw_slice(sprites);
        } else if close_up.is_none() {
            self.draw_cell(sprites);
        }

        for dot in self.visible() {
            if Some(dot.id) == self.input.followed && close_up.is_none() {
                self.draw_followed(sprites, dot);
            } else {
                self.draw_in_crowd(sprites, dot);
            }
        }

        for (flash, age) in self.visible_flashes() {
            self.draw_flash(sprites, flash, age);
        }
        if let Some(close_up) = close_up {
            self.draw_close_up(sprites, close_up);
        }
    }

    #[inline]
    fn draw_in_crowd(&self, sprites: &mut Vec<Sprite>, dot: &Dot) {
        let style = self.input.style;
        let place = self.place(dot);
        let strength = self.strength(dot, place);
        if strength < FAINTEST {
            return;
        }

        let symbol = self.symbol_of(dot);
        let colour = self.faded(self.colour(dot), self.symbols[dot.family].dimness);

        // What is pale also shrinks, so that it hides little.
        if strength < 1.0 {
            let radius = symbol.radius * (0.5 + 0.5 * strength);
            let colour = self.faded(colour, 1.0 - strength);
            return self.add_symbol(sprites, place, radius, (Shape::Disc, false), colour);
        }
        let look = (symbol.shape_of(dot), dot.partner.is_some());
        self.add_symbol(sprites, place, symbol.radius, look, colour);

        let is_crowded = self.picture.dots.len() >= CROWD;
        if style.trails && !is_crowded {
            self.draw_trail(sprites, dot, place, colour);
        }
        if style.replicas && !is_crowded && self.picture.periodic && self.momenta.is_none() {
            self.draw_replicas(sprites, place, symbol.radius, colour);
        }
    }

    pub(super) fn visible(&self) -> impl Iterator<Item = &'a Dot> {
        self.picture
            .dots
            .iter()
            .filter(|dot| self.symbols[dot.family].is_shown)
    }

    /// Where a particle is at the clock's time, in fm from the centre of the box.
    pub(super) fn place(&self, dot: &Dot) -> Vec3 {
        if let Some(space) = self.momenta {
            return self.place_of_momentum(space, dot.momentum());
        }

        let place = dot.position + dot.velocity * self.lead;

        let edges = self.edges();

        if self.picture.periodic && place.abs().cmpgt(0.5 * edges).any() {
            place - (place / edges).round() * edges
        } else {
            place
        }
    }

    /// An antiparticle has its partner's shape, size and colour.
    #[inline]
    pub(super) fn symbol_of(&self, dot: &Dot) -> &Symbol {
        &self.symbols[dot.partner.unwrap_or(dot.family)]
    }

    pub(super) fn colour(&self, dot: &Dot) -> Color32 {
        match self.input.style.colouring {
            Colouring::Species if dot.is_spectator => spectator_colour(self.input.light),
            Colouring::Species => self.symbol_of(dot).colour,
            Colouring::Charge => charge_colour(dot.charge, self.input.light),
            Colouring::KineticEnergy => energy_colour(dot.kinetic_energy, self.input.light),
        }
    }

    pub(super) fn faded(&self, colour: Color32, amount: f32) -> Color32 {
        colour.lerp_to_gamma(self.background, amount)
    }

    /// Of the box, in fm.
    pub(super) fn edges(&self) -> Vec3 {
        self.side * self.picture.proportions.unwrap_or(Vec3::ONE)
    }

    /// It reaches back no further than the last reaction, where the path bends.
    pub(super) fn draw_trail(
        &self,
        sprites: &mut Vec<Sprite>,
        dot: &Dot,
        place: Vec3,
        colour: Color32,
    ) {
        if self.momenta.is_some() {
            return;
        }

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
            let replica = place - shifted_axes * place.signum() * self.edges();

            if (replica / self.edges()).abs().max_element() < 0.5 + REPLICA_MARGIN {
                self.add_symbol(
                    sprites,
                    replica,
                    radius,
                    (Shape::Ring, false),
                    self.faded(colour, 0.65),
                );
            }
        }
    }

    /// Each with its age, from 0 to 1. Those of the crowd would draw the eye from what stands out.
    pub(super) fn visible_flashes(&self) -> impl Iterator<Item = (&'a Flash, f32)> {
        let input = &self.input;
        let are_shown = input.flashes
            && input.close_up.is_none()
            && input.followed.is_none()
            && self.momenta.is_none();

        // A flash lasts equally long on the screen at any speed.
        let lifetime = FLASH_SECONDS * input.speed.min(input.snapshot.speed.max(0.05));
        let aged = self
            .picture
            .flashes
            .iter()
            .map(move |it| (it, ((input.clock - it.time) / lifetime) as f32));

        aged.filter(move |(it, age)| {
            are_shown && (0.0..1.0).contains(age) && self.is_in_slice(it.position)
        })
    }

    /// Nothing shows unless `age` is from 0 to 1.
    pub(super) fn draw_flash(&self, sprites: &mut Vec<Sprite>, flash: &Flash, age: f32) {
        let projected = self.projector.project(flash.position);
        let Some(projected) = projected.filter(|_| (0.0..1.0).contains(&age)) else {
            return;
        };

        let style = FlashStyle::of(flash.kind);
        let growth = (style.last_radius - style.first_radius) * age.sqrt();
        let radius = projected.pixels_per_fm
            * (style.first_radius + growth)
            * self.view_side.max(self.side.min(10.0))
            / 10.0;

        let colour = style.colour.unwrap_or(self.foreground);
        let first_opacity = if style.colour.is_some() { 240.0 } else { 170.0 };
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
        (shape, is_negative): (Shape, bool),
        colour: Color32,
    ) {
        if let Some(projected) = self.projector.project(place) {
            let pixels = projected.pixels_per_fm * radius;
            let sprite = Sprite::new(projected.pixel, pixels, projected.depth, shape, colour);
            self.add_if_in_view(
                sprites,
                sprite
                    .negative_if(is_negative)
                    .hazy(HAZE * projected.remoteness),
            );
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
    pub(super) fn add_line(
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
