//! What a reader finds in a file, in GeV and fm.

use hadronbox_engine::cascade::Particle;
use hadronbox_engine::hadrons::{Hadron, StateId};
use hadronbox_engine::kinematics::DVec3;

use super::Marks;
use super::format::Format;

/// A massless particle is given this trace of mass, because the tallies sum 1/m.
const LEAST_MASS: f64 = 1e-6;

/// One particle as a file lists it. What the file does not give is zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Row {
    /// Its code in the Particle Data Group's scheme.
    pub pdg: i32,
    pub mass: f64,
    pub momentum: DVec3,
    pub position: DVec3,
    pub time: f64,
    pub id: u64,
    /// For how many particles it counts.
    pub weight: f64,
    /// As the file states them.
    pub energy: Option<f64>,
    pub charge: Option<i32>,
    /// Its line, or its first byte in a binary file.
    pub place: u64,
}

/// The particles of one box at one time.
#[derive(Clone, Debug, Default)]
pub struct List {
    /// A number that all lists of one box share, and no other box of the file has.
    pub box_number: u64,
    /// How many lists of its box have come before it.
    pub ordinal: usize,
    /// The weight of its event.
    pub weight: f64,
    /// Of its box, if the file records it.
    pub volume: Option<f64>,
    /// Of its event in fm, if an OSCAR2013 end line follows the list and gives it.
    pub impact_parameter: Option<f64>,
    pub has_places: bool,
    pub rows: Vec<Row>,
}

/// One step of a collision history. It has at least one incoming particle.
#[derive(Clone, Debug, Default)]
pub struct Interaction {
    pub incoming: Vec<Row>,
    pub outgoing: Vec<Row>,
    /// Whether the program has replaced particles from outside, so that this is no reaction.
    pub is_intervention: bool,
}

/// One thing that a file tells.
#[derive(Clone, Debug)]
pub enum Record {
    List(List),
    Interaction(Interaction),
    /// Nothing more of the box with this number follows. Every box gets one, even without a list.
    EndOfBox(u64),
}

/// What a header says of its file.
#[derive(Clone, Debug)]
pub struct Origin {
    pub format: Format,
    /// The name and version of the program that wrote it.
    pub program: Option<String>,
    /// What hadronbox has recorded, if the file is ours.
    pub marks: Option<Marks>,
}

impl Row {
    /// For measuring and drawing. Its `state` means nothing, since the model may lack its species.
    pub fn particle(&self) -> Particle {
        let hadron = Hadron {
            state: StateId::new(0),
            mass: self.mass.max(LEAST_MASS),
        };

        Particle::new(hadron, self.momentum, self.position, self.time)
    }
}

impl List {
    /// That of its latest particle, in fm/c. An empty list has none.
    pub fn time(&self) -> Option<f64> {
        self.rows.iter().map(|row| row.time).reduce(f64::max)
    }

    /// False if each particle has a time of its own, such as that of its last collision.
    pub fn is_simultaneous(&self) -> bool {
        self.rows.iter().all(|row| row.time == self.rows[0].time)
    }
}

impl Interaction {
    /// In fm/c.
    pub fn time(&self) -> f64 {
        self.incoming[0].time
    }
}
