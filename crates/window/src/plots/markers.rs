//! The interventions as marks on a time axis.

use hadronbox_core::charts::merged_markers;
use hadronbox_core::live::Snapshot;

/// The time, in fm/c, and the label of every intervention that the curves have passed, in order.
pub fn markers(snapshot: &Snapshot) -> Vec<(f64, String)> {
    let physics = &snapshot.physics;
    let mut markers = Vec::new();

    for intervention in snapshot
        .scenario
        .iter()
        .flat_map(|scenario| &scenario.interventions)
    {
        markers.push((intervention.at, intervention.action.label(physics)));
    }
    if let Some(fork) = &snapshot.what_if {
        markers.push((fork.at, format!("what if {}", fork.action.label(physics))));
    }

    // A lesson's step may end at the very time of the next one's intervention.
    markers.retain(|(at, _)| *at < snapshot.span[1]);
    merged_markers(markers)
}
