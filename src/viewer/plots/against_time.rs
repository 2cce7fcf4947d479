//! The charts whose x axis is time. Rows are in GeV and fm; temperatures are shown in MeV.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::markers::markers;
use super::overlay_styles::{OVERLAY_STYLES, name_in};
use crate::charts::{Chart, Colour, Style};
use crate::hadrons::{Family, FamilyId};
use crate::live::{Row, Snapshot};
use crate::observables::Estimate;
use crate::scenario::Nuclei;
use crate::viewer::state::WindowState;

/// A curve on the screen needs no more points than this.
const SCREEN_POINTS: f64 = 160.0;
/// A slope with a larger relative error is left out.
const LARGEST_SLOPE_ERROR: f64 = 0.25;
/// A fitted exponential is drawn in this many straight pieces.
const FIT_PIECES: u32 = 40;
/// The level of a file with only one time has this many, since it may be drawn as points.
const LEVEL_PIECES: u32 = 12;

/// What a chart is made for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It has the chosen time span and species, and no more points than can be seen.
    Screen,
    /// It has every row and species.
    Export,
}

/// Makes the charts of one snapshot over one span of time.
#[derive(Clone, Copy)]
pub struct TimeCharts<'a> {
    snapshot: &'a Snapshot,
    hidden: Option<&'a BTreeSet<FamilyId>>,
    /// In fm/c, as are `end` and `spacing`.
    start: f64,
    end: f64,
    /// The least time between two points.
    spacing: f64,
}

/// A family whose inverse slope is measured.
struct Thermometer<'a> {
    /// Its place in a row's slopes.
    index: usize,
    id: FamilyId,
    family: &'a Family,
}

impl<'a> TimeCharts<'a> {
    /// Takes the span of time and the hidden families from the user's choices.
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
            start,
            end,
            spacing: 0.0,
        };

        if purpose == Purpose::Screen {
            if let Some(span) = state.view.time_span {
                charts.start = (snapshot.time - span).max(start);
                charts.end = snapshot.time;
            }
            charts.hidden = Some(&state.style.hidden);
            charts.spacing = screen_spacing(charts.end - charts.start);
        }
        charts
    }

    /// The number density of each family, beside that of the free gas.
    pub fn densities(&self) -> Chart {
        let mut chart = if self.snapshot.has_volume() {
            self.empty_chart("Densities", "n (fm⁻³)")
        } else {
            self.empty_chart("Particles", "per box")
        };
        let families = self.snapshot.physics.families();

        for id in families
            .ids()
            .filter(|id| self.is_shown(*id) && self.is_present(*id))
        {
            let family = &families[id];
            self.add_measured(&mut chart, &family.symbol, family, |row| {
                Some(row.density(id))
            });

            let free_density = |row: &Row| {
                let density = row.free.as_ref()?.densities.get(id).copied();
                density.filter(|density| *density > 0.0)
            };
            let name = format!("{}, free gas", family.symbol);
            self.add_expected(&mut chart, name, family.into(), free_density);
        }

        start_at_zero(&mut chart, 1.08);
        chart
    }

    /// The inverse slope of each thermometer, beside the temperature of the free gas.
    pub fn slopes(&self) -> Chart {
        let mut chart = self.empty_chart("Inverse slopes", "T (MeV)");

        for Thermometer { id, family, .. } in self.thermometers() {
            self.add_by_thermometer(&mut chart, id, family, |row, index| {
                let slope = (*row.slopes.get(index)?)?;
                (slope.error < LARGEST_SLOPE_ERROR * slope.value).then(|| slope.scaled(1e3))
            });
        }
        let free_temperature = |row: &Row| Some(1e3 * row.free.as_ref()?.temperature);
        self.add_expected(
            &mut chart,
            "free gas".into(),
            Colour::PLAIN,
            free_temperature,
        );

        // The first nucleons are many times hotter than the gas will be, and would squash the rest.
        let latest = self.snapshot.main.latest.temperature;
        let present = latest.map_or(f64::INFINITY, |temperature| 1e3 * temperature.value);
        let free_gas = chart
            .series
            .iter()
            .filter(|series| series.style == Style::Dashed);
        let free_values = free_gas
            .flat_map(|series| &series.points)
            .map(|(_, y)| y.value);
        let ceiling = 1.7 * free_values.fold(present, f64::max);

        let [_, [lowest, highest]] = chart.extent();
        chart.y_range = Some([
            (0.6 * lowest).min(0.3 * ceiling),
            1.15 * highest.min(ceiling),
        ]);
        chart
    }

    /// Each inverse slope minus that of the pions.
    pub fn slope_gaps(&self) -> Chart {
        let mut chart = self.empty_chart("Slope differences", "ΔT (MeV)");
        let pions = self.snapshot.physics.hadrons.pion_family();

        for Thermometer { id, family, .. } in self.thermometers().filter(|each| each.id != pions) {
            self.add_by_thermometer(&mut chart, id, family, |row, index| {
                Some((*row.slope_gaps.get(index)?)?.scaled(1e3))
            });
        }

        centre_on_equilibrium(&mut chart, 0.0);
        chart
    }

    /// The pion density over that of a free pion gas at the measured temperature.
    pub fn fugacity(&self) -> Chart {
        let mut chart = self.empty_chart("Pion fugacity", "λ");
        let physics = &self.snapshot.physics;
        let pions = &physics.families()[physics.hadrons.pion_family()];

        self.add_measured(&mut chart, &pions.symbol, pions, |row| row.fugacity);
        centre_on_equilibrium(&mut chart, 1.0);
        chart.y_range = chart.y_range.map(|[low, high]| [low.max(0.0), high]);
        chart
    }

    /// The forward rate of each group of reactions.
    pub fn rates(&self) -> Chart {
        let (label, volume) = self.rate_axis();
        let mut chart = self.empty_chart("Reaction rates", label);
        chart.logarithmic = true;

        for (id, group) in self.snapshot.physics.groups.iter_enumerated() {
            self.add_measured(&mut chart, group.label, group, |row| {
                Some((*row.rates.get(id)?)?.scaled(volume))
            });
        }
        chart
    }

    /// The rate of all reactions that make particles, minus that of their reverses.
    pub fn net_production(&self) -> Chart {
        let (label, volume) = self.rate_axis();
        let mut chart = self.empty_chart("Production minus absorption", label);

        let net = |row: &Row| Some(row.net_production?.scaled(volume));
        self.add_measured(&mut chart, "all reactions", Colour(0), net);
        centre_on_equilibrium(&mut chart, 0.0);
        chart
    }

    /// The label of a rate, and the volume in fm³ that it is counted in.
    fn rate_axis(&self) -> (&'static str, f64) {
        // Open space has no volume to divide by, so all of it is counted.
        if self.snapshot.is_collision() {
            ("per fm/c", Nuclei::SPACE.powi(3))
        } else {
            ("rate (fm⁻⁴)", 1.0)
        }
    }

    /// The densities since the last intervention, each with its fitted exponential.
    pub fn relaxation(&self) -> Chart {
        let fits = &self.snapshot.main.averages.relaxations;
        let start = fits
            .iter()
            .flatten()
            .next()
            .map_or(self.start, |fit| fit.start);

        // After six relaxation times, a quarter of a percent of the disturbance is left.
        let longest = fits
            .iter()
            .flatten()
            .map(|fit| fit.time.value)
            .reduce(f64::max);
        let end = self
            .snapshot
            .time
            .min(start + 6.0 * longest.unwrap_or(f64::INFINITY));
        let close_up = self.close_up(start, end);
        let mut chart = close_up.empty_chart("Relaxation", "n (fm⁻³)");

        for Thermometer { index, id, family } in self.thermometers() {
            let fit = fits.get(index).copied().flatten();
            let name = match fit {
                Some(fit) => format!("{} {:.1} fm/c", family.symbol, fit.time),
                None => format!("{} no clear τ", family.symbol),
            };
            close_up.add_measured(&mut chart, &name, family, |row| Some(row.density(id)));

            let piece = (end - start) / f64::from(FIT_PIECES);
            let times = (0..=FIT_PIECES).map(|step| start + piece * f64::from(step));
            let curve = times.filter_map(|time| Some((time, fit?.at(time))));
            chart.add_exact(
                format!("{}, fit", family.symbol),
                family,
                Style::Dashed,
                curve,
            );
        }

        start_at_zero(&mut chart, 1.08);
        chart
    }

    /// The twin's densities minus those of this run, from the fork on.
    pub fn difference(&self) -> Chart {
        let fork = self.snapshot.what_if.as_ref();
        let start = fork.map_or(self.start, |fork| fork.at.clamp(self.start, self.end));
        let close_up = self.close_up(start, self.end);
        let mut chart = close_up.empty_chart("What if difference", "Δn (fm⁻³)");

        // The two histories are thinned apart, so a row may lack its partner.
        let main_rows = &self.snapshot.main.rows;
        let with_partner = |twin: &'a Row| {
            let place = main_rows
                .binary_search_by(|row| row.time.total_cmp(&twin.time))
                .ok()?;
            Some((twin, &main_rows[place]))
        };
        let twin_rows = self
            .snapshot
            .twin
            .iter()
            .flat_map(|twin| close_up.rows(&twin.rows, start));
        let pairs: Vec<_> = twin_rows.filter_map(with_partner).collect();

        let families = self.snapshot.physics.families();
        for id in families.in_table().filter(|id| self.is_shown(*id)) {
            let points = pairs
                .iter()
                .map(|(twin, main)| (twin.time, twin.density(id).minus(main.density(id))));
            chart.add(&families[id].symbol, &families[id], Style::Line, points);
        }

        if !chart.series.is_empty() {
            centre_on_equilibrium(&mut chart, 0.0);
        }
        chart
    }

    /// The same over a shorter time, with its points closer together.
    fn close_up(&self, start: f64, end: f64) -> Self {
        let spacing = self.spacing.min(screen_spacing(end - start));
        Self {
            start,
            end,
            spacing,
            ..*self
        }
    }

    /// With its time axis and markers, and no curve yet.
    fn empty_chart(&self, title: &str, y_label: &str) -> Chart {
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
    fn rows(&self, all: &'a [Arc<Row>], from: f64) -> Vec<&'a Row> {
        let times = from.max(self.start)..=self.end;
        let all = all.iter().map(|row| &**row);
        let mut rows: Vec<&Row> = all.filter(|row| times.contains(&row.time)).collect();

        if self.spacing > 0.0 {
            let last_time = rows.last().map_or(0.0, |row| row.time);
            let interval = |row: &Row| (row.time / self.spacing).floor();
            rows.dedup_by(|row, kept| row.time < last_time && interval(row) == interval(kept));
        }
        rows
    }

    fn is_shown(&self, family: FamilyId) -> bool {
        self.hidden.is_none_or(|hidden| !hidden.contains(&family))
    }

    /// Another program's file may hold families that the hadron table lacks.
    fn is_present(&self, family: FamilyId) -> bool {
        let snapshot = self.snapshot;
        if snapshot.files.is_none() {
            return snapshot.physics.families()[family].is_in_table;
        }

        let others = snapshot.overlays().iter().flat_map(|it| it.rows.iter());
        let mut rows = snapshot.main.rows.iter().chain(others);
        rows.any(|row| row.density(family).value > 0.0)
    }

    fn thermometers(&self) -> impl Iterator<Item = Thermometer<'a>> {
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
    fn add_measured(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: impl Into<Colour>,
        read: impl Fn(&Row) -> Option<Estimate>,
    ) {
        self.add_curves(chart, name, colour.into(), |row, _| read(row));
    }

    /// The same for a quantity that a row lists by thermometer. `read` is given the place there.
    fn add_by_thermometer(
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
    fn add_curves(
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
            rows.filter_map(|row| Some((row.time, read(row, thermometers)?)))
                .collect()
        };

        let ours = snapshot.physics.families().thermometers();
        chart.add(
            name,
            colour,
            Style::Line,
            points(&snapshot.main.rows, self.start, ours),
        );

        if let (Some(twin), Some(fork)) = (&snapshot.twin, &snapshot.what_if) {
            // From one point before the fork, so that the twin's curve branches off ours.
            let points = points(&twin.rows, fork.at - self.spacing, ours);
            chart.add(format!("{name}, what if"), colour, Style::Dotted, points);
        }

        for (overlay, style) in snapshot.overlays().iter().zip(OVERLAY_STYLES) {
            let points = points(&overlay.rows, self.start, &overlay.thermometers);
            chart.add(name_in(name, overlay), colour, style, points);
        }
    }

    /// Adds a value that changes only in steps, drawn to the end of the axis.
    fn add_expected(
        &self,
        chart: &mut Chart,
        name: String,
        colour: Colour,
        read: impl Fn(&Row) -> Option<f64>,
    ) {
        let mut corners = Vec::new();
        let mut level = None;

        for row in self.rows(&self.snapshot.main.rows, self.start) {
            if let Some(value) = read(row).filter(|value| Some(*value) != level) {
                corners.extend(level.map(|before| (row.time, before)));
                corners.push((row.time, value));
                level = Some(value);
            }
        }

        let [[_, axis_end], _] = chart.extent();
        corners.extend(level.map(|value| (axis_end, value)));
        chart.add_exact(name, colour, Style::Dashed, corners);
    }
}

/// A power of two, so that the same rows are chosen from frame to frame.
fn screen_spacing(duration: f64) -> f64 {
    (duration / SCREEN_POINTS).max(1e-6).log2().ceil().exp2()
}

/// Lets the y axis run from zero to `headroom` times the highest value.
pub fn start_at_zero(chart: &mut Chart, headroom: f64) {
    let [_, [_, highest]] = chart.extent();
    chart.y_range = Some([0.0, headroom * highest]);
}

/// Adds the value of equilibrium, and puts it in the middle of the y axis.
fn centre_on_equilibrium(chart: &mut Chart, equilibrium: f64) {
    // The start is far from equilibrium, and would hide how close the rest comes.
    let later = chart
        .series
        .iter()
        .flat_map(|series| &series.points[series.points.len() / 6..]);
    let distances = later.map(|(_, y)| (y.value - equilibrium).abs() + y.error);
    let largest = distances.fold(0.0, f64::max);

    // Curves that have not left the centre yet still need an axis that can be read.
    let reach = if largest > 1e-9 { 1.5 * largest } else { 0.01 };
    chart.y_range = Some([equilibrium - reach, equilibrium + reach]);

    let [times, _] = chart.extent();
    let line = times.map(|time| (time, equilibrium));
    chart.add_exact("equilibrium", Colour::PLAIN, Style::Dashed, line);
}
