//! From the records of the newest version to the engine's types, in the order of our model.

use std::sync::Arc;

use hadronbox_engine::cascade::{Particle, Space, Totals};
use hadronbox_engine::hadrons::{Charges, Hadron, StateId};
use hadronbox_engine::kinematics::FourVector;
use hadronbox_engine::reactions::{BothWays, ChannelCounts};

use super::Damage;
use super::common::{
    Directions, SavedAverages, SavedBulk, SavedDrift, SavedEstimate, SavedFinding, SavedFourVector,
    SavedFreeGas, SavedHistograms, SavedIntervention, SavedMeter, SavedProfile, SavedRapidities,
    SavedReachable, SavedRelaxation, SavedRow, SavedStatus, SavedTotals,
};
use super::names::Translation;
use super::version2::{
    SavedBlock, SavedBox, SavedEnsemble, SavedHistory, SavedParticle, SavedReaction, SavedSide,
    SavedSums, SavedTally,
};
use crate::live::measure::averages::RunningAverages;
use crate::live::measure::history::{FreeGasValues, History};
use crate::live::run::branch::Readings;
use crate::live::scene::reaction_history::{
    LastReactions, PastReaction, ReactionHistories, ReactionSide,
};
use crate::live::{Averages, Row};
use crate::nature::Comparable;
use crate::observables::pair_fugacity::StateSums;
use crate::observables::{
    Bulk, Drift, Estimate, FamilySums, Finding, Fugacities, Histograms, Irregularity, Measurement,
    Meter, PairSum, Profile, Rapidities, Reachable, Relaxation, Slab, Status, Tally, Verdict,
    inverse_slope,
};
use crate::scenario::{Action, Intervention};

impl Translation {
    /// The curves against time.
    pub fn history(&self, rows: &[SavedRow]) -> History {
        let rows = rows.iter().map(|row| Arc::new(self.row(row)));
        History {
            rows: Arc::new(rows.collect()),
        }
    }

    /// All of an ensemble but its boxes.
    pub fn readings(&self, saved: &SavedEnsemble) -> Readings {
        let running = RunningAverages {
            averages: Arc::new(self.averages(&saved.averages)),
            blocks: saved
                .blocks
                .iter()
                .map(|block| Arc::new(self.block(block)))
                .collect(),
            filling: self.block(&saved.filling),
            block_start: saved.block_start,
            change: saved.change,
        };

        Readings {
            meters: saved
                .boxes
                .iter()
                .map(|each| self.meter(&each.meter))
                .collect(),
            counted: self.channel_counts(&saved.counted),
            running,
            latest: Arc::new(self.row(&saved.latest)),
            drift: drift(saved.drift),
        }
    }

    /// Numbers of reactions, by channel.
    pub fn channel_counts(&self, saved: &[Directions<u64>]) -> ChannelCounts {
        self.channels.apply(saved, both_ways)
    }

    /// A particle's history ends at the first reaction with a species that our model lacks.
    pub fn histories(&self, saved: &[SavedHistory]) -> ReactionHistories {
        let mut histories = ReactionHistories::default();

        for history in saved {
            let known = history
                .reactions
                .iter()
                .map_while(|saved| self.reaction(saved));
            let mut reactions = LastReactions::default();

            for (place, reaction) in reactions.iter_mut().zip(known) {
                *place = Some(reaction);
            }
            histories.by_particle.insert(history.id, reactions);
        }
        histories
    }

    fn reaction(&self, saved: &SavedReaction) -> Option<PastReaction> {
        Some(PastReaction {
            time: saved.time,
            incoming: self.side(&saved.from)?,
            outgoing: self.side(&saved.to)?,
        })
    }

    fn side(&self, saved: &SavedSide) -> Option<ReactionSide> {
        let second = match saved.b {
            Some(pdg) => Some(self.state(pdg)?),
            None => None,
        };

        Some(ReactionSide {
            first: self.state(saved.a)?,
            second,
            further_pions: saved.pions,
            further_others: saved.others,
        })
    }

    fn meter(&self, saved: &SavedMeter) -> Meter {
        Meter {
            time: saved.time,
            crowding: saved.crowding.read(),
            reactions: self.groups.apply(&saved.reactions, both_ways),
        }
    }

    fn row(&self, saved: &SavedRow) -> Row {
        let families = &self.families;
        let replica = |densities: &Vec<f32>| families.apply(densities, f32::clone);
        let free_gas = |free: &SavedFreeGas| FreeGasValues {
            temperature: free.temperature,
            pressure: free.pressure,
            baryon_potential: free.baryon_potential,
            densities: families.apply(&free.densities, f64::clone),
        };
        let reachable = |saved: &SavedReachable| {
            let fugacities = Fugacities {
                pion: saved.pion_fugacity,
                pairs: saved.pair_fugacities,
            };
            let gas = saved.gas.as_ref().map(free_gas);
            gas.map_or(Reachable::Nothing, |gas| {
                Reachable::Restricted(gas, fugacities)
            })
        };

        Row {
            time: saved.time,
            statistics: super::quantum::statistics(saved.is_quantum),
            densities: families.apply(&saved.densities, estimate),
            slopes: self.thermometers.apply(&saved.slopes, optional_estimate),
            slope_gaps: self
                .thermometers
                .apply(&saved.slope_gaps, optional_estimate),
            temperature: optional_estimate(&saved.temperature),
            fugacity: optional_estimate(&saved.fugacity),
            bulk: saved.bulk.as_ref().map(bulk),
            pair_fugacities: saved
                .pair_fugacities
                .iter()
                .map(optional_estimate)
                .collect(),
            rates: self.groups.apply(&saved.rates, optional_estimate),
            net_production: optional_estimate(&saved.net_production),
            energy_density: saved.energy_density,
            baryon_density: saved.baryon_density,
            charge_density: saved.charge_density,
            free: saved.free.as_ref().map(free_gas),
            reachable: saved.reachable.as_ref().map_or(Reachable::Whole, reachable),
            replicas: saved.replicas.iter().map(replica).collect(),
            profile: saved.profile.as_ref().map(profile),
            expanded: saved.expanded.as_ref().map(|it| it.read(self)),
            wave: saved.wave.as_ref().map(|it| it.read()),
            fireball: saved.fireball.as_ref().map(|it| it.read()),
        }
    }

    fn averages(&self, saved: &SavedAverages) -> Averages {
        let verdict = &saved.verdict;

        Averages {
            span: saved.span,
            counts: saved.census.read().counts,
            crowding: saved.census.read().crowding,
            verdict: Verdict {
                thermal: finding(&verdict.thermal),
                chemical: finding(&verdict.chemical),
                balance: finding(&verdict.balance),
            },
            histograms: self.histograms(&saved.histograms),
            volume: saved.volume,
            slopes: self.thermometers.apply(&saved.slopes, optional_estimate),
            temperature: optional_estimate(&saved.temperature),
            fugacity: optional_estimate(&saved.fugacity),
            bulk: saved.bulk.as_ref().map(bulk),
            densities: self.families.apply(&saved.densities, estimate),
            comparable: saved.comparable.as_ref().map(|it| Comparable {
                temperature: estimate(&it.temperature),
                over_fourth_power: it.over_fourth_power.each_ref().map(estimate),
                yield_ratios: it.yield_ratios.iter().map(estimate).collect(),
            }),
            rates: self.channels.apply(&saved.rates, both_ways),
            relaxations: self
                .thermometers
                .apply(&saved.relaxations, |fit| fit.map(relaxation)),
            rapidities: saved.rapidities.as_ref().map(rapidities),
        }
    }

    fn histograms(&self, saved: &SavedHistograms) -> Histograms {
        let spectrum = |bins: &Vec<[f64; 2]>| -> Vec<_> {
            bins.iter()
                .map(|&[count, weight]| Histograms::kinetic_bin(count, weight))
                .collect()
        };

        let pair_sum = |[sum, pairs, variance]: [f64; 3]| PairSum {
            sum,
            pairs,
            variance,
        };
        let [direction, density, temperature, flow] = saved.irregularity.map(pair_sum);

        let mut histograms = Histograms {
            irregularity: Irregularity {
                direction,
                density,
                temperature,
                flow,
            },
            kinetic: self.thermometers.apply(&saved.kinetic, spectrum),
            masses: self.species.apply(&saved.masses, Vec::clone),
            momenta: saved.momenta.clone(),
        };

        // As in a run that has never stopped, each list ends at its last filled entry.
        while histograms.kinetic.pop_if(|bins| bins.is_empty()).is_some() {}
        while histograms.masses.pop_if(|bins| bins.is_empty()).is_some() {}
        histograms
    }

    fn block(&self, saved: &SavedBlock) -> Measurement {
        Measurement {
            groups: saved
                .tallies
                .iter()
                .map(|tally| self.tally(tally))
                .collect(),
            histograms: self.histograms(&saved.histograms),
            channels: self.channel_counts(&saved.channels),
        }
    }

    fn tally(&self, saved: &SavedTally) -> Tally {
        Tally {
            snapshots: saved.snapshots,
            volume: saved.volume,
            families: self.families.apply(&saved.families, sums),
            exposure: saved.exposure,
            reactions: self.groups.apply(&saved.reactions, both_ways),
            paired: saved
                .paired
                .iter()
                .map(|&[count, mass]| StateSums { count, mass })
                .collect(),
            detected: saved.detected.clone(),
            census: saved.census.read(),
        }
    }
}

/// The what-if of a file. Whether our model knows its reactions is not checked here.
pub fn intervention(saved: &SavedIntervention) -> Result<Intervention, Damage> {
    const IMPOSSIBLE: Damage = "its what-if is impossible";

    let selection = |text: &Option<String>| text.as_deref().map(str::parse).transpose();
    let scale = |(text, factor): &(String, f64)| text.parse().map(|of| Action::Scale(of, *factor));
    let expansion =
        |(kind, time): &(String, f64)| kind.parse().map(|it| Action::Expansion(it, *time));
    let expansion = saved.expansion.as_ref().map(expansion).transpose();

    let statistics = saved.statistics.as_deref().map(str::parse).transpose();

    let actions = [
        statistics.map_err(|_| IMPOSSIBLE)?.map(Action::Statistics),
        expansion.map_err(|_| IMPOSSIBLE)?,
        selection(&saved.off)
            .map_err(|_| IMPOSSIBLE)?
            .map(Action::Off),
        selection(&saved.on)
            .map_err(|_| IMPOSSIBLE)?
            .map(Action::On),
        saved.heat.map(Action::Heat),
        saved.expand.map(Action::Expand),
        saved.inject_pions.map(Action::InjectPions),
        saved.inject_nucleon.map(Action::InjectNucleon),
        saved
            .scale
            .as_ref()
            .map(scale)
            .transpose()
            .map_err(|_| IMPOSSIBLE)?,
    ];

    let mut given = actions.into_iter().flatten();
    match (given.next(), given.next()) {
        (Some(action), None) => Ok(Intervention {
            at: saved.at,
            action,
        }),
        _ => Err(IMPOSSIBLE),
    }
}

/// A saved particle, as one of our charge `state`.
pub fn particle(saved: &SavedParticle, state: StateId) -> Particle {
    Particle {
        origin: saved.origin.into(),
        since: saved.since,
        velocity: saved.velocity.into(),
        reaction: saved.reaction,
        momentum: four_vector(saved.momentum),
        hadron: Hadron {
            state,
            mass: saved.mass,
        },
        formed_at: saved.formed_at,
        id: saved.id,
    }
}

/// The conserved quantities of a box.
pub fn totals(saved: SavedTotals) -> Totals {
    let charges = Charges {
        baryon: saved.charges.baryon,
        electric: saved.charges.electric,
        strangeness: saved.charges.strangeness,
    };

    Totals {
        momentum: four_vector(saved.momentum),
        charges,
    }
}

/// A run in which any charge has drifted is not saved, so the format need not list them all.
pub fn drift(saved: SavedDrift) -> Drift {
    Drift {
        energy: saved.energy,
        momentum: saved.momentum,
        baryon_number: saved.baryon_number,
        charge: saved.charge,
        ..Drift::default()
    }
}

fn profile(saved: &SavedProfile) -> Box<Profile> {
    let slab = |[particles, baryons, transverse_pressure]: [f64; 3]| Slab {
        particles,
        baryons,
        transverse_pressure,
    };

    Box::new(Profile {
        side: saved.side,
        boxes: saved.boxes,
        slabs: saved.slabs.map(slab),
        wave: saved.wave,
    })
}

fn finding(saved: &SavedFinding) -> Finding {
    let status = match saved.status {
        SavedStatus::Measuring => Status::Measuring,
        SavedStatus::TooFew => Status::TooFew,
        SavedStatus::No => Status::No,
        SavedStatus::Steady => Status::Steady,
        SavedStatus::Yes => Status::Yes,
    };

    Finding {
        status,
        reason: saved.reason.clone(),
    }
}

fn relaxation(saved: SavedRelaxation) -> Relaxation {
    Relaxation {
        time: estimate(&saved.time),
        start: saved.start,
        amplitude: saved.amplitude,
        limit: saved.limit,
    }
}

fn rapidities(saved: &SavedRapidities) -> Rapidities {
    let mut rapidities = Rapidities::new(saved.threshold);
    rapidities.events = saved.events;

    for (bins, saved_bins) in rapidities.bins.iter_mut().zip(&saved.bins) {
        for (bin, saved) in bins.iter_mut().zip(saved_bins) {
            bin.count = saved.count;
            bin.squares = saved.squares;
            bin.fitted = saved.fitted;
            bin.excess = saved.excess;
        }
    }
    rapidities
}

fn sums(saved: &SavedSums) -> FamilySums {
    let [first, second, third] = saved.inverse_mass;
    let [baryon, electric, strangeness] = saved.charges;

    let mut sums = FamilySums {
        count: saved.count,
        mass: saved.mass,
        kinetic_energy: saved.kinetic_energy,
        pressure: saved.pressure,
        charges: Charges {
            baryon,
            electric,
            strangeness,
        },
        ..FamilySums::default()
    };
    sums.inverse_mass.first = first;
    sums.inverse_mass.second = second;
    sums.inverse_mass.third = third;

    // Version 1 took every spectrum to be straight.
    let if_straight = || {
        let variance = inverse_slope(&sums).map_or(0.0, |slope| slope.variance);
        sums.count * variance + sums.kinetic_energy.powi(2) / sums.count.max(1.0)
    };
    sums.kinetic_squares = saved.kinetic_squares.unwrap_or_else(if_straight);
    sums
}

fn both_ways<T: Copy>(&[forward, backward]: &Directions<T>) -> BothWays<T> {
    BothWays { forward, backward }
}

pub fn estimate(saved: &SavedEstimate) -> Estimate {
    Estimate::new(saved.value, saved.error)
}

fn bulk(saved: &SavedBulk) -> Bulk {
    Bulk {
        density: estimate(&saved.density),
        pressure: estimate(&saved.pressure),
        entropy_density: optional_estimate(&saved.entropy_density),
    }
}

fn optional_estimate(saved: &Option<SavedEstimate>) -> Option<Estimate> {
    saved.as_ref().map(estimate)
}

fn four_vector(saved: SavedFourVector) -> FourVector {
    FourVector::new(saved.e, saved.p.into())
}

impl SavedBox {
    /// As if it were periodic, which that of a nuclear collision is not.
    pub fn space(&self) -> Space {
        Space::Periodic {
            edges: self
                .growth
                .as_ref()
                .map_or([self.side; 3], |it| it.edges)
                .into(),
        }
    }
}
