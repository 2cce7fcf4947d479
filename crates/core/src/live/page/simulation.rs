//! What `web/worker.js` drives: the simulation in one worker, and a helper in each of some others.

use std::cell::{Cell, RefCell};
use std::path::PathBuf;

use hadronbox_engine::browser;
use hadronbox_engine::error::Result;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use crate::analysis::{MeasuredFile, Options};
use crate::live::keeping::Keeping;
use crate::live::worker::loan::Helper;
use crate::live::worker::wire::{Report, Wire, decode, encode};
use crate::live::worker::{Host, Worker};
use crate::live::{Notice, Plan, Session, Snapshot, Source, files};
use crate::scenario::{Scenario, Simulation};

/// A snapshot waits at most this many seconds for the page to take the one before.
const LONGEST_HOLD: f64 = 0.25;

/// The browser's clock and files, and messages to the page.
#[derive(Default)]
struct PageHost {
    wire: RefCell<Wire>,
    /// The latest snapshot, while the page has not taken the one before.
    held: RefCell<Option<Snapshot>>,
    /// The clock's reading until which snapshots are held.
    hold_until: Cell<f64>,
}

impl PageHost {
    fn send_held(&self) {
        let Some(snapshot) = self.held.take() else {
            return;
        };

        match self.wire.borrow_mut().send(snapshot) {
            Ok(changes) => browser::report(&encode(&Report::Snapshot(Box::new(changes)))),
            Err(error) => self.tell(Notice::Problem(error.to_string())),
        }
        self.hold_until.set(self.clock() + LONGEST_HOLD);
    }
}

impl Host for PageHost {
    type File = PathBuf;

    fn clock(&self) -> f64 {
        browser::clock()
    }

    fn name(&self, path: &PathBuf) -> String {
        path.display().to_string()
    }

    fn read(&self, path: &PathBuf) -> Result<Vec<u8>> {
        files::read_saved_run(path)
    }

    fn write(&self, path: &PathBuf, bytes: &[u8]) -> Result<()> {
        browser::download(&self.name(path), bytes);
        Ok(())
    }

    fn saved(&self, path: &PathBuf) -> String {
        browser::handed_over(&self.name(path))
    }

    fn read_particles(
        &self,
        path: &PathBuf,
        options: &Options,
        progress: &mut dyn FnMut(f64),
    ) -> Result<MeasuredFile> {
        files::read_particles(path, options, progress)
    }

    fn show(&self, snapshot: Snapshot) {
        self.held.replace(Some(snapshot));

        if self.clock() >= self.hold_until.get() {
            self.send_held();
        }
    }

    fn tell(&self, notice: Notice) {
        browser::report(&encode(&Report::Notice(notice)));
    }

    fn send_order(&self, helper: usize, bytes: &[u8]) {
        browser::send_order(helper, bytes);
    }
}

/// The run that the page shows.
#[wasm_bindgen]
pub struct PageSimulation(Worker<PageHost>);

#[wasm_bindgen]
impl PageSimulation {
    /// The default scenario, paused, with this many helpers.
    #[wasm_bindgen(constructor)]
    pub fn new(helpers: usize) -> std::result::Result<Self, JsError> {
        let plan = Plan {
            scenario: Scenario::builtin("default")?,
            what_if: None,
        };
        let source = Source::Run(Box::new(Session::new(&plan)?));

        let mut worker = Worker::new(source, PageHost::default());
        worker.set_helpers(helpers);
        Ok(Self(worker))
    }

    /// Takes a command from the page.
    pub fn command(&mut self, bytes: &[u8]) -> std::result::Result<(), JsError> {
        self.0.receive([decode(bytes)?]);
        Ok(())
    }

    /// Takes a helper's answer.
    pub fn stretch(&mut self, helper: usize, bytes: &[u8]) {
        self.0.receive_stretch(helper, bytes);
    }

    /// The page has taken all snapshots so far, and may be sent the next.
    pub fn taken(&self) {
        self.0.host.hold_until.set(0.0);
        self.0.host.send_held();
    }

    /// Does one piece of work, and returns in how many seconds there is more, if there is.
    pub fn work(&mut self) -> Option<f64> {
        self.0.work();
        self.0.patience()
    }

    /// Has the page keep what is due, or all if it `is_closing`. Returns in how many seconds there is
    /// more to keep, if there is.
    pub fn keep(&mut self, is_closing: bool) -> Option<f64> {
        for keeping in self.0.take_keepings(is_closing) {
            match keeping {
                Keeping::Mark(slot, mark) => {
                    browser::keep_mark(&slot, serde_json::to_string(&mark).ok())
                }
                Keeping::Nothing => browser::keep_mark("", None),
                // The mark is enough to compute a run that is too large to be written.
                Keeping::Run(slot, saved) => {
                    if let Ok(bytes) = saved.to_bytes() {
                        browser::keep_run(&slot, &bytes);
                    }
                }
            }
        }
        self.0.keeping_patience()
    }
}

/// Computes boxes for the simulation.
#[wasm_bindgen]
#[derive(Default)]
pub struct PageHelper(Helper);

#[wasm_bindgen]
impl PageHelper {
    /// It has no model yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The stretch that an order asks for.
    pub fn answer(&mut self, order: &[u8]) -> std::result::Result<Vec<u8>, JsError> {
        Ok(self.0.answer(order)?)
    }
}

/// For `web/measure.py`: the speed of the settled default box on one core, in fm/c per second.
#[wasm_bindgen(js_name = defaultBoxSpeed)]
pub fn default_box_speed() -> std::result::Result<f64, JsError> {
    const SETTLING: f64 = 300.0;
    const TIMED: f64 = 1000.0;

    let mut simulation = Simulation::new(&Scenario::default(), 0)?;
    simulation.advance_to(SETTLING);

    let start = browser::clock();
    simulation.advance_to(SETTLING + TIMED);
    Ok(TIMED / (browser::clock() - start))
}
