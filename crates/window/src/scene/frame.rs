//! The edges of the box, and the grid on its floor. Places are in fm from its centre.

use bevy_egui::egui::{Color32, Pos2};
use glam::Vec3;
use hadronbox_core::charts::round_values;
use hadronbox_core::live::CELL_EDGE;

use super::draw::{IN_FRONT, Scene};
use super::sprite::Sprite;
use crate::language::digits;

/// A sprite has one depth, so a whole line would pass in front of the wrong particles.
const PIECES_OF_AN_EDGE: usize = 10;
const PIECES_OF_A_GRID_LINE: usize = 4;
/// The floor has at most so many squares along its longer side.
const MOST_SQUARES: f64 = 9.0;

/// One square's side on the nearest edge of the floor, as the panels need it for its label.
pub struct ScaleBar {
    /// In points.
    pub ends: [Pos2; 2],
    /// Its length, with the unit.
    pub label: String,
}

impl Scene<'_> {
    /// A near edge is strong, and a far one thin and pale.
    pub(super) fn draw_edges(&self, sprites: &mut Vec<Sprite>) {
        let look = |remoteness: f32| {
            (
                1.0 - 0.55 * remoteness,
                self.faded(self.foreground, 0.2 + 0.36 * remoteness),
            )
        };

        self.draw_cuboid(sprites, Vec3::ZERO, self.edges(), look);
    }

    /// The faint outline of a box as it was before it expanded.
    pub(super) fn draw_first_size(&self, sprites: &mut Vec<Sprite>) {
        let grown = self.picture.grown.as_ref();

        if let Some(grown) = grown.filter(|it| self.picture.side > 1.02 * it.first_side) {
            let look = |_| (0.6, self.faded(self.foreground, 0.6));
            self.draw_cuboid(
                sprites,
                Vec3::ZERO,
                Vec3::splat(grown.first_side as f32),
                look,
            );
        }
    }

    /// The central cell of a collision. It is drawn in front, or the fireball would hide it.
    pub(super) fn draw_cell(&self, sprites: &mut Vec<Sprite>) {
        let Some(centre) = self.picture.cell else {
            return;
        };

        let first = sprites.len();
        let look = |_| (0.8, self.foreground);
        self.draw_cuboid(sprites, centre, Vec3::splat(CELL_EDGE as f32), look);

        for sprite in &mut sprites[first..] {
            sprite.depth = IN_FRONT;
        }
    }

    fn draw_cuboid(
        &self,
        sprites: &mut Vec<Sprite>,
        centre: Vec3,
        edges: Vec3,
        look: impl Fn(f32) -> (f32, Color32) + Copy,
    ) {
        for axis in 0..3 {
            for [across, up] in [[-0.5, -0.5], [0.5, -0.5], [-0.5, 0.5], [0.5, 0.5]] {
                let ends = [-0.5, 0.5].map(|along| {
                    let mut place = [along, across, up];
                    place.rotate_right(axis);
                    centre + Vec3::from_array(place) * edges
                });
                self.draw_in_pieces(sprites, ends, PIECES_OF_AN_EDGE, look);
            }
        }
    }

    /// The camera fits the box to the view, so it takes this grid to show how large it has become.
    pub(super) fn draw_floor(&self, sprites: &mut Vec<Sprite>) {
        let half = 0.5 * self.edges();
        let look = |remoteness: f32| (0.5, self.faded(self.foreground, 0.62 + 0.2 * remoteness));

        for x in self.grid_lines(half.x) {
            let ends = [-half.z, half.z].map(|z| Vec3::new(x, -half.y, z));
            self.draw_in_pieces(sprites, ends, PIECES_OF_A_GRID_LINE, look);
        }
        for z in self.grid_lines(half.z) {
            let ends = [-half.x, half.x].map(|x| Vec3::new(x, -half.y, z));
            self.draw_in_pieces(sprites, ends, PIECES_OF_A_GRID_LINE, look);
        }
    }

    /// None if no floor is drawn, or if its edges are behind the camera.
    pub fn scale_bar(&self) -> Option<ScaleBar> {
        if !self.picture.periodic || self.input.close_up.is_some() {
            return None;
        }

        if let Some(space) = self.momenta {
            return self.momentum_bar(space);
        }

        let half = 0.5 * self.edges();
        let length = self.grid_step();
        let bars = [-1.0, 1.0].into_iter().flat_map(|side: f32| {
            [
                (Vec3::new(0.0, -1.0, side), Vec3::X),
                (Vec3::new(side, -1.0, 0.0), Vec3::Z),
            ]
        });

        let on_screen = |(middle, along): (Vec3, Vec3)| {
            let (start, nearness) = self.locate(middle * half)?;
            let (end, _) = self.locate(middle * half + length * along)?;
            (length <= half.dot(along)).then_some((nearness, [start, end]))
        };
        let (_, ends) = bars
            .filter_map(on_screen)
            .max_by(|(a, _), (b, _)| a.total_cmp(b))?;
        Some(ScaleBar {
            ends,
            label: digits!("{length} fm"),
        })
    }

    /// A round length.
    fn grid_step(&self) -> f32 {
        let longest = f64::from(self.edges().x.max(self.edges().z));
        let lines = round_values([0.0, longest], longest / MOST_SQUARES);
        lines.get(1).copied().unwrap_or(longest) as f32
    }

    /// Those that lie less than `reach` from the centre.
    fn grid_lines(&self, reach: f32) -> impl Iterator<Item = f32> {
        let step = self.grid_step();
        let count = (0.99 * reach / step) as i32;
        (-count..=count).map(move |line| line as f32 * step)
    }

    /// `look` gives the half width in points and the colour, from the remoteness.
    pub(super) fn draw_in_pieces(
        &self,
        sprites: &mut Vec<Sprite>,
        [from, to]: [Vec3; 2],
        pieces: usize,
        look: impl Fn(f32) -> (f32, Color32),
    ) {
        for piece in 0..pieces {
            let ends = [piece, piece + 1].map(|end| from.lerp(to, end as f32 / pieces as f32));

            if let Some(middle) = self.projector.project(ends[0].midpoint(ends[1])) {
                let (half_width, colour) = look(middle.remoteness);
                self.add_line(sprites, ends, half_width, colour);
            }
        }
    }
}
