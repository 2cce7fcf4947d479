//! Boxes for the tests of the cascade. Volumes are in fm³, and energies in GeV.

use super::start::{Momenta, fill, nucleons};
use super::{Cascade, Gas, Particle, Space, nucleus};
use crate::hadrons::Hadron;
use crate::kinematics::{DVec3, Random, boltzmann};
use crate::reactions::{Model, Rules, Settings};

/// In fm⁻³.
const BARYON_DENSITY: f64 = 0.157;

/// The paper's start: nucleons alone, with this energy in each fm³.
pub fn of_nucleons(volume: f64, energy_density: f64) -> Cascade {
    in_cuboid(DVec3::splat(volume.cbrt()), energy_density)
}

/// The paper's start between these `edges`, in fm.
pub fn in_cuboid(edges: DVec3, energy_density: f64) -> Cascade {
    let space = Space::Periodic { edges };
    let volume = space.volume();

    let rules = Rules::all_on(Model::UrasimaB.physics());
    let content = nucleons(
        &rules.physics.hadrons,
        (BARYON_DENSITY * volume).round() as usize,
    );

    filled(rules, space, &content, energy_density * volume)
}

/// Nucleons and pions under URASiMA-A, which absorbs most often, with absorption switched on.
pub fn absorbing(volume: f64) -> Cascade {
    let physics = Model::UrasimaA.physics();
    let mut settings = Settings::all_on(physics);
    settings.switch(physics, &"multi-absorption".parse().unwrap(), true);
    let rules = Rules::new(physics, &settings);

    let mut content = nucleons(&physics.hadrons, (BARYON_DENSITY * volume).round() as usize);
    content.extend(pions(&rules, (0.5 * volume) as usize));

    filled(rules, Space::cube(volume.cbrt()), &content, 0.833 * volume)
}

/// One particle in every `nth` charge state of the model, among 150 pions.
pub fn of_many_states(rules: Rules, volume: f64, nth: usize) -> Cascade {
    let hadrons = &rules.physics.hadrons;
    let states = hadrons.states.indices().step_by(nth);

    let mut content: Vec<Hadron> = states.map(|state| hadrons.at_pole(state)).collect();
    content.extend(pions(&rules, 150));
    let energy = content.iter().map(|hadron| hadron.mass + 0.3).sum();

    filled(rules, Space::cube(volume.cbrt()), &content, energy)
}

/// So many of `each` narrow resonance of `full-2` in a cube of this `edge`, with their formation and decay alone.
pub fn of_narrow_resonances(edge: f64, each: usize) -> Cascade {
    let physics = Model::Full2.physics();
    let mut settings = Settings::all_on(physics);
    settings.switch(physics, &"all".parse().unwrap(), false);

    let mut content = Vec::new();
    for (name, channel) in [
        ("omega", "other-decays:omega:rho:pi"),
        ("phi", "strangeness:phi:K:anti-K"),
        ("f1(1285)", "other-decays:f1(1285):rho:rho"),
    ] {
        settings.switch(physics, &channel.parse().unwrap(), true);
        content.extend(vec![
            physics
                .hadrons
                .at_pole(physics.find_state(name).unwrap());
            each
        ]);
    }

    let energy = content.iter().map(|hadron| hadron.mass + 0.01).sum();
    filled(
        Rules::new(physics, &settings),
        Space::cube(edge),
        &content,
        energy,
    )
}

/// Two nuclei of lead that are about to meet head-on in open space, each with this `rapidity`.
pub fn lead_on_lead(model: Model, rapidity: f64) -> Cascade {
    lead_nuclei(model, rapidity, false)
}

/// The same, with or without frozen Fermi motion.
pub fn lead_nuclei(model: Model, rapidity: f64, is_frozen: bool) -> Cascade {
    let physics = model.physics();
    let mut gas = Gas::empty(physics, Space::Open, Random::new(2, 0));

    for (direction, reaction) in [1.0, -1.0].into_iter().zip(nucleus::TAGS) {
        let centre = DVec3::NEG_Z * direction * 9.0 / rapidity.cosh();

        let rapidity = direction * rapidity;
        let mut nucleons = nucleus::build(&physics.hadrons, [208, 82], rapidity, &mut gas.random);
        if is_frozen {
            nucleus::freeze(&mut nucleons, rapidity);
        }

        for nucleon in nucleons {
            let origin = centre + nucleon.origin;
            gas.add(
                physics,
                Particle {
                    origin,
                    reaction,
                    ..nucleon
                },
            );
        }
    }

    let mut settings = Settings::all_on(physics);
    settings.options.all_pairs_produce = true;
    Cascade::new(gas, Rules::new(physics, &settings))
}

/// Cubes of hot pions in open space. Each is given by its corner, its edge in fm and its particles.
pub fn clouds(cubes: &[(DVec3, f64, usize)]) -> Cascade {
    let rules = Rules::all_on(Model::UrasimaB.physics());
    let mut gas = Gas::empty(&rules.physics, Space::Open, Random::new(3, 0));

    for &(corner, edge, count) in cubes {
        for pion in pions(&rules, count) {
            let momentum = boltzmann::sample(pion.mass, 0.16, &mut gas.random);
            let origin = corner + edge * gas.random.in_cube();
            gas.add(&rules.physics, Particle::new(pion, momentum, origin, 0.0));
        }
    }
    Cascade::new(gas, rules)
}

/// As many of each charge.
fn pions(rules: &Rules, count: usize) -> Vec<Hadron> {
    let hadrons = &rules.physics.hadrons;
    let states = hadrons.species[hadrons.pion].states.iter().cycle();

    states
        .take(count)
        .map(|state| hadrons.at_pole(*state))
        .collect()
}

fn filled(rules: Rules, space: Space, content: &[Hadron], energy: f64) -> Cascade {
    let mut gas = Gas::empty(&rules.physics, space, Random::new(1, 0));
    assert!(fill(
        &mut gas,
        &rules.physics,
        content,
        Momenta::Ball,
        energy
    ));

    Cascade::new(gas, rules)
}
