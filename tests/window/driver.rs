//! Runs the real window on a display of its own, and works it with xdotool.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

/// A process that ends with its owner.
pub struct Owned(pub Child);

impl Drop for Owned {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

pub struct Desktop {
    pub app: Option<Owned>,
    display: String,
    folder: tempfile::TempDir,
    _server: Owned,
}

impl Desktop {
    pub fn new() -> Self {
        let server = Command::new("Xvfb")
            .args([
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "1920x1080x24",
            ])
            .stdout(Stdio::piped())
            .spawn();
        let (mut server, mut number) = (
            Owned(server.expect("Xvfb is installed; see .ci/run")),
            String::new(),
        );
        BufReader::new(server.0.stdout.take().unwrap())
            .read_line(&mut number)
            .unwrap();
        Self {
            app: None,
            display: format!(":{}", number.trim()),
            folder: tempfile::tempdir().unwrap(),
            _server: server,
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>, line: &str) -> Command {
        let mut command = Command::new(program);
        command
            .args(line.split_whitespace())
            .current_dir(self.folder.path())
            .env("DISPLAY", &self.display);
        command.envs(["XDG_DATA_HOME", "XDG_RUNTIME_DIR"].map(|name| (name, self.folder.path())));
        command
    }

    pub fn hadronbox(&self, line: &str) -> Command {
        self.command(env!("CARGO_BIN_EXE_hadronbox"), line)
    }

    /// Kills the window that is open, if there is one.
    pub fn open(&mut self, line: &str) {
        self.app = None;
        let _ = std::fs::remove_file(self.path("probe.json"));
        self.app = Some(Owned(
            self.hadronbox(line)
                .env("HADRONBOX_PROBE", "probe.json")
                .spawn()
                .unwrap(),
        ));
        self.wait("the first frames", |state| {
            state["frames"].as_u64() > Some(14)
        });
        self.xdotool("search --name ^hadronbox$ windowmove 0 0 windowfocus --sync");
    }

    pub fn xdotool(&self, line: &str) {
        assert!(
            self.command("xdotool", line)
                .status()
                .expect("xdotool is installed; see .ci/run")
                .success(),
            "{line}"
        );
    }

    /// The first state of the window that is `done`.
    pub fn wait(&mut self, what: &str, done: impl Fn(&Value) -> bool) -> Value {
        let deadline = Instant::now() + Duration::from_secs(180);
        loop {
            let state = std::fs::read(self.path("probe.json"))
                .map_or(Value::Null, |text| serde_json::from_slice(&text).unwrap());
            if done(&state) {
                return state;
            }
            assert!(
                self.app.as_mut().unwrap().0.try_wait().unwrap().is_none(),
                "the window closed before {what}"
            );
            assert!(Instant::now() < deadline, "no sign of {what}: {state}");
            std::thread::sleep(Duration::from_millis(30));
        }
    }

    /// Lets the window draw a few frames, and answer what it was told.
    pub fn settle(&mut self) -> Value {
        let frames = self.wait("a frame", Value::is_object)["frames"]
            .as_u64()
            .unwrap();
        self.xdotool("mousemove_relative 1 0 mousemove_relative -- -1 0");
        self.wait("an answer", |state| {
            state["frames"].as_u64() > Some(frames + 5) && state["answered"] == true
        })
    }

    /// Left, top, right and bottom of the widget with this label, or else one whose label starts so.
    pub fn find(&mut self, label: &str) -> [i64; 4] {
        let area = |state: &Value| {
            let mut widgets = state["widgets"].as_array()?.iter();
            let exact = widgets.clone().find(|widget| widget["label"] == label);
            let widget = exact.or_else(|| {
                widgets.find(|widget| {
                    widget["label"]
                        .as_str()
                        .is_some_and(|own| own.starts_with(label))
                })
            })?;
            Some([0, 1, 2, 3].map(|edge| widget["area"][edge].as_i64().unwrap()))
        };
        area(&self.wait(label, |state| area(state).is_some())).unwrap()
    }

    pub fn click(&mut self, labels: &[&str]) {
        for label in labels {
            let [left, top, right, bottom] = self.find(label);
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

    pub fn press(&mut self, keys: &str) {
        self.xdotool(&format!("key {keys}"));
        self.settle();
    }

    pub fn time(&mut self) -> f64 {
        self.settle()["t_fm"].as_f64().unwrap()
    }

    pub fn play_past(&mut self, time: f64) {
        self.wait("the time passing", |state| {
            state["t_fm"].as_f64() >= Some(time)
        });
    }

    pub fn exported(&mut self, name: &str) -> Vec<u8> {
        let path = self.path("hadronbox-exports").join(name);
        self.wait(name, |_| path.exists());
        std::fs::read(path).unwrap()
    }
}
