//! The worker with a made-up clock and no thread or file, and then on its real thread.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::time::Duration;

use glam::Vec3;
use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::reactions::Selection;
use hadronbox_engine::reactions::kinds::multi_particle::MULTI_PARTICLE;

use super::sessions::spoil_energy;
use super::small;
use crate::analysis::{MeasuredFile, Options};
use crate::live::keeping::Keeping;
use crate::live::worker::request::Request;
use crate::live::worker::{Host, Worker};
use crate::live::{Command, Link, Notice, Plan, Session, Snapshot, Source, kept_runs};
use crate::scenario::{Action, Scenario};

/// A host whose files are in memory, and whose clock moves only when the test moves it.
#[derive(Default)]
pub struct MemoryHost {
    pub seconds: Cell<f64>,
    pub files: RefCell<HashMap<&'static str, Vec<u8>>>,
    pub snapshots: RefCell<Vec<Snapshot>>,
    pub notices: RefCell<Vec<Notice>>,
    /// Each with the helper that it is for.
    pub orders: RefCell<Vec<(usize, Vec<u8>)>>,
}

impl Host for MemoryHost {
    type File = &'static str;

    fn clock(&self) -> f64 {
        self.seconds.get()
    }

    fn name(&self, file: &Self::File) -> String {
        (*file).into()
    }

    fn read(&self, file: &Self::File) -> Result<Vec<u8>> {
        Ok(self.files.borrow()[file].clone())
    }

    fn write(&self, file: &Self::File, bytes: &[u8]) -> Result<()> {
        self.files.borrow_mut().insert(file, bytes.to_vec());
        Ok(())
    }

    fn read_particles(
        &self,
        file: &Self::File,
        _: &Options,
        _: &mut dyn FnMut(f64),
    ) -> Result<MeasuredFile> {
        Err(Error::Input(format!("{file} is not a list of particles")))
    }

    fn show(&self, snapshot: Snapshot) {
        self.snapshots.borrow_mut().push(snapshot);
    }

    fn tell(&self, notice: Notice) {
        self.notices.borrow_mut().push(notice);
    }

    fn send_order(&self, helper: usize, bytes: &[u8]) {
        self.orders.borrow_mut().push((helper, bytes.to_vec()));
    }
}

impl Worker<MemoryHost> {
    /// A paused worker for this session.
    pub fn in_memory(session: Session) -> Self {
        Self::new(Source::Run(Box::new(session)), MemoryHost::default())
    }

    /// Hands it commands, drives it until it has nothing to do, and returns its last snapshot.
    pub fn obey(&mut self, commands: impl IntoIterator<Item = Request<&'static str>>) -> Snapshot {
        self.receive(commands);

        while let Some(patience) = self.patience() {
            self.host.seconds.set(self.host.clock() + patience);
            self.work();
        }
        self.host.snapshots.borrow().last().unwrap().clone()
    }

    /// The problems that it has told of since the last call.
    pub fn problems(&self) -> Vec<String> {
        let problem = |notice| match notice {
            Notice::Problem(text) => Some(text),
            Notice::Done(_) => None,
        };
        self.host
            .notices
            .take()
            .into_iter()
            .filter_map(problem)
            .collect()
    }
}

#[test]
fn the_worker_keeps_to_the_clock_that_it_is_handed() {
    let mut worker = Worker::in_memory(small());
    let snapshot = worker.obey([Request::Speed(2.0), Request::Play(Some(6.0))]);

    assert_eq!(snapshot.time, 6.0);
    assert!(!snapshot.playing);
    assert!(
        (worker.host.clock() - 3.0).abs() < 0.05,
        "{}",
        worker.host.clock()
    );
}

#[test]
fn a_second_seek_does_not_overtake_an_intervention() {
    let mut worker = Worker::in_memory(small());
    let snapshot = worker.obey([
        Request::Seek(5.0),
        Request::Intervene(Action::Heat(1.2)),
        Request::Step,
        Request::WhatIf(Some(Action::Heat(0.8))),
        Request::Seek(9.0),
    ]);

    assert_eq!(snapshot.time, 9.0);
    assert_eq!(snapshot.scenario.unwrap().interventions[0].at, 5.0);
    assert_eq!(snapshot.what_if.unwrap().at, 5.5);
}

#[test]
fn a_restart_does_not_overtake_saving() {
    let scenario = Scenario::from_toml("volume = 64\nevents = 1").unwrap();
    let mut worker = Worker::in_memory(small());

    let restarted = worker.obey([
        Request::Seek(5.0),
        Request::Save("run"),
        Request::Start(Box::new(Plan {
            scenario,
            what_if: None,
        })),
        Request::Pause,
    ]);
    let opened = worker.obey([Request::OpenRun("run")]);

    assert_eq!((restarted.time, restarted.boxes), (0.0, 1));
    assert_eq!((opened.time, opened.boxes), (5.0, 4));
}

#[test]
fn a_drift_pauses_the_worker_with_a_message_and_is_not_autosaved() {
    let mut session = small();
    spoil_energy(&mut session, 1.001);

    let mut worker = Worker::in_memory(session);
    let snapshot = worker.obey([Request::Play(None)]);

    assert_eq!((snapshot.time, snapshot.playing), (0.5, false));
    assert!(matches!(&worker.problems()[..], [only] if only.contains("drifted")));
    assert!(
        !worker
            .take_keepings(true)
            .iter()
            .any(|it| matches!(it, Keeping::Run(..)))
    );
}

/// The first snapshot that answers all commands and is `wanted`.
fn wait(link: &Link, wanted: impl Fn(&Snapshot) -> bool) -> Snapshot {
    loop {
        let snapshot = link
            .snapshots
            .recv_timeout(Duration::from_secs(60))
            .unwrap();
        if snapshot.commands == link.sent && snapshot.busy.is_none() && wanted(&snapshot) {
            return snapshot;
        }
    }
}

fn places(snapshot: &Snapshot) -> Vec<(u64, Vec3)> {
    snapshot
        .picture
        .dots
        .iter()
        .map(|dot| (dot.id, dot.position))
        .collect()
}

#[test]
fn the_thread_gives_the_same_particles_at_any_speed_and_keeps_the_run() {
    let folder = tempfile::tempdir().unwrap();
    let production = Selection::group(&MULTI_PARTICLE);
    let mut direct = small();
    direct.advance_to(12.0);

    for speed in [15.0, 1e5] {
        let autosave = folder.path().join(format!("{speed}"));
        let source = Source::Run(Box::new(small()));
        let mut link = Link::spawn(source, Some(autosave.clone())).unwrap();

        assert!(link.send(Command::Speed(speed)));
        assert!(link.send(Command::OpenRun(folder.path().join("missing"))));
        assert!(link.send(Command::Play(Some(12.0))));

        let paused = wait(&link, |snapshot| !snapshot.playing);
        let notice = link.notices.try_recv();
        assert_eq!(places(&paused), places(&direct.snapshot()));
        assert!(matches!(notice, Ok(Notice::Problem(text)) if text.contains("missing")));

        link.send(Command::Intervene(Action::Off(production.clone())));
        let switched = wait(&link, |_| true);
        let process = production.processes(&switched.physics).next().unwrap();
        assert!(!switched.settings.unwrap().allows(process));

        drop(link);
        let kept = kept_runs::list(&autosave).remove(0).resumption;
        assert_eq!(
            Session::open(&kept.file.unwrap()).unwrap().time(),
            switched.time
        );
    }
}
