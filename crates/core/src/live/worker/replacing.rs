//! The commands that change or replace the run. Each leaves the state before it to Undo.

use std::mem;

use hadronbox_engine::error::{Error, Result};

use super::{Host, Worker};
use crate::analysis::Options;
use crate::live::keeping::short_title;
use crate::live::run::undo::{Identity, State, Way};
use crate::live::worker::pace::Pace;
use crate::live::{
    Moment, Notice, Permalink, Plan, Playback, Resumption, Session, Snapshot, Source,
};
use crate::scenario::Action;

impl<H: Host> Worker<H> {
    /// The window has set its own desk for this run, and so is handed none.
    pub(super) fn start(&mut self, plan: &Plan) -> Result<()> {
        self.replace(Session::new(plan)?.into(), None);
        self.shown.standing.desk = None;

        self.play(f64::INFINITY);
        Ok(())
    }

    pub(super) fn open_moment(&mut self, moment: Moment) -> Result<()> {
        self.replace(Session::new(&moment.plan)?.into(), None);
        self.restore_desk(moment.desk);
        self.seek_to(moment.time)
    }

    pub(super) fn open_run(&mut self, file: &H::File) -> Result<()> {
        let (source, desk) = self.read_run(file)?;

        self.replace(source, None);
        self.restore_desk(desk);
        Ok(())
    }

    pub(super) fn open_particles(&mut self, file: &H::File) -> Result<()> {
        let playback = Playback::new(self.read_particles(file, Options::default())?)?;

        self.replace(Source::File(Box::new(playback)), None);
        self.restore_desk(String::new());
        self.play(f64::INFINITY);
        Ok(())
    }

    /// The saved run may lack the last changes, or be missing or damaged. The link then makes up
    /// for it.
    pub(super) fn resume(&mut self, kept: Resumption<H::File>) -> Result<()> {
        let saved = kept.file.as_ref().map(|file| self.read_run(file));
        let link = kept.link.as_deref().map(Permalink::parse);

        let (source, time, desk) = match (saved, link) {
            (saved, Some(Ok(Permalink::Moment(moment)))) => {
                let saved = saved.and_then(Result::ok).map(|(source, _)| source);
                (revised(saved, &moment.plan)?, moment.time, moment.desk)
            }
            (Some(saved), _) => {
                let (source, desk) = saved?;
                let time = source.time();
                (source, time, desk)
            }
            (None, Some(Err(error))) => return Err(error),
            (None, _) => return Err(Error::Input("Nothing is left of that run.".into())),
        };

        self.replace(source, kept.slot);
        self.restore_desk(desk);

        self.is_work = kept.is_work;
        self.seek_to(time)
    }

    pub(super) fn intervene(&mut self, actions: Vec<Action>) -> Result<()> {
        let physics = &self.shown.physics;
        let name = match &actions[..] {
            [only] => only.label(physics),
            all => format!("{} switches", all.len()),
        };

        self.change(name, |session| session.intervene_together(actions))
    }

    pub(super) fn fork(&mut self, action: Option<Action>) -> Result<()> {
        let name = match &action {
            Some(action) => format!("what if {}", action.label(&self.shown.physics)),
            None => "ending the what-if".into(),
        };

        self.change(name, |session| session.fork(action))
    }

    fn change(&mut self, name: String, act: impl FnOnce(&mut Session) -> Result<()>) -> Result<()> {
        let before = self.state();
        act(self.source.session()?)?;

        self.changes.record(name, before);
        self.is_work = true;
        Ok(())
    }

    /// It counts as a change only if it takes back something that the user has done.
    pub(super) fn retake(&mut self, original: &Plan, time: f64) -> Result<()> {
        let before = self.state();
        let session = self.source.session()?;

        let plan = session.plan_resuming(original, time);
        let agenda = |plan: &Plan| (plan.scenario.agenda(), plan.what_if.clone());
        let is_change = agenda(&plan) != agenda(&session.plan());
        session.revise(&plan, time)?;

        if is_change {
            self.changes.record("going back a step".into(), before);
        }
        self.keeper.note_command(true);
        self.seek_to(time)
    }

    /// Undo or Redo. The run then waits.
    pub(super) fn pass_change(&mut self, way: Way) -> Result<()> {
        let Some((_, state)) = self.changes.next(way).cloned() else {
            return Ok(());
        };
        let left = self.state();

        if state.run == self.identity {
            if let Some(plan) = &state.plan {
                self.source.session()?.revise(plan, state.furthest)?;
            }
            self.changes.pass(way, left);
        } else {
            let shelved = self.changes.unshelve(state.run.number);
            let source = match &state.plan {
                Some(plan) => revised(shelved, plan)?,
                None => shelved.ok_or_else(|| Error::Input("Open that file again.".into()))?,
            };

            self.changes.pass(way, left);
            self.put_in_place(source, state.run.clone());
        }

        self.is_work |= state.is_work;
        self.keeper.note_command(true);
        self.return_to(state)
    }

    /// The curves may have reached further than the time that was shown.
    fn return_to(&mut self, state: State) -> Result<()> {
        self.until = None;
        self.restore_desk(state.desk);

        if self.source.furthest() >= state.furthest {
            return self.seek_to(state.time);
        }

        self.seek_to(state.furthest)?;
        if let Some(seek) = &mut self.seek {
            seek.then = Some(state.time);
        }
        Ok(())
    }

    /// Computes the run that was last shown afresh, because the present one may be torn by a
    /// panic. If that has just been tried, the run goes back to its start.
    #[cfg(not(target_family = "wasm"))]
    pub fn recover(&mut self) {
        let time = if self.seek.take().is_some() {
            0.0
        } else {
            self.shown.time
        };
        self.until = None;
        self.waiting.clear();

        let fresh = self.shown.plan().and_then(|plan| Session::new(&plan).ok());
        if let Some(session) = fresh {
            self.source = session.into();
            let _ = self.seek_to(time);
        }

        self.has_news = true;
        self.host.tell(Notice::Problem(
            "The simulation failed, and is computing your run again. If it fails again, undo \
             your last change, or save the run as a scenario and report it."
                .into(),
        ));
    }

    pub(super) fn take_desk(&mut self, text: String, is_work: bool, seen: u64) {
        if seen == self.shown.standing.restorations {
            self.shown.standing.desk = None;
            self.desk = text;
            self.is_work |= is_work;
        }
    }

    fn restore_desk(&mut self, text: String) {
        self.shown.standing.restorations += 1;
        self.shown.standing.desk = Some(text.as_str().into());
        self.desk = text;
    }

    fn read_run(&self, file: &H::File) -> Result<(Source, String)> {
        Source::with_desk_from_saved(&self.host.name(file), self.host.read(file)?)
    }

    fn state(&self) -> State {
        let sought = self
            .seek
            .map_or(0.0, |seek| seek.to.min(self.source.last_time()));

        State {
            run: self.identity.clone(),
            plan: self.source.plan(),
            time: self.goal(),
            furthest: self.source.furthest().max(sought),
            desk: self.desk.clone(),
            is_work: self.is_work,
        }
    }

    /// Shows a new run or file, paused. It is kept in this `slot`, or else in a new one.
    fn replace(&mut self, source: Source, slot: Option<String>) {
        let before = self.state();

        // The gas that a window opens with has not been seen if it has not begun.
        if before.run.number > 0 || before.furthest > 0.0 || before.plan.is_none() {
            let name = format!("leaving “{}”", short_title(&self.shown.title));
            self.changes.record(name, before);
        }

        let number = self.runs;
        self.runs += 1;
        let slot = slot.unwrap_or_else(|| number.to_string());
        self.put_in_place(source, Identity { number, slot });
    }

    fn put_in_place(&mut self, source: Source, identity: Identity) {
        self.keep_before_leaving();

        let left = mem::replace(&mut self.source, source);
        let left_number = mem::replace(&mut self.identity, identity).number;
        self.changes.shelve(left_number, left);

        self.desk.clear();
        self.is_work = false;
        self.seek = None;
        self.until = None;
        self.pace = Pace::new(self.pace.wanted, self.host.clock());

        // A seek may follow at once, and must not show the old run under the new one's number.
        self.shown = Snapshot {
            run: self.shown.run + 1,
            commands: self.shown.commands,
            standing: self.shown.standing.clone(),
            ..self.source.snapshot()
        };

        if let Some(caveat) = &self.shown.caveat {
            self.host.tell(Notice::Problem(caveat.clone()));
        }
    }
}

/// The run of a `plan`. It is made from an `earlier` state of that run, if there is one that serves.
fn revised(mut earlier: Option<Source>, plan: &Plan) -> Result<Source> {
    earlier.take_if(|source| match source {
        Source::Run(session) => session.revise(plan, f64::INFINITY).is_err(),
        Source::File(_) | Source::Stranded(_) => false,
    });

    earlier.map_or_else(|| Session::new(plan).map(Source::from), Ok)
}
