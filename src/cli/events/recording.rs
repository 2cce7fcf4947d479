//! What an event writes on its way: its shares of the extra files.

use std::io::{self, Write};

use clap::ValueEnum;
use hadronbox_core::collisions::{Clock, Watcher, files};
use hadronbox_core::formats::lists::Marks;
use hadronbox_core::formats::{oscar, xyz};
use hadronbox_core::scenario::{Scenario, Timetable};
use hadronbox_engine::cascade::{Gas, Particle, Reaction};
use hadronbox_engine::reactions::Physics;
use serde::{Deserialize, Serialize};

/// A file that is written only if `--write` asks for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum, Serialize, Deserialize)]
pub enum Extra {
    /// particles.oscar, OSCAR2013 particle lists at the output times
    Particles,
    /// reactions.oscar, the OSCAR2013 collision history up to the final decays
    Reactions,
    /// particles.xyz, extended XYZ at the output times
    Xyz,
    /// last-reactions.csv, which an afterburner always writes
    LastReactions,
    /// Each chart of the report as SVG
    Figures,
}

impl Extra {
    /// None unless it is one file, to which each event adds.
    pub fn file_name(self) -> Option<&'static str> {
        match self {
            Self::Particles => Some("particles.oscar"),
            Self::Reactions => Some("reactions.oscar"),
            Self::Xyz => Some("particles.xyz"),
            Self::LastReactions => Some("last-reactions.csv"),
            Self::Figures => None,
        }
    }

    /// Writes what stands before the first event's share.
    pub fn header(self, out: &mut impl Write, scenario: &Scenario) -> io::Result<()> {
        let marks = Marks::of_events(scenario, Timetable::new(scenario).outputs.len());

        match self {
            Self::Particles => oscar::header(out, oscar::PARTICLE_LISTS, &marks),
            Self::Reactions => oscar::header(out, oscar::HISTORY, &marks),
            Self::LastReactions => writeln!(out, "{}", files::LAST_REACTIONS_HEADER),
            Self::Xyz | Self::Figures => Ok(()),
        }
    }
}

/// Writes the shares of one event, in the user's times and places. The end lines of its lists wait for
/// its impact parameter.
pub struct Recorder<'a> {
    physics: &'a Physics,
    extras: &'a [Extra],
    index: u32,
    /// How many output times each event has.
    outputs: usize,
    clock: Clock,
    lists: Vec<Gas>,
    history: Vec<u8>,
}

impl<'a> Recorder<'a> {
    /// For event `index`.
    pub fn new(physics: &'a Physics, extras: &'a [Extra], index: u32, outputs: usize) -> Self {
        Self {
            physics,
            extras,
            index,
            outputs,
            clock: Clock::OF_NUCLEI,
            lists: Vec::new(),
            history: Vec::new(),
        }
    }

    /// The share of each extra file, in their order. It is empty where the finished event tells all.
    pub fn finish(mut self, impact: Option<f64>) -> Vec<String> {
        let extras = self.extras;
        let share = |extra: &Extra| {
            let mut out = Vec::new();
            in_memory(self.write(&mut out, *extra, impact));
            String::from_utf8(out).expect("we write only text")
        };
        extras.iter().map(share).collect()
    }

    fn write(&mut self, out: &mut Vec<u8>, extra: Extra, impact: Option<f64>) -> io::Result<()> {
        let index = u64::from(self.index);

        match extra {
            // sparkx reads one list for each event, so every list is an event of its own.
            Extra::Particles => (index * self.outputs as u64..)
                .zip(&self.lists)
                .try_for_each(|(event, gas)| {
                    oscar::block(out, event, "out", self.physics, gas)?;
                    oscar::end(out, event, impact)
                }),
            Extra::Reactions => {
                *out = std::mem::take(&mut self.history);
                oscar::end(out, index, impact)
            }
            Extra::Xyz => self
                .lists
                .iter()
                .try_for_each(|gas| xyz::frame(out, self.physics, gas, self.index)),
            Extra::LastReactions | Extra::Figures => Ok(()),
        }
    }

    fn keeps_history(&self) -> bool {
        self.extras.contains(&Extra::Reactions)
    }
}

impl Watcher for Recorder<'_> {
    fn wants_lists(&self) -> bool {
        self.extras.contains(&Extra::Particles) || self.extras.contains(&Extra::Xyz)
    }

    fn start(&mut self, particles: &[Particle], clock: Clock) {
        self.clock = clock;
        if !self.keeps_history() {
            return;
        }

        let out = &mut self.history;
        in_memory(writeln!(
            out,
            "# event {} ensemble 0 in {}",
            self.index,
            particles.len()
        ));
        for born in particles.iter().map(|it| clock.shifted(it)) {
            in_memory(oscar::row(
                out,
                self.physics,
                &born,
                born.since,
                born.origin,
            ));
        }
    }

    fn list(&mut self, gas: &Gas) {
        self.lists.push(self.clock.shifted_gas(gas));
    }

    fn reaction(&mut self, reaction: &Reaction) {
        if !self.keeps_history() {
            return;
        }

        let shifted = |all: &[Particle]| {
            all.iter()
                .map(|it| self.clock.shifted(it))
                .collect::<Vec<_>>()
        };
        let reaction = Reaction {
            time: reaction.time + self.clock.start,
            incoming: &shifted(reaction.incoming),
            outgoing: &shifted(reaction.outgoing),
            ..*reaction
        };
        in_memory(oscar::interaction(&mut self.history, &reaction));
    }

    fn end(&mut self, gas: &Gas) {
        if self.keeps_history() {
            let gas = self.clock.shifted_gas(gas);
            in_memory(oscar::block(
                &mut self.history,
                self.index.into(),
                "out",
                self.physics,
                &gas,
            ));
        }
    }
}

fn in_memory(outcome: io::Result<()>) {
    outcome.expect("writing to memory cannot fail");
}
