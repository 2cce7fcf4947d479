//! The title, and whether the gas is in equilibrium.

use bevy_egui::egui::{Label, RichText, TextStyle, Ui, vec2};
use hadronbox_core::live::Snapshot;

use crate::explain::Explain;
use crate::language::{retell, retell_if_ours, say};
use crate::widgets::{from_left, from_right};
use crate::{theme, words};

/// The room for one finding's answer, in points.
const FINDING_WIDTH: f32 = 160.0;
/// What all three need in small type.
const TIGHT_FINDINGS_WIDTH: f32 = 390.0;

/// How much is said.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// The title and the headline, and a line with the reason for each finding.
    Reasons,
    /// The title and the headline, with the findings in one line. Their tooltips have the reasons.
    Answers,
}

/// That of a nuclear collision is on its central cell.
pub fn show(ui: &mut Ui, snapshot: &Snapshot, detail: Detail) {
    ui.horizontal(|ui| from_right(ui, |ui| title_line(ui, snapshot)));

    match detail {
        Detail::Reasons => findings(ui, snapshot, true),
        Detail::Answers => _ = ui.horizontal(|ui| findings(ui, snapshot, false)),
    }
    switches(ui, snapshot, detail);
}

/// The headline, and the findings if the line has room for them. Its explanation has them anyway.
pub fn show_in_one_line(ui: &mut Ui, snapshot: &Snapshot) {
    overall(ui, snapshot, TextStyle::Body);
    if ui.available_width() > TIGHT_FINDINGS_WIDTH {
        ui.separator();
        ui.allocate_ui(vec2(TIGHT_FINDINGS_WIDTH - 15.0, 16.0), |ui| {
            findings(ui, snapshot, false)
        });
    }
}

/// What has been switched off. It stands out if it is what breaks the balance, and then gives
/// that reason if the findings have no room for it.
pub fn switches(ui: &mut Ui, snapshot: &Snapshot, detail: Detail) {
    // A file has no switches, but may have a warning that bears on the verdict.
    if let Some(warning) = snapshot
        .files
        .as_ref()
        .and_then(|it| it.description.warnings.first())
    {
        let text = RichText::new(format!("⚠ {warning}")).color(ui.visuals().warn_fg_color);
        ui.add(Label::new(text).truncate().show_tooltip_when_elided(false))
            .explain(warning);
    }
    let text = match (snapshot.why_balance_is_broken(), snapshot.switched_off()) {
        (Some(cause), _) if detail == Detail::Answers => {
            RichText::new(say!("verdict-no-balance", reason = retell(&cause)))
                .color(ui.visuals().warn_fg_color)
        }
        (_, Some(names)) => RichText::new(say!("verdict-switched-off", reactions = retell(&names))),
        (_, None) => return,
    };

    let whole = text.text().to_owned();
    ui.add(Label::new(text).truncate()).explain_if_held(whole);
}

fn findings(ui: &mut Ui, snapshot: &Snapshot, with_reasons: bool) {
    let is_tight = !with_reasons && ui.available_width() < 3.0 * (FINDING_WIDTH + 6.0);

    // Of all files, only a collision history holds reactions.
    let files = snapshot.files.as_ref();
    let has_reactions = files.is_none_or(|files| files.description.reactions > 0);

    for part in words::parts(snapshot)
        .iter()
        .take(2 + usize::from(has_reactions))
    {
        let line = ui.horizontal(|ui| {
            answer(ui, part, is_tight);
            if with_reasons {
                ui.add(Label::new(RichText::new(&part.reason).weak()).truncate());
            }
        });

        let here = say!("verdict-here", reason = part.reason);
        line.response.explain(format!("{}\n\n{here}", part.about));
    }
}

/// The headline is placed first, so that a long title is what gets cut.
fn title_line(ui: &mut Ui, snapshot: &Snapshot) {
    overall(ui, snapshot, TextStyle::Heading);

    from_left(ui, |ui| {
        ui.add(Label::new(RichText::new(retell_if_ours(&snapshot.title)).heading()).truncate());
    });
}

fn overall(ui: &mut Ui, snapshot: &Snapshot, style: TextStyle) {
    let (status, headline) = words::headline_with_status(snapshot);
    let (colour, sign) = theme::status(ui, status);
    let text = RichText::new(format!("{sign} {headline}"))
        .text_style(style)
        .color(colour);
    ui.add(Label::new(text).truncate())
        .explain(words::findings(snapshot).join("\n"));
}

/// In a tight line it takes only the room of its words, and otherwise that of a column.
fn answer(ui: &mut Ui, part: &words::Part, is_tight: bool) {
    let (colour, sign) = theme::status(ui, part.status);
    let answer = say!("verdict-answer", part = part.name, status = part.word);
    let text = RichText::new(format!("{sign} {answer}")).color(colour);

    ui.set_max_height(16.0);
    if is_tight {
        ui.add(Label::new(text.small()).truncate());
        return;
    }

    ui.allocate_ui(vec2(FINDING_WIDTH, 16.0), |ui| {
        ui.set_min_width(FINDING_WIDTH);
        ui.add(Label::new(text).truncate());
    });
}
