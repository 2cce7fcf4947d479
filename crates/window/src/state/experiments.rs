//! The things that one click does to the gas.

use hadronbox_core::live::Snapshot;
use hadronbox_core::scenario::Action;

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
    let volume = snapshot.picture.side.powi(3);
    let pions = 3 * (volume / 30.0).ceil() as u32;

    vec![
        Experiment {
            label: "Heat",
            action: HEAT,
            about: "Raises the kinetic energy by a quarter (H)",
        },
        Experiment {
            label: "Compress",
            action: Action::Expand(0.8),
            about: "Takes a fifth off the volume. The work done heats the gas.",
        },
        Experiment {
            label: "Add pions",
            action: Action::InjectPions(pions),
            about: "One pion for every 10 fm³, at a temperature of 100 MeV",
        },
        Experiment {
            label: "Cool",
            action: COOL,
            about: "Takes a fifth off the kinetic energy (C)",
        },
        Experiment {
            label: "Expand",
            action: Action::Expand(1.25),
            about: "Adds a quarter to the volume. The gas does work, and cools.",
        },
        Experiment {
            label: "Fast proton",
            action: Action::InjectNucleon(20.0),
            about: "Shoots in one proton with 20 GeV",
        },
    ]
}
