//! Damaged files must give a result or a message, never a panic. `PROPTEST_CASES` sets the effort.

use std::io::Write;
use std::path::Path;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use super::oscar;
use crate::Error;
use crate::live::{LESSONS, Lesson, Session, Source};
use crate::reactions::Model;
use crate::scenario::{BUILTIN, Scenario, Simulation};

const SPLICES: [&[u8]; 12] = [
    b"",
    b"\n",
    b" ",
    b"-",
    b"0",
    b"9999999",
    b"e308",
    b"nan",
    b"\n# event 0 out 1\n",
    b"\xff\xfe",
    b"\xcb\x7f\xf0",
    b"\xc0",
];

type Edit = (Index, usize, Index, u8);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    prop::collection::vec(
        (any::<Index>(), 0..6usize, any::<Index>(), any::<u8>()),
        1..4,
    )
}

/// Each edit overwrites one byte, or puts a splice in place of a few.
fn damaged(mut bytes: Vec<u8>, edits: &[Edit]) -> Vec<u8> {
    for (place, length, splice, byte) in edits {
        let from = place.index(bytes.len());
        match length {
            0..3 => bytes[from] = *byte,
            _ => drop(bytes.splice(
                from..(from + length - 3).min(bytes.len()),
                splice.get(&SPLICES).iter().copied(),
            )),
        }
    }
    bytes
}

fn in_file<T>(bytes: &[u8], read: impl FnOnce(&Path) -> crate::error::Result<T>) -> Option<T> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    read(file.path())
        .inspect_err(|error| assert!(matches!(error, Error::Input(_)), "{error}"))
        .ok()
}

fn particle_lists() -> Vec<u8> {
    let (mut simulation, mut out) = (
        Simulation::new(&Scenario::from_toml("volume = 20").unwrap(), 0).unwrap(),
        Vec::new(),
    );
    oscar::header(&mut out, oscar::PARTICLE_LISTS).unwrap();
    for event in 0..3 {
        simulation.advance_to(10.0 * event as f64);
        oscar::block(
            &mut out,
            event,
            "out",
            simulation.physics(),
            simulation.gas(),
        )
        .and_then(|()| oscar::end(&mut out, event))
        .unwrap();
    }
    out
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn oscar_files(edits in edits()) {
        let bytes = damaged(particle_lists(), &edits);
        in_file(&bytes, |path| super::read_start(Model::UrasimaB.physics(), path));
        if let Some(mut source) = in_file(&bytes, |path| Source::oscar(Model::UrasimaB.physics(), path, None, &mut |_| {})) {
            source.advance_to(source.times().1, 1.0);
            prop_assert!(!source.snapshot().picture.dots.is_empty());
        }
    }

    /// The checksum catches any accident, so here it is made right again after the damage.
    #[test]
    fn saved_runs(edits in edits()) {
        let whole = std::fs::read("tests/fixtures/saved-run-v1.hadronbox").unwrap();
        let broken = damaged(whole.clone(), &edits);
        let start = whole.iter().position(|byte| *byte == b'\n').unwrap() + 1;
        prop_assert!(in_file(&broken, Session::open).is_none() || broken.ends_with(&whole[start..]));
        let body = damaged(whole[start..].to_vec(), &edits);
        let resealed = [format!("hadronbox saved-run 1 {} {}\n", body.len(), crc32fast::hash(&body)).as_bytes(), &body].concat();
        if let Some(mut session) = in_file(&resealed, Session::open) {
            let goal = session.time() + 2.5;
            session.advance_to(goal);
            prop_assert_eq!(session.snapshot().time, goal);
        }
    }

    #[test]
    fn scenarios_and_lessons(file in any::<Index>(), edits in edits()) {
        let files = [BUILTIN, LESSONS].concat();
        let text = String::from_utf8_lossy(&damaged(file.get(&files).1.into(), &edits)).into_owned();
        for error in [Scenario::parse("the file", &text).err(), Lesson::parse("the file", &text).err()].into_iter().flatten() {
            prop_assert!(error.to_string().starts_with("the file"), "{}", error);
        }
    }
}
