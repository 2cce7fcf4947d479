//! Runs the real window on a display of its own, and works it with xdotool.

use std::ffi::OsStr;
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

/// Generous, since a software renderer on a busy machine draws a frame or two a second.
const PATIENCE: Duration = Duration::from_secs(180);
/// The window draws this many frames before it starts to play.
const FIRST_FRAMES: u64 = 14;

/// A process that ends with its owner.
pub struct Process(pub Child);

impl Process {
    /// Sends it Ctrl-C, and waits until it has ended.
    pub fn interrupt(mut self) -> ExitStatus {
        let kill = format!("kill -INT {}", self.0.id());
        assert!(
            Command::new("sh")
                .args(["-c", &kill])
                .status()
                .unwrap()
                .success()
        );

        wait_for("the end of the program", || self.0.try_wait().unwrap())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// The first thing that `attempt` gives.
pub fn wait_for<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + PATIENCE;

    loop {
        if let Some(found) = attempt() {
            return found;
        }
        assert!(Instant::now() < deadline, "no sign of {what}");
        std::thread::sleep(Duration::from_millis(30));
    }
}

/// Where a widget is, in pixels.
#[derive(Clone, Copy)]
pub struct Area {
    pub left: i64,
    pub top: i64,
    pub right: i64,
    pub bottom: i64,
}

/// A screen of 1920 × 1080 pixels, and a folder that serves as the working and the data folder.
pub struct Desktop {
    /// The window that is being worked.
    pub app: Option<Process>,
    /// Further environment variables for the programs that are started.
    pub variables: Vec<(&'static str, &'static str)>,
    /// Each window reports into a file of its own.
    windows_opened: u32,
    display: String,
    folder: tempfile::TempDir,
    _server: Process,
}

impl Desktop {
    pub fn new() -> Self {
        // The server picks a free display, and prints its number.
        let server = Command::new("Xvfb")
            .args(["-displayfd", "1", "-nolisten", "tcp", "-noreset"])
            .args(["-screen", "0", "1920x1080x24"])
            .stdout(Stdio::piped())
            .spawn();
        let mut server = Process(server.expect("Xvfb is installed; see .ci/run"));

        let mut number = String::new();
        BufReader::new(server.0.stdout.take().unwrap())
            .read_line(&mut number)
            .unwrap();

        // As for someone who has left the simple view before.
        let folder = tempfile::tempdir().unwrap();
        let data = folder.path().join("hadronbox");
        fs::create_dir(&data).unwrap();
        fs::write(
            data.join("preferences.toml"),
            "version = 1\nall_controls = true",
        )
        .unwrap();

        Self {
            app: None,
            variables: Vec::new(),
            windows_opened: 0,
            display: format!(":{}", number.trim()),
            folder,
            _server: server,
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// A program on this desktop, with the words of `line` as its arguments.
    pub fn command(&self, program: impl AsRef<OsStr>, line: &str) -> Command {
        // A test that runs in the background inherits a Ctrl-C that is ignored.
        let mut command = Command::new("env");
        command
            .arg("--default-signal=INT")
            .arg(program)
            .args(line.split_whitespace());

        // The window would prefer the Wayland desktop of whoever runs the tests.
        command
            .current_dir(self.folder.path())
            .env_remove("WAYLAND_DISPLAY")
            .env("DISPLAY", &self.display)
            .env("XDG_DATA_HOME", self.folder.path())
            .env("XDG_RUNTIME_DIR", self.folder.path())
            .envs(self.variables.iter().copied());
        command
    }

    pub fn hadronbox(&self, line: &str) -> Command {
        self.command(env!("CARGO_BIN_EXE_hadronbox"), line)
    }

    /// Kills the window that is being worked, if there is one, and opens another.
    pub fn open(&mut self, line: &str) {
        self.app = None;
        self.windows_opened += 1;

        let app = self
            .hadronbox(line)
            .env("HADRONBOX_PROBE", self.probe_file())
            .spawn()
            .unwrap();
        let id = app.id();
        self.app = Some(Process(app));

        self.wait("the first frames", |state| {
            state["frames"].as_u64() > Some(FIRST_FRAMES)
        });
        self.xdotool(&format!(
            "search --all --pid {id} --name ^hadronbox$ windowmove 0 0 windowfocus --sync"
        ));
    }

    fn probe_file(&self) -> PathBuf {
        self.path(&format!("probe-{}.json", self.windows_opened))
    }

    pub fn xdotool(&self, line: &str) {
        let status = self.command("xdotool", line).status().unwrap();
        assert!(
            status.success(),
            "xdotool {line} failed; .ci/run installs it"
        );
    }

    /// The first state of the window that is `done`.
    pub fn wait(&mut self, what: &str, done: impl Fn(&Value) -> bool) -> Value {
        let probe_file = self.probe_file();
        let app = self.app.as_mut().unwrap();

        wait_for(what, || {
            assert!(
                app.0.try_wait().unwrap().is_none(),
                "the window closed before {what}"
            );
            let text = fs::read(&probe_file).ok()?;
            Some(serde_json::from_slice(&text).unwrap()).filter(&done)
        })
    }

    /// The latest state of the window, without waking it.
    pub fn state(&mut self) -> Value {
        self.wait("a frame", |_| true)
    }

    /// Lets the window draw a few frames, and answer what it was told.
    pub fn settle(&mut self) -> Value {
        let frames = self.state()["frames"].as_u64().unwrap();

        // A paused window draws only while something moves.
        for _ in 0..3 {
            self.xdotool("mousemove_relative 1 0 mousemove_relative -- -1 0");
        }
        self.wait("an answer", |state| {
            state["frames"].as_u64() > Some(frames + 5) && state["answered"] == true
        })
    }

    /// The widget with this label, or else one whose label starts so.
    pub fn find(&mut self, label: &str) -> Area {
        let state = self.wait(label, |state| area_of(state, label).is_some());
        area_of(&state, label).unwrap()
    }

    pub fn click(&mut self, labels: &[&str]) {
        for label in labels {
            let Area {
                left,
                top,
                right,
                bottom,
            } = self.find(label);
            self.xdotool(&format!(
                "mousemove {} {}",
                (left + right) / 2,
                (top + bottom) / 2
            ));
            self.settle();
            self.xdotool("click 1");
            self.settle();
        }
    }

    /// `keys` are xdotool's names, with spaces between them.
    pub fn press(&mut self, keys: &str) {
        self.xdotool(&format!("key {keys}"));
        self.settle();
    }

    /// The time of the run, in fm/c.
    pub fn time(&mut self) -> f64 {
        self.settle()["t_fm"].as_f64().unwrap()
    }

    pub fn play_past(&mut self, time: f64) {
        self.wait("the time passing", |state| {
            state["t_fm"].as_f64() >= Some(time)
        });
    }

    /// The bytes of an export, once it is there.
    pub fn exported(&self, name: &str) -> Vec<u8> {
        let path = self.path("hadronbox-exports").join(name);
        wait_for(name, || fs::read(&path).ok())
    }
}

fn area_of(state: &Value, label: &str) -> Option<Area> {
    let widgets = state["widgets"].as_array()?;
    let starts_so = |widget: &&Value| {
        widget["label"]
            .as_str()
            .is_some_and(|own| own.starts_with(label))
    };

    let exact = widgets.iter().find(|widget| widget["label"] == label);
    let widget = exact.or_else(|| widgets.iter().find(starts_so))?;

    let [left, top, right, bottom] = serde_json::from_value(widget["area"].clone()).unwrap();
    Some(Area {
        left,
        top,
        right,
        bottom,
    })
}
