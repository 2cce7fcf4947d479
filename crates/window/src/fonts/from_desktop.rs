//! Adds a font of the system once a text needs it.

use std::collections::HashSet;

use bevy_egui::egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use bevy_egui::egui::{Context, FontData, FontFamily};
use fontdb::{Database, FaceInfo, ID, Style, Weight};
use skrifa::{FontRef, MetadataProvider};

use super::{Font, has_glyph, incomplete_texts};

/// The file dialog draws its icons with these.
pub const LAST_FONTS: &[Font] = &[
    ("emoji", epaint_default_fonts::NOTO_EMOJI_REGULAR, 0.81),
    ("all icons", epaint_default_fonts::EMOJI_ICON, 0.9),
];

/// One font may take tens of megabytes.
const MOST_ADDED: usize = 12;
/// A character that no font has costs a look at all of them, and a frame must not wait for many.
const SOUGHT_IN_A_FRAME: usize = 8;

/// What has been looked for, and what has been found.
#[derive(Default)]
pub struct DeviceFonts {
    /// It is read when the first character is missing.
    system: Option<Database>,
    added: Vec<ID>,
    sought: HashSet<char>,
}

impl DeviceFonts {
    /// Call it when all is drawn. The missing characters show from the next frame on.
    pub fn complete(&mut self, context: &Context) {
        let texts = incomplete_texts(context);
        let letters = texts
            .iter()
            .flat_map(|(.., text)| text.galley.text().chars());

        let is_new = |letter: &char| {
            !has_glyph(*letter) && !is_in_last_fonts(*letter) && self.sought.insert(*letter)
        };
        let missing: Vec<char> = letters.filter(is_new).take(SOUGHT_IN_A_FRAME).collect();

        for letter in missing {
            self.add_font_with(letter, context);
        }
    }

    fn add_font_with(&mut self, letter: char, context: &Context) -> Option<()> {
        let system = self.system.get_or_insert_with(|| {
            let mut system = Database::new();
            system.load_system_fonts();
            system
        });

        let has_it = |id: ID| {
            system.with_face_data(id, |file, index| draws(file, index, letter)) == Some(true)
        };
        if self.added.len() == MOST_ADDED || self.added.iter().any(|id| has_it(*id)) {
            return None;
        }

        let mut faces: Vec<&FaceInfo> = system.faces().collect();
        faces.sort_by_key(|face| oddness(face));
        let face = faces.into_iter().find(|face| has_it(face.id))?;

        let mut data =
            FontData::from_owned(system.with_face_data(face.id, |file, _| file.to_vec())?);
        data.index = face.index;
        let families =
            [FontFamily::Proportional, FontFamily::Monospace].map(|family| InsertFontFamily {
                family,
                priority: FontPriority::Lowest,
            });

        context.add_font(FontInsert::new(
            &face.post_script_name,
            data,
            families.into(),
        ));
        self.added.push(face.id);
        Some(())
    }
}

fn is_in_last_fonts(letter: char) -> bool {
    LAST_FONTS.iter().any(|(_, file, _)| draws(file, 0, letter))
}

/// egui draws only outlines, and a font of coloured pictures has none.
fn draws(file: &[u8], index: u32, letter: char) -> bool {
    let outline = |font: FontRef| {
        font.outline_glyphs()
            .get(font.charmap().map(letter)?)
            .map(drop)
    };
    FontRef::from_index(file, index)
        .ok()
        .and_then(outline)
        .is_some()
}

/// An upright font of the usual weight without serifs comes first.
fn oddness(face: &FaceInfo) -> (bool, u16, bool) {
    (
        face.style != Style::Normal,
        face.weight.0.abs_diff(Weight::NORMAL.0),
        !face.post_script_name.contains("Sans"),
    )
}
