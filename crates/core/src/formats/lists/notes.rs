//! What a reader has skipped, assumed or doubted, in sentences for the user.

/// Each topic is told once, however often it comes up, so any file gives only a few sentences.
#[derive(Clone, Debug, Default)]
pub struct Notes(Vec<Note>);

#[derive(Clone, Debug)]
struct Note {
    topic: &'static str,
    text: String,
    is_warning: bool,
    repeats: u64,
}

impl Notes {
    /// Tells of something that was skipped or assumed.
    pub fn remark(&mut self, topic: &'static str, text: impl FnOnce() -> String) {
        self.add(topic, false, text);
    }

    /// Tells of something that may make the results wrong.
    pub fn warn(&mut self, topic: &'static str, text: impl FnOnce() -> String) {
        self.add(topic, true, text);
    }

    /// Takes in notes on other topics.
    pub fn append(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// In the order in which they came up.
    pub fn remarks(&self) -> Vec<String> {
        let remarks = self.0.iter().filter(|note| !note.is_warning);
        remarks.map(|note| note.text.clone()).collect()
    }

    /// In the order in which they came up, each with how often it did.
    pub fn warnings(&self) -> Vec<String> {
        let sentence = |note: &Note| match note.repeats {
            0 => note.text.clone(),
            repeats => format!("{} This happens {} times.", note.text, repeats + 1),
        };

        let warnings = self.0.iter().filter(|note| note.is_warning);
        warnings.map(sentence).collect()
    }

    fn add(&mut self, topic: &'static str, is_warning: bool, text: impl FnOnce() -> String) {
        match self.0.iter_mut().find(|note| note.topic == topic) {
            Some(note) => note.repeats += 1,
            None => self.0.push(Note {
                topic,
                text: text(),
                is_warning,
                repeats: 0,
            }),
        }
    }
}

/// A piece of a file for a message: short, and without characters that a terminal would obey.
pub fn excerpt(text: &str) -> String {
    const MOST_CHARACTERS: usize = 60;

    let words: Vec<&str> = text.split_whitespace().collect();
    let printable = |letter: char| if letter.is_control() { '?' } else { letter };

    let line = words.join(" ");
    line.chars().take(MOST_CHARACTERS).map(printable).collect()
}
