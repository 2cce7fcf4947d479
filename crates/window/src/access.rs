//! What a screen reader is told beyond egui's own roles and names.

use bevy_egui::egui::accesskit::{Action, ActionData, Node, Role};
use bevy_egui::egui::{Context, Response, Ui, accesskit_root_id};

/// The class of a button that is [`Accessible::leading`].
pub const LEADING: &str = "leading";

/// Adds to what is told of a widget. A text is made only in a frame that somebody listens to.
pub trait Accessible: Sized {
    /// Changes its node.
    fn with_node(self, change: impl FnOnce(&mut Node)) -> Self;

    /// What is read after its name.
    fn described(self, text: impl FnOnce() -> String) -> Self;

    /// A slider's value with its unit.
    fn valued(self, text: impl FnOnce() -> String) -> Self;

    /// For a button that leads on. It gets the focus when the control that had it goes away.
    fn leading(self) -> Self {
        self.with_node(|node| node.set_class_name(LEADING))
    }

    /// For a button that opens a menu or unfolds a part.
    fn expanded(self, is_open: bool) -> Self {
        self.with_node(|node| node.set_expanded(is_open))
    }
}

impl Accessible for Response {
    fn with_node(self, change: impl FnOnce(&mut Node)) -> Self {
        self.ctx.accesskit_node_builder(self.id, change);
        self
    }

    fn described(self, text: impl FnOnce() -> String) -> Self {
        match is_listened(&self.ctx).then(text) {
            Some(text) => self.with_node(|node| node.set_description(text)),
            None => self,
        }
    }

    fn valued(self, text: impl FnOnce() -> String) -> Self {
        match is_listened(&self.ctx).then(text) {
            Some(text) => self.with_node(|node| node.set_value(text)),
            None => self,
        }
    }
}

/// Whether this frame lists its widgets.
pub fn is_listened(context: &Context) -> bool {
    context
        .accesskit_node_builder(accesskit_root_id(), |_| ())
        .is_some()
}

/// Names all that is in `ui` as one part of the window. Parts of one name are read together.
pub fn region(ui: &Ui, name: &str) {
    mark(ui, Role::Region, name);
}

/// Gives all that is in `ui` a role, such as that of a menu or of a dialog.
pub fn mark(ui: &Ui, role: Role, name: &str) {
    ui.ctx().accesskit_node_builder(ui.unique_id(), |node| {
        node.set_role(role);
        node.set_label(name);
    });
}

/// Says how many cells a row of this grid has. Some `Ui` around it must be marked as a table.
pub fn count_columns(grid: &Ui, columns: usize) {
    grid.ctx()
        .accesskit_node_builder(grid.unique_id(), |node| node.set_column_count(columns));
}

/// The text that was typed into the real field that stands for this one, if any was.
pub fn typed_text(field: &Response) -> Option<String> {
    field.ctx.input(|input| {
        let request = input
            .accesskit_action_requests(field.id, Action::SetValue)
            .last()?;
        match &request.data {
            Some(ActionData::Value(text)) => Some(text.to_string()),
            _ => None,
        }
    })
}
