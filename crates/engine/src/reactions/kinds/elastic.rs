//! ab → ab: elastic scattering that does not go through a resonance.
//!
//! The paper gives no numbers for it. Here, in mb:
//!
//! | Pair | σ | Angle |
//! |---|---|---|
//! | NN | The measured elastic cross section | Forward peak |
//! | πN | What the resonances leave of the measured total | Isotropic |
//! | In the full model πN, KN, K̄N, N̄N and ΛN | A curve fitted to the elastic data | Forward peak |
//! | Two other baryons | A constant | Forward peak |
//! | Any other | A constant | Isotropic |
//!
//! It is its own reverse, so any cross section that depends on s and t alone is in balance.

use super::multi_particle::DirectProduction;
use crate::hadrons::StateId;
use crate::kinematics::Random;
use crate::reactions::formulas::diffraction::forward_cosine;
use crate::reactions::formulas::energy_table::EnergyTable;
use crate::reactions::kind::{Angle, Bound, Draw, Entrance, Partial, Products, ReactionKind};
use crate::reactions::{Blueprint, ChannelId, Group, Options, Physics, Process, Reverse, Switches};

/// The group of all elastic scattering.
pub const ELASTIC: Group = Group {
    key: "elastic",
    label: "Elastic",
    about: "Two particles bounce off each other and stay what they are.",
    colour: 7,
    reverse: Reverse::Itself,
};

/// Elastic scattering of every pair.
pub struct Elastic {
    /// By the number of baryons in the pair.
    channels: [ChannelId; 3],
}

/// How one pair scatters.
pub struct Scattering {
    process: Process,
    cross_section: EnergyDependence,
    is_peaked: bool,
}

/// A cross section in mb.
enum EnergyDependence {
    Constant(f64),
    Curve(EnergyTable),
}

impl ReactionKind for Elastic {
    type Pair = Scattering;

    const RANK: u8 = 8;

    fn new(model: &mut Blueprint) -> Self {
        let names = ["meson-meson", "meson-baryon", "baryon-baryon"];
        Self {
            channels: names.map(|name| model.declare_channel(ELASTIC, &[name], name, [&[], &[]])),
        }
    }

    fn prepare(
        &self,
        physics: &Physics,
        states: [StateId; 2],
        switches: &mut Switches,
    ) -> Option<Scattering> {
        let hadrons = &physics.hadrons;
        let options = switches.options();
        let baryons = hadrons.baryons_in(states);

        let process = Process::forward(self.channels[baryons]);
        if !switches.allows(process) {
            return None;
        }

        let measured = physics.measured(states);
        let cross_section = if let Some(constant) = options.elastic_cross_section {
            EnergyDependence::Constant(constant)
        } else if let Some(measured) = measured {
            EnergyDependence::Curve(measured.elastic.table(hadrons, states))
        } else if hadrons.is_nucleon_pair(states) {
            EnergyDependence::Curve(nucleon_nucleon(physics, states))
        } else if hadrons.is_pair_of(states, [hadrons.pion, hadrons.nucleon]) {
            EnergyDependence::Curve(pion_nucleon(physics, states, options))
        } else {
            EnergyDependence::Constant(physics.parameters.elastic_background[baryons])
        };

        let is_peaked =
            (baryons == 2 || measured.is_some()) && options.elastic_cross_section.is_none();
        Some(Scattering {
            process,
            cross_section,
            is_peaked,
        })
    }

    #[inline]
    fn cross_section(&self, pair: &Scattering, entrance: &Entrance) -> f64 {
        pair.cross_section.at(entrance.sqrt_s)
    }

    fn partial_cross_sections(&self, pair: &Scattering, entrance: &Entrance) -> Vec<Partial> {
        vec![Partial {
            process: pair.process,
            products: entrance.hadrons.map(|hadron| hadron.state).to_vec(),
            cross_section: self.cross_section(pair, entrance),
        }]
    }

    fn sample(
        &self,
        pair: &Scattering,
        entrance: &Entrance,
        _: f64,
        random: &mut Random,
    ) -> Option<Draw> {
        let angle = if pair.is_peaked {
            Angle::Cosine(forward_cosine(entrance.sqrt_s, entrance.masses(), random))
        } else {
            Angle::Isotropic
        };

        Some(Draw {
            process: pair.process,
            products: Products::Two(entrance.hadrons, angle),
        })
    }

    fn bound(&self, pair: &Scattering, _: &Physics, sqrt_s: f64) -> Bound {
        Bound {
            flat: pair.cross_section.at(sqrt_s),
            steep: 0.0,
        }
    }

    fn constant(&self, pair: &Scattering) -> Option<f64> {
        match pair.cross_section {
            EnergyDependence::Constant(constant) => Some(constant),
            EnergyDependence::Curve(_) => None,
        }
    }
}

impl EnergyDependence {
    #[inline]
    fn at(&self, sqrt_s: f64) -> f64 {
        match self {
            Self::Constant(constant) => *constant,
            Self::Curve(table) => table.at(sqrt_s),
        }
    }
}

/// By isospin symmetry, nn scatters as pp does.
fn nucleon_nucleon(physics: &Physics, [a, b]: [StateId; 2]) -> EnergyTable {
    let curves = &physics.parameters.curves;
    let curve = if a == b {
        &curves.pp_elastic
    } else {
        &curves.np_elastic
    };
    let threshold = threshold(physics, [a, b]);

    EnergyTable::new(threshold, |sqrt_s| curve.at(sqrt_s, threshold))
}

/// By isospin symmetry, π⁻n is like π⁺p and π⁺n like π⁻p, and π⁰N is the mean of the two.
fn pion_nucleon(physics: &Physics, states: [StateId; 2], options: Options) -> EnergyTable {
    let curves = &physics.parameters.curves;
    let threshold = threshold(physics, states);

    // 1 for π⁺p, ½ for π⁰p and 0 for π⁻p.
    let [a, b] = states.map(|state| physics.hadrons.states[state].twice_isospin_z);
    let like_plus = 0.5 + 0.25 * f64::from(a * b);

    let background = EnergyTable::new(threshold, |sqrt_s| {
        let plus = curves.pi_plus_p_background.at(sqrt_s, threshold);
        let minus = curves.pi_minus_p_background.at(sqrt_s, threshold);
        like_plus * plus + (1.0 - like_plus) * minus
    });

    let Some(direct) = DirectProduction::of(physics, states, options) else {
        return background;
    };

    // The background stands for all that the resonances leave, so production is taken out of it.
    // A resonance that the model lacks would also have decayed back to πN, which is put in.
    EnergyTable::new(threshold, |sqrt_s| {
        let remainder = (background.at(sqrt_s) - direct.multi_chain(physics, sqrt_s)).max(0.0);
        remainder + direct.lacking_formations(physics, sqrt_s).elastic
    })
}

/// The least √s of a pair, in GeV.
fn threshold(physics: &Physics, [a, b]: [StateId; 2]) -> f64 {
    physics.hadrons.at_pole(a).mass + physics.hadrons.at_pole(b).mass
}
