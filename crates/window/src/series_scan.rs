//! The full model's measurements against the temperature, run in the background one at a time.

use std::collections::BTreeMap;

use hadronbox_core::observables::Estimate;
use hadronbox_core::scenario::Scenario;
use hadronbox_core::studies::whole_gas::{Series, TEMPERATURES};
use hadronbox_engine::error::{Error, Result};

use super::platform::{Background, Job};

/// The points so far. They belong to no run, and so stay when another is opened.
#[derive(Default)]
pub struct SeriesScan {
    /// Each is a temperature in GeV with its values.
    points: BTreeMap<Series, Vec<(f64, Vec<Estimate>)>>,
    running: Option<(Series, Background)>,
}

impl SeriesScan {
    /// Those of one series, from the lowest temperature up.
    pub fn points(&self, series: Series) -> &[(f64, Vec<Estimate>)] {
        self.points.get(&series).map_or(&[], Vec::as_slice)
    }

    /// The series that is being measured.
    pub fn running(&self) -> Option<Series> {
        self.running.as_ref().map(|(series, _)| *series)
    }

    /// Goes on with a series from where it stopped, in place of any other.
    pub fn start(&mut self, series: Series) -> Result<()> {
        self.running = Some((series, Background::start()?));
        self.order_next();
        Ok(())
    }

    /// The points so far stay.
    pub fn stop(&mut self) {
        self.running = None;
    }

    /// Takes a point that has arrived, and orders the next. An error says why there is none.
    pub fn poll(&mut self) -> Result<()> {
        let Some((series, background)) = &self.running else {
            return Ok(());
        };
        let (series, Some(answer)) = (*series, background.take_answer()) else {
            return Ok(());
        };

        let values = answer.map_err(|cause| {
            self.stop();
            Error::Failure(format!("the scan has stopped: {cause}"))
        })?;
        let points = self.points.entry(series).or_default();
        points.push((TEMPERATURES[points.len()], values));

        self.order_next();
        Ok(())
    }

    fn order_next(&mut self) {
        let Some((series, background)) = &self.running else {
            return;
        };

        match TEMPERATURES.get(self.points(*series).len()) {
            Some(&temperature) => {
                background.order(Job::Series(*series, temperature), Scenario::default())
            }
            None => self.stop(),
        }
    }
}
