//! Boxes that hold only the species of one channel, and what is counted in them.

use std::collections::BTreeMap;
use std::sync::Arc;

use hadronbox_engine::cascade::start::{Momenta, fill};
use hadronbox_engine::cascade::{Cascade, Gas, Particle, Reaction, Space};
use hadronbox_engine::hadrons::{Hadron, SpeciesId, StateId};
use hadronbox_engine::kinematics::{Random, boltzmann};
use hadronbox_engine::reactions::kinds::resonances::Resonances;
use hadronbox_engine::reactions::{
    BothWays, Breakdown, ChannelId, Direction, Physics, Process, Rules, Selection, Settings,
};
use index_vec::{IndexVec, index_vec};

use crate::observables::{FreeGas, Statistics, thermal_mass};

/// Hot, so that the heavy resonances are common. In GeV.
const TEMPERATURE: f64 = 0.35;
/// The edge of a box, in fm.
const SIDE: f64 = 9.0;
/// Of each of the two particles on the lighter side, in fm⁻³.
const DENSITY: f64 = 0.35;
/// Enough to keep the momenta thermal, and small so that it costs little time. In mb.
const ELASTIC_CROSS_SECTION: f64 = 0.3;

/// A channel between given charge states, such as Δ⁺ ↔ n π⁺. Each side is sorted.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Equation {
    /// What goes into the forward reaction.
    pub left: Vec<StateId>,
    /// What comes out of it.
    pub right: Vec<StateId>,
}

impl Equation {
    fn of(reaction: &Reaction) -> Self {
        let sorted_states = |particles: &[Particle]| {
            let mut states: Vec<StateId> = particles
                .iter()
                .map(|particle| particle.hadron.state)
                .collect();
            states.sort_unstable();
            states
        };
        let incoming = sorted_states(reaction.incoming);
        let outgoing = sorted_states(reaction.outgoing);

        match reaction.process.direction {
            Direction::Forward => Self {
                left: incoming,
                right: outgoing,
            },
            Direction::Backward => Self {
                left: outgoing,
                right: incoming,
            },
        }
    }
}

/// What one box has done.
pub struct BoxRecord {
    pub reactions: BTreeMap<Equation, BothWays<f64>>,
    /// The number of particles, by snapshot and then by charge state.
    populations: Vec<IndexVec<StateId, f64>>,
    /// The free gas at this box's own temperature. So the scatter of the boxes includes the error
    /// of that temperature.
    free: FreeGas,
}

impl BoxRecord {
    /// The product of the fugacities of these `states`, summed over the snapshots.
    pub fn summed_fugacities(&self, physics: &Physics, states: &[StateId]) -> f64 {
        let free_population = |state: StateId| {
            let species = physics.hadrons.states[state].species;
            let members = physics.hadrons.species[species].states.len();
            self.free.species[species].density * SIDE.powi(3) / members as f64
        };

        let mut sum = 0.0;
        for population in &self.populations {
            let mut product = 1.0;
            for (index, state) in states.iter().enumerate() {
                // Two particles of one state can be chosen in N(N − 1) ways, and not in N².
                let taken = states[..index]
                    .iter()
                    .filter(|earlier| *earlier == state)
                    .count();
                product *= (population[*state] - taken as f64) / free_population(*state);
            }
            sum += product;
        }
        sum
    }
}

/// One species in a box.
#[derive(PartialEq)]
struct Component {
    species: SpeciesId,
    /// In fm⁻³.
    density: f64,
}

/// Makes and runs the boxes of one channel.
pub struct LoneChannel {
    channel: ChannelId,
    rules: Rules,
    components: Vec<Component>,
}

impl LoneChannel {
    /// The channel must have two directions.
    pub fn new(physics: &Arc<Physics>, channel: ChannelId) -> Self {
        let mut settings = Settings::all_on(physics);
        for group in &physics.groups {
            settings.switch(physics, &Selection::group(group), group.is_elastic());
        }
        settings.switch(physics, &Selection::channel(physics, channel, None), true);
        settings.options.elastic_cross_section = Some(ELASTIC_CROSS_SECTION);

        let rules = Rules::new(physics, &settings);
        Self {
            channel,
            components: components(&rules, channel),
            rules,
        }
    }

    /// The channel's reactions per fm/c, from the first 30 of them in box number `index`.
    pub fn rough_rate(&self, index: u64) -> f64 {
        let count =
            |gas: &Gas| gas.counts[self.channel].forward + gas.counts[self.channel].backward;

        let mut cascade = self.start(index);
        while count(cascade.gas()) < 30 && cascade.gas().time < 500.0 {
            cascade.advance_to(cascade.gas().time + 0.25, &mut ());
        }

        count(cascade.gas()) as f64 / cascade.gas().time
    }

    /// Runs box number `index` for `duration` fm/c, with a snapshot about once in every fm/c.
    pub fn follow(&self, index: u64, duration: f64) -> BoxRecord {
        let physics = &self.rules.physics;
        let snapshots = (duration.ceil() as usize).max(20);

        let mut reactions: BTreeMap<Equation, BothWays<f64>> = BTreeMap::new();
        let mut count_reaction = |reaction: &Reaction| {
            if reaction.process.channel == self.channel {
                let counts = reactions.entry(Equation::of(reaction)).or_default();
                counts[reaction.process.direction] += 1.0;
            }
        };

        let mut cascade = self.start(index);
        let mut populations = Vec::new();
        let mut summed_pressure_terms = 0.0;
        for snapshot in 1..=snapshots {
            cascade.advance_to(
                duration * snapshot as f64 / snapshots as f64,
                &mut count_reaction,
            );

            let mut population = index_vec![0.0; physics.hadrons.states.len()];
            for particle in cascade.gas().particles() {
                population[particle.hadron.state] += 1.0;
                summed_pressure_terms += particle.momentum.p.dot(particle.velocity) / 3.0;
            }
            populations.push(population);
        }

        // T = P/n = ⟨p · v⟩/3 in any Boltzmann gas.
        let particles: f64 = populations.iter().flatten().sum();
        let free = free_gas(physics, summed_pressure_terms / particles);
        BoxRecord {
            reactions,
            populations,
            free,
        }
    }

    /// Box number `index`, with thermal masses and momenta.
    fn start(&self, index: u64) -> Cascade {
        let physics = &self.rules.physics;
        let mut random = Random::new(self.channel.raw().into(), index);

        let mut content = Vec::new();
        for Component { species, density } in &self.components {
            let species = &physics.hadrons.species[*species];
            let mean_count = density * SIDE.powi(3) / species.states.len() as f64;

            for &state in &species.states {
                // Rounding up or down at random keeps the mean.
                let count = (mean_count + random.uniform()) as usize;
                for _ in 0..count {
                    let mass = thermal_mass(species, TEMPERATURE, &mut random);
                    content.push(Hadron { state, mass });
                }
            }
        }

        let mean_energy = |hadron: &Hadron| {
            hadron.mass + boltzmann::moments(hadron.mass, TEMPERATURE).kinetic_energy
        };
        let energy = content.iter().map(mean_energy).sum();

        let mut gas = Gas::empty(physics, Space::cube(SIDE), random);
        assert!(fill(
            &mut gas,
            physics,
            &content,
            Momenta::Thermal(TEMPERATURE),
            energy
        ));
        Cascade::new(gas, self.rules.clone())
    }
}

fn free_gas(physics: &Physics, temperature: f64) -> FreeGas {
    FreeGas::at(physics, Statistics::Classical, temperature, 0.0)
}

/// The species of a channel, at densities for which its two directions should be equally common.
/// That makes the best use of the reactions that are counted.
fn components(rules: &Rules, channel: ChannelId) -> Vec<Component> {
    let physics = &rules.physics;
    let free = free_gas(physics, TEMPERATURE);
    let fugacity = |species: SpeciesId| DENSITY / free.species[species].density;
    let with_density = |species, density| Component { species, density };
    let with_fugacity =
        |species: SpeciesId, z: f64| with_density(species, z * free.species[species].density);

    if let Some([parent, a, b]) = species_of_decay(physics, channel) {
        let mut components = vec![
            with_density(a, DENSITY),
            with_density(b, DENSITY),
            with_fugacity(parent, fugacity(a) * fugacity(b)),
        ];

        // Two daughters of one species are listed once.
        components.dedup();
        return components;
    }

    // NN ↔ NR and NN ↔ ΔΔ both balance when the resonance has the nucleon's fugacity.
    let nucleon = physics.hadrons.nucleon;
    let excited = excited_species(rules, channel);
    vec![
        with_density(nucleon, 2.0 * DENSITY),
        with_fugacity(excited, 2.0 * fugacity(nucleon)),
    ]
}

/// The parent and the two daughters, if the channel is a decay.
fn species_of_decay(physics: &Physics, channel: ChannelId) -> Option<[SpeciesId; 3]> {
    let channels_by_parent = &physics.kind::<Resonances>()?.channels;

    channels_by_parent
        .iter_enumerated()
        .find_map(|(parent, channels)| {
            let mode = channels.iter().position(|id| *id == channel)?;
            let [a, b] = physics.hadrons.species[parent].modes[mode].daughters;
            Some([parent, a, b])
        })
}

/// The resonance that a channel makes from two nucleons. It is found in a pair that the channel can
/// take backward.
fn excited_species(rules: &Rules, channel: ChannelId) -> SpeciesId {
    let hadrons = &rules.physics.hadrons;
    let goes_backward = |pair: [StateId; 2]| {
        let threshold: f64 = pair.iter().map(|state| hadrons.at_pole(*state).mass).sum();
        let reactions = Breakdown::new(rules, pair, threshold + 0.1).reactions();
        reactions
            .iter()
            .any(|(process, _)| *process == Process::backward(channel))
    };

    let states = || hadrons.states.indices();
    let resonance = states()
        .filter(|state| !hadrons.species_of(*state).is_stable())
        .find(|state| states().any(|partner| goes_backward([*state, partner])));

    hadrons.states[resonance.expect("this check knows only decays and excitations")].species
}
