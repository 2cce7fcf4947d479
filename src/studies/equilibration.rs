//! The paper's ensembles of small boxes on their way to equilibrium.

use super::job::{Job, SPECTRUM_TIMES, Task};
use super::lab::Lab;
use super::paper::multi_particle;
use super::paper::{ENSEMBLES, RELAXATION_TIMES};
use super::paper::{described, families, family_named, physics, thermometers};
use super::report::{Section, cell, verdict};
use crate::charts::{Chart, Colour, Style};
use crate::error::Result;
use crate::observables::{Estimate, FreeGas, Histograms, Relaxation, Sample, Statistics, Tally};
use crate::reactions::{Direction, Selection};
use crate::scenario::{Action, Scenario};

const VOLUME: f64 = 64.0;
const SWITCH_TIME: f64 = 150.0;
const HOT: f64 = ENSEMBLES[2];

type Reading = fn(&Sample) -> Option<Estimate>;

fn small_box(energy_density: f64) -> Scenario {
    Scenario {
        volume: VOLUME,
        baryon_density: 0.156,
        energy_density,
        every: 1.0,
        ..Scenario::default()
    }
}

fn ensemble(lab: &Lab, energy_density: f64, switched: bool) -> Vec<Job> {
    let mut scenario = Scenario {
        events: Some(lab.effort(60, 200)),
        until: lab.effort(220.0, 300.0),
        ..small_box(energy_density)
    };
    if switched {
        scenario.schedule(
            SWITCH_TIME,
            Action::Off(Selection::group(&physics().groups[multi_particle()])),
        );
    }
    Job::split(&scenario, lab.effort(10, 20), Task::Follow)
}

/// One box, followed for long.
fn lone_box(lab: &Lab, energy_density: f64) -> Vec<Job> {
    Job::split(
        &Scenario {
            seed: 2,
            until: lab.effort(2200.0, 20_200.0),
            every: 2.0,
            ..small_box(energy_density)
        },
        1,
        Task::Follow,
    )
}

pub fn jobs(lab: &Lab) -> Vec<Job> {
    let each = ENSEMBLES
        .into_iter()
        .flat_map(|energy| [ensemble(lab, energy, false), lone_box(lab, energy)]);
    each.chain([ensemble(lab, HOT, true)]).flatten().collect()
}

/// By group, then by time in steps of 1 fm/c.
struct Course<'a>(Vec<&'a [Tally]>);

impl<'a> Course<'a> {
    fn new(lab: &'a Lab, jobs: &[Job]) -> Self {
        Self(
            lab.outcomes(jobs)
                .into_iter()
                .map(|outcome| &outcome.tallies[..])
                .collect(),
        )
    }

    fn end(&self) -> usize {
        self.0[0].len() - 1
    }

    fn during(&self, from: usize, to: usize) -> Sample {
        Sample::new(
            physics(),
            &self
                .0
                .iter()
                .map(|tallies| tallies[from..=to].iter().sum())
                .collect::<Vec<Tally>>(),
        )
    }

    /// Means over stretches of `width` fm/c, at their middles.
    fn samples(&self, width: usize) -> Vec<(f64, Sample)> {
        let starts = (usize::from(width > 1)..=self.end() + 1 - width).step_by(width);
        starts
            .map(|from| {
                (
                    from as f64 + 0.5 * (width - 1) as f64,
                    self.during(from, from + width - 1),
                )
            })
            .collect()
    }
}

fn against_time(title: &str, y_label: &str) -> Chart {
    Chart::new(title, "t (fm/c)", y_label)
}

fn curve(
    samples: &[(f64, Sample)],
    read: impl Fn(&Sample) -> Option<Estimate>,
) -> Vec<(f64, Estimate)> {
    samples
        .iter()
        .filter_map(|(time, sample)| Some((*time, read(sample)?)))
        .collect()
}

fn level(chart: &mut Chart, name: &str, ink: impl Into<Colour>, value: f64) {
    chart.add_exact(
        name,
        ink,
        Style::Dashed,
        chart.extent()[0].map(|time| (time, value)),
    );
}

fn free_gas(sample: &Sample) -> Option<FreeGas> {
    let total = sample.total();
    FreeGas::matching(
        physics(),
        Statistics::Boltzmann,
        total.energy_density(),
        total.baryon_density(),
    )
}

pub fn write(lab: &Lab, section: &mut Section) -> Result<()> {
    let courses = ENSEMBLES.map(|energy| Course::new(lab, &ensemble(lab, energy, false)));
    section.text(&format!(
        "{} boxes of 64 fm³ with 10 baryons start from nucleons alone. Dashed lines are the free gas. Boxes this small differ from it \
         by several parts in their number of particles, because their energy and charge are fixed exactly.",
        lab.effort(60, 200)
    ));
    densities(section, &courses)?;
    rates(section, &courses)?;
    switched_off(
        section,
        &courses[2],
        &Course::new(lab, &ensemble(lab, HOT, true)),
    )?;
    slopes(lab, section, &courses[2])?;
    ergodicity(lab, section, &courses);
    Ok(())
}

fn densities(section: &mut Section, courses: &[Course; 3]) -> Result<()> {
    section.heading("Densities and relaxation times");
    let (mut rows, mut overshoots) = (Vec::new(), String::new());
    for ((course, energy), papers) in courses.iter().zip(ENSEMBLES).zip(RELAXATION_TIMES) {
        let (samples, mut chart) = (
            course.samples(1),
            against_time(&format!("Densities at ε = {energy} GeV/fm³"), "n (fm⁻³)"),
        );
        families().into_iter().for_each(|family| {
            chart.add(
                &described(family).symbol,
                described(family),
                Style::Line,
                curve(&samples, |each| Some(each.density(family))),
            )
        });
        for (family, free) in families()
            .into_iter()
            .zip(free_gas(&samples[0].1).iter().cycle())
        {
            level(
                &mut chart,
                &format!("{}, free", described(family).symbol),
                described(family),
                free.family(family).density,
            );
        }
        section.chart(&format!("densities-{energy}"), &chart)?;
        let times: Vec<f64> = samples.iter().map(|(time, _)| *time).collect();
        for (family, paper) in thermometers().into_iter().zip(papers) {
            let density = |tally: &Tally| tally.family(family).count / tally.volume;
            let replica = |group| {
                samples
                    .iter()
                    .filter_map(|(_, sample)| sample.replicas().nth(group).map(density))
                    .collect()
            };
            let values: Vec<f64> = samples
                .iter()
                .map(|(_, sample)| density(sample.total()))
                .collect();
            let ours = Relaxation::fit(
                &times,
                &values,
                &(0..course.0.len()).map(replica).collect::<Vec<_>>(),
            )
            .map(|fit| fit.time);
            rows.push(vec![
                format!("{energy}"),
                match described(family).key.as_str() {
                    "N" => "N, and the sum of all baryon resonances".into(),
                    "Delta" => "Δ(1232)".into(),
                    _ => described(family).symbol.clone(),
                },
                cell(ours),
                "–".into(),
                paper.map_or("–".into(), |(value, error)| format!("{value} ± {error}")),
                paper.map_or("–".into(), |paper| verdict(ours, paper)),
            ]);
        }
        let pions = |sample: &Sample| sample.density(family_named("pi"));
        let settled = pions(&course.during(SWITCH_TIME as usize, course.end()));
        let peak = samples[..20]
            .iter()
            .max_by(|a, b| pions(&a.1).value.total_cmp(&pions(&b.1).value));
        if let Some((time, excess)) =
            peak.map(|(time, sample)| (time, pions(sample).minus(settled)))
            && excess.value > 4.0 * excess.error
        {
            overshoots += &format!(
                " At ε = {energy} the pions overshoot their final density by {:.0}% at {time} fm/c, so their τ describes only that first rise.",
                100.0 * excess.value / settled.value
            );
        }
    }
    section.text(&format!(
        "τ is that of one exponential fitted to the whole curve, and is withheld where none fits clearly. A free gas has no relaxation \
         time. The times depend on cross sections and on details of multi-particle production that the paper does not give; beyond \
         that, the reason for a difference is not known.{overshoots}"
    ));
    section.table(
        &[
            "ε (GeV/fm³)",
            "Species",
            "τ (fm/c)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        rows,
    );
    Ok(())
}

fn rates(section: &mut Section, courses: &[Course; 3]) -> Result<()> {
    section.heading("Collision frequencies");
    let (samples, mut chart) = (
        courses[2].samples(10),
        against_time(
            "Forward reactions at ε = 0.938 GeV/fm³",
            "per fm/c in one box",
        ),
    );
    chart.logarithmic = true;
    for (id, group) in physics().groups.iter_enumerated() {
        chart.add(
            group.label,
            group,
            Style::Line,
            curve(&samples, |each| {
                Some(each.rate(id, Direction::Forward)?.scaled(VOLUME))
            }),
        );
    }
    section.chart("frequencies", &chart)?;
    let mut chart = against_time("Production minus absorption", "per fm/c in one box");
    let mut rows = Vec::new();
    for (index, (course, energy)) in courses.iter().zip(ENSEMBLES).enumerate() {
        let net = |sample: &Sample| Some(sample.net_production()?.scaled(VOLUME));
        chart.add(
            format!("ε = {energy}"),
            Colour([0, 5, 1][index]),
            Style::Line,
            curve(&course.samples(5), net),
        );
        let late = course.during(SWITCH_TIME as usize + 1, course.end());
        let one_way = late
            .rate(multi_particle(), Direction::Forward)
            .map(|rate| rate.scaled(VOLUME));
        rows.push(vec![
            format!("Production − absorption, ε = {energy}"),
            cell(net(&late)),
            "0".into(),
            "0".into(),
            verdict(net(&late), (0.0, 0.0)),
        ]);
        if energy == HOT {
            let side = one_way.map_or("–", |rate| {
                if rate.value - 3.0 * rate.error > 1e-3 {
                    "differs: higher"
                } else {
                    "agrees"
                }
            });
            rows.push(vec![
                format!("Multi-particle production, ε = {energy}"),
                cell(one_way),
                "–".into(),
                "below 0.001".into(),
                side.into(),
            ]);
        }
    }
    level(&mut chart, "balance", Colour::PLAIN, 0.0);
    section.chart("balance", &chart)?;
    section.text("Rates after 150 fm/c, per fm/c in one box. Multi-particle production needs 3 GeV, so its rate rises steeply with the temperature, and our gas is not at the paper's temperature (see the equation of state).");
    section.table(
        &["Rate", "Ours", "Free gas", "Paper", "Ours and the paper's"],
        rows,
    );
    Ok(())
}

fn switched_off(section: &mut Section, on: &Course, off: &Course) -> Result<()> {
    section.heading("With and without multi-particle production");
    let mut chart = against_time("Densities: switched off minus left on", "Δn (fm⁻³)");
    let (mut rows, [with, without]) = (Vec::new(), [on, off].map(|course| course.samples(5)));
    for family in thermometers() {
        let gap =
            |with: &Sample, without: &Sample| without.density(family).minus(with.density(family));
        let pairs = with
            .iter()
            .zip(&without)
            .filter(|((time, _), _)| *time > SWITCH_TIME);
        chart.add(
            &described(family).symbol,
            described(family),
            Style::Line,
            pairs.map(|((time, with), (_, without))| (*time, gap(with, without))),
        );
        let late = gap(&on.during(170, on.end()), &off.during(170, off.end()));
        rows.push(vec![
            described(family).symbol.clone(),
            late.to_string(),
            "0".into(),
            "none seen".into(),
            verdict(Some(late), (0.0, 0.0)),
        ]);
    }
    level(&mut chart, "no difference", Colour::PLAIN, 0.0);
    let reach = chart
        .series
        .iter()
        .flat_map(|series| &series.points)
        .fold(0.0, |reach: f64, (_, y)| reach.max(y.value.abs() + y.error));
    chart.y_range = Some([-1.5 * reach, 1.5 * reach]);
    section.chart("switched-off", &chart)?;
    section.text("The same boxes at ε = 0.938 GeV/fm³, with multi-particle production switched off at 150 fm/c. The table has the mean difference after 170 fm/c.");
    section.table(
        &[
            "Species",
            "Δn (fm⁻³)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        rows,
    );
    Ok(())
}

fn slopes(lab: &Lab, section: &mut Section, course: &Course) -> Result<()> {
    section.heading("Spectra and inverse slopes at ε = 0.938 GeV/fm³");
    for (place, time) in SPECTRUM_TIMES.into_iter().enumerate() {
        let (mut histograms, sample) = (
            Histograms::default(),
            course.during(time as usize, time as usize),
        );
        lab.outcomes(&ensemble(lab, HOT, false))
            .iter()
            .for_each(|outcome| histograms += &outcome.spectra[place]);
        let slopes = sample.slopes();
        section.chart(
            &format!("spectra-{time}"),
            &Chart::spectra(
                &format!("Spectra at {time} fm/c"),
                physics().families(),
                &histograms,
                &slopes,
                sample.total().volume,
            ),
        )?;
    }
    let (samples, late) = (
        course.samples(4),
        course.during(SWITCH_TIME as usize, course.end()),
    );
    let (mut chart, mut gaps) = (
        against_time("Inverse slopes", "T (MeV)"),
        against_time("Inverse slopes minus the pion's", "ΔT (MeV)"),
    );
    let mut rows = Vec::new();
    for family in thermometers() {
        chart.add(
            &described(family).symbol,
            described(family),
            Style::Line,
            curve(&samples, |each| Some(each.slope(family)?.scaled(1e3))),
        );
        if family != family_named("pi") {
            gaps.add(
                &described(family).symbol,
                described(family),
                Style::Line,
                curve(&samples, |each| Some(each.slope_gap(family)?.scaled(1e3))),
            );
            let gap = late.slope_gap(family).map(|gap| gap.scaled(1e3));
            rows.push(vec![
                format!("{} − π", described(family).symbol),
                cell(gap),
                "0".into(),
                "0 within errors".into(),
                verdict(gap, (0.0, 0.0)),
            ]);
        }
    }
    free_gas(&late).into_iter().for_each(|free| {
        level(
            &mut chart,
            "free gas",
            Colour::PLAIN,
            1e3 * free.temperature,
        )
    });
    level(&mut gaps, "equal", Colour::PLAIN, 0.0);
    (chart.y_range, gaps.y_range) = (Some([150.0, 350.0]), Some([-60.0, 60.0]));
    section.chart("slopes", &chart)?;
    section.chart("slope-differences", &gaps)?;
    section.text("The differences after 150 fm/c. In a box of about 50 particles whose total momentum is zero, heavy particles move a little less than light ones; enough statistics resolve that.");
    section.table(
        &[
            "Slopes",
            "ΔT (MeV)",
            "Free gas",
            "Paper",
            "Ours and the paper's",
        ],
        rows,
    );
    Ok(())
}

fn ergodicity(lab: &Lab, section: &mut Section, courses: &[Course; 3]) {
    section.heading("Ensemble average and long-time average");
    let mut rows = Vec::new();
    for (course, energy) in courses.iter().zip(ENSEMBLES) {
        let tallies = &lab.outcomes(&lone_box(lab, energy))[0].tallies[101..];
        let lone = Sample::new(
            physics(),
            &tallies
                .chunks(tallies.len() / 10)
                .map(|stretch| stretch.iter().sum())
                .collect::<Vec<Tally>>(),
        );
        let (many, free) = (course.during(200, course.end()), free_gas(&lone));
        let quantities: [(&str, Reading, Option<f64>); 3] = [
            (
                "T (MeV)",
                |sample| Some(sample.temperature()?.scaled(1e3)),
                free.as_ref().map(|free| 1e3 * free.temperature),
            ),
            (
                "π density (fm⁻³)",
                |sample| Some(sample.density(family_named("pi"))),
                free.as_ref()
                    .map(|free| free.family(family_named("pi")).density),
            ),
            ("Pion fugacity", Sample::pion_fugacity, Some(1.0)),
        ];
        for (name, read, free) in quantities {
            let agreement = read(&lone).map_or("–".into(), |lone| {
                verdict(read(&many), (lone.value, lone.error))
            });
            let free = free.map_or("–".into(), |value| {
                format!("{value:.*}", if value > 10.0 { 1 } else { 4 })
            });
            rows.push(vec![
                format!("{name}, ε = {energy}"),
                cell(read(&many)),
                cell(read(&lone)),
                free,
                "the two agree".into(),
                agreement,
            ]);
        }
    }
    section.text(&format!(
        "All boxes after 200 fm/c, against one box followed for {} fm/c more.",
        lab.effort(2000, 20_000)
    ));
    section.table(
        &[
            "Quantity",
            "Ensemble",
            "One box",
            "Free gas",
            "Paper",
            "Ensemble and one box",
        ],
        rows,
    );
}
