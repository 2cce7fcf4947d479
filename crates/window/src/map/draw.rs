//! Paints the map, and takes its clicks. Lengths are in points.

use bevy_egui::egui::{
    Align2, Color32, CursorIcon, FontId, Painter, Pos2, Rect, RichText, Sense, Shape, Stroke, Ui,
    Vec2, WidgetInfo, WidgetType,
};
use hadronbox_core::live::Command;
use hadronbox_core::scenario::Action;
use hadronbox_engine::reactions::Selection;

use super::labels::Labels;
use super::layout::{Arrow, Disc, Layout};
use super::network::{Network, Node, symbols};
use crate::explain::Explain;
use crate::language::{retell, say};
use crate::state::WindowState;
use crate::theme;

/// A click may miss an arrow by this much.
const CLICK_RANGE: f32 = 7.0;
/// The keyboard's mark stands at this share of an arrow's length.
const HANDLE_AT: f32 = 0.3;
/// At most so many dots run along a net flow, at least this far apart. Each passes this many times
/// a second.
const FLOW_DOTS: u8 = 4;
const DOT_SPACING: f32 = 24.0;
const FLOW_SPEED: f64 = 0.35;

/// Fills all that is left of `ui`.
pub fn show(ui: &mut Ui, state: &mut WindowState) {
    let physics = state.snapshot.physics.clone();
    key(ui, state);

    let area = ui.available_rect_before_wrap();
    if area.size().min_elem() < 40.0 {
        return;
    }
    let network = Network::new(&state.snapshot, &state.view.open_families);
    let layout = Layout::new(&network, &physics, area);
    let painter = ui.painter_at(area.expand(6.0));

    let pointed = arrows(ui, state, &network, &layout, area);
    for (index, arrow) in layout.arrows.iter().enumerate() {
        let is_dimmed =
            layout.is_crowded && pointed.is_some_and(|it| layout.arrows[it].link != arrow.link);
        let mut painter = painter.clone();
        painter.multiply_opacity(if is_dimmed { 0.25 } else { 1.0 });
        paint_arrow(ui, &painter, state, &network, arrow, pointed == Some(index));
    }
    for (node, disc) in network.nodes.iter().zip(&layout.discs) {
        show_node(ui, &painter, state, node, disc);
    }

    let mut labels = Labels::new(&painter, ui.visuals());
    for (node, disc) in network.nodes.iter().zip(&layout.discs) {
        if can_open(state, node) {
            labels.reserve_plus(disc);
        }
    }
    for (node, disc) in network.nodes.iter().zip(&layout.discs) {
        let fill = theme::colour(ui, &physics.families()[node.family]);
        labels.name(node, disc, fill, can_open(state, node));
    }
    if !layout.is_crowded {
        label_arrows(&mut labels, state, &network, &layout);
    }
}

fn key(ui: &mut Ui, state: &mut WindowState) {
    let text = say!("map-key");
    ui.label(RichText::new(text).small().weak())
        .explain(say!("map-about"));

    let physics = state.snapshot.physics.clone();
    if !state.view.open_families.is_empty() {
        ui.horizontal_wrapped(|ui| {
            let stays_open = |id: &_| {
                !ui.small_button(say!(
                    "map-fold",
                    species = retell(&physics.families()[*id].symbol)
                ))
                .clicked()
            };
            state.view.open_families.retain(stays_open);
        });
    }
}

/// Takes the pointer and the keyboard. Returns the arrow that either of them is on.
fn arrows(
    ui: &Ui,
    state: &mut WindowState,
    network: &Network,
    layout: &Layout,
    area: Rect,
) -> Option<usize> {
    let mut whole = ui.interact(area, ui.id().with("map"), Sense::CLICK);
    whole.widget_info(|| WidgetInfo::labeled(WidgetType::Image, true, say!("map")));

    let mut pointed = None;
    let mut clicked = None;
    for (index, arrow) in layout.arrows.iter().enumerate() {
        let place = Rect::from_center_size(arrow.point_at(HANDLE_AT), Vec2::splat(2.0));
        let handle = ui.interact(place, ui.id().with(("arrow", index)), Sense::click());
        handle.widget_info(|| {
            WidgetInfo::selected(
                WidgetType::Checkbox,
                true,
                is_on(state, network, arrow),
                describe(state, network, arrow),
            )
        });

        if handle.has_focus() {
            pointed = Some(index);
        }
        if handle.clicked() && handle.interact_pointer_pos().is_none() {
            clicked = Some(index);
        } else {
            whole |= handle;
        }
    }

    // The handles are there for the keyboard. A pointer means the nearest arrow.
    let pointer = whole.interact_pointer_pos().or(whole.hover_pos());
    if let Some(nearest) = pointer.and_then(|pointer| nearest_arrow(layout, pointer)) {
        pointed = Some(nearest);
        clicked = clicked.or(pointed.filter(|_| whole.clicked()));

        let arrow = &layout.arrows[nearest];
        let usage = if is_on(state, network, arrow) {
            say!("map-switch-off")
        } else {
            say!("map-switch-on")
        };
        let about = format!("{}\n{usage}", describe(state, network, arrow));
        let whole = whole.on_hover_cursor(CursorIcon::PointingHand);
        if ui.input(|input| input.any_touches()) {
            whole.explain_if_held(about);
        } else {
            whole.on_hover_text_at_pointer(about);
        }
    }

    if let Some(index) = clicked {
        flip(state, network, &layout.arrows[index]);
    }
    pointed
}

fn nearest_arrow(layout: &Layout, pointer: Pos2) -> Option<usize> {
    let distances = layout.arrows.iter().map(|arrow| arrow.distance_to(pointer));
    let (index, distance) = distances
        .enumerate()
        .min_by(|(_, a), (_, b)| a.total_cmp(b))?;
    (distance < CLICK_RANGE).then_some(index)
}

fn switches(state: &WindowState, network: &Network, arrow: &Arrow) -> Vec<Selection> {
    network.links[arrow.link].switches(&state.snapshot.physics, arrow.direction)
}

/// Whether any of its channels may run.
fn is_on(state: &WindowState, network: &Network, arrow: &Arrow) -> bool {
    switches(state, network, arrow)
        .iter()
        .any(|switch| state.is_on(switch))
}

fn flip(state: &mut WindowState, network: &Network, arrow: &Arrow) {
    let action = if is_on(state, network, arrow) {
        Action::Off
    } else {
        Action::On
    };
    let actions = switches(state, network, arrow).into_iter().map(action);

    state.send(Command::Switch(actions.collect()));
}

fn describe(state: &WindowState, network: &Network, arrow: &Arrow) -> String {
    let link = &network.links[arrow.link];
    let equation = network.equation(&state.snapshot.physics, link, arrow.direction);

    say!(
        "map-arrow",
        reaction = equation,
        rate = theme::rate_text(link.rates[arrow.direction])
    )
}

fn paint_arrow(
    ui: &Ui,
    painter: &Painter,
    state: &WindowState,
    network: &Network,
    arrow: &Arrow,
    is_pointed: bool,
) {
    let link = &network.links[arrow.link];
    let visuals = ui.visuals();
    let is_on = is_on(state, network, arrow);

    // It has the colour of the particle that comes or goes.
    let family = link
        .companions
        .first()
        .unwrap_or(&network.nodes[link.ends[0]].family);
    let colour = match (is_pointed, is_on) {
        (true, _) => visuals.strong_text_color(),
        (_, true) => theme::colour(ui, &state.snapshot.physics.families()[*family])
            .lerp_to_gamma(visuals.extreme_bg_color, 0.25),
        (_, false) => visuals.weak_text_color(),
    };

    // The shaft ends where the head begins. The head has one barb, away from the reverse arrow.
    let tip = arrow.point_at(1.0);
    let head_length = 8.0 + arrow.width;
    let mut shaft = arrow.path.clone();
    while shaft.len() > 2 && shaft[shaft.len() - 2].distance(tip) < head_length {
        shaft.pop();
    }
    shaft.pop();
    let neck = shaft[shaft.len() - 1];
    let outside = (tip - neck).normalized().rot90();
    let inner_edge = -0.5 * arrow.width * outside;
    let barb = neck + (0.8 * arrow.width + 5.0) * outside;
    painter.add(Shape::convex_polygon(
        vec![tip + inner_edge, neck + inner_edge, barb],
        colour,
        Stroke::NONE,
    ));

    if !is_on {
        painter.extend(Shape::dashed_line(
            &shaft,
            Stroke::new(1.0, colour),
            4.0,
            4.0,
        ));
        return;
    }
    painter.line(shaft, Stroke::new(arrow.width, colour));

    if network.net_flow(link) == Some(arrow.direction) {
        let seconds = if state.snapshot.playing && !state.reduces_motion() {
            ui.input(|input| input.time)
        } else {
            0.0
        };
        let outline = Stroke::new(1.0, visuals.extreme_bg_color);

        let length = arrow.point_at(0.0).distance(tip);
        let dots = ((length / DOT_SPACING) as u8).clamp(1, FLOW_DOTS);

        for dot in 0..dots {
            let share = (FLOW_SPEED * seconds + f64::from(dot) / f64::from(dots)).fract();
            painter.circle(
                arrow.point_at(0.9 * share as f32),
                4.0,
                visuals.strong_text_color(),
                outline,
            );
        }
    }
}

/// The widest arrows come first, so that theirs are the last numbers to be left out.
fn label_arrows(labels: &mut Labels, state: &WindowState, network: &Network, layout: &Layout) {
    for (link, middle) in network.links.iter().zip(&layout.middles) {
        labels.companions(symbols(&state.snapshot.physics, &link.companions), *middle);
    }

    let mut arrows: Vec<&Arrow> = layout.arrows.iter().collect();
    arrows.sort_by(|a, b| b.width.total_cmp(&a.width));

    for arrow in arrows {
        let rate = network.links[arrow.link].rates[arrow.direction];
        labels.rate(arrow, is_on(state, network, arrow).then_some(rate));
    }
}

fn can_open(state: &WindowState, node: &Node) -> bool {
    node.species.len() > 1 && !state.view.open_families.contains(&node.family)
}

/// A click opens a family into its members, and shows the card of a single species.
fn show_node(ui: &Ui, painter: &Painter, state: &mut WindowState, node: &Node, disc: &Disc) {
    let physics = state.snapshot.physics.clone();
    let family = &physics.families()[node.family];
    let can_open = can_open(state, node);

    let place = Rect::from_center_size(disc.centre, Vec2::splat(2.0 * disc.radius.max(11.0)));
    let response = ui.interact(
        place,
        ui.id().with(("node", node.species[0])),
        Sense::click(),
    );
    response.widget_info(|| {
        WidgetInfo::labeled(
            WidgetType::Button,
            true,
            say!("map-node", species = node.symbol),
        )
    });

    let is_marked = response.hovered() || response.has_focus();
    let outline = Stroke::new(
        if is_marked { 2.5 } else { 0.0 },
        ui.visuals().strong_text_color(),
    );
    painter.circle(disc.centre, disc.radius, theme::colour(ui, family), outline);
    if can_open {
        painter.text(
            disc.centre,
            Align2::CENTER_CENTER,
            "+",
            FontId::proportional(16.0),
            Color32::BLACK,
        );
    }

    let usage = if can_open {
        say!("map-members")
    } else {
        say!("map-card")
    };
    if response
        .explain(format!("{}\n{usage}", retell(&family.about)))
        .clicked()
    {
        if can_open {
            state.view.open_families.insert(node.family);
        } else if let Some(hadron) = physics.hadrons.species[node.species[0]].states.last() {
            state.open_card(*hadron);
        }
    }
}
