//! A file with a right checksum and wrong contents gives a run or a message, and never a panic.
//! `PROPTEST_CASES` sets the effort.

use hadronbox_engine::error::Error;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::super::SAVED_RUN;
use super::super::common::SavedProfile;
use super::super::version2::SavedRun;
use super::{edited, fixture};
use crate::live::Source;

/// JSON values cannot hold a NaN, so this number stands for one until the bytes are written.
const NAN_MARK: f64 = 1.234_567e-300;

fn with_header(version: u32, body: &[u8]) -> Vec<u8> {
    let checksum = crc32fast::hash(body);
    let header = format!("hadronbox saved-run {version} {} {checksum}\n", body.len());

    [header.as_bytes(), body].concat()
}

/// Follows `path` down the records for as far as it leads.
fn descend<'a>(mut value: &'a mut Value, path: &[Index]) -> &'a mut Value {
    for choice in path {
        let children = match &*value {
            Value::Array(items) => items.len(),
            Value::Object(fields) => fields.len(),
            _ => 0,
        };
        if children == 0 {
            break;
        }

        value = match value {
            Value::Array(items) => &mut items[choice.index(children)],
            Value::Object(fields) => fields.values_mut().nth(choice.index(children)).unwrap(),
            _ => unreachable!("only lists and records have children"),
        };
    }
    value
}

/// Keeps the type of a value where it can, so that the harm gets past the decoder.
fn harm(value: &mut Value, choice: Index) {
    let replacements = match &*value {
        Value::Array(items) => vec![
            json!([]),
            json!(items[items.len().min(1)..]),
            json!([&items[..], &items[..]].concat()),
            json!(items.iter().rev().collect::<Vec<_>>()),
        ],
        Value::Number(number) if number.is_f64() => {
            let near = 1.5 * number.as_f64().unwrap();
            [0.0, -1.0, 1e-200, 1e15, 1e300, NAN_MARK, near]
                .map(Value::from)
                .to_vec()
        }
        Value::Number(_) => vec![
            json!(0),
            json!(1),
            json!(211),
            json!(i32::MAX),
            json!(u64::MAX),
        ],
        Value::String(_) => vec![json!(""), json!("pi"), json!("volume = 1e6")],
        _ => vec![Value::Null, json!(0)],
    };

    *value = choice.get(&replacements).clone();
}

fn encode(records: &Value) -> Vec<u8> {
    let mut body = rmp_serde::to_vec(records).unwrap();
    let mark = NAN_MARK.to_be_bytes();

    while let Some(start) = body.windows(8).position(|bytes| bytes == mark) {
        body[start..start + 8].copy_from_slice(&f64::NAN.to_be_bytes());
    }
    body
}

/// Does all that a user can do first with a file.
fn exercise(bytes: Vec<u8>) {
    let mut source = match Source::from_saved("run", bytes) {
        Ok(source) => source,
        Err(error) => {
            assert!(matches!(&error, Error::Input(text) if text.starts_with("run is damaged")));
            return;
        }
    };

    let saved_at = source.time();
    for time in [saved_at + 2.5, 1.0] {
        source.jump_towards(time);
        source.advance_to(time, 1.0);

        let snapshot = source.snapshot();
        assert!(snapshot.time == time || snapshot.caveat.is_some());
        assert!(
            snapshot
                .picture
                .dots
                .iter()
                .all(|dot| dot.position.is_finite())
        );
    }

    let again = source.save("").unwrap();
    assert!(Source::from_saved("again", again).is_ok());
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(10),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_harm_to_the_records(
        start in prop::sample::select(vec!["", "/main", "/main/boxes/0", "/main/blocks/0"]),
        path in prop::collection::vec(any::<Index>(), 1..7),
        choice in any::<Index>(),
    ) {
        let bytes = fixture("saved-run-v2");
        let mut records: Value = SAVED_RUN.unpack("run", &bytes).unwrap().decode().unwrap();

        // Most of what can be harmed lies deep down, so some paths start there.
        harm(descend(records.pointer_mut(start).unwrap(), &path), choice);
        exercise(with_header(2, &encode(&records)));
    }
}

#[test]
fn what_would_be_large_or_endless_is_refused() {
    let bytes = fixture("saved-run-v2");
    let edits: [fn(&mut SavedRun); 7] = [
        |run| {
            run.rows[0].profile = Some(SavedProfile {
                side: f64::INFINITY,
                boxes: 1.0,
                slabs: Default::default(),
                wave: 0.0,
            });
        },
        |run| run.main.boxes[0].vacant.push(u32::MAX),
        |run| run.main.boxes[0].side = 2.0,
        |run| run.main.boxes[0].particles[0].decays_at = f64::NAN,
        |run| run.main.boxes[0].counts[0][0] = u64::MAX,
        |run| run.main.boxes.clear(),
        |run| run.scenario = "volume = 1e6\nevents = 2".into(),
    ];
    let mut files = edits.map(|edit| edited(&bytes, edit)).to_vec();

    // A record whose field `rows` is a list that claims 2³² − 1 entries.
    files.push(with_header(2, b"\x81\xa4rows\xdd\xff\xff\xff\xff"));
    // An unknown field that holds a million lists, each inside the one before.
    files.push(with_header(
        1,
        &[b"\x81\xa1x".to_vec(), vec![0x91; 1_000_000]].concat(),
    ));

    for file in files {
        let message = Source::from_saved("run", file).err().unwrap().to_string();
        assert!(message.starts_with("run is damaged"), "{message}");
    }
}
