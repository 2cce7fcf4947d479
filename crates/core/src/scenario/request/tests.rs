use hadronbox_engine::kinematics::Random;

use crate::scenario::{Scenario, Simulation, Summary, run};

fn summary_of(text: &str) -> Summary {
    run(&Scenario::from_toml(text).unwrap()).unwrap()
}

#[test]
fn a_box_has_the_temperature_that_was_asked_for() {
    for (asked, keys) in [
        (0.14, "events = 8"),
        (0.12, "events = 16"),
        (
            0.155,
            "model = 'full'\nbaryon_potential = 0.01\nevents = 4\nuntil = 20",
        ),
        // These have 4.86 and 6.6 baryons.
        (0.02, "baryon_potential = 0.88\nevents = 200\nuntil = 10"),
        (
            0.02,
            "baryon_potential = 0.9\nvolume = 500\nevents = 200\nuntil = 10",
        ),
        (
            0.1,
            "baryon_density = 0.3\ncharge_fraction = 0.1\nevents = 4\nuntil = 100",
        ),
    ] {
        let summary = summary_of(&format!("temperature = {asked}\n{keys}"));
        let found = summary.temperature.unwrap();

        assert!(
            (found.value - asked).abs() < 0.02 * asked + 3.0 * found.error,
            "{keys}: {found}"
        );
        assert!(
            found.error < 0.03 * asked && summary.warnings.is_empty(),
            "{keys}: {summary:?}"
        );
    }
}

#[test]
fn a_box_in_another_state_is_told_why() {
    for (text, words) in [
        (
            "temperature = 0.155\nstart.counts = { p = 2, n = 2 }",
            "`temperature`",
        ),
        ("temperature = 0.14\nstart = 'nucleons'", "has not settled"),
        (
            "temperature = 0.15\nbaryon_potential = 0.6\nstart = 'nucleons'\noff = ['all']\non = ['elastic']",
            "these reactions they lead to",
        ),
        (
            "temperature = 0.1\nstart.particles = [[211, 0.138, [1, 1, 1], [0, 0, 1]]]",
            "no effect",
        ),
        (
            "baryon_density = 0.00486\nenergy_density = 0.00471",
            "4.86 baryons into 5",
        ),
    ] {
        // A run on the command line goes through the text of its scenario.
        let written = Scenario::from_toml(&format!("events = 8\n{text}"))
            .unwrap()
            .to_toml();
        let warnings = summary_of(&written.unwrap()).warnings;

        assert!(
            warnings.len() == 1 && warnings[0].contains(words),
            "{text}: {warnings:?}"
        );
    }
}

/// What a random scenario asks for, in GeV and fm.
#[derive(Debug)]
struct Request {
    text: String,
    start: &'static str,
    volume: f64,
    temperature: Option<f64>,
    baryon_density: Option<f64>,
    energy_density: Option<f64>,
    charge_fraction: Option<f64>,
}

impl Request {
    /// From the whole allowed range. Only the volume is kept small enough to be quick.
    fn draw(random: &mut Random) -> Self {
        let mut between = |low: f64, high: f64| low * (high / low).powf(random.uniform());
        let [temperature, density, heat] =
            [between(0.02, 0.5), between(1e-4, 5.0), between(1e-4, 20.0)];
        let volume = between(8.0, 1e7);

        let mut one_of = |choices: &[&'static str]| choices[random.index(choices.len())];
        let model = one_of(&["urasima-b", "urasima-b", "urasima-a", "full"]);
        let start = one_of(&[
            "",
            "",
            "nucleons",
            "thermal",
            "thermal",
            "pions",
            "hot-and-cold",
            "baryons-left",
        ]);
        let off = match model {
            // Each set of switches costs the full model a second.
            "full" => "",
            _ => one_of(&[
                "",
                "",
                "'multi-particle'",
                "'elastic'",
                "'r-npi/backward'",
                "'all'",
            ]),
        };

        let way = random.index(3);
        let baryon_density = if start == "pions" { 0.0 } else { density };
        let mut request = Self {
            text: format!("model = '{model}'\noff = [{off}]\nuntil = 0\nevents = 24\n"),
            start,
            volume,
            temperature: (way < 2).then_some(temperature),
            baryon_density: (way > 0).then_some(baryon_density),
            energy_density: (way == 2).then_some(0.938 * baryon_density + heat),
            charge_fraction: (start != "pions" && random.bernoulli(0.3)).then(|| random.uniform()),
        };

        let potential = (way == 0 && start != "pions").then(|| 1.2 * random.uniform());
        for (key, value) in [
            ("temperature", request.temperature),
            ("baryon_potential", potential),
            ("baryon_density", request.baryon_density),
            ("energy_density", request.energy_density),
            ("charge_fraction", request.charge_fraction),
        ] {
            request
                .text
                .extend(value.map(|value| format!("{key} = {value}\n")));
        }
        if !start.is_empty() {
            request.text += &format!("start = '{start}'\n");
        }

        let energy_density = Scenario::from_toml(&request.text).map_or(1.0, |it| it.energy_density);
        request.volume = volume.min(2000.0 / energy_density).max(8.0);
        request.text += &format!("volume = {}\n", request.volume);
        request
    }

    /// Whether a refusal's reason is so, as far as the request alone can tell. It must not blame a key
    /// that was not given.
    fn bears_out(&self, refusal: &str) -> bool {
        let baryons = self
            .baryon_density
            .map(|density| (density * self.volume).round());
        let says = |words: &str| refusal.contains(words);

        if says("pions carry no baryon number") {
            self.start == "pions" && self.baryon_density.is_none()
        } else if says("rounds to") || says("this start needs") {
            baryons.is_none_or(|baryons| baryons < 2.0)
        } else if says("below the rest energy") {
            let lacks_energy = |(density, baryons)| density * self.volume < 0.938 * baryons + 0.42;
            self.energy_density.zip(baryons).is_some_and(lacks_energy) || self.start == "pions"
        } else if says("GeV per particle") {
            ["", "nucleons", "baryons-left"].contains(&self.start)
        } else if says("fewer than two particles") {
            baryons.is_none_or(|baryons| baryons < 4.0)
        } else if says("the energy density is") {
            self.energy_density.is_some_and(|density| density > 20.0)
        } else {
            self.temperature.is_some() && says("free gas")
        }
    }
}

#[test]
fn any_scenario_is_refused_with_a_true_reason_or_warned_of_or_starts_as_asked() {
    let mut random = Random::new(23, 0);
    let mut outcomes = [0; 3];

    for _ in 0..300 {
        let request = Request::draw(&mut random);
        let scenario = Scenario::from_toml(&request.text);
        let ran =
            scenario.and_then(|scenario| Ok((run(&scenario)?, Simulation::new(&scenario, 0)?)));

        let (summary, simulation) = match ran {
            Ok(ran) => ran,
            Err(refusal) => {
                assert!(
                    request.bears_out(&refusal.to_string()),
                    "{}{refusal}",
                    request.text
                );
                outcomes[0] += 1;
                continue;
            }
        };

        let text = &request.text;
        let totals = simulation.gas().totals(simulation.physics());
        let baryons = f64::from(totals.charges.baryon);

        if let Some(density) = request.baryon_density {
            assert!((baryons - density * request.volume).abs() <= 0.5, "{text}");
        }
        if let Some(density) = request.energy_density {
            assert!(
                (totals.momentum.e / (density * request.volume) - 1.0).abs() < 1e-9,
                "{text}"
            );
        }
        let charge = request.charge_fraction.unwrap_or(0.5) * baryons;
        assert!(
            (f64::from(totals.charges.electric) - charge).abs() <= 1.0,
            "{text}"
        );

        // P = nT in any Boltzmann gas, which needs no fit of a slope.
        let is_warned = summary
            .warnings
            .iter()
            .any(|it| it.contains("`temperature`") || it.contains("detailed balance"));
        if let Some(asked) = request.temperature.filter(|_| !is_warned) {
            let density: f64 = summary.densities.values().map(|it| it.value).sum();
            let found = summary.pressure.scaled(1.0 / density);

            let allowed = 0.1 + 1.5 / (density * request.volume);
            assert!(
                (found.value - asked).abs() < allowed * asked + 4.0 * found.error,
                "{text}{found}"
            );
        }
        outcomes[1 + usize::from(is_warned)] += 1;
    }

    println!("refused, as asked, warned of: {outcomes:?}");
    assert!(outcomes.iter().all(|count| *count > 20), "{outcomes:?}");
}
