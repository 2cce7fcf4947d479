//! The things that one click does to the gas.

use hadronbox_core::live::Snapshot;
use hadronbox_core::scenario::{Action, limits};

use crate::language::say;

/// What the Heat button and its key do.
pub const HEAT: Action = Action::Heat(1.25);
/// What undoes [`HEAT`].
pub const COOL: Action = Action::Heat(0.8);

/// One button.
pub struct Experiment {
    pub label: &'static str,
    pub action: Action,
    pub about: &'static str,
}

/// In the order of their buttons. A nuclear collision has no box to disturb, and so has none.
pub fn experiments(snapshot: &Snapshot) -> Vec<Experiment> {
    if snapshot.is_collision() {
        return Vec::new();
    }

    // A multiple of three, so that the three charges come equally often.
    let volume = snapshot.volume().unwrap_or(0.0).min(*limits::VOLUME.end());
    let pions = 3 * (volume / 30.0).ceil() as u32;

    vec![
        Experiment {
            label: say!("experiments-heat"),
            action: HEAT,
            about: say!("experiments-heat-about"),
        },
        Experiment {
            label: say!("experiments-compress"),
            action: Action::Expand(0.8),
            about: say!("experiments-compress-about"),
        },
        Experiment {
            label: say!("experiments-pions"),
            action: Action::InjectPions(pions),
            about: say!("experiments-pions-about"),
        },
        Experiment {
            label: say!("experiments-cool"),
            action: COOL,
            about: say!("experiments-cool-about"),
        },
        Experiment {
            label: say!("experiments-expand"),
            action: Action::Expand(1.25),
            about: say!("experiments-expand-about"),
        },
        Experiment {
            label: say!("experiments-proton"),
            action: Action::InjectNucleon(20.0),
            about: say!("experiments-proton-about"),
        },
    ]
}
