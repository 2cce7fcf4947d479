//! The frame rate of the real window against an empty one. It needs what the window tests need.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/window/driver.rs"]
mod driver;

use std::time::Duration;

use bevy::prelude::*;
use bevy_egui::{EguiContexts, EguiPlugin, EguiPrimaryContextPass, egui};
use driver::Desktop;

const SECONDS: u64 = 8;

fn main() {
    if std::env::args().any(|argument| argument == "empty") {
        return empty_window();
    }
    let mut desktop = Desktop::new();
    let empty = desktop
        .command(std::env::current_exe().unwrap(), "empty")
        .output()
        .unwrap();
    println!(
        "empty Bevy and egui window: {} frames per second",
        String::from_utf8_lossy(&empty.stdout).trim()
    );
    for (name, line, from) in [
        ("default scene", "", 25.0),
        ("large box", "view large --start thermal", 0.5),
    ] {
        desktop.open(line);
        desktop.play_past(from);
        measure(&mut desktop, name, watch);
        if line.is_empty() {
            let stir = |desktop: &Desktop| {
                desktop.xdotool(
                    &"mousemove 600 300 sleep 0.25 mousemove 601 300 sleep 0.25 "
                        .repeat(2 * SECONDS as usize),
                )
            };
            measure(&mut desktop, "default scene under a moving pointer", stir);
            desktop.press("space");
            std::thread::sleep(Duration::from_secs(3));
            let before = usage(&desktop).0;
            std::thread::sleep(Duration::from_secs(SECONDS));
            println!(
                "paused: {:.1}% of one core",
                (usage(&desktop).0 - before) / SECONDS as f64
            );
        }
    }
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

/// Processor time in hundredths of a second, and resident memory in MB.
fn usage(desktop: &Desktop) -> (f64, f64) {
    let stat = std::fs::read_to_string(format!(
        "/proc/{}/stat",
        desktop.app.as_ref().unwrap().0.id()
    ))
    .unwrap();
    let field = |index: usize| stat.split(' ').nth(index).unwrap().parse::<f64>().unwrap();
    (field(13) + field(14), field(23) / 256.0)
}

fn watch(_: &Desktop) {
    std::thread::sleep(Duration::from_secs(SECONDS));
}

fn measure(desktop: &mut Desktop, name: &str, meanwhile: fn(&Desktop)) {
    let before = desktop.wait("a frame", |_| true);
    meanwhile(desktop);
    let after = desktop.wait("a frame", |_| true);
    let [frames, seconds, time] = ["frames", "seconds", "t_fm"]
        .map(|key| after[key].as_f64().unwrap() - before[key].as_f64().unwrap());
    let [[whole, share], [stage, _]] = ["whole_frames", "stage_frames"]
        .map(|kind| [0, 1].map(|index| after[kind][index].as_f64().unwrap()));
    println!(
        "{name}: {} particles, {:.1} frames per second, {:.2} ms of our work per frame ({:.2} ms in the {:.0}% that draw \
         the panels), {:.1} fm/c per second, {:.0} MB",
        after["particles"],
        frames / seconds,
        1e3 * (share * whole + (1.0 - share) * stage),
        1e3 * whole,
        100.0 * share,
        time / seconds,
        usage(desktop).1
    );
}

/// Bevy's default window and camera with one label.
fn empty_window() {
    let draw = |mut contexts: EguiContexts,
                time: Res<Time<Real>>,
                mut frames: Local<u32>,
                mut exit: MessageWriter<AppExit>| {
        egui::Area::new("label".into()).show(contexts.ctx_mut().unwrap(), |ui| ui.label("empty"));
        *frames += u32::from(time.elapsed_secs() > 3.0);
        if time.elapsed_secs() > 3.0 + SECONDS as f32 && *frames > 1 {
            println!(
                "{:.1}",
                std::mem::take(&mut *frames) as f32 / (time.elapsed_secs() - 3.0)
            );
            exit.write(AppExit::Success);
        }
    };
    let camera = |mut commands: Commands| {
        // Without multisampling, as ours is.
        commands.spawn((Camera2d, Msaa::Off));
    };
    App::new()
        .add_plugins((DefaultPlugins, EguiPlugin::default()))
        .insert_resource(bevy::winit::WinitSettings::continuous())
        .add_systems(Startup, camera)
        .add_systems(EguiPrimaryContextPass, draw)
        .run();
}
