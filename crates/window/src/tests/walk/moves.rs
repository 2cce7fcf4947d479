//! What a user may do next.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{
    Event, Key, Modifiers, MouseWheelUnit, PointerButton, Pos2, Rect, TouchPhase, vec2,
};
use hadronbox_core::formats::lists::samples::write_pions;
use hadronbox_core::live::Command;
use hadronbox_core::scenario::Scenario;

use super::checks::{self, Before};
use super::widgets::{Widget, floating_areas, nodes, widgets};
use super::{STEPS_IN_HEAVY_RUN, Walk};
use crate::keys::SHORTCUTS;
use crate::language::built_in;
use crate::tests::layout::SCREENS;

/// These open the dialog of the machine's own files, where the walk has no business.
const FILE_DIALOGS: [&str; 4] = [
    "menu-open",
    "lab-add-reports",
    "files-lay-over",
    "menu-choose-folder",
];

const FILES: [&str; 10] = [
    "../../tests/fixtures/assignment-v1.toml",
    "../../tests/fixtures/report-v1.html",
    "../../tests/fixtures/report-v1.html",
    "../../tests/fixtures/catalogue.ftl",
    "../../tests/fixtures/lesson-v1.toml",
    "../../tests/fixtures/lesson-v4.toml",
    "../../tests/fixtures/lesson-v4.toml",
    "../../tests/fixtures/saved-run-v1.hadronbox",
    "../../examples/strange-hadrons.toml",
    "../../docs/images/card.png",
];

const WHOLE_GAS: &str =
    "volume = 125\nevents = 2\nmodel = 'full'\ntemperature = 0.15\nstart = 'thermal'";

const SMALL_BOXES: [&str; 11] = [
    "events = 6\nstart.nuclei = { projectile = [28, 14], target = [27, 13] }",
    "events = 3\nstart.nuclei = { projectile = [16, 8], target = [63, 29], frozen_fermi_motion = true }",
    "volume = 216\nevents = 2\nstatistics = 'quantum'",
    "volume = 512\nevents = 2\nstatistics = 'quantum'\nbaryon_density = 0.16\ntemperature = 0.008",
    "volume = 125\nevents = 4\nstart = 'thermal'\nexpansion = 'bjorken'\nexpansion_time = 5",
    "volume = 343\nevents = 2\nsound_wave = 0.3",
    "volume = 216\nevents = 2\nshock_tube = { density_ratio = 3, energy_ratio = 3 }",
    "volume = 125\nevents = 3",
    "volume = 216\nevents = 4\nstart = 'thermal'",
    "volume = 125\nevents = 2\nmodel = 'urasima-a'",
    "title = 'A title that is far longer than a phone is wide, as some teacher will write one'\nvolume = 64\nevents = 1",
];

impl Walk {
    /// Returns what went wrong on the way.
    pub(super) fn make_a_move(&mut self, before: &Before) -> Vec<String> {
        if self.steps_in_heavy_run > STEPS_IN_HEAVY_RUN {
            self.start_small_box();
            return Vec::new();
        }
        if self.window().harness.ctx.text_edit_focused() {
            self.type_a_number();
            return Vec::new();
        }

        match (1000.0 * self.random.uniform()) as u32 {
            0..4 => return self.reopen(before),
            4..14 => self.start_small_box(),
            14..40 => self.drop_a_file(),
            40..70 => self.resize(),
            70..110 => self.rewind(),
            110..150 => self.undo_or_redo(),
            150..165 => self.change_language(),
            165..310 => self.press_a_key(),
            _ => self.work_a_control(),
        }
        Vec::new()
    }

    pub(super) fn start_small_box(&mut self) {
        // The whole gas takes several times as long as the others.
        let text = if self.random.bernoulli(0.1) {
            WHOLE_GAS
        } else {
            self.pick(&SMALL_BOXES)
        };
        self.note(format!("start {text:?}"));
        self.window()
            .state()
            .start(Scenario::from_toml(text).unwrap());
    }

    fn type_a_number(&mut self) {
        let text = self.pick(&["0,25", "0.5", "100", "2,000", "-1", "", "x", "3"]);
        self.note(format!("type {text:?}"));

        let harness = &mut self.window().harness;
        harness.input_mut().events.push(Event::Text(text.into()));
        harness.key_press(Key::Enter);
    }

    /// As a reload does.
    fn reopen(&mut self, before: &Before) -> Vec<String> {
        self.note("reopen".into());
        self.window = self.window.take().map(|window| window.reopened());

        let screen = self.screen;
        self.window().resize(screen);
        checks::kept(self.window(), before).into_iter().collect()
    }

    fn drop_a_file(&mut self) {
        let own = self.window().folder.path().to_owned();
        let pions = own.join("pions.oscar");
        if !pions.exists() {
            write_pions(&pions, 60, [6.0, 5.0, 4.0].into(), &[0.15, 0.15, 0.2]);
        }

        let mut files = vec![pions, own.join(checks::SAVED)];
        files.extend(FILES.map(Into::into));
        let file = self.pick(&files);

        self.note(format!("drop {:?}", file.file_name().unwrap()));
        self.window().state().open_file(&file);
    }

    fn resize(&mut self) {
        let screen = self.pick(&SCREENS);
        self.note(format!("resize to {screen:?}"));

        self.screen = screen;
        self.window().resize(screen);
    }

    fn change_language(&mut self) {
        let catalogue = self.pick(&built_in().iter().collect::<Vec<_>>());
        self.note(format!("speak {}", catalogue.code()));
        self.window().state().choose_language(catalogue);
    }

    fn rewind(&mut self) {
        let [first, last] = self.window().state().snapshot.span;
        let time = ((first + (last - first) * self.random.uniform()) * 100.0).floor() / 100.0;

        self.note(format!("rewind to {time}"));
        self.window().state().send(Command::Seek(time));
    }

    fn undo_or_redo(&mut self) {
        let key = self.pick(&[Key::Z, Key::Z, Key::Y]);
        self.note(format!("Ctrl-{key:?}"));
        self.window()
            .harness
            .key_press_modifiers(Modifiers::COMMAND, key);
    }

    fn press_a_key(&mut self) {
        let mut keys: Vec<Key> = SHORTCUTS.iter().map(|shortcut| shortcut.key).collect();
        keys.retain(|key| *key != Key::O);
        keys.extend([
            Key::Escape,
            Key::Escape,
            Key::Num1,
            Key::Num4,
            Key::PageDown,
            Key::PageDown,
            Key::W,
        ]);

        let key = self.pick(&keys);
        self.note(format!("key {key:?}"));
        self.window().harness.key_press(key);
    }

    /// Any that the window lists. While a menu is open, it is one of the menu's.
    fn work_a_control(&mut self) {
        let mut controls = self.controls();

        // An unfolded group has hundreds of switches, which would crowd out all else.
        if self.random.bernoulli(0.75) {
            controls.retain(|(_, Widget { label, .. })| {
                !label.contains('↔') && !label.contains(" → ") && !label.contains("swap")
            });
        }
        if controls.is_empty() {
            return;
        }

        let (
            index,
            Widget {
                label, role, area, ..
            },
        ) = self.pick(&controls);
        self.note(format!("{role:?} {label:?}"));

        if matches!(role, Role::Slider | Role::Image) {
            return self.point_at(area);
        }
        nodes(self.window())[index].click_accesskit();
    }

    /// Each with its place among all widgets.
    fn controls(&mut self) -> Vec<(usize, Widget)> {
        let window = self.window();
        let language = window.state().language;
        let context = &window.harness.ctx;
        let menus = context.any_popup_open().then(|| floating_areas(context));

        let is_in_reach = |Widget { label, area, .. }: &Widget| {
            let is_in =
                |menu: &Rect| menu.x_range().contains(area.center().x) && area.top() >= menu.top();

            menus.as_ref().is_none_or(|menus| menus.iter().any(is_in))
                && !FILE_DIALOGS
                    .iter()
                    .any(|it| label.starts_with(language.plain(it)))
        };

        let all = widgets(window).into_iter().enumerate();
        all.filter(|(_, it)| it.can_be_worked && is_in_reach(it))
            .collect()
    }

    /// A click, a double click, a drag or a turn of the wheel, somewhere in this `area`.
    fn point_at(&mut self, area: Rect) {
        let [from, to] = [0; 2].map(|_| {
            area.lerp_inside(vec2(
                self.random.uniform() as f32,
                self.random.uniform() as f32,
            ))
        });

        // Something else may lie over it, such as the entry of a menu that opens the file dialog.
        let context = self.window().harness.ctx.clone();
        if floating_areas(&context).iter().any(|it| it.contains(from)) {
            return self.window().harness.key_press(Key::Escape);
        }

        let button = |pos: Pos2, pressed| Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        let wheel = Event::MouseWheel {
            unit: MouseWheelUnit::Point,
            delta: vec2(0.0, 6.0),
            phase: TouchPhase::Move,
            modifiers: Modifiers::NONE,
        };
        let click = vec![button(from, true), button(from, false)];

        let gestures = [
            click.clone(),
            [click.clone(), click].concat(),
            vec![
                button(from, true),
                Event::PointerMoved(to),
                button(to, false),
            ],
            vec![wheel],
        ];
        let gesture = self.pick(&gestures);

        let harness = &mut self.window().harness;
        for event in [Event::PointerMoved(from)]
            .into_iter()
            .chain(gesture)
            .chain([Event::PointerGone])
        {
            harness.input_mut().events.push(event);
            harness.step();
        }
    }
}
