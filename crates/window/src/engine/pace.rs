//! How much is drawn, and how often.
//!
//! The particles move in every frame. The panels cost far more and change less, so while nobody
//! touches the window they are drawn a few times a second, and the frames between redraw only the
//! scene. An idle window sleeps.

use std::time::Duration;

use bevy::diagnostic::FrameCount;
use bevy::prelude::*;
use bevy::window::{RequestRedraw, WindowEvent};
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::egui::epaint::{ClippedPrimitive, Primitive};
use bevy_egui::egui::{Rect, pos2};
use bevy_egui::{EguiOutput, EguiPostUpdateSet, EguiRenderOutput};

use super::app::{Poll, SharedState};
use super::clock::Clock;
use super::sprites::{FillSprites, SpriteBatch};

/// The seconds between two drawings of the panels, while the window is only watched.
const PANEL_INTERVAL: f64 = 0.15;
/// The seconds between two drawings while the pointer moves over the panels with no button down,
/// which changes only a highlight.
const HOVER_INTERVAL: f64 = 0.07;
/// Tooltips and animations need the frames just after the last move, for this many seconds.
const SETTLING_TIME: f64 = 1.0;
const SETTLING_FRAMES: u32 = 5;
/// A sleeping window still draws this often, which lets old messages go.
const LONGEST_SLEEP: Duration = Duration::from_secs(5);
/// A hidden window draws this often, which keeps its lesson and its scans going.
const HIDDEN_INTERVAL: Duration = Duration::from_millis(250);
/// The shaders and the layout need this many whole frames at the start.
const FIRST_FRAMES: u32 = 15;

/// The latest times, in seconds, at which there was any input, there was more than a move of the
/// pointer, the window was busy, and the panels were drawn.
#[derive(Default)]
struct Latest {
    input: f64,
    action: f64,
    busy: f64,
    panels: f64,
    /// The frames since the window was last busy.
    idle_frames: u32,
    /// Whether other windows cover all of ours.
    is_hidden: bool,
}

/// Whether this frame has input that has not come through the window, such as a screen reader's.
#[derive(Resource, Default)]
pub struct Prompted(pub bool);

/// Lets egui skip the frames that redraw only the scene.
pub fn plugin(app: &mut App) {
    let panels = (EguiPostUpdateSet::EndPass, EguiPostUpdateSet::ProcessOutput);

    app.init_resource::<Prompted>()
        .configure_sets(
            PostUpdate,
            panels.run_if(|batch: Res<SpriteBatch>| !batch.scene_only),
        )
        .add_systems(Update, decide.after(Poll))
        .add_systems(PostUpdate, repeat_overlays.after(FillSprites))
        .add_systems(Last, stay_asleep);
}

fn decide(
    state: Res<SharedState>,
    mut settings: ResMut<WinitSettings>,
    mut batch: ResMut<SpriteBatch>,
    mut events: MessageReader<WindowEvent>,
    (clock, mut prompted): (Res<Clock>, ResMut<Prompted>),
    (frames, buttons, fingers): (Res<FrameCount>, Res<ButtonInput<MouseButton>>, Res<Touches>),
    mut latest: Local<Latest>,
) {
    let now = clock.now;
    for event in events.read().filter(|event| is_input(event)) {
        if let WindowEvent::WindowOccluded(change) = event {
            latest.is_hidden = change.occluded;
        }

        latest.input = now;
        if !matches!(event, WindowEvent::CursorMoved(_)) || buttons.get_pressed().len() > 0 {
            latest.action = now;
        }
    }
    // A finger that is held still sends nothing, but waits for its explanation.
    if std::mem::take(&mut prompted.0) || frames.0 < FIRST_FRAMES || fingers.iter().next().is_some()
    {
        latest.input = now;
        latest.action = now;
    }
    latest.busy = if state.is_idle() {
        latest.busy.max(latest.input)
    } else {
        now
    };

    // On a slow device, that time may pass in a single frame.
    latest.idle_frames = if latest.busy == now {
        0
    } else {
        latest.idle_frames.saturating_add(1)
    };

    // macOS does not make a hidden window wait for the display, so it would draw without a pause.
    let mode = if latest.is_hidden && !state.exports.is_busy() {
        UpdateMode::reactive_low_power(HIDDEN_INTERVAL)
    } else if now - latest.busy < SETTLING_TIME || latest.idle_frames < SETTLING_FRAMES {
        UpdateMode::Continuous
    } else if state.lab.checking.is_running() {
        // A class takes many minutes, and drawing all the while would take its core.
        UpdateMode::reactive_low_power(HIDDEN_INTERVAL)
    } else {
        UpdateMode::reactive_low_power(LONGEST_SLEEP)
    };
    settings.focused_mode = mode;
    settings.unfocused_mode = mode;

    let is_only_watched = state.snapshot.playing
        && state.is_answered()
        && !state.has_moving_panels()
        && now - latest.action > SETTLING_TIME;
    // Nothing in the box answers to a pointer that only passes over it.
    let is_hovering = now - latest.input < SETTLING_TIME && !state.is_pointer_on_box;
    let interval = if is_hovering {
        HOVER_INTERVAL
    } else {
        PANEL_INTERVAL
    };

    batch.scene_only = is_only_watched && now - latest.panels < interval;
    if !batch.scene_only {
        latest.panels = now;
    }
}

/// The mouse's raw motion arrives even while it is over another window.
fn is_input(event: &WindowEvent) -> bool {
    !matches!(
        event,
        WindowEvent::RequestRedraw(_) | WindowEvent::MouseMotion(_)
    )
}

/// What egui drew over the scene, such as a tooltip, is drawn again whenever the scene is.
fn repeat_overlays(
    batch: Res<SpriteBatch>,
    panels: Single<(&EguiOutput, &mut EguiRenderOutput)>,
    mut overlays: Local<Vec<ClippedPrimitive>>,
) {
    let (output, mut drawn) = panels.into_inner();
    if batch.scene_only {
        drawn.paint_jobs.clone_from(&overlays);
        return;
    }

    let corner = |pixel: UVec2| pos2(pixel.x as f32, pixel.y as f32);
    let scene = Rect::from_min_max(corner(batch.area.min), corner(batch.area.max))
        / output.pixels_per_point;
    *overlays = drawn
        .paint_jobs
        .iter()
        .filter_map(|job| part_within(job, scene))
        .collect();
}

fn part_within(job: &ClippedPrimitive, area: Rect) -> Option<ClippedPrimitive> {
    let Primitive::Mesh(mesh) = &job.primitive else {
        return None;
    };

    let clip_rect = job.clip_rect.intersect(area);
    let shows = clip_rect.is_positive() && mesh.calc_bounds().intersects(clip_rect);
    shows.then(|| ClippedPrimitive {
        clip_rect,
        primitive: job.primitive.clone(),
    })
}

/// bevy_egui asks for a new frame after every frame, by a message and by a callback. `decide`
/// does that instead.
fn stay_asleep(settings: Res<WinitSettings>, mut requests: ResMut<Messages<RequestRedraw>>) {
    if settings.focused_mode != UpdateMode::Continuous {
        requests.clear();
    }
}
