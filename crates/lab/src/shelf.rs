//! All notebooks of one device, as a text with the JSON of one on each line.

use crate::notebook::{Notebook, UNDO_SECONDS};

#[derive(Default)]
pub struct Shelf {
    /// In the order of their seeds.
    pub notebooks: Vec<Notebook>,
    /// Lines that are damaged, or from a newer version. They are written back as they are.
    unread: Vec<String>,
}

impl Shelf {
    /// Merges it with the copy that is here, if there is one.
    pub fn put(&mut self, notebook: Notebook) {
        match self
            .notebooks
            .binary_search_by_key(&notebook.seed, |it| it.seed)
        {
            Ok(place) => self.notebooks[place].merge(notebook),
            Err(place) => self.notebooks.insert(place, notebook),
        }
    }

    /// Takes in what the device holds, which another tab may have written. `now` is in seconds since 1970.
    pub fn merge(&mut self, text: &str, now: f64) {
        self.unread.clear();

        for line in text.lines().filter(|line| !line.trim().is_empty()) {
            match serde_json::from_str(line).map(|json| Notebook::from_json("", json)) {
                Ok(Ok(notebook)) => self.put(notebook),
                _ => self.unread.push(line.into()),
            }
        }

        let limit = now - UNDO_SECONDS;
        self.notebooks
            .retain(|it| !it.heading.is_deleted || it.last_change() >= limit);
        self.notebooks
            .iter_mut()
            .for_each(|it| it.forget_deleted(limit));
    }

    /// Two shelves that hold the same write the same.
    pub fn text(&self) -> String {
        let json =
            |notebook| serde_json::to_string(notebook).expect("a notebook has only texts as keys");
        let lines = self
            .notebooks
            .iter()
            .map(json)
            .chain(self.unread.iter().cloned());
        lines.map(|line| line + "\n").collect()
    }

    /// The one that was changed last comes first.
    pub fn latest_first(&self) -> Vec<&Notebook> {
        let mut notebooks: Vec<&Notebook> = self.notebooks.iter().collect();
        notebooks.sort_by(|a, b| b.last_change().total_cmp(&a.last_change()));
        notebooks
    }
}
