//! `collide` and `afterburn` as functions.

use std::ops::ControlFlow;
use std::path::Path;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Model;

use super::Table;
use crate::collisions::{CollisionSummary, Event, Generator, Spectra, files, in_order, report};
use crate::scenario::{Nuclei, Scenario, Start};

/// Hardly any event has ended before this time, in fm/c.
const LEAST_DURATION: f64 = 100.0;

/// What `hadronbox collide` or `hadronbox afterburn` writes, apart from the particles.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Collisions {
    /// Yields, spectra and flow.
    pub summary: CollisionSummary,
    /// The columns of `events.csv`.
    pub events: Table,
    /// The text of `report.html`.
    pub report: String,
}

impl Scenario {
    /// What `hadronbox afterburn` takes without flags: the model `full-2`, and all events of the file.
    pub fn of_afterburner() -> Self {
        Self {
            model: Model::Full2,
            until: LEAST_DURATION,
            ..Self::default()
        }
    }

    /// What `hadronbox collide` takes for these `nuclei`: the model `full-2`, and one event.
    pub fn of_collision(nuclei: Nuclei) -> Self {
        Self {
            start: Start::Nuclei(nuclei),
            ..Self::of_afterburner()
        }
    }
}

/// Lets the nuclei of a `scenario` collide on all cores, each event until nothing more can collide.
///
/// `take` gets the events in their order, each with the share that is done. If it answers with a break,
/// the run ends with [`Error::Cancelled`].
///
/// ```
/// use std::ops::ControlFlow;
/// use hadronbox::{Nuclei, Scenario};
///
/// let mut nuclei = Nuclei::between(Nuclei::named("C")?, Nuclei::named("C")?);
/// nuclei.set_sqrt_snn(7.7);
/// nuclei.set_centrality([0.0, 10.0])?;
///
/// let mut scenario = Scenario::of_collision(nuclei);
/// scenario.events = Some(4);
///
/// let found = hadronbox::collide(&scenario, |event, _| {
///     assert_eq!(event.particles.iter().map(|it| it.charge).sum::<i32>(), 12);
///     ControlFlow::Continue(())
/// })?;
/// assert!(found.summary.species["pi-plus"].total.value > 1.0);
/// # Ok::<(), hadronbox::Error>(())
/// ```
pub fn collide(
    scenario: &Scenario,
    take: impl FnMut(Event, f64) -> ControlFlow<()>,
) -> Result<Collisions> {
    let mut scenario = scenario.clone();
    scenario.events = Some(scenario.boxes());

    all_events(&scenario, None, take)
}

/// Lets the particles of each event in a file of any format rescatter and decay, from their own times of birth.
///
/// The `scenario`, such as [`Scenario::of_afterburner`], gives the model, the switches and the seed. The file
/// is read a few events at a time, and `take` is as for [`collide`].
pub fn afterburn(
    scenario: &Scenario,
    path: impl AsRef<Path>,
    take: impl FnMut(Event, f64) -> ControlFlow<()>,
) -> Result<Collisions> {
    all_events(scenario, Some(path.as_ref()), take)
}

fn all_events(
    scenario: &Scenario,
    input: Option<&Path>,
    mut take: impl FnMut(Event, f64) -> ControlFlow<()>,
) -> Result<Collisions> {
    let (generator, mut jobs) = Generator::with_jobs(scenario, input)?;
    let mut spectra = Spectra::default();
    let mut events = Table::default();

    in_order(
        || Ok(jobs.next_job()?.map(|job| (job, jobs.progress()))),
        |(job, share)| Ok((job.index, generator.event(&job, &mut ())?, share)),
        |(index, event, share)| {
            spectra.add(&event);
            events.add_row(files::cells(index, &event));

            take(event, share).continue_value().ok_or(Error::Cancelled)
        },
    )?;

    let summary = CollisionSummary::new(scenario, &spectra, jobs.notes()?)?;
    Ok(Collisions {
        report: report(scenario, &summary, &spectra)?,
        summary,
        events,
    })
}
