//! For tests and benchmarks of the real window: if `HADRONBOX_PROBE` names a file, the window
//! keeps there, as JSON, where its widgets are and how long its frames take.

use std::path::PathBuf;
use std::time::Instant;

use bevy::prelude::*;
use bevy_egui::{EguiOutput, EguiPostUpdateSet};
use serde_json::json;

use super::TheDesk;
use super::sprites::FillSprites;
use super::window::Poll;

#[derive(Resource)]
struct Probe {
    path: PathBuf,
    began: Instant,
    frames: u64,
    /// Polling, the sprites, the panels and their tessellation, in seconds, for the latest frames.
    work: Vec<f64>,
    written: f64,
}

pub fn plugin(app: &mut App) {
    let Some(path) = std::env::var_os("HADRONBOX_PROBE") else { return };
    let begin = |mut probe: ResMut<Probe>| probe.began = Instant::now();
    let end = |mut probe: ResMut<Probe>| {
        let spent = probe.began.elapsed().as_secs_f64();
        probe.work[0] += spent;
    };
    app.insert_resource(Probe { path: path.into(), began: Instant::now(), frames: 0, work: vec![0.0], written: 0.0 })
        .add_systems(Update, (begin.before(Poll), end.after(FillSprites)))
        .add_systems(
            PostUpdate,
            (begin.before(EguiPostUpdateSet::EndPass), end.after(EguiPostUpdateSet::ProcessOutput)),
        )
        .add_systems(Last, write);
}

fn write(mut probe: ResMut<Probe>, desk: Res<TheDesk>, output: Single<&EguiOutput>, time: Res<Time<Real>>) {
    probe.frames += 1;
    // The median leaves out the frames in which another thread had the core.
    let mut work = probe.work.clone();
    work.sort_by(f64::total_cmp);
    probe.work.insert(0, 0.0);
    probe.work.truncate(41);
    if time.elapsed_secs_f64() < probe.written + 0.1 {
        return;
    }
    probe.written = time.elapsed_secs_f64();
    let nodes = output.platform_output.accesskit_update.iter().flat_map(|update| &update.nodes);
    let widgets = nodes.filter_map(|(_, node)| {
        let bounds = node.bounds()?;
        let area = [bounds.x0, bounds.y0, bounds.x1, bounds.y1]
            .map(|length| (length * f64::from(output.pixels_per_point)) as i32);
        Some(json!({ "label": node.label().or(node.value())?, "area": area }))
    });
    let state = json!({
        "seconds": probe.written, "frames": probe.frames, "work_seconds": work[work.len() / 2],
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
