//! The dialog that shows a link in a field, and as a QR code. Lengths are in points.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{
    Color32, ColorImage, Context, Id, Image, Modal, ScrollArea, TextureOptions, Ui, Vec2,
};
use qrcodegen::{QrCode, QrCodeEcc};

use crate::access::mark;
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::state::{LONGEST_QR_TEXT, SharedLink, WindowState};
use crate::widgets::{TextField, text_field, warning};

/// A scanner needs so many white modules around the code.
const QUIET_ZONE: i32 = 4;
/// What the heading, the field and the buttons take of the screen's height.
const OTHER_HEIGHT: f32 = 130.0;
const LEAST_WIDTH: f32 = 300.0;
/// No link of ours has more characters.
const LONGEST_ADDRESS: usize = 600_000;

/// If it is open.
pub fn show(context: &Context, state: &mut WindowState) {
    let Some(mut link) = state.shared_link.take() else {
        return;
    };

    let dialog = Modal::new(Id::new("link")).show(context, |ui| {
        if contents(ui, &mut link) {
            state.link_to_copy = Some(link.address.clone());
        }
    });
    state.shared_link = (!dialog.should_close()).then_some(link);
}

/// Returns whether the link is to be copied.
fn contents(ui: &mut Ui, link: &mut SharedLink) -> bool {
    let room =
        (ui.ctx().viewport_rect().size() - Vec2::new(40.0, OTHER_HEIGHT)).max(Vec2::splat(20.0));
    ui.set_width(room.min_elem().max(LEAST_WIDTH).min(room.x));

    mark(ui, Role::Dialog, say!("share-title"));
    ui.heading(say!("share-title"));

    ScrollArea::vertical()
        .max_height(room.y)
        .min_scrolled_height(room.y)
        .show(ui, |ui| {
            let top = ui.cursor().top();
            remarks(ui, link);

            let height = room.y - (ui.cursor().top() - top) - 6.0;
            ui.vertical_centered(|ui| code(ui, link, height.max(120.0).min(ui.available_width())));
        });

    let field = text_field(
        ui,
        say!("share-link"),
        &mut link.address,
        TextField::line(LONGEST_ADDRESS),
    );
    link.is_shortened &= !field.explain(say!("share-link-about")).changed();

    let buttons = ui.horizontal(|ui| {
        let is_copied = ui.button(say!("share-copy")).clicked();
        if ui.button(say!("help-close")).clicked() || is_copied {
            ui.close();
        }
        is_copied
    });
    buttons.inner
}

fn remarks(ui: &mut Ui, link: &SharedLink) {
    if let Some(cause) = &link.cause {
        warning(ui, &retell(cause));
    }
    if !link.address.trim_start().starts_with("http") {
        warning(ui, say!("share-local"));
    }
    if link.is_shortened {
        ui.label(say!("share-without-view"));
    }
}

/// At most `side` long.
fn code(ui: &mut Ui, link: &mut SharedLink, side: f32) {
    link.code.take_if(|(address, _)| *address != link.address);
    if link.code.is_none()
        && let Some(image) = image_of(link.address.trim())
    {
        let picture = ui
            .ctx()
            .load_texture("QR code", image, TextureOptions::NEAREST);
        link.code = Some((link.address.clone(), picture));
    }

    let Some((_, picture)) = &link.code else {
        warning(ui, &say!("share-too-long", most = LONGEST_QR_TEXT));
        return;
    };

    // Modules of unequal widths would trouble a scanner.
    let (modules, scale) = (picture.size_vec2().x, ui.pixels_per_point());
    let side = modules * (side * scale / modules).floor().max(1.0) / scale;
    ui.add(Image::new((picture.id(), Vec2::splat(side))).alt_text(say!("share-code")));
}

/// With one pixel for each module. None if the text is too long.
fn image_of(text: &str) -> Option<ColorImage> {
    let fitting = Some(text).filter(|text| text.len() <= LONGEST_QR_TEXT)?;
    let code = QrCode::encode_text(fitting, QrCodeEcc::Low).ok()?;

    let places = || -QUIET_ZONE..code.size() + QUIET_ZONE;
    let colour = &|x, y| {
        if code.get_module(x, y) {
            Color32::BLACK
        } else {
            Color32::WHITE
        }
    };
    let pixels = places().flat_map(|y| places().map(move |x| colour(x, y)));

    Some(ColorImage::new([places().len(); 2], pixels.collect()))
}
