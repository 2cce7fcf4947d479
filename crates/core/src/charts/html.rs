//! A page of text, tables and charts that needs no other file and no network.

use hadronbox_engine::error::Result;

use super::Chart;

const STYLE: &str = include_str!("../../../../assets/report.css");

/// The body of a page, or a part of it. Every text that it is given is escaped.
#[derive(Default)]
pub struct Html(String);

impl Html {
    /// Adds a heading, a paragraph or the like.
    pub fn element(&mut self, tag: &str, text: &str) {
        self.markup(&element(tag, text));
    }

    /// Adds a paragraph.
    pub fn text(&mut self, text: &str) {
        self.element("p", text);
    }

    /// Adds a paragraph that stands out, in the colour of a `class` of the style sheet.
    pub fn callout(&mut self, class: &'static str, lead: &str, text: &str) {
        let (lead, text) = (element("b", lead), escape(text));
        self.markup(&format!("<p class=\"callout {class}\">{lead} {text}</p>"));
    }

    /// Adds a list, if there are any items.
    pub fn list(&mut self, items: &[String]) {
        if !items.is_empty() {
            self.markup(&format!("<ul>{}</ul>", elements("li", items)));
        }
    }

    /// Adds a table, which scrolls sideways on a narrow screen.
    pub fn table<'a, Row: IntoIterator<Item = String>>(
        &mut self,
        header: impl IntoIterator<Item = &'a str>,
        rows: impl IntoIterator<Item = Row>,
    ) {
        self.markup("<div class=\"table\"><table>");
        self.markup(&format!("<tr>{}</tr>", elements("th", header)));

        for row in rows {
            self.markup(&format!("<tr>{}</tr>", elements("td", row)));
        }
        self.markup("</table></div>");
    }

    /// Adds a plot, and returns its SVG. With a `stem`, it links to the SVG and CSV files of that
    /// name.
    pub fn chart(&mut self, chart: &Chart, stem: Option<&str>) -> Result<String> {
        let svg = chart.to_svg()?;
        let title = escape(&chart.title);

        // A screen reader skips all that is inside an image, so the links stand outside it.
        let links = stem.map(escape).map(|stem| {
            format!(
                "<figcaption><a href=\"{stem}.svg\" aria-label=\"{title} as SVG\">SVG</a> \
                 <a href=\"{stem}.csv\" aria-label=\"{title} as CSV\">CSV</a></figcaption>"
            )
        });
        self.markup(&format!(
            "<figure><div role=\"img\" aria-label=\"{title}\">{svg}</div>{}</figure>",
            links.unwrap_or_default()
        ));
        Ok(svg)
    }

    /// Adds HTML as it is, so it must hold nothing of a user's that has not been escaped.
    pub fn markup(&mut self, html: &str) {
        self.0 += html;
        self.0 += "\n";
    }

    /// What has been added.
    pub fn as_markup(&self) -> &str {
        &self.0
    }

    /// The whole file.
    pub fn into_page(self, title: &str) -> String {
        self.into_page_in("en", title)
    }

    /// The same for a text in the `language` with this tag.
    pub fn into_page_in(self, language: &str, title: &str) -> String {
        format!(
            "<!doctype html>\n\
             <html lang=\"{}\"><head><meta charset=\"utf-8\">\
             <meta name=\"viewport\" content=\"width=device-width\">\n\
             {}<style>{STYLE}</style></head><body>\n\
             {}</body></html>\n",
            escape(language),
            element("title", title),
            self.0
        )
    }
}

/// The text, escaped, between two tags.
pub fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escape(text))
}

fn elements(tag: &str, texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let texts = texts.into_iter();
    texts.map(|text| element(tag, text.as_ref())).collect()
}

/// Makes a text safe between tags, and between double quotes.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
