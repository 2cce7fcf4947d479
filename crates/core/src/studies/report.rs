//! The report as one HTML page, with each plot also as an SVG and a CSV file.

use std::path::Path;

use hadronbox_engine::error::Result;

use super::Effort;
use crate::charts::{Chart, Html, element};
use crate::formats::write_whole;

/// What the sections take for granted, since any of them may be the first.
const TERMS: [[&str; 2]; 7] = [
    [
        "Ours",
        "What the hadronbox cascade gives. Errors are statistical, from independent boxes.",
    ],
    [
        "Free gas",
        "Unless it is called quantum, the Boltzmann gas of the same species and spectral functions, without interactions. A \
         cascade in detailed balance, where each reaction runs as often as its reverse, must \
         match it.",
    ],
    [
        "Agrees",
        "Two values are within three combined errors. A dash means that there is no such value.",
    ],
    [
        "ε, n_B, n, P, V",
        "The energy density, the density of baryons, the density of particles, the pressure, and \
         the volume of a box.",
    ],
    [
        "T",
        "The temperature. Unless a section says otherwise, it is the paper's weighted mean of the \
         inverse slopes of the energy spectra of N, Δ(1232), π and ρ.",
    ],
    [
        "Pion fugacity",
        "The density of pions over that of free pions at the same temperature. It is 1 in \
         chemical equilibrium.",
    ],
    [
        "N, R",
        "A nucleon, and any baryon resonance, such as Δ(1232) or N(1440). R′ is a lighter one.",
    ],
];

/// One study's part of the page. Every text that it is given is escaped.
pub struct Section<'a> {
    name: &'static str,
    title: &'static str,
    folder: &'a Path,
    html: Html,
}

impl<'a> Section<'a> {
    /// The files of its plots go into `folder`, and their names start with `name`.
    pub fn new(name: &'static str, title: &'static str, folder: &'a Path) -> Self {
        Self {
            name,
            title,
            folder,
            html: Html::default(),
        }
    }

    /// Starts a part of the section.
    pub fn heading(&mut self, text: &str) {
        self.html.element("h3", text);
    }

    /// Adds a paragraph.
    pub fn text(&mut self, text: &str) {
        self.html.text(text);
    }

    /// Adds a table, which scrolls sideways on a narrow screen.
    pub fn table<const COLUMNS: usize>(
        &mut self,
        header: [&str; COLUMNS],
        rows: impl IntoIterator<Item = [String; COLUMNS]>,
    ) {
        self.html.table(header, rows);
    }

    /// Adds a table whose number of columns is not fixed beforehand.
    pub fn wide_table(&mut self, header: &[&str], rows: Vec<Vec<String>>) {
        self.html.table(header.iter().copied(), rows);
    }

    /// Adds a plot, and writes its two files, whose names end in `name`.
    pub fn chart(&mut self, name: &str, chart: &Chart) -> Result<()> {
        let stem = format!("{}-{name}", self.name);
        let svg = self.html.chart(chart, Some(&stem))?;

        write_whole(&self.folder.join(format!("{stem}.svg")), svg.as_bytes())?;
        write_whole(&self.folder.join(format!("{stem}.csv")), &chart.to_csv())
    }
}

/// What marks a page as the result of this command.
pub fn signature(command: &str) -> String {
    element("code", command)
}

/// The whole page, which needs no other file and no network.
pub fn page(command: &str, effort: Effort, sections: &[Section]) -> String {
    let signature = signature(command);
    let version = env!("CARGO_PKG_VERSION");
    let caveat = effort.choose(
        " This is the quick form, with smaller boxes, shorter runs and larger errors.",
        "",
    );

    let mut terms = String::new();
    for [term, meaning] in TERMS {
        terms += &format!("{}{}\n", element("dt", term), element("dd", meaning));
    }

    let mut links = String::new();
    let mut body = String::new();
    for Section {
        name, title, html, ..
    } in sections
    {
        links += &format!("<a href=\"#{name}\">{title}</a>\n");
        body += &format!("<h2 id=\"{name}\">{title}</h2>\n{}", html.as_markup());
    }

    let mut page = Html::default();
    page.markup(&format!(
        "<h1>A hot hadron gas: the results of Sasaki (2001), computed again</h1>\n\
         <p>Made by {signature} with hadronbox {version}.{caveat} The paper is N. Sasaki, \
         <i>A Study of the Thermodynamic Properties of a Hot, Dense Hadron Gas Using an Event \
         Generator</i> (2001).</p>\n\
         <dl>\n{terms}</dl>\n\
         <nav>{links}</nav>\n\
         {body}"
    ));
    page.into_page("hadronbox: the results of Sasaki (2001)")
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;

    #[test]
    fn the_links_of_a_plot_stand_outside_its_image() {
        let folder = TempDir::new().unwrap();
        let mut section = Section::new("study", "A study", folder.path());
        section
            .chart("plot", &Chart::new("A plot", "x", "y"))
            .unwrap();

        // The element that has the role, from its attributes to its closing tag.
        let (before, after) = section
            .html
            .as_markup()
            .split_once(" role=\"img\"")
            .unwrap();
        let (_, tag) = before.rsplit_once('<').unwrap();
        let (image, rest) = after.split_once(&format!("</{tag}>")).unwrap();

        assert!(image.contains("<svg") && !image.contains("<a "));
        for name in ["study-plot.svg", "study-plot.csv"] {
            assert!(rest.contains(&format!("href=\"{name}\"")));
            assert!(folder.path().join(name).exists());
        }
    }

    #[test]
    fn text_stays_text() {
        let folder = TempDir::new().unwrap();
        let mut section = Section::new("study", "A study", folder.path());
        let markup = "\"><script>";

        section.heading(markup);
        section.text(markup);
        section.table([markup], [[markup.into()]]);
        section
            .chart("plot", &Chart::new(markup, markup, markup))
            .unwrap();

        assert!(!page(markup, Effort::Quick, &[section]).contains("<script>"));
    }
}
