//! The box in momentum space: each particle stands at its momentum, around three axes. A Fermi sea is a ball there.

use std::f32::consts::TAU;

use glam::Vec3;
use hadronbox_core::charts::round_values;
use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::quantum::Watched;

use super::draw::Scene;
use super::frame::ScaleBar;
use super::sprite::Sprite;
use crate::language::digits;

/// An axis ends at this many times the typical momentum.
const REACH: f32 = 1.75;

/// A circle is drawn in so many straight pieces.
const PIECES: u32 = 48;

/// How momenta are drawn, in GeV.
#[derive(Clone, Copy)]
pub struct MomentumSpace {
    /// That at the end of an axis.
    reach: f32,
    /// The nucleons' Fermi momentum, if their sea is at least half full.
    surface: Option<f32>,
}

impl MomentumSpace {
    /// The scale follows the mean of all boxes, so that it holds still. A twin shares it.
    pub fn of(snapshot: &Snapshot) -> Self {
        let species = snapshot.main.averages.occupations(&snapshot.physics);
        let typical = species
            .iter()
            .map(|(_, it)| it.typical_momentum as f32)
            .reduce(f32::max);

        let of_drawn_box = || {
            let dots = &snapshot.picture.dots;
            (dots
                .iter()
                .map(|dot| dot.momentum().length_squared())
                .sum::<f32>()
                / dots.len() as f32)
                .sqrt()
        };
        let nucleons = species
            .iter()
            .find(|(watched, _)| *watched == Watched::Nucleons);

        Self {
            reach: REACH * typical.unwrap_or_else(of_drawn_box).max(1e-3),
            surface: nucleons
                .filter(|(_, it)| it.between(0.0, it.fermi_momentum()).value > 0.5)
                .map(|(_, it)| it.fermi_momentum() as f32),
        }
    }
}

impl Scene<'_> {
    /// Where a `momentum` is drawn, in fm from the centre of the view.
    #[inline]
    pub(super) fn place_of_momentum(&self, space: MomentumSpace, momentum: Vec3) -> Vec3 {
        momentum * (0.7 * self.view_side / space.reach)
    }

    /// The axes, and three circles on the surface of the Fermi sea.
    pub(super) fn draw_axes(&self, space: MomentumSpace, sprites: &mut Vec<Sprite>) {
        let look = |remoteness: f32| (0.8, self.faded(self.foreground, 0.3 + 0.3 * remoteness));
        let place = |momentum| self.place_of_momentum(space, momentum);

        for axis in Vec3::AXES {
            self.draw_in_pieces(
                sprites,
                [-axis, axis].map(|end| place(end * space.reach)),
                16,
                look,
            );

            let Some(radius) = space.surface else {
                continue;
            };
            let (first, second) = axis.any_orthonormal_pair();
            let on_circle = |piece: u32| {
                let (sine, cosine) = (TAU * piece as f32 / PIECES as f32).sin_cos();
                place(radius * (first * cosine + second * sine))
            };

            for piece in 0..PIECES {
                self.draw_in_pieces(sprites, [piece, piece + 1].map(on_circle), 1, look);
            }
        }
    }

    /// A round momentum at the end of the level axis that reaches furthest to the right.
    pub(super) fn momentum_bar(&self, space: MomentumSpace) -> Option<ScaleBar> {
        let reach = 1e3 * f64::from(space.reach);
        let length = *round_values([0.0, reach], reach / 7.0).get(1)? as f32;

        let on_screen = |axis: Vec3| {
            let end = |momentum: f32| self.locate(self.place_of_momentum(space, axis * momentum));
            Some([end(space.reach - 1e-3 * length)?.0, end(space.reach)?.0])
        };
        let bars = [Vec3::X, Vec3::NEG_X, Vec3::Z, Vec3::NEG_Z]
            .into_iter()
            .filter_map(on_screen);

        Some(ScaleBar {
            ends: bars.max_by(|a, b| a[1].x.total_cmp(&b[1].x))?,
            label: digits!("{length} MeV/c"),
        })
    }
}
