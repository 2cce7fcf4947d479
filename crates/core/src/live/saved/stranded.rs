//! A saved run that our physics cannot carry on. Its curves and its last picture are still shown.

use std::collections::HashMap;
use std::sync::Arc;

use hadronbox_engine::error::Error;
use hadronbox_engine::hadrons::StateId;
use hadronbox_engine::reactions::Physics;

use super::names::Translation;
use super::reading;
use super::version2::SavedRun;
use crate::live::{Curves, Dot, Picture, Snapshot};
use crate::scenario::{Intervention, Scenario};

/// One snapshot that never changes.
pub struct StrandedRun {
    pub snapshot: Snapshot,
    /// The file as it came. Saving it again writes these, and so loses nothing.
    pub bytes: Vec<u8>,
}

impl StrandedRun {
    /// `obstacle` says why the run cannot go on.
    pub(super) fn new(
        run: &SavedRun,
        what_if: Option<Intervention>,
        obstacle: &str,
        bytes: Vec<u8>,
    ) -> Self {
        // It is not checked, since it only gives the title, the markers and the box controls.
        // Restarting it does check it.
        let scenario: Option<Scenario> = toml::from_str(&run.scenario).ok();
        let keys = scenario.clone().unwrap_or_default();
        let physics = keys.nearest_physics();

        let translation = Translation::new(&physics, &run.names);
        let curves = |ensemble, rows| Curves {
            rows: translation.history(rows).rows,
            ..translation.readings(ensemble).curves()
        };

        // A message about a scenario goes on to quote the line.
        let obstacle = obstacle
            .lines()
            .next()
            .unwrap_or_default()
            .trim_end_matches('.');
        let caveat = format!(
            "This run was made with other physics, and is shown as it was saved. \
             It cannot be rewound or go on: {obstacle}."
        );

        let snapshot = Snapshot {
            title: keys.title.clone(),
            time: run.time,
            span: [0.0, run.furthest],
            boxes: run.main.boxes.len() as u32,
            automatic_boxes: run.automatic_boxes,
            settings: scenario
                .as_ref()
                .map(|known| known.settings_at(&physics, run.time)),
            scenario: scenario.map(Arc::new),
            what_if,
            picture: Arc::new(picture(&physics, run, !keys.space().is_open())),
            main: curves(&run.main, &run.rows),
            twin: run.twin.as_ref().map(|twin| curves(twin, &run.twin_rows)),
            caveat: Some(caveat),
            ..Snapshot::empty(&physics)
        };
        Self { snapshot, bytes }
    }

    /// The answer to any command that would move or change it.
    pub fn refusal(&self) -> Error {
        Error::Input(self.snapshot.caveat.clone().unwrap_or_default())
    }
}

/// The first box. A species that we lack is drawn in the family that its PDG code points to.
fn picture(physics: &Physics, run: &SavedRun, periodic: bool) -> Picture {
    let drawn = &run.main.boxes[0];
    let edges = drawn.space().edges();
    let states = run.names.species.iter().flatten();
    let charges: HashMap<i32, i32> = states
        .map(|each| (each.pdg, each.charges.electric))
        .collect();

    let mut dots = Vec::new();
    for saved in &drawn.particles {
        // A dot takes only the motion from its particle, so any state will do.
        let particle = reading::particle(saved, StateId::new(0));
        let position = particle.position_in(drawn.space(), run.time) - 0.5 * edges;
        let family = physics.hadrons.family_of_pdg(saved.pdg);
        let charge = charges.get(&saved.pdg).copied().unwrap_or(0);

        dots.push(Dot {
            partner: physics.hadrons.partner_family_of_pdg(saved.pdg),
            ..Dot::new(&particle, position, run.time, family, charge)
        });
    }

    let side = Picture::view_side(edges.max_element(), periodic, run.time);
    Picture {
        proportions: (edges.x != edges.z).then(|| (edges / side).as_vec3()),
        ..Picture::new(physics, run.time, side, periodic, dots)
    }
}
