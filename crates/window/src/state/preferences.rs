//! What the user has chosen for every run: the language, the theme, and the aids.
//!
//! A choice of their own goes before the wish of their browser or desktop.

use std::path::Path;

use hadronbox_core::live::Notice;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::text;
use serde::{Deserialize, Serialize};

use super::window_state::WindowState;
use crate::language::{self, Catalogue};

/// None stands for a choice that the user has not made. A later version may add keys, which this one
/// passes over.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub all_controls: Option<bool>,
    /// The code of a catalogue.
    pub language: Option<String>,
    pub light: Option<bool>,
    pub large_text: Option<bool>,
    pub reduced_motion: Option<bool>,
    pub projector: bool,
    pub sound: bool,
    /// Whether the shortcuts of one letter, digit or sign are switched off.
    pub no_single_keys: bool,
    /// The seed of the notebook that is open.
    pub notebook: Option<u64>,
}

/// What the browser or the desktop asks for.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Wishes {
    /// Tags such as `de-AT`, the favourite first.
    pub languages: Vec<String>,
    pub light: Option<bool>,
    pub reduced_motion: bool,
}

impl WindowState {
    /// Sets the language from the user's choice and the device's wishes.
    pub fn follow_language(&mut self) {
        let mut tags = self
            .preferences
            .language
            .iter()
            .chain(&self.wishes.languages);
        let known = tags.find_map(|tag| language::nearest(tag, self.own_catalogue));

        self.language = known.unwrap_or(language::english());
    }

    /// Sets the theme and the size of the text from them.
    pub fn follow_screen(&mut self) {
        let Preferences {
            projector,
            light,
            large_text,
            ..
        } = self.preferences;

        self.view.projector = projector;
        self.view.light = projector || light.or(self.wishes.light).unwrap_or(false);
        self.view.large_text = projector || large_text.unwrap_or(false);
    }

    /// Takes the screen that came with a run. Only the projector mode goes before the user's own.
    pub(super) fn adopt_screen(&mut self, light: bool, large_text: bool, projector: bool) {
        if self.preferences.projector {
            return;
        }

        let own_light = self.preferences.light.or(self.wishes.light);
        self.view.projector = projector;
        self.view.light = own_light.filter(|_| !projector).unwrap_or(light);
        self.view.large_text = self
            .preferences
            .large_text
            .filter(|_| !projector)
            .unwrap_or(large_text);
    }

    /// Projector mode has the light theme and large text, and obeys a presenter's clicker.
    pub fn toggle_projector(&mut self) {
        self.preferences.projector = !self.view.projector;
        self.follow_screen();
    }

    /// Whether nothing is to move or flash that need not.
    pub fn reduces_motion(&self) -> bool {
        self.preferences
            .reduced_motion
            .unwrap_or(self.wishes.reduced_motion)
    }

    /// Forgets each choice that the device has a wish for.
    pub fn follow_device(&mut self) {
        self.preferences = Preferences {
            all_controls: self.preferences.all_controls,
            sound: self.preferences.sound,
            notebook: self.preferences.notebook,
            no_single_keys: self.preferences.no_single_keys,
            ..Preferences::default()
        };

        self.follow_language();
        self.follow_screen();
    }

    /// Speaks this language from now on, and at the next start.
    pub fn choose_language(&mut self, catalogue: &'static Catalogue) {
        // The description of the gas is written in the language of its moment.
        self.notice
            .take_if(|notice| matches!(notice, Notice::Done(_)));

        self.language = catalogue;
        self.preferences.language = Some(catalogue.code().into());
    }

    /// Speaks the language that a link names, for this visit alone.
    pub fn speak_for_link(&mut self, tag: &str) {
        match language::nearest(tag, self.own_catalogue) {
            Some(catalogue) => self.language = catalogue,
            None => self.report(Err(Error::Input(format!(
                "There are no phrases for the language “{tag}”. View lists the languages, and takes \
                 a file of your own."
            )))),
        }
    }

    /// Takes the text of a user's own catalogue, in place of any earlier one.
    pub fn take_catalogue(&mut self, origin: &str, text: &str) -> Result<&'static Catalogue> {
        // The panels hold on to its phrases, and few are ever opened, so it is never freed.
        let catalogue = Box::leak(Box::new(Catalogue::parse(origin, text)?));

        self.own_catalogue = Some(catalogue);
        Ok(catalogue)
    }

    /// Opens a user's own catalogue, and speaks its language. Returns the news of that.
    pub(super) fn open_catalogue(&mut self, path: &Path) -> Result<String> {
        let catalogue = self.take_catalogue(&path.display().to_string(), &text::read(path)?)?;
        self.choose_language(catalogue);

        let name = catalogue.name();
        Ok(match catalogue.missing().count() {
            0 => format!("The window now speaks {name}."),
            count => format!(
                "The window now speaks {name}. {count} phrases are missing, and stay in English."
            ),
        })
    }

    /// Saves the phrases of the present language, as a start for another.
    pub fn save_catalogue(&mut self) {
        let source = self.language.source.as_bytes();
        self.report(self.exports.write("phrases", "ftl", source));
    }
}

/// By its ending, which some editors follow with `.txt`.
pub(super) fn is_catalogue(path: &Path) -> bool {
    let name = path.to_string_lossy().to_lowercase();
    name.trim_end_matches(".txt").ends_with(".ftl")
}
