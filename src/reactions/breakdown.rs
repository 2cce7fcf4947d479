//! A pair's cross section by reaction and by final state, as an experiment would list it.

use super::end_products::{FinalState, Shares, add_joint, end_products};
use super::formation::Waves;
use super::multi_chain::Chain;
use super::rules::CrossSection;
use super::{Process, Rules};
use crate::hadrons::{Hadron, StateId};
use crate::kinematics::{DVec3, Random, cm_momentum_sq};

/// How finely final states are resolved.
#[derive(Clone, Copy, Debug)]
pub struct Precision {
    /// Quadrature nodes for each unstable mass.
    pub nodes: usize,
    /// Multi-particle events, which are sampled with a fixed seed.
    pub events: usize,
}

impl Precision {
    pub const FINE: Self = Self { nodes: 64, events: 20_000 };
}

pub struct Breakdown<'a> {
    rules: &'a Rules,
    pair: [Hadron; 2],
    sqrt_s: f64,
    cross_section: CrossSection,
}

impl<'a> Breakdown<'a> {
    /// An unstable partner is taken at its pole mass.
    pub fn new(rules: &'a Rules, pair: [StateId; 2], sqrt_s: f64) -> Self {
        let pair = pair.map(|state| rules.physics.hadrons.at_pole(state));
        Self { rules, pair, sqrt_s, cross_section: rules.cross_section(pair, sqrt_s) }
    }

    pub fn total(&self) -> f64 {
        self.cross_section.total
    }

    /// Direct scattering, and resonances that decay back to the same pair.
    pub fn elastic(&self) -> f64 {
        let hadrons = &self.rules.physics.hadrons;
        let pair = FinalState::new(self.pair.map(|hadron| hadron.state));
        let mut elastic = self.cross_section.parts.elastic * self.cross_section.trim;
        for (_, resonance, size) in self.fusions().into_iter().filter(|(.., size)| *size > 0.0) {
            let species = hadrons.species_of(resonance);
            for mode in &species.modes {
                let splits = mode.splits[resonance - species.states.start].iter();
                let odds: f64 = splits.filter(|(to, _)| FinalState::new(*to) == pair).map(|(_, odds)| odds).sum();
                elastic += size * odds * mode.width.at(self.sqrt_s) / species.width.at(self.sqrt_s);
            }
        }
        elastic
    }

    /// Each reaction that is open to this pair at any energy. They sum to the total.
    pub fn reactions(&self) -> Vec<(Process, f64)> {
        let (physics, rule) = (&self.rules.physics, self.rules.rule(self.pair));
        let CrossSection { parts, trim, .. } = self.cross_section;
        let mut reactions = vec![(Process::forward(rule.elastic_channel), parts.elastic * trim)];
        reactions.extend(self.fusions().into_iter().map(|(process, _, size)| (process, size)));
        for transition in &rule.excitations {
            let excitation = &physics.excitations[transition.excitation];
            let (process, size) =
                (Process::forward(excitation.channel), transition.weight * excitation.forward(self.sqrt_s) * trim);
            match reactions.last_mut() {
                Some((last, sum)) if *last == process => *sum += size,
                _ => reactions.push((process, size)),
            }
        }
        if let Some(transition) = rule.absorption {
            reactions
                .push((Process::backward(physics.excitations[transition.excitation].channel), parts.absorption * trim));
        }
        if rule.produces_directly() {
            reactions.push((Process::forward(physics.multi_particle), parts.multi_particle * trim));
        }
        reactions
    }

    /// The cross section of each set of stable end products. They sum to the total.
    pub fn final_states(&self, precision: Precision) -> Shares {
        let (physics, rule) = (&self.rules.physics, self.rules.rule(self.pair));
        let hadrons = &physics.hadrons;
        let CrossSection { parts, trim, .. } = self.cross_section;
        let ends = |state, masses: &[(f64, f64)]| end_products(hadrons, state, masses, precision.nodes / 2);
        let nothing = Shares::from([(FinalState::default(), 1.0)]);
        let mut shares = Shares::new();
        let [first, second] = self.pair.map(|hadron| ends(hadron.state, &[(hadron.mass, 1.0)]));
        add_joint(&mut shares, parts.elastic * trim, &first, &second);
        for (_, resonance, size) in self.fusions() {
            add_joint(&mut shares, size, &ends(resonance, &[(self.sqrt_s, 1.0)]), &nothing);
        }
        for transition in &rule.excitations {
            let excitation = &physics.excitations[transition.excitation];
            // Only the second product can have several modes, so the masses may be taken apart.
            let mut spreads = [Vec::new(), Vec::new()];
            excitation.for_each_mass(hadrons, self.sqrt_s, precision.nodes, |masses, weight| {
                spreads.iter_mut().zip(masses).for_each(|(spread, mass)| spread.push((mass, weight)));
            });
            let [first, second] = [0, 1].map(|side| ends(transition.to[side], &spreads[side]));
            add_joint(&mut shares, transition.weight * excitation.forward(self.sqrt_s) * trim, &first, &second);
        }
        if let Some(transition) = rule.absorption {
            *shares.entry(FinalState::new(transition.to)).or_default() += parts.absorption * trim;
        }
        let (mut chain, mut random) = (Chain::default(), Random::new(0, 0));
        for _ in 0..if parts.multi_particle > 0.0 { precision.events } else { 0 } {
            if chain.draw(physics, self.rules.settings.model, self.pair, self.sqrt_s, DVec3::Z, &mut random) {
                let state = FinalState::new(chain.hadrons.iter().map(|hadron| hadron.state));
                *shares.entry(state).or_default() += parts.multi_particle * trim / precision.events as f64;
            }
        }
        shares.retain(|_, share| *share > 0.0);
        shares
    }

    fn fusions(&self) -> Vec<(Process, StateId, f64)> {
        let waves = Waves::new(cm_momentum_sq(self.sqrt_s, self.pair[0].mass, self.pair[1].mass));
        let fusions = &self.rules.rule(self.pair).fusions;
        let sizes: Vec<f64> = fusions
            .iter()
            .map(|fusion| fusion.cross_section(&self.rules.physics.hadrons, self.sqrt_s, &waves))
            .collect();
        let scale =
            self.cross_section.parts.formation * self.cross_section.trim / sizes.iter().sum::<f64>().max(1e-300);
        let scaled = fusions.iter().zip(sizes);
        scaled.map(|(fusion, size)| (Process::backward(fusion.channel), fusion.resonance, size * scale)).collect()
    }
}
