//! The pool.

use super::notebook_of;
use crate::{Assignment, LABS, Law, Mark, Notebook, Pool, Words, report};

fn page_of(notebook: &Notebook) -> String {
    report::write(notebook, "hadronbox.html", Words::ENGLISH).unwrap()
}

fn pooled(pages: &[String]) -> Pool {
    let mut pool = Pool::default();
    for (place, page) in pages.iter().enumerate() {
        let file = format!("{place}.html");
        pool.add(&file, report::read(&file, page));
    }

    while let Some(reading) = pool.next_to_check().cloned() {
        pool.mark(&reading, reading.check());
    }
    pool.plot.fit = Some(Law::Line);
    pool
}

fn fitted_points(pool: &Pool) -> usize {
    pool.plot(Words::ENGLISH)
        .fit
        .unwrap()
        .unwrap()
        .residuals
        .len()
}

#[test]
fn a_number_that_is_edited_in_the_table_or_in_the_data_is_marked_and_not_fitted() {
    let notebooks =
        [("Ada", 1), ("Ben", 2), ("Cho", 3)].map(|(name, seed)| notebook_of(name, seed));
    let pressure = |student: usize, place| {
        notebooks[student]
            .readings()
            .nth(place)
            .unwrap()
            .1
            .values
            .measured["P"]
    };

    let pool = pooled(&[
        page_of(&notebooks[0]).replace(&Words::ENGLISH.number(pressure(0, 1)), "0.0500 ± 0.0001"),
        page_of(&notebooks[1]).replace(&pressure(1, 2).value.to_string(), "0.07"),
        page_of(&notebooks[2]),
        page_of(&notebooks[2])[..3000].into(),
    ]);

    assert_eq!(
        pool.doubts(Words::ENGLISH),
        ["Ada, #2: different", "Ben, #3: different"]
    );
    assert_eq!(
        pool.readings()
            .filter(|it| it.mark == Mark::Confirmed)
            .count(),
        7
    );
    assert_eq!(fitted_points(&pool), 7);
    assert!(pool.complaints(Words::ENGLISH)[0].starts_with("3.html is no report"));
}

#[test]
fn a_copied_run_counts_once_and_a_later_report_replaces_the_earlier() {
    let earlier = notebook_of("Ada", 1);
    let mut later = earlier.clone();
    later.edit(earlier.readings().next().unwrap().0, None, 2000.0);

    let pool = pooled(&[&earlier, &later, &earlier, &notebook_of("Ben", 1)].map(page_of));
    assert_eq!(
        pool.students(Words::ENGLISH),
        [
            ["Student", "Readings", "confirmed", "repeated"],
            ["Ada", "2", "2", "0"],
            ["Ben", "3", "3", "2"]
        ]
    );
    assert_eq!(fitted_points(&pool), 3);
}

#[test]
fn predictions_are_tallied_and_names_stay_text_or_are_hidden() {
    let lab = Assignment::parse("it", LABS[1].1).unwrap();
    let pages = [
        (1, Some(2)),
        (2, Some(2)),
        (3, Some(0)),
        (4, None),
        (5, Some(99)),
    ]
    .map(|(seed, choice)| {
        let mut notebook = notebook_of("=Ada()<b>", seed);
        notebook.assignment = Some(lab.clone());
        notebook.heading.prediction = choice;
        page_of(&notebook)
    });

    let mut pool = pooled(&pages);
    let outputs = |pool: &Pool| {
        (
            pool.to_page(Words::ENGLISH).unwrap(),
            String::from_utf8(pool.to_csv(Words::ENGLISH)).unwrap(),
        )
    };
    assert_eq!(pool.predictions()[0].1, [1, 0, 2]);

    let (page, table) = outputs(&pool);
    assert!(page.contains("=Ada()&lt;b&gt;") && table.contains("\n'=Ada()<b>,1,confirmed,no,"));

    pool.add("Ada.html", report::read("Ada.html", ""));
    pool.hides_names = true;
    let (page, table) = outputs(&pool);
    assert!(!page.contains("Ada") && !table.contains("Ada") && page.contains("Student 5"));
}
