//! The command line, as users and their scripts meet it.

mod absorption;
mod analysis;
mod events;
mod expansion;
mod files;
mod inputs;
mod pool;
mod quantum;
mod recovery;
mod runs;
mod staleness;
mod warnings;
mod whole_gas;

use std::path::PathBuf;
use std::process::Command;

/// A folder to run in.
pub struct Bench(tempfile::TempDir);

impl Bench {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_hadronbox"));
        command
            .args(line.split_whitespace())
            .current_dir(self.0.path())
            .env_remove("DISPLAY");
        command
    }

    /// Returns what it printed.
    fn ok(&self, line: &str) -> String {
        let assertion = assert_cmd::Command::from_std(self.command(line))
            .assert()
            .success();
        String::from_utf8(assertion.get_output().stdout.clone()).unwrap()
    }

    fn fails(&self, line: &str, status: i32, words: &[&str]) {
        let assertion = assert_cmd::Command::from_std(self.command(line))
            .assert()
            .code(status);
        let message = String::from_utf8_lossy(&assertion.get_output().stderr);
        assert!(
            words.iter().all(|word| message.contains(word)) && !message.contains("panicked"),
            "{line}: {message}"
        );
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> serde_json::Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// The two folders hold the same files, byte for byte.
    fn assert_same(&self, a: &str, b: &str) {
        let files = |folder: &str| {
            let entries = std::fs::read_dir(self.path(folder))
                .unwrap()
                .map(Result::unwrap);
            entries
                .map(|entry| (entry.file_name(), std::fs::read(entry.path()).unwrap()))
                .collect::<std::collections::BTreeMap<_, _>>()
        };
        assert!(
            files(a).len() >= 2 && files(a) == files(b),
            "{a} differs from {b}"
        );
    }
}
