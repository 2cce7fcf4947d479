//! The report as one HTML page, with each plot also as an SVG and a CSV file.

use std::path::Path;

use crate::charts::Chart;
use crate::error::Result;
use crate::formats::write_whole;
use crate::observables::Estimate;

const STYLE: &str = include_str!("../../assets/report.css");

pub struct Section<'a> {
    name: &'static str,
    title: &'static str,
    folder: &'a Path,
    html: String,
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// As a table shows a value that may be withheld.
pub fn cell(value: Option<Estimate>) -> String {
    value
        .filter(|each| each.value.is_finite() && each.error.is_finite())
        .map_or("–".into(), |each| each.to_string())
}

/// How our value stands to another, in words that follow from the two alone.
pub fn verdict(ours: Option<Estimate>, (value, error): (f64, f64)) -> String {
    match ours.map(|ours| (ours.minus(Estimate::new(value, error)), ours.value / value)) {
        None => "–".into(),
        Some((gap, _)) if gap.value.abs() < 3.0 * gap.error => "agrees".into(),
        Some((gap, _)) if value == 0.0 => {
            format!("differs by {:.0} errors", gap.value.abs() / gap.error)
        }
        Some((_, ratio)) => {
            format!(
                "differs: {:+.*}%",
                usize::from((ratio - 1.0).abs() < 0.05),
                100.0 * (ratio - 1.0)
            )
        }
    }
}

impl<'a> Section<'a> {
    pub fn new(name: &'static str, title: &'static str, folder: &'a Path) -> Self {
        Self {
            name,
            title,
            folder,
            html: String::new(),
        }
    }

    pub fn heading(&mut self, text: &str) {
        self.html += &format!("<h3>{}</h3>\n", escape(text));
    }

    pub fn text(&mut self, text: &str) {
        self.html += &format!("<p>{}</p>\n", escape(text));
    }

    pub fn table(&mut self, header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) {
        let line = |tag: &str, cells: &mut dyn Iterator<Item = &str>| {
            format!(
                "<tr>{}</tr>\n",
                cells
                    .map(|cell| format!("<{tag}>{}</{tag}>", escape(cell)))
                    .collect::<String>()
            )
        };
        self.html += &format!(
            "<div class=\"table\"><table>\n{}",
            line("th", &mut header.iter().copied())
        );
        self.html.extend(
            rows.into_iter()
                .map(|row| line("td", &mut row.iter().map(String::as_str))),
        );
        self.html += "</table></div>\n";
    }

    /// `name` is for the files.
    pub fn chart(&mut self, name: &str, chart: &Chart) -> Result<()> {
        let (stem, svg) = (format!("{}-{name}", self.name), chart.to_svg()?);
        write_whole(&self.folder.join(format!("{stem}.svg")), svg.as_bytes())?;
        write_whole(&self.folder.join(format!("{stem}.csv")), &chart.to_csv())?;
        self.html += &format!(
            "<figure role=\"img\" aria-label=\"{}\">{svg}<figcaption><a href=\"{stem}.svg\">SVG</a> <a href=\"{stem}.csv\">CSV</a></figcaption></figure>\n",
            escape(&chart.title)
        );
        Ok(())
    }
}

/// What marks a page as the result of this command.
pub fn signature(command: &str) -> String {
    format!("<code>{}</code>", escape(command))
}

pub fn page(command: &str, quick: bool, sections: &[Section]) -> String {
    let links: String = sections
        .iter()
        .map(|each| format!("<a href=\"#{}\">{}</a>\n", each.name, each.title))
        .collect();
    let body: String = sections
        .iter()
        .map(|each| {
            format!(
                "<h2 id=\"{}\">{}</h2>\n{}",
                each.name, each.title, each.html
            )
        })
        .collect();
    let effort = if quick {
        " This is the quick form, with smaller boxes, shorter runs and larger errors."
    } else {
        ""
    };
    format!(
        "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>hadronbox: the results of Sasaki (2001)</title><style>{STYLE}</style></head><body>\n\
         <h1>A hot hadron gas: the results of Sasaki (2001), computed again</h1>\n\
         <p>Made by {} with hadronbox {}.{effort} The paper is N. Sasaki, <i>A Study of the Thermodynamic Properties of a Hot, \
         Dense Hadron Gas Using an Event Generator</i> (2001).</p>\n\
         <p>Errors are statistical, from independent boxes. “Free gas” is the Boltzmann gas of the same species and spectral \
         functions, which a cascade in detailed balance must match. “Agrees” means within three combined errors. A dash means \
         that there is no such value.</p>\n<nav>{links}</nav>\n{body}</body></html>\n",
        signature(command),
        env!("CARGO_PKG_VERSION")
    )
}
