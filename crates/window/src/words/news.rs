//! What a screen reader says unasked: the result of an action, a new verdict, a lesson's step.

use hadronbox_core::live::{Notice, Standing};

use super::verdict::headline;
use crate::language::{digits, retell, retell_if_ours, say};
use crate::state::WindowState;

/// While the run plays, a verdict must last this many seconds to be told.
const LASTING_SECONDS: f64 = 2.0;

/// It remembers what has been told, so that nothing is told twice.
#[derive(Default)]
pub struct Announcer {
    /// None until the first frame, whose facts are no news.
    facts: Option<Vec<String>>,
    standing: Standing,
    interventions: usize,
    notices: u64,

    told_verdict: &'static str,
    /// The present verdict, and the time in seconds since which it holds.
    verdict: (&'static str, f64),
}

impl Announcer {
    /// All that has happened since the last call. `now` is in seconds.
    pub fn news(&mut self, state: &WindowState, now: f64) -> Vec<String> {
        let mut news = Vec::from_iter(self.notice(state));

        // The moments on the way to an answer are nothing that has happened.
        if state.is_answered() && state.dragged_time.is_none() {
            news.extend(self.change(state));

            let facts = facts(state);
            let known = self.facts.replace(facts.clone());
            let pairs = facts.into_iter().zip(known.into_iter().flatten());
            news.extend(
                pairs
                    .filter(|(now, before)| now != before)
                    .map(|(now, _)| now),
            );

            news.extend(self.lasting_verdict(state, now));
        }

        news.retain(|sentence| !sentence.is_empty());
        news
    }

    fn notice(&mut self, state: &WindowState) -> Option<String> {
        let is_new = std::mem::replace(&mut self.notices, state.notices) != state.notices;
        let (Notice::Done(text) | Notice::Problem(text)) =
            state.notice.as_ref().filter(|_| is_new)?;
        Some(retell(text))
    }

    /// The same thing may be done twice in a row, which only the number of interventions shows.
    fn change(&mut self, state: &WindowState) -> Option<String> {
        let snapshot = &state.snapshot;
        let Standing { undo, redo, .. } = &snapshot.standing;
        let count = snapshot
            .scenario
            .as_ref()
            .map_or(0, |it| it.interventions.len());

        let before = std::mem::replace(&mut self.standing, snapshot.standing.clone());
        let count_before = std::mem::replace(&mut self.interventions, count);

        if (undo, redo, count) == (&before.undo, &before.redo, count_before) {
            None
        } else if redo.is_some() && *redo == before.undo && count <= count_before {
            Some(say!("news-undone", change = retell(redo.as_ref()?)))
        } else {
            Some(say!("news-change", change = retell(undo.as_ref()?)))
        }
    }

    fn lasting_verdict(&mut self, state: &WindowState, now: f64) -> Option<String> {
        let snapshot = &state.snapshot;
        let verdict = headline(snapshot);
        if verdict != self.verdict.0 {
            self.verdict = (verdict, now);
        }

        let has_lasted = !snapshot.playing || now >= self.verdict.1 + LASTING_SECONDS;
        let is_news = verdict != self.told_verdict && verdict != say!("verdict-measuring");

        (has_lasted && is_news).then(|| {
            self.told_verdict = verdict;
            say!("sentence", words = verdict)
        })
    }
}

/// One text for each subject, in the order of telling. It is empty if there is nothing to say.
fn facts(state: &WindowState) -> Vec<String> {
    let snapshot = &state.snapshot;
    let hadrons = &snapshot.physics.hadrons;

    let player = match snapshot.playing {
        true => say!("news-playing").into(),
        false => say!("news-paused", time = digits!("{:.1}", snapshot.time)),
    };
    let followed = snapshot
        .followed
        .as_ref()
        .map(|it| say!("followed", particle = it.symbol));
    let close_up = state.close_up.as_ref().map(|close_up| {
        let reaction = &close_up.flash.reaction;
        let sides = [&reaction.incoming, &reaction.outgoing].map(|side| {
            let symbols = side
                .iter()
                .map(|it| hadrons.states[it.state].symbol.as_str());
            symbols.collect::<Vec<_>>().join(" + ")
        });
        format!("{}: {}", say!("stage-close-up"), sides.join(" → "))
    });

    let lesson = state.lesson.as_ref();
    let measured = lesson
        .and_then(|open| open.progress.outcome.as_ref())
        .map(|outcome| {
            let sentences = outcome
                .iter()
                .map(|(_, words)| say!("sentence", words = retell(words)));
            sentences.collect::<Vec<_>>().join(" ")
        });

    let facts = [
        Some(retell_if_ours(&snapshot.title)),
        lesson.map(|open| open.told(&open.lesson.question)),
        lesson.map(|open| state.lesson_text(open)),
        Some(player),
        lesson.and_then(|open| Some(open.prediction_text()?.1)),
        measured,
        followed,
        close_up,
    ];
    facts.map(Option::unwrap_or_default).into()
}
