//! What counts in an average, and for how much.

use hadronbox_engine::kinematics::DVec3;

use super::*;
use crate::analysis::page;
use crate::formats::lists::samples::{HEADER, lines, list, oscar2013};

fn pions(count: usize) -> Vec<Row> {
    gas(&[(PION, count)], &mut Random::new(41, count as u64))
}

#[track_caller]
fn assert_pion_density(report: &Report, expected: f64) {
    let found = report.summary.densities["pi"].value;
    assert!((found - expected).abs() < 1e-12, "{found}");
}

#[test]
fn every_box_counts_once_whether_it_is_empty_or_ends_early() {
    let boxes = [at(7.0, pions(10)), Vec::new(), at(30.0, pions(50))];
    let report = report(&oscar2013(&boxes));

    assert_eq!(report.measured_file.description.boxes, 3);
    assert_pion_density(&report, 0.02);
}

#[test]
fn thousands_of_boxes_that_each_end_at_another_time_make_one_frame() {
    let mut random = Random::new(47, 0);
    let mut box_number = |number: u16| {
        let count = 1 + usize::from(number) % 3;
        at(number.into(), gas(&[(PION, count)], &mut random))
    };

    let boxes: Vec<_> = (0..3000).map(&mut box_number).collect();
    let report = report(&oscar2013(&boxes));

    assert_eq!(report.measured_file.frames.len(), 1);
    assert_pion_density(&report, 0.002);
}

#[test]
fn an_empty_list_counts_at_the_time_of_its_fellows() {
    let series = |event: &str, counts: [usize; 2]| {
        let heading = format!("event {event} out");
        let lists =
            [(0.0, counts[0]), (5.0, counts[1])].map(|(t, n)| list(&heading, &at(t, pions(n))));
        format!("{}# event {event} end\n", lists.concat())
    };

    let text = format!("{HEADER}{}{}", series("0", [4, 0]), series("1", [4, 6]));
    assert_pion_density(&report(&text), 0.003);
}

#[test]
fn weights_apply_whatever_their_scale() {
    for scale in [1.0, 1e-12] {
        let text = oscar2013(&[pions(100), pions(300)])
            .replace("out 100", &format!("out 100 weight {}", 0.99 * scale))
            .replace("out 300", &format!("out 300 weight {}", 0.01 * scale));
        let report = report(&text);

        assert_pion_density(&report, 0.102);
        assert!(report.summary.temperature.is_some());
    }

    let columns = "pdg mass px py pz";
    let rows = lines(&pions(10), &format!("{columns} 0.25"));
    let text = format!("#!ASCII particle_lists {columns} perturbative_weight\n{rows}");
    assert_pion_density(&report(&text), 0.0025);
}

#[test]
fn test_particles_scale_the_densities_and_leave_the_temperature() {
    let text = oscar2013(&[pions(400)]);
    let options = Options {
        test_particles: Some(20),
        ..in_1000_fm3()
    };
    let scaled = report_with(&text, &options);

    assert_pion_density(&scaled, 0.02);
    assert_eq!(
        scaled.summary.temperature,
        report(&text).summary.temperature
    );
}

#[test]
fn a_deuteron_keeps_the_baryon_number_of_its_nucleons() {
    let row = |pdg, mass, time| Row {
        pdg,
        mass,
        time,
        momentum: DVec3::Z * mass,
        ..Row::default()
    };
    let before = list(
        "event 0 in",
        &[row(2212, 0.938, 0.0), row(2112, 0.938, 0.0)],
    );
    let file = |last| {
        format!(
            "{HEADER}{before}{}# event 0 end\n",
            list("event 0 out", &[last])
        )
    };

    let summary = report(&file(row(1_000_010_020, 1.876, 9.0))).summary;
    assert_eq!(summary.baryon_density, 0.002);
    assert!(summary.conservation_drift.check().is_ok() && summary.warnings.is_empty());

    let lossy = report(&file(row(2212, 0.938, 9.0))).summary;
    assert!(lossy.warnings[0].contains("baryon number changes by 1"));
}

#[test]
fn a_list_of_forced_decays_is_left_out_only_if_it_is_the_last() {
    let mut random = Random::new(42, 0);
    let mut list_at =
        |time, contents: &[_]| list("event 0 out", &at(time, gas(contents, &mut random)));

    let living = list_at(5.0, &[(PION, 20), (RHO, 10)]);
    let decayed = list_at(10.0, &[(PION, 40)]);
    let revived = list_at(15.0, &[(PION, 30), (RHO, 5)]);

    let forced = report(&format!("{HEADER}{living}{decayed}# event 0 end\n"));
    assert_pion_density(&forced, 0.02);
    assert!(has_note(&forced, "made to decay"));

    let by_chance = report(&format!(
        "{HEADER}{living}{decayed}{revived}# event 0 end\n"
    ));
    assert_pion_density(&by_chance, 0.035);
}

#[test]
fn a_list_without_places_gives_yields_and_slopes_and_no_densities() {
    let columns = "pdg p0 px py pz";
    let text = format!(
        "#!ASCII particle_lists {columns}\n{}",
        lines(&pions(3000), columns)
    );
    let report = report_with(&text, &Options::default());

    let slope = report.summary.inverse_slopes["pi"].unwrap();
    assert!((slope.value - TEMPERATURE).abs() < 4.0 * slope.error);
    assert_eq!(report.summary.yields["pi"].value, 3000.0);

    let json = report.summary_json();
    assert!(json["pion_fugacity"].is_null() && json["energy_density_GeV_per_fm3"].is_null());
    assert!(page(&[report]).unwrap().contains("dN/d³p"));
}

#[test]
fn the_words_of_a_file_stay_text_in_the_page() {
    let text = oscar2013(&[pions(30)]).replace("# event 0 out", "# <script>\u{1b}\n# event 0 out");
    let page = page(&[report(&text), report(&text)]).unwrap();

    assert!(page.contains("&lt;script&gt;?") && !page.contains("<script"));
}
