//! A banner for a warning that holds for as long as the run is open.

use bevy_egui::egui::{Color32, Frame, Margin, Panel, RichText, Ui};
use hadronbox_core::live::Snapshot;

use crate::access::region;
use crate::language::{retell, say};

/// Black on amber stands out in both themes.
const AMBER: Color32 = Color32::from_rgb(255, 196, 84);

/// It spans the window and cannot be closed, so it is in every picture and clip too.
pub fn show(ui: &mut Ui, snapshot: &Snapshot) {
    let Some(caveat) = &snapshot.caveat else {
        return;
    };

    let frame = Frame::NONE
        .fill(AMBER)
        .inner_margin(Margin::symmetric(10, 5));
    Panel::top("caveat")
        .frame(frame)
        .resizable(false)
        .show(ui, |ui| {
            region(ui, say!("region-bar"));
            ui.label(RichText::new(format!("⚠ {}", retell(caveat))).color(Color32::BLACK));
        });
}
