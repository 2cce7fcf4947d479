//! The built-in labs give the answers that the teacher's guide has.

use hadronbox_engine::kinematics::HBAR_C;

use super::{add, read_at, session_of};
use crate::{Assignment, Fit, LABS, Notebook, Words};

/// A student's notebook, with a reading of each box and value at each of these `times`.
fn worked(lab: usize, boxes: u32, times: &[f64]) -> Notebook {
    let lab = Assignment::parse("it", LABS[lab].1).unwrap();
    let mut notebook = Notebook::new(25, Some(lab.clone()), 0.0);

    for place in 0..lab.boxes.len() {
        for value in lab.values_for(notebook.seed) {
            let mut scenario = lab.scenario(place, value, notebook.seed).unwrap();
            scenario.events = Some(boxes);

            let mut session = session_of(scenario);
            times
                .iter()
                .for_each(|time| add(&mut notebook, read_at(&mut session, *time)));
        }
    }
    notebook
}

fn fit_of(notebook: &mut Notebook, title: &str) -> Fit {
    notebook.heading.plot.only_box = Some(title.into());
    notebook.heading.plot.fit.get_or_insert(crate::Law::Line);
    notebook.plot(Words::ENGLISH).fit.unwrap().unwrap()
}

#[test]
fn the_class_gets_the_whole_range_and_no_two_the_same_values() {
    let lab = Assignment::parse("it", LABS[1].1).unwrap();
    let mut values: Vec<f64> = (1..=30)
        .flat_map(|seed| lab.values_for(seed))
        .flatten()
        .collect();
    values.sort_by(f64::total_cmp);

    assert!(values[0] >= 0.25 && values[149] <= 0.833);
    assert!(
        values
            .windows(2)
            .all(|pair| (1e-4..0.01).contains(&(pair[1] - pair[0])))
    );
}

#[test]
fn billiard_balls_obey_the_ideal_gas_law_and_the_hadron_gas_only_with_all_its_particles() {
    let mut notebook = worked(0, 8, &[120.0]);

    // A box of 157 particles with a fixed energy differs by about 1/157.
    let slope = fit_of(&mut notebook, "Billiard balls")
        .b
        .scaled(1e3 / 0.157);
    assert!(
        (slope.value - 1.0).abs() < 4.0 * slope.error + 0.007,
        "{slope}"
    );

    let (_, hottest, _) = notebook.readings().last().unwrap();
    let [Some(z), Some(n)] = notebook
        .columns()
        .evaluate(&hottest.values.measured, &["Z", "n"])[..]
    else {
        panic!("{hottest:?}");
    };
    assert!(
        z.value > 1.2 && (z.value - n.value / 0.157).abs() < 4.0 * z.error + 0.01,
        "{z} {n}"
    );
}

/// Sommerfeld's K − K₀ = π² E_F T² / 2p_F² is 0.0695 T² in MeV. At these temperatures the next order takes 5%.
#[test]
fn a_fermi_gas_has_sommerfelds_heat_and_a_classical_one_three_halves() {
    let mut notebook = worked(4, 4, &[90.0]);
    assert!(notebook.readings().all(|(_, it, _)| it.values.is_settled()));

    let slope = fit_of(&mut notebook, "Fermi gas").b.value;
    assert!((slope / 0.0695 - 0.95).abs() < 0.02, "{slope}");

    notebook.heading.plot.x = "T".into();
    let classical = fit_of(&mut notebook, "Classical gas").b.value;
    assert!((classical - 1.56).abs() < 0.02, "{classical}");
}

#[test]
fn a_slow_delta_lives_for_its_width_and_a_fast_one_longer() {
    let mut notebook = worked(2, 40, &[0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0]);
    let [slow, fast] =
        ["Slow Δ", "Fast Δ"].map(|title| -1.0 / fit_of(&mut notebook, title).b.value);

    // The mean life of N particles has the error τ/√N, and a fit to the curve wastes some of that.
    let (expected, error) = (HBAR_C / 0.115, 1.3 / 8000f64.sqrt());
    assert!((slow / expected - 1.0).abs() < 4.0 * error, "{slow}");
    assert!(
        (fast / expected / 1.5 - 1.0).abs() < 4.0 * error + 0.03,
        "{fast}"
    );
}

#[test]
#[ignore = "writes the reports that tests/readers/check_fits.py reads"]
fn a_class_hands_in_the_equation_of_state() {
    let folder = std::path::PathBuf::from(std::env::var("CLASS_FOLDER").unwrap());
    let lab = Assignment::parse("it", LABS[1].1).unwrap();
    std::fs::create_dir_all(&folder).unwrap();

    for seed in [100, 200, 300, 400] {
        let mut notebook = Notebook::new(seed, Some(lab.clone()), 0.0);

        for value in lab.values_for(seed) {
            let mut scenario = lab.scenario(0, value, seed).unwrap();
            scenario.events = Some(8);
            add(&mut notebook, read_at(&mut session_of(scenario), 130.0));
        }

        let page = crate::report::write(&notebook, "hadronbox.html", Words::ENGLISH).unwrap();
        std::fs::write(folder.join(format!("{seed}.html")), page).unwrap();
    }
}
