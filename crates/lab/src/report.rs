//! A notebook as one page that needs no script, with its data inside. Only those data are read back.
//! The markup of a report is never shown.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use hadronbox_core::charts::{Html, element, escape};
use hadronbox_engine::error::Result;
use hadronbox_engine::input::text;
use serde::Serialize;
use serde_json::Value;

use crate::columns::Columns;
use crate::notebook::{Contents, Entry, Notebook, damaged};
use crate::words::Words;

const DATA_START: &str = "<script type=\"application/json\" id=\"hadronbox-report\">";
const DATA_END: &str = "</script>";

/// The notebook's version is that of the report.
#[derive(Serialize)]
struct Data<'a> {
    notebook: &'a Notebook,
    /// The digits in each row of the table, by the reading's id.
    printed: BTreeMap<u64, String>,
}

/// What was read from a file.
pub struct Report {
    pub notebook: Notebook,
    /// The ids of the readings whose row in the table has been edited. Their data may be sound, but a
    /// teacher would see other numbers.
    pub misprinted: BTreeSet<u64>,
}

/// By its ending.
pub fn is_report(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    ending.eq_ignore_ascii_case("html") || ending.eq_ignore_ascii_case("htm")
}

/// The whole file. Its links begin with this `address` of the page.
pub fn write(notebook: &Notebook, address: &str, words: Words) -> Result<String> {
    let mut notebook = notebook.clone();
    notebook.forget_deleted(f64::INFINITY);

    let mut html = Html::default();
    let title = title_of(&notebook, words);
    html.element("h1", &title);
    introduce(&mut html, &notebook, words);

    html.element("h2", &words.say("Readings"));
    for (_, formula) in notebook.formulas() {
        html.text(&format!("{} = {}", formula.name, formula.text));
    }
    let printed = print_entries(&mut html, &notebook, address, words)?;
    notebook.plot(words).print(&mut html, words)?;

    // No text of a student's can end the element.
    let data = serde_json::to_string_pretty(&Data {
        notebook: &notebook,
        printed,
    });
    let data = data
        .expect("a report has only texts and numbers as keys")
        .replace('<', "\\u003c");
    let data: String = data.lines().map(str::trim).collect();
    html.markup(&format!("{DATA_START}{data}{DATA_END}"));

    Ok(html.into_page_in(words.language, &title))
}

/// Its title, or a word in its place.
pub fn title_of(notebook: &Notebook, words: Words) -> String {
    match notebook.heading.title.trim() {
        "" => words.say("Notebook"),
        title => words.say(title),
    }
}

fn introduce(html: &mut Html, notebook: &Notebook, words: Words) {
    let line = |name: &str, text: &str| element("dt", &words.say(name)) + &element("dd", text);
    let mut lines =
        line("Student", &notebook.heading.student) + &line("Seed", &notebook.seed.to_string());

    let question = notebook
        .assignment
        .as_ref()
        .and_then(|it| it.predict.as_ref());
    if let Some((question, place)) = question.zip(notebook.heading.prediction)
        && let Some(choice) = question.choices.get(place)
    {
        lines += &line(
            "Prediction",
            &format!("{} → {}", words.say(&question.question), words.say(choice)),
        );
    }
    html.markup(&format!("<dl>{lines}</dl>"));

    if let Some(assignment) = &notebook.assignment {
        html.element("h2", &words.say("Task"));
        note(html, &words.say(&assignment.task));
    }
}

fn note(html: &mut Html, text: &str) {
    html.markup(&format!("<p class=\"note\">{}</p>", escape(text)));
}

/// Readings that follow each other share a table. Returns the digits of each row.
fn print_entries(
    html: &mut Html,
    notebook: &Notebook,
    address: &str,
    words: Words,
) -> Result<BTreeMap<u64, String>> {
    let columns = notebook.columns();
    let mut printed = BTreeMap::new();

    let is_reading = |entry: &Entry| matches!(entry.contents, Contents::Reading { .. });
    let entries: Vec<&Entry> = notebook
        .entries()
        .filter(|it| !matches!(it.contents, Contents::Formula(_)))
        .collect();

    for group in entries.chunk_by(|a, b| is_reading(a) && is_reading(b)) {
        match &group[0].contents {
            Contents::Note(text) => note(html, text),
            Contents::Picture { picture, caption } => picture.print(html, caption)?,
            _ => print_table(html, group, &columns, &mut printed, address, words),
        }
    }
    Ok(printed)
}

fn print_table(
    html: &mut Html,
    entries: &[&Entry],
    columns: &Columns,
    printed: &mut BTreeMap<u64, String>,
    address: &str,
    words: Words,
) {
    let cells = |tag, texts: Vec<String>| -> String {
        texts.iter().map(|text| element(tag, text)).collect()
    };
    let headings = [vec!["#".into(), words.say("Box")], columns.headings(words)].concat();
    html.markup(&format!(
        "<div class=\"table\"><table><tr>{}</tr>",
        cells("th", headings)
    ));

    for Entry { id, contents, .. } in entries {
        let Contents::Reading { reading, is_fitted } = contents else {
            continue;
        };

        // The page's address comes first, so a link can lead nowhere else.
        let link = escape(&format!(
            "{address}#{}",
            reading.link.trim_start_matches('#')
        ));
        let number = printed.len() + 1;
        let number = if *is_fitted {
            number.to_string()
        } else {
            format!("({number})")
        };

        let texts = [
            vec![words.say(&reading.title)],
            columns.cells(reading, words),
        ]
        .concat();
        let row = format!(
            "<td><a href=\"{link}\">{number}</a></td>{}",
            cells("td", texts)
        );
        html.markup(&format!("{}{row}</tr>", row_start(*id)));
        printed.insert(*id, digits_in(&row));
    }
    html.markup("</table></div>");
}

fn row_start(id: u64) -> String {
    format!("<tr id=\"reading-{id}\">")
}

/// Those outside the tags, with their signs. Saving a page from a browser may change anything else.
fn digits_in(markup: &str) -> String {
    let texts = markup
        .split('<')
        .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
    texts
        .flat_map(str::chars)
        .filter(|it| it.is_ascii_digit() || ".,-".contains(*it))
        .collect()
}

/// Reads the file at this `path`.
pub fn open(path: &Path) -> Result<Report> {
    let name = path.file_name().unwrap_or(path.as_os_str());
    read(&name.to_string_lossy(), &text::read(path)?)
}

/// Reads the text of a file. `origin` names it in messages.
pub fn read(origin: &str, page: &str) -> Result<Report> {
    let between = |start: &str, end: &str| Some(page.split_once(start)?.1.split_once(end)?.0);

    let data =
        between(DATA_START, DATA_END).and_then(|json| serde_json::from_str::<Value>(json).ok());
    let data = data.ok_or_else(|| damaged(origin))?;
    let notebook = Notebook::from_json(origin, data["notebook"].clone())?;

    let is_misprinted = |id: &u64| {
        let shown = between(&row_start(*id), "</tr>").map(digits_in);
        shown.is_none() || shown.as_deref() != data["printed"][id.to_string()].as_str()
    };
    let misprinted = notebook
        .readings()
        .map(|(id, ..)| id)
        .filter(is_misprinted)
        .collect();

    Ok(Report {
        notebook,
        misprinted,
    })
}
