//! From the engine's types to the records of the newest version.

use hadronbox_engine::error::Result;
use hadronbox_engine::hadrons::{Charges, HadronTable};
use hadronbox_engine::kinematics::FourVector;
use hadronbox_engine::reactions::BothWays;

use super::Saved;
use super::common::{
    Directions, SAVED_KINETIC_BIN, SAVED_LOWEST_RAPIDITY, SAVED_MASS_BIN, SAVED_RAPIDITY_BIN,
    SavedAverages, SavedBulk, SavedCharges, SavedComparable, SavedDrift, SavedEstimate,
    SavedFinding, SavedFourVector, SavedFreeGas, SavedHistograms, SavedIntervention, SavedMeter,
    SavedProfile, SavedRapidities, SavedRapidityBin, SavedReachable, SavedRelaxation, SavedRow,
    SavedStatus, SavedTotals, SavedVerdict,
};
use super::fireball::SavedFireball;
use super::motion::{SavedExpanded, SavedGrowth, SavedWave};
use super::quantum::{SavedCensus, SavedCrowding};
use super::version2::{
    SavedBlock, SavedBox, SavedEnsemble, SavedHistory, SavedNames, SavedParticle,
    SavedPhysicsChange, SavedReaction, SavedRun, SavedSide, SavedSums, SavedTally,
};
use crate::live::measure::history::FreeGasValues;
use crate::live::run::branch::FrozenBranch;
use crate::live::scene::reaction_history::{PastReaction, ReactionHistories, ReactionSide};
use crate::live::{Averages, Row};
use crate::observables::quantum::{Census, MOMENTUM_BIN};
use crate::observables::{
    Bulk, Drift, Estimate, FamilySums, Finding, Histograms, MASS_BIN, Measurement, Meter,
    Rapidities, Reachable, Relaxation, Status, Tally,
};
use crate::scenario::{Action, Frozen, Intervention};

// Bins are copied as they are. Other bins in the engine would need a conversion here.
const _: () = assert!(Histograms::KINETIC_BIN == SAVED_KINETIC_BIN && MASS_BIN == SAVED_MASS_BIN);
const _: () = assert!(MOMENTUM_BIN == 0.01);
const _: () = assert!(Rapidities::WIDTH == SAVED_RAPIDITY_BIN);
const _: () = assert!(Rapidities::LOWEST == SAVED_LOWEST_RAPIDITY);

/// The whole file.
pub fn run(saved: &Saved) -> Result<SavedRun> {
    let physics = saved.scenario.physics()?;
    let hadrons = &physics.hadrons;
    let present = &saved.present;

    Ok(SavedRun {
        scenario: saved.scenario.to_toml()?,
        identity: saved.scenario.physics_identity()?,
        parameters_identity: Some(saved.scenario.parameters_identity()?),
        names: SavedNames::of(&physics),
        physics_change: saved.physics_change.map(|change| SavedPhysicsChange {
            at: change.at,
            has_saved_future: change.has_saved_future,
        }),
        automatic_boxes: saved.automatic_boxes,
        what_if: saved.what_if.as_ref().map(intervention),
        time: present.time,
        furthest: saved.furthest,
        rows: saved.history.rows.iter().map(|each| row(each)).collect(),
        twin_rows: saved
            .twin_history
            .rows
            .iter()
            .map(|each| row(each))
            .collect(),
        main: ensemble(hadrons, &present.main),
        twin: present.twin.as_ref().map(|twin| ensemble(hadrons, twin)),
        histories: histories(hadrons, &present.histories),
        followed: saved.followed,
        desk: saved.desk.clone(),
    })
}

fn intervention(intervention: &Intervention) -> SavedIntervention {
    let mut saved = SavedIntervention {
        at: intervention.at,
        ..SavedIntervention::default()
    };

    match &intervention.action {
        Action::Off(selection) => saved.off = Some(selection.to_string()),
        Action::On(selection) => saved.on = Some(selection.to_string()),
        Action::Statistics(kind) => saved.statistics = Some(kind.name().into()),
        Action::Heat(factor) => saved.heat = Some(*factor),
        Action::Expand(factor) => saved.expand = Some(*factor),
        Action::Expansion(kind, time) => saved.expansion = Some((kind.name().into(), *time)),
        Action::InjectPions(count) => saved.inject_pions = Some(*count),
        Action::InjectNucleon(energy) => saved.inject_nucleon = Some(*energy),
        Action::Scale(selection, factor) => saved.scale = Some((selection.to_string(), *factor)),
    }
    saved
}

fn ensemble(hadrons: &HadronTable, branch: &FrozenBranch) -> SavedEnsemble {
    let readings = &branch.readings;
    let running = &readings.running;
    let metered = branch.boxes.iter().zip(&readings.meters);

    SavedEnsemble {
        boxes: metered
            .map(|(frozen, meter)| one_box(hadrons, frozen, meter))
            .collect(),
        counted: directions(&readings.counted),
        latest: row(&readings.latest),
        drift: drift(readings.drift),
        averages: averages(&running.averages),
        blocks: running.blocks.iter().map(|each| block(each)).collect(),
        filling: block(&running.filling),
        block_start: running.block_start,
        change: running.change,
    }
}

fn one_box(hadrons: &HadronTable, frozen: &Frozen, meter: &Meter) -> SavedBox {
    let gas = &frozen.gas;

    let mut particles = Vec::with_capacity(gas.count());
    for (particle, decays_at) in gas.particles_with_decays() {
        particles.push(SavedParticle {
            id: particle.id,
            pdg: hadrons.states[particle.hadron.state].pdg,
            mass: particle.hadron.mass,
            origin: particle.origin.to_array(),
            since: particle.since,
            velocity: particle.velocity.to_array(),
            momentum: four_vector(particle.momentum),
            reaction: particle.reaction,
            formed_at: particle.formed_at,
            decays_at,
        });
    }

    let wounds = gas.wounds.iter();
    let (edges, work) = (gas.space.edges(), frozen.ledger.work());
    let has_grown = work != 0.0 || edges.x != edges.z || !frozen.turnovers.is_empty();

    SavedBox {
        side: edges.x,
        growth: has_grown.then(|| SavedGrowth {
            edges: edges.to_array(),
            work,
            turnovers: frozen
                .turnovers
                .iter()
                .map(|it| [it.collisions, it.changes])
                .collect(),
        }),
        reactions: gas.reactions,
        counts: directions(&gas.counts),
        crowding: SavedCrowding::of(gas.crowding),
        wounds: wounds
            .map(|(slot, it)| (slot, it.share, it.until))
            .collect(),
        random: gas.random.state(),
        particles,
        vacant: gas.vacant_slots().to_vec(),
        next_id: gas.next_id(),
        expected: SavedTotals {
            momentum: four_vector(frozen.ledger.balance().momentum),
            charges: frozen.ledger.balance().charges.into(),
        },
        earlier_drift: drift(Drift::default()),
        meter: SavedMeter {
            time: meter.time,
            crowding: SavedCrowding::of(meter.crowding),
            reactions: directions(&meter.reactions),
        },
    }
}

fn histories(hadrons: &HadronTable, histories: &ReactionHistories) -> Vec<SavedHistory> {
    let side = |side: ReactionSide| SavedSide {
        a: hadrons.states[side.first].pdg,
        b: side.second.map(|state| hadrons.states[state].pdg),
        pions: side.further_pions,
        others: side.further_others,
    };
    let reaction = |past: &PastReaction| SavedReaction {
        time: past.time,
        from: side(past.incoming),
        to: side(past.outgoing),
    };

    let mut saved = Vec::new();
    for (&id, reactions) in &histories.by_particle {
        let reactions = reactions.iter().flatten().map(reaction).collect();
        saved.push(SavedHistory { id, reactions });
    }

    // A hash map has no fixed order, and the same run should give the same bytes.
    saved.sort_by_key(|history| history.id);
    saved
}

fn free_gas(free: &FreeGasValues) -> SavedFreeGas {
    SavedFreeGas {
        temperature: free.temperature,
        pressure: free.pressure,
        baryon_potential: free.baryon_potential,
        densities: free.densities.raw.clone(),
    }
}

fn bulk(bulk: Bulk) -> SavedBulk {
    SavedBulk {
        density: estimate(bulk.density),
        pressure: estimate(bulk.pressure),
        entropy_density: bulk.entropy_density.map(estimate),
    }
}

fn row(row: &Row) -> SavedRow {
    SavedRow {
        time: row.time,
        is_quantum: row.statistics.is_quantum(),
        densities: row.densities.iter().copied().map(estimate).collect(),
        slopes: estimates(&row.slopes),
        slope_gaps: estimates(&row.slope_gaps),
        temperature: row.temperature.map(estimate),
        fugacity: row.fugacity.map(estimate),
        bulk: row.bulk.map(bulk),
        pair_fugacities: estimates(&row.pair_fugacities),
        rates: estimates(&row.rates.raw),
        net_production: row.net_production.map(estimate),
        energy_density: row.energy_density,
        baryon_density: row.baryon_density,
        charge_density: row.charge_density,
        free: row.free.as_ref().map(free_gas),
        reachable: (row.reachable != Reachable::Whole).then(|| SavedReachable {
            gas: row.reachable_gas().map(free_gas),
            pion_fugacity: row.reachable.fugacities().pion,
            pair_fugacities: row.reachable.fugacities().pairs,
        }),
        replicas: row
            .replicas
            .iter()
            .map(|densities| densities.raw.clone())
            .collect(),
        expanded: row.expanded.as_deref().map(SavedExpanded::of),
        wave: row.wave.as_deref().map(SavedWave::of),
        fireball: row.fireball.as_deref().map(SavedFireball::of),
        profile: row.profile.as_ref().map(|profile| SavedProfile {
            side: profile.side,
            boxes: profile.boxes,
            slabs: profile
                .slabs
                .map(|it| [it.particles, it.baryons, it.transverse_pressure]),
            wave: profile.wave,
        }),
    }
}

fn averages(averages: &Averages) -> SavedAverages {
    let verdict = &averages.verdict;

    SavedAverages {
        span: averages.span,
        verdict: SavedVerdict {
            thermal: finding(&verdict.thermal),
            chemical: finding(&verdict.chemical),
            balance: finding(&verdict.balance),
        },
        histograms: histograms(&averages.histograms),
        volume: averages.volume,
        census: SavedCensus::of(Census {
            counts: averages.counts,
            crowding: averages.crowding,
            ..Census::default()
        }),
        slopes: estimates(&averages.slopes),
        temperature: averages.temperature.map(estimate),
        fugacity: averages.fugacity.map(estimate),
        bulk: averages.bulk.map(bulk),
        densities: averages.densities.iter().copied().map(estimate).collect(),
        comparable: averages.comparable.as_ref().map(|it| SavedComparable {
            temperature: estimate(it.temperature),
            over_fourth_power: it.over_fourth_power.map(estimate),
            yield_ratios: it.yield_ratios.iter().copied().map(estimate).collect(),
        }),
        rates: directions(&averages.rates),
        relaxations: averages
            .relaxations
            .iter()
            .map(|fit| fit.map(relaxation))
            .collect(),
        rapidities: averages.rapidities.as_ref().map(rapidities),
    }
}

fn finding(finding: &Finding) -> SavedFinding {
    let status = match finding.status {
        Status::Measuring => SavedStatus::Measuring,
        Status::TooFew => SavedStatus::TooFew,
        Status::No => SavedStatus::No,
        Status::Steady => SavedStatus::Steady,
        Status::Yes => SavedStatus::Yes,
    };

    SavedFinding {
        status,
        reason: finding.reason.clone(),
    }
}

fn relaxation(fit: Relaxation) -> SavedRelaxation {
    SavedRelaxation {
        time: estimate(fit.time),
        start: fit.start,
        amplitude: fit.amplitude,
        limit: fit.limit,
    }
}

fn rapidities(rapidities: &Rapidities) -> SavedRapidities {
    let bins = rapidities.bins.each_ref().map(|bins| {
        let saved = bins.iter().map(|bin| SavedRapidityBin {
            count: bin.count,
            squares: bin.squares,
            fitted: bin.fitted,
            excess: bin.excess,
        });
        saved.collect()
    });

    SavedRapidities {
        events: rapidities.events,
        threshold: rapidities.threshold,
        bins,
    }
}

fn histograms(histograms: &Histograms) -> SavedHistograms {
    let spectra = histograms.kinetic.iter();
    let kinetic = spectra.map(|bins| bins.iter().map(|bin| [bin.count, bin.weight]).collect());

    let sums = histograms.irregularity;
    let irregularity = [sums.direction, sums.density, sums.temperature, sums.flow];

    SavedHistograms {
        irregularity: irregularity.map(|each| [each.sum, each.pairs, each.variance]),
        kinetic: kinetic.collect(),
        masses: histograms.masses.clone(),
        momenta: histograms.momenta.clone(),
    }
}

fn block(measurement: &Measurement) -> SavedBlock {
    SavedBlock {
        tallies: measurement.groups.iter().map(tally).collect(),
        histograms: histograms(&measurement.histograms),
        channels: directions(&measurement.channels),
    }
}

fn tally(tally: &Tally) -> SavedTally {
    SavedTally {
        snapshots: tally.snapshots,
        volume: tally.volume,
        families: tally.families.iter().map(sums).collect(),
        exposure: tally.exposure,
        reactions: directions(&tally.reactions),
        paired: tally
            .paired
            .iter()
            .map(|sums| [sums.count, sums.mass])
            .collect(),
        detected: tally.detected.clone(),
        census: SavedCensus::of(tally.census),
    }
}

fn sums(sums: &FamilySums) -> SavedSums {
    let inverse = sums.inverse_mass;
    let charges = sums.charges;

    SavedSums {
        count: sums.count,
        mass: sums.mass,
        kinetic_energy: sums.kinetic_energy,
        pressure: sums.pressure,
        inverse_mass: [inverse.first, inverse.second, inverse.third],
        charges: [charges.baryon, charges.electric, charges.strangeness],
        kinetic_squares: Some(sums.kinetic_squares),
    }
}

fn directions<'a, T: Copy + 'a>(
    list: impl IntoIterator<Item = &'a BothWays<T>>,
) -> Vec<Directions<T>> {
    list.into_iter()
        .map(|each| [each.forward, each.backward])
        .collect()
}

pub fn estimate(estimate: Estimate) -> SavedEstimate {
    SavedEstimate {
        value: estimate.value,
        error: estimate.error,
    }
}

fn estimates(list: &[Option<Estimate>]) -> Vec<Option<SavedEstimate>> {
    list.iter().map(|each| each.map(estimate)).collect()
}

fn four_vector(vector: FourVector) -> SavedFourVector {
    SavedFourVector {
        e: vector.e,
        p: vector.p.to_array(),
    }
}

fn drift(drift: Drift) -> SavedDrift {
    SavedDrift {
        energy: drift.energy,
        momentum: drift.momentum,
        baryon_number: drift.baryon_number,
        charge: drift.charge,
    }
}

impl From<Charges> for SavedCharges {
    fn from(charges: Charges) -> Self {
        Self {
            baryon: charges.baryon,
            electric: charges.electric,
            strangeness: charges.strangeness,
        }
    }
}
