//! `hadronbox render`.

use std::fs;
use std::os::unix::process::ExitStatusExt;

use crate::driver::{Desktop, Process, wait_for};
use crate::files::{count_pixels, frames, is_yellow};

const SIGINT: i32 = 2;

/// A field of a running process's status that is given in kB, such as its peak memory `VmHWM`.
fn kilobytes(process: &Process, field: &str) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{}/status", process.0.id())).ok()?;
    let line = status.lines().find(|line| line.starts_with(field))?;
    line.split_whitespace().nth(1)?.parse().ok()
}

/// The size of the unnamed file into which a process streams its clip.
fn streamed_bytes(process: &Process, desktop: &Desktop) -> Option<u64> {
    let open_files = fs::read_dir(format!("/proc/{}/fd", process.0.id()))
        .ok()?
        .flatten();
    let mut paths = open_files.map(|file| file.path());

    let clip = paths.find(|path| {
        path.read_link()
            .is_ok_and(|target| target.starts_with(desktop.path("out")))
    })?;
    Some(clip.metadata().ok()?.len())
}

#[test]
#[ignore = "needs a graphics driver"]
fn render_needs_no_display_and_the_window_plays_a_file() {
    let mut desktop = Desktop::new();
    for line in [
        "run --until 9 --write particles --out run",
        "run --until 9 --volume 216 --write reactions --out small",
        "render --from 8 --until 9 --out a.gif",
        "render run/particles.oscar --until 9 --plots --out b.png",
    ] {
        let output = desktop
            .hadronbox(line)
            .env_remove("DISPLAY")
            .output()
            .unwrap();
        assert!(output.status.success(), "{line}: {output:?}");
    }

    let frames = frames(&fs::read(desktop.path("a.gif")).unwrap());
    assert_eq!(frames.len(), 8);
    assert!(count_pixels(&frames[7], is_yellow) > 1000);
    assert!(desktop.path("b.png").metadata().unwrap().len() > 50_000);

    desktop.open("view run/particles.oscar small/reactions.oscar");
    desktop.play_past(9.0);
    desktop.find("particles.oscar (1000 fm³)");
    desktop.find("reactions.oscar");
    desktop.find("Take them away");
}

#[test]
#[ignore = "needs a graphics driver"]
fn render_streams_its_frames_and_ctrl_c_leaves_an_older_file_alone() {
    let desktop = Desktop::new();
    fs::create_dir(desktop.path("out")).unwrap();
    fs::write(desktop.path("out/clip.gif"), "older").unwrap();

    // 1000 frames of 1.2 MB each.
    let line = "render thermal --events 1 --until 50 --speed 1 --out out/clip.gif";
    let render = Process(desktop.hadronbox(line).spawn().unwrap());
    let memory_after = |bytes: u64| {
        wait_for("frames being written", || {
            streamed_bytes(&render, &desktop).filter(|size| *size > bytes)
        });
        kilobytes(&render, "VmHWM").unwrap()
    };

    // A frame takes under 100 kB of the file, so at least 40 lie between these two.
    let early = memory_after(1_000_000);
    let late = memory_after(5_000_000);
    assert!(late < early + 24_000, "from {early} to {late} kB");

    assert_eq!(render.interrupt().signal(), Some(SIGINT));
    assert_eq!(fs::read_dir(desktop.path("out")).unwrap().count(), 1);
    assert_eq!(fs::read(desktop.path("out/clip.gif")).unwrap(), b"older");
}

#[test]
#[ignore = "needs a graphics driver"]
fn ctrl_c_stops_render_while_the_cascade_runs() {
    let desktop = Desktop::new();
    let line = "render --until 100000 --out never.png";
    let render = Process(desktop.hadronbox(line).spawn().unwrap());

    // The driver is loaded, and the hours of cascade begin, long before this much is in use.
    wait_for("the cascade running", || {
        kilobytes(&render, "VmRSS").filter(|size| *size > 150_000)
    });

    assert_eq!(render.interrupt().signal(), Some(SIGINT));
    assert!(!desktop.path("never.png").exists());
}
