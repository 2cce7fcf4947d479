//! Writes `expansion.csv`: a row for each time at which an expansion was measured.

use hadronbox_engine::hadrons::FamilyId;
use hadronbox_engine::reactions::Physics;

use crate::observables::Estimate;
use crate::observables::expansion::{Epoch, Freezing, Pace, Race};
use crate::scenario::FreezeOut;

/// The name and the value of each cell in a row.
type Cells = Vec<(String, Option<f64>)>;

/// A row's rates are the means since the row before.
pub fn rows(physics: &Physics, freeze_out: &FreezeOut) -> Vec<Cells> {
    let epochs = Vec::from_iter(&freeze_out.epochs);

    (0..epochs.len())
        .map(|place| {
            row(
                physics,
                epochs[place],
                &epochs[place.saturating_sub(1)..=place],
            )
        })
        .collect()
}

/// Those rows under their names. A cell is empty if its value is withheld.
pub fn to_csv(physics: &Physics, freeze_out: &FreezeOut) -> Vec<u8> {
    let rows = rows(physics, freeze_out);
    let mut table = csv::Writer::from_writer(Vec::new());

    let names = rows
        .iter()
        .take(1)
        .map(|row| Vec::from_iter(row.iter().map(|it| it.0.clone())));
    let text =
        |(_, value): &(String, Option<f64>)| value.map_or(String::new(), |it| it.to_string());

    for record in names.chain(rows.iter().map(|row| row.iter().map(text).collect())) {
        table
            .write_record(record)
            .expect("rows of one length can be written to memory");
    }
    table.into_inner().expect("memory needs no flushing")
}

fn row(physics: &Physics, epoch: &Epoch, interval: &[&Epoch]) -> Cells {
    let race = |kind, family: Option<FamilyId>| Race::new(interval, kind, family).paces.pop();
    let expansion = race(Freezing::Kinetic, None).map(|pace| pace.rate_of_expansion());

    let mut cells = vec![
        ("t_fm".into(), Some(epoch.age.time)),
        ("volume_fm3".into(), Some(epoch.volume)),
        ("work_GeV".into(), Some(epoch.work)),
        ("expansion_rate_per_fm".into(), expansion),
    ];
    let mut add = |name: &str, unit: &str, estimate: Option<Estimate>| {
        cells.push((format!("{name}{unit}"), estimate.map(|it| it.value)));
        cells.push((format!("{name}_error{unit}"), estimate.map(|it| it.error)));
    };

    add("temperature", "_GeV", epoch.temperature);
    add("pressure_ratio", "", epoch.pressure_ratio);
    add("entropy", "", epoch.entropy);

    let families = physics.families();
    for family in [None].into_iter().chain(families.in_table().map(Some)) {
        let suffix = family.map_or(String::new(), |id| format!("_{}", families[id].key));

        for (name, kind) in [
            ("collision", Freezing::Kinetic),
            ("chemical", Freezing::Chemical),
        ] {
            let rate = race(kind, family).as_ref().map(Pace::rate);
            add(&format!("{name}_rate{suffix}"), "_per_fm", rate);
        }
        if let Some(id) = family {
            add(
                &format!("final_yield{suffix}"),
                "",
                Some(epoch.final_yields[id]),
            );
        }
    }
    cells
}
