//! `report.html`, and the tables that the commands print too.

use hadronbox_engine::error::Result;
use strum::VariantArray;

use super::{CollisionSummary, Counted, Figure, Measured, Spectra};
use crate::charts::Html;
use crate::observables::Estimate;
use crate::scenario::Scenario;

const CONVENTIONS: &str = "All numbers are per event, without spectators, and after all strong and \
    electromagnetic decays but no weak ones. Mid-rapidity is |y| < 0.5. Errors are statistical, from the \
    scatter between events.";

/// The whole page. The `summary` is that of the `spectra` of this `scenario`.
pub fn report(
    scenario: &Scenario,
    summary: &CollisionSummary,
    spectra: &Spectra,
) -> Result<String> {
    let measured = scenario.nuclei().and_then(Measured::of);
    let mut page = Html::default();
    let charts = |page: &mut Html, figures: &[Figure]| -> Result<()> {
        let charts = figures.iter().map(|figure| figure.chart(spectra, measured));

        for chart in charts.filter(|chart| !chart.series.is_empty()) {
            page.chart(&chart, None)?;
        }
        Ok(())
    };

    page.element("h1", &summary.title);
    page.text(&summary.description());
    for warning in &summary.warnings {
        page.callout("open", "Warning.", warning);
    }
    page.list(&summary.remarks);

    page.element("h2", "Yields");
    page.text(CONVENTIONS);
    charts(&mut page, &[Figure::Yields, Figure::MidRapidity])?;
    add_table(&mut page, summary.yields_table());

    page.element("h2", "Spectra");
    if measured.is_some() {
        page.text("Rings are measured points, and dashed lines are the experiment's fits.");
    }
    page.text("The transverse spectra are those of mid-rapidity.");
    charts(
        &mut page,
        &[
            Figure::Rapidity,
            Figure::StrangeRapidity,
            Figure::Pt,
            Figure::Mt,
            Figure::MeanMt,
        ],
    )?;

    page.element("h2", "Flow");
    page.text(
        "v1 = ⟨px/pT⟩ and v2 = ⟨(px² − py²)/pT²⟩. A projectile passes at x > 0, and flies along +z. The slope \
         of v1 is that of mid-rapidity, and v2 takes |y| < 1. Points with an error above 0.1 are not drawn.",
    );
    charts(
        &mut page,
        &[
            Figure::DirectedFlow,
            Figure::EllipticFlow,
            Figure::EllipticFlowOfY,
        ],
    )?;
    add_table(&mut page, summary.flow_table());

    if let Some(experiment) = &summary.measured {
        page.element("h2", &format!("Beside {}", experiment.name));
        page.text(&format!(
            "The values are from {}. {}",
            experiment.source, experiment.remark
        ));
        add_table(&mut page, summary.comparison_table());
    }

    page.element("h2", "Scenario");
    page.element("pre", &scenario.to_toml()?);
    Ok(page.into_page(&summary.title))
}

fn add_table(page: &mut Html, mut rows: Vec<Vec<String>>) {
    let header = rows.remove(0);
    page.table(header.iter().map(String::as_str), rows);
}

/// Each table begins with its header.
impl CollisionSummary {
    /// A few sentences on its events.
    #[doc(hidden)]
    pub fn description(&self) -> String {
        let model: &str = self.model.into();
        let events = if self.events == 1 { "event" } else { "events" };
        let mut text = format!(
            "{} {events} of the model {model}, with the seed {}.",
            self.events, self.seed
        );

        let Some(beam) = &self.beam else {
            return text;
        };
        text += &format!(
            " The beam has {:.2} GeV/c per nucleon, and the impact parameter is {:.2} to {:.2} fm, or {:.1} to \
             {:.1}%. An event has {} participants and {} spectators.",
            beam.beam_momentum,
            beam.impact[0],
            beam.impact[1],
            beam.centrality[0],
            beam.centrality[1],
            cell(self.participants),
            cell(Some(self.spectators))
        );
        text
    }

    /// Of each kind of particle that has been seen.
    #[doc(hidden)]
    pub fn yields_table(&self) -> Vec<Vec<String>> {
        let header = [
            "",
            "N in 4π",
            "dN/dy mid",
            "⟨pT⟩ in 4π (GeV)",
            "⟨pT⟩ mid (GeV)",
            "⟨mT⟩ − m mid (GeV)",
        ];
        let mut rows = vec![header.map(String::from).to_vec()];

        for kind in Counted::VARIANTS.iter().filter(|kind| kind.has_momenta()) {
            let it = &self.species[kind.key()];
            let cells = [
                Some(it.total),
                Some(it.mid_rapidity),
                it.mean_pt,
                it.mid_mean_pt,
                it.mean_mt_minus_m,
            ];

            if it.total.value > 0.0 {
                rows.push(row(kind.symbol(), cells));
            }
        }
        rows
    }

    /// Of the commonest kinds.
    #[doc(hidden)]
    pub fn flow_table(&self) -> Vec<Vec<String>> {
        let mut rows = vec![
            ["", "⟨v1 sign(y)⟩", "dv1/dy", "v2"]
                .map(String::from)
                .to_vec(),
        ];

        for kind in [
            Counted::Charged,
            Counted::PiPlus,
            Counted::PiMinus,
            Counted::KPlus,
            Counted::Proton,
        ] {
            let it = &self.species[kind.key()];
            rows.push(row(kind.symbol(), [it.v1, it.v1_slope, it.v2]));
        }
        rows
    }

    /// It has only its header if nothing was measured.
    #[doc(hidden)]
    pub fn comparison_table(&self) -> Vec<Vec<String>> {
        let mut rows = vec![
            ["", "hadronbox", "measured", "ratio"]
                .map(String::from)
                .to_vec(),
        ];

        if let Some(experiment) = &self.measured {
            if experiment.participants.is_some() {
                rows.push(row(
                    "participants",
                    [self.participants, experiment.participants, None],
                ));
            }
            for it in &experiment.comparisons {
                rows.push(row(&it.label, [it.ours, it.measured, it.ratio].map(Some)));
            }
        }
        rows
    }
}

fn row(name: &str, estimates: impl IntoIterator<Item = Option<Estimate>>) -> Vec<String> {
    [name.into()]
        .into_iter()
        .chain(estimates.into_iter().map(cell))
        .collect()
}

/// An error that is not known is left out.
fn cell(estimate: Option<Estimate>) -> String {
    match estimate {
        Some(it) if it.value.fract() == 0.0 && it.error.max(0.0) == 0.0 => it.value.to_string(),
        Some(it) => Estimate::new(it.value, it.error.max(0.0)).to_string(),
        None => String::new(),
    }
}
