//! How fast the whole hadron gas settles, and how it carries momentum and baryon number.

use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::{Category, Charges};
use hadronbox_engine::kinematics::HBAR_C;
use hadronbox_engine::reactions::Model;

use super::series::UNKNOWN;
use super::{Series, box_with_energy};
use crate::charts::{Chart, Colour, Style};
use crate::nature::MEV_PER_GEV;
use crate::nature::freeze_out::ThermalPoint;
use crate::observables::{Correlations, Estimate, FreeGas, Relaxation, Tally};
use crate::scenario::{Scenario, Start, Timetable};
use crate::studies::Effort;
use crate::studies::job::{Job, JobResult, Task};
use crate::studies::report::Section;
use crate::studies::results::Results;
use crate::studies::table_cells::cell;

/// The time between two samples of the correlations, in fm/c.
const SAMPLING_STEP: f64 = 0.25;

/// Hadrons that a box starts without.
struct Missing {
    name: &'static str,
    is_left_out: fn(Charges) -> bool,
    /// Those whose number is followed.
    followed: &'static [Category],
    /// How long a box at 150 MeV is followed, in fm/c.
    duration: f64,
    /// A box that is this much cooler, in GeV, is followed twice as long.
    doubling: f64,
}

const MISSING: [Missing; 2] = [
    Missing {
        name: "strange hadrons",
        is_left_out: |charges| charges.strangeness != 0,
        followed: &[Category::StrangeMeson, Category::Hyperon],
        duration: 130.0,
        doubling: 0.025,
    },
    Missing {
        name: "antibaryons",
        is_left_out: |charges| charges.baryon != 0,
        followed: &[Category::Antibaryon],
        duration: 80.0,
        doubling: 0.011,
    },
];

impl Missing {
    /// Boxes with the energy of the gas at `point`, and with all its hadrons but these.
    fn jobs(&self, point: ThermalPoint, effort: Effort) -> Vec<Job> {
        let physics = Model::Full.physics();
        let hadrons = &physics.hadrons;
        let gas = FreeGas::without_net_strangeness(physics, point.temperature, 0.0);
        let whole = box_with_energy(point, effort.choose(700.0, 3000.0));

        let kept = hadrons
            .states
            .iter()
            .filter(|state| !(self.is_left_out)(state.charges));
        let counts = kept.map(|state| {
            let members = hadrons.species[state.species].states.len() as f64;
            let count = gas.species[state.species].density * whole.volume / members;
            (state.name.into(), count.round() as u32)
        });

        let until =
            (self.duration * libm::exp2((0.15 - point.temperature) / self.doubling)).round();
        let scenario = Scenario {
            start: Start::Counts(counts.collect()),
            events: Some(effort.choose(4, 16)),
            until,
            every: until / 50.0,
            ..whole
        };
        Job::split(&scenario, scenario.boxes(), Task::Follow)
    }

    /// τ of one exponential through the number of the followed hadrons, in fm/c.
    fn settling_time(&self, job: &Job, boxes: &[&JobResult]) -> Option<Estimate> {
        let families = Model::Full.physics().families();
        let count = |tally: &Tally| -> f64 {
            let followed = self
                .followed
                .iter()
                .map(|category| families.taking(*category));
            followed.map(|family| tally.family(family).count).sum()
        };

        let times = Timetable::new(&job.scenario).outputs;
        let mean_without = |left_out: Option<usize>| -> Vec<f64> {
            let others = || (0..boxes.len()).filter(move |index| Some(*index) != left_out);
            let at = |time: usize| {
                others()
                    .map(|index| count(&boxes[index].tallies[time]))
                    .sum::<f64>()
            };
            (0..times.len())
                .map(|time| at(time) / others().count() as f64)
                .collect()
        };

        let replicas: Vec<Vec<f64>> = (0..boxes.len()).map(Some).map(mean_without).collect();
        Relaxation::fit(&times, &mean_without(None), &replicas).map(|fit| fit.time)
    }
}

/// Those of each of [`MISSING`] in turn, which are equally many.
pub(super) fn settling_jobs(point: ThermalPoint, effort: Effort) -> Vec<Job> {
    MISSING
        .iter()
        .flat_map(|missing| missing.jobs(point, effort))
        .collect()
}

/// One for each of [`MISSING`].
pub(super) fn settling_times(jobs: &[Job], results: &[&JobResult]) -> Vec<Estimate> {
    let each = jobs.len() / MISSING.len();
    let parts = MISSING
        .iter()
        .zip(jobs.chunks(each).zip(results.chunks(each)));

    parts
        .map(|(missing, (jobs, boxes))| missing.settling_time(&jobs[0], boxes).unwrap_or(UNKNOWN))
        .collect()
}

/// The noise of a correlation does not fall with the size of the box, so these are small and long.
pub(super) fn transport_jobs(point: ThermalPoint, effort: Effort) -> Vec<Job> {
    let scenario = Scenario {
        events: Some(effort.choose(4, 8)),
        average_from: Some(20.0),
        until: effort.choose(400.0, 4000.0),
        every: SAMPLING_STEP,
        ..box_with_energy(point, effort.choose(150.0, 300.0))
    };
    Job::split(&scenario, scenario.boxes(), Task::Correlate)
}

/// η/s with the free gas's entropy density s, and the diffusion constant.
pub(super) fn coefficients(temperature: f64, results: &[&JobResult]) -> Vec<Estimate> {
    let gas = FreeGas::without_net_strangeness(Model::Full.physics(), temperature, 0.0);
    let boxes: Vec<&Correlations> = results.iter().map(|result| &result.correlations).collect();

    vec![
        Estimate::pooled(&boxes, Correlations::viscosity)
            .scaled(1.0 / (HBAR_C * gas.total().entropy_density)),
        Estimate::pooled(&boxes, Correlations::baryon_number_diffusion),
    ]
}

pub(super) fn settling_chart(points: &[(f64, Vec<Estimate>)]) -> Chart {
    let mut chart = Chart::new("Time to equilibrate", "T (MeV)", "τ (fm/c)");
    chart.logarithmic = true;

    add_both(&mut chart, MISSING.map(|missing| missing.name), points);
    chart
}

pub(super) fn transport_chart(points: &[(f64, Vec<Estimate>)]) -> Chart {
    let mut chart = Chart::new("Viscosity and diffusion", "T (MeV)", "η/s (ħ), D (fm)");

    add_both(&mut chart, ["η/s", "D of baryon number"], points);
    chart.start_at_zero(1.3);
    chart
}

fn add_both(chart: &mut Chart, names: [&str; 2], points: &[(f64, Vec<Estimate>)]) {
    chart.x_range = Some([125.0, 175.0]);

    for (index, (name, colour)) in names
        .into_iter()
        .zip([Colour::BLUE, Colour::ORANGE])
        .enumerate()
    {
        let values = points.iter().filter_map(|(temperature, values)| {
            Some((MEV_PER_GEV * temperature, *values.get(index)?))
        });
        chart.add(name, colour, Style::Dots, values);
    }
}

/// The boxes of both parts of the study.
pub fn jobs(effort: Effort) -> Vec<Job> {
    [Series::Settling, Series::Transport]
        .map(|series| series.jobs(effort))
        .concat()
}

/// The settling times, and then the transport coefficients.
pub fn write(results: &Results, section: &mut Section) -> Result<()> {
    let rows = |points: Vec<(f64, Vec<Estimate>)>| {
        points.into_iter().map(|(temperature, values)| {
            [
                format!("{:.0}", MEV_PER_GEV * temperature),
                cell(Some(values[0])),
                cell(Some(values[1])),
            ]
        })
    };

    section.heading("Strangeness and antibaryons");
    section.text(
        "Each box has the energy of the gas at the temperature T and at μ_B = 0. It starts with all \
         of that gas's hadrons except the strange ones, or except the baryons and antibaryons. So it \
         begins a little hotter, and ends at T. τ is the time constant of one exponential through \
         the number of the missing hadrons. A fireball stays a hadron gas for about 10 fm/c.",
    );
    let points = Series::Settling.points(results);
    section.chart("settling", &settling_chart(&points))?;
    section.table(
        [
            "T (MeV)",
            "τ of strange hadrons (fm/c)",
            "τ of antibaryons (fm/c)",
        ],
        rows(points),
    );

    section.heading("Viscosity and diffusion");
    section.text(
        "Both come from the formulas of Green and Kubo, at μ_B = 0. The shear viscosity η is divided \
         by the free gas's entropy density s. Baryons annihilate, and so cannot be followed one by \
         one: D is the time integral of the correlation of the baryon current, over the density of \
         baryons and antibaryons. Both rest on cross sections that nobody has measured.",
    );
    let points = Series::Transport.points(results);
    section.chart("transport", &transport_chart(&points))?;
    section.table(["T (MeV)", "η/s (ħ)", "D (fm)"], rows(points));
    Ok(())
}
