//! For tests and benchmarks of the real window: if `HADRONBOX_PROBE` names a file, the window
//! keeps there, as JSON, where its widgets are and how long its frames take. With `?probe` in its
//! address, the page keeps the same in the variable `probe`.

use std::collections::VecDeque;

use bevy::platform::time::Instant;
use bevy::prelude::*;
use bevy::render::renderer::RenderAdapterInfo;
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::{EguiContexts, EguiOutput, EguiPostUpdateSet};
use hadronbox_core::live::Snapshot;
use serde_json::{Value, json};

use super::app::{Poll, SharedState};
use super::clock::Clock;
use super::sprites::{FillSprites, SpriteBatch};
#[cfg(target_family = "wasm")]
use crate::platform::host::{is_probed, set_probe};

/// The work of this many of the latest frames is remembered.
const REMEMBERED_FRAMES: usize = 60;
/// The file is written at most this often, in seconds.
const WRITE_INTERVAL: f64 = 0.1;

#[derive(Resource)]
struct Probe {
    /// When the part of the frame that is being timed began.
    began: Instant,
    frames: u64,
    /// The seconds of polling, the panels, their tessellation and the sprites, in this frame.
    spent: f64,
    /// The latest first.
    latest_frames: VecDeque<FrameWork>,
    /// In seconds since the start.
    written_at: f64,
}

struct FrameWork {
    seconds: f64,
    scene_only: bool,
}

/// It adds nothing unless a test asks.
pub fn plugin(app: &mut App) {
    if !is_probed() {
        return;
    }

    app.insert_resource(Probe {
        began: Instant::now(),
        frames: 0,
        spent: 0.0,
        latest_frames: VecDeque::new(),
        written_at: 0.0,
    });
    app.add_systems(Update, (start_timing.before(Poll), stop_timing.after(Poll)))
        .add_systems(PostUpdate, start_timing.before(EguiPostUpdateSet::EndPass))
        .add_systems(PostUpdate, stop_timing.after(FillSprites))
        .add_systems(PreUpdate, describe_widgets)
        .add_systems(Last, report);
}

/// egui lists its widgets for screen readers, and a browser asks for none.
fn describe_widgets(mut contexts: EguiContexts) {
    if let Ok(context) = contexts.ctx_mut() {
        context.enable_accesskit();
    }
}

fn start_timing(mut probe: ResMut<Probe>) {
    probe.began = Instant::now();
}

fn stop_timing(mut probe: ResMut<Probe>) {
    probe.spent += probe.began.elapsed().as_secs_f64();
}

impl Probe {
    /// The median work of one kind of frame, and the share of such frames. The median leaves out
    /// those in which another thread had the core.
    fn work(&self, scene_only: bool) -> Value {
        let frames = self
            .latest_frames
            .iter()
            .filter(|frame| frame.scene_only == scene_only);
        let mut seconds: Vec<f64> = frames.map(|frame| frame.seconds).collect();
        seconds.sort_by(f64::total_cmp);

        json!({
            "seconds": seconds.get(seconds.len() / 2).copied().unwrap_or(0.0),
            "share": seconds.len() as f64 / self.latest_frames.len() as f64,
        })
    }
}

fn report(
    mut probe: ResMut<Probe>,
    state: Res<SharedState>,
    batch: Res<SpriteBatch>,
    driver: Res<RenderAdapterInfo>,
    output: Single<&EguiOutput>,
    window: Single<&Window>,
    (clock, settings): (Res<Clock>, Res<WinitSettings>),
) {
    let seconds = std::mem::take(&mut probe.spent);
    probe.frames += 1;
    probe.latest_frames.push_front(FrameWork {
        seconds,
        scene_only: batch.scene_only,
    });
    probe.latest_frames.truncate(REMEMBERED_FRAMES);

    let now = clock.now;
    let is_asleep = settings.focused_mode != UpdateMode::Continuous;
    if now < probe.written_at + WRITE_INTERVAL && !is_asleep {
        return;
    }
    probe.written_at = now;

    let report = json!({
        "seconds": now,
        "frames": probe.frames,
        "whole_frames": probe.work(false),
        "scene_frames": probe.work(true),
        "backend": driver.backend.to_str(),
        "size": window.physical_size().to_array(),
        "t_fm": state.snapshot.time,
        "playing": state.snapshot.playing,
        "interventions": state.snapshot.scenario.as_ref().map(|it| it.interventions.len()),
        "answered": state.is_answered(),
        "idle": state.is_idle(),
        "asleep": is_asleep,
        "particles": state.snapshot.picture.dots.len(),
        "reactions_per_fm": reaction_rates(&state.snapshot),
        "camera": state.orbit,
        "following": state.snapshot.followed.is_some(),
        "close_up_fm": state.close_up.as_ref().map(|close_up| close_up.time),
        "flashes": flash_pixels(&state, output.pixels_per_point),
        "sprites": batch.sprites.len(),
        "speed": state.speed,
        "readings": state.lab.notebook().map(|it| it.readings().count()),
        "reports": state.lab.pool.reports.len(),
        "widgets": widgets(&output),
    });
    set_probe(&report.to_string());
}

/// The middle of each flash.
fn flash_pixels(state: &SharedState, pixels_per_point: f32) -> Vec<[i32; 2]> {
    let scene = state.scene(1.0);
    let pixels = scene
        .flash_points()
        .map(|(point, _)| point * pixels_per_point);
    pixels
        .map(|pixel| [pixel.x as i32, pixel.y as i32])
        .collect()
}

/// By group, in the forward direction, per fm³ and fm/c at the last tick.
fn reaction_rates(snapshot: &Snapshot) -> Value {
    let groups = snapshot
        .physics
        .groups
        .iter()
        .zip(&snapshot.main.latest.rates);
    groups
        .map(|(group, rate)| (group.key, json!(rate.map(|rate| rate.value))))
        .collect()
}

/// Each with its label, its role, and its left, top, right and bottom in pixels.
fn widgets(output: &EguiOutput) -> Vec<Value> {
    let updates = output.platform_output.accesskit_update.iter();
    let to_pixels = |points: f64| (points * f64::from(output.pixels_per_point)) as i32;

    updates
        .flat_map(|update| &update.nodes)
        .filter_map(|(_, node)| {
            let bounds = node.bounds()?;
            let area = [bounds.x0, bounds.y0, bounds.x1, bounds.y1].map(to_pixels);
            Some(json!({ "label": node.label().or(node.value())?, "area": area, "role": format!("{:?}", node.role()) }))
        })
        .collect()
}

#[cfg(not(target_family = "wasm"))]
fn is_probed() -> bool {
    std::env::var_os("HADRONBOX_PROBE").is_some()
}

/// Waiting for the disk would spoil the timing. A reader notices a file that does not come.
#[cfg(not(target_family = "wasm"))]
fn set_probe(json: &str) {
    use std::io::Write;

    let path = std::env::var_os("HADRONBOX_PROBE").unwrap_or_default();
    let _ = hadronbox_core::formats::PendingFile::create(path.as_ref()).and_then(|mut file| {
        file.write(|out| out.write_all(json.as_bytes()))?;
        file.finish_unsynced()
    });
}
