//! What `cargo fuzz` needs of the inside. It is no part of the public API, and may change.

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Model;

use crate::analysis::{MeasuredFile, Options, Report, page};
use crate::formats::lists::{ListReader, read_start};
use crate::live::Playback;

/// Reads the bytes as `--start` does, and then every further record. It is fast, because nothing
/// is measured.
pub fn read_lists(bytes: &[u8]) {
    let reader = || ListReader::of_bytes("the file", bytes.to_vec());
    let physics = Model::default().physics();

    assert_is_clear(reader().and_then(|reader| read_start(physics, reader).map(drop)));
    assert_is_clear(reader().and_then(|mut reader| {
        while reader.next_record()?.is_some() {}
        Ok(())
    }));
}

/// Does with the bytes all that `analyze` and `view` do.
pub fn analyze_lists(bytes: &[u8]) {
    assert_is_clear(analyze(bytes));
}

fn analyze(bytes: &[u8]) -> Result<()> {
    let options = Options {
        wants_pictures: true,
        ..Options::default()
    };
    let reader = ListReader::of_bytes("the file", bytes.to_vec())?;
    let reports = [Report::new(MeasuredFile::read(
        reader,
        &options,
        &mut |_| {},
    )?)];
    page(&reports)?;

    let [report] = reports;
    report.summary_json();
    assert!(report.write_timeline(&mut Vec::new()).is_ok());

    let mut playback = Playback::new(report.measured_file)?;
    playback.go_to(playback.last_time());
    Ok(())
}

/// Any bytes must give a result, or be refused as bad input with the file's name.
fn assert_is_clear(outcome: Result<()>) {
    match outcome {
        Ok(()) => {}
        Err(Error::Input(message)) => assert!(message.contains("the file"), "{message}"),
        Err(other) => panic!("{other}"),
    }
}
