//! The verdict and the rates as the window tells them: what was measured, and what the switches
//! make certain before any measurement can.

use hadronbox_engine::reactions::{BothWays, ChannelId, Process};
use index_vec::IndexVec;

use super::switched::{missing_reverses, switched_off};
use crate::live::Snapshot;
use crate::observables::{Finding, Reachable, Status, Verdict};

/// A sound wave has died out once it flows at less than this share of c, apart from so many times its noise.
const SILENT: f64 = 0.01;
const NOISES: f64 = 5.0;

impl Snapshot {
    /// A rare reaction may take longer to measure than anybody watches. So if the switches break
    /// detailed balance, that part says no at once, and names the cause.
    pub fn verdict(&self) -> Verdict {
        let mut verdict = self.main.averages.verdict.clone();

        if let Some(cause) = self.why_balance_is_broken() {
            verdict.balance = Finding::new(Status::No, cause);
        }
        if verdict.thermal.status == Status::Yes && self.still_rings() {
            verdict.thermal = Finding::new(Status::No, "the wave has not died out");
        }
        if self.growth().is_some() {
            verdict.chemical = Finding::new(Status::No, "the box expands");
        }
        verdict
    }

    /// Whether a wave has stood out of its noise in the verdict's stretch of time. It is measured far more finely than
    /// a flow of any shape can be.
    fn still_rings(&self) -> bool {
        let [from, to] = self.main.averages.span;
        let rows = self
            .main
            .rows
            .iter()
            .filter(|row| (from..=to).contains(&row.time));
        let waves: Vec<[f64; 6]> = rows
            .filter_map(|row| Some(row.wave.as_ref()?.amplitudes))
            .collect();

        // The other five waves are not excited.
        let squares = waves.iter().flat_map(|it| &it[1..]).map(|it| it * it);
        let noise = (squares.sum::<f64>() / (5 * waves.len()) as f64).sqrt();
        waves.iter().any(|it| it[0].abs() > SILENT + NOISES * noise)
    }

    /// Whether the gas is in equilibrium. Of a file, only the thermal one is asked, unless it has
    /// reactions that do not balance.
    pub fn status(&self) -> Status {
        let verdict = self.verdict();

        match &self.settings {
            Some(_) => verdict.overall(self.why_balance_is_broken().is_none()),
            None if verdict.balance.status == Status::No => Status::No,
            None => verdict.thermal.status,
        }
    }

    /// None if every reaction that runs has its reverse, or as good as.
    pub fn why_balance_is_broken(&self) -> Option<String> {
        let settings = self.settings.as_ref()?;
        let physics = &self.physics;

        if let Some(missing) = missing_reverses(physics, settings) {
            Some(format!("{missing} is off, while the reverse runs"))
        } else if settings.absorbs_alone(physics) {
            Some("multi-particle production is off, while the reverse runs".into())
        } else if settings.lacks_reverse_of_production(physics) {
            Some(format!(
                "{} makes pions in reactions that have no reverse",
                physics.title()
            ))
        } else if settings.is_reversible(physics) {
            let has_no_gas =
                self.main.latest.reachable == Reachable::Nothing && settings.produces(physics);
            has_no_gas.then(|| "nothing undoes multi-particle production".into())
        } else {
            let limit = settings.options.absorption_limit?;
            Some(format!(
                "absorption is limited to {limit} mb, and decay is not"
            ))
        }
    }

    /// The reactions that are switched off, if any are.
    pub fn switched_off(&self) -> Option<String> {
        switched_off(&self.physics, self.settings.as_ref()?)
    }

    /// Each channel's [`Self::rate`] in both directions.
    pub fn rates(&self) -> IndexVec<ChannelId, BothWays<f64>> {
        let both = |channel| BothWays {
            forward: self.rate(Process::forward(channel)),
            backward: self.rate(Process::backward(channel)),
        };
        self.physics.channels.indices().map(both).collect()
    }

    /// Per fm/c in one box. It is zero from the moment at which the process is switched off.
    pub fn rate(&self, process: Process) -> f64 {
        let is_on = self.settings.as_ref().is_none_or(|it| it.allows(process));
        let measured = self.main.averages.rates.get(process.channel);

        measured
            .filter(|_| is_on)
            .map_or(0.0, |rates| rates[process.direction])
    }
}
