//! What `analyze` finds in one file, and the tables that it writes of that.

use std::io::{self, Write};

use hadronbox_engine::hadrons::FamilyId;
use serde_json::{Value, json};

use super::rates::Rates;
use super::statistics_fit::StatisticsFit;
use super::verdict::Judgement;
use super::{MeasuredFile, pooled};
use crate::charts::as_text;
use crate::formats::timeline::{Space, TimelineWriter};
use crate::observables::quantum::Counts;
use crate::observables::{Estimate, Finding, Histograms, Sample, Tally};
use crate::scenario::{Results, Summary};

/// A measured file with its averages and its verdict.
pub struct Report {
    pub measured_file: MeasuredFile,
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
    pub(super) counts: Counts,
    /// None without lists, or without a volume.
    statistics_fit: Option<StatisticsFit>,
}

impl Report {
    /// Averages over the measured file's window, and judges.
    pub fn new(mut measured_file: MeasuredFile) -> Self {
        let frames = measured_file.frames_in_window();
        let whole = pooled(frames);
        let volume = whole.groups.iter().map(|group| group.volume).sum();

        let thermal = (!frames.is_empty()).then(|| {
            measured_file.judge_thermal(frames, &measured_file.judge(&measured_file.frames))
        });

        let chemical = (!frames.is_empty()).then(|| measured_file.judge_chemistry(frames));

        let total: Tally = whole.groups.iter().sum();
        let has_densities = !frames.is_empty() && measured_file.description.volume.is_some();
        let statistics_fit =
            has_densities.then(|| StatisticsFit::new(&measured_file.physics, &whole.groups));
        measured_file
            .description
            .notes
            .extend(statistics_fit.and_then(|it| it.note(total.statistics())));

        Self {
            summary: summary_of(&measured_file, whole.groups),
            thermal,
            chemical,
            statistics_fit,
            counts: total.census.counts,
            balance: measured_file.rates.as_ref().map(Rates::finding),
            histograms: whole.histograms,
            volume,
            measured_file,
        }
    }

    /// The contents of `summary.json`.
    pub fn summary_json(&self) -> Value {
        let description = &self.measured_file.description;
        let mut json = json!(self.summary);

        // A particle list has no reactions, which is not to say that there were none.
        json["reactions"] = json!(
            self.measured_file
                .rates
                .as_ref()
                .map(|_| description.reactions)
        );
        json["channels"] = Value::Null;
        json["reaction_rates"] = json!(self.measured_file.rates);
        json["thermal_equilibrium"] = json!(self.thermal);
        json["chemical_equilibrium"] = json!(self.chemical);
        json["detailed_balance"] = json!(self.balance);
        json["statistics_fit"] = json!(self.statistics_fit);
        json["file"] = json!(description);
        json
    }

    /// Writes `timeline.csv`. Without any frame, it has only its first column's name.
    pub fn write_timeline(&self, out: &mut impl Write) -> io::Result<()> {
        let measured_file = &self.measured_file;
        if measured_file.frames.is_empty() {
            return writeln!(out, "t_fm");
        }

        let mut timeline = self.timeline_writer();
        let mut frames = measured_file.frames.iter();
        frames.try_for_each(|frame| timeline.write_row(out, frame.time, &frame.measurement.groups))
    }

    /// It has a column for each family that the file lists.
    pub fn timeline_writer(&self) -> TimelineWriter {
        let measured_file = &self.measured_file;
        let space = measured_file
            .description
            .volume
            .map_or(Space::Unknown, |_| Space::Box);
        let families = self.all_times().listed_families(&measured_file.physics);

        TimelineWriter::new(&measured_file.physics, families, space)
    }

    /// Writes `reaction-rates.csv`, with a row for each reaction of a collision history.
    pub fn write_rates(&self, out: &mut impl Write) -> io::Result<()> {
        let unit = self
            .measured_file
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

        for rate in self
            .measured_file
            .rates
            .iter()
            .flat_map(|rates| &rates.reactions)
        {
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
        let ids = self.measured_file.physics.families().ids();

        let count = |id: &FamilyId| all_times.family(*id).count;

        let mut present: Vec<FamilyId> = ids.filter(|id| count(id) > 0.0).collect();
        present.sort_by(|a, b| count(b).total_cmp(&count(a)));
        present
    }

    fn all_times(&self) -> Tally {
        let frames = self.measured_file.frames.iter();
        frames.flat_map(|frame| &frame.measurement.groups).sum()
    }
}

/// The `blocks` are those of the window.
fn summary_of(measured_file: &MeasuredFile, blocks: Vec<Tally>) -> Summary {
    let MeasuredFile {
        physics,
        description,
        window,
        ..
    } = measured_file;
    let (name, boxes) = (&description.name, description.boxes);
    let results = Results {
        blocks,
        drift: measured_file.drift,
        ..Results::default()
    };

    let mut summary = if measured_file.frames.is_empty() {
        Summary::of_reactions(physics, name, boxes, *window, &results)
    } else {
        Summary::new(
            physics,
            name,
            boxes,
            *window,
            measured_file.compared_with.as_deref(),
            &results,
        )
    };
    if description.volume.is_none() {
        summary = summary.without_volume();
    }

    // These are the errors that the verdict goes by.
    if !measured_file.frames.is_empty() {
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
