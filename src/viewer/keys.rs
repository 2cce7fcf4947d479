//! Keyboard shortcuts. The help overlay lists this same table.

use bevy_egui::egui::{Context, Key, Modifiers, Vec2};

use super::desk::Desk;
use super::scene::Colouring;
use crate::live::{Command, Tab};
use crate::scenario::Action;

pub type Act = fn(&mut Desk);

pub struct Shortcut {
    pub key: Key,
    pub meaning: &'static str,
    act: Act,
}

const fn shortcut(key: Key, meaning: &'static str, act: Act) -> Shortcut {
    Shortcut { key, meaning, act }
}

pub const HEAT: Action = Action::Heat(1.25);
pub const COOL: Action = Action::Heat(0.8);

pub const SHORTCUTS: &[Shortcut] = &[
    shortcut(Key::Space, "play or pause", Desk::play_or_pause),
    shortcut(Key::Period, "step forward", |desk| desk.send(Command::Step)),
    shortcut(Key::Comma, "back 10 fm/c", |desk| {
        desk.send(Command::Seek(desk.now.time - 10.0))
    }),
    shortcut(Key::N, "go to the next reaction", |desk| {
        desk.send(Command::NextReaction)
    }),
    shortcut(Key::R, "restart", Desk::restart),
    shortcut(Key::CloseBracket, "faster", |desk| {
        desk.set_speed(2.0 * desk.speed)
    }),
    shortcut(Key::OpenBracket, "slower", |desk| {
        desk.set_speed(0.5 * desk.speed)
    }),
    shortcut(Key::M, "multi-particle on or off", |desk| {
        desk.send(Command::Intervene(desk.flip_multi_particle()))
    }),
    shortcut(Key::W, "the same as a what-if", |desk| {
        desk.what_if(
            desk.now
                .what_if
                .is_none()
                .then(|| desk.flip_multi_particle()),
        )
    }),
    shortcut(Key::H, "heat", |desk| desk.send(Command::Intervene(HEAT))),
    shortcut(Key::C, "cool", |desk| desk.send(Command::Intervene(COOL))),
    shortcut(Key::F, "follow another particle", follow_another),
    shortcut(
        Key::PageDown,
        "next step of the lesson",
        super::panels::lesson::advance,
    ),
    shortcut(Key::PageUp, "previous step", |desk| {
        desk.go_to_step(
            desk.lesson
                .as_ref()
                .map_or(0, |(_, step)| step.saturating_sub(1)),
        )
    }),
    shortcut(Key::X, "next plot", |desk| {
        desk.view.tab = Tab::ALL[(desk.view.tab as usize + 1) % Tab::ALL.len()]
    }),
    shortcut(Key::K, "next colouring", |desk| {
        desk.style.colouring = Colouring::ALL[(desk.style.colouring as usize + 1) % 3]
    }),
    shortcut(Key::T, "trails", |desk| desk.style.trails ^= true),
    shortcut(Key::G, "periodic replicas", |desk| {
        desk.style.ghosts ^= true
    }),
    shortcut(Key::B, "show or hide the controls", |desk| {
        desk.view.controls = Some(desk.stage.left() < 100.0)
    }),
    shortcut(Key::P, "projector mode", Desk::toggle_projector),
    shortcut(Key::F11, "full screen", |desk| {
        desk.view.full_screen ^= true
    }),
    shortcut(Key::I, "save a picture", Desk::save_picture),
    shortcut(Key::V, "start or end a clip", Desk::toggle_clip),
    shortcut(Key::S, "save the run", Desk::save_run),
    shortcut(Key::O, "open a file", |desk| {
        desk.exports.dialog.pick_file()
    }),
    shortcut(Key::F1, "this help", |desk| desk.view.help ^= true),
];

/// Keys that are not one to an action.
pub const OTHERS: [(&str, &str); 5] = [
    ("arrows, + −", "turn and zoom the box"),
    ("1 to 6", "hide or show a species"),
    ("Tab", "move through all controls"),
    ("Enter", "use the marked control"),
    ("Esc", "leave it; close; stop following"),
];

fn follow_another(desk: &mut Desk) {
    let after = desk.now.followed.as_ref().map(|followed| followed.id);
    let ids = || {
        desk.now
            .picture
            .dots
            .iter()
            .filter(|dot| desk.style.shows(dot.family))
            .map(|dot| dot.id)
    };
    desk.send(Command::Follow(
        ids()
            .filter(|id| Some(*id) > after)
            .min()
            .or_else(|| ids().min()),
    ));
}

pub fn handle(context: &Context, desk: &mut Desk) {
    if context.text_edit_focused()
        || *desk.exports.dialog.state() == egui_file_dialog::DialogState::Open
    {
        return;
    }
    // A marked control has its own use for the space bar and the arrows.
    let free = context.memory(|memory| memory.focused().is_none());
    let pressed =
        |key| context.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
    let with_command =
        |key| context.input_mut(|input| input.count_and_consume_key(Modifiers::COMMAND, key));
    for shortcut in SHORTCUTS
        .iter()
        .filter(|shortcut| free || shortcut.key != Key::Space)
    {
        let usual = if [Key::S, Key::O].contains(&shortcut.key) {
            with_command(shortcut.key)
        } else {
            0
        };
        (0..pressed(shortcut.key) + usual).for_each(|_| (shortcut.act)(desk));
    }
    // The letter that opens the file dialog must not be typed into it.
    if *desk.exports.dialog.state() == egui_file_dialog::DialogState::Open {
        context.input_mut(|input| input.events.clear());
    }
    desk.view.help ^= pressed(Key::Questionmark) > 0;
    let digits = [
        Key::Num1,
        Key::Num2,
        Key::Num3,
        Key::Num4,
        Key::Num5,
        Key::Num6,
    ];
    for (family, key) in desk.now.physics.families().in_table().zip(digits) {
        if pressed(key) % 2 == 1 && !desk.style.hidden.remove(&family) {
            desk.style.hidden.insert(family);
        }
    }
    if context.input(|input| input.key_pressed(Key::Escape)) {
        (desk.view.help, desk.notice) = (false, None);
        desk.send(Command::Follow(None));
    }
    if free {
        let axis = |less, more| pressed(more) as f32 - pressed(less) as f32;
        desk.orbit.turn(
            15.0 * Vec2::new(
                axis(Key::ArrowLeft, Key::ArrowRight),
                axis(Key::ArrowUp, Key::ArrowDown),
            ),
        );
        desk.orbit
            .zoom(1.15f32.powf(axis(Key::Minus, Key::Plus) + pressed(Key::Equals) as f32));
    }
}
