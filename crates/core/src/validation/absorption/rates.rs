//! Each kind of event must happen as often backward as forward.

use std::collections::BTreeMap;

use hadronbox_engine::cascade::{Observer, Particle, Reaction};
use hadronbox_engine::kinematics::{FourVector, Random, cm_momentum};
use hadronbox_engine::reactions::reversible::{Body, Meeting, Neighbourhood};
use hadronbox_engine::reactions::{BothWays, Breakdown, Direction, Model};

use super::{ALONE, run_changed};
use crate::observables::{Estimate, FreeGas, Statistics};
use crate::scenario::{Scenario, Simulation};
use crate::validation::report::{CheckReport, Tolerance};
use crate::validation::statistics::mean_of_draws;

/// The edges of the ranges of √s, in GeV.
const ENERGIES: [f64; 8] = [1.0, 1.6, 2.0, 3.0, 3.25, 3.5, 4.0, f64::INFINITY];
/// A class with fewer events in both directions together says too little.
const FEWEST_EVENTS: f64 = 200.0;

/// The multi-particle events of one box, each in several classes.
#[derive(Default)]
struct Classes(BTreeMap<String, BothWays<f64>>);

impl Observer for Classes {
    fn observe(&mut self, reaction: &Reaction) {
        let (direction, many) = match (reaction.incoming.len(), reaction.outgoing.len()) {
            (2, 3..) => (Direction::Forward, reaction.outgoing),
            (3.., 2) => (Direction::Backward, reaction.incoming),
            _ => return,
        };

        let hadrons = &reaction.physics.hadrons;
        let (leaders, secondaries) = many.split_at(2);
        let is_strange = |it: &Particle| hadrons.charges_of(it.hadron.state).strangeness != 0;
        let has_hyperon = leaders
            .iter()
            .any(|it| is_strange(it) && hadrons.charges_of(it.hadron.state).baryon != 0);

        let sqrt_s = many.iter().map(|it| it.momentum).sum::<FourVector>().mass();
        let range = ENERGIES.partition_point(|edge| *edge < sqrt_s);
        let baryons = hadrons.baryons_in([leaders[0].hadron.state, leaders[1].hadron.state]);
        let alike = leaders[0].hadron == leaders[1].hadron;

        let content = match secondaries.iter().any(is_strange) {
            true if has_hyperon => "with a hyperon",
            true => "with a pair of kaons",
            false => "with nothing strange",
        };
        let is_unstable = |it: &Particle| !hadrons.species_of(it.hadron.state).is_stable();
        let is_eta = |it: &Particle| hadrons.states[it.hadron.state].name == "eta";
        let flavour = match secondaries.iter().any(is_unstable) {
            true => "with a vector meson",
            false if secondaries.iter().any(is_eta) => "with an η",
            false => "with π and K alone",
        };

        for class in [
            flavour.into(),
            format!("n = {}", secondaries.len()),
            format!("√s from {} to {}", ENERGIES[range - 1], ENERGIES[range]),
            format!("{baryons} leading baryons"),
            format!("{} leaders", if alike { "like" } else { "unlike" }),
            content.into(),
        ] {
            self.0.entry(class).or_default()[direction] += 1.0;
        }
    }
}

/// F/B of every class, whose error is at most √(1/F + 1/B). The `needed` ones must have enough events.
fn compare(report: &mut CheckReport, name: &str, text: &str, needed: &[&str]) {
    let (_, boxes) = run_changed::<Classes>(&format!("{text}\nevery = 50"), |_| {});
    judge(report, name, boxes, needed);
}

fn judge(report: &mut CheckReport, name: &str, boxes: Vec<Classes>, needed: &[&str]) {
    let mut classes = BTreeMap::<String, BothWays<f64>>::new();
    for (class, counts) in boxes.into_iter().flat_map(|each| each.0) {
        *classes.entry(class).or_default() += counts;
    }
    classes.retain(|_, counts| counts.forward + counts.backward >= FEWEST_EVENTS);

    for class in needed {
        assert!(
            classes.contains_key(*class),
            "{name}: too few {class} in {classes:?}"
        );
    }

    let tolerance = Tolerance {
        allowance: 0.0,
        largest_error: 0.2,
    };
    for (class, BothWays { forward, backward }) in classes {
        let error = (1.0 / forward + 1.0 / backward).sqrt();
        report.is_one(
            &format!("{name}, {class}"),
            Estimate::new(forward / backward, error),
            tolerance,
        );
    }
}

fn they_agree_both_ways(report: &mut CheckReport) {
    let events = report.effort(2, 20);

    let text = format!(
        "{ALONE}\nbaryon_density = 0.3\nenergy_density = 0.68\nevents = {events}
         average_from = 150\nuntil = 1150"
    );
    compare(
        report,
        "URASiMA-B",
        &text,
        &["n = 3", "n = 4", "√s from 4 to inf"],
    );

    let text = format!(
        "model = 'urasima-a'\non = ['multi-absorption']\nstart = 'thermal'\nevents = {events}
         average_from = 20\nuntil = 220"
    );
    let needed = [
        "n = 1",
        "n = 2",
        "n = 3",
        "1 leading baryons",
        "2 leading baryons",
    ];
    compare(report, "URASiMA-A", &text, &needed);

    let needed = report.effort(
        &["with a hyperon"][..],
        &["with a hyperon", "with a pair of kaons"],
    );
    compare(report, "full model", &strange_gas(16 * events), needed);
}
quick_and_full!(they_agree_both_ways);

/// A hot free gas of all species, with no other reaction, and these ten times as fast as usual.
fn whole_events_agree_both_ways(report: &mut CheckReport) {
    let text = |events: u32| {
        format!(
            "model = 'full-2'\nstart = 'thermal'\ntemperature = 0.21\nbaryon_potential = 0.4\nvolume = 500
             off = ['all']\non = ['multi-particle', 'multi-absorption', 'strangeness:phi:K:anti-K']
             scale = [{{ of = 'multi-particle', by = 10 }}]
             average_from = 0\nuntil = 50\nevery = 10\nevents = {events}"
        )
    };

    let needed = report.effort(
        &["n = 2", "with a vector meson"][..],
        &[
            "n = 1",
            "n = 4",
            "with a vector meson",
            "with an η",
            "with a hyperon",
            "with a pair of kaons",
        ],
    );
    let (sample, boxes) = run_changed(&text(report.effort(4, 100)), |_| {});
    judge(report, "full-2", boxes, needed);

    // A wrong factor for each meson leaves the classes in balance, and shows here.
    let fugacity = sample.pion_fugacity().unwrap();
    report.is_one_within("full-2, pion fugacity", fugacity, 0.03, 0.12);

    let (sample, _) = run_changed::<()>(&text(2), |it| {
        it.reversible.miscount = Some(|secondaries| 0.5_f64.powi(secondaries.len() as i32));
    });
    let fugacity = sample.pion_fugacity().unwrap();
    report.require(
        fugacity.value > 1.5,
        format!("with half the ratio for each meson: {fugacity}"),
    );
}
quick_and_full!(whole_events_agree_both_ways);

/// The full model's stable hadrons that take part, in the numbers of a free gas. It runs so briefly
/// that the numbers of kaons and hyperons could not yet make up for a fault.
fn strange_gas(events: u32) -> String {
    const VOLUME: f64 = 1000.0;
    let physics = Model::Full.physics();
    let hadrons = &physics.hadrons;
    let gas = FreeGas::at(physics, Statistics::Classical, 0.22, 0.34);

    let mut counts = Vec::new();
    let mut energy_density = 0.0;
    for name in ["p", "anti-p", "pi+", "K+", "K-", "Lambda", "Sigma+"] {
        let id = hadrons.states[hadrons.find_state(name).unwrap()].species;
        let states = &hadrons.species[id].states;
        let each = (gas.species[id].density * VOLUME / states.len() as f64).round();

        counts.extend(
            states
                .iter()
                .map(|state| format!("'{}' = {each}", hadrons.states[*state].name)),
        );
        energy_density += gas.species[id].energy_density;
    }

    // Events are strange only while some of the group is on. No resonance is there to decay.
    let mut channels = physics.channels.iter();
    let decay = channels.find(|it| it.key.starts_with("strangeness:") && it.sides[0].len() == 1);

    format!(
        "model = 'full'\noff = ['all']
         on = ['multi-particle', 'multi-absorption', 'elastic', '{}/forward']
         start.counts = {{ {} }}
         volume = {VOLUME}\nenergy_density = {energy_density}\nevents = {events}
         average_from = 0\nuntil = 100",
        decay.unwrap().key,
        counts.join(", ")
    )
}

/// The share of productions that is accepted in a thermal box. Each pair of its particles counts as
/// often as it meets with the cross section of production, and has the mesons of a random sphere.
fn accepted_share(keys: &str) -> Estimate {
    let scenario = Scenario::from_toml(&format!(
        "start = 'thermal'\non = ['multi-absorption']\n{keys}"
    ));
    let simulation = Simulation::new(&scenario.unwrap(), 0).unwrap();
    let rules = simulation.rules();
    let physics = &rules.physics;

    let bodies = simulation.gas().particles().map(|it| Body {
        hadron: it.hadron,
        momentum: it.momentum,
    });
    let bodies: Vec<Body> = bodies.collect();
    let volume = physics.parameters.reversible.neighbourhood;
    let is_near = volume / simulation.volume();

    let mut random = Random::new(34, 0);
    let mut outcomes = Vec::new();
    while outcomes.len() < 2000 {
        let [a, b] = [(); 2].map(|_| bodies[random.index(bodies.len())]);
        let pair = [a.hadron, b.hadron];
        let total = a.momentum + b.momentum;
        if rules.trial_cross_section(pair) == 0.0 || a.momentum == b.momentum {
            continue;
        }

        let reactions = Breakdown::at_masses(rules, pair, total.mass())
            .reactions()
            .into_iter();
        let direct =
            reactions.filter(|(process, _)| physics.group_of(process.channel).is_irreversible());
        let cross_section: f64 = direct.map(|(_, cross_section)| cross_section).sum();

        // Møller's velocity is at most 2, and the cross section at most 50 mb.
        let flux = cm_momentum(total.mass(), a.hadron.mass, b.hadron.mass) * total.mass();
        if !random.bernoulli(cross_section * flux / (100.0 * a.momentum.e * b.momentum.e)) {
            continue;
        }

        let mesons = bodies
            .iter()
            .filter(|it| physics.is_secondary(it.hadron.state) && random.bernoulli(is_near));
        let neighbourhood = Neighbourhood {
            volume,
            mesons: mesons.copied().collect(),
        };
        let meeting = Meeting {
            rules,
            bodies: [a, b],
            neighbourhood: &neighbourhood,
        };
        let event = meeting.produce(&mut random);
        outcomes.push(f64::from(event.is_some()));
    }
    mean_of_draws(&outcomes)
}

/// Both directions are accepted by one ratio, so absorption slows production. Most is lost in
/// URASiMA-A, whose pions produce as well and are very dense.
#[test]
fn most_productions_are_accepted() {
    for keys in ["model = 'urasima-b'", "model = 'urasima-a'"] {
        let share = accepted_share(keys);

        println!("{keys}: {share} of productions are accepted");
        assert!(share.value > 0.5, "{keys}: {share}");
    }
}
