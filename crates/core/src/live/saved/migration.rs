//! Turns the records of version 1 into those of version 2. It asks the engine nothing.

use super::Damage;
use super::common::SavedMeter;
use super::quantum::{SavedCensus, SavedCrowding};
use super::version1::{BlockV1, BoxV1, EnsembleV1, GasV1, ParticleV1, ReactionV1, RunV1, TallyV1};
use super::version1_names::{
    BARYON_FAMILIES, FAMILIES, URASIMA_A_IDENTITY, URASIMA_B_IDENTITY, family_of_state, names,
};
use super::version2::{
    SavedBlock, SavedBox, SavedEnsemble, SavedHistory, SavedParticle, SavedReaction, SavedRun,
    SavedSide, SavedState, SavedSums, SavedTally,
};

/// The whole file.
pub fn run(old: RunV1) -> Result<SavedRun, Damage> {
    let names = names();
    let states: Vec<SavedState> = names.species.concat();
    let present = old.present;

    let mut histories = Vec::new();
    for (id, reactions) in present.lineage {
        let reactions = reactions.iter().flatten().map(|old| reaction(old, &states));
        histories.push(SavedHistory {
            id,
            reactions: reactions.collect::<Result<_, _>>()?,
        });
    }

    Ok(SavedRun {
        desk: String::new(),
        identity: identity(&old.scenario).into(),
        parameters_identity: None,
        scenario: old.scenario,
        names,
        physics_change: None,
        automatic_boxes: old.automatic_boxes,
        what_if: old.what_if,
        time: present.time,
        furthest: old.furthest,
        rows: old.history,
        twin_rows: old.twin_history,
        main: ensemble(present.main, &states)?,
        twin: present
            .twin
            .map(|twin| ensemble(twin, &states))
            .transpose()?,
        histories,
        followed: old.followed,
    })
}

/// Version 1 records no identity, so it is taken to have that of the released model.
fn identity(scenario: &str) -> &'static str {
    let keys: toml::Table = scenario.parse().unwrap_or_default();

    match keys.get("model").and_then(toml::Value::as_str) {
        Some("urasima-a") => URASIMA_A_IDENTITY,
        _ => URASIMA_B_IDENTITY,
    }
}

fn state(number: usize, states: &[SavedState]) -> Result<SavedState, Damage> {
    states
        .get(number)
        .copied()
        .ok_or("it names a particle that does not exist")
}

fn ensemble(old: EnsembleV1, states: &[SavedState]) -> Result<SavedEnsemble, Damage> {
    let readings = old.readings;
    let running = readings.running;
    if readings.meters.len() != old.boxes.len() {
        return Err("its boxes and their measurements do not match");
    }

    let census = ChargeCensus::of(&old.boxes, states)?;
    let metered = old.boxes.into_iter().zip(readings.meters);
    let boxes = metered.map(|(old, meter)| one_box(old, meter, states));

    Ok(SavedEnsemble {
        boxes: boxes.collect::<Result<_, _>>()?,
        counted: readings.counted,
        latest: readings.latest,
        drift: readings.drift,
        averages: running.averages,
        blocks: running
            .blocks
            .into_iter()
            .map(|old| block(old, &census))
            .collect(),
        filling: block(running.filling, &census),
        block_start: running.block_start,
        change: running.change,
    })
}

/// The particles that are there, each with its next attempt to decay.
fn occupants(gas: &GasV1) -> impl Iterator<Item = (&ParticleV1, f64)> {
    let slots = gas.slots.iter().zip(&gas.decays_at);
    slots.filter_map(|(particle, decays_at)| Some((particle, (*decays_at)?)))
}

fn one_box(old: BoxV1, meter: SavedMeter, states: &[SavedState]) -> Result<SavedBox, Damage> {
    let gas = old.gas;

    let mut particles = Vec::new();
    for (particle, decays_at) in occupants(&gas) {
        particles.push(SavedParticle {
            id: particle.id,
            pdg: state(particle.hadron.state, states)?.pdg,
            mass: particle.hadron.mass,
            origin: particle.origin,
            since: particle.since,
            velocity: particle.velocity,
            momentum: particle.momentum,
            reaction: particle.reaction,
            formed_at: particle.formed_at,
            decays_at,
        });
    }

    Ok(SavedBox {
        side: gas.side,
        growth: None,
        crowding: SavedCrowding::default(),
        wounds: Vec::new(),
        reactions: gas.reactions,
        counts: gas.counts,
        random: gas.random.s,
        particles,
        vacant: gas.vacant,
        next_id: gas.next_id,
        expected: old.expected,
        earlier_drift: old.earlier_drift,
        meter,
    })
}

fn reaction(old: &ReactionV1, states: &[SavedState]) -> Result<SavedReaction, Damage> {
    let side = |[first, second]: [u8; 2], count: u8| -> Result<SavedSide, Damage> {
        Ok(SavedSide {
            a: state(first.into(), states)?.pdg,
            b: (count >= 2).then_some(state(second.into(), states)?.pdg),
            pions: count.saturating_sub(2),
            others: 0,
        })
    };

    let [incoming, outgoing] = old.states;
    let [incoming_count, outgoing_count] = old.counts;
    Ok(SavedReaction {
        time: old.time,
        from: side(incoming, incoming_count)?,
        to: side(outgoing, outgoing_count)?,
    })
}

fn block(old: BlockV1, census: &ChargeCensus) -> SavedBlock {
    SavedBlock {
        tallies: old
            .tallies
            .into_iter()
            .map(|old| tally(old, census))
            .collect(),
        histograms: old.histograms,
        channels: old.channels,
    }
}

/// The electric charge in the saved boxes, from which that of the earlier tallies is estimated.
struct ChargeCensus {
    /// The mean charge of a particle, by family.
    per_particle: Vec<f64>,
    /// The charge of a box, which has been the same since the tallies began.
    per_box: f64,
}

impl ChargeCensus {
    fn of(boxes: &[BoxV1], states: &[SavedState]) -> Result<Self, Damage> {
        let mut per_particle = Vec::new();
        let mut total = 0.0;

        for family in FAMILIES {
            let mut count: f64 = 0.0;
            let mut charge = 0.0;

            for (particle, _) in boxes.iter().flat_map(|each| occupants(&each.gas)) {
                if family_of_state(particle.hadron.state) == family {
                    count += 1.0;
                    charge += f64::from(state(particle.hadron.state, states)?.charges.electric);
                }
            }
            per_particle.push(charge / count.max(1.0));
            total += charge;
        }

        Ok(Self {
            per_particle,
            per_box: total / boxes.len().max(1) as f64,
        })
    }
}

/// Adds the net charges. B follows from the counts N_f, and there is no strangeness. Each family
/// gets the mean charge q_f that it has in the saved boxes, and one shift δ for all particles makes
/// the sum exact:
///
/// ```text
/// Q_f = N_f (q_f + δ),    Σ Q_f = snapshots · Q_box
/// ```
fn tally(old: TallyV1, census: &ChargeCensus) -> SavedTally {
    let with_charges = old.families.iter().zip(&census.per_particle);
    let particles: f64 = old.families.iter().map(|sums| sums.count).sum();
    let unshifted: f64 = with_charges
        .clone()
        .map(|(sums, charge)| sums.count * charge)
        .sum();
    let shift = (old.snapshots * census.per_box - unshifted) / particles.max(1.0);

    let mut families = Vec::new();
    for ((sums, charge), key) in with_charges.zip(FAMILIES) {
        let baryons = if BARYON_FAMILIES.contains(&key) {
            sums.count
        } else {
            0.0
        };

        families.push(SavedSums {
            count: sums.count,
            mass: sums.mass,
            kinetic_energy: sums.kinetic_energy,
            pressure: sums.pressure,
            inverse_mass: sums.inverse_mass,
            charges: [baryons, sums.count * (charge + shift), 0.0],
            kinetic_squares: None,
        });
    }

    SavedTally {
        paired: Vec::new(),
        detected: Vec::new(),
        census: SavedCensus::default(),
        snapshots: old.snapshots,
        volume: old.volume,
        families,
        exposure: old.exposure,
        reactions: old.reactions,
    }
}
