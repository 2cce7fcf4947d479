//! All that the window lists for screen readers and for the probe.

use bevy_egui::egui::accesskit::{Action, Role};
use bevy_egui::egui::{Context, Order, Rect};
use egui_kittest::Node;
use egui_kittest::kittest::NodeT;

use crate::tests::harness::TestWindow;

/// One that has a place on the screen.
#[derive(Clone)]
pub struct Widget {
    pub label: String,
    pub role: Role,
    /// In points.
    pub area: Rect,
    pub can_be_worked: bool,
}

/// The harness's own queries would take most of the walk's time.
pub fn nodes(window: &TestWindow) -> Vec<Node<'_>> {
    let mut nodes = Vec::new();
    let mut waiting = vec![window.harness.root()];

    while let Some(node) = waiting.pop() {
        waiting.extend(node.children());

        let data = node.accesskit_node();
        if data.raw_bounds().is_some()
            && !matches!(
                data.role(),
                Role::Unknown | Role::TextRun | Role::GenericContainer
            )
        {
            nodes.push(node);
        }
    }
    nodes
}

/// In the order of [`nodes`].
pub fn widgets(window: &TestWindow) -> Vec<Widget> {
    let widget = |node: Node| {
        let data = node.accesskit_node();
        let role = data.role();
        let bounds = data.raw_bounds().unwrap();
        let is_control = data.data().supports_action(Action::Click) || role == Role::Slider;

        Widget {
            label: data.label().unwrap_or_default(),
            role,
            area: Rect::from_x_y_ranges(
                bounds.x0 as f32..=bounds.x1 as f32,
                bounds.y0 as f32..=bounds.y1 as f32,
            ),
            can_be_worked: is_control && !data.is_disabled() && role != Role::ScrollBar,
        }
    };
    nodes(window).into_iter().map(widget).collect()
}

/// Where menus, cards and tooltips lie over the panels.
pub fn floating_areas(context: &Context) -> Vec<Rect> {
    context.memory(|memory| {
        let layers = memory.areas().visible_layer_ids().into_iter();
        let floating = layers.filter(|layer| layer.order != Order::Background);
        floating
            .filter_map(|layer| memory.area_rect(layer.id))
            .collect()
    })
}
