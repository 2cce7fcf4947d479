//! The pool of a class as one page, to keep or to print.

use hadronbox_core::charts::Html;
use hadronbox_engine::error::Result;

use crate::pool::Pool;
use crate::words::Words;

impl Pool {
    /// The whole file.
    pub fn to_page(&self, words: Words) -> Result<String> {
        let mut html = Html::default();
        let title = words.say("The class");

        html.element("h1", &title);
        html.list(&self.complaints(words));
        self.plot(words).print(&mut html, words)?;

        html.element("h2", &words.say("Readings"));
        let mut rows = self.students(words).into_iter();
        let headings = rows.next().unwrap_or_default();
        html.table(headings.iter().map(String::as_str), rows);
        html.list(&self.doubts(words));

        for (question, counts) in self.predictions() {
            html.element("h2", &words.say(&question.question));

            let choices = question.choices.iter().zip(counts);
            let lines: Vec<String> = choices
                .map(|(it, count)| format!("{}: {count}", words.say(it)))
                .collect();
            html.list(&lines);
        }
        Ok(html.into_page_in(words.language, &title))
    }
}
