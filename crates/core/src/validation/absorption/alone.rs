//! With elastic scattering as the only other reaction, the pair alone must set the number of pions.

use hadronbox_engine::hadrons::Hadron;
use hadronbox_engine::reactions::Parameters;

use super::{ALONE, run_changed};
use crate::observables::Estimate;
use crate::validation::report::CheckReport;

/// The box settles near 220 MeV, with about 0.39 pions per fm³.
const NO_PIONS: f64 = 0.0;
const TOO_MANY: f64 = 0.78;
const ABOUT_RIGHT: f64 = 0.39;

/// The volume of a box in fm³, and the end of its run in fm/c.
type Size = (f64, u32);
const SMALL: Size = (1000.0, 300);

/// Of boxes that start with 0.3 nucleons and so many `pions` in each fm³.
fn fugacity((volume, until): Size, pions: f64, change: impl FnOnce(&mut Parameters)) -> Estimate {
    let nucleons = (0.15 * volume).round();
    let each = (pions * volume / 3.0).round();
    let text = format!(
        "{ALONE}
         start.counts = {{ p = {nucleons}, n = {nucleons}, 'pi+' = {each}, pi0 = {each}, 'pi-' = {each} }}
         volume = {volume}\nenergy_density = 0.68\nevents = 8
         average_from = 150\nuntil = {until}\nevery = 2"
    );

    run_changed::<()>(&text, change).0.pion_fugacity().unwrap()
}

fn the_fugacity_is_one(report: &mut CheckReport) {
    let size = report.effort(SMALL, (2000.0, 1150));
    let longer = report.effort(SMALL, (2000.0, 3150));

    for (name, pions) in [("no pions", NO_PIONS), ("twice too many", TOO_MANY)] {
        let ours = fugacity(longer, pions, |_| {});
        report.is_one_within(&format!("fugacity from {name}"), ours, 0.01, 0.025);
    }

    for factor in report.effort(vec![3.0], vec![1.0 / 3.0, 3.0]) {
        let ours = fugacity(size, ABOUT_RIGHT, |it| {
            it.reversible.neighbourhood *= factor
        });
        report.is_one_within(
            &format!("with {factor:.2} times the neighbourhood"),
            ours,
            0.01,
            0.02,
        );

        let ours = fugacity(size, ABOUT_RIGHT, |it| {
            it.reversible.trial_cross_section /= factor
        });
        report.is_one_within(
            &format!("with {factor:.2} times fewer trials"),
            ours,
            0.01,
            0.02,
        );
    }
}
quick_and_full!(the_fugacity_is_one);

/// n!
fn orders(secondaries: &[Hadron]) -> f64 {
    (1..=secondaries.len())
        .map(|factor| factor as f64)
        .product()
}

/// n₊! n₀! n₋!
fn orders_of_identical(secondaries: &[Hadron]) -> f64 {
    let alike_so_far = |(place, hadron): (usize, &Hadron)| {
        secondaries[..=place]
            .iter()
            .filter(|other| *other == hadron)
            .count() as f64
    };
    secondaries.iter().enumerate().map(alike_so_far).product()
}

/// Either fault would fail the check above, which allows 0.5% and four errors.
#[test]
fn a_missing_factorial_is_noticed() {
    let faults: [fn(&[Hadron]) -> f64; 2] = [orders, orders_of_identical];

    for (name, fault) in ["n!", "identical pions"].into_iter().zip(faults) {
        let ours = fugacity((1000.0, 220), ABOUT_RIGHT, |it| {
            it.reversible.miscount = Some(fault)
        });

        println!("without the factor for {name}: {ours}");
        assert!(
            1.0 - ours.value > 0.005 + 6.0 * ours.error,
            "{name}: {ours}"
        );
    }
}

/// At 500 MeV, many collisions are hard enough for the formation time that the model keeps.
#[test]
fn the_formation_time_alone_tips_the_balance_of_a_very_hot_gas() {
    let text = format!(
        "{ALONE}
         start.counts = {{ p = 25, n = 25, 'pi+' = 81, pi0 = 81, 'pi-' = 81 }}
         volume = 50\nenergy_density = 9.38\nevents = 8\naverage_from = 10\nuntil = 20"
    );
    let fugacity = |above: f64| {
        let run = run_changed::<()>(&text, |it| it.reversible.formation_above = above);
        run.0.pion_fugacity().unwrap()
    };

    let (with, without) = (fugacity(4.5), fugacity(1000.0));
    println!("with the formation time {with}, and without {without}");
    assert!(with.value - 1.0 > 4.0 * with.error, "{with}");
    assert!(
        (without.value - 1.0).abs() < 4.0 * without.error,
        "{without}"
    );
}

/// A pion that is still forming cannot be absorbed, and comes on top of those in equilibrium. This is
/// why a hot gas's own events have no formation time.
#[test]
fn a_formation_time_at_all_energies_would_leave_too_many_pions() {
    let ours = fugacity(SMALL, ABOUT_RIGHT, |it| it.reversible.formation_above = 0.0);

    println!("with a formation time at all energies: {ours}");
    assert!(ours.value - 1.0 > 4.0 * ours.error, "{ours}");
}
