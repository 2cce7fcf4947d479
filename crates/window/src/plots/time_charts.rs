//! Picks the rows that a chart against time shows, and turns them into curves.

use std::collections::BTreeSet;
use std::sync::Arc;

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::{FreeGasValues, Lesson, Row, Snapshot};
use hadronbox_core::observables::{Estimate, Fugacities, Reachable};
use hadronbox_engine::hadrons::{Family, FamilyId};

use super::markers::markers;
use super::overlay_styles::{OVERLAY_STYLES, name_in};
use super::rate_history::RateHistory;
use crate::state::{TimeSpan, WindowState};

/// A curve on the screen needs no more points than this.
const SCREEN_POINTS: f64 = 160.0;
/// The axis reaches at least this far to either side of an intervention, in fm/c.
const SHORTEST_EFFECT: f64 = 20.0;
/// The level of a file with only one time has this many, since it may be drawn as points.
const LEVEL_PIECES: u32 = 12;

/// What a chart is made for.
#[derive(Clone, Copy)]
pub enum Purpose {
    /// It has the chosen time span and species, and no more points than can be seen. If the user
    /// has zoomed, these are the ends of the x axis.
    Screen(Option<[f64; 2]>),
    /// It has every row and species.
    Export,
}

/// Makes the charts of one snapshot over one span of time.
#[derive(Clone, Copy)]
pub struct TimeCharts<'a> {
    pub(super) snapshot: &'a Snapshot,
    hidden: Option<&'a BTreeSet<FamilyId>>,
    /// It may want only some of the curves.
    lesson: Option<&'a Lesson>,
    /// Whether the free gas is that with every reaction on.
    all_reactions_gas: bool,
    /// In fm/c, as are `end` and `spacing`.
    pub(super) start: f64,
    pub(super) end: f64,
    /// The least time between two points.
    spacing: f64,
}

/// A family whose inverse slope is measured.
pub(super) struct Thermometer<'a> {
    /// Its place in a row's slopes.
    pub(super) index: usize,
    pub(super) id: FamilyId,
    pub(super) family: &'a Family,
}

impl<'a> TimeCharts<'a> {
    /// Takes the span of time and the hidden families from the user's choices, and from the lesson.
    pub fn new(state: &'a WindowState, purpose: Purpose) -> Self {
        let snapshot = &*state.snapshot;
        let [mut start, mut end] = snapshot.span;

        // A file of one time is drawn as a level, wherever that time lies.
        for overlay in snapshot.overlays().iter().filter(|it| it.rows.len() > 1) {
            start = start.min(overlay.rows[0].time);
            end = end.max(overlay.rows[overlay.rows.len() - 1].time);
        }

        let mut charts = Self {
            snapshot,
            hidden: None,
            lesson: None,
            all_reactions_gas: state.view.all_reactions_gas,
            start,
            end,
            spacing: 0.0,
        };

        if let Purpose::Screen(zoomed) = purpose {
            [charts.start, charts.end] = match (zoomed, state.view.time_span) {
                (Some(times), _) => times,
                (None, TimeSpan::Whole) => [start, end],
                (None, TimeSpan::Latest(span)) => {
                    [(snapshot.time - span).max(start), snapshot.time]
                }
                (None, TimeSpan::LastChange) => around_last_change(snapshot, [start, end]),
            };
            charts.hidden = Some(&state.style.hidden);
            charts.lesson = state.lesson.as_ref().map(|open| &*open.lesson);
            charts.spacing = screen_spacing(charts.end - charts.start);
        }
        charts
    }

    /// This chart over a shorter time, with its points closer together.
    pub(super) fn close_up(&self, start: f64, end: f64) -> Self {
        let spacing = self.spacing.min(screen_spacing(end - start));
        Self {
            start,
            end,
            spacing,
            ..*self
        }
    }

    /// With its time axis and markers, and no curve yet.
    pub(super) fn empty_chart(&self, title: &str, y_label: &str) -> Chart {
        let mut chart = Chart::new(title, "t (fm/c)", y_label);
        chart.x_range = Some([self.start, self.end.max(self.start + 10.0)]);

        chart.markers = markers(self.snapshot);
        chart
            .markers
            .retain(|(time, _)| (self.start..=self.end).contains(time));

        let [_, furthest] = self.snapshot.span;
        chart.cursor = (self.snapshot.time < furthest).then_some(self.snapshot.time);
        chart
    }

    /// The first row of each `spacing` from the time `from` on, and always the very last.
    pub(super) fn rows(&self, all: &'a [Arc<Row>], from: f64) -> Vec<&'a Row> {
        // One more row at each end of the axis lets the curves reach the frame.
        let first = all
            .partition_point(|row| row.time <= self.start)
            .saturating_sub(1);
        let last = all.partition_point(|row| row.time < self.end);
        let near = all.iter().take(last + 1).skip(first).map(|row| &**row);
        let mut rows: Vec<&Row> = near
            .filter(|row| from <= self.start || row.time >= from)
            .collect();

        if self.spacing > 0.0 {
            let last_time = rows.last().map_or(0.0, |row| row.time);
            let interval = |row: &Row| (row.time / self.spacing).floor();
            rows.dedup_by(|row, kept| row.time < last_time && interval(row) == interval(kept));
        }
        rows
    }

    /// The one that a row is compared with.
    pub(super) fn free_gas<'row>(&self, row: &'row Row) -> Option<&'row FreeGasValues> {
        if self.all_reactions_gas {
            row.free.as_ref()
        } else {
            row.reachable_gas()
        }
    }

    /// Those of that gas. A file needs no free gas to know that they should be 1.
    pub(super) fn free_fugacities(&self, row: &Row) -> Option<Fugacities> {
        match row.reachable {
            _ if self.all_reactions_gas => Some(Fugacities::ONE),
            Reachable::Nothing => None,
            _ => Some(row.reachable.fugacities()),
        }
    }

    pub(super) fn is_shown(&self, family: FamilyId) -> bool {
        let families = self.snapshot.physics.families();
        let is_wanted = |lesson: &Lesson| lesson.has_curve_of(&families[family]);

        self.lesson.is_none_or(is_wanted)
            && self.hidden.is_none_or(|hidden| !hidden.contains(&family))
    }

    /// Another program's file may hold families that the hadron table lacks.
    pub(super) fn is_present(&self, family: FamilyId) -> bool {
        let snapshot = self.snapshot;
        if snapshot.files.is_none() {
            return snapshot.physics.families()[family].is_in_table;
        }

        let others = snapshot.overlays().iter().flat_map(|it| it.rows.iter());
        let mut rows = snapshot.main.rows.iter().chain(others);
        rows.any(|row| row.density(family).value > 0.0)
    }

    /// Whether any row of the run or of its twin is `wanted`.
    pub(super) fn has_any(&self, wanted: impl Fn(&Row) -> bool) -> bool {
        let runs = [&self.snapshot.main].into_iter().chain(&self.snapshot.twin);
        runs.flat_map(|run| run.rows.iter()).any(|row| wanted(row))
    }

    pub(super) fn thermometers(&self) -> impl Iterator<Item = Thermometer<'a>> {
        let families = self.snapshot.physics.families();

        // Another program's file has more thermometers than one of ours.
        let mut ids = families.thermometers().to_vec();
        for id in self
            .snapshot
            .overlays()
            .iter()
            .flat_map(|it| &it.thermometers)
        {
            if !ids.contains(id) {
                ids.push(*id);
            }
        }

        ids.into_iter()
            .enumerate()
            .map(|(index, id)| Thermometer {
                index,
                id,
                family: &families[id],
            })
            .filter(|thermometer| self.is_shown(thermometer.id) && self.is_present(thermometer.id))
    }

    /// Adds one quantity of this run, and the same of its twin or of the files that lie over it.
    pub(super) fn add_measured(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: impl Into<Colour>,
        read: impl Fn(&Row) -> Option<Estimate>,
    ) {
        self.add_curves(chart, name, colour.into(), |row, _| read(row));
    }

    /// Adds the curves of a quantity that a row lists by thermometer. `read` is given the place there.
    pub(super) fn add_by_thermometer(
        &self,
        chart: &mut Chart,
        id: FamilyId,
        family: &Family,
        read: impl Fn(&Row, usize) -> Option<Estimate>,
    ) {
        self.add_curves(chart, &family.symbol, family.into(), |row, thermometers| {
            read(row, thermometers.iter().position(|each| *each == id)?)
        });
    }

    /// `read` is given each row with the thermometers of its run or file.
    pub(super) fn add_curves(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: Colour,
        read: impl Fn(&Row, &[FamilyId]) -> Option<Estimate>,
    ) {
        let snapshot = self.snapshot;
        let [left, right] = chart.x_extent();
        let along_axis = |piece| left + (right - left) * f64::from(piece) / f64::from(LEVEL_PIECES);
        let points = |rows: &'a [Arc<Row>], from: f64, thermometers: &[FamilyId]| -> Vec<_> {
            if let ([only], Some(_)) = (rows, &snapshot.files) {
                let level = read(only, thermometers);
                return (0..=LEVEL_PIECES)
                    .filter_map(|it| Some((along_axis(it), level?)))
                    .collect();
            }

            let rows = self.rows(rows, from).into_iter();
            rows.map(|row| {
                (
                    row.time,
                    read(row, thermometers).unwrap_or(Estimate::new(f64::NAN, 0.0)),
                )
            })
            .collect()
        };

        self.add_each_run(chart, name, colour, points);
    }

    /// Adds a rate of reactions, which is averaged over neighbouring rows where they are rare.
    pub(super) fn add_rate(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: impl Into<Colour>,
        read: impl Fn(&Row) -> Option<Estimate>,
    ) {
        let changes = markers(self.snapshot).into_iter().map(|(at, _)| at);
        let changes: Vec<f64> = changes.collect();

        self.add_each_run(chart, name, colour.into(), |rows, from, _| {
            let rates = rows.iter().filter_map(|row| Some((row.time, read(row)?)));
            let history = RateHistory {
                rates: rates.collect(),
                changes: &changes,
            };

            let shown = self.rows(rows, from).into_iter();
            shown
                .filter_map(|row| Some((row.time, history.around(row.time)?)))
                .collect()
        });
    }

    /// Adds a curve for this run, its twin and each file that lies over it. `points` is given their
    /// rows, the time to begin at, and their thermometers.
    fn add_each_run(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: Colour,
        points: impl Fn(&'a [Arc<Row>], f64, &[FamilyId]) -> Vec<(f64, Estimate)>,
    ) {
        let snapshot = self.snapshot;
        let ours = snapshot.physics.families().thermometers();
        // No line is drawn across a time that has no value.
        let mut add = |name: &str, style, points: Vec<(f64, Estimate)>| {
            for piece in points.split(|(_, y)| y.value.is_nan()) {
                chart.add(name, colour, style, piece.iter().copied());
            }
        };

        add(
            name,
            Style::Line,
            points(&snapshot.main.rows, self.start, ours),
        );

        if let (Some(twin), Some(fork)) = (&snapshot.twin, &snapshot.what_if) {
            // From one point before the fork, so that the twin's curve branches off ours.
            let points = points(&twin.rows, fork.at - self.spacing, ours);
            add(&format!("{name}, what if"), Style::Dotted, points);
        }

        for (overlay, style) in snapshot.overlays().iter().zip(OVERLAY_STYLES) {
            let points = points(&overlay.rows, self.start, &overlay.thermometers);
            add(&name_in(name, overlay), style, points);
        }
    }

    /// Adds a value that changes in steps, drawn to the end of the axis, or smoothly while the box expands.
    /// It has a gap where there is none.
    pub(super) fn add_expected(
        &self,
        chart: &mut Chart,
        name: String,
        colour: Colour,
        read: impl Fn(&Row) -> Option<f64>,
    ) {
        let mut corners = Vec::new();
        let mut level = None;

        let mut is_expanding = false;

        for row in self.rows(&self.snapshot.main.rows, self.start) {
            let was_expanding = std::mem::replace(&mut is_expanding, row.is_expanding());
            let value = read(row);
            if value == level {
                continue;
            }

            corners.extend(
                level
                    .filter(|_| !was_expanding)
                    .map(|before| (row.time, before)),
            );
            match value {
                Some(value) => corners.push((row.time, value)),
                None => chart.add_exact(&name, colour, Style::Dashed, corners.drain(..)),
            }
            level = value;
        }

        let [[_, axis_end], _] = chart.extent();
        corners.extend(
            level
                .filter(|_| !is_expanding)
                .map(|value| (axis_end, value)),
        );
        chart.add_exact(name, colour, Style::Dashed, corners);
    }
}

/// The part of the `whole` run in which the last intervention has at least half of the axis.
fn around_last_change(snapshot: &Snapshot, [start, end]: [f64; 2]) -> [f64; 2] {
    let mut changes = markers(snapshot).into_iter().map(|(at, _)| at);
    let Some(change) = changes.rfind(|at| *at < snapshot.time) else {
        return [start, end];
    };

    let reach = (end - change).max(SHORTEST_EFFECT);
    [(change - reach).max(start), change + reach]
}

/// A power of two, so that the same rows are chosen from frame to frame.
fn screen_spacing(duration: f64) -> f64 {
    (duration / SCREEN_POINTS).max(1e-6).log2().ceil().exp2()
}
