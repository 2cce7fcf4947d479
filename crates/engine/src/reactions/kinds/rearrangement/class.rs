//! One class of rearrangements, as the parameters list it: its members and its strength.
//!
//! Energies and momenta are in GeV.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use crate::hadrons::{HadronTable, SpeciesId, Split, phase_space};
use crate::kinematics::cm_momentum;
use crate::reactions::formulas::energy_table::EnergyTable;
use crate::reactions::model::parameters::{ClassGroup, ClassParameters, PairList};
use crate::reactions::{Blueprint, BothWays, ChannelId, Direction, Group, Reverse};

/// The group of all that makes a strange quark and its antiquark, or takes both away.
pub const STRANGENESS: Group = Group {
    key: "strangeness",
    label: "Strangeness",
    about: "A strange quark and its antiquark are made, as in πN → ΛK or φ → K⁺K⁻; or they vanish.",
    colour: 8,
    reverse: Reverse::Backward,
};
/// The group in which baryons and antibaryons are made and lost.
pub const ANNIHILATION: Group = Group {
    key: "annihilation",
    label: "Annihilation",
    about: "A baryon and an antibaryon turn into two mesons; or two mesons make such a pair.",
    colour: 11,
    reverse: Reverse::Backward,
};
const STRANGENESS_EXCHANGE: Group = Group {
    key: "strangeness-exchange",
    label: "s-quark exchange",
    about: "A strange quark moves from a meson to a baryon, as in K⁻p → πΣ; or it moves back.",
    colour: 10,
    reverse: Reverse::Backward,
};
const INELASTIC: Group = Group {
    key: "inelastic",
    label: "Other inelastic",
    about: "Two hadrons are excited with no resonance between, as in πN → ρΔ; or the reverse.",
    colour: 13,
    reverse: Reverse::Backward,
};

/// A bound is also taken this far above each point of its table, which is more than one step.
const LOOK_AHEAD: f64 = 0.015;

/// Reactions that share one strength.
pub struct Class {
    /// The incoming pairs of each direction, with their antiparticles.
    pub sides: BothWays<Vec<Member>>,
    /// Whether each partner keeps nearly its direction. If not, the products are isotropic.
    pub is_peaked: bool,
    /// C_I(√s) in mb GeV², from the lowest isospin up. The last serves all that are higher.
    strengths: Vec<EnergyTable>,
}

/// One pair of species on one side of a class.
pub struct Member {
    pub species: [SpeciesId; 2],
    /// A member of the left side has one, for all that it can turn into.
    pub channel: Option<ChannelId>,
    /// w_a w_b.
    pub species_weight: f64,
    /// The sum of v_I over the charge states: w_a w_b g_a g_b, halved for two of one multiplet.
    pub states: f64,
    /// The sum of the two lowest masses.
    pub threshold: f64,
    /// How many strange quarks and antiquarks the two hold.
    pub strange_quarks: u32,
    baryon_number: i32,
    strangeness: i32,
    twice_isospins: [i32; 2],
    /// No reaction of the class has less energy.
    lowest_energy: f64,
    /// Of [`Self::mean_momentum`]. Antiparticles share it with their partners.
    momenta: Arc<OnceLock<EnergyTable>>,
    bound: OnceLock<EnergyTable>,
    /// By total isospin, rounded down, and then by its projection from the lowest up.
    splits: OnceLock<Vec<Vec<Vec<Split>>>>,
}

impl Class {
    /// Builds the classes of a model, and declares their channels.
    pub fn declare_all(model: &mut Blueprint) -> Vec<Self> {
        let listed = &model.parameters.classes;
        listed
            .iter()
            .map(|class| Self::declare(model, class))
            .collect()
    }

    fn declare(model: &mut Blueprint, listed: &ClassParameters) -> Self {
        let hadrons = model.hadrons;
        let mut left = members(hadrons, listed, &listed.left);

        let (original, shift) = model.parameters.original_of(listed);
        let of_right = if listed.right.is_empty() {
            original
        } else {
            listed
        };
        let mut right = members(hadrons, of_right, &of_right.right);

        let lowest = |side: &[Member]| side.iter().map(|each| each.threshold).reduce(f64::min);
        let lowest_energy = lowest(&left)
            .unwrap_or(0.0)
            .max(lowest(&right).unwrap_or(0.0));
        for member in left.iter_mut().chain(&mut right) {
            member.lowest_energy = lowest_energy;
        }

        for member in &mut left {
            member.channel = declare_channel(model, listed, member, &right);
        }

        let strengths = original
            .strengths
            .iter()
            .map(|curve| EnergyTable::new(lowest_energy, |sqrt_s| curve.at(sqrt_s - shift, 0.0)));

        Self {
            sides: BothWays {
                forward: left,
                backward: right,
            },
            is_peaked: listed.group == ClassGroup::Inelastic,
            strengths: strengths.collect(),
        }
    }

    /// C_I(√s) in mb GeV².
    #[inline]
    pub fn strength(&self, twice_isospin: i32, sqrt_s: f64) -> f64 {
        let place = (twice_isospin / 2) as usize;
        self.strengths[place.min(self.strengths.len() - 1)].at(sqrt_s)
    }

    /// The most that σ p_ab can be for one member, in mb GeV, whatever its charges and switches.
    pub fn bound(
        &self,
        hadrons: &HadronTable,
        direction: Direction,
        member: usize,
        sqrt_s: f64,
    ) -> f64 {
        let incoming = &self.sides[direction][member];

        incoming
            .bound
            .get_or_init(|| self.tabulate_bound(hadrons, direction, incoming))
            .at(sqrt_s)
    }

    #[cold]
    fn tabulate_bound(
        &self,
        hadrons: &HadronTable,
        direction: Direction,
        incoming: &Member,
    ) -> EnergyTable {
        let others = self.sides[direction.reversed()].iter();
        let others: Vec<&Member> = others.filter(|other| incoming.can_become(other)).collect();

        let start = incoming.lowest_energy - 2.0 * LOOK_AHEAD;
        EnergyTable::new(start, |sqrt_s| {
            // Phase space only grows with the energy, but a strength may fall.
            let ahead = sqrt_s + LOOK_AHEAD;
            let open = others.iter().filter(|other| other.threshold < ahead);
            let states: f64 = open
                .map(|other| other.states * other.mean_momentum(hadrons, ahead))
                .sum();

            let strengths = self
                .strengths
                .iter()
                .map(|table| table.at(sqrt_s).max(table.at(ahead)));
            incoming.species_weight * strengths.fold(0.0, f64::max) * states / (sqrt_s * sqrt_s)
        })
    }
}

impl Member {
    fn new(hadrons: &HadronTable, listed: &ClassParameters, species: [SpeciesId; 2]) -> Self {
        let [a, b] = species.map(|id| &hadrons.species[id]);
        let charges = [a, b].map(|each| hadrons.charges_of(each.states[0]));

        let [weight_a, weight_b] = species.map(|id| {
            let name = &hadrons.species[hadrons.listed_species(id)].name;
            listed.weights.get(name).copied().unwrap_or(1.0)
        });
        let species_weight = weight_a * weight_b;
        let orders = if species[0] == species[1] { 0.5 } else { 1.0 };

        Self {
            species,
            channel: None,
            species_weight,
            states: species_weight * a.degeneracy * b.degeneracy * orders,
            threshold: a.min_mass() + b.min_mass(),
            strange_quarks: charges
                .iter()
                .map(|each| each.strangeness.unsigned_abs())
                .sum(),
            baryon_number: charges[0].baryon + charges[1].baryon,
            strangeness: charges[0].strangeness + charges[1].strangeness,
            twice_isospins: [a.twice_isospin, b.twice_isospin],
            lowest_energy: 0.0,
            momenta: Arc::default(),
            bound: OnceLock::new(),
            splits: OnceLock::new(),
        }
    }

    /// Whether B, S and isospin allow it to turn into `other`.
    pub fn can_become(&self, other: &Self) -> bool {
        self.baryon_number == other.baryon_number
            && self.strangeness == other.strangeness
            && self.common_isospins(other).next().is_some()
    }

    /// Twice each total isospin that both pairs can have.
    pub fn common_isospins(&self, other: &Self) -> impl Iterator<Item = i32> + use<> {
        let [a, b] = self.twice_isospins;
        let [c, d] = other.twice_isospins;

        ((a - b).abs().max((c - d).abs())..=(a + b).min(c + d)).step_by(2)
    }

    /// Its charge states in a total isospin I with the projection I_z, and their probabilities.
    pub fn splits(&self, hadrons: &HadronTable, twice_isospin: i32, twice_z: i32) -> &[Split] {
        let [a, b] = self.twice_isospins;
        let all = self.splits.get_or_init(|| {
            let isospins = ((a + b) % 2..=a + b).step_by(2);
            isospins
                .map(|twice_isospin| hadrons.splits_by_member(self.species, twice_isospin))
                .collect()
        });

        &all[twice_isospin as usize / 2][(twice_isospin + twice_z) as usize / 2]
    }

    /// ∫∫ A_c A_d p_cd dm_c dm_d at this √s.
    #[inline]
    pub fn mean_momentum(&self, hadrons: &HadronTable, sqrt_s: f64) -> f64 {
        let [c, d] = self.species.map(|id| &hadrons.species[id]);

        // A table would cut the corner of the square root at a sharp threshold.
        if c.is_stable() && d.is_stable() {
            return cm_momentum(sqrt_s, c.pole_mass, d.pole_mass);
        }

        let tabulate = || {
            let start = self.threshold.max(self.lowest_energy);
            EnergyTable::new(start, phase_space::curve([c, d], f64::sqrt))
        };
        self.momenta.get_or_init(tabulate).at(sqrt_s)
    }
}

/// Every pair that the `lists` name, and the pair of its antiparticles. A species that the hadron
/// table lacks is left out.
fn members(hadrons: &HadronTable, listed: &ClassParameters, lists: &[PairList]) -> Vec<Member> {
    let known = |names: &[String]| -> Vec<SpeciesId> {
        names
            .iter()
            .filter_map(|name| hadrons.species_named(name))
            .collect()
    };

    let mut pairs = Vec::new();
    for [firsts, seconds] in lists {
        for a in known(firsts) {
            pairs.extend(known(seconds).into_iter().map(|b| [a, b]));
        }
    }
    let anti_pairs: Vec<_> = pairs
        .iter()
        .filter_map(|pair| hadrons.anti_pair(*pair))
        .collect();

    let mut tables: BTreeMap<[SpeciesId; 2], Arc<OnceLock<EnergyTable>>> = BTreeMap::new();
    let mut members: Vec<Member> = Vec::new();

    for [a, b] in pairs.into_iter().chain(anti_pairs) {
        if members
            .iter()
            .any(|known| [[a, b], [b, a]].contains(&known.species))
        {
            continue;
        }

        let masses_alike = super::sorted([a, b].map(|id| hadrons.listed_species(id)));
        members.push(Member {
            momenta: tables.entry(masses_alike).or_default().clone(),
            ..Member::new(hadrons, listed, [a, b])
        });
    }
    members
}

/// The channel of a member of the left side. None if there is nothing that it can become.
fn declare_channel(
    model: &mut Blueprint,
    listed: &ClassParameters,
    member: &Member,
    right: &[Member],
) -> Option<ChannelId> {
    // The first that the list names stands for all on the map of reactions.
    let typical = right.iter().find(|other| member.can_become(other))?;

    let group = match listed.group {
        ClassGroup::Annihilation => ANNIHILATION,
        ClassGroup::Strangeness => STRANGENESS,
        ClassGroup::StrangenessExchange => STRANGENESS_EXCHANGE,
        ClassGroup::Inelastic => INELASTIC,
    };

    let hadrons = model.hadrons;
    let [a, b] = member.species.map(|id| &hadrons.species[id]);
    let names = [&a.name, &b.name, &listed.name].map(String::as_str);
    let label = format!("{} {} ↔ {}", a.symbol, b.symbol, listed.label);

    Some(model.declare_channel(group, &names, &label, [&member.species, &typical.species]))
}
