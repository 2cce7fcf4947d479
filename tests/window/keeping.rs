//! No run, picture or clip is lost.

use std::fs;
use std::time::Duration;

use crate::driver::{Desktop, wait_for};
use crate::files::frames;

/// Waits until this many windows have saved their runs.
fn wait_for_autosaves(desktop: &Desktop, count: usize) {
    wait_for("the runs being kept", || {
        let folders = fs::read_dir(desktop.path("hadronbox")).ok()?.flatten();
        let runs = folders.filter(|folder| folder.path().join("run.hadronbox").exists());
        (runs.count() == count).then_some(())
    });
}

#[test]
#[ignore = "needs a display"]
fn two_windows_keep_two_runs_and_two_clips_and_a_kill_loses_neither_run() {
    let mut desktop = Desktop::new();
    desktop.open("view paper-cool --events 10");
    desktop.press("v");
    wait_for_autosaves(&desktop, 1);
    desktop.press("space");
    let first = desktop.app.take().unwrap();

    // The first window is still open, so its run is not offered and its clip has no file yet.
    desktop.open("view paper-hot --events 10");
    assert!(!desktop.state().to_string().contains("Continue it"));
    desktop.press("v");
    desktop.press("v");
    desktop.exported("clip-2.gif");
    wait_for_autosaves(&desktop, 2);

    assert!(first.interrupt().success());
    desktop.exported("clip-1.gif");

    // This kills the second window.
    desktop.open("view elastic");
    assert!(desktop.state().to_string().contains("Continue it"));

    for name in ["paper-cool", "paper-hot"] {
        let title = hadronbox::Scenario::builtin(name).unwrap().title;
        let start: String = title.chars().take(30).collect();

        desktop.click(&["File", "Continue an earlier run", &start]);
        assert!(desktop.time() > 0.0);
        assert!(desktop.state().to_string().contains(&title));
    }
}

#[test]
#[ignore = "needs a display"]
fn closing_during_a_clip_keeps_the_clip() {
    let mut desktop = Desktop::new();
    desktop.open("view elastic");
    desktop.press("v");
    desktop.settle();
    assert!(desktop.app.take().unwrap().interrupt().success());

    let clip = fs::read(desktop.path("hadronbox-exports/clip-1.gif")).unwrap();
    assert!(frames(&clip).len() > 1);
    assert_eq!(
        fs::read_dir(desktop.path("hadronbox-exports"))
            .unwrap()
            .count(),
        1
    );
}

#[test]
#[ignore = "needs a display"]
fn every_picture_during_a_clip_is_saved_and_the_paused_window_then_sleeps() {
    const PICTURES: usize = 8;
    let mut desktop = Desktop::new();
    desktop.open("view elastic");
    desktop.press("space v");

    desktop.press("i i");
    for _ in 2..PICTURES {
        desktop.press("i");
    }
    desktop.press("v");

    desktop.exported("clip-1.gif");
    for number in 1..=PICTURES {
        assert!(
            desktop
                .exported(&format!("picture-{number}.png"))
                .starts_with(b"\x89PNG")
        );
    }

    // A window that is awake draws on without a pause.
    wait_for("the window sleeping", || {
        let before = desktop.state();
        std::thread::sleep(Duration::from_secs(3));
        (desktop.state()["frames"] == before["frames"]).then_some(())
    });
}
