//! A collision of nuclei and its central cell in sentences.

use hadronbox_core::live::Snapshot;
use hadronbox_core::observables::{Finding, Status};

use super::verdict::Part;
use crate::language::{digits, retell, say, significant};

/// Whether the cell is near equilibrium, after the status that gives the words their colour.
pub fn headline(snapshot: &Snapshot) -> (Status, &'static str) {
    match snapshot.cell().map_or(Status::TooFew, |cell| cell.status()) {
        Status::Yes => (Status::Yes, say!("cell-yes")),
        Status::No => (Status::No, say!("cell-no")),
        open => (open, say!("cell-too-few")),
    }
}

/// A cell has no rates of its own, and so no verdict on their balance.
pub fn parts(snapshot: &Snapshot) -> Vec<Part> {
    let cell = snapshot.cell().cloned().unwrap_or_default();

    let part = |name, about: &str, finding: Finding| Part {
        name,
        status: finding.status,
        word: retell(finding.status.word()),
        reason: retell(&finding.reason),
        about: format!("{about} {}", say!("cell-about", count = snapshot.boxes)),
    };
    vec![
        part(
            say!("verdict-thermal"),
            say!("cell-thermal-about"),
            cell.thermal(),
        ),
        part(
            say!("verdict-chemical"),
            say!("cell-chemical-about"),
            cell.chemical(),
        ),
    ]
}

/// The spectators of the drawn collision, the state of the cell, and the box beside it.
pub fn sentences(snapshot: &Snapshot) -> Vec<String> {
    let picture = &snapshot.picture;
    let mut sentences = vec![say!("summary-spectators", count = picture.spectators())];

    if let Some(cell) = snapshot.cell() {
        sentences.push(say!(
            "summary-cell",
            energy = significant(cell.energy_density.value, 2),
            baryons = significant(cell.baryon_density.value, 2)
        ));
        sentences.extend(cell.thermal_temperature().map(|it| {
            say!(
                "summary-rough-temperature",
                temperature = digits!("{:.0}", 1e3 * it.value)
            )
        }));
    }
    if let Some(cell_box) = &picture.cell_box {
        sentences.push(say!("summary-cell-box", count = cell_box.dots.len()));
    }
    sentences
}
