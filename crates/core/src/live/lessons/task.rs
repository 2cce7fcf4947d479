//! What a step of a lesson asks of the class before it plays: a prediction, or something to do.

use hadronbox_engine::input::choose;
use hadronbox_engine::reactions::{Physics, Process, Selection};
use serde::Deserialize;
use strum::{IntoStaticStr, VariantArray};

use crate::scenario::Action;

/// More choices would not fit under the box.
const MOST_CHOICES: usize = 6;

/// A question with choices.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Prediction {
    pub question: String,
    pub choices: Vec<String>,
    /// One of the choices, word for word. It is told once the step has played.
    pub right: String,
}

/// Something that the student does to the gas or to the view.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Task {
    pub text: String,
    #[serde(rename = "do")]
    pub goal: TaskGoal,
    /// The reactions that a close-up, a switch or a what-if must be of. Without it, any will do.
    pub of: Option<Selection>,
}

/// What completes a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, IntoStaticStr, VariantArray)]
#[serde(try_from = "String")]
#[strum(serialize_all = "kebab-case")]
pub enum TaskGoal {
    Heat,
    Cool,
    Compress,
    Expand,
    AddPions,
    FastProton,
    SwitchOff,
    SwitchOn,
    WhatIf,
    Follow,
    CloseUp,
    Slice,
    CellBox,
}

impl Prediction {
    /// Says what is wrong with it, and how to mend that.
    pub(crate) fn check(&self) -> Result<(), String> {
        if !(2..=MOST_CHOICES).contains(&self.choices.len()) {
            return Err(format!(
                "a prediction needs from 2 to {MOST_CHOICES} `choices`"
            ));
        }
        if !self.choices.contains(&self.right) {
            return Err(format!(
                "`right` is \"{}\", and must repeat one of the `choices` word for word",
                self.right
            ));
        }
        Ok(())
    }
}

impl Task {
    /// Says what is wrong with it, and how to mend that.
    pub(crate) fn check(&self, physics: &Physics) -> Result<(), String> {
        match (&self.of, self.goal) {
            (None, _) => Ok(()),
            (
                Some(of),
                TaskGoal::CloseUp | TaskGoal::SwitchOff | TaskGoal::SwitchOn | TaskGoal::WhatIf,
            ) => of.spelled_for(physics).map(drop),
            (Some(_), _) => {
                Err("`of` goes only with close-up, switch-off, switch-on and what-if".into())
            }
        }
    }

    /// Whether a reaction is of the kind that it asks for.
    pub fn concerns(&self, physics: &Physics, process: Process) -> bool {
        self.of
            .as_ref()
            .is_none_or(|of| of.processes(physics).any(|it| it == process))
    }

    /// Whether an action is one that it asks for. That must switch such a reaction if a kind is named.
    pub fn concerns_action(&self, physics: &Physics, action: &Action) -> bool {
        match action {
            Action::Off(switched) | Action::On(switched) => switched
                .processes(physics)
                .any(|it| self.concerns(physics, it)),
            _ => self.of.is_none(),
        }
    }
}

impl TaskGoal {
    /// The goal that an intervention counts as, if any.
    pub fn of(action: &Action) -> Option<Self> {
        Some(match action {
            Action::Heat(factor) if *factor < 1.0 => Self::Cool,
            Action::Heat(_) => Self::Heat,
            Action::Expand(factor) if *factor < 1.0 => Self::Compress,
            Action::Expand(_) => Self::Expand,
            Action::InjectPions(_) => Self::AddPions,
            Action::InjectNucleon(_) => Self::FastProton,
            Action::Off(_) => Self::SwitchOff,
            Action::On(_) => Self::SwitchOn,
            Action::Scale(..) | Action::Expansion(..) | Action::Statistics(_) => return None,
        })
    }
}

impl TryFrom<String> for TaskGoal {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let goals: Vec<_> = Self::VARIANTS.iter().map(|it| (it.into(), *it)).collect();
        choose("task", &text, &goals)
    }
}
