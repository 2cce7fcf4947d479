//! Keyboard shortcuts. The help overlay lists this same table.

use bevy_egui::egui::{Context, Event, Key, Modifiers, Vec2};
use hadronbox_core::live::{Command, Stage, Tab};
use strum::VariantArray;

use crate::language::Phrase;
use crate::scene::Colouring;
use crate::state::{COOL, HEAT, WindowState};
use crate::words::summary;

/// An arrow key turns the box as a drag of this many points does.
const TURN_PER_PRESS: f32 = 15.0;
const ZOOM_PER_PRESS: f32 = 1.15;

/// One key, and what it does.
pub struct Shortcut {
    pub key: Key,
    /// As the help shows it.
    pub meaning: Phrase,
    act: fn(&mut WindowState),
}

const fn shortcut(key: Key, meaning: Phrase, act: fn(&mut WindowState)) -> Shortcut {
    Shortcut { key, meaning, act }
}

/// In the order of the help.
pub const SHORTCUTS: &[Shortcut] = &[
    shortcut(Key::Space, Phrase("key-play"), WindowState::play_or_pause),
    shortcut(Key::Period, Phrase("key-step"), |state| {
        state.send(Command::Step)
    }),
    shortcut(Key::Comma, Phrase("key-back"), rewind),
    shortcut(Key::N, Phrase("key-next-reaction"), |state| {
        state.send(Command::NextReaction)
    }),
    shortcut(Key::R, Phrase("key-restart"), WindowState::restart),
    shortcut(Key::CloseBracket, Phrase("key-faster"), |state| {
        state.set_speed(2.0 * state.speed)
    }),
    shortcut(Key::OpenBracket, Phrase("key-slower"), |state| {
        state.set_speed(0.5 * state.speed)
    }),
    shortcut(
        Key::M,
        Phrase("key-main-switch"),
        WindowState::throw_main_switch,
    ),
    shortcut(Key::W, Phrase("key-what-if"), toggle_what_if),
    shortcut(Key::H, Phrase("key-heat"), |state| state.intervene(HEAT)),
    shortcut(Key::C, Phrase("key-cool"), |state| state.intervene(COOL)),
    shortcut(Key::F, Phrase("key-follow"), follow_another),
    shortcut(Key::D, Phrase("key-describe"), describe),
    shortcut(Key::PageDown, Phrase("key-onward"), go_on),
    shortcut(Key::PageUp, Phrase("key-backward"), go_back),
    shortcut(Key::X, Phrase("key-next-plot"), next_plot),
    shortcut(Key::K, Phrase("key-next-colouring"), next_colouring),
    shortcut(Key::T, Phrase("key-trails"), |state| {
        state.style.trails ^= true
    }),
    shortcut(Key::G, Phrase("key-replicas"), |state| {
        state.style.replicas ^= true
    }),
    shortcut(Key::L, Phrase("key-slice"), |state| {
        state.style.is_sliced ^= true
    }),
    shortcut(Key::A, Phrase("key-stage"), next_stage),
    shortcut(Key::B, Phrase("key-controls"), WindowState::toggle_controls),
    shortcut(
        Key::P,
        Phrase("key-projector"),
        WindowState::toggle_projector,
    ),
    shortcut(Key::F11, Phrase("key-full-screen"), |state| {
        state.view.full_screen ^= true
    }),
    shortcut(Key::I, Phrase("key-picture"), WindowState::save_picture),
    shortcut(Key::V, Phrase("key-clip"), WindowState::toggle_clip),
    shortcut(Key::S, Phrase("key-save"), WindowState::save_run),
    shortcut(Key::O, Phrase("key-open"), |state| state.picker.pick_file()),
    shortcut(Key::F1, Phrase("key-help"), |state| state.view.help ^= true),
];

/// The names and meanings of the keys that are not one to an action.
pub const OTHER_KEYS: [(&str, Phrase); 9] = [
    ("F5", Phrase("key-present")),
    ("B .", Phrase("key-blank")),
    ("Ctrl-Z, Ctrl-Y", Phrase("key-undo")),
    ("Ctrl-V", Phrase("key-paste")),
    ("← ↑ → ↓ + −", Phrase("key-camera")),
    ("1 … 9", Phrase("key-species")),
    ("Tab", Phrase("key-tab")),
    ("Enter", Phrase("key-enter")),
    ("Esc", Phrase("key-escape")),
];

/// They stand for the families in the order of the legend.
const DIGITS: [Key; 9] = [
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
    Key::Num7,
    Key::Num8,
    Key::Num9,
];

/// Acts on the keys of this frame, unless the user is typing.
pub fn handle(context: &Context, state: &mut WindowState) {
    if context.text_edit_focused() || state.is_choosing_file() {
        return;
    }

    if state.preferences.no_single_keys {
        context.input_mut(|input| input.events.retain(|event| !is_single_key(event)));
    }

    if state.view.projector {
        obey_clicker(context, state);
    }

    // A marked control has its own use for the space bar and the arrows.
    let is_control_marked = context.memory(|memory| memory.focused().is_some());
    for shortcut in SHORTCUTS {
        if is_control_marked && shortcut.key == Key::Space {
            continue;
        }
        for _ in 0..presses(context, shortcut.key) {
            (shortcut.act)(state);
        }
    }

    undo_and_redo(context, state);

    // The letter that opens the file dialog must not be typed into it.
    if state.is_choosing_file() {
        context.input_mut(|input| input.events.clear());
    }

    state.view.help ^= presses(context, Key::Questionmark) > 0;
    for (family, key) in state.snapshot.physics.families().in_table().zip(DIGITS) {
        for _ in 0..presses(context, key) {
            state.style.toggle(family);
        }
    }

    // Not consumed, since it also closes menus.
    if context.input(|input| input.key_pressed(Key::Escape)) {
        // In projector mode it is the clicker's way out of the full screen.
        state.view.full_screen &= !state.view.projector;
        state.view.help = false;
        state.notice = None;
        state.view.enlarged = None;
        state.end_close_up();
        state.send(Command::Follow(None));
    }

    if !is_control_marked {
        move_camera(context, state);
    }
}

/// A presenter's clicker sends F5 and Esc in turn, and B or a period for a blank screen.
fn obey_clicker(context: &Context, state: &mut WindowState) {
    state.view.full_screen |= presses(context, Key::F5) > 0;

    if state.view.is_blank {
        // Any key brings the picture back, and does nothing else.
        let is_press = |event: &Event| matches!(event, Event::Key { pressed: true, .. });
        state.view.is_blank =
            context.input_mut(|input| input.events.extract_if(.., |it| is_press(it)).count() == 0);
    } else if presses(context, Key::B) + presses(context, Key::Period) > 0 {
        state.view.is_blank = true;
        state.send(Command::Pause);
    }
}

fn go_on(state: &mut WindowState) {
    if state.lesson.is_some() {
        state.next_step()
    } else {
        state.play_or_pause()
    }
}

fn go_back(state: &mut WindowState) {
    if state.lesson.is_some() {
        state.previous_step()
    } else {
        rewind(state)
    }
}

fn rewind(state: &mut WindowState) {
    state.send(Command::Seek(state.snapshot.time - 10.0));
}

/// Whether it is a letter, a digit or a sign without Ctrl, which dictation could send (WCAG 2.1.4).
fn is_single_key(event: &Event) -> bool {
    let is_written = |key: &Key| *key == Key::Minus || key.symbol_or_name().len() == 1;
    matches!(event, Event::Key { key, modifiers, .. } if is_written(key) && !modifiers.command)
}

/// How often a key was pressed in this frame. No widget sees those presses afterwards.
fn presses(context: &Context, key: Key) -> usize {
    let count = |modifiers| context.input_mut(|input| input.count_and_consume_key(modifiers, key));

    // Saving and opening also answer to their usual Ctrl-S and Ctrl-O.
    match key {
        Key::S | Key::O => count(Modifiers::NONE) + count(Modifiers::COMMAND),
        _ => count(Modifiers::NONE),
    }
}

fn undo_and_redo(context: &Context, state: &mut WindowState) {
    // The one with Shift comes first, since egui lets a plain shortcut match it too.
    for (modifiers, key, command) in [
        (Modifiers::COMMAND | Modifiers::SHIFT, Key::Z, Command::Redo),
        (Modifiers::COMMAND, Key::Y, Command::Redo),
        (Modifiers::COMMAND, Key::Z, Command::Undo),
    ] {
        for _ in 0..context.input_mut(|input| input.count_and_consume_key(modifiers, key)) {
            state.send(command.clone());
        }
    }
}

fn move_camera(context: &Context, state: &mut WindowState) {
    let net = |less, more| presses(context, more) as f32 - presses(context, less) as f32;

    let across = net(Key::ArrowLeft, Key::ArrowRight);
    let down = net(Key::ArrowUp, Key::ArrowDown);
    state
        .camera()
        .turn(TURN_PER_PRESS * Vec2::new(across, down));

    // On many keyboards, = is + without the shift key.
    let closer = net(Key::Minus, Key::Plus) + presses(context, Key::Equals) as f32;
    state.camera().zoom(ZOOM_PER_PRESS.powf(closer));
}

/// Shows the summary as a message, which a screen reader then tells.
pub fn describe(state: &mut WindowState) {
    state.report(Ok(summary(&state.snapshot)));
}

fn toggle_what_if(state: &mut WindowState) {
    let has_twin = state.snapshot.what_if.is_some();
    state.what_if((!has_twin).then(|| state.flip_multi_particle()));
}

/// Goes through the shown particles in the order of their ids.
fn follow_another(state: &mut WindowState) {
    let followed = state.snapshot.followed.as_ref().map(|followed| followed.id);
    let dots = state.snapshot.picture.dots.iter();
    let ids = dots
        .filter(|dot| state.style.shows(dot.family))
        .map(|dot| dot.id);

    let next = ids
        .clone()
        .filter(|id| Some(*id) > followed)
        .min()
        .or_else(|| ids.min());
    state.send(Command::Follow(next));
}

fn next_plot(state: &mut WindowState) {
    state.view.tab = next_after(&state.offered_plots(), state.shown_plot()).unwrap_or(Tab::Spectra);
}

fn next_stage(state: &mut WindowState) {
    state.view.stage = next_after(Stage::VARIANTS, state.view.stage).unwrap_or_default();
}

fn next_colouring(state: &mut WindowState) {
    state.style.colouring =
        next_after(Colouring::VARIANTS, state.style.colouring).unwrap_or_default();
}

/// The choice that follows `present`, with the first one following the last.
fn next_after<T: Copy + PartialEq>(choices: &[T], present: T) -> Option<T> {
    let later = choices
        .iter()
        .skip_while(|choice| **choice != present)
        .skip(1);
    later.chain(choices).next().copied()
}
