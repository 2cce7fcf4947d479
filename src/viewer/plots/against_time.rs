//! The charts whose x axis is time.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::charts::{Chart, Colour, Style};
use crate::hadrons::{Family, FamilyId};
use crate::live::{Curves, Row, Snapshot, Tab};
use crate::observables::Estimate;

use crate::scenario::Nuclei;
use crate::viewer::desk::Desk;

/// A curve on the screen needs no more points than this.
const SCREEN_POINTS: f64 = 160.0;
/// A slope with a larger relative error is left out.
const VAGUE: f64 = 0.25;

pub struct Plotter<'a> {
    now: &'a Snapshot,
    hidden: Option<&'a BTreeSet<FamilyId>>,
    span: [f64; 2],
    /// The least time between two points.
    spacing: f64,
}

impl<'a> Plotter<'a> {
    /// A `whole` chart has every row, as an export needs.
    pub fn new(desk: &'a Desk, whole: bool) -> Self {
        let now = &*desk.now;
        let span = match whole || desk.view.time_span.is_infinite() {
            true => now.span,
            false => [(now.time - desk.view.time_span).max(now.span[0]), now.time],
        };
        // A power of two, so that the same rows are chosen from frame to frame.
        let spacing = if whole {
            0.0
        } else {
            ((span[1] - span[0]) / SCREEN_POINTS)
                .max(1e-6)
                .log2()
                .ceil()
                .exp2()
        };
        Self {
            now,
            hidden: (!whole).then_some(&desk.style.hidden),
            span,
            spacing,
        }
    }

    fn rows(&self, curves: &'a Curves, from: f64) -> Vec<&'a Row> {
        let rows = curves
            .rows
            .iter()
            .map(Arc::as_ref)
            .filter(|row| (from.max(self.span[0])..=self.span[1]).contains(&row.time));
        let mut rows: Vec<&Row> = rows.collect();
        let last = rows.last().map_or(0.0, |row| row.time);
        rows.dedup_by(|row, kept| {
            self.spacing > 0.0
                && row.time < last
                && (row.time / self.spacing).floor() == (kept.time / self.spacing).floor()
        });
        rows
    }

    fn chart(&self, title: &str, y_label: &str) -> Chart {
        let markers = super::markers(self.now)
            .into_iter()
            .filter(|(at, _)| (self.span[0]..=self.span[1]).contains(at));
        let x_range = Some([self.span[0], self.span[1].max(self.span[0] + 10.0)]);
        let mut chart = Chart {
            markers: markers.collect(),
            x_range,
            ..Chart::new(title, "t (fm/c)", y_label)
        };
        chart.cursor = (self.now.time < self.now.span[1]).then_some(self.now.time);
        chart
    }

    fn is_shown(&self, family: FamilyId) -> bool {
        self.hidden.is_none_or(|hidden| !hidden.contains(&family))
    }

    /// One quantity of this run and of its twin.
    fn measured(
        &self,
        chart: &mut Chart,
        name: &str,
        ink: impl Into<Colour>,
        read: impl Fn(&Row) -> Option<Estimate>,
    ) {
        let (ink, points) = (ink.into(), |rows: Vec<&Row>| {
            rows.iter()
                .filter_map(|row| Some((row.time, read(row)?)))
                .collect::<Vec<_>>()
        });
        chart.add(
            name,
            ink,
            Style::Line,
            points(self.rows(&self.now.main, f64::MIN)),
        );
        if let Some((twin, fork)) = self.now.twin.as_ref().zip(self.now.what_if.as_ref()) {
            chart.add(
                format!("{name}, what if"),
                ink,
                Style::Dotted,
                points(self.rows(twin, fork.at - self.spacing)),
            );
        }
    }

    /// A value that changes only in steps, drawn to the end of the axis.
    fn expected(
        &self,
        chart: &mut Chart,
        name: String,
        ink: Colour,
        read: impl Fn(&Row) -> Option<f64>,
    ) {
        let mut points: Vec<(f64, f64)> = Vec::new();
        for (time, value) in self
            .rows(&self.now.main, f64::MIN)
            .iter()
            .filter_map(|row| Some((row.time, read(row)?)))
        {
            match points.last().copied() {
                Some((_, before)) if before == value => {}
                before => points.extend(
                    before
                        .map(|(_, before)| (time, before))
                        .into_iter()
                        .chain([(time, value)]),
                ),
            }
        }
        points.extend(
            points
                .last()
                .map(|(_, value)| (chart.extent()[0][1], *value)),
        );
        chart.add_exact(name, ink, Style::Dashed, points);
    }

    pub fn densities(&self) -> Chart {
        let mut chart = self.chart("Densities", "n (fm⁻³)");
        let families = self.now.physics.families();
        let is_seen = |id: FamilyId| {
            self.now.scenario.is_none()
                && self
                    .now
                    .main
                    .rows
                    .iter()
                    .any(|row| row.density(id).value > 0.0)
        };
        for id in families
            .ids()
            .filter(|id| self.is_shown(*id) && (families[*id].is_in_table || is_seen(*id)))
        {
            let family = &families[id];
            self.measured(&mut chart, &family.symbol, family, |row| {
                Some(row.density(id))
            });
            let free = |row: &Row| {
                row.free
                    .as_ref()?
                    .densities
                    .get(id)
                    .copied()
                    .filter(|density| *density > 0.0)
            };
            self.expected(
                &mut chart,
                format!("{}, free gas", family.symbol),
                family.into(),
                free,
            );
        }
        chart.y_range = Some([0.0, 1.08 * chart.extent()[1][1]]);
        chart
    }

    fn thermometers(&self) -> impl Iterator<Item = (usize, FamilyId, &'a Family)> {
        let families = self.now.physics.families();
        let shown = families
            .thermometers()
            .iter()
            .enumerate()
            .filter(|(_, id)| self.is_shown(**id));
        shown.map(|(index, id)| (index, *id, &families[*id]))
    }

    pub fn slopes(&self) -> Chart {
        let mut chart = self.chart("Inverse slopes", "T (MeV)");
        for (index, _, family) in self.thermometers() {
            let sharp = |row: &Row| {
                (*row.slopes.get(index)?)
                    .filter(|slope| slope.error < VAGUE * slope.value)
                    .map(|slope| slope.scaled(1e3))
            };
            self.measured(&mut chart, &family.symbol, family, sharp);
        }
        self.expected(&mut chart, "free gas".into(), Colour::PLAIN, |row| {
            Some(1e3 * row.free.as_ref()?.temperature)
        });
        // The first nucleons are many times hotter than the gas will be, and would squash the rest.
        let settled = self
            .now
            .main
            .latest
            .temperature
            .map_or(f64::INFINITY, |temperature| 1e3 * temperature.value);
        let free = chart
            .series
            .iter()
            .filter(|series| series.style == Style::Dashed)
            .flat_map(|series| &series.points);
        let ceiling = 1.7 * free.fold(settled, |most, (_, value)| value.value.max(most));
        let [lowest, highest] = chart.extent()[1];
        chart.y_range = Some([
            (0.6 * lowest).min(0.3 * ceiling),
            1.15 * highest.min(ceiling),
        ]);
        chart
    }

    pub fn chosen(&self, tab: Tab) -> Chart {
        // Open space has no volume to divide by.
        let (unit, volume) = if self.now.is_collision() {
            ("per fm/c", Nuclei::SPACE.powi(3))
        } else {
            ("rate (fm⁻⁴)", 1.0)
        };
        let pions = self.now.physics.hadrons.pion_family();
        match tab {
            Tab::SlopeGaps => {
                let mut chart = self.chart("Slope differences", "ΔT (MeV)");
                for (index, _, family) in self.thermometers().filter(|(_, id, _)| *id != pions) {
                    self.measured(&mut chart, &family.symbol, family, |row| {
                        Some((*row.slope_gaps.get(index)?)?.scaled(1e3))
                    });
                }
                self.around(chart, 0.0)
            }
            Tab::Fugacity => {
                let mut chart = self.chart("Pion fugacity", "λ");
                self.measured(
                    &mut chart,
                    "π",
                    &self.now.physics.families()[pions],
                    |row| row.fugacity,
                );
                let mut chart = self.around(chart, 1.0);
                chart.y_range = chart.y_range.map(|[low, high]| [low.max(0.0), high]);
                chart
            }
            Tab::Rates => {
                let mut chart = Chart {
                    logarithmic: true,
                    ..self.chart("Reaction rates", unit)
                };
                for (id, group) in self.now.physics.groups.iter_enumerated() {
                    self.measured(&mut chart, group.label, group, |row| {
                        Some((*row.rates.get(id)?)?.scaled(volume))
                    });
                }
                chart
            }
            Tab::Balance => {
                let mut chart = self.chart("Production minus absorption", unit);
                self.measured(&mut chart, "all reactions", Colour(0), |row| {
                    Some(row.net_production?.scaled(volume))
                });
                self.around(chart, 0.0)
            }
            Tab::Relaxation => self.relaxation(),
            _ => self.difference(),
        }
    }

    /// Adds the value of equilibrium, and scales the axis to the later part of the curves.
    fn around(&self, mut chart: Chart, centre: f64) -> Chart {
        let late = chart
            .series
            .iter()
            .flat_map(|series| &series.points[series.points.len() / 6..]);
        let reach = late.fold(1e-9, |reach: f64, (_, y)| {
            reach.max((y.value - centre).abs() + y.error)
        });
        chart.y_range = Some([centre - 1.5 * reach, centre + 1.5 * reach]);
        chart.add_exact(
            "equilibrium",
            Colour::PLAIN,
            Style::Dashed,
            chart.extent()[0].map(|time| (time, centre)),
        );
        chart
    }

    fn relaxation(&self) -> Chart {
        let fits = &self.now.main.averages.relaxations;
        let start = fits
            .iter()
            .flatten()
            .next()
            .map_or(self.span[0], |fit| fit.start);
        let longest = fits
            .iter()
            .flatten()
            .map(|fit| fit.time.value)
            .reduce(f64::max)
            .unwrap_or(f64::INFINITY);
        let span = [start, self.now.time.min(start + 6.0 * longest)];
        let close = Self {
            span,
            spacing: self.spacing.min((span[1] - span[0]) / SCREEN_POINTS),
            ..*self
        };
        let mut chart = close.chart("Relaxation", "n (fm⁻³)");
        for (index, id, family) in self.thermometers() {
            let fit = fits.get(index).copied().flatten();
            let time = fit.map_or("no clear τ".into(), |fit| format!("{:.1} fm/c", fit.time));
            close.measured(
                &mut chart,
                &format!("{} {time}", family.symbol),
                family,
                |row| Some(row.density(id)),
            );
            let times = (0..=40).map(|step| span[0] + (span[1] - span[0]) * f64::from(step) / 40.0);
            let curve = times.filter_map(|time| Some((time, fit?.at(time))));
            chart.add_exact(
                format!("{}, fit", family.symbol),
                family,
                Style::Dashed,
                curve,
            );
        }
        chart.y_range = Some([0.0, 1.08 * chart.extent()[1][1]]);
        chart
    }

    fn difference(&self) -> Chart {
        let from = self.now.what_if.as_ref().map_or(self.span[0], |fork| {
            fork.at.clamp(self.span[0], self.span[1])
        });
        let spacing = self.spacing.min(
            ((self.span[1] - from) / SCREEN_POINTS)
                .max(1e-6)
                .log2()
                .ceil()
                .exp2(),
        );
        let close = Self {
            span: [from, self.span[1]],
            spacing,
            ..*self
        };
        let mut chart = close.chart("What if difference", "Δn (fm⁻³)");
        let main = &self.now.main.rows;
        let pair = |twin: &'a Row| {
            Some((
                twin,
                &main[main
                    .binary_search_by(|row| row.time.total_cmp(&twin.time))
                    .ok()?],
            ))
        };
        let pairs: Vec<_> = self
            .now
            .twin
            .iter()
            .flat_map(|twin| close.rows(twin, from))
            .filter_map(pair)
            .collect();
        for id in self
            .now
            .physics
            .families()
            .in_table()
            .filter(|id| self.is_shown(*id))
        {
            let family = &self.now.physics.families()[id];
            let gap =
                |a: Estimate, b: Estimate| Estimate::new(a.value - b.value, a.error.hypot(b.error));
            let points = pairs
                .iter()
                .map(|(twin, main)| (twin.time, gap(twin.density(id), main.density(id))));
            chart.add(&family.symbol, family, Style::Line, points);
        }
        if chart.series.is_empty() {
            chart
        } else {
            close.around(chart, 0.0)
        }
    }
}
