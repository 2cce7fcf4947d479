//! Renames a file, with patience for another program that has it open.
//!
//! Windows refuses to rename or replace an open file. A virus scanner or a sync client opens every
//! new file for a moment, and Excel holds one for as long as it shows it.

use std::path::Path;
use std::time::Duration;
use std::{fs, io, thread};

/// The pauses between attempts double from this one on, and add up to about ten seconds.
const FIRST_PAUSE: Duration = Duration::from_millis(10);
const MOST_PAUSES: u32 = 10;
/// Windows's codes for denied access, a sharing violation and a lock violation.
const BLOCKED: [i32; 3] = [5, 32, 33];

/// Like [`fs::rename`].
pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    if cfg!(windows) {
        retry_while_blocked(|| fs::rename(from, to), thread::sleep)
    } else {
        fs::rename(from, to)
    }
}

fn retry_while_blocked(
    mut attempt: impl FnMut() -> io::Result<()>,
    mut pause: impl FnMut(Duration),
) -> io::Result<()> {
    let is_blocked = |cause: &io::Error| {
        cause
            .raw_os_error()
            .is_some_and(|code| BLOCKED.contains(&code))
    };

    for pauses in 0..MOST_PAUSES {
        match attempt() {
            Err(cause) if is_blocked(&cause) => pause(FIRST_PAUSE * (1 << pauses)),
            outcome => return outcome,
        }
    }

    attempt().map_err(|cause| {
        let advice = "If another program, such as Excel, has it open, close it and try again";
        io::Error::new(cause.kind(), format!("{cause}. {advice}"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The outcome, and the time waited, for a file that gives the error `code` for so long.
    fn blocked_for(seconds: f64, code: i32) -> (io::Result<()>, f64) {
        let waited = std::cell::Cell::new(0.0);
        let attempt = || {
            if waited.get() < seconds {
                Err(io::Error::from_raw_os_error(code))
            } else {
                Ok(())
            }
        };

        let outcome = retry_while_blocked(attempt, |pause| {
            waited.set(waited.get() + pause.as_secs_f64())
        });
        (outcome, waited.get())
    }

    #[test]
    fn a_scanner_is_waited_for_and_excel_is_named() {
        let (outcome, waited) = blocked_for(0.5, 32);
        assert!(outcome.is_ok() && waited < 1.0);

        let (outcome, waited) = blocked_for(f64::INFINITY, 5);
        assert!(outcome.unwrap_err().to_string().contains("Excel") && waited < 11.0);
    }

    #[test]
    fn a_missing_file_is_not_waited_for() {
        let (outcome, waited) = blocked_for(f64::INFINITY, 2);
        assert!(outcome.is_err() && waited == 0.0);
    }
}
