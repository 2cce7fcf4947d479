//! Which meson a secondary is, once it is known whether it is strange.
//!
//! In p + p all mesons lie near one curve in the transverse mass m_T (Bourquin and Gaillard, Nucl. Phys.
//! B 114, 334, 1976). We take that *m_T scaling* literally: each spin and charge state is made with the
//! density exp(−m_T/T) d²p_T. So a multiplet of g such states and of the pole mass m has the weight
//!
//! ```text
//! w = g (m + T) exp(−m/T)
//! ```
//!
//! and the numbers of η, ρ, ω and K* need no parameter of their own. Masses and T are in GeV.

use index_vec::{IndexVec, index_vec};

use crate::hadrons::{HadronTable, SpeciesId};
use crate::reactions::formulas::strange_secondaries::StrangeSpecies;

/// The PDG codes of the heavier mesons, each with that of the light one whose place it takes.
const HEAVIER: [[i32; 2]; 5] = [[221, 111], [113, 111], [223, 111], [323, 321], [-323, -321]];

/// The secondaries of one model.
pub struct Flavours {
    /// By species: the pion, the kaon or the antikaon, or None if it is no secondary.
    lightest: IndexVec<SpeciesId, Option<SpeciesId>>,
    /// Each of those three with all that may take its place, itself first.
    kinds: Vec<Vec<SpeciesId>>,
}

impl Flavours {
    /// The pion, the kaons if there are `strange` species, and those heavier mesons that the table has.
    pub fn new(hadrons: &HadronTable, strange: Option<StrangeSpecies>, has_heavier: bool) -> Self {
        let kaons = strange.into_iter().flat_map(StrangeSpecies::kaons);
        let mut kinds: Vec<_> = kaons.chain([hadrons.pion]).map(|id| vec![id]).collect();

        let with_code = |code| Some(hadrons.states[hadrons.state_with_pdg(code)?].species);
        for codes in HEAVIER.into_iter().filter(|_| has_heavier) {
            if let [Some(heavy), Some(light)] = codes.map(with_code)
                && let Some(kind) = kinds.iter_mut().find(|kind| kind[0] == light)
                && are_alike(hadrons, [heavy, light])
            {
                kind.push(heavy);
            }
        }

        let mut lightest = index_vec![None; hadrons.species.len()];
        for kind in &kinds {
            for species in kind {
                lightest[*species] = Some(kind[0]);
            }
        }
        Self { lightest, kinds }
    }

    /// The pion, kaon or antikaon whose place this species may take. None if it is never a secondary.
    #[inline]
    pub fn lightest_like(&self, species: SpeciesId) -> Option<SpeciesId> {
        self.lightest[species]
    }

    /// All that may take the place of a `light` meson, itself first.
    pub fn in_place_of(&self, light: SpeciesId) -> &[SpeciesId] {
        let kind = self.kinds.iter().find(|kind| kind[0] == light);
        kind.map_or(&[], Vec::as_slice)
    }

    /// Each secondary with its probability among those of its kind, at the inverse slope T.
    pub fn probabilities(&self, hadrons: &HadronTable, slope: f64) -> Vec<(SpeciesId, f64)> {
        let mut all = Vec::new();

        for kind in &self.kinds {
            // Counting from the lightest mass keeps the weights finite as T goes to zero.
            let lightest = hadrons.species[kind[0]].pole_mass;
            let weight = |id: &SpeciesId| {
                let species = &hadrons.species[*id];
                let states = species.degeneracy * species.states.len() as f64;
                let excess = (species.pole_mass - lightest).max(0.0);

                (
                    *id,
                    states * (species.pole_mass + slope) * libm::exp(-excess / slope),
                )
            };

            let first = all.len();
            all.extend(kind.iter().map(weight));

            let sum: f64 = all[first..].iter().map(|(_, weight)| weight).sum();
            for (_, weight) in &mut all[first..] {
                *weight /= sum;
            }
        }
        all
    }
}

/// A user's table may give one of these codes other charges.
fn are_alike(hadrons: &HadronTable, pair: [SpeciesId; 2]) -> bool {
    let [a, b] = pair.map(|id| hadrons.charges_of(hadrons.species[id].states[0]));
    (a.baryon, a.strangeness) == (b.baryon, b.strangeness)
}
