//! The decays that follow the end of an event, with their momenta.
//!
//! A resonance decays by its table's partial widths at its own mass, whatever is switched off, and with no
//! cap and no medium. The η, the η′ and the Σ⁰ are stable in the cascade, and decay here as the Particle Data
//! Group lists. Every decay is uniform in phase space. Masses and momenta are in GeV.

use hadronbox_engine::hadrons::{Hadron, HadronTable, StateId};
use hadronbox_engine::kinematics::{FourVector, Random, cm_momentum, split};

/// Its code in the Particle Data Group's scheme.
pub const PHOTON: i32 = 22;
const PI_ZERO: i32 = 111;

/// A resonance that finds no masses for its daughters in so many draws stays what it is.
const TRIES: usize = 100;

/// The parent's code, the branching ratio in percent, and the daughters' codes. These are all modes above 1%
/// in F. Takahashi et al. (Particle Data Group), Int. J. Mod. Phys. A 41 (2026) 2630011. Those of one parent
/// are scaled to sum to 1.
const SLOW_DECAYS: [(i32, f64, &[i32]); 12] = [
    (221, 39.36, &[PHOTON, PHOTON]),
    (221, 32.56, &[111, 111, 111]),
    (221, 23.02, &[211, -211, 111]),
    (221, 4.28, &[211, -211, PHOTON]),
    (331, 42.47, &[211, -211, 221]),
    (331, 29.48, &[113, PHOTON]),
    (331, 22.37, &[111, 111, 221]),
    (331, 2.52, &[223, PHOTON]),
    (331, 2.31, &[PHOTON, PHOTON]),
    (3212, 100.0, &[3122, PHOTON]),
    (-3212, 100.0, &[-3122, PHOTON]),
    (PI_ZERO, 100.0, &[PHOTON, PHOTON]),
];

/// A hadron or a photon.
#[derive(Clone, Copy, Debug)]
pub struct Product {
    /// None for a photon.
    pub state: Option<StateId>,
    pub mass: f64,
    pub momentum: FourVector,
}

/// One of [`SLOW_DECAYS`] in the states of a table.
struct SlowDecay {
    parent: StateId,
    share: f64,
    daughters: Vec<Option<StateId>>,
}

/// Lets the hadrons of one event decay.
pub struct Decays<'a> {
    hadrons: &'a HadronTable,
    /// Those for which the table has the hadrons, and the parent has the mass.
    slow: Vec<SlowDecay>,
    random: Random,
    products: Vec<Product>,
}

impl<'a> Decays<'a> {
    /// Experiments rebuild the π⁰ from its photons, so it stays unless it `decays_pi0`.
    pub fn new(hadrons: &'a HadronTable, random: Random, decays_pi0: bool) -> Self {
        let in_table = |&(parent, share, daughters): &(i32, f64, &[i32])| {
            let state_of = |code: &i32| match *code {
                PHOTON => Some(None),
                _ => hadrons.state_with_pdg(*code).map(Some),
            };
            let parent = hadrons.state_with_pdg(parent)?;
            let daughters: Vec<_> = daughters.iter().map(state_of).collect::<Option<_>>()?;

            let masses = daughters
                .iter()
                .flatten()
                .map(|it| hadrons.at_pole(*it).mass);
            (masses.sum::<f64>() < hadrons.at_pole(parent).mass).then_some(SlowDecay {
                parent,
                share,
                daughters,
            })
        };

        let wanted = SLOW_DECAYS
            .iter()
            .filter(|(parent, ..)| decays_pi0 || *parent != PI_ZERO);
        Self {
            hadrons,
            slow: wanted.filter_map(in_table).collect(),
            random,
            products: Vec::new(),
        }
    }

    /// All that is left of a hadron in the end. It is the hadron itself if that does not decay.
    pub fn products(&mut self, hadron: Hadron, momentum: FourVector) -> &[Product] {
        self.products.clear();
        self.follow(Product {
            state: Some(hadron.state),
            mass: hadron.mass,
            momentum,
        });
        &self.products
    }

    fn follow(&mut self, parent: Product) {
        let daughters = parent.state.and_then(|state| {
            if self.hadrons.species_of(state).is_stable() {
                self.slow_daughters(state, parent.mass)
            } else {
                (0..TRIES).find_map(|_| self.strong_daughters(state, parent.mass))
            }
        });
        let Some(daughters) = daughters else {
            return self.products.push(parent);
        };

        let masses: Vec<f64> = daughters.iter().map(|(_, mass)| *mass).collect();
        let momenta = share_out(parent.momentum, parent.mass, &masses, &mut self.random);

        for ((state, mass), momentum) in daughters.into_iter().zip(momenta) {
            self.follow(Product {
                state,
                mass,
                momentum,
            });
        }
    }

    /// The states and the masses of the daughters of a resonance.
    fn strong_daughters(
        &mut self,
        parent: StateId,
        mass: f64,
    ) -> Option<Vec<(Option<StateId>, f64)>> {
        let parent = Hadron {
            state: parent,
            mass,
        };
        let daughters = self.hadrons.draw_daughters(parent, &mut self.random)?;

        Some(daughters.map(|it| (Some(it.state), it.mass)).into())
    }

    /// The same for a hadron that is stable in the cascade. None if it is stable here too.
    fn slow_daughters(
        &mut self,
        parent: StateId,
        mass: f64,
    ) -> Option<Vec<(Option<StateId>, f64)>> {
        let modes = self.slow.iter().filter(|it| it.parent == parent);
        let total = modes
            .clone()
            .map(|it| it.share)
            .reduce(|sum, it| sum + it)?;
        let mode = self.random.pick(total, modes.map(|it| (it, it.share)))?;

        // A resonance comes only with a photon, so it may take all of the parent's mass.
        let with_mass = |state: &Option<StateId>| {
            let draw = |state| {
                self.hadrons
                    .species_of(state)
                    .sample_mass(mass, &mut self.random)
            };
            (*state, state.map_or(0.0, draw))
        };
        Some(mode.daughters.iter().map(with_mass).collect())
    }
}

/// The momenta of two or three daughters with these `masses`, from a parent with this `momentum` and `mass`.
///
/// Three-body phase space is two decays in a row, M → m₁ + m₂₃ and m₂₃ → m₂ + m₃. With their momenta q and q′,
///
/// ```text
/// dΦ ∝ q q′ dm₂₃ dΩ dΩ′
/// ```
fn share_out(
    momentum: FourVector,
    mass: f64,
    masses: &[f64],
    random: &mut Random,
) -> Vec<FourVector> {
    let &[first, second, third] = masses else {
        return split(momentum, mass, [masses[0], masses[1]], random.direction()).into();
    };

    // q falls with m₂₃ and q′ rises, so their values at the two ends bound the product.
    let (lightest, heaviest) = (second + third, mass - first);
    let bound = cm_momentum(mass, first, lightest) * cm_momentum(heaviest, second, third);

    let pair_mass = loop {
        let trial = lightest + (heaviest - lightest) * random.uniform();
        let weight = cm_momentum(mass, first, trial) * cm_momentum(trial, second, third);

        if random.uniform() * bound <= weight {
            break trial;
        }
    };

    let [alone, pair] = split(momentum, mass, [first, pair_mass], random.direction());
    let [a, b] = split(pair, pair_mass, [second, third], random.direction());
    vec![alone, a, b]
}
