//! The line under a collision that chooses its nuclei, its energy and its impact parameter.

use bevy_egui::egui::{Painter, Rect, Sense, Slider, Stroke, Ui, WidgetInfo, vec2};
use hadronbox_core::charts::Colour;
use hadronbox_core::collisions::Measured;
use hadronbox_core::scenario::Nuclei;
use hadronbox_engine::cascade::nucleus;

use crate::explain::Explain;
use crate::language::{digits, say, significant};
use crate::state::WindowState;
use crate::theme;
use crate::widgets::{Menu, steady_label};

const ELEMENTS: [&str; 10] = ["p", "He", "C", "O", "Si", "Ca", "Cu", "Xe", "Au", "Pb"];
/// In GeV/c per nucleon.
const BEAM_MOMENTA: [f64; 9] = [2.0, 4.0, 8.0, 11.6, 20.0, 30.0, 40.0, 80.0, 158.0];

/// The slider reaches this far past the two radii, in fm, where the nuclei miss each other.
const BEYOND_TOUCHING: f64 = 3.0;
/// One step of the slider, in fm.
const STEP: f64 = 0.5;
/// A nucleus is drawn with at least a proton's radius, in fm.
const SMALLEST_RADIUS: f64 = 0.85;

/// In points.
const VALUE_WIDTH: f32 = 88.0;
const SKETCH_WIDTH: f32 = 44.0;
const SLIDER_WIDTHS: [f32; 2] = [50.0, 260.0];

/// Each choice starts the collision anew. A drag does so once it ends.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let Some(&nuclei) = state.next_scenario.nuclei() else {
        return;
    };

    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;

        ui.menu(say!("nuclei"), |ui| choices(ui, state, nuclei))
            .explain(say!("nuclei-about"));
        impact_parameter(ui, state, nuclei);
    });
}

fn choices(ui: &mut Ui, state: &mut WindowState, nuclei: Nuclei) {
    let mut chosen = None;

    for (label, is_target) in [
        (say!("nuclei-projectile"), false),
        (say!("nuclei-target"), true),
    ] {
        let present = if is_target {
            nuclei.target
        } else {
            nuclei.projectile
        };

        ui.menu(format!("{label}: {}", Nuclei::name_of(present)), |ui| {
            for nucleus in ELEMENTS.iter().flat_map(|name| Nuclei::named(name)) {
                let [nucleons, _] = nucleus;

                if ui
                    .button(format!("{} ({nucleons})", Nuclei::name_of(nucleus)))
                    .clicked()
                {
                    chosen = Some(with_nucleus(nuclei, nucleus, is_target));
                }
            }
        });
    }

    let momentum = significant(nuclei.beam_momentum, 3);
    ui.menu(
        format!("{}: {momentum} GeV/c", say!("nuclei-momentum")),
        |ui| {
            for momentum in BEAM_MOMENTA {
                if ui.button(digits!("{momentum} GeV/c")).clicked() {
                    chosen.insert(nuclei).beam_momentum = momentum;
                }
            }
        },
    )
    .explain(say!("nuclei-momentum-about"));

    ui.menu(say!("nuclei-measured"), |ui| {
        for measured in Measured::all()
            .iter()
            .filter(|it| it.impact_parameter.is_some())
        {
            let theirs = with_round_momentum(measured.nuclei());
            let momentum = significant(theirs.beam_momentum, 3);

            if ui
                .button(format!(
                    "{}: {}, {momentum} GeV/c",
                    measured.experiment,
                    theirs.label()
                ))
                .clicked()
            {
                chosen = Some(theirs);
            }
        }
    })
    .explain(say!("nuclei-measured-about"));

    if let Some(nuclei) = chosen {
        state.collide(nuclei);
    }
}

/// An experiment's √s is rounded, and so gives a momentum such as 40.05 GeV/c.
fn with_round_momentum(mut nuclei: Nuclei) -> Nuclei {
    let exact = nuclei.beam_momentum;
    let listed = BEAM_MOMENTA
        .into_iter()
        .find(|it| (it / exact - 1.0).abs() < 0.005);

    nuclei.beam_momentum = listed.unwrap_or(exact);
    nuclei
}

/// The impact parameter shrinks or grows with the two radii, so that a central collision stays one.
fn with_nucleus(before: Nuclei, nucleus: [u32; 2], is_target: bool) -> Nuclei {
    let mut nuclei = before;
    *if is_target {
        &mut nuclei.target
    } else {
        &mut nuclei.projectile
    } = nucleus;

    let growth = touching(&nuclei) / touching(&before);
    let impacts = [before.least_impact_parameter, before.impact_parameter];
    nuclei
        .set_impact(impacts.map(|it| ((10.0 * growth * it).round() / 10.0).min(furthest(&nuclei))));
    nuclei
}

/// Those of the projectile and of the target, in fm.
fn radii(nuclei: &Nuclei) -> [f64; 2] {
    [nuclei.projectile, nuclei.target]
        .map(|[nucleons, _]| nucleus::radius(nucleons).max(SMALLEST_RADIUS))
}

/// The impact parameter at which they just touch, in fm.
fn touching(nuclei: &Nuclei) -> f64 {
    radii(nuclei).iter().sum()
}

/// The end of the slider, in fm.
fn furthest(nuclei: &Nuclei) -> f64 {
    (touching(nuclei) + BEYOND_TOUCHING).ceil()
}

/// A scenario may have a range of them. The slider stands at its end, and moving it gives all events one.
fn impact_parameter(ui: &mut Ui, state: &mut WindowState, mut nuclei: Nuclei) {
    let range = [nuclei.least_impact_parameter, nuclei.impact_parameter];
    let [least, mut value] = state.dragged_impact.map_or(range, |dragged| [dragged; 2]);

    let text = if least == value {
        format!("b = {} fm", significant(value, 3))
    } else {
        format!("b = {}–{} fm", significant(least, 2), significant(value, 2))
    };
    steady_label(ui, [VALUE_WIDTH, 22.0], text.into()).explain(say!("nuclei-impact-about"));

    let [narrowest, widest] = SLIDER_WIDTHS;
    ui.spacing_mut().slider_width =
        (ui.available_width() - SKETCH_WIDTH - 8.0).clamp(narrowest, widest);

    let slider = Slider::new(&mut value, 0.0..=furthest(&nuclei))
        .clamping(bevy_egui::egui::SliderClamping::Edits)
        .step_by(STEP)
        .show_value(false);
    let slider = ui.add(slider);
    slider.widget_info(|| WidgetInfo::slider(ui.is_enabled(), value, say!("nuclei-impact")));

    let was_dragged = state.dragged_impact.is_some();
    state.dragged_impact = slider.is_pointer_button_down_on().then_some(value);
    let is_chosen = state.dragged_impact.is_none() && (was_dragged || slider.changed());
    slider.explain(say!("nuclei-impact-about"));

    if is_chosen {
        nuclei.set_impact([value; 2]);
        state.collide(nuclei);
    }

    let (place, _) = ui.allocate_exact_size(vec2(SKETCH_WIDTH, 22.0), Sense::hover());
    sketch(ui, ui.painter(), place, &nuclei, value);
}

/// While the slider is held, the stage shows the two nuclei as the beam would see them.
pub fn preview(ui: &Ui, state: &WindowState) {
    if let Some((impact, nuclei)) = state.dragged_impact.zip(state.next_scenario.nuclei()) {
        let painter = ui.painter_at(state.scene_area);

        painter.rect_filled(state.scene_area, 0.0, theme::background(state.view.light));
        sketch(ui, &painter, state.scene_area.shrink(12.0), nuclei, impact);
    }
}

/// Two discs, which are this `impact` parameter apart in fm. Where they overlap, they are stronger.
fn sketch(ui: &Ui, painter: &Painter, place: Rect, nuclei: &Nuclei, impact: f64) {
    let [projectile, target] = radii(nuclei).map(|it| it as f32);
    let largest = 2.0 * projectile.max(target);

    let width = largest + furthest(nuclei).max(impact) as f32;
    let points_per_fm = f32::min(place.width() / width, place.height() / largest);
    let colour = theme::colour(ui, Colour::BLUE);

    for (radius, side) in [(projectile, 0.5), (target, -0.5)] {
        let centre = place.center() + vec2(side * impact as f32 * points_per_fm, 0.0);
        let fill = colour.gamma_multiply(0.35);
        painter.circle(
            centre,
            radius * points_per_fm,
            fill,
            Stroke::new(1.0, colour),
        );
    }
}
