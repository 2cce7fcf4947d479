//! Every phrase is in every catalogue, and every text of ours is recognised.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{Entry, Resource};
use fluent_syntax::{parser, serializer};
use hadronbox_core::live::{LESSONS, Lesson};
use hadronbox_core::scenario::builtin::title;
use hadronbox_core::scenario::{BUILTIN, Scenario};
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::reactions::{Direction, Model, Selection};

use super::sources::{code_of, files_under};
use crate::language::{Catalogue, built_in, english, nearest};

/// The text of each phrase, by its key.
fn phrases(catalogue: &Catalogue) -> BTreeMap<String, String> {
    let mut phrases = BTreeMap::new();

    for entry in parser::parse(catalogue.source.as_str()).unwrap().body {
        if let Entry::Message(mut message) = entry {
            message.comment = None;
            let written = serializer::serialize(&Resource {
                body: vec![Entry::Message(message)],
            });
            let (key, text) = written.split_once('=').unwrap();
            assert_eq!(
                phrases.insert(key.trim().into(), text.trim().into()),
                None,
                "{key} twice"
            );
        }
    }
    phrases
}

fn word_at(text: &str) -> &str {
    text.split(|it: char| !it.is_ascii_alphanumeric() && it != '-')
        .next()
        .unwrap()
}

fn variables(phrase: &str) -> BTreeSet<&str> {
    phrase.split('$').skip(1).map(word_at).collect()
}

/// The names that a call of `say!` gives values to. `rest` follows its key.
fn given_variables(rest: &str) -> BTreeSet<&str> {
    let mut depth = 0;
    let mut names = BTreeSet::new();

    for (place, letter) in rest.char_indices() {
        match letter {
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => _ = names.insert(word_at(rest[place + 1..].trim_start())),
            _ => {}
        }
    }
    names.remove("");
    names
}

/// The text of each file of the program, without its tests.
fn sources(folders: &[&str]) -> Vec<String> {
    let files = folders
        .iter()
        .flat_map(|folder| files_under(&Path::new("../..").join(folder)));
    let ours = files.filter(|file| {
        !file
            .iter()
            .any(|part| part == "tests" || part == "languages")
    });
    ours.map(|file| code_of(&file)).collect()
}

#[test]
fn the_code_and_the_english_catalogue_have_the_same_keys_and_variables() {
    let phrases = phrases(english());
    let mut unused: BTreeSet<&str> = phrases.keys().map(String::as_str).collect();

    let code = sources(&["crates/window/src"]).concat();
    for call in code
        .split("say!(")
        .skip(1)
        .chain(code.split("Phrase(").skip(1))
    {
        let Some((key, rest)) = call
            .trim_start()
            .strip_prefix('"')
            .and_then(|it| it.split_once('"'))
        else {
            continue;
        };

        let phrase = phrases
            .get(key)
            .unwrap_or_else(|| panic!("en.ftl lacks {key}"));
        assert_eq!(given_variables(rest), variables(phrase), "{key}");
        unused.remove(key);
    }

    let scripts = sources(&["web"]).concat();
    for key in scripts
        .match_indices("\"cover-")
        .map(|(place, _)| word_at(&scripts[place + 1..]))
    {
        assert!(
            key == "cover-" || phrases.contains_key(key),
            "en.ftl lacks {key}"
        );
        unused.remove(key);
    }

    unused.retain(|key| !key.starts_with("told-") && !key.starts_with("language-"));
    assert!(unused.is_empty(), "{unused:?}");
}

#[test]
fn the_words_of_each_told_phrase_are_still_in_the_program() {
    let words_of = |text: &str| -> BTreeSet<String> {
        let words = text.split(|it: char| !it.is_ascii_alphabetic());
        words
            .filter(|word| word.len() > 1)
            .map(String::from)
            .collect()
    };
    let files: Vec<_> = sources(&["crates", "assets", "web"])
        .iter()
        .map(|it| words_of(it))
        .collect();

    let mut lost = Vec::new();
    for (key, phrase) in phrases(english())
        .iter()
        .filter(|(key, _)| key.starts_with("told-"))
    {
        let fixed: String = phrase
            .split('{')
            .map(|part| part.rsplit('}').next().unwrap())
            .collect();
        let words = words_of(&fixed);
        if !files.iter().any(|file| file.is_superset(&words)) {
            lost.push(key.clone());
        }
    }

    // The container puts this one together, from the name of what it holds.
    assert_eq!(lost, ["told-not-a-run"]);
}

#[test]
fn each_language_has_every_phrase_with_its_variables() {
    let originals = phrases(english());

    for catalogue in built_in() {
        let (code, phrases) = (catalogue.code(), phrases(catalogue));
        assert_eq!(catalogue.missing().collect::<Vec<_>>(), [""; 0], "{code}");
        assert_eq!(phrases.len(), originals.len(), "{code}");

        for (key, original) in &originals {
            assert_eq!(
                variables(&phrases[key]),
                variables(original),
                "{code}: {key}"
            );
        }
    }
}

#[test]
fn each_language_has_the_terms_of_the_glossary() {
    let plain = |text: &str| text.to_lowercase().replace('ó', "o").replace('í', "i");
    let glossary: toml::Table = fs::read_to_string("../../assets/languages/glossary.toml")
        .unwrap()
        .parse()
        .unwrap();
    let originals = phrases(english());
    let mut faults = Vec::new();

    for catalogue in &built_in()[1..] {
        let phrases = phrases(catalogue);

        for (term, translations) in glossary["terms"].as_table().unwrap() {
            let wanted = plain(translations[catalogue.code()].as_str().unwrap());
            let has_term = |text: &str| {
                let text = plain(text).replace("hadronbox", "");
                text.match_indices(&plain(term)).any(|(at, _)| {
                    !text[..at].ends_with(|it: char| it.is_alphabetic() || it == '$')
                })
            };

            for (key, _) in originals.iter().filter(|(_, original)| has_term(original)) {
                let phrase = plain(&phrases[key]);
                let has_stem = |word: &str| {
                    let length = word.chars().count();
                    let ending = if catalogue.code() == "ja" {
                        0
                    } else {
                        3.min(length.saturating_sub(3))
                    };
                    let start = |length: usize| word.chars().take(length).collect::<String>();

                    phrase.contains(&start(length - ending))
                        || (3..length).any(|it| phrase.contains(&(start(it) + ".")))
                };
                if !wanted.split(' ').all(has_stem) {
                    faults.push(format!("{wanted}: {key} = {phrase}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Each word of four small Latin letters or more that a Japanese text should not have.
pub fn english_words(text: &str) -> Vec<&str> {
    let japanese = &nearest("ja", None).unwrap().source;
    let is_kept = |word: &str| {
        japanese.lines().any(|line| {
            line.split_once(" = ")
                .is_some_and(|(_, it)| it.replace(&format!("${word}"), "").contains(word))
        })
    };

    let words = text.split(|letter: char| !letter.is_ascii_lowercase());
    words
        .filter(|word| word.len() > 3 && *word != "anti" && !is_kept(word))
        .collect()
}

fn assert_retold(text: &str) {
    let retold = nearest("ja", None).unwrap().retold(text);
    assert!(
        retold
            .as_ref()
            .is_some_and(|it| english_words(it).is_empty()),
        "{text}: {retold:?}"
    );
}

#[test]
fn every_built_in_title_lesson_reaction_and_family_is_recognised() {
    for (_, text) in BUILTIN {
        assert_retold(title(text));
    }

    for (name, text) in LESSONS {
        let lesson = Lesson::parse(name, text).unwrap();
        let mut texts = vec![&lesson.title, &lesson.question, &lesson.answer];
        for step in &lesson.steps {
            texts.push(&step.text);
            texts.extend(step.task.iter().map(|task| &task.text));
            texts.extend(
                step.predict
                    .iter()
                    .flat_map(|it| it.choices.iter().chain([&it.question])),
            );
        }
        texts.into_iter().for_each(|text| assert_retold(text));
    }

    for physics in Model::ALL.map(Model::physics) {
        for group in &physics.groups {
            assert_retold(group.about);
            assert_retold(&group.name_of(Direction::Backward));
            assert_retold(&Selection::group(group).label(physics));
        }
        for (id, channel) in physics.channels.iter_enumerated() {
            assert_retold(
                &Selection::channel(physics, id, Some(Direction::Backward)).label(physics),
            );
            Direction::BOTH
                .iter()
                .for_each(|way| assert_retold(&way.of_label(&channel.label)));
        }
        for id in physics.families().ids() {
            assert_retold(&physics.families()[id].symbol);
            assert_retold(&physics.families()[id].about);
        }
    }
}

#[test]
fn what_the_controls_of_the_box_can_be_refused_for_is_recognised() {
    for keys in [
        "energy_density = 0.1",
        "baryon_density = 0.002\nenergy_density = 19",
        "baryon_density = 0",
        "volume = 1e7\nenergy_density = 2",
        "statistics = 'quantum'\nenergy_density = 0.148",
        "statistics = 'quantum'\nexpansion = 'bjorken'",
        "statistics = 'quantum'\nstart = 'baryons-left'",
        "volume = 1e6\nevents = 9000",
        "volume = 8\nbaryon_density = 0.5\ninterventions = [{ at = 1, expand = 0.8 }]",
    ] {
        let scenario: Scenario = toml::from_str(keys).unwrap();
        let plan = hadronbox_core::live::Plan {
            scenario,
            what_if: None,
        };
        assert_retold(&plan.checked().unwrap_err().to_string());
    }
}

#[test]
fn a_nested_text_is_retold_with_its_numbers_and_a_users_own_is_left_alone() {
    let source = "language-code = de\nlanguage-name = x\nlanguage-decimal-sign = ,
told-saved = S<{ $file }>\ntold-off = O<{ $reaction }>\ntold-all-reactions = A
told-heat = H<{ $factor }>\ntold-what-if = W<{ $action }>
told-days-ago = { $count ->\n [one] one day\n *[other] days\n }";
    let catalogue = Catalogue::parse("test", source).unwrap();

    for (text, retold) in [
        ("what if all reactions off", Some("W<O<A>>")),
        ("heat × 1.25, and 2 more", Some("H<1,25>, and 2 more")),
        ("Saved run-1.5.csv\nelse", Some("S<run-1.5.csv>\nelse")),
        ("1 days ago", Some("one day")),
        ("3 days ago", Some("days")),
        ("Switch off", None),
    ] {
        assert_eq!(catalogue.retold(text).as_deref(), retold);
    }
}

#[test]
fn no_text_and_no_catalogue_makes_it_panic_or_hang() {
    let mut random = Random::new(24, 0);
    let mut made_of = |pieces: &[&str], count: usize| -> String {
        (0..count)
            .map(|_| pieces[(random.uniform() * pieces.len() as f64) as usize])
            .collect()
    };

    for _ in 0..30 {
        let text = made_of(
            &[
                "no", ", ", "; ", ": ", " off", "what if ", "1.5", "é", "xx", " × ",
            ],
            100,
        );
        assert!(
            built_in()[1]
                .retold(&text)
                .is_none_or(|retold| retold.len() < 20 * text.len())
        );
    }
    for _ in 0..2000 {
        let text = made_of(
            &[
                "{", "}", "(", "a", " = ", "\n", " ", "$b", "->", "*[c]", "é", "\"", "\\",
            ],
            12,
        );
        if let Err(error) = Catalogue::parse("test", &format!("language-code = x\n{text}")) {
            assert!(error.to_string().starts_with("test"));
        }
    }

    let deep = format!("a = {}", "{".repeat(100_000));
    assert!(Catalogue::parse("test", &deep).is_err_and(|it| it.to_string().contains("deep")));
}
