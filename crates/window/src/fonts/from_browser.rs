//! Has the browser draw each line of text that our fonts cannot.
//!
//! A page may not read the device's fonts. So egui lays such a line out with blanks of about the right
//! widths, and a picture of the whole line takes its place. The browser also joins and orders its
//! letters, as Arabic and the scripts of India need.

use std::collections::HashMap;
use std::sync::Arc;

use bevy_egui::egui::epaint::TextShape;
use bevy_egui::egui::{
    Color32, ColorImage, Context, Rect, Shape, TextureHandle, TextureOptions, pos2, vec2,
};

use super::{Font, has_glyph, incomplete_texts};
use crate::platform::host;

/// It has every character.
pub const LAST_FONTS: &[Font] = &[(
    "blanks",
    include_bytes!("../../../../assets/fonts/blanks.ttf"),
    1.0,
)];

/// Every graphics driver allows a texture of this width, in pixels.
const WIDEST_PICTURE: f32 = 2048.0;
/// A picture reaches this share of a line's height above and below it, for tall letters.
const OVERHANG: f32 = 0.25;

/// A line's text, and the width, the height and the size of type of its picture, in pixels.
type Line = (String, [u32; 3]);

/// The pictures that the last frame has shown.
#[derive(Default)]
pub struct DeviceFonts(HashMap<Line, TextureHandle>);

impl DeviceFonts {
    /// Call it when all is drawn.
    pub fn complete(&mut self, context: &Context) {
        let mut earlier = std::mem::take(&mut self.0);

        for (layer, place, text) in incomplete_texts(context) {
            let shapes = self.redrawn(context, text, &mut earlier);
            context.graphics_mut(|graphics| {
                graphics
                    .entry(layer)
                    .mutate_shape(place, |clipped| clipped.shape = Shape::Vec(shapes));
            });
        }
    }

    /// A picture for each incomplete line, and then the rest of the text.
    fn redrawn(
        &mut self,
        context: &Context,
        mut text: TextShape,
        earlier: &mut HashMap<Line, TextureHandle>,
    ) -> Vec<Shape> {
        let scale = context.pixels_per_point();
        let format = text.galley.job.sections[0].format.clone();
        let own_colour = Some(format.color).filter(|colour| *colour != Color32::PLACEHOLDER);
        let colour = text
            .override_text_color
            .or(own_colour)
            .unwrap_or(text.fallback_color);

        let mut shapes = Vec::new();
        for row in &mut Arc::make_mut(&mut text.galley).rows {
            let words = row.text();
            if words.chars().all(has_glyph) {
                continue;
            }

            // A text that wraps may begin in the middle of a line.
            let room = row
                .rect_without_leading_space()
                .translate(text.pos.to_vec2());
            let room = room.expand2(vec2(0.0, OVERHANG * room.height())) * scale;
            let size = room
                .size()
                .ceil()
                .clamp(vec2(1.0, 1.0), vec2(WIDEST_PICTURE, WIDEST_PICTURE));

            let line = (
                words,
                [size.x, size.y, scale * format.font_id.size].map(|pixels| pixels as u32),
            );
            let picture = self.0.entry(line).or_insert_with_key(|line| {
                earlier
                    .remove(line)
                    .unwrap_or_else(|| picture(context, line))
            });

            let place = Rect::from_min_size(room.min.round(), size) / scale;
            let whole = Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0));
            shapes.push(Shape::image(
                picture.id(),
                place,
                whole,
                colour.gamma_multiply(text.opacity_factor),
            ));
            Arc::make_mut(&mut row.row).visuals = Default::default();
        }

        shapes.push(Shape::Text(text));
        shapes
    }
}

/// White, with the ink as its opacity.
fn picture(context: &Context, (text, [width, height, size]): &Line) -> TextureHandle {
    let mut ink = vec![0; (width * height) as usize];
    host::draw_text(text, *width, *size, &mut ink);

    let pixels = ink.into_iter().map(Color32::from_white_alpha).collect();
    let image = ColorImage::new([*width as usize, *height as usize], pixels);
    context.load_texture("line of text", image, TextureOptions::LINEAR)
}
