//! What must hold after any step. Each check returns what is wrong, if anything is.

use std::time::Duration;

use hadronbox_core::live::{Command, Moment, Notice, Permalink, Snapshot, Source};
use hadronbox_core::observables::Status;

use super::{HEAVY, weight};
use crate::tests::harness::TestWindow;
use crate::tests::languages::english_texts;

/// The file that the run is saved in.
pub const SAVED: &str = "walk.hadronbox";

/// The window before a move.
pub struct Before {
    run: u64,
    moment: Option<Moment>,
    /// Whether the user has changed this gas.
    is_touched: bool,
}

impl Before {
    pub fn of(window: &mut TestWindow) -> Self {
        let state = window.state();
        let last_change = state.snapshot.standing.undo.as_ref();

        Self {
            run: state.snapshot.run,
            moment: state.moment(),
            is_touched: last_change.is_some_and(|change| !change.starts_with("leaving")),
        }
    }

    fn is_at(&self, other: &Moment) -> bool {
        let moment = self.moment.as_ref();
        moment.is_some_and(|it| (&it.plan, it.time) == (&other.plan, other.time))
    }
}

pub fn failure(window: &mut TestWindow) -> Option<String> {
    let state = window.state();

    match &state.notice {
        Some(Notice::Problem(text))
            if ["failed", "not all that", "not one of this"]
                .iter()
                .any(|it| text.contains(it)) =>
        {
            Some(text.clone())
        }
        _ => state.snapshot.caveat.clone(),
    }
}

/// Japanese shows any English that is left. What is said of a file of particles stays English, and so
/// does a teacher's own text.
pub fn untranslated(window: &mut TestWindow) -> Vec<String> {
    let state = window.state();
    if state.language.code() != "ja" || state.snapshot.files.is_some() || state.lesson.is_some() {
        return Vec::new();
    }

    let mut texts = english_texts(window);
    texts.retain(|text| {
        ![
            "/",
            "Fixture",
            "A title that",
            ".oscar",
            "Measure the",
            "Does the",
            "It rises",
            "It falls",
            "report-",
            ".toml",
            ".png",
            ".ftl",
            ".hadronbox",
        ]
        .iter()
        .any(|own| text.replace("/c", "").replace("/fm", "").contains(own))
    });
    texts
        .iter()
        .map(|text| format!("in English: {text}"))
        .collect()
}

/// The headline must follow from the parts, and a reaction that runs one way allows no yes.
pub fn verdict(window: &mut TestWindow) -> Option<String> {
    let snapshot = &window.state().snapshot;
    let settings = snapshot.settings.as_ref()?;

    let verdict = snapshot.verdict();
    let parts = [&verdict.thermal, &verdict.chemical, &verdict.balance].map(|part| part.status);
    let all_yes = parts == [Status::Yes; 3];

    let agrees = match snapshot.status() {
        Status::Yes => all_yes && settings.is_reversible(&snapshot.physics),
        Status::Steady => !all_yes && matches!(parts[1], Status::Yes | Status::Steady),
        Status::No => parts.contains(&Status::No),
        open => parts.contains(&open) && !parts.contains(&Status::No),
    };
    (!agrees).then(|| {
        format!(
            "the verdict {:?} has the parts {parts:?}",
            snapshot.status()
        )
    })
}

/// A run that was changed and then replaced must come back by Undo, or by Redo if Undo replaced it.
pub fn loss(window: &mut TestWindow, before: &Before) -> Option<String> {
    let snapshot = window.state().snapshot.clone();
    if !before.is_touched || snapshot.run <= before.run || weight(&snapshot) > HEAVY {
        return None;
    }

    let comes_back = |[there, back]: [Command; 2]| {
        let restorations = window.state().snapshot.standing.restorations;
        window.state().send(there);
        window.settle();

        let found = window.state().moment();
        if window.state().snapshot.standing.restorations > restorations {
            window.state().send(back);
            window.settle();
        }
        found.is_some_and(|found| before.is_at(&found))
    };

    let mut ways = [
        [Command::Undo, Command::Redo],
        [Command::Redo, Command::Undo],
    ];
    if snapshot.standing.redo.is_some() {
        ways.reverse();
    }
    (!ways.into_iter().any(comes_back)).then(|| "a replaced run does not come back".into())
}

/// In a window that has just been opened again. It goes on with the run, as a user would.
pub fn kept(window: &mut TestWindow, before: &Before) -> Option<String> {
    if !before.is_touched || before.moment.is_none() {
        return None;
    }

    let Some(latest) = window.state().keeping.runs.first().cloned() else {
        return Some("no run was kept".into());
    };
    window.state().continue_run(latest);
    window.settle();

    let found = window.state().moment();
    (found != before.moment)
        .then(|| format!("the kept run is {found:?}, and not {:?}", before.moment))
}

/// A link must hold the moment, and a saved run must open as it is shown.
pub fn saving(window: &mut TestWindow, before: &Before) -> Option<String> {
    let moment = window
        .state()
        .moment()
        .filter(|now| before.moment.as_ref() != Some(now))?;

    let link = Permalink::parse(&Permalink::fragment(&moment).unwrap());
    if !matches!(&link, Ok(Permalink::Moment(opened)) if *opened == moment) {
        return Some(format!("the link to {moment:?} opens as {link:?}"));
    }

    let shown = window.state().snapshot.clone();
    if before.is_at(&moment) || weight(&shown) > HEAVY {
        return None;
    }

    let path = window.folder.path().join(SAVED);
    let notice = window.state().notice.take();
    window.state().send(Command::Save(path.clone()));
    while window.state().notice.is_none() {
        std::thread::sleep(Duration::from_micros(500));
        window.state().poll(0.0);
    }
    window.state().notice = notice;

    match Source::saved_run(&path) {
        Ok((source, desk)) if desk == moment.desk && is_same(&source.snapshot(), &shown) => None,
        Ok(_) => Some("a saved run opens differently".into()),
        Err(error) => Some(error.to_string()),
    }
}

fn is_same(a: &Snapshot, b: &Snapshot) -> bool {
    let contents = |snapshot: &Snapshot| {
        let places: Vec<_> = snapshot
            .picture
            .dots
            .iter()
            .map(|dot| dot.position)
            .collect();
        let twin = snapshot.twin.as_ref().map(|twin| twin.rows.clone());

        (
            snapshot.time,
            snapshot.plan(),
            snapshot.verdict(),
            places,
            snapshot.main.rows.clone(),
            twin,
        )
    };
    contents(a) == contents(b)
}
