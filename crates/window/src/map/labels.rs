//! The names and numbers on the map, placed so that none covers another. Lengths are in points.

use bevy_egui::egui::{Color32, FontId, Painter, Pos2, Rect, Vec2, Visuals};

use super::layout::{Arrow, Disc};
use super::network::Node;
use crate::language::say;
use crate::theme;

/// An arrow's number stands at the first of these shares of its length that is free.
const NUMBER_AT: [f32; 5] = [0.5, 0.38, 0.62, 0.26, 0.74];
const NAME_FONT: FontId = FontId::proportional(13.0);
const SMALL_FONT: FontId = FontId::proportional(11.5);

/// Paints labels, and remembers the places that they have taken.
pub struct Labels<'a> {
    painter: &'a Painter,
    visuals: &'a Visuals,
    taken: Vec<Rect>,
}

impl<'a> Labels<'a> {
    /// With all places free.
    pub fn new(painter: &'a Painter, visuals: &'a Visuals) -> Self {
        Self {
            painter,
            visuals,
            taken: Vec::new(),
        }
    }

    /// Keeps all labels off the plus in a disc.
    pub fn reserve_plus(&mut self, disc: &Disc) {
        self.taken
            .push(Rect::from_center_size(disc.centre, Vec2::new(12.0, 16.0)));
    }

    /// Inside the disc, whose colour is `fill`, if there is room. Otherwise it stands on the side
    /// that faces away from the arrows.
    pub fn name(&mut self, node: &Node, disc: &Disc, fill: Color32, has_plus: bool) {
        let painter = self.painter;
        let text = format!("{}  {}", node.symbol, node.count);
        let name = painter.layout_no_wrap(text, NAME_FONT, Color32::PLACEHOLDER);
        let size = name.size();

        if !has_plus && size.length() < 2.0 * disc.radius {
            let ink = if fill.intensity() > 0.4 {
                Color32::BLACK
            } else {
                Color32::WHITE
            };
            painter.galley(disc.centre - 0.5 * size, name, ink);
            self.taken.push(Rect::from_center_size(disc.centre, size));
            return;
        }

        let area = painter.clip_rect();
        let clearance = Vec2::splat(disc.radius + 2.0) + 0.5 * size;

        // In a tall map, the other ring lies straight below or above the first node of each.
        let offset = if area.height() > area.width() && disc.outward.y.abs() > 0.999 {
            Vec2::new(clearance.x + 2.0, 0.0)
        } else {
            // Neighbours at the top and the bottom of a ring lean apart.
            let lean = (3.0 * disc.outward.x * disc.outward.y.abs()).clamp(-0.5, 0.5);
            let vertical = if disc.outward.y < -0.1 { -1.0 } else { 1.0 };
            Vec2::new(lean * size.x, vertical * clearance.y)
        };

        let room = area.shrink2(0.5 * size);
        let beside = Vec2::new(clearance.x + 2.0, 0.0);
        let offsets = [offset, -offset, beside, -beside];

        // A name that finds no room is left to the disc's tooltip.
        let centres = offsets.map(|offset| (disc.centre + offset).max(room.min).min(room.max));
        let Some(place) = self.take(centres, size) else {
            return;
        };

        painter.rect_filled(
            place,
            4.0,
            self.visuals.extreme_bg_color.gamma_multiply(0.8),
        );
        painter.galley(place.min, name, self.visuals.strong_text_color());
    }

    /// The symbols of the particles that come or go, between the two arrows of a link.
    pub fn companions(&mut self, symbols: String, middle: Pos2) {
        let colour = self.visuals.strong_text_color();
        let text = self.painter.layout_no_wrap(symbols, SMALL_FONT, colour);

        if let Some(place) = self.take([middle], text.size()) {
            let backing = place.expand2(Vec2::new(3.0, 0.0));
            self.painter
                .rect_filled(backing, 6.0, self.visuals.window_fill);
            self.painter.galley(place.min, text, colour);
        }
    }

    /// On the outer side of its arrow. `rate` is per fm/c, and None if the arrow is switched off. A
    /// number that finds no room is left to the arrow's tooltip.
    pub fn rate(&mut self, arrow: &Arrow, rate: Option<f64>) {
        let (text, colour) = match rate {
            Some(rate) => (theme::rate_text(rate), self.visuals.text_color()),
            None => (say!("map-off").into(), self.visuals.warn_fg_color),
        };
        let text = self.painter.layout_no_wrap(text, SMALL_FONT, colour);

        let centres = NUMBER_AT.map(|share| {
            let outside = arrow.outside_at(share);
            let edge = (0.5 * arrow.width).max(5.0) + 1.0;
            arrow.point_at(share) + (edge + 0.5 * outside.abs().dot(text.size())) * outside
        });

        if let Some(place) = self.take(centres, text.size()) {
            let backing = self.visuals.extreme_bg_color.gamma_multiply(0.7);
            self.painter.rect_filled(place, 3.0, backing);
            self.painter.galley(place.min, text, colour);
        }
    }

    /// The first place of this size that is free, around one of the `centres`.
    fn take(&mut self, centres: impl IntoIterator<Item = Pos2>, size: Vec2) -> Option<Rect> {
        let is_free = |place: &Rect| {
            self.painter.clip_rect().contains_rect(place.shrink(0.1))
                && !self
                    .taken
                    .iter()
                    .any(|it| it.intersects(place.expand2(Vec2::new(1.5, -1.0))))
        };
        let place = centres
            .into_iter()
            .map(|centre| Rect::from_center_size(centre, size))
            .find(is_free)?;

        self.taken.push(place);
        Some(place)
    }
}
