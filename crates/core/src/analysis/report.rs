//! What `analyze` finds in one file, and the tables that it writes of that.

use std::io::{self, Write};

use hadronbox_engine::hadrons::FamilyId;
use serde_json::{Value, json};

use super::rates::Rates;
use super::verdict::Judgement;
use super::{Movie, pooled};
use crate::charts::as_text;
use crate::formats::timeline::{Space, TimelineWriter};
use crate::observables::{Estimate, Finding, Histograms, Sample, Tally};
use crate::scenario::{Results, Summary};

/// A movie with its averages and its verdict.
pub struct Report {
    pub movie: Movie,
    pub summary: Summary,
    /// None for a collision history without lists.
    pub thermal: Option<Judgement>,
    /// None likewise.
    pub chemical: Option<Judgement>,
    /// None unless it is a collision history.
    pub balance: Option<Finding>,
    /// Of the window, with the volume of all its snapshots together in fm³.
    pub(super) histograms: Histograms,
    pub(super) volume: f64,
}

impl Report {
    /// Averages over the movie's window, and judges.
    pub fn new(movie: Movie) -> Self {
        let frames = movie.frames_in_window();
        let whole = pooled(frames);
        let volume = whole.groups.iter().map(|group| group.volume).sum();

        let thermal =
            (!frames.is_empty()).then(|| movie.judge_thermal(frames, &movie.judge(&movie.frames)));

        Self {
            summary: summary_of(&movie, whole.groups),
            thermal,
            chemical: (!frames.is_empty()).then(|| movie.judge_chemistry(frames)),
            balance: movie.rates.as_ref().map(Rates::finding),
            histograms: whole.histograms,
            volume,
            movie,
        }
    }

    /// The contents of `summary.json`.
    pub fn summary_json(&self) -> Value {
        let description = &self.movie.description;
        let mut json = json!(self.summary);

        // A particle list has no reactions, which is not to say that there were none.
        json["reactions"] = json!(self.movie.rates.as_ref().map(|_| description.reactions));
        json["channels"] = Value::Null;
        json["reaction_rates"] = json!(self.movie.rates);
        json["thermal_equilibrium"] = json!(self.thermal);
        json["chemical_equilibrium"] = json!(self.chemical);
        json["detailed_balance"] = json!(self.balance);
        json["file"] = json!(description);
        json
    }

    /// Writes `timeline.csv`. Without any frame, it has only its first column's name.
    pub fn write_timeline(&self, out: &mut impl Write) -> io::Result<()> {
        let movie = &self.movie;
        if movie.frames.is_empty() {
            return writeln!(out, "t_fm");
        }

        let mut timeline = self.timeline_writer();
        let mut frames = movie.frames.iter();
        frames.try_for_each(|frame| timeline.write_row(out, frame.time, &frame.measurement.groups))
    }

    /// It has a column for each family that the file lists.
    pub fn timeline_writer(&self) -> TimelineWriter {
        let movie = &self.movie;
        let space = movie
            .description
            .volume
            .map_or(Space::Unknown, |_| Space::Box);
        let families = self.all_times().listed_families(&movie.physics);

        TimelineWriter::new(&movie.physics, families, space)
    }

    /// Writes `reaction-rates.csv`, with a row for each reaction of a collision history.
    pub fn write_rates(&self, out: &mut impl Write) -> io::Result<()> {
        let unit = self
            .movie
            .description
            .volume
            .map_or("per_fm", |_| "per_fm4");
        let mut header = ["reaction", "level", "forward", "backward"]
            .map(String::from)
            .to_vec();
        for direction in ["forward", "backward"] {
            header.push(format!("{direction}_rate_{unit}"));
            header.push(format!("{direction}_rate_error_{unit}"));
        }
        header.push("balances".into());

        let mut table = csv::Writer::from_writer(out);
        table.write_record(header)?;

        for rate in self.movie.rates.iter().flat_map(|rates| &rates.reactions) {
            let mut row = vec![
                as_text(&rate.reaction),
                rate.level.to_string(),
                rate.forward.to_string(),
                rate.backward.map(|it| it.to_string()).unwrap_or_default(),
            ];
            for estimate in [Some(rate.forward_rate), rate.backward_rate] {
                let cells = |it: Estimate| [it.value.to_string(), it.error.to_string()];
                row.extend(estimate.map(cells).unwrap_or_default());
            }
            row.push(rate.balances.word().into());
            table.write_record(row)?;
        }
        table.flush()
    }

    /// The families that have a particle at any time, the most common first.
    pub(super) fn families(&self) -> Vec<FamilyId> {
        let all_times = self.all_times();
        let ids = self.movie.physics.families().ids();

        let count = |id: &FamilyId| all_times.family(*id).count;

        let mut present: Vec<FamilyId> = ids.filter(|id| count(id) > 0.0).collect();
        present.sort_by(|a, b| count(b).total_cmp(&count(a)));
        present
    }

    fn all_times(&self) -> Tally {
        let frames = self.movie.frames.iter();
        frames.flat_map(|frame| &frame.measurement.groups).sum()
    }
}

/// The `blocks` are those of the window.
fn summary_of(movie: &Movie, blocks: Vec<Tally>) -> Summary {
    let Movie {
        physics,
        description,
        window,
        ..
    } = movie;
    let (name, boxes) = (&description.name, description.boxes);
    let results = Results {
        blocks,
        drift: movie.drift,
        ..Results::default()
    };

    let mut summary = if movie.frames.is_empty() {
        Summary::of_reactions(physics, name, boxes, *window, &results)
    } else {
        Summary::new(
            physics,
            name,
            boxes,
            *window,
            movie.compared_with.as_deref(),
            &results,
        )
    };
    if description.volume.is_none() {
        summary = summary.without_volume();
    }

    // These are the errors that the verdict goes by.
    if !movie.frames.is_empty() {
        let sample = Sample::new(physics, &results.blocks);
        for &id in physics.families().thermometers() {
            let key = physics.families()[id].key.clone();
            summary
                .inverse_slopes
                .insert(key, sample.cautious_slope(id));
        }
    }

    summary.warnings.clone_from(&description.warnings);
    summary
}
