//! The numbers that the fit of the full model may change.

use std::path::Path;

use hadronbox_engine::error::Result;
use hadronbox_engine::reactions::{Parameters, StrangeParameters};

use super::ParameterFiles;
use super::data::Stage;
use super::free_parameters::{
    FreeParameter, knots, multi_chain, nucleon_nucleon, resonances, reversible,
};

/// At the Particle Data Group's central values, these two alone exceed the measured πN cross
/// sections. They may move within its ranges. All other hadrons stay as listed.
const FITTED_RESONANCES: [&str; 2] = ["N(1440)", "Delta(1600)"];

/// Of a knot, in mb or in mb GeV².
const KNOTS: [f64; 2] = [0.002, 500.0];

/// The parameters of one stage.
pub fn of(stage: Stage, files: &ParameterFiles, data_folder: &Path) -> Result<Vec<FreeParameter>> {
    Ok(match stage {
        Stage::PionNucleon => {
            let mut free = curves(files, &["pi"], &["pion", "lambda", "sigma"]);
            free.extend(resonances(
                files,
                |name| FITTED_RESONANCES.contains(&name),
                data_folder,
            )?);
            free
        }
        Stage::NucleonNucleon => nucleon_nucleon(files),
        Stage::KaonNucleon => curves(files, &["K"], &["kaon"]),
        Stage::AntikaonNucleon => curves(
            files,
            &["anti-K"],
            &["antikaon", "lambda-pi", "sigma-pi", "xi"],
        ),
        Stage::BaryonBaryon => {
            let mut free = curves(files, &["anti-N", "Lambda"], &["mesons", "antinucleon"]);
            free.extend(annihilation_weights(files));
            free
        }
        Stage::MultiChain => {
            let strange = strange_secondaries("multi_chain", |it| &mut it.multi_chain.strangeness);
            multi_chain().into_iter().chain(strange).collect()
        }
        Stage::Reversible => {
            let strange = strange_secondaries("reversible", |it| &mut it.reversible.strangeness);
            reversible().into_iter().chain(strange).collect()
        }
    })
}

/// The knots of what these `beams` do with a nucleon, and of these `classes`.
fn curves(files: &ParameterFiles, beams: &[&str], classes: &[&str]) -> Vec<FreeParameter> {
    let parameters = &files.cross_sections;
    let mut free = Vec::new();

    for (place, measured) in parameters.measured.iter().enumerate() {
        if !beams.contains(&measured.pair[0].as_str()) {
            continue;
        }

        for (index, (name, _)) in measured.clone().curves_mut().into_iter().enumerate() {
            let name = format!("{} {name}", measured.pair.join(" "));
            free.extend(knots(files, &name, KNOTS, move |file| {
                file.measured[place].curves_mut().swap_remove(index).1
            }));
        }
    }

    for (place, class) in parameters.classes.iter().enumerate() {
        if !classes.contains(&class.name.as_str()) {
            continue;
        }

        for index in 0..class.strengths.len() {
            let name = format!("class {} strength {}", class.name, index + 1);
            free.extend(knots(files, &name, KNOTS, move |file| {
                &mut file.classes[place].strengths[index]
            }));
        }
    }
    free
}

/// They decide which mesons come of an annihilation.
fn annihilation_weights(files: &ParameterFiles) -> Vec<FreeParameter> {
    let classes = files.cross_sections.classes.iter().enumerate();
    let mut free = Vec::new();

    for (place, class) in classes.filter(|(_, class)| class.name == "mesons") {
        for species in class.weights.clone().into_keys() {
            let name = format!("annihilation weight of {species}");
            free.push(FreeParameter::new(name, [0.1, 5.0], move |files| {
                files.cross_sections.classes[place]
                    .weights
                    .entry(species.clone())
                    .or_default()
            }));
        }
    }
    free
}

/// Those of one `generator` of multi-particle events, which `find` finds among the parameters.
fn strange_secondaries(
    generator: &str,
    find: fn(&mut Parameters) -> &mut Option<StrangeParameters>,
) -> Vec<FreeParameter> {
    let mut free = Vec::new();
    let ranges = [("P∞", [0.01, 0.8]), ("k", [0.2, 6.0])];

    for (index, (name, range)) in ranges.into_iter().enumerate() {
        free.push(FreeParameter::new(
            format!("{generator} hyperon {name}"),
            range,
            move |files| {
                &mut find(&mut files.cross_sections)
                    .get_or_insert_default()
                    .hyperon[index]
            },
        ));
        free.push(FreeParameter::new(
            format!("{generator} kaon_pair {name}"),
            range,
            move |files| {
                &mut find(&mut files.cross_sections)
                    .get_or_insert_default()
                    .kaon_pair[index]
            },
        ));
    }
    free
}
