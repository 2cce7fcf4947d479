//! The verdicts and plots of one or several files, as an HTML page that needs nothing else.
//!
//! One file's plots show its families side by side. With several files, each family has a plot of
//! its own, in which the files lie over each other.

use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::FamilyId;

use super::Report;
use super::rates::{Level, Rate, Rates};
use crate::charts::{Chart, Colour, Html, Style};
use crate::observables::quantum::{Occupations, Watched};
use crate::observables::{Estimate, Sample, Status};

/// A curve has about this many points at most.
const MOST_POINTS: usize = 300;
/// A table of reactions lists this many, beside all those that do not balance.
const MOST_REACTIONS: usize = 25;
/// A slope with a larger relative error is left out of the plots.
const LARGEST_SLOPE_ERROR: f64 = 0.25;
/// For the files in their order. These are the palette's most distinct.
const FILE_COLOURS: [usize; 8] = [0, 1, 5, 4, 2, 3, 6, 7];
const MEV_PER_GEV: f64 = 1e3;

/// One file, ready to be plotted.
struct Plotted<'a> {
    report: &'a Report,
    /// Its name in a legend.
    name: String,
    colour: Colour,
    families: Vec<FamilyId>,
    /// Each with its time in fm/c.
    samples: Vec<(f64, Sample)>,
}

/// One way to look at the families of a file.
#[derive(Clone, Copy)]
enum View {
    Amounts,
    Slopes,
    Spectra,
}

/// The whole page, for at least one report.
pub fn page(reports: &[Report]) -> Result<String> {
    let files: Vec<Plotted> = (0..reports.len())
        .map(|it| Plotted::new(reports, it))
        .collect();
    let names: Vec<&str> = files.iter().map(|file| file.name.as_str()).collect();
    let title = match names[..] {
        [only] => format!("Is {only} in equilibrium?"),
        _ => format!("Are these {} files in equilibrium?", names.len()),
    };

    let mut html = Html::default();
    html.element("h1", &title);
    for file in &files {
        file.write_verdict(&mut html, files.len() > 1);
    }

    if files.iter().any(|file| !file.samples.is_empty()) {
        write_averages(&mut html, &files);
        for view in [View::Amounts, View::Slopes, View::Spectra] {
            view.write(&mut html, &files)?;
        }
    }

    for file in &files {
        if let Some(rates) = &file.report.measured_file.rates {
            write_rates(&mut html, &file.name, rates)?;
        }
    }

    let version = env!("CARGO_PKG_VERSION");
    html.text(&format!(
        "Made by hadronbox {version}. Errors are statistical."
    ));
    Ok(html.into_page(&title))
}

impl<'a> Plotted<'a> {
    fn new(reports: &'a [Report], index: usize) -> Self {
        let report = &reports[index];
        let measured_file = &report.measured_file;

        // Files from different folders often have one name.
        let name = match reports {
            [_] => measured_file.description.name.clone(),
            _ => format!("{}: {}", index + 1, measured_file.description.name),
        };

        let frames = measured_file
            .frames
            .iter()
            .step_by(measured_file.frames.len() / MOST_POINTS + 1);
        let samples = frames.map(|it| {
            (
                it.time,
                Sample::new(&measured_file.physics, &it.measurement.groups),
            )
        });

        Self {
            report,
            name,
            colour: Colour(FILE_COLOURS[index % FILE_COLOURS.len()]),
            families: report.families(),
            samples: samples.collect(),
        }
    }

    fn write_verdict(&self, html: &mut Html, has_heading: bool) {
        let Report {
            measured_file,
            thermal,
            balance,
            ..
        } = self.report;
        let description = &measured_file.description;
        if has_heading {
            html.element("h2", &self.name);
        }

        let thermal = thermal
            .as_ref()
            .map(|it| ("Thermal equilibrium", &it.finding, it.span));
        let balance = balance.as_ref().zip(measured_file.rates.as_ref());
        let balance = balance.map(|(finding, rates)| ("Detailed balance", finding, rates.window));

        for (question, finding, [from, to]) in thermal.into_iter().chain(balance) {
            let class = match finding.status {
                Status::Yes => "yes",
                Status::No => "no",
                _ => "open",
            };
            let times = if from < to {
                format!(" Measured from {from:.1} to {to:.1} fm/c.")
            } else {
                String::new()
            };

            let answer = format!("{question}: {}", finding.status.word());
            html.callout(class, &answer, &format!("({}).{times}", finding.reason));
        }

        for warning in &description.warnings {
            html.callout("open", "Warning.", warning);
        }
        html.text(&description.contents());
        html.list(&description.notes);
    }

    fn has_volume(&self) -> bool {
        self.report.measured_file.description.volume.is_some()
    }

    /// Adds one family to a chart, under this name and in this colour.
    fn plot(&self, view: View, id: FamilyId, chart: &mut Chart, name: &str, colour: Colour) {
        let Report {
            measured_file,
            summary,
            histograms,
            volume,
            ..
        } = self.report;
        let families = measured_file.physics.families();
        let samples = self.samples.iter();

        // A line between a first and a last list would show a course that nobody has measured.
        let mut add = |points: Vec<_>| {
            let style = if points.len() > 2 {
                Style::Line
            } else {
                Style::Dots
            };
            chart.add(name, colour, style, points);
        };

        match view {
            View::Amounts => {
                let points = samples.map(|(time, sample)| (*time, sample.density(id)));
                add(points.collect());
            }
            View::Slopes => {
                let points = samples.filter_map(|(time, sample)| {
                    let slope = sample.slope(id)?;
                    let is_sharp = slope.error < LARGEST_SLOPE_ERROR * slope.value;
                    is_sharp.then(|| (*time, slope.scaled(MEV_PER_GEV)))
                });
                add(points.collect());
            }
            View::Spectra => {
                let slope = summary
                    .inverse_slopes
                    .get(&families[id].key)
                    .copied()
                    .flatten();
                if let Some((place, slope)) = families.thermometer_index(id).zip(slope) {
                    let bins = histograms.spectrum(place, slope.value);
                    chart.add_spectrum(name, colour, &bins, *volume);

                    if summary.statistics.is_quantum() {
                        let (hadrons, counts) = (
                            &self.report.measured_file.physics.hadrons,
                            &self.report.counts,
                        );
                        let found = Watched::BOTH
                            .map(|it| Occupations::new(hadrons, it, histograms, counts, *volume));

                        for occupations in found.iter().flatten().filter(|it| it.family == id) {
                            chart.bend_fit(name, occupations);
                        }
                    }
                }
            }
        }
    }
}

impl View {
    fn write(self, html: &mut Html, files: &[Plotted]) -> Result<()> {
        let (heading, text) = match self {
            Self::Amounts => (
                "Particles",
                "In chemical equilibrium these curves are level.",
            ),
            Self::Slopes => (
                "Inverse slopes",
                "Each spectrum falls as exp(−(E − m)/T). In thermal equilibrium all have one T.",
            ),
            Self::Spectra => (
                "Energy spectra",
                "A thermal gas gives straight lines that are all equally steep. The fits are dashed.",
            ),
        };
        html.element("h2", heading);
        html.text(text);

        let charts = match files {
            [file] => self.charts_by_family(file, heading),
            _ => self.charts_by_file(files),
        };
        for mut chart in charts.into_iter().filter(|chart| !chart.series.is_empty()) {
            self.finish(&mut chart);
            html.chart(&chart, None)?;
        }
        Ok(())
    }

    /// Sets the y axis, and keeps the fits out of the legend.
    fn finish(self, chart: &mut Chart) {
        if !matches!(self, Self::Spectra) {
            return chart.start_at_zero(1.25);
        }

        let [lowest, highest] = chart.y_extent().map(f64::log10);
        let decades = [lowest.floor().min(highest.ceil() - 2.0), highest.ceil()];
        chart.y_range = Some(decades.map(|decade| 10f64.powf(decade)));

        for fit in chart
            .series
            .iter_mut()
            .filter(|it| it.style == Style::Dashed)
        {
            fit.name.clear();
        }
    }

    /// A few families to a chart, so that their curves can be told apart.
    fn charts_by_family(self, file: &Plotted, title: &str) -> Vec<Chart> {
        const MOST_IN_A_CHART: usize = 6;

        let families = file.report.measured_file.physics.families();
        let charts = file.families.len().div_ceil(MOST_IN_A_CHART);
        let mut all = Vec::new();

        for ids in file
            .families
            .chunks(file.families.len().div_ceil(charts.max(1)).max(1))
        {
            let mut chart = self.empty_chart(title, file.has_volume());
            for &id in ids {
                let family = &families[id];
                file.plot(self, id, &mut chart, &family.symbol, family.into());
            }
            all.push(chart);
        }
        all
    }

    /// Densities and numbers per box have different units, and so share no chart.
    fn charts_by_file(self, files: &[Plotted]) -> Vec<Chart> {
        let families = files[0].report.measured_file.physics.families();
        let is_slope = matches!(self, Self::Slopes);
        let mut all = Vec::new();

        for has_volume in [true, false] {
            for id in families.ids() {
                let mut chart = self.empty_chart(&families[id].symbol, has_volume);

                for file in files.iter().filter(|file| file.families.contains(&id)) {
                    if (is_slope || file.has_volume()) == has_volume {
                        file.plot(self, id, &mut chart, &file.name, file.colour);
                    }
                }
                all.push(chart);
            }
        }
        all
    }

    fn empty_chart(self, title: &str, has_volume: bool) -> Chart {
        match self {
            Self::Amounts if has_volume => Chart::new(title, "t (fm/c)", "n (fm⁻³)"),
            Self::Amounts => Chart::new(title, "t (fm/c)", "particles per box"),
            Self::Slopes => Chart::new(title, "t (fm/c)", "T (MeV)"),
            Self::Spectra => Chart::for_spectra(title, has_volume),
        }
    }
}

/// A row for each quantity, and a column for each file.
fn write_averages(html: &mut Html, files: &[Plotted]) {
    let mut rows = Vec::new();
    let mut add = |name: String, value: &dyn Fn(&Report) -> Option<String>| {
        let cells: Vec<_> = files.iter().map(|file| value(file.report)).collect();

        if cells.iter().any(Option::is_some) {
            let cells = cells.into_iter().map(|cell| cell.unwrap_or("–".into()));
            rows.push([name].into_iter().chain(cells).collect::<Vec<_>>());
        }
    };
    let in_mev = |value: Option<Estimate>| Some(value?.scaled(MEV_PER_GEV).to_string());
    let exact = |value: f64| value.is_finite().then(|| format!("{value:.4}"));

    add("Times (fm/c)".into(), &|it| {
        let [from, to] = it.summary.average_window;
        (from < to).then(|| format!("{from:.1} to {to:.1}"))
    });
    add("Temperature (MeV)".into(), &|it| {
        in_mev(it.summary.temperature)
    });
    add("Free gas's temperature (MeV)".into(), &|it| {
        Some(format!(
            "{:.1}",
            MEV_PER_GEV * it.summary.free_gas_temperature()?
        ))
    });
    add("Pion fugacity".into(), &|it| {
        Some(it.summary.pion_fugacity?.to_string())
    });
    add("Energy density (GeV/fm³)".into(), &|it| {
        exact(it.summary.energy_density)
    });
    add("Baryon density (fm⁻³)".into(), &|it| {
        exact(it.summary.baryon_density)
    });

    let families = files[0].report.measured_file.physics.families();
    let present = families
        .ids()
        .filter(|id| files.iter().any(|it| it.families.contains(id)));
    let present: Vec<_> = present
        .map(|id| (&families[id].key, &families[id].symbol))
        .collect();

    for &(key, symbol) in &present {
        add(format!("Inverse slope of {symbol} (MeV)"), &|it| {
            in_mev(*it.summary.inverse_slopes.get(key)?)
        });
    }
    for &(key, symbol) in &present {
        add(format!("Density of {symbol} (fm⁻³)"), &|it| {
            Some(it.summary.densities.get(key)?.to_string())
        });
        add(format!("Number of {symbol} per box"), &|it| {
            Some(it.summary.yields.get(key)?.to_string())
        });
    }

    let names = files.iter().map(|file| file.name.as_str());
    html.element("h2", "Averages");
    html.table([""].into_iter().chain(names), rows);
}

fn write_rates(html: &mut Html, name: &str, rates: &Rates) -> Result<()> {
    let [from, to] = rates.window;
    html.element("h2", &format!("Reactions in {name}"));
    html.text(&format!(
        "Counted from {from:.1} to {to:.1} fm/c. Forward is from left to right, and rates are {}. \
         A number in brackets is a particle's PDG code. The table has the most frequent reactions \
         and those that do not balance; the CSV file has all, by charge too.",
        rates.unit
    ));

    let two_way = rates
        .reactions
        .iter()
        .filter(|rate| rate.backward.is_some());
    let frequent = two_way
        .clone()
        .filter(|rate| rate.level == Level::Multiplets);
    let frequent = frequent.filter(|rate| rate.balances != Status::No);
    let failing = two_way.filter(|rate| rate.balances == Status::No);
    let listed: Vec<&Rate> = failing
        .take(4 * MOST_REACTIONS)
        .chain(frequent.take(MOST_REACTIONS))
        .collect();

    let mut chart = Chart::new(
        "Forward minus backward",
        "row of the table",
        "% of their mean",
    );
    let numbered = || (1..).zip(&listed);
    for (status, name, colour) in [
        (Status::No, "does not balance", Colour::ORANGE),
        (Status::Yes, "balances", Colour::BLUE),
        (Status::TooFew, "too rare to tell", Colour::PLAIN),
    ] {
        let chosen = numbered().filter(|(_, rate)| rate.balances == status);
        let points = chosen.map(|(row, rate)| (f64::from(row), rate.imbalance().scaled(100.0)));
        chart.add(name, colour, Style::Dots, points);
    }
    if !listed.is_empty() {
        chart.add_level("detailed balance", Colour::PLAIN, Style::Dashed, 0.0);
        html.chart(&chart, None)?;
    }

    let header = [
        "Reaction",
        "Forward",
        "Backward",
        "Forward rate",
        "Backward rate",
        "Balances",
    ];
    let rows = numbered().map(|(row, rate)| {
        [
            format!("{row}. {}", rate.reaction),
            rate.forward.to_string(),
            rate.backward.unwrap_or(0).to_string(),
            format!("{:.2e}", rate.forward_rate.value),
            format!("{:.2e}", rate.backward_rate.unwrap_or_default().value),
            rate.balances.word().into(),
        ]
    });
    html.table(header, rows);
    Ok(())
}
