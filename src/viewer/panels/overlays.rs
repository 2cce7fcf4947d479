//! What floats above the panels: messages, the help, and the file dialog.

use bevy_egui::egui::{
    Align2, Area, Frame, Grid, Id, Modal, Order, RichText, ScrollArea, Ui, vec2,
};

use crate::live::Notice;
use crate::viewer::desk::Desk;
use crate::viewer::keys::{OTHERS, SHORTCUTS};

/// Good news goes away after this many seconds. A problem stays until it is closed.
const NOTICE_SECONDS: f64 = 5.0;

pub fn show(ui: &mut Ui, desk: &mut Desk) {
    notices(ui, desk);
    if desk.view.help {
        desk.view.help = !Modal::new(Id::new("help"))
            .show(ui.ctx(), help)
            .should_close();
    }
    desk.exports.dialog.update(ui.ctx());
    let dropped = ui.input(|input| {
        input
            .raw
            .dropped_files
            .first()
            .map(|file| file.path().to_owned())
    });
    match desk.exports.dialog.take_picked() {
        Some(folder) if folder.is_dir() => desk.exports.folder = folder,
        picked => picked
            .or(dropped)
            .into_iter()
            .for_each(|path| desk.open_file(&path)),
    }
}

fn notices(ui: &mut Ui, desk: &mut Desk) {
    if let Some((Notice::Done(_), shown)) = &mut desk.notice {
        *shown += f64::from(ui.input(|input| input.unstable_dt));
        desk.notice = desk
            .notice
            .take()
            .filter(|(_, shown)| *shown < NOTICE_SECONDS);
    }
    if desk.notice.is_none() && (desk.last_run.is_none() || desk.offer <= 0.0) {
        return;
    }
    let area = Area::new(Id::new("notice"))
        .order(Order::Foreground)
        .pivot(Align2::CENTER_BOTTOM);
    area.fixed_pos(desk.stage.center_bottom() - vec2(0.0, 4.0))
        .show(ui.ctx(), |ui| {
            Frame::popup(ui.style()).show(ui, |ui| {
                ui.set_max_width((desk.stage.width() - 30.0).clamp(200.0, 560.0));
                match desk.notice.clone() {
                    Some((Notice::Done(text), _)) => drop(ui.label(text)),
                    Some((Notice::Problem(text), _)) => {
                        ui.colored_label(ui.visuals().warn_fg_color, format!("⚠ {text}"));
                        desk.notice = desk
                            .notice
                            .take()
                            .filter(|_| !ui.button("Dismiss").clicked());
                    }
                    None => drop(ui.horizontal(|ui| {
                        ui.label("Your last run was kept.");
                        if ui.button("Continue it").clicked() {
                            desk.continue_last_run();
                        }
                        if ui.button("No, thanks").clicked() {
                            desk.offer = 0.0;
                        }
                    })),
                }
            });
        });
}

fn help(ui: &mut Ui) {
    ui.set_max_width(640.0);
    ui.heading("Help");
    ScrollArea::both().max_height(ui.ctx().viewport_rect().height() - 110.0).show(ui, |ui| {
        ui.label("Drag the box to turn it, scroll to zoom, and click a particle to follow it. Rest the pointer on anything to have it explained. Drop a scenario, lesson, saved run or OSCAR file on the window to open it.");
        ui.add_space(4.0);
        let name = |key: bevy_egui::egui::Key| if key.symbol_or_name().len() == 1 { key.symbol_or_name() } else { key.name() };
        let rows: Vec<(&str, &str)> = SHORTCUTS.iter().map(|each| (name(each.key), each.meaning)).chain(OTHERS).collect();
        let (left, right) = rows.split_at(rows.len().div_ceil(2));
        Grid::new("keys").striped(true).spacing([14.0, 2.0]).show(ui, |ui| {
            for (index, first) in left.iter().enumerate() {
                for (key, meaning) in [first].into_iter().chain(right.get(index)) {
                    ui.label(RichText::new(*key).monospace().strong());
                    ui.label(*meaning);
                }
                ui.end_row();
            }
        });
    });
    if ui.button("Close").clicked() {
        ui.close();
    }
}
