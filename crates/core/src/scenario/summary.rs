//! The averages of a whole run: the contents of `summary.json`.

use std::collections::BTreeMap;
use std::sync::Arc;

use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::{BothWays, Physics, Rules};
use serde::{Serialize, Serializer};

use super::warnings::surplus;
use super::{FreezeOut, Results, Scenario, Timetable};
use crate::observables::pair_fugacity::PAIRED;
use crate::observables::quantum::QuantumEffects;
use crate::observables::{
    Drift, Estimate, FreeGas, Fugacities, Reachable, Sample, Statistics, Tally, Thermodynamics,
};

/// The version of the format of `summary.json`.
const VERSION: u32 = 1;

const NOTHING_UNDOES_PRODUCTION: &str = "Multi-particle production has no reverse, and no open \
    reaction can undo what it makes. That breaks detailed balance, and the gas will not settle at any \
    free gas. Switch multi-particle off, or multi-absorption on.";

/// Averages over all boxes and the averaging window. Maps are keyed by family; the built-in hadrons
/// have `N`, `Delta`, `heavy`, `pi`, `sigma` and `rho`.
///
/// A nuclear collision has no volume and no temperature. Its summary has [`Self::yields`], and each
/// thermodynamic quantity in it is None, empty or NaN. In JSON, NaN is written as null.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Summary {
    version: u32,
    title: String,
    /// What may make these figures mean less than they seem to. Each names its cause and its fix.
    pub warnings: Vec<String>,
    #[doc(hidden)]
    pub events: u32,
    /// The start and end of the average, in fm/c.
    #[serde(rename = "average_window_fm")]
    pub average_window: [f64; 2],
    /// The net baryon density that the boxes have after rounding to whole baryons, in fm⁻³.
    #[serde(rename = "baryon_density_per_fm3")]
    pub baryon_density: f64,
    /// In GeV/fm³, rest masses included.
    #[serde(rename = "energy_density_GeV_per_fm3")]
    pub energy_density: f64,
    /// The weighted mean of the inverse slopes, in GeV; None if there are too few particles.
    #[serde(rename = "temperature_GeV")]
    pub temperature: Option<Estimate>,
    /// The pion density over that of free pions at the measured temperature and with the same net
    /// charge. It is 1 in chemical equilibrium.
    pub pion_fugacity: Option<Estimate>,
    /// That as `pi`, and those of `K`, `N` and `Lambda` if there are antiparticles of them. Each is 1
    /// in chemical equilibrium, and None if there are too few particles.
    pub fugacities: BTreeMap<String, Option<Estimate>>,
    /// Σ p²/3E over the volume, in GeV/fm³.
    #[serde(rename = "pressure_GeV_per_fm3", serialize_with = "null_if_nan")]
    pub pressure: Estimate,
    /// The number density of each family, in fm⁻³.
    #[serde(rename = "densities_per_fm3")]
    pub densities: BTreeMap<String, Estimate>,
    /// Of those among N, Δ(1232), π and ρ that the hadron table has, in GeV.
    #[serde(rename = "inverse_slopes_GeV")]
    pub inverse_slopes: BTreeMap<String, Option<Estimate>>,
    /// The mean number of each family in one nuclear collision, spectators included, during the
    /// averaging window. It is empty for a box.
    #[serde(
        rename = "yields_per_collision",
        skip_serializing_if = "BTreeMap::is_empty"
    )]
    pub yields: BTreeMap<String, Estimate>,
    /// Those of the temperature, the fugacities and the free gas.
    #[serde(skip_serializing_if = "Statistics::is_classical")]
    pub statistics: Statistics,
    /// None unless those are quantum, and reactions were counted in the averaging window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quantum_effects: Option<QuantumEffects>,
    /// None unless the box has expanded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub freeze_out: Option<FreezeOut>,

    /// All collisions and decays, in all boxes, from time zero.
    pub reactions: u64,
    /// The worst of any box at any output time.
    pub conservation_drift: Drift,
    /// The one that the boxes can reach with the reactions that are open at the end, in their own
    /// statistics. If they can reach none, it is that with every reaction on.
    #[doc(hidden)]
    pub free_gas: Option<FreeGasValues>,
    /// False if the boxes cannot settle into any free gas, because a reaction runs one way or they still expand.
    pub is_free_gas_reachable: bool,
    /// With every reaction on, at the boxes' energy density and charge densities.
    #[doc(hidden)]
    pub free_gas_all_reactions: Option<FreeGasValues>,
    /// That one with Fermi and Bose statistics.
    pub(crate) free_gas_quantum: Option<FreeGasValues>,
    /// Reactions within the window.
    #[doc(hidden)]
    pub channels: BTreeMap<String, BothWays<u64>>,
}

/// A free gas as it is written. A potential is None if the gas holds nothing with that charge.
#[derive(Clone, Debug, Serialize)]
pub struct FreeGasValues {
    #[serde(rename = "temperature_GeV")]
    pub temperature: f64,
    #[serde(rename = "baryon_chemical_potential_GeV")]
    baryon_potential: Option<f64>,
    #[serde(rename = "charge_chemical_potential_GeV")]
    charge_potential: Option<f64>,
    #[serde(rename = "strangeness_chemical_potential_GeV")]
    strangeness_potential: Option<f64>,
    #[serde(rename = "densities_per_fm3")]
    pub densities: BTreeMap<String, f64>,
    /// With the keys of the measured ones.
    pub fugacities: BTreeMap<&'static str, f64>,
    pub total: Thermodynamics,
    species: BTreeMap<String, Thermodynamics>,
}

impl Summary {
    /// Of a finished run of `scenario`, whose model is `physics`.
    #[doc(hidden)]
    pub fn of_run(physics: &Arc<Physics>, scenario: &Scenario, results: &Results) -> Self {
        let timetable = Timetable::new(scenario);
        let title = &scenario.title;

        let mut summary = if scenario.space().is_open() {
            Self {
                yields: yields(physics, &results.blocks, timetable.stretches),
                ..Self::of_reactions(physics, title, scenario.boxes(), timetable.window, results)
            }
        } else {
            Self::new(
                physics,
                title,
                scenario.boxes(),
                timetable.window,
                Some(physics),
                results,
            )
        };

        summary.warnings = scenario.warnings(physics);
        summary
            .warnings
            .extend(summary.quantum_effects.and_then(slowness_warning));
        summary.freeze_out = FreezeOut::of(physics, scenario, results);
        if !scenario.space().is_open() {
            summary.compare_with_reachable(physics, scenario, results);
            summary
                .warnings
                .extend(scenario.temperature_warning(&summary));
        }
        summary
    }

    /// Puts the free gas that the boxes can reach in the place of the whole one.
    fn compare_with_reachable(
        &mut self,
        physics: &Arc<Physics>,
        scenario: &Scenario,
        results: &Results,
    ) {
        // An intervention at the very end acts after the last output, but the switches of time zero hold
        // for a run that ends there.
        let settings = scenario.settings_at(physics, scenario.until.next_down().max(0.0));
        let rules = Rules::new(physics, &settings);

        match FreeGas::reachable(&rules, &results.inventory, &results.blocks.iter().sum()) {
            Reachable::Whole => {}
            Reachable::Restricted(gas, fugacities) => {
                self.free_gas = Some(FreeGasValues::of(physics, gas, fugacities));
            }
            Reachable::Nothing => {
                self.is_free_gas_reachable = false;

                // Whatever else runs one way has had its warning from the scenario.
                if settings.is_reversible(physics) {
                    self.warnings.push(NOTHING_UNDOES_PRODUCTION.into());
                }
                return;
            }
        }

        // A gas that still expands never catches up with any free gas.
        let course = scenario.course();
        if course.leg_at(scenario.until).growth.is_some() {
            self.is_free_gas_reachable = false;
        } else if let Some(warning) = surplus::warning(physics, &settings, self, scenario.volume) {
            self.is_free_gas_reachable = false;
            self.warnings.push(warning);
        }
    }

    /// Of any boxes. They are compared with the free gas of the model `compared_with`, if any.
    pub(crate) fn new(
        physics: &Arc<Physics>,
        title: &str,
        events: u32,
        average_window: [f64; 2],
        compared_with: Option<&Physics>,
        results: &Results,
    ) -> Self {
        let sample = Sample::new(physics, &results.blocks);
        let total = sample.total();
        let thermometers = physics.families().thermometers().iter().copied();

        let mut summary = Self {
            statistics: total.statistics(),
            quantum_effects: QuantumEffects::of(total.census.crowding),
            baryon_density: total.baryon_density(),
            energy_density: total.energy_density(),
            temperature: sample.temperature(),
            pion_fugacity: sample.pion_fugacity(),
            pressure: sample.pressure(),
            densities: by_family(physics, total.listed_families(physics), |id| {
                sample.density(id)
            }),
            inverse_slopes: by_family(physics, thermometers, |id| sample.slope(id)),
            ..Self::of_reactions(physics, title, events, average_window, results)
        };

        summary
            .fugacities
            .insert("pi".into(), summary.pion_fugacity);
        for species in PAIRED.iter().filter(|species| sample.has_paired(species)) {
            summary
                .fugacities
                .insert(species.key.into(), sample.pair_fugacity(species));
        }

        if let Some(physics) = compared_with {
            summary.free_gas = FreeGasValues::new(physics, total.statistics(), total);
            summary.free_gas_all_reactions.clone_from(&summary.free_gas);
            summary.free_gas_quantum = if total.statistics().is_quantum() {
                summary.free_gas.clone()
            } else {
                FreeGasValues::new(physics, Statistics::Quantum, total)
            };
        }
        summary
    }

    /// Of particles whose volume is not known. Their tallies have one unit of volume for each box.
    pub(crate) fn without_volume(self) -> Self {
        Self {
            baryon_density: f64::NAN,
            energy_density: f64::NAN,
            pion_fugacity: None,
            fugacities: self.fugacities.into_keys().map(|key| (key, None)).collect(),
            pressure: Estimate::new(f64::NAN, f64::NAN),
            yields: self.densities,
            densities: BTreeMap::new(),
            ..self
        }
    }

    /// What a box and open space both have: counts of reactions, and no thermodynamics.
    pub(crate) fn of_reactions(
        physics: &Physics,
        title: &str,
        events: u32,
        average_window: [f64; 2],
        results: &Results,
    ) -> Self {
        let thermometers = physics.families().thermometers().iter().copied();
        let keys = physics.channels.iter().map(|channel| channel.key.clone());

        Self {
            version: VERSION,
            title: title.into(),
            warnings: Vec::new(),
            events,
            average_window,
            baryon_density: f64::NAN,
            energy_density: f64::NAN,
            temperature: None,
            pion_fugacity: None,
            fugacities: BTreeMap::from([("pi".into(), None)]),
            pressure: Estimate::new(f64::NAN, f64::NAN),
            densities: BTreeMap::new(),
            inverse_slopes: by_family(physics, thermometers, |_| None),
            yields: BTreeMap::new(),
            statistics: Statistics::Classical,
            quantum_effects: None,
            freeze_out: None,
            reactions: results.reactions,
            conservation_drift: results.drift,
            free_gas: None,
            is_free_gas_reachable: true,
            free_gas_all_reactions: None,
            free_gas_quantum: None,
            channels: keys.zip(results.channel_counts.iter().copied()).collect(),
        }
    }

    /// How often each channel ran forward and backward within the averaging window, in all boxes.
    pub fn channel_counts(&self) -> BTreeMap<&str, [u64; 2]> {
        let channels = self.channels.iter();
        channels
            .map(|(key, counts)| (key.as_str(), [counts.forward, counts.backward]))
            .collect()
    }

    /// The temperature of the free gas that the boxes can reach, in GeV. See also
    /// [`Self::is_free_gas_reachable`].
    pub fn free_gas_temperature(&self) -> Option<f64> {
        self.free_gas.as_ref().map(|free| free.temperature)
    }
}

impl FreeGasValues {
    fn new(physics: &Physics, statistics: Statistics, tally: &Tally) -> Option<Self> {
        let gas = FreeGas::of_tally(physics, statistics, tally)?;
        Some(Self::of(physics, gas, Fugacities::ONE))
    }

    fn of(physics: &Physics, gas: FreeGas, fugacities: Fugacities) -> Self {
        let hadrons = &physics.hadrons;

        let finite = gas
            .potentials
            .map(|potential| potential.is_finite().then_some(potential));
        let mut strange = hadrons
            .states
            .iter()
            .filter(|state| state.charges.strangeness != 0);
        let has_strangeness = strange.any(|state| physics.has_species(state.species));

        let families = physics.families().in_table();
        let names = hadrons.species.iter().map(|species| species.name.clone());

        let paired = PAIRED
            .iter()
            .map(|species| species.key)
            .zip(fugacities.pairs);

        Self {
            fugacities: paired.chain([("pi", fugacities.pion)]).collect(),
            temperature: gas.temperature,
            baryon_potential: finite.baryon,
            charge_potential: finite.electric,
            strangeness_potential: finite.strangeness.filter(|_| has_strangeness),
            densities: by_family(physics, families, |id| gas.family(id).density),
            total: gas.total(),
            species: names.zip(gas.species).collect(),
        }
    }
}

fn slowness_warning(effects: QuantumEffects) -> Option<String> {
    effects.are_rates_doubtful().then(|| {
        format!(
            "The mesons are so crowded that Bose's factor is often larger than the cascade can follow, and it lacks {:.0}% \
             of its reactions. That changes no equilibrium. For rates and times, take a thinner or hotter gas.",
            100.0 * effects.missing_share
        )
    })
}

/// The mean numbers of particles in one collision. The `blocks` of each group of collisions follow
/// one another, one for each of the `stretches` of the window.
fn yields(
    physics: &Arc<Physics>,
    blocks: &[Tally],
    stretches: usize,
) -> BTreeMap<String, Estimate> {
    // A collision never forgets its past, so its stretches are not independent as a box's are.
    let groups: Vec<Tally> = blocks
        .chunks(stretches)
        .map(|group| group.iter().sum())
        .collect();
    let sample = Sample::new(physics, &groups);

    by_family(physics, physics.families().in_table(), |id| {
        sample.multiplicity(id)
    })
}

fn by_family<T>(
    physics: &Physics,
    families: impl IntoIterator<Item = FamilyId>,
    value: impl Fn(FamilyId) -> T,
) -> BTreeMap<String, T> {
    let entry = |id: FamilyId| (physics.families()[id].key.clone(), value(id));
    families.into_iter().map(entry).collect()
}

fn null_if_nan<S: Serializer>(estimate: &Estimate, serializer: S) -> Result<S::Ok, S::Error> {
    (!estimate.value.is_nan())
        .then_some(estimate)
        .serialize(serializer)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::observables::{Evidence, Histograms, Meter, Status, Verdict};
    use crate::scenario::{Simulation, run};

    /// The pions' net charge is about half their number here.
    const PROTONS: &str = "
        energy_density = 0.25
        start.counts = { p = 157 }
        off = ['multi-particle']
        events = 8
        until = 400
        average_from = 200";

    #[test]
    fn a_settled_box_of_protons_is_its_free_gas() {
        let summary = run(&Scenario::from_toml(PROTONS).unwrap()).unwrap();
        let free = summary.free_gas.as_ref().unwrap();

        let fugacity = summary.pion_fugacity.unwrap();
        assert!(fugacity.error < 0.03, "{fugacity}");
        assert!(
            (fugacity.value - 1.0).abs() < 3.0 * fugacity.error,
            "{fugacity}"
        );

        let temperature = summary.temperature.unwrap();
        assert!(temperature.error < 0.001, "{temperature}");
        assert!((temperature.value - free.temperature).abs() < 3.0 * temperature.error);

        for (family, density) in &summary.densities {
            let gap = density.value - free.densities[family];
            assert!(gap.abs() < 4.0 * density.error, "{family}: {density}");
        }

        let written = &json!(summary)["free_gas"];
        assert!(written["charge_chemical_potential_GeV"].as_f64().unwrap() > 0.05);
        assert!(written["strangeness_chemical_potential_GeV"].is_null());
    }

    #[test]
    fn a_settled_box_of_protons_is_judged_to_be_in_equilibrium() {
        let scenario = Scenario::from_toml(PROTONS).unwrap();
        let physics = &scenario.physics().unwrap();

        let mut halves = [Vec::new(), Vec::new()];
        for index in 0..scenario.boxes() {
            let mut simulation = Simulation::new(&scenario, index).unwrap();
            let mut meter = Meter::default();
            let mut read_after = |time: f64| {
                simulation.advance_to(simulation.time() + time);
                meter.read(simulation.gas(), physics)
            };

            read_after(200.0);
            for half in &mut halves {
                let readings: Vec<Tally> = (0..100).map(|_| read_after(2.0)).collect();
                half.push(readings.iter().sum::<Tally>());
            }
        }

        let [earlier, later] = halves.each_ref().map(|half| Sample::new(physics, half));
        let evidence = Evidence {
            sample: &Sample::new(physics, &halves.concat()),
            histograms: &Histograms::default(),
            halves: Some([&earlier, &later]),
            profile: None,
            channels: &Default::default(),
            length: 400.0,
            fugacities: Fugacities::ONE,
        };

        let verdict = Verdict::new(&evidence, &Verdict::default());
        assert_eq!(verdict.overall(true), Status::Yes, "{verdict:?}");
    }

    #[test]
    fn open_space_has_yields_and_no_thermodynamics() {
        let text = "start.nuclei = {}\nevents = 2\nuntil = 300\naverage_from = 100\nevery = 100";
        let summary = run(&Scenario::from_toml(text).unwrap()).unwrap();
        let written = json!(summary);

        for key in [
            "baryon_density_per_fm3",
            "energy_density_GeV_per_fm3",
            "temperature_GeV",
            "pion_fugacity",
            "pressure_GeV_per_fm3",
            "free_gas",
        ] {
            assert!(written.get(key).unwrap().is_null(), "{key}");
        }
        assert!(summary.densities.is_empty());
        assert!(summary.inverse_slopes.values().all(Option::is_none));

        let baryons: f64 = ["N", "Delta", "heavy"]
            .map(|key| summary.yields[key].value)
            .iter()
            .sum();
        assert!((baryons - (28.0 + 27.0)).abs() < 1e-9);

        // Two collisions are too few for a jackknife, however long each is watched.
        let pions = summary.yields["pi"];
        assert!(pions.value > 10.0);
        assert!((pions.error - (pions.value / 2.0).sqrt()).abs() < 1e-9);
    }

    #[test]
    fn it_carries_the_warnings_of_its_scenario() {
        let written = |text: &str| json!(run(&Scenario::from_toml(text).unwrap()).unwrap());

        assert_eq!(written("until = 0")["warnings"], json!([]));

        let warnings = &written("until = 1\nabsorption_limit = 30")["warnings"];
        assert!(warnings[0].as_str().unwrap().contains("detailed balance"));
    }
}
