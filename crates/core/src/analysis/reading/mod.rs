//! The one pass through a file that makes a [`MeasuredFile`] of it.

mod remarks;

use std::collections::VecDeque;
use std::ops::ControlFlow;

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::kinematics::{DVec3, FourVector};
use hadronbox_engine::reactions::Model;

use super::measurer::{Census, Measurer, Setup};
use super::rates::Rates;
use super::reaction_counter::ReactionCounter;
use super::region::Region;
use super::rest_frame::MomentumSums;
use super::{Frame, MeasuredFile, Options};
use crate::formats::lists::{List, ListReader, Marks, Notes, Origin, Record};
use crate::scenario::Scenario;

/// The common motion of a file's boxes is taken from its first records, with this many rows.
const LOOK_AHEAD: usize = 100_000;
/// The reading tells how far it is in steps of this share.
const PROGRESS_STEP: f64 = 0.002;

/// A volume that is typed with four digits is off by less than this share.
const SAME_VOLUME: f64 = 5e-4;

/// A file that is being read.
struct Reading<'a> {
    options: &'a Options,
    reader: ListReader,
    /// What the first header says.
    origin: Origin,
    model: Model,
    /// Of a box at the start, in fm³.
    volume: Option<f64>,
    guessed_edges: Option<DVec3>,
    measurer: Measurer,
    counter: ReactionCounter,
    notes: Notes,
    boxes: u32,
}

impl MeasuredFile {
    /// `progress` hears how far the reading is, from 0 to 1.
    pub fn read(
        reader: ListReader,
        options: &Options,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self> {
        Self::read_until(reader, options, &mut |share| {
            progress(share);
            ControlFlow::Continue(())
        })
    }

    /// Reads and measures a file. It is cancelled if `progress` answers with a break.
    pub fn read_until(
        mut reader: ListReader,
        options: &Options,
        progress: &mut dyn FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Self> {
        let first = reader.next_record()?;
        let origin = reader.origin().clone();
        let ahead = look_ahead(first, &mut reader)?;

        let mut reading = Reading::new(reader, origin, options, &ahead)?;
        reading.take_all(ahead, progress)?;
        reading.finish()
    }
}

fn look_ahead(first: Option<Record>, reader: &mut ListReader) -> Result<VecDeque<Record>> {
    let mut ahead = VecDeque::new();
    let mut rows = 0;
    let mut next = first;

    while let Some(record) = next {
        rows += match &record {
            Record::List(list) => 1 + list.rows.len(),
            Record::Interaction(it) => it.incoming.len() + it.outgoing.len(),
            Record::EndOfBox(_) => 1,
        };
        ahead.push_back(record);

        next = if rows < LOOK_AHEAD {
            reader.next_record()?
        } else {
            None
        };
    }
    Ok(ahead)
}

impl<'a> Reading<'a> {
    /// Decides how to measure, from the header and from the records that lie `ahead`.
    fn new(
        reader: ListReader,
        origin: Origin,
        options: &'a Options,
        ahead: &VecDeque<Record>,
    ) -> Result<Self> {
        let marks = origin.marks.as_ref();
        let recorded_model = marks.and_then(|marks| marks.model);
        let scenario = Scenario {
            model: options.model.or(recorded_model).unwrap_or_default(),
            hadrons: options.hadrons.clone(),
            ..Scenario::default()
        };
        let physics = match marks {
            Some(_) => scenario.physics()?,
            None => scenario.physics_for_other_programs()?,
        };

        // Momentum is conserved, so only the first list of each box says anything new of it.
        let lists = ahead.iter().filter_map(|record| match record {
            Record::List(list) if list.ordinal == 0 => Some(list),
            _ => None,
        });
        let mut momenta = MomentumSums::default();
        for row in lists.clone().flat_map(|list| &list.rows) {
            momenta.add(FourVector::on_shell(row.mass, row.momentum), row.weight);
        }

        let mut notes = Notes::default();
        if marks.is_some_and(|marks| marks.has_expansion()) {
            notes.warn("expansion", || {
                "This box expands, so a mean over time mixes different states of its gas, and a history \
                 does not record how the momenta shrink. The run's expansion.csv has the gas at each time."
                    .into()
            });
        }

        let recorded = match marks {
            Some(marks) => marks.volume_at(f64::MIN),
            None => lists.clone().next().and_then(|list| list.volume),
        };
        let is_unknown = options.given_volume().or(recorded).is_none();
        let guessed_edges = (is_unknown && options.wants_pictures)
            .then(|| guess_edges(lists, &mut notes))
            .flatten();

        let edges = options.edges.or(guessed_edges);
        let volume = edges
            .map(DVec3::element_product)
            .or_else(|| overriding_volume(options, recorded, &mut notes));

        let setup = Setup {
            physics,
            volume,
            edges,
            test_particles: options.test_particles.unwrap_or(1).into(),
            common_frame: momenta.significant_frame(),
            is_ours: marks.is_some(),
            wants_pictures: options.wants_pictures,
        };
        Ok(Self {
            options,
            reader,
            model: scenario.model,
            volume: volume.or(recorded),
            guessed_edges,
            measurer: Measurer::new(setup),
            counter: ReactionCounter::new(options.average_from.unwrap_or(0.0)),
            notes,
            boxes: 0,
            origin,
        })
    }

    fn take_all(
        &mut self,
        mut ahead: VecDeque<Record>,
        progress: &mut dyn FnMut(f64) -> ControlFlow<()>,
    ) -> Result<()> {
        let mut latest_box = 0;
        let mut told = 0.0;

        loop {
            let record = match ahead.pop_front() {
                Some(record) => Some(record),
                None => self.reader.next_record()?,
            };

            match record {
                Some(Record::List(list)) => {
                    latest_box = list.box_number;
                    self.take_list(list)
                        .map_err(|cause| self.reader.fault(&cause))?;
                }
                Some(Record::Interaction(interaction)) => {
                    if interaction.is_intervention {
                        self.measurer.note_intervention(latest_box);
                    }
                    self.counter.add(&interaction, self.origin.marks.is_none());
                }
                Some(Record::EndOfBox(number)) => {
                    self.boxes = self.boxes.saturating_add(1);
                    self.measurer.end_box(number);
                    self.counter.end_box();
                }
                None => return Ok(()),
            }

            if self.reader.progress() >= told + PROGRESS_STEP {
                told = self.reader.progress();
                if progress(told).is_break() {
                    return Err(Error::Cancelled);
                }
            }
        }
    }

    fn take_list(&mut self, list: List) -> std::result::Result<(), String> {
        // Densities and yields cannot be averaged together.
        let has_volume = self.measurer.setup.volume.or(list.volume).is_some();
        if has_volume != self.volume.is_some() {
            return Err(
                "this file joins lists that record their volume with lists that do not. \
                        Give them as separate files."
                    .into(),
            );
        }
        self.measurer.add(list)
    }

    fn finish(mut self) -> Result<MeasuredFile> {
        let (mut frames, pooled_span) = std::mem::take(&mut self.measurer.frames).finish();
        if frames.is_empty() && self.counter.total == 0 {
            return Err(self
                .reader
                .fault("the file ends here, and holds no particles"));
        }
        self.normalise_weights(&mut frames)?;
        self.choose_statistics(&mut frames)?;

        if let Some([first, last]) = pooled_span {
            self.notes.remark("pooled", || {
                format!(
                    "Each box is listed once, at times from {first:.3} to {last:.3} fm/c. All are \
                     averaged together."
                )
            });
        }

        let span = self.span(&frames);
        let window = self.window(span)?;
        let rates = (self.counter.total > 0).then(|| self.rates(window));
        let compared_with = if frames.is_empty() {
            None
        } else {
            self.model_of_free_gas()
        };
        self.doubt_the_whole(frames.len());

        Ok(MeasuredFile {
            description: self.description(span, frames.len()),
            path: self.reader.name().into(),
            options: self.options.clone(),
            guessed_edges: self.guessed_edges,
            model: self.model,
            is_ours: self.origin.marks.is_some(),
            frames,
            compared_with,
            window,
            is_window_given: self.options.average_from.is_some(),
            rates,
            drift: self.measurer.drift,
            pictures: self.measurer.pictures.kept,
            physics: self.measurer.setup.physics,
        })
    }

    fn choose_statistics(&self, frames: &mut [Frame]) -> Result<()> {
        let chosen = self.options.statistics;
        if chosen.is_some_and(|it| it.is_quantum()) && self.volume.is_none() {
            return Err(Error::Input(format!(
                "{} records no volume, and quantum statistics depend on the density. Give --volume.",
                self.reader.name()
            )));
        }

        for frame in frames {
            let recorded = self
                .origin
                .marks
                .as_ref()
                .map(|it| it.statistics_at(frame.time));
            for tally in &mut frame.measurement.groups {
                tally.census.statistics = chosen.or(recorded).unwrap_or_default();
            }
        }
        Ok(())
    }

    /// Scales the weights so that they sum to the number of equal events that would be as precise:
    ///
    /// ```text
    /// N_eff = (Σ w)² / Σ w²
    /// ```
    fn normalise_weights(&mut self, frames: &mut [Frame]) -> Result<()> {
        let Census {
            boxes,
            weights,
            squared_weights,
            ..
        } = self.measurer.census;
        if weights == boxes as f64 && squared_weights == weights {
            return Ok(());
        }

        let factor = weights / squared_weights;
        let lacks_weight = |frame: &Frame| frame.measurement.groups.is_empty();
        if !(factor > 0.0 && factor.is_finite()) || frames.iter().any(lacks_weight) {
            let cause = "the weights of the events do not add up to a positive number";
            return Err(self.reader.fault(cause));
        }

        for frame in frames {
            frame.measurement.scale(factor);
        }
        self.notes.remark("weights", || {
            format!(
                "The events are averaged with their weights, and are as precise as {:.1} equal ones.",
                factor * weights
            )
        });
        Ok(())
    }

    /// A history without lists is taken to begin at time zero.
    fn span(&self, frames: &[Frame]) -> [f64; 2] {
        let reactions = self.counter.span;
        let [first, last] = reactions.map_or([0.0; 2], |[first, last]| [first.min(0.0), last]);

        match frames {
            [] => [first, last],
            [only] if reactions.is_some() => [first.min(only.time), last.max(only.time)],
            [.., end] if reactions.is_some() => [frames[0].time, last.max(end.time)],
            [.., end] => [frames[0].time, end.time],
        }
    }

    fn window(&self, [first, last]: [f64; 2]) -> Result<[f64; 2]> {
        let from = self.options.average_from.unwrap_or(0.5 * (first + last));

        if from > last {
            return Err(Error::Input(format!(
                "the average starts at {from} fm/c, but {} runs from {first} to {last} fm/c",
                self.reader.name()
            )));
        }
        Ok([from, last])
    }

    fn rates(&self, [from, to]: [f64; 2]) -> Rates {
        let setup = &self.measurer.setup;
        let recorded = self.marks().and_then(|marks| marks.volume_at(to));
        let boxes = f64::from(self.boxes) * setup.test_particles;

        // No box has run before the file begins.
        let first = self.counter.span.map_or(0.0, |[first, _]| first.min(0.0));
        let window = [from.max(first), to];
        Rates::new(
            &self.counter,
            &setup.physics.hadrons,
            window,
            boxes,
            setup.volume.or(recorded),
        )
    }

    fn marks(&self) -> Option<&Marks> {
        self.origin.marks.as_ref()
    }
}

/// The edges of a box in fm, from the places in the `first_lists` of the boxes together.
fn guess_edges<'a>(
    first_lists: impl Iterator<Item = &'a List>,
    notes: &mut Notes,
) -> Option<DVec3> {
    let placed = first_lists.filter(|list| list.has_places);
    let rows: Vec<_> = placed.flat_map(|list| list.rows.iter().cloned()).collect();
    let edges = Region::around(&rows)?.guess_edges(rows.len());

    notes.remark("guessed volume", || {
        let DVec3 { x, y, z } = edges;
        format!(
            "The file does not give its volume. A box of {x} × {y} × {z} fm is guessed from the \
             places of its particles, and the densities and fugacities rest on that."
        )
    });
    Some(edges)
}

/// The volume in fm³ that all lists get, if they are not to have the `recorded` one.
fn overriding_volume(options: &Options, recorded: Option<f64>, notes: &mut Notes) -> Option<f64> {
    match (options.volume, recorded) {
        // A box that expands then keeps its later volumes too.
        (Some(given), Some(recorded))
            if (given / recorded - 1.0).abs() < SAME_VOLUME || options.prefers_recorded_volume =>
        {
            None
        }
        (Some(given), Some(recorded)) => {
            notes.warn("other volume", || {
                format!("The file records {recorded} fm³, but --volume {given} is obeyed.")
            });
            Some(given)
        }

        (given, _) => given,
    }
}
