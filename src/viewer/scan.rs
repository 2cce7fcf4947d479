//! The paper's equation-of-state scan, run in the background one box at a time.

use crossbeam_channel::{Receiver, Sender, TryRecvError, bounded};

use crate::error::{Error, Result};
use crate::observables::{Estimate, FreeGas, Statistics};
use crate::reactions::Physics;
use crate::scenario::{Scenario, run};
use crate::studies::paper;

/// Each box runs for this long, in fm/c. Its temperature is the mean over the later half.
const DURATION: f64 = 300.0;
/// Each change of volume brings a new baryon density, so the curves that are kept need a bound.
const MOST_CURVES: usize = 8;

/// The equation of state of one model. A run of another model starts with a new one.
#[derive(Default)]
pub struct Scan {
    pub points: Vec<ScanPoint>,
    /// Dropping it stops the thread after its present box.
    arriving: Option<Receiver<Result<ScanPoint>>>,
    /// The latest first.
    curves: Vec<FreeCurve>,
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
        let scenarios = paper_boxes(like);
        let (sender, receiver) = bounded(scenarios.len());

        // A pool of one thread leaves the other cores to the run that is being watched.
        let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build();
        let pool =
            pool.map_err(|cause| Error::Failure(format!("cannot start the scan: {cause}")))?;
        pool.spawn(move || run_boxes(scenarios, &sender));

        self.points.clear();
        self.arriving = Some(receiver);
        Ok(())
    }

    /// The points so far stay.
    pub fn stop(&mut self) {
        self.arriving = None;
    }

    /// Whether more points are to come.
    pub fn is_running(&self) -> bool {
        self.arriving.is_some()
    }

    /// Takes a point that has arrived. An error says why a box gave none.
    pub fn poll(&mut self) -> Result<()> {
        match self.arriving.as_ref().map(Receiver::try_recv) {
            Some(Ok(point)) => self.points.push(point?),
            Some(Err(TryRecvError::Disconnected)) => self.stop(),
            Some(Err(TryRecvError::Empty)) | None => {}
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
                FreeGas::with_density(physics, Statistics::Boltzmann, temperature, baryon_density)?;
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

fn paper_boxes(like: &Scenario) -> Vec<Scenario> {
    let scenario = |(baryon_density, energy_density)| Scenario {
        title: format!("The paper's point at {energy_density} GeV/fm³ and {baryon_density} fm⁻³"),
        baryon_density,
        energy_density,
        model: like.model,
        hadrons: like.hadrons.clone(),
        absorption_limit: like.absorption_limit,
        ..Scenario::default()
    };

    paper::grid().map(scenario).collect()
}

fn run_boxes(scenarios: Vec<Scenario>, sender: &Sender<Result<ScanPoint>>) {
    for scenario in scenarios {
        if sender.send(run_box(scenario)).is_err() {
            return;
        }
    }
}

fn run_box(scenario: Scenario) -> Result<ScanPoint> {
    let failed = |cause: &dyn std::fmt::Display| {
        Error::Failure(format!(
            "{} is left out of the scan: {cause}",
            scenario.title
        ))
    };

    let timed = Scenario {
        until: DURATION,
        every: DURATION,
        ..scenario.clone()
    };
    let summary = run(&timed).map_err(|cause| failed(&cause))?;
    let temperature = summary
        .temperature
        .ok_or_else(|| failed(&"it has no temperature."))?;

    Ok(ScanPoint {
        scenario,
        temperature,
    })
}
