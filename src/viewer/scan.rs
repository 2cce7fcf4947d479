//! The paper's equation-of-state scan, run in the background one point at a time.

use crossbeam_channel::{Receiver, TryRecvError, bounded};

use crate::observables::{Estimate, FreeGas, Statistics};
use crate::reactions::Model;
use crate::scenario::{Scenario, run};
use crate::studies::paper;

type Curve = Vec<(f64, f64)>;

#[derive(Default)]
pub struct Scan {
    /// Each box with the temperature that it reached, in GeV.
    pub points: Vec<(Scenario, Estimate)>,
    /// Dropping it stops the thread after its present point.
    arriving: Option<Receiver<(Scenario, Estimate)>>,
    /// Free-gas curves of (ε, T), by model and n_B.
    curves: Vec<((Model, f64), Curve)>,
}

impl Scan {
    /// The model and the absorption limit are those of `like`.
    pub fn start(&mut self, like: &Scenario) {
        let (sender, receiver) = bounded(32);
        let Scenario {
            model,
            absorption_limit,
            ..
        } = *like;
        let work = move || {
            for (baryon_density, energy_density) in paper::grid() {
                let title = format!(
                    "The paper's point at {energy_density} GeV/fm³ and {baryon_density} fm⁻³"
                );
                let scenario = Scenario {
                    title,
                    baryon_density,
                    energy_density,
                    model,
                    absorption_limit,
                    ..Scenario::default()
                };
                let temperature = run(&Scenario {
                    until: 300.0,
                    every: 300.0,
                    ..scenario.clone()
                })
                .ok()
                .and_then(|summary| summary.temperature);
                if temperature
                    .is_some_and(|temperature| sender.send((scenario, temperature)).is_err())
                {
                    return;
                }
            }
        };
        // The pool lives until its one job is done.
        if let Ok(pool) = rayon::ThreadPoolBuilder::new().num_threads(1).build() {
            pool.spawn(work);
            (self.points, self.arriving) = (Vec::new(), Some(receiver));
        }
    }

    pub fn stop(&mut self) {
        self.arriving = None;
    }

    pub fn is_running(&self) -> bool {
        self.arriving.is_some()
    }

    pub fn poll(&mut self) {
        match self.arriving.as_ref().map(Receiver::try_recv) {
            Some(Ok(point)) => self.points.push(point),
            Some(Err(TryRecvError::Disconnected)) => self.stop(),
            _ => {}
        }
    }

    pub fn free_curve(&mut self, model: Model, baryon_density: f64) -> Curve {
        let key = (model, (baryon_density * 1e4).round() / 1e4);
        if let Some((_, curve)) = self.curves.iter().find(|(known, _)| *known == key) {
            return curve.clone();
        }
        let point = |step: i32| {
            let gas = FreeGas::with_density(
                model.physics(),
                Statistics::Boltzmann,
                0.02 * 1.1f64.powi(step),
                key.1,
            )?;
            Some((gas.total().energy_density, gas.temperature))
        };
        self.curves.truncate(7);
        self.curves
            .insert(0, (key, (0..40).filter_map(point).collect()));
        self.curves[0].1.clone()
    }
}
