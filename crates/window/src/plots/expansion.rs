//! The charts of a box that expands. Rates are in c/fm.

use std::sync::Arc;

use hadronbox_core::charts::{Chart, Colour, Style};
use hadronbox_core::live::Row;
use hadronbox_core::observables::Estimate;
use hadronbox_core::observables::expansion::{Epoch, Freezing, Race};
use hadronbox_engine::hadrons::FamilyId;

use super::against_time::start_at_zero;
use super::time_charts::TimeCharts;

/// The axis of the rates ends at this share of the lowest rate of expansion.
const LOWEST_RATIO: f64 = 0.02;

/// A family with fewer particles has no distribution of its own.
const FEWEST_PARTICLES: f64 = 1000.0;

fn epoch_of(row: &Row) -> Option<&Epoch> {
    Some(&row.expanded.as_ref()?.epoch)
}

impl<'a> TimeCharts<'a> {
    /// One kind of rate for each family and for all, against the rate of expansion.
    pub fn race(&self, kind: Freezing) -> Chart {
        let title = match kind {
            Freezing::Chemical => "Chemical freeze-out",
            Freezing::Kinetic => "Kinetic freeze-out",
        };
        let mut chart = self.empty_chart(title, "rate (c/fm)");
        chart.logarithmic = true;

        // The counts only grow, so leaving rows out averages over them.
        let epochs = |rows: &'a [Arc<Row>]| -> Vec<&Epoch> {
            self.rows(rows, self.start)
                .into_iter()
                .filter_map(epoch_of)
                .collect()
        };
        let rates = |epochs: &[&Epoch], family| -> Vec<(f64, Estimate)> {
            let paces = Race::new(epochs, kind, family).paces;
            paces.iter().map(|pace| (pace.time, pace.rate())).collect()
        };
        let expansion =
            |epochs: &[&Epoch]| Vec::from_iter(epochs.iter().map(|it| (it.age.time, it.age.rate)));

        let ours = epochs(&self.snapshot.main.rows);
        let families = self.snapshot.physics.families();

        for id in self.shown_families() {
            chart.add(
                &families[id].symbol,
                &families[id],
                Style::Line,
                rates(&ours, Some(id)),
            );
        }
        chart.add("whole gas", Colour::PLAIN, Style::Line, rates(&ours, None));

        if let Some(twin) = &self.snapshot.twin {
            let twin = epochs(&twin.rows);
            chart.add(
                "whole gas, what if",
                Colour::PLAIN,
                Style::Dotted,
                rates(&twin, None),
            );
            chart.add_exact(
                "expansion, what if",
                Colour::CONTRAST,
                Style::Dotted,
                expansion(&twin),
            );
        }
        chart.add_exact("expansion", Colour::PLAIN, Style::Dashed, expansion(&ours));

        let rates_of_expansion = ours.iter().map(|it| it.age.rate).filter(|rate| *rate > 0.0);
        let [lowest, highest] = chart.y_extent();
        let floor = rates_of_expansion
            .reduce(f64::min)
            .map_or(0.0, |it| LOWEST_RATIO * it);

        chart.y_range = Some([(0.7 * lowest).max(floor), 1.4 * highest]);
        chart
    }

    /// What each family would leave in one box if every resonance decayed.
    pub fn final_yields(&self) -> Chart {
        let mut chart = self.empty_chart("Final yields", "per box");
        chart.logarithmic = true;
        let families = self.snapshot.physics.families();

        for id in self.shown_families() {
            self.add_measured(&mut chart, &families[id].symbol, &families[id], |row| {
                epoch_of(row)?.final_yields.get(id).copied()
            });
        }

        let [lowest, highest] = chart.y_extent();
        chart.y_range = Some([0.7 * lowest, 1.4 * highest]);
        chart
    }

    /// When the present particles last reacted.
    pub fn last_reactions(&self) -> Chart {
        let mut chart = self.empty_chart("Last reactions", "% per fm/c");
        let expanded = self.snapshot.main.latest.expanded.as_ref();

        let Some(last) = expanded.and_then(|it| it.last_reactions.as_ref()) else {
            return chart;
        };
        let percent = |family| {
            let shares = last.distribution(family).into_iter();
            shares.map(|(time, share)| (time, share.scaled(100.0)))
        };

        // A resonance is always young, and would dwarf the particles that have stopped reacting.
        let has_yield =
            |id: FamilyId| expanded.is_some_and(|it| it.epoch.family(Some(id)).final_yield > 0.0);
        let families = self.snapshot.physics.families();

        for id in self.shown_families().filter(|id| has_yield(*id)) {
            if last.count(Some(id)) >= FEWEST_PARTICLES {
                chart.add(
                    &families[id].symbol,
                    &families[id],
                    Style::Line,
                    percent(Some(id)),
                );
            }
        }
        chart.add("whole gas", Colour::PLAIN, Style::Line, percent(None));

        let median = last.median(None).map(|it| (it.value, "median".into()));
        chart.markers.extend(median);
        chart.markers.sort_by(|a, b| a.0.total_cmp(&b.0));

        start_at_zero(&mut chart, 1.1);
        chart
    }

    /// The pressure along z over that across it.
    pub fn anisotropy(&self) -> Chart {
        let mut chart = self.empty_chart("Pressure along ÷ across", "");

        self.add_measured(&mut chart, "P_L/P_T", Colour::BLUE, |row| {
            epoch_of(row)?.pressure_ratio
        });
        chart.add_level("equilibrium", Colour::PLAIN, Style::Dashed, 1.0);

        start_at_zero(&mut chart, 1.15);
        chart
    }

    /// It ends at the kinetic freeze-out, after which the formula for a thermal gas would give too much.
    pub fn entropy(&self) -> Chart {
        let mut chart = self.empty_chart("Entropy", "per box");
        chart.when_empty = Some("It is measured only while the collisions keep up");

        let epochs = self.snapshot.epochs();
        let race = Race::new(&epochs, Freezing::Kinetic, None);
        let thermal = race.paces.iter().rfind(|pace| pace.ratio().value >= 1.0);

        // The latest interval stands for all that follows it.
        let end = match thermal {
            Some(_) if race.latest_ratio().is_some_and(|it| it.value >= 1.0) => f64::INFINITY,
            Some(pace) => pace.time,
            None => return chart,
        };
        self.add_measured(&mut chart, "whole gas", Colour::ORANGE, |row| {
            epoch_of(row).filter(|_| row.time <= end)?.entropy
        });

        if let Some(first) = epochs.iter().find_map(|it| it.entropy) {
            chart.add_level("at the start", Colour::PLAIN, Style::Dashed, first.value);
        }
        start_at_zero(&mut chart, 1.3);
        chart
    }

    fn shown_families(&self) -> impl Iterator<Item = FamilyId> {
        let families = self.snapshot.physics.families();
        families.in_table().filter(|id| self.is_shown(*id))
    }
}
