//! The names and arrows over a close-up, and the table below it. Lengths are in points.

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{
    Color32, FontId, Grid, Label, Painter, Pos2, Rect, RichText, ScrollArea, Shape, Slider, Stroke,
    Ui, Vec2, WidgetInfo,
};
use hadronbox_core::live::{Participant, RecordedReaction};
use hadronbox_engine::hadrons::{Charges, HadronTable};

use crate::access::{self, Accessible};
use crate::explain::Explain;
use crate::language::{digits, say};
use crate::scene::{CLOSE_UP_TIMES, CloseUp};
use crate::state::WindowState;
use crate::theme;
use crate::widgets::{from_left, from_right};

/// The arrow of the largest momentum is this long, in fm.
const LONGEST_ARROW: f32 = 0.8;
/// The table shows the terms of a sum up to this many, and only if it has this width.
const MOST_TERMS: usize = 3;
const WIDTH_FOR_TERMS: f32 = 480.0;
/// With less, its headings are symbols, and the slider has a line of its own.
const WIDTH_FOR_WORDS: f32 = 320.0;

/// Each particle's track, and for those that exist at the moment a name and a momentum arrow.
pub fn annotate(ui: &Ui, state: &WindowState) {
    let Some(close_up) = state.close_up.as_ref().filter(|it| it.closeness() > 0.6) else {
        return;
    };
    let painter = ui.painter_at(state.scene_area);
    let reaction = &close_up.flash.reaction;
    let mut names = Names {
        painter: &painter,
        taken: Vec::new(),
    };

    for particle in &reaction.incoming {
        track(
            ui,
            &painter,
            state,
            close_up,
            particle,
            [*CLOSE_UP_TIMES.start(), close_up.time.min(0.0)],
        );
    }
    if close_up.time >= 0.0 {
        for particle in &reaction.outgoing {
            track(
                ui,
                &painter,
                state,
                close_up,
                particle,
                [0.0, close_up.time],
            );
        }
    }

    for particle in close_up.present() {
        name_and_arrow(ui, &mut names, state, close_up, particle);
    }

    // What came in keeps its name at the start of its track, so the last frame tells it all.
    for particle in reaction.incoming.iter().filter(|_| close_up.time >= 0.0) {
        ghost(ui, &mut names, state, close_up, particle);
    }
}

/// Its symbol, its colour and its drawn radius in fm.
fn appearance<'a>(
    ui: &Ui,
    state: &'a WindowState,
    particle: &Participant,
) -> (&'a str, Color32, f32) {
    let physics = &state.snapshot.physics;
    let hadron = &physics.hadrons.states[particle.state];
    let family = &physics.families()[hadron.family];

    (
        &hadron.symbol,
        theme::colour(ui, family),
        family.appearance.radius,
    )
}

fn track(
    ui: &Ui,
    painter: &Painter,
    state: &WindowState,
    close_up: &CloseUp,
    particle: &Participant,
    times: [f32; 2],
) {
    let scene = state.scene(1.0);
    let (_, colour, _) = appearance(ui, state, particle);

    if let [Some((from, _)), Some((to, _))] =
        times.map(|time| scene.locate(close_up.place(particle, time)))
    {
        painter.extend(Shape::dashed_line(
            &[from, to],
            Stroke::new(1.5, colour),
            5.0,
            4.0,
        ));
    }
}

fn ghost(
    ui: &Ui,
    names: &mut Names,
    state: &WindowState,
    close_up: &CloseUp,
    particle: &Participant,
) {
    let (symbol, colour, _) = appearance(ui, state, particle);

    let scene = state.scene(1.0);
    let ends =
        [*CLOSE_UP_TIMES.start(), 0.0].map(|time| scene.locate(close_up.place(particle, time)));

    if let [Some((start, _)), Some((end, _))] = ends {
        names
            .painter
            .circle_stroke(start, 5.0, Stroke::new(1.5, colour));
        names.write(
            start,
            (start - end).normalized(),
            7.0,
            symbol,
            16.0,
            ui.visuals().weak_text_color(),
        );
    }
}

fn name_and_arrow(
    ui: &Ui,
    names: &mut Names,
    state: &WindowState,
    close_up: &CloseUp,
    particle: &Participant,
) {
    let painter = names.painter;
    let scene = state.scene(1.0);
    let (symbol, _, radius) = appearance(ui, state, particle);
    let ink = ui.visuals().strong_text_color();

    // One scale serves both sides, so that the arrows before add up to those after.
    let momenta = close_up
        .flash
        .reaction
        .participants()
        .map(|it| it.momentum.length());
    let arrow = particle.momentum * LONGEST_ARROW / momenta.fold(1e-6, f32::max);

    let place = close_up.place(particle, close_up.time);
    let (Some((centre, points_per_fm)), Some((tip, _))) =
        (scene.locate(place), scene.locate(place + arrow))
    else {
        return;
    };

    // The arrow starts at the rim, so that the particle does not swallow a short one.
    let radius = radius * points_per_fm;
    let along = (tip - centre).normalized();
    let [tail, tip] = [centre, tip].map(|end| end + radius * along);
    let neck = tip - along * tail.distance(tip).min(10.0);
    painter.line_segment([tail, neck], Stroke::new(2.5, ink));
    painter.add(Shape::convex_polygon(
        vec![tip, neck + 5.0 * along.rot90(), neck - 5.0 * along.rot90()],
        ink,
        Stroke::NONE,
    ));

    let aside = along.rot90() * -along.rot90().y.signum();
    names.write(centre, aside, radius + 2.0, symbol, 18.0, ink);
}

/// Writes the particles' names, and remembers the places that they have taken.
struct Names<'a> {
    painter: &'a Painter,
    taken: Vec<Rect>,
}

impl Names<'_> {
    /// The name keeps this `distance` from `point`, towards `side` if that place is free. One that
    /// finds no room is left to the table.
    fn write(
        &mut self,
        point: Pos2,
        side: Vec2,
        distance: f32,
        text: &str,
        size: f32,
        colour: Color32,
    ) {
        let text = self
            .painter
            .layout_no_wrap(text.into(), FontId::proportional(size), colour);

        let places = [side, -side, side.rot90(), -side.rot90()].map(|side| {
            let centre = point + side * (distance + 0.5 * side.abs().dot(text.size()));
            Rect::from_center_size(centre, text.size())
        });
        let is_free = |place: &Rect| {
            self.painter.clip_rect().contains_rect(*place)
                && !self.taken.iter().any(|it| it.intersects(*place))
        };

        if let Some(place) = places.into_iter().find(is_free) {
            self.painter.galley(place.min, text, colour);
            self.taken.push(place);
        }
    }
}

/// The player of the close-up, and what is conserved.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let physics = state.snapshot.physics.clone();
    let Some(close_up) = &mut state.close_up else {
        return;
    };
    let reaction = close_up.flash.reaction.clone();

    let mut is_ended = false;
    let is_narrow = ui.available_width() < WIDTH_FOR_WORDS;
    ui.horizontal(|ui| {
        from_right(ui, |ui| {
            is_ended = ui.button(say!("close-up-back")).clicked();
            if ui.button(say!("close-up-again")).clicked() {
                close_up.time = *CLOSE_UP_TIMES.start();
                close_up.is_playing = true;
            }
            if !is_narrow {
                from_left(ui, |ui| time_slider(ui, close_up));
            }
        });
    });

    if is_narrow {
        ui.horizontal(|ui| time_slider(ui, close_up));
    }

    // Many products make the table wider than a phone.
    let has_room = ui.available_width() > WIDTH_FOR_TERMS;
    ScrollArea::horizontal().id_salt("table").show(ui, |ui| {
        access::mark(ui, Role::Table, say!("stage-close-up"));
        table(ui, &physics.hadrons, &reaction, has_room, is_narrow)
    });

    if is_ended {
        state.end_close_up();
    }
}

fn time_slider(ui: &mut Ui, close_up: &mut CloseUp) {
    ui.spacing_mut().slider_width = (ui.available_width() - 110.0).max(20.0);
    let slider = ui.add(
        Slider::new(&mut close_up.time, CLOSE_UP_TIMES)
            .show_value(false)
            .smart_aim(false),
    );
    slider.widget_info(|| WidgetInfo::slider(true, close_up.time.into(), say!("close-up-time")));
    close_up.is_playing &= !slider.changed();

    let time = digits!("{:.1}", close_up.time.abs());
    let text = if close_up.time < 0.0 {
        say!("close-up-time-before", time = time)
    } else {
        say!("close-up-time-after", time = time)
    };
    slider.valued(|| text.clone());
    ui.add(Label::new(text).truncate())
        .explain(say!("close-up-about"));
}

fn table(
    ui: &mut Ui,
    hadrons: &HadronTable,
    reaction: &RecordedReaction,
    has_room: bool,
    is_narrow: bool,
) {
    let has_strangeness = reaction
        .participants()
        .any(|it| hadrons.charges_of(it.state).strangeness != 0);

    Grid::new("conserved")
        .striped(true)
        .spacing([if has_room { 16.0 } else { 8.0 }, 1.0])
        .min_col_width(10.0)
        .show(ui, |ui| {
            let headings = [
                "",
                "",
                say!("close-up-energy"),
                say!("close-up-charge"),
                say!("close-up-baryons"),
                say!("close-up-strangeness"),
            ];
            let symbols = ["", "", "MeV", "Q", "B", "S"];

            for (heading, symbol) in headings
                .into_iter()
                .zip(symbols)
                .take(5 + usize::from(has_strangeness))
            {
                ui.label(
                    RichText::new(if is_narrow { symbol } else { heading })
                        .small()
                        .weak(),
                )
                .explain_if_held(heading);
            }
            let columns = 5 + usize::from(has_strangeness);
            access::count_columns(ui, columns);
            ui.end_row();

            for (name, side) in [
                (say!("close-up-before"), &reaction.incoming),
                (say!("close-up-after"), &reaction.outgoing),
            ] {
                let shows_terms = has_room && side.len() <= MOST_TERMS;
                let charge = |read: fn(Charges) -> i32| {
                    side.iter()
                        .map(move |it| f64::from(read(hadrons.charges_of(it.state))))
                };

                ui.weak(name);
                ui.strong(names(hadrons, side));
                ui.label(sum_text(side.iter().map(|it| 1e3 * it.energy), shows_terms));
                ui.label(sum_text(charge(|it| it.electric), shows_terms));
                ui.label(sum_text(charge(|it| it.baryon), shows_terms));
                if has_strangeness {
                    ui.label(sum_text(charge(|it| it.strangeness), shows_terms));
                }
                ui.end_row();
            }
        });
}

/// Such as `p + n + 2 π⁺`.
fn names(hadrons: &HadronTable, side: &[Participant]) -> String {
    let mut terms = Vec::new();

    for (index, particle) in side.iter().enumerate() {
        let is_alike = |other: &&Participant| other.state == particle.state;
        let symbol = &hadrons.states[particle.state].symbol;

        match side.iter().filter(is_alike).count() {
            count if count == 1 || side.len() <= MOST_TERMS => terms.push(symbol.clone()),
            count if !side[..index].iter().any(|it| is_alike(&it)) => {
                terms.push(format!("{count} {symbol}"))
            }
            _ => {}
        }
    }
    terms.join(" + ")
}

/// Such as `1 − 1 = 0`, in whole numbers. It is the running sum that is rounded, so that the terms
/// add up as they are shown.
fn sum_text(terms: impl Iterator<Item = f64>, shows_terms: bool) -> String {
    let mut exact = 0.0;
    let mut total = 0;
    let mut shown = Vec::new();

    for term in terms {
        exact += term;
        shown.push((exact.round() as i64 - total).to_string());
        total = exact.round() as i64;
    }

    let text = if shows_terms && shown.len() > 1 {
        format!("{} = {total}", shown.join(" + "))
    } else {
        total.to_string()
    };
    text.replace("+ -", "− ").replace('-', "−")
}

#[cfg(test)]
mod tests {
    use super::sum_text;

    #[test]
    fn the_terms_add_up_as_they_are_shown() {
        assert_eq!(
            sum_text([412.4, 1050.4].into_iter(), true),
            "412 + 1051 = 1463"
        );
        assert_eq!(
            sum_text([-1.0, -1.0, 1.0].into_iter(), true),
            "−1 − 1 + 1 = −1"
        );
        assert_eq!(sum_text([1.0, 1.0].into_iter(), false), "2");
    }
}
