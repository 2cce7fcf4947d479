//! What the open reactions can make of a gas, and which numbers they conserve.
//!
//! A reaction changes the number of each charge state h by ν_h. A sum Σ c_h N_h is conserved if
//!
//! ```text
//! Σ_h c_h ν_h = 0      for every open reaction
//! ```
//!
//! With all reactions on, only B, Q and S are. With elastic scattering alone, each N_h is. We begin with
//! one sum for each state, and each reaction that changes some of them leaves one fewer.

use crate::hadrons::{HadronTable, SpeciesId, StateId};
use crate::reactions::formulas::strange_secondaries::SIGMA_SHARE;
use crate::reactions::kinds::multi_particle::DirectProduction;
use crate::reactions::kinds::resonances::Resonances;
use crate::reactions::{Process, Rules, Switches};

/// The coefficients are small fractions, so less than this is rounding.
const ROUNDING: f64 = 1e-9;

/// Where a gas can go.
#[derive(Clone, Debug)]
pub struct Reach {
    /// All that it can hold.
    pub states: Vec<StateId>,
    pub conserved: Vec<ConservedNumber>,
    /// Whether it can hold every state of the model, and conserves only B, Q and S.
    pub is_whole: bool,
}

/// One sum Σ c_h N_h.
#[derive(Clone, Debug)]
pub struct ConservedNumber {
    /// It has c = 1 for this light state, for which all the other sums have c = 0.
    pub carrier: StateId,
    /// The c of each state of the hadron table.
    pub coefficients: Vec<f64>,
}

/// The search for a [`Reach`].
struct Search<'a> {
    rules: &'a Rules,
    reach: Reach,
    is_found: Vec<bool>,
    /// The pairs and the products of multi-particle production that has no reverse.
    one_way: Vec<([StateId; 2], Vec<StateId>)>,
}

impl Rules {
    /// Of a gas that holds these states. None if it has no equilibrium, because a reaction runs one way.
    ///
    /// The paper's multi-particle production has no reverse, but dies out as the gas settles. So it is
    /// passed over as long as other reactions can undo what it does.
    pub fn reach(&self, present: &[StateId]) -> Option<Reach> {
        let physics = &*self.physics;
        let hadrons = &physics.hadrons;
        if !self.settings().is_reversible(physics) {
            return None;
        }

        let states = hadrons.states.iter();
        let in_model = states.filter(|state| physics.has_species(state.species));
        let has_strangeness = in_model.clone().any(|state| state.charges.strangeness != 0);
        let whole = [in_model.count(), 2 + usize::from(has_strangeness)];

        let mut search = Search::new(self, present);
        let mut next = 0;

        // The light states come first, and mostly connect all the others within a few rounds.
        while next < search.reach.states.len() && !search.reach.is_whole {
            for earlier in 0..=next {
                search.collide([earlier, next].map(|place| search.reach.states[place]));
            }
            next += 1;

            let Reach {
                states, conserved, ..
            } = &search.reach;
            search.reach.is_whole = [states.len(), conserved.len()] == whole;
        }

        let Search { reach, one_way, .. } = search;
        let can_be_undone = |(pair, products): &([StateId; 2], Vec<StateId>)| {
            let mut changes = reach.conserved.iter().map(|it| it.change(pair, products));
            changes.all(|change| change == 0.0)
        };
        one_way.iter().all(can_be_undone).then_some(reach)
    }
}

impl ConservedNumber {
    /// Σ c_h ν_h.
    fn change(&self, incoming: &[StateId], outgoing: &[StateId]) -> f64 {
        let sum =
            |side: &[StateId]| -> f64 { side.iter().map(|it| self.coefficients[it.index()]).sum() };
        let change = sum(outgoing) - sum(incoming);

        if change.abs() > ROUNDING { change } else { 0.0 }
    }
}

impl<'a> Search<'a> {
    fn new(rules: &'a Rules, present: &[StateId]) -> Self {
        let hadrons = &rules.physics.hadrons;
        let mut search = Self {
            rules,
            reach: Reach {
                states: Vec::new(),
                conserved: Vec::new(),
                is_whole: false,
            },
            is_found: vec![false; hadrons.states.len()],
            one_way: Vec::new(),
        };

        let mut present = present.to_vec();
        present.sort_by(|a, b| mass_of(hadrons, *a).total_cmp(&mass_of(hadrons, *b)));
        search.admit(&present);
        search
    }

    /// Adds those of the `states` that are new, and follows their decays.
    fn admit(&mut self, states: &[StateId]) {
        for &state in states {
            if std::mem::replace(&mut self.is_found[state.index()], true) {
                continue;
            }

            let mut coefficients = vec![0.0; self.is_found.len()];
            coefficients[state.index()] = 1.0;

            self.reach.states.push(state);
            self.reach.conserved.push(ConservedNumber {
                carrier: state,
                coefficients,
            });
            self.decay(state);
        }
    }

    fn decay(&mut self, parent: StateId) {
        let rules = self.rules;
        let Some(resonances) = rules.physics.kind::<Resonances>() else {
            return;
        };

        let state = &rules.physics.hadrons.states[parent];
        let modes = rules.physics.hadrons.species[state.species].modes.iter();

        for (mode, &channel) in modes.zip(&resonances.channels[state.species]) {
            if rules.settings().allows(Process::forward(channel)) {
                for (daughters, _) in &mode.splits[state.member] {
                    self.react(&[parent], daughters);
                }
            }
        }
    }

    fn collide(&mut self, pair: [StateId; 2]) {
        let rules = self.rules;
        let hadrons = pair.map(|state| rules.physics.hadrons.at_pole(state));

        // A kind lists its closed processes too, and without any energy it computes none of them.
        let entrance = rules.entrance(hadrons, 0.0);
        let kinds = rules.rule(hadrons).kinds.iter();

        for partial in kinds.flat_map(|kind| kind.partial_cross_sections(&entrance)) {
            if !partial.products.is_empty() {
                self.react(&pair, &partial.products);
                continue;
            }

            for products in typical_productions(rules, pair) {
                if rules.settings().allows(rules.physics.absorption) {
                    self.react(&pair, &products);
                } else {
                    self.admit(&products);
                    self.one_way.push((pair, products));
                }
            }
        }
    }

    /// One step of Gauss's elimination. Of the sums that the reaction changes, that with the heaviest
    /// carrier goes, and the others take in as much of it as keeps them constant.
    fn react(&mut self, incoming: &[StateId], outgoing: &[StateId]) {
        self.admit(outgoing);

        let hadrons = &self.rules.physics.hadrons;
        let conserved = &mut self.reach.conserved;

        let changed =
            (0..conserved.len()).filter(|it| conserved[*it].change(incoming, outgoing) != 0.0);
        let mass = |place: &usize| mass_of(hadrons, conserved[*place].carrier);
        let Some(heaviest) = changed.max_by(|a, b| mass(a).total_cmp(&mass(b))) else {
            return;
        };

        let lost = conserved.remove(heaviest);
        for number in conserved {
            let share = number.change(incoming, outgoing) / lost.change(incoming, outgoing);

            for (own, other) in number.coefficients.iter_mut().zip(&lost.coefficients) {
                *own -= share * other;
            }
        }
    }
}

/// In GeV.
fn mass_of(hadrons: &HadronTable, state: StateId) -> f64 {
    hadrons.at_pole(state).mass
}

/// Multi-particle production has countless outcomes, but each is a sum of these steps: a π⁰, a π⁺π⁻, a
/// pair of kaons, and a nucleon that changes its charge or becomes a hyperon with a kaon. Charged pions
/// make up the charge.
fn typical_productions(rules: &Rules, pair: [StateId; 2]) -> Vec<Vec<StateId>> {
    let physics = &*rules.physics;
    let hadrons = &physics.hadrons;
    let production = DirectProduction::under(physics, pair, &mut Switches::new(rules.settings()));
    let strange = production.and_then(|it| it.strange_species);

    let members = |id: SpeciesId| hadrons.species[id].states.iter().copied();
    let pairs_of =
        |[a, b]: [SpeciesId; 2]| members(a).flat_map(move |a| members(b).map(move |b| [a, b]));

    let [a, b] = pair;
    let mut outcomes: Vec<Vec<StateId>> =
        members(hadrons.pion).map(|pion| vec![a, b, pion]).collect();

    let kaons = strange.into_iter().flat_map(|it| pairs_of(it.kaons()));
    outcomes.extend(kaons.map(|[kaon, antikaon]| vec![a, b, kaon, antikaon]));

    // A heavier meson may take the place of any one of these.
    for products in outcomes.clone() {
        let light = hadrons.states[products[2]].species;

        for &heavy in physics.flavours.in_place_of(light).iter().skip(1) {
            let replaced = |meson| [&[a, b, meson], &products[3..]].concat();
            outcomes.extend(members(heavy).map(replaced));
        }
    }

    for [leader, other] in [[a, b], [b, a]] {
        let species = hadrons.states[leader].species;
        if hadrons.listed_species(species) == hadrons.nucleon {
            outcomes.extend(members(species).map(|changed| vec![changed, other]));
        }

        for (associated, _) in strange
            .iter()
            .flat_map(|it| it.associated_pairs(hadrons, species, SIGMA_SHARE))
        {
            outcomes.extend(pairs_of(associated).map(|[hyperon, kaon]| vec![hyperon, kaon, other]));
        }
    }

    let charge = |states: &[StateId]| -> i32 {
        states
            .iter()
            .map(|it| hadrons.charges_of(*it).electric)
            .sum()
    };
    for products in &mut outcomes {
        let missing = charge(&pair) - charge(products);
        let pion = hadrons.state_with_charge(hadrons.pion, missing.signum());
        products.extend(std::iter::repeat_n(pion, missing.unsigned_abs() as usize).flatten());
    }
    outcomes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reactions::{Model, Settings};

    /// How many states a gas of nucleons can reach, and how many numbers it conserves.
    fn reach(model: Model, off: &[&str], on: &[&str]) -> Option<[usize; 2]> {
        let physics = model.physics();
        let mut settings = Settings::all_on(physics);

        for (names, is_on) in [(off, false), (on, true)] {
            for name in names {
                settings.switch(physics, &name.parse().unwrap(), is_on);
            }
        }

        let nucleons = &physics.hadrons.species[physics.hadrons.nucleon].states;
        let reach = Rules::new(physics, &settings).reach(nucleons)?;
        Some([reach.states.len(), reach.conserved.len()])
    }

    #[test]
    fn the_papers_gas_conserves_what_its_open_reactions_do() {
        let all = Model::UrasimaB.physics().hadrons.states.len();
        let many_body = ["multi-particle", "multi-absorption"];

        for (off, on, expected) in [
            (&[][..], &[][..], Some([all, 2])),
            (&["all"], &["elastic"], Some([2, 2])),
            // N and Δ, with B and Q.
            (&["all"], &["nn-nr:Delta"], Some([6, 2])),
            // Without ρ and σ.
            (&["meson-pipi", "r-nmeson"], &[], Some([all - 4, 2])),
            (&["all"], &many_body, Some([5, 2])),
            // Nothing takes those pions back.
            (&["all"], &["multi-particle"], None),
            (&["r-rpi/backward"], &[], None),
        ] {
            assert_eq!(reach(Model::UrasimaB, off, on), expected, "{off:?} {on:?}");
        }

        assert_eq!(reach(Model::UrasimaA, &[], &[]), None);
        assert_eq!(
            reach(Model::UrasimaA, &["multi-particle"], &[]),
            Some([9, 2])
        );
    }

    #[test]
    fn the_whole_gas_needs_its_groups_for_strangeness_and_for_antibaryons() {
        let states = &Model::Full.physics().hadrons.states;
        let without_antibaryons = states.iter().filter(|it| it.charges.baryon >= 0).count();

        assert_eq!(reach(Model::Full, &[], &[]), Some([states.len(), 3]));
        assert_eq!(
            reach(Model::Full, &["annihilation"], &[]),
            Some([without_antibaryons, 3])
        );

        let [_, conserved] = reach(Model::Full, &["strangeness"], &[]).unwrap();
        assert_eq!(conserved, 2);
    }
}
