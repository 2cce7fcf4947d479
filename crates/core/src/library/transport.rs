//! The transport coefficients of a scenario's gas.

use std::ops::{ControlFlow, RangeInclusive};
use std::sync::atomic::{AtomicU64, Ordering};

use hadronbox_engine::error::{Error, Result};
use hadronbox_engine::input::Fault;
use rayon::prelude::*;

use crate::observables::{Correlations, Correlator, Estimate, GROUPS};
use crate::scenario::{Scenario, Simulation, Timetable};

/// Between two samples, in fm/c.
const STEPS: RangeInclusive<f64> = 0.01..=100.0;
/// So many boxes run unless the scenario says, and the errors need the second number.
const USUAL_BOXES: u32 = 8;
const FEWEST_BOXES: u32 = 4;
/// A correlation that falls within fewer samples than this is integrated too coarsely.
const FEWEST_SAMPLES: f64 = 2.0;

/// Green-Kubo integrals over the averaging window. Each is None if the gas does not have it, or if its
/// correlation has hardly fallen within the recorded lags.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Transport {
    /// D in fm: that of one baryon, or of the net baryon number in a gas that has none.
    pub diffusion: Option<Estimate>,
    /// η in GeV/fm².
    pub shear_viscosity: Option<Estimate>,
    /// κ in fm⁻². It needs a net baryon density.
    pub heat_conductivity: Option<Estimate>,
    /// P/n in GeV.
    pub temperature: Option<Estimate>,
    /// What may make these figures mean less than they seem to. Each names its cause and its fix.
    pub warnings: Vec<String>,
}

/// Runs the boxes of a `scenario`, eight unless it says, and samples each every `step` fm/c within the
/// averaging window. The correlations reach over 160 samples. `progress` is as for [`super::measure`].
///
/// ```
/// use std::ops::ControlFlow;
///
/// let scenario = hadronbox::Scenario::from_toml("volume = 216\nstart = 'thermal'\nuntil = 160")?;
/// let transport = hadronbox::transport(&scenario, 0.25, |_| ControlFlow::Continue(()))?;
/// assert!(transport.diffusion.unwrap().value > 0.0);
/// # Ok::<(), hadronbox::Error>(())
/// ```
pub fn transport(
    scenario: &Scenario,
    step: f64,
    progress: impl Fn(f64) -> ControlFlow<()> + Sync,
) -> Result<Transport> {
    let boxes = scenario.events.unwrap_or(USUAL_BOXES);
    check(scenario, step, boxes)?;

    let steps_done = AtomicU64::new(0);
    let stepped = || {
        let done = steps_done.fetch_add(1, Ordering::Relaxed) as f64;
        match progress((done * step / (scenario.until * f64::from(boxes))).min(1.0)) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Error::Cancelled),
        }
    };

    let sum_group = |group: u32| {
        let mut sums = Correlations::default();
        for index in (group..boxes).step_by(GROUPS) {
            sums += &correlate(scenario, index, step, stepped)?;
        }
        Ok(sums)
    };
    let groups = (0..boxes.min(GROUPS as u32)).into_par_iter().map(sum_group);

    let mut transport = Transport::of(&groups.collect::<Result<Vec<_>>>()?, step);
    transport
        .warnings
        .extend(scenario.warnings(&*scenario.physics()?));
    Ok(transport)
}

fn check(scenario: &Scenario, step: f64, boxes: u32) -> Result<()> {
    scenario.check()?;
    Fault::unless_within("step", "the step", step, STEPS, " fm/c")
        .map_err(|fault| Error::Input(fault.message))?;

    let [from, to] = Timetable::new(scenario).window;
    let shortest = 2.0 * Correlations::LAGS as f64 * step;
    let is_disturbed = scenario
        .interventions
        .iter()
        .any(|it| (from..to).contains(&it.at));

    let cause = if scenario.space().is_open() {
        "a box in equilibrium, and not a nuclear collision".into()
    } else if Timetable::new(scenario)
        .epochs
        .last()
        .is_some_and(|end| *end > from.min(0.5 * to))
    {
        "a box in equilibrium, and not one that expands".into()
    } else if scenario.is_ever_quantum() {
        "classical statistics. A quantum gas has larger discs, which would change them".into()
    } else if boxes < FEWEST_BOXES {
        format!("at least {FEWEST_BOXES} boxes for their errors. Raise `events`")
    } else if to - from < shortest {
        format!(
            "an averaging window of {shortest} fm/c at this step. Raise `until`, or lower the step"
        )
    } else if is_disturbed {
        "an averaging window without interventions. Set `average_from` to a time after the last"
            .into()
    } else {
        return Ok(());
    };
    Err(Error::Input(format!(
        "transport coefficients need {cause}."
    )))
}

/// Of box `index`. It tells when it has `stepped`.
fn correlate(
    scenario: &Scenario,
    index: u32,
    step: f64,
    stepped: impl Fn() -> Result<()>,
) -> Result<Correlations> {
    let [from, to] = Timetable::new(scenario).window;
    let mut simulation = Simulation::new(scenario, index)?;
    let physics = simulation.physics().clone();

    while simulation.time() < from {
        simulation.advance_to(from.min(simulation.time() + step));
        if let Some(refusal) = simulation.refusal() {
            return Err(Error::Input(format!("in box {index} {refusal}")));
        }
        stepped()?;
    }

    let mut correlator = Correlator::new(&physics, simulation.gas(), step);
    for sample in 1..=((to - from) / step) as u64 {
        simulation.advance_observed(from + sample as f64 * step, &mut correlator);
        correlator.sample(&physics, simulation.gas());
        stepped()?;
    }
    Ok(correlator.sums)
}

impl Transport {
    fn of(groups: &[Correlations], step: f64) -> Self {
        let sum_without = |left_out: Option<usize>| {
            let mut sums = Correlations::default();
            for (_, group) in groups
                .iter()
                .enumerate()
                .filter(|(place, _)| Some(*place) != left_out)
            {
                sums += group;
            }
            sums
        };
        let whole = sum_without(None);
        let replicas: Vec<Correlations> = (0..groups.len()).map(Some).map(sum_without).collect();

        let estimate = |quantity: fn(&Correlations) -> f64| {
            let replicas: Vec<f64> = replicas.iter().map(quantity).collect();
            let estimate = Estimate::jackknife(quantity(&whole), &replicas);
            (estimate.value > 0.0 && estimate.error.is_finite()).then_some(estimate)
        };

        let has_net_baryons = whole.tally.baryon_density().abs() > 1e-12;
        let diffusion = if has_net_baryons {
            Correlations::diffusion
        } else {
            Correlations::baryon_number_diffusion
        };

        let mut warnings = Vec::new();
        if whole.is_extrapolated() {
            warnings.push(
                "A correlation outlasts the recorded lags, so its coefficient rests on an exponential \
                 tail, or is withheld. Raise the step."
                    .into(),
            );
        }
        if whole.stress_time() < FEWEST_SAMPLES * step {
            warnings.push(format!(
                "The stress forgets itself within {:.2} fm/c, which the step does not resolve. Lower the step.",
                whole.stress_time()
            ));
        }

        Self {
            diffusion: estimate(diffusion),
            shear_viscosity: estimate(Correlations::viscosity),
            heat_conductivity: estimate(Correlations::heat_conductivity)
                .filter(|_| has_net_baryons),
            temperature: estimate(Correlations::temperature),
            warnings,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::observables::chapman_enskog;

    fn of(text: &str, step: f64) -> Result<Transport> {
        transport(&Scenario::from_toml(text).unwrap(), step, |_| {
            ControlFlow::Continue(())
        })
    }

    #[test]
    fn a_thin_elastic_gas_has_the_viscosity_of_chapman_and_enskog() {
        let text = "start.counts = { n = 100 }\nenergy_density = 0.1\nelastic_cross_section = 10
            off = ['all']\non = ['elastic']\nevents = 16\naverage_from = 200\nuntil = 6000";
        let found = of(text, 4.0).unwrap();
        assert_eq!(found.warnings, [""; 0]);

        // That approximation is itself about 2% low.
        let expected = chapman_enskog(0.938, found.temperature.unwrap().value, 10.0);
        let ratio = found.shear_viscosity.unwrap().scaled(1.0 / expected);
        assert!(
            ratio.error < 0.06 && (ratio.value - 1.02).abs() < 0.03 + 3.0 * ratio.error,
            "{ratio}"
        );
    }

    #[test]
    fn what_cannot_give_coefficients_is_refused() {
        for (text, step, words) in [
            ("start.nuclei = {}", 0.25, "not a nuclear collision"),
            ("events = 2", 0.25, "Raise `events`"),
            ("until = 20", 0.25, "Raise `until`"),
            (
                "interventions = [{ at = 200, heat = 2 }]",
                0.25,
                "without interventions",
            ),
            ("", f64::NAN, "allowed"),
        ] {
            assert!(
                of(text, step).unwrap_err().to_string().contains(words),
                "{text}"
            );
        }
    }
}
