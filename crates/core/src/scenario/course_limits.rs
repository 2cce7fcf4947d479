//! The limits on an expansion, and on the size that it leads to. Times are in fm/c.

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::Fault;

use super::limits::{EXPANSION_STEP, EXPANSION_TIME, LONGEST_EDGE};
use super::{Intervention, Scenario};

/// That of the smallest cube, less its rounding, in fm.
const SHORTEST_EDGE: f64 = 1.99;

/// The keys that hold from the start.
pub(super) fn check_keys(scenario: &Scenario) -> std::result::Result<(), Fault> {
    if !scenario.expansion.is_none() && scenario.space().is_open() {
        let message = "`expansion` needs a box, and nuclei collide in open space. Remove it.";
        return Err(Fault::new("expansion", message));
    }

    let needs_expansion = |key: &'static str, has_one: bool| {
        let message = format!(
            "`{key}` has no effect without an expansion. Set `expansion` (--expansion) to hubble or bjorken."
        );
        has_one.then_some(()).ok_or(Fault::new(key, message))
    };

    if let Some(time) = scenario.expansion_time {
        needs_expansion("expansion_time", !scenario.expansion.is_none())?;
        check_time("expansion_time", time)?;
    }
    if let Some(step) = scenario.expansion_step {
        let name = "the step of the expansion";
        Fault::unless_within("expansion_step", name, step, EXPANSION_STEP, "")?;
    }
    Ok(())
}

/// T, as it stands under this `key`.
pub(super) fn check_time(key: &'static str, time: f64) -> std::result::Result<(), Fault> {
    Fault::unless_within(key, "the expansion time", time, EXPANSION_TIME, " fm/c")
}

/// A sudden change of the volume must leave each edge of a long box within our range. The values of the
/// interventions must have been checked.
pub(super) fn check_edges(scenario: &Scenario) -> std::result::Result<(), Fault> {
    if !scenario.ever_expands() {
        return Ok(());
    }
    let (agenda, course) = (scenario.agenda(), scenario.course());
    let resizing = agenda.iter().filter(|it| it.action.resizes());

    for (Intervention { action, at }, edges) in resizing.zip(course.first_edges().skip(1)) {
        let is_reached = course.limit().is_none_or(|limit| *at <= limit);
        let is_outside = edges.min_element() < SHORTEST_EDGE || edges.max_element() > LONGEST_EDGE;

        if is_reached && is_outside && !action.is_expansion() {
            let message = format!(
                "That would make an edge of the box shorter than 2 fm, or longer than {LONGEST_EDGE} fm."
            );
            return Err(Fault::new("interventions", message));
        }
    }
    Ok(())
}

impl Scenario {
    /// Refuses a run whose box would outgrow our limit before `until`.
    #[doc(hidden)]
    pub fn check_end(&self) -> Result<()> {
        match self.course().limit() {
            Some(limit) if limit < self.until => Err(Error::Input(format!(
                "the box reaches the longest edge that is allowed, {LONGEST_EDGE} fm, at {limit} fm/c. \
                 Lower `until` (--until) to that, or raise `expansion_time` (--expansion-time)."
            ))),
            _ => Ok(()),
        }
    }
}

/// What is said of a box that has been asked to grow past its limit.
pub fn outgrown() -> String {
    format!("The box has reached an edge of {LONGEST_EDGE} fm, and can grow no further.")
}
