//! What was read from a file, and what was skipped or assumed.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// It is printed, shown in the window, and written into the summary as `file`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Description {
    /// Without its folder.
    pub name: String,
    pub format: String,
    pub program: Option<String>,
    pub is_gzipped: bool,
    pub boxes: u32,
    pub lists: u64,
    /// How many different times the lists have.
    pub times: usize,
    /// From the first to the last list or reaction.
    #[serde(rename = "span_fm")]
    pub span: [f64; 2],
    pub reactions: u64,
    /// The number of rows in all lists, by PDG code.
    pub species: BTreeMap<i32, u64>,
    pub has_places: bool,
    /// Of one box at the start, if it is known.
    #[serde(rename = "volume_fm3")]
    pub volume: Option<f64>,
    /// The mean over the boxes' first lists, in the file's frame.
    #[serde(rename = "energy_per_box_GeV")]
    pub energy: Option<f64>,
    /// The mean of the boxes that move, as a fraction of the speed of light.
    pub velocity: Option<[f64; 3]>,
    /// That velocity of the boxes, in words.
    pub motion: Option<String>,
    /// What was skipped or assumed.
    pub notes: Vec<String>,
    /// What may make the results wrong.
    pub warnings: Vec<String>,
}

impl Description {
    /// The format, and what the file holds, in two sentences.
    pub fn contents(&self) -> String {
        let packing = if self.is_gzipped { ", gzipped" } else { "" };
        let program = self.program.as_ref().map(|name| format!(", from {name}"));
        let [first, last] = self.span.map(|time| (time * 1e3).round() / 1e3);

        let mut parts = vec![counted(self.boxes.into(), "box", "boxes")];
        match self.times {
            0 => {}
            1 if !self.has_places && last == 0.0 => parts.push("no times".into()),
            1 => parts.push(format!("1 time at {last} fm/c")),
            times => parts.push(format!("{times} times from {first} to {last} fm/c")),
        }
        if self.times > 0 {
            parts.push(counted(
                self.species.values().sum(),
                "particle",
                "particles",
            ));
            parts.push(format!("{} species", self.species.len()));
        }
        if self.reactions > 0 {
            parts.push(counted(self.reactions, "reaction", "reactions"));
        }

        let energy = self
            .energy
            .map(|it| format!(" The energy per box is {it:.3} GeV."));
        format!(
            "{}{packing}{}: {}.{}",
            self.format,
            program.unwrap_or_default(),
            parts.join(", "),
            energy.unwrap_or_default()
        )
    }
}

fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
