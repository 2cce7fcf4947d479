//! The reactions that led to each particle of the drawn box.

use std::collections::HashMap;

use hadronbox_engine::cascade::{Particle, Reaction};
use hadronbox_engine::hadrons::{HadronTable, StateId};
use serde::{Deserialize, Serialize};

/// How many reactions are remembered for each particle.
const DEPTH: usize = 6;

/// One reaction, in few enough bytes to be kept for every particle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PastReaction {
    /// In fm/c.
    pub time: f64,
    pub incoming: ReactionSide,
    pub outgoing: ReactionSide,
}

/// The particles on one side of a reaction. The first two are named, and the rest are counted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReactionSide {
    pub first: StateId,
    pub second: Option<StateId>,
    pub further_pions: u8,
    pub further_others: u8,
}

impl PastReaction {
    /// What is remembered of a reaction that has just happened.
    pub fn new(reaction: &Reaction) -> Self {
        let hadrons = &reaction.physics.hadrons;

        Self {
            time: reaction.time,
            incoming: ReactionSide::new(hadrons, reaction.incoming),
            outgoing: ReactionSide::new(hadrons, reaction.outgoing),
        }
    }

    /// As shown, such as `Δ⁺⁺ → p + π⁺`.
    pub fn label(&self, hadrons: &HadronTable) -> String {
        format!(
            "{} → {}",
            self.incoming.label(hadrons),
            self.outgoing.label(hadrons)
        )
    }
}

impl ReactionSide {
    fn new(hadrons: &HadronTable, particles: &[Particle]) -> Self {
        let is_pion = |each: &&Particle| hadrons.states[each.hadron.state].species == hadrons.pion;
        let further = particles.get(2..).unwrap_or_default();
        let pions = further.iter().filter(is_pion).count();

        Self {
            first: particles[0].hadron.state,
            second: particles.get(1).map(|particle| particle.hadron.state),
            further_pions: u8::try_from(pions).unwrap_or(u8::MAX),
            further_others: u8::try_from(further.len() - pions).unwrap_or(u8::MAX),
        }
    }

    fn label(&self, hadrons: &HadronTable) -> String {
        let named = [self.first].into_iter().chain(self.second);
        let mut terms: Vec<String> = named.map(|id| hadrons.states[id].symbol.clone()).collect();

        if self.further_pions > 0 {
            let symbol = &hadrons.species[hadrons.pion].symbol;
            terms.push(format!("{} {symbol}", self.further_pions));
        }
        if self.further_others > 0 {
            terms.push(format!("{} more", self.further_others));
        }
        terms.join(" + ")
    }
}

/// The reactions that led to one particle, the latest first.
pub type LastReactions = [Option<PastReaction>; DEPTH];

/// What led to each particle. Elastic scattering leaves a particle what it was, and is not listed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ReactionHistories {
    /// By the particle's id. One that no reaction has made has no entry.
    pub by_particle: HashMap<u64, LastReactions>,
}

impl ReactionHistories {
    /// Hands each product the history of its counterpart, with this reaction added.
    pub fn record(&mut self, reaction: &Reaction) {
        let physics = reaction.physics;
        if physics.group_of(reaction.process.channel).is_elastic() {
            return;
        }

        let latest = PastReaction::new(reaction);
        for product in reaction.outgoing {
            let parent = counterpart(&physics.hadrons, product, reaction.incoming);
            let mut history = self
                .by_particle
                .get(&parent.id)
                .copied()
                .unwrap_or_default();

            history.rotate_right(1);
            history[0] = Some(latest);
            self.by_particle.insert(product.id, history);
        }

        for parent in reaction.incoming {
            if reaction
                .outgoing
                .iter()
                .all(|product| product.id != parent.id)
            {
                self.by_particle.remove(&parent.id);
            }
        }
    }

    /// What the window says of a particle.
    pub fn describe(&self, hadrons: &HadronTable, particle: &Particle) -> Followed {
        let history = self
            .by_particle
            .get(&particle.id)
            .copied()
            .unwrap_or_default();
        let chain: Vec<PastReaction> = history.into_iter().flatten().collect();

        Followed {
            id: particle.id,
            symbol: hadrons.states[particle.hadron.state].symbol.clone(),
            mass: particle.hadron.mass,
            momentum: particle.momentum.p.length(),
            born: chain.first().map(|reaction| reaction.time),
            chain,
        }
    }
}

/// The particle that the user follows, in GeV and fm.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Followed {
    pub id: u64,
    pub symbol: String,
    pub mass: f64,
    pub momentum: f64,
    /// When it came to be; None if that is not known.
    pub born: Option<f64>,
    /// The reactions that led to it, the latest first.
    pub chain: Vec<PastReaction>,
}

/// The particle on the `other` side of a reaction that stands for `particle`: itself if it is
/// there, a baryon for a baryon, and of several the nearest in velocity.
pub fn counterpart<'a>(
    hadrons: &HadronTable,
    particle: &Particle,
    other: &'a [Particle],
) -> &'a Particle {
    // Two velocities differ by less than 2, so this outweighs any such difference.
    const OTHER_BARYON_NUMBER: f64 = 3.0;

    let baryon_number = |each: &Particle| hadrons.charges_of(each.hadron.state).baryon;
    let distance = |each: &Particle| {
        if each.id == particle.id {
            -1.0
        } else if baryon_number(each) == baryon_number(particle) {
            each.velocity.distance(particle.velocity)
        } else {
            each.velocity.distance(particle.velocity) + OTHER_BARYON_NUMBER
        }
    };

    let nearest = other
        .iter()
        .min_by(|a, b| distance(a).total_cmp(&distance(b)));
    nearest.expect("each side of a reaction has a particle")
}
