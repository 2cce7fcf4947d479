//! Keeps a real element of the document over each widget of the canvas, and carries out what is done
//! to those. So a screen reader finds the controls, and the browser moves the focus.

use std::cell::RefCell;

use bevy::prelude::*;
use bevy_egui::egui::accesskit::{Action, ActionData, ActionRequest, NodeId, TreeId};
use bevy_egui::egui::{self, Key, Modifiers};
use bevy_egui::{EguiContext, EguiInput, EguiOutput, EguiPostUpdateSet};
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::wasm_bindgen;

use super::app::{Poll, SharedState};
use super::clock::Clock;
use super::elements::parts;
use super::pace::Prompted;
use super::sprites::SpriteBatch;
use crate::language::{self, say};
use crate::platform::host;
use crate::words::{Announcer, summary};

/// Listing the widgets and laying out their elements takes time. So while the gas plays or something is
/// dragged, the elements follow only this often, in seconds.
const INTERVAL: f64 = 1.0;
/// For this long after one of them has been used, they follow at once.
const ANSWERING_TIME: f64 = 0.6;

/// What the user has done to an element, or with the keyboard.
#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
enum Deed {
    Click {
        id: String,
    },
    Focus {
        id: String,
    },
    Reveal {
        id: String,
    },
    Blur,
    Slide {
        id: String,
        value: f64,
    },
    Type {
        id: String,
        text: String,
    },
    Paste {
        text: String,
    },
    /// `key` is what is written on it, and `code` its place on an American keyboard.
    Key {
        key: String,
        code: String,
        shift: bool,
        command: bool,
    },
}

thread_local! {
    /// They wait for the next frame.
    static DEEDS: RefCell<Vec<Deed>> = RefCell::default();
}

/// Times are in seconds.
#[derive(Resource, Default)]
struct Mirror {
    used_at: f64,
    shown_at: f64,
    is_due: bool,
    announcer: Announcer,
}

/// For the page alone.
pub fn plugin(app: &mut App) {
    app.init_resource::<Mirror>()
        .add_systems(Update, take_deeds.in_set(Poll))
        .add_systems(PostUpdate, decide.before(EguiPostUpdateSet::EndPass))
        .add_systems(PostUpdate, show.after(EguiPostUpdateSet::ProcessOutput));
}

/// Takes the JSON of a deed.
#[wasm_bindgen]
pub fn act(json: &str) {
    DEEDS.with_borrow_mut(|deeds| deeds.extend(serde_json::from_str(json)));
    super::page::wake();
}

fn take_deeds(
    panels: Single<(&mut EguiContext, &mut EguiInput)>,
    mut mirror: ResMut<Mirror>,
    mut prompted: ResMut<Prompted>,
    clock: Res<Clock>,
) {
    let (mut context, mut input) = panels.into_inner();

    // The canvas loses the focus to its own elements, and egui would then mark none of them.
    input.focused = true;

    for deed in DEEDS.take() {
        if matches!(deed, Deed::Blur) {
            context.get_mut().memory_mut(egui::Memory::stop_text_input);
        }
        input.events.extend(deed.events());

        prompted.0 = true;
        mirror.used_at = clock.now;
    }
}

impl Deed {
    fn events(self) -> Vec<egui::Event> {
        let request = |action, id: String, data| {
            let event = |id| {
                egui::Event::AccessKitActionRequest(ActionRequest {
                    action,
                    target_tree: TreeId::ROOT,
                    target_node: NodeId(id),
                    data,
                })
            };
            Vec::from_iter(id.parse().map(event))
        };

        match self {
            Self::Click { id } => request(Action::Click, id, None),
            Self::Focus { id } => request(Action::Focus, id, None),
            Self::Reveal { id } => request(Action::ScrollIntoView, id, None),
            Self::Blur => Vec::new(),
            Self::Slide { id, value } => {
                request(Action::SetValue, id, Some(ActionData::NumericValue(value)))
            }
            Self::Type { id, text } => {
                request(Action::SetValue, id, Some(ActionData::Value(text.into())))
            }
            Self::Paste { text } => vec![egui::Event::Paste(text)],

            // On a keyboard for another script, a shortcut goes by the place of its key.
            Self::Key {
                key,
                code,
                shift,
                command,
            } => {
                let key =
                    Key::from_name(&key).or_else(|| Key::from_name(code.trim_start_matches("Key")));
                let modifiers = Modifiers {
                    shift,
                    command,
                    ctrl: command,
                    ..default()
                };

                let event = |key, pressed| egui::Event::Key {
                    key,
                    physical_key: None,
                    pressed,
                    repeat: false,
                    modifiers,
                };
                key.into_iter()
                    .flat_map(|key| [event(key, true), event(key, false)])
                    .collect()
            }
        }
    }
}

fn decide(
    mut context: Single<&mut EguiContext>,
    mut mirror: ResMut<Mirror>,
    state: Res<SharedState>,
    batch: Res<SpriteBatch>,
    clock: Res<Clock>,
) {
    let context = context.get_mut();
    let is_at_rest = state.is_idle() && !context.input(|input| input.pointer.any_down());
    let is_awaited =
        clock.now < mirror.used_at + ANSWERING_TIME || clock.now > mirror.shown_at + INTERVAL;
    mirror.is_due = !batch.scene_only && (is_at_rest || is_awaited);

    if mirror.is_due || host::is_probed() {
        context.enable_accesskit();
    } else {
        context.disable_accesskit();
    }
}

fn show(
    panels: Single<(&mut EguiContext, &EguiOutput)>,
    mut mirror: ResMut<Mirror>,
    state: Res<SharedState>,
    clock: Res<Clock>,
) {
    let (mut context, output) = panels.into_inner();
    let Some(update) = output
        .platform_output
        .accesskit_update
        .as_ref()
        .filter(|_| mirror.is_due)
    else {
        return;
    };
    mirror.shown_at = clock.now;
    language::speak(state.language);

    let view = json!({
        "parts": parts(context.get_mut(), update),
        "summary": [say!("region-summary"), summary(&state.snapshot)],
        "news": mirror.announcer.news(&state, clock.now),
        "language": state.language.code(),
        "title": say!("cover-title"),
        "isLight": state.view.light,
        "isProjector": state.view.projector,
        "isFinished": state.lesson.as_ref().is_some_and(|it| it.present_step().is_none()),
    });
    host::mirror(&view.to_string());
}
