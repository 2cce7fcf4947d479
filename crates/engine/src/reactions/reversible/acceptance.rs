//! The ratio r: how often production proposes an event, over how often absorption does.
//!
//! In a Boltzmann gas with all fugacities 1, pairs with the four-momentum P meet at the rate
//!
//! ```text
//! g_a g_b p² σ exp(−E/T) d⁴P dΩ / (2πħ)⁶
//! ```
//!
//! per volume and time, where p is their momentum in their own frame, and g counts spin states. The
//! same holds for the leaders on their ring. Each secondary is present with the density
//! g exp(−E/T) d³p / (2πħ)³, while production puts it anywhere in the volume V with the density
//! h d³p / (E V). Both sides have the same energy and charges, so T and the chemical potentials cancel:
//!
//! ```text
//!       g_a g_b p² σ         P     K        (2πħ)³ h_i
//! r = ───────────────── · ─── · ─── · Π ────────────
//!     g_c g_d p′² σ_ring     C     S        g_i E_i V
//! ```
//!
//! P is the probability of `content.rs`, and C that of `choice.rs`. Both are probabilities of an
//! *ordered* list of secondaries, and so they hold n! and the factors for identical particles
//! between them.
//!
//! Production draws the momenta K times, and keeps one of the S draws that fit. K/S stands for one
//! over the probability to fit, which has no formula. It is exact if absorption also makes the K −
//! 1 other draws, as in the multiple-try method of Liu, Liang and Wong (2000).

use std::f64::consts::TAU;

use super::generator::Generator;
use super::{Body, Event, choice};
use crate::hadrons::Hadron;
use crate::kinematics::{HBAR_C, cm_momentum_sq};
use crate::reactions::Rules;
use crate::reactions::kinds::multi_particle::DirectProduction;

/// r without the factor K/S. The event has these `bystanders` in its neighbourhood of this `volume`.
///
/// It is 0 for an event that has no reverse, so that production keeps it.
pub fn hastings_ratio(
    rules: &Rules,
    event: &Event,
    generator: &Generator,
    bystanders: &[Body],
    volume: f64,
) -> f64 {
    let physics = &*rules.physics;
    let Some(production) = DirectProduction::reversible(rules, event.pair) else {
        return 0.0;
    };
    if !choice::can_undo(physics, event) {
        return 0.0;
    }

    let total = event.total();
    let sqrt_s = total.mass();

    // The cross section is that of the model, whether production is switched on or not.
    let cap_factor = rules.cross_section(event.pair, sqrt_s).cap_factor;
    let factor = rules.settings().factor(physics.absorption.channel);
    let cross_section = factor * cap_factor * production.cross_section(physics, sqrt_s);
    if cross_section <= 0.0 {
        return 0.0;
    }

    // Both pairs are ordered, so identical partners need no factor of their own.
    let spins = |hadron: Hadron| physics.hadrons.species_of(hadron.state).degeneracy;
    let flux = |[a, b]: [Hadron; 2], sqrt_s: f64| {
        spins(a) * spins(b) * cm_momentum_sq(sqrt_s, a.mass, b.mass)
    };
    let leaders = event.leaders.map(|leader| leader.hadron);
    let leading_mass = (event.leaders[0].momentum + event.leaders[1].momentum).mass();
    let of_pair = flux(event.pair, sqrt_s) * cross_section;
    let of_leaders = flux(leaders, leading_mass) * rules.rule(leaders).trial;

    let products = event.hadrons();
    let in_frame = |body: &Body| Body {
        momentum: body.momentum.into_frame(total, sqrt_s),
        ..*body
    };
    let secondaries: Vec<Body> = event.secondaries.iter().map(in_frame).collect();

    let of_draw = generator.density(&products, &secondaries);
    if of_draw == 0.0 {
        return 0.0;
    }

    let mut ratio = of_pair / of_leaders * of_draw / choice::probability(rules, event, bystanders);

    let cell = TAU * HBAR_C * TAU * HBAR_C * TAU * HBAR_C;
    for Body { hadron, momentum } in &event.secondaries {
        ratio *= cell / (spins(*hadron) * momentum.e * volume);
    }

    if let Some(miscount) = physics.parameters.reversible.miscount {
        ratio *= miscount(&products[2..]);
    }
    ratio
}
