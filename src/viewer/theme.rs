//! Fonts, colours and sizes.

use bevy_egui::egui::{self, Color32, Context, FontFamily, FontId, TextStyle, Theme, Ui};

use super::desk::View;
use crate::charts::Colour;
use crate::observables::Status;

const LARGE_TEXT: f32 = 1.3;

pub fn background(light: bool) -> Color32 {
    if light {
        Color32::WHITE
    } else {
        Color32::from_rgb(11, 14, 22)
    }
}

pub fn colour(ui: &Ui, ink: impl Into<Colour>) -> Color32 {
    let [red, green, blue] = ink.into().rgb(ui.visuals().dark_mode);
    Color32::from_rgb(red, green, blue)
}

/// A colour and a sign, so that neither is needed alone.
pub fn status(ui: &Ui, status: Status) -> (Color32, &'static str) {
    match status {
        Status::Yes if ui.visuals().dark_mode => (Color32::from_rgb(70, 215, 165), "✔"),
        Status::Yes => (Color32::from_rgb(0, 120, 90), "✔"),
        Status::No => (ui.visuals().text_color(), "○"),
        Status::Steady => (ui.visuals().warn_fg_color, "⚠"),
        Status::Measuring | Status::TooFew => (ui.visuals().weak_text_color(), "?"),
    }
}

/// Cheap unless something has changed.
pub fn apply(context: &Context, view: &View) {
    let installed = egui::Id::new("theme installed");
    if context
        .data(|data| data.get_temp::<bool>(installed))
        .is_none()
    {
        context.data_mut(|data| data.insert_temp(installed, true));
        install(context);
    }
    context.set_theme(if view.light {
        Theme::Light
    } else {
        Theme::Dark
    });
    // A large window is a projector or a wide screen, and gets the same layout, only larger.
    let unzoomed = context.viewport_rect().size() * context.zoom_factor();
    let fit = ((unzoomed.x / 1500.0).min(unzoomed.y / 840.0).max(1.0) * 8.0).floor() / 8.0;
    let zoom = fit * if view.large_text { LARGE_TEXT } else { 1.0 };
    if context.zoom_factor() != zoom {
        context.set_zoom_factor(zoom);
    }
}

fn install(context: &Context) {
    let mut fonts = egui::FontDefinitions::default();
    // The default font lacks ⁺, ⁻ and the arrows, and its π looks like an n.
    fonts.font_data.insert(
        "DejaVu".into(),
        egui::FontData::from_static(dejavu::sans_condensed::regular()).into(),
    );
    fonts
        .families
        .entry(FontFamily::Proportional)
        .or_default()
        .insert(0, "DejaVu".into());
    context.set_fonts(fonts);
    context.options_mut(|options| options.zoom_with_keyboard = false);
    context.all_styles_mut(|style| {
        for (kind, size) in [
            (TextStyle::Small, 11.5),
            (TextStyle::Body, 13.5),
            (TextStyle::Button, 13.5),
            (TextStyle::Heading, 16.5),
        ] {
            style.text_styles.insert(kind, FontId::proportional(size));
        }
        style.interaction.selectable_labels = false;
        style.spacing.button_padding = egui::vec2(6.0, 2.0);
        style.spacing.tooltip_width = 360.0;
        style.spacing.scroll = egui::style::ScrollStyle::solid();
        let visuals = &mut style.visuals;
        let (panel, text, weak) = match visuals.dark_mode {
            true => (
                Color32::from_rgb(24, 28, 38),
                Color32::from_gray(222),
                Color32::from_gray(160),
            ),
            false => (
                Color32::from_rgb(243, 244, 247),
                Color32::from_gray(20),
                Color32::from_gray(88),
            ),
        };
        // Panels show the cleared background. Filling them would cost a software renderer a third of its frames.
        (
            visuals.panel_fill,
            visuals.window_fill,
            visuals.weak_text_color,
        ) = (Color32::TRANSPARENT, panel, Some(weak));
        visuals.extreme_bg_color = background(!visuals.dark_mode);
        visuals.widgets.noninteractive.fg_stroke.color = text;
        visuals.widgets.inactive.fg_stroke.color = text;
        visuals.warn_fg_color = if visuals.dark_mode {
            Color32::from_rgb(255, 180, 70)
        } else {
            Color32::from_rgb(165, 75, 0)
        };
    });
}
