//! With every reaction on, and absorption too, each model is its free gas.

use crate::validation::report::CheckReport;
use crate::validation::summary_of;

/// Holds the fugacity and the temperature of a scenario to the free gas, each within its `accuracy`.
fn compare(report: &mut CheckReport, name: &str, text: &str, accuracy: [f64; 2]) {
    let summary = summary_of(&format!("{text}\nevents = 8\nevery = 2"));
    let free = summary.free_gas_temperature().unwrap();

    let fugacity = summary.pion_fugacity.unwrap();
    report.is_one_within(&format!("{name}, fugacity"), fugacity, accuracy[0], 0.04);

    let ratio = summary.temperature.unwrap().scaled(1.0 / free);
    report.is_one_within(
        &format!("{name}, T over {:.1} MeV", 1e3 * free),
        ratio,
        accuracy[1],
        0.01,
    );
}

fn urasima_b_is_the_free_gas(report: &mut CheckReport) {
    let size = report.effort("volume = 1000\nuntil = 350", "volume = 4000\nuntil = 3200");
    let text = format!("on = ['multi-absorption']\naverage_from = 200\n{size}");

    compare(report, "URASiMA-B", &text, [0.005, 0.002]);
}
quick_and_full!(urasima_b_is_the_free_gas);

/// Without absorption, it stays below 110 MeV at all these energy densities.
fn urasima_a_has_no_limiting_temperature(report: &mut CheckReport) {
    let energy_densities: &[f64] =
        report.effort(&[0.25, 0.463], &[0.17, 0.2, 0.25, 0.37, 0.556, 0.833]);

    for energy_density in energy_densities {
        // A cool box has few pions, and they are made slowly.
        let size = report.effort(
            "volume = 1000\naverage_from = 150\nuntil = 400",
            match energy_density {
                ..0.18 => "volume = 8000\naverage_from = 1000\nuntil = 9000",
                ..0.3 => "volume = 4000\naverage_from = 400\nuntil = 3400",
                _ => "volume = 2000\naverage_from = 100\nuntil = 1300",
            },
        );
        let text = format!(
            "model = 'urasima-a'\non = ['multi-absorption']\nenergy_density = {energy_density}\n{size}"
        );

        compare(
            report,
            &format!("URASiMA-A, ε {energy_density}"),
            &text,
            [0.01, 0.01],
        );
    }
}
quick_and_full!(urasima_a_has_no_limiting_temperature);

/// Its quick form would repeat `whole_gas/equilibrium.rs`.
#[test]
#[ignore = "takes minutes"]
fn the_full_model_is_the_free_gas() {
    use crate::validation::report::Form;

    CheckReport::run(Form::Full, |report| {
        let text = "model = 'full'\ntemperature = 0.165\nbaryon_potential = 0.2\nvolume = 8000
                    average_from = 200\nuntil = 2200";
        compare(report, "full model", text, [0.005, 0.002]);
    });
}
