//! What the window remembers from one start to the next, apart from the run.

use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use super::app::SharedState;
use crate::platform::{keep_preferences, kept_preferences};
use crate::state::WindowState;

const VERSION: u32 = 1;

/// As TOML. A later version may add keys, which this one passes over.
#[derive(Resource, Serialize, Deserialize)]
struct Preferences {
    version: u32,
    all_controls: Option<bool>,
}

/// Gives `state` what was kept, and from then on keeps each change. Preferences that cannot be read
/// or written cost the user one click, and are not worth a message.
pub fn restore(app: &mut App, state: &mut WindowState) {
    let kept = kept_preferences().and_then(|text| toml::from_str::<Preferences>(&text).ok());
    let all_controls = kept.and_then(|kept| kept.all_controls);
    state.view.wants_controls = state.view.wants_controls.or(all_controls);

    app.insert_resource(Preferences {
        version: VERSION,
        all_controls,
    })
    .add_systems(Last, keep_changes);
}

fn keep_changes(state: Res<SharedState>, mut kept: ResMut<Preferences>) {
    if kept.all_controls != state.view.wants_controls {
        kept.all_controls = state.view.wants_controls;
        keep_preferences(&toml::to_string(&*kept).unwrap_or_default());
    }
}
