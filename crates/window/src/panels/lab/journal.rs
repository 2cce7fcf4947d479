//! The readings, with the notes and pictures between them, and the columns of their table.

use bevy_egui::egui::{
    self, CollapsingHeader, Color32, Id, RichText, Sense, Ui, UiBuilder, Vec2, WidgetInfo,
    WidgetType, vec2,
};
use hadronbox_core::charts::Chart;
use hadronbox_lab::{
    Columns, Contents, Entry, Heading, Notebook, Picture, Reading, Stroke, Values, quantities,
};

use super::fields::{self, LINE, ROW_HEIGHT, TEXT, deletable};
use crate::access::Accessible;
use crate::explain::Explain;
use crate::language::{digits, say};
use crate::plots::{show_still, still_of};
use crate::state::{PlotPlace, WindowState, lab_words};
use crate::widgets::{Menu, text_field};

/// In points.
const PICTURE_HEIGHT: f32 = 170.0;

pub fn show(ui: &mut Ui, state: &mut WindowState, notebook: &Notebook, heading: &mut Heading) {
    let columns = notebook.columns();

    let gauges = CollapsingHeader::new(say!("lab-gauges"))
        .id_salt(("gauges", notebook.seed))
        .default_open(notebook.assignment.is_none())
        .show_unindented(ui, |ui| gauges(ui, state, heading));
    gauges
        .header_response
        .expanded(gauges.body_returned.is_some())
        .explain(say!("lab-gauges-about"));

    for ((id, formula), fault) in notebook.formulas().zip(&columns.faults) {
        let mut edited = formula.clone();
        let is_deleted = ui
            .push_id(id, |ui| fields::formula(ui, &mut edited, fault.as_ref()))
            .inner;

        if is_deleted || edited != *formula {
            edit(
                state,
                id,
                (!is_deleted).then_some(Contents::Formula(edited)),
            );
        }
    }
    ui.separator();

    entries(ui, state, notebook, &columns);

    // With an id of their own, these buttons keep the focus when an entry is added above them.
    ui.scope_builder(UiBuilder::new().id(Id::new("additions")), |ui| {
        ui.horizontal_wrapped(|ui| additions(ui, state, &columns))
    });
}

/// None deletes the entry.
fn edit(state: &mut WindowState, id: u64, contents: Option<Contents>) {
    state
        .lab
        .edit(|notebook, now| notebook.edit(id, contents, now));
}

/// What a reading would hold at present. A tick makes it a column.
fn gauges(ui: &mut Ui, state: &WindowState, heading: &mut Heading) {
    let measured = Values::of(&state.snapshot)
        .map(|it| it.measured)
        .unwrap_or_default();

    for quantity in quantities() {
        let value = measured.get(&quantity.key);

        // The families that this model lacks.
        if value.is_none() && quantity.key.contains('_') && !heading.columns.contains(&quantity.key)
        {
            continue;
        }
        ui.horizontal_wrapped(|ui| {
            fields::quantity_box(ui, quantity, &mut heading.columns);

            let text = value.map_or("–".into(), |it| {
                format!("{} {}", lab_words().number(*it), quantity.unit)
            });
            ui.add(egui::Label::new(RichText::new(text).strong()).extend());
        });
    }
}

/// Readings that follow each other share a table.
fn entries(ui: &mut Ui, state: &mut WindowState, notebook: &Notebook, columns: &Columns) {
    let is_reading = |entry: &Entry| matches!(entry.contents, Contents::Reading { .. });
    let entries: Vec<&Entry> = notebook
        .entries()
        .filter(|it| !matches!(it.contents, Contents::Formula(_)))
        .collect();
    if entries.is_empty() {
        ui.weak(say!("lab-empty"));
    }

    let mut count = 0;
    for group in entries.chunk_by(|a, b| is_reading(a) && is_reading(b)) {
        let Entry { id, contents, .. } = group[0];

        ui.push_id(id, |ui| {
            if is_reading(group[0]) {
                table(ui, state, group, count, columns);
                count += group.len();
            } else {
                let mut edited = contents.clone();
                let is_deleted = note_or_picture(ui, &mut edited);

                if is_deleted || edited != *contents {
                    edit(state, *id, (!is_deleted).then_some(edited));
                }
            }
        });
        ui.add_space(4.0);
    }
}

/// So many readings come `before` these. Each has its menu to the left, where scrolling leaves it.
fn table(
    ui: &mut Ui,
    state: &mut WindowState,
    entries: &[&Entry],
    before: usize,
    columns: &Columns,
) {
    let mut rows = vec![Vec::from_iter(
        columns.headings(lab_words()).into_iter().map(RichText::new),
    )];
    rows[0].push(say!("box").into());

    ui.horizontal_top(|ui| {
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.spacing_mut().interact_size.y = ROW_HEIGHT - 2.0;
            ui.add_space(ROW_HEIGHT + 1.0);

            for (number, entry) in (before + 1..).zip(entries) {
                let Contents::Reading { reading, is_fitted } = &entry.contents else {
                    continue;
                };

                let sign = if reading.values.is_settled() {
                    ""
                } else {
                    " ⚠"
                };
                let name = say!("lab-reading", count = number);
                ui.menu(format!("{number}{sign}"), |ui| {
                    menu(ui, state, entry.id, reading, *is_fitted)
                })
                .with_node(|node| node.set_label(name))
                .explain(about(reading));

                let cells = columns
                    .cells(reading, lab_words())
                    .into_iter()
                    .chain([lab_words().say(&reading.title)]);
                let cells =
                    cells.map(|it| RichText::new(if it.is_empty() { "–".into() } else { it }));
                rows.push(
                    cells
                        .map(|it| if *is_fitted { it } else { it.strikethrough() })
                        .collect(),
                );
            }
        });
        ui.vertical(|ui| fields::table(ui, say!("lab-readings"), rows));
    });
}

fn about(reading: &Reading) -> String {
    match reading.values.span {
        Some([first, last]) => say!(
            "lab-averaged",
            first = digits!("{first}"),
            second = digits!("{last}")
        ),
        None => say!("lab-not-settled").into(),
    }
}

fn menu(ui: &mut Ui, state: &mut WindowState, id: u64, reading: &Reading, mut is_fitted: bool) {
    // A report could hold any link, and only a run's is followed.
    if ui.button(say!("lab-go-back")).clicked() && reading.link.starts_with("#run=") {
        state.stop_waiting();
        state.open_link(&reading.link);
    }
    if ui
        .checkbox(&mut is_fitted, say!("lab-use-in-fit"))
        .changed()
    {
        let reading = reading.clone();
        edit(state, id, Some(Contents::Reading { reading, is_fitted }));
    }
    if ui.button(say!("lab-note-below")).clicked() {
        state.add_entry(Contents::Note(String::new()), Some(id));
    }
    if ui.button(say!("lab-delete")).clicked() {
        edit(state, id, None);
    }
}

/// Returns whether it is to be deleted.
fn note_or_picture(ui: &mut Ui, contents: &mut Contents) -> bool {
    match contents {
        Contents::Note(text) => deletable(ui, say!("lab-note"), |ui| {
            _ = text_field(ui, say!("lab-note"), text, TEXT)
        }),
        Contents::Picture { picture, caption } => {
            if let Picture::Gas(strokes) = picture {
                gas(ui, strokes, caption);
            } else if let Some(chart) = picture.chart() {
                show_still(ui, &chart, PICTURE_HEIGHT);
            }
            deletable(ui, say!("lab-picture"), |ui| {
                _ = text_field(ui, say!("lab-caption"), caption, LINE)
            })
        }
        _ => false,
    }
}

fn gas(ui: &mut Ui, strokes: &[Stroke], caption: &str) {
    let (area, response) = ui.allocate_exact_size(Vec2::splat(PICTURE_HEIGHT), Sense::hover());
    response.widget_info(|| {
        WidgetInfo::labeled(
            WidgetType::Image,
            true,
            format!("{}: {caption}", say!("lab-picture")),
        )
    });
    if !ui.is_rect_visible(area) {
        return;
    }

    let painter = ui.painter_at(area);
    painter.rect_filled(area, 3.0, Color32::WHITE);

    let scale = PICTURE_HEIGHT / Stroke::SIDE;
    for Stroke(ends, radius, [red, green, blue]) in strokes {
        let [start, end] = ends.map(|[x, y]| area.min + scale * vec2(x.into(), y.into()));
        let (radius, colour) = (
            scale * f32::from(*radius),
            Color32::from_rgb(*red, *green, *blue),
        );

        if start == end {
            painter.circle_filled(start, radius, colour);
        } else {
            painter.line_segment(
                [start, end],
                egui::Stroke::new((2.0 * radius).max(0.6), colour),
            );
        }
    }
}

fn additions(ui: &mut Ui, state: &mut WindowState, columns: &Columns) {
    if ui.button(say!("lab-add-note")).clicked() {
        state.add_entry(Contents::Note(String::new()), None);
    }
    ui.menu(say!("lab-add-picture"), |ui| pictures(ui, state));

    if ui
        .button(say!("lab-add-formula"))
        .explain(say!("lab-formula-about"))
        .clicked()
    {
        state.add_entry(Contents::Formula(fields::example(columns)), None);
    }
    if state.lab.notebook().is_some_and(Notebook::can_undo)
        && ui.button(say!("lab-undo")).leading().clicked()
    {
        let undone = state.lab.edit(Notebook::undo_deletion);
        state.report_failure(undone.unwrap_or(Ok(())));
    }
}

fn pictures(ui: &mut Ui, state: &mut WindowState) {
    let moment = digits!("t = {:.1} fm/c", state.snapshot.time);
    if ui.button(say!("lab-picture-gas")).clicked() {
        let picture = state.picture_of_gas();
        state.add_entry(
            Contents::Picture {
                picture,
                caption: moment.clone(),
            },
            None,
        );
    }

    let live =
        [PlotPlace::First, PlotPlace::Second, PlotPlace::Third].map(|place| still_of(state, place));
    let is_offered = |chart: &Chart| !chart.series.is_empty() && chart.x_ticks.is_empty();

    for chart in live.into_iter().filter(is_offered) {
        if ui.button(&chart.title).clicked() {
            let (picture, caption) = (Picture::of_chart(&chart), chart.title);
            state.add_entry(Contents::Picture { picture, caption }, None);
        }
    }
}
