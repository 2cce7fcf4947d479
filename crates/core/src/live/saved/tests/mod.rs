//! Saved runs of each version go on as if they had never stopped.

mod hostile;
mod other_physics;
mod released;

use hadronbox_engine::hadrons::TableFile;
use hadronbox_engine::reactions::Model;

use super::version2::{SavedNames, SavedRun};
use super::{SAVED_RUN, decode, version1_names};
use crate::live::tests::{assert_same, eventful, gases, go, session_of};
use crate::live::{Row, Session, Source};
use crate::observables::Tally;

fn bytes_of(session: &Session) -> Vec<u8> {
    session.save().unwrap().to_bytes().unwrap()
}

fn session_from(bytes: Vec<u8>) -> Session {
    Source::from_saved("run", bytes)
        .unwrap()
        .into_session()
        .unwrap()
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("../../tests/fixtures/{name}.hadronbox")).unwrap()
}

/// The file that another program would have written, whose records differ by `edit`.
fn edited(bytes: &[u8], edit: impl FnOnce(&mut SavedRun)) -> Vec<u8> {
    let mut run = decode("run", bytes).unwrap();
    edit(&mut run);

    SAVED_RUN.pack(&run).unwrap()
}

#[test]
fn a_saved_run_goes_on_as_if_never_stopped() {
    // Between two ticks, and after a rewind, there is the most to remember.
    let mut unbroken = eventful();
    go(&mut unbroken, 23.3);
    unbroken.follow(Some(unbroken.snapshot().picture.dots[0].id));

    let bytes = bytes_of(&unbroken);
    let mut opened = session_from(bytes.clone());
    assert_eq!(opened.snapshot().followed, unbroken.snapshot().followed);
    assert!(bytes_of(&opened) == bytes);

    for time in [23.3, 26.0, 45.0, 16.0, 50.0] {
        go(&mut unbroken, time);
        go(&mut opened, time);
        assert_same(&unbroken, &opened);
    }
}

#[test]
fn a_collision_the_whole_gas_and_a_run_with_its_own_table_do_too() {
    let table = TableFile::TEXT.replace("[[species]]", "[[hadrons.species]]");
    let own_table = format!(
        "volume = 64\nevents = 2\n{}",
        table.replace("0.1151", "0.15")
    );
    let collision = "events = 2\nstart.nuclei = { projectile = [4, 2], target = [12, 6] }";

    let whole_gas = "model = 'full'\ntemperature = 0.16\nvolume = 300\nevents = 4";

    for text in [&own_table, collision, whole_gas] {
        let mut unbroken = session_of(text);
        unbroken.advance_to(7.0);
        let mut opened = session_from(bytes_of(&unbroken));

        for time in [7.0, 12.0, 6.0] {
            go(&mut unbroken, time);
            go(&mut opened, time);
            assert_same(&unbroken, &opened);
        }
    }
}

#[test]
fn version_1_had_the_lists_and_identities_of_the_released_models() {
    let identities = [
        (Model::UrasimaB, version1_names::URASIMA_B_IDENTITY),
        (Model::UrasimaA, version1_names::URASIMA_A_IDENTITY),
    ];

    for (model, identity) in identities {
        let scenario = crate::scenario::Scenario {
            model,
            ..crate::scenario::Scenario::default()
        };
        assert_eq!(scenario.physics_identity().unwrap(), identity);
        // Absorption has come since, at the end of both lists.
        let mut names = SavedNames::of(model.physics());
        assert!(names.has_model_of(&version1_names::names()));
        for list in [&mut names.groups, &mut names.channels] {
            assert_eq!(list.pop().unwrap(), "multi-absorption");
        }
        assert_eq!(names, version1_names::names());
    }

    let hadrons = &Model::UrasimaB.physics().hadrons;
    for (number, state) in hadrons.states.iter().enumerate() {
        assert_eq!(
            hadrons.families[state.family].key,
            version1_names::family_of_state(number)
        );
    }
}

#[test]
fn the_fixture_of_each_version_is_what_its_scenario_computes() {
    let names = [
        "saved-run-v1",
        "saved-run-v1-eventful",
        "saved-run-v1-urasima-a",
        "saved-run-v1-nuclei",
        "saved-run-v2",
        "saved-run-v2-full",
    ];

    for name in names {
        let mut opened = session_from(fixture(name));
        let shown = opened.snapshot();
        let mut fresh = Session::new(&shown.plan().unwrap()).unwrap();
        fresh.advance_to(shown.time);

        assert!(gases(&opened) == gases(&fresh), "{name}");
        assert!(
            opened.tracker.histories == fresh.tracker.histories,
            "{name}"
        );

        // The next averages take in the saved blocks, and the next rates the saved meters.
        opened.advance_to(shown.time + 2.0);
        fresh.advance_to(shown.time + 2.0);
        let ours = opened.snapshot();
        let expected = fresh.snapshot();

        // The free gases are solved for anew after opening, and so differ in their last digits.
        let [mut ours_row, mut expected_row] =
            [&ours, &expected].map(|each| Row::clone(&each.main.latest));
        let [ours_gases, expected_gases] = [&mut ours_row, &mut expected_row].map(|row| {
            let gases = [row.free.as_ref(), row.reachable_gas()];
            let temperatures = gases.map(|gas| gas.map_or(0.0, |gas| gas.temperature));

            (row.free, row.reachable) = Default::default();
            temperatures
        });
        for (found, wanted) in ours_gases.into_iter().zip(expected_gases) {
            assert!((found - wanted).abs() < 1e-9, "{name}");
        }
        assert_eq!(ours_row, expected_row, "{name}");

        // Of directions and places, the fixtures hold nothing.
        let [spectra, expected_spectra] = [&ours, &expected].map(|each| {
            let histograms = &each.main.averages.histograms;
            (&histograms.kinetic, &histograms.masses)
        });
        assert!(spectra == expected_spectra, "{name}");
        assert!(
            ours.main.averages.rates == expected.main.averages.rates,
            "{name}"
        );
        assert_eq!(
            ours.main.averages.temperature,
            expected.main.averages.temperature
        );

        go(&mut opened, 0.0);
        go(&mut opened, shown.span[1]);
        assert_eq!(opened.snapshot().caveat, None, "{name}");
    }
}

#[test]
fn a_saved_run_of_version_1_opens_whole() {
    let snapshot = session_from(fixture("saved-run-v1")).snapshot();

    assert_eq!(snapshot.title, "Fixture");
    assert_eq!(snapshot.time, 6.0);
    assert_eq!(snapshot.main.rows.len(), 13);
    assert_eq!(snapshot.twin.unwrap().rows.len(), 13);
    assert_eq!(snapshot.scenario.unwrap().interventions.len(), 1);
}

#[test]
fn the_tallies_of_version_1_get_the_charges_of_their_boxes() {
    let opened = session_from(fixture("saved-run-v1-eventful"));
    let physics = opened.main.physics();
    let exact = opened.main.boxes[0].gas().totals(physics).charges;

    let blocks = &opened.main.readings.running.blocks;
    let tallies: Vec<&Tally> = blocks.iter().flat_map(|block| &block.groups).collect();
    assert!(!tallies.is_empty());

    for tally in tallies {
        let sum: hadronbox_engine::hadrons::Charges<f64> =
            tally.families.iter().map(|sums| sums.charges).sum();
        assert_eq!(sum.baryon / tally.snapshots, f64::from(exact.baryon));
        assert!((sum.electric / tally.snapshots - f64::from(exact.electric)).abs() < 1e-9);

        // The box has as many protons as neutrons, so its pions are far from all being positive.
        let pions = tally.family(physics.hadrons.pion_family());
        assert!(pions.charges.electric.abs() < 0.5 * pions.count);
    }
}
