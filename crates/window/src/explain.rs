//! Explanations, which a resting pointer, a held finger and the keyboard's focus all bring up.
//!
//! egui's own tooltips answer a finger only on what can be clicked. `clippy.toml` forbids them.

use bevy_egui::egui::{Context, Id, Popup, Response, WidgetText};

use crate::access::Accessible;

/// A finger that stays for longer than this, in seconds, asks for an explanation and clicks nothing.
const HOLD_SECONDS: f64 = 0.7;

/// A mouse has no use for holding, so its slowest press is still a click.
const SLOWEST_CLICK: f64 = 30.0;

/// What can be explained.
pub trait Explain {
    /// Shows `text` while the pointer rests on it, a finger holds it or it has the focus, even if it
    /// is disabled. A screen reader gets it as the description.
    fn explain(self, text: impl Into<WidgetText>) -> Self;

    /// Shows `text` only while a finger holds it, where a tooltip would be in the pointer's way.
    fn explain_if_held(self, text: impl Into<WidgetText>) -> Self;
}

impl Explain for Response {
    #[allow(clippy::disallowed_methods, reason = "this is their replacement")]
    fn explain(self, text: impl Into<WidgetText>) -> Self {
        let text: WidgetText = text.into();
        let widget = self.described(|| text.text().into());

        if widget.ctx.input(|input| input.any_touches()) {
            widget.explain_if_held(text)
        } else if is_marked(&widget) {
            show_now(&widget, text);
            widget
        } else if widget.enabled() {
            widget.on_hover_text(text)
        } else {
            widget.on_disabled_hover_text(text)
        }
    }

    fn explain_if_held(self, text: impl Into<WidgetText>) -> Self {
        if is_held(&self) && is_first_to_answer(&self.ctx) {
            show_now(&self, text.into());
        }
        self
    }
}

/// Tells egui how long a press may last. Call it in every frame.
pub fn time_presses(context: &Context) {
    let is_touched = context.input(|input| input.any_touches());
    let longest = if is_touched {
        HOLD_SECONDS
    } else {
        SLOWEST_CLICK
    };

    context.options_mut(|options| {
        options.input_options.max_click_duration = longest;
        options.input_options.max_double_click_delay = 0.45;
    });
}

fn show_now(widget: &Response, text: WidgetText) {
    widget.show_tooltip_ui(|ui| {
        let room = ui.ctx().viewport_rect().width() - 30.0;
        ui.set_max_width(ui.spacing().tooltip_width.min(room));
        ui.label(text);
    });
}

/// Whether the keyboard is on it. An explanation would cover the entries of a menu, or what is typed.
fn is_marked(widget: &Response) -> bool {
    widget.has_focus() && !Popup::is_any_open(&widget.ctx) && !widget.ctx.text_edit_focused()
}

fn is_held(response: &Response) -> bool {
    let finger = response.ctx.input(|input| {
        let pointer = &input.pointer;
        let origin = pointer.press_origin().filter(|_| input.any_touches())?;

        let is_long = input.time - pointer.press_start_time()? > HOLD_SECONDS;
        let is_still = pointer.latest_pos()?.distance(origin) < 10.0;
        (is_long && is_still).then_some(origin)
    });

    // A finger is less exact than a pointer, and a menu may lie in between.
    finger.is_some_and(|finger| {
        let top = response.ctx.layer_id_at(finger);
        response.interact_rect.expand(2.0).contains(finger)
            && top.is_none_or(|layer| layer == response.layer_id)
    })
}

/// Of widgets inside each other, the inner one comes first.
fn is_first_to_answer(context: &Context) -> bool {
    let pass = context.cumulative_pass_nr();
    let id = Id::new("explained in pass");

    context.data_mut(|data| {
        let is_first = data.get_temp(id) != Some(pass);
        data.insert_temp(id, pass);
        is_first
    })
}
