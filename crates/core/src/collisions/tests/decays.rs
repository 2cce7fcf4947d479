//! The final decays.

use hadronbox_engine::hadrons::{Charges, Hadron};
use hadronbox_engine::kinematics::{DVec3, FourVector, Random};
use hadronbox_engine::reactions::Model;

use crate::collisions::decays::{Decays, Product};

const DRAWS: usize = 20_000;

/// The products of many particles at rest that have this code.
fn decayed(code: i32, decays_pi0: bool) -> Vec<Vec<(i32, Product)>> {
    let hadrons = &Model::Full2.physics().hadrons;
    let parent = hadrons.at_pole(hadrons.state_with_pdg(code).unwrap());
    let mut decays = Decays::new(hadrons, Random::new(5, 0), decays_pi0);

    let with_code = |it: &Product| (it.state.map_or(22, |state| hadrons.states[state].pdg), *it);
    let at_rest = FourVector::on_shell(parent.mass, DVec3::ZERO);
    (0..DRAWS)
        .map(|_| {
            decays
                .products(parent, at_rest)
                .iter()
                .map(with_code)
                .collect()
        })
        .collect()
}

fn mean_number(decays: &[Vec<(i32, Product)>], code: i32) -> f64 {
    decays
        .iter()
        .flatten()
        .filter(|(it, _)| *it == code)
        .count() as f64
        / DRAWS as f64
}

#[test]
fn every_hadron_ends_as_stable_ones_with_its_momentum_and_charges() {
    for model in Model::ALL {
        let hadrons = &model.physics().hadrons;
        let mut random = Random::new(3, 0);
        let mut decays = Decays::new(hadrons, Random::new(4, 0), false);

        for state in hadrons.states.indices().flat_map(|state| [state; 30]) {
            let mass = hadrons.species_of(state).sample_mass(4.0, &mut random);
            let momentum = FourVector::on_shell(mass, 20.0 * random.uniform() * random.direction());
            let products = decays.products(Hadron { state, mass }, momentum);
            let name = hadrons.states[state].name;

            let gap = products.iter().map(|it| it.momentum).sum::<FourVector>() - momentum;
            assert!(gap.e.abs() + gap.p.length() < 1e-11, "{name}");
            assert!(
                products
                    .iter()
                    .all(|it| (it.momentum.dot(it.momentum) - it.mass * it.mass).abs() < 1e-9),
                "{name}"
            );

            let states = products.iter().filter_map(|it| it.state);
            assert_eq!(
                states
                    .clone()
                    .map(|it| hadrons.charges_of(it))
                    .sum::<Charges>(),
                hadrons.charges_of(state)
            );
            for left in states {
                let code = hadrons.states[left].pdg.abs();
                assert!(
                    hadrons.species_of(left).is_stable() && ![221, 331, 3212].contains(&code),
                    "{name} of {mass} GeV"
                );
            }
        }
    }
}

/// A count of 0, 1 or 2 scatters by less than 1, which gives the tolerance. The η's and the η′'s numbers are the
/// Particle Data Group's sums over all modes, and those of the Δ⁺ are Clebsch and Gordan's.
#[test]
fn the_branching_ratios_are_the_free_ones() {
    for (parent, code, expected) in [
        (221, 211, 0.273),
        (331, -211, 0.92),
        (2214, 2212, 2.0 / 3.0),
        (3212, 3122, 1.0),
    ] {
        let found = mean_number(&decayed(parent, false), code);
        assert!(
            (found - expected).abs() < 3.0 / (DRAWS as f64).sqrt(),
            "{parent}: {found}"
        );
    }
}

#[test]
fn the_neutral_pion_decays_only_on_request() {
    assert_eq!(mean_number(&decayed(111, false), 111), 1.0);
    assert_eq!(mean_number(&decayed(111, true), 22), 2.0);
    assert_eq!(mean_number(&decayed(221, true), 111), 0.0);
}

/// In η → 3π⁰ no pion is special, though the draw takes one of them first. A wrong weight would set it apart.
#[test]
fn three_daughters_fill_their_phase_space_evenly() {
    let decays = decayed(221, false);
    let of_three: Vec<_> = decays
        .iter()
        .filter(|all| all.iter().all(|(code, _)| *code == 111))
        .collect();

    let gaps = of_three.iter().map(|all| {
        all[0].1.momentum.p.length_squared().powi(2) - all[2].1.momentum.p.length_squared().powi(2)
    });
    let (sum, squares) = gaps.fold((0.0, 0.0), |(sum, squares), gap| {
        (sum + gap, squares + gap * gap)
    });

    assert!(
        of_three.len() > 6000 && sum.abs() < 3.0 * f64::sqrt(squares),
        "{sum} of {squares}"
    );
}
