//! Integrals over the masses of two hadrons, of which either or both may be unstable:
//!
//! ```text
//! ∫ dm_a A_a(m_a) ∫ dm_b A_b(m_b) f(q²)
//! ```
//!
//! Here A is a spectral function, and q is the pair's momentum in its own frame. A peak may be
//! 4 MeV wide or 800, so no even spacing serves all. Each spectral function is cut into *panels*,
//! which are as narrow as its peak near the pole and wider further out, and each panel takes the
//! five nodes of Gauss and Legendre. Masses and momenta are in GeV.

use std::cell::OnceCell;
use std::f64::consts::FRAC_PI_2;
use std::sync::LazyLock;

use super::{Species, Spectral};
use crate::kinematics::{Random, cm_momentum_sq};

/// The nodes in [0, 1] with their weights. They integrate polynomials up to degree 9 exactly.
const GAUSS: [(f64, f64); 5] = [
    (0.046_910_077_030_668, 0.118_463_442_528_095),
    (0.230_765_344_947_158, 0.239_314_335_249_683),
    (0.5, 0.284_444_444_444_444),
    (0.769_234_655_052_842, 0.239_314_335_249_683),
    (0.953_089_922_969_332, 0.118_463_442_528_095),
];
/// No panel is wider.
const WIDEST_PANEL: f64 = 0.2;
/// A pair's masses are given up after this many draws, and nothing happens.
const TRIES: usize = 10_000;

/// A mass m and a weight w, such that Σ w f(m) stands for ∫ A(m) f(m) dm.
pub type MassNode = (f64, f64);

/// The panels of one spectral function.
#[derive(Clone, Debug, Default)]
pub struct Panels {
    /// From the lowest mass to the highest.
    edges: Vec<f64>,
    /// Those of each panel in turn.
    nodes: Vec<MassNode>,
}

impl Panels {
    /// `width` is the total width at the pole.
    pub fn new(spectral: &Spectral, pole_mass: f64, width: f64) -> Self {
        let range = spectral.min_mass()..spectral.max_mass();

        let mut edges = vec![range.start, range.end];
        let mut distance = 0.25 * width;
        while distance < range.end {
            let both = [pole_mass - distance, pole_mass + distance];
            edges.extend(both.into_iter().filter(|edge| range.contains(edge)));
            distance += (2.0 * distance).min(WIDEST_PANEL);
        }
        edges.sort_by(f64::total_cmp);

        let nodes = edges.array_windows().flat_map(|&[from, to]| {
            let span = to - from;
            weighed(
                spectral,
                [from, to],
                GAUSS.map(|(x, weight)| (from + span * x, weight)),
            )
        });

        Self {
            nodes: nodes.collect(),
            edges,
        }
    }

    /// The nodes of the integral up to `limit`, where phase space ends in a square root.
    fn below(&self, spectral: &Spectral, limit: f64) -> impl Iterator<Item = MassNode> {
        // A square root that lies just past a panel would spoil that panel's rule too.
        let is_clear = |[from, to]: &&[f64; 2]| to + 0.4 * (to - from) <= limit;
        let whole = self.edges.array_windows().take_while(is_clear).count();

        let from = self.edges[whole];
        let to = limit.min(spectral.max_mass());
        let rest = weighed(spectral, [from, to], between_square_roots(from, to));

        let ready = &self.nodes[..whole * GAUSS.len()];
        ready.iter().copied().chain(rest)
    }
}

/// Nodes for a stretch at whose ends the integrand may rise as a square root. With
/// m = from + (to − from) sin²θ it is smooth in θ, and each half of θ's range takes Gauss's rule.
fn between_square_roots(from: f64, to: f64) -> [MassNode; 2 * GAUSS.len()] {
    static SHAPE: LazyLock<[MassNode; 2 * GAUSS.len()]> = LazyLock::new(|| {
        std::array::from_fn(|index| {
            let (x, weight) = GAUSS[index % GAUSS.len()];
            let angle = 0.5 * FRAC_PI_2 * ((index / GAUSS.len()) as f64 + x);
            let sine = libm::sin(angle);
            (sine * sine, weight * libm::sin(2.0 * angle))
        })
    });

    SHAPE.map(|(x, weight)| (from + (to - from) * x, weight))
}

/// Multiplies the weights by A(m), and scales them to the exact area under A in their stretch. The
/// corners of A's table then do not show in the result.
fn weighed<const N: usize>(
    spectral: &Spectral,
    [from, to]: [f64; 2],
    nodes: [MassNode; N],
) -> [MassNode; N] {
    let nodes = nodes.map(|(mass, weight)| (mass, weight * spectral.density(mass)));
    let sum: f64 = nodes.iter().map(|(_, weight)| weight).sum();
    let area = spectral.share_below(to) - spectral.share_below(from);

    let scale = if sum > 0.0 { area / sum } else { 0.0 };
    nodes.map(|(mass, weight)| (mass, weight * scale))
}

/// Visits the nodes of one species' masses below `limit`. A stable species has one, at its mass.
#[inline]
fn for_each_mass(species: &Species, limit: f64, mut visit: impl FnMut(f64, f64)) {
    if limit <= species.min_mass() {
        return;
    }

    match &species.spectral {
        Some(spectral) => spectral
            .panels
            .below(spectral, limit)
            .for_each(|(mass, weight)| visit(mass, weight)),
        None => visit(species.pole_mass, 1.0),
    }
}

/// Visits the nodes of a pair with the energy `sqrt_s`: its two masses, and their weight.
#[inline]
pub fn for_each_mass_pair(pair: [&Species; 2], sqrt_s: f64, mut visit: impl FnMut([f64; 2], f64)) {
    // The broader one goes inside, so that the inner integral is a smooth function of the outer mass.
    let is_swapped = pair[0].pole_width > pair[1].pole_width;
    let [outer, inner] = if is_swapped { [pair[1], pair[0]] } else { pair };

    for_each_mass(outer, sqrt_s - inner.min_mass(), |a, weight_a| {
        for_each_mass(inner, sqrt_s - a, |b, weight_b| {
            let masses = if is_swapped { [b, a] } else { [a, b] };
            visit(masses, weight_a * weight_b);
        });
    });
}

/// The integral at the top of this file. `of_momentum_sq` is f.
pub fn integral(pair: [&Species; 2], sqrt_s: f64, of_momentum_sq: impl Fn(f64) -> f64) -> f64 {
    let mut sum = 0.0;
    for_each_mass_pair(pair, sqrt_s, |[a, b], weight| {
        sum += weight * of_momentum_sq(cm_momentum_sq(sqrt_s, a, b));
    });
    sum
}

/// The integral at the top of this file as a function of √s, for a caller that asks at many energies.
///
/// Away from a sharp threshold the integral is smooth. There it is computed at a few energies, which
/// are evenly spaced in u = Q/(Q + 1 GeV) with Q the energy above threshold, and a cubic through the
/// nearest four gives the rest.
pub fn curve<'a>(
    pair: [&'a Species; 2],
    of_momentum_sq: impl Fn(f64) -> f64 + 'a,
) -> impl Fn(f64) -> f64 + 'a {
    const KNOTS: usize = 160;
    /// A corner is rounded off by the widths. One that is sharper than this is not interpolated.
    const SHARP: f64 = 0.12;

    let threshold = pair[0].min_mass() + pair[1].min_mass();
    let corner = pair[0].pole_mass + pair[1].pole_mass;
    let is_sharp = pair[0].pole_width + pair[1].pole_width < SHARP;
    let knots = vec![OnceCell::new(); KNOTS];

    move |sqrt_s| {
        let exact = |sqrt_s| integral(pair, sqrt_s, &of_momentum_sq);
        let excess = sqrt_s - threshold;
        let place = KNOTS as f64 * excess / (excess + 1.0);

        let is_near_a_corner =
            excess < SHARP || (is_sharp && (sqrt_s - corner).abs() < 1.5 * SHARP);
        if is_near_a_corner || place >= (KNOTS - 2) as f64 {
            return exact(sqrt_s);
        }

        // The integral grows as Q does, so it is divided by Q + 1 GeV.
        let [a, b, c, d] = [0, 1, 2, 3].map(|offset| {
            let knot = place as usize + offset - 1;
            let excess = knot as f64 / (KNOTS - knot) as f64;
            *knots[knot].get_or_init(|| exact(threshold + excess) / (excess + 1.0))
        });

        // Lagrange's polynomial through the places −1, 0, 1 and 2.
        let x = place.fract();
        let outer = x * (x - 1.0) * (d * (x + 1.0) - a * (x - 2.0)) / 6.0;
        let inner = (x + 1.0) * (x - 2.0) * (b * (x - 1.0) - c * x) / 2.0;
        (outer + inner).max(0.0) * (excess + 1.0)
    }
}

/// Two masses drawn from the integrand, for an f that rises with q. None if there is no room.
pub fn sample_masses(
    pair: [&Species; 2],
    sqrt_s: f64,
    of_momentum_sq: impl Fn(f64) -> f64,
    random: &mut Random,
) -> Option<[f64; 2]> {
    let weight = |[a, b]: [f64; 2]| of_momentum_sq(cm_momentum_sq(sqrt_s, a, b));
    let lightest = pair.map(Species::min_mass);

    let greatest = weight(lightest);
    if greatest <= 0.0 {
        return None;
    }

    // The spectral functions propose, and f accepts or rejects.
    (0..TRIES).find_map(|_| {
        let masses = [0, 1].map(|side| pair[side].sample_mass(sqrt_s - lightest[1 - side], random));
        (random.uniform() * greatest < weight(masses)).then_some(masses)
    })
}
