//! Keeps the user's preferences and their own catalogue from one start to the next.

use bevy::prelude::*;
use hadronbox_engine::error::Error;
use serde::Serialize;

use super::app::SharedState;
use crate::language::Catalogue;
use crate::platform::{self, Kept};
use crate::state::{LabView, Preferences, WindowState, Wishes};

const VERSION: u32 = 1;

/// As TOML.
#[derive(Serialize)]
struct PreferencesFile<'a> {
    version: u32,
    #[serde(flatten)]
    preferences: &'a Preferences,
}

/// What was last read or written.
#[derive(Resource)]
struct Stored {
    preferences: Preferences,
    catalogue: Option<&'static Catalogue>,
}

/// Gives a new `state` what was kept. Preferences that cannot be read or written cost the user a few
/// clicks, and are not worth a message.
pub fn restore(state: &mut WindowState, wishes: Wishes) {
    state.preferences = kept_preferences();
    state.wishes = wishes;

    if let Some(text) = platform::kept(Kept::Catalogue) {
        let _ = state.take_catalogue("", &text);
    }

    state.follow_language();
    state.follow_screen();

    state.lab.use_storage();
    if let Some(seed) = state.preferences.notebook {
        state.show_lab(Some(LabView::Notebook(seed)));
    }
}

fn kept_preferences() -> Preferences {
    let kept = platform::kept(Kept::Preferences).and_then(|text| toml::from_str(&text).ok());
    kept.unwrap_or_default()
}

/// Keeps each change from now on, and any that the first link has made.
pub fn plugin(app: &mut App) {
    let state = app.world().resource::<SharedState>();
    let stored = Stored {
        preferences: kept_preferences(),
        catalogue: state.own_catalogue,
    };

    app.insert_resource(stored).add_systems(Last, keep_changes);
}

fn keep_changes(mut state: ResMut<SharedState>, mut stored: ResMut<Stored>) {
    if stored.preferences != state.preferences {
        stored.preferences.clone_from(&state.preferences);

        let file = PreferencesFile {
            version: VERSION,
            preferences: &state.preferences,
        };
        platform::keep(
            Kept::Preferences,
            &toml::to_string(&file).unwrap_or_default(),
        );
    }

    if let Some(own) = state.own_catalogue
        && stored.catalogue.is_none_or(|kept| !std::ptr::eq(kept, own))
    {
        stored.catalogue = Some(own);

        if !platform::keep(Kept::Catalogue, &own.source) {
            let message =
                "There is no room to keep the catalogue. Drop it again at the next start.";
            state.report(Err(Error::Failure(message.into())));
        }
    }
}
