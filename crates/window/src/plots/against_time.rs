//! The charts whose x axis is time. Rows are in GeV and fm; temperatures are shown in MeV.

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::Row;
use hadronbox_core::observables::pair_fugacity::PAIRED;
use hadronbox_core::observables::{Estimate, Relaxation};
use hadronbox_engine::cascade::Space;

use super::time_charts::{Thermometer, TimeCharts};

/// The axis of the fugacities does not follow a peak above this.
const HIGHEST_FUGACITY: f64 = 1000.0;
/// Nor do the ratios of an expanding box, which grow without end, go above this.
const HIGHEST_WHEN_EXPANDING: f64 = 10.0;

/// The adiabatic gas is drawn down to so many particles in a box.
const THINNEST: f64 = 0.03;

/// Any other is drawn down to this density, in fm⁻³. A cold gas would stretch the axis without end.
const NEGLIGIBLE_DENSITY: f64 = 1e-9;

/// A slope with a larger relative error is left out.
const LARGEST_SLOPE_ERROR: f64 = 0.25;
/// A fitted exponential is drawn in this many straight pieces.
const FIT_PIECES: u32 = 40;

impl<'a> TimeCharts<'a> {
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
                let density = self.free_gas(row)?.densities.get(id).copied();

                // An adiabatic gas loses its heavy hadrons by dozens of powers of ten.
                let least = if row.is_expanding() {
                    THINNEST / row.expanded.as_ref()?.epoch.volume
                } else {
                    NEGLIGIBLE_DENSITY
                };
                density.filter(|density| *density > least)
            };
            let name = format!("{}, free gas", family.symbol);
            self.add_expected(&mut chart, name, family.into(), free_density);
        }

        start_at_zero(&mut chart, 1.08);
        chart
    }

    /// Each density over that of the free gas. In equilibrium all are 1.
    pub fn over_free_gas(&self) -> Chart {
        let mut chart = self.empty_chart("Densities over the free gas", "");
        let families = self.snapshot.physics.families();

        for id in families.in_table().filter(|id| self.is_shown(*id)) {
            self.add_measured(&mut chart, &families[id].symbol, &families[id], |row| {
                Some(
                    row.density(id)
                        .scaled(1.0 / self.free_gas(row)?.densities.get(id)?),
                )
            });
        }

        centre_on_equilibrium(&mut chart, 1.0);
        chart.y_range = chart
            .y_range
            .map(|[low, high]| [low.max(0.0), self.within_reach(high)]);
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
        let free_temperature = |row: &Row| Some(1e3 * self.free_gas(row)?.temperature);
        self.add_expected(
            &mut chart,
            "free gas".into(),
            Colour::PLAIN,
            free_temperature,
        );

        // The first nucleons are many times hotter than the gas will be, and would squash the rest.
        // So the axis holds all of the later curves, and as much of their start as costs little.
        let [lowest, highest] = chart.y_extent();
        let later = later_points(&chart).map(|y| y.value).fold(lowest, f64::max);
        let top = highest.min(1.4 * later);
        // A tighter axis would blow up the noise of a settled gas.
        chart.y_range = Some([0.7 * lowest, 1.12 * top]);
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
        let has_pairs = !self.snapshot.main.latest.pair_fugacities.is_empty();
        let mut chart = self.empty_chart(
            if has_pairs {
                "Fugacities"
            } else {
                "Pion fugacity"
            },
            "λ",
        );
        let physics = &self.snapshot.physics;
        let pions = &physics.families()[physics.hadrons.pion_family()];

        self.add_measured(&mut chart, &pions.symbol, pions, |row| row.fugacity);

        for (place, species) in PAIRED.iter().enumerate() {
            let id = species.family(&physics.hadrons);
            if !self.is_shown(id) {
                continue;
            }

            self.add_measured(&mut chart, species.symbol, &physics.families()[id], |row| {
                *row.pair_fugacities.get(place)?
            });
        }
        self.add_free_fugacities(&mut chart);

        // A sudden cooling sends a fugacity up by many powers of ten, for a moment.
        let latest = chart
            .series
            .iter()
            .filter_map(|series| series.points.last());
        let present = latest.fold(2.0, |highest: f64, (_, y)| highest.max(y.value));
        let shown = |high: f64| {
            if high > HIGHEST_FUGACITY {
                2.0 * present
            } else {
                high
            }
        };

        chart.y_range = chart
            .y_range
            .map(|[low, high]| [low.max(0.0), self.within_reach(shown(high))]);
        chart
    }

    /// The top of an axis of ratios.
    fn within_reach(&self, highest: f64) -> f64 {
        if self.snapshot.main.latest.expanded.is_some() {
            highest.min(HIGHEST_WHEN_EXPANDING)
        } else {
            highest
        }
    }

    /// Adds the fugacities of the free gas, and puts the pions' present one in the middle of the y axis.
    fn add_free_fugacities(&self, chart: &mut Chart) {
        let pions = |row: &Row| Some(self.free_fugacities(row)?.pion).filter(|it| *it > 0.0);
        let present = pions(&self.snapshot.main.latest).unwrap_or(1.0);
        centre_on(chart, self.within_reach(2.0 * present) / 2.0);
        self.add_expected(chart, "equilibrium".into(), Colour::PLAIN, pions);

        let physics = &self.snapshot.physics;
        for (place, species) in PAIRED.iter().enumerate() {
            let id = species.family(&physics.hadrons);
            let own = |row: &Row| {
                let fugacity = self.free_fugacities(row)?.pairs[place];
                (fugacity > 0.0 && Some(fugacity) != pions(row)).then_some(fugacity)
            };

            if self.is_shown(id) && species.is_in(&physics.hadrons) {
                let name = format!("{}, free gas", species.symbol);
                self.add_expected(chart, name, (&physics.families()[id]).into(), own);
            }
        }
    }

    /// The forward rate of each group of reactions.
    pub fn rates(&self) -> Chart {
        let (label, volume) = self.rate_axis();
        let mut chart = self.empty_chart("Reaction rates", label);
        let physics = &self.snapshot.physics;

        // A chart that is still linear keeps the zeros, which are then drawn on the floor.
        for (id, group) in physics.groups.iter_enumerated() {
            let mut channels = physics.channels_in(id);
            let is_usual =
                channels.any(|it| physics.channels[it].is_in_model && !physics.is_optional(it));
            let rate = |row: &Row| Some((*row.rates.get(id)?)?.scaled(volume));

            if is_usual || self.has_any(|row| rate(row).is_some_and(|it| it.value > 0.0)) {
                self.add_rate(&mut chart, group.label, group, rate);
            }
        }

        chart.logarithmic = true;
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
            ("per fm/c", Space::Open.volume())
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
            let first = chart.series.len();
            close_up.add_measured(&mut chart, &family.symbol, family, |row| {
                Some(row.density(id))
            });

            // The twin's curve has a time of its own.
            let twin = self.snapshot.twin.as_ref();
            let twin_fit = twin.and_then(|twin| *twin.averages.relaxations.get(index)?);
            let twin_name = format!("{}, what if", family.symbol);

            for series in &mut chart.series[first..] {
                if series.name == family.symbol {
                    series.name = with_time(&family.symbol, fit);
                } else if series.name == twin_name {
                    series.name = with_time(&twin_name, twin_fit);
                }
            }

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

        // Open space has no volume to divide by, so all of it is counted.
        let (label, volume) = if self.snapshot.is_collision() {
            ("per collision", Space::Open.volume())
        } else {
            ("Δn (fm⁻³)", 1.0)
        };
        let mut chart = close_up.empty_chart("What if difference", label);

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
            let points = pairs.iter().map(|(twin, main)| {
                (
                    twin.time,
                    twin.density(id).minus(main.density(id)).scaled(volume),
                )
            });
            chart.add(&families[id].symbol, &families[id], Style::Line, points);
        }

        if !chart.series.is_empty() {
            centre_on_equilibrium(&mut chart, 0.0);
        }
        chart
    }
}

fn with_time(name: &str, fit: Option<Relaxation>) -> String {
    match fit {
        Some(fit) => format!("{name} {:.1} fm/c", fit.time),
        None => format!("{name} no clear τ"),
    }
}

/// Lets the y axis run from zero to `headroom` times the highest value.
pub fn start_at_zero(chart: &mut Chart, headroom: f64) {
    let [_, [_, highest]] = chart.extent();
    chart.y_range = Some([0.0, headroom * highest]);
}

/// The values of each curve, without its first sixth.
pub fn later_points(chart: &Chart) -> impl Iterator<Item = Estimate> {
    let later = chart
        .series
        .iter()
        .flat_map(|series| &series.points[series.points.len() / 6..]);
    later.map(|(_, y)| *y)
}

/// Adds the value of equilibrium, and puts it in the middle of the y axis.
fn centre_on_equilibrium(chart: &mut Chart, equilibrium: f64) {
    centre_on(chart, equilibrium);

    let [times, _] = chart.extent();
    let line = times.map(|time| (time, equilibrium));
    chart.add_exact("equilibrium", Colour::PLAIN, Style::Dashed, line);
}

/// Puts the value of equilibrium in the middle of the y axis.
fn centre_on(chart: &mut Chart, equilibrium: f64) {
    // The start is far from equilibrium, and would hide how close the rest comes.
    let distances = later_points(chart).map(|y| (y.value - equilibrium).abs() + y.error);
    let largest = distances.fold(0.0, f64::max);

    // Curves that have not left the centre yet still need an axis that can be read.
    let reach = if largest > 1e-9 { 1.5 * largest } else { 0.01 };
    chart.y_range = Some([equilibrium - reach, equilibrium + reach]);
}
