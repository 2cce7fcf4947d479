//! Turns egui's tree of widgets into the list of elements that `web/mirror.js` keeps in the document.

use std::collections::HashMap;

use bevy_egui::egui::accesskit::{Node, NodeId, Role, TextDirection, Toggled, TreeUpdate};
use bevy_egui::egui::{Context, Order, Rect, WidgetRect};
use serde::Serialize;

use crate::access::LEADING;
use crate::language::say;

/// A region, a menu or a dialog. `web/host.d.ts` has the same fields.
#[derive(Serialize)]
pub struct Part<'a> {
    role: &'static str,
    label: &'a str,
    elements: Vec<Element<'a>>,
}

/// One control, text, picture or table.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct Element<'a> {
    /// A text, since JavaScript's numbers have too few digits.
    id: String,
    kind: &'static str,
    label: &'a str,
    value: Option<&'a str>,
    description: Option<&'a str>,
    shortcut: Option<&'a str>,
    /// The left, top, width and height of what shows, in CSS pixels.
    area: [f32; 4],
    /// Whether it must be scrolled to.
    is_cut: bool,
    is_disabled: bool,
    is_leading: bool,
    is_live: bool,
    checked: Option<&'static str>,
    expanded: Option<bool>,
    /// Of a slider: its least value, its greatest and its present one.
    range: Option<[f64; 3]>,
    /// Of a table, with the headings first.
    rows: Vec<Vec<&'a str>>,
}

struct Tree<'a> {
    nodes: HashMap<NodeId, &'a Node>,
    widgets: HashMap<NodeId, WidgetRect>,
    /// CSS pixels per point.
    zoom: f32,
    parts: Vec<Part<'a>>,
}

/// Of the frame that `context` has just ended, in the order of reading.
pub fn parts<'a>(context: &Context, update: &'a TreeUpdate) -> Vec<Part<'a>> {
    let widgets = context.viewport(|viewport| {
        let all = viewport
            .prev_pass
            .widgets
            .layers()
            .flat_map(|(_, widgets)| widgets);
        all.map(|widget| (widget.id.accesskit_id(), *widget))
            .collect()
    });
    let mut tree = Tree {
        nodes: update.nodes.iter().map(|(id, node)| (*id, node)).collect(),
        widgets,
        zoom: context.zoom_factor(),
        parts: Vec::new(),
    };

    let bar = tree.part("region", say!("region-bar"));
    if let Some(root) = &update.tree {
        tree.visit(root.root, bar);
    }

    tree.parts.retain(|part| !part.elements.is_empty());
    tree.parts
}

impl<'a> Tree<'a> {
    /// Adds a node and all within it to the part at this place, unless it begins one of its own.
    fn visit(&mut self, id: NodeId, part: usize) {
        let Some(&node) = self.nodes.get(&id) else {
            return;
        };
        let label = node.label().unwrap_or_default();

        let part = match node.role() {
            Role::Region => self.part("region", label),
            Role::Menu => self.part("group", label),
            Role::Dialog => self.part("dialog", label),
            _ => part,
        };
        if let Some(element) = self.element(id, node) {
            return self.parts[part].elements.push(element);
        }

        let mut children = node.children().to_vec();
        if node.text_direction() == Some(TextDirection::RightToLeft) {
            children.reverse();
        }
        for child in children {
            self.visit(child, part);
        }
    }

    /// Its place, which it is given if it has none yet.
    fn part(&mut self, role: &'static str, label: &'a str) -> usize {
        let known = self
            .parts
            .iter()
            .position(|it| (it.role, it.label) == (role, label));

        known.unwrap_or_else(|| {
            self.parts.push(Part {
                role,
                label,
                elements: Vec::new(),
            });
            self.parts.len() - 1
        })
    }

    /// None for what only holds others, and for a tooltip, whose words are a description already.
    fn element(&self, id: NodeId, node: &'a Node) -> Option<Element<'a>> {
        let kind = kind_of(node.role())?;
        let widget = self
            .widgets
            .get(&id)
            .filter(|it| it.layer_id.order != Order::Tooltip)?;
        let label = self
            .label_of(node)
            .filter(|label| !label.trim().is_empty())?;

        let shown = widget.interact_rect;
        let shown = Rect::from_min_max(shown.min, shown.max.max(shown.min)) * self.zoom;
        let range = || {
            Some([
                node.min_numeric_value()?,
                node.max_numeric_value()?,
                node.numeric_value()?,
            ])
        };

        Some(Element {
            id: id.0.to_string(),
            kind,
            label,
            value: node.value(),
            description: node.description(),
            shortcut: node.keyboard_shortcut(),
            area: [shown.left(), shown.top(), shown.width(), shown.height()].map(f32::round),
            is_cut: !widget.interact_rect.expand(1.0).contains_rect(widget.rect),
            is_disabled: node.is_disabled(),
            is_leading: node.class_name() == Some(LEADING),
            is_live: node.live().is_some(),
            checked: node.toggled().map(|toggled| match toggled {
                Toggled::True => "true",
                Toggled::False => "false",
                Toggled::Mixed => "mixed",
            }),
            expanded: node.is_expanded(),
            range: range().filter(|_| kind == "slider"),
            rows: if kind == "table" {
                self.rows_of(node)
            } else {
                Vec::new()
            },
        })
    }

    fn label_of(&self, node: &'a Node) -> Option<&'a str> {
        match node.labelled_by().first() {
            Some(other) => self.label_of(self.nodes.get(other)?),
            None if node.role() == Role::Label => node.value(),
            None => node.label(),
        }
    }

    /// From the grid that has counted its columns, somewhere within `node`.
    fn rows_of(&self, node: &'a Node) -> Vec<Vec<&'a str>> {
        let children = node
            .children()
            .iter()
            .filter_map(|id| self.nodes.get(id).copied());

        match node.column_count() {
            Some(columns) => {
                let cells: Vec<&str> = children
                    .map(|cell| self.label_of(cell).unwrap_or_default())
                    .collect();
                cells.chunks(columns).map(<[_]>::to_vec).collect()
            }
            None => children.flat_map(|child| self.rows_of(child)).collect(),
        }
    }
}

fn kind_of(role: Role) -> Option<&'static str> {
    Some(match role {
        Role::Label => "text",
        Role::Button | Role::ComboBox => "button",
        Role::CheckBox => "checkbox",
        Role::RadioButton => "radio",
        Role::Slider => "slider",
        Role::SpinButton => "number",
        Role::TextInput => "line",
        Role::MultilineTextInput => "lines",
        Role::Image => "picture",
        Role::Table => "table",
        _ => return None,
    })
}
