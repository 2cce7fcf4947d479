//! Damaged files must give a result or a message, never a panic. `PROPTEST_CASES` sets the effort.

use std::io::Write;
use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::lists::samples::every_format;
use crate::fuzzing::{analyze_lists, read_lists};
use crate::live::{LESSONS, Lesson, Session};
use crate::scenario::{BUILTIN, Scenario};

/// Bytes that are likely to mean something to one of the readers.
const SPLICES: &[&[u8]] = &[
    b"",
    b"\n",
    b" ",
    b"-",
    b"0",
    b"9999999",
    b"e308",
    b"nan",
    b"\n# event 0 out 1\n",
    // The byte-order mark of UTF-16.
    b"\xff\xfe",
    // In MessagePack, the start of a float that is infinite or NaN; and nil.
    b"\xcb\x7f\xf0",
    b"\xc0",
];

/// Puts `inserted` in the place of `removed` bytes.
#[derive(Clone, Debug)]
struct Edit {
    place: Index,
    removed: usize,
    inserted: Vec<u8>,
}

/// Each edit overwrites one byte, or puts a splice in place of a few.
fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let overwrite = any::<(Index, u8)>().prop_map(|(place, byte)| Edit {
        place,
        removed: 1,
        inserted: vec![byte],
    });
    let splice = (any::<Index>(), 0..3usize, select(SPLICES));
    let splice = splice.prop_map(|(place, removed, inserted)| Edit {
        place,
        removed,
        inserted: inserted.to_vec(),
    });

    prop::collection::vec(prop_oneof![overwrite, splice], 1..4)
}

fn damaged(bytes: &[u8], edits: &[Edit]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();

    for edit in edits {
        let from = edit.place.index(bytes.len());
        let to = bytes.len().min(from + edit.removed);
        bytes.splice(from..to, edit.inserted.iter().copied());
    }
    bytes
}

/// What `read` makes of a file with these bytes, or None if it refuses the file as bad input.
fn in_file<T>(bytes: &[u8], read: impl FnOnce(&Path) -> Result<T>) -> Option<T> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();

    match read(file.path()) {
        Ok(contents) => Some(contents),
        Err(Error::Input(_)) => None,
        Err(other) => panic!("{other}"),
    }
}

fn config() -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn particle_lists((_, whole) in select(every_format()), edits in edits()) {
        let bytes = damaged(&whole, &edits);

        read_lists(&bytes);
        analyze_lists(&bytes);
    }

    #[test]
    fn saved_runs(edits in edits()) {
        let whole = std::fs::read("../../tests/fixtures/saved-run-v1.hadronbox").unwrap();
        let first_line = whole.iter().position(|byte| *byte == b'\n').unwrap() + 1;
        let body = &whole[first_line..];

        // It may open only if the damage has missed its body.
        let broken = damaged(&whole, &edits);
        prop_assert!(in_file(&broken, Session::open).is_none() || broken.ends_with(body));

        // The checksum catches any accident, so here it is made right again after the damage.
        let body = damaged(body, &edits);
        let header = format!("hadronbox saved-run 1 {} {}\n", body.len(), crc32fast::hash(&body));

        if let Some(mut session) = in_file(&[header.as_bytes(), &body].concat(), Session::open) {
            let goal = session.time() + 2.5;
            session.advance_to(goal);
            prop_assert_eq!(session.snapshot().time, goal);
        }
    }

    #[test]
    fn scenarios_and_lessons((_, text) in select([BUILTIN, LESSONS].concat()), edits in edits()) {
        let bytes = damaged(text.as_bytes(), &edits);
        let text = String::from_utf8_lossy(&bytes);

        let as_scenario = Scenario::parse("the file", &text).err();
        let as_lesson = Lesson::parse("the file", &text).err();
        for error in as_scenario.into_iter().chain(as_lesson) {
            prop_assert!(error.to_string().starts_with("the file"), "{}", error);
        }
    }
}

#[test]
#[ignore = "it only writes the files that cargo-fuzz starts from"]
fn seed_the_corpus() {
    for target in ["read_lists", "analyze_lists"] {
        let folder = Path::new("fuzz/corpus").join(target);
        std::fs::create_dir_all(&folder).unwrap();

        for (name, bytes) in every_format() {
            std::fs::write(folder.join(name), bytes).unwrap();
        }
    }
}
