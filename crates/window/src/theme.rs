//! Colours, sizes, and the way numbers are written.

use bevy_egui::egui::style::ScrollStyle;
use bevy_egui::egui::{
    Color32, Context, FontId, Id, Stroke, Style, TextStyle, Theme, Ui, Vec2, Visuals, vec2,
};
use hadronbox_core::charts::Colour;
use hadronbox_core::observables::Status;

use crate::fonts;
use crate::language::digits;

/// How much larger everything is with large text.
const LARGE_TEXT: f32 = 1.3;
/// The height of a control on a touch screen, in points.
const FINGER_HEIGHT: f32 = 26.0;
/// A window that is larger than this, in points, shows the same layout magnified.
const LARGEST_LAYOUT: Vec2 = vec2(1500.0, 840.0);

/// What the box and the panels are drawn on.
pub fn background(light: bool) -> Color32 {
    if light {
        Color32::WHITE
    } else {
        Color32::from_rgb(11, 14, 22)
    }
}

/// A colour of the plots' palette, in the light or the dark theme.
pub fn palette_colour(colour: impl Into<Colour>, light: bool) -> Color32 {
    let [red, green, blue] = colour.into().rgb(!light);
    Color32::from_rgb(red, green, blue)
}

/// A colour of the plots' palette, in the theme that `ui` has.
pub fn colour(ui: &Ui, colour: impl Into<Colour>) -> Color32 {
    palette_colour(colour, !ui.visuals().dark_mode)
}

/// The colour of a yes.
pub fn success(light: bool) -> Color32 {
    if light {
        Color32::from_rgb(0, 120, 90)
    } else {
        Color32::from_rgb(70, 215, 165)
    }
}

/// A colour and a sign for a finding, so that neither is needed alone.
pub fn status(ui: &Ui, status: Status) -> (Color32, &'static str) {
    let visuals = ui.visuals();

    match status {
        Status::Yes => (success(!visuals.dark_mode), "✔"),
        Status::No => (visuals.text_color(), "○"),
        Status::Steady => (visuals.warn_fg_color, "⚠"),
        _ => (visuals.weak_text_color(), "?"),
    }
}

/// Reactions per fm/c, in at most five characters.
pub fn rate_text(rate: f64) -> String {
    match rate {
        ..=0.0 => "0".into(),
        ..0.0005 => digits!("<.001"),
        ..0.0095 => digits!("{rate:.3}"),
        ..0.995 => digits!("{rate:.2}"),
        ..99.95 => digits!("{rate:.1}"),
        ..9999.5 => digits!("{rate:.0}"),
        _ => digits!("{:.0}k", rate / 1e3),
    }
}

/// About how many letters wide a text is. A character of Japanese or Chinese counts as two.
pub fn columns(text: &str) -> f32 {
    text.chars()
        .map(|letter| if letter >= '\u{2e80}' { 2.0 } else { 1.0 })
        .sum()
}

/// Sets the theme and the zoom for this frame. It is cheap unless something has changed.
pub fn apply(context: &Context, light: bool, large_text: bool) {
    let installed = Id::new("theme installed");
    if context
        .data(|data| data.get_temp::<bool>(installed))
        .is_none()
    {
        context.data_mut(|data| data.insert_temp(installed, true));
        context.set_fonts(fonts::definitions());
        context.options_mut(|options| options.zoom_with_keyboard = false);
        context.all_styles_mut(restyle);
    }
    context.set_theme(if light { Theme::Light } else { Theme::Dark });

    // A finger needs larger things to hit than a pointer does.
    let is_touched = context.input(|input| input.has_touch_screen());
    if is_touched && context.global_style().spacing.interact_size.y < FINGER_HEIGHT {
        context.all_styles_mut(|style| style.spacing.interact_size.y = FINGER_HEIGHT);
    }

    // Every new zoom redraws the glyphs, so it goes in eighths while the window is resized.
    let unzoomed = context.viewport_rect().size() * context.zoom_factor();
    let magnification = (unzoomed / LARGEST_LAYOUT).min_elem().max(1.0);
    let mut zoom = (8.0 * magnification).floor() / 8.0;
    if large_text {
        zoom *= LARGE_TEXT;
    }

    if context.zoom_factor() != zoom {
        context.set_zoom_factor(zoom);
    }
}

fn restyle(style: &mut Style) {
    let sizes = [
        (TextStyle::Small, 11.5),
        (TextStyle::Body, 13.5),
        (TextStyle::Button, 13.5),
        (TextStyle::Heading, 16.5),
    ];
    for (kind, size) in sizes {
        style.text_styles.insert(kind, FontId::proportional(size));
    }

    style.interaction.selectable_labels = false;
    style.spacing.button_padding = vec2(6.0, 2.0);
    style.spacing.tooltip_width = 360.0;
    style.spacing.scroll = ScrollStyle::solid();
    recolour(&mut style.visuals);
}

fn recolour(visuals: &mut Visuals) {
    let text = Color32::from_gray(if visuals.dark_mode { 222 } else { 20 });
    visuals.widgets.noninteractive.fg_stroke.color = text;
    visuals.widgets.inactive.fg_stroke.color = text;

    if visuals.dark_mode {
        visuals.window_fill = Color32::from_rgb(24, 28, 38);
        visuals.weak_text_color = Some(Color32::from_gray(160));
        visuals.warn_fg_color = Color32::from_rgb(255, 180, 70);
        visuals.error_fg_color = Color32::from_rgb(255, 150, 150);
        visuals.selection.stroke.color = Color32::from_rgb(225, 240, 255);
    } else {
        visuals.window_fill = Color32::from_rgb(243, 244, 247);
        visuals.weak_text_color = Some(Color32::from_gray(88));
        visuals.warn_fg_color = Color32::from_rgb(165, 75, 0);
        visuals.error_fg_color = Color32::from_rgb(185, 0, 0);
    }

    // An empty checkbox or field shows only by its border.
    let border = Color32::from_gray(if visuals.dark_mode { 105 } else { 138 });
    visuals.widgets.inactive.bg_stroke = Stroke::new(1.0, border);

    // Filling the panels would cost a software renderer a third of its frames.
    visuals.panel_fill = Color32::TRANSPARENT;
    visuals.extreme_bg_color = background(!visuals.dark_mode);
}
