//! One box that is advanced step by step.

use std::mem;
use std::time::{Duration, Instant};

use hadronbox::{Action, ReactionView};
use numpy::PyReadwriteArray1;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::rows::{ParticleRow, ReactionRow, Words, words};
use crate::scenario::Scenario;
use crate::work::exception;

/// The first step of an advance, in fm/c. Steps change no result, and only let Ctrl-C in.
const FIRST_STEP: f64 = 0.05;
/// A step that took less than this is followed by one that is twice as long.
const QUICK: Duration = Duration::from_millis(20);

#[pyclass(module = "hadronbox._native")]
#[derive(Clone)]
pub struct Simulation(hadronbox::Simulation, Record);

/// The reactions that a `record_to` has seen. They wait here for the next if Ctrl-C ends it.
#[derive(Clone, Default)]
struct Record {
    reactions: Vec<ReactionRow>,
    particles: Vec<ParticleRow>,
}

impl Simulation {
    fn advance(
        simulation: &mut hadronbox::Simulation,
        python: Python,
        goal: f64,
        mut observer: impl FnMut(ReactionView) + Send,
    ) -> PyResult<()> {
        if goal.is_nan() {
            return Err(PyValueError::new_err("the time is NaN. Give it in fm/c."));
        }
        let mut step = FIRST_STEP;

        while simulation.time() < goal {
            let before = simulation.time();
            let started = Instant::now();
            python.detach(|| simulation.advance_with(goal.min(before + step), &mut observer));
            python.check_signals()?;

            if let Some(refusal) = simulation.refusal() {
                return Err(PyValueError::new_err(format!(
                    "the box has stopped: {refusal}"
                )));
            }

            // A run has a last time, past which it does not move.
            if simulation.time() == before {
                break;
            }
            if started.elapsed() < QUICK {
                step *= 2.0;
            }
        }
        Ok(())
    }

    fn intervene(&mut self, action: Action) -> PyResult<()> {
        self.0.intervene(action).map_err(exception)
    }
}

#[pymethods]
impl Simulation {
    #[new]
    fn new(python: Python, scenario: &Scenario, index: u32) -> PyResult<Self> {
        python
            .detach(|| hadronbox::Simulation::new(&scenario.0, index))
            .map(|simulation| Self(simulation, Record::default()))
            .map_err(exception)
    }

    fn packed(&self) -> (usize, Vec<u8>) {
        self.0.packed()
    }

    #[staticmethod]
    fn unpacked(
        python: Python,
        scenario: &Scenario,
        index: u32,
        time: f64,
        done: usize,
        bytes: &[u8],
    ) -> PyResult<Self> {
        python
            .detach(|| hadronbox::Simulation::unpacked(&scenario.0, index, time, (done, bytes)))
            .map(|simulation| Self(simulation, Record::default()))
            .map_err(exception)
    }

    fn copy(&self) -> Self {
        self.clone()
    }

    fn scenario(&self) -> Scenario {
        Scenario(self.0.scenario())
    }

    fn time(&self) -> f64 {
        self.0.time()
    }

    fn volume(&self) -> f64 {
        self.0.volume()
    }

    fn reactions(&self) -> u64 {
        self.0.reactions()
    }

    fn particle_count(&self) -> usize {
        self.0.particle_count()
    }

    /// NumPy makes the array, because it asks the system for large pages, which are quicker to fill.
    fn fill_with_particles(&self, mut array: PyReadwriteArray1<u64>) -> PyResult<()> {
        let rows: &mut [ParticleRow] = bytemuck::try_cast_slice_mut(array.as_slice_mut()?)
            .map_err(|_| PyValueError::new_err("the array does not hold whole particles"))?;

        let time = self.0.time();
        for (row, particle) in rows.iter_mut().zip(self.0.particles()) {
            *row = ParticleRow::new(time, particle);
        }
        Ok(())
    }

    fn advance_to(&mut self, python: Python, time: f64) -> PyResult<()> {
        // A later record must have no gap.
        if time > self.0.time() {
            self.1 = Record::default();
        }
        Self::advance(&mut self.0, python, time, |_| {})
    }

    /// The reactions up to `time`, and their particles.
    fn record_to<'py>(
        &mut self,
        python: Python<'py>,
        time: f64,
    ) -> PyResult<(Words<'py>, Words<'py>)> {
        let Self(simulation, record) = self;

        Self::advance(simulation, python, time, |reaction| {
            let row = ReactionRow::new(reaction, &mut record.particles);
            record.reactions.push(row);
        })?;

        let Record {
            reactions,
            particles,
        } = mem::take(record);
        Ok((words(python, reactions), words(python, particles)))
    }

    fn switch(&mut self, reactions: &str, on: bool) -> PyResult<()> {
        let selection = reactions.parse().map_err(PyValueError::new_err::<String>)?;
        self.intervene(if on {
            Action::On(selection)
        } else {
            Action::Off(selection)
        })
    }

    fn scale(&mut self, reactions: &str, factor: f64) -> PyResult<()> {
        let selection = reactions.parse().map_err(PyValueError::new_err::<String>)?;
        self.intervene(Action::Scale(selection, factor))
    }

    fn heat(&mut self, factor: f64) -> PyResult<()> {
        self.intervene(Action::Heat(factor))
    }

    fn expand(&mut self, factor: f64) -> PyResult<()> {
        self.intervene(Action::Expand(factor))
    }

    fn let_go(&mut self, expansion: &str, time: f64) -> PyResult<()> {
        let kind = expansion.parse().map_err(PyValueError::new_err::<String>)?;
        self.intervene(Action::Expansion(kind, time))
    }

    fn statistics(&self) -> &'static str {
        self.0.statistics().name()
    }

    fn switch_statistics(&mut self, statistics: &str) -> PyResult<()> {
        let kind = statistics
            .parse()
            .map_err(PyValueError::new_err::<String>)?;
        self.intervene(Action::Statistics(kind))
    }

    fn stop_expansion(&mut self) -> PyResult<()> {
        self.intervene(Action::STOP_EXPANSION)
    }

    fn edges(&self) -> (f64, f64, f64) {
        self.0.edges().into()
    }

    fn work(&self) -> f64 {
        self.0.work()
    }

    fn inject_pions(&mut self, count: u32) -> PyResult<()> {
        self.intervene(Action::InjectPions(count))
    }

    fn inject_nucleon(&mut self, kinetic_energy: f64) -> PyResult<()> {
        self.intervene(Action::InjectNucleon(kinetic_energy))
    }
}
