//! Takes the boxes of a run to their end on all threads, with checkpoints on the way.

use std::time::{Duration, Instant};

use hadronbox_core::scenario::{BoxRun, Reached, Scenario, Timetable};
use hadronbox_engine::error::Result;
use indicatif::ProgressBar;
use rayon::iter::{ParallelBridge, ParallelIterator};

use super::checkpoints::{Checkpoints, StoredBox};
use super::recording::{Output, Recorder};
use super::{progress_bar, tell};

/// At least this long passes between two checkpoints of a box.
const SHORTEST_INTERVAL: Duration = Duration::from_secs(1);
/// And at least this many times as long as one takes, so that they cost at most 2% of the time.
const INTERVAL_PER_COST: u32 = 50;
/// The progress bar counts this many steps for each fm/c of each box.
const STEPS_PER_FM: f64 = 1000.0;

/// Finishes every box that the manifest names. What is damaged is computed again.
pub fn finish_boxes(checkpoints: &Checkpoints, scenario: &Scenario) -> Result<()> {
    let boxes = || checkpoints.manifest.boxes(scenario);
    let work = Work {
        checkpoints,
        scenario,
        timetable: Timetable::new(scenario),
        bar: progress_bar(steps(scenario.until) * boxes().count() as u64),
    };

    boxes()
        .par_bridge()
        .try_for_each(|index| work.finish_box(index))?;

    // The checkpoints of a shard are its result, and the merge may run on another machine.
    if checkpoints.manifest.shard.is_some() {
        boxes()
            .par_bridge()
            .try_for_each(|index| checkpoints.sync_box(index))?;
        checkpoints.sync_names();
    }
    Ok(())
}

/// What all boxes share.
struct Work<'a> {
    checkpoints: &'a Checkpoints,
    scenario: &'a Scenario,
    timetable: Timetable,
    bar: ProgressBar,
}

impl Work<'_> {
    fn finish_box(&self, index: u32) -> Result<()> {
        if self
            .if_sound(index, self.checkpoints.finished(index))
            .is_some()
        {
            self.bar.inc(steps(self.scenario.until));
            return Ok(());
        }

        let (mut run, mut recorder) = self.take_up(index)?;
        let mut shown = 0;
        let mut checkpoint_due = Instant::now() + SHORTEST_INTERVAL;

        loop {
            match run.step(&self.timetable, &mut recorder)? {
                Reached::Output(number) => {
                    let output = Output {
                        box_index: index,
                        number,
                        count: self.timetable.outputs.len(),
                    };
                    recorder.output(&mut run, output)?;
                }
                Reached::Other => {}
                Reached::End => break,
            }

            let done = steps(run.simulation.time());
            self.bar.inc(done.saturating_sub(shown));
            shown = done;

            let now = Instant::now();
            if now >= checkpoint_due {
                self.checkpoints
                    .save_unfinished(index, run.freeze(), &mut recorder)?;
                checkpoint_due = now + SHORTEST_INTERVAL.max(INTERVAL_PER_COST * now.elapsed());
            }
        }

        self.checkpoints
            .save_finished(index, run.results(), recorder)
    }

    /// The box at its last checkpoint if that is sound, and otherwise at time zero.
    fn take_up(&self, index: u32) -> Result<(BoxRun, Recorder)> {
        let Some(stored) = self.if_sound(index, self.checkpoints.unfinished(index)) else {
            let run = BoxRun::new(self.scenario, &self.timetable, index)?;
            return Ok((run, self.checkpoints.recorder(index, None)?));
        };

        let run = BoxRun::thaw(&self.scenario.physics()?, self.scenario, stored.state);
        Ok((run, self.checkpoints.recorder(index, Some(stored.parts))?))
    }

    /// Damage costs only time, but the user should know that the disk is not to be trusted.
    fn if_sound<State>(
        &self,
        index: u32,
        stored: Result<Option<StoredBox<State>>>,
    ) -> Option<StoredBox<State>> {
        match stored.transpose()?.and_then(StoredBox::verified) {
            Ok(stored) => Some(stored),
            Err(fault) => {
                let note = format!("note: box {index} is computed again ({fault})");
                self.bar.suspend(|| tell(&note));
                None
            }
        }
    }
}

/// The progress of one box at `time`, in fm/c.
fn steps(time: f64) -> u64 {
    (time * STEPS_PER_FM) as u64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cli::lock::FolderLock;
    use crate::cli::manifest::Manifest;
    use crate::cli::recording::Extra;
    use hadronbox_core::scenario::FrozenRun;
    use hadronbox_engine::error::Error;

    const PARTS: [&str; 2] = ["box-0.particles.oscar.part", "box-0.timeline.part"];

    fn scenario() -> Scenario {
        Scenario::from_toml("volume = 64\nuntil = 8\nevery = 1").unwrap()
    }

    /// Leaves what a kill leaves just after a checkpoint at 4 fm/c, which `freeze` makes.
    fn interrupted(lock: &FolderLock, freeze: impl Fn(&BoxRun) -> FrozenRun) -> Checkpoints {
        let scenario = scenario();
        let timetable = Timetable::new(&scenario);
        let manifest = Manifest::new(&scenario, &[Extra::Particles], None).unwrap();
        let checkpoints = Checkpoints::create(lock, manifest).unwrap();

        let mut run = BoxRun::new(&scenario, &timetable, 0).unwrap();
        let mut recorder = checkpoints.recorder(0, None).unwrap();
        while run.simulation.time() < 4.0 {
            if let Reached::Output(number) = run.step(&timetable, &mut recorder).unwrap() {
                let output = Output {
                    box_index: 0,
                    number,
                    count: timetable.outputs.len(),
                };
                recorder.output(&mut run, output).unwrap();
            }
        }

        checkpoints
            .save_unfinished(0, freeze(&run), &mut recorder)
            .unwrap();
        checkpoints
    }

    #[test]
    fn an_unfinished_box_ends_the_same_whether_or_not_a_part_was_damaged() {
        let finished_parts = |damaged: Option<&str>| {
            let folder = tempfile::tempdir().unwrap();
            let path = |name| folder.path().join("checkpoints").join(name);
            let lock = FolderLock::take(folder.path()).unwrap();
            let checkpoints = interrupted(&lock, BoxRun::freeze);

            if let Some(name) = damaged {
                let mut bytes = std::fs::read(path(name)).unwrap();
                bytes[100..600].fill(0);
                std::fs::write(path(name), bytes).unwrap();
            }

            finish_boxes(&checkpoints, &scenario()).unwrap();
            PARTS.map(|name| std::fs::read(path(name)).unwrap())
        };

        let resumed = finished_parts(None);
        for name in PARTS {
            assert!(finished_parts(Some(name)) == resumed, "{name}");
        }
    }

    #[test]
    fn a_box_with_a_nan_fails_and_is_never_marked_as_finished() {
        let folder = tempfile::tempdir().unwrap();
        let lock = FolderLock::take(folder.path()).unwrap();
        let with_nan = |run: &BoxRun| run.frozen_with_fault(|each| each.momentum.e, |_| f64::NAN);
        let checkpoints = interrupted(&lock, with_nan);

        let Err(Error::Failure(message)) = finish_boxes(&checkpoints, &scenario()) else {
            panic!("the run did not fail");
        };
        assert!(
            message.starts_with("in box 0 at 4 fm/c, the energy is not a number"),
            "{message}"
        );
        assert!(checkpoints.finished(0).unwrap().is_none());
    }
}
