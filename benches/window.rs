//! The frame rate of the real window against an empty one. It needs what the window tests need.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/window/driver.rs"]
mod driver;

use std::thread::sleep;
use std::time::Duration;

use bevy::prelude::*;
use bevy::winit::WinitSettings;
use bevy_egui::{EguiContexts, EguiPlugin, EguiPrimaryContextPass, egui};
use driver::Desktop;

/// Each measurement lasts this many seconds.
const SECONDS: u64 = 8;
/// A window gets this many seconds to build its shaders, or to fall asleep.
const WARM_UP: u64 = 3;

/// What the system has given to the window so far.
struct Usage {
    processor_seconds: f64,
    resident_megabytes: f64,
}

fn main() {
    // The benchmark starts itself to get the empty window on the test display.
    if std::env::args().any(|argument| argument == "empty") {
        return empty_window();
    }

    let mut desktop = Desktop::new();
    let empty = desktop
        .command(std::env::current_exe().unwrap(), "empty")
        .output()
        .unwrap();
    let frame_rate = String::from_utf8_lossy(&empty.stdout);
    println!(
        "empty Bevy and egui window: {} frames per second",
        frame_rate.trim()
    );

    desktop.open("");
    desktop.play_past(25.0);
    measure(&mut desktop, "default scene", watch);
    measure(
        &mut desktop,
        "with the pointer moving over the box",
        |desktop| move_pointer(desktop, 600),
    );
    measure(
        &mut desktop,
        "with the pointer moving over a plot",
        |desktop| move_pointer(desktop, 1100),
    );
    measure_paused(&mut desktop);

    desktop.open("view large --start thermal");
    desktop.play_past(0.5);
    measure(&mut desktop, "slice of a large box", watch);
    desktop.press("l");
    measure(&mut desktop, "large box", watch);

    // Nine doublings reach the highest speed.
    desktop.open("view --volume 64 --energy-density 0.4 --events 4");
    desktop.press(&["bracketright"; 9].join(" "));
    for time in [5000.0, 50_000.0, 100_000.0] {
        desktop.play_past(time);
        measure(
            &mut desktop,
            &format!("small boxes past {time} fm/c"),
            watch,
        );
    }
}

/// From the fields of `/proc/PID/stat`, which count hundredths of a second and pages of 4 kB.
fn usage(desktop: &Desktop) -> Usage {
    let id = desktop.app.as_ref().unwrap().0.id();
    let stat = std::fs::read_to_string(format!("/proc/{id}/stat")).unwrap();
    let field = |index: usize| stat.split(' ').nth(index).unwrap().parse::<f64>().unwrap();

    let user_time = field(13);
    let system_time = field(14);
    Usage {
        processor_seconds: (user_time + system_time) / 100.0,
        resident_megabytes: field(23) / 256.0,
    }
}

fn watch(_: &Desktop) {
    sleep(Duration::from_secs(SECONDS));
}

/// To and fro by one pixel, at this distance from the left edge.
fn move_pointer(desktop: &Desktop, x: u32) {
    let half_second = format!(
        "mousemove {x} 300 sleep 0.25 mousemove {} 300 sleep 0.25 ",
        x + 1
    );
    desktop.xdotool(&half_second.repeat(2 * SECONDS as usize));
}

fn measure(desktop: &mut Desktop, name: &str, meanwhile: fn(&Desktop)) {
    let before = desktop.state();
    meanwhile(desktop);
    let after = desktop.state();

    let change = |key: &str| after[key].as_f64().unwrap() - before[key].as_f64().unwrap();
    let frame_rate = change("frames") / change("seconds");
    let speed = change("t_fm") / change("seconds");

    let milliseconds = |kind: &str| 1e3 * after[kind]["seconds"].as_f64().unwrap();
    let whole = milliseconds("whole_frames");
    let share = after["whole_frames"]["share"].as_f64().unwrap();
    let mean = share * whole + (1.0 - share) * milliseconds("scene_frames");

    println!(
        "{name}: {particles} particles, {frame_rate:.1} frames per second, {mean:.2} ms of our \
         work per frame ({whole:.2} ms in the {percent:.0}% that draw the panels), {speed:.1} \
         fm/c per second, {memory:.0} MB",
        particles = after["particles"],
        percent = 100.0 * share,
        memory = usage(desktop).resident_megabytes,
    );
}

fn measure_paused(desktop: &mut Desktop) {
    desktop.press("space");
    sleep(Duration::from_secs(WARM_UP));

    let before = usage(desktop).processor_seconds;
    watch(desktop);
    let used = usage(desktop).processor_seconds - before;
    println!("paused: {:.1}% of one core", 100.0 * used / SECONDS as f64);
}

/// Bevy's default window and camera with one label.
fn empty_window() {
    // Without multisampling, as ours is.
    let spawn_camera = |mut commands: Commands| {
        commands.spawn((Camera2d, Msaa::Off));
    };

    App::new()
        .add_plugins((DefaultPlugins, EguiPlugin::default()))
        .insert_resource(WinitSettings::continuous())
        .add_systems(Startup, spawn_camera)
        .add_systems(EguiPrimaryContextPass, count_frames)
        .run();
}

fn count_frames(
    mut contexts: EguiContexts,
    time: Res<Time<Real>>,
    mut frames: Local<u32>,
    mut exit: MessageWriter<AppExit>,
) {
    egui::Area::new("label".into()).show(contexts.ctx_mut().unwrap(), |ui| ui.label("empty"));

    let measured = time.elapsed_secs() - WARM_UP as f32;
    *frames += u32::from(measured > 0.0);

    // One more frame may come before the app ends, and must not print again.
    if measured > SECONDS as f32 && *frames > 1 {
        println!("{:.1}", std::mem::take(&mut *frames) as f32 / measured);
        exit.write(AppExit::Success);
    }
}
