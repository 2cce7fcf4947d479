//! The timeline with its interventions, and the conserved quantities.

use bevy_egui::egui::{
    Label, Pos2, Rect, RichText, Sense, Shape, Slider, SliderClamping, Stroke, Ui, WidgetInfo,
    pos2, vec2,
};
use hadronbox_core::live::{Activity, Command, Snapshot};

use crate::access::{Accessible, region};
use crate::explain::Explain;
use crate::language::{digits, retell, say};
use crate::plots::markers;
use crate::state::WindowState;
use crate::widgets::{from_left, from_right};

/// A narrower window, in points, has only the slider.
const WIDTH_FOR_DRIFT: f32 = 560.0;

/// The slider takes the width that the drift leaves.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    region(ui, say!("region-bar"));
    ui.add_space(5.0);
    ui.horizontal(|ui| {
        from_right(ui, |ui| {
            if ui.available_width() > WIDTH_FOR_DRIFT {
                drift(ui, &state.snapshot);
                ui.separator();
            }
            from_left(ui, |ui| slider(ui, state));
        });
    });
    ui.add_space(2.0);
}

fn drift(ui: &mut Ui, snapshot: &Snapshot) {
    let mut drift = snapshot.main.drift;
    if let Some(twin) = &snapshot.twin {
        drift = drift.worst(twin.drift);
    }

    // A run that loses any of them stops, and says so across the window.
    // A file with one list for each box has nothing to compare.
    let files = snapshot.files.as_ref().map(|files| &files.description);
    if drift.check().is_err() || files.is_some_and(|file| file.lists <= file.boxes.into()) {
        return;
    }

    let largest = drift.energy.max(drift.momentum).max(f64::EPSILON);
    let digits = (-largest.log10()).floor();
    ui.label(RichText::new(say!("timeline-conserved")).small().weak())
        .explain(say!("timeline-conserved-about", digits = digits));
}

fn slider(ui: &mut Ui, state: &mut WindowState) {
    let snapshot = state.snapshot.clone();
    let [first, furthest] = snapshot.span;
    // At the start of a run the slider still needs a length.
    let last = furthest.max(first + 1e-3);

    let percent = |progress: f64| digits!("{:.0}", 100.0 * progress);
    let label = match snapshot.busy {
        Some((Activity::Computing, progress)) => {
            say!("timeline-computing", percent = percent(progress))
        }
        Some((Activity::Reading, progress)) => {
            say!("timeline-reading", percent = percent(progress))
        }
        None => say!("timeline").into(),
    };
    let is_narrow = ui.available_width() < 300.0;
    let text = if is_narrow {
        RichText::new(label).small()
    } else {
        RichText::new(label)
    };
    ui.add_sized(
        [if is_narrow { 80.0 } else { 96.0 }, 18.0],
        Label::new(text.weak()).truncate(),
    );

    let mut time = state.dragged_time.unwrap_or(snapshot.time);
    ui.spacing_mut().slider_width = ui.available_width().max(20.0);
    let response = ui.add(
        Slider::new(&mut time, first..=last)
            .show_value(false)
            .trailing_fill(true)
            .smart_aim(false)
            .clamping(SliderClamping::Edits),
    );
    response.widget_info(|| WidgetInfo::slider(true, time, say!("timeline-rewind")));

    if response.changed() {
        // A round time reads well in a scenario, should the user intervene there.
        let rounded = (time * 100.0).round() / 100.0;
        state.dragged_time = Some(time);
        state.send(Command::Pause);
        state.send(Command::Seek(rounded.clamp(first, furthest)));
    } else if !response.is_pointer_button_down_on() && state.is_answered() {
        state.dragged_time = None;
    }

    // The handle's centre stops one radius short of each end.
    let rail = response
        .rect
        .shrink2(vec2(response.rect.height() / 2.5, 0.0));
    response
        .valued(|| digits!("{time:.1} fm/c"))
        .explain(say!("timeline-about"));

    for (index, (at, label)) in markers(&snapshot).into_iter().enumerate() {
        let share = ((at - first) / (last - first)) as f32;
        let tip = pos2(rail.left() + share * rail.width(), rail.center().y - 3.0);
        let about = say!(
            "timeline-marker",
            action = retell(&label),
            time = digits!("{at:.1}")
        );
        marker(ui, index, tip, about);
    }
}

/// A triangle that points down at `tip`.
fn marker(ui: &mut Ui, index: usize, tip: Pos2, about: String) {
    let corners = vec![tip, tip + vec2(-5.0, -9.0), tip + vec2(5.0, -9.0)];
    ui.painter().add(Shape::convex_polygon(
        corners,
        ui.visuals().warn_fg_color,
        Stroke::NONE,
    ));

    let area = Rect::from_center_size(tip - vec2(0.0, 5.0), vec2(12.0, 12.0));
    ui.interact(area, ui.id().with(("marker", index)), Sense::hover())
        .explain(about);
}
