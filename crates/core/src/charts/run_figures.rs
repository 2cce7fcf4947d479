//! The figures of a finished run, against time.

use std::sync::Arc;

use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::{Direction, Physics};

use super::{Chart, Colour, Series, Style, merged_markers};
use crate::observables::pair_fugacity::PAIRED;
use crate::observables::{Estimate, Sample, Tally};
use crate::scenario::{FreeGasValues, Scenario, Summary, Timetable};

/// A curve has about this many points at most.
const MOST_POINTS: usize = 300;
/// A slope or a fugacity with a larger relative error is left out.
const LARGEST_ERROR: f64 = 0.25;
const MEV_PER_GEV: f64 = 1e3;

/// Gathers the output times of a run.
pub struct RunFigures<'a> {
    physics: Arc<Physics>,
    scenario: &'a Scenario,
    summary: &'a Summary,
    /// One output in so many is drawn.
    stride: usize,
    outputs: usize,
    /// Each with its time in fm/c.
    samples: Vec<(f64, Sample)>,
}

impl<'a> RunFigures<'a> {
    /// In the order of [`Self::charts`].
    pub const FILE_NAMES: [&'static str; 4] =
        ["densities.svg", "slopes.svg", "fugacities.svg", "rates.svg"];

    /// Before the first output.
    pub fn new(physics: &Arc<Physics>, scenario: &'a Scenario, summary: &'a Summary) -> Self {
        Self {
            physics: physics.clone(),
            scenario,
            summary,
            stride: Timetable::new(scenario).outputs.len().div_ceil(MOST_POINTS),
            outputs: 0,
            samples: Vec::new(),
        }
    }

    /// Takes the tallies of the `groups` of boxes at the next output `time`, in fm/c.
    pub fn add(&mut self, time: f64, groups: &[Tally]) {
        if self.outputs.is_multiple_of(self.stride) {
            self.samples
                .push((time, Sample::new(&self.physics, groups)));
        }
        self.outputs += 1;
    }

    /// None for one that the run does not have, as a nuclear collision has no temperature.
    pub fn charts(&self) -> [Option<Chart>; 4] {
        let in_box = |chart| self.scenario.nuclei().is_none().then_some(chart);
        let charts = [
            Some(self.amounts()),
            in_box(self.slopes()),
            in_box(self.fugacities()),
            Some(self.rates()),
        ];

        charts.map(|chart| chart.filter(|chart| !chart.series.is_empty()))
    }

    fn amounts(&self) -> Chart {
        let (mut chart, measure): (_, fn(&Sample, FamilyId) -> Estimate) =
            match self.scenario.nuclei() {
                Some(_) => (
                    self.chart("Particles", "per collision"),
                    Sample::multiplicity,
                ),
                None => (self.chart("Densities", "n (fm⁻³)"), Sample::density),
            };

        let families = self.physics.families();
        for (id, family) in families.in_table().map(|id| (id, &families[id])) {
            if self
                .samples
                .iter()
                .any(|(_, sample)| sample.total().family(id).count > 0.0)
            {
                self.add_curve(&mut chart, &family.symbol, family.into(), |it| {
                    Some(measure(it, id))
                });
                self.add_free_gas(&mut chart, "", family.into(), |free| {
                    free.densities[&family.key]
                });
            }
        }

        chart.start_at_zero(1.15);
        chart
    }

    fn slopes(&self) -> Chart {
        let mut chart = self.chart("Inverse slopes", "T (MeV)");

        for &id in self.physics.families().thermometers() {
            let family = &self.physics.families()[id];
            let slope = |sample: &Sample| Some(sharp(sample.slope(id))?.scaled(MEV_PER_GEV));
            self.add_curve(&mut chart, &family.symbol, family.into(), slope);
        }

        self.add_free_gas(&mut chart, "free gas", Colour::PLAIN, |free| {
            MEV_PER_GEV * free.temperature
        });
        frame_later_part(&mut chart);
        chart
    }

    fn fugacities(&self) -> Chart {
        let mut chart = self.chart("Fugacities", "λ");
        let hadrons = &self.physics.hadrons;

        let pions = &hadrons.families[hadrons.pion_family()];
        self.add_curve(&mut chart, &pions.symbol, pions.into(), |it| {
            sharp(it.pion_fugacity())
        });

        for species in PAIRED.iter().filter(|species| species.is_in(hadrons)) {
            let colour = (&hadrons.families[species.family(hadrons)]).into();
            self.add_curve(&mut chart, species.symbol, colour, |it| {
                sharp(it.pair_fugacity(species))
            });
            self.add_free_gas(&mut chart, "", colour, |free| free.fugacities[species.key]);
        }

        self.add_free_gas(&mut chart, "free gas", Colour::PLAIN, |free| {
            free.fugacities["pi"]
        });
        frame_later_part(&mut chart);
        chart
    }

    fn rates(&self) -> Chart {
        let (label, volume) = match self.scenario.nuclei() {
            Some(_) => ("per fm/c", self.scenario.space().volume()),
            None => ("rate (fm⁻⁴)", 1.0),
        };
        let mut chart = self.chart("Forward rates of the reactions", label);
        for (id, group) in self.physics.groups.iter_enumerated() {
            let rate = |sample: &Sample| Some(sample.rate(id, Direction::Forward)?.scaled(volume));
            self.add_curve(&mut chart, group.label, group.into(), rate);
        }

        // A chart that is still linear has kept the zeros, which are now drawn on the floor.
        let has_run = |series: &Series| series.points.iter().any(|(_, rate)| rate.value > 0.0);
        chart.series.retain(has_run);
        chart.logarithmic = true;
        chart
    }

    fn chart(&self, title: &str, y_label: &str) -> Chart {
        let mut chart = Chart::new(title, "t (fm/c)", y_label);

        let interventions = self
            .scenario
            .interventions
            .iter()
            .filter(|it| it.at < self.scenario.until);
        let labels = interventions.map(|it| (it.at, it.action.label(&self.physics)));
        chart.markers = merged_markers(labels.collect());
        chart
    }

    /// No line is drawn across a time that has no value.
    fn add_curve(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: Colour,
        read: impl Fn(&Sample) -> Option<Estimate>,
    ) {
        let points = self
            .samples
            .iter()
            .map(|(time, sample)| Some((*time, read(sample)?)));
        let points: Vec<_> = points.collect();

        let style = if points.len() > 2 {
            Style::Line
        } else {
            Style::Dots
        };
        for piece in points.split(Option::is_none) {
            chart.add(name, colour, style, piece.iter().flatten().copied());
        }
    }

    /// It is that of the run's end, and so is drawn from the last intervention on.
    fn add_free_gas(
        &self,
        chart: &mut Chart,
        name: &str,
        colour: Colour,
        read: impl Fn(&FreeGasValues) -> f64,
    ) {
        let free = self
            .summary
            .free_gas
            .as_ref()
            .filter(|_| self.summary.is_free_gas_reachable);
        let Some(level) = free
            .map(read)
            .filter(|level| *level > 0.0 && !chart.series.is_empty())
        else {
            return;
        };

        let since = chart.markers.iter().map(|(at, _)| *at).fold(0.0, f64::max);
        chart.add_exact(
            name,
            colour,
            Style::Dashed,
            [(since, level), (self.scenario.until, level)],
        );
    }
}

fn sharp(estimate: Option<Estimate>) -> Option<Estimate> {
    estimate.filter(|it| it.error < LARGEST_ERROR * it.value)
}

/// The first moments may lie far above the rest, and would squash it.
fn frame_later_part(chart: &mut Chart) {
    let [first, last] = chart.x_extent();
    let later = chart
        .points()
        .filter(|(time, _)| *time >= first + (last - first) / 6.0);
    let highest = later.map(|(_, y)| y.value).fold(0.0, f64::max);

    if highest > 0.0 {
        chart.y_range = Some([0.0, 1.4 * highest]);
    }
}
