//! The fonts in `assets/fonts`, and the device's own for any character that those lack.

#[cfg_attr(not(target_family = "wasm"), path = "from_desktop.rs")]
#[cfg_attr(target_family = "wasm", path = "from_browser.rs")]
mod device;

use std::collections::HashSet;
use std::sync::LazyLock;

use bevy_egui::egui::epaint::TextShape;
use bevy_egui::egui::layers::ShapeIdx;
use bevy_egui::egui::{Context, FontData, FontDefinitions, FontFamily, LayerId, Shape};
use skrifa::{FontRef, MetadataProvider};

pub use device::DeviceFonts;

/// Its name, its file, and the scale at which it matches the text beside it.
type Font = (&'static str, &'static [u8], f32);

/// A character comes from the first that has it. egui's own text font lacks ⁺, ⁻ and the arrows, and
/// its π looks like an n.
const OURS: [Font; 3] = [
    (
        "text",
        include_bytes!("../../../../assets/fonts/text.ttf"),
        1.0,
    ),
    (
        "icons",
        include_bytes!("../../../../assets/fonts/icons.ttf"),
        0.9,
    ),
    (
        "japanese",
        include_bytes!("../../../../assets/fonts/japanese.otf"),
        0.95,
    ),
];
const FIXED_WIDTH: Font = (
    "fixed width",
    include_bytes!("../../../../assets/fonts/fixed-width.ttf"),
    1.0,
);

/// All fonts that the window starts with.
pub fn definitions() -> FontDefinitions {
    let mut fonts = FontDefinitions::empty();

    for (family, first) in [
        (FontFamily::Proportional, None),
        (FontFamily::Monospace, Some(&FIXED_WIDTH)),
    ] {
        for &(name, file, scale) in first.into_iter().chain(&OURS).chain(device::LAST_FONTS) {
            let mut data = FontData::from_static(file);
            data.tweak.scale = scale;

            fonts.font_data.insert(name.into(), data.into());
            fonts
                .families
                .entry(family.clone())
                .or_default()
                .push(name.into());
        }
    }
    fonts
}

/// Whether one of our own fonts draws it.
pub fn has_glyph(letter: char) -> bool {
    static KNOWN: LazyLock<HashSet<u32>> = LazyLock::new(|| {
        let fonts = OURS
            .iter()
            .filter_map(|(_, file, _)| FontRef::new(file).ok());
        fonts
            .flat_map(|font| {
                font.charmap()
                    .mappings()
                    .map(|(code, _)| code)
                    .collect::<Vec<_>>()
            })
            .collect()
    });

    letter.is_ascii() || KNOWN.contains(&letter.into())
}

/// Each text that this frame has drawn so far with a character that we lack, and where it is listed.
fn incomplete_texts(context: &Context) -> Vec<(LayerId, ShapeIdx, TextShape)> {
    let mut layers: HashSet<LayerId> = context.memory(|memory| memory.layer_ids().collect());
    layers.insert(LayerId::background());

    let mut texts = Vec::new();
    context.graphics(|graphics| {
        for layer in layers {
            let shapes = graphics
                .get(layer)
                .into_iter()
                .flat_map(|list| list.all_entries());

            for (place, clipped) in shapes.enumerate() {
                if let Shape::Text(text) = &clipped.shape
                    && !text.galley.text().chars().all(has_glyph)
                {
                    texts.push((layer, ShapeIdx(place), text.clone()));
                }
            }
        }
    });
    texts
}
