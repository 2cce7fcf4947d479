//! R ↔ a b: a resonance decays, or two particles form it (Sasaki 2001, equations 3 to 6).
//!
//! Both directions come from one width Γ, that of the decay into daughters of the actual masses
//! and charges; `hadrons/decay_mode.rs` gives it. Detailed balance then fixes the Breit-Wigner
//! cross section of formation:
//!
//! ```text
//! σ(ab → R) = g_R / (g_a g_b / S_ab) · 2π² (ħc)² / q² · A_R(√s) · Γ
//!         Γ = w · c(√s) · q B_l(q)
//! ```
//!
//! Here g counts spin states, S_ab is 2 for two particles in the same charge state and otherwise 1,
//! q is their momentum in their own frame, A_R is the spectral function, and w is the squared
//! Clebsch-Gordan coefficient of isospin. σ is in mb, and all else in powers of GeV.

use std::collections::BTreeMap;
use std::f64::consts::PI;
use std::sync::OnceLock;

use index_vec::IndexVec;

use super::rearrangement::STRANGENESS;
use crate::hadrons::{
    DecayMode, Hadron, HadronTable, MASS_STEP, MAX_ORBITAL, MassGrid, MassTable, Numerics,
    SpeciesId, StateId, barrier_factors,
};
use crate::kinematics::{HBAR_C_SQ, Random};
use crate::reactions::kind::{Angle, Bound, Draw, Entrance, Partial, Products, ReactionKind};
use crate::reactions::{
    Blueprint, ChannelId, Group, Physics, Process, Reverse, Settings, Switches,
};

const R_N_PI: Group = Group {
    key: "r-npi",
    label: "R ↔ Nπ",
    about: "A resonance decays to a nucleon and a pion; or those two form it.",
    colour: 1,
    reverse: Reverse::Backward,
};
const R_R_PI: Group = Group {
    key: "r-rpi",
    label: "R ↔ R′π",
    about: "A heavy resonance emits a pion and becomes a lighter one; or the lighter one absorbs a \
            pion.",
    colour: 2,
    reverse: Reverse::Backward,
};
const R_N_MESON: Group = Group {
    key: "r-nmeson",
    label: "R ↔ Nρ, Nσ",
    about: "A heavy resonance decays to a nucleon and a heavy meson, such as ρ or σ; or those two \
            form it.",
    colour: 4,
    reverse: Reverse::Backward,
};
const MESON_PI_PI: Group = Group {
    key: "meson-pipi",
    label: "ρ, σ ↔ ππ",
    about: "A heavy meson, such as ρ or σ, decays to two pions; or two pions form it.",
    colour: 5,
    reverse: Reverse::Backward,
};
/// The paper's table has none of these.
const OTHER_DECAYS: Group = Group {
    key: "other-decays",
    label: "Other decay",
    about: "A resonance decays in a way that the paper does not have; or its two daughters form \
            it.",
    colour: 9,
    reverse: Reverse::Backward,
};

/// One value for each orbital angular momentum l.
type ByWave<T> = [T; MAX_ORBITAL + 1];

/// All decays of a model, and their reverses.
pub struct Resonances {
    /// By parent, then by mode.
    pub channels: IndexVec<SpeciesId, Vec<ChannelId>>,
    /// By the two daughters, the lower one first.
    formations: BTreeMap<[StateId; 2], Vec<Formation>>,
}

/// One resonance that one pair of charge states can form.
#[derive(Clone, Copy, Debug)]
pub struct Formation {
    pub channel: ChannelId,
    resonance: StateId,
    species: SpeciesId,
    mode: usize,
    orbital: usize,
    /// w g_R / (g_a g_b / S_ab) · 2π² (ħc)², in mb GeV².
    factor: f64,
}

/// The formations that are open to one pair.
pub struct OpenFormations {
    /// Those of broad resonances first.
    formations: Vec<Formation>,
    /// The place of the first resonance that is too narrow for the table.
    first_narrow: usize,
    /// The broad ones' sum without the factors that hold q, by partial wave. So one table serves
    /// every mass of an unstable partner.
    table: OnceLock<MassTable<ByWave<f32>>>,
    absorption_limit: Option<f64>,
}

impl ReactionKind for Resonances {
    type Pair = OpenFormations;

    const RANK: u8 = 3;

    fn new(model: &mut Blueprint) -> Self {
        for group in [R_N_PI, R_R_PI, R_N_MESON, MESON_PI_PI] {
            model.declare_group(group);
        }

        let hadrons = model.hadrons;
        let mut kind = Self {
            channels: IndexVec::new(),
            formations: BTreeMap::new(),
        };

        for (parent, species) in hadrons.species.iter_enumerated() {
            let channels = species
                .modes
                .iter()
                .map(|mode| declare(model, parent, mode));
            kind.channels.push(channels.collect());
            kind.reverse_the_decays(hadrons, parent);
        }
        kind
    }

    fn prepare(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<OpenFormations> {
        let mut formations = self.formations(states).to_vec();
        formations.retain(|formation| switches.allows(Process::backward(formation.channel)));

        let is_narrow =
            |formation: &Formation| physics.hadrons.species[formation.species].is_narrow();
        formations.sort_by_key(is_narrow);

        let absorption_limit = switches.options().absorption_limit;
        (!formations.is_empty()).then(|| OpenFormations {
            first_narrow: formations.partition_point(|formation| !is_narrow(formation)),
            formations,
            table: OnceLock::new(),
            absorption_limit,
        })
    }

    #[inline]
    fn cross_section(&self, pair: &OpenFormations, entrance: &Entrance) -> f64 {
        let hadrons = &entrance.physics.hadrons;
        let waves = waves(entrance.momentum_sq());

        let mut sum = pair.broad_sum(hadrons, entrance.sqrt_s, &waves);
        for formation in pair.narrow() {
            sum += formation.strength(hadrons, entrance.sqrt_s) * waves[formation.orbital];
        }
        sum
    }

    fn partial_cross_sections(&self, pair: &OpenFormations, entrance: &Entrance) -> Vec<Partial> {
        let partials = pair
            .each(entrance)
            .map(|(formation, cross_section)| Partial {
                process: Process::backward(formation.channel),
                products: vec![formation.resonance],
                cross_section,
            });
        partials.collect()
    }

    fn sample(
        &self,
        pair: &OpenFormations,
        entrance: &Entrance,
        cross_section: f64,
        random: &mut Random,
    ) -> Option<Draw> {
        // A limit lowers the sum, and leaves the resonances' shares of it as they are.
        let choices = pair.each(entrance);
        let total = match pair.absorption_limit {
            Some(_) => choices
                .clone()
                .map(|(_, cross_section)| cross_section)
                .sum(),
            None => cross_section,
        };

        let formation = random.pick(total, choices)?;
        let resonance = Hadron {
            state: formation.resonance,
            mass: entrance.sqrt_s,
        };

        Some(Draw {
            process: Process::backward(formation.channel),
            products: Products::One(resonance),
        })
    }

    /// No B_l exceeds 1, so each wave's q B_l(q) / q² is at most 1/q.
    fn bound(&self, pair: &OpenFormations, physics: &Physics, sqrt_s: f64) -> Bound {
        let hadrons = &physics.hadrons;
        let mut steep = pair.broad_sum(hadrons, sqrt_s, &[1.0; MAX_ORBITAL + 1]);

        // A narrow peak could hide between two energies at which the bound is asked for.
        for formation in pair.narrow() {
            let pole_mass = hadrons.species[formation.species].pole_mass;
            let nearest = pole_mass.clamp(sqrt_s - MASS_STEP, sqrt_s + MASS_STEP);
            steep += formation
                .strength(hadrons, nearest)
                .max(formation.strength(hadrons, sqrt_s));
        }

        Bound { flat: 0.0, steep }
    }

    fn one_sided_limit(&self, pair: &OpenFormations) -> Option<f64> {
        pair.absorption_limit
    }

    /// Draws the mode by its partial width, the charges by isospin, and then the masses.
    fn decay(
        &self,
        physics: &Physics,
        settings: &Settings,
        parent: Hadron,
        random: &mut Random,
    ) -> Option<Draw> {
        let hadrons = &physics.hadrons;
        let state = &hadrons.states[parent.state];
        let species = &hadrons.species[state.species];

        let index = if species.modes.len() == 1 {
            0
        } else {
            let widths = species.modes.iter().map(|mode| mode.width(parent.mass));
            random.pick(species.width(parent.mass), widths.enumerate())?
        };

        let process = Process::forward(self.channels[state.species][index]);
        if !settings.allows(process) {
            return None;
        }

        let mode = &species.modes[index];
        let states = random.pick(1.0, mode.splits[state.member].iter().copied())?;
        let masses = mode.sample_masses(&hadrons.species, parent.mass, random)?;
        let daughters = [0, 1].map(|side| Hadron {
            state: states[side],
            mass: masses[side],
        });

        Some(Draw {
            process,
            products: Products::Two(daughters, Angle::Isotropic),
        })
    }
}

impl Resonances {
    /// Every resonance that decays into this pair, whether it is switched on or not.
    pub fn formations(&self, [a, b]: [StateId; 2]) -> &[Formation] {
        self.formations
            .get(&[a.min(b), a.max(b)])
            .map_or(&[], Vec::as_slice)
    }

    /// Lists each charge state of each decay of `parent` under its daughters.
    fn reverse_the_decays(&mut self, hadrons: &HadronTable, parent: SpeciesId) {
        let species = &hadrons.species[parent];

        for (index, mode) in species.modes.iter().enumerate() {
            for (&resonance, splits) in species.states.iter().zip(&mode.splits) {
                for &([a, b], isospin_weight) in splits {
                    let counting =
                        isospin_weight * species.degeneracy / hadrons.spin_states([a, b]);
                    let formation = Formation {
                        channel: self.channels[parent][index],
                        resonance,
                        species: parent,
                        mode: index,
                        orbital: mode.orbital,
                        factor: counting * 2.0 * PI * PI * HBAR_C_SQ,
                    };

                    self.formations
                        .entry([a.min(b), a.max(b)])
                        .or_default()
                        .push(formation);
                }
            }
        }
    }
}

/// Files a decay under the paper's equation that it belongs to.
fn declare(model: &mut Blueprint, parent_id: SpeciesId, mode: &DecayMode) -> ChannelId {
    let hadrons = model.hadrons;
    let parent = &hadrons.species[parent_id];

    // The baryon first, whichever way round the table lists the two.
    let mut ids = mode.daughters;
    ids.sort_by_key(|id| hadrons.species[*id].baryon_number == 0);
    let [first, second] = ids.map(|id| &hadrons.species[id]);

    // A table of the first version keeps the names under which its decays were released.
    let strange_quarks = |id: SpeciesId| {
        hadrons
            .charges_of(hadrons.species[id].states[0])
            .strangeness
            .abs()
    };
    let makes_strangeness = hadrons.numerics == Numerics::Adaptive
        && strange_quarks(ids[0]) + strange_quarks(ids[1]) > strange_quarks(parent_id);

    let to_nucleon = hadrons.listed_species(ids[0]) == hadrons.nucleon;
    let to_baryon = hadrons.species[hadrons.listed_species(ids[0])].baryon_number == 1;
    let to_pion = ids[1] == hadrons.pion;
    let (group, names): (Group, &[&str]) = if makes_strangeness {
        (STRANGENESS, &[&parent.name, &first.name, &second.name])
    } else if to_nucleon && to_pion {
        (R_N_PI, &[&parent.name])
    } else if to_pion && to_baryon && !first.is_stable() {
        (R_R_PI, &[&parent.name, &first.name])
    } else if to_nucleon && second.baryon_number == 0 && !second.is_stable() {
        (R_N_MESON, &[&parent.name, &second.name])
    } else if ids == [hadrons.pion; 2] {
        (MESON_PI_PI, &[&parent.name])
    } else {
        (OTHER_DECAYS, &[&parent.name, &first.name, &second.name])
    };

    let label = format!("{} ↔ {} {}", parent.symbol, first.symbol, second.symbol);
    model.declare_channel(group, names, &label, [&[parent_id], &ids])
}

/// q B_l(q) / q² in 1/GeV: the part of the cross section that depends on the pair's momentum.
#[inline]
fn waves(q_sq: f64) -> ByWave<f64> {
    let q_sq = q_sq.max(1e-24);
    let inverse = 1.0 / q_sq;

    barrier_factors(q_sq).map(|factor| factor * inverse)
}

impl Formation {
    /// σ(ab → R) in mb, for a pair with the squared momentum `q_sq`.
    pub fn cross_section(&self, hadrons: &HadronTable, sqrt_s: f64, q_sq: f64) -> f64 {
        self.strength(hadrons, sqrt_s) * waves(q_sq)[self.orbital]
    }

    /// The share of the resonance's decays that go back by the same mode.
    pub fn branching(&self, hadrons: &HadronTable, sqrt_s: f64) -> f64 {
        let species = &hadrons.species[self.species];
        species.branching(&species.modes[self.mode], sqrt_s)
    }

    /// The part of the cross section that depends on √s alone, in mb GeV.
    #[inline]
    fn strength(&self, hadrons: &HadronTable, sqrt_s: f64) -> f64 {
        let species = &hadrons.species[self.species];
        let spectral_density = species
            .spectral
            .as_ref()
            .map_or(0.0, |spectral| spectral.density(sqrt_s));

        self.factor * spectral_density * species.modes[self.mode].coupling(sqrt_s)
    }
}

impl OpenFormations {
    /// Each formation with its cross section, in mb.
    #[inline]
    fn each<'a>(
        &'a self,
        entrance: &'a Entrance,
    ) -> impl Iterator<Item = (&'a Formation, f64)> + Clone {
        let waves = waves(entrance.momentum_sq());

        self.formations.iter().map(move |formation| {
            let strength = formation.strength(&entrance.physics.hadrons, entrance.sqrt_s);
            (formation, strength * waves[formation.orbital])
        })
    }

    #[inline]
    fn narrow(&self) -> &[Formation] {
        &self.formations[self.first_narrow..]
    }

    /// The sum of the broad resonances' cross sections, from the table.
    #[inline]
    fn broad_sum(&self, hadrons: &HadronTable, sqrt_s: f64, waves: &ByWave<f64>) -> f64 {
        let table = self.table.get_or_init(|| self.tabulate(hadrons));
        let Some((index, fraction)) = table.locate(sqrt_s) else {
            return 0.0;
        };

        let below = table.values()[index].map(f64::from);
        let above = table.values()[index + 1].map(f64::from);

        let mut sum = 0.0;
        for l in 0..=MAX_ORBITAL {
            sum += (below[l] + fraction * (above[l] - below[l])) * waves[l];
        }
        sum
    }

    fn tabulate(&self, hadrons: &HadronTable) -> MassTable<ByWave<f32>> {
        let broad = &self.formations[..self.first_narrow];
        let thresholds = broad
            .iter()
            .map(|formation| hadrons.species[formation.species].min_mass());
        let grid = MassGrid::STANDARD;

        MassTable::new(grid, thresholds.fold(grid.highest, f64::min), |sqrt_s| {
            let mut sums = [0.0; MAX_ORBITAL + 1];
            for formation in broad {
                sums[formation.orbital] += formation.strength(hadrons, sqrt_s);
            }

            // Single precision keeps the tables of all pairs in the processor's cache.
            sums.map(|sum| sum as f32)
        })
    }
}
