//! No control and no text is cut off, and none lies over another. Lengths are in points.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{LayerId, Rect, Shape, vec2};

use super::widgets::{Widget, floating_areas, widgets};

use crate::language::say;
use crate::tests::harness::TestWindow;

/// Less than this is not seen.
const SLACK: f32 = 1.5;

/// Large text on a phone leaves a smaller screen than the layout is made for.
const LEAST_SCREEN: [f32; 2] = [330.0, 360.0];

/// Something that is drawn, and the part of it that shows.
struct Thing {
    name: String,
    whole: Rect,
    shown: Rect,
}

/// Of the last frame.
pub fn faults(window: &TestWindow) -> Vec<String> {
    let screen = window.harness.ctx.viewport_rect();
    if screen.size().min_elem() < LEAST_SCREEN[0] || screen.width() < LEAST_SCREEN[1] {
        return Vec::new();
    }
    faults_on_any_screen(window)
}

fn faults_on_any_screen(window: &TestWindow) -> Vec<String> {
    let context = &window.harness.ctx;
    let screen = context.viewport_rect();
    let floating = floating_areas(context);
    let mut faults: Vec<String> = floating
        .iter()
        .filter(|area| !screen.expand(SLACK).contains_rect(**area))
        .map(|area| format!("a menu or a card at {area:?} leaves the screen"))
        .collect();

    // What floats is meant to cover what lies below it.
    let mut texts = texts(window);
    texts.retain(|text| !floating.iter().any(|area| area.intersects(text.whole)));

    let widgets = widgets(window);
    for things in [texts, controls(window, &widgets)] {
        for (index, thing) in things.iter().enumerate() {
            if !thing.shown.expand(SLACK).contains_rect(thing.whole)
                && !can_be_scrolled_to(&widgets, thing)
            {
                faults.push(format!("cut off: {} at {:?}", thing.name, thing.whole));
            }

            let covers =
                |other: &&Thing| thing.shown.intersect(other.shown).size().min_elem() > SLACK;
            for other in things[..index].iter().filter(covers) {
                faults.push(format!(
                    "overlap: {} and {} at {:?}",
                    thing.name, other.name, thing.shown
                ));
            }
        }
    }
    faults
}

fn texts(window: &TestWindow) -> Vec<Thing> {
    let screen = window.harness.ctx.viewport_rect();
    let mut texts = Vec::new();

    for clipped in &window.harness.output().shapes {
        let mut shapes = vec![&clipped.shape];

        while let Some(shape) = shapes.pop() {
            match shape {
                Shape::Vec(inner) => shapes.extend(inner),
                Shape::Text(text) => {
                    // A text that wraps may begin in the middle of a line.
                    for row in text
                        .galley
                        .rows
                        .iter()
                        .filter(|row| row.visuals.mesh_bounds.is_positive())
                    {
                        let whole = row
                            .visuals
                            .mesh_bounds
                            .translate(text.pos.to_vec2() + row.pos.to_vec2());
                        let shown = whole.intersect(clipped.clip_rect).intersect(screen);
                        texts.push(Thing {
                            name: format!("“{}”", row.text()),
                            whole,
                            shown,
                        });
                    }
                }
                _ => {}
            }
        }
    }
    texts
}

/// The buttons, checkboxes, fields and sliders of the panels. The map's arrows and discs may cross.
fn controls(window: &TestWindow, listed: &[Widget]) -> Vec<Thing> {
    let context = &window.harness.ctx;
    let roles = [
        Role::Button,
        Role::CheckBox,
        Role::RadioButton,
        Role::SpinButton,
        Role::Slider,
        Role::ComboBox,
    ];

    let widgets = context.viewport(|viewport| {
        let widgets = viewport.prev_pass.widgets.get_layer(LayerId::background());
        widgets
            .filter(|widget| widget.sense.interactive())
            .copied()
            .collect::<Vec<_>>()
    });

    let map = listed
        .iter()
        .find(|it| it.label == window.harness.state().language.plain("map"));

    let thing = |Widget {
                     area, label: name, ..
                 }: &Widget| {
        let widget = widgets
            .iter()
            .find(|it| it.rect.min.distance(area.min) + it.rect.max.distance(area.max) < 0.5)?;
        let is_of_map = map.is_some_and(|map| map.area.expand(12.0).contains(area.center()));

        (!is_of_map).then(|| Thing {
            name: format!("the control “{name}”"),
            whole: widget.rect,
            shown: widget.interact_rect.intersect(context.viewport_rect()),
        })
    };
    listed
        .iter()
        .filter(|it| roles.contains(&it.role))
        .filter_map(thing)
        .collect()
}

/// Whether a scroll bar runs along the side at which it is cut. The legend scrolls without one.
fn can_be_scrolled_to(widgets: &[Widget], thing: &Thing) -> bool {
    let Thing { whole, shown, .. } = thing;
    let is_cut_across = shown.width() < whole.width() - SLACK;

    let mut bars = widgets
        .iter()
        .filter(|it| it.role == Role::ScrollBar)
        .map(|bar| bar.area);
    let has_bar = bars.any(|bar| {
        if is_cut_across {
            bar.width() > bar.height()
        } else {
            bar.height() > bar.width() && bar.left() > whole.left()
        }
    });

    let mut legend = widgets
        .iter()
        .filter(|it| it.label == say!("legend-species", species = "π"));
    has_bar
        || (is_cut_across
            && legend.any(|entry| entry.area.expand2(vec2(1e4, 4.0)).contains_rect(*whole)))
}

#[test]
fn a_screen_that_is_far_too_small_has_each_kind_of_fault() {
    let mut window = TestWindow::new();
    window.drop_file("../../tests/fixtures/lesson-v2.toml".into());
    window.resize([110.0, 130.0]);

    let faults = faults_on_any_screen(&window);
    for kind in [
        "cut off: “",
        "cut off: the control",
        "overlap: “",
        "overlap: the control",
    ] {
        assert!(
            faults.iter().any(|it| it.starts_with(kind)),
            "{kind}: {faults:#?}"
        );
    }
}
