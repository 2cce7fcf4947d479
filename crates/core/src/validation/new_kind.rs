//! The example of `docs/change-a-reaction.md`, added to the model as that page says.

mod charge_swap;

use std::sync::Arc;

use hadronbox_engine::cascade::start::{Momenta, fill};
use hadronbox_engine::cascade::{Cascade, Gas, Space};
use hadronbox_engine::hadrons::{HadronTable, TableFile};
use hadronbox_engine::kinematics::Random;
use hadronbox_engine::reactions::kinds::KINDS;
use hadronbox_engine::reactions::{KindEntry, Model, Physics, Rules, Settings};

use self::charge_swap::ChargeSwap;
use super::detailed_balance::assert_balanced;

fn physics() -> Arc<Physics> {
    // A reader who has followed the page has this kind in the list already.
    if Model::UrasimaA
        .physics()
        .groups
        .iter()
        .any(|group| group.key == "charge-swap")
    {
        return Model::UrasimaA.physics().clone();
    }

    let hadrons = HadronTable::new(&TableFile::builtin()).unwrap();
    let kinds = [KINDS, &[KindEntry::of::<ChargeSwap>()]].concat();
    Arc::new(Physics::with_kinds(
        Model::UrasimaA,
        hadrons,
        Model::UrasimaB.parameters(),
        &kinds,
    ))
}

#[test]
fn the_page_shows_the_file_that_is_tested() {
    let page = include_str!("../../../../docs/change-a-reaction.md");

    assert!(page.contains(include_str!("new_kind/charge_swap.rs")));
}

#[test]
fn it_balances_its_reverse() {
    assert_balanced(&physics());
}

/// With no net isospin, the three pions are equally likely. So a third of them end up neutral.
#[test]
fn alone_in_a_box_it_shares_out_the_charge() {
    const PIONS: usize = 400;
    let physics = physics();
    let hadrons = &physics.hadrons;
    let named = |name| hadrons.at_pole(hadrons.find_state(name).unwrap());

    let mut settings = Settings::all_on(&physics);
    settings.switch(&physics, &"all".parse().unwrap(), false);
    settings.switch(&physics, &"charge-swap".parse().unwrap(), true);

    let mut gas = Gas::empty(&physics, Space::cube(10.0), Random::new(23, 0));
    let content = ["pi-", "p", "pi+", "n"].map(named).repeat(PIONS / 2);
    assert!(fill(
        &mut gas,
        &physics,
        &content,
        Momenta::Thermal(0.15),
        1.7 * PIONS as f64
    ));

    let mut cascade = Cascade::new(gas, Rules::new(&physics, &settings));
    cascade.advance_to(100.0, &mut ());

    let particles = cascade.gas().particles();
    let neutral = particles
        .filter(|particle| particle.hadron == named("pi0"))
        .count() as f64;

    let binomial_error = (PIONS as f64 * 2.0 / 9.0).sqrt();
    assert!(
        (neutral - PIONS as f64 / 3.0).abs() < 4.0 * binomial_error,
        "{neutral}"
    );
}
