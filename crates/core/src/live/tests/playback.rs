//! A file that is played back, beside what `analyze` says of it.

use hadronbox_engine::kinematics::DVec3;

use crate::analysis::{MeasuredFile, Options, Report};
use crate::formats::lists::ListReader;
use crate::formats::lists::samples::write_pions;
use crate::live::Playback;

fn measured_file(count: usize, edges: DVec3, temperatures: &[f64]) -> MeasuredFile {
    let file = tempfile::NamedTempFile::new().unwrap();
    write_pions(file.path(), count, edges, temperatures);

    let options = Options {
        wants_pictures: true,
        ..Options::default()
    };
    MeasuredFile::read(
        ListReader::open(file.path()).unwrap(),
        &options,
        &mut |_| {},
    )
    .unwrap()
}

#[test]
fn at_its_end_a_file_gets_the_verdict_and_the_temperature_of_analyze() {
    for temperatures in [
        &[0.15][..],
        &[0.15; 2],
        &[0.15; 7],
        &[0.3, 0.2, 0.15, 0.15, 0.15],
    ] {
        let read = || measured_file(120, DVec3::splat(10.0), temperatures);
        let report = Report::new(read());

        let mut playback = Playback::new(read()).unwrap();
        playback.go_to(f64::INFINITY);
        let averages = playback.snapshot().main.averages;

        assert_eq!(
            averages.verdict.thermal.status,
            report.thermal.unwrap().finding.status
        );
        assert_eq!(averages.verdict.chemical, report.chemical.unwrap().finding);

        let [ours, theirs] = [averages.temperature, report.summary.temperature].map(Option::unwrap);
        let gap = (ours.value - theirs.value).abs() + (ours.error - theirs.error).abs();
        assert!(gap < 1e-9, "{ours} and {theirs}");
    }
}

#[test]
fn the_guessed_edges_are_those_of_the_box() {
    for edges in [[10.25; 3], [10.0; 3], [20.0, 5.0, 10.0]] {
        let snapshot = Playback::new(measured_file(900, edges.into(), &[0.15]))
            .unwrap()
            .snapshot();

        assert_eq!(snapshot.files.unwrap().edges, Some(edges));
        assert!(snapshot.title.ends_with("guessed)"), "{}", snapshot.title);
    }
}

#[test]
fn a_file_whose_energy_grows_gets_a_warning() {
    let warnings = measured_file(3000, DVec3::splat(10.0), &[0.15, 0.19])
        .description
        .warnings;
    assert!(
        warnings
            .iter()
            .any(|it| it.contains("energy of the particles changes by 2")),
        "{warnings:?}"
    );
}
