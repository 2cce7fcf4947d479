//! Small files whose right values are known, because the test has made their particles.

mod averages;
mod programs;
mod rates;
mod verdicts;

use hadronbox_engine::kinematics::Random;

use super::{MeasuredFile, Options, Report};
use crate::formats::lists::samples::thermal_row;
use crate::formats::lists::{ListReader, Row};

/// In GeV.
const TEMPERATURE: f64 = 0.15;

/// Each a PDG code and a mass in GeV.
const PION: (i32, f64) = (111, 0.138);
const KAON: (i32, f64) = (311, 0.494);
const NEUTRON: (i32, f64) = (2112, 0.938);
const RHO: (i32, f64) = (113, 0.776);

fn in_1000_fm3() -> Options {
    Options {
        volume: Some(1000.0),
        ..Options::default()
    }
}

fn report_with(text: &str, options: &Options) -> Report {
    let reader = ListReader::of_bytes("file", text.into()).unwrap();
    Report::new(MeasuredFile::read(reader, options, &mut |_| {}).unwrap())
}

fn report(text: &str) -> Report {
    report_with(text, &in_1000_fm3())
}

/// So many of each species, thermal at [`TEMPERATURE`].
fn gas(contents: &[((i32, f64), usize)], random: &mut Random) -> Vec<Row> {
    let mut rows = Vec::new();
    for &((pdg, mass), count) in contents {
        rows.extend((0..count).map(|_| thermal_row(pdg, mass, TEMPERATURE, random)));
    }
    rows
}

fn at(time: f64, rows: Vec<Row>) -> Vec<Row> {
    rows.into_iter().map(|row| Row { time, ..row }).collect()
}

fn has_note(report: &Report, words: &str) -> bool {
    let notes = &report.measured_file.description.notes;
    notes.iter().any(|note| note.contains(words))
}
