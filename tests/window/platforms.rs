//! Other drivers and screens, and the messages when there is none.

use crate::driver::Desktop;
use crate::files::{count_pixels, frames, is_switch_blue, is_yellow};

const WITHOUT_VULKAN: (&str, &str) = ("VK_ICD_FILENAMES", "none");
const WITHOUT_OPENGL: (&str, &str) = ("__EGL_VENDOR_LIBRARY_FILENAMES", "none");

#[test]
#[ignore = "needs a display"]
fn the_window_works_on_opengl_3_3_alone() {
    let mut desktop = Desktop::new();
    desktop.variables = vec![
        WITHOUT_VULKAN,
        ("MESA_GL_VERSION_OVERRIDE", "3.3"),
        ("MESA_GLSL_VERSION_OVERRIDE", "330"),
        (
            "MESA_EXTENSION_OVERRIDE",
            "-GL_ARB_shader_storage_buffer_object -GL_ARB_compute_shader",
        ),
    ];
    desktop.open("view thermal --events 2");
    assert_eq!(desktop.state()["backend"], "gl");

    desktop.play_past(1.0);
    desktop.press("v");
    desktop.press("v");

    let frames = frames(&desktop.exported("clip-1.gif"));
    let last = frames.last().unwrap();
    assert!(count_pixels(last, is_yellow) > 300);
    assert!(count_pixels(last, is_switch_blue) > 2500);
}

#[test]
#[ignore = "needs a display"]
fn the_first_window_fits_a_1080p_screen_at_150_percent() {
    // The title bar and the task bar of Windows 11 take about 80 points.
    const FREE_HEIGHT: u64 = 1080 - 120;
    let mut desktop = Desktop::new();
    desktop.variables = vec![("WINIT_X11_SCALE_FACTOR", "1.5")];
    desktop.open("view elastic");

    let [width, height]: [u64; 2] = serde_json::from_value(desktop.state()["size"].take()).unwrap();
    assert!(width < 1920 && height <= FREE_HEIGHT, "{width} × {height}");

    // It is still wide enough for the controls.
    desktop.click(&["Multi-particle production: off"]);
    desktop.find("Multi-particle production: on");
}

#[test]
#[ignore = "needs a display"]
fn a_missing_driver_or_display_is_explained() {
    let without_driver = vec![WITHOUT_VULKAN, WITHOUT_OPENGL];
    let cases = [
        ("", without_driver.clone(), "there is no graphics driver"),
        (
            "render --until 0 --out a.png",
            without_driver,
            "there is no graphics driver",
        ),
        ("", vec![("DISPLAY", "")], "there is no display"),
        (
            "",
            vec![("DISPLAY", "not a display")],
            "the display in DISPLAY does not answer",
        ),
        (
            "",
            vec![("WAYLAND_DISPLAY", "absent")],
            "the display in WAYLAND_DISPLAY does not answer",
        ),
    ];

    let mut desktop = Desktop::new();
    for (line, variables, cause) in cases {
        desktop.variables = variables;
        let output = desktop.hadronbox(line).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);

        assert_eq!(output.status.code(), Some(1), "{message}");
        assert!(
            message.contains(cause) && message.contains("apt install"),
            "{message}"
        );
        assert!(!message.contains("panicked"), "{message}");
    }
}
