//! For tests and benchmarks of the real window: if `HADRONBOX_PROBE` names a file, the window
//! keeps there, as JSON, where its widgets are and how long its frames take.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::time::Instant;

use bevy::prelude::*;
use bevy_egui::{EguiOutput, EguiPostUpdateSet};
use serde_json::json;

use super::TheDesk;
use super::sprites::{Batch, FillSprites};
use super::window::Poll;

/// In frames.
const REMEMBERED: usize = 60;

#[derive(Resource)]
struct Probe {
    path: PathBuf,
    began: Instant,
    frames: u64,
    /// The seconds of polling, the panels, their tessellation and the sprites, in this frame.
    spent: f64,
    /// The same for the latest frames, each with whether it drew only the stage.
    work: VecDeque<(f64, bool)>,
    written: f64,
}

pub fn plugin(app: &mut App) {
    let Some(path) = std::env::var_os("HADRONBOX_PROBE") else {
        return;
    };
    let begin = |mut probe: ResMut<Probe>| probe.began = Instant::now();
    let end = |mut probe: ResMut<Probe>| probe.spent += probe.began.elapsed().as_secs_f64();
    let (path, began) = (path.into(), Instant::now());
    app.insert_resource(Probe {
        path,
        began,
        frames: 0,
        spent: 0.0,
        work: VecDeque::new(),
        written: 0.0,
    })
    .add_systems(Update, (begin.before(Poll), end.after(Poll)))
    .add_systems(
        PostUpdate,
        (
            begin.before(EguiPostUpdateSet::EndPass),
            end.after(FillSprites),
        ),
    )
    .add_systems(Last, write);
}

impl Probe {
    /// The median work of one kind of frame, and the share of such frames. The median leaves out
    /// those in which another thread had the core.
    fn work(&self, stage_only: bool) -> [f64; 2] {
        let mut work: Vec<f64> = self
            .work
            .iter()
            .filter(|frame| frame.1 == stage_only)
            .map(|frame| frame.0)
            .collect();
        work.sort_by(f64::total_cmp);
        [
            work.get(work.len() / 2).copied().unwrap_or(0.0),
            work.len() as f64 / self.work.len() as f64,
        ]
    }
}

fn write(
    mut probe: ResMut<Probe>,
    (desk, batch): (Res<TheDesk>, Res<Batch>),
    output: Single<&EguiOutput>,
    time: Res<Time<Real>>,
) {
    let frame = (std::mem::take(&mut probe.spent), batch.stage_only);
    probe.frames += 1;
    probe.work.push_front(frame);
    probe.work.truncate(REMEMBERED);
    if time.elapsed_secs_f64() < probe.written + 0.1 {
        return;
    }
    probe.written = time.elapsed_secs_f64();
    let nodes = output
        .platform_output
        .accesskit_update
        .iter()
        .flat_map(|update| &update.nodes);
    let widgets = nodes.filter_map(|(_, node)| {
        let bounds = node.bounds()?;
        let area = [bounds.x0, bounds.y0, bounds.x1, bounds.y1]
            .map(|length| (length * f64::from(output.pixels_per_point)) as i32);
        Some(json!({ "label": node.label().or(node.value())?, "area": area }))
    });
    let state = json!({
        "seconds": probe.written, "frames": probe.frames, "whole_frames": probe.work(false), "stage_frames": probe.work(true),
        "t_fm": desk.now.time, "playing": desk.now.playing, "answered": desk.is_answered(),
        "particles": desk.now.picture.dots.len(), "widgets": widgets.collect::<Vec<_>>(),
    });
    let write = |mut file: crate::formats::PendingFile| {
        file.write(|out| Ok(serde_json::to_writer(out, &state)?))?;
        file.finish_unsynced()
    };
    // A reader notices a file that does not come.
    let _ = crate::formats::PendingFile::create(&probe.path).and_then(write);
}
