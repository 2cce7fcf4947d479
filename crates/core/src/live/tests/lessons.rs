//! Lesson files, and what the built-in ones claim.

use crate::live::{LESSONS, Lesson, Session, Tab, TaskGoal};
use crate::scenario::Action;

#[test]
fn every_lesson_shows_what_it_claims() {
    let mut failures = Vec::new();

    for (name, text) in LESSONS {
        let lesson = Lesson::parse(name, text).unwrap();
        assert_eq!(lesson.warnings, [""; 0]);
        let mut session = Session::new(&lesson.plan()).unwrap();

        for step in &lesson.steps {
            // No other task of the built-in lessons changes the gas.
            if step
                .task
                .as_ref()
                .is_some_and(|task| task.goal == TaskGoal::Heat)
            {
                session.intervene(Action::Heat(1.25)).unwrap();
            }
            session.advance_to(step.until);
            assert!(!step.expect.is_empty());

            for claim in &step.expect {
                let (holds, measured) = claim.check(&session.snapshot());
                if !holds {
                    let verdict = &session.snapshot().main.averages.verdict;
                    failures.push(format!("{name} at {}: {measured}; {verdict:?}", step.until));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn a_lesson_of_version_1_opens_whole_however_it_was_typed() {
    let text = std::fs::read_to_string("../../tests/fixtures/lesson-v1.toml").unwrap();
    let clean = Lesson::parse("clean", &text).unwrap();

    assert_eq!(clean.steps[0].show, Some(Tab::WhatIf));
    assert_eq!(clean.steps[0].expect.len(), 2);
    assert_eq!(clean.plan().what_if.unwrap().at, 2.0);

    let retyped = text
        .replace('\n', " \r\n")
        .replace("until", "Until")
        .replace("\"what-if\"", "\" What-If\"");
    let mut typed = Lesson::parse("typed", &format!("\u{feff}{retyped}")).unwrap();
    typed.text = clean.text.clone();
    assert_eq!(format!("{typed:?}"), format!("{clean:?}"));

    let misspelt = Lesson::parse("lesson.toml", &text.replace("speed", "sped"));
    let message = misspelt.unwrap_err().to_string();
    assert!(message.contains("lesson.toml, line 15"), "{message}");
    assert!(message.contains("Did you mean `speed`"), "{message}");
}

/// A lesson on a box of 2 ρ, 3 Δ, 4 π and 5 N in 100 fm³, which expects this density.
fn lesson_expecting(quantity: &str, density: f64) -> hadronbox_engine::error::Result<Lesson> {
    let text = format!(
        "title = 'T'\nquestion = 'Q'\nanswer = 'A'
         [scenario]\nvolume = 100\nevents = 1
         start.counts = {{ rho0 = 2, Delta0 = 3, pi0 = 4, p = 5 }}
         [[steps]]\ntext = 'S'\nuntil = 0
         expect = [{{ that = '{quantity}', between = [{}, {}] }}]",
        density - 1e-6,
        density + 1e-6
    );
    Lesson::parse("lesson.toml", &text)
}

#[test]
fn a_lesson_may_ask_for_the_density_of_any_family_of_its_model() {
    let cases = [
        ("rho-density", 0.02, "ρ per fm³"),
        ("delta-density", 0.03, "Δ per fm³"),
        ("pion-density", 0.04, "pions per fm³"),
        ("nucleon-density", 0.05, "nucleons per fm³"),
    ];
    for (quantity, density, label) in cases {
        let lesson = lesson_expecting(quantity, density).unwrap();
        let snapshot = Session::new(&lesson.plan()).unwrap().snapshot();

        let (holds, measured) = lesson.steps[0].expect[0].check(&snapshot);
        assert!(holds && measured.starts_with(label), "{measured}");
    }

    let message = lesson_expecting("kaons-density", 0.0)
        .unwrap_err()
        .to_string();
    assert!(
        message.contains("line 11") && message.contains("kaons-density"),
        "{message}"
    );
}

#[test]
fn a_mistake_in_a_prediction_or_a_task_gets_its_line_and_its_fix() {
    let text = std::fs::read_to_string("../../tests/fixtures/lesson-v2.toml").unwrap();

    for (right, wrong, line, fix) in [
        (
            "right = \"That\"",
            "right = \"Those\"",
            "line 17",
            "word for word",
        ),
        ("\"This\", \"That\"", "\"That\"", "line 17", "from 2 to 6"),
        ("\"cool\"", "\"coool\"", "line 23", "`cool`"),
        ("\"map\"", "\"maps\"", "line 15", "`map`"),
    ] {
        let lesson = Lesson::parse("lesson.toml", &text.replace(right, wrong));
        let message = lesson.unwrap_err().to_string();
        assert!(message.contains(line) && message.contains(fix), "{message}");
    }
}

#[test]
fn the_curves_of_a_lesson_are_families_of_its_model() {
    let text = std::fs::read_to_string("../../tests/fixtures/lesson-v3.toml").unwrap();
    let with = |key: &str| Lesson::parse("lesson.toml", &text.replace("\"kaons\"", key));

    let lesson = with("' Other-Mesons'").unwrap();
    let physics = lesson.scenario.physics().unwrap();
    let families = physics.families().ids().map(|id| &physics.families()[id]);
    let shown = families.filter(|family| lesson.has_curve_of(family));
    assert!(shown.map(|family| &family.key).eq(["pi", "other_mesons"]));

    let message = with("'kaon'").unwrap_err().to_string();
    assert!(
        message.contains("line 5") && message.contains("Did you mean `kaons`"),
        "{message}"
    );
}

#[test]
fn a_slip_in_a_step_points_at_its_own_line() {
    let text = std::fs::read_to_string("../../tests/fixtures/lesson-v4.toml").unwrap();
    let with = |right, wrong| Lesson::parse("lesson.toml", &text.replacen(right, wrong, 1));
    assert_eq!(
        Lesson::parse("lesson.toml", &text).unwrap().warnings,
        [""; 0]
    );

    for (right, wrong, line, words) in [
        ("until = 6", "until = 1", "line 21", "allowed are 2 to"),
        ("speed = 50", "speed = 0", "line 14", "allowed are 0.01 to"),
        ("[0, 1.5]", "[1.5, 0]", "line 16", "lower end first"),
        ("first-plot", "frist-plot", "line 17", "`first-plot`"),
        ("\"elastic\" }", "\"elastik\" }", "line 29", "`elastic`"),
        ("\"switch-off\"", "\"heat\"", "line 29", "goes only with"),
    ] {
        let message = with(right, wrong).unwrap_err().to_string();
        assert!(
            message.contains(line) && message.contains(words),
            "{message}"
        );
    }

    let reversed = "expect = [{ that = 'temperature', between = [170, 120] }]";
    for (wrong, words) in [
        ("show = 'yields'", "needs model = \"full-2\""),
        ("show = 'what-if'", "needs a `what_if`"),
        (reversed, "lower end first"),
    ] {
        let warning = with("show = \"rates\"", wrong).unwrap().warnings.concat();
        assert!(
            warning.contains("line 27") && warning.contains(words),
            "{warning}"
        );
    }
}
