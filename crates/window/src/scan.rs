//! The paper's equation-of-state scan, run in the background one box at a time.

use std::collections::VecDeque;

use hadronbox_core::observables::{Estimate, FreeGas, Statistics};
use hadronbox_core::scenario::Scenario;
use hadronbox_core::studies::paper;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Physics;

use super::platform::{Background, Job};

/// Each box runs for this long, in fm/c. Its temperature is the mean over the later half.
const DURATION: f64 = 300.0;
/// Each change of volume brings a new baryon density, so the curves that are kept need a bound.
const MOST_CURVES: usize = 8;

/// The equation of state of one model. A run of another model starts with a new one.
#[derive(Default)]
pub struct Scan {
    pub points: Vec<ScanPoint>,
    running: Option<RunningScan>,
    /// The latest first.
    curves: Vec<FreeCurve>,
}

/// Boxes are ordered one at a time, so a page that is hidden orders none.
struct RunningScan {
    background: Background,
    waiting: VecDeque<Scenario>,
    computing: Option<Scenario>,
}

/// A box, and the temperature that it reached.
#[derive(Clone)]
pub struct ScanPoint {
    pub scenario: Scenario,
    /// In GeV.
    pub temperature: Estimate,
}

/// One state of the free gas.
pub struct FreePoint {
    /// In GeV/fm³.
    pub energy_density: f64,
    /// In GeV.
    pub temperature: f64,
}

struct FreeCurve {
    /// In fm⁻³.
    baryon_density: f64,
    points: Vec<FreePoint>,
}

impl Scan {
    /// Starts afresh, with the model, the hadron table and the absorption limit of `like`.
    pub fn start(&mut self, like: &Scenario) -> Result<()> {
        self.running = Some(RunningScan {
            background: Background::start()?,
            waiting: paper_boxes(like),
            computing: None,
        });
        self.points.clear();
        Ok(())
    }

    /// The points so far stay.
    pub fn stop(&mut self) {
        self.running = None;
    }

    /// Whether more points are to come.
    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    /// Takes a point that has arrived, and orders the next. An error says why a box gave none.
    pub fn poll(&mut self) -> Result<()> {
        let Some(scan) = &mut self.running else {
            return Ok(());
        };

        if let Some(scenario) = &scan.computing {
            let Some(answer) = scan.background.take_answer() else {
                return Ok(());
            };
            let scenario = scenario.clone();
            scan.computing = None;

            let values = answer.map_err(|cause| {
                Error::Failure(format!(
                    "{} is left out of the scan: {cause}",
                    scenario.title
                ))
            })?;
            self.points.push(ScanPoint {
                scenario,
                temperature: values[0],
            });
        }

        match scan.waiting.pop_front() {
            Some(next) => {
                let mut ordered = next.clone();
                ordered.until = DURATION;
                ordered.every = DURATION;

                scan.background.order(Job::Temperature, ordered);
                scan.computing = Some(next);
            }
            None => self.stop(),
        }
        Ok(())
    }

    /// The free gas at this baryon density, in fm⁻³, from 20 MeV to about 800 MeV.
    pub fn free_curve(&mut self, physics: &Physics, baryon_density: f64) -> &[FreePoint] {
        // The measured density wavers in its last digits, which must not make a curve each frame.
        let baryon_density = (baryon_density * 1e4).round() / 1e4;
        let known = self
            .curves
            .iter()
            .position(|curve| curve.baryon_density == baryon_density);

        if known.is_none() {
            self.curves
                .insert(0, FreeCurve::new(physics, baryon_density));
            self.curves.truncate(MOST_CURVES);
        }
        &self.curves[known.unwrap_or(0)].points
    }
}

impl FreeCurve {
    fn new(physics: &Physics, baryon_density: f64) -> Self {
        let point = |step: i32| {
            let temperature = 0.02 * 1.1f64.powi(step);
            let gas =
                FreeGas::with_density(physics, Statistics::Classical, temperature, baryon_density)?;
            Some(FreePoint {
                energy_density: gas.total().energy_density,
                temperature,
            })
        };

        Self {
            baryon_density,
            points: (0..40).filter_map(point).collect(),
        }
    }
}

fn paper_boxes(like: &Scenario) -> VecDeque<Scenario> {
    let scenario = |(baryon_density, energy_density)| {
        let mut scenario = Scenario::default();
        scenario.title =
            format!("The paper's point at {energy_density} GeV/fm³ and {baryon_density} fm⁻³");
        scenario.baryon_density = baryon_density;
        scenario.energy_density = energy_density;
        scenario.model = like.model;
        scenario.hadrons.clone_from(&like.hadrons);
        scenario.absorption_limit = like.absorption_limit;
        scenario
    };

    paper::grid().map(scenario).collect()
}
