//! Notebooks, reports and assignments as stored data.

use std::path::PathBuf;

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_engine::kinematics::Random;

use super::notebook_of;
use crate::{
    Assignment, Contents, Controls, Formula, LABS, Law, Mark, Notebook, Picture, Shelf, Stroke,
    Words, report,
};

const MARKUP: &str = "</script><img src=x onerror=alert(1)>\"&";

fn fixture(name: &str) -> PathBuf {
    PathBuf::from("../../tests/fixtures").join(name)
}

fn note(notebook: &mut Notebook, text: &str, now: f64) {
    notebook
        .add(Contents::Note(text.into()), None, now)
        .unwrap();
}

fn notes(notebook: &Notebook) -> Vec<&str> {
    let notes = notebook
        .entries()
        .filter_map(|entry| match &entry.contents {
            Contents::Note(text) => Some(text.as_str()),
            _ => None,
        });
    notes.collect()
}

/// With every kind of entry, and this `text` wherever a student can write.
fn full_notebook(text: &str) -> Notebook {
    let mut notebook = notebook_of(text, 7);
    notebook.heading.title = text.into();
    notebook.heading.plot.fit = Some(Law::Line);

    let mut chart = Chart::new(text, text, text);
    chart.add_exact(text, Colour::BLUE, Style::Line, [(0.0, 1.0), (1.0, 2.0)]);
    let gas = Picture::Gas(vec![Stroke([[5, 5]; 2], 9, [0, 90, 190])]);

    for contents in [
        Contents::Note(text.into()),
        Contents::Picture {
            picture: Picture::of_chart(&chart),
            caption: text.into(),
        },
        Contents::Picture {
            picture: gas,
            caption: text.into(),
        },
        Contents::Formula(Formula {
            name: text.into(),
            text: text.into(),
        }),
    ] {
        notebook.add(contents, None, 1001.0).unwrap();
    }
    notebook
}

#[test]
fn a_report_opens_as_its_notebook_and_a_students_text_stays_text() {
    let notebook = full_notebook(MARKUP);
    let page = report::write(&notebook, "hadronbox.html", Words::ENGLISH).unwrap();

    assert!(!page.contains("<img") && page.matches("<script").count() == 1);
    assert!(page.len() < 40_000, "{}", page.len());

    let read = report::read("it", &page).unwrap();
    assert!(read.notebook == notebook && read.misprinted.is_empty());
}

#[test]
fn a_deleted_entry_is_not_handed_in_and_can_be_brought_back() {
    let mut notebook = Notebook::new(1, None, 10.0);
    ["first", "secret", "third"]
        .iter()
        .for_each(|text| note(&mut notebook, text, 10.0));

    let ids: Vec<u64> = notebook.entries().map(|entry| entry.id).collect();
    notebook
        .add(Contents::Note("between".into()), Some(ids[0]), 10.0)
        .unwrap();
    notebook.edit(ids[2], None, 10.0);
    notebook.edit(ids[1], None, 10.0);
    assert!(
        !report::write(&notebook, "", Words::ENGLISH)
            .unwrap()
            .contains("secret")
    );

    notebook.undo_deletion(10.0).unwrap();
    assert_eq!(notes(&notebook), ["first", "between", "secret"]);
}

#[test]
fn two_tabs_lose_nothing_of_each_other_nor_of_a_newer_version() {
    let mut first = Shelf::default();
    first.put(Notebook::new(1, None, 10.0));
    note(&mut first.notebooks[0], "shared", 11.0);

    let mut second = Shelf::default();
    second.merge(&first.text(), 12.0);

    let shared = first.notebooks[0].entries().next().unwrap().id;
    first.notebooks[0].edit(shared, None, 13.0);
    note(&mut first.notebooks[0], "from the first", 14.0);
    note(&mut second.notebooks[0], "from the second", 15.0);

    let newer = "{\"version\":2,\"pages\":[]}\n";
    second.merge(&(first.text() + newer), 16.0);
    first.merge(&second.text(), 17.0);

    assert_eq!(
        notes(&first.notebooks[0]),
        ["from the first", "from the second"]
    );
    assert!(first.text() == second.text() && first.text().ends_with(newer));
}

#[test]
fn the_csv_has_the_separator_and_the_decimal_sign_of_its_language() {
    let notebook = notebook_of("", 7);
    let german = Words {
        has_decimal_comma: true,
        ..Words::ENGLISH
    };

    for (words, separator, energy) in [(Words::ENGLISH, ',', "0.3"), (german, ';', "0,3")] {
        let text = String::from_utf8(notebook.to_csv(words)).unwrap();
        let rows: Vec<Vec<&str>> = text
            .lines()
            .map(|line| line.split(separator).collect())
            .collect();

        assert_eq!(
            rows[0][..5],
            [
                "\u{feff}Reading",
                "Box",
                "In equilibrium",
                "ε (GeV/fm³)",
                "σ ε (GeV/fm³)"
            ]
        );
        assert!(rows.len() == 4 && rows.iter().all(|row| row.len() == 9));

        let number = |text: &str| text.replace(',', ".").parse::<f64>().unwrap();
        assert!(
            rows[1][3].starts_with(&energy[..2])
                && (number(rows[1][3]) - number(energy)).abs() < 1e-9
        );
    }
}

#[test]
fn no_damage_to_a_report_or_an_assignment_makes_it_panic() {
    let page = report::write(&full_notebook("text"), "", Words::ENGLISH).unwrap();
    let data = page.find("application/json").unwrap();
    let mut random = Random::new(25, 2);
    let mut damaged = |text: &str, from: usize| {
        let at = text
            .floor_char_boundary(from + (random.uniform() * (text.len() - from) as f64) as usize);
        let piece =
            ["9", "e300", "e-300", "-", "\"", "0000", "é"][(random.uniform() * 7.0) as usize];
        format!("{}{piece}{}", &text[..at], &text[at..])
    };

    let opened = (0..1500).filter_map(|_| report::read("it", &damaged(&page, data)).ok());
    let written = opened.map(|it| report::write(&it.notebook, "", Words::ENGLISH).unwrap());
    assert!(written.count() > 100);

    let refused = (0..300).filter(|_| Assignment::parse("it", &damaged(LABS[1].1, 0)).is_err());
    assert!(refused.count() > 50);
}

#[test]
fn an_assignment_travels_as_a_link_and_a_bad_one_names_its_fault() {
    for (name, text) in LABS {
        let lab = Assignment::in_link(&format!("page.html#lab={name}&lang=de"))
            .unwrap()
            .unwrap();
        assert!(
            Assignment::is_one(&text.replace('\n', "\r"))
                && Assignment::is_one(&lab.to_toml().unwrap())
        );
        assert_eq!(
            Assignment::in_link(&lab.fragment().unwrap())
                .unwrap()
                .unwrap(),
            lab
        );
    }

    for (old, new, words) in [
        ("version = 1", "version = 2", "newer"),
        ("from = 0.25", "from = 0.1", "energy"),
        ("from = 0.25", "from = nan", "energy"),
        ("from = 0.25", "from = 0.9", "must rise"),
        ("count = 5", "count = 500", "at most 12"),
        ("\"P\", \"n\"]", "\"Q\"]", "column"),
    ] {
        let fault = Assignment::parse("it", &LABS[1].1.replace(old, new))
            .unwrap_err()
            .to_string();
        assert!(fault.contains(words), "{fault}");
    }
}

#[test]
fn the_files_of_version_1_open_whole_and_their_readings_are_confirmed() {
    let assignment = std::fs::read_to_string(fixture("assignment-v1.toml")).unwrap();
    let assignment = Assignment::parse("it", &assignment).unwrap();
    assert!(assignment.forbids(Controls::Reactions) && assignment.values_for(5).len() == 2);

    let mut shelf = Shelf::default();
    let kept = std::fs::read_to_string(fixture("notebooks-v1.jsonl")).unwrap();
    shelf.merge(&kept, 2000.0);

    let report = report::open(&fixture("report-v1.html")).unwrap();
    assert!(report.misprinted.is_empty() && shelf.notebooks == [report.notebook.clone()]);
    assert_eq!(report.notebook.assignment, Some(assignment));
    assert_eq!(report.notebook.entries().count(), 8);

    // If this fails, the values have changed: raise `METHOD`, and expect `OtherVersion` here.
    for (_, reading, _) in report.notebook.readings() {
        assert_eq!(reading.check(), Mark::Confirmed);
    }
}
