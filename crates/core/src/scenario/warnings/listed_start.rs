//! What a start from listed particles changes about them.

use hadronbox_engine::reactions::Physics;

use crate::scenario::{ListedParticle, Scenario, Start};

/// Six digits may put a particle this share of an edge outside, and change a mass by as much.
const ROUNDING: f64 = 1e-5;

impl Scenario {
    /// Tells of particles that are moved into the box, and of those that get another mass.
    #[doc(hidden)]
    pub fn listed_start_warnings(&self, physics: &Physics) -> Vec<String> {
        let Start::Particles(list) = &self.start else {
            return Vec::new();
        };

        let warnings = [self.outside_warning(list), mass_warning(physics, list)];
        warnings.into_iter().flatten().collect()
    }

    fn outside_warning(&self, list: &[ListedParticle]) -> Option<String> {
        let side = self.space().edges().x;
        let is_outside = |ListedParticle(_, _, position, _): &&ListedParticle| {
            position.min_element() < -ROUNDING * side
                || position.max_element() > (1.0 + ROUNDING) * side
        };

        let count = list.iter().filter(is_outside).count();
        (count > 0).then(|| {
            format!(
                "{count} of the {} starting particles lie outside the box, which runs from 0 to \
                 {side:.4} fm, and are wrapped into it. If their box is another, give its volume \
                 with `volume` (--volume).",
                list.len()
            )
        })
    }
}

fn mass_warning(physics: &Physics, list: &[ListedParticle]) -> Option<String> {
    let change = |listed: &ListedParticle| {
        let ListedParticle(_, mass, ..) = listed;
        let hadron = listed.hadron(&physics.hadrons).ok()?;

        Some((hadron.mass / mass - 1.0).abs()).filter(|change| *change > ROUNDING)
    };

    let changes = list.iter().filter_map(change);
    let count = changes.clone().count();
    let largest = 100.0 * changes.reduce(f64::max)?;

    Some(format!(
        "{count} of the {} starting particles take the hadron table's mass, which differs from \
         the listed one by up to {largest:.2}%. They keep their momenta, so their energies change.",
        list.len()
    ))
}
