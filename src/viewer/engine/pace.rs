//! How much is drawn, and how often.
//!
//! The particles move in every frame. The panels cost far more and change less, so while nobody
//! touches the window they are drawn a few times a second, and the frames between redraw only the
//! stage. An idle window sleeps.

use std::time::Duration;

use bevy::diagnostic::FrameCount;
use bevy::prelude::*;
use bevy::window::{RequestRedraw, WindowEvent};
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::egui::epaint::{ClippedPrimitive, Primitive};
use bevy_egui::egui::{Rect, pos2};
use bevy_egui::{EguiOutput, EguiPostUpdateSet, EguiRenderOutput};

use super::TheDesk;
use super::sprites::{Batch, FillSprites};
use super::window::Poll;

/// In seconds.
const PANEL_INTERVAL: f64 = 0.15;
/// Tooltips and animations need the frames just after the last move, for this many seconds.
const AFTERGLOW: f64 = 1.0;

/// When the user last acted, the window was last busy, and the panels were last drawn.
#[derive(Default)]
struct Moments {
    input: f64,
    busy: f64,
    panels: f64,
}

pub fn plugin(app: &mut App) {
    let panels = (EguiPostUpdateSet::EndPass, EguiPostUpdateSet::ProcessOutput);
    app.configure_sets(
        PostUpdate,
        panels.run_if(|batch: Res<Batch>| !batch.stage_only),
    )
    .add_systems(Update, decide.after(Poll))
    .add_systems(PostUpdate, repeat_overlays.after(FillSprites))
    .add_systems(Last, stay_asleep);
}

fn decide(
    desk: Res<TheDesk>,
    (mut settings, mut batch): (ResMut<WinitSettings>, ResMut<Batch>),
    mut input: MessageReader<WindowEvent>,
    (time, frames): (Res<Time<Real>>, Res<FrameCount>),
    mut last: Local<Moments>,
) {
    let now = time.elapsed_secs_f64();
    let acted = input.read().filter(|event| {
        !matches!(
            event,
            WindowEvent::RequestRedraw(_) | WindowEvent::MouseMotion(_)
        )
    });
    if acted.count() > 0 || frames.0 < 15 {
        last.input = now;
    }
    last.busy = if desk.is_idle() {
        last.busy.max(last.input)
    } else {
        now
    };
    let mode = match now - last.busy < AFTERGLOW {
        true => UpdateMode::Continuous,
        false => UpdateMode::reactive_low_power(Duration::from_secs(5)),
    };
    (settings.focused_mode, settings.unfocused_mode) = (mode, mode);
    let watched = desk.now.playing && desk.is_answered() && now - last.input > AFTERGLOW;
    batch.stage_only = watched && now - last.panels < PANEL_INTERVAL;
    if !batch.stage_only {
        last.panels = now;
    }
}

/// What egui drew over the stage, such as a tooltip, is drawn again whenever the stage is.
fn repeat_overlays(
    batch: Res<Batch>,
    mut panels: Single<(&EguiOutput, &mut EguiRenderOutput)>,
    mut overlays: Local<Vec<ClippedPrimitive>>,
) {
    if batch.stage_only {
        return panels.1.paint_jobs.clone_from(&overlays);
    }
    let [min, max] =
        [batch.stage.min, batch.stage.max].map(|corner| pos2(corner.x as f32, corner.y as f32));
    let stage = Rect { min, max } / panels.0.pixels_per_point;
    let over_stage = |job: &ClippedPrimitive| {
        let clip_rect = job.clip_rect.intersect(stage);
        let shows = |mesh: &bevy_egui::egui::Mesh| {
            clip_rect.is_positive() && mesh.calc_bounds().intersects(clip_rect)
        };
        matches!(&job.primitive, Primitive::Mesh(mesh) if shows(mesh)).then(|| ClippedPrimitive {
            clip_rect,
            primitive: job.primitive.clone(),
        })
    };
    *overlays = panels.1.paint_jobs.iter().filter_map(over_stage).collect();
}

/// bevy_egui asks for a new frame after every frame, by a message and by a callback. `decide`
/// does that instead.
fn stay_asleep(settings: Res<WinitSettings>, mut requests: ResMut<Messages<RequestRedraw>>) {
    if settings.focused_mode != UpdateMode::Continuous {
        requests.clear();
    }
}
