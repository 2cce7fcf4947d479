//! The reports of a class.

use super::Bench;

const REPORT: &str = include_str!("../fixtures/report-v1.html");

#[test]
fn a_folder_is_pooled_and_a_damaged_report_leaves_the_others_alone() {
    let bench = Bench::new();
    bench.write("honest.html", REPORT);
    bench.write("cut.html", &REPORT[..REPORT.floor_char_boundary(5000)]);

    let edited = REPORT.replace("\"student\": \"Fixture\"", "\"student\": \"Eve\"");
    bench.write(
        "edited.html",
        edited.replacen("\"value\": 125.0", "\"value\": 126.0", 1),
    );

    let printed = bench.ok("pool . --out class");
    assert!(
        printed.contains("Eve, #1: different") && printed.matches("different").count() == 2,
        "{printed}"
    );
    assert!(
        bench
            .read("class/class.html")
            .contains("cut.html is no report")
    );
    assert_eq!(bench.read("class/readings.csv").lines().count(), 9);

    let fit: serde_json::Value = serde_json::from_str(&bench.read("class/fit.json")).unwrap();
    assert_eq!(fit["residuals"].as_array().unwrap().len(), 4);

    bench.fails("pool . --out class", 2, &["--force"]);
    bench.fails("pool . --y p", 2, &["column"]);
    bench.fails("pool cut.html", 2, &["no report"]);
    bench.fails("run page.html#lab=lifetime --out run", 2, &["assignment"]);
}
