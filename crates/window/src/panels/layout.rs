//! Where each panel goes. Lengths are in points.
//!
//! The box gets its room first. In a lesson, the card and the lines around the box take only what
//! leaves the box its share of the screen.

use bevy_egui::egui::{
    Button, CentralPanel, Color32, Frame, Margin, Panel, Rect, ScrollArea, Sense, Ui, WidgetInfo,
    WidgetType,
};
use hadronbox_core::live::Stage;
use hadronbox_lab::Controls;
use strum::VariantArray;

use super::verdict::Detail;
use super::{
    box_controls, caveat, close_up, experiments, files, followed, hadron_card, lab, legend, lesson,
    menus, nuclei, overlays, playback, reactions, readings, scene_input, share, stage_bar,
    timeline, verdict, welcome,
};
use crate::access::region;
use crate::explain::{self, Explain};
use crate::language::say;
use crate::state::{LabView, Pane, WindowState};
use crate::widgets::{Menu, close_menus_after_a_choice, close_menus_of_another_width};
use crate::{keys, language, map, plots, theme};

/// In a lesson the box has this share of the screen, or a little more.
const BOX_SHARE: f32 = 0.41;
/// What the lines above and below the box take of its pane: in full, and cut to one line each.
const AMPLE_LINES: f32 = 175.0;
const TIGHT_LINES: f32 = 72.0;
/// Outside a lesson, a pane of less height has them cut.
const LEAST_AMPLE_HEIGHT: f32 = 330.0;
/// A collision has further lines, and on a phone its tools and its legend wrap.
const LINES_OF_COLLISION: f32 = 130.0;

/// A window of this width shows unasked what it has read from a file.
const WIDTH_FOR_FILES: f32 = 1000.0;
/// In a narrower or a lower window, such as a phone's, the box, the plots and the controls are tabs.
const WIDTH_FOR_PLOTS: f32 = 700.0;
const HEIGHT_FOR_PLOTS: f32 = 520.0;
/// The notebook needs this width to stand beside the box, and more if the controls do too.
const WIDTH_FOR_LAB: f32 = 820.0;
const WIDTH_FOR_LAB_AND_CONTROLS: f32 = 1060.0;
/// A window with tabs that is this wide, and wider than high, has them beside the pane.
const WIDTH_FOR_SIDE: f32 = 520.0;
/// In a lesson, a lower one with its tabs below has no timeline under the box.
const HEIGHT_FOR_TIMELINE: f32 = 640.0;
/// In a lesson, a narrower bar has one menu for all, so that it needs only one line.
const WIDTH_FOR_MENUS: f32 = 1180.0;
/// Such a bar has the whole player from this width on.
const WIDTH_FOR_PLAYER: f32 = 800.0;

const CONTROLS_WIDTH: f32 = 272.0;
/// Of a tab, which a finger must hit.
const TAB_HEIGHT: f32 = 30.0;
/// Four tabs that would be narrower than this stand in two rows.
const TAB_WIDTH: f32 = 84.0;

/// Draws the whole window but for the particles, and acts on this frame's input.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    language::speak(state.language);
    theme::apply(ui.ctx(), state.view.light, state.view.large_text);
    close_menus_of_another_width(ui.ctx());
    explain::time_presses(ui.ctx());
    keys::handle(ui.ctx(), state);

    let screen = ui.available_size();
    let is_file = state.snapshot.files.is_some();
    let has_lab = state.lab.view.is_some();

    state.view.shows_controls = match &state.lesson {
        Some(open) => open.shows_controls,
        None if has_lab => has_controls(state) && state.preferences.all_controls.unwrap_or(true),
        None => state
            .preferences
            .all_controls
            .unwrap_or(is_file && screen.x >= WIDTH_FOR_FILES),
    };
    let least_width = match (has_lab, state.view.shows_controls) {
        (false, _) => WIDTH_FOR_PLOTS,
        (true, false) => WIDTH_FOR_LAB,
        (true, true) => WIDTH_FOR_LAB_AND_CONTROLS,
    };
    state.view.has_tabs = screen.x < least_width || screen.y < HEIGHT_FOR_PLOTS;

    // No particle is drawn unless the box's pane says where.
    state.scene_area = Rect::ZERO;
    state.is_pointer_on_box = false;

    state.view.is_blank &= state.view.projector;
    if state.view.is_blank {
        return blank(ui, state);
    }

    // egui gives each panel what those before it have left.
    top_bar(ui, state);
    caveat::show(ui, &state.snapshot);

    if state.lab.view == Some(LabView::Class) {
        centre(ui, |ui| lab::show(ui, state));
    } else if let Some(place) = state.view.enlarged {
        timeline_below(ui, state);
        card_in(
            ui,
            state,
            Panel::bottom("card"),
            0.35 * ui.available_height(),
        );
        centre(ui, |ui| {
            region(ui, say!("layout-plots"));
            plots::show_one(ui, state, place, ui.available_height())
        });
    } else if !state.view.has_tabs {
        all_panes(ui, state);
    } else if screen.x >= WIDTH_FOR_SIDE && screen.x > screen.y {
        one_pane_and_side(ui, state);
    } else {
        one_pane(ui, state);
    }
    overlays::show(ui, state);
    share::show(ui.ctx(), state);
    close_menus_after_a_choice(ui.ctx());
    state.device_fonts.complete(ui.ctx());

    // A drag counts as one change.
    if !ui.input(|input| input.pointer.any_down()) {
        state.keep_desk();
    }
}

/// Black, so that the class looks at the teacher.
fn blank(ui: &mut Ui, state: &mut WindowState) {
    let screen = ui.allocate_rect(ui.max_rect(), Sense::click());
    screen.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, say!("layout-blank")));

    ui.painter().rect_filled(screen.rect, 0.0, Color32::BLACK);
    state.view.is_blank = !screen.clicked();
}

fn all_panes(ui: &mut Ui, state: &mut WindowState) {
    let width = ui.available_width();
    timeline_below(ui, state);

    if state.lesson.is_some() {
        // The card and the controls share the column of the plots.
        side_panel(ui, (0.33 * width).max(300.0), |ui| {
            card_in(
                ui,
                state,
                Panel::top("card above"),
                0.55 * ui.available_height(),
            );

            if state.view.shows_controls {
                controls(ui, state);
            } else {
                plots::show(ui, state);
            }
        });
    } else {
        welcome_in(ui, state, Panel::bottom("welcome"));

        if state.view.shows_controls {
            let panel = Panel::left("controls")
                .resizable(false)
                .exact_size(CONTROLS_WIDTH);
            panel.show(ui, |ui| controls(ui, state));
        }

        if state.lab.view.is_some() {
            side_panel(ui, (0.5 * ui.available_width()).clamp(420.0, 760.0), |ui| {
                lab::show(ui, state)
            });
        } else {
            let plots_width = (0.33 * width).max(390.0).min(0.45 * ui.available_width());
            side_panel(ui, plots_width, |ui| plots::show(ui, state));
        }
    }

    centre(ui, |ui| box_pane(ui, state));
}

/// As on a phone that is held upright.
fn one_pane(ui: &mut Ui, state: &mut WindowState) {
    let screen = ui.ctx().viewport_rect();
    let is_box = state.view.pane == Pane::Box;

    Panel::bottom("tabs")
        .resizable(false)
        .show(ui, |ui| tabs(ui, state));
    let is_crowded = state.lab.is_in_front || (is_box && state.lesson.is_some());
    if !is_crowded || screen.height() >= HEIGHT_FOR_TIMELINE {
        timeline_below(ui, state);
    }

    let box_height = BOX_SHARE * screen.area() / (ui.available_width() - 2.0 * margin().leftf());
    let spare = ui.available_height() - box_height - TIGHT_LINES;
    card_in(ui, state, Panel::bottom("card"), spare);

    if is_box {
        welcome_in(ui, state, Panel::bottom("welcome"));
    }
    centre(ui, |ui| chosen_pane(ui, state));
}

/// As on a phone that lies on its side.
fn one_pane_and_side(ui: &mut Ui, state: &mut WindowState) {
    side_panel(ui, (0.36 * ui.available_width()).max(252.0), |ui| {
        below(ui, "tabs at the side", |ui| tabs(ui, state));
        below(ui, "timeline at the side", |ui| timeline::show(ui, state));

        card_in(ui, state, Panel::top("card above"), ui.available_height());
        welcome_in(
            ui,
            state,
            Panel::top("welcome above")
                .frame(Frame::NONE)
                .show_separator_line(false),
        );
    });
    centre(ui, |ui| chosen_pane(ui, state));
}

fn chosen_pane(ui: &mut Ui, state: &mut WindowState) {
    match state.view.pane {
        _ if state.lab.is_in_front => lab::show(ui, state),
        Pane::Box => box_pane(ui, state),
        Pane::Plots => plots::show(ui, state),
        Pane::Controls => controls(ui, state),
    }
}

fn tabs(ui: &mut Ui, state: &mut WindowState) {
    region(ui, say!("region-bar"));
    let texts = [
        (say!("layout-box"), say!("layout-box-about")),
        (say!("layout-plots"), say!("layout-plots-about")),
        (say!("layout-controls"), say!("layout-controls-about")),
    ];

    // None stands for the laboratory.
    let mut tabs: Vec<_> = Pane::VARIANTS
        .iter()
        .copied()
        .map(Some)
        .zip(texts)
        .collect();
    tabs.retain(|(pane, _)| *pane != Some(Pane::Controls) || has_controls(state));
    if state.lab.view.is_some() {
        tabs.push((None, (lab::name(state), say!("lab-notebook-about"))));
    }

    let is_narrow = tabs.len() > 3 && ui.available_width() < 4.0 * TAB_WIDTH;
    let shown = Some(state.view.pane).filter(|_| !state.lab.is_in_front);

    ui.add_space(2.0);
    for row in tabs.chunks(if is_narrow { 2 } else { 4 }) {
        ui.columns(row.len(), |columns| {
            for (ui, &(pane, (name, about))) in columns.iter_mut().zip(row) {
                let button = Button::new(name).selected(shown == pane);

                if ui
                    .add_sized([ui.available_width(), TAB_HEIGHT], button)
                    .explain(about)
                    .clicked()
                {
                    state.view.pane = pane.unwrap_or(state.view.pane);
                    state.lab.is_in_front = pane.is_none();
                }
            }
        });
    }
    ui.add_space(2.0);
}

/// Unless an assignment hides them all.
fn has_controls(state: &WindowState) -> bool {
    !Controls::VARIANTS.iter().all(|it| state.lab.hides(*it))
}

fn box_pane(ui: &mut Ui, state: &mut WindowState) {
    region(ui, say!("region-stage"));
    let room = ui.available_size();
    let least_area = BOX_SHARE * ui.ctx().viewport_rect().area();
    let least_height = if state.snapshot.is_collision() {
        LEAST_AMPLE_HEIGHT + LINES_OF_COLLISION
    } else {
        LEAST_AMPLE_HEIGHT
    };
    let is_tight = room.y < least_height
        || (state.lesson.is_some() && (room.y - AMPLE_LINES) * room.x < least_area);

    let is_gas = state.shown_stage() == Stage::Box;
    if is_tight {
        ui.horizontal(|ui| {
            stage_bar::show_as_menu(ui, state);
            verdict::show_in_one_line(ui, &state.snapshot);
        });

        if state.lesson.is_none() || !is_gas {
            verdict::switches(ui, &state.snapshot, Detail::Answers);
        }
    } else {
        let has_reasons =
            state.view.shows_controls && !state.view.has_tabs && state.lesson.is_none();
        stage_bar::show(ui, state);
        verdict::show(
            ui,
            &state.snapshot,
            if has_reasons && is_gas {
                Detail::Reasons
            } else {
                Detail::Answers
            },
        );
    }

    match state.shown_stage() {
        Stage::Box | Stage::Momenta => gas(ui, state, is_tight),
        Stage::Map => map::show(ui, state),
        Stage::Hadrons => hadron_card::show(ui, state),
    }
}

/// The box, above whatever says most about it at the moment. Nothing lies over it.
fn gas(ui: &mut Ui, state: &mut WindowState, is_tight: bool) {
    if state.snapshot.is_collision() && state.lesson.is_none() && state.close_up.is_none() {
        below(ui, "nuclei", |ui| {
            unless_forbidden(ui, state, Controls::Box, nuclei::show)
        });
    } else {
        state.dragged_impact = None;
    }

    if state.close_up.is_none() {
        let is_scarce = is_tight || state.view.has_tabs;
        below(ui, "legend", |ui| {
            legend::show(ui, state, is_tight, is_scarce)
        });
    }
    if state.lesson.is_none() && has_details(state) {
        below(ui, "details", |ui| details(ui, state));
    }

    scene_input::show(ui, state);
    close_up::annotate(ui, state);
    nuclei::preview(ui, state);
}

fn has_details(state: &WindowState) -> bool {
    state.close_up.is_some() || followed::is_wanted(&state.snapshot)
}

/// Of the close-up, or of the particle that is followed.
fn details(ui: &mut Ui, state: &mut WindowState) {
    if state.close_up.is_some() {
        close_up::show(ui, state);
    } else if followed::is_wanted(&state.snapshot) {
        followed::show(ui, state);
    }
}

fn welcome_in(ui: &mut Ui, state: &mut WindowState, panel: Panel) {
    let is_simple = !state.view.shows_controls || state.view.has_tabs;

    if is_simple
        && state.lesson.is_none()
        && state.lab.view.is_none()
        && state.snapshot.files.is_none()
    {
        panel
            .resizable(false)
            .show(ui, |ui| welcome::show(ui, state, reactions::main_switch));
    }
}

/// The lesson's card, if there is a lesson. It takes at most this `height`, and holds the details too.
fn card_in(ui: &mut Ui, state: &mut WindowState, panel: Panel, height: f32) {
    if state.lesson.is_some() {
        let is_inside = ui.available_width() < ui.ctx().viewport_rect().width() - 1.0;
        let frame = Frame::NONE.inner_margin(Margin::symmetric(if is_inside { 0 } else { 8 }, 4));

        panel
            .frame(frame)
            .resizable(false)
            .show(ui, |ui| lesson::show(ui, state, height - 9.0, details));
    }
}

fn timeline_below(ui: &mut Ui, state: &mut WindowState) {
    Panel::bottom("timeline")
        .resizable(false)
        .show(ui, |ui| timeline::show(ui, state));
}

/// What `hadronbox render` draws: no controls, and the plots only if asked.
#[cfg(not(target_family = "wasm"))]
pub fn show_film(ui: &mut Ui, state: &mut WindowState, with_plots: bool) {
    theme::apply(ui.ctx(), state.view.light, state.view.large_text);
    caveat::show(ui, &state.snapshot);

    if with_plots {
        side_panel(ui, 0.45 * ui.available_width(), |ui| {
            plots::show_film(ui, state)
        });
    }

    centre(ui, |ui| {
        ui.horizontal(|ui| readings::show(ui, &state.snapshot));
        below(ui, "legend", |ui| legend::show(ui, state, false, false));
        state.scene_area = ui.available_rect_before_wrap();
        scene_input::label_the_floors(ui, state);
    });
    state.device_fonts.complete(ui.ctx());
}

fn top_bar(ui: &mut Ui, state: &mut WindowState) {
    let width = ui.available_width();
    let is_compact = state.view.has_tabs || (state.lesson.is_some() && width < WIDTH_FOR_MENUS);
    let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(8, 4));

    Panel::top("bar")
        .frame(frame)
        .resizable(false)
        .show(ui, |ui| {
            region(ui, say!("region-bar"));
            if is_compact {
                ui.horizontal(|ui| compact_bar(ui, state, width >= WIDTH_FOR_PLAYER));
                return;
            }

            ui.horizontal_wrapped(|ui| {
                menus::show(ui, state);
                ui.separator();
                playback::show(ui, state);
                playback::undo_button(ui, state);
                playback::redo_button(ui, state);
                ui.separator();
                readings::show(ui, &state.snapshot);
            });
        });
}

/// One line. What it has no room for is in its menu.
fn compact_bar(ui: &mut Ui, state: &mut WindowState, has_player: bool) {
    ui.spacing_mut().item_spacing.x = 4.0;

    let menu = ui.menu(
        menus::recording_colour(ui, state, say!("layout-menu")),
        |ui| {
            menus::show(ui, state);
            ui.separator();

            ui.set_max_width(210.0);
            ui.horizontal_wrapped(|ui| {
                playback::redo_button(ui, state);
                if !has_player {
                    playback::all_but_play(ui, state);
                }
            });
        },
    );
    menu.explain(say!("layout-menu-about"));

    if has_player {
        playback::show(ui, state);
    } else {
        playback::play_button(ui, state);
    }
    playback::undo_button(ui, state);
    readings::show(ui, &state.snapshot);
}

fn controls(ui: &mut Ui, state: &mut WindowState) {
    region(ui, say!("layout-controls"));
    if !state.lab.forbids(Controls::Box) {
        below(ui, "restart", |ui| box_controls::footer(ui, state));
    }

    ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        if state.snapshot.scenario.is_some() {
            unless_forbidden(ui, state, Controls::Reactions, reactions::show);
            unless_forbidden(ui, state, Controls::Experiments, experiments::show);
            unless_forbidden(ui, state, Controls::Box, box_controls::show);
        } else {
            files::show(ui, state);
        }
    });
}

/// An assignment may lock these `controls`, or hide them.
fn unless_forbidden(
    ui: &mut Ui,
    state: &mut WindowState,
    controls: Controls,
    show: fn(&mut Ui, &mut WindowState),
) {
    if !state.lab.hides(controls) {
        ui.add_enabled_ui(!state.lab.forbids(controls), |ui| show(ui, state));
    }
}

fn side_panel(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui)) {
    Panel::right("side")
        .resizable(false)
        .exact_size(width)
        .show(ui, contents);
}

fn margin() -> Margin {
    Margin::symmetric(6, 4)
}

fn centre(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    CentralPanel::no_frame()
        .frame(Frame::NONE.inner_margin(margin()))
        .show(ui, contents);
}

/// A panel without a frame, at the foot of another.
fn below(ui: &mut Ui, name: &'static str, contents: impl FnOnce(&mut Ui)) {
    Panel::bottom(name)
        .frame(Frame::NONE)
        .resizable(false)
        .show_separator_line(false)
        .show(ui, contents);
}
