//! A program written against the first release, which uses all of its public library.
//!
//! The type annotations are the point: this file must compile as it stands in every later release.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::path::PathBuf;
use std::process::ExitCode;

use hadronbox::{Drift, Error, Estimate, Model, ParticleView, Scenario, Simulation, Summary};

fn small_scenario() -> Result<Scenario, Error> {
    let mut scenario: Scenario = Scenario::builtin("default")?;
    scenario.title = String::from("Released");
    scenario.seed = 3_u64;
    scenario.events = Some(4_u32);
    scenario.volume = 216.0_f64;
    scenario.baryon_density = 0.2_f64;
    scenario.energy_density = 0.6_f64;
    scenario.model = Model::UrasimaB;
    scenario.absorption_limit = None::<f64>;
    scenario.elastic_cross_section = None::<f64>;
    scenario.until = 40.0_f64;
    scenario.every = 10.0_f64;
    scenario.average_from = Some(25.0_f64);
    scenario.check()?;
    Ok(scenario)
}

#[test]
fn the_types_keep_their_traits() {
    fn shareable<T: Debug + Send + Sync + Unpin + 'static>() {}
    fn unwind_safe<T: std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    fn value<T: Clone + Default + PartialEq + serde::Serialize + serde::de::DeserializeOwned>() {}
    fn copied<T: Copy + PartialEq>() {}
    fn cloned<T: Clone>() {}
    fn written<T: serde::Serialize>() {}
    fn error<T: std::error::Error>() {}
    fn exact<T: Eq>() {}

    shareable::<(
        Scenario,
        Simulation,
        Summary,
        ParticleView,
        Drift,
        Estimate,
        Model,
        Error,
    )>();
    unwind_safe::<(
        Scenario,
        Simulation,
        Summary,
        ParticleView,
        Drift,
        Estimate,
        Model,
    )>();
    value::<(Scenario, Drift, Estimate, Model)>();
    copied::<(ParticleView, Drift, Estimate, Model)>();
    cloned::<(Simulation, Summary)>();
    written::<Summary>();
    error::<Error>();
    exact::<Model>();

    let _command_line: fn() -> ExitCode = hadronbox::main;
}

#[test]
fn models_are_named() {
    let parsed: Result<Model, String> = " URASiMA-A ".parse();
    let converted: Result<Model, String> = Model::try_from(String::from("urasima-b"));
    let name: &'static str = Model::UrasimaA.into();

    assert_eq!(parsed, Ok(Model::UrasimaA));
    assert_eq!(converted, Ok(Model::default()));
    assert_eq!(name, "urasima-a");
}

#[test]
fn a_scenario_is_written_and_read() -> Result<(), Error> {
    let mut scenario = small_scenario()?;
    let text: String = scenario.to_toml()?;
    assert_eq!(Scenario::from_toml(&text)?, scenario);

    let switched = Scenario::from_toml(
        "off = ['R-NPI']\ninterventions = [{ at = 1, on = 'r-npi:delta/Forward' }]",
    )?;
    let json = serde_json::to_string(&switched).unwrap();
    assert!(json.contains("\"r-npi\"") && json.contains("\"r-npi:Delta/forward\""));
    assert_eq!(serde_json::from_str::<Scenario>(&json).unwrap(), switched);

    scenario.volume = -1.0;
    let message: String = match scenario.check() {
        Err(Error::Input(message)) => message,
        Err(Error::Failure(message)) => panic!("{message}"),
        Err(Error::Write { path, source, .. }) => {
            let fields: (PathBuf, std::io::Error) = (path, source);
            panic!("{fields:?}")
        }
        other => panic!("{other:?}"),
    };
    assert!(message.contains("volume"));
    Ok(())
}

#[test]
fn a_box_is_stepped() -> Result<(), Error> {
    let mut simulation: Simulation = Simulation::new(&small_scenario()?, 2_u32)?;
    simulation.advance_to(20.0);

    let state: (f64, f64, u64) = (
        simulation.time(),
        simulation.volume().round(),
        simulation.reactions(),
    );
    assert_eq!(state, (20.0, 216.0, 989));

    let particles: Vec<ParticleView> = simulation.particles().collect();
    let drift: Drift = simulation.drift();
    drop(simulation);

    // The name outlives its simulation.
    let first = particles[0];
    let identity: (u64, &'static str, i32, i32) = (first.id, first.name, first.pdg, first.charge);
    let motion: (f64, f64, [f64; 3], [f64; 3]) =
        (first.mass, first.energy, first.momentum, first.position);
    assert_eq!(identity, (1107, "n", 2112, 0));
    assert_eq!(
        motion,
        (
            0.938,
            1.7118513128944812,
            [
                -0.6482773251754596,
                -1.2598508679273452,
                -0.20761314434453737
            ],
            [5.705234468662042, 3.7951024313018524, 0.6311668858377212]
        )
    );

    let relative: [f64; 2] = [drift.energy, drift.momentum];
    let whole: [u32; 2] = [drift.baryon_number, drift.charge];
    assert!(relative.iter().all(|change| *change < 1e-13));
    assert_eq!(whole, [0, 0]);
    Ok(())
}

#[test]
fn a_run_is_summarised() -> Result<(), Error> {
    let summary: Summary = hadronbox::run(&small_scenario()?)?;

    let window: [f64; 2] = summary.average_window;
    let reactions: u64 = summary.reactions;
    let drift: Drift = summary.conservation_drift;
    assert_eq!((window, reactions, drift.charge), ([25.0, 40.0], 11_432, 0));

    let densities: &BTreeMap<String, Estimate> = &summary.densities;
    let slopes: &BTreeMap<String, Option<Estimate>> = &summary.inverse_slopes;
    assert!(
        densities
            .keys()
            .eq(["Delta", "N", "heavy", "pi", "rho", "sigma"])
    );
    assert!(slopes.keys().eq(["Delta", "N", "pi", "rho"]));

    let temperature: Estimate = summary.temperature.unwrap();
    let fugacity: Estimate = summary.pion_fugacity.unwrap();
    let pressure: Estimate = summary.pressure;
    let free_temperature: Option<f64> = summary.free_gas_temperature();

    // Each with its released value and the relative change that is allowed. The free gas and the
    // fugacity depend a little on the box's electric charge, which the first release left out.
    let figures: [(f64, f64, f64); 9] = [
        (summary.baryon_density, 0.19907407407407407, 1e-12),
        (summary.energy_density, 0.5999999999999999, 1e-12),
        (densities["heavy"].value, 0.07507716049382716, 1e-12),
        (slopes["rho"].unwrap().value, 0.2034036685698223, 1e-12),
        (pressure.value, 0.11002248290880831, 1e-12),
        (temperature.value, 0.2045844649536498, 1e-12),
        (temperature.error, 0.008848170881565311, 5e-3),
        (fugacity.value, 0.7832913480567831, 5e-3),
        (free_temperature.unwrap(), 0.19121749941919813, 1e-3),
    ];
    for (found, released, allowed) in figures {
        assert!(
            (found / released - 1.0).abs() < allowed,
            "{found} was {released}"
        );
    }
    assert_eq!(format!("{temperature:.3}"), "0.205 ± 0.009");
    Ok(())
}
