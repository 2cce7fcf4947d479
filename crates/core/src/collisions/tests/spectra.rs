//! The sums over events, on made-up events whose answers are known.

use std::f64::consts::TAU;

use hadronbox_engine::kinematics::Random;
use strum::VariantArray;

use super::pull;
use crate::collisions::{Counted, Event, Figure, FinalParticle, Measured, Spectra};
use crate::scenario::Nuclei;

const MASS: f64 = 0.138;
const V1_SLOPE: f64 = 0.08;
const V2: f64 = 0.05;
/// mT − m is exponential with this mean, in GeV.
const EXCESS: f64 = 0.3;

/// 50 pairs of identical π⁺ on average, uniform for |y| < 2, and a spectator. The pairs would fool an error that
/// took the particles as independent.
fn event(random: &mut Random) -> Event {
    let mut particles = Vec::new();

    for _ in 0..40 + random.index(21) {
        let y = 4.0 * random.uniform() - 2.0;
        let angle = loop {
            let angle = TAU * random.uniform();
            if 1.5 * random.uniform()
                < 1.0 + 2.0 * V1_SLOPE * y * angle.cos() + 2.0 * V2 * (2.0 * angle).cos()
            {
                break angle;
            }
        };
        let mt = MASS + EXCESS * random.exponential();
        let pt = (mt * mt - MASS * MASS).sqrt();

        let pion = FinalParticle {
            id: 0,
            pdg: 211,
            charge: 1,
            mass: MASS,
            energy: mt * y.cosh(),
            momentum: [pt * angle.cos(), pt * angle.sin(), mt * y.sinh()],
            position: [0.0; 3],
            is_spectator: false,
            last_reaction: "none".into(),
            last_time: 0.0,
            last_position: [0.0; 3],
            ancestor: None,
        };
        particles.extend([pion.clone(), pion]);
    }

    particles.push(FinalParticle {
        pdg: 2212,
        is_spectator: true,
        ..particles[0].clone()
    });
    Event {
        particles,
        ..Event::default()
    }
}

fn spectra(events: usize, random: &mut Random) -> Spectra {
    let mut spectra = Spectra::default();
    for _ in 0..events {
        spectra.add(&event(random));
    }
    spectra
}

/// Over 200 sets of events, each pull must have the mean 0 and the mean square 1. Their errors are 0.07 and 0.1.
#[test]
fn the_values_are_right_and_their_errors_are_honest() {
    const SETS: usize = 200;
    let mut random = Random::new(8, 0);
    let mut moments = [[0.0; 2]; 6];

    for _ in 0..SETS {
        let pions = spectra(40, &mut random).of(Counted::PiPlus);
        let pulls = [
            pull(pions.total, 100.0),
            pull(pions.mid_rapidity, 25.0),
            pull(pions.mean_mt_minus_m.unwrap(), EXCESS),
            pull(pions.v1.unwrap(), V1_SLOPE),
            pull(pions.v1_slope.unwrap(), V1_SLOPE),
            pull(pions.v2.unwrap(), V2),
        ];

        for ([mean, square], pull) in moments.iter_mut().zip(pulls) {
            *mean += pull / SETS as f64;
            *square += pull * pull / SETS as f64;
        }
    }
    assert!(
        moments
            .iter()
            .all(|[mean, square]| mean.abs() < 0.25 && (0.7..1.4).contains(square)),
        "{moments:?}"
    );
}

#[test]
fn the_spectra_are_densities_and_leave_the_spectators_out() {
    let spectra = spectra(300, &mut Random::new(9, 0));
    let pions = spectra.of(Counted::PiPlus);

    let over_y: f64 = pions.rapidity.iter().map(|bin| 0.25 * bin.value).sum();
    let over_pt: f64 = pions.pt.iter().map(|bin| 0.1 * bin.value).sum();
    assert!((over_y / pions.total.value - 1.0).abs() < 1e-12);
    assert!((over_pt / pions.mid_rapidity.value - 1.0).abs() < 1e-3);

    let bin = pions.mt[4];
    let expected = 25.0 * (-bin.centre / EXCESS).exp() / (EXCESS * (MASS + bin.centre));
    assert!((bin.value - expected).abs() < 3.0 * bin.error, "{bin:?}");

    assert_eq!(
        (
            spectra.of(Counted::Proton).total.value,
            spectra.spectators().value
        ),
        (0.0, 1.0)
    );
    assert_eq!(spectra.of(Counted::Charged).total, pions.total);
}

#[test]
fn two_sets_of_events_add_up_to_their_union() {
    let whole = spectra(20, &mut Random::new(10, 0)).of(Counted::PiPlus);

    let mut random = Random::new(10, 0);
    let mut sum = spectra(7, &mut random);
    let sent = rmp_serde::to_vec(&spectra(13, &mut random)).unwrap();
    sum += &rmp_serde::from_slice(&sent).unwrap();

    let sum = sum.of(Counted::PiPlus);
    assert_eq!((sum.total, sum.rapidity), (whole.total, whole.rapidity));
    assert!((sum.v2.unwrap().error / whole.v2.unwrap().error - 1.0).abs() < 1e-12);
}

#[test]
fn every_chart_is_drawn_for_every_experiment_from_no_event_on() {
    for events in 0..3 {
        let spectra = spectra(events, &mut Random::new(11, 0));

        for (measured, figure) in Measured::all()
            .iter()
            .flat_map(|it| Figure::VARIANTS.iter().map(move |figure| (it, figure)))
        {
            let svg = figure.chart(&spectra, Some(measured)).to_svg().unwrap();
            assert!(!svg.contains("NaN"), "{figure:?}");
        }
    }
}

#[test]
fn an_experiment_is_found_only_for_its_own_collisions() {
    for measured in Measured::all() {
        assert!(std::ptr::eq(
            Measured::of(&measured.nuclei()).unwrap(),
            measured
        ));
    }

    let mut nuclei = Nuclei::between([208, 82], [208, 82]);
    nuclei.beam_momentum = 40.0;
    assert!(Measured::of(&nuclei).is_none() && Measured::of_system(&nuclei).is_some());

    nuclei.set_centrality([0.0, 7.2]).unwrap();
    assert_eq!(Measured::of(&nuclei).unwrap().label(), "NA49, 8.77 GeV");

    nuclei.beam_momentum = 50.0;
    assert!(Measured::of(&nuclei).is_none());
}
